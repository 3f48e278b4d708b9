"""The fields, as linear combinations of the series' coefficients.

A quantity is a sum over rows (p, s) of a profile times H_p(eta_r) L_s(eta_t^2) and the
Gaussian, with L_s of index (d - 3)/2. That product basis is cheap to evaluate and regular at
eta = 0. A field's component is a product of one quantity for each axis.
"""

import math
from collections import defaultdict
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, NamedTuple

from flint import fmpq, fmpq_poly

from .geometries import Geometry
from .propulsion.modes import DENSITY, POLARIZATION, Mode, ladder, modes_at

# `flux` is the passive part of the current, drift c - dc/dr.
Operator = Literal["value", "flux", "over_r"]


class Source(NamedTuple):
    """An operator on one mode. A lagged source has an extra factor eps, so ends an order sooner."""

    operator: Operator
    mode: Mode
    lag: int = 0


Row = tuple[int, int]
Rows = dict[Row, dict[Source, fmpq]]
_Expansion = dict[Row, fmpq]


@dataclass(frozen=True, eq=False)
class Quantity:
    rows: Rows
    propulsions: int = 0  # how many eta arguments it takes
    odd: bool = False  # changes sign under (x, eta) -> (-x, -eta)
    tangential: bool = False  # has a further factor eta_t

    @property
    def top(self) -> int:
        return max((source.mode.level for row in self.rows.values() for source in row), default=0)


def field_names(geometry: Geometry) -> tuple[str, ...]:
    phase = ("distribution", "phase_current")
    own = ("populations", "population_currents") if geometry.two_state else phase
    return ("density", "polarization", "current", *own)


def components(field: str, axes: int, dimension: int) -> list[tuple[str, ...]]:
    """For each component of a field, the name of its factor on each axis."""

    def vector(along: str, across: str) -> list[tuple[str, ...]]:
        return [tuple(along if i == k else across for i in range(axes)) for k in range(axes)]

    if field in ("density", "distribution"):
        return [(field,) * axes]
    if field in ("polarization", "current"):
        return vector(field, "density")
    if field == "ratio":
        return vector(field, "one")
    if field == "populations":
        return [("right",), ("left",)]
    if field == "population_currents":
        return [("right_current",), ("left_current",)]
    if dimension > 1:
        return [("flow",), ("flow_across",), ("turn",), ("turn_across",)]
    return vector("flow", "distribution") + vector("turn", "distribution")


@lru_cache(maxsize=16)
def quantity(name: str, geometry: Geometry, top: int) -> Quantity:
    """The named quantity of a solution whose modes end at level `top`."""
    one, half = fmpq(1), fmpq(1, 2)
    if name == "density":
        return Quantity({(0, 0): {Source("value", DENSITY): one}})
    if name == "polarization":
        return Quantity({(0, 0): {Source("value", POLARIZATION): one}}, odd=True)
    if name == "current":
        # With no sink the net current is zero, which the residual check confirms.
        net = {Source("flux", DENSITY): one, Source("value", POLARIZATION, 1): 2 * one}
        return Quantity({(0, 0): net if geometry.absorbs else {}}, odd=True)
    # With no eta argument, row p = 1 is taken at eta = 1/sqrt(2): the state that moves right.
    sign = half if name.startswith("right") else -half
    if name in ("right", "left"):
        even, odd = Source("value", DENSITY), Source("value", POLARIZATION)
        return Quantity({(0, 0): {even: half}, (1, 0): {odd: sign}})
    if name in ("right_current", "left_current"):
        swim = {Source("flux", POLARIZATION): sign, Source("value", DENSITY, 1): sign}
        return Quantity({(1, 0): swim}, odd=True)
    return _phase_space(name, geometry.dimension, top)


def _phase_space(name: str, dimension: int, top: int) -> Quantity:
    rows: Rows = defaultdict(lambda: defaultdict(fmpq))

    def put(source: Source, expansion: _Expansion, factor: int) -> None:
        for row, weight in expansion.items():
            rows[row][source] += weight * factor

    for level in range(top + 1):
        for mode in modes_at(level, dimension):
            basis = _in_product_basis(mode, dimension)
            if name == "distribution":
                put(Source("value", mode), basis, 1)
            elif name == "flow":
                put(Source("flux", mode), basis, 1)
                put(Source("value", mode, 1), _times_two_eta(basis), 1)
            elif name == "flow_across":
                # Moving across turns the frame: -(1/r)(d/d eta_r - 2 eta_r d/d eta_t^2).
                put(Source("value", mode, 1), basis, 2)
                put(Source("over_r", mode), _by_eta(basis), -1)
                put(Source("over_r", mode), _times_two_eta(_by_square(basis)), 1)
            elif name == "turn":
                put(Source("value", mode), _by_eta(basis), -1)
            else:
                put(Source("value", mode), _by_square(basis), -2)
    kept = {row: {s: w for s, w in rows[row].items() if w} for row in sorted(rows)}
    kept = {row: sources for row, sources in kept.items() if sources} or {(0, 0): {}}
    return Quantity(kept, min(dimension, 2), name != "distribution", name.endswith("across"))


def _in_product_basis(mode: Mode, dimension: int) -> _Expansion:
    """Both bases are eigenfunctions of one operator, so their leading terms decide."""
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
    found: _Expansion = defaultdict(fmpq, _by_eta(expansion))
    for (p, s), weight in expansion.items():
        found[p + 1, s] += weight
    return found


def _by_eta(expansion: _Expansion) -> _Expansion:
    return {(p - 1, s): weight * 2 * p for (p, s), weight in expansion.items() if p}


def _by_square(expansion: _Expansion) -> _Expansion:
    found: _Expansion = defaultdict(fmpq)
    for (p, s), weight in expansion.items():
        for lower in range(s):
            found[p, lower] -= weight
    return found
