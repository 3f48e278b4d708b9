"""Layer 5: runs that tell a sign, or a particle, from its rival.

Two solvers can agree on the wrong sign of a convention, and a run that cannot tell two particles
apart proves nothing of either. So each run here must accept its model, and must also reject a
rival: the model that the likeliest mistake would have solved.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from .. import (
    Disk,
    Landscape,
    Pair,
    Potential,
    Ramp,
    Sphere,
    Swimmer,
    Switching,
    Trap,
    TwoWalls,
    Wall,
)
from ..support.arrays import Array
from .declarations import Check, Measured, Settings, against
from .models import DIFFUSIVITY, FRICTION, PERSISTENCE_TIME, physical_particle, physical_swimmer
from .simulated import SIGMAS, Walk, deviation, rejection, simulated

_SPRING = Potential.harmonic(4.0, 1.2)
_PERIOD = 4.0


class _Rival(NamedTuple):
    name: str
    of: Callable[[Any], Any]  # makes the rival of a model


class _Case(NamedTuple):
    """A model to simulate. Its times are in persistence times."""

    geometry: str
    words: str
    model: Any
    rivals: tuple[_Rival, ...]
    duration: float
    step: float


# The particles


def _circling(particle: Any, chirality: float) -> Any:
    return replace(particle, angular_velocity=chirality / PERSISTENCE_TIME)


def _tumbling_by(angle: float, eps: float, dim: int, tumbling: float) -> Swimmer:
    """It has the persistence time of the other particles."""
    uniform = physical_swimmer(eps, dim, tumbling)
    rate = uniform.tumble_rate / (1 - math.cos(angle))
    return replace(uniform, tumble_rate=rate, tumble_angle=angle)


def _state(speed: float, dim: int, turning: float, tumbles: float = 0, **more: Any) -> Swimmer:
    return Swimmer(speed, DIFFUSIVITY, dim, turning, tumbles, FRICTION, **more)


def _cycle(dim: int) -> Switching:
    """It runs, rests and reverses in turn, so that there is no detailed balance."""
    running = _state(3.0, dim, turning=0.2)
    resting = _state(0.0, dim, turning=0.9)
    reversing = _state(1.4, dim, turning=0.1, tumbles=0.8, tumble_angle=math.pi)
    return Switching([running, resting, reversing], [[0, 0.6, 0], [0, 0, 1.3], [0.9, 0, 0]])


def _broad_chain() -> Switching:
    """Sixteen states, whose tumble rates span four decades."""
    states = [_state(2.4, 3, 0, tumbles=rate) for rate in np.geomspace(0.05, 500, 16)]
    neighbours = np.eye(16, k=1) + np.eye(16, k=-1)
    return Switching(states, 4 * neighbours)


def _sawtooth(x: Array) -> Array:
    """It rises over three quarters of its period."""
    phase = x / _PERIOD % 1
    return np.asarray(4.5 * np.minimum(phase / 0.75, (1 - phase) / 0.25))


# The rivals


def _with_particle(change: Callable[[Any], Any]) -> Callable[[Any], Any]:
    return lambda model: replace(model, activity=change(model.activity))


def _with_uniform_tumbles(swimmer: Swimmer) -> Swimmer:
    rate = swimmer.tumbling / swimmer.persistence_time
    return replace(swimmer, tumble_rate=rate, tumble_angle=None)


def _averaged(switching: Switching) -> Swimmer:
    """One state, with the same mean square speed and persistence time."""
    turning = 1 / switching.persistence_time / (switching.dim - 1)
    return _state(switching.speed, switching.dim, turning)


def _with_transposed_rates(switching: Switching) -> Switching:
    return Switching(switching.states, np.transpose(switching.rates))


def _as_one_particle(pair: Pair) -> Any:
    """The obstacle that a pair would be, if only one of its particles moved."""
    return (Disk if pair.dim == 2 else Sphere)(pair.activity, pair.diameter, "outside")


_OPPOSITE_CHIRALITY = _Rival(
    "the opposite chirality",
    _with_particle(lambda particle: replace(particle, angular_velocity=-particle.angular_velocity)),
)
_UNIFORM_TUMBLES = _Rival("uniform tumbles", _with_particle(_with_uniform_tumbles))
_AVERAGED = _Rival("the averaged swimmer", _with_particle(_averaged))
_TRANSPOSED = _Rival("transposed rates", _with_particle(_with_transposed_rates))
_FASTER = _Rival(
    "an eps 10% off", _with_particle(lambda particle: replace(particle, speed=1.1 * particle.speed))
)
_GAUSSIAN = _Rival(
    "the Gaussian particle",
    _with_particle(lambda swimmer: physical_particle(swimmer.eps, swimmer.dim)),
)
_OPPOSITE_GRAVITY = _Rival(
    "the opposite gravity", lambda slit: replace(slit, gravity=-slit.gravity)
)
_HEAVIER = _Rival("a weight 20% off", lambda wall: replace(wall, gravity=1.2 * wall.gravity))
_OPPOSITE_FORCE = _Rival("the opposite force", lambda tilted: replace(tilted, force=-tilted.force))
_ONE_PARTICLE = _Rival("a partner that stands still", _as_one_particle)


# The cases


def _cases_of_both_suites() -> Iterator[_Case]:
    gaussian = physical_particle(eps=1.5, dim=2)
    brownian = physical_swimmer(eps=2, dim=2, tumbling=0)

    slit = TwoWalls(_circling(gaussian, 1.3), 2.0)
    yield _Case("two-walls", "chirality 1.3", slit, (_OPPOSITE_CHIRALITY,), 20, 0.008)
    disk = Disk(_circling(brownian, -0.8), 2.0)
    yield _Case("disk-inside", "chirality -0.8", disk, (_OPPOSITE_CHIRALITY,), 10, 0.004)
    # At a flat wall, tumbles by an angle hardly differ from uniform ones.
    disk = Disk(_tumbling_by(math.pi, eps=3, dim=2, tumbling=0.9), 2.0)
    yield _Case("disk-inside", "reversals", disk, (_UNIFORM_TUMBLES,), 20, 0.004)
    slit = TwoWalls(_cycle(dim=2), 2.0)
    yield _Case("two-walls", "a cycle of three states", slit, (_AVERAGED, _TRANSPOSED), 20, 0.008)
    slit = TwoWalls(gaussian, 2.0, gravity=1.2)
    yield _Case("two-walls", "gravity", slit, (_OPPOSITE_GRAVITY,), 20, 0.008)
    trap = Trap(brownian, "x**4/4 - x**2 + x/3")
    yield _Case("trap", "a double well", trap, (_GAUSSIAN,), 20, 0.004)
    tilted = Landscape(brownian, "2*cos(2*pi*x/3)", 3, force=1.5)
    yield _Case("landscape", "a tilt", tilted, (_OPPOSITE_FORCE,), 30, 0.005)
    ratchet = Landscape(gaussian, "3*sin(pi*x/2) + 0.9*sin(pi*x)", _PERIOD)
    yield _Case("landscape", "a ratchet", ratchet, (), 100, 0.005)


def _chiral_cases() -> Iterator[_Case]:
    gaussian = _circling(physical_particle(eps=1.5, dim=2), -0.7)
    tumbler = _circling(physical_swimmer(eps=2, dim=2, tumbling=1), 2.5)
    reverser = _circling(_tumbling_by(2.2, eps=2, dim=2, tumbling=0.6), 0.9)
    rivals = (_OPPOSITE_CHIRALITY,)
    yield _Case("wall", "chirality 2.5", Wall(tumbler), rivals, 100, 0.003)
    soft_wall = Wall(gaussian, potential=_SPRING)
    yield _Case("wall", "chirality -0.7, soft", soft_wall, rivals, 150, 0.005)
    slit = TwoWalls(reverser, 2.0)
    yield _Case("two-walls", "chirality 0.9, angled tumbles", slit, rivals, 50, 0.004)
    yield _Case("two-ramps", "chirality 2.5", Ramp(tumbler, 4.0, 1.5), rivals, 60, 0.004)
    obstacle = Disk(gaussian, 3.0, "outside")
    yield _Case("disk-outside", "chirality -0.7", obstacle, rivals, 400, 0.008)
    yield _Case("pair", "chirality -0.7", Pair(gaussian, 4.0, 2), rivals, 400, 0.008)
    soft_disk = Disk(tumbler, 2.6, potential=_SPRING)
    yield _Case("disk-inside", "chirality 2.5, soft", soft_disk, rivals, 40, 0.002)
    ring = Trap(reverser, "(r - 2)**2", 2)
    yield _Case("trap", "chirality 0.9, a ring", ring, rivals, 40, 0.004)
    floor = Wall(gaussian, gravity=2.5)
    yield _Case("wall", "chirality -0.7, gravity", floor, (*rivals, _HEAVIER), 100, 0.005)


def _cases_of_the_full_suite() -> Iterator[_Case]:
    yield from _chiral_cases()

    sphere = Sphere(_tumbling_by(2.7, eps=3, dim=3, tumbling=0.9), 2.5)
    yield _Case("sphere-inside", "tumbles by 2.7", sphere, (_UNIFORM_TUMBLES,), 60, 0.002)
    soft_sphere = Sphere(_cycle(dim=3), 2.6, potential=_SPRING)
    rivals = _AVERAGED, _TRANSPOSED
    yield _Case("sphere-inside", "a cycle of three states, soft", soft_sphere, rivals, 40, 0.002)
    slit = TwoWalls(_broad_chain(), 3.0)
    yield _Case("two-walls", "16 states over four decades", slit, (_AVERAGED,), 60, 0.004)

    swimmer = physical_swimmer(eps=2, dim=3, tumbling=0.4)
    soft_floor = Wall(swimmer, potential=_SPRING, gravity=3.0)
    yield _Case("wall", "gravity, soft", soft_floor, (_HEAVIER,), 100, 0.004)
    soft_slit = TwoWalls(_cycle(dim=2), 2.6, potential=_SPRING, gravity=-1.1)
    yield _Case("two-walls", "gravity, switching, soft", soft_slit, (_OPPOSITE_GRAVITY,), 50, 0.004)

    gaussian = physical_particle(eps=1.5, dim=3)
    yield _Case("trap", "r^4 in space", Trap(gaussian, "r**4/8", 3), (_FASTER,), 100, 0.003)
    cylinder = Trap(_tumbling_by(2.7, eps=3, dim=3, tumbling=0.9), "r**2", 2)
    yield _Case("trap", "tumbles by 2.7, a cylinder", cylinder, (_UNIFORM_TUMBLES,), 60, 0.003)
    sawtooth = Landscape(physical_swimmer(eps=2, dim=2, tumbling=0), _sawtooth, _PERIOD)
    yield _Case("landscape", "a sawtooth", sawtooth, (), 150, 0.001)

    yield _Case("pair", "hard spheres", Pair(gaussian, 6.0, 3), (_ONE_PARTICLE,), 1000, 0.01)
    soft_disks = Pair(physical_particle(eps=1, dim=2), 0, 2, Potential.harmonic(1.5, 3.0))
    yield _Case("pair", "soft disks", soft_disks, (), 500, 0.01)


# The measures


def _rejection_of(run: Walk, rival: _Rival) -> Measured:
    return rejection(deviation(run, rival.of(run.model)))


def _scalar_deviation(run: Walk, name: str, sign: float = 1) -> Measured:
    """Of a number that both the run and the model give."""
    value = getattr(simulated(run), name)
    error = getattr(simulated(run), f"{name}_error")
    expected = sign * run.model.scalar(name)
    where = f"{value:.4f} +- {error:.4f}, against {expected:.4f}"
    return Measured(abs(value - expected) / error, where)


def _rejection_of_the_opposite_current(run: Walk) -> Measured:
    return rejection(_scalar_deviation(run, "net_current", sign=-1))


def _current_deviation(run: Walk) -> Measured:
    """Of the worst bin's current along the wall, from the model's by a plain sum over the bin."""
    simulation = simulated(run)
    (edges,) = simulation.edges
    nodes, weights = np.polynomial.legendre.leggauss(40)
    at = edges[:-1, None] + np.diff(edges)[:, None] * (nodes + 1) / 2  # [bin, node]
    volume = weights * run.model.domain.measure(at)
    mean_density = (run.model.density(at) * volume).sum() / volume.sum()
    _, across = run.model.current(at)
    expected = np.average(across, axis=1, weights=volume) / mean_density
    # A bin that few walkers visit has no reliable error.
    is_sampled = simulation.density > 10 * simulation.density_error
    errors = simulation.current_across_error[is_sampled]
    sigmas = np.abs(simulation.current_across - expected)[is_sampled] / errors
    strongest = np.abs(expected[is_sampled] / errors).max()
    return Measured(float(sigmas.max()), f"the strongest current is {strongest:.0f} errors")


def _checks_of(case: _Case, seed: int) -> Iterator[Check]:
    run = Walk(case.model, case.duration, case.step, seed)
    geometry = case.geometry
    domain = f"{case.model.propulsion.noun}, {case.words}, step {case.step:g} tau, seed {seed}"
    agreeing = against("simulated particles", tolerance=SIGMAS)
    rejecting = against("the same particles", tolerance=1.0)

    what = "the bins' averages, in standard deviations"
    yield agreeing(geometry, what, domain, partial(deviation, run, case.model))
    for rival in case.rivals:
        what = f"{SIGMAS:g} over the deviation of {rival.name}"
        yield rejecting(geometry, what, domain, partial(_rejection_of, run, rival))
    if case.model.activity.angular_velocity:
        what = "current along the wall, in the worst bin's standard deviations"
        of_many_bins = against("simulated particles", tolerance=SIGMAS + 0.5)
        yield of_many_bins(geometry, what, domain, partial(_current_deviation, run))
    if isinstance(case.model, Landscape):
        for name in case.model.scalars:
            what = f"{name}, in standard deviations"
            yield agreeing(geometry, what, domain, partial(_scalar_deviation, run, name))
        what = f"{SIGMAS:g} over the deviation of the opposite current"
        yield rejecting(geometry, what, domain, partial(_rejection_of_the_opposite_current, run))


def declare(settings: Settings) -> Iterator[Check]:
    longer = settings.pick(1, 4)
    cases = [case._replace(duration=longer * case.duration) for case in _cases_of_both_suites()]
    if not settings.quick:
        cases += _cases_of_the_full_suite()
    for case in cases:
        yield from _checks_of(case, settings.seed)
