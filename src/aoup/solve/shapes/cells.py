"""A mesh as plain arrays: straight triangles and quadrilaterals, and the bends that curve some.

A point is the complex number z = x + i y, in units of lambda.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial import Polynomial

from ...support.arrays import Array
from .boundary import is_wall

Corners = tuple[int, ...]  # the numbers of a cell's points, anticlockwise
Ends = tuple[int, int]  # the numbers of a side's first and last point


def sides_of(corners: Corners) -> list[Ends]:
    """The sides of a cell, each directed so that the cell is on its left."""
    following = (*corners[1:], corners[0])
    return list(zip(corners, following, strict=True))


class Bend(NamedTuple):
    """A map that curves one side of a triangle onto a wall, and leaves the other two in place.

    Its coordinates are s + i n = (z - middle) / half_chord, so that the side runs from s = -1 to 1.
    A point moves along n by a b q(s), where a and b are its barycentric coordinates for that side's
    ends. The map's inverse is a quadratic equation, which the kernel solves at every point.
    """

    middle: complex
    half_chord: complex
    apex: complex  # the third corner, as s + i n
    q: Array  # the polynomial's coefficients, from the constant up
    error: float  # the curved side's distance from the true wall

    @property
    def slopes(self) -> tuple[float, float]:
        """The derivatives of a and of b along n."""
        slope_a = (self.apex.real - 1) / (2 * self.apex.imag)
        slope_b = -(self.apex.real + 1) / (2 * self.apex.imag)
        return slope_a, slope_b

    @property
    def area(self) -> float:
        """What it takes from its triangle. On the chord, a b is (1 - s^2) / 4."""
        height = Polynomial([0.25, 0, -0.25]) * Polynomial(self.q)
        return float(height.integ(lbnd=-1)(1) * abs(self.half_chord) ** 2)

    def __call__(self, z: Any) -> Any:
        local = (z - self.middle) / self.half_chord
        s, n = local.real, local.imag
        slope_a, slope_b = self.slopes
        a = (1 - s) / 2 + slope_a * n
        b = (1 + s) / 2 + slope_b * n
        shift = a * b * np.polyval(self.q[::-1], s)
        return z + 1j * self.half_chord * shift


class Edge(NamedTuple):
    """A cell's side on the boundary, with the fluid on its left.

    `first` and `last` number its points. `wall` and `side` are those of its `boundary.Piece`.
    """

    first: int
    last: int
    wall: int
    side: int

    @property
    def ends(self) -> Ends:
        return self.first, self.last


@dataclass(frozen=True)
class Beyond:
    """How the kernel brings a point of an unbounded region back into the mesh."""

    period: float = 0.0  # of x, or 0 if there is none
    period_y: float = 0.0
    lowest: tuple[float, float] = (-math.inf, -math.inf)  # x and y are held within these
    highest: tuple[float, float] = (math.inf, math.inf)
    wedge_half_angle: float = 0.0
    wedge_end_along: float = math.inf  # a wedge ends at this distance along its walls,
    wedge_end_away: float = 0.0  # and at this distance from them


class Focus(NamedTuple):
    """The part of a very large mesh at which users look."""

    middle: complex
    size: float


@dataclass(kw_only=True)
class Cells:
    """A whole mesh. `corners` has an entry for each cell, and `edges` are the boundary."""

    points: Any
    corners: list[Corners]
    edges: list[Edge]
    bends: Sequence[Bend] = ()
    bend_of: dict[int, int] = field(default_factory=dict)  # from a cell's number to its bend's
    # The density is 1 on average over these points, or else over the whole mesh.
    bulk: Sequence[int] = ()
    beyond: Beyond = Beyond()
    focus: Focus | None = None
    # A lattice's mesh may hold an image of a hole. This is the way from each hole to that image.
    wall_shifts: dict[int, complex] = field(default_factory=dict)

    @property
    def wall_edges(self) -> list[Edge]:
        """The edges that are solid."""
        return [edge for edge in self.edges if is_wall(edge.wall)]

    @property
    def area(self) -> float:
        """The area of the fluid."""
        first, last = self.points[[edge.ends for edge in self.edges]].T
        straight = (first.conj() * (last - first)).imag.sum() / 2
        return float(straight - sum(bend.area for bend in self.bends))

    def bend(self, cell: int) -> Bend | None:
        """The map that curves a cell, or None if it is straight."""
        return self.bends[self.bend_of[cell]] if cell in self.bend_of else None

    def placed(self, cell: int, z: Any) -> Any:
        """Maps points of the straight cell to the true one, which may be curved."""
        bend = self.bend(cell)
        return bend(z) if bend else z

    def cell_by_side(self) -> dict[Ends, int]:
        """For each directed side, the number of the cell on its left."""
        return {
            side: cell for cell, corners in enumerate(self.corners) for side in sides_of(corners)
        }

    def unknowns(self, degree: int) -> int:
        """How many coefficients one mode has, with each cell counting those that it shares."""
        in_triangle = (degree + 1) * (degree + 2) // 2
        in_square = (degree + 1) ** 2
        return sum(in_triangle if len(corners) == 3 else in_square for corners in self.corners)

    def samples(self) -> Any:
        """Points that probe every cell: its corners, and some along its sides and inside."""
        by_cell = []
        for cell, corners in enumerate(self.corners):
            z = self.points[list(corners)]
            middle = z.mean()
            on_sides = 0.63 * z + 0.37 * np.roll(z, 1)
            inside = 0.7 * z + 0.3 * middle
            by_cell.append(self.placed(cell, np.r_[z, on_sides, middle, inside]))
        return np.concatenate(by_cell)
