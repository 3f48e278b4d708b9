"""Layer 2 for swimmers that tumble by an angle or switch between states: identities and limits.

Each exact result is worked out here from the states' own numbers, in physical units. With R the
matrix that relaxes the direction's first harmonic, V the speeds and p the bulk's shares, swimming
adds 1' V R^-1 V p / dim to the diffusivity.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from .. import Disk, Landscape, Potential, Sphere, Swimmer, Switching, Trap, TwoWalls, Wall
from .calculus import graded_rule
from .declarations import Check, Settings, difference, worst
from .models import DIFFUSIVITY, FRICTION

_TOLERANCE = 1e-7
_THERMAL_ENERGY = FRICTION * DIFFUSIVITY
_SIZE = 1.7
_SOFT_WALL = Potential.harmonic(9 * _THERMAL_ENERGY, 0.6)
_VERY_FAST = 1e6
_OF_FAST_SWITCHING = 1e-5  # its limits are approached like 1 / rate


def _state(
    dim: int, speed: float, turning: float, tumbles: float = 0, angle: float | None = None
) -> Swimmer:
    return Swimmer(speed, DIFFUSIVITY, dim, turning, tumbles, FRICTION, tumble_angle=angle)


def _cycle(dim: int) -> Switching:
    """A swimmer that runs, rests and creeps in turn, and so breaks detailed balance."""
    states = [_state(dim, 3.1, 0.3, 1.1, 2.4), _state(dim, 0, 2.2), _state(dim, 1.2, 0, 0.4)]
    return Switching(states, [[0, 0.6, 0], [0, 0, 1.5], [0.4, 0.2, 0]])


def _broad(dim: int) -> Switching:
    """A chain of 16 states, whose tumble rates span four decades."""
    states = [_state(dim, 1.3, 0.05, tumbles) for tumbles in np.geomspace(0.01, 100, 16)]
    return Switching(states, 0.2 * np.eye(16, k=1) + 0.3 * np.eye(16, k=-1))


_PARTICLES: dict[str, Callable[[], Any]] = {
    "a cycle in 2-D": partial(_cycle, 2),
    "tumbles by 68 degrees in 3-D": partial(_state, 3, 4.2, 0.06, 1.1, 1.19),
    "a cycle in 3-D": partial(_cycle, 3),
    "reversals in 2-D": partial(_state, 2, 6.0, 0.02, 1.7, math.pi),
    "16 states in 2-D": partial(_broad, 2),
}


def _states_and_switching(particle: Any) -> tuple[tuple[Swimmer, ...], np.ndarray]:
    """The states, and the matrix by which their populations change."""
    if isinstance(particle, Swimmer):
        return (particle,), np.zeros((1, 1))
    rates = np.array(particle.rates)
    return particle.states, rates.T - np.diag(rates.sum(axis=1))


def _shares(particle: Any) -> np.ndarray:
    _, switching = _states_and_switching(particle)
    steady = np.linalg.svd(switching).Vh[-1]  # the null vector
    return np.asarray(steady / steady.sum())


def _diffusivity(particle: Any, forgetting: float = 0) -> float:
    """The diffusivity at long times, if a displacement is also undone at the rate `forgetting`."""
    states, switching = _states_and_switching(particle)
    speeds = np.array([state.speed for state in states])
    turning = [
        (state.dim - 1) * state.rotational_diffusivity
        + state.tumble_rate * (1 - math.cos(state.tumble_angle or math.pi / 2))
        for state in states
    ]
    relaxation = np.diag(np.add(turning, forgetting)) - switching
    swimming = speeds @ np.linalg.solve(relaxation, speeds * _shares(particle))
    return float(DIFFUSIVITY + swimming / particle.dim)


def _round(particle: Any, side: Any = "inside", **options: Any) -> Any:
    return (Disk if particle.dim == 2 else Sphere)(particle, _SIZE, side, **options)


def _density_at_a_wall(particle: Any) -> float:
    return difference(Wall(particle).density(0), _diffusivity(particle) / DIFFUSIVITY)


def _pressure_on_a_soft_wall(particle: Any) -> float:
    pressure = Wall(particle, potential=_SOFT_WALL).pressure
    return difference(pressure, FRICTION * _diffusivity(particle))


def _mean_square_in_a_trap(particle: Any) -> float:
    stiffness = 0.8
    rate = stiffness / FRICTION
    trap = Trap(particle, lambda r: stiffness * r**2 / 2, dim=particle.dim)
    return difference(trap.mean_square, particle.dim * _diffusivity(particle, rate) / rate)


def _diffusivity_on_a_slope(particle: Any) -> float:
    slope = Landscape(particle, np.zeros_like, _SIZE, force=0.4)
    return difference(slope.effective_diffusivity, _diffusivity(particle))


def _populations_far_away(particle: Any) -> float:
    """The populations tend to the bulk's shares, and add up to the density everywhere."""
    obstacle = _round(particle, "outside")
    r = _SIZE + np.array([0, 0.1, 2, 1e4])
    populations = np.array(obstacle.populations(r))
    in_the_bulk = difference(populations[:, -1], _shares(particle))
    return max(in_the_bulk, difference(populations.sum(axis=0), obstacle.density(r)))


def _populations_in_all(particle: Any) -> float:
    """No state is favoured anywhere, so a closed region holds each in the bulk's proportion."""
    # The soft wall's force has a kink at its cutoff.
    in_the_wall, wall_weights = graded_rule(_SOFT_WALL.cutoff)
    beyond, other_weights = graded_rule(_SIZE - _SOFT_WALL.cutoff)
    r = _SIZE - np.r_[in_the_wall, _SOFT_WALL.cutoff + beyond]
    weights = np.r_[wall_weights, other_weights]
    volumes = weights * r ** (particle.dim - 1)
    populations = np.array(_round(particle, potential=_SOFT_WALL).populations(r))
    hard = np.array(_round(particle).populations(r)) @ volumes / volumes.sum()
    counts = populations @ volumes
    shares = _shares(particle)
    return max(difference(hard, shares), difference(counts / counts.sum(), shares))


def _one_state(dim: int) -> tuple[Any, Any]:
    swimmer = _state(dim, 2.3, 0.3, 0.7)
    return Switching([swimmer], [[0]]), swimmer


def _equal_states(dim: int) -> tuple[Any, Any]:
    swimmer = _state(dim, 2.3, 0.3, 0.7, 2.0)
    return Switching([swimmer] * 3, _cycle(dim).rates), swimmer


def _very_fast_switching(dim: int) -> tuple[Any, Any]:
    """The swimmer then has the mean speed, and the mean rates of turning."""
    states = [_state(dim, 4.0, 0.2, 0.8), _state(dim, 0.8, 1.4)]
    mean = _state(dim, 0.75 * 4.0 + 0.25 * 0.8, 0.75 * 0.2 + 0.25 * 1.4, 0.75 * 0.8)
    return Switching(states, [[0, _VERY_FAST], [3 * _VERY_FAST, 0]]), mean


def _tiny_tumbles(dim: int) -> tuple[Any, Any]:
    """Many of them are a rotational diffusion."""
    angle, turning = 1e-6, 0.4
    tumbles = 2 * (dim - 1) * turning / angle**2
    return _state(dim, 2.3, 0.1, tumbles, angle), _state(dim, 2.3, 0.1 + turning)


def _tumbles_by_every_angle(dim: int) -> tuple[Any, Any]:
    """Fast switching draws the angle from Gauss's rule, which is uniform for low harmonics."""
    count = 6
    rule = np.polynomial.chebyshev.chebgauss if dim == 2 else np.polynomial.legendre.leggauss
    cosines, weights = rule(count)
    uniform = _state(dim, 0.9, 0.3, 0.7)
    states = [replace(uniform, tumble_angle=math.acos(cosine)) for cosine in cosines]
    return Switching(states, _VERY_FAST * np.tile(weights, (count, 1))), uniform


def _in_a_limit(limit: Callable[[int], tuple[Any, Any]], dim: int) -> float:
    """How far a particle is from the simpler one that it tends to, in a slit and a round region."""
    particle, simpler = limit(dim)
    at = _SIZE * np.array([0, 0.5, 0.9, 1])
    inner = at[:-1]  # At a wall, a layer of unmixed states fades only like 1 / sqrt(rate).
    errors = []
    for shape in (_round, partial(TwoWalls, half_width=_SIZE)):
        model, expected = shape(particle), shape(simpler)
        errors.append(difference(model.density(at), expected.density(at)))
        errors.append(difference(model.polarization(inner), expected.polarization(inner)))
    return max(errors)


_IDENTITIES = (
    ("wall", "the density at the wall", "the diffusivity at long times", _density_at_a_wall),
    ("wall", "a soft wall's pressure", "a hard wall's", _pressure_on_a_soft_wall),
    ("trap", "the mean square", "the equations of the moments", _mean_square_in_a_trap),
    ("landscape", "the diffusivity on a slope", "that of free swimmers", _diffusivity_on_a_slope),
)
_OF_POPULATIONS = (
    ("disk-outside", "the populations", "the density, and the shares", _populations_far_away),
    ("disk-inside", "the populations' integrals", "the shares", _populations_in_all),
)
_LIMITS = (
    ("one state", "that swimmer", _one_state, _TOLERANCE),
    ("equal states", "any one of them", _equal_states, _TOLERANCE),
    ("very fast switching", "the mean swimmer", _very_fast_switching, _OF_FAST_SWITCHING),
    ("tumbles by a tiny angle", "rotational diffusion", _tiny_tumbles, _TOLERANCE),
    ("tumbles by every angle", "uniform tumbles", _tumbles_by_every_angle, _OF_FAST_SWITCHING),
)


def _over_particles(identities: tuple[Any, ...], names: list[str]) -> Iterator[Check]:
    def error_of(identity: Callable[[Any], float], name: str) -> float:
        return identity(_PARTICLES[name]())

    for geometry, what, against, identity in identities:
        measure = partial(worst, names, partial(error_of, identity))
        yield Check(geometry, what, against, ", ".join(names), _TOLERANCE, measure)


def declare(settings: Settings) -> Iterator[Check]:
    names = list(_PARTICLES)[: settings.pick(2, None)]
    yield from _over_particles(_IDENTITIES, names)
    switching = [name for name in names if isinstance(_PARTICLES[name](), Switching)]
    yield from _over_particles(_OF_POPULATIONS, switching)
    dims = settings.pick((2,), (2, 3))
    domain = settings.pick("a disk and a slit", "a disk, a sphere and slits")
    for what, against, limit, tolerance in _LIMITS:
        measure = partial(worst, dims, partial(_in_a_limit, limit))
        yield Check("disk-inside", what, against, domain, tolerance, measure)
