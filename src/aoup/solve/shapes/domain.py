"""The fluid in a closed region of any shape, for plots, tables and simulations."""

from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from ...support.arrays import Array
from ..arena import Arena
from ..domains import Domain, Span
from . import library
from .boundary import as_complex

_GRID = 48  # boxes along each axis, in which a walker looks up the sides near it
_MOST_EDGES = 8  # along x, towards which a table's steps shrink
_MOST_GAUSS_POINTS = 100  # along each side of a triangle
_SMOOTHED = 1e-4  # of a curve's extent: how far the walkers' polygon may be from it


def _rings_of(polygon: Any) -> list[Any]:
    """A Shapely polygon's outer wall, and then its holes."""
    return [polygon.exterior, *polygon.interiors]


class Chamber(Domain):
    """The inside of `fluid`, which is a Shapely polygon.

    `sharp` says of each ring whether it is a true polygon, or else a fine sampling of a curve.
    The chamber is `circular` if every wall is a circle about one centre.
    """

    coordinates = ("x", "y")
    dimension = 2

    def __init__(self, fluid: Any, sharp: Sequence[bool], circular: bool = False) -> None:
        self._fluid = library("shapely").orient_polygons(fluid)
        self._sharp = sharp
        self._circular = circular
        self._rings = _rings_of(self._fluid)

    def distance(self, *at: Array) -> Array:
        shapely = library("shapely")
        x, y = np.broadcast_arrays(*at)
        away = shapely.distance(self._fluid.boundary, shapely.points(x, y))
        return np.asarray(np.where(shapely.contains_xy(self._fluid, x, y), away, -away))

    def extent(self, reach: float) -> list[Span]:
        left, bottom, right, top = self._fluid.bounds
        return [(left, right), (bottom, top)]

    def outline(self, x: Span, y: Span) -> tuple[Array, Array]:
        pen_up = (np.nan, np.nan)
        lines = np.concatenate([[*ring.coords, pen_up] for ring in self._rings])
        return lines[:, 0], lines[:, 1]

    def edges_along_x(self) -> list[float]:
        """The ends of the region, its longest steep sides, and then the ends of its holes."""
        steep_sides = []
        for ring, is_sharp in zip(self._rings, self._sharp, strict=True):
            if is_sharp:
                for (x0, y0), (x1, y1) in pairwise(ring.coords):
                    if abs(x1 - x0) < abs(y1 - y0) / 10:
                        steep_sides.append((abs(y1 - y0), x0, x1))
        left, _, right, _ = self._fluid.bounds
        edges = [left, right]
        for _, x0, x1 in sorted(steep_sides, reverse=True):
            edges += [x0, x1]
        for hole in self._fluid.interiors:
            left, _, right, _ = hole.bounds
            edges += [left, right]
        distinct = list(dict.fromkeys(edges))
        return sorted(distinct[:_MOST_EDGES])

    @property
    def forbids_currents(self) -> bool:
        return self._circular

    @property
    def is_rectangular(self) -> bool:
        """Whether the fluid has no hole, and four sides that meet at right angles."""
        if len(self._rings) > 1 or not self._sharp[0]:
            return False
        sides = np.diff(as_complex(np.array(self._fluid.exterior.coords)))
        turns = np.abs(np.angle(sides / np.roll(sides, 1)))
        corners = turns[turns > 1e-12]
        return len(corners) == 4 and bool(np.allclose(corners, np.pi / 2, rtol=0, atol=1e-12))

    def resting_place(self, coordinate: str, length: float) -> float:
        place = float(getattr(self._fluid.representative_point(), coordinate))
        return 0.0 if abs(place) < 1e-12 * self._fluid.length else place

    def integrate(
        self, function: Callable[..., Any], edges: Sequence[Array], count: int, finest: float = 1.0
    ) -> Array:
        """Integrates a function over the fluid's part of each bin, by Gauss's rule on triangles."""
        x_edges, y_edges = edges
        bins = len(x_edges) - 1, len(y_edges) - 1
        # Gauss's points crowd towards the sides, so n of them resolve a share of about 4 / n^2.
        count = max(count, min(int(2 / np.sqrt(finest * min(bins))), _MOST_GAUSS_POINTS))
        triangles, bin_of_triangle = self._triangles_in_bins(x_edges, y_edges)
        integrals = _integrals_over(triangles, function, count)
        by_component = [
            np.bincount(bin_of_triangle, weights=component, minlength=bins[0] * bins[1])
            for component in np.atleast_2d(integrals)
        ]
        return np.reshape(by_component, integrals.shape[:-1] + bins)

    def _triangles_in_bins(self, x: Array, y: Array) -> tuple[Any, Any]:
        """Triangles that tile the fluid in the bins with these edges, and the bin of each."""
        shapely = library("shapely")
        boxes = shapely.box(x[:-1, None], y[:-1], x[1:, None], y[1:]).ravel()
        overlaps = shapely.intersection(boxes, self._simplified)
        parts, bin_of_part = shapely.get_parts(overlaps, return_index=True)
        has_area = shapely.area(parts) > 0
        tilings = shapely.constrained_delaunay_triangles(parts[has_area])
        triangles, part_of_triangle = shapely.get_parts(tilings, return_index=True)
        return triangles, bin_of_part[has_area][part_of_triangle]

    @cached_property
    def _simplified(self) -> Any:
        """The polygon in which the walkers move. It has fewer points on its curves."""
        rings = [
            ring if is_sharp else ring.simplify(_SMOOTHED * ring.length / 6)
            for ring, is_sharp in zip(self._rings, self._sharp, strict=True)
        ]
        return library("shapely").Polygon(rings[0], rings[1:])

    def _side_table(self) -> Array:
        """A row for each side of the walkers' polygon, with x and y of four vectors.

        They are its start, its end, and at each of those the sum of the inward normals that meet.
        """
        by_ring = []
        for ring in _rings_of(self._simplified):
            starts = as_complex(np.array(ring.coords)[:-1])
            ends = np.roll(starts, -1)
            inward = 1j * (ends - starts) / abs(ends - starts)
            normal_at_start = inward + np.roll(inward, 1)
            normal_at_end = np.roll(normal_at_start, -1)
            vectors = np.column_stack([starts, ends, normal_at_start, normal_at_end])
            by_ring.append(vectors.view(float))
        return np.concatenate(by_ring)

    def _narrowest_gap(self) -> float:
        """The least distance between two walls, or across one."""
        shapely = library("shapely")
        rings = _rings_of(self._simplified)
        gaps = [ring.distance(other) for k, ring in enumerate(rings) for other in rings[:k]]
        for ring, is_sharp in zip(rings, self._sharp, strict=True):
            if is_sharp:
                gaps.append(shapely.minimum_clearance(ring))
            else:  # For a circle, this is the radius.
                gaps.append(2 * shapely.Polygon(ring).area / ring.length)
        return float(min(gaps))

    def arena(self, layer: float, diffusivity: float) -> Arena:
        """A grid of boxes lists the sides near each, so that a walker need not try them all."""
        shapely = library("shapely")
        fluid = self._simplified
        left, bottom, right, top = self._fluid.bounds
        extent = (left, right), (bottom, top)
        sides = self._side_table()
        starts, candidates = _sides_near_boxes(sides, *extent)

        def start(generator: np.random.Generator) -> Array:
            while True:
                x, y = generator.uniform((left, bottom), (right, top))
                if shapely.contains_xy(fluid, x, y):
                    return np.array([x, y])

        return Arena(
            kind="outline",
            size=0.0,
            extent=extent,
            bins=(4, 4),
            start=start,
            crossing=max(right - left, top - bottom),
            finest=max(self._narrowest_gap(), fluid.area / fluid.length / 10),
            outline=(sides, starts, candidates, extent),
        )


def _integrals_over(triangles: Any, function: Callable[..., Any], count: int) -> Array:
    """A function's integral over each Shapely triangle. A vector's components come first.

    Gauss's rule on the unit square is mapped onto a triangle by shrinking one side to a corner.
    """
    shapely = library("shapely")
    corners = as_complex(shapely.get_coordinates(triangles)).reshape(-1, 4)  # The fourth closes it.
    a, b, c = corners[:, [0]], corners[:, [1]], corners[:, [2]]
    nodes, weights = np.polynomial.legendre.leggauss(count)
    shares = (nodes + 1) / 2
    outward = np.tile(shares, count)  # from a towards the opposite side
    across = np.repeat(shares, count)  # along that side
    z = a + outward * (b - a + across * (c - b))
    # Between a curve and its polygon lies a sliver where a field is NaN.
    values = np.nan_to_num(np.asarray(function(z.real, z.imag)) * np.ones(z.shape))
    means = values @ (np.outer(weights, weights).ravel() * outward / 2)
    return np.asarray(means * shapely.area(triangles))


def _sides_near_boxes(sides: Array, x_span: Span, y_span: Span) -> tuple[Any, Any]:
    """The sides that may be the nearest to a point in each box of a grid.

    The result is `starts` and `candidates`. Box k has candidates[starts[k] : starts[k + 1]].
    """
    shapely = library("shapely")
    tree = shapely.STRtree(shapely.linestrings(sides[:, :4].reshape(-1, 2, 2)))
    x = np.linspace(*x_span, _GRID + 1)
    y = np.linspace(*y_span, _GRID + 1)
    middle_x, middle_y = np.meshgrid((x[1:] + x[:-1]) / 2, (y[1:] + y[:-1]) / 2, indexing="ij")
    middles = shapely.points(middle_x, middle_y).ravel()
    diagonal = float(np.hypot(x[1] - x[0], y[1] - y[0]))
    _, to_nearest = tree.query_nearest(middles, all_matches=False, return_distance=True)
    box, candidates = tree.query(middles, "dwithin", to_nearest + 1.5 * diagonal)
    return np.searchsorted(box, np.arange(len(middles) + 1)), candidates
