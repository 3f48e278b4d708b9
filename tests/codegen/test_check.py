"""The residual check must fail when a series is wrong, and say where."""

import pytest
from flint import arb, fmpq

from aoup.codegen.check import planar, second_opinion
from aoup.codegen.check.residuals import Checker
from aoup.codegen.check.series import check_exact, written_out
from aoup.codegen.derive import recurrence
from aoup.codegen.derive.expansion import derivation
from aoup.codegen.derive.numbers import Balls
from aoup.codegen.derive.planar.shape import Shape
from aoup.codegen.derive.space import Space
from aoup.codegen.derive.surds import Exact
from aoup.physics.geometries import GEOMETRIES
from aoup.physics.propulsion import ConstantSpeed
from aoup.physics.propulsion.gaussian import Gaussian
from aoup.support.errors import CheckError
from aoup.support.precision import WideBallError, working
from aoup.verify.models import swimming

SYSTEMS = [(GEOMETRIES["wall"], Exact)]
SYSTEMS += [(geometry, Balls) for geometry in GEOMETRIES.values() if geometry.copies == 1]
SYSTEMS += [(geometry, Balls if geometry.sizes else Exact) for geometry in swimming()]
each_system = pytest.mark.parametrize(
    ("geometry", "numbers"),
    SYSTEMS,
    ids=[f"{geometry.module}-{numbers.__name__}" for geometry, numbers in SYSTEMS],
)


def series_of(geometry, numbers, order=4):
    """A checker, and a right series whose lists of terms a test may spoil."""
    sizes = {size: arb(3) / 2 for size in geometry.sizes}
    space = Space(geometry, numbers(), sizes, order)
    return Checker(geometry, sizes), list(written_out(space, recurrence.orders(space, order)))


@each_system
@pytest.mark.parametrize(
    "change",
    [lambda weight: weight + fmpq(1, 10**30), lambda weight: -weight],
    ids=["1e-30", "sign"],
)
def test_every_changed_coefficient_is_caught(geometry, numbers, change):
    with working(400):
        checker, series = series_of(geometry, numbers)
        checker.check_series(series)
        for n, mode in ((3, (1, 1)), (4, (0, 0))):
            terms = series[n][mode]
            for index, term in enumerate(terms):
                terms[index] = term._replace(weight=change(term.weight))
                with pytest.raises(
                    CheckError, match=f"{geometry.name}, order {n}, mode m = {mode[0]}"
                ):
                    checker.check_series(series)
                terms[index] = term


@each_system
def test_every_dropped_mode_is_caught(geometry, numbers):
    with working(400):
        checker, series = series_of(geometry, numbers)
        for n, coefficients in enumerate(series):
            for mode in list(coefficients):
                terms = coefficients.pop(mode)
                with pytest.raises(CheckError, match=f"order {n}, mode m = {mode[0]}"):
                    checker.check_series(series)
                coefficients[mode] = terms


def test_a_ball_that_merely_holds_zero_is_no_pass():
    with working(100):
        checker, series = series_of(GEOMETRIES["disk-inside"], Balls)
        with pytest.raises(WideBallError, match="is known only to be"):
            checker.check_series(series)


def test_a_growing_solution_is_refused():
    with working(400):
        checker, series = series_of(GEOMETRIES["wall"], Balls, 1)
        series[1][1, 1] = [
            term._replace(weight=-term.weight, rate=-term.rate) for term in series[1][1, 1]
        ]
        with pytest.raises(CheckError, match="does not decay"):
            checker.check_series(series)


def test_exact_residuals_are_exactly_zero():
    assert str(check_exact(GEOMETRIES["wall"], 24, top=0)).endswith("all exactly zero")


def test_mpmath_sees_a_wrong_coupling(monkeypatch):
    right = Gaussian.couplings

    def too_strong(*arguments):
        return [(mode, weight * fmpq(101, 100)) for mode, weight in right(*arguments)]

    monkeypatch.setattr(Gaussian, "couplings", too_strong)
    derivation.cache_clear()
    try:
        assert second_opinion.second_opinion(GEOMETRIES["wall"], {}, 2) > 1e-4
    finally:
        derivation.cache_clear()


def test_a_wrong_amplitude_series_is_caught(monkeypatch):
    right = planar.expand_shape

    def spoiled(shape, order):
        series = right(shape, order)
        series.harmonic[2] = series.harmonic[2].times(lambda _: 1 + arb(10) ** -30)
        return series

    monkeypatch.setattr(planar, "expand_shape", spoiled)
    with pytest.raises(CheckError, match="order 2 in the amplitude"):
        planar.check_amplitude_series(Shape(4.0, (1.0, -0.5j)), 3, 50)


def test_a_wrong_linear_theory_is_caught(monkeypatch):
    monkeypatch.setattr(planar.LinearTheory, "_flat_on_wall", lambda *_: arb(1))
    with pytest.raises(CheckError, match=r"order 1, mode \(0, 1\): the boundary condition"):
        planar.check_linear_theory(1.5, 2, 50)


def test_a_wedge_without_its_harmonic_part_is_caught(monkeypatch):
    monkeypatch.setattr(planar.WedgeWaves, "_mellin", [])
    with pytest.raises(CheckError, match="wall condition of Delta"):
        planar.check_wedge(0.5, 12)


def test_a_wedge_that_is_wrong_only_near_its_tip_is_caught(monkeypatch):
    right = planar.WedgeWaves.polarization

    def spoiled(waves, r, theta):
        u = right(waves, r, theta)
        if r < 1:
            u.laplacian[0] += 1e-6
        return u

    monkeypatch.setattr(planar.WedgeWaves, "polarization", spoiled)
    with pytest.raises(CheckError, match=r"the equation of u_x at r = 0\.125"):
        planar.check_wedge(0.5, 12)


RIGHT_RATE = ConstantSpeed.rate
RIGHT_TIMES_TWO_ETA = ConstantSpeed._times_two_eta


def gaussian_rate(swimmer, level):
    return fmpq(2 * level)


def rate_wrong_at_level_2(swimmer, level):
    return RIGHT_RATE(swimmer, level) + (1 if level == 2 else 0)


def slower_at_level_3(swimmer, level):
    speed = 1 - fmpq(1, 10**20) if level == 3 else 1
    weights = RIGHT_TIMES_TWO_ETA(swimmer, level)
    return {target: weight * speed for target, weight in weights.items()}


SWIMMER_FAULTS = {
    "another particle's rates": ("rate", gaussian_rate),
    "one wrong rate": ("rate", rate_wrong_at_level_2),
    "a slower swimmer in the third mode": ("_times_two_eta", slower_at_level_3),
}


@pytest.mark.parametrize("fault", SWIMMER_FAULTS)
@pytest.mark.parametrize("geometry", swimming(), ids=lambda geometry: geometry.module)
def test_a_fault_in_a_swimmers_description_is_caught(monkeypatch, geometry, fault):
    method, faulty = SWIMMER_FAULTS[fault]
    monkeypatch.setattr(ConstantSpeed, method, faulty)
    with working(400):
        checker, series = series_of(geometry, Balls)
        with pytest.raises(CheckError, match=r"order [2-4], mode m = [23]"):
            checker.check_series(series)
