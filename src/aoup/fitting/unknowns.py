"""The three unknowns of a fit, as the search sees them.

They are ln(1 + eps^2), ln lambda, and the scale over the data's mean. A weak layer at the wall
depends linearly on the first, and a strong one on its logarithm, so the search is even in both.
"""

import math
from typing import NamedTuple

import numpy as np

from ..support import arguments
from ..support.arrays import Array
from .bins import Bins

ACTIVITY, LENGTH, SCALE = range(3)  # their places in an array


def activity(unknown: float) -> float:
    """eps, from the first unknown."""
    return math.sqrt(math.expm1(unknown))


def span_of(bins: Bins) -> float:
    """The distance from a wall that the data cover, which sets the range of lambda."""
    if bins.described.closed:
        return bins.size
    return float(bins.domain.distance(bins.position).max())


class Bounds(NamedTuple):
    lowest: Array
    highest: Array


def bounds(bins: Bins) -> Bounds:
    """The range in which the unknowns are sought."""
    shortest = span_of(bins) / 1e4
    longest = span_of(bins) * 20
    if bins.described.sizes:  # an obstacle's radius has limits of its own
        shortest = max(shortest, bins.size / 1e5)
        longest = min(longest, bins.size * 500)
    return Bounds(
        np.array([0, math.log(shortest), -np.inf]),
        np.array([math.log1p(bins.largest_eps**2), math.log(longest), np.inf]),
    )


def held_values(bins: Bins, eps: object, length: object, scale: object, unit: float) -> Array:
    """The unknowns that the user holds, with NaN for the free ones. `unit` is the data's mean."""
    values = np.full(3, math.nan)
    if eps is not None:
        values[ACTIVITY] = math.log1p(arguments.bounded("eps", eps, 0, bins.largest_eps) ** 2)
    if length is not None:
        span = span_of(bins)
        values[LENGTH] = math.log(arguments.bounded("length", length, span / 1e6, span * 1e3))
    if scale is not None:
        values[SCALE] = arguments.positive("scale", scale) / unit
    return values
