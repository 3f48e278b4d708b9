"""The phase space of a chiral particle, whose fields are not even in the propulsion across.

Row (p, s) is the straight particle's function p of the propulsion along x or r, times Hermite's
H_s of the propulsion across. For a swimmer that is sin(gamma), and s is 0 or 1.

With rho's dependence on the angle gamma from x or r, the currents are

    flow        = flux + 2 eps eta_r rho,
    flow_across = 2 eps eta_t rho + (1/r) d rho / d gamma,

and in the propulsion the straight particle's current, plus rho turning at the rate 2 chirality.
"""

import math
from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np
from flint import arb, fmpq, fmpq_poly

from ...support.arrays import Array
from ..fields import Field, with_component_across
from ..modes import Mode
from ..quantities import Quantity, Row, Rows, Source
from .base import Propulsion
from .gaussian import GAUSSIAN
from .on_axis import Coefficients
from .phase_space import Polynomials
from .swimming import Swimming

PLANE = 2  # the dimension whose modes a chiral particle borrows from the straight one
_ALONG, _ACROSS = 0, 1  # the places of p and s in a row's label

_Expansion = dict[Row, fmpq]
_Terms = Iterator[tuple[Source, _Expansion, fmpq | int]]  # each a source, times rows and a factor


@dataclass(frozen=True)
class CirclingPhase(ABC):
    """What the phase spaces of both kinds of chiral particle share."""

    straight: Propulsion
    angular_velocity: fmpq  # in the engine's unit of time, so twice the chirality

    @property
    def own_fields(self) -> tuple[Field, ...]:
        return tuple(map(with_component_across, self.straight.own_fields))

    def polynomials(self, count: int) -> Polynomials:
        return self.straight.polynomials(PLANE, count)._replace(signed_across=True)

    def row_norm(self, row: Row) -> arb:
        p, s = row
        return self.straight.row_norm((p, 0)) * GAUSSIAN.row_norm((s, 0))

    def basis(
        self, rows: Iterable[Row], at: Sequence[arb], side: int
    ) -> tuple[dict[Row, arb], arb]:
        """Each row's function at a propulsion, and the tangential factor.

        A slit's other half is this one turned by pi, so `side` reverses both components.
        """
        rows = list(rows)
        along, across = self.straight.basis({(p, 0) for p, _ in rows}, at, side, PLANE)
        hermite = cache(lambda s: (across * side).hermite_h(s) / GAUSSIAN.row_norm((s, 0)))
        return {(p, s): along[p, 0] * hermite(s) for p, s in rows}, across

    def quantity(self, name: str, dimension: int, modes: Sequence[Mode]) -> Quantity:
        """A factor of the distribution or of its current, for a solution in these modes."""
        sums: Rows = defaultdict(lambda: defaultdict(fmpq))
        for mode in modes:
            for source, expansion, factor in self._terms(name, mode, dimension):
                for row, weight in expansion.items():
                    sums[row][source] += weight * factor
        rows: Rows = {}
        for row in sorted(sums):
            if sources := {source: weight for source, weight in sums[row].items() if weight}:
                rows[row] = sources
        propulsions = len(self.arguments(["x"]))
        # An angle's rate of change stays the same when the particle is turned by pi.
        is_odd = name.startswith("flow") or (name.startswith("turn") and propulsions == PLANE)
        return Quantity(rows or {(0, 0): {}}, propulsions, odd=is_odd)

    def _terms(self, name: str, mode: Mode, dimension: int) -> _Terms:
        itself = self._expansion(mode)
        value = Source("value", mode)
        if name == "distribution":
            yield value, itself, 1
        elif name == "flow":
            yield Source("flux", mode), itself, 1
            yield value._replace(lag=1), self._times_two_eta(itself, _ALONG), 1
        elif name == "flow_across":
            yield value._replace(lag=1), self._times_two_eta(itself, _ACROSS), 1
            if dimension > 1:
                yield Source("over_r", mode), self._expansion(mode.partner), -mode.ell
        else:
            yield from self._turning(name, mode)

    @abstractmethod
    def arguments(self, coordinates: Sequence[str]) -> tuple[str, ...]:
        """What a field takes after the coordinate."""

    @abstractmethod
    def _expansion(self, mode: Mode) -> _Expansion:
        """A mode as a sum of rows."""

    @abstractmethod
    def _times_two_eta(self, expansion: _Expansion, component: int) -> _Expansion:
        """The product with twice that component of the propulsion."""

    @abstractmethod
    def _turning(self, name: str, mode: Mode) -> _Terms:
        """A mode's part in a component of the current in the propulsion."""


class GaussianPhase(CirclingPhase):
    """The Gaussian particle's phase space.

    Its rows are the Gaussian times H_p(eta_r) H_s(eta_t).
    """

    def arguments(self, coordinates: Sequence[str]) -> tuple[str, ...]:
        return ("eta_r", "eta_t") if coordinates[0] == "r" else ("eta_x", "eta_y")

    def _expansion(self, mode: Mode) -> _Expansion:
        """A mode as a sum of rows.

        Both are eigenfunctions of one operator, so the leading terms decide.
        """
        ell = abs(mode.ell)
        # The real or the imaginary part of (1 + i t)^ell, where t is eta_t / eta_r.
        harmonic = [
            math.comb(ell, s) * (-1) ** (s // 2) if s % 2 == (mode.ell < 0) else 0
            for s in range(ell + 1)
        ]
        leading = fmpq_poly(harmonic) * fmpq_poly([1, 0, 1]) ** ((mode.level - ell) // 2)
        return {(mode.level - s, s): weight for s, weight in enumerate(leading.coeffs()) if weight}

    def _times_two_eta(self, expansion: _Expansion, component: int) -> _Expansion:
        """The product with twice that component, by 2 eta H_p = H_(p+1) + dH_p/d eta."""
        product: _Expansion = defaultdict(fmpq, _hermite_derivative(expansion, component))
        for row, weight in expansion.items():
            product[_stepped(row, component, 1)] += weight
        return product

    def _turning(self, name: str, mode: Mode) -> _Terms:
        """A mode's current in the propulsion: its relaxation, and its circling.

        The velocity of the circling is the angular velocity times (-eta_t, eta_r).
        """
        if name == "turn":
            component, other, sign = _ALONG, _ACROSS, -1
        else:
            component, other, sign = _ACROSS, _ALONG, 1
        itself = self._expansion(mode)
        value = Source("value", mode)
        yield value, _hermite_derivative(itself, component), -1
        yield value, self._times_two_eta(itself, other), sign * self.angular_velocity / 2


@dataclass(frozen=True)
class SwimmerPhase(CirclingPhase):
    """A swimmer's phase space.

    Its rows are 2^p cos(p gamma) (2 sin gamma)^s, over the full angle.
    """

    straight: Swimming

    def arguments(self, coordinates: Sequence[str]) -> tuple[str, ...]:
        return ("angle",)

    def _expansion(self, mode: Mode) -> _Expansion:
        """A mode as a sum of rows.

        The quotient sin(l gamma) / sin(gamma) holds every lower cosine of the other parity.
        """
        if mode.ell >= 0:
            return {(mode.level, 0): fmpq(1)}
        highest = mode.level - 1
        return {(p, 1): fmpq(2 ** (highest - p) * (2 if p else 1)) for p in range(highest, -1, -2)}

    def _times_two_eta(self, expansion: _Expansion, component: int) -> _Expansion:
        product: _Expansion = defaultdict(fmpq)
        for (p, s), weight in expansion.items():
            if component == _ALONG:
                product[p + 1, s] += weight / 2 if p else weight
                if p:
                    product[p - 1, s] += 2 * weight
            elif s == 0:
                product[p, 1] += weight
            else:  # (2 sin)^2 = 4 - (2 cos)^2
                product[p, 0] += 4 * weight
                once = self._times_two_eta({(p, 0): weight}, _ALONG)
                for row, twice in self._times_two_eta(once, _ALONG).items():
                    product[row] -= twice
        return product

    def _turning(self, name: str, mode: Mode) -> _Terms:
        value = Source("value", mode)
        yield value, self._expansion(mode), self.angular_velocity
        yield value, self._expansion(mode.partner), mode.ell * self.straight.rotational_diffusivity

    def circular_rows(
        self, name: str, coefficients: Coefficients, dimension: int, eps: float
    ) -> tuple[list[Row], Array]:
        """The same quantities from the engine's modes, which are too many for exact weights."""
        values = _by_harmonic(coefficients("value"))
        top = len(values) // 2
        d_gamma = 1j * np.arange(-top, top + 1)[:, None]
        padded = np.pad(values, ((1, 1), (0, 0)))
        from_below, from_above = padded[:-2], padded[2:]
        if name == "flow":
            values = _by_harmonic(coefficients("flux")) + eps * (from_below + from_above)
        elif name == "flow_across":
            values = 1j * eps * (from_above - from_below)
            if dimension > 1:
                values += d_gamma * _by_harmonic(coefficients("over_r"))
        elif name == "turn":
            diffusivity = float(self.straight.rotational_diffusivity)
            values = (float(self.angular_velocity) - diffusivity * d_gamma) * values
        return _rows_of_harmonics(values)


def _stepped(row: Row, component: int, step: int) -> Row:
    p, s = row
    return (p + step, s) if component == _ALONG else (p, s + step)


def _hermite_derivative(expansion: _Expansion, component: int) -> _Expansion:
    """The derivative in one component, by dH_p/d eta = 2p H_(p-1)."""
    return {
        _stepped(row, component, -1): 2 * row[component] * weight
        for row, weight in expansion.items()
        if row[component]
    }


def _by_harmonic(circular: Array) -> Array:
    """A swimmer's modes, which come as 0, 1, -1, 2, -2, ..., in the order of their harmonics."""
    return np.concatenate([circular[::2][::-1], circular[1::2]])


def _rows_of_harmonics(harmonics: Array) -> tuple[list[Row], Array]:
    """The rows of a sum of exp(i l gamma), whose coefficients [l, point] run from -top to top."""
    top = len(harmonics) // 2
    counter_clockwise, clockwise = harmonics[top:], harmonics[top::-1]
    sines = 1j * (counter_clockwise - clockwise)
    rows = np.zeros((top + 1, 2, harmonics.shape[1]), complex)
    rows[:, 0] = counter_clockwise + clockwise
    for parity in (0, 1):
        above = sines[parity + 1 :: 2]
        rows[parity:top:2, 1] = math.sqrt(2) * np.cumsum(above[::-1], axis=0)[::-1]
    rows[0] /= 2
    labels = [(p, s) for p in range(top + 1) for s in (0, 1)]
    return labels, rows.reshape(len(labels), -1)
