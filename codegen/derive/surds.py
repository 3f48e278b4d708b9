"""Exact arithmetic with sums of square roots, such as 25/2 - 14 sqrt(2) + 12 sqrt(3).

At a flat wall the only irrational numbers are the rates, which are roots of rationals. So every
weight of its series is such a sum. The roots of distinct square-free integers are independent over
the rationals, so each sum has one form, and is zero only if it is empty. Nothing needs simplifying.
"""

import math
from typing import TypeAlias

from flint import fmpq, fmpz

from .numbers import Number, Numbers

_Operand: TypeAlias = "Surd | int | fmpq"


class Surd:
    """A sum of rationals times square roots of distinct square-free integers.

    `parts` maps each of those integers to its rational weight. The rational part is that of 1.
    """

    __slots__ = ("parts",)

    def __init__(self, parts: dict[int, fmpq]) -> None:
        self.parts = {radicand: weight for radicand, weight in parts.items() if weight}

    @staticmethod
    def of(value: _Operand) -> "Surd":
        return value if isinstance(value, Surd) else Surd({1: fmpq(value)})

    @staticmethod
    def root(value: int) -> "Surd":
        """The square root of an integer that is not negative."""
        if value == 0:
            return Surd({})
        outside = inside = 1  # the root is outside * sqrt(inside)
        for prime, power in fmpz(value).factor():
            outside *= int(prime) ** (power // 2)
            inside *= int(prime) ** (power % 2)
        return Surd({inside: fmpq(outside)})

    def __add__(self, other: _Operand) -> "Surd":
        total = dict(self.parts)
        for radicand, weight in Surd.of(other).parts.items():
            total[radicand] = total.get(radicand, 0) + weight
        return Surd(total)

    def __mul__(self, other: _Operand) -> "Surd":
        total: dict[int, fmpq] = {}
        for second, second_weight in Surd.of(other).parts.items():
            for first, first_weight in self.parts.items():
                # A prime that is under both roots comes out.
                common = math.gcd(first, second)
                radicand = first * second // common**2
                total[radicand] = total.get(radicand, 0) + first_weight * second_weight * common
        return Surd(total)

    def __neg__(self) -> "Surd":
        return self * -1

    def __sub__(self, other: _Operand) -> "Surd":
        return self + -other

    def __rsub__(self, other: _Operand) -> "Surd":
        return -self + other

    def __truediv__(self, other: _Operand) -> "Surd":
        """The divisor must have a single term. The recurrence divides only by rates, which do."""
        ((radicand, weight),) = Surd.of(other).parts.items()
        return self * Surd({radicand: 1 / (weight * radicand)})

    __radd__ = __add__
    __rmul__ = __mul__

    def __bool__(self) -> bool:
        return bool(self.parts)

    def __repr__(self) -> str:
        terms = [f"{weight}*sqrt({radicand})" for radicand, weight in sorted(self.parts.items())]
        return " + ".join(terms) or "0"


class Exact(Numbers):
    """Surds as a number system. It serves only geometries with no size."""

    def rational(self, value: int | fmpq) -> Surd:
        return Surd.of(value)

    def sqrt(self, value: Number) -> Surd:
        """The root of a rational."""
        square = fmpq(value.parts.get(1, 0))
        return Surd.root(int(square.p)) / Surd.root(int(square.q))

    def exp(self, value: Number) -> Surd:
        if value:
            raise ArithmeticError(f"exp({value}) is not a surd")
        return Surd.of(1)
