"""The fluid's boundary as pieces, each short enough for one element. The fluid is on the left."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...support.arrays import Array
from . import library

Path = Callable[[Array], Array]  # from parameters to points, with x and y on a last axis
OPEN, SEAM, SEAM_COPY = -1, -2, -3  # in place of a wall's number
MOST_PIECES = 800
BULGE_TERMS = 9

_TURN = 0.4  # the most radians along one piece
_SLENDER = 3.0  # a piece's greatest length, over its distance from a facing wall
_SAMPLES = (1 - np.cos(np.pi * np.arange(41) / 40)) / 2


@dataclass(frozen=True)
class Piece:
    """`path` from `start` to `end`. `side` numbers a polygon's sides, and is 0 on a curve."""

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
        def path(t: Array) -> Array:
            return np.asarray(np.multiply.outer(1 - t, first) + np.multiply.outer(t, last))

        return cls(path, 0.0, 1.0, wall, side, curved=False)

    def at(self, share: Array | float) -> Array:
        return self.path(np.asarray((1 - share) * self.start + share * self.end))

    def part(self, first: float, last: float) -> "Piece":
        start, end = ((1 - share) * self.start + share * self.end for share in (first, last))
        return replace(self, start=start, end=end)

    @cached_property
    def points(self) -> Array:
        return self.at(_SAMPLES if self.curved else np.array([0.0, 1.0]))

    @property
    def length(self) -> float:
        return math.dist(self.points[0], self.points[-1])

    @property
    def turn(self) -> float:
        """The angle that its direction sweeps."""
        steps = np.diff(self.points @ [1, 1j])
        return float(np.ptp(np.unwrap(np.angle(steps))))

    def bulge(self, tolerance: float) -> tuple[Array, float]:
        """q, and the error of the height (1 - s^2) q(s) / 4 over the chord from s = -1 to 1.

        It has as few terms as will do, since an element also uses it a little beyond the chord.
        """
        z = self.points @ [1, 1j]
        half = (z[-1] - z[0]) / 2
        local = (z - z[0]) / half - 1
        s, q, error = local.real, np.zeros(BULGE_TERMS), math.inf
        for count in range(1, BULGE_TERMS + 1):
            terms = np.vander(s, count, increasing=True) * ((1 - s * s) / 4)[:, None]
            q[:count] = np.linalg.lstsq(terms, local.imag)[0]
            error = float(np.abs(terms @ q[:count] - local.imag).max() * abs(half))
            if error < 1e-4 * tolerance:
                break
        return q, error


Ring = list[Piece]


def angles(ring: Ring) -> Array:
    """The fluid's, at the start of each piece. Only straight walls make corners."""
    chords = np.array([(piece.points[-1] - piece.points[0]) @ [1, 1j] for piece in ring])
    sharp = np.array([not piece.curved and piece.wall >= 0 for piece in ring])
    return np.where(
        sharp & np.roll(sharp, 1), math.pi - np.angle(chords / np.roll(chords, 1)), math.pi
    )


def _crowded(rings: Sequence[Ring]) -> list[bool]:
    """For each piece, whether it is long beside its distance from a wall that faces it."""
    shapely, pieces = library("shapely"), [piece for ring in rings for piece in ring]
    lines = np.array(
        [shapely.LineString(piece.points[[0, len(piece.points) // 2, -1]]) for piece in pieces]
    )
    lengths = np.array([piece.length for piece in pieces])
    own, other = shapely.STRtree(lines).query(lines, "dwithin", lengths / _SLENDER)
    ring = np.repeat(np.arange(len(rings)), [len(ring) for ring in rings])
    along, around = np.cumsum(lengths) - lengths / 2, np.bincount(ring, lengths)[ring[own]]
    apart = np.abs(along[own] - along[other])
    gap = np.minimum(apart, around - apart) - (lengths[own] + lengths[other]) / 2
    # Neighbours along a curve are not facing, and nor are the two sides of a corner.
    near = gap < 2 * shapely.distance(lines[own], lines[other]) + 1e-9 * lengths[own]
    side, curved = np.array([(piece.side, piece.curved) for piece in pieces]).T
    sides = np.array([max(piece.side for piece in ring) + 1 for ring in rings])[ring[own]]
    near = np.where(curved[own], near, (side[own] - side[other] + 1) % sides <= 2)
    walls = np.array([piece.wall >= 0 for piece in pieces])
    facing = walls[own] & walls[other] & ~(near & (ring[own] == ring[other]))
    return list(np.isin(np.arange(len(pieces)), own[facing]))


def subdivided(rings: Sequence[Ring], tolerance: float) -> list[Ring]:
    """Until each piece is nearly straight, a polynomial within `tolerance`, and not crowded."""
    settled: set[Piece] = set()

    def is_rough(piece: Piece) -> bool:
        if not piece.curved or piece in settled:
            return False
        if piece.turn > _TURN or piece.bulge(tolerance)[1] > tolerance:
            return True
        settled.add(piece)
        return False

    found = list(rings)
    while (count := sum(map(len, found))) <= MOST_PIECES:
        crowded = iter(_crowded(found))
        found = [
            [
                part
                for piece in ring
                for part in (
                    [piece.part(0, 0.5), piece.part(0.5, 1)]
                    if next(crowded) or is_rough(piece)
                    else [piece]
                )
            ]
            for ring in found
        ]
        if sum(map(len, found)) == count:
            return found
    raise ValueError(
        f"the mesh would pass its limit of {MOST_PIECES} pieces of wall: use fewer points, a"
        " smoother curve, or wider gaps"
    )
