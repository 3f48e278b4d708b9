"""Exact widths of a cloud of active particles: above a floor, and in a harmonic trap.

They start a fit's search, and they are what remains of its result where the data show no more than
a width. Energies are in k_B T, and lengths are in any one unit.
"""

import math
from functools import lru_cache

import numpy as np
from scipy import optimize

from ..physics.propulsion import GAUSSIAN, Propulsion
from ..physics.propulsion.chiral import Chiral

_WEAK_BIAS = 1e-4  # eps times the weight in k_B T / lambda
_MOST_LEVELS = 256


def _chirality(propulsion: Propulsion) -> float:
    return float(propulsion.chirality) if isinstance(propulsion, Chiral) else 0.0


def is_gaussian(propulsion: Propulsion) -> bool:
    """Whether it is the Ornstein-Uhlenbeck particle, which may circle."""
    return (propulsion.straight if isinstance(propulsion, Chiral) else propulsion) == GAUSSIAN


def trap_variance(propulsion: Propulsion, eps: float, length: float, stiffness: float) -> float:
    """The variance of each coordinate in the energy stiffness r^2 / 2, for any particle."""
    rate = stiffness * length**2 + 2  # at which a position forgets the propulsion that pushed it
    swimming = 2 * eps**2 * rate / (rate**2 + 4 * _chirality(propulsion) ** 2)
    return (1 + swimming) / stiffness


def stiffness_for(propulsion: Propulsion, eps: float, length: float, variance: float) -> float:
    """The inverse of `trap_variance`."""

    def excess(stiffness_times_variance: float) -> float:
        stiffness = stiffness_times_variance / variance
        return trap_variance(propulsion, eps, length, stiffness) / variance - 1

    return float(optimize.brentq(excess, 0.5, 2 + eps**2)) / variance


@lru_cache(maxsize=16)
def decay_length(propulsion: Propulsion, eps: float, length: float, gravity: float) -> float:
    """The height over which the density falls by e, far above a floor.

    In units of lambda, a density exp(-k x) is steady if gravity = k + growth(k) / k.
    """
    if not gravity:
        return math.inf
    weight = abs(gravity) * length
    if is_gaussian(propulsion) or eps * weight < _WEAK_BIAS:  # The growth is then quadratic in k.
        return propulsion.free_diffusivity(eps) / abs(gravity)

    def excess(rate: float) -> float:
        return rate + _growth(propulsion, eps * rate) / rate - weight

    lowest = weight / propulsion.free_diffusivity(eps)
    while excess(lowest) > 0:
        lowest /= 2
    while excess(2 * lowest) < 0:
        lowest *= 2
    return length / float(optimize.brentq(excess, lowest, 2 * lowest, xtol=1e-13 * lowest))


def _growth(propulsion: Propulsion, bias: float) -> float:
    """The largest eigenvalue of 2 eta bias - Gamma. A stronger bias needs more levels."""
    top = min(16 * math.ceil(2 + bias), _MOST_LEVELS)
    matrices = propulsion.matrices(top, 1)
    matrix = bias * matrices.along.dense() - matrices.relaxation.dense()
    if np.isrealobj(matrix) and np.array_equal(matrix, matrix.T):
        # The eigenvalue itself is only known to the rounding of the largest rate.
        vector = np.linalg.eigh(matrix).eigenvectors[:, -1]
        return float(vector @ matrix @ vector)
    return float(np.linalg.eigvals(matrix).real.max())
