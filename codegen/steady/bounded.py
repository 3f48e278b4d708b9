"""What is proved of a computed number, and how sums and products pass that on.

Let u = 2^-53. If no term of a sum passes through more than n roundings, the sum errs by at most
gamma(n) times the sum of the terms' sizes, where gamma(n) = n u / (1 - n u) (Higham, Accuracy and
Stability of Numerical Algorithms, 3.1). Fusing a product with a sum only takes roundings away, so
a bound holds for every instruction set, and every compiler that does not reorder arithmetic.

The bounds are themselves computed in doubles, from positive terms. `stated` has room for that.
"""

from dataclasses import dataclass

import numpy as np

from ...support.arrays import Array
from ...support.precision import rounded_up

UNIT = 2.0**-53
UNDERFLOW = 2.0**-1020  # An underflow errs as much as the rounding of a term of this size.
# For the rounding of the bounds, and the last bits by which another machine's tables may differ.
_SPARE = 1.01
_SMALLEST_BOUND = 1e-300


def gamma(roundings: int) -> float:
    """The largest relative error after so many roundings."""
    return roundings * UNIT / (1 - roundings * UNIT)


@dataclass(frozen=True)
class Bounded:
    """On each of some pieces: least <= |exact| <= size, and |computed - exact| <= error."""

    error: Array
    size: Array
    least: Array

    @classmethod
    def of_terms(cls, constant: Array, size: Array, error: Array) -> "Bounded":
        """A sum of terms, whose sizes add up to `size`, and one of which is the `constant`."""
        return cls(error, size, np.maximum(2 * np.abs(constant) - size * (1 + 1e-9), 0))

    def __mul__(self, other: "Bounded") -> "Bounded":
        largest = (self.size + self.error) * (other.size + other.error)
        inherited = self.error * (other.size + other.error) + self.size * other.error
        error = inherited + UNIT * (largest + UNDERFLOW)
        return Bounded(error, self.size * other.size, self.least * other.least)

    def in_units_of(self, unit: float | Array) -> "Bounded":
        return Bounded(self.error / unit, self.size / unit, self.least / unit)

    @property
    def relative_error(self) -> float:
        """The largest error, over max(1, |value|). A piece that holds NaN has no error."""
        return float(np.nanmax(self.error / np.maximum(1, self.least)))

    def relative_error_over(self, divisor: "Bounded", least_divisor: float) -> float:
        """The largest error of a quotient, where the computed divisor reaches `least_divisor`."""
        least = np.maximum(divisor.least - divisor.error, least_divisor)
        inherited = float(np.nanmax((self.error + divisor.error) / least))
        return inherited + UNIT * (1 + inherited)


def stated(error: float) -> float:
    """A bound as a module states it."""
    return rounded_up(max(_SPARE * error, _SMALLEST_BOUND), 2) if error else 0.0
