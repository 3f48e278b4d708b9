"""Where the fluid is, in the caller's units: for plots, tables, fits and simulations."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..support.arrays import Array
from .arena import UNUSED_AXIS, Arena, in_shell
from .engine.survey import Landscape
from .stretch import Span as Span
from .stretch import WallStretch

# Of an open geometry, in lengths of the slowest layer: how far its bins reach from the wall, and
# how far beyond them a wall closes it.
_BINNED, _CLEARANCE = 3, 6


class Domain(ABC):
    coordinates: tuple[str, ...]
    dimension: int  # of the space that the coordinates describe
    soft = False  # its walls are where ramps begin
    drift = 0.0  # the velocity that the ramps give a particle
    tail = 0.0  # the length over which the density in them falls by e
    landscape: Landscape | None = None  # of a potential in front of its walls

    @property
    def cutoff(self) -> float:
        return self.landscape.cutoff * self.landscape.length if self.landscape else 0.0

    @abstractmethod
    def distance(self, *at: Array) -> Array:
        """From the nearest wall. It is negative beyond it."""

    @abstractmethod
    def extent(self, reach: float) -> list[Span]:
        """The ranges that show every wall, and the fluid up to `reach` from it."""

    def walls(self, coordinate: str) -> list[float]:
        """Those that stand at a fixed value of the coordinate."""
        return []

    def outline(self, x: Span, y: Span) -> tuple[Array, Array] | None:
        """Any other wall, as a line in the plane that covers the ranges."""
        return None

    def edges_along_x(self) -> list[float]:
        """The values of x at which the `outline` has a tip, or runs along y."""
        return []

    def stretch(self, coordinate: str, thickness: float) -> WallStretch:
        """What magnifies a layer of that thickness along the coordinate."""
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
        """The volume that a unit of the bins' coordinates sweeps, up to a constant."""
        return np.ones_like(first)

    def place(self, *in_bins: Array) -> tuple[Array, ...]:
        """From the bins' coordinates to the model's."""
        return in_bins[: len(self.coordinates)]

    def integrate(
        self, function: Callable[..., Any], edges: Sequence[Array], count: int, finest: float = 1.0
    ) -> Array:
        """Over each bin, with `count` of Gauss's points along each coordinate of a panel.

        The panels shrink towards the walls, down to `finest` times the bins' whole range.
        """
        cuts = [self._panels(axis, bins, finest) for axis, bins in enumerate(edges)]
        nodes, weights = np.polynomial.legendre.leggauss(count)
        points = [(c[:-1, None] + np.diff(c)[:, None] * (nodes + 1) / 2).ravel() for c in cuts]
        shares = [np.outer(np.diff(c) / 2, weights).ravel() for c in cuts]
        starts = [count * np.searchsorted(c, e[:-1]) for c, e in zip(cuts, edges, strict=True)]
        slabs = []
        for first in points[0].reshape(-1, count):  # a panel at a time, to bound the memory
            at = np.meshgrid(first, *points[1:], indexing="ij")
            values = np.asarray(function(*self.place(*at))) * self.measure(at[0])
            for axis in range(1, len(edges)):
                from_end = axis - len(edges)  # a vector's components come first
                weighted = np.moveaxis(values, from_end, -1) * shares[axis]
                values = np.moveaxis(np.add.reduceat(weighted, starts[axis], -1), -1, from_end)
            slabs.append(values)
        along_first = np.moveaxis(np.concatenate(slabs, -len(edges)), -len(edges), -1)
        sums = np.add.reduceat(along_first * shares[0], starts[0], -1)
        return np.moveaxis(sums, -1, -len(edges))

    def _panels(self, axis: int, edges: Array, finest: float) -> Array:
        """The bins' edges along one axis, with more cuts wherever a layer may be."""
        if finest >= 1 or axis >= len(self.coordinates):
            return edges
        low, high = edges[0], edges[-1]
        distances = (high - low) * 0.25 ** np.arange(1, math.ceil(-math.log(finest, 4)) + 1)
        cuts = [edges, low + distances, high - distances]
        if self.landscape:
            distances = np.linspace(0, self.cutoff, 257)
        if self.landscape or self.soft:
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
    """Between walls, or ramps that give a `drift` and in which the density falls over `tail`."""

    low: float
    high: float
    drift: float = 0.0
    tail: float = 0.0
    landscape: Landscape | None = None

    coordinates, dimension = ("x",), 1

    @property
    def soft(self) -> bool:  # type: ignore[override]
        return bool(self.drift)

    def distance(self, *at: Array) -> Array:
        return np.asarray(np.minimum(at[0] - self.low, self.high - at[0]))

    def extent(self, reach: float) -> list[Span]:
        low, high = self.low - 5 * self.tail, self.high + 5 * self.tail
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
        ).softened(self.landscape, diffusivity, 1)


class Product(Domain):
    """An interval on each Cartesian axis."""

    def __init__(self, sides: Sequence[Domain]) -> None:
        self.coordinates, self.dimension = ("x", "y", "z")[: len(sides)], len(sides)
        self._sides = dict(zip(self.coordinates, sides, strict=True))
        self.soft = any(side.soft for side in sides)
        self.drift = max(side.drift for side in sides)

    def distance(self, *at: Array) -> Array:
        each = (side.distance(x) for side, x in zip(self._sides.values(), at, strict=True))
        return np.asarray(np.min(np.broadcast_arrays(*each), axis=0))

    def extent(self, reach: float) -> list[Span]:
        return [side.extent(reach)[0] for side in self._sides.values()]

    def walls(self, coordinate: str) -> list[float]:
        return self._sides[coordinate].walls(coordinate)

    @property
    def forbids_currents(self) -> bool:
        return sum(bool(self.walls(coordinate)) for coordinate in self.coordinates) <= 1

    @property
    def is_rectangular(self) -> bool:
        return True

    def resting_place(self, coordinate: str, length: float) -> float:
        return self._sides[coordinate].resting_place(coordinate, length)

    def arena(self, layer: float, diffusivity: float) -> Arena | None:
        """A box. An axis with one wall is half of a wide one, and an axis with none is periodic."""
        if self.soft:
            return None
        walls = [self.walls(coordinate) for coordinate in self.coordinates]
        spans = self.extent(_BINNED * layer)
        half_widths = tuple(
            (_BINNED + _CLEARANCE) * layer if len(on_axis) == 1 else high
            for on_axis, (_, high) in zip(walls, spans, strict=True)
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
            periodic=tuple(axis for axis, on_axis in enumerate(walls) if not on_axis),
            folded=tuple(axis for axis, on_axis in enumerate(walls) if len(on_axis) == 1),
        )


@dataclass(frozen=True)
class Ball(Domain):
    """One side of a circle or a sphere. It is a sink if it has a `reactivity`."""

    radius: float
    dimension: int
    inside: bool = True
    reactivity: float | None = None
    centre: float = 0.0  # the value of r there, which a measured profile may shift
    landscape: Landscape | None = None

    coordinates = ("r",)

    def distance(self, *at: Array) -> Array:
        return (at[0] - self.centre - self.radius) * (-1 if self.inside else 1)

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
        # Around a small obstacle, the fields fall off over its radius.
        return super().stretch(
            coordinate, thickness if self.inside else min(thickness, self.radius)
        )

    @property
    def forbids_currents(self) -> bool:
        return not self.reactivity

    def measure(self, first: Array) -> Array:
        return np.asarray((first - self.centre) ** (self.dimension - 1))

    def arena(self, layer: float, diffusivity: float) -> Arena | None:
        radius = self.radius
        if self.inside:
            return Arena(
                kind="ball",
                size=radius,
                extent=((0, radius), UNUSED_AXIS),
                bins=(12, 1),
                start=in_shell(self.dimension, 0, radius),
                crossing=radius,
                finest=radius,
            ).softened(self.landscape, diffusivity, self.dimension)
        if self.reactivity is None:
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
            ).softened(self.landscape, diffusivity, self.dimension)
        # Between the two layers the density is 1 - a/r exactly, whatever the outer wall does.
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
            rate=self.reactivity,
        )
