"""The fluid's boundary as rings of pieces.

A ring is a closed loop, which runs with the fluid on its left. A piece is a stretch of it that is
straight or smooth.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ...support.arrays import Array

Path = Callable[[Array], Array]  # from parameters to points, with x and y on a last axis

# Walls are numbered from 0. A boundary that is no wall has one of these in place of a number.
OPEN = -1  # where the mesh ends, though the fluid goes on
SEAM = -2  # a cut through a periodic fluid
SEAM_COPY = -3  # its image, which is joined to it and has the same side

MOST_PIECES = 800
BULGE_TERMS = 9

_SAMPLES = (1 - np.cos(np.pi * np.arange(41) / 40)) / 2  # Chebyshev's points, from 0 to 1


def as_complex(pairs: Array) -> Any:
    """Turns points with x and y on their last axis into x + i y."""
    return pairs @ [1, 1j]


def is_wall(number: int) -> bool:
    """Whether a boundary with this number is solid, and so neither open nor a seam."""
    return number >= 0


class Bulge(NamedTuple):
    """A curve's height over its chord, as (1 - s^2) q(s) / 4. The chord runs from s = -1 to 1."""

    q: Array  # the polynomial's coefficients, from the constant up
    error: float  # the largest distance from the true curve


@dataclass(frozen=True)
class Piece:
    """The stretch of `path` from the parameter `start` to `end`.

    `wall` is the number of its wall. `side` numbers a polygon's sides, and is 0 on a curve.
    """

    path: Path
    start: float
    end: float
    wall: int
    side: int = 0
    curved: bool = True

    @classmethod
    def straight(
        cls, first: Sequence[float], last: Sequence[float], wall: int, side: int = 0
    ) -> "Piece":
        """The segment between two points."""

        def path(t: Array) -> Array:
            return np.asarray(np.multiply.outer(1 - t, first) + np.multiply.outer(t, last))

        return cls(path, 0.0, 1.0, wall, side, curved=False)

    def _parameter(self, share: Any) -> Any:
        """The path's parameter at a share of the way from `start` to `end`."""
        return (1 - share) * self.start + share * self.end

    def part(self, first: float, last: float) -> "Piece":
        """The stretch between two shares of the way along. `part(1, 0)` reverses the piece."""
        return replace(self, start=self._parameter(first), end=self._parameter(last))

    @cached_property
    def points(self) -> Array:
        """Samples that include both ends, as rows of x and y."""
        shares = _SAMPLES if self.curved else np.array([0.0, 1.0])
        return self.path(self._parameter(shares))

    @property
    def length(self) -> float:
        """The length of its chord."""
        return math.dist(self.points[0], self.points[-1])

    @property
    def turn(self) -> float:
        """The angle that its direction sweeps."""
        steps = np.diff(as_complex(self.points))
        return float(np.ptp(np.unwrap(np.angle(steps))))

    def bulge(self, tolerance: float) -> Bulge:
        """Fits the piece's height over its chord, by least squares.

        It has as few terms as will do, since an element also uses it a little beyond the chord.
        """
        z = as_complex(self.points)
        half_chord = (z[-1] - z[0]) / 2
        local = (z - z[0]) / half_chord - 1
        s, height = local.real, local.imag
        terms = np.vander(s, BULGE_TERMS, increasing=True) * ((1 - s * s) / 4)[:, None]
        # In orthogonal terms, a fit with fewer of them is a partial sum of that with all.
        orthogonal, triangular = np.linalg.qr(terms)
        weights = height @ orthogonal
        fits = np.cumsum(orthogonal * weights, axis=1)
        errors = np.abs(fits - height[:, None]).max(axis=0) * abs(half_chord)
        will_do = np.flatnonzero(errors < 1e-4 * tolerance)
        count = will_do[0] + 1 if len(will_do) else BULGE_TERMS
        q = np.zeros(BULGE_TERMS)
        q[:count] = np.linalg.solve(triangular[:count, :count], weights[:count])
        return Bulge(q, float(errors[count - 1]))


Ring = list[Piece]


def corner_angles(ring: Ring) -> Array:
    """The angle that the fluid fills at the start of each piece.

    Only two straight walls make a corner. Everywhere else the angle is pi.
    """
    chords = np.array([as_complex(piece.points[-1] - piece.points[0]) for piece in ring])
    is_straight_wall = np.array([not piece.curved and is_wall(piece.wall) for piece in ring])
    is_corner = is_straight_wall & np.roll(is_straight_wall, 1)
    turns = np.angle(chords / np.roll(chords, 1))
    return np.where(is_corner, math.pi - turns, math.pi)
