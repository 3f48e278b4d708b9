"""The number systems in which the recurrence runs: their interface, and Arb's balls.

The recurrence is written once, with the ordinary operators. Whatever else it needs, such as a
square root or a Bessel function, it asks of a `Numbers`. There are five:

    Balls                  numbers with proved radii, for any geometry and order
    surds.Exact            exact sums of square roots, for a flat wall
    symbolic.Symbolic      SymPy expressions, in which the sizes may be symbols
    algebraic.Algebraic    exact polynomials in names, for formulas with chirality or gravity
    lower.traced.Traced    a record of the operations, from which C is written
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, NamedTuple

from flint import acb, arb, fmpq

from ...physics.modes import ladder
from . import bessel

Number = Any  # a ball, a surd, a SymPy expression or a traced operation


class Wave(NamedTuple):
    """The radial waves f_l(rate r) of one level, for every angular index l.

    Inside they are cosh and sinh, or the Bessel functions I_l or i_l. Outside the rate is negative,
    and they are K_l(|z|), or k_l(|z|) with k_0(z) = exp(-z)/z. With these signs the derivative of
    f_l is always the same sum of f_(l+1) and f_(l-1), whose weights `ladder` gives.
    """

    dimension: int
    inside: bool
    level: int
    rate: Number
    spin: int = 0  # as in `Family`. If it is not zero, the rate is complex.


@dataclass
class Point:
    """A position r, whose `offset` from the boundary is r - R.

    Many coefficients are evaluated at one point, so it remembers the functions that they share.
    `top` is the highest angular index that is likely to be needed. Too low a guess only costs time.
    """

    r: Number
    offset: Number
    top: int
    on_boundary: bool = False  # the offset is exactly zero
    on_floor: bool = False  # it is exactly at -R, the lower wall of a slit with gravity
    r_powers: list[Number] = field(default_factory=list)  # r^k / k!
    offset_powers: list[Number] = field(default_factory=list)  # offset^k / k!
    height_powers: list[Number] = field(default_factory=list)  # (r + R)^k / k!
    # These two are by the wave's level and spin, and the second also by l.
    wave_derivatives: dict[tuple[int, int], "_WaveDerivatives"] = field(default_factory=dict)
    wave_series: dict[tuple[int, int, int], list[Number]] = field(default_factory=dict)


class Numbers(ABC):
    """What the recurrence needs of a kind of number, besides +, -, * and /.

    The methods that are not abstract serve Arb's balls. Only chirality needs complex numbers.
    """

    @abstractmethod
    def rational(self, value: int | fmpq) -> Number: ...

    @abstractmethod
    def sqrt(self, value: Number) -> Number: ...

    @abstractmethod
    def exp(self, value: Number) -> Number: ...

    def pi(self) -> Number:
        return arb.pi()

    def cos_sin(self, angle: Number) -> tuple[Number, Number]:
        sine, cosine = angle.sin_cos()
        return cosine, sine

    def is_negative(self, value: Number) -> bool:
        """Whether a real number is known to be below zero."""
        return isinstance(value, arb) and bool(value < 0)

    def complex(self, real: fmpq, imaginary: fmpq) -> Number:
        return acb(real, imaginary)

    def conjugate(self, value: Number) -> Number:
        return value.conjugate() if isinstance(value, acb) else value

    def real(self, value: Number) -> Number:
        return value.real if isinstance(value, acb) else value

    def imaginary(self, value: Number) -> Number:
        return value.imag if isinstance(value, acb) else self.rational(0)

    def fraction(self, value: Fraction) -> Number:
        return self.rational(fmpq(value.numerator, value.denominator))

    def named(self, label: str, value: Number) -> Number:
        """The value of an intermediate constant. Formulas and generated code call it `label`."""
        return value

    def named_rate(self, label: str, value: Number) -> Number:
        """As `named`, for a constant that depends only on a mode's relaxation and on the force."""
        return self.named(label, value)

    def tidy(self, value: Number) -> Number:
        """The same value in a normal form. Formulas would otherwise nest deeper at each order."""
        return value

    def dot(self, first: Sequence[Number], second: Sequence[Number]) -> Number:
        """The sum of the products of two lists. The shorter one counts as padded with zeros."""
        return sum((a * b for a, b in zip(first, second, strict=False)), self.rational(0))

    def powers(self, base: Number, count: int) -> list[Number]:
        """base^k / k!, for k from 0 to count - 1."""
        powers = [self.rational(1)]
        for k in range(1, count):
            powers.append(powers[-1] * (base * self.rational(fmpq(1, k))))
        return powers

    def wave_values(self, wave: Wave, point: Point) -> Callable[[int], Number]:
        """The function that takes l to f_l(rate r), up to a factor that is free of l and r."""
        raise NotImplementedError

    def wave_series(self, wave: Wave, ell: int, count: int, point: Point) -> list[Number]:
        """The first `count` Taylor coefficients of f_l(rate r) in the rate.

        The k-th is r^k / k! times the k-th derivative of f_l.
        """
        key = (wave.level, wave.spin)
        if key not in point.wave_derivatives:
            values = self.wave_values(wave, point)
            point.wave_derivatives[key] = _WaveDerivatives(self, wave.dimension, values)
        if len(point.r_powers) < count:
            point.r_powers = self.powers(point.r, count)
        derivatives = point.wave_derivatives[key]
        return [point.r_powers[k] * derivatives.of(ell, k) for k in range(count)]


class _WaveDerivatives:
    """The derivatives of the waves f_l at one argument, from their values there."""

    def __init__(self, numbers: Numbers, dimension: int, values: Callable[[int], Number]) -> None:
        self._numbers = numbers
        self._dimension = dimension
        self._values = values
        self._derivatives: dict[tuple[int, int], Number] = {}

    def of(self, ell: int, k: int) -> Number:
        """The k-th derivative of f_l."""
        if k == 0:
            return self._values(ell)
        if self._dimension == 1:
            return self._values((ell + k) % 2)  # cosh and sinh take turns
        if (ell, k) not in self._derivatives:
            self._derivatives[ell, k] = sum(
                self.of(neighbour, k - 1) * self._numbers.rational(weight)
                for neighbour, weight in ladder(ell, self._dimension)
            )
        return self._derivatives[ell, k]


class Balls(Numbers):
    """Arb's balls, at the working precision.

    Their waves carry the factor exp(-rate R), so that they are near 1 at the boundary, however
    large R is.
    """

    def rational(self, value: int | fmpq) -> arb:
        return arb(value)

    def sqrt(self, value: Number) -> Number:
        return value.sqrt()

    def exp(self, value: Number) -> Number:
        return value.exp()

    def wave_values(self, wave: Wave, point: Point) -> Callable[[int], Number]:
        z = wave.rate * point.r
        decay = (wave.rate * point.offset).exp()
        values: list[Number] = []

        def value(ell: int) -> Number:
            if ell >= len(values):
                # One recurrence gives every index up to `top`, so ask for more than is needed now.
                top = point.top if ell <= point.top else 2 * ell
                scaled = bessel.scaled_waves(wave.dimension, wave.inside, z, top)
                values.extend([each * decay for each in scaled[len(values) :]])
            return values[ell]

        return value
