"""What the suite and the reference values leave: arguments, hard inputs and refusals."""

import dataclasses
import math
import pickle

import numpy as np
import pytest
from scipy.special import i0

import aoup
from aoup import Landscape, Swimmer, Trap
from aoup.kernels import tabulated

SAWTOOTH = "5*min(mod(x, 1)/0.8, (1 - mod(x, 1))/0.2)"
BROWNIAN = Swimmer.dimensionless(2, dim=2)


def close(value):
    return pytest.approx(value, rel=1e-8, abs=0)


def quartic(x):
    return x**4


def scalar_sawtooth(x):
    phase = x - math.floor(x)
    return 5 * phase / 0.8 if phase < 0.8 else 5 * (1 - phase) / 0.2


def test_a_formula_prints_hashes_and_pickles_as_its_text():
    model = Landscape(eps=0.5, energy="cos(x)", period=2 * math.pi, force="1/2")
    assert repr(model).startswith("Landscape(activity=0.5, energy='cos(x)', period=6.28")
    again = pickle.loads(pickle.dumps(model))
    assert (again, hash(again), again.net_current) == (model, hash(model), model.net_current)
    assert b"Formula" not in pickle.dumps(model)
    assert model.parameters["energy"] == "cos(x)"
    assert dataclasses.replace(model, force=-0.5).net_current == close(-model.net_current)


def test_a_function_prints_and_pickles():
    model = Trap(0.5, quartic)
    assert repr(model) == "Trap(activity=0.5, energy=quartic, dim=1)"
    assert pickle.loads(pickle.dumps(model)).mean_square == Trap(0.5, "x**4").mean_square


def test_a_function_of_scalars_has_its_kinks_found():
    by_function = Landscape(BROWNIAN, scalar_sawtooth, 1)
    assert by_function.domain.anchors == pytest.approx([0, 0.8, 1], abs=1e-12)
    assert by_function.net_current == close(Landscape(BROWNIAN, SAWTOOTH, 1).net_current)
    assert by_function.error_estimate < 1e-8


def test_a_function_may_overflow_far_from_the_particles_or_reduce_an_array():
    assert Trap(0, math.cosh).mean_square == close(Trap(0, "cosh(x)").mean_square)
    assert Trap(0, np.linalg.norm).mean_square == close(2)


def test_a_function_that_changes_is_refused():
    stiffness = [1.0]
    model = Trap(0, lambda x: stiffness[0] * x**2)
    stiffness[0] = 2.0
    with pytest.raises(ValueError, match="has changed"):
        model.density(0)


def test_the_density_is_zero_far_outside_and_unknown_at_a_negative_radius():
    far = [-math.inf, -1e300, 1e3, math.inf]
    line = Trap(BROWNIAN, "abs(x - 2)**3")
    assert line.density(far).tolist() == line.distribution(far, 1).tolist() == [0] * 4
    ring = Trap(BROWNIAN, "20*(r - 5)**2", dim=2)
    assert ring.density(r=[-1e-9, 0, math.inf, math.nan]) == pytest.approx(
        [math.nan, 0, 0, math.nan], nan_ok=True
    )
    with pytest.warns(aoup.AccuracyWarning, match="density is so low"):
        ring.mean_propulsion(0.5)


def test_the_mean_propulsion_is_resolved_however_dilute_a_trap_is():
    eps, stiffness = 1.5, 1e-10
    variance = (1 + 2 * eps**2 / (stiffness + 2)) / stiffness
    mean = Trap(eps, f"{stiffness}*x**2/2").mean_propulsion(2e5)
    assert mean == close(eps * 2e5 / ((stiffness + 2) * variance))


@pytest.mark.parametrize("instruction_set", tabulated.INSTRUCTION_SETS)
def test_a_landscape_repeats_at_any_distance(instruction_set):
    model = Landscape(BROWNIAN, "2*abs(sin(4*pi*x/3)) + sin(8*pi*x/3)", 0.75, force=1)
    x = np.arange(600) / 1024
    before = tabulated.use_instruction_set(instruction_set)
    try:
        for periods in (-1, 7, -(2**21), 2**38):
            moved = x + 0.75 * periods
            assert model.density(moved) == pytest.approx(model.density(x), rel=1e-10)
            assert model.distribution(moved, x) == pytest.approx(model.distribution(x, x), rel=1e-9)
        assert model.density(1e300) == close(model.density(math.fmod(1e300, 0.75)))
        assert np.isnan(model.density([math.inf, -math.inf, math.nan])).all()
        assert model.density(x, out=x) is x
    finally:
        tabulated.use_instruction_set(before)


@pytest.mark.parametrize(
    ("energy", "dim", "mean_square"),
    [
        ("1e10*x**2", 1, 5e-11),
        ("1e-10*x**2", 1, 5e9),
        ("1e4*(x + 300)**2", 1, 9e4 + 5e-5),
        ("3*log(1 + x**2)", 1, 1 / 3),
        ("1.6*log(1 + x**2)", 1, 5),
        ("log(1 + x**2)", 1, math.inf),
        ("4.3*log(1 + r)", 2, 6 / 0.39),
        ("r**2 - 2*log(r)", 2, 2),
        ("x**2 + 0*sin(x)/x", 1, 0.5),
    ],
)
def test_passive_particles_have_their_mean_square_at_any_scale(energy, dim, mean_square):
    passive = Swimmer.dimensionless(0, dim=2)
    assert Trap(passive, energy, dim).mean_square == close(mean_square)


def test_two_deep_wells_in_one_period_keep_their_digits():
    model = Landscape(0, "30*cos(2*x)", 2 * math.pi)
    assert model.effective_diffusivity == close(i0(30) ** -2)
    assert model.density([math.pi / 2, 3 * math.pi / 2]) == close([math.exp(30) / i0(30)] * 2)


def test_a_cusp_that_cannot_be_resolved_gets_a_warning():
    with pytest.warns(aoup.AccuracyWarning, match="accurate only"):
        assert Trap(0, "sqrt(abs(x))").density(0) == pytest.approx(0.25, rel=1e-6)


def test_a_swimmer_in_three_dimensions_in_a_trap_of_two():
    model = Trap(Swimmer.dimensionless(1.5, dim=3), "r**2", dim=2)
    assert model.mean_square == close(1 + 2 * 1.5**2 / 4)
    assert "distribution" not in model.fields


def test_a_trap_in_si_units():
    thermal_energy, diffusivity, stiffness, turning = 4.1e-21, 2e-13, 3e-8, 0.5
    friction = thermal_energy / diffusivity
    swimmer = Swimmer(3e-6, diffusivity, 2, rotational_diffusivity=turning, friction=friction)
    model = Trap(swimmer, lambda r: stiffness * r**2 / 2, dim=2)
    rate = stiffness / friction
    assert model.mean_square == close(2 * diffusivity / rate + 9e-12 / (rate * (rate + turning)))
    r = np.linspace(*model.domain.span, 20001)
    assert 2 * math.pi * np.sum(r * model.density(r)) * r[1] == pytest.approx(1, rel=1e-6)
    with pytest.warns(aoup.AccuracyWarning, match="default friction"):
        dataclasses.replace(model, activity=dataclasses.replace(swimmer, friction=1))


@pytest.mark.parametrize(
    ("eps", "energy", "dim", "cause"),
    [
        (0, "x", 1, "does not confine.*x = -inf"),
        (0, "x**2 - x**4/1000", 1, "does not confine"),
        (0, "-5*exp(-r**2)", 2, "does not confine"),
        (0, "cos(x)", 1, "does not confine"),
        (0, "3*log(1 + r)", 3, "does not confine.*need more than 3"),
        (2, "2*log(1 + x**2)", 1, "does not confine.*as if at 5 k_B T"),
        (0, "0.6*log(1 + x**2)", 1, "too weakly"),
        (0, "r**2 - 1/r", 3, "falls without bound at r = 0"),
        (0, "x**2 + sqrt(x + 1)", 1, "NaN at x = -1"),
        (0, "x**2 + sign(x - 0.3)", 1, "jumps.*x = 0.3:"),
        (0, lambda x: 0 if abs(x) < 1 else math.inf, 1, "infinite at"),
        (0, "600*(x**2 - 1)**2", 1, "barrier of 600"),
        (0, "x**2 + abs(sin(40*x))", 1, "kinks"),
        (0, "x**2", 2, "its variable is r"),
        (0, "r**2", 4, "dim must be"),
        (31, "x**2", 1, "from 0 to 30"),
        (BROWNIAN, "r**2", 3, "as many dimensions"),
        (Swimmer.dimensionless(1, dim=2, chirality=1), "r**2", 3, "must be 1 or 2"),
    ],
)
def test_a_trap_that_cannot_be_solved_is_refused(eps, energy, dim, cause):
    with pytest.raises(ValueError, match=cause):
        Trap(eps, energy, dim)


@pytest.mark.parametrize(
    ("energy", "period", "cause"),
    [
        ("cos(x)", 6.2832, "not periodic"),
        ("cos(2*pi*x) - x/100", 1, "not periodic"),
        ("mod(x, 1)", 1, "jumps"),
        ("sqrt(sin(2*pi*x))", 1, "NaN"),
        ("1/sin(pi*x)**2", 1, "infinite|jumps"),
        ("cos(x)", 0, "period must be"),
    ],
)
def test_a_landscape_that_cannot_be_solved_is_refused(energy, period, cause):
    with pytest.raises(ValueError, match=cause):
        Landscape(1, energy, period)


@pytest.mark.parametrize("energy", [3.0, None, lambda x: "high", lambda x: [x, x]])
def test_an_energy_of_the_wrong_type_is_refused(energy):
    with pytest.raises(TypeError, match="energy must"):
        Trap(1, energy)


def test_a_strong_weight_presses_the_particles_through_a_soft_ceiling():
    model = aoup.TwoWalls(1, 1000, gravity=-30, potential=aoup.Potential.harmonic(4, 1))
    assert model.pressures == pytest.approx((0, 6e4), rel=1e-9, abs=1e-9)
    assert model.density([-1000, 0]).tolist() == [0, 0]
