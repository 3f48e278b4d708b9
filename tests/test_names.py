"""A thing has one name in the classes, the functions, the commands and the modules."""

import importlib
import inspect

import pytest

import aoup
from aoup.catalogue import ENTRIES
from aoup.cli.parser import command_line
from aoup.physics.geometries import MODULES

# An option that is given once for each item is in the singular.
ITEM_OF = {"holes": "hole", "states": "state"}
# A command takes these by position, makes them from other options, or decides them itself.
NO_OPTION = {"self", "activity", "geometry", "profile", "path", "trajectory", "ax"}
NO_OPTION |= {"physical", "equal_counts"}
# A channel's walls are each made from several options.
NO_OPTION |= {"lower", "upper"}

MODELS = list({entry.model for entry in ENTRIES})
MODELS.sort(key=lambda model: model.__name__)
PARTICLES = [aoup.Particle, aoup.Swimmer, aoup.Switching, aoup.Swimmer.dimensionless]
CALLED_BY = {
    "eval": MODELS + PARTICLES,
    "plot": [*MODELS, *PARTICLES, aoup.Wall.plot],
    "generate": [*MODELS, *PARTICLES, aoup.generate],
    "derive": [aoup.derive],
    "fit": [aoup.fit, aoup.read_profile, aoup.bin_trajectory],
}


def keywords_of(function):
    parameters = inspect.signature(function).parameters.values()
    return [each.name for each in parameters if each.kind is not each.VAR_KEYWORD]


@pytest.mark.parametrize("command", CALLED_BY)
def test_every_keyword_is_an_option_of_that_name(command):
    (commands,) = command_line()._subparsers._group_actions
    options = set(commands.choices[command]._option_string_actions)
    for function in CALLED_BY[command]:
        keywords = set(keywords_of(function)) - NO_OPTION
        expected = {"--" + ITEM_OF.get(name, name).replace("_", "-") for name in keywords}
        assert expected - options == set(), function


@pytest.mark.parametrize("model", MODELS, ids=lambda model: model.__name__)
def test_every_model_takes_its_particle_first_and_eps_by_name(model):
    if model is aoup.RunAndTumble:  # It has a particle of its own.
        assert keywords_of(model.dimensionless)[0] == "eps"
        return
    keywords = keywords_of(model)
    assert (keywords[0], keywords[-1]) == ("activity", "eps")


@pytest.mark.parametrize("geometry", MODULES, ids=lambda geometry: geometry.module)
def test_a_module_has_the_names_of_its_class(geometry):
    module = importlib.import_module(f"aoup.generated.{geometry.module}")
    (entry,) = [entry for entry in ENTRIES if entry.name == geometry.name]
    assert entry.name == module.GEOMETRY
    assert list(module.DOMAIN) == ["eps", *geometry.sizes]
    assert set(module.DOMAIN) - {"eps"} <= set(keywords_of(entry.model))
    assert all(hasattr(entry.model, field) for field in module.BOUND)


def test_a_profile_has_the_names_of_its_reader_and_of_a_simulation(tmp_path):
    path = tmp_path / "profile.csv"
    path.write_text("x,density,error\n0.5,1.9,0.2\n2.5,1.1,0.1\n")
    for spelling in ("centers", "centres"):
        profile = aoup.read_profile(path, bin_width=1.5, positions=spelling)
        assert profile.position.tolist() == [0.5, 2.5]
        assert profile.bin_width.tolist() == [1.5, 1.5]
        assert profile.density_error.tolist() == [0.2, 0.1]
