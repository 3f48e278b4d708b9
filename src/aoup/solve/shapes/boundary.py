"""The fluid's boundary as rings of pieces, each short enough to be the side of one element.

A ring is a closed loop, which runs with the fluid on its left. `subdivided` halves its pieces until
an element can follow each of them, and until narrow gaps between walls have elements to match.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ...support.arrays import Array
from . import library

Path = Callable[[Array], Array]  # from parameters to points, with x and y on a last axis

# Walls are numbered from 0. A boundary that is no wall has one of these in place of a number.
OPEN = -1  # where the mesh ends, though the fluid goes on
SEAM = -2  # a cut through a periodic fluid
SEAM_COPY = -3  # its image, which is joined to it and has the same side

MOST_PIECES = 800
BULGE_TERMS = 9

_LARGEST_TURN = 0.4  # in radians, along one piece
_LARGEST_SLENDERNESS = 3.0  # a piece's length, over its distance from a facing wall
_GRAZING = 1e-6  # the least angle, from its own direction, at which a piece faces another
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


class _ClosePairs:
    """The pairs of solid pieces that are close beside the first one's length, but no neighbours.

    `this`, `other` and `across` have an entry for each pair, and the rest one for each piece.
    """

    def __init__(self, rings: Sequence[Ring]) -> None:
        shapely = library("shapely")
        pieces = [piece for ring in rings for piece in ring]
        self.ends = as_complex(np.array([piece.points[[0, -1]] for piece in pieces]))
        self.chords = self.ends[:, 1] - self.ends[:, 0]
        self.lengths = np.abs(self.chords)
        self.is_curved = np.array([piece.curved for piece in pieces])
        lines = np.array([shapely.linestrings(piece.points[_stride(piece)]) for piece in pieces])
        reach = self.lengths / _LARGEST_SLENDERNESS
        this, other = shapely.STRtree(lines).query(lines, "dwithin", reach)
        bridges = shapely.get_coordinates(shapely.shortest_line(lines[this], lines[other]))
        across = as_complex(bridges[1::2] - bridges[::2])

        is_solid = np.array([is_wall(piece.wall) for piece in pieces])
        are_neighbours = self._are_neighbours(rings, this, other, np.abs(across))
        kept = is_solid[this] & is_solid[other] & ~are_neighbours
        self.this = this[kept]
        self.other = other[kept]
        self.across = across[kept]  # the shortest way from this piece to the other

    def _are_neighbours(self, rings: Sequence[Ring], this: Any, other: Any, gaps: Array) -> Any:
        lengths = self.lengths
        ring_of = np.repeat(np.arange(len(rings)), [len(ring) for ring in rings])
        # On a curve, the way along it is not much longer than the direct one.
        middles = np.cumsum(lengths) - lengths / 2
        perimeter = np.bincount(ring_of, lengths)[ring_of[this]]
        apart = np.abs(middles[this] - middles[other])
        way_along = np.minimum(apart, perimeter - apart) - (lengths[this] + lengths[other]) / 2
        on_curve = way_along < 2 * gaps + 1e-9 * lengths[this]

        # On a polygon, they are on one side, or on the two sides of a corner.
        side_of = np.array([piece.side for ring in rings for piece in ring])
        wall_of = np.array([piece.wall for ring in rings for piece in ring])
        side_counts = np.array([side_of[wall_of == wall].max() + 1 for wall in wall_of])
        on_polygon = (side_of[this] - side_of[other] + 1) % side_counts[this] <= 2
        is_same_wall = (ring_of[this] == ring_of[other]) & (wall_of[this] == wall_of[other])
        return is_same_wall & np.where(self.is_curved[this], on_curve, on_polygon)

    @property
    def have_fluid_between(self) -> Any:
        """Whether each lies on the other's left. The two sides of a thin solid do not."""
        least = _GRAZING * np.abs(self.across)
        into_fluid = 1j * self.chords / self.lengths
        is_before_this = (self.across / into_fluid[self.this]).real >= least
        is_before_other = (-self.across / into_fluid[self.other]).real >= least
        return is_before_this & is_before_other

    @property
    def have_close_chords(self) -> Any:
        """Whether a curve's chord cuts through a thin solid, or nearly so."""
        shapely = library("shapely")
        chords = shapely.linestrings(self.ends.real, self.ends.imag)
        gaps = shapely.distance(chords[self.this], chords[self.other])
        return self.is_curved[self.this] & (gaps <= np.abs(self.across) / 4)


def _stride(piece: Piece) -> slice:
    return slice(None, None, 4 if piece.curved else 1)


def _crowded(rings: Sequence[Ring]) -> list[bool]:
    """For each piece, whether it is too long beside its distance from another."""
    pairs = _ClosePairs(rings)
    is_too_long = pairs.have_fluid_between | pairs.have_close_chords
    return list(np.isin(np.arange(len(pairs.lengths)), pairs.this[is_too_long]))


def subdivided(rings: Sequence[Ring], tolerance: float) -> list[Ring]:
    """Halves pieces until each is nearly straight, a polynomial to `tolerance`, and not crowded."""
    smooth_pieces: set[Piece] = set()  # remembered, since fitting a bulge is slow

    def is_rough(piece: Piece) -> bool:
        if not piece.curved or piece in smooth_pieces:
            return False
        if piece.turn > _LARGEST_TURN or piece.bulge(tolerance).error > tolerance:
            return True
        smooth_pieces.add(piece)
        return False

    while sum(map(len, rings)) <= MOST_PIECES:
        crowded = iter(_crowded(rings))
        finer_rings = []
        for ring in rings:
            finer: Ring = []
            for piece in ring:
                if next(crowded) or is_rough(piece):
                    finer += [piece.part(0, 0.5), piece.part(0.5, 1)]
                else:
                    finer.append(piece)
            finer_rings.append(finer)
        if sum(map(len, finer_rings)) == sum(map(len, rings)):
            return finer_rings
        rings = finer_rings
    raise ValueError(
        f"the mesh would pass its limit of {MOST_PIECES} pieces of wall: use fewer points, a"
        " smoother curve, or wider gaps"
    )
