"""Layer 2 for a pair of particles: its second virial coefficient, by routes other than the force.

Every check is in physical units. The Langevin layer compares the coefficient with many particles.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from numpy.polynomial.legendre import leggauss

from .. import Pair, Potential
from ..physics.fields import DENSITY
from ..support.arrays import Array
from .declarations import Check, Settings, difference
from .models import PERSISTENCE_TIME, THERMAL_ENERGY, physical_particle

# Each with the diameter of its hard core.
_INTERACTIONS = {
    "hard cores": (1.3, None),
    "Lennard-Jones": (0.0, Potential.lj126(0.9, 1.2, 3.0)),
    "soft spheres, whose centres can meet": (0.0, Potential.harmonic(1.1, 1.5)),
    "sticky hard cores": (0.8, Potential.harmonic(-2.0, 0.7)),
}


def _rule_around(pair: Pair) -> tuple[Array, Array]:
    """Distances and weights that integrate over all space outside the hard core."""
    cutoff = pair.domain.cutoff
    reach = 18 * pair.units.length * math.hypot(1, pair.eps)
    gaps = np.unique(np.r_[np.linspace(0, cutoff, 300), cutoff + np.geomspace(1e-4, reach, 200)])
    nodes, weights = leggauss(10)
    halves = np.diff(gaps)[:, None] / 2
    r = pair.diameter + gaps[:-1, None] + halves * (1 + nodes)
    area = 2 * math.pi * (pair.dim - 1) * r ** (pair.dim - 1)
    return r.ravel(), (area * halves * weights).ravel()


def _excluded_volume(pair: Pair, correlation: Array, weights: Array) -> float:
    """The integral of 1 - g over all space."""
    core = 2 * math.pi * (pair.dim - 1) * pair.diameter**pair.dim / pair.dim
    return float(core + (1 - correlation) @ weights)


def _compressibility(pair: Pair) -> float:
    """The first three moments turn B into half the free diffusivity times the excluded volume."""
    r, weights = _rule_around(pair)
    # The integral adds up the density's errors over a large volume, so it takes a finer solve.
    correlation = pair._solution.refined.evaluator(DENSITY)(r)
    excluded = _excluded_volume(pair, correlation, weights)
    particle: Any = pair.activity
    free_diffusivity = particle.effective_diffusivity / particle.diffusivity
    return difference(pair.second_virial, free_diffusivity * excluded / 2)


def _mayer(pair: Pair) -> float:
    """Without activity, the correlation is Boltzmann's weight."""
    r, weights = _rule_around(pair)
    boltzmann = np.ones_like(r)
    if pair.potential:
        energy = pair.potential(r - pair.diameter) - pair.potential(pair.potential.cutoff)
        boltzmann = np.exp(-energy / THERMAL_ENERGY)
    return difference(pair.second_virial, _excluded_volume(pair, boltzmann, weights) / 2)


def declare(settings: Settings) -> Iterator[Check]:
    for name, (diameter, potential) in _INTERACTIONS.items():
        for dim in (2, 3):
            passive = Pair(physical_particle(0, dim), diameter, dim, potential)
            yield Check(
                "pair",
                "second virial coefficient without activity",
                against="Mayer's integral",
                domain=f"{name}, {dim}-D",
                tolerance=1e-8,
                measure=partial(_mayer, passive),
            )
            strengths = settings.pick([(0.7, 0.0)], [(0.7, 0.0), (2.0, 0.0)])
            if dim == 2 and diameter and (potential is None or not settings.quick):
                strengths.append((0.7, -1.3))
            for eps, chirality in strengths:
                turning = chirality / PERSISTENCE_TIME
                particle = replace(physical_particle(eps, dim), angular_velocity=turning)
                active = Pair(particle, diameter, dim, potential)
                yield Check(
                    "pair",
                    "second virial coefficient",
                    against="the integral of the pair correlation",
                    domain=f"{name}, {dim}-D, eps {eps}, chirality {chirality:g}",
                    tolerance=1e-6,
                    measure=partial(_compressibility, active),
                )
