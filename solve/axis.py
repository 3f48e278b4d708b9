"""One axis's profiles as tables, from the series or from the direct solve."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np
from flint import arb

from ..codegen.assembly import Label
from ..codegen.derive.expansion import Expansion, Sampler
from ..codegen.geometries import Geometry
from ..codegen.quantities import Quantity, quantity
from ..support.arrays import Array
from ..support.precision import WideBallError, refine, rounded
from .direct.ratios import RampTail, SinkLayer
from .direct.steady_state import Resolution, SteadyState, promised
from .tables import Side, Table, tabulate

RATIO = Quantity({(0, 0): {}}, odd=True)  # the mean propulsion, as a profile of its own
_ONE_ROW = [(0, 0, 0)]
# In a tiny disk or sphere, swimming and diffusion cancel but for a part as small as the radius.
_SLOPE_ROUNDING = 4e-13


class Tabulated(NamedTuple):
    quantity: Quantity
    labels: Sequence[Label]
    table: Table
    defect: float = 0.0  # an estimate of the relative error, beyond rounding


class Profiles(ABC):
    def __init__(self, geometry: Geometry, sizes: dict[str, float], eps: float) -> None:
        self.geometry, self.sizes, self.eps = geometry, sizes, eps
        self.position = sizes.get(geometry.position or "", 0.0)
        self._tables: dict[str, Tabulated] = {}

    def __getitem__(self, name: str) -> Tabulated:
        """A quantity, "ratio" for the mean propulsion, or "one" for the constant."""
        if name == "one":
            side = Side.over(lambda depth: np.ones((1, len(depth))), 1.0, math.inf)
            return Tabulated(Quantity({(0, 0): {}}), _ONE_ROW, tabulate([side]))
        if name not in self._tables:
            self._tables[name] = self._ratio() if name == "ratio" else self._tabulate(name)
        return self._tables[name]

    @abstractmethod
    def _tabulate(self, name: str) -> Tabulated: ...

    @abstractmethod
    def _ratio(self) -> Tabulated:
        """For where the density vanishes, so that a quotient of two tables would be noise."""

    @abstractmethod
    def scalar(self, name: str) -> float: ...


_BallRows = Callable[[int, list[Fraction]], list[list[arb]]]


class SeriesProfiles(Profiles):
    """With `by_order`, each order has its own rows, for a product of axes to be cut."""

    def __init__(self, expansion: Expansion, by_order: bool = False) -> None:
        sizes = {name: float(size) for name, size in expansion.sizes}
        super().__init__(expansion.geometry, sizes, float(expansion.eps))
        self._expansion, self._by_order = expansion, by_order

    def _tabulate(self, name: str) -> Tabulated:
        def attempt(bits: int) -> Tabulated:
            sampler = Sampler(self._expansion, name, bits, self._by_order)
            return Tabulated(sampler.quantity, sampler.labels, self._table(sampler))

        return refine(attempt, self._expansion.bits(96))

    def _ratio(self) -> Tabulated:
        def attempt(bits: int) -> Tabulated:
            above, below = (
                Sampler(self._expansion, name, bits) for name in ("polarization", "density")
            )

            def rows(region: int, offsets: list[Fraction]) -> list[list[arb]]:
                pairs = zip(above(region, offsets)[0], below(region, offsets)[0], strict=True)
                return [[a / b for a, b in pairs]]

            return Tabulated(RATIO, _ONE_ROW, self._table(rows, self.sizes.get("reactivity", 0)))

        # exp(f x) is asked for at x = -2^96.
        return refine(attempt, self._expansion.bits(96 + 128))

    def _table(self, rows: _BallRows, steepness: float = 0.0) -> Table:
        return tabulate(
            [self._side(rows, index, steepness) for index in range(len(self.geometry.regions))]
        )

    def _side(self, rows: _BallRows, index: int, steepness: float) -> Side:
        region, largest = self.geometry.regions[index], 0.0

        def sample(distances: Array) -> Array:
            nonlocal largest
            exact = [Fraction(distance) for distance in distances]
            if region.side == "inside":
                exact = [min(distance, self._expansion.position) for distance in exact]
            balls = rows(index, [distance * region.direction for distance in exact])
            values = np.array([[rounded(ball) for ball in row] for row in balls])
            largest = max(largest, float(np.abs(values).max()))
            widest = max(float(ball.rad()) for row in balls for ball in row)
            if not widest <= (2.0**-62 * largest or 1e-320):
                raise WideBallError(f"a profile is known only to {widest:.1e}")
            return values

        scale = 2 * max(1.0, self.eps) + steepness
        if region.push:
            scale += self.sizes["force"]
        elif self.geometry.dimension > 1 and region.side == "outside":
            scale += 1 / self.position
        return Side.over(sample, scale, self.position if region.side == "inside" else math.inf)

    def scalar(self, name: str) -> float:
        def attempt(bits: int) -> float:
            value = self._expansion.scalar(name, bits)
            if value.rel_accuracy_bits() < 60 and not value.rad() < 1e-320:
                raise WideBallError(f"{name} is known only to be {value.str(5)}")
            return rounded(value)

        return refine(attempt, self._expansion.bits(96))


class ConvergedProfiles(Profiles):
    """`margin` tightens the tolerance, for a second solution to compare with."""

    def __init__(
        self, geometry: Geometry, sizes: dict[str, float], eps: float, margin: float = 1.0
    ) -> None:
        super().__init__(geometry, sizes, eps)
        self.accuracy = promised(geometry, eps)
        self._tolerance, self._degree = self.accuracy / (10 * margin), 22 if margin == 1 else 26
        self._states: dict[bool, SteadyState] = {}

    def _state(self, moments: bool) -> SteadyState:
        if moments not in self._states:
            resolution = Resolution(moments, self._tolerance, self._degree)
            self._states[moments] = SteadyState(self.geometry, self.sizes, self.eps, resolution)
        return self._states[moments]

    def _tabulate(self, name: str) -> Tabulated:
        state = self._state(name in ("density", "polarization", "current"))
        described = quantity(name, self.geometry, state.top)
        if name == "current" and self.geometry.absorbs:
            return Tabulated(described, _ONE_ROW, self._inflow(), state.defect)
        (rows, values), defect = state.rows(described), state.defect
        if name.startswith("flow") and self.geometry.closed and self.geometry.dimension > 1:
            defect = max(defect, _SLOPE_ROUNDING / self.position)
        return Tabulated(described, [(0, *row) for row in rows], self._table(state, values), defect)

    def _inflow(self) -> Table:
        """From the capture rate, because the two parts of the current may nearly cancel."""
        flux, radius = -self.scalar("capture_rate") / (4 * math.pi), self.position
        side = Side.over(lambda depth: flux / (radius + depth[None]) ** 2, 1 / radius, math.inf)
        return tabulate([side])

    def _ratio(self) -> Tabulated:
        kind = RampTail if "force" in self.sizes else SinkLayer
        state = kind(
            self.geometry, self.sizes, self.eps, Resolution(True, self._tolerance, self._degree)
        )
        table = self._table(state, state.ratio()[1:2] / math.sqrt(2), state.octaves)
        if not state.complete:
            table.coefficients[-1] = math.nan
        return Tabulated(RATIO, _ONE_ROW, table, state.defect)

    def _table(self, state: SteadyState, values: Array, ratio_octaves: int | None = None) -> Table:
        """A ratio holds for a ramp's first `ratio_octaves`. Other profiles vanish in a ramp."""
        sides = []
        for region, stretch in enumerate(state.mesh.stretches):
            series = state.mesh.series(values, region)

            def sample(distances: Array, series: Array = series, region: int = region) -> Array:
                return state.mesh.interpolate(series, region, distances)

            last = ratio_octaves if region and ratio_octaves else math.inf
            cuts = tuple(cut for cut in stretch.cuts if cut <= last)
            side = Side.cut(sample, stretch.scale, cuts, stretch.tail)
            sides.append(side._replace(vanishes=bool(region) and ratio_octaves is None))
        # A single profile is cheap to tabulate well; a thousand rows are not.
        return tabulate(sides, 1e-13 if len(values) == 1 else max(self._tolerance / 30, 1e-13))

    def scalar(self, name: str) -> float:
        return self._state(True).scalar(name)
