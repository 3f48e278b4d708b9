"""Layer 2 for traps: Boltzmann's weight, and all that is known exactly of a harmonic trap."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from .. import Particle, Swimmer, Trap
from .calculus import panel_rule
from .declarations import Check, Settings, difference, worst
from .models import THERMAL_ENERGY, physical_particle, physical_swimmer
from .soft import fields_from_distribution

_TOLERANCE = 1e-8
_SOLID_ANGLES = {1: 1, 2: 2 * math.pi, 3: 4 * math.pi}
# Each has its dimension, and its kinks and the ends of its fluid.
_PASSIVE = (
    ("9*(x**2 - 1)**2 + 2*x", 1, (-3, 3)),
    ("4*abs(x - 0.7) + max(x, 2)", 1, (-15, 0.7, 2, 15)),
    ("3000*(x - 40)**2", 1, (39.7, 40.3)),
    ("12*(r - 3)**2", 2, (0, 6)),
    ("2*r + 1/r**2", 3, (0.1, 40)),
)


def _harmonic(stiffness: float, dim: int) -> str:
    return f"{stiffness}*{'x' if dim == 1 else 'r'}**2/2"


def _boltzmann(case: tuple[str, int, tuple[float, ...]]) -> float:
    """A passive particle's density is Boltzmann's weight, normalised, in physical units."""
    energy, dim, edges = case
    model = Trap(physical_particle(0, 3), energy, dim)
    panels = np.interp(np.arange(0, len(edges) - 0.99, 1 / 64), range(len(edges)), edges)
    r, weights = panel_rule(panels, 30)
    volumes = weights * _SOLID_ANGLES[dim] * r ** (dim - 1)
    density = np.exp(-model.energy(r) / THERMAL_ENERGY)
    density /= density @ volumes
    mean_square = density * r**2 @ volumes
    return max(difference(model.density(r), density), difference(model.mean_square, mean_square))


def _variance(particle: Any, stiffness: float) -> float:
    """The variance along one axis of a harmonic trap, for any particle of one persistence time."""
    response = (stiffness + 2) / ((stiffness + 2) ** 2 + 4 * particle.chirality**2)
    return float((1 + 2 * particle.eps**2 * response) / stiffness)


def _mean_square(stiffness: float, case: tuple[Any, int]) -> float:
    particle, dim = case
    model = Trap(particle, _harmonic(stiffness, dim), dim)
    return difference(model.mean_square, dim * _variance(particle, stiffness))


def _gaussian(eps: float, case: tuple[int, float]) -> float:
    """The Ornstein-Uhlenbeck particle's density is Gaussian, and its vectors are linear in r."""
    dim, chirality = case
    stiffness = 2.7
    particle = Particle.dimensionless(eps, max(dim, 2), chirality)
    model: Any = Trap(particle, _harmonic(stiffness, dim), dim)
    variance = _variance(particle, stiffness)
    r = np.linspace(0, 6, 50) * math.sqrt(variance)
    density = np.exp(-(r**2) / (2 * variance)) / (2 * math.pi * variance) ** (dim / 2)
    if chirality:
        vector = model.current(r)[1]
        slope = 4 * eps**2 * chirality / ((stiffness + 2) ** 2 + 4 * chirality**2)
    else:
        vector = model.polarization(r)
        slope = eps / (stiffness + 2)
    return max(
        difference(model.density(r), density), difference(vector, slope * r * density / variance)
    )


def _blurred_tumbler(eps: float, stiffness: float) -> float:
    """Without heat a 2-D tumbler has the density (1 - (K r / u)^2)^(2/K - 1). Heat blurs it."""
    from scipy.special import i0e, roots_jacobi

    exponent = 2 / stiffness - 1
    nodes, weights = roots_jacobi(400, exponent, 0)  # in the square of the radius
    r = np.linspace(0, 2 * eps / stiffness + 5 / math.sqrt(stiffness), 40)[:, None]
    rings = 2 * eps / stiffness * np.sqrt((nodes + 1) / 2)
    blur = np.exp(-stiffness * (r - rings) ** 2 / 2) * i0e(stiffness * r * rings)
    density = stiffness / (2 * math.pi) * blur @ weights / weights.sum()
    model = Trap(Swimmer.dimensionless(eps, 2, tumbling=1), _harmonic(stiffness, 2), dim=2)
    return difference(model.density(r[:, 0]), density)


def _particles_and_dimensions(eps: float, settings: Settings) -> list[tuple[Any, int]]:
    quick = [
        (Swimmer.dimensionless(eps, 3, tumbling=0.3), 1),
        (Swimmer.dimensionless(eps, 3, tumbling=0.3), 3),
        (Swimmer.dimensionless(eps, 2, chirality=-1.5), 2),
    ]
    others = [
        (Particle.dimensionless(min(eps, 10), 1), 1),
        (Swimmer.dimensionless(eps, 2, tumbling=1), 2),
        (Swimmer.dimensionless(eps, 2, chirality=6), 1),
        (Swimmer.dimensionless(eps, 3), 2),
    ]
    return settings.pick(quick, quick + others)


def _field_checks(settings: Settings) -> Iterator[Check]:
    quick: list[tuple[Any, int]] = [(physical_swimmer(0.8, 2, tumbling=0.3), 2)]
    others: list[tuple[Any, int]] = [(physical_particle(0.8, 1), 1), (physical_particle(0.8, 3), 3)]
    for particle, dim in settings.pick(quick, quick + others):
        model = Trap(particle, "x**4/3 - x" if dim == 1 else "r**4/3 - r**2", dim)
        fields = partial(fields_from_distribution, model, np.array([0.3, 0.9, 1.6]), model.energy)
        domain = f"{model.propulsion.noun}, dim {dim}"
        yield Check("trap", "every field", "difference quotients and sums", domain, 1e-7, fields)


def declare(settings: Settings) -> Iterator[Check]:
    passive = partial(worst, settings.pick(_PASSIVE[:3], _PASSIVE), _boltzmann)
    yield Check("trap", "density", "Boltzmann's weight", "eps 0", _TOLERANCE, passive)
    for eps, stiffness in settings.pick([(2.0, 5.0)], [(2.0, 5.0), (0.4, 1e-3), (30.0, 40.0)]):
        cases = _particles_and_dimensions(eps, settings)
        domain = f"every particle, eps {eps:g}, stiffness {stiffness:g}"
        squares = partial(worst, cases, partial(_mean_square, stiffness))
        yield Check("trap", "mean_square", "the moments' equations", domain, _TOLERANCE, squares)
    spaces = settings.pick([(1, 0.0)], [(1, 0.0), (2, 0.0), (3, 0.0), (2, -0.9)])
    for eps in settings.pick((1.2,), (1.2, 3.0)):
        gaussian = partial(worst, spaces, partial(_gaussian, eps))
        yield Check("trap", "a harmonic trap", "its Gaussian", f"eps {eps:g}", _TOLERANCE, gaussian)
    for eps in settings.pick((2.5,), (2.5, 30.0)):
        blurred = partial(worst, (0.7, 6.0), partial(_blurred_tumbler, eps))
        yield Check(
            "trap", "a tumbler in 2-D", "its blurred density", f"eps {eps:g}", _TOLERANCE, blurred
        )
    yield from _field_checks(settings)
