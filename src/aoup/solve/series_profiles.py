"""One axis from its series in eps, or from its exact solution.

The terms of a long series cancel. So they are summed in balls, whose precision rises until every
sample is known to more bits than a double holds. The samples then make the usual tables.
"""

import math
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

import numpy as np
from flint import arb

from ..codegen.derive.expansion import Expansion
from ..codegen.derive.sampler import Sampler
from ..support.arrays import Array
from ..support.precision import WideBallError, refine, rounded
from .profiles import Profiles, Scalar, Tabulated
from .sampling import SampledSide, smooth_side
from .tables import IN_THE_FLUID, IN_THE_RAMP, Piecewise, Place, tabulate

_BITS = 96  # a double's 53, and some to spare
# From a region's number and offsets from the boundary, to balls [row][offset].
_BallRows = Callable[[int, list[Fraction]], list[list[arb]]]


class SeriesProfiles(Profiles):
    """One axis's series.

    With `by_order`, each order has separate rows, so that a product of axes can be cut.
    """

    def __init__(self, expansion: Expansion, by_order: bool) -> None:
        self._expansion = expansion
        self._by_order = by_order
        self._sizes = {name: float(size) for name, size in expansion.sizes}

    def tabulated(self, name: str) -> Tabulated:
        def attempt(bits: int) -> Tabulated:
            sampler = Sampler(self._expansion, name, bits, self._by_order)
            return Tabulated(self._table(sampler), sampler.labels)

        return refine(attempt, self._expansion.bits(_BITS))

    def mean_propulsion(self, of: str = "polarization") -> Tabulated:
        def attempt(bits: int) -> Tabulated:
            polarization = Sampler(self._expansion, of, bits)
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
        if name == "pressure" and "lower_pressure" in self._expansion.geometry.scalars:
            name = "lower_pressure"  # the floor is the near wall

        def attempt(bits: int) -> float:
            value = self._expansion.scalar(name, bits)
            if value.rel_accuracy_bits() < 60 and not value.rad() < 1e-320:
                raise WideBallError(f"{name} is known only to be {value.str(5)}")
            return rounded(value)

        return Scalar(refine(attempt, self._expansion.bits(_BITS)))

    def _table(self, rows: _BallRows, steepness: float = 0.0) -> Piecewise:
        geometry = self._expansion.geometry
        scale = 2 * max(1.0, float(self._expansion.eps)) + steepness
        scale += abs(self._sizes.get("gravity", 0))
        if geometry.is_two_sided:
            return tabulate(self._halves_of_a_slit(rows, scale))
        return tabulate([self._side(rows, index, scale) for index in range(len(geometry.regions))])

    def _side(self, rows: _BallRows, index: int, scale: float) -> SampledSide:
        geometry = self._expansion.geometry
        region = geometry.regions[index]
        position = self._expansion.position

        def offset(distance: Fraction) -> Fraction:
            if region.side == "inside":
                distance = min(distance, position)
            return distance * region.direction

        sample = _Doubles(rows, index).at(offset)
        if region.push:
            return smooth_side(sample, scale + self._sizes["force"], place=IN_THE_RAMP)
        if geometry.dimension > 1 and region.side == "outside":
            scale += 1 / float(position)
        extent = float(position) if region.side == "inside" else math.inf
        return smooth_side(sample, scale, extent, IN_THE_FLUID)

    def _halves_of_a_slit(self, rows: _BallRows, scale: float) -> list[SampledSide]:
        """The sides of a slit under gravity, one at each wall. The depth runs from the floor."""
        width = 2 * self._expansion.position
        half_width = float(width / 2)
        doubles = _Doubles(rows, region=0)
        from_floor = doubles.at(lambda height: height - width)
        from_ceiling = doubles.at(lambda distance: -distance)
        halves = [
            (from_floor, Place(anchor=0.0, direction=1, below=half_width)),
            (from_ceiling, Place(anchor=float(width), direction=-1, below=math.inf)),
        ]
        if self._sizes["gravity"] < 0:
            halves.reverse()
        # The dense half comes first, and sets the scale of the errors in both. The other may be
        # all but empty, and no table could follow its own steep rise towards the middle.
        probes = np.r_[0, np.geomspace(min(1 / scale, half_width) / 8, half_width, 12)]
        size = max(float(np.abs(sample(probes)).sum(axis=0).max()) for sample, _ in halves)
        return [
            replace(smooth_side(sample, scale, half_width, place), least_size=size)
            for sample, place in halves
        ]


class _Doubles:
    """Rounds a region's rows, and asks for more bits if a ball is wide beside their largest."""

    def __init__(self, rows: _BallRows, region: int) -> None:
        self._rows = rows
        self._region = region
        self._largest = 0.0

    def at(self, offset: Callable[[Fraction], Fraction]) -> Callable[[Array], Array]:
        """The rows as a function of some distances, each of which `offset` turns into r - R."""

        def sample(distances: Array) -> Array:
            balls = self._rows(self._region, [offset(Fraction(each)) for each in distances])
            values = np.array([[rounded(ball) for ball in row] for row in balls])
            self._largest = max(self._largest, float(np.abs(values).max()))
            widest = max(float(ball.rad()) for row in balls for ball in row)
            if not widest <= (2.0**-62 * self._largest or 1e-320):
                raise WideBallError(f"a profile is known only to {widest:.1e}")
            return values

        return sample
