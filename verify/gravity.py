"""Layer 2 under gravity: what the walls carry, the mean height, and the decay far up.

Here A = 1 + eps^2 / (1 + chi^2) is the free diffusivity, and g is the weight.
"""

import math
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

from .. import Particle, Potential, Swimmer, TwoWalls, Wall
from .calculus import graded_rule
from .declarations import Check, Settings, difference, worst
from .models import THERMAL_ENERGY, physical_particle, physical_swimmer

_TOLERANCE = 1e-8
_SOFT_WALLS = (Potential.harmonic(9.0, 0.8), Potential.wca(2.2, 0.6), Potential.lj93(3.1, 0.7, 1.9))


def _particles(eps: float, settings: Settings) -> list[Any]:
    """Dimensionless particles of each kind."""
    quick = [Particle.dimensionless(eps, dim=1), Swimmer.dimensionless(eps, dim=2, chirality=-0.8)]
    others = [
        Swimmer.dimensionless(eps, dim=3, tumbling=1),
        Swimmer.dimensionless(eps, dim=2, tumbling=0.4, chirality=2.5),
        Particle.dimensionless(min(eps, 3), dim=2, chirality=0.7),
    ]
    return settings.pick(quick, quick + others)


def _free_diffusivity(particle: Any) -> float:
    return float(1 + particle.eps**2 / (1 + particle.chirality**2))


def _both_components(vector: Any) -> Any:
    """A vector's components along x and y. Without chirality it has only the first."""
    return vector if isinstance(vector, tuple) else (vector, 0 * vector)


def _above_a_hard_floor(weight: float, particle: Any) -> float:
    model = Wall(particle, gravity=weight)
    x, weights = graded_rule(45 * (1 + particle.eps**2) / weight)
    density = model.density(x)
    chirality = particle.chirality
    along, across = _both_components(model.polarization(0.0))
    swimming = particle.eps * (along - chirality * across) / (1 + chirality**2)
    return max(
        difference([model.density(0), model.pressure], weight),
        difference(density @ weights, 1),
        difference(np.array(_both_components(model.polarization(x))) @ weights, 0, scale=1),
        difference(model.edge_current, 0, scale=1),
        difference(weight * (x * density) @ weights, _free_diffusivity(particle) + swimming),
    )


def _in_a_hard_slit(weight: float, particle: Any) -> float:
    half_width = 1.7
    model = TwoWalls(particle, half_width, gravity=weight)
    floor, ceiling = model.density([-half_width, half_width])
    return max(
        difference(floor - ceiling, 2 * half_width * weight),
        difference(model.pressures, [floor, ceiling]),
    )


def _lowest_orders(weight: float) -> float:
    eps = 0.3
    x = np.linspace(0, 4, 30)
    rate = (weight + math.sqrt(weight**2 + 8)) / 2
    barometric = weight * np.exp(-weight * x)
    polarization = eps * weight * (barometric - rate * np.exp(-rate * x)) / 2
    model = Wall(eps, gravity=weight, order=1)
    return max(
        difference(model.density(x), barometric), difference(model.polarization(x), polarization)
    )


def _dispersion_relations(eps: float, g: float) -> dict[Any, Callable[[float], float]]:
    """For each particle, a function of order 1 that vanishes at its decay rate k far up."""
    from scipy.special import mathieu_a

    u2, u3 = eps * 2, eps * math.sqrt(6)  # the speeds in two and in three dimensions
    return {
        Particle.dimensionless(eps, 1): lambda k: k * (1 + eps**2) / g - 1,
        Swimmer.dimensionless(eps, 2): lambda k: 1 + mathieu_a(0, u2 * k) / (2 * k * (g - k)),
        Swimmer.dimensionless(eps, 2, 1): lambda k: (g - k) * (4 + k * (g - k)) / (u2**2 * k) - 1,
        Swimmer.dimensionless(eps, 3, 1): lambda k: (
            (u3 / math.tanh(u3 * k / 2) - 2 / k) / (g - k) - 1
        ),
    }


def _decay_far_up(potential: Potential | None) -> float:
    """The weight is so small that the walls' layers have died out long before the density has."""
    eps, weight = 1.3, 0.06
    height = 2 * (1 + eps**2) / weight
    errors = []
    for particle, relation in _dispersion_relations(eps, weight).items():
        floor = Wall(particle, gravity=weight, potential=potential)
        lower, upper = floor.density([height, 2 * height])
        errors.append(abs(relation(math.log(lower / upper) / height)))
    return max(errors)


def _rates_of_the_gaussian(chirality: float) -> float:
    """A filter that annihilates its known exponentials leaves nothing of the density."""
    weight, step = 0.9, 0.3
    particle = Particle.dimensionless(0.5, dim=2, chirality=chirality)
    diffusivity = _free_diffusivity(particle)
    relaxation = np.array(
        [a + b + 1j * chirality * (a - b) for a in range(7) for b in range(7 - a)]
    )
    roots = np.sqrt(weight**2 + 8 * diffusivity * np.unique(relaxation))
    annihilator = np.poly(np.exp(-step * (weight + roots) / (2 * diffusivity)))[::-1].real
    density = Wall(particle, gravity=weight).density(2 + step * np.arange(len(annihilator)))
    return float(abs(annihilator @ density) / (np.abs(annihilator) @ density))


def _sideways_drift(chirality: float) -> float:
    """Far up, the Gaussian particle drifts along the floor at g chi (A - 1) / A."""
    weight = 0.1
    particle = Particle.dimensionless(0.8, dim=2, chirality=chirality)
    diffusivity = _free_diffusivity(particle)
    model: Any = Wall(particle, gravity=weight)
    _, sideways = model.current(40.0)
    drift = weight * chirality * (diffusivity - 1) / diffusivity
    return difference(sideways / model.density(40.0), drift)


def _soft_walls_carry_the_weight(particle: Any, potential: Potential) -> float:
    """The pressures add up to the weight, and turning a slit over mirrors its density."""
    weight, half_width = 1.9, 1.6
    floor = Wall(particle, gravity=weight, potential=potential)
    slit = TwoWalls(particle, half_width, gravity=weight, potential=potential)
    overturned = TwoWalls(particle, half_width, gravity=-weight, potential=potential)
    lower, upper = slit.pressures
    x = np.linspace(-half_width, half_width, 41)
    return max(
        difference(floor.pressure, weight),
        difference(lower - upper, 2 * half_width * weight),
        difference(overturned.density(-x), slit.density(x)),
    )


def _barometric_in_soft_walls(potential: Potential) -> float:
    weight, half_width = 1.9, 1.6
    model = TwoWalls(physical_particle(0, 1), half_width, gravity=weight, potential=potential)
    x = np.linspace(-0.99, 0.99, 99) * half_width
    energy = potential(half_width + x) + potential(half_width - x) + weight * x
    boltzmann = np.exp(-energy / THERMAL_ENERGY)
    return difference(model.density(x) / model.density(x[49]), boltzmann / boltzmann[49])


def _flat_potential_is_a_hard_wall(particle: Any) -> float:
    """A soft wall goes to the spectral elements, and a hard one to the exponentials."""
    weight = 2.3
    nothing = Potential.harmonic(0, 1.0)
    x = np.r_[0, np.geomspace(1e-3, 30, 60)]
    soft, hard = Wall(particle, gravity=weight, potential=nothing), Wall(particle, gravity=weight)
    return max(
        difference(soft.density(x), hard.density(x)),
        difference(soft.polarization(x), hard.polarization(x)),
    )


def _hard_wall_checks(settings: Settings) -> Iterator[Check]:
    for eps, weight in settings.pick([(1.4, 0.7)], [(0.3, 6.0), (1.4, 0.7), (30.0, 25.0)]):
        particles = _particles(eps, settings)
        domain = f"every particle, eps {eps:g}, gravity {weight:g}"
        floor = partial(worst, particles, partial(_above_a_hard_floor, weight))
        yield Check(
            "wall", "sums over a floor", "the moments' equations", domain, _TOLERANCE, floor
        )
        slit = partial(worst, particles, partial(_in_a_hard_slit, weight))
        yield Check("two-walls", "pressures under gravity", "the weight", domain, _TOLERANCE, slit)
    lowest = partial(worst, (0.2, 3.5), _lowest_orders)
    yield Check("wall", "order 1 over a floor", "its formula", "two weights", 1e-12, lowest)
    chiralities = settings.pick((-0.6,), (0.0, -0.6, 2.0))
    rates = partial(worst, chiralities, _rates_of_the_gaussian)
    yield Check("wall", "the layers over a floor", "their rates", "Gaussian", _TOLERANCE, rates)
    drift = partial(worst, [chirality for chirality in chiralities if chirality], _sideways_drift)
    yield Check("wall", "the drift along a floor", "its formula", "Gaussian", _TOLERANCE, drift)


def _soft_wall_checks(settings: Settings) -> Iterator[Check]:
    potentials = settings.pick(_SOFT_WALLS[1:2], _SOFT_WALLS)
    passive = partial(worst, _SOFT_WALLS, _barometric_in_soft_walls)
    yield Check(
        "two-walls", "soft walls and gravity", "Boltzmann's weight", "eps 0", _TOLERANCE, passive
    )
    for eps in settings.pick((1.4,), (1.4, 12.0)):
        physical = [physical_swimmer(eps, 3, tumbling=0.3), physical_particle(eps, 1)]
        for particle in settings.pick(physical[:1], physical):
            carried = partial(worst, potentials, partial(_soft_walls_carry_the_weight, particle))
            domain = f"{particle.dynamics.noun}, eps {eps:g}"
            yield Check(
                "two-walls", "soft walls' pressures", "the weight", domain, _TOLERANCE, carried
            )
        flat = partial(worst, _particles(eps, settings), _flat_potential_is_a_hard_wall)
        domain = f"every particle, eps {eps:g}"
        yield Check("wall", "a floor without energy", "a hard floor", domain, _TOLERANCE, flat)


def declare(settings: Settings) -> Iterator[Check]:
    yield from _hard_wall_checks(settings)
    yield from _soft_wall_checks(settings)
    decay = partial(worst, [None, *settings.pick((), _SOFT_WALLS[:1])], _decay_far_up)
    yield Check(
        "wall", "the decay far up", "dispersion relations", "four particles", _TOLERANCE, decay
    )
