"""The territory of a lattice's holes: one period of the fluid, cut where it is clear of all walls.

A rectangle would cut through a hole that straddles its edge, and holes may interlock with their
images so that no straight line avoids them. The points that are nearer to the holes than to any of
their images always form one period, and its border runs midway between the walls. That is a Voronoi
cell, which is found from samples of the walls.

Like any tile that covers the plane by translations, it has three pairs of opposite borders, or two.
One of each pair is straightened into a few pieces, and the other is its copy.
"""

import itertools
import math
from collections import defaultdict
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy.spatial import KDTree, Voronoi

from ...support.arrays import Array
from . import library
from .boundary import SEAM, SEAM_COPY, Piece, Ring

# These lengths are in units of the clearance, the distance from a border to the walls.
_SHORTEST_BORDER = 0.4  # A shorter one shrinks to a point.
_LONGEST_PIECE = 3.0
_DEVIATIONS = (0.3, 0.1, 0.02)  # of a piece from the true border. Later ones are for further tries.

# A seam cannot be cut later, so it must already keep the distance from corners that `bisection`
# asks for. This is the least way between a piece's ends through a corner, over the direct one.
_LEAST_DETOUR = 1.7
_TIE = 1 + 1e-9  # Gaps within this ratio are equal. Taking the first keeps a regular array compact.


class _Border(NamedTuple):
    """The line between the holes and their image at `translation`, with the holes on its left."""

    translation: Array
    points: Array
    clearances: Array


def translations_near(points: Array, cell: Array) -> Array:
    """The periods that bring an image of the points within a cell of them. The first is 0."""
    along_x, along_y = np.floor(np.ptp(points, axis=0) / cell).astype(int) + 1
    steps = itertools.product(range(-along_x, along_x + 1), range(-along_y, along_y + 1))
    return np.multiply(sorted(steps, key=any), cell)


def gathering_shifts(holes: Sequence[Array], cell: Array) -> Array:
    """The periods by which to move each hole, so that their territory is whole and about 0.

    Each hole is a set of samples. One after another, the hole that comes nearest to those already
    placed joins them. No other wall can then claim the middle of the gap between the two.
    """
    shifts = np.zeros((len(holes), 2))
    trees = [KDTree(_wrapped(hole, cell), boxsize=cell) for hole in holes]
    gaps = dict.fromkeys(range(1, len(holes)), math.inf)  # of the holes that are still to place
    newest = 0
    while gaps:
        placed = holes[newest] + shifts[newest]
        for number, gap in gaps.items():
            distances, nearest = trees[number].query(_wrapped(placed, cell))
            sample = distances.argmin()
            if distances[sample] * _TIE < gap:
                gaps[number] = distances[sample]
                offset = placed[sample] - holes[number][nearest[sample]]
                shifts[number] = cell * np.round(offset / cell)
        shortest = min(gaps.values())
        newest = next(number for number, gap in gaps.items() if gap <= _TIE * shortest)
        del gaps[newest]
    gathered = np.concatenate([hole + shift for hole, shift in zip(holes, shifts, strict=True)])
    middle = (gathered.min(axis=0) + gathered.max(axis=0)) / 2
    return np.asarray(shifts - cell * np.round(middle / cell))


def _wrapped(points: Array, cell: Array) -> Array:
    """The points' images in [0, cell). One remainder alone may round up to the cell's size."""
    return np.asarray(points % cell % cell)


def seam_around(holes: Sequence[Array], corners: Array, cell: Array) -> Ring:
    """The ring of seams about gathered holes. Each hole is a polygon of samples of its wall.

    The samples must be several times closer to each other than to any image. `corners` are the
    points at which the walls have one.
    """
    shapely = library("shapely")
    samples = np.concatenate(holes)
    borders = _with_shared_ends(_borders(samples, cell), cell)
    all_corners = (translations_near(samples, cell)[:, None] + corners).reshape(-1, 2)
    solids = shapely.polygons([shapely.linearrings(hole) for hole in holes])
    for deviation in _DEVIATIONS:
        ring = _ring([_straightened(border, all_corners, deviation) for border in borders])
        territory = shapely.Polygon([piece.points[0] for piece in ring])
        is_one_period = math.isclose(territory.area, cell.prod(), rel_tol=1e-9)
        if is_one_period and territory.is_valid and territory.contains_properly(solids).all():
            return ring
    raise ValueError("no seam was found between the holes and their images: move a hole a little")


def _borders(samples: Array, cell: Array) -> list[_Border]:
    """One of each pair of opposite borders of the samples' Voronoi cell."""
    shapely = library("shapely")
    translations = translations_near(samples, cell)
    sites = (translations[:, None] + samples).reshape(-1, 2)
    image_of = np.repeat(np.arange(len(translations)), len(samples))
    # A sample's own images hem it in, so it has no neighbour that is more than a cell away.
    low = samples.min(axis=0) - 1.01 * cell
    high = samples.max(axis=0) + 1.01 * cell
    is_near = ((low < sites) & (sites < high)).all(axis=1)
    sites = sites[is_near]
    image_of = image_of[is_near]
    diagram = Voronoi(sites)

    ridges = defaultdict(list)  # for each image, the segments between it and the samples
    for pair, ends in zip(np.sort(diagram.ridge_points), diagram.ridge_vertices, strict=True):
        inner, outer = pair
        if image_of[inner] == 0 and tuple(translations[image_of[outer]]) > (0, 0):
            first, last = diagram.vertices[ends]
            is_reversed = np.linalg.det([sites[outer] - sites[inner], last - first]) < 0
            ridges[image_of[outer]].append((last, first) if is_reversed else (first, last))

    tree = KDTree(samples)
    borders = []
    for image, segments in ridges.items():
        merged = shapely.line_merge(shapely.multilinestrings(segments))
        line = max(shapely.get_parts(merged), key=shapely.length)
        points = _filled_in(shapely.get_coordinates(line), tree)
        # The line must run like its segments, whose directions add up to that from end to end.
        if (points[-1] - points[0]) @ np.diff(segments, axis=1).sum(axis=(0, 1)) < 0:
            points = points[::-1]
        borders.append(_Border(translations[image], points, tree.query(points)[0]))
    return borders


def _filled_in(points: Array, samples: KDTree) -> Array:
    """Adds points to a line, until each step is short beside its distance from the samples."""
    while True:
        middles = (points[1:] + points[:-1]) / 2
        clearances, _ = samples.query(middles)
        long_steps = np.flatnonzero(np.diff(_distances_along(points)) > clearances / 3)
        if not len(long_steps):
            return points
        points = np.insert(points, long_steps + 1, middles[long_steps], axis=0)


def _with_shared_ends(borders: list[_Border], cell: Array) -> list[_Border]:
    """Drops a very short border, and makes the others meet exactly, up to whole periods."""

    def relative_length(border: _Border) -> float:
        return float(_distances_along(border.points)[-1] / border.clearances.min())

    borders = sorted(borders, key=relative_length, reverse=True)[:3]
    if len(borders) == 2:
        junctions = borders[0].points[:1]
    elif relative_length(borders[2]) < _SHORTEST_BORDER:
        junctions = borders.pop().points[[0, -1]].mean(axis=0, keepdims=True)
    else:
        junctions = borders[0].points[[0, -1]]

    def nearest_junction(point: Array) -> Any:
        images = junctions + cell * np.round((point - junctions) / cell)
        return images[np.linalg.norm(images - point, axis=1).argmin()]

    for border in borders:
        border.points[0] = nearest_junction(border.points[0])
        border.points[-1] = nearest_junction(border.points[-1])
    return borders


def _distances_along(points: Array) -> Array:
    return np.append(0, np.cumsum(np.linalg.norm(np.diff(points, axis=0), axis=1)))


def _straightened(border: _Border, corners: Array, deviation: float) -> _Border:
    """Keeps few points of a border, by halving it until each half is short and nearly straight."""
    shapely = library("shapely")
    distances = _distances_along(border.points)

    def kept_after(first: int, last: int) -> list[int]:
        if last == first + 1:
            return [last]
        between = slice(first + 1, last)
        chord = shapely.LineString(border.points[[first, last]])
        off_chord = chord.distance(shapely.points(border.points[between]))
        clearances = border.clearances[between]
        is_straight = (off_chord <= deviation * clearances).all()
        is_short = chord.length <= _LONGEST_PIECE * clearances.min()
        ways = np.linalg.norm(corners[:, None] - border.points[[first, last]], axis=2).sum(axis=1)
        if is_straight and is_short and (ways >= _LEAST_DETOUR * chord.length).all():
            return [last]
        off_middle = abs(distances[between] - (distances[first] + distances[last]) / 2)
        middle = first + 1 + int(off_middle.argmin())
        return kept_after(first, middle) + kept_after(middle, last)

    kept = [0, *kept_after(0, len(distances) - 1)]
    return _Border(border.translation, border.points[kept], border.clearances[kept])


def _ring(borders: list[_Border]) -> Ring:
    """The borders and their copies, joined anticlockwise. The first half is the seam."""
    lines = [border.points for border in borders]
    lines += [border.points[::-1] - border.translation for border in borders]
    in_order = [lines.pop(0)]
    while lines:
        gaps = [math.dist(line[0], in_order[-1][-1]) for line in lines]
        in_order.append(lines.pop(int(np.argmin(gaps))))

    numbers = itertools.count()  # A piece and its copy have the same number as their side.
    seam, copy = [], []
    for line, opposite in zip(in_order[: len(borders)], in_order[len(borders) :], strict=True):
        sides = [next(numbers) for _ in line[1:]]
        for (first, last), side in zip(itertools.pairwise(line), sides, strict=True):
            seam.append(Piece.straight(first, last, SEAM, side))
        for (first, last), side in zip(itertools.pairwise(opposite), sides[::-1], strict=True):
            copy.append(Piece.straight(first, last, SEAM_COPY, side))
    return seam + copy
