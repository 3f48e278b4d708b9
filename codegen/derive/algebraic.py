"""The number system of the formulas with chirality or gravity: polynomials in named constants.

The problem. These series have many more rates than the others, and with chirality the rates are
complex. Their roots are too many for surds, and SymPy would take minutes to expand the weights.

The method. Every root, size, wave and amplitude is a variable of exact polynomials, and so is i.
A complex variable has a twin for its conjugate. The square of a root is put in wherever it is a
constant, so a weight stays a short sum. Nothing here is a formula yet: `wording` makes those.
"""

from collections.abc import Callable
from typing import Literal, NamedTuple

from flint import fmpq

from .numbers import Number, Numbers, Point, Wave
from .polynomials import Polynomial, Ring, Substitution

_HALF = fmpq(1, 2)


class WaveKind(NamedTuple):
    """Which f_l a variable is, as `Wave` defines them."""

    dimension: int
    inside: bool
    ell: int


class Meaning(NamedTuple):
    """What a variable stands for: a function of its `argument`, or for a name that itself."""

    kind: Literal["i", "size", "root", "exp", "name", "conjugate"] | WaveKind
    argument: Polynomial | None = None
    label: str = ""


class Algebraic(Numbers):
    """The numbers.

    `meanings` and `twins` have an entry for each variable of the `ring`. A twin is a variable's
    complex conjugate, so a real variable is its own.
    """

    def __init__(self) -> None:
        self.ring = Ring()
        self.meanings: dict[int, Meaning] = {}
        self.twins: dict[int, int] = {}
        self._by_meaning: dict[Meaning, int] = {}
        self._by_label: dict[str, int] = {}
        self._named_rates: set[int] = set()
        self._conjugated = Substitution(self.ring, self._conjugate_power)
        self.i = self._new_variable(Meaning("i"), square=self.rational(-1))

    def rational(self, value: int | fmpq) -> Polynomial:
        return self.ring.constant(value)

    def size(self, symbol: str) -> Polynomial:
        """A size that has no value."""
        return self.ring.variable(self._new_variable(Meaning("size", label=symbol)))

    def is_plain(self, variable: int) -> bool:
        """Whether it is i, a size or a rate, as opposed to a wave or an amplitude."""
        meaning = self.meanings[min(variable, self.twins[variable])]
        return meaning.kind in ("i", "size", "root") or variable in self._named_rates

    def is_negative(self, value: Number) -> bool:
        return not value.variables() and any(weight < 0 for weight in value.weights.values())

    def complex(self, real: fmpq, imaginary: fmpq) -> Polynomial:
        return self.ring.variable(self.i) * imaginary + real

    def conjugate(self, value: Number) -> Polynomial:
        return self._conjugated(value)

    def real(self, value: Polynomial) -> Polynomial:
        return (self.conjugate(value) + value) * _HALF

    def imaginary(self, value: Polynomial) -> Polynomial:
        return (self.conjugate(value) - value) * self.complex(fmpq(0), _HALF)

    def sqrt(self, value: Number) -> Polynomial:
        return self._function(Meaning("root", value), squares_to_argument=self._is_constant(value))

    def exp(self, value: Number) -> Polynomial:
        return self._function(Meaning("exp", value)) if value else self.rational(1)

    def wave_values(self, wave: Wave, point: Point) -> Callable[[int], Number]:
        z = wave.rate * point.r

        def value(ell: int) -> Polynomial:
            if not z:
                return self.rational(0 if ell else 1)
            return self._function(Meaning(WaveKind(wave.dimension, wave.inside, ell), z))

        return value

    def named(self, label: str, value: Polynomial) -> Polynomial:
        is_single = len(value.weights) <= 1 and len(value.variables()) <= 1
        if is_single and self.conjugate(value) == value:  # it is as short as a name
            return value
        if label not in self._by_label:
            meaning = Meaning("name", self._with_named_numerator(label, value), label)
            self._by_label[label] = self._new_function(meaning)
        return self.ring.variable(self._by_label[label])

    def named_rate(self, label: str, value: Number) -> Number:
        """A name for a rate.

        One that is made of a constant's root keeps that form, in which its square can be reduced.
        """
        variables = value.variables()
        if len(variables) == 1 and value == self.ring.variable(*variables):
            (root,) = variables
            if not self.meanings[root].label:
                self.meanings[root] = self.meanings[root]._replace(label=label)
            return value
        if all(self.ring.squares[variable] for variable in variables):
            return value
        name = self.named(label, value)
        (variable,) = name.variables()
        self._named_rates |= {variable, self.twins[variable]}
        return name

    def _with_named_numerator(self, label: str, value: Polynomial) -> Polynomial:
        """A complex quotient, with a name for its numerator.

        Each part of the quotient holds both parts of the numerator, which would otherwise be
        written out twice.
        """
        monomials = [set(monomial) for monomial, _ in value.terms()]
        divisors = [
            (variable, power)
            for variable, power in set.intersection(*monomials)
            if power < 0 and self.twins[variable] != variable
        ]
        if not divisors or len(monomials) == 1:
            return value
        factor = self.ring.monomial(divisors)
        return self.named(f"N{label}", value / factor) * factor

    def _is_constant(self, value: Polynomial) -> bool:
        return value.variables() <= {self.i}

    def _function(self, meaning: Meaning, squares_to_argument: bool = False) -> Polynomial:
        if meaning not in self._by_meaning:
            square = meaning.argument if squares_to_argument else None
            self._by_meaning[meaning] = self._new_function(meaning, square)
        return self.ring.variable(self._by_meaning[meaning])

    def _new_function(self, meaning: Meaning, square: Polynomial | None = None) -> int:
        """A variable, and its twin too if its argument is complex."""
        variable = self._new_variable(meaning, square)
        if self.conjugate(meaning.argument) != meaning.argument:
            twin = self._new_variable(Meaning("conjugate"), square and self.conjugate(square))
            self.twins[variable] = twin
            self.twins[twin] = variable
        return variable

    def _new_variable(self, meaning: Meaning, square: Polynomial | None = None) -> int:
        variable = self.ring.new_variable(square)
        self.meanings[variable] = meaning
        self.twins[variable] = variable
        return variable

    def _conjugate_power(self, variable: int, power: int) -> Polynomial:
        twin = self.ring.monomial([(self.twins[variable], power)])
        return -twin if variable == self.i else twin
