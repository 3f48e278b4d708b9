"""The check of a steady module catches planted faults, and nothing is published after one."""

import copy
import math
from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

import aoup
from aoup.codegen.build.toolchain import Toolchain
from aoup.generation.choice import request_from_keywords, steady_recipe
from aoup.generation.steady.checking import series
from aoup.generation.steady.checking.examination import Examination
from aoup.generation.steady.recipe import MOST_REFINEMENTS
from aoup.solve.axis import Axis
from aoup.support.errors import CheckError

TOLERANCE = 1e-6
POOL = "disk --particle abp --dim 2 --eps 5:7 --radius 3:4 --tolerance 1e-5 --name pool"


def checked(geometry, **keywords):
    recipe = steady_recipe(request_from_keywords(geometry, keywords, tolerance=TOLERANCE))
    recipe.derive()
    recipe.summary = recipe.check()
    return recipe


@pytest.fixture(scope="module")
def wall():
    return checked("wall", eps=(0.5, 3), particle="rtp", dim=2)


@pytest.fixture(scope="module")
def slit():
    return checked("two-walls", eps=(1, 4), half_width=(1, 4))


@pytest.fixture(scope="module")
def cell():
    """In SI units, where every value but the density is far below 1."""
    return checked("wall", activity=aoup.Particle(2e-6, 0.1, 2e-13, dim=3, friction=1e-8))


def as_built(module, **replaced):
    """A preview that stands for a compiled module, with some of its members replaced."""
    members = {"INSTRUCTION_SETS": ("baseline",), "use_instruction_set": str}
    return SimpleNamespace(**vars(module) | members | replaced)


def with_a_wrong_coefficient(recipe, profile, piece):
    """The last coefficient of one stored piece is off by about a hundred times the tolerance."""
    faulty = copy.copy(recipe)
    stored = recipe._profiles[profile]
    pieces = stored.numbers.split(";")
    numbers = [int(word) for word in pieces[piece].split()] or [-26, 0]
    numbers[-1] += 20_000
    pieces[piece] = " ".join(map(str, numbers))
    faulty._profiles = recipe._profiles | {profile: stored._replace(numbers=";".join(pieces))}
    return faulty


def unnoticed_pieces(recipe, profile, stride):
    references = [each for each in recipe._examination.references if each.name == profile]
    unnoticed = []
    for piece in range(0, recipe._profiles[profile].numbers.count(";"), stride):
        module = with_a_wrong_coefficient(recipe, profile, piece).preview()
        if all(reference.deviation(module).share <= 1 for reference in references):
            unnoticed.append(piece)
    return unnoticed


def test_a_sound_module_passes_every_comparison(wall):
    assert "identities: 5" in wall.summary
    assert series.AGAINST in wall.summary
    fields = {"density", "polarization", "current", "mean_propulsion", "pressure", "excess"}
    assert wall.accuracy.keys() == fields
    assert "density within" in wall.measure(as_built(wall.preview()))


def test_the_stated_accuracy_holds_elsewhere(wall):
    module, x = wall.preview(), np.geomspace(1e-4, 50, 500)
    for eps in (0.5, 0.77, 1.9, 3):
        expected = aoup.Wall(aoup.Swimmer.dimensionless(eps, 2, tumbling=1)).density(x)
        error = abs(module.density(x, eps) / expected - 1).max()
        assert error <= wall.accuracy["density"] <= TOLERANCE


def test_one_wrong_coefficient_is_named_with_its_place(wall):
    faulty = with_a_wrong_coefficient(wall, "polarization", piece=2)
    refinements = []
    faulty.sample = refinements.append
    with pytest.raises(
        CheckError, match=r"(polarization|mean_propulsion)\(\S+, \S+\) is .* from a"
    ):
        faulty.check()
    assert refinements == list(range(1, MOST_REFINEMENTS + 1))


def test_a_refinement_that_mends_the_fault_ends_the_check(cell):
    recipe = copy.copy(cell)
    recipe._scalars = cell._scalars | {"excess": 1.001 * cell._scalars["excess"]}
    assert recipe.check().endswith("refinements: 1")


def test_a_wrong_coefficient_in_some_pieces(wall):
    assert unnoticed_pieces(wall, "density", stride=7) == []


@pytest.mark.slow
@pytest.mark.parametrize("profile", ["density", "polarization", "pressure"])
def test_a_wrong_coefficient_in_any_piece(wall, slit, profile):
    assert unnoticed_pieces(wall, profile, stride=1) == []
    assert unnoticed_pieces(slit, profile, stride=1) == []


@pytest.mark.slow
def test_two_ranges_in_the_wrong_order(slit):
    module = slit.preview()
    faulty = as_built(module, pressure=lambda eps, half_width: module.pressure(half_width, eps))
    with pytest.raises(CheckError, match=r"compiled for baseline, pressure\("):
        slit.measure(faulty)


FAULTS = {
    "a range from its other end": ("density", lambda right, x, eps: right(x, 3.5 - eps)),
    "a wrong sign": ("polarization", lambda right, x, eps: -right(x, eps)),
    "NaN on the wall": ("current", lambda right, x, eps: np.where(x, right(x, eps), np.nan)),
    "NaN at an end": ("excess", lambda right, eps: np.where(eps == 3, np.nan, right(eps))),
    "a value behind the wall": ("density", lambda right, x, eps: right(abs(x), eps)),
    "a value beyond the range": ("pressure", lambda right, eps: right(np.minimum(eps, 3))),
    "a wrong limit": ("density", lambda right, x, eps: right(x, eps) + 1e-5 * (x > 1e9)),
    "a wrong slope": (
        "density_gradient",
        lambda right, x, eps: (right(x, eps)[0], 1.0001 * right(x, eps)[1]),
    ),
    "slopes out of order": ("density_gradient", lambda right, x, eps: right(x, eps)[::-1]),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_in_the_compiled_code(wall, fault):
    name, wrong = FAULTS[fault]
    module = wall.preview()
    faulty = as_built(module, **{name: lambda *at: wrong(getattr(module, name), *at)})
    with pytest.raises(CheckError, match=rf"compiled for baseline, {name}\("):
        wall.measure(faulty)


@pytest.mark.parametrize("name", ["pressure", "polarization", "distribution"])
def test_a_fault_in_physical_units(cell, name):
    module = cell.preview()
    right = getattr(module, name)
    wrong = (lambda *at: 1.0001 * right(*at)) if callable(right) else 1.0001 * right
    with pytest.raises(CheckError, match=name):
        cell.measure(as_built(module, **{name: wrong}))


def test_a_fault_of_the_solver_fails_the_identities_and_the_series(monkeypatch):
    """A finer solve would repeat it."""
    right = Axis.problem
    monkeypatch.setattr(Axis, "problem", lambda axis, eps: right(axis, eps * 1.0001))
    recipe = steady_recipe(request_from_keywords("wall", {"eps": 0.8}))
    recipe.derive()
    with pytest.raises(CheckError, match=series.AGAINST):
        recipe.check()
    recipe = steady_recipe(request_from_keywords("wall", {"eps": 8}))
    recipe.derive()
    with pytest.raises(CheckError, match=r"from pressure = 1 \+ eps\^2"):
        recipe.check()


def test_the_hunt_climbs_a_narrow_peak(wall):
    module = wall.preview()

    def density(x, eps):
        peak = np.exp(-(((eps - 2) / 0.05) ** 2) - np.log(np.fmax(x, 1e-9) / 0.3) ** 2 / 0.02)
        return module.density(x, eps) * (1 + 1e-3 * peak)

    faulty = as_built(module, density=density)
    examination = Examination(wall.request)
    examination.cover(faulty, wall.piece_edges())
    examination.hunt(faulty)
    assert max(deviation.error for deviation in examination.distances(faulty)) > 0.9e-3


def test_a_failed_check_leaves_the_folder_as_it_was(cli, tmp_path, monkeypatch):
    (tmp_path / "steady_wall.pyx").write_text("earlier")
    monkeypatch.setattr(aoup.Wall, "pressure", math.nan)
    status, _, error = cli("generate", "wall", "--eps", 20, "--out", tmp_path)
    assert status == 1
    assert "check failed: steady_wall: pressure" in error
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {
        "steady_wall.pyx": "earlier"
    }


@pytest.mark.slow
def test_the_command_gives_a_module_that_meets_its_tolerance(cli, python, tmp_path):
    status, out, _ = cli("generate", *POOL.split(), "--out", tmp_path)
    assert status == 0
    stages = [line.split()[0] for line in out.splitlines()]
    assert stages[:7] == ["pool:", "sample", "check", "lower", "emit", "build", "measure"]
    printed = python("""
import sys, pool
print(*pool.density([0, 3.2, 3.3], 6.1, 3.3), pool.pressure(6.1, 3.3))
assert not {"aoup", "scipy"} & set(sys.modules)
""")
    disk = aoup.Disk(aoup.Swimmer.dimensionless(6.1, 2), 3.3)
    expected = [*disk.density([0, 3.2, 3.3]), disk.pressure]
    assert list(map(float, printed.split())) == pytest.approx(expected, rel=1e-5, abs=1e-5)


@pytest.mark.thorough
def test_generating_twice_under_one_name_gives_two_modules(tmp_path, monkeypatch):
    quick = replace(Toolchain.find(), options=("-O0", "-DAOUP_WITHOUT_AVX512"))
    monkeypatch.setattr(Toolchain, "find", lambda: quick)
    first = aoup.generate("wall", tmp_path, name="twice", eps=(0, 1), tolerance=1e-4)
    second = aoup.generate("wall", tmp_path, name="twice", eps=(2, 3), tolerance=1e-4)
    assert (first.DOMAIN, second.DOMAIN) == ({"eps": (0, 1)}, {"eps": (2, 3)})
    assert [first.pressure(0.5), second.pressure(2.5)] == pytest.approx([1.25, 7.25], rel=1e-4)
    assert second.__file__.startswith(str(tmp_path))
