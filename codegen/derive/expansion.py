"""A series in balls at given sizes and activity: what tables and references are sampled from."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from flint import arb, arb_mat

from ...physics.geometries import Geometry, Sizes
from ...physics.modes import DENSITY_MODE, POLARIZATION_MODE
from ...physics.quantities import Operator, Quantity, Source
from ...support.precision import ball
from ...support.progress import progress
from . import exact
from .coefficient_matrix import CoefficientMatrix
from .families import Coefficient, add_scaled
from .numbers import Balls, Point
from .recurrence import Order, orders
from .resummation import resummed_weights
from .scalars import scalar
from .space import Space

# Past these counts of balls, recomputing is preferred to holding gigabytes.
_KEPT_COEFFICIENTS = 3_000_000
_KEPT_BASIS_VALUES = 400_000


class Derivation:
    """The coefficients at one working precision. They do not depend on the activity."""

    def __init__(self, geometry: Geometry, sizes: Sizes, order: int | None) -> None:
        balls = {name: ball(value) for name, value in sizes.items()}
        self.space = Space(geometry, Balls(), balls, order or 0)
        self.order = order
        self._kept: list[Order] = []
        self._kept_top = -1
        self._bases: dict[object, arb_mat] = {}
        self._basis_values = 0

    def orders(self, top: int) -> Iterator[Order]:
        """Every order's modes up to level `top`, at least."""
        if self.order is None:
            yield exact.solve(self.space, self.space.sizes["eps"])
        elif top <= self._kept_top:
            yield from self._kept
        else:
            top = top | 1  # the polarization comes with the density at little cost
            kept, count = [], 0
            for modes in progress(orders(self.space, self.order, top), "deriving", self.order + 1):
                wanted = {
                    mode: coefficient for mode, coefficient in modes.items() if mode.level <= top
                }
                count += sum(
                    len(w) for coefficient in wanted.values() for w in coefficient.values()
                )
                if count <= _KEPT_COEFFICIENTS:
                    kept.append(wanted)
                yield wanted
            if count <= _KEPT_COEFFICIENTS:
                self._kept, self._kept_top = kept, top

    def basis(
        self, group: CoefficientMatrix, offsets: tuple[Fraction, ...], points: list[Point]
    ) -> arb_mat:
        """Kept, so that another activity costs only a matrix product."""
        key = group.operator, group.ell, group.columns, offsets
        if key in self._bases:
            return self._bases[key]
        matrix = group.basis(points)
        self._basis_values += matrix.nrows() * matrix.ncols()
        if self._basis_values <= _KEPT_BASIS_VALUES:
            self._bases[key] = matrix
        return matrix


@lru_cache(maxsize=8)
def derivation(
    geometry: Geometry, sizes: tuple[tuple[str, Fraction], ...], order: int | None, bits: int
) -> Derivation:
    """Call it, and use the result, at a working precision of `bits`."""
    return Derivation(geometry, dict(sizes), order)


def spare_bits(geometry: Geometry, sizes: Sizes, order: int) -> int:
    """An estimate of the bits that cancellation takes. Too few costs only a second attempt."""
    per_order = 2.5 + math.log2(order + 2) / 2
    for name, size in sizes.items():
        octaves = math.log2(size) if size and name != "reactivity" else 0.0
        if name == "force":
            per_order += max(octaves, 0) + 0.5
        else:
            per_order += abs(octaves) / 2
    # Levels whose rates nearly coincide cancel, as they do for a swimmer that nearly only tumbles.
    if gap := geometry.propulsion.rate(2) - geometry.propulsion.rate(1):
        per_order += max(0, math.log2(int(gap.q)) - math.log2(int(gap.p))) / 2
    return 64 * math.ceil(per_order * (order + 2) / 64)


@dataclass(frozen=True)
class Expansion:
    """One axis's series through `order`. With None, its steady state as `exact` knows it."""

    geometry: Geometry
    sizes: tuple[tuple[str, Fraction], ...]
    order: int | None
    eps: Fraction
    resummed_at: int | None = None  # re-expanded in w, and cut at this order

    @classmethod
    def of(cls, geometry: Geometry, sizes: Sizes, order: int | None, eps: Fraction) -> "Expansion":
        return cls(geometry.axis, tuple(sorted(sizes.items())), order, eps)

    @property
    def position(self) -> Fraction:
        return dict(self.sizes).get(self.geometry.position or "", Fraction(0))

    @property
    def last(self) -> int:
        """The highest power of eps in a field. An exact solution's currents have the first."""
        return 1 if self.order is None else self.order

    def bits(self, wanted: int) -> int:
        transform = 0 if self.resummed_at is None else 2 * self.last
        return wanted + spare_bits(self.geometry, dict(self.sizes), self.last) + transform

    def derivation(self, bits: int) -> Derivation:
        sizes = self.sizes if self.order is not None else (*self.sizes, ("eps", self.eps))
        return derivation(self.geometry, sizes, self.order, bits)

    def weights(self) -> list[arb]:
        """What each order is multiplied by."""
        eps = ball(self.eps)
        if self.resummed_at is not None:
            return resummed_weights(eps, self.resummed_at)
        return [eps**n for n in range(self.last + 1)]

    def quantity(self, name: str) -> Quantity:
        return self.geometry.quantity(name, self.last)

    def scalar(self, name: str, bits: int) -> arb:
        derived, total = self.derivation(bits), arb(0)
        previous: Order = {}
        for current, weight in zip(list(derived.orders(1)), self.weights(), strict=False):
            total += weight * scalar(name, derived.space, current, previous)
            previous = current
        return total

    def surface_propulsion(self, bits: int) -> arb:
        """The mean propulsion on an absorbing surface, where both of its moments vanish."""
        derived, slopes = self.derivation(bits), {DENSITY_MODE: arb(0), POLARIZATION_MODE: arb(0)}
        space = derived.space
        for modes, weight in zip(list(derived.orders(1)), self.weights(), strict=False):
            for mode, coefficient in modes.items():
                if mode in slopes:
                    slopes[mode] += weight * space.at(
                        space.boundary, 0, "flux", mode.ell, coefficient
                    )
        return slopes[POLARIZATION_MODE] / slopes[DENSITY_MODE]


class Sampler:
    """The rows of one quantity, as functions of position.

    `labels` holds (order, p, s) for each row. Unless `by_order`, the orders are summed and
    the first entry is zero.
    """

    def __init__(self, expansion: Expansion, name: str, bits: int, by_order: bool = False) -> None:
        self.quantity = expansion.quantity(name)
        self._derived = expansion.derivation(bits)
        self._coefficients = self._fold(expansion.weights(), by_order)
        slots: dict[Source, list[int]] = {}
        for slot, source in self._coefficients:
            slots.setdefault(source, []).append(slot)
        mix: dict[tuple[int, int, int], list[tuple[tuple[int, Source], arb]]] = {}
        for (p, s), sources in self.quantity.rows.items():
            norm = expansion.geometry.propulsion.scale(self.quantity, (p, s))
            for source, weight in sources.items():
                for slot in slots.get(source, ()):
                    mix.setdefault((slot, p, s), []).append(((slot, source), norm * weight))
        self.labels = sorted(mix) or [(0, 0, 0)]
        self._mix = [mix.get(label, []) for label in self.labels]
        self._groups: dict[int, list[tuple[list[tuple[int, Source]], CoefficientMatrix]]] = {}

    def _fold(self, weights: list[arb], by_order: bool) -> dict[tuple[int, Source], Coefficient]:
        sources = dict.fromkeys(s for row in self.quantity.rows.values() for s in row)
        folded: dict[tuple[int, Source], Coefficient] = {}
        for n, modes in enumerate(self._derived.orders(self.quantity.top) if sources else ()):
            for source in sources:
                power = n + source.lag
                if source.mode in modes and power < len(weights) and not weights[power].is_zero():
                    total = folded.setdefault((power if by_order else 0, source), {})
                    for family, part in modes[source.mode].items():
                        total[family] = add_scaled(total.get(family, []), part, weights[power])
        return folded

    def __call__(self, region: int, offsets: Sequence[Fraction]) -> list[list[arb]]:
        """Each row at r = R + offset."""
        if region not in self._groups:
            alike: dict[tuple[Operator, int], dict[tuple[int, Source], Coefficient]] = {}
            for key, coefficient in self._coefficients.items():
                alike.setdefault((key[1].operator, key[1].mode.ell), {})[key] = coefficient
            groups = [
                (list(own), CoefficientMatrix(*kind, list(own.values()), region))
                for kind, own in alike.items()
            ]
            self._groups[region] = [(keys, group) for keys, group in groups if group.columns]
        groups, position = self._groups[region], self._derived.space.position
        top = max((g.ell + count for _, g in groups for _, count in g.columns), default=1)
        points = [Point(position + ball(offset), ball(offset), top) for offset in offsets]
        values = {}
        for keys, group in groups:
            rows = group.at(self._derived.basis(group, tuple(offsets), points))
            for key, row in zip(keys, rows, strict=True):
                values[key] = arb_mat([row])
        zero = arb_mat(1, len(points))
        return [
            sum((values[key] * weight for key, weight in row if key in values), zero).entries()
            for row in self._mix
        ]
