"""A side of a table, from a function that can only be sampled.

A sample may be expensive, and a table has thousands of pieces. So the samples first make a few
wide Chebyshev series in log u, each halved until its last terms are small. The table's short
pieces then interpolate those series.
"""

import itertools
import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.polynomial import chebyshev

from ..support.arrays import Array
from .tables import DEGREE, IN_THE_FLUID, Place, RoughProfileError, Side, whole_octaves

Sampler = Callable[[Array], Array]  # from distances to an array [row, distance]

_FARTHEST = 96  # octaves: 1/r is at its limit by then, for any size
_USUAL_CUTS = (0, 2, 4, 6, 9, 13, 18, 24, 32, 40, 48, 56, 64, 80, _FARTHEST)
_PROBES = np.array([0, 0.5, *range(1, 13), *range(14, 24, 2), *range(24, _FARTHEST, 4)])
_NARROWEST = 2.0**-6  # octaves, of a wide series

_WIDE_TERMS = 32
_WIDE_NODES = chebyshev.chebpts1(_WIDE_TERMS)
_TO_WIDE_SERIES = np.linalg.inv(chebyshev.chebvander(_WIDE_NODES, _WIDE_TERMS - 1))
_PIECE_NODES = chebyshev.chebpts1(DEGREE + 1)
_TO_POWERS = np.linalg.inv(np.vander(_PIECE_NODES, increasing=True))
# Interpolation errs most at the ends and, with an even number of nodes, at the centre. The ends
# themselves may belong to the next piece of a profile that comes in pieces.
_TRIAL_POINTS = np.array([-0.99999, 0.0, 0.99999])


class _WideSeries(NamedTuple):
    """Chebyshev coefficients [term, row] in log u, between two octaves."""

    start: float
    stop: float
    coefficients: Array

    def __call__(self, u: Array) -> Array:
        t = np.log2(u / 2.0**self.start) * (2 / (self.stop - self.start)) - 1
        varying = chebyshev.chebvander(t, _WIDE_TERMS - 1)[:, 1:] @ self.coefficients[1:]
        return np.asarray(varying + self.coefficients[0])


class _Outline(NamedTuple):
    """What a few probes tell of the profiles."""

    limit: Array
    octaves: int
    allowed_error: float  # in the sum over the rows


@dataclass(frozen=True)
class SampledSide(Side):
    """Profiles that are smooth between the `cuts`, which are octaves of u.

    The `tolerance` bounds the sum of the rows' errors, relative to the largest sum of the rows.
    With a `least_size` it is relative to the local sum instead, or to that size if it is larger.
    """

    sample: Sampler
    scale: float
    cuts: tuple[float, ...]
    place: Place = IN_THE_FLUID
    tolerance: float = 4e-15
    least_size: float | None = None
    vanishes: bool = False  # beyond the last cut, where the samples hold only a remnant

    @property
    def octaves(self) -> int:
        return self._outline.octaves

    @property
    def limit(self) -> Array:
        return self._outline.limit

    @property
    def least_bits(self) -> int:
        return 4 if self.tolerance < 1e-12 else 2

    @cached_property
    def _outline(self) -> _Outline:
        probed_cuts = self.cuts if self.least_size else self.cuts[-1:]
        probes = np.union1d(_PROBES[self.cuts[-1] > _PROBES], probed_cuts)
        distances = (2**probes - 1) / self.scale
        # The first probe is just off the wall, where a quotient may be 0/0.
        distances[0] = 2.0**-30 / self.scale
        values = self.sample(distances)
        allowed_error = self.tolerance * (self.least_size or np.abs(values).sum(axis=0).max())
        negligible = allowed_error / 16
        if self.vanishes or np.abs(values[:, -1]).sum() < negligible:
            values[:, -1] = 0
        limit = values[:, -1]
        (unsettled,) = np.nonzero(np.abs(values - limit[:, None]).sum(axis=0) > negligible)
        octaves = math.ceil(probes[unsettled[-1] + 1]) if len(unsettled) else 0
        return _Outline(limit, octaves, allowed_error)

    def _allowed_error(self, values: Array) -> Array:
        """The error that each piece may have, from its values [..., point, row]."""
        if not self.least_size:
            return np.asarray(self._outline.allowed_error)
        sizes = np.abs(values).sum(axis=-1)
        # The least, but not that at a zero which rounding could not reach.
        least = np.maximum(sizes.min(axis=-1), 1e-3 * sizes.max(axis=-1))
        return np.asarray(np.maximum(self._outline.allowed_error, self.tolerance * least))

    @cached_property
    def _wide_series(self) -> list[_WideSeries]:
        cuts = [cut for cut in self.cuts if cut < self.octaves]
        spans = itertools.pairwise([*cuts, self.octaves])
        return [series for start, stop in spans for series in self._fitted(start, stop)]

    def _fitted(self, start: float, stop: float) -> list[_WideSeries]:
        """As few series as are accurate between two octaves."""
        u = 2.0**start * 2 ** ((stop - start) * (_WIDE_NODES + 1) / 2)
        values = self.sample((u - 1) / self.scale).T
        # A large constant would leave its rounding in every term.
        constant = values[_WIDE_TERMS // 2]
        coefficients = _TO_WIDE_SERIES @ (values - constant)
        coefficients[0] += constant
        if np.abs(coefficients[-3:]).sum(axis=1).max() <= self._allowed_error(values) / 8:
            return [_WideSeries(start, stop, coefficients)]
        if stop - start < _NARROWEST:
            raise RoughProfileError(f"a profile is not smooth near {(u[0] - 1) / self.scale:g}")
        middle = (start + stop) / 2
        return self._fitted(start, middle) + self._fitted(middle, stop)

    def _values(self, centres: Array, half_widths: Array, t: Array) -> Array:
        """The values [piece, point, row], at the same rising points t of every piece."""
        u = (centres[:, None] + half_widths[:, None] * t).ravel()
        values = np.empty((len(u), len(self.limit)))
        first = 0
        for series in self._wide_series:
            end = int(np.searchsorted(u, 2.0**series.stop, "right"))
            values[first:end] = series(u[first:end])
            first = end
        return values.reshape(len(centres), len(t), len(self.limit))

    def polynomials(self, centres: Array, half_widths: Array) -> Array | None:
        at_trials = self._values(centres, half_widths, _TRIAL_POINTS)
        at_centres = at_trials[:, 1]
        at_nodes = self._values(centres, half_widths, _PIECE_NODES)
        powers = _TO_POWERS @ (at_nodes - at_centres[:, None])
        powers[:, 0] += at_centres
        misses = np.vander(_TRIAL_POINTS, DEGREE + 1, increasing=True) @ powers - at_trials
        errors = np.abs(misses).sum(axis=2).max(axis=1)
        if (errors > self._allowed_error(at_trials)).any():
            return None
        return np.asarray(powers.transpose(0, 2, 1))


def smooth_side(
    sample: Sampler, scale: float, extent: float = math.inf, place: Place = IN_THE_FLUID
) -> SampledSide:
    """Profiles without a kink up to the distance `extent`, whose shortest length is 1/scale."""
    if extent == math.inf:
        return SampledSide(sample, scale, _USUAL_CUTS, place)
    scale, octaves = whole_octaves(scale, extent)
    cuts = [cut for cut in _USUAL_CUTS if cut < octaves]
    return SampledSide(sample, scale, (*cuts, octaves), place)


def constant_side(values: Array, place: Place = IN_THE_FLUID) -> SampledSide:
    """Rows that have these values at every distance."""
    return smooth_side(lambda distance: np.outer(values, np.ones(len(distance))), 1.0, 1.0, place)


def continued_to_infinity(cuts: tuple[float, ...]) -> tuple[float, ...]:
    """These cuts, and the usual ones beyond them, for profiles that go on smoothly."""
    return (*cuts, *(cut for cut in _USUAL_CUTS if cut > cuts[-1]))
