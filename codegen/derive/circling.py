"""The complex families of a particle that circles, and the real functions that they stand for.

The problem. Circling turns each mode's cosine into its sine and back. With the coefficients a and b
of the two, and the precession p, the relaxation adds rate a + p b to one equation and rate b - p a
to the other. So they no longer have an equation each, as the recurrence needs.

The method. The sum z = a + i b does have one, with the complex relaxation rate - i p. Swimming
treats cosines and sines alike, so z is driven just as a straight particle's mode is. The exception
is a mode with l = 0, which has no sine and is driven by Re z = (z + conj z) / 2. That brings in the
conjugate of every family, whose spin is negative.

Why it ends here. Everything after the recurrence wants real numbers. So a family and its conjugate
are traded for the real and the imaginary parts of the family's functions, with real weights.
"""

from typing import Literal

from flint import fmpq

from ...physics.quantities import Operator
from .families import Coefficient, Decaying, Family, Weights, accumulate
from .numbers import Number, Numbers, Point
from .wave_families import Exponential

PartName = Literal["real", "imaginary"]


class Conjugate(Decaying):
    """The complex conjugates of the functions of the family `whole`."""

    def __init__(self, whole: Decaying) -> None:
        conjugate = whole.numbers.conjugate
        super().__init__(
            whole.numbers,
            whole.geometry,
            whole.region,
            whole.level,
            rate=conjugate(whole.rate),
            separation=conjugate(whole.separation),
            other_rate=conjugate(whole.other_rate),
            spin=-whole.spin,
        )
        self.whole = whole
        self.wall = whole.wall

    def basis(self, operator: Operator, ell: int, count: int, point: Point) -> list[Number]:
        values = self.whole.basis(operator, ell, count, point)
        return [self.numbers.conjugate(value) for value in values]


class WavePart(Family):
    """The real or the imaginary parts of the functions of the family `whole`."""

    formula = "the real or the imaginary part of a wave with a complex rate"

    def __init__(self, whole: Decaying, part: PartName) -> None:
        super().__init__(whole.numbers, whole.geometry, whole.region, whole.level)
        self.whole = whole
        self.part = part
        self.spin = whole.spin
        self.wall = whole.wall
        self._part_of = self.numbers.real if part == "real" else self.numbers.imaginary

    def basis(self, operator: Operator, ell: int, count: int, point: Point) -> list[Number]:
        return [self._part_of(value) for value in self.whole.basis(operator, ell, count, point)]

    def primitive(self, weights: Weights, point: Point) -> Number:
        return self._part_of(self.whole.primitive(weights, point))

    def antiderivative(self, weights: Weights, point: Point) -> Number:
        return self._part_of(self.whole.antiderivative(weights, point))


class Oscillating(WavePart):
    """A damped cosine or sine, times powers. It needs only real arithmetic, as a kernel does."""

    formula = "(r - R)^k exp(Re rate_j (r - R)) / k!, times the cos or sin of Im rate_j (r - R)"
    whole: Exponential

    def basis(self, operator: Operator, ell: int, count: int, point: Point) -> list[Number]:
        numbers = self.numbers
        whole = self.whole
        if point.on_boundary or point.on_floor:
            return super().basis(operator, ell, count, point)
        offset = whole.offset(point)
        envelope = numbers.exp(numbers.real(whole.rate) * offset)
        cosine, sine = numbers.cos_sin(numbers.imaginary(whole.rate) * offset)
        wave = envelope * (cosine if self.part == "real" else sine)
        powers = whole.powers(count, point)
        values = [power * wave for power in powers]
        if operator == "value":
            return values
        # The flux of Phi_k is other_rate Phi_k - Phi_(k-1). This is the same part of i Phi_0:
        turned = envelope * (-sine if self.part == "real" else cosine)
        leading = wave * numbers.real(whole.other_rate)
        leading = leading + turned * numbers.imaginary(whole.other_rate)
        preceding = [numbers.rational(0), *values]
        return [power * leading - before for power, before in zip(powers, preceding, strict=False)]


class Conjugates:
    """The conjugates and the parts of one space's complex families. Each is made once."""

    def __init__(self, numbers: Numbers) -> None:
        self._numbers = numbers
        self._conjugates: dict[Family, Conjugate] = {}
        self._parts: dict[tuple[Family, PartName], WavePart] = {}

    def mean_with_conjugate(self, coefficient: Coefficient) -> Coefficient:
        """The real part, still written in complex families so that the recurrence can go on."""
        numbers = self._numbers
        half = numbers.rational(fmpq(1, 2))
        halves: Coefficient = {}
        mean: Coefficient = {}
        for family, weights in coefficient.items():
            if not family.spin:
                mean[family] = [numbers.real(weight) for weight in weights]
            else:
                accumulate(halves, self._with_positive_spin(family, weights), half)
        for family, weights in halves.items():
            mean[family] = weights
            mean[self._conjugate(family)] = [numbers.conjugate(weight) for weight in weights]
        return mean

    def part(self, part: PartName, coefficient: Coefficient) -> Coefficient:
        """The real or the imaginary part, in real families with real weights."""
        numbers = self._numbers
        if part == "imaginary":  # Im z = Re(-i z)
            turned: Coefficient = {}
            accumulate(turned, coefficient, numbers.complex(fmpq(0), fmpq(-1)))
            coefficient = turned
        folded: Coefficient = {}
        for family, weights in coefficient.items():
            accumulate(folded, self._with_positive_spin(family, weights))
        real: Coefficient = {}
        for family, weights in folded.items():
            real_weights = [numbers.real(weight) for weight in weights]
            if family.spin:
                real[self._part(family, "real")] = real_weights
                real[self._part(family, "imaginary")] = [-numbers.imaginary(w) for w in weights]
            else:
                real[family] = real_weights
        return real

    def _with_positive_spin(self, family: Family, weights: Weights) -> Coefficient:
        """A function with the same real part, whose family is not a conjugate."""
        if isinstance(family, Conjugate):
            return {family.whole: [self._numbers.conjugate(weight) for weight in weights]}
        return {family: weights}

    def _conjugate(self, family: Family) -> Conjugate:
        if family not in self._conjugates:
            assert isinstance(family, Decaying)
            self._conjugates[family] = Conjugate(family)
        return self._conjugates[family]

    def _part(self, family: Family, part: PartName) -> WavePart:
        if (family, part) not in self._parts:
            assert isinstance(family, Decaying)
            kind = Oscillating if isinstance(family, Exponential) else WavePart
            self._parts[family, part] = kind(family, part)
        return self._parts[family, part]
