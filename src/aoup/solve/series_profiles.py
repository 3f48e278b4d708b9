"""One axis from its series in eps, or from its exact solution.

The terms of a long series cancel. So they are summed in balls, whose precision rises until every
sample is known to more bits than a double holds. The samples then make the usual tables.
"""

import math
from collections.abc import Callable
from fractions import Fraction

import numpy as np
from flint import arb

from ..codegen.derive.expansion import Expansion
from ..codegen.derive.sampler import Sampler
from ..support.arrays import Array
from ..support.precision import WideBallError, refine, rounded
from .profiles import Profiles, Scalar, Tabulated
from .sampling import SampledSide, smooth_side
from .tables import IN_THE_FLUID, IN_THE_RAMP, Piecewise, tabulate

_BITS = 96  # a double's 53, and some to spare
# From a region's number and offsets from the boundary, to balls [row][offset].
_BallRows = Callable[[int, list[Fraction]], list[list[arb]]]


class SeriesProfiles(Profiles):
    """With `by_order`, each order has separate rows, so that a product of axes can be cut."""

    def __init__(self, expansion: Expansion, by_order: bool) -> None:
        self._expansion = expansion
        self._by_order = by_order
        self._sizes = {name: float(size) for name, size in expansion.sizes}

    def tabulated(self, name: str) -> Tabulated:
        def attempt(bits: int) -> Tabulated:
            sampler = Sampler(self._expansion, name, bits, self._by_order)
            return Tabulated(self._table(sampler), sampler.labels)

        return refine(attempt, self._expansion.bits(_BITS))

    def mean_propulsion(self) -> Tabulated:
        def attempt(bits: int) -> Tabulated:
            polarization = Sampler(self._expansion, "polarization", bits)
            density = Sampler(self._expansion, "density", bits)

            def quotient(region: int, offsets: list[Fraction]) -> list[list[arb]]:
                (numerators,) = polarization(region, offsets)
                (denominators,) = density(region, offsets)
                return [[p / rho for p, rho in zip(numerators, denominators, strict=True)]]

            # At a reactive surface the quotient changes within 1/reactivity.
            return Tabulated(self._table(quotient, self._sizes.get("reactivity", 0)))

        # exp(f x) is asked for at x = -2^96.
        return refine(attempt, self._expansion.bits(_BITS + 128))

    def scalar(self, name: str) -> Scalar:
        def attempt(bits: int) -> float:
            value = self._expansion.scalar(name, bits)
            if value.rel_accuracy_bits() < 60 and not value.rad() < 1e-320:
                raise WideBallError(f"{name} is known only to be {value.str(5)}")
            return rounded(value)

        return Scalar(refine(attempt, self._expansion.bits(_BITS)))

    def _table(self, rows: _BallRows, steepness: float = 0.0) -> Piecewise:
        regions = range(len(self._expansion.geometry.regions))
        return tabulate([self._side(rows, region, steepness) for region in regions])

    def _side(self, rows: _BallRows, index: int, steepness: float) -> SampledSide:
        geometry = self._expansion.geometry
        region = geometry.regions[index]
        position = self._expansion.position
        largest = 0.0

        def sample(distances: Array) -> Array:
            nonlocal largest
            exact = [Fraction(distance) for distance in distances]
            if region.side == "inside":
                exact = [min(distance, position) for distance in exact]
            balls = rows(index, [distance * region.direction for distance in exact])
            values = np.array([[rounded(ball) for ball in row] for row in balls])
            largest = max(largest, float(np.abs(values).max()))
            widest = max(float(ball.rad()) for row in balls for ball in row)
            if not widest <= (2.0**-62 * largest or 1e-320):
                raise WideBallError(f"a profile is known only to {widest:.1e}")
            return values

        scale = 2 * max(1.0, float(self._expansion.eps)) + steepness
        if region.push:
            return smooth_side(sample, scale + self._sizes["force"], place=IN_THE_RAMP)
        if geometry.dimension > 1 and region.side == "outside":
            scale += 1 / float(position)
        extent = float(position) if region.side == "inside" else math.inf
        return smooth_side(sample, scale, extent, IN_THE_FLUID)
