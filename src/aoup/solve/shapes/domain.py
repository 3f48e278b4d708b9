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
from .binning import integrals_in_bins
from .boundary import as_complex
from .enclosure import arena_among, detail_of, simplified

_MOST_EDGES = 8  # along x, towards which a table's steps shrink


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
        return integrals_in_bins(self._simplified, function, edges, count, finest)

    @cached_property
    def _simplified(self) -> Any:
        """The polygon in which the walkers move. It has fewer points on its curves."""
        outer, *holes = map(simplified, self._rings, self._sharp)
        return library("shapely").Polygon(outer, holes)

    def arena(self, layer: float, diffusivity: float) -> Arena:
        left, bottom, right, top = self._fluid.bounds
        walls = _rings_of(self._simplified)
        return arena_among(
            walls,
            fluid=self._simplified,
            extent=((left, right), (bottom, top)),
            crossing=max(right - left, top - bottom),
            detail=min(map(detail_of, walls, self._sharp)),
        )
