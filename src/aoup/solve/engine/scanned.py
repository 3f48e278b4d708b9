"""What the two kinds of surveyed energy share: a soft wall's `EnergySurvey`, and a `Terrain`.

An energy is any function, so it is known only at the points of a dense scan. From those, a survey
estimates how many e-folds the density rises and falls through. The mesh uses that count to keep
each element short enough, and the scan to check that a polynomial follows the energy on it.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.polynomial import chebyshev

from ...support.arrays import Array

Energy = Callable[[Array], Array]  # in k_B T, against the depth in lambda

IMPASSABLE = 1e100  # k_B T: stands for any higher energy, so that differences stay finite
HIGHEST_BARRIER = 500.0  # e-folds of the density. A double ends at 708.

# An energy counts as smooth on an interval if the polynomial through these points follows it.
PANEL_NODES = chebyshev.chebpts2(17)
TO_PANEL_SERIES = np.linalg.inv(chebyshev.chebvander(PANEL_NODES, len(PANEL_NODES) - 1))


class EFolds(NamedTuple):
    """A ruler along the depth, which measures in e-folds of the density instead of in lambda.

    `travelled` is about how many e-folds the density has risen and fallen through, in all, between
    the first depth of the `scan` and each of the others.
    """

    scan: Array
    travelled: Array

    def between(self, near: float, far: float) -> float:
        """The e-folds between two depths. They are negative if `far` is the lesser depth."""
        before, after = np.interp([near, far], self.scan, self.travelled)
        return float(after - before)

    def depth_after(self, start: float, e_folds: Array) -> Array:
        """The depths that lie so many e-folds beyond `start`, or before it if they are negative."""
        here = np.interp(start, self.scan, self.travelled)
        return np.asarray(np.interp(here + e_folds, self.travelled, self.scan))

    def even_steps(self, start: float, end: float, count: int) -> Array:
        """`count` depths from `start` to `end`, with equally many e-folds between neighbours."""
        return self.depth_after(start, np.linspace(0, self.between(start, end), count))


def polynomial_misfit(
    function: Energy, scan: Array, energies: Array, near: float, far: float
) -> tuple[float, float]:
    """How far a scanned energy is from a polynomial between two depths.

    The second result is the misfit that rounding alone would explain.
    """
    middle = (near + far) / 2
    half = (far - near) / 2
    energy = function(middle + half * PANEL_NODES)
    within = slice(*np.searchsorted(scan, (near, far)))
    scanned = energies[within]
    if not (np.isfinite(energy).all() and np.isfinite(scanned).all()):
        return math.inf, 0.0
    series = TO_PANEL_SERIES @ (energy - energy[-1])
    fitted = chebyshev.chebval((scan[within] - middle) / half, series)
    misses = fitted - (scanned - energy[-1])
    misfit = np.abs(np.r_[misses, series[-2:]]).max()
    rounding = 2e-15 * (np.abs(energy).max() + np.ptp(energy) * max(-near, far) / half)
    return float(misfit), float(rounding)
