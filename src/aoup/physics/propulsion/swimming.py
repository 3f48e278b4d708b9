"""A propulsion of constant size, whose direction diffuses and tumbles.

Mode l is (2 |eta|)^l G_l(cos gamma), with |eta|^2 = dim / 2. G_l is cos(l gamma) in two dimensions
and Legendre's P_l in three, also at a flat wall. Row (l, 0) is G_l over the full solid angle.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import numpy as np
from flint import arb, fmpq

from ..fields import DISTRIBUTION, Unit, phase_current
from ..modes import Mode, ladder
from ..quantities import Operator, Quantity, Row, Rows, Source
from .base import Propulsion
from .in_plane import PlaneMode, PlaneSum
from .on_axis import Promise
from .phase_space import Polynomials


@dataclass(frozen=True)
class Swimming(Propulsion):
    """`tumbling` is the tumbles' share of 1/tau. A subclass says what a tumble does, by `rate`."""

    dim: int
    tumbling: Fraction

    own_fields = (DISTRIBUTION, phase_current(Unit("D/\u03bb\u00b2", "1/time", (-2, 0, 0, 1))))
    span = (0, math.pi)

    @property
    def _turning_by_tumbles(self) -> fmpq:
        """The tumbles' part of the rate 2, at which the direction is forgotten."""
        return 2 * fmpq(self.tumbling.numerator, self.tumbling.denominator)

    @property
    def rotational_diffusivity(self) -> fmpq:
        """Of the direction, in the unit of time 2 tau."""
        return (2 - self._turning_by_tumbles) / (self.dim - 1)

    @property
    def _per_solid_angle(self) -> float:
        """The distribution of directions in the bulk."""
        return 1 / (2 * math.pi * (self.dim - 1))

    def separates(self, dimension: int, axes: int) -> bool:
        # The components of a direction are not independent.
        return axes == 1 and dimension in (1, self.dim)

    def modes(self, level: int, dimension: int) -> list[Mode]:
        return [Mode(level, level if dimension > 1 else level % 2)]

    def couplings(self, mode: Mode, dimension: int) -> tuple[tuple[Mode, fmpq], ...]:
        return tuple(
            (self.modes(source, dimension)[0], self._times_two_eta(source)[mode.level])
            for source in (mode.level - 1, mode.level + 1)
            if source >= 0
        )

    def _times_two_eta(self, level: int) -> dict[int, fmpq]:
        """2 eta_r times the mode of this level, as the weights of the two neighbouring levels."""
        return {
            neighbour: weight if neighbour > level else weight * 2 * self.dim
            for neighbour, weight in ladder(level, self.dim)
        }

    @property
    def reach(self) -> float:
        """The size of eta."""
        return math.sqrt(self.dim / 2)

    def largest_eps(self, dimension: int) -> float:
        return 300.0 if dimension == 1 else 100.0

    def promise(self, dimension: int, eps: float) -> Promise:
        if dimension == 1 or eps <= 2:
            return super().promise(dimension, eps)
        return Promise(1e-7 if eps <= 30 else 1e-5, pointwise=True, phase_factor=10)

    def slowest_decay(self, eps: float) -> float:
        return decay_of_a_run(eps * math.sqrt(2 * self.dim), rate=2)

    def levels(self, eps: float, digits: float) -> float:
        return levels_to_graze(eps, float(self.rotational_diffusivity), digits)

    @property
    def plane_range(self) -> tuple[float, float]:
        return (3, 10) if self.tumbling else (10, 30)

    def plane_levels(self, eps: float, digits: float) -> float:
        return 2 + 1.15 * self.levels(eps, digits)

    def plane_modes(self, level: int) -> list[PlaneMode]:
        cosine = _harmonic(level, is_sine=False)
        return [cosine, _harmonic(level, is_sine=True)] if level else [cosine]

    def plane_times_eta(self, mode: PlaneMode, axis: int) -> PlaneSum:
        """eta_x is cos a and eta_y is sin a, so the product has the two neighbouring harmonics."""
        was_sine = _is_sine(mode)
        times_sine = axis == 1
        is_sine = was_sine != times_sine
        product = {}
        for level in (mode.level - 1, mode.level + 1):
            if level < 0 or (level == 0 and is_sine):
                continue
            # 2 sin a sin la = cos (l-1)a - cos (l+1)a; 2 sin a cos la = sin (l+1)a - sin (l-1)a.
            sign = -1 if times_sine and (level > mode.level) == was_sine else 1
            size = 0.5 if level and mode.level else 0.5**0.5  # The constant has another norm.
            product[_harmonic(level, is_sine)] = sign * size
        return product

    def plane_turning(self, mode: PlaneMode) -> list[PlaneSum]:
        """The current in the angle is -D_r times the derivative, which swaps sine and cosine."""
        rate = float(self.rotational_diffusivity) * mode.level * (-1 if _is_sine(mode) else 1)
        return [{_harmonic(mode.level, not _is_sine(mode)): rate} if rate else {}]

    def arguments(self, coordinates: Sequence[str]) -> tuple[str, ...]:
        return ("angle",)

    def polynomials(self, dimension: int, count: int) -> Polynomials:
        recurrence = []
        for ell in range(count):
            weights = dict(ladder(ell, self.dim))
            up, down = weights[ell + 1], weights.get(ell - 1, 0)
            recurrence.append((float(1 / up), float(down / up)))
        return Polynomials(recurrence, first=self._per_solid_angle, of_angle=True)

    def row_norm(self, row: Row) -> arb:
        return arb((2 * self.dim) ** row[0]).sqrt()

    def basis(
        self, rows: Iterable[Row], at: Sequence[arb], side: int, dimension: int
    ) -> tuple[dict[Row, arb], arb]:
        cosine = at[0].cos() * side
        solid_angle = 2 * arb.pi() * (self.dim - 1)
        polynomial = cosine.chebyshev_t if self.dim == 2 else cosine.legendre_p
        return {row: polynomial(row[0]) / solid_angle for row in rows}, at[0].sin()

    def own_quantity(self, name: str, dimension: int, top: int) -> Quantity:
        rows: Rows = defaultdict(dict)

        def put(source: Source, expansion: dict[int, fmpq], factor: fmpq | int = 1) -> None:
            if factor:
                for level, weight in expansion.items():
                    rows[level, 0][source] = weight * factor

        for level in range(top + 1):
            (mode,) = self.modes(level, dimension)
            itself = {level: fmpq(1)}
            if name == "distribution":
                put(Source("value", mode), itself)
            elif name == "flow":
                put(Source("flux", mode), itself)
                put(Source("value", mode, lag=1), self._times_two_eta(level))
            else:  # the tangential factor is 2 |eta| sin(gamma)
                put(Source("value", mode), self._slope(level), self.rotational_diffusivity)
        across = name == "turn"
        return Quantity(
            dict(sorted(rows.items())) or {(0, 0): {}},
            propulsions=1,
            odd=name != "distribution",
            tangential=across,
            factor_square=2 * self.dim if across else 1,
        )

    def orthonormal_rows(self, name: str, modes: Mapping[Operator, Any], eps: float) -> Any:
        level = np.arange(len(modes["value"]))[:, None]
        norm = np.sqrt(2 * level + 1 if self.dim == 3 else np.where(level, 2, 1))
        values = modes["value"] * norm
        if name == "turn":
            return float(self.rotational_diffusivity) * (self._slopes(values) * norm**2)
        if name != "flow":
            return values
        # cos(gamma) hands this share of each level to the one above, and the rest to the one below.
        share_up = np.where(
            level, (level + self.dim - 2) / np.maximum(2 * level + self.dim - 2, 1), 1
        )
        speed = eps * math.sqrt(2 * self.dim)
        flow = modes["flux"] * norm
        flow[1:] += speed * (share_up * values)[:-1]
        flow[:-1] += speed * ((1 - share_up) * values)[1:]
        return flow

    def _slopes(self, values: Any) -> Any:
        """`_slope` for arrays [level, point], up to each level's norm.

        The derivative of a Chebyshev or a Legendre polynomial holds every lower one of the other
        parity. So each level collects a sum over every second level above it.
        """
        terms = values if self.dim == 3 else values * np.arange(len(values))[:, None]
        slopes = np.zeros_like(values)
        for parity in (0, 1):
            above = terms[1 + parity :: 2]
            slopes[parity : parity + 2 * len(above) : 2] = np.cumsum(above[::-1], axis=0)[::-1]
        return slopes

    def _slope(self, level: int) -> dict[int, fmpq]:
        """A mode's derivative in 2 eta_r, as a sum of modes."""
        return {
            lower: fmpq(2 * lower + 1 if self.dim == 3 else level * (2 if lower else 1))
            * (2 * self.dim) ** ((level - 1 - lower) // 2)
            for lower in range(level - 1, -1, -2)
        }


def decay_of_a_run(speed: float, rate: float) -> float:
    """The decay rate in space of particles that swim away from a wall, and are lost at `rate`."""
    return 2 * rate / (math.sqrt(speed**2 + 4 * rate) + speed)


def levels_to_graze(eps: float, rotational_diffusivity: float, digits: float) -> float:
    """Directions that graze the wall span 1/sqrt(eps), or 1/eps if they do not diffuse."""
    diffusing = math.sqrt(eps / max(rotational_diffusivity, 1e-9))
    return digits * (0.4 + min(0.45 * eps, 0.55 * diffusing))


def _harmonic(level: int, is_sine: bool) -> PlaneMode:
    """cos(level a) or sin(level a), by its place in the list 1, cos a, sin a, cos 2a, ..."""
    return PlaneMode(level, 2 * level if is_sine else max(2 * level - 1, 0))


def _is_sine(mode: PlaneMode) -> bool:
    return mode.level > 0 and mode.first == 2 * mode.level
