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
        found = np.zeros(np.shape(x))
        for k, harmonic in zip(self.wavenumbers, self.harmonics, strict=True):
            found += (harmonic * (1j * k) ** derivative * np.exp(1j * k * x)).real
        return found

    def largest(self, derivative: int) -> float:
        """An upper bound on |h| or a derivative, within a few per cent."""
        count = 32 * max(len(self.harmonics), 1)
        return 1.01 * float(
            np.abs(self.height(np.arange(count) * self.period / count, derivative)).max()
        )
