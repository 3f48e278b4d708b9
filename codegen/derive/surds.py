"""Exact arithmetic in Q(sqrt 2, sqrt 3, sqrt 5, ...), where the flat wall's series lives."""

import math
from typing import TypeAlias

from flint import fmpq, fmpz

from .numbers import Number, Numbers

_Operand: TypeAlias = "Surd | int | fmpq"


class Surd:
    """A sum of rationals times square roots of distinct square-free integers."""

    __slots__ = ("parts",)

    def __init__(self, parts: dict[int, fmpq]) -> None:
        self.parts = {radicand: weight for radicand, weight in parts.items() if weight}

    @staticmethod
    def of(value: _Operand) -> "Surd":
        return value if isinstance(value, Surd) else Surd({1: fmpq(value)})

    @staticmethod
    def root(value: int) -> "Surd":
        outside, inside = int(value > 0), 1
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
        for second, factor in Surd.of(other).parts.items():
            for first, weight in self.parts.items():
                common = math.gcd(first, second)
                radicand = first * second // common**2
                total[radicand] = total.get(radicand, 0) + weight * factor * common
        return Surd(total)

    def __neg__(self) -> "Surd":
        return self * -1

    def __sub__(self, other: _Operand) -> "Surd":
        return self + -other

    def __rsub__(self, other: _Operand) -> "Surd":
        return -self + other

    def __truediv__(self, other: _Operand) -> "Surd":
        """The divisor is a single root: the recurrence divides by rates only."""
        ((radicand, weight),) = Surd.of(other).parts.items()
        return self * Surd({radicand: 1 / (weight * radicand)})

    __radd__, __rmul__ = __add__, __mul__

    def __bool__(self) -> bool:
        return bool(self.parts)

    def __repr__(self) -> str:
        return " + ".join(f"{w}*sqrt({r})" for r, w in sorted(self.parts.items())) or "0"


class Exact(Numbers):
    """For geometries with no size: only then is every coefficient a surd."""

    def rational(self, value: int | fmpq) -> Surd:
        return Surd.of(value)

    def sqrt(self, value: Number) -> Surd:
        square = fmpq(value.parts.get(1, 0))
        return Surd.root(int(square.p)) / Surd.root(int(square.q))

    def exp(self, value: Number) -> Surd:
        if value:
            raise ArithmeticError(f"exp({value}) is not a surd")
        return Surd.of(1)
