"""The fluid in a wedge, and above a corrugated wall."""

import math
from dataclasses import dataclass

import numpy as np

from ...codegen.derive.planar.shape import Shape
from ...support.arrays import Array
from ..arena import Arena
from ..domains import Domain, Span
from ..stretch import WallStretch


@dataclass(frozen=True)
class Sector(Domain):
    """Within the angle `half` of the +x axis. Its bins are in r and the angle."""

    half: float

    coordinates, dimension = ("x", "y"), 2

    def distance(self, *at: Array) -> Array:
        from_wall = self.half - np.abs(np.arctan2(at[1], at[0]))
        return np.asarray(np.hypot(*at) * np.sin(np.clip(from_wall, -math.pi / 2, math.pi / 2)))

    def extent(self, reach: float) -> list[Span]:
        # Out to about where the two walls' layers part, which in a wide wedge is at once.
        far = 0.7 * reach / math.sin(min(self.half, 0.8))
        aside = far * math.sin(min(self.half, math.pi / 2))
        return [(min(0, far * math.cos(self.half)), far), (-aside, aside)]

    def outline(self, x: Span, y: Span) -> tuple[Array, Array]:
        r = 2 * float(np.abs([x, y]).max()) * np.array([1, 0, -1])
        return np.abs(r) * math.cos(self.half), r * math.sin(self.half)

    def edges_along_x(self) -> list[float]:
        return [0.0]

    @property
    def forbids_currents(self) -> bool:
        return math.isclose(self.half, math.pi / 2, rel_tol=1e-14)

    @property
    def is_rectangular(self) -> bool:
        return math.isclose(self.half, math.pi / 4, rel_tol=1e-14)

    def resting_place(self, coordinate: str, length: float) -> float:
        return length / 2 if coordinate == "x" else 0.0

    def measure(self, first: Array) -> Array:
        return first

    def place(self, *in_bins: Array) -> tuple[Array, ...]:
        r, angle = in_bins
        return r * np.cos(angle), r * np.sin(angle)

    def arena(self, layer: float, diffusivity: float) -> Arena:
        """The closing arc's layer is 6 e-folds away, and its far field falls like r^(pi/half)."""
        half, reach = self.half, 5 * layer
        outer = max(reach + 6 * layer, reach * min(30 ** (half / math.pi), 3))

        def start(generator: np.random.Generator) -> tuple[float, float]:
            r, angle = outer * math.sqrt(generator.random()), generator.uniform(-half, half)
            return r * math.cos(angle), r * math.sin(angle)

        return Arena(
            kind="wedge",
            size=half,
            extent=((0, reach), (-half, half)),
            bins=(4, 4),
            start=start,
            crossing=outer,
            finest=layer * half,
            outer=outer,
        )


@dataclass(frozen=True)
class AboveWall(Domain):
    """Above y = mean + wall.height(x). Its bins are in x and the height above the wall."""

    wall: Shape
    mean: float

    coordinates, dimension = ("x", "y"), 2

    def _height(self, x: Array | float) -> Array:
        return self.mean + self.wall.height(np.asarray(x))

    def distance(self, *at: Array) -> Array:
        """To first order in itself."""
        return np.asarray((at[1] - self._height(at[0])) / np.hypot(1, self.wall.height(at[0], 1)))

    def extent(self, reach: float) -> list[Span]:
        period, depth = self.wall.period, self.wall.largest(0)
        return [(-period, period), (self.mean - depth, self.mean + depth + reach)]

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
        """The walkers' heights are taken from the mean. The lid is flat."""
        wall, reach = self.wall, 3 * layer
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
            finest=1 / max(wall.largest(2), 1e-300),
            outer=lid,
            harmonics=np.column_stack([np.real(wall.harmonics), -np.imag(wall.harmonics)]),
        )
