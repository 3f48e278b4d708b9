"""The residual check with chirality and with gravity must fail when a series is wrong."""

from fractions import Fraction

import pytest

from aoup.codegen.check.propulsion import action_in
from aoup.codegen.check.series import check_balls
from aoup.codegen.derive.expansion import derivation
from aoup.physics.geometries import GEOMETRIES
from aoup.physics.propulsion import GAUSSIAN, Chiral, ConstantSpeed
from aoup.support.errors import CheckError
from aoup.verify import driven_residuals
from aoup.verify.driven_residuals import faults_of, objection, usual_sizes

SWIMMER = ConstantSpeed(2, Fraction(3, 10))
CIRCLING = Chiral(SWIMMER, Fraction(-7, 5))
DRIVEN = [
    *(
        GEOMETRIES[name].moved_by(CIRCLING)
        for name in ("wall", "two-walls", "disk-inside", "disk-outside")
    ),
    *(
        GEOMETRIES[name].moved_by(particle).with_gravity()
        for name in ("wall", "two-walls")
        for particle in (ConstantSpeed(3, Fraction(1)), CIRCLING)
    ),
    GEOMETRIES["run-and-tumble"].with_gravity(),
]
REASONS = {
    "one wrong coefficient": "order 4, mode m = 0",
    "the opposite chirality": "order 1, mode m = 1",
    "another weight": "order 0, mode m = 0",
}


@pytest.mark.parametrize("geometry", DRIVEN, ids=lambda g: f"{g.module}-{len(g.sizes)}")
def test_each_planted_fault_is_caught_where_it_lies(geometry):
    sizes = usual_sizes(geometry)
    check_balls(geometry, sizes, 4)
    has_bulk = not (geometry.closed or geometry.has_gravity)
    normalisation = "the density at infinity" if has_bulk else "the normalisation"
    for name, fault in faults_of(geometry).items():
        assert REASONS.get(name, normalisation) in objection(geometry, sizes, fault)


@pytest.mark.parametrize("wall", [1, -1], ids=["ceiling", "floor"])
def test_both_walls_of_a_slit_with_gravity_are_checked(wall):
    """In a wide slit, a further free wave on one wall spoils only that wall's condition."""

    def with_a_further_wave(geometry, sizes):
        series = driven_residuals._series(geometry, sizes)
        terms = series[4][4, 0]
        terms.append(next(t for t in terms if (t.level, t.wall) == (4, wall))._replace(weight=1))
        return series

    slit = GEOMETRIES["two-walls"].with_gravity()
    sizes = {"half_width": Fraction(1000), "gravity": Fraction(3, 2)}
    assert "m = 4: the boundary condition" in objection(slit, sizes, with_a_further_wave)


def test_a_wrong_precession_in_the_description_is_caught(monkeypatch):
    right = Chiral.precession
    monkeypatch.setattr(
        Chiral, "precession", lambda self, mode: right(self, mode) * (2 if mode.level == 3 else 1)
    )
    derivation.cache_clear()
    try:
        with pytest.raises(CheckError, match="order 3, mode m = 3"):
            check_balls(GEOMETRIES["wall"].moved_by(Chiral(GAUSSIAN, Fraction(1, 3))), {}, 3)
    finally:
        derivation.cache_clear()


@pytest.mark.parametrize("straight", [GAUSSIAN, SWIMMER], ids=["gaussian", "swimmer"])
def test_without_chirality_the_two_algebras_of_the_check_agree(straight):
    disk = GEOMETRIES["disk-inside"]
    for level in range(6):
        for mode in straight.modes(level, 2):
            circling = action_in(disk.moved_by(Chiral(straight, Fraction(0))), mode)
            assert circling == action_in(disk.moved_by(straight), mode)
