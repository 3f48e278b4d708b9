"""Profiles as tables, whose cost does not grow with the order and which do not cancel.

Samples are expensive, so they first make a few wide Chebyshev series in log u. Those are then cut
into the many short pieces of degree 7 that kernels/aoup_table_types.h describes.
"""

import itertools
import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.polynomial import chebyshev

from ..support.arrays import Array
from ..support.blas import one_thread

TOLERANCE = 4e-15  # on the sum of the rows' errors, relative to the largest sum of the rows

_NODES = 32
DEGREE = 7
_FARTHEST = 96  # octaves: 1/r is at its limit by then, for any size
_CUTS = (0, 2, 4, 6, 9, 13, 18, 24, 32, 40, 48, 56, 64, 80, _FARTHEST)
_PROBES = np.array([0, 0.5, *range(1, 13), *range(14, 24, 2), *range(24, _FARTHEST, 4)])
_WIDE = chebyshev.chebpts1(_NODES)
_TO_WIDE = np.linalg.inv(chebyshev.chebvander(_WIDE, _NODES - 1))
_SHORT = chebyshev.chebpts1(DEGREE + 1)
_TO_SHORT = np.linalg.inv(np.vander(_SHORT, increasing=True))
# Interpolation errs most at the ends and, with an even number of nodes, at the centre. The ends
# themselves may belong to the next piece of a profile that comes in pieces.
_TRIALS = np.array([-0.99999, 0.0, 0.99999])


class RoughProfileError(ArithmeticError):
    """A profile has a pole or noise that polynomials cannot follow."""


class Side(NamedTuple):
    """Profiles on one side of the boundary. `sample` maps distances to an array [row, distance]."""

    sample: Callable[[Array], Array]
    scale: float
    cuts: tuple[float, ...]  # the octaves of u between which the profiles are smooth
    vanishes: bool = False  # beyond the last cut, where the samples hold only a remnant
    size: float = 0.0  # if given, the tolerance is relative to the local value, or at least to this

    @classmethod
    def over(cls, sample: Callable[[Array], Array], scale: float, depth: float) -> "Side":
        """Smooth profiles, whose shortest length is about 1/scale."""
        if depth == math.inf:
            return cls(sample, scale, _CUTS)
        octaves = max(1, math.ceil(math.log2(1 + scale * depth)))
        cuts = (*(cut for cut in _CUTS if cut < octaves), octaves)
        return cls(sample, (2.0**octaves - 1) / depth, cuts)

    @classmethod
    def cut(
        cls, sample: Callable[[Array], Array], scale: float, cuts: tuple[float, ...], tail: bool
    ) -> "Side":
        """Profiles in pieces. With a `tail` they go on smoothly after the last cut."""
        return cls(sample, scale, cuts + tuple(cut for cut in _CUTS if tail and cut > cuts[-1]))


class Place(NamedTuple):
    """A side's distances run from `anchor` in `direction`. It takes over `below` that depth."""

    anchor: float
    direction: int
    below: float


FREE_AND_RAMP = (Place(0.0, 1, math.inf), Place(0.0, -1, 0.0))


class Piecewise(NamedTuple):
    scales: tuple[float, ...]
    octaves: tuple[int, ...]
    bits: int
    coefficients: Array  # [piece, row, power]
    places: Sequence[Place] = FREE_AND_RAMP

    def rescaled(self, length: float, value: float) -> "Piecewise":
        """For distances measured in 1/length, and values multiplied by `value`."""
        scales = tuple(scale / length for scale in self.scales)
        places = [
            Place(anchor * length, direction, below * length)
            for anchor, direction, below in self.places
        ]
        return self._replace(scales=scales, coefficients=self.coefficients * value, places=places)


class _Smooth:
    """One side as Chebyshev series, up to where it reaches its limit."""

    def __init__(self, side: Side, tolerance: float) -> None:
        self.scale, self._sample = side.scale, side.sample
        self._local = tolerance if side.size else 0.0
        probes = np.union1d(_PROBES[side.cuts[-1] > _PROBES], side.cuts[0 if side.size else -1 :])
        distances = (2**probes - 1) / self.scale
        # The first probe is just off the wall, where a quotient may be 0/0.
        distances[0] = 2.0**-30 / self.scale
        values = side.sample(distances)
        self.allowed = tolerance * (side.size or np.abs(values).sum(axis=0).max())
        if side.vanishes or np.abs(values[:, -1]).sum() < self.allowed / 16:
            values[:, -1] = 0
        self.limit = values[:, -1]
        moving = np.abs(values - self.limit[:, None]).sum(axis=0) > self.allowed / 16
        self.octaves = math.ceil(probes[moving.nonzero()[0][-1] + 1]) if moving.any() else 0
        cuts = [cut for cut in side.cuts if cut < self.octaves] + [self.octaves]
        self._pieces: list[tuple[float, float, Array]] = []
        for start, stop in itertools.pairwise(cuts):
            self._fit(start, stop)

    def _allowed(self, values: Array) -> Array:
        """For each piece, from its values [..., point, row]."""
        if not self._local:
            return np.asarray(self.allowed)
        sizes = np.abs(values).sum(axis=-1)
        # The least, but not that at a zero which rounding could not reach.
        least = np.maximum(sizes.min(axis=-1), 1e-3 * sizes.max(axis=-1))
        return np.asarray(np.maximum(self.allowed, self._local * least))

    def _fit(self, start: float, stop: float) -> None:
        u = 2.0**start * 2 ** ((stop - start) * (_WIDE + 1) / 2)
        values = self._sample((u - 1) / self.scale).T
        middle = values[_NODES // 2]
        series = _TO_WIDE @ (values - middle)
        series[0] += middle
        if np.abs(series[-3:]).sum(axis=1).max() <= self._allowed(values) / 8:
            self._pieces.append((start, stop, series))
        elif stop - start < 2.0**-6:
            raise RoughProfileError(f"a profile is not smooth near {(u[0] - 1) / self.scale:g}")
        else:
            self._fit(start, (start + stop) / 2)
            self._fit((start + stop) / 2, stop)

    def __call__(self, u: Array) -> Array:
        """An array [point, row], for ascending u."""
        values = np.empty((len(u), len(self.limit)))
        ends = np.searchsorted(u, [2.0**stop for _, stop, _ in self._pieces], "right")
        for (start, stop, series), first, end in zip(self._pieces, [0, *ends], ends, strict=False):
            t = np.log2(u[first:end] / 2.0**start) * (2 / (stop - start)) - 1
            values[first:end] = chebyshev.chebvander(t, _NODES - 1)[:, 1:] @ series[1:] + series[0]
        return values

    def pieces(self, bits: int) -> Array | None:
        """None if pieces of this length are not accurate enough."""
        octave, step = np.divmod(np.arange(self.octaves << bits), 1 << bits)
        half = 2.0 ** (octave - bits - 1)
        centre, rows = 2.0**octave + (2 * step + 1) * half, len(self.limit)

        def at(t: Array) -> Array:
            u = centre[:, None] + half[:, None] * t
            return self(u.ravel()).reshape(len(centre), len(t), rows)

        trial = at(_TRIALS)
        short = _TO_SHORT @ (at(_SHORT) - trial[:, 1:2])
        short[:, 0] += trial[:, 1]
        error = np.vander(_TRIALS, DEGREE + 1, increasing=True) @ short - trial
        if (np.abs(error).sum(axis=2).max(axis=1) > self._allowed(trial)).any():
            return None
        short /= (half[:, None] ** np.arange(DEGREE + 1))[:, :, None]
        constant = np.zeros((1, rows, DEGREE + 1))
        constant[0, :, 0] = self.limit
        return np.concatenate([short.transpose(0, 2, 1), constant])


@one_thread()
def tabulate(sides: Sequence[Side], tolerance: float = TOLERANCE, most_bits: int = 9) -> Piecewise:
    """The coarsest table that meets the tolerance. An octave has up to 2^most_bits pieces."""
    smooth = [_Smooth(side, tolerance) for side in sides]
    for bits in range(4 if tolerance < 1e-12 else 2, most_bits + 1):
        parts = [part for side in smooth if (part := side.pieces(bits)) is not None]
        if len(parts) == len(smooth):
            scales, octaves = zip(*((side.scale, side.octaves) for side in smooth), strict=True)
            return Piecewise(scales, octaves, bits, np.concatenate(parts))
    raise RoughProfileError("a profile needs too many pieces")
