"""A series in balls, at given sizes and a given activity.

The terms of a high order cancel by many digits, more so at a small or a large size. Balls show how
many are left. So a caller guesses a precision with `Expansion.bits`, and tries again at a higher
one if the result is too wide.

The coefficients cost most, and do not depend on the activity. They are held apart, in a
`Derivation`, which expansions at different activities share.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from flint import arb, arb_mat, fmpq

from ...physics.geometries import Geometry, Sizes
from ...physics.modes import DENSITY_MODE, POLARIZATION_MODE, Mode
from ...physics.quantities import Quantity
from ...support.precision import ball
from ...support.progress import progress
from . import exact
from .coefficient_matrix import CoefficientMatrix
from .numbers import Balls, Point
from .recurrence import Order, orders
from .resummation import resummed_weights
from .scalars import scalar
from .space import FREE_REGION, Space

# Past these counts of balls, recomputing is preferred to holding gigabytes.
_MOST_CACHED_WEIGHTS = 3_000_000
_MOST_CACHED_BASIS_VALUES = 400_000


class Derivation:
    """The coefficients at one working precision, derived when they are first asked for.

    With no `order` it holds the exact solution, whose activity is then one of the `sizes`.
    """

    def __init__(self, geometry: Geometry, sizes: Sizes, order: int | None) -> None:
        balls = {name: ball(value) for name, value in sizes.items()}
        self.space = Space(geometry, Balls(), balls, order or 0)
        self.order = order
        self._cached_orders: list[Order] = []
        self._cached_top = -1  # the highest level in those
        self._cached_bases: dict[object, arb_mat] = {}
        self._basis_value_count = 0

    def orders(self, top: int) -> Iterator[Order]:
        """Each order in turn, with at least the modes up to level `top`."""
        if self.order is None:
            yield exact.solve(self.space, self.space.sizes["eps"])
        elif top <= self._cached_top:
            yield from self._cached_orders
        else:
            # An odd level costs little beside the even one below it, as the polarization does
            # beside the density, and is likely to be asked for next.
            yield from self._derive(self.order, top if top % 2 else top + 1)

    def _derive(self, order: int, top: int) -> Iterator[Order]:
        series = []
        weight_count = 0
        for modes in progress(orders(self.space, order, top), "deriving", order + 1):
            wanted = {mode: coefficient for mode, coefficient in modes.items() if mode.level <= top}
            for coefficient in wanted.values():
                weight_count += sum(map(len, coefficient.values()))
            if weight_count <= _MOST_CACHED_WEIGHTS:
                series.append(wanted)
            yield wanted
        if weight_count <= _MOST_CACHED_WEIGHTS:
            self._cached_orders = series
            self._cached_top = top

    def basis(
        self, matrix: CoefficientMatrix, offsets: tuple[Fraction, ...], points: list[Point]
    ) -> arb_mat:
        """`matrix.basis(points)`, cached so that another activity costs only a matrix product.

        `offsets` are the points' exact values of r - R, by which the cache knows them.
        """
        key = (matrix.operator, matrix.ell, matrix.columns, offsets)
        if key in self._cached_bases:
            return self._cached_bases[key]
        basis = matrix.basis(points)
        self._basis_value_count += basis.nrows() * basis.ncols()
        if self._basis_value_count <= _MOST_CACHED_BASIS_VALUES:
            self._cached_bases[key] = basis
        return basis


@lru_cache(maxsize=8)
def derivation(
    geometry: Geometry, sizes: tuple[tuple[str, Fraction], ...], order: int | None, bits: int
) -> Derivation:
    """The shared derivation. Call this, and use its result, at a working precision of `bits`."""
    return Derivation(geometry, dict(sizes), order)


def spare_bits(geometry: Geometry, sizes: Sizes, order: int) -> int:
    """An estimate of the bits that cancellation takes. Too few costs only a second attempt."""
    per_order = 2.5 + math.log2(order + 2) / 2
    for name, size in sizes.items():
        if name == "force":
            per_order += max(math.log2(size), 0) + 0.5
        elif name == "gravity":
            per_order += abs(math.log2(abs(size))) + 0.5
        elif name != "reactivity" and size:
            per_order += abs(math.log2(size)) / 2
    # Levels whose rates nearly coincide cancel, as they do for a swimmer that nearly only tumbles.
    gap = geometry.propulsion.rate(2) - geometry.propulsion.rate(1)
    per_order += _bits_of_smallness(gap) / 2
    if geometry.circles:
        # So do the modes of a particle that hardly circles, and complex balls widen faster.
        per_order += 1 + _bits_of_smallness(geometry.propulsion.precession(POLARIZATION_MODE))
    return 64 * math.ceil(per_order * (order + 2) / 64)


def _bits_of_smallness(gap: fmpq) -> float:
    """How many bits a division by the gap may cost. One that is zero is never divided by."""
    return max(0, math.log2(int(gap.q)) - math.log2(abs(int(gap.p)))) if gap else 0


@dataclass(frozen=True)
class Expansion:
    """One axis's series through `order`. With None, its steady state as `exact` knows it.

    This only describes the series. A method that takes `bits` computes, and must be called at that
    working precision.
    """

    geometry: Geometry
    sizes: tuple[tuple[str, Fraction], ...]
    order: int | None
    eps: Fraction
    resummed_at: int | None = None  # if given, it is re-expanded in w and cut at this order

    @classmethod
    def of(cls, geometry: Geometry, sizes: Sizes, order: int | None, eps: Fraction) -> "Expansion":
        """The expansion of one of the geometry's axes."""
        return cls(geometry.axis, tuple(sorted(sizes.items())), order, eps)

    @property
    def position(self) -> Fraction:
        """R, the position of the boundary."""
        if self.geometry.position is None:
            return Fraction(0)
        return dict(self.sizes)[self.geometry.position]

    @property
    def last(self) -> int:
        """The highest power of eps in a field. An exact solution's currents have the first."""
        return 1 if self.order is None else self.order

    def bits(self, wanted: int) -> int:
        """A working precision that should leave `wanted` bits in a result."""
        for_resumming = 0 if self.resummed_at is None else 2 * self.last
        return wanted + spare_bits(self.geometry, dict(self.sizes), self.last) + for_resumming

    def derivation(self, bits: int) -> Derivation:
        sizes = self.sizes
        if self.order is None:
            sizes += (("eps", self.eps),)
        return derivation(self.geometry, sizes, self.order, bits)

    def weights(self) -> list[arb]:
        """What each order is multiplied by: eps^n, unless the series is resummed."""
        eps = ball(self.eps)
        if self.resummed_at is not None:
            return resummed_weights(eps, self.resummed_at)
        return [eps**n for n in range(self.last + 1)]

    def quantity(self, name: str) -> Quantity:
        return self.geometry.quantity(name, self.last)

    def scalar(self, name: str, bits: int) -> arb:
        """One of the geometry's scalars, summed over the orders."""
        space = self.derivation(bits).space
        total = arb(0)
        previous: Order = {}
        for current, weight in self._weighted_moments(bits):
            total += weight * scalar(name, space, current, previous)
            previous = current
        return total

    def surface_propulsion(self, bits: int) -> arb:
        """The mean propulsion on an absorbing surface.

        The polarization and the density both vanish there, so it is the ratio of their slopes.
        """
        return self._surface_flux(POLARIZATION_MODE, bits) / self._surface_flux(DENSITY_MODE, bits)

    def _surface_flux(self, mode: Mode, bits: int) -> arb:
        space = self.derivation(bits).space
        total = arb(0)
        for modes, weight in self._weighted_moments(bits):
            if mode in modes:
                flux = space.at(space.boundary, FREE_REGION, "flux", mode.ell, modes[mode])
                total += weight * flux
        return total

    def _weighted_moments(self, bits: int) -> Iterator[tuple[Order, arb]]:
        """Each order's density and polarization, with that order's weight."""
        # A derivation caches its orders only once they have all been read.
        series = list(self.derivation(bits).orders(top=1))
        return zip(series, self.weights(), strict=False)
