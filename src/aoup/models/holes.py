"""Reads a shape's holes, and checks that a mesh can be made among them.

Checks work on Shapely polygons. Messages call each wall by its number in the model.
"""

import numbers
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..solve.shapes import library
from ..solve.shapes.boundary import MOST_PIECES
from ..support import arguments
from .geojson import outlines, separate
from .outline import PIECES_OF_A_CURVE, Outline, Pair

_SMALLEST_EXTENT = 1e-2  # in lambda
_LARGEST_EXTENT = 1e4
FINEST = 1e-5  # of the extent: the narrowest gap, and the shortest side
MOST_ELONGATED = 1000  # of a periodic shape's sides. Netgen cannot mesh a much longer one.


def hole_outlines(holes: Any, first_number: int) -> list[Outline]:
    """Outlines from whatever a caller may give as `holes`."""
    parts = [part for given in _each_given(holes) for part in separate(given)]
    checked = []
    for number, part in enumerate(parts, first_number):
        name = f"hole {number}"
        hole, *islands = outlines(name, part)
        if islands:
            raise ValueError(f"{name} has holes of its own, which no particle can reach")
        checked.append(hole)
    return checked


def _each_given(holes: Any) -> list[Any]:
    """A single hole may be given without a list around it, even as its points."""
    if isinstance(holes, Outline | dict) or hasattr(holes, "__geo_interface__"):
        return [holes]
    if isinstance(holes, str | bytes) or not np.iterable(holes):
        raise TypeError(f"holes must be a sequence of outlines, got {holes!r}")
    entries = list(holes)
    return [entries] if entries and _is_a_point(entries[0]) else entries


def _is_a_point(entry: Any) -> bool:
    is_sequence = isinstance(entry, list | tuple | np.ndarray) and np.iterable(entry)
    return is_sequence and len(entry) == 2 and isinstance(entry[0], numbers.Real)


def checked_extent(name: str, extent: object, length: float) -> float:
    """The size of a whole shape, as a float. `length` is lambda."""
    return float(
        arguments.bounded(name, extent, _SMALLEST_EXTENT * length, _LARGEST_EXTENT * length)
    )


def extent_of(polygons: Sequence[Any]) -> float:
    """The longer side of the box around them."""
    left, bottom, right, top = library("shapely").total_bounds(polygons)
    return float(max(right - left, top - bottom))


def middle_of(polygons: Sequence[Any]) -> Pair:
    """The middle of the box around them."""
    left, bottom, right, top = library("shapely").total_bounds(polygons)
    return float(left + right) / 2, float(bottom + top) / 2


def are_concentric_circles(walls: Sequence[Outline]) -> bool:
    if any(wall.kind != "ellipse" for wall in walls):
        return False
    centres = {wall.points[0] for wall in walls}
    semi_axes = [wall.points[1] for wall in walls]
    return len(centres) == 1 and all(a == b for a, b in semi_axes)


def require_few_pieces(walls: Sequence[Outline]) -> None:
    pieces = sum(
        len(wall.points) if wall.kind == "polygon" else PIECES_OF_A_CURVE for wall in walls
    )
    if pieces > MOST_PIECES:
        raise ValueError(
            f"the mesh would pass its limit of {MOST_PIECES} pieces of wall, with {pieces}: use"
            " fewer corners or holes, or Outline.curve for a smooth wall"
        )


def require_no_short_side(walls: Sequence[Outline], finest: float) -> None:
    shapely = library("shapely")
    for number, wall in enumerate(walls):
        is_polygon = wall.kind == "polygon"
        shortest = shapely.minimum_clearance(wall.polygon_of()) if is_polygon else wall.length
        if shortest < finest:
            raise ValueError(
                f"wall {number} has a side or a gap shorter than {finest:.2g}, as when a point is"
                " nearly repeated"
            )


def close_pairs(
    polygons: Sequence[Any], others: Sequence[Any], gap: float
) -> list[tuple[int, int]]:
    """The indices of each polygon and each other one that come within `gap`, in order."""
    first, second = library("shapely").STRtree(others).query(polygons, "dwithin", gap)
    return sorted(zip(first.tolist(), second.tolist(), strict=True))


def require_apart(holes: Sequence[Any], gap: float, first_number: int) -> None:
    """The holes must keep that gap from each other."""
    for i, k in close_pairs(holes, holes, gap) if holes else ():
        if i < k:
            raise ValueError(
                f"holes {i + first_number} and {k + first_number} overlap or touch, or are within"
                f" {gap:.2g}"
            )
