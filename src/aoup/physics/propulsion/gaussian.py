"""The Ornstein-Uhlenbeck propulsion.

Mode (m, l) is |eta|^l L_n^(l + d/2 - 1)(eta^2) G_l(cos gamma) with m = 2n + l, scaled to lead with
(2 |eta|)^m G_l. In one dimension that is Hermite's H_m.

Row (p, s) is the Gaussian times H_p(eta_r) L_s(eta_t^2), with L_s of index (d - 3)/2. That product
basis is cheap to evaluate, and regular at eta = 0.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache

import numpy as np
from flint import arb, fmpq, fmpq_poly

from ..fields import DISTRIBUTION, PROPULSION, Unit, phase_current
from ..modes import Mode, ladder
from ..quantities import Quantity, Row, Rows, Source
from .base import Propulsion
from .in_plane import PlaneMode, PlaneSum
from .on_axis import Marginal, OnAxis
from .rings import GaussianRings

REACH = 7.0  # the Gaussian is 5e-22 there
_RINGS_ARE_QUICKER = 5.0  # than Hermite's polynomials, above this eps
_Expansion = dict[Row, fmpq]


class Gaussian(Propulsion):
    """Each component of eta is an independent Ornstein-Uhlenbeck process."""

    name = "gaussian"
    own_fields = (
        DISTRIBUTION,
        phase_current(Unit("\u03c3 D/\u03bb\u00b2", "force/time", (-2, 1, 0, 1))),
    )
    argument_unit = PROPULSION

    def modes(self, level: int, dimension: int) -> list[Mode]:
        highest = level if dimension > 1 else level % 2
        return [Mode(level, ell) for ell in range(level % 2, highest + 1, 2)]

    def rate(self, level: int) -> fmpq:
        return fmpq(2 * level)

    def couplings(self, mode: Mode, dimension: int) -> tuple[tuple[Mode, fmpq], ...]:
        return _couplings(mode, dimension)

    @property
    def reach(self) -> float:
        return REACH

    def largest_eps(self, dimension: int) -> float:
        return 300.0 if dimension == 1 else 10.0

    def for_elements(
        self, eps: float, dimension: int, *, every_mode: bool, has_force: bool
    ) -> OnAxis:
        if dimension > 1 and has_force and not every_mode and eps > _RINGS_ARE_QUICKER:
            return GaussianRings(dimension)
        return self

    def arguments(self, coordinates: Sequence[str]) -> tuple[str, ...]:
        if len(coordinates) > 1:
            return tuple(f"eta_{x}" for x in coordinates)
        return ("eta_r", "eta_t") if coordinates[0] == "r" else ("eta",)

    def plane_levels(self, eps: float, digits: float) -> float:
        """An acute corner gathers the fastest particles, which need more levels than at a wall."""
        return self.levels(eps, digits) + 1.5 * max(eps - 1, 0)

    def plane_modes(self, level: int) -> list[PlaneMode]:
        return [PlaneMode(level, level - k, k) for k in range(level + 1)]

    def plane_times_eta(self, mode: PlaneMode, axis: int) -> PlaneSum:
        degree = (mode.first, mode.second)[axis]
        steps = {1: math.sqrt((degree + 1) / 2), -1: math.sqrt(degree / 2)}
        return {_stepped(mode, axis, step): weight for step, weight in steps.items() if weight}

    def plane_turning(self, mode: PlaneMode) -> list[PlaneSum]:
        return [
            {_stepped(mode, axis, -1): -math.sqrt(2 * degree)} if degree else {}
            for axis, degree in enumerate((mode.first, mode.second))
        ]

    def marginal(self, eps: float) -> Marginal:
        return Marginal(
            reach=REACH,
            weight=lambda x, _: np.exp(-((REACH * x) ** 2)),
            mobility=lambda _: REACH**-2,
            tumble_rate=0.0,
            turning=-1 / REACH,
            grazing=0.6 / math.sqrt(eps),
            polynomials_per_digit=0.9 + 1.4 * math.log1p(eps),
            unbounded=True,
        )

    def basis(
        self, rows: Iterable[Row], at: Sequence[arb], side: int, dimension: int
    ) -> tuple[dict[Row, arb], arb]:
        along = at[0] * side
        across = at[1] if dimension > 1 else arb(0)
        square = across * across
        index = arb(fmpq(dimension - 3, 2))
        gaussian = (-along * along - square).exp() / arb.const_sqrt_pi() ** dimension
        hermite = cache(lambda p: gaussian * along.hermite_h(p) / self.row_norm((p, 0)))
        laguerre = cache(lambda s: square.laguerre_l(s, index) if s else arb(1))
        return {(p, s): hermite(p) * laguerre(s) for p, s in rows}, across

    def own_quantity(self, name: str, dimension: int, top: int) -> Quantity:
        rows: Rows = defaultdict(lambda: defaultdict(fmpq))

        def put(source: Source, expansion: _Expansion, factor: int) -> None:
            for row, weight in expansion.items():
                rows[row][source] += weight * factor

        for level in range(top + 1):
            for mode in self.modes(level, dimension):
                basis = _in_product_basis(mode, dimension)
                if name == "distribution":
                    put(Source("value", mode), basis, 1)
                elif name == "flow":
                    put(Source("flux", mode), basis, 1)
                    put(Source("value", mode, lag=1), _times_two_eta(basis), 1)
                elif name == "flow_across":
                    # Moving across turns the frame: -(1/r)(d/d eta_r - 2 eta_r d/d eta_t^2).
                    put(Source("value", mode, lag=1), basis, 2)
                    put(Source("over_r", mode), _derivative_along(basis), -1)
                    put(Source("over_r", mode), _times_two_eta(_derivative_in_square(basis)), 1)
                elif name == "turn":
                    put(Source("value", mode), _derivative_along(basis), -1)
                else:
                    put(Source("value", mode), _derivative_in_square(basis), -2)
        kept = {
            row: {source: weight for source, weight in rows[row].items() if weight}
            for row in sorted(rows)
        }
        kept = {row: sources for row, sources in kept.items() if sources} or {(0, 0): {}}
        return Quantity(
            kept,
            propulsions=min(dimension, 2),
            odd=name != "distribution",
            tangential=name.endswith("across"),
        )


GAUSSIAN = Gaussian()


def _stepped(mode: PlaneMode, axis: int, step: int) -> PlaneMode:
    """The mode whose degree along this axis is higher by `step`."""
    return PlaneMode(mode.level + step, mode.first + step * (1 - axis), mode.second + step * axis)


@cache
def _couplings(mode: Mode, dimension: int) -> tuple[tuple[Mode, fmpq], ...]:
    """The weight of each source is an angular part, times the step of its Laguerre polynomial."""
    couplings = []
    for level in (mode.level - 1, mode.level + 1):
        for source in GAUSSIAN.modes(level, dimension) if level >= 0 else ():
            angular = dict(ladder(source.ell, dimension)).get(mode.ell)
            if angular is None:
                continue
            if level < mode.level:
                radial = 1
            elif mode.ell > source.ell:
                radial = 2 * (level - source.ell)
            else:
                radial = 2 * (level + source.ell + dimension - 2)
            couplings.append((source, angular * radial))
    return tuple(couplings)


def _in_product_basis(mode: Mode, dimension: int) -> _Expansion:
    """A mode as a sum of rows. Both are eigenfunctions of one operator, so leading terms decide."""
    if dimension == 1:
        return {(mode.level, 0): fmpq(1)}
    square = fmpq_poly([1, 1])  # |eta|^2, as a polynomial in eta_t^2 at eta_r = 1
    harmonics = [fmpq_poly([1]), fmpq_poly([1])]
    for ell in range(1, mode.ell):
        (_, up), (_, down) = ladder(ell, dimension)
        harmonics.append((harmonics[-1] - square * harmonics[-2] * down) / up)
    leading = harmonics[mode.ell] * square ** ((mode.level - mode.ell) // 2)
    return {
        (mode.level - 2 * s, s): weight * (-4) ** s * math.factorial(s)
        for s, weight in enumerate(leading.coeffs())
    }


def _times_two_eta(expansion: _Expansion) -> _Expansion:
    """The product with 2 eta_r, by 2 eta H_p = H_(p+1) + dH_p/d eta."""
    product: _Expansion = defaultdict(fmpq, _derivative_along(expansion))
    for (p, s), weight in expansion.items():
        product[p + 1, s] += weight
    return product


def _derivative_along(expansion: _Expansion) -> _Expansion:
    """The polynomials' derivative in eta_r, by dH_p/d eta = 2p H_(p-1)."""
    return {(p - 1, s): weight * 2 * p for (p, s), weight in expansion.items() if p}


def _derivative_in_square(expansion: _Expansion) -> _Expansion:
    """The polynomials' derivative in eta_t^2. That of L_s is minus the sum of all lower ones."""
    derivative: _Expansion = defaultdict(fmpq)
    for (p, s), weight in expansion.items():
        for lower in range(s):
            derivative[p, lower] -= weight
    return derivative
