"""Orthonormal polynomials of the propulsion, crowded at the directions that graze the wall.

At strong activity those directions span a small angle, in which the distribution changes by a
factor eps^2. Polynomials in x = eta / reach would need a very high degree there. So these are
polynomials in s, which is proportional to asinh(x / width). A ramp adds such a layer at the
propulsion that it just stalls, and s then has a term for that and for its mirror image.

Far above a floor, strong gravity leaves only swimmers that point almost straight up. For their
mean propulsion the polynomials can crowd at x = +-1 too, which the kernel cannot follow.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ....physics.propulsion import Marginal, Polynomials
from ....physics.quantities import Row
from ....support.arrays import Array
from .basis import FlatBasis, by_recurrence

_SPARE_POINTS = 24  # in each half of the quadrature, beyond those that the polynomials need
_ALMOST_LINEAR = 1e-9  # a strength that stands for none in the formulas of a stretch


@dataclass(frozen=True)
class _Stretch:
    """The map s = outer * asinh(inner * x), with two shifted terms if a ramp stalls at `stall`."""

    strength: float  # asinh(inner); 0 leaves s = x
    stall: float

    @property
    def inner(self) -> float:
        return math.sinh(self.strength)

    @cached_property
    def outer(self) -> float:
        """The factor that makes s = 1 at x = 1."""
        if not self.strength:
            return 1.0
        at_one, _ = self._sum_of_terms(np.ones(1))
        return float(1 / at_one[0])

    def _sum_of_terms(self, x: Array) -> tuple[Array, Array]:
        """s / outer, and its slope in x."""
        shift = self.stall * self.inner
        shifts = (0, -shift, shift) if self.stall else (0,)
        arguments = np.add.outer(shifts, x * self.inner)
        return np.arcsinh(arguments).sum(axis=0), (self.inner / np.hypot(1, arguments)).sum(axis=0)

    def inverse(self, s: Array) -> tuple[Array, Array]:
        """The x at each s, and dx/ds there."""
        if not self.stall:
            strength = self.strength or _ALMOST_LINEAR
            inner = math.sinh(strength)
            return np.sinh(strength * s) / inner, np.cosh(strength * s) * (strength / inner)
        near_zero = np.sinh(np.linspace(-self.strength, self.strength, 201)) / self.inner
        grid = np.unique([near_zero, near_zero - self.stall, near_zero + self.stall])
        on_grid, _ = self._sum_of_terms(grid)
        x = np.interp(s, on_grid * self.outer, grid)
        for _ in range(5):  # Newton's steps
            value, slope = self._sum_of_terms(x)
            x -= (value - s / self.outer) / slope
        _, slope = self._sum_of_terms(x)
        return x, 1 / (self.outer * slope)


class _Quadrature(NamedTuple):
    """Points with s > 0, and weights that sum to 1 over them."""

    s: Array
    x: Array
    x_slope: Array  # dx/ds
    sine_square: Array  # 1 - x^2
    weights: Array


def _quadrature(
    marginal: Marginal, stretch: _Stretch, count: int, end_crowding: float
) -> _Quadrature:
    """Chebyshev's points in s, for the bulk's distribution and `count` polynomials."""
    points = count + _SPARE_POINTS * (4 if stretch.stall or end_crowding else 1)
    points += 2 * round(marginal.reach) ** 2 // 3  # for a Gaussian weight
    angle = (np.arange(points) + 0.5) * (math.pi / 2 / points)
    s = np.cos(angle)
    x, x_slope = stretch.inverse(s)
    if stretch.stall:
        sine_square = (1 - x) * (1 + x)
    else:  # the same, without the cancellation near x = 1
        strength = stretch.strength or _ALMOST_LINEAR
        below_one = 2 * np.sin(angle / 2) ** 2
        product = np.sinh(strength * below_one) * np.sinh(strength * (1 + s))
        sine_square = product / math.sinh(strength) ** 2
    if end_crowding:  # a second map, x -> tanh(a x) / tanh(a) with a = end_crowding
        cosh = np.cosh(end_crowding * x)
        product = np.sinh(end_crowding * sine_square / (1 + x)) * np.sinh(end_crowding * (1 + x))
        sine_square = product / (math.sinh(end_crowding) * cosh) ** 2
        x_slope = x_slope * end_crowding / (math.tanh(end_crowding) * cosh**2)
        x = np.tanh(end_crowding * x) / math.tanh(end_crowding)
    if marginal.steep_ends:  # Gauss and Chebyshev's rule
        rule = np.sin(angle)
    else:  # Fejer's rule
        k = np.arange(1, points)
        rule = 1 - np.cos(2 * np.outer(angle, k)) @ (2 / (4 * k * k - 1))
    weights = rule * x_slope * marginal.weight(x, sine_square)
    return _Quadrature(s, x, x_slope, sine_square, weights / weights.sum())


class _Orthonormal(NamedTuple):
    """Arrays [polynomial, point], each times the root of the quadrature's weight."""

    values: Array
    slopes: Array  # in s
    recurrence: list[tuple[float, float]]  # P_(p+1) = gain s P_p - loss P_(p-1)


def _orthonormal(quadrature: _Quadrature, count: int) -> _Orthonormal:
    """The first `count` polynomials that are orthonormal in this quadrature.

    By Stieltjes' procedure, each next one is s P_p - norm P_(p-1), normalised.
    """
    value, slope = 0, 1
    table = np.zeros((count + 1, 2, len(quadrature.s)))
    table[0, value] = np.sqrt(quadrature.weights)
    recurrence = []
    previous_norm = 0.0
    for p in range(count):
        following = quadrature.s * table[p] - previous_norm * table[p - 1]
        following[slope] += table[p, value]
        norm = math.sqrt(following[value] @ following[value])
        table[p + 1] = following / norm
        recurrence.append((1 / norm, previous_norm / norm))
        previous_norm = norm
    return _Orthonormal(table[:-1, value], table[:-1, slope], recurrence)


def stall_of(marginal: Marginal, eps: float, ramp_force: float) -> float:
    """The x at which a ramp stalls a particle, if that needs polynomials of its own, or else 0."""
    stall = ramp_force / (2 * eps * marginal.reach)
    is_a_separate_layer = marginal.grazing < min(0.07, stall / 3)
    return stall if is_a_separate_layer and stall < 1.03 else 0.0


class GrazingBasis(FlatBasis):
    """The first `count` polynomials, rounded up to an even number.

    With `end_crowding`, they also crowd within exp(-2 end_crowding) of x = +-1. They then give
    only the moments.
    """

    is_symmetric = True

    def __init__(
        self, marginal: Marginal, eps: float, count: int, stall: float, end_crowding: float = 0.0
    ) -> None:
        self._marginal = marginal
        self.order = count = count + count % 2
        grazing = marginal.grazing
        if end_crowding:  # The layers lie there before the second map.
            grazing /= end_crowding
            stall = math.atanh(min(stall, 1.0) * math.tanh(end_crowding)) / end_crowding
        # A mild stretch gains nothing, and the kernel is faster without one.
        strength = math.asinh(1 / grazing) if grazing < 0.4 else 0.0
        self._stretch = _Stretch(strength, stall)
        quadrature = _quadrature(marginal, self._stretch, count, end_crowding)
        values, slopes_in_s, self._recurrence = _orthonormal(quadrature, count)
        slopes = slopes_in_s / quadrature.x_slope

        # Only s > 0 is summed, so the products that are odd in s must be left out.
        self.is_even = np.arange(count) % 2 == 0
        opposite = self.is_even[:, None] != self.is_even
        self.eta = (values * (marginal.reach * quadrature.x)) @ values.T * opposite
        self._slope = values @ slopes.T * opposite  # d/dx
        diffusing = (slopes * marginal.mobility(quadrature.sine_square)) @ slopes.T * ~opposite
        is_lost_in_a_tumble = ~(self.is_even[1:] & marginal.reverses)
        relaxation = diffusing[1:, 1:] + np.diag(marginal.tumble_rate * is_lost_in_a_tumble)
        self.swimming = 2 * eps * self.eta
        self.current = np.zeros((count, count - 1))
        self.current[1:] = np.linalg.cholesky(relaxation)
        self.sink = self.current.T

    def rows(self, name: str, c: Array, flow: Array) -> tuple[list[Row], Array]:
        if name == "density":
            values = c[:1]
        elif name == "polarization":
            values = self.eta[:1] @ c
        elif name == "distribution":
            values = c
        elif name == "flow":
            values = flow
        elif name == "turn":
            values = self._marginal.turning * self._slope @ c
        else:
            raise KeyError(f"a particle with a marginal has no quantity {name!r}")
        return [(p, 0) for p in range(len(values))], values

    @property
    def polynomials(self) -> Polynomials:
        stretch = self._stretch
        # The kernel stretches the field's own argument: eta, or the angle's cosine, which is x.
        reach = 1.0 if self._marginal.of_angle else self._marginal.reach
        return Polynomials(
            self._recurrence,
            first=self._marginal.bulk_peak,
            of_angle=self._marginal.of_angle,
            inner=stretch.inner / reach,
            outer=stretch.outer if stretch.strength else 1 / reach,
            stall=stretch.stall * stretch.inner,
        )

    def comparable(self, name: str, rows: Sequence[Row], values: Array) -> Array:
        return np.asarray(self._at_some_propulsions.T @ values)

    @cached_property
    def _at_some_propulsions(self) -> Array:
        """The values [polynomial, propulsion], times the bulk's weight if that falls off."""
        s = np.linspace(-1, 1, 121 if self._stretch.stall else 41)
        x, _ = self._stretch.inverse(s)
        return by_recurrence(self._recurrence, s, first=self._marginal.weight(x, 1.0) / 2)[:-1]
