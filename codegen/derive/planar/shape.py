"""A corrugated wall's height, in units of lambda."""

import math
from typing import NamedTuple

import numpy as np

from ....support.arrays import Array


class Shape(NamedTuple):
    """h(x) = the sum over n >= 1 of Re(harmonics[n - 1] exp(2 pi i n x / period))."""

    period: float
    harmonics: tuple[complex, ...]

    @property
    def wavenumbers(self) -> Array:
        return 2 * math.pi / self.period * np.arange(1, len(self.harmonics) + 1)

    def height(self, x: Array, derivative: int = 0) -> Array:
        """h at each x, or that derivative of it."""
        total = np.zeros(np.shape(x))
        for k, harmonic in zip(self.wavenumbers, self.harmonics, strict=True):
            total += (harmonic * (1j * k) ** derivative * np.exp(1j * k * x)).real
        return total

    def largest(self, derivative: int, padded: bool = True) -> float:
        """The largest size of h, or of that derivative of it, on a grid.

        If it is `padded` by what the grid can miss, it is an upper bound.
        """
        count = 32 * max(len(self.harmonics), 1)
        sampled = self.height(np.arange(count) * self.period / count, derivative)
        return float(np.abs(sampled).max()) * (1.01 if padded else 1)
