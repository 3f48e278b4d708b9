"""What a user sees: signatures, help, pickles and plots."""

import ast
import copy
import dataclasses
import doctest
import inspect
import math
import pathlib
import pickle
import pickletools
import re
import typing
import warnings

import numpy as np
import pytest

import aoup

DISK = aoup.Disk(0.5, 2, order=2)
SWIMMER = aoup.Swimmer.dimensionless(1, dim=2)
CLASSES = [name for name in aoup.__all__ if inspect.isclass(getattr(aoup, name))]
# These are results or warnings, which a user does not construct.
NOT_CALLED = {"Comparison", "Fit", "Series", "Simulation"}


def test_a_field_shows_and_takes_its_own_arguments():
    assert str(inspect.signature(DISK.distribution)) == "(r, eta_r, eta_t, *, out=None)"
    assert list(inspect.signature(aoup.Disk.density).parameters) == ["self", "r", "out"]
    assert str(inspect.signature(aoup.Box.current)) == "(self, x, y, z, *, out=None)"
    assert aoup.Box(1, (1, 2)).arguments("current") == ("x", "y")
    assert aoup.Wall(eps=1).density(x=0.5) == aoup.Wall.density(aoup.Wall(1), 0.5)
    assert DISK.distribution(1, eta_t=0.3, eta_r=-0.2) == DISK.distribution(1, -0.2, 0.3)
    assert aoup.Box.density(aoup.Box(1, (1, 2)), 0.5, y=1) == aoup.Box(1, (1, 2)).density(0.5, 1)
    assert "J_eta_r" in DISK.phase_current.__doc__


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: DISK.density(x=1), "unexpected keyword argument 'x'"),
        (lambda: DISK.density(1, r=1), "multiple values for argument 'r'"),
        (lambda: DISK.distribution(x=1), r"takes \(r, eta_r, eta_t\), got 0 arguments and x"),
        (lambda: aoup.Box(1, (1, 2)).density(0, 0, 0), r"takes \(x, y\), got 3"),
        (lambda: aoup.Wall(SWIMMER).distribution(1, eta=0), r"takes \(x, angle\)"),
        (lambda: aoup.Sphere(eps=1), "Sphere is missing the required argument 'radius'"),
        (lambda: aoup.Wall(order=2), "missing the required argument 'activity'"),
        (lambda: DISK.distribution(1, eta_t=0), "eta_r"),
        (lambda: aoup.Wall(0.5, eps=1), "not both"),
    ],
)
def test_a_wrong_keyword_is_named(call, cause):
    with pytest.raises(TypeError, match=cause):
        call()


def test_a_subclass_can_override_a_field():
    class Doubled(aoup.Wall):
        def density(self, x):
            return 2 * super().density(x)

    wall = Doubled(1)
    assert wall.density(0) == wall.density(0) == pytest.approx(4)


@pytest.mark.parametrize("name", aoup.__all__)
def test_every_public_name_explains_its_parameters_and_has_a_true_example(
    name, tmp_path, monkeypatch
):
    if name == "Region":
        pytest.importorskip("ngsolve")
    monkeypatch.chdir(tmp_path)
    thing = getattr(aoup, name)
    members = vars(thing) if name in CLASSES else ()
    documented = [thing, *(getattr(thing, own) for own in members if own[0] != "_")]
    assert "Examples\n--------" in inspect.getdoc(thing)
    if name not in NOT_CALLED and not name.endswith("Warning"):
        listed = inspect.getdoc(thing).partition("Parameters\n----------\n")[2]
        heads = " ".join(line.partition(":")[0] for line in listed.splitlines() if line[:1] != " ")
        assert set(inspect.signature(thing).parameters) <= set(
            heads.replace(",", " ").replace("*", "").split()
        )
    names = {"aoup": aoup, "np": np, "math": math, "pathlib": pathlib, "warnings": warnings}
    for own in filter(callable, documented):
        assert inspect.getdoc(own), own
        examples = doctest.DocTestParser().get_doctest(inspect.getdoc(own), names, name, None, 0)
        assert not doctest.DocTestRunner().run(examples).failed


def test_new_pickles_name_only_public_paths():
    particle, x = aoup.Particle(1, 0.5, 0.3, 3), np.arange(9.0)
    profile = aoup.Profile(x, aoup.Wall(1).density(x), 0.01, width=0)
    run = aoup.simulate(aoup.TwoWalls(particle, 1), walkers=16, duration=5, bins=2)
    things = [
        aoup.Sphere(particle, 2),
        aoup.RunAndTumble.dimensionless(1, 2),
        aoup.CorrugatedWall(0.5, aoup.Corrugation.cosine(0.1, 2)),
        DISK.density,
        aoup.derive("box", 2, half_widths=(1, None, math.inf)),
        aoup.fit("wall", profile, walls=0, length=1),
        aoup.Wall(SWIMMER, potential=aoup.Potential.wca(1, 0.5)),
        aoup.Potential(np.negative, 1),
        aoup.Outline.circle(1),
        *(profile, run, run.compare()),
    ]
    data = pickle.dumps(things, protocol=2)
    texts = [text for _, text, _ in pickletools.genops(data) if isinstance(text, str)]
    # A function is named as "aoup derive", and a class as "aoup:Wall" or "aoup:Wall.restored".
    ours = [re.split("[ :]", text) for text in texts if text.startswith("aoup")]
    assert len(ours) > 10
    for module, name in ours:
        assert module == "aoup"
        assert name.split(".")[0] in aoup.__all__
    assert list(map(repr, pickle.loads(data))) == list(map(repr, things))
    for copied in (map(copy.copy, things), copy.deepcopy(things)):
        assert list(map(repr, copied)) == list(map(repr, things))


def test_a_pickled_warning_names_its_public_path(python):
    """In a process of its own, since Dask takes over the pickling of every exception."""
    printed = python("""
import aoup, pickle
data = pickle.dumps(aoup.AccuracyWarning("text"))
print(b"aoup:AccuracyWarning" in data, b"aoup." in data, repr(pickle.loads(data)))
""")
    assert printed == "True False AccuracyWarning('text')\n"


@pytest.mark.parametrize("name", aoup.__all__)
def test_every_public_name_has_its_source_and_its_help_in_it(name):
    thing = getattr(aoup, name)
    (definition,) = ast.parse(inspect.getsource(thing)).body
    assert definition.name == name
    assert ast.get_docstring(definition) == inspect.getdoc(thing)


@pytest.mark.parametrize(
    "name", [name for name in CLASSES if dataclasses.is_dataclass(getattr(aoup, name))]
)
def test_a_constructor_takes_its_dataclass_fields(name):
    """Equality, repr and pickles come from the fields, and many constructors are written out."""
    cls = getattr(aoup, name)
    fields = [field.name for field in dataclasses.fields(cls)]
    parameters = list(inspect.signature(cls).parameters)
    assert parameters == ([*fields, "eps"] if "activity" in fields else fields)


def test_type_checkers_see_every_public_name():
    tree = ast.parse(inspect.getsource(aoup))
    imports = [node for node in ast.walk(tree) if isinstance(node, ast.ImportFrom) and node.level]
    seen = {alias.asname for node in imports for alias in node.names}
    assert seen - {"_released", "_cap_threads"} == set(aoup.__all__)


@pytest.mark.parametrize("activity", [0.5, SWIMMER])
@pytest.mark.parametrize(
    "make",
    [
        aoup.Wall,
        lambda activity: aoup.Disk(activity, 2),
        lambda activity: aoup.Corner(activity, order=2),
        lambda activity: aoup.Box(activity, (1, 2), order=2),
        lambda _: aoup.Box(0.5, (1, 2, 3)),
        lambda _: aoup.RunAndTumble.dimensionless(1, 2),
    ],
)
def test_a_field_is_declared_with_the_arguments_that_it_takes(make, activity):
    try:
        model = make(activity)
    except ImportError:
        pytest.skip("needs the extra `shapes`")
    for field in model.fields:
        overloads = typing.get_overloads(getattr(type(model), field))
        declared = [inspect.signature(overload) for overload in overloads]
        keywords = dict.fromkeys(model.arguments(field))
        results = {form.return_annotation for form in declared if binds(form, model, keywords)}
        is_vector = len(model.components(field)) > 1
        assert len(results) == 3, field  # for numbers, for labelled arrays, and for arrays
        assert all(result.startswith("tuple") == is_vector for result in results), field


def binds(signature, model, keywords):
    try:
        signature.bind(model, **keywords)
    except TypeError:
        return False
    return True


@pytest.mark.parametrize(
    ("model", "title"),
    [
        (aoup.Disk(1, "3/2", "outside"), "Disk, \u03b5 = 1, radius = 1.5, outside, converged"),
        (aoup.Ramp(0.5, 3, 2, 4), "Ramp, \u03b5 = 0.5, force = 3, half width = 2, order 4"),
        (aoup.Box(1, (1, math.inf)), "Box, \u03b5 = 1, half widths = 1 \u00d7 inf, converged"),
    ],
)
def test_a_title_gives_the_sizes_the_side_and_the_order(figures, model, title):
    assert model.plot().get_title() == title


@pytest.mark.parametrize("options", [{"as_map": True}, {"x": (-2.06, 2.06), "y": (-2.06, 2.06)}])
def test_a_disk_as_a_map(figures, options):
    ax = DISK.plot(**options)
    x = np.linspace(-2.06, 2.06, 301)
    drawn = ax.collections[0].get_array().filled(np.nan)
    assert drawn == pytest.approx(DISK.density(np.hypot(x, x[:, None])), nan_ok=True)
    assert np.hypot(*ax.lines[0].get_data()) == pytest.approx(2)
    assert DISK.plot("polarization", **options).patches  # the streamlines' arrows


def test_a_singular_corner_does_not_blank_a_map(figures):
    pytest.importorskip("ngsolve")
    notched = aoup.Region(0.5, [(0, 0), (3, 0), (3, 2.5), (1, 1), (3, 3), (0, 3)], order=2)
    ax = notched.plot("current", x=(0, 3), y=(0, 3))  # the grid has a point on the notch
    image = ax.collections[0]
    assert image.get_array().max() > 10 * image.norm.vmax
    assert np.hypot(*notched.current(0.5, 1)) < image.norm.vmax
    assert image.colorbar.extend == "max"
    assert len(ax.patches) > 20  # the streamlines' arrows
    smooth = DISK.plot("polarization", as_map=True).collections[0]
    assert (smooth.norm.vmax, smooth.colorbar.extend) == (smooth.get_array().max(), "neither")


def test_a_converged_model_loads_none_of_the_code_generator(python):
    printed = python("""
import sys, aoup
aoup.Wall(1).density(0)
print([name for name in sys.modules if name.startswith(("aoup.codegen.", "sympy", "scipy"))])
""")
    assert printed.count(",") < 15
    assert not any(
        word in printed for word in ("sympy", "scipy", "lower", "emit", "build", "check")
    )
