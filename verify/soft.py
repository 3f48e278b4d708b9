"""Layer 2 for soft walls: what holds for any potential, and the limits that are known exactly."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from .. import Disk, Particle, Potential, Sphere, Swimmer, TwoWalls, Wall
from . import soft_sweep
from .calculus import direction_rule, gaussian_rule, gradient
from .declarations import Check, Settings, against, difference, worst

_TOLERANCE = 1e-7
_D, _FRICTION, _TAU = 0.6, 2.5, 1.7
_KT = _D * _FRICTION
_POTENTIALS = (
    Potential.wca(2.2, 0.8),
    Potential.lj93(3.1, 0.7, 1.9),
    Potential.harmonic(1.3, 2.1),  # weak enough to let particles reach the hard wall
    Potential(lambda d: 4 * np.exp(-3 * (d - 1) ** 2), 2.4),  # a barrier, with fluid behind it
)


def _particles(eps: float, dim: int) -> list[Any]:
    """Each kind, in physical units in which nothing is 1."""
    speed = eps * math.sqrt(dim * _D / _TAU)
    swimmers = [
        Swimmer(speed, _D, dim, (1 - t) / (dim - 1) / _TAU, t / _TAU, _FRICTION) for t in (0, 1)
    ]
    return [Particle(speed, _TAU, _D, dim, _FRICTION), *swimmers]


def _equation_of_state(eps: float, potential: Potential) -> float:
    pressures = [Wall(each, potential=potential).pressure for each in _particles(eps, 2)]
    return difference(pressures, _KT * (1 + eps**2))


def _boltzmann(kind: Any, potential: Potential) -> float:
    """Without activity. The slit is so narrow that both walls act everywhere near its middle."""
    size = potential.cutoff * (0.9 if kind is TwoWalls else 1.6)
    model = kind(_particles(0, 3)[0], size, potential=potential)
    r = np.linspace(0, size, 200, endpoint=False)
    weight = np.exp(-(potential(size - r) + potential(size + r)) / _KT)
    return difference(model.density(r) / model.density(0), weight / weight[0])


def _trap(kind: Any, dimension: int, eps: float) -> float:
    """In a harmonic trap the position is Gaussian, and the mean propulsion is linear in it."""
    stiffness, particle = 1.9, _particles(eps, 3)[0]
    swim = _KT * eps**2 / (1 + stiffness * _TAU / _FRICTION)  # <x propulsion>
    variance = (_KT + swim) / stiffness
    size = 10 * math.sqrt(variance)
    model = kind(particle, size, potential=Potential.harmonic(stiffness / 2, size))
    r, volume = (
        np.linspace(0, size, 100),
        (2, math.pi, 4 * math.pi / 3)[dimension - 1] * size**dimension,
    )
    density = (
        volume * np.exp(-(r**2) / (2 * variance)) / (2 * math.pi * variance) ** (dimension / 2)
    )
    return max(
        difference((got - expected) / np.maximum(1, expected), 0, 1)
        for got, expected in (
            (model.density(r), density),
            (model.polarization(r), density * r * swim / variance),
        )
    )


def _stiff_limit(particle: Any) -> float:
    """A stiff spring is a hard wall that stands back by the integral of its Boltzmann factor."""
    stiffness, cutoff, half_width = 3e9, 0.4, 2.3
    soft = TwoWalls(particle, half_width + cutoff, potential=Potential.harmonic(stiffness, cutoff))
    wider = half_width + math.sqrt(math.pi * _KT / stiffness) / 2
    hard, x = TwoWalls(particle, wider), np.linspace(0, 0.99 * half_width, 30)
    return difference(soft.density(x) * wider / (half_width + cutoff), hard.density(x))


def _currents(model: Any, r: np.ndarray) -> float:
    """The moments from the distribution, and the current from its slope and the potential's."""
    particle, dimension = model.activity, model.domain.dimension
    if isinstance(particle, Swimmer):
        angle, weights = direction_rule(particle.dim)
        at, push = [angle], particle.friction * particle.speed * np.cos(angle)
    else:
        eta, weights = gaussian_rule(dimension)
        at, weights = (
            [part * particle.propulsion for part in eta],
            weights * particle.propulsion**dimension,
        )
        push = at[0]
    rho = model.distribution(r[:, None], *at)
    # A tenth of the usual step, since the potential is steep.
    slope = 10 * gradient(lambda x: model.distribution(x[0][:, None] / 10, *at), 10 * r[None])[0]
    force = (
        -10 * gradient(lambda x: model.potential(model.domain.distance(x[0] / 10)), 10 * r[None])[0]
    )
    flow = (push + force[:, None]) / particle.friction * rho - particle.diffusivity * slope
    return max(
        difference(
            [model.density(r), model.polarization(r)], [rho @ weights, rho @ (weights * push)]
        ),
        difference(model.phase_current(r[:, None], *at)[0], flow),
        difference(flow @ weights, 0, float(np.abs(flow @ np.abs(weights * push)).max())),
    )


def declare(settings: Settings) -> Iterator[Check]:
    state = against("k_B T (1 + eps^2)", _TOLERANCE)
    for eps in settings.pick((1.3,), (0.02, 1.3, 10.0)):
        measure = partial(worst, _POTENTIALS, partial(_equation_of_state, eps))
        yield state("wall", "pressure of soft walls", f"every particle, eps {eps:g}", measure)
    for name, kind, dimension in (
        ("two-walls", TwoWalls, 1),
        ("disk-inside", Disk, 2),
        ("sphere-inside", Sphere, 3),
    ):
        passive = partial(worst, _POTENTIALS, partial(_boltzmann, kind))
        yield against("Boltzmann's weight", _TOLERANCE)(name, "soft walls", "eps 0", passive)
        for eps in settings.pick((0.7,), (0.7, 2.0 if dimension > 1 else 5.0)):
            trap = partial(_trap, kind, dimension, eps)
            yield against("its Gaussian", _TOLERANCE)(name, "a harmonic trap", f"eps {eps:g}", trap)
    stiff = partial(worst, _particles(1.3, 3), _stiff_limit)
    yield against("TwoWalls", _TOLERANCE)(
        "two-walls", "stiff soft walls", "every particle, eps 1.3", stiff
    )
    quotients, soft = against("difference quotients and sums", 10 * _TOLERANCE), _POTENTIALS[1]
    inside, outside = np.array([0.3, 1.4, 1.9, 2.05]), np.array([3.15, 3.3, 3.8, 5.0])
    for k in settings.pick((1,), (0, 1, 2)):
        plane, space = (_particles(0.8, dim)[k] for dim in (2, 3))
        for name, model, r in (
            ("wall", Wall(space, potential=soft), outside - 2.6),
            ("two-walls", TwoWalls(plane, 2.6, potential=soft), -inside),
            ("disk-inside", Disk(plane, 2.6, potential=soft), inside),
            ("disk-outside", Disk(plane, 2.6, "outside", potential=soft), outside),
            ("sphere-inside", Sphere(space, 2.6, potential=soft), inside),
            ("sphere-outside", Sphere(space, 2.6, "outside", potential=soft), outside),
        ):
            yield quotients(
                name,
                "every field behind a soft wall",
                f"{model.propulsion.noun}",
                partial(_currents, model, r),
            )
    yield from soft_sweep.declare(settings)
