"""Layer 2 for soft walls: what holds for any potential, and the limits that are known exactly.

Every check is in physical units. `soft_sweep.py` adds a random sample of harder potentials.
"""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from .. import Disk, Potential, Sphere, Swimmer, TwoWalls, Wall
from . import soft_sweep
from .calculus import direction_rule, gaussian_rule, gradient
from .declarations import Check, Settings, difference, worst
from .models import FRICTION, PERSISTENCE_TIME, THERMAL_ENERGY, physical_particle, physical_swimmer

_TOLERANCE = 1e-7
_LENNARD_JONES = Potential.lj93(3.1, 0.7, 1.9)
_POTENTIALS = (
    Potential.wca(2.2, 0.8),
    _LENNARD_JONES,
    Potential.harmonic(1.3, 2.1),  # weak enough to let particles reach the hard wall
    Potential(lambda d: 4 * np.exp(-3 * (d - 1) ** 2), 2.4),  # a barrier, with fluid behind it
)


def _particles(eps: float, dim: int) -> dict[str, Any]:
    """A particle of each kind, all with the same activity."""
    return {
        "aoup": physical_particle(eps, dim),
        "abp": physical_swimmer(eps, dim, tumbling=0),
        "rtp": physical_swimmer(eps, dim, tumbling=1),
    }


def _equation_of_state(eps: float, potential: Potential) -> float:
    """The pressure on a flat wall depends neither on its potential nor on the kind of particle."""
    particles = _particles(eps, 2).values()
    pressures = [Wall(particle, potential=potential).pressure for particle in particles]
    return difference(pressures, THERMAL_ENERGY * (1 + eps**2))


def _boltzmann(model_class: Any, potential: Potential) -> float:
    """Without activity, the density is proportional to Boltzmann's weight."""
    # The slit is so narrow that both walls act everywhere near its middle.
    size = potential.cutoff * (0.9 if model_class is TwoWalls else 1.6)
    model = model_class(physical_particle(0, 3), size, potential=potential)
    r = np.linspace(0, size, 200, endpoint=False)
    weight = np.exp(-(potential(size - r) + potential(size + r)) / THERMAL_ENERGY)
    return difference(model.density(r) / model.density(0), weight / weight[0])


def _harmonic_trap(model_class: Any, dimension: int, eps: float) -> float:
    """In a harmonic trap the position is Gaussian, and the mean propulsion is linear in it."""
    stiffness = 1.9
    # The mean of x times the propulsion along x.
    correlation = THERMAL_ENERGY * eps**2 / (1 + stiffness * PERSISTENCE_TIME / FRICTION)
    variance = (THERMAL_ENERGY + correlation) / stiffness
    # A spring whose cutoff is the model's size is a trap about the centre.
    size = 10 * math.sqrt(variance)
    trap = Potential.harmonic(stiffness / 2, size)
    model = model_class(physical_particle(eps, 3), size, potential=trap)

    r = np.linspace(0, size, 100)
    unit_ball = {1: 2, 2: math.pi, 3: 4 * math.pi / 3}[dimension]
    volume = unit_ball * size**dimension
    normalisation = (2 * math.pi * variance) ** (dimension / 2)
    density = volume * np.exp(-(r**2) / (2 * variance)) / normalisation
    polarization = density * r * correlation / variance

    def error(got: Any, expected: Any) -> float:
        return difference((got - expected) / np.maximum(1, expected), 0, scale=1)

    return max(error(model.density(r), density), error(model.polarization(r), polarization))


def _stiff_limit(particle: Any) -> float:
    """A stiff spring is a hard wall that stands back by the integral of its Boltzmann factor."""
    stiffness = 3e9
    cutoff = 0.4
    half_width = 2.3  # up to where the springs begin
    soft = TwoWalls(particle, half_width + cutoff, potential=Potential.harmonic(stiffness, cutoff))
    hard_half_width = half_width + math.sqrt(math.pi * THERMAL_ENERGY / stiffness) / 2
    hard = TwoWalls(particle, hard_half_width)
    x = np.linspace(0, 0.99 * half_width, 30)
    # Each slit has a mean density of 1 over its whole width, and the two widths differ.
    return difference(soft.density(x) * hard_half_width / (half_width + cutoff), hard.density(x))


def _propulsion_rule(model: Any) -> tuple[list[np.ndarray], np.ndarray, np.ndarray]:
    """Like `calculus.propulsion_rule`, but in physical units, where the propulsion is a force."""
    particle = model.activity
    if isinstance(particle, Swimmer):
        angle, weights = direction_rule(particle.dim)
        return [angle], weights, particle.friction * particle.speed * np.cos(angle)
    dimension = model.domain.dimension
    eta, weights = gaussian_rule(dimension)
    forces = [component * particle.propulsion for component in eta]
    return forces, weights * particle.propulsion**dimension, forces[0]


def _fine_slope(function: Any, r: np.ndarray) -> Any:
    """The derivative in r, with a tenth of the usual step, since the potential is steep."""
    return 10 * gradient(lambda stretched: function(stretched[0] / 10), 10 * r[None])[0]


def fields_from_distribution(model: Any, r: np.ndarray, energy: Any = None) -> float:
    """The moments from the distribution, and the current from its slope and the energy's.

    The `energy` is a function of the position. The default is that of the model's soft walls.
    """
    particle = model.activity
    propulsions, weights, push = _propulsion_rule(model)
    rho = model.distribution(r[:, None], *propulsions)
    slope = _fine_slope(lambda x: model.distribution(x[:, None], *propulsions), r)
    force = -_fine_slope(energy or (lambda x: model.potential(model.domain.distance(x))), r)
    flow = (push + force[:, None]) / particle.friction * rho - particle.diffusivity * slope
    moments = [rho @ weights, rho @ (weights * push)]
    flow_scale = float(np.abs(flow @ np.abs(weights * push)).max())
    return max(
        difference([model.density(r), model.polarization(r)], moments),
        difference(model.phase_current(r[:, None], *propulsions)[0], flow),
        difference(flow @ weights, model.current(r), flow_scale),
    )


def _exact_result_checks(settings: Settings) -> Iterator[Check]:
    for eps in settings.pick((1.3,), (0.02, 1.3, 10.0)):
        yield Check(
            "wall",
            "pressure of soft walls",
            against="k_B T (1 + eps^2)",
            domain=f"every particle, eps {eps:g}",
            tolerance=_TOLERANCE,
            measure=partial(worst, _POTENTIALS, partial(_equation_of_state, eps)),
        )
    closed = (("two-walls", TwoWalls, 1), ("disk-inside", Disk, 2), ("sphere-inside", Sphere, 3))
    for name, model_class, dimension in closed:
        passive = partial(worst, _POTENTIALS, partial(_boltzmann, model_class))
        yield Check(name, "soft walls", "Boltzmann's weight", "eps 0", _TOLERANCE, passive)
        for eps in settings.pick((0.7,), (0.7, 2.0 if dimension > 1 else 5.0)):
            trap = partial(_harmonic_trap, model_class, dimension, eps)
            yield Check(name, "a harmonic trap", "its Gaussian", f"eps {eps:g}", _TOLERANCE, trap)
    yield Check(
        "two-walls",
        "stiff soft walls",
        against="TwoWalls",
        domain="every particle, eps 1.3",
        tolerance=_TOLERANCE,
        measure=partial(worst, list(_particles(1.3, 3).values()), _stiff_limit),
    )


def _field_checks(kind_of_particle: str) -> Iterator[Check]:
    in_plane = _particles(0.8, 2)[kind_of_particle]
    in_space = _particles(0.8, 3)[kind_of_particle]
    size = 2.6
    inside = np.array([0.3, 1.4, 1.9, 2.05])
    outside = np.array([3.15, 3.3, 3.8, 5.0])
    potential = _LENNARD_JONES
    for name, model, r in (
        ("wall", Wall(in_space, potential=potential), outside - size),
        ("two-walls", TwoWalls(in_plane, size, potential=potential), -inside),
        ("disk-inside", Disk(in_plane, size, potential=potential), inside),
        ("disk-outside", Disk(in_plane, size, "outside", potential=potential), outside),
        ("sphere-inside", Sphere(in_space, size, potential=potential), inside),
        ("sphere-outside", Sphere(in_space, size, "outside", potential=potential), outside),
    ):
        yield Check(
            name,
            "every field behind a soft wall",
            against="difference quotients and sums",
            domain=model.propulsion.noun,
            tolerance=10 * _TOLERANCE,
            measure=partial(fields_from_distribution, model, r),
        )


def declare(settings: Settings) -> Iterator[Check]:
    yield from _exact_result_checks(settings)
    for kind_of_particle in settings.pick(("abp",), ("aoup", "abp", "rtp")):
        yield from _field_checks(kind_of_particle)
    yield from soft_sweep.declare(settings)
