"""The series with chirality and with gravity: formulas, balls and tables, against the theory."""

import copy
import pickle
from fractions import Fraction

import mpmath
import numpy as np
import pytest
import sympy

import aoup
from aoup.cli import main
from aoup.codegen.derive.bessel import scaled_waves
from aoup.support.precision import working

x, g = sympy.symbols("x g")
SYMBOLS = {"radius": "R", "half_width": "L", "gravity": "g"}
RTP = {"particle": "rtp", "dim": 2}
MIXED = {"dim": 2, "tumbling": "1/3"}


def value_of(series, formula, **given):
    """A formula in mpmath. Each subexpression is evaluated once, and must be defined in time."""
    known = {sympy.Symbol(name): mpmath.mpmathify(value) for name, value in given.items()}
    known[sympy.I] = mpmath.j

    def evaluate(node):
        if node.is_Rational:
            return mpmath.mpf(node.p) / node.q
        if node not in known:
            operands = [evaluate(argument) for argument in node.args]
            if node.is_Add or node.is_Mul:
                known[node] = (mpmath.fsum if node.is_Add else mpmath.fprod)(operands)
            else:
                name = "power" if node.is_Pow else type(node).__name__
                known[node] = getattr(mpmath, name)(*operands)
        return known[node]

    for name, definition in series.definitions([formula]).items():
        known[name] = evaluate(definition)
    return evaluate(formula)


def assert_formula_is_ball(geometry, n, mode, at, named, symbols, **fixed):
    asked = {"gravity": "g"} if "gravity" in symbols else {}
    series = aoup.derive(geometry, n, **fixed, **asked)
    formula = series.coefficient(n, *mode, named=named)
    ball = aoup.derive(geometry, n, **fixed, **symbols).evaluate_coefficient(n, mode, at)
    given = {SYMBOLS[name]: value for name, value in symbols.items()}
    with mpmath.workdps(50):
        value = value_of(series, formula, **given, **{str(series.coordinates[0]): at})
        assert isinstance(value, mpmath.mpf)
        assert abs(value / mpmath.mpf(ball.str(30, radius=False)) - 1) < 1e-28


@pytest.mark.parametrize(
    ("geometry", "n", "mode", "at", "named", "symbols", "fixed"),
    [
        ("wall", 4, (2, -2), "1/3", False, {}, {"chirality": "-7/3"}),
        ("wall", 5, (1, -1), "1/3", True, {}, {"chirality": "3/4"} | RTP),  # (2 - 3i/2) is a square
        ("wall", 4, (0,), "2/3", False, {}, {"gravity": 1}),  # the first root is rational
        ("wall", 3, (1, 1), "2/3", False, {"gravity": "3/2"}, {"chirality": 2} | MIXED),
        ("two-walls", 4, (2, 0), "-1/3", False, {"half_width": "3/2"}, {"chirality": 10}),
        ("two-walls", 4, (0,), "1/3", True, {"half_width": "2", "gravity": "-3/2"}, {}),
        (
            "two-walls",
            2,
            (2, -2),
            "1/3",
            False,
            {},
            {"half_width": 2, "gravity": -1, "chirality": 1},
        ),
        ("disk-inside", 4, (0, 0), "1/3", True, {"radius": "2"}, {"chirality": "1/2"} | RTP),
        ("disk-outside", 3, (1, -1), "7/3", False, {"radius": "2"}, {"chirality": "1/2"}),
    ],
)
def test_formulas_are_real_and_agree_with_balls(geometry, n, mode, at, named, symbols, fixed):
    assert_formula_is_ball(geometry, n, mode, at, named, symbols, **fixed)


@pytest.mark.thorough
@pytest.mark.parametrize(
    ("geometry", "n", "at", "symbols", "fixed"),
    [
        ("wall", 20, "1/3", {}, {"chirality": "-1/2"} | MIXED),
        ("wall", 12, "1/3", {"gravity": "3/2"}, {}),
        ("wall", 12, "1/3", {}, {"gravity": "3/2", "chirality": 3} | RTP),
        ("two-walls", 12, "1/3", {"half_width": "2"}, {"gravity": -1, "particle": "abp", "dim": 3}),
        ("two-walls", 8, "1/3", {"half_width": "2"}, {"chirality": 3}),
        ("disk-outside", 8, "7/3", {"radius": "2"}, {"chirality": 3}),
    ],
)
def test_formulas_reach_their_last_order(geometry, n, at, symbols, fixed):
    density = (0, 0) if "chirality" in fixed else (0,)
    assert_formula_is_ball(geometry, n, density, at, None, symbols, **fixed)


def test_a_chiral_walls_scalars_are_exact():
    series = aoup.derive("wall", 4, chirality="3/2", **MIXED)
    share = sympy.Rational(4, 13)  # 1 / (1 + chirality^2)
    assert [series.scalar("pressure", n) for n in range(5)] == [1, 0, share, 0, 0]
    assert [series.scalar("edge_current", n) for n in range(5)] == [0, 0, -share * 3 / 2, 0, 0]


def test_a_chiral_walls_first_orders():
    series = aoup.derive("wall", 2, chirality="3/2")
    kappa = sympy.sqrt(2 - 3 * sympy.I)
    wave = sympy.exp(-kappa * x)
    along, across = series.polarization(1)
    assert not series.density(2).has(sympy.I, sympy.re)
    for difference in (
        along + sympy.I * across + wave / kappa,
        series.density(2) - wave / kappa**2 - (wave / kappa**2).conjugate(),
    ):
        assert abs(difference.subs(x, sympy.Rational(2, 7)).evalf(30)) < 1e-28


def test_gravity_may_stay_a_symbol():
    series = aoup.derive("wall", 2, gravity="g")
    k = (g + sympy.sqrt(g**2 + 8)) / 2
    assert series.density(0) == g * sympy.exp(-g * x)
    expected = g * (g * sympy.exp(-g * x) - k * sympy.exp(-k * x)) / 2
    assert sympy.expand(series.polarization(1) - expected) == 0
    assert series.scalar("pressure", 2) == 0
    with pytest.raises(ValueError, match="needs a value for gravity"):
        series.evaluate("density", 0, eps=1)


def test_sympy_evaluates_a_chiral_disks_formula():
    formula = aoup.derive("disk-outside", 2, chirality="1/2").scalar("edge_current", 2)
    kappa = mpmath.sqrt(2 - 1j)
    slope = -(mpmath.besselk(0, 3 * kappa) + mpmath.besselk(2, 3 * kappa)) / 2
    expected = 2 * (mpmath.besselk(0, 3 * kappa) / (kappa**2 * slope)).imag
    assert float(formula.subs("R", 3)) == pytest.approx(float(expected), rel=1e-13)
    assert pickle.loads(pickle.dumps(formula)) == formula


@pytest.mark.parametrize("size", [0.01, 3, 40, 150, 1e6])
def test_complex_bessel_functions_are_enclosed_narrowly(size):
    from flint import acb

    z = acb(size, -0.9 * size)
    with working(200):
        waves = scaled_waves(2, False, -z, top=2)
    with working(1200):
        for index, wave in enumerate(waves):
            assert wave.contains(z.bessel_k(index, scaled=True))
            assert wave.rel_accuracy_bits() > 180


@pytest.mark.parametrize(
    "keywords",
    [{"chirality": "-1/3"} | MIXED, {"gravity": "g"}, {"gravity": "-3/2", "chirality": 2}],
)
def test_a_series_pickles(keywords):
    series = aoup.derive("two-walls", 2, half_width=2, **keywords)
    for twin in (pickle.loads(pickle.dumps(series)), copy.deepcopy(series)):
        assert repr(twin) == repr(series)
        assert twin.density(2, named=True) == series.density(2, named=True)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: aoup.derive("wall", 2, **MIXED, tumble_angle=1), "have no series"),
        (lambda: aoup.derive("wall", 2, chirality=11), "chirality"),
        (lambda: aoup.derive("sphere", 2, chirality=1), "not covered"),
        (lambda: aoup.derive("corner", 2, chirality=1), "not covered"),
        (lambda: aoup.derive("wall", 2, gravity=-1), "lifts"),
        (lambda: aoup.derive("wall", 22, chirality=1).density(22), "end at order 20"),
        (lambda: aoup.derive("disk", 10, chirality=1).density(10), "end at order 8"),
        (lambda: aoup.derive("wall", 8, chirality=1).density(8, named=False), "end at order 6"),
        (lambda: aoup.derive("wall", 4, chirality=1).coefficient(3, 3, -2), "down to -m"),
        (
            lambda: aoup.derive("wall", 4, gravity=1).evaluate("pressure", eps=1, resum=True),
            "resum",
        ),
        (
            lambda: aoup.derive("two-walls", 2, half_width=1, gravity=1).evaluate(
                "density", "-11/10", eps=1
            ),
            "in the fluid",
        ),
    ],
)
def test_what_is_not_covered_is_refused(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_the_command_prints_the_sines_too(capsys):
    assert main(["derive", "wall", "--chirality", "1/2", "--order", "1", "--modes"]) == 0
    lines = dict(line.split(" = ") for line in capsys.readouterr().out.splitlines())
    assert list(lines) == ["C_0,0^(0)", "C_1,1^(1)", "C_1,-1^(1)"]
    at_the_wall = sympy.sympify(lines["C_1,-1^(1)"]).subs(x, 0)
    assert float(at_the_wall) == pytest.approx((-1 / np.sqrt(2 - 1j)).imag, rel=1e-14)


def assert_table_is_ball(model, series, field, points, eps, tolerance=2e-14):
    expected = np.array(
        [
            np.float64(series.evaluate(field, *map(Fraction, at), eps=eps, digits=17))
            for at in points
        ]
    )
    actual = np.array([getattr(model, field)(*at) for at in points])
    assert np.abs(actual - expected).max() <= tolerance * np.abs(expected).max()


@pytest.mark.parametrize("gravity", [0.75, -300])
def test_a_lopsided_slits_tables_are_the_series(gravity):
    particle = aoup.Swimmer.dimensionless(0.25, dim=2, tumbling=1, chirality=1.5)
    model = aoup.TwoWalls(particle, half_width=2.5, gravity=gravity, order=3)
    series = aoup.derive("two-walls", 3, half_width=2.5, gravity=gravity, chirality=1.5, **RTP)
    places = [(-2.5,), (-2.25,), (-0.125,), (0.0,), (1.0,), (2.5 - 2**-8,), (2.5,)]
    for field in ("density", "mean_propulsion"):
        assert_table_is_ball(model, series, field, places, "1/4")
    assert_table_is_ball(model, series, "phase_current", [(*at, -2.0) for at in places], "1/4")
    lower, upper = model.pressures
    assert lower - upper == pytest.approx(5 * gravity, rel=1e-14)


def test_the_mean_propulsion_outlives_the_density():
    model = aoup.Wall(0.25, gravity=3, order=4)
    assert model.density(1000.0) == 0
    series = aoup.derive("wall", 4, gravity=3)
    for height in (0.5, 30.0, 1000.0):
        assert_table_is_ball(model, series, "mean_propulsion", [(height,)], "1/4", 1e-11)


def test_passive_particles_follow_the_barometric_law():
    heights = np.array([0, 0.3, 2])
    assert aoup.Wall(0, gravity=1.5).density(heights) == pytest.approx(
        1.5 * np.exp(-1.5 * heights), abs=1e-14
    )
    slit = aoup.TwoWalls(0, half_width=2, gravity=-0.75)
    assert slit.density(heights) == pytest.approx(
        1.5 * np.exp(0.75 * heights) / np.sinh(1.5), abs=1e-14
    )
    assert slit.mean_propulsion(0.3) == 0


@pytest.mark.parametrize("geometry", ["trap", "landscape", "pair", "region"])
def test_the_command_refuses_a_model_without_formulas(geometry, capsys):
    assert main(["derive", geometry, "--order", "2"]) != 0
    printed = capsys.readouterr()
    assert not printed.out
    assert geometry in printed.err


def test_higher_modes_keep_the_names_of_lower_ones():
    series = aoup.derive("wall", 6, chirality="1/2", **RTP)
    formulas = {mode: series.coefficient(6, *mode) for mode in [(0, 0), (2, -2), (6, 6)]}
    for mode, formula in formulas.items():
        ball = series.evaluate_coefficient(6, mode, "1/2")
        assert float(value_of(series, formula, x=0.5)) == pytest.approx(float(ball), rel=1e-9)
