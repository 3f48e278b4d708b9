"""A mesh as plain arrays: straight triangles and quadrilaterals, and the bends that curve some."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ...support.arrays import Array


class Bend(NamedTuple):
    """Curves a triangle's side from s = -1 to 1, and leaves its other two sides in place.

    With s + i n = (x + i y - middle) / half, a point moves along n by a b q(s). a and b are the
    barycentric coordinates of that side's ends. The map's inverse is a quadratic equation.
    """

    middle: complex
    half: complex
    apex: complex  # the third corner, as s + i n
    q: Array
    error: float  # its distance from the true wall

    @property
    def slopes(self) -> tuple[float, float]:
        """Of a and b, along n."""
        return (self.apex.real - 1) / (2 * self.apex.imag), -(self.apex.real + 1) / (
            2 * self.apex.imag
        )

    def __call__(self, z: Any) -> Any:
        local, (first, second) = (z - self.middle) / self.half, self.slopes
        s, n = local.real, local.imag
        shift = ((1 - s) / 2 + first * n) * ((1 + s) / 2 + second * n) * np.polyval(self.q[::-1], s)
        return z + 1j * self.half * shift


class Edge(NamedTuple):
    """On the boundary, with the fluid on its left. `wall` and `side` are its piece's."""

    first: int
    last: int
    wall: int
    side: int


@dataclass(frozen=True)
class Beyond:
    """Where the kernel takes a point that lies beyond the mesh."""

    period: float = 0.0  # of x, from 0
    lowest: tuple[float, float] = (-math.inf, -math.inf)  # x and y are held within these
    highest: tuple[float, float] = (math.inf, math.inf)
    # A wedge of this half angle ends at this distance along its walls, and this far from them.
    wedge: tuple[float, float, float] = (0.0, math.inf, 0.0)


@dataclass(kw_only=True)
class Cells:
    """Points are complex, and in lambda. A cell's corners run anticlockwise."""

    points: Any
    corners: list[tuple[int, ...]]
    edges: list[Edge]
    bends: Sequence[Bend] = ()
    bend_of: dict[int, int] = field(default_factory=dict)  # by cell
    # The density is 1 on average over these points, or else over the whole mesh.
    bulk: Sequence[int] = ()
    beyond: Beyond = Beyond()
    focus: tuple[complex, float] | None = None  # the middle and the size of what users look at

    def placed(self, cell: int, z: Any) -> Any:
        """From the straight cell to the true one."""
        return self.bends[self.bend_of[cell]](z) if cell in self.bend_of else z

    def cell_of(self) -> dict[tuple[int, int], int]:
        """By each of its directed sides."""
        return {
            (first, last): cell
            for cell, own in enumerate(self.corners)
            for first, last in zip(own, (*own[1:], own[0]), strict=True)
        }

    def unknowns(self, degree: int) -> int:
        """For one mode, with each cell counting those that it shares."""
        triangle, square = (degree + 1) * (degree + 2) // 2, (degree + 1) ** 2
        return sum(triangle if len(own) == 3 else square for own in self.corners)

    def samples(self) -> Any:
        """Points that see every cell: its corners, and some along its sides and inside."""
        found = []
        for cell, own in enumerate(self.corners):
            z = self.points[list(own)]
            along, middle = 0.63 * z + 0.37 * np.roll(z, 1), z.mean()
            found.append(self.placed(cell, np.r_[z, along, middle, 0.7 * z + 0.3 * middle]))
        return np.concatenate(found)
