"""A double in a program, over a box of inputs: where its ideal value lies, and how far off it is.

Every bound is computed in Arb and rounded outwards. A product is charged its rounding whether or
not it is then fused, so the bounds hold either way.
"""

import math

from flint import arb

UNIT = arb(2.0**-53)  # the relative error of one rounding
UNDERFLOW = arb(2.0**-1022)  # an absolute error that covers flushing a subnormal to zero
_OVERFLOW = arb(2.0**1023)
_ZERO = arb(0)


class UnboundedError(ArithmeticError):
    """Over this box, a divisor may vanish or a value overflow. A smaller box may do."""


class Enclosure:
    """The ideal value is in [low, high], and the computed one within `error` of it."""

    __slots__ = ("error", "high", "is_scale", "low", "size", "unit")

    def __init__(self, low: arb, high: arb, error: arb, unit: arb) -> None:
        self.low = low.lower()
        self.high = high.upper()
        self.error = error.upper()
        self.size = max(-self.low, self.high)  # the largest magnitude of the ideal value
        self.unit = unit  # the relative error of each further rounding
        self.is_scale = False  # a power of two, which multiplies without rounding

    @classmethod
    def of(cls, low: float, high: float, unit: arb) -> "Enclosure":
        """Any double in that range, as it is."""
        enclosure = cls(arb(low), arb(high), _ZERO, unit)
        mantissa, _ = math.frexp(low)
        enclosure.is_scale = low == high and abs(mantissa) == 0.5
        return enclosure

    @property
    def is_zero(self) -> bool:
        return bool(self.size.is_zero() and self.error.is_zero())

    @property
    def least(self) -> arb:
        """The smallest magnitude of the ideal value."""
        return max(self.low, -self.high, _ZERO)

    def _rounded(self, low: arb, high: arb, error: arb, exactly: bool = False) -> "Enclosure":
        """An operation's result: the `error` that its operands pass on, and its own rounding."""
        result = Enclosure(low, high, error, self.unit)
        reach = result.size + result.error
        if not reach < _OVERFLOW:
            raise UnboundedError
        rounding = 0 if exactly else reach * self.unit
        result.error = (result.error + UNDERFLOW + rounding).upper()
        return result

    def __neg__(self) -> "Enclosure":
        result = Enclosure(-self.high, -self.low, self.error, self.unit)
        result.is_scale = self.is_scale
        return result

    def __add__(self, other: "Enclosure") -> "Enclosure":
        if self.is_zero or other.is_zero:
            return other if self.is_zero else self
        return self._rounded(self.low + other.low, self.high + other.high, self.error + other.error)

    def __sub__(self, other: "Enclosure") -> "Enclosure":
        return self + -other

    def __mul__(self, other: "Enclosure") -> "Enclosure":
        if self.is_zero or other.is_zero:
            return self if self.is_zero else other
        if other is self:  # A square is never negative.
            low, high = self.least * self.least, self.size * self.size
        elif self.low >= 0 and other.low >= 0:
            low, high = self.low * other.low, self.high * other.high
        else:
            ends = [a * b for a in (self.low, self.high) for b in (other.low, other.high)]
            low, high = min(map(arb.lower, ends)), max(map(arb.upper, ends))
        error = self.error * (other.size + other.error) + self.size * other.error
        return self._rounded(low, high, error, self.is_scale or other.is_scale)

    def __truediv__(self, other: "Enclosure") -> "Enclosure":
        margin = other.least - other.error  # the smallest magnitude of the computed divisor
        if not margin > 0:
            raise UnboundedError
        ends = [a / b for a in (self.low, self.high) for b in (other.low, other.high)]
        error = (self.error + self.size / other.least * other.error) / margin
        return self._rounded(min(map(arb.lower, ends)), max(map(arb.upper, ends)), error)

    def square_root(self) -> "Enclosure":
        if not self.low - self.error > 0:
            raise UnboundedError
        low = self.low.sqrt()
        error = self.error / (low + (self.low - self.error).sqrt())
        return self._rounded(low, self.high.sqrt(), error)

    def larger(self, other: "Enclosure") -> "Enclosure":
        """The maximum, which does not round. It errs by no more than the worse of the two."""
        for first, second in ((self, other), (other, self)):
            if first.low - first.error >= second.high + second.error:
                return first
        low, high = max(self.low, other.low), max(self.high, other.high)
        return Enclosure(low, high, max(self.error, other.error), self.unit)
