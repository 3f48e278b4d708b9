"""A constant of the series, written as one would by hand.

With its definitions put in, a constant is a deeply nested fraction, most of which cancels. SymPy's
`simplify` is too slow for that. Here each root, function and symbol in it counts as a variable.
The constant is then a quotient of two polynomials, which FLINT brings to lowest terms and factors.
Of the forms that result, the one with the fewest operations is taken.
"""

import math
from typing import Any, NamedTuple

import sympy
from flint import fmpq, fmpq_mpoly_ctx

Expr = Any  # SymPy ships no types
_Polynomial = Any  # FLINT's, in several variables over the rationals

_HOPELESS = 3000  # operations or terms, past which no rewriting makes a formula readable


def shortened(value: Expr) -> Expr:
    """The value with tanh for a sinh over a cosh, and as one fraction where that is shorter."""
    if not value.free_symbols or sympy.count_ops(value) > _HOPELESS:
        return value
    with_tanh = value.replace(sympy.sinh, lambda z: sympy.tanh(z) * sympy.cosh(z))
    return min([*_as_single_fractions(with_tanh), value, with_tanh], key=sympy.count_ops)


def _as_single_fractions(value: Expr) -> list[Expr]:
    """The value in lowest terms: as it comes, and with each root out of the denominator."""
    ring = _Ring(value)
    quotients = [ring.reduced(ring.quotient(value))]
    for root in ring.roots:
        if root.free_symbols:
            quotients.append(ring.rationalised(quotients[-1], root))
    return [
        ring.factored(numerator) / ring.factored(denominator)
        for numerator, denominator in quotients
        if len(numerator) < _HOPELESS
    ]


class _Quotient(NamedTuple):
    numerator: _Polynomial
    denominator: _Polynomial


def _lowest_terms(numerator: _Polynomial, denominator: _Polynomial) -> _Quotient:
    common = numerator.gcd(denominator)
    return _Quotient(numerator / common, denominator / common)


class _Ring:
    """The polynomials whose variables are the square roots, functions and symbols of one value."""

    def __init__(self, value: Expr) -> None:
        fractional = [power for power in value.atoms(sympy.Pow) if not power.exp.is_Integer]
        self._radicands = sorted({power.base for power in fractional}, key=str)
        self.roots = [sympy.sqrt(radicand) for radicand in self._radicands]
        # The roots come first, so that a remainder in this ordering removes their squares.
        others = value.atoms(sympy.Function, sympy.Symbol, sympy.NumberSymbol)  # such as pi
        self._atoms = [*self.roots, *sorted(others, key=str)]
        self._context = fmpq_mpoly_ctx.get(("t", len(self._atoms)), "lex")
        self._variables = dict(zip(self._atoms, self._context.gens(), strict=True))

    def quotient(self, value: Expr) -> _Quotient:
        """An expression in the ring's atoms, as a quotient of polynomials."""
        one = self._context.constant(1)
        if value in self._variables:
            return _Quotient(self._variables[value], one)
        if value.is_Rational:
            return _Quotient(self._context.constant(fmpq(value.p, value.q)), one)
        if value.is_Pow:
            return self._power(value)
        # It is a product or a sum.
        total = self.quotient(value.args[0])
        for argument in value.args[1:]:
            part = self.quotient(argument)
            if value.is_Mul:
                numerator = total.numerator * part.numerator
            else:
                numerator = total.numerator * part.denominator + part.numerator * total.denominator
            total = _lowest_terms(numerator, total.denominator * part.denominator)
        return total

    def _power(self, value: Expr) -> _Quotient:
        if value.exp.is_Integer:
            base = self.quotient(value.base)
            exponent = int(value.exp)
        else:
            base = self.quotient(sympy.sqrt(value.base))
            exponent = int(2 * value.exp)
        if exponent > 0:
            return _Quotient(base.numerator**exponent, base.denominator**exponent)
        return _Quotient(base.denominator**-exponent, base.numerator**-exponent)

    def reduced(self, quotient: _Quotient) -> _Quotient:
        """The quotient in lowest terms, once each root's square is replaced by its radicand."""
        numerator, denominator = quotient
        for root, radicand in zip(self.roots, self._radicands, strict=True):
            relation = self._variables[root] ** 2 - self.quotient(radicand).numerator
            numerator = numerator % relation
            denominator = denominator % relation
        return _lowest_terms(numerator, denominator)

    def rationalised(self, quotient: _Quotient, root: Expr) -> _Quotient:
        """Take that root out of the denominator, by 1/(a + root) = (a - root)/(a^2 - root^2)."""
        flipped = [
            -variable if atom == root else variable for atom, variable in self._variables.items()
        ]
        conjugate = quotient.denominator.compose(*flipped)
        widened = _Quotient(quotient.numerator * conjugate, quotient.denominator * conjugate)
        return self.reduced(widened)

    def factored(self, polynomial: _Polynomial) -> Expr:
        """A polynomial as an expression: a rational, times powers of irreducible sums."""
        content, factors = polynomial.factor()
        powers = [self._sum_of_terms(factor) ** power for factor, power in factors]
        return sympy.Mul(sympy.Rational(int(content.p), int(content.q)), *powers)

    def _sum_of_terms(self, polynomial: _Polynomial) -> Expr:
        """A polynomial with integer weights, as an expression."""
        terms = []
        for exponents, weight in polynomial.terms():
            pairs = zip(self._atoms, exponents, strict=True)
            monomial = math.prod(sympy.Pow(atom, int(exponent)) for atom, exponent in pairs)
            terms.append(int(weight) * monomial)
        return sympy.Add(*terms)
