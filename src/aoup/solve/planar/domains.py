"""The fluid in a wedge, above a corrugated wall and in a channel, for plots and simulations."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...codegen.derive.planar.shape import Shape
from ...support.arrays import Array
from ..arena import Arena
from ..domains import Domain, Span
from ..shapes import library
from ..shapes.binning import integrals_in_bins
from ..shapes.enclosure import SMOOTHED, arena_among, surroundings
from ..stretch import WallStretch


@dataclass(frozen=True)
class Sector(Domain):
    """The fluid within `half_angle` of the +x axis. Its bins are in r and the angle."""

    half_angle: float

    coordinates = ("x", "y")
    dimension = 2

    def distance(self, *at: Array) -> Array:
        x, y = at
        from_wall = self.half_angle - np.abs(np.arctan2(y, x))
        # More than a right angle from a wall, the nearest point is the tip.
        return np.asarray(np.hypot(x, y) * np.sin(np.clip(from_wall, -math.pi / 2, math.pi / 2)))

    def extent(self, reach: float) -> list[Span]:
        # Out to about where the two walls' layers part, which in a wide wedge is at once.
        far = 0.7 * reach / math.sin(min(self.half_angle, 0.8))
        aside = far * math.sin(min(self.half_angle, math.pi / 2))
        return [(min(0, far * math.cos(self.half_angle)), far), (-aside, aside)]

    def outline(self, x: Span, y: Span) -> tuple[Array, Array]:
        length = 2 * float(np.abs([x, y]).max())
        r = np.array([length, 0, length])
        side = np.array([1, 1, -1])  # in along the upper wall, and out along the lower
        return r * math.cos(self.half_angle), side * r * math.sin(self.half_angle)

    def edges_along_x(self) -> list[float]:
        return [0.0]

    @property
    def forbids_currents(self) -> bool:
        return math.isclose(self.half_angle, math.pi / 2, rel_tol=1e-14)

    @property
    def is_rectangular(self) -> bool:
        return math.isclose(self.half_angle, math.pi / 4, rel_tol=1e-14)

    def resting_place(self, coordinate: str, length: float) -> float:
        return length / 2 if coordinate == "x" else 0.0

    def measure(self, first: Array) -> Array:
        return first

    def place(self, *in_bins: Array) -> tuple[Array, ...]:
        r, angle = in_bins
        return r * np.cos(angle), r * np.sin(angle)

    def arena(self, layer: float, diffusivity: float) -> Arena:
        """An arc closes the wedge, far enough from the bins to leave them undisturbed.

        Its layer falls by e^6 on the way. Its far field falls inwards like r^(pi / half_angle).
        """
        half_angle = self.half_angle
        reach = 5 * layer
        outer = max(reach + 6 * layer, reach * min(30 ** (half_angle / math.pi), 3))

        def start(generator: np.random.Generator) -> tuple[float, float]:
            r = outer * math.sqrt(generator.random())
            angle = generator.uniform(-half_angle, half_angle)
            return r * math.cos(angle), r * math.sin(angle)

        return Arena(
            kind="wedge",
            size=half_angle,
            extent=((0, reach), (-half_angle, half_angle)),
            bins=(4, 4),
            start=start,
            crossing=outer,
            finest=layer * half_angle,
            outer=outer,
        )


@dataclass(frozen=True)
class AboveWall(Domain):
    """The fluid above y = mean + wall.height(x). Its bins are in x and the height above that."""

    wall: Shape
    mean: float

    coordinates = ("x", "y")
    dimension = 2

    def _height(self, x: Array | float) -> Array:
        return self.mean + self.wall.height(np.asarray(x))

    def distance(self, *at: Array) -> Array:
        """The distance from the wall's tangent at the same x, which is right near the wall."""
        x, y = at
        slope = self.wall.height(x, 1)
        return np.asarray((y - self._height(x)) / np.hypot(1, slope))

    def extent(self, reach: float) -> list[Span]:
        period = self.wall.period
        amplitude = self.wall.largest(0)
        return [(-period, period), (self.mean - amplitude, self.mean + amplitude + reach)]

    def outline(self, x: Span, y: Span) -> tuple[Array, Array]:
        along = np.linspace(*x, 1000)
        return along, self._height(along)

    def stretch(self, coordinate: str, thickness: float) -> WallStretch:
        """Along y it magnifies the whole band between the troughs and the crests."""
        if coordinate == "x":
            return WallStretch()
        return WallStretch((self.mean,), max(thickness, self.wall.largest(0)))

    @property
    def forbids_currents(self) -> bool:
        return not self.wall.largest(0)

    def resting_place(self, coordinate: str, length: float) -> float:
        return float(self._height(0.0)) + length / 2 if coordinate == "y" else 0.0

    def place(self, *in_bins: Array) -> tuple[Array, ...]:
        x, above_wall = in_bins
        return x, self._height(x) + above_wall

    def arena(self, layer: float, diffusivity: float) -> Arena:
        """One period, closed by a flat lid. The walkers' heights are taken from the mean."""
        wall = self.wall
        reach = 3 * layer
        lid = wall.largest(0) + reach + max(6 * layer, wall.period / 2)

        def start(generator: np.random.Generator) -> tuple[float, float]:
            x = generator.uniform(0, wall.period)
            return x, generator.uniform(float(wall.height(np.array(x))), lid)

        return Arena(
            kind="corrugated",
            size=wall.period,
            extent=((0, wall.period), (0, reach)),
            bins=(4, 4),
            start=start,
            crossing=lid,
            finest=1 / max(wall.largest(2), 1e-300),  # the least radius of curvature
            outer=lid,
            harmonics=np.column_stack([np.real(wall.harmonics), -np.imag(wall.harmonics)]),
        )


@dataclass(frozen=True)
class BetweenWalls(Domain):
    """The fluid of a channel: above the wall of `lower`, and below that of `upper`."""

    lower: AboveWall
    upper: AboveWall

    coordinates = ("x", "y")
    dimension = 2

    def distance(self, *at: Array) -> Array:
        return np.asarray(np.minimum(self.lower.distance(*at), -self.upper.distance(*at)))

    def extent(self, reach: float) -> list[Span]:
        along, (bottom, _) = self.lower.extent(reach=0)
        _, (_, top) = self.upper.extent(reach=0)
        return [along, (bottom, top)]

    def outline(self, x: Span, y: Span) -> tuple[Array, Array]:
        along, lower = self.lower.outline(x, y)
        _, upper = self.upper.outline(x, y)
        return np.r_[along, np.nan, along], np.r_[lower, np.nan, upper]

    @property
    def forbids_currents(self) -> bool:
        return self.lower.forbids_currents and self.upper.forbids_currents

    def resting_place(self, coordinate: str, length: float) -> float:
        return (self.lower.mean + self.upper.mean) / 2 if coordinate == "y" else 0.0

    @property
    def _least_radius(self) -> float:
        """Of the walls' curvature, or the period if that is less."""
        curvature = max(self.lower.wall.largest(2), self.upper.wall.largest(2))
        return 1 / max(curvature, 1 / self.lower.wall.period)

    def _lines(self, span: Span) -> tuple[Array, Array]:
        """The walkers' walls as [point, axis], over whole periods that cover a range of x.

        The lower runs along x and the upper back, so that the fluid is on their left.
        """
        period = self.lower.wall.period
        allowed = SMOOTHED * min(self._least_radius, self.upper.mean - self.lower.mean)
        count = math.ceil(period / math.sqrt(8 * allowed * self._least_radius))
        first = math.floor(span[0] / period)
        last = math.ceil(span[1] / period)
        x = np.arange(first * count, last * count + 1) * (period / count)
        lower = np.column_stack([x, self.lower._height(x)])
        upper = np.column_stack([x, self.upper._height(x)])
        return lower, upper[::-1]

    def _fluid_over(self, span: Span) -> Any:
        return library("shapely").Polygon(np.concatenate(self._lines(span)))

    def integrate(
        self, function: Callable[..., Any], edges: Sequence[Array], count: int, finest: float = 1.0
    ) -> Array:
        fluid = self._fluid_over((edges[0][0], edges[0][-1]))
        return integrals_in_bins(fluid, function, edges, count, finest)

    def arena(self, layer: float, diffusivity: float) -> Arena:
        """The bins cover the period that starts at x = 0."""
        period = self.lower.wall.period
        fluid = self._fluid_over((0, period))
        _, bottom, _, top = fluid.bounds
        extent = (0.0, period), (bottom, top)
        around, _ = surroundings(extent)
        arena = arena_among(
            list(map(library("shapely").LineString, self._lines(around))),
            fluid=fluid,
            extent=extent,
            crossing=max(period, top - bottom),
            detail=self._least_radius,
            periodic=(0,),
        )
        return replace(arena, cross_section=self.upper.mean - self.lower.mean)
