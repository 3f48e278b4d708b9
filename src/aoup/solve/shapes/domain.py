"""The fluid in a closed region of any shape."""

from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from ...support.arrays import Array
from ..arena import Arena
from ..domains import Domain, Span
from . import library

_GRID = 48  # boxes along each axis, in which a walker looks up the sides near it
_MOST_EDGES = 8  # along x, towards which a table's steps shrink
_MOST_GAUSS_POINTS = 100  # along each side of a triangle
_SMOOTHED = 1e-4  # of a curve's extent: how far the walkers' polygon may be from it


class Chamber(Domain):
    """`fluid` is a Shapely polygon. Those of its rings that are not `sharp` stand for curves.

    It is `circular` if every wall is a circle about one centre.
    """

    coordinates, dimension = ("x", "y"), 2

    def __init__(self, fluid: Any, sharp: Sequence[bool], circular: bool = False) -> None:
        self._fluid = library("shapely").orient_polygons(fluid)
        self._sharp = sharp
        self._circular = circular
        self._rings = [self._fluid.exterior, *self._fluid.interiors]

    def distance(self, *at: Array) -> Array:
        shapely = library("shapely")
        x, y = np.broadcast_arrays(*at)
        away = shapely.distance(self._fluid.boundary, shapely.points(x, y))
        return np.asarray(np.where(shapely.contains_xy(self._fluid, x, y), away, -away))

    def extent(self, reach: float) -> list[Span]:
        left, bottom, right, top = self._fluid.bounds
        return [(left, right), (bottom, top)]

    def outline(self, x: Span, y: Span) -> tuple[Array, Array]:
        lines = np.concatenate([[*ring.coords, (np.nan, np.nan)] for ring in self._rings])
        return lines[:, 0], lines[:, 1]

    def edges_along_x(self) -> list[float]:
        """The ends of the region, its longest steep sides, and then the ends of its holes."""
        steep_sides = []
        for ring, sharp in zip(self._rings, self._sharp, strict=True):
            for (x0, y0), (x1, y1) in pairwise(ring.coords if sharp else ()):
                if abs(x1 - x0) < abs(y1 - y0) / 10:
                    steep_sides.append((abs(y1 - y0), x0, x1))
        edges = list(self.extent(0)[0])
        edges += [x for _, *ends in sorted(steep_sides, reverse=True) for x in ends]
        edges += [x for hole in self._rings[1:] for x in hole.bounds[::2]]
        return sorted(list(dict.fromkeys(edges))[:_MOST_EDGES])

    @property
    def forbids_currents(self) -> bool:
        return self._circular

    @property
    def is_rectangular(self) -> bool:
        """Whether the fluid has no hole, and four sides that meet at right angles."""
        if len(self._rings) > 1 or not self._sharp[0]:
            return False
        sides = np.diff(np.array(self._rings[0].coords) @ [1, 1j])
        turns = np.abs(np.angle(sides / np.roll(sides, 1)))
        corners = turns[turns > 1e-12]
        return len(corners) == 4 and bool(np.allclose(corners, np.pi / 2, rtol=0, atol=1e-12))

    def resting_place(self, coordinate: str, length: float) -> float:
        place = float(getattr(self._fluid.representative_point(), coordinate))
        return 0.0 if abs(place) < 1e-12 * self._fluid.length else place

    def integrate(
        self, function: Callable[..., Any], edges: Sequence[Array], count: int, finest: float = 1.0
    ) -> Array:
        """Over the fluid's part of each bin, by Gauss's rule on triangles."""
        # Gauss's points crowd towards the sides, so n of them resolve a share of about 4 / n^2.
        bins_across = min(len(along) - 1 for along in edges)
        count = max(count, min(int(2 / np.sqrt(finest * bins_across)), _MOST_GAUSS_POINTS))
        shapely = library("shapely")
        x, y = edges
        boxes = shapely.box(x[:-1, None], y[:-1], x[1:, None], y[1:]).ravel()
        polygons, owner = shapely.get_parts(
            shapely.intersection(boxes, self._walked), return_index=True
        )
        solid = shapely.area(polygons) > 0
        triangles, part = shapely.get_parts(
            shapely.constrained_delaunay_triangles(polygons[solid]), return_index=True
        )
        a, b, c = np.moveaxis(
            (shapely.get_coordinates(triangles) @ [1, 1j]).reshape(-1, 4)[:, :3, None], 1, 0
        )
        nodes, weights = np.polynomial.legendre.leggauss(count)
        out, across = (grid.ravel() for grid in np.meshgrid((nodes + 1) / 2, (nodes + 1) / 2))
        z = a + out * (b - a + across * (c - b))
        # Between a curve and its polygon lies a sliver where a field is NaN.
        values = np.nan_to_num(np.asarray(function(z.real, z.imag)) * np.ones(z.shape))
        sums = values @ (np.outer(weights, weights).ravel() * out / 2) * shapely.area(triangles)
        in_bins = [np.bincount(owner[solid][part], row, len(boxes)) for row in np.atleast_2d(sums)]
        return np.reshape(in_bins, (*sums.shape[:-1], len(x) - 1, len(y) - 1))

    @cached_property
    def _walked(self) -> Any:
        """The polygon in which the walkers move."""
        outer, *holes = (
            ring if sharp else ring.simplify(_SMOOTHED * ring.length / 6)
            for ring, sharp in zip(self._rings, self._sharp, strict=True)
        )
        return library("shapely").Polygon(outer, holes)

    def _sides(self) -> tuple[Array, Any]:
        """Each side's ends, and the sums of the inward normals there; and the sides as lines."""
        rows = []
        for ring in (self._walked.exterior, *self._walked.interiors):
            z = np.array(ring.coords)[:-1] @ [1, 1j]
            inward = 1j * (np.roll(z, -1) - z) / abs(np.roll(z, -1) - z)
            between = inward + np.roll(inward, 1)
            rows.append(
                np.column_stack([z, np.roll(z, -1), between, np.roll(between, -1)]).view(float)
            )
        sides = np.concatenate(rows)
        return sides, library("shapely").linestrings(sides[:, :4].reshape(-1, 2, 2))

    def arena(self, layer: float, diffusivity: float) -> Arena:
        """A grid of boxes lists the sides near each, so that a walker need not try them all."""
        shapely = library("shapely")
        sides, lines = self._sides()
        wide, tall = self.extent(0)
        x, y = np.linspace(*wide, _GRID + 1), np.linspace(*tall, _GRID + 1)
        middles = shapely.points(
            *np.meshgrid((x[1:] + x[:-1]) / 2, (y[1:] + y[:-1]) / 2, indexing="ij")
        ).ravel()
        tree, diagonal = shapely.STRtree(lines), float(np.hypot(x[1] - x[0], y[1] - y[0]))
        nearest = tree.query_nearest(middles, all_matches=False, return_distance=True)[1]
        box, side = tree.query(middles, "dwithin", nearest + 1.5 * diagonal)
        rings = [self._walked.exterior, *self._walked.interiors]
        gaps = [first.distance(second) for k, first in enumerate(rings) for second in rings[:k]]
        gaps += [
            shapely.minimum_clearance(ring)
            if sharp
            else 2 * shapely.Polygon(ring).area / ring.length
            for ring, sharp in zip(rings, self._sharp, strict=True)
        ]

        def start(generator: np.random.Generator) -> Array:
            while not shapely.contains_xy(
                self._walked, *(at := generator.uniform(*np.transpose([wide, tall])))
            ):
                continue
            return np.asarray(at)

        return Arena(
            kind="outline",
            size=0.0,
            extent=(wide, tall),
            bins=(4, 4),
            start=start,
            crossing=max(wide[1] - wide[0], tall[1] - tall[0]),
            finest=max(min(gaps), self._walked.area / self._walked.length / 10),
            outline=(sides, np.searchsorted(box, np.arange(len(middles) + 1)), side, (wide, tall)),
        )
