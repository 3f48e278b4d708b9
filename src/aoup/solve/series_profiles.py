"""One axis from its series in balls, or from its exact solution."""

import math
from collections.abc import Callable
from fractions import Fraction

import numpy as np
from flint import arb

from ..codegen.derive.expansion import Expansion
from ..codegen.derive.sampler import Sampler
from ..support.arrays import Array
from ..support.precision import WideBallError, refine, rounded
from .profiles import MEAN_PROPULSION, ONE_ROW, AxisSolution, Tabulated
from .tables import Piecewise, Side, tabulate

_BITS = 96  # a double's 53, and some to spare
_BallRows = Callable[[int, list[Fraction]], list[list[arb]]]


class SeriesAxis(AxisSolution):
    """With `by_order`, each order has its own rows, for a product of axes to be cut."""

    def __init__(self, expansion: Expansion, by_order: bool = False) -> None:
        sizes = {name: float(size) for name, size in expansion.sizes}
        super().__init__(expansion.geometry, sizes, float(expansion.eps))
        self._expansion, self._by_order = expansion, by_order

    def _tabulate(self, name: str) -> Tabulated:
        def attempt(bits: int) -> Tabulated:
            sampler = Sampler(self._expansion, name, bits, self._by_order)
            return Tabulated(sampler.quantity, sampler.labels, self._table(sampler))

        return refine(attempt, self._expansion.bits(_BITS))

    def _mean_propulsion(self) -> Tabulated:
        def attempt(bits: int) -> Tabulated:
            above, below = (
                Sampler(self._expansion, name, bits) for name in ("polarization", "density")
            )

            def rows(region: int, offsets: list[Fraction]) -> list[list[arb]]:
                pairs = zip(above(region, offsets)[0], below(region, offsets)[0], strict=True)
                return [[a / b for a, b in pairs]]

            return Tabulated(
                MEAN_PROPULSION, ONE_ROW, self._table(rows, self.sizes.get("reactivity", 0))
            )

        # exp(f x) is asked for at x = -2^96.
        return refine(attempt, self._expansion.bits(_BITS + 128))

    def _table(self, rows: _BallRows, steepness: float = 0.0) -> Piecewise:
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

        return refine(attempt, self._expansion.bits(_BITS))
