"""The fluid around holes, in an open bath or on a lattice, for plots, tables and simulations."""

import math
from abc import abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from ...support.arrays import Array
from ..arena import Arena
from ..domains import Domain, Span
from . import library
from .binning import integrals_in_bins
from .enclosure import Extent, arena_among, detail_of, rectangle, simplified, surroundings

_MOST_EDGES = 8  # along x, towards which a table's steps shrink
_MOST_DRAWN_IMAGES = 1000  # Beyond that they are too small to see.
# For a simulation of an open bath, in thicknesses of the slowest layer at a wall:
_BINNED = 2  # how far the bins reach beyond the holes,
_CLEARANCE = 6  # and the least distance between them and their next image.
_PEN_UP = (np.nan, np.nan)


def moved(polygon: Any, x: float, y: float) -> Any:
    """A Shapely polygon, shifted by (x, y)."""
    return library("shapely").transform(polygon, lambda points: points + np.array([x, y]))


class AroundHoles(Domain):
    """The fluid outside `holes`, which are Shapely polygons.

    `sharp` says of each whether it is a true polygon, or else a fine sampling of a curve.
    """

    coordinates = ("x", "y")
    dimension = 2

    def __init__(self, holes: Sequence[Any], sharp: Sequence[bool]) -> None:
        self.holes = holes
        self.sharp = sharp

    @abstractmethod
    def _drawn_holes(self, x: Span, y: Span) -> Sequence[Any]:
        """The polygons that a picture of these ranges shows."""

    def outline(self, x: Span, y: Span) -> tuple[Array, Array]:
        shapely = library("shapely")
        parts = [np.array([_PEN_UP, _PEN_UP])]  # A line needs two points, even if it shows none.
        for hole in self._drawn_holes(x, y):
            parts += [shapely.get_coordinates(hole), np.array([_PEN_UP])]
        line = np.concatenate(parts)
        return line[:, 0], line[:, 1]

    def edges_along_x(self) -> list[float]:
        """The ends of the first few holes."""
        edges = []
        for hole in self._drawn_holes(*self.extent(reach=0)):
            left, _, right, _ = hole.bounds
            edges += [left, right]
        distinct = list(dict.fromkeys(edges))
        return sorted(distinct[:_MOST_EDGES])

    @cached_property
    def _simplified_holes(self) -> list[Any]:
        """The walkers' holes. They have fewer points on their curves, and run clockwise."""
        shapely = library("shapely")
        rings = map(simplified, shapely.get_exterior_ring(self.holes), self.sharp)
        return list(shapely.orient_polygons(list(map(shapely.Polygon, rings)), exterior_cw=True))

    def _solids(self, x: Span, y: Span) -> list[Any]:
        """The walkers' holes that may reach into these ranges."""
        return self._simplified_holes

    def _fluid_within(self, x: Span, y: Span) -> Any:
        return rectangle((x, y)).difference(library("shapely").MultiPolygon(self._solids(x, y)))

    def integrate(
        self, function: Callable[..., Any], edges: Sequence[Array], count: int, finest: float = 1.0
    ) -> Array:
        x, y = edges
        fluid = self._fluid_within((x[0], x[-1]), (y[0], y[-1]))
        return integrals_in_bins(fluid, function, edges, count, finest)


def _distance_from(holes: Sequence[Any], x: Array, y: Array) -> Array:
    """The distance of points from the nearest hole's wall. It is negative inside a hole."""
    shapely = library("shapely")
    x, y = np.broadcast_arrays(x, y)
    solid = shapely.MultiPolygon(holes)
    away = shapely.distance(solid.boundary, shapely.points(x, y))
    return np.asarray(np.where(shapely.contains_xy(solid, x, y), -away, away))


class OpenBath(AroundHoles):
    """The whole plane but for the holes. It is `circular` if they are one circle."""

    def __init__(self, holes: Sequence[Any], sharp: Sequence[bool], circular: bool) -> None:
        super().__init__(holes, sharp)
        self._circular = circular

    def _drawn_holes(self, x: Span, y: Span) -> Sequence[Any]:
        return self.holes

    def distance(self, *at: Array) -> Array:
        return _distance_from(self.holes, *at)

    def extent(self, reach: float) -> list[Span]:
        """The currents around a body close over about its own size, however thin its layers."""
        left, bottom, right, top = map(float, library("shapely").total_bounds(self.holes))
        size = max(right - left, top - bottom)
        margin = float(np.clip(reach, size / 2, 2 * size)) if reach else 0.0
        return [(left - margin, right + margin), (bottom - margin, top + margin)]

    @property
    def forbids_currents(self) -> bool:
        return self._circular

    def resting_place(self, coordinate: str, length: float) -> float:
        """The middle of the holes."""
        low, high = self.extent(reach=0)[self.coordinates.index(coordinate)]
        middle = (low + high) / 2
        return 0.0 if abs(middle) < 1e-12 * (high - low) else middle

    def arena(self, layer: float, diffusivity: float) -> Arena:
        """The holes on a wide square lattice, with the bins about one copy of them.

        Unlike a closing wall, that gathers no particles. A body's far field is at most a dipole's,
        so the images change the density in the bins as one over the period squared.
        """
        binned = np.array(self.extent(reach=_BINNED * layer))
        width = float(np.diff(binned).max())
        period = width + max(width, _CLEARANCE * layer)
        x, y = binned.mean(axis=1)
        enclosure = (x - period / 2, x + period / 2), (y - period / 2, y + period / 2)
        arena = Lattice(self.holes, self.sharp, (period, period)).arena_over(enclosure)
        extent = tuple(map(tuple, binned.tolist()))
        return replace(arena, extent=extent, crossing=period / 2, travel_axes=0)


class Lattice(AroundHoles):
    """The holes are repeated with the periods `cell`. One cell is centred on the origin."""

    def __init__(
        self, holes: Sequence[Any], sharp: Sequence[bool], cell: tuple[float, float]
    ) -> None:
        super().__init__(holes, sharp)
        self.cell = cell

    def _shifts(self, hole: Any, x: Span, y: Span) -> tuple[range, range]:
        """By how many cells along each axis a hole may move, and still reach into these ranges."""
        left, bottom, right, top = hole.bounds
        a, b = self.cell
        along_x = range(math.ceil((min(x) - right) / a), math.floor((max(x) - left) / a) + 1)
        along_y = range(math.ceil((min(y) - top) / b), math.floor((max(y) - bottom) / b) + 1)
        return along_x, along_y

    def images(self, x: Span, y: Span) -> list[Any]:
        """Every copy of a hole that may reach into these ranges."""
        return self._images_of(self.holes, x, y)

    def _solids(self, x: Span, y: Span) -> list[Any]:
        return self._images_of(self._simplified_holes, x, y)

    def _images_of(self, holes: Sequence[Any], x: Span, y: Span) -> list[Any]:
        a, b = self.cell
        images = []
        for hole in holes:
            along_x, along_y = self._shifts(hole, x, y)
            images += [moved(hole, i * a, k * b) for i in along_x for k in along_y]
        return images

    def _drawn_holes(self, x: Span, y: Span) -> Sequence[Any]:
        a, b = self.cell
        cells = (abs(x[1] - x[0]) / a + 1) * (abs(y[1] - y[0]) / b + 1)
        return self.images(x, y) if cells * len(self.holes) <= _MOST_DRAWN_IMAGES else []

    def distance(self, *at: Array) -> Array:
        x, y = at
        a, b = self.cell
        # From the central cell, the nearest wall is within half a cell along each axis.
        nearby = self.images((-a, a), (-b, b))
        return _distance_from(nearby, x - a * np.round(x / a), y - b * np.round(y / b))

    def extent(self, reach: float) -> list[Span]:
        return [(-period / 2, period / 2) for period in self.cell]

    def resting_place(self, coordinate: str, length: float) -> float:
        return 0.0

    def arena(self, layer: float, diffusivity: float) -> Arena:
        x, y = self.extent(reach=0)
        return self.arena_over((x, y))

    def arena_over(self, cell: Extent) -> Arena:
        """The arena whose bins cover these ranges, each of which is a period long."""
        rings = [hole.exterior for hole in self._simplified_holes]
        return arena_among(
            [solid.exterior for solid in self._solids(*surroundings(cell))],
            fluid=self._fluid_within(*cell),
            extent=cell,
            crossing=max(self.cell),
            detail=min(map(detail_of, rings, self.sharp)),
            periodic=(0, 1),
        )
