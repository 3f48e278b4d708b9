"""The arena of walkers among walls of any shape, which may repeat along x or y.

The walls are Shapely lines with the fluid on their left. A curve is a fine polygon. A grid of boxes
lists the sides near each box, so that a walker need not try them all.
"""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...support.arrays import Array
from ..arena import Arena, OutlineTables
from ..domains import Span
from . import library
from .boundary import as_complex

SMOOTHED = 1e-4  # of a curve's size: how far the walkers' polygon may be from it
_GRID = 64  # boxes along each axis
_TIP_TURN = math.pi / 6  # A wall that turns away from the fluid by more than this has a tip.

Extent = tuple[Span, Span]


def simplified(ring: Any, is_sharp: bool) -> Any:
    """A ring with fewer points, unless it is a true polygon."""
    return ring if is_sharp else ring.simplify(SMOOTHED * ring.length / 6)


def detail_of(ring: Any, is_sharp: bool) -> float:
    """The least distance across a ring. For a circle it is the radius."""
    shapely = library("shapely")
    if is_sharp:
        return float(shapely.minimum_clearance(ring))
    return float(2 * shapely.Polygon(ring).area / ring.length)


def rectangle(extent: Sequence[Span]) -> Any:
    """The Shapely polygon of these ranges of x and y."""
    (left, right), (bottom, top) = extent
    return library("shapely").box(left, bottom, right, top)


def surroundings(extent: Extent) -> Extent:
    """The ranges within which a periodic arena needs its walls: every nearest one, and more."""
    (left, right), (bottom, top) = extent
    listed = 2 * math.hypot(right - left, top - bottom) / _GRID
    along_x = (right - left) / 2 + listed
    along_y = (top - bottom) / 2 + listed
    return (left - along_x, right + along_x), (bottom - along_y, top + along_y)


def arena_among(
    walls: Sequence[Any],
    *,
    fluid: Any,
    extent: Extent,
    crossing: float,
    detail: float,
    periodic: tuple[int, ...] = (),
) -> Arena:
    """The arena whose bins cover `extent`, which is one period along each `periodic` axis.

    `fluid` is the Shapely geometry of the fluid there. `detail` is the least size of a wall's
    features, and `crossing` is as in `Arena`.
    """
    shapely = library("shapely")
    lowest, highest = np.transpose(extent)
    shapely.prepare(fluid)

    def start(generator: np.random.Generator) -> Array:
        while True:
            point = generator.uniform(lowest, highest, size=2)
            if shapely.contains_xy(fluid, *point):
                return point

    _, gaps = shapely.STRtree(walls).query_nearest(walls, exclusive=True, return_distance=True)
    # A step need not resolve a thin part of a wall, or a gap that holds little of the fluid.
    wall_length = shapely.length(shapely.intersection(walls, rectangle(extent).buffer(detail)))
    coarse = min(fluid.area / wall_length.sum(), shapely.length(walls).min())
    return Arena(
        kind="outline",
        size=0.0,
        extent=extent,
        bins=(4, 4),
        start=start,
        crossing=crossing,
        finest=float(max(gaps.min(initial=detail), coarse / 10)),
        outline=_tables(np.concatenate([_sides_of(wall) for wall in walls]), extent),
        periodic=periodic,
        travel_axes=len(periodic),
    )


def _sides_of(wall: Any) -> Any:
    """For each side, x + i y of its start, its end, and the sum of the normals at each."""
    points = as_complex(np.array(wall.coords))
    starts = points[:-1]
    ends = points[1:]
    inward = 1j * (ends - starts) / abs(ends - starts)
    before = np.r_[inward[-1 if wall.is_closed else 0], inward[:-1]]
    after = np.r_[inward[1:], inward[0 if wall.is_closed else -1]]
    return np.column_stack([starts, ends, inward + before, inward + after])


def _tables(sides: Any, extent: Extent) -> OutlineTables:
    """Lists for each box the sides that may be the nearest to a point in it, or in its way."""
    shapely = library("shapely")
    x = np.linspace(*extent[0], _GRID + 1)
    y = np.linspace(*extent[1], _GRID + 1)
    middle_x, middle_y = np.meshgrid((x[1:] + x[:-1]) / 2, (y[1:] + y[:-1]) / 2, indexing="ij")
    middles = shapely.points(middle_x, middle_y).ravel()
    diagonal = math.hypot(x[1] - x[0], y[1] - y[0])
    starts, ends, _, _ = sides.T
    lengths = abs(ends - starts)
    vectors = np.column_stack([sides, (ends - starts) / lengths])
    rows = np.column_stack([vectors.view(float), lengths])
    tree = shapely.STRtree(shapely.linestrings(rows[:, :4].reshape(-1, 2, 2)))
    _, to_nearest = tree.query_nearest(middles, all_matches=False, return_distance=True)
    box, candidates = tree.query(middles, "dwithin", to_nearest + 1.5 * diagonal)
    return OutlineTables(
        sides=rows,
        extent=extent,
        starts=np.searchsorted(box, np.arange(len(middles) + 1)),
        candidates=candidates,
        clearances=to_nearest - diagonal / 2,
        tips=_nearest_tips(sides, middles),
    )


def _nearest_tips(sides: Any, points: Any) -> Array:
    """x and y of the tip that is nearest to each Shapely point. They are infinite without one."""
    shapely = library("shapely")
    starts, ends, normals, _ = sides.T
    turns = 2 * np.angle(normals / (1j * (ends - starts)))  # away from the fluid, at each start
    tips = starts[turns > _TIP_TURN]
    if not len(tips):
        return np.full((len(points), 2), np.inf)
    places = np.column_stack([tips.real, tips.imag])
    return np.asarray(places[shapely.STRtree(shapely.points(places)).nearest(points)])
