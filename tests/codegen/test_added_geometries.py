"""A geometry that a program describes is solved as described, or refused."""

import itertools
from dataclasses import replace
from fractions import Fraction

import pytest

import aoup
from aoup.catalogue import find
from aoup.codegen.check.series import check_balls
from aoup.physics.geometries import (
    ABSORBING,
    GEOMETRIES,
    INSIDE,
    MATCHING,
    OUTSIDE,
    REACTIVE,
    REFLECTING,
    Contribution,
    Geometry,
    Region,
)
from aoup.physics.solvable import require_usual_conditions

# The distribution in the ramp is half of that beside it, as behind a step of ln 2 in the potential.
STEP = ((Contribution(1, 0, "value"), Contribution(-2, 1, "value")), MATCHING[1])
SIZE = Fraction(5, 4)


def accepted_descriptions():
    regions = [
        Region(*pair) for pair in itertools.product(("inside", "below", "outside"), (0, 1, -1))
    ]
    layouts = [*itertools.product(regions), *itertools.product(regions, regions)]
    conditions = (REFLECTING, ABSORBING, REACTIVE, MATCHING)
    for dimension, layout, condition in itertools.product(range(5), layouts, conditions):
        for length, force in itertools.product(((), ("radius",)), ((), ("force",))):
            sizes = force + length + (("reactivity",) if condition == REACTIVE else ())
            try:
                yield Geometry("mine", "mine", dimension, layout, condition, sizes)
            except ValueError:
                continue


def test_every_description_that_is_accepted_is_solved(monkeypatch):
    accepted = list(accepted_descriptions())
    # Five flat walls, five ramps, the two sides of a disk and of a sphere, and two sinks.
    assert len(accepted) == 16
    for geometry in accepted:
        monkeypatch.setitem(GEOMETRIES, "mine", geometry)
        sizes = dict.fromkeys(geometry.sizes, SIZE)
        assert check_balls(geometry, sizes, 3, digits=15).count > 10
        series = aoup.derive("mine", 2, **sizes)
        converged = find("mine").build(0.1, **sizes)
        for region in geometry.regions:
            x = (1.25 if geometry.position else 0) + region.direction / 4
            value = float(series.evaluate("density", x, eps="1/10"))
            formula = series.density(0) + series.density(2) / 100
            assert float(formula.subs(series.coordinates[0], x)) == pytest.approx(value, abs=1e-13)
            assert converged.density(x) == pytest.approx(value, abs=1e-4), geometry


@pytest.mark.parametrize(
    ("name", "changes", "advice"),
    [
        ("wall", {"regions": (Region("outside", push=-1),), "sizes": ("force",)}, "push=0"),
        ("wall", {"regions": (Region("outside", push=-1),)}, "push=0"),
        ("wall", {"regions": (Region("above"),)}, "side must be"),
        ("wall", {"sizes": ("force",)}, "take force out"),
        ("wall", {"sizes": ("height",)}, "different ones of"),
        ("wall", {"regions": INSIDE}, "needs a place"),
        ("wall", {"conditions": ABSORBING}, "only the outside of a sphere"),
        ("wall", {"conditions": REFLECTING * 2}, "one condition for each region"),
        ("wall", {"conditions": ((Contribution(0, 0, "current"),),)}, "not zero"),
        ("wall", {"conditions": ((Contribution(1, 1, "current"),),)}, "does not have"),
        ("wall", {"conditions": ((Contribution(1, 0, "flux"),),)}, "'value' or the 'current'"),
        ("wall", {"copies": 4}, "copies must be"),
        ("two-walls", {"sizes": ("half_width", "radius")}, "only one of"),
        ("two-walls", {"conditions": ()}, "one condition for each region"),
        ("ramp", {"regions": (Region("outside"), Region("below", push=-1))}, r"push=\+1"),
        ("ramp", {"regions": (Region("outside"), Region("below", push=2))}, r"push=\+1"),
        ("ramp", {"sizes": ()}, "add force"),
        ("ramp", {"conditions": MATCHING[1:] * 2}, "the ramp's value"),
        ("two-ramps", {"dimension": 2}, "a ramp must be flat"),
        ("disk-inside", {"dimension": 4}, "dimension must be"),
        ("disk-inside", {"copies": 2}, "only a flat axis"),
        ("run-and-tumble", {"dimension": 2}, "cannot move in dimension 2"),
        ("sphere-outside", {"conditions": REACTIVE}, "add that to its sizes"),
        ("sphere-outside", {"conditions": ((Contribution(2, 0, "value"),),)}, "must be ABSORBING"),
    ],
)
def test_a_refusal_says_what_mends_it(name, changes, advice):
    with pytest.raises(ValueError, match=advice):
        replace(GEOMETRIES[name], **changes)


def test_other_conditions_have_a_series_but_no_converged_solve(monkeypatch):
    stepped = replace(GEOMETRIES["ramp"], name="mine", conditions=STEP)
    monkeypatch.setitem(GEOMETRIES, "mine", stepped)
    passive = aoup.derive("mine", 0, force=3).evaluate("density", "-1/3", eps=0)
    assert float(passive) == pytest.approx(0.36787944117144233 / 2, abs=1e-15)  # Boltzmann
    with pytest.raises(ValueError, match="give an order"):
        find("mine").build(0.5, force=3).density(0)
    require_usual_conditions(replace(stepped, conditions=MATCHING[::-1]))


def test_conditions_that_fix_nothing_fail_the_check(monkeypatch):
    cancelling = (MATCHING[0], (Contribution(1, 0, "current"), Contribution(-1, 0, "current")))
    monkeypatch.setitem(
        GEOMETRIES, "mine", replace(GEOMETRIES["ramp"], name="mine", conditions=cancelling)
    )
    with pytest.raises(ValueError, match="fails its check"):
        aoup.derive("mine", 2)


def test_a_wall_that_does_not_push_is_the_wall(monkeypatch):
    monkeypatch.setitem(GEOMETRIES, "mine", Geometry("mine", "mine", 1, OUTSIDE, REFLECTING))
    assert float(aoup.derive("mine", 4).evaluate("density", 0, eps="1/2")) == 1.25
