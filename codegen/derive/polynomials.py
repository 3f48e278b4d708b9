"""Exact polynomials in as many variables as a series has constants.

A variable may have a known square, as i and the root of a rational do. It then appears only to the
first power, so a sum in such variables has one form. Any other may have a negative power too.

A weight of a series has few terms, and the same few monomials meet again and again. So each
monomial is known by a number, and the product of two is worked out only once.
"""

from collections.abc import Callable, Iterable
from typing import TypeAlias

from flint import fmpq

Monomial = tuple[tuple[int, int], ...]  # pairs of a variable and its power, by rising variable
_Operand: TypeAlias = "Polynomial | int | fmpq"
_ONE = 0  # the number of the monomial that has no variable


class Ring:
    """The variables, which are numbered from 0, and the monomials that have been met."""

    def __init__(self) -> None:
        self.squares: list[Polynomial | None] = []  # by variable
        self.monomials: list[Monomial] = [()]
        self._numbers: dict[Monomial, int] = {(): _ONE}
        self._products: dict[tuple[int, int], dict[int, fmpq]] = {}

    def new_variable(self, square: "Polynomial | None" = None) -> int:
        self.squares.append(square)
        return len(self.squares) - 1

    def constant(self, value: int | fmpq) -> "Polynomial":
        return Polynomial(self, {_ONE: fmpq(value)} if value else {})

    def monomial(self, powers: Iterable[tuple[int, int]]) -> "Polynomial":
        """The product of these powers of distinct variables, none of which can be reduced."""
        monomial = tuple(sorted(pair for pair in powers if pair[1]))
        if monomial not in self._numbers:
            self._numbers[monomial] = len(self.monomials)
            self.monomials.append(monomial)
        return Polynomial(self, {self._numbers[monomial]: fmpq(1)})

    def variable(self, index: int) -> "Polynomial":
        return self.monomial([(index, 1)])

    def product(self, first: int, second: int) -> dict[int, fmpq]:
        """The weights of the product of two monomials."""
        if (first, second) not in self._products:
            powers = dict(self.monomials[first])
            for variable, power in self.monomials[second]:
                powers[variable] = powers.get(variable, 0) + power
            squares = []
            for variable, power in powers.items():
                square = self.squares[variable]
                if square is not None and power == 2:
                    squares.append(square)
                    powers[variable] = 0
            product = self.monomial(powers.items())
            for square in squares:
                product = product * square
            self._products[first, second] = product.weights
        return self._products[first, second]


class Polynomial:
    """A sum of monomials. `weights` maps the number of each to a rational that is not zero."""

    __slots__ = ("ring", "weights")

    def __init__(self, ring: Ring, weights: dict[int, fmpq]) -> None:
        self.ring = ring
        self.weights = weights

    def terms(self) -> list[tuple[Monomial, fmpq]]:
        return [(self.ring.monomials[number], weight) for number, weight in self.weights.items()]

    def variables(self) -> set[int]:
        return {variable for monomial, _ in self.terms() for variable, _ in monomial}

    def mapped(self, image: Callable[[int], "Polynomial"]) -> "Polynomial":
        """The sum with each monomial replaced by the `image` of its number."""
        total: dict[int, fmpq] = {}
        for number, weight in self.weights.items():
            _add_to(total, image(number).weights, weight)
        return Polynomial(self.ring, total)

    def _polynomial(self, other: _Operand) -> "Polynomial":
        return other if isinstance(other, Polynomial) else self.ring.constant(other)

    def __add__(self, other: _Operand) -> "Polynomial":
        total = dict(self.weights)
        _add_to(total, self._polynomial(other).weights)
        return Polynomial(self.ring, total)

    def __mul__(self, other: _Operand) -> "Polynomial":
        total: dict[int, fmpq] = {}
        product = self.ring.product
        for second, second_weight in self._polynomial(other).weights.items():
            if second == _ONE:
                _add_to(total, self.weights, second_weight)
                continue
            for first, first_weight in self.weights.items():
                _add_to(total, product(first, second), first_weight * second_weight)
        return Polynomial(self.ring, total)

    def __neg__(self) -> "Polynomial":
        return self * -1

    def __sub__(self, other: _Operand) -> "Polynomial":
        return self + -other

    def __truediv__(self, other: _Operand) -> "Polynomial":
        return self * self._polynomial(other).inverse()

    def __pow__(self, power: int) -> "Polynomial":
        base = self if power > 0 else self.inverse()
        result = self.ring.constant(1)
        for _ in range(abs(power)):
            result = result * base
        return result

    def inverse(self) -> "Polynomial":
        """One over the polynomial.

        Each root is taken out of the denominator by (a + root)(a - root) = a^2 - root^2, and one
        term must then remain.
        """
        numerator = self.ring.constant(1)
        denominator = self
        # A root's square holds only earlier variables, so none comes back.
        while roots := [root for root in denominator.variables() if self.ring.squares[root]]:
            flipped = denominator.with_opposite(max(roots))
            numerator = numerator * flipped
            denominator = denominator * flipped
        if len(denominator.weights) != 1:
            raise ArithmeticError("a divisor with several terms needs a name")
        ((monomial, weight),) = denominator.terms()
        reciprocal = self.ring.monomial((variable, -power) for variable, power in monomial)
        return numerator * reciprocal * (1 / weight)

    def with_opposite(self, root: int) -> "Polynomial":
        """The same, with the other sign of a variable that has a known square."""
        weights = {
            number: -weight if (root, 1) in self.ring.monomials[number] else weight
            for number, weight in self.weights.items()
        }
        return Polynomial(self.ring, weights)

    __radd__ = __add__
    __rmul__ = __mul__

    def __bool__(self) -> bool:
        return bool(self.weights)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Polynomial) and self.weights == other.weights

    def __hash__(self) -> int:
        return hash(frozenset(self.weights.items()))


class Substitution:
    """Replaces each variable by its `image`, and remembers what that makes of each monomial."""

    def __init__(self, ring: Ring, image: Callable[[int, int], Polynomial]) -> None:
        """`image` takes a variable and a power, and gives what replaces that power of it."""
        self._ring = ring
        self._image = image
        self._monomials: dict[int, Polynomial] = {}

    def __call__(self, value: Polynomial) -> Polynomial:
        return value.mapped(self._of_monomial)

    def _of_monomial(self, number: int) -> Polynomial:
        if number not in self._monomials:
            product = self._ring.constant(1)
            for variable, power in self._ring.monomials[number]:
                product = product * self._image(variable, power)
            self._monomials[number] = product
        return self._monomials[number]


def _add_to(total: dict[int, fmpq], weights: dict[int, fmpq], factor: fmpq | None = None) -> None:
    for number, weight in weights.items():
        if factor is not None:
            weight = weight * factor
        if number in total:
            weight = weight + total[number]
        if weight:
            total[number] = weight
        else:
            del total[number]
