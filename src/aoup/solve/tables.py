"""Profiles as tables, whose cost does not grow with the order and which do not cancel.

A table has one side or several, each of which starts at some depth and runs towards or away from
the wall. With u = 1 + scale * distance, every octave of u is cut into 2^bits pieces, and each piece
holds a polynomial of degree 7. So the pieces are short where a layer is thin, and the kernel reads
a point's piece off the bits of u. `kernels/aoup_table_types.h` has the same layout in C.

Behind a soft wall a table has up to four sides, so that its pieces are short both where the fluid
begins and at the cutoff. In a trap or a landscape it has two for each kink, and may repeat.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..support.arrays import Array
from ..support.blas import one_thread

DEGREE = 7
MOST_SIDES = 64


class RoughProfileError(ArithmeticError):
    """A profile has a pole or noise that polynomials cannot follow."""


class Place(NamedTuple):
    """A side's distances run from `anchor` in `direction`. It takes over `below` that depth."""

    anchor: float
    direction: int
    below: float


IN_THE_FLUID = Place(anchor=0.0, direction=1, below=math.inf)
IN_THE_RAMP = Place(anchor=0.0, direction=-1, below=0.0)


class Period(NamedTuple):
    """The depths that a table holds, of profiles that repeat. Their axis must begin at 0."""

    start: float
    length: float


class Side(ABC):
    """Profiles on one side of a table, which can be cut into polynomials of any fineness."""

    place: Place
    scale: float

    @property
    @abstractmethod
    def octaves(self) -> int:
        """The octaves of u, beyond which the profiles stay at their limit."""

    @property
    @abstractmethod
    def limit(self) -> Array:
        """Each row's value beyond the last octave."""

    @property
    @abstractmethod
    def least_bits(self) -> int:
        """The coarsest pieces that are worth trying."""

    @abstractmethod
    def polynomials(self, centres: Array, half_widths: Array) -> Array | None:
        """Coefficients [piece, row, power] of t = (u - centre) / half_width, on each piece.

        The result is None if polynomials on these pieces are not accurate enough.
        """


class Piecewise(NamedTuple):
    """What the tabulated kernel evaluates. The sides come in the order of falling depth."""

    scales: tuple[float, ...]
    octaves: tuple[int, ...]
    bits: int
    coefficients: Array  # [piece, row, power] of u - centre. Each side ends with its limit.
    places: Sequence[Place]
    period: Period | None = None

    def rescaled(self, length: float, value: float) -> "Piecewise":
        """The same table in other units: its distances times `length`, its values times `value`."""
        scales = tuple(scale / length for scale in self.scales)
        places = [
            Place(anchor * length, direction, below * length)
            for anchor, direction, below in self.places
        ]
        period = self.period and Period(self.period.start * length, self.period.length * length)
        coefficients = self.coefficients * value
        return self._replace(scales=scales, coefficients=coefficients, places=places, period=period)

    def unknown_beyond_the_last_side(self) -> "Piecewise":
        """The same table, with NaN for the limit of the side at the least depth."""
        coefficients = self.coefficients.copy()
        coefficients[-1] = math.nan
        return self._replace(coefficients=coefficients)


def whole_octaves(least_scale: float, distance: float) -> tuple[float, int]:
    """A scale and a number of octaves that end exactly at the distance."""
    octaves = max(1, math.ceil(math.log2(1 + least_scale * distance)))
    return (2.0**octaves - 1) / distance, octaves


@one_thread()
def tabulate(sides: Sequence[Side], most_bits: int = 9) -> Piecewise:
    """The coarsest table that is accurate on all sides. An octave has up to 2^most_bits pieces."""
    sides = sorted(sides, key=lambda side: side.place.below, reverse=True)
    for bits in range(max(side.least_bits for side in sides), most_bits + 1):
        coefficients = _coefficients(sides, bits)
        if coefficients is not None:
            return Piecewise(
                scales=tuple(side.scale for side in sides),
                octaves=tuple(side.octaves for side in sides),
                bits=bits,
                coefficients=coefficients,
                places=[side.place for side in sides],
            )
    raise RoughProfileError("a profile needs too many pieces")


def _coefficients(sides: Sequence[Side], bits: int) -> Array | None:
    """The coefficients of a `Piecewise`, or None if some side needs more bits."""
    parts = []
    for side in sides:
        octave, step = np.divmod(np.arange(side.octaves << bits), 1 << bits)
        half_widths = 2.0 ** (octave - bits - 1)
        centres = 2.0**octave + (2 * step + 1) * half_widths
        polynomials = side.polynomials(centres, half_widths)
        if polynomials is None:
            return None
        parts.append(polynomials / half_widths[:, None, None] ** np.arange(DEGREE + 1))
        limit = np.zeros((1, len(side.limit), DEGREE + 1))
        limit[0, :, 0] = side.limit
        parts.append(limit)
    return np.concatenate(parts)
