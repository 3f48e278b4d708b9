"""Sums of exponentials as tables, straight from their Taylor series."""

import math
from collections.abc import Sequence
from functools import cache

import numpy as np
from numpy.polynomial import chebyshev

from ....support.arrays import Array
from ...tables import DEGREE, Piecewise
from .state import Exponentials

_TERMS = 12  # of the Taylor series. They are then folded into a piece's degree.
_BITS = 4  # a piece then errs by 1e-15 of an exponential's amplitude
E_FOLDS = 48  # after which even a layer of 1e5 is below a double's rounding


@cache
def _economised() -> Array:
    """From a series in t to the polynomial of lower degree that is nearest on [-1, 1]."""
    found = np.zeros((_TERMS, DEGREE + 1))
    for power in range(_TERMS):
        own = chebyshev.cheb2poly(chebyshev.poly2cheb([0] * power + [1])[: DEGREE + 1])
        found[power, : len(own)] = own / math.factorial(power)
    return found


def span(side: Exponentials, slowest: float) -> tuple[float, int]:
    """A table's scale and octaves, to the centre or else to where that rate has died away."""
    depth = min(side.width, E_FOLDS / slowest)
    octaves = max(1, math.ceil(math.log2(1 + side.rates.max() / 4 * depth)))
    return (2.0**octaves - 1) / depth, octaves


def tabulate_exponentials(sides: Sequence[Exponentials]) -> Piecewise:
    bits, spans, parts = _BITS, [span(side, side.rates.min()) for side in sides], []
    for side, (scale, octaves) in zip(sides, spans, strict=True):
        octave, step = np.divmod(np.arange(octaves << bits), 1 << bits)
        half = 2.0 ** (octave - bits - 1)
        even, odd = side.waves((2.0**octave + (2 * step + 1) * half - 1) / scale)
        # Each derivative in the depth brings a factor -rate, and swaps the even and the odd wave.
        series, factor = np.empty((len(half), len(side.constant), _TERMS)), np.ones((len(even), 1))
        for power in range(_TERMS):
            series[:, :, power] = ((side.even * factor.T) @ even + (side.odd * factor.T) @ odd).T
            even, odd, factor = odd, even, factor * (-side.rates[:, None] / scale)
        series *= (half[:, None] ** np.arange(_TERMS))[:, None]
        pieces = series @ _economised() / (half[:, None] ** np.arange(DEGREE + 1))[:, None]
        pieces[:, :, 0] += side.constant
        limit = np.zeros((1, *pieces.shape[1:]))
        reaches_centre = side.width <= E_FOLDS / side.rates.min()
        limit[0, :, 0] = side(np.array([side.width]))[:, 0] if reaches_centre else side.constant
        parts += [pieces, limit]
    scales, octaves_of_each = zip(*spans, strict=True)
    return Piecewise(scales, octaves_of_each, bits, np.concatenate(parts))
