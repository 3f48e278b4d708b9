"""Every field of a steady module meets the tolerance that the module states for it."""

from types import SimpleNamespace

import numpy as np
import pytest

import aoup
from aoup.codegen.steady import sampling, storing
from aoup.generation.choice import request_from_keywords, steady_recipe
from aoup.generation.steady import ranged
from aoup.generation.steady.checking import series
from aoup.generation.steady.checking.identities import identity_deviations
from aoup.generation.steady.checking.solves import FinerSolve
from aoup.solve.axis import Axis
from aoup.support.errors import CheckError

SWIMMER = {"particle": "abp", "dim": 2}


def checked(geometry, tolerance=None, **keywords):
    recipe = steady_recipe(request_from_keywords(geometry, keywords, tolerance=tolerance))
    recipe.derive()
    recipe.summary = recipe.check()
    return recipe


@pytest.mark.slow
def test_by_default_a_field_states_a_tolerance_of_its_own():
    recipe = checked("corner", eps=40)
    tolerances = recipe.constants["TOLERANCES"]
    assert tolerances["density"] == recipe.constants["TOLERANCE"] == 1e-8
    assert tolerances["phase_current"] > 1e-8
    assert all(recipe.accuracy[name] <= tolerances[name] for name in recipe.request.example.fields)


@pytest.mark.slow
def test_a_tolerance_that_one_field_misses_is_refused_with_one_that_holds():
    with pytest.raises(CheckError, match=r"phase_current\(.*ask for the tolerance") as refusal:
        checked("corner", tolerance=1e-8, eps=40)
    words = str(refusal.value).split()
    missed_by, advised = float(words[words.index("is") + 1]), float(words[-1])
    assert 1e-8 < missed_by < advised <= 100 * missed_by


def test_the_default_never_allows_more_than_the_class():
    recipe = steady_recipe(request_from_keywords("wall", {"eps": 30}))
    recipe.derive()
    right = recipe.preview()
    faulty = vars(right) | {"distribution": lambda *at: right.distribution(*at) * (1 + 3e-7)}
    recipe.preview = lambda: SimpleNamespace(**faulty)
    with pytest.raises(CheckError, match=r"distribution\("):
        recipe.check()


def test_the_series_is_compared_beyond_where_it_reaches_the_tolerance(monkeypatch):
    right = Axis.problem
    monkeypatch.setattr(Axis, "problem", lambda axis, eps: right(axis, eps * 1.01))
    with pytest.raises(CheckError, match=series.AGAINST):
        checked("wall", eps=4)


def test_a_pilot_refuses_large_tables_after_few_solves(monkeypatch):
    solves = []
    solved = ranged._solved
    monkeypatch.setattr(ranged, "_solved", lambda *at: solves.append(at) or solved(*at))
    monkeypatch.setattr(storing, "MOST_COEFFICIENTS", 400_000)
    request = request_from_keywords("two-walls", {"eps": (0, 2), "half_width": (0.5, 8)})
    recipe = steady_recipe(request)
    with pytest.raises(ValueError, match="the tables would take"):
        recipe.derive()
    plan = sampling._first_plan(ranged._job(request, recipe._layout), margin=1)
    assert len(solves) < sum(map(np.prod, plan.values())) / 8


@pytest.mark.thorough
def test_a_steep_ramp_meets_the_default_tolerance():
    assert (
        checked("ramp", eps=(0, 100), force=50).constants["TOLERANCES"]["mean_propulsion"] == 1e-8
    )


def failed_identities(model, **replaced):
    members = {name: getattr(model, name) for name in (*model.fields, *model.scalars)}
    deviations = identity_deviations(SimpleNamespace(**members | replaced), model, {}, 1e-6)
    return {deviation.against for deviation in deviations if deviation.share > 1}


def scaled(field, factor):
    return lambda *at: factor * np.array(field(*at))


def test_the_identities_of_a_box():
    box = aoup.Box(1.5, (0.7, 2))
    assert failed_identities(box) == set()
    assert "a mean density of 1" in failed_identities(box, density=scaled(box.density, 1.0001))
    assert failed_identities(box, pressure=box.pressure[::-1]) == {"force balance"}


@pytest.fixture(scope="module")
def wedge():
    return checked(
        "wedge", activity=aoup.Swimmer(0.4, 2, dim=2, rotational_diffusivity=0.8), angle=2
    )


@pytest.mark.slow
def test_the_identities_of_a_wedge(wedge):
    model = wedge.request.example
    assert failed_identities(model) == set()
    too_dense = failed_identities(model, density=scaled(model.density, 1.0001))
    assert "1 + eps^2 on a wall, far from the tip" in too_dense
    leaking = failed_identities(model, current=lambda *at: np.array(model.current(*at)) + 1e-3)
    assert "a conserved current" in leaking


@pytest.mark.slow
def test_a_mesh_is_compared_with_a_finer_one_and_states_its_corners(wedge):
    stored = wedge.request.example._solution.state
    finer = FinerSolve(wedge.request, {})._finer._solution.state
    assert finer.elements.degree > stored.elements.degree
    assert finer.coefficient_count > 1.5 * stored.coefficient_count
    assert wedge.constants["CORNERS"] == ((0, 0),)
    assert wedge.constants["CORNER_DISTANCE"] == 0.01 * wedge.request.example.units.length


@pytest.mark.thorough
def test_the_last_mesh_of_a_class_has_a_finer_one():
    model = aoup.Box(aoup.Swimmer.dimensionless(1, 2), (0.6, 0.5))
    solutions = [model._solution, model._solution.finer, model._solution.finer.finer]
    assert [solution.state.elements.degree for solution in solutions] == [9, 11, 13]
    # Here degree 11 has converged, so degree 13 shows only its own rounding.
    assert 0 < solutions[2].solver_error < 1e-8
