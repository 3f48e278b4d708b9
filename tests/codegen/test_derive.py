"""The series as formulas and as balls, through `aoup.derive`."""

import pickle
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from functools import cache

import flint
import mpmath
import pytest
import sympy
from sympy import Rational, exp, sqrt

import aoup
from aoup.codegen.derive.bessel import scaled_bessel_k
from aoup.physics.geometries import GEOMETRIES, SIZE_SYMBOLS
from aoup.support.errors import PrecisionError
from aoup.support.precision import WideBallError, refine, working

x = sympy.Symbol("x")


def as_float(ball, digits=120):
    return sympy.Float(ball.mid().str(digits, radius=False), digits)


def test_the_sixth_order_at_a_wall():
    constant = Rational(25, 2) - 14 * sqrt(2) + 12 * sqrt(3) - 3 * sqrt(6)
    level_1 = x**2 / 4 - (2 + 3 * sqrt(2) / 8) * x + constant
    level_2 = 2 * sqrt(2) * x - 8 + 5 * sqrt(2) - 12 * sqrt(3) + 3 * sqrt(6)
    level_3 = 9 * sqrt(2) - Rational(9, 2)
    expected = level_1 * exp(-sqrt(2) * x) + level_2 * exp(-2 * x) + level_3 * exp(-sqrt(6) * x)
    series = aoup.derive("wall", order=6)
    assert sympy.expand(series.density(6) - expected) == 0
    polarization = (sqrt(2) / 4 + 2 - x / 2) * exp(-sqrt(2) * x) - 2 * sqrt(2) * exp(-2 * x)
    assert sympy.expand(series.coefficient(3, 1) - polarization) == 0
    assert series.density(5) == series.coefficient(3, 7) == 0
    assert series.scalar("excess", 2) == sqrt(2) / 2


def test_exact_order_30_vanishes_on_the_wall():
    density = aoup.derive("wall", order=30).density(30)
    assert density.has(sqrt(13))
    assert not density.has(sympy.Float)
    assert density.xreplace({x: 0}) == 0


@pytest.mark.slow
def test_balls_at_order_120_vanish_on_the_wall():
    value = aoup.derive("wall", order=120).evaluate("density", 0, eps=1, digits=40)
    assert value.contains(2)
    assert value.rad() < 1e-40


@pytest.mark.parametrize("eps", ["1/3", Fraction(1, 3), Rational(1, 3), flint.fmpq(1, 3)])
def test_a_fraction_is_never_rounded_through_a_double(eps):
    series = aoup.derive("wall", order=12)
    value = series.evaluate("density", "1/2", eps=eps, digits=100)
    expected = sum(series.density(n).subs(x, Rational(1, 2)) / 3**n for n in range(13)).evalf(130)
    assert value.rad() < 1e-100
    assert abs(as_float(value) - expected) < 1e-100


@cache
def function_value(call):
    return call.evalf(50)


def number(formula, values):
    """To 50 digits. A formula repeats a few Bessel functions, so each is evaluated once."""
    calls = formula.atoms(sympy.besseli, sympy.besselk)
    with sympy.evaluate(False):
        at_values = {call: call.func(call.order, call.argument.xreplace(values)) for call in calls}
    bessel_values = {call: function_value(at_values[call]) for call in calls}
    return formula.xreplace(values | bessel_values).evalf(50)


SIZED = [name for name, geometry in GEOMETRIES.items() if geometry.sizes and name != "two-ramps"]


@pytest.mark.thorough
@pytest.mark.parametrize("name", [*SIZED, pytest.param("two-ramps", marks=pytest.mark.slow)])
def test_symbolic_formulas_to_order_8_agree_with_balls(name):
    geometry = GEOMETRIES[name]
    series = aoup.derive(name, 8)
    sized = aoup.derive(name, 8, **dict.fromkeys(geometry.sizes, "3/2"))
    formulas = [series.density(n, named=n > 2) for n in range(9)]
    values = {sympy.Symbol(SIZE_SYMBOLS[size]): sympy.Float("1.5", 50) for size in geometry.sizes}
    assert series.density(4).free_symbols == {*values, *series.coordinates}
    for constant, definition in series.definitions(formulas).items():
        values[constant] = number(definition, values)
    points = [Rational(1, 2) if geometry.closed else Rational(2)]
    if "force" in geometry.sizes:
        points.append(Rational(-2))  # in the ramp
    for r in points:
        total = sum(
            number(formula, values | {series.coordinates[0]: r}) / 2**n
            for n, formula in enumerate(formulas)
        )
        assert abs(total - as_float(sized.evaluate("density", r, eps="1/2", digits=40))) < 1e-35


def test_a_capture_rate_is_a_formula_in_the_sizes():
    radius, reactivity = sympy.symbols("R k")
    absorbing = aoup.derive("absorbing-sphere", 2)
    assert absorbing.scalar("capture_rate", 0) == 4 * sympy.pi * radius

    reactive = aoup.derive("reactive-sphere", 2)
    passive = reactive.scalar("capture_rate", 0)
    active = reactive.scalar("capture_rate", 2)
    formula = (passive + active / 4).subs({radius: 2, reactivity: 3})
    sized = aoup.derive("reactive-sphere", 2, radius=2, reactivity=3)
    assert abs(formula.evalf(40) - as_float(sized.evaluate("capture_rate", eps="1/2"))) < 1e-28


def test_a_formula_may_hold_eulers_number():
    """Level 2 has the rate 2, so at the radius 1/2 its wave is exp(-1)."""
    formula = aoup.derive("reactive-sphere", 2, radius="1/2").coefficient(2, 2, 2)
    sized = aoup.derive("reactive-sphere", 2, radius="1/2", reactivity=3)
    expected = as_float(sized.evaluate_coefficient(2, (2, 2), 1))
    assert abs(formula.subs({"k": 3, "r": 1}).evalf(40) - expected) < 1e-28


@pytest.mark.slow
@pytest.mark.parametrize("name", ["two-ramps", "disk-outside", "sphere-inside", "reactive-sphere"])
def test_balls_reach_order_40(name):
    series = aoup.derive(name, 40, **dict.fromkeys(GEOMETRIES[name].sizes, "1/1000"))
    value = series.evaluate("polarization", "1/1000", eps="9/10", digits=50)
    assert value.rel_accuracy_bits() > 166


@pytest.mark.slow
def test_products_and_the_exact_tumbler():
    y = sympy.Symbol("y")
    corner = aoup.derive("corner", 2)
    assert corner.coefficient(2, 1, 1) == exp(-sqrt(2) * x) * exp(-sqrt(2) * y) / 2

    box = aoup.derive("box", 4, half_widths=(1, "inf", "1/2"))
    value = box.evaluate("density", "1/4", 7, "-1/4", eps="1/2")
    formula = sum(box.density(n) / 2**n for n in range(5))
    at_point = formula.subs({"x": Rational(1, 4), "z": Rational(-1, 4)})
    assert abs(at_point.evalf(40) - as_float(value)) < 1e-28

    exact = aoup.derive("run-and-tumble").density(0).subs({"L": 2, "x": 1})
    from_exact = exact.diff(sympy.Symbol("epsilon"), 4).subs("epsilon", 0) / 24
    from_series = aoup.derive("run-and-tumble", 4, half_width=2).density(4).subs("x", 1)
    assert abs((from_exact - from_series).evalf(30)) < 1e-25


def test_the_mean_propulsion_on_an_absorbing_surface_is_the_limit():
    series = aoup.derive("absorbing-sphere", 6, radius=1)
    on = float(series.evaluate("mean_propulsion", 1, eps="1/2"))
    near = float(series.evaluate("mean_propulsion", 1 + Fraction(1, 10**20), eps="1/2"))
    assert on == pytest.approx(near, rel=1e-14)
    assert aoup.AbsorbingSphere(0.5, 1, order=6).mean_propulsion(1) == pytest.approx(on, rel=1e-13)


@pytest.mark.slow
def test_resummation_gives_30_digits_and_keeps_its_two_errors_apart():
    series = aoup.derive("wall", 10)
    value = series.evaluate("density", "1/2", eps=1, digits=30, resum=True)
    better = series.evaluate("density", "1/2", eps=1, digits=40, resum=True)
    assert abs(float(value) - aoup.Wall(1).density(0.5)) < 1e-13
    assert value.rad() < 1e-30
    assert abs(as_float(value) - as_float(better)) <= value.truncation_error < 1e-30
    assert better.order > value.order


def test_resummation_says_when_it_falls_short():
    with pytest.warns(aoup.AccuracyWarning, match="order 120"):
        value = aoup.derive("run-and-tumble", 2, half_width=1).evaluate(
            "pressure", eps=10, resum=True
        )
    assert value.truncation_error > 1e-30


def test_the_callers_precision_is_neither_used_nor_changed():
    def value(digits):
        return aoup.derive("disk-outside", 12, radius=17).evaluate(
            "density", 18, eps="1/3", digits=digits
        )

    def always_too_wide(bits):
        raise WideBallError("wide")

    expected = value(90)
    asked = [20, 80, 21, 81]
    with flint.ctx.workprec(11), mpmath.workdps(3):
        with ThreadPoolExecutor(2) as pool:
            balls = list(pool.map(value, asked))
        with pytest.raises(PrecisionError, match="ceiling of 100"):
            refine(always_too_wide, 64, 100)
        assert (flint.ctx.prec, flint.ctx.cap, mpmath.mp.dps) == (11, 10, 3)
    for ball, digits in zip(balls, asked, strict=True):
        assert ball.overlaps(expected)
        assert ball.rad() < 10.0**-digits


@pytest.mark.parametrize("z", [0.01, 3, 10, 20, 50, 100, 250, 1e6])
def test_bessel_k_is_accurate_where_arbs_own_is_not(z):
    with working(200), mpmath.workdps(70):
        for index, value in enumerate(scaled_bessel_k(flint.arb(z))):
            assert value.rel_accuracy_bits() > 190
            midpoint = mpmath.mpf(value.mid().str(70, radius=False))
            expected = mpmath.besselk(index, z) * mpmath.exp(z)
            assert abs(midpoint / expected - 1) < 1e-57


def test_a_series_pickles_and_shows_itself():
    series = aoup.derive("disk-inside", 4, radius="3/2")
    series.evaluate("pressure", eps="1/2")
    reopened = pickle.loads(pickle.dumps(series))
    assert repr(reopened) == "derive('disk-inside', order=4, radius='3/2')"
    assert r"\epsilon^{2}" in series._repr_latex_()


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: aoup.derive("torus", 2), "unknown geometry 'torus'"),
        (lambda: aoup.derive("wall"), "order must be an integer"),
        (lambda: aoup.derive("wall", 2.5), "order.*2.5"),
        (lambda: aoup.derive("wall", 10**9), "order.*200"),
        (lambda: aoup.derive("wall", 2, radius=1), "wall takes gravity"),
        (lambda: aoup.derive("disk-inside", 2, radius=0), "radius.*0"),
        (lambda: aoup.derive("disk-inside", 2, radius="1e999999999"), "radius"),
        (lambda: aoup.derive("wall", 200).density(200), "end at order 40"),
        (lambda: aoup.derive("wall", 2).density(4), "n must be"),
        (lambda: aoup.derive("disk-inside", 4).coefficient(2, 2), "m and l"),
        (lambda: aoup.derive("disk-inside", 2).evaluate("density", 0, eps=1), "value for radius"),
        (lambda: aoup.derive("wall", 2).evaluate("density", -1, eps=1), "in the fluid"),
        (lambda: aoup.derive("wall", 2).evaluate("density", 1, eps="nan"), "eps"),
        (lambda: aoup.derive("wall", 2).evaluate("heat", 1, eps=1), "field.*'heat'"),
        (lambda: aoup.derive("wall", 2).evaluate("distribution", 1, eps=1), r"takes \(x, eta\)"),
    ],
)
def test_bad_input_is_named(call, cause):
    with pytest.raises((ValueError, TypeError), match=cause):
        call()


@pytest.mark.parametrize(
    ("name", "sizes", "m", "at"),
    [
        ("wall", {}, 3, ["1/2"]),
        pytest.param(
            "two-ramps", {"force": 2, "half_width": 1}, 1, ["-3/2"], marks=pytest.mark.slow
        ),
        ("disk-inside", {"radius": 2}, (3, 1), ["1/2"]),
        ("corner", {}, (2, 1), ["1/2", "1/4"]),
    ],
)
def test_a_coefficient_in_balls_is_its_formula(name, sizes, m, at):
    series = aoup.derive(name, 60, **sizes)
    formula = series.coefficient(3, m).subs(
        dict(zip(series.coordinates, map(Rational, at), strict=True))
    )
    assert abs(as_float(series.evaluate_coefficient(3, m, *at)) - formula.evalf(40)) < 1e-29


def test_a_coefficient_beyond_the_formulas():
    assert aoup.derive("wall", 61).evaluate_coefficient(61, 41, 1).rel_accuracy_bits() > 99
