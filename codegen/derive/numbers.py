"""The number systems that the recurrence runs over: the interface, and Arb's balls."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import partial
from typing import Any, NamedTuple

from flint import arb, fmpq

from ...physics.modes import ladder
from . import bessel

Number = Any  # a ball, a surd, a SymPy expression or a traced operation


@dataclass
class Point:
    """A position r, with `offset` = r - R. `top` is the last Bessel index likely to be needed."""

    r: Number
    offset: Number
    top: int
    memo: dict[Any, Any] = field(default_factory=dict)


class Wave(NamedTuple):
    """The radial waves f_l(rate r), with f_l' = sum of `ladder(l)` over f_l'.

    Inside they are cosh and sinh, I_l or i_l. Outside the rate is negative, and they are
    K_l(|z|), or k_l(|z|) with k_0(z) = exp(-z)/z.
    """

    dimension: int
    inside: bool
    level: int
    rate: Number


class Numbers(ABC):
    @abstractmethod
    def rational(self, value: int | fmpq) -> Number: ...

    @abstractmethod
    def sqrt(self, value: Number) -> Number: ...

    @abstractmethod
    def exp(self, value: Number) -> Number: ...

    def pi(self) -> Number:
        return arb.pi()

    def fraction(self, value: Fraction) -> Number:
        return self.rational(fmpq(value.numerator, value.denominator))

    def named(self, label: str, value: Number) -> Number:
        """Formulas and generated code give intermediate constants a name here."""
        return value

    def tidy(self, values: list[Number]) -> list[Number]:
        return values

    def dot(self, first: Sequence[Number], second: Sequence[Number]) -> Number:
        """The shorter list counts as padded with zeros."""
        return sum((a * b for a, b in zip(first, second, strict=False)), self.rational(0))

    def powers(self, base: Number, count: int) -> list[Number]:
        """base^k / k!"""
        found = [self.rational(1)]
        for k in range(1, count):
            found.append(found[-1] * (base * self.rational(fmpq(1, k))))
        return found

    def wave_values(self, wave: Wave, point: Point) -> Callable[[int], Number]:
        """l -> f_l(rate r), up to a factor that depends on neither l nor r."""
        raise NotImplementedError

    def wave_series(self, wave: Wave, ell: int, count: int, point: Point) -> list[Number]:
        """The Taylor coefficients of f_l(rate r) in the rate."""
        key = ("wave", wave.level)
        if key not in point.memo:
            point.memo[key] = self.wave_values(wave, point), {}
        values, known = point.memo[key]

        def derivative(index: int, k: int) -> Number:
            if k == 0 or wave.dimension == 1:
                return values((index + k) % 2 if k else index)
            if (index, k) not in known:
                steps = ladder(index, wave.dimension)
                known[index, k] = sum(derivative(i, k - 1) * self.rational(w) for i, w in steps)
            return known[index, k]

        if len(point.memo.get("r^k", ())) < count:
            point.memo["r^k"] = self.powers(point.r, count)
        return [point.memo["r^k"][k] * derivative(ell, k) for k in range(count)]


class Balls(Numbers):
    """Arb at the working precision. Waves carry the factor exp(-rate R), so stay near 1."""

    def rational(self, value: int | fmpq) -> arb:
        return arb(value)

    def sqrt(self, value: Number) -> Number:
        return value.sqrt()

    def exp(self, value: Number) -> Number:
        return value.exp()

    def wave_values(self, wave: Wave, point: Point) -> Callable[[int], Number]:
        waves = partial(bessel.scaled_waves, wave.dimension, wave.inside, wave.rate * point.r)
        decay, found = (wave.rate * point.offset).exp(), list[Number]()

        def value(index: int) -> Number:
            if index >= len(found):
                top = point.top if index <= point.top else 2 * index
                found.extend(own * decay for own in waves(top)[len(found) :])
            return found[index]

        return value
