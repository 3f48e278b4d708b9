"""Where the fluid is, in the caller's units: for plots, tables, fits and simulations.

A `Domain` knows a model's geometry, and nothing of its steady state. The domains of the separable
models are here. `planar.domains` and `shapes.domain` have the others.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..support.arrays import Array
from .arena import UNUSED_AXIS, Arena, in_shell
from .engine.survey import EnergySurvey
from .stretch import Span as Span
from .stretch import WallStretch

# An open geometry is closed for a simulation. In decay lengths of the slowest layer, these are
_BINNED = 3  # how far its bins reach from the wall,
_CLEARANCE = 6  # and how far beyond them the closing wall stands.


class _BinRule(NamedTuple):
    """Gauss's rule for a row of bins, each of which is one panel or several."""

    points: Array
    weights: Array
    starts: Array  # the first point of each bin

    @classmethod
    def of(cls, bin_edges: Array, panel_edges: Array, count: int) -> "_BinRule":
        """The rule with `count` points in each panel."""
        nodes, weights = np.polynomial.legendre.leggauss(count)
        widths = np.diff(panel_edges)
        return cls(
            points=(panel_edges[:-1, None] + widths[:, None] * (nodes + 1) / 2).ravel(),
            weights=np.outer(widths / 2, weights).ravel(),
            starts=count * np.searchsorted(panel_edges, bin_edges[:-1]),
        )

    def integrate(self, values: Array, axis: int) -> Array:
        """Turns an axis of values at the points into one of integrals over the bins."""
        weighted = np.moveaxis(values, axis, -1) * self.weights
        return np.moveaxis(np.add.reduceat(weighted, self.starts, -1), -1, axis)


class Domain(ABC):
    """The region that the fluid fills.

    Particles are counted in bins. The bins' coordinates are the model's, unless `place` maps them.
    """

    coordinates: tuple[str, ...]
    dimension: int  # of the space that the coordinates describe
    soft = False  # whether its walls are only where ramps begin
    drift = 0.0  # the velocity that the ramps give a particle
    tail = 0.0  # the length over which the density in them falls by e
    landscape: EnergySurvey | None = None  # of a potential in front of its walls

    @property
    def cutoff(self) -> float:
        """How far a potential reaches from the walls, or 0 if there is none."""
        return self.landscape.cutoff * self.landscape.length if self.landscape else 0.0

    @abstractmethod
    def distance(self, *at: Array) -> Array:
        """The distance of points from the nearest wall. It is negative beyond that wall."""

    @abstractmethod
    def extent(self, reach: float) -> list[Span]:
        """The ranges that show every wall, and the fluid up to `reach` from it."""

    def walls(self, coordinate: str) -> list[float]:
        """The positions of the walls that stand at a fixed value of the coordinate."""
        return []

    def outline(self, x: Span, y: Span) -> tuple[Array, Array] | None:
        """The x and y of a line that draws any other wall, over at least these ranges."""
        return None

    def edges_along_x(self) -> list[float]:
        """The values of x at which the `outline` has a tip, or runs along y."""
        return []

    def stretch(self, coordinate: str, thickness: float) -> WallStretch:
        """A map of the coordinate that magnifies a layer of that thickness at the walls."""
        return WallStretch(tuple(self.walls(coordinate)), thickness)

    @property
    def forbids_currents(self) -> bool:
        """Whether the state varies along one coordinate only, across walls that let nothing by."""
        return False

    @property
    def is_rectangular(self) -> bool:
        """Whether the fluid is a product of intervals, along some perpendicular axes."""
        return False

    def resting_place(self, coordinate: str, length: float) -> float:
        """Where a coordinate is held while a plot varies the others."""
        return length / 2

    def measure(self, first: Array) -> Array:
        """The volume in a unit of the bins' coordinates, up to a constant, given the first one."""
        return np.ones_like(first)

    def place(self, *in_bins: Array) -> tuple[Array, ...]:
        """Maps points from the bins' coordinates to the model's."""
        return in_bins[: len(self.coordinates)]

    def integrate(
        self, function: Callable[..., Any], edges: Sequence[Array], count: int, finest: float = 1.0
    ) -> Array:
        """Integrates a function of the model's coordinates over the bins between `edges`.

        The bins are cut into panels, which have `count` of Gauss's points along each coordinate.
        The panels shrink towards the walls, down to `finest` times the bins' whole range. If the
        function gives a vector, its components come first in the result.
        """
        first_rule, *other_rules = (
            _BinRule.of(bin_edges, self._panel_edges(axis, bin_edges, finest), count)
            for axis, bin_edges in enumerate(edges)
        )
        first_axis = -len(edges)  # counted from the end, because of a vector's components
        slabs = []
        for panel in first_rule.points.reshape(-1, count):  # one at a time, to bound the memory
            at = np.meshgrid(panel, *(rule.points for rule in other_rules), indexing="ij")
            values = np.asarray(function(*self.place(*at))) * self.measure(at[0])
            for axis, rule in enumerate(other_rules, start=first_axis + 1):
                values = rule.integrate(values, axis)
            slabs.append(values)
        return first_rule.integrate(np.concatenate(slabs, first_axis), first_axis)

    def _panel_edges(self, axis: int, edges: Array, finest: float) -> Array:
        """The bins' edges along one axis, with more cuts wherever a layer may be."""
        if finest >= 1 or axis >= len(self.coordinates):
            return edges
        low, high = edges[0], edges[-1]
        quarterings = math.ceil(-math.log(finest, 4))
        shrinking = (high - low) * 0.25 ** np.arange(1, quarterings + 1)
        cuts = [edges, low + shrinking, high - shrinking]
        if self.landscape or self.soft:  # The walls may then stand among the bins.
            distances = np.linspace(0, self.cutoff, 257) if self.landscape else shrinking
            for wall in self.walls(self.coordinates[axis]):
                cuts += [wall - distances, np.array([wall]), wall + distances]
        return np.unique(np.clip(np.concatenate(cuts), low, high))

    def arena(self, layer: float, diffusivity: float) -> Arena | None:
        """Where to simulate, if the walkers know this domain.

        `layer` is the length over which the slowest layer at a wall falls by e.
        """
        return None


@dataclass(frozen=True)
class Interval(Domain):
    """The fluid from x = `low` to `high`, either of which may be infinite.

    With a `drift` its ends are not hard walls, but the feet of ramps. Under gravity the particles
    move towards -x at the speed `sinking`, and their density falls by e over about `height`.
    """

    low: float
    high: float
    drift: float = 0.0
    tail: float = 0.0
    landscape: EnergySurvey | None = None
    sinking: float = 0.0
    height: float = math.inf

    coordinates = ("x",)
    dimension = 1

    @property
    def soft(self) -> bool:  # type: ignore[override]
        return bool(self.drift)

    def distance(self, *at: Array) -> Array:
        return np.asarray(np.minimum(at[0] - self.low, self.high - at[0]))

    def extent(self, reach: float) -> list[Span]:
        if self.sinking:
            reach = self.cutoff + 5 * self.height
        low = self.low - 5 * self.tail
        high = self.high + 5 * self.tail
        return [(low if math.isfinite(low) else -reach, high if math.isfinite(high) else reach)]

    def walls(self, coordinate: str) -> list[float]:
        return [wall for wall in (self.low, self.high) if math.isfinite(wall)]

    @property
    def forbids_currents(self) -> bool:
        return True

    def resting_place(self, coordinate: str, length: float) -> float:
        return 0.0 if self.low == -self.high else length / 2

    def arena(self, layer: float, diffusivity: float) -> Arena:
        """A single wall or ramp is simulated as either side of a wide slit."""
        is_single = self.high == math.inf
        binned = self.cutoff + _BINNED * layer
        half_width = binned + _CLEARANCE / 2 * layer if is_single else self.high
        reach = half_width + 3 * self.tail
        return Arena(
            kind="ramps" if self.soft else "slit",
            size=half_width,
            extent=((self.low - 3 * self.tail, binned if is_single else reach), UNUSED_AXIS),
            bins=(20, 1),
            start=in_shell(1, 0, half_width),
            crossing=reach,
            finest=min(half_width, diffusivity / self.drift) if self.soft else half_width,
            rate=self.drift,
            folded=(0,) if is_single else (),
        ).softened(self.landscape, diffusivity, dimension=1)


class Product(Domain):
    """A corner, a channel or a box: one `Interval` for each Cartesian axis."""

    def __init__(self, sides: Sequence[Domain]) -> None:
        self.dimension = len(sides)
        self.coordinates = ("x", "y", "z")[: self.dimension]
        self._sides = dict(zip(self.coordinates, sides, strict=True))
        self.soft = any(side.soft for side in sides)
        self.drift = max(side.drift for side in sides)

    def distance(self, *at: Array) -> Array:
        by_axis = [side.distance(x) for side, x in zip(self._sides.values(), at, strict=True)]
        return np.asarray(np.min(np.broadcast_arrays(*by_axis), axis=0))

    def extent(self, reach: float) -> list[Span]:
        return [side.extent(reach)[0] for side in self._sides.values()]

    def walls(self, coordinate: str) -> list[float]:
        return self._sides[coordinate].walls(coordinate)

    @property
    def forbids_currents(self) -> bool:
        walled = [coordinate for coordinate in self.coordinates if self.walls(coordinate)]
        return len(walled) <= 1

    @property
    def is_rectangular(self) -> bool:
        return True

    def resting_place(self, coordinate: str, length: float) -> float:
        return self._sides[coordinate].resting_place(coordinate, length)

    def arena(self, layer: float, diffusivity: float) -> Arena | None:
        """A box. An axis with one wall is half of a wide one, and an axis with none is periodic."""
        if self.soft:
            return None
        wall_counts = [len(self.walls(coordinate)) for coordinate in self.coordinates]
        spans = self.extent(_BINNED * layer)
        half_widths = tuple(
            (_BINNED + _CLEARANCE) * layer if count == 1 else high
            for count, (_, high) in zip(wall_counts, spans, strict=True)
        )
        return Arena(
            kind="box",
            size=0.0,
            extent=tuple(spans),
            bins=(4, 4) if self.dimension == 2 else (3, 3, 3),
            start=lambda generator: generator.uniform(-1, 1, self.dimension) * half_widths,
            crossing=max(half_widths),
            finest=min(half_widths),
            half_widths=half_widths,
            periodic=tuple(axis for axis, count in enumerate(wall_counts) if count == 0),
            folded=tuple(axis for axis, count in enumerate(wall_counts) if count == 1),
        )


@dataclass(frozen=True)
class Ball(Domain):
    """The inside or the outside of a circle or a sphere. With a `reactivity` it is a sink."""

    radius: float
    dimension: int
    inside: bool = True
    reactivity: float | None = None
    centre: float = 0.0  # the value of r at the centre, which a measured profile may shift
    landscape: EnergySurvey | None = None

    coordinates = ("r",)

    def distance(self, *at: Array) -> Array:
        outwards = at[0] - self.centre - self.radius
        return -outwards if self.inside else outwards

    def extent(self, reach: float) -> list[Span]:
        # A sink's depletion falls off only like 1/r.
        outer = self.radius * (1 if self.reactivity is None else 3) + reach
        return [(0, self.radius) if self.inside else (self.radius, outer)]

    def walls(self, coordinate: str) -> list[float]:
        return [self.centre + self.radius] if coordinate == "r" else []

    def outline(self, x: Span, y: Span) -> tuple[Array, Array]:
        angle = np.linspace(0, 2 * math.pi, 400)
        return self.radius * np.cos(angle), self.radius * np.sin(angle)

    def stretch(self, coordinate: str, thickness: float) -> WallStretch:
        # Around a small obstacle, the fields fall off over its radius. A pair may have no core.
        if self.radius and not self.inside:
            thickness = min(thickness, self.radius)
        return super().stretch(coordinate, thickness)

    @property
    def forbids_currents(self) -> bool:
        return not self.reactivity

    def measure(self, first: Array) -> Array:
        return np.asarray((first - self.centre) ** (self.dimension - 1))

    def arena(self, layer: float, diffusivity: float) -> Arena | None:
        if self.inside:
            arena = self._arena_inside()
        elif self.reactivity is None:
            arena = self._arena_around_obstacle(layer)
        else:
            return self._arena_around_sink(layer, self.reactivity)
        return arena.softened(self.landscape, diffusivity, self.dimension)

    def _arena_inside(self) -> Arena:
        radius = self.radius
        return Arena(
            kind="ball",
            size=radius,
            extent=((0, radius), UNUSED_AXIS),
            bins=(12, 1),
            start=in_shell(self.dimension, 0, radius),
            crossing=radius,
            finest=radius,
        )

    def _arena_around_obstacle(self, layer: float) -> Arena:
        radius = self.radius
        binned = radius + self.cutoff + _BINNED * layer
        outer = binned + _CLEARANCE * layer
        return Arena(
            kind="obstacle",
            size=radius,
            extent=((radius, binned), UNUSED_AXIS),
            bins=(12, 1),
            start=in_shell(self.dimension, radius + self.cutoff, outer),
            crossing=outer - radius,
            finest=radius,
            outer=outer,
        )

    def _arena_around_sink(self, layer: float, reactivity: float) -> Arena:
        """The one bin lies between the layers of the sink and of an outer wall.

        There the density is 1 - a/r exactly, whatever the outer wall does.
        """
        radius = self.radius
        outer = radius + 10 * layer
        return Arena(
            kind="shell",
            size=radius,
            extent=((radius + 4 * layer, radius + 6 * layer), UNUSED_AXIS),
            bins=(1, 1),
            start=in_shell(3, radius, outer),
            crossing=outer,
            finest=radius,
            outer=outer,
            rate=reactivity,
        )
