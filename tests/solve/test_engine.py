"""The engine solves new particles, forces and ends from their descriptions alone.

The reference values come from independent solvers: collocation, Fourier modes or exponentials, each
at two resolutions. The exact results follow from the moments of the equation.
"""

import math
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache
from typing import NamedTuple

import numpy as np
import pytest
from scipy.integrate import quad

from aoup.codegen.assembly import Assembly, Factor
from aoup.kernels import tabulated
from aoup.physics.fields import ONE
from aoup.physics.mode_matrices import ModeMatrices
from aoup.physics.modes import Mode
from aoup.physics.propulsion import GAUSSIAN, ConstantSpeed, OnAxis
from aoup.solve.engine.accuracy import Effort
from aoup.solve.engine.elements.method import SpectralElements
from aoup.solve.engine.exponentials.method import Exponentials
from aoup.solve.engine.problem import End, Problem
from aoup.solve.engine.steady import SteadyProfiles, choose_method
from aoup.solve.engine.survey import EnergySurvey

BROWNIAN = ConstantSpeed(2, Fraction(0))
TUMBLING = ConstantSpeed(2, Fraction(1))


@dataclass(frozen=True)
class Circling(OnAxis):
    """A particle that turns at a steady rate. Its modes go like exp(i m angle): rates are complex.

    The Gaussian particle has two circular quanta (a, b), with m = a - b. A swimmer has one or none.
    """

    straight: OnAxis
    chirality: float

    @cache  # noqa: B019
    def matrices(self, top, dimension):
        quanta = [(level - b, b) for level in range(top + 1) for b in range(level + 1)]
        if self.straight != GAUSSIAN:
            quanta = [(a, b) for a, b in quanta if a * b == 0]
        index = {mode: place for place, mode in enumerate(quanta)}
        modes, two_eta, rates = [], {}, {}
        for (a, b), row in index.items():
            modes.append(Mode(a + b, abs(a - b) if dimension > 1 else (a + b) % 2))
            rates[row, row] = float(self.straight.rate(a + b)) + 2j * self.chirality * (a - b)
            for lower, count in (((a - 1, b), a), ((a, b - 1), b)):
                if count:
                    weight = math.sqrt(count) if self.straight == GAUSSIAN else 1
                    two_eta[row, index[lower]] = two_eta[index[lower], row] = weight
        return ModeMatrices.of(modes, two_eta, rates, dimension)

    def field_rows(self, name, coefficients, **_):
        density, _, polarization = coefficients("value")[:3]
        row = {"density": density, "polarization": polarization, "sideways": -1j * polarization}
        return [(0, 0)], row[name][None]

    def levels(self, eps, digits):
        return self.straight.levels(eps, digits)

    def slowest_decay(self, eps):
        return self.straight.slowest_decay(eps)


class ThreeStates(OnAxis):
    """A swimmer in the plane that runs, rests and creeps in a cycle: Gamma is unsymmetric."""

    diffusivity = 0.7
    speeds = np.array([3.0, 0.0, 1.2])
    switching = np.array([[0, 0.6, 0], [0, 0, 1.5], [0.4, 0.2, 0]])

    def __init__(self):
        self.shares = np.linalg.svd(self.relaxation(0))[2][-1]
        self.shares /= self.shares.sum()
        pushed = self.speeds * self.shares
        swim_diffusivity = self.speeds @ np.linalg.solve(self.relaxation(1), pushed) / 2
        self.eps = math.sqrt(swim_diffusivity / self.diffusivity)
        self.time = 4 * swim_diffusivity / (self.speeds @ pushed)  # twice the persistence time
        self.length = math.sqrt(self.diffusivity * self.time)
        # A level's first mode is the sum over the states, and the others move particles about.
        self.basis = np.c_[self.shares, [-1, 1, 0], [-1, 0, 1]]

    def relaxation(self, level):
        turning = np.array([0.3, 2.0, 0.1]) * level**2
        tumbling = np.array([1.1 * (1 - math.cos(2.4 * level)), 0, 0])
        return np.diag(turning + tumbling + self.switching.sum(axis=1)) - self.switching.T

    def matrices(self, top, dimension):
        harmonics = BROWNIAN.matrices(top, dimension)
        to_modes = np.linalg.inv(self.basis)
        speeds = to_modes @ np.diag(self.speeds * self.time / self.length) @ self.basis
        two_eta = np.kron(harmonics.along.dense() / 2, speeds) / self.eps
        rates = np.zeros_like(two_eta)
        for level in range(top + 1):
            block = slice(3 * level, 3 * level + 3)
            rates[block, block] = to_modes @ self.relaxation(level) @ self.basis * self.time
        rates[0] = rates[:, 0] = 0  # but for rounding
        labels = zip(harmonics.level, harmonics.ell, strict=True)
        modes = [Mode(level, ell) for level, ell in labels for _ in self.speeds]
        return ModeMatrices.of(modes, entries(two_eta), entries(rates), dimension)

    def field_rows(self, name, coefficients, **_):
        populations = self.basis @ coefficients("value")[:3]
        row = populations.sum(axis=0) if name == "density" else populations[int(name)]
        return [(0, 0)], row[None]

    def levels(self, eps, digits):
        return 2 * digits


def entries(matrix):
    return {(row, column): matrix[row, column] for row, column in np.argwhere(matrix)}


class Bounds(NamedTuple):
    origin: float = 0.0
    direction: float = 1.0
    lowest: float = -math.inf
    highest: float = math.inf
    mirrored: bool = False


def profile(profiles, name):
    """A quantity as a compiled function of the depth."""
    result = profiles.tabulated(name)
    assert result.defect < 1e-7
    factor = Factor(0, name, result.labels, odd=False, tangential=False, unit=ONE)
    assembly = Assembly(1, 0, 1, [factor], [(0,)], False, [GAUSSIAN.polynomials(1, 1)])
    return tabulated.ufunc(name, assembly, [Bounds()], [result.table])


def integral(function, length):
    cuts = np.r_[0, np.geomspace(1e-4, 1, 24) * length / 2]
    cuts = np.r_[cuts, length - cuts[-2::-1]]
    nodes, weights = np.polynomial.legendre.leggauss(30)
    halves = np.diff(cuts)[:, None] / 2
    return float(np.sum(function(cuts[:-1, None] + halves * (1 + nodes)) * halves * weights))


def close(value):
    return pytest.approx(value, rel=1e-8, abs=1e-8)


def slit(length):
    return {"far": End.WALL, "length": length}


def inside(radius, dimension=2):
    return outside(radius, dimension) | {"far": End.CENTRE, "length": radius, "direction": -1}


def outside(radius, dimension=2):
    return {"dimension": dimension, "position": radius}


def surveyed(problem, energy):
    """The problem with an energy, given as a function of the depth, over its whole length."""
    survey = EnergySurvey(
        energy,
        problem.length,
        centre=problem.length,
        dimension=problem.dimension,
        facing=False,
        eps=problem.eps,
        push=2 * problem.eps * problem.particle.marginal(1.0).reach,
        length=1.0,
        note_on_units="",
    )
    return replace(problem, potential=survey)


def methods(problem):
    """Every method that can solve it."""
    return [
        method(problem, Effort.PROMISED) for method in {choose_method(problem), SpectralElements}
    ]


def test_one_function_chooses_the_method():
    wall = Problem(particle=GAUSSIAN, eps=2.0)
    ramp = replace(wall, near=End.RAMP, ramp_force=3.0)
    for problem in (wall, ramp, replace(wall, force=-2.0), replace(wall, force=2.0, **slit(3.0))):
        assert choose_method(problem) is Exponentials
    ring = replace(wall, near=End.PERIODIC, far=End.PERIODIC, length=2.0)
    for problem in (ring, replace(wall, **inside(3.0)), replace(ramp, eps=0.01)):
        assert choose_method(problem) is SpectralElements
    assert choose_method(ramp, for_mean_propulsion=True) is SpectralElements


@pytest.mark.parametrize("straight", [BROWNIAN, TUMBLING, GAUSSIAN])
@pytest.mark.parametrize("chirality", [0.7, -2.0])
def test_a_circling_particle_has_the_exact_pressure_and_edge_current(straight, chirality):
    eps = 0.6 if straight == GAUSSIAN else 3.0
    free_diffusivity = 1 + eps**2 / (1 + chirality**2)
    for profiles in methods(Problem(particle=Circling(straight, chirality), eps=eps)):
        assert profiles.scalar("pressure").value == close(free_diffusivity)
        edge_current = 2 * eps * integral(profile(profiles, "sideways"), 400)
        assert edge_current == close(-chirality * (free_diffusivity - 1))


@pytest.mark.parametrize(
    ("particle", "eps", "shape", "name", "depth", "value"),
    [
        (Circling(BROWNIAN, 2.0), 10.0, {}, "density", 3.0, 0.8044406808088473),
        (Circling(TUMBLING, 0.6), 30.0, {}, "sideways", 1.5, -18.454466881524727 / 60),
        (Circling(BROWNIAN, 1.5), 8.0, inside(5.0), "density", 5.0, 0.42684025427993844),
        (Circling(TUMBLING, -0.5), 3.0, outside(1.5), "sideways", 0.2, 0.06795974150253022),
        (Circling(GAUSSIAN, 0.8), 1.5, inside(2.0), "sideways", 0.4, 0.5770844040704518 / 3),
        (Circling(BROWNIAN, 0.8), 4.0, {"force": -2.5}, "sideways", 0.3, -0.7222997669059836 / 8),
        (GAUSSIAN, 2.0, {"force": -1.5}, "density", 2.0, 0.11363537066246575),
        (GAUSSIAN, 20.0, {"force": -12.0}, "density", 0.05, 2.0484730795433226),
        (BROWNIAN, 30.0, {"force": -25.0}, "polarization", 0.02, -4.07224929003067),
        (GAUSSIAN, 5.0, slit(4.0) | {"force": -3.0}, "density", 4.0, 3.2983180746176037),
    ],
)
def test_chirality_and_gravity_meet_their_references(particle, eps, shape, name, depth, value):
    profiles = SteadyProfiles(Problem(particle=particle, eps=eps, **shape))
    assert profile(profiles, name)(depth) == close(value)


@pytest.mark.parametrize("particle", [GAUSSIAN, BROWNIAN, Circling(BROWNIAN, 0.8)])
@pytest.mark.parametrize(("eps", "weight"), [(0.0, 0.3), (0.4, 6.0), (3.0, 0.02), (2.5, 1.7)])
def test_the_walls_carry_the_weight_by_either_method(particle, eps, weight):
    floor = Problem(particle=particle, eps=eps, force=-weight)
    for profiles in methods(floor):
        assert profiles.scalar("pressure").value == close(weight)
    depths = np.linspace(0, 3, 13)
    densities = []
    for profiles in methods(replace(floor, **slit(3.0))):
        density = profile(profiles, "density")
        assert density(0) - density(3) == close(3 * weight)
        assert integral(density, 3) == close(3)
        densities.append(density(depths))
    assert densities[0] == close(densities[1])


@pytest.mark.parametrize("particle", [GAUSSIAN, Circling(BROWNIAN, 0.8)])
@pytest.mark.parametrize("length", [0.01, 3.0, 1e4])
def test_a_whole_slit_is_its_two_halves(particle, length):
    half = Problem(particle=particle, eps=2.0, far=End.CENTRE, length=length / 2)
    whole = replace(half, **slit(length))
    depths = np.r_[0, np.geomspace(1e-4, 0.5, 20)] * length
    for name, sign in (("density", 1), ("polarization", -1)):
        expected = profile(SteadyProfiles(half), name)(depths)
        for profiles in methods(whole):
            assert profile(profiles, name)(depths) == close(expected)
            assert profile(profiles, name)(length - depths) == close(sign * expected)


@pytest.mark.parametrize(
    ("shape", "depth", "populations"),
    [
        ("wall", 0.165, [0.9052476575100371, 0.37124555979234264, 1.1309265518335008]),
        ("slit", 0.105, [0.595268432270369, 0.2238412472737155, 0.680213381317278]),
        ("disk", 0.15, [0.4803371478080943, 0.21090029561778847, 0.6072601841125471]),
        ("obstacle", 0.105, [0.6228551455246091, 0.2557632768597722, 0.7380114082637421]),
    ],
)
def test_a_switching_swimmer_meets_its_references(shape, depth, populations):
    particle = ThreeStates()
    size = 1.5 / particle.length
    shapes = {"wall": {}, "slit": inside(size, 1), "disk": inside(size), "obstacle": outside(size)}
    for profiles in methods(Problem(particle=particle, eps=particle.eps, **shapes[shape])):
        values = [profile(profiles, state)(depth / particle.length) for state in "012"]
        assert values == pytest.approx(populations, abs=2e-7)


def test_a_switching_swimmer_presses_on_a_soft_wall_as_on_a_hard_one():
    particle = ThreeStates()
    survey = EnergySurvey(
        lambda depth: 20 * (1 - depth) ** 2,
        1.0,
        centre=math.inf,
        dimension=1,
        facing=False,
        eps=particle.eps,
        push=10.0,
        length=1.0,
        note_on_units="",
    )
    profiles = SteadyProfiles(Problem(particle=particle, eps=particle.eps, potential=survey))
    assert profiles.scalar("pressure").value == close(1 + particle.eps**2)


def test_a_lopsided_double_well_meets_its_reference():
    def energy(depth):
        x = depth - 2.5
        return 2 * (x**2 - 1) ** 2 + x / 2

    trap = surveyed(Problem(particle=GAUSSIAN, eps=0.3, **slit(5.0)), energy)
    assert profile(SteadyProfiles(trap), "density")(2.5 + 0.8) / 5 == close(0.3362136278350462)


def test_a_round_trap_has_the_exact_mean_square():
    stiffness, eps, radius = 5.0, 6.0, 7.0
    disk = Problem(particle=BROWNIAN, eps=eps, **inside(radius))
    trap = surveyed(disk, lambda depth: stiffness * (radius - depth) ** 2 / 2)
    density = profile(SteadyProfiles(trap), "density")
    mean_square = integral(lambda r: density(radius - r) * r**3, radius) / (radius**2 / 2)
    assert mean_square == close(2 * (1 + 2 * eps**2 / (stiffness + 2)) / stiffness)


def ratchet(x):
    return 2 * np.sin(2 * np.pi * x / 3) + np.sin(4 * np.pi * x / 3) / 2


def ring(particle, eps, period, force=0.0):
    ends = {"near": End.PERIODIC, "far": End.PERIODIC}
    return Problem(particle=particle, eps=eps, length=period, force=force, **ends)


@pytest.mark.parametrize(
    ("problem", "energy", "net_current"),
    [
        (ring(GAUSSIAN, 2.0, 3.0), ratchet, -0.09176166207205777),
        (ring(BROWNIAN, 3.0, 3.0), ratchet, -0.20669442554148662),
        (ring(GAUSSIAN, 0.3, 2.0, 7.5), lambda x: 3 * np.cos(np.pi * x), 3.0216280033566747),
    ],
)
def test_a_landscape_carries_a_current(problem, energy, net_current):
    profiles = SteadyProfiles(surveyed(problem, energy))
    assert profiles.scalar("net_current").value == close(net_current)
    assert profile(profiles, "current")([0.3, 1.9]) == close([net_current] * 2)
    assert integral(profile(profiles, "density"), problem.length) == close(problem.length)


def test_passive_particles_in_a_tilted_landscape_drift_as_stratonovich_found():
    force, period = -1.3, 3.0

    def tilted(x):
        return ratchet(x) - force * x

    def climb(x):
        return quad(lambda y: math.exp(tilted(x) - tilted(x - y)), 0, period)[0]

    expected = -math.expm1(-force * period) * period / quad(climb, 0, period)[0]
    profiles = SteadyProfiles(surveyed(ring(GAUSSIAN, 0.0, period, force), ratchet))
    assert profiles.scalar("net_current").value == close(expected)


def test_a_ring_without_a_landscape_drifts_with_its_force():
    profiles = SteadyProfiles(ring(BROWNIAN, 2.0, 5.0, force=-0.7))
    assert profiles.scalar("net_current").value == close(-0.7)
    assert profile(profiles, "density")([0.0, 2.2, 5.0]) == close([1, 1, 1])


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"force": 1.0}, "drives the particles away"),
        ({"near": End.PERIODIC}, "both ends must be periodic"),
        ({"length": 2.0}, "infinite only if"),
        ({"far": End.WALL}, "infinite only if"),
        ({"near": End.SINK}, "outside of a sphere"),
        ({"near": End.RAMP}, "positive ramp_force"),
        ({"near": End.RAMP, "ramp_force": 2.0, "force": -1.0}, "free of force"),
        ({"far": End.SINK, "length": 2.0}, "must be the near end"),
        (slit(2.0) | outside(3.0), "a curved wall"),
    ],
)
def test_a_problem_that_cannot_be_solved_is_refused(changes, cause):
    with pytest.raises(ValueError, match=cause):
        Problem(particle=GAUSSIAN, eps=1.0, **changes)


@pytest.mark.parametrize(
    ("two_eta", "relaxation", "cause"),
    [
        ({(0, 2): 1.0}, {}, "neighbouring levels"),
        ({}, {(1, 2): 1.0}, "one level"),
        ({}, {(0, 0): 1.0}, "conserve the density"),
    ],
)
def test_matrices_that_a_solver_would_misread_are_refused(two_eta, relaxation, cause):
    with pytest.raises(ValueError, match=cause):
        ModeMatrices.of([Mode(0, 0), Mode(1, 1), Mode(2, 0)], two_eta, relaxation, 1)
