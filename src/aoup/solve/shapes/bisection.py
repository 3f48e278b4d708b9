"""Cuts the coarse triangles that are too large beside their distance from a corner.

The density is singular at a corner. Along a side, polynomials then converge at a rate that is set
by the largest ellipse that has the side's ends as its foci and leaves the corner out (Bernstein's
ellipse). Netgen knows nothing of that, and one poor side would cost the whole mesh several degrees.
"""

import math
from collections.abc import Sequence
from itertools import compress

import numpy as np

from .boundary import is_wall
from .cells import Ends, sides_of
from .straight import StraightMesh, WallCorner

_SMOOTH = math.radians(97)  # A narrower corner is hardly singular.
# The least detour of the way from one end of a side to the other, if it leads through a corner.
_DETOUR_AT_REFLEX = 1.6  # a side then spans at most 77 degrees, seen from the corner
_DETOUR_AT_OBTUSE = 1.3  # 100 degrees, where the singularity is weak
_MOST_ROUNDS = 8  # Beside a close side that must be kept, every new side is too close as well.


def bisect_near(corners: dict[int, WallCorner], mesh: StraightMesh) -> None:
    """Changes a mesh of triangles, until none of its sides is too close to one of the corners."""
    singular = {point: corner for point, corner in corners.items() if corner.angle > _SMOOTH}
    triangle_of = {side: k for k, triangle in enumerate(mesh.cells) for side in sides_of(triangle)}
    # A seam must stay like its copy, and an open end like the cells that are joined to it.
    kept = {side for side, piece in mesh.piece_of.items() if not is_wall(piece.wall)}
    sides = [side for side in triangle_of if side[0] < side[1] or side in mesh.piece_of]
    sides = [side for side in sides if side not in kept]
    for _ in range(_MOST_ROUNDS):
        if not (sides and singular):
            return
        too_close = _too_close(sides, singular, mesh.points)
        too_close.sort(key=lambda side: -abs(mesh.points[side[1]] - mesh.points[side[0]]))
        sides = [new for side in too_close for new in _bisect(side, mesh, triangle_of)]


def _too_close(
    sides: Sequence[Ends], corners: dict[int, WallCorner], points: Sequence[complex]
) -> list[Ends]:
    """The sides that pass close to a corner, and not behind it. Arrays are [side, corner]."""
    z = np.array(points)
    first, last = np.transpose(sides)[:, :, None]
    apex = np.array(list(corners))
    angle = np.array([corner.angle for corner in corners.values()])
    direction = np.array([corner.direction for corner in corners.values()])

    detour = (abs(z[first] - z[apex]) + abs(z[last] - z[apex])) / abs(z[last] - z[first])
    is_close = detour < np.where(angle > math.pi, _DETOUR_AT_REFLEX, _DETOUR_AT_OBTUSE)
    to_middle = (z[first] + z[last]) / 2 - z[apex]
    bisector = direction * np.exp(0.5j * angle)
    is_in_view = abs(np.angle(to_middle / bisector)) <= angle / 2 + 1e-9
    ends_there = (first == apex) | (last == apex)  # The layers will cut such a side.
    is_poor = (is_close & is_in_view & ~ends_there).any(axis=1)
    return list(compress(sides, is_poor))


def _bisect(side: Ends, mesh: StraightMesh, triangle_of: dict[Ends, int]) -> list[Ends]:
    """Halves a side and the triangles on it. It returns the new sides."""
    middle = len(mesh.points)
    mesh.points.append((mesh.points[side[0]] + mesh.points[side[1]]) / 2)
    new_sides = [(side[0], middle), (middle, side[1])]
    if side in mesh.piece_of:
        mesh.piece_of.update(dict.fromkeys(new_sides, mesh.piece_of.pop(side)))
    for first, last in (side, side[::-1]):
        if (first, last) in triangle_of:
            number = triangle_of.pop((first, last))
            (apex,) = set(mesh.cells[number]) - {first, last}
            mesh.cells[number] = (first, middle, apex)
            mesh.cells.append((middle, last, apex))
            for k in (number, len(mesh.cells) - 1):
                triangle_of.update(dict.fromkeys(sides_of(mesh.cells[k]), k))
            new_sides.append((middle, apex))
    return new_sides
