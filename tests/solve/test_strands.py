"""Wide levels on spectral elements: strands, rings, and the waves of circling swimmers."""

import math
import warnings
from fractions import Fraction

import numpy as np
import pytest

import aoup
from aoup.physics.propulsion import GAUSSIAN, Chiral, SwitchingStates
from aoup.physics.propulsion.rings import GaussianRings
from aoup.solve.engine.elements import linear
from aoup.solve.engine.elements.condensation import Condensation
from aoup.solve.engine.elements.grading import first_zones
from aoup.solve.engine.elements.iteration import Iteration
from aoup.solve.engine.elements.mesh import Mesh
from aoup.solve.engine.elements.state import solve_on_mesh
from aoup.solve.engine.elements.weak_form import System
from aoup.solve.engine.problem import End, Problem

SOFT = aoup.Potential.harmonic(20, 1)
INSIDE = {"dimension": 2, "position": 2.0, "length": 2.0, "far": End.CENTRE, "direction": -1}
SHAPES = {
    "inside": INSIDE,
    "outside": {"dimension": 2, "position": 0.7},
    "floor": {"force": -1.5},
    "slope": {"near": End.PERIODIC, "far": End.PERIODIC, "length": 2.0, "force": 0.8},
}
RUNNING = aoup.Swimmer(4.0, 0.5, 2, rotational_diffusivity=0.2, tumble_rate=0.6, tumble_angle=2.0)
CREEPING = aoup.Swimmer(0.7, 0.5, 2, rotational_diffusivity=1.5)


def five_states():
    rates = np.roll(np.diag([0.01, 100, 1, 30, 0.3]), 1, axis=1)
    speeds, turning = (3.0, 0.0, 1.0, 2.0, 0.5), (0.1, 2.0, 0.0, 0.3, 1.0)
    return SwitchingStates(2, speeds, turning, (0.4,) * 5, (None,) * 5, tuple(map(tuple, rates)))


def solved(problem, degree, top):
    return solve_on_mesh(problem, Mesh(problem, first_zones(problem, 1e-8).zones, degree), top)


@pytest.mark.parametrize("shape", SHAPES)
def test_iterating_over_strands_agrees_with_eliminating_them_together(shape, monkeypatch):
    problem = Problem(particle=five_states(), eps=4.0, **SHAPES[shape])
    together = solved(problem, degree=5, top=6)
    monkeypatch.setattr(linear, "_MOST_OPERATIONS", 0)
    iterated = solved(problem, degree=5, top=6)
    assert not np.array_equal(iterated.values, together.values)
    assert iterated.values == pytest.approx(together.values, abs=1e-9)


@pytest.mark.parametrize(("dim", "chirality"), [(2, 0), (3, 0), (2, -1.5)])
def test_rings_agree_with_hermites_polynomials(dim, chirality):
    hermite = Chiral(GAUSSIAN, Fraction(chirality)) if chirality else GAUSSIAN
    shape = INSIDE | {"dimension": dim}
    expected = solved(Problem(particle=hermite, eps=1.2, **shape), degree=6, top=20)
    rings = solved(Problem(particle=GaussianRings(dim, chirality), eps=1.2, **shape), 6, 12)
    for name in ["density", "polarization"] + ["current_across"] * bool(chirality):
        assert rings.rows(name)[1] == pytest.approx(expected.rows(name)[1], abs=1e-7)


def test_the_phase_space_of_a_switching_swimmer_sums_over_its_states():
    disk = aoup.Disk(aoup.Switching([RUNNING, CREEPING], [[0, 0.7], [2.2, 0]]), 3.0)
    angles = (np.arange(64) + 0.5) * math.pi / 64
    assert 2 * math.pi * disk.distribution(2.8, angles).mean() == pytest.approx(disk.density(2.8))
    flow, _ = disk.phase_current(2.8, angles)
    assert abs(flow.mean()) < 1e-7 * np.abs(flow).max()
    twins = aoup.Disk(aoup.Switching([RUNNING, RUNNING], [[0, 0.7], [2.2, 0]]), 3.0)
    expected = aoup.Disk(RUNNING, 3.0).phase_current(2.8, angles)
    assert np.array(twins.phase_current(2.8, angles)) == pytest.approx(np.array(expected), abs=1e-6)


def test_states_that_all_rest_are_passive():
    resting = [aoup.Swimmer(0, 1, 2, rotational_diffusivity=rate) for rate in (1, 2)]
    disk = aoup.Disk(aoup.Switching(resting, [[0, 1], [3, 0]]), 2.0)
    assert disk.populations(1.9) == pytest.approx((0.75, 0.25), abs=1e-14)


def test_very_fast_switching_has_its_thin_layer_resolved():
    disk = aoup.Disk(aoup.Switching([RUNNING, CREEPING], [[0, 1e7], [3e7, 0]]), 2.0)
    slower = aoup.Disk(aoup.Switching([RUNNING, CREEPING], [[0, 1e6], [3e6, 0]]), 2.0)
    assert disk.density([1, 2]) == pytest.approx(slower.density([1, 2]), rel=1e-5)


def test_a_rare_fast_state_is_followed_far_into_a_soft_wall():
    states = [aoup.Swimmer(30, 1, 2, 0.5), aoup.Swimmer(0, 1, 2, 5)]
    rare = aoup.Switching(states, [[0, 1e-2], [1e-5, 0]])
    wall = aoup.Wall(rare, potential=aoup.Potential.harmonic(0.01, 3000))
    assert wall.pressure == pytest.approx(1 + rare.eps**2, rel=1e-7)


def test_a_small_sphere_that_swimmers_leave_empty_does_not_warn():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert aoup.Sphere(aoup.Swimmer.dimensionless(30, 3), 4.0).density(0) < 1e-9


def test_reversing_swimmers_that_gather_at_the_centre_are_resolved():
    reversing = aoup.Swimmer.dimensionless(30, 3, tumbling=0.999, tumble_angle=math.pi)
    centre, between = aoup.Sphere(reversing, 8.0).density([0, 7])
    assert centre > 50 * between


@pytest.mark.parametrize(
    ("make", "eps", "chirality"),
    [
        (lambda eps, chi: aoup.Swimmer.dimensionless(eps, 2, 0, chi), 30, -10),
        (lambda eps, chi: aoup.Swimmer.dimensionless(eps, 2, 1, chi), 4, 2),
        pytest.param(
            lambda eps, chi: aoup.Particle.dimensionless(eps, 2, chi), 3, 2, marks=pytest.mark.slow
        ),
        pytest.param(
            lambda eps, chi: aoup.Swimmer.dimensionless(eps, 2, 1, chi),
            30,
            0.6,
            marks=pytest.mark.thorough,
        ),
    ],
)
def test_a_soft_wall_has_the_exact_pressure_and_edge_current(make, eps, chirality):
    wall = aoup.Wall(make(eps, chirality), potential=SOFT)
    swimming = eps**2 / (1 + chirality**2)
    assert wall.pressure == pytest.approx(1 + swimming, rel=1e-8)
    assert wall.edge_current == pytest.approx(-chirality * swimming, rel=1e-8)


def test_a_wide_soft_slit_has_the_edge_current_of_one_wall():
    swimmer = aoup.Swimmer.dimensionless(2, 2, chirality=1.5)
    slit = aoup.TwoWalls(swimmer, 80, potential=SOFT)
    assert slit.edge_current / slit.density(0) == pytest.approx(-1.5 * 4 / 3.25, rel=1e-8)


def test_iterating_round_a_ring_agrees_with_eliminating():
    problem = Problem(particle=Chiral(GAUSSIAN, Fraction(3, 2)), eps=1.0, **SHAPES["slope"])
    mesh = Mesh(problem, first_zones(problem, 1e-8).zones, 5)
    system = System(problem, problem.particle.matrices(5, 1), mesh, np.sin(np.pi * mesh.depth), 0)
    iterated = Iteration(system, None).solve(system.right_side, 1e-12)
    assert iterated == pytest.approx(Condensation(system).solve(system.right_side, 0), abs=1e-10)


def test_a_distribution_with_too_many_modes_is_refused():
    wall = aoup.Wall(aoup.Particle.dimensionless(9, 2, chirality=1.5), potential=SOFT)
    with pytest.raises(ValueError, match="need eps <= 5"):
        wall.distribution(1, 0, 0)
