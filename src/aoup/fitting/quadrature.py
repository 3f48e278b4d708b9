"""Points and weights that average a density over bins.

The layer at a wall may be far thinner than a bin. So each bin is cut into panels that shrink
geometrically towards the walls, and each panel gets Gauss's points.
"""

import math
from typing import NamedTuple

import numpy as np

from ..solve.domains import Span
from ..support.arrays import Array


class Rule(NamedTuple):
    """The weights of one bin's points sum to the length of its part in the fluid."""

    points: Array
    weights: Array
    bin_of_point: np.ndarray


def panel_rule(lower: Array, upper: Array, fluid: Span, cuts: Array) -> Rule:
    """The rule for bins with these edges, which are cut into panels at the sorted `cuts`."""
    starts = np.clip(lower, *fluid)
    stops = np.clip(upper, *fluid)

    # A bin's panels run from its start, over the cuts inside it, to its stop.
    first_cut = np.searchsorted(cuts, starts, "right")
    panel_counts = np.maximum(np.searchsorted(cuts, stops) - first_cut, 0) + 1
    bin_of_panel = np.repeat(np.arange(len(starts)), panel_counts)
    first_panel = np.cumsum(panel_counts) - panel_counts
    place_in_bin = np.arange(len(bin_of_panel)) - first_panel[bin_of_panel]
    next_cut = first_cut[bin_of_panel] + place_in_bin
    is_first = place_in_bin == 0
    is_last = place_in_bin == panel_counts[bin_of_panel] - 1
    left = np.where(is_first, starts[bin_of_panel], cuts.take(next_cut - 1, mode="clip"))
    right = np.where(is_last, stops[bin_of_panel], cuts.take(next_cut, mode="clip"))

    nodes, weights = np.polynomial.legendre.leggauss(6 if len(starts) < 10_000 else 2)
    widths = (right - left)[:, None]
    return Rule(
        points=(left[:, None] + widths * (nodes + 1) / 2).ravel(),
        weights=(widths * weights / 2).ravel(),
        bin_of_point=np.repeat(bin_of_panel, len(nodes)),
    )


def cuts_at_walls(fluid: Span, extent: float, cutoff: float | None) -> Array:
    """Places on both sides of each wall. `cutoff` is that of a soft wall, which gets more."""
    distances = extent * 1.5 ** -np.arange(40.0)
    if cutoff:
        within = np.linspace(0, 1, 41)
        just_beyond = 1 + 2.0 ** -np.arange(9)
        distances = np.r_[distances, cutoff * within, cutoff * just_beyond]
    walls = [wall for wall in fluid if math.isfinite(wall)]
    return np.unique([wall + sign * distances for wall in walls for sign in (-1, 1)])
