"""Orthonormal polynomials of the propulsion, crowded at the directions that graze the wall.

At strong activity those directions span a small angle, in which the distribution changes by a
factor eps^2. So the polynomials are in s, which is proportional to asinh(eta / width). A ramp adds
such a layer at the propulsion that it just stalls, and s then has a term for that and its mirror.
"""

import math
from functools import cached_property

import numpy as np

from ....physics.propulsion import Marginal
from ....support.arrays import Array

_SPARE_POINTS = 24  # in each half of the quadrature, beyond those that the polynomials need


class GrazingBasis:
    """The first `count` polynomials, which must be even. Polynomial 0 is the constant.

    `propulsion` is the matrix of eta, `root` is S, and `slope` is d/dx, with x = eta / reach.
    `stall` is given as an x. `inner`, `outer` and the attribute `stall` are the kernel's, for x.
    """

    def __init__(self, marginal: Marginal, count: int, stall: float = 0.0) -> None:
        self.count, self._marginal = count, marginal
        # A mild stretch gains nothing, and the kernel is faster without one.
        self.stretch = math.asinh(1 / marginal.grazing) if marginal.grazing < 0.4 else 0.0
        self.inner = math.sinh(self.stretch)
        self.stall = stall * self.inner
        self.outer = 1 / self._stretched(np.ones(1))[0][0] if self.stretch else 1.0
        s, x, x_slope, sine_square, weights = self._quadrature(marginal)
        values, slopes = self._orthonormal(s, weights)
        slopes /= x_slope
        # Only s > 0 is summed, so the products that are odd must be left out.
        odd = np.add.outer(np.arange(count), np.arange(count)) % 2
        self.propulsion = (values * (marginal.reach * x)) @ values.T * odd
        self.slope = values @ slopes.T * odd
        relaxation = (slopes * marginal.mobility(sine_square)) @ slopes.T * (1 - odd)
        self.root = np.zeros((count, count - 1))
        self.root[1:] = np.linalg.cholesky(
            relaxation[1:, 1:] + marginal.tumble_rate * np.eye(count - 1)
        )

    @cached_property
    def sampled(self) -> Array:
        """An array [polynomial, direction]. A weight that falls off is included."""
        s = np.linspace(-1, 1, 121 if self.stall else 41)
        found = np.zeros((self.count + 1, len(s)))
        found[0] = self._marginal.weight(self._place(s)[0], 1.0)
        for p, (gain, loss) in enumerate(self.recurrence):
            found[p + 1] = gain * s * found[p] - loss * found[p - 1]
        return found[:-1] / 2  # the bulk's distribution is at most about that

    def _stretched(self, x: Array) -> tuple[Array, Array]:
        """s / outer, and its slope."""
        z = np.add.outer((0, -self.stall, self.stall) if self.stall else (0,), x * self.inner)
        return np.arcsinh(z).sum(axis=0), (self.inner / np.hypot(1, z)).sum(axis=0)

    def _place(self, s: Array) -> tuple[Array, Array]:
        """x and dx/ds."""
        if not self.stall:
            stretch = self.stretch or 1e-9
            size = math.sinh(stretch)
            return np.sinh(stretch * s) / size, np.cosh(stretch * s) * (stretch / size)
        near = np.sinh(np.linspace(-self.stretch, self.stretch, 201)) / self.inner
        grid = np.unique([near, near - self.stall / self.inner, near + self.stall / self.inner])
        x = np.interp(s, self._stretched(grid)[0] * self.outer, grid)
        for _ in range(5):  # Newton's steps
            found, slope = self._stretched(x)
            x -= (found - s / self.outer) / slope
        return x, 1 / (self.outer * self._stretched(x)[1])

    def _quadrature(self, marginal: Marginal) -> tuple[Array, ...]:
        """Chebyshev's points with s > 0: s, x = eta / reach, dx/ds, 1 - x^2, and the weights."""
        half = self.count + _SPARE_POINTS * (4 if self.stall else 1)
        half += 2 * round(marginal.reach) ** 2 // 3
        angle, stretch = (np.arange(half) + 0.5) * (math.pi / 2 / half), self.stretch or 1e-9
        s, gap, size = np.cos(angle), 2 * np.sin(angle / 2) ** 2, math.sinh(stretch)
        x, x_slope = self._place(s)
        sine_square = np.sinh(stretch * gap) * np.sinh(stretch * (1 + s)) / size**2
        if self.stall:
            sine_square = (1 - x) * (1 + x)
        rule = np.sin(angle)
        if not marginal.steep_ends:  # Fejer's rule
            k = np.arange(1, half)
            rule = 1 - np.cos(2 * np.outer(angle, k)) @ (2 / (4 * k * k - 1))
        weights = rule * x_slope * marginal.weight(x, sine_square)
        return s, x, x_slope, sine_square, weights / weights.sum()

    def _orthonormal(self, s: Array, weights: Array) -> Array:
        """By Stieltjes' procedure: values and slopes in s, each times the root of the weight."""
        found = np.zeros((self.count + 1, 2, len(s)))
        found[0, 0], step = np.sqrt(weights), 0.0
        self.recurrence = []
        for p in range(self.count):
            following = s * found[p] - step * found[p - 1]
            following[1] += found[p, 0]
            before, step = step, math.sqrt(following[0] @ following[0])
            found[p + 1] = following / step
            self.recurrence.append((1 / step, before / step))
        return found[:-1].swapaxes(0, 1)
