"""Where the fluid is, in the caller's units: for plots, tables, fits and simulations."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..support.arrays import Array
from .soft.landscape import Landscape

Span = tuple[float, float]
_UNUSED = (0.0, 1.0)  # the second coordinate of bins in one dimension
_CELLS = 1 << 16  # in each of which a simulated potential's force is constant


@dataclass(kw_only=True)
class Arena:
    """The finite part of a domain in which particles are simulated, and its bins.

    `kind`, `size`, `outer`, `rate`, `harmonics`, `drifts`, `pushed` and `outline` are those of
    `generated.langevin.Walkers`.
    """

    kind: str
    size: float
    extent: tuple[Span, Span]  # of the bins
    bins: tuple[int, int]
    start: Callable[[np.random.Generator], Any]
    crossing: float  # the longest distance over which the density must even out
    finest: float  # the shortest length that a step must resolve
    outer: float = 0.0
    rate: float = 0.0
    harmonics: Array = field(default_factory=lambda: np.zeros((0, 2)))
    drifts: Array = field(default_factory=lambda: np.zeros(0))
    pushed: Span = _UNUSED
    outline: tuple[Any, ...] | None = None
    stiffness: float = 0.0  # the fastest rate at which a potential restores a particle

    def softened(self, landscape: Landscape | None, diffusivity: float, dimension: int) -> "Arena":
        if landscape is None:
            return self
        distance = np.linspace(landscape.start, landscape.scan[-1], _CELLS + 1)
        length, cell = landscape.length, (distance[1] - distance[0]) * landscape.length
        drifts = -diffusivity * np.diff(landscape.energy(distance)) / cell
        visited = drifts[np.searchsorted(distance, landscape.depth(1.0)) :: 64]
        steep = np.abs(drifts[-1]) ** 2 / diffusivity
        # The largest two may span the jump of the force at a facing wall's cutoff.
        curvature = np.sort(np.abs(np.diff(visited)))[:-2] / (64 * cell)
        reach = self.size - landscape.depth(3.0) * length  # further bins would be empty
        return replace(
            self,
            start=_in_shell(dimension, 0, self.size - landscape.depth(1.0) * length),
            extent=((max(self.extent[0][0], -reach), reach), _UNUSED),
            drifts=drifts,
            pushed=(distance[0] * length, distance[-1] * length),
            stiffness=max(float(curvature.max(initial=0)), steep),
        )


class Domain(ABC):
    coordinates: tuple[str, ...]
    dimension: int  # of the space that the coordinates describe
    soft = False  # its walls are where ramps begin
    tail = 0.0  # the length over which the density then falls by e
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

    def resting_place(self, coordinate: str, length: float) -> float:
        """Where a coordinate is held while a plot varies the others."""
        return length / 2

    def measure(self, first: Array) -> Array:
        """The volume that a unit of the bins' coordinates sweeps, up to a constant."""
        return np.ones_like(first)

    def place(self, first: Array, second: Array) -> tuple[Array, ...]:
        """From the bins' coordinates to the model's."""
        return (first,)

    def integrate(self, function: Callable[..., Any], edges: Sequence[Array], count: int) -> Array:
        """Over each bin, a row at a time, with `count` of Gauss's points along each coordinate."""
        points, weights = np.polynomial.legendre.leggauss(count)
        first, second = (own[:-1, None] + np.diff(own)[:, None] * (points + 1) / 2 for own in edges)
        rows = []
        for row in first:
            at = np.broadcast_arrays(row[:, None], second[:, None, :])
            values = np.asarray(function(*self.place(*at))) * self.measure(at[0])
            rows.append(values @ weights @ weights)
        return np.stack(rows, axis=-2)

    def arena(self, layer: float, diffusivity: float) -> Arena | None:
        """`layer` is the length over which the slowest layer at a wall falls by e."""
        return None


def _in_shell(dimension: int, inner: float, outer: float) -> Callable[[np.random.Generator], Array]:
    def start(generator: np.random.Generator) -> Array:
        direction = generator.normal(size=dimension)
        r = generator.uniform(inner**dimension, outer**dimension) ** (1 / dimension)
        return np.asarray(direction * r / np.linalg.norm(direction))

    return start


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

    def resting_place(self, coordinate: str, length: float) -> float:
        return 0.0 if self.low == -self.high else length / 2

    def arena(self, layer: float, diffusivity: float) -> Arena | None:
        if self.high == math.inf:
            return None
        reach = self.high + 3 * self.tail
        return Arena(
            kind="ramps" if self.soft else "slit",
            size=self.high,
            extent=((-reach, reach), _UNUSED),
            bins=(20, 1),
            start=_in_shell(1, 0, self.high),
            crossing=reach,
            finest=min(self.high, diffusivity / self.drift) if self.soft else self.high,
            rate=self.drift,
        ).softened(self.landscape, diffusivity, 1)


class Product(Domain):
    """An interval on each Cartesian axis."""

    def __init__(self, sides: Sequence[Domain]) -> None:
        self.coordinates, self.dimension = ("x", "y", "z")[: len(sides)], len(sides)
        self._sides = dict(zip(self.coordinates, sides, strict=True))
        self.soft = any(side.soft for side in sides)

    def distance(self, *at: Array) -> Array:
        each = (side.distance(x) for side, x in zip(self._sides.values(), at, strict=True))
        return np.asarray(np.min(np.broadcast_arrays(*each), axis=0))

    def extent(self, reach: float) -> list[Span]:
        return [side.extent(reach)[0] for side in self._sides.values()]

    def walls(self, coordinate: str) -> list[float]:
        return self._sides[coordinate].walls(coordinate)

    def resting_place(self, coordinate: str, length: float) -> float:
        return self._sides[coordinate].resting_place(coordinate, length)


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

    def measure(self, first: Array) -> Array:
        return np.asarray((first - self.centre) ** (self.dimension - 1))

    def arena(self, layer: float, diffusivity: float) -> Arena | None:
        radius = self.radius
        if self.inside:
            return Arena(
                kind="ball",
                size=radius,
                extent=((0, radius), _UNUSED),
                bins=(12, 1),
                start=_in_shell(self.dimension, 0, radius),
                crossing=radius,
                finest=radius,
            ).softened(self.landscape, diffusivity, self.dimension)
        if self.reactivity is None:
            return None
        # Between the two layers the density is 1 - a/r exactly, whatever the outer wall does.
        outer = radius + 10 * layer
        return Arena(
            kind="shell",
            size=radius,
            extent=((radius + 4 * layer, radius + 6 * layer), _UNUSED),
            bins=(1, 1),
            start=_in_shell(3, radius, outer),
            crossing=outer,
            finest=radius,
            outer=outer,
            rate=self.reactivity,
        )
