"""Halves the pieces of the walls until each can be the side of one element.

A piece must be nearly straight, and a polynomial to the tolerance. It must also be short beside
its distance from a wall that faces it across the fluid, so that a narrow gap has cells to match.
The two sides of a thin solid do not face each other, and an even slit takes long cells.
"""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...support.arrays import Array
from . import library
from .boundary import MOST_PIECES, Piece, Ring, as_complex, corner_angles, is_wall

_LARGEST_TURN = 0.4  # in radians, along one piece
# The most that a piece's length may be, over its distance
_SLENDERNESS = 3.0  # from a facing wall,
_SLENDERNESS_IN_A_SLIT = 300.0  # from the other wall of an even slit,
_SLENDERNESS_TO_A_CORNER = 1.5  # and there, from the nearest corner.
_GRAZING = 1e-6  # the least angle, from its own direction, at which a piece faces another


def subdivided(rings: Sequence[Ring], tolerance: float) -> list[Ring]:
    """The same rings in shorter pieces. `tolerance` is the most that a wall may be displaced."""
    smooth_pieces: set[Piece] = set()  # remembered, since fitting a bulge is slow

    def is_rough(piece: Piece) -> bool:
        if not piece.curved or piece in smooth_pieces:
            return False
        if piece.turn > _LARGEST_TURN or piece.bulge(tolerance).error > tolerance:
            return True
        smooth_pieces.add(piece)
        return False

    while sum(map(len, rings)) <= MOST_PIECES:
        crowded = _ClosePairs(rings).crowded_pieces()
        finer_rings = []
        for ring in rings:
            finer: Ring = []
            for piece in ring:
                if piece in crowded or is_rough(piece):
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


class _ClosePairs:
    """The pairs of pieces whose distance is small beside the first one's length.

    `_this` and `_other` number the two pieces of each pair, and `_across` is the shortest way from
    this one to the other. The tests answer for each pair.
    """

    def __init__(self, rings: Sequence[Ring]) -> None:
        shapely = library("shapely")
        self._rings = rings
        self._pieces = [piece for ring in rings for piece in ring]
        ends = np.array([piece.points[[0, -1]] for piece in self._pieces])
        self._chord_lines = shapely.linestrings(ends)
        self._chords = as_complex(ends[:, 1] - ends[:, 0])
        self._lengths = np.abs(self._chords)
        self._is_curved = np.array([piece.curved for piece in self._pieces])

        lines = self._chord_lines.copy()
        for k in np.flatnonzero(self._is_curved):
            lines[k] = shapely.linestrings(self._pieces[k].points[::4])
        tree = shapely.STRtree(lines)
        self._this, self._other = tree.query(lines, "dwithin", self._lengths / _SLENDERNESS)
        ways = shapely.get_coordinates(shapely.shortest_line(lines[self._this], lines[self._other]))
        self._across = as_complex(ways[1::2] - ways[::2])
        self._gaps: Array = np.abs(self._across)

    def crowded_pieces(self) -> set[Piece]:
        """The pieces that are too long beside their distance from another."""
        is_solid = np.array([is_wall(piece.wall) for piece in self._pieces])
        are_two_walls = is_solid[self._this] & is_solid[self._other] & ~self._are_neighbours()
        form_a_neck = self._face_each_other() & ~self._form_an_even_slit()
        is_crowded = are_two_walls & (form_a_neck | self._have_close_chords())
        return {self._pieces[k] for k in self._this[is_crowded]}

    def _are_neighbours(self) -> Any:
        this, other, lengths = self._this, self._other, self._lengths
        ring_of = np.repeat(np.arange(len(self._rings)), [len(ring) for ring in self._rings])
        wall_of = np.array([piece.wall for piece in self._pieces])
        side_of = np.array([piece.side for piece in self._pieces])

        # On a curve, the way along it is not much longer than the direct one.
        middles = np.cumsum(lengths) - lengths / 2
        perimeter = np.bincount(ring_of, lengths)[ring_of[this]]
        apart = np.abs(middles[this] - middles[other])
        way_along = np.minimum(apart, perimeter - apart) - (lengths[this] + lengths[other]) / 2
        rounding = 1e-14 * lengths.sum()
        on_curve = way_along < 2 * self._gaps + rounding

        # On a polygon, they are on one side, or on the two sides of a corner.
        side_counts = np.array([side_of[wall_of == wall].max() + 1 for wall in wall_of])
        on_polygon = (side_of[this] - side_of[other] + 1) % side_counts[this] <= 2

        is_same_wall = (ring_of[this] == ring_of[other]) & (wall_of[this] == wall_of[other])
        return is_same_wall & np.where(self._is_curved[this], on_curve, on_polygon)

    def _face_each_other(self) -> Any:
        """Each lies on the other's left, where the fluid is."""
        into_fluid = 1j * self._chords / self._lengths
        least = _GRAZING * self._gaps
        is_before_this = (self._across / into_fluid[self._this]).real >= least
        is_before_other = (-self._across / into_fluid[self._other]).real >= least
        return is_before_this & is_before_other

    def _form_an_even_slit(self) -> Any:
        """They are straight and nearly parallel, and far from the corners where a slit ends."""
        shapely = library("shapely")
        this, other = self._this, self._other
        angles = np.concatenate([corner_angles(ring) for ring in self._rings])
        corners = shapely.get_point(self._chord_lines[np.abs(angles - math.pi) > 1e-8], 0)
        to_corner = shapely.distance(self._chord_lines, shapely.MultiPoint(list(corners)))
        is_clear = self._lengths <= _SLENDERNESS_TO_A_CORNER * to_corner

        widening = (self._chords[this] * self._chords[other].conj()).imag / self._lengths[other]
        are_parallel = np.abs(widening) <= self._gaps / 2
        are_straight = ~self._is_curved[this] & ~self._is_curved[other]
        is_short = self._lengths[this] <= _SLENDERNESS_IN_A_SLIT * self._gaps
        return are_straight & are_parallel & is_short & is_clear[this]

    def _have_close_chords(self) -> Any:
        """A curve's chord cuts through a thin solid, or nearly so. Netgen sees only chords."""
        lines = self._chord_lines
        between_chords = library("shapely").distance(lines[self._this], lines[self._other])
        return self._is_curved[self._this] & (between_chords <= self._gaps / 4)
