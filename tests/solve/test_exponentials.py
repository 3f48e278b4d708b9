"""Each family of bases of the exponentials, against spectral elements and against exact limits."""

import math
from fractions import Fraction

import numpy as np
import pytest

import aoup
from aoup.physics.propulsion import GAUSSIAN, AngledTumbles, Chiral, ConstantSpeed, SwitchingStates
from aoup.solve.engine import steady
from aoup.solve.engine.accuracy import Effort
from aoup.solve.engine.elements.method import SpectralElements
from aoup.solve.engine.exponentials import families, method
from aoup.solve.engine.exponentials.basis import LevelBasis
from aoup.solve.engine.exponentials.reduction import reduced
from aoup.solve.engine.exponentials.state import solve_in_basis
from aoup.solve.engine.exponentials.switching import GrazingStates
from aoup.solve.engine.problem import End, Problem

SHAPES = {
    "wall": {},
    "slit": {"far": End.CENTRE, "length": 1.5, "position": 1.5, "direction": -1},
    "floor": {"force": -1.7},
    "slit, lifted": {"far": End.WALL, "length": 3.0, "force": 2.2},
}
DEPTHS = np.r_[0, np.geomspace(1e-3, 1.5, 12)]


def cycle(dim):
    """It runs, rests and reverses in turn, so there is no detailed balance."""
    rates = ((0, 0.6, 0), (0, 0, 15.0), (0.04, 0.2, 0))
    return SwitchingStates(
        dim, (3.0, 0.0, 1.2), (0.0, 2.0, 0.1), (1.1, 0.0, 0.4), (None, None, math.pi), rates
    )


def gaussian(eps, chirality):
    return aoup.Particle.dimensionless(eps, 2, chirality)


def swimmer(eps, tumbling, chirality=0, dim=2):
    return aoup.Swimmer.dimensionless(eps, dim, tumbling, chirality)


def close(value, tolerance=1e-8):
    return pytest.approx(np.asarray(value), rel=tolerance, abs=tolerance)


def values(problem, basis, name):
    state = solve_in_basis(problem, basis)
    rows, at_depths = state.rows_at(name, [DEPTHS] * len(state.sides))
    return at_depths if len(rows) == 1 else basis.comparable(name, rows, at_depths)


def by_both_methods(monkeypatch, make, read):
    assert steady.choose_method(make()._solution.axes[0].problem(make().eps)) is method.Exponentials
    by_exponentials = read(make())
    monkeypatch.setattr(steady, "choose_method", lambda *_, **__: SpectralElements)
    return by_exponentials, read(make())


@pytest.mark.parametrize("shape", SHAPES)
def test_a_reduced_basis_holds_the_distribution_and_its_current(shape):
    particle = Chiral(ConstantSpeed(2, Fraction(1)), Fraction(-3))
    problem = Problem(particle=particle, eps=3.0, **SHAPES[shape])
    whole = LevelBasis(particle, problem.eps, 45)
    small = reduced(problem, whole, tolerance=1e-12)
    assert len(small) < len(whole)
    for name in ("density", "current_across", "distribution", "flow"):
        assert values(problem, small, name) == close(values(problem, whole, name), 1e-9)


@pytest.mark.parametrize(("dim", "shape"), [(3, "slit"), (2, "floor")])
def test_stretched_polynomials_of_the_states_agree_with_their_harmonics(dim, shape):
    particle = cycle(dim)
    problem = Problem(particle=particle, eps=1.5, **SHAPES[shape])
    stretched = GrazingStates(particle, problem.eps, 44, grazing=0.3, stall=0.0, end_crowding=0.0)
    harmonics = LevelBasis(particle, problem.eps, 44)
    for name in ("density", "polarization", "population_0", "population_1"):
        assert values(problem, stretched, name) == close(values(problem, harmonics, name))


def test_a_switching_swimmers_phase_space_in_stretched_polynomials(monkeypatch):
    def state(speed, **turning):
        return aoup.Swimmer(speed=speed, diffusivity=0.7, dim=3, **turning)

    states = [state(9, tumble_rate=1.1), state(0, rotational_diffusivity=2)]
    states.append(state(4, rotational_diffusivity=0.3, tumble_rate=0.4, tumble_angle=math.pi))
    particle = aoup.Switching(states, [[0, 0.6, 0], [0, 0, 1.5], [0.4, 0.2, 0]])
    x, angle = np.array([[0], [0.02], [0.9]]), np.linspace(0, 3, 7)

    def read():
        wall = aoup.Wall(particle)
        return [wall.distribution(x, angle), *wall.phase_current(x, angle)]

    stretched = read()
    monkeypatch.setattr(families, "keeps_grazing", lambda _: False)
    harmonics = read()
    assert not np.array_equal(stretched, harmonics)
    assert np.array(stretched) == close(harmonics, 2e-6)


def test_reversals_in_stretched_polynomials_agree_with_their_harmonics():
    particle = AngledTumbles(3, 1 - Fraction(1, 10**6), math.pi)
    problem = Problem(particle=particle, eps=6.0)
    stretched = families.family_for(problem, 8, families.Purpose.MOMENTS).basis(60)
    harmonics = LevelBasis(particle, problem.eps, 140)
    assert values(problem, stretched, "density") == close(values(problem, harmonics, "density"))


@pytest.mark.slow
@pytest.mark.parametrize(
    "make",
    [
        lambda: aoup.Wall(swimmer(30, 0, 10)),
        lambda: aoup.TwoWalls(gaussian(1.2, -2.5), 1.5),
        pytest.param(lambda: aoup.Wall(swimmer(30, 1, 2)), marks=pytest.mark.thorough),
        pytest.param(lambda: aoup.Wall(gaussian(4, 6), gravity=2), marks=pytest.mark.thorough),
    ],
)
def test_layers_that_oscillate_agree_with_spectral_elements(monkeypatch, make):
    def read(model):
        ((low, high),) = model.domain.extent(reach=20)
        x = np.linspace(low, high, 301)
        return np.array([model.density(x), model.current(x)[1]])

    by_exponentials, by_elements = by_both_methods(monkeypatch, make, read)
    assert by_exponentials == close(by_elements)


@pytest.mark.parametrize(("eps", "weight"), [(1, 1e-3), (1, 12), (30, 100), (0.01, 300)])
def test_far_above_a_floor_the_gaussian_is_shifted(eps, weight):
    floor = aoup.Wall(eps, gravity=weight)
    assert floor.density(1e7) == 0
    assert floor.mean_propulsion([1e7, math.inf]) == close([eps * weight / (2 + 2 * eps**2)] * 2)


@pytest.mark.slow
def test_far_above_a_floor_the_chiral_gaussian_drifts_sideways():
    eps, weight, chirality = 2, 2.5, -0.8
    swimming = eps**2 / (1 + chirality**2)
    upwards = weight * swimming / (1 + swimming) / (2 * eps)
    floor = aoup.Wall(gaussian(eps, chirality), gravity=weight)
    assert np.array(floor.mean_propulsion(1e6)) == close([upwards, chirality * upwards])


@pytest.mark.parametrize(("eps", "weight"), [(3, 2), (1, 50), (30, 70)])
def test_far_above_a_floor_a_tumbler_follows_its_dispersion_relation(eps, weight):
    """Its decay rate k obeys (g - k)(4 + k (g - k)) = u^2 k, and no current flows."""
    roots = np.roots([1, -2 * weight, weight**2 - 4 - 4 * eps**2, 4 * weight])
    rate = min(root for root in roots.real if root > 0)
    floor = aoup.Wall(swimmer(eps, 1), gravity=weight)
    assert floor.mean_propulsion(1e12) == close((weight - rate) / (2 * eps))


@pytest.mark.parametrize("weight", [3.0, -3.0])
def test_a_tall_slit_keeps_the_mean_propulsion_at_a_ceiling_that_nothing_reaches(weight):
    """Near a ceiling it does not depend on the height, once the floor is far."""
    particle = swimmer(2, 0.3)
    up = math.copysign(1, weight)
    tall, short = (aoup.TwoWalls(particle, size, gravity=weight) for size in (2e3, 20))
    below = np.array([0, 0.1, 1, 3])
    assert tall.density(up * 2e3) == 0
    assert tall.mean_propulsion(up * (2e3 - below)) == close(
        short.mean_propulsion(up * (20 - below))
    )
    low = aoup.TwoWalls(particle, 1.5, gravity=weight)
    x = np.linspace(-1.5, 1.5, 9)
    assert low.mean_propulsion(x) == close(low.polarization(x) / low.density(x))
    assert np.array(low.pressures) == close(low.density([-1.5, 1.5]))


@pytest.mark.slow
def test_a_heavy_gaussian_particle_says_where_its_mean_propulsion_ends():
    floor = aoup.Wall(1, gravity=50)
    assert floor.mean_propulsion(0.1) == close(floor.polarization(0.1) / floor.density(0.1))
    with pytest.warns(aoup.AccuracyWarning, match="not resolved"):
        assert math.isnan(floor.mean_propulsion(100))


def test_a_basis_that_cannot_grow_enough_warns(monkeypatch):
    monkeypatch.setattr(families.CirclingFamily, "largest_size", 60)
    monkeypatch.setattr(steady, "is_affordable", lambda _: True)
    with pytest.warns(aoup.AccuracyWarning, match="accurate only"):
        aoup.Wall(gaussian(4, 2)).density(0.3)


def test_an_unknown_scalar_is_refused():
    with pytest.raises(KeyError, match="no scalar"):
        method.Exponentials(Problem(particle=GAUSSIAN, eps=1.0), Effort.PROMISED).scalar("torque")
