"""Cuts coarse triangles into ever thinner layers along the walls, and ever smaller ones at corners.

It works in rounds. A round marks the points of the walls at which the cells are still too large.
Every side that leaves a marked point is cut near it, though a side on a wall only at a corner.
Each cell then sheds a strip along the wall, and a tip at each marked point. Whether a side is cut
depends on that side alone, so neighbouring cells always fit. A layer tapers off where the cells are
small already, as in a narrow gap or at the edge of a thin plate.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from .boundary import SEAM, SEAM_COPY, is_wall
from .cells import Cells, Corners, Ends, sides_of
from .grading import GENTLE_RATIO, Grading
from .straight import StraightMesh, WallCorner

# Of its distance from the origin. The corners of a smaller cell would be lost in rounding.
_SMALLEST_CELL = 2e-12
_FLAT = 1e-4  # the least area that the sides span at a corner, as a share of the cell's largest


class _Tip(NamedTuple):
    """The points that take the place of one corner of a cell. Without a cut, each is the corner."""

    before: int  # on the side that arrives
    after: int  # on the side that leaves
    inside: int | None = None  # where two strips meet, if both sides are walls


def layered(
    coarse: StraightMesh, corners: dict[int, WallCorner], grading: Grading
) -> tuple[StraightMesh, list[int]]:
    """The graded mesh, and for each of its cells the number of the coarse one that it lies in."""
    mesh = StraightMesh(list(coarse.points), [], dict(coarse.piece_of))
    parents = []
    unfinished = list(enumerate(coarse.cells))
    candidates = {point for side in mesh.piece_of if mesh.is_on_wall(side) for point in side}
    largest_ratio = GENTLE_RATIO  # at first, since a coarse side may be cut from both ends
    while unfinished:
        sizes = _sizes(mesh, [cell for _, cell in unfinished], candidates, set(corners))
        ratios = {}
        for point, size in sizes.items():
            can_be_cut = size > _SMALLEST_CELL * abs(mesh.points[point])
            if can_be_cut and (ratio := _ratio(size, corners.get(point), grading)):
                ratios[point] = min(ratio, largest_ratio)
        cutting = _Round(mesh, ratios, set(corners))
        parts = []
        for parent, cell in unfinished:
            if ratios.keys().isdisjoint(cell):
                mesh.cells.append(cell)
                parents.append(parent)
            else:
                parts += [(parent, part) for part in cutting.parts_of(cell)]
        candidates = {*ratios, *cutting.cut_boundary()}
        unfinished = parts
        largest_ratio = 1.0
    return mesh, parents


def error_of_uncut_corners(cells: Cells, grading: Grading) -> float:
    """What the density may lose where rounding stopped the cuts, at the sharpest kind of corner."""
    ends = cells.points[np.array([edge.ends for edge in cells.wall_edges], int).reshape(-1, 2)]
    lengths = np.abs(ends[:, 1] - ends[:, 0])
    uncut = lengths[lengths <= _SMALLEST_CELL * np.abs(ends[:, 0])]
    return 5e-4 * float(np.sqrt(uncut.max(initial=0) / grading.thinnest))


def _ratio(size: float, corner: WallCorner | None, grading: Grading) -> float | None:
    """The share at which cells of that size are cut, or None if they are small enough."""
    if corner is None:
        return grading.ratio_at_wall(size) if size > grading.thinnest else None
    is_too_large = size > grading.size_at_corner(corner.angle)
    return grading.ratio_at_corner(size, corner.angle) if is_too_large else None


def _sizes(
    mesh: StraightMesh, cells: Sequence[Corners], points: set[int], corners: set[int]
) -> dict[int, float]:
    """How far the cells at each of those points reach: from a corner, or else from the wall."""
    spokes = defaultdict(list)
    tangents = defaultdict(list)
    for cell in cells:
        for side in sides_of(cell):
            first, last = side
            step = mesh.points[last] - mesh.points[first]
            for point, spoke in ((first, step), (last, -step)):
                if point in corners or not mesh.is_on_wall(side):
                    spokes[point].append(spoke)
                else:
                    tangents[point].append(step / abs(step))
    sizes = {}
    for point in sorted(points):
        if point in corners:
            sizes[point] = max(map(abs, spokes[point]))
        else:
            heights = [(spoke / along).imag for spoke in spokes[point] for along in tangents[point]]
            sizes[point] = max(heights, default=0.0)

    # A seam and its copy must be cut alike.
    seams = [side for side, piece in mesh.piece_of.items() if piece.wall in (SEAM, SEAM_COPY)]
    on_seams = [point for side in seams for point in side if point in sizes]
    return sizes | dict.fromkeys(on_seams, max((sizes[point] for point in on_seams), default=0.0))


class _Round:
    """One round of cuts. `ratios` has the share of its sides that each marked point keeps."""

    def __init__(self, mesh: StraightMesh, ratios: dict[int, float], corners: set[int]) -> None:
        self._mesh = mesh
        self._ratios = ratios
        self._corners = corners
        self._cuts: dict[Ends, int] = {}  # the new point near the first end of each side

    def _new_point(self, point: int, *others: int) -> int:
        """Adds a point, at the marked point's share of the way towards each of the others."""
        points = self._mesh.points
        steps = sum(points[other] - points[point] for other in others)
        points.append(points[point] + self._ratios[point] * steps)
        return len(points) - 1

    def _cut(self, point: int, other: int, is_on_wall: bool) -> int:
        """The cut near `point` on its side to `other`, or `point` itself if there is none."""
        if point not in self._ratios or (is_on_wall and point not in self._corners):
            return point
        if (point, other) not in self._cuts:
            self._cuts[point, other] = self._new_point(point, other)
        return self._cuts[point, other]

    def _tip(self, previous: int, point: int, following: int) -> _Tip:
        has_wall_before = self._mesh.is_on_wall((previous, point))
        has_wall_after = self._mesh.is_on_wall((point, following))
        before = self._cut(point, previous, has_wall_before)
        after = self._cut(point, following, has_wall_after)
        if has_wall_before and has_wall_after and before != point:
            return _Tip(before, after, inside=self._new_point(point, previous, following))
        return _Tip(before, after)

    def parts_of(self, cell: Corners) -> Iterator[Corners]:
        """The cell's tips, its strips, and what is left of it."""
        count = len(cell)
        tips = [self._tip(cell[k - 1], cell[k], cell[(k + 1) % count]) for k in range(count)]
        for point, tip in zip(cell, tips, strict=True):
            if tip.inside is not None:
                yield tip.before, point, tip.after, tip.inside
            elif point not in tip:
                yield tip.before, point, tip.after

        rest: list[int] = []
        for k, side in enumerate(sides_of(cell)):
            start, end = tips[k], tips[(k + 1) % count]
            if self._sheds_strip(side, start, end):
                inner_start = start.before if start.inside is None else start.inside
                inner_end = end.after if end.inside is None else end.inside
                yield _without_repeats([start.after, end.before, inner_end, inner_start])
                rest += [inner_start, inner_end]
            else:
                rest += [start.after, end.before]
        yield from _convex_parts(_without_repeats(rest), self._mesh.points)

    def _sheds_strip(self, side: Ends, start: _Tip, end: _Tip) -> bool:
        """Beside a corner whose tip is a triangle, a strip is of use only if the wall needs one."""
        if not self._mesh.is_on_wall(side):
            return False
        marked = [point for point in side if point in self._ratios]
        has_inner_point = start.inside is not None or end.inside is not None
        return has_inner_point or not self._corners.issuperset(marked)

    def cut_boundary(self) -> list[int]:
        """Cuts the boundary as the cells were. It returns the new points on the walls."""
        piece_of = self._mesh.piece_of
        on_walls = []
        for first, last in list(piece_of):
            cuts = [
                self._cuts[side] for side in ((first, last), (last, first)) if side in self._cuts
            ]
            if cuts:
                piece = piece_of.pop((first, last))
                piece_of.update(
                    dict.fromkeys(zip([first, *cuts], [*cuts, last], strict=True), piece)
                )
                on_walls += cuts if is_wall(piece.wall) else []
        return on_walls


def _without_repeats(points: Sequence[int]) -> Corners:
    return tuple(dict.fromkeys(points))


def _dent(polygon: Corners, points: Sequence[complex]) -> int | None:
    """The place of a corner that is flat or points inwards, as a cut beyond half way may leave."""
    z = [points[point] for point in polygon]
    sides = [z[k] - z[k - 1] for k in range(len(z))]
    areas = [(side.conjugate() * after).imag for side, after in pairwise([*sides, sides[0]])]
    return areas.index(min(areas)) if min(areas) < _FLAT * max(areas) else None


def _convex_parts(polygon: Corners, points: Sequence[complex]) -> list[Corners]:
    """A polygon as convex quadrilaterals and triangles, by its shortest diagonals."""
    if len(polygon) == 3:
        return [polygon]
    turns = [polygon[k:] + polygon[:k] for k in range(len(polygon))]
    if (dent := _dent(polygon, points)) is not None:
        turned = turns[dent]
        return [turned[:3], *_convex_parts((turned[0], *turned[2:]), points)]
    if len(polygon) == 4:
        return [polygon]
    turned = min(turns, key=lambda corners: abs(points[corners[3]] - points[corners[0]]))
    return [turned[:4], *_convex_parts((turned[0], *turned[3:]), points)]
