"""The number system in which an axis's formulas are derived, and the way from it to SymPy.

SymPy is slow, so a flat wall is derived in exact surds, which become expressions only at the end.
A geometry with a size is derived in `Symbolic` numbers, whose amplitudes have names. With chirality
or gravity, `Algebraic` numbers take the place of both.

A formula is either given with those names, or *inlined*: with their definitions put in.
"""

from abc import ABC, abstractmethod

import sympy

from ...physics.geometries import Geometry
from .algebraic import Algebraic, WaveKind
from .numbers import Number, Numbers
from .shortening import Expr, shortened
from .surds import Exact, Surd
from .symbolic import Symbolic
from .terms import Term
from .wording import RealForm, WrittenOut, function_of, parts_of

# The exact coefficients of a wall fit in memory for much longer than formulas in a size do.
MAX_EXACT_ORDER = 40
MAX_SYMBOLIC_ORDER = 12
# A particle that circles has a rate for each mode, and not only for each level.
MAX_CHIRAL_WALL_ORDER = 20
MAX_CHIRAL_ORDER = 8  # with a radius or a half-width
MAX_WRITTEN_OUT_ORDER = 6  # with chirality or gravity, where each order is five times as long

_MOST_PRIMES = 8  # under the roots of a wall's surds: each doubles the terms that one may have


class Writer(ABC):
    """A number system, and how its numbers become formulas.

    `limit` is the last order that has formulas, and `inline_limit` the last that can be written
    without names.
    """

    numbers: Numbers
    limit: int
    inline_limit: int

    def __init__(self, geometry: Geometry) -> None:
        self.geometry = geometry

    @abstractmethod
    def size(self, symbol: str) -> Number:
        """A size that has no value."""

    @abstractmethod
    def formula(self, value: Number, inline: bool) -> Expr:
        """A real number as an expression."""

    @abstractmethod
    def constants(self) -> dict[Expr, Expr]:
        """The definitions of the names that have been given so far."""

    def levels_to_derive(self, level: int) -> int:
        """The highest level to derive once that one is asked for. A higher one starts again."""
        return self.limit

    def scalar(self, value: Number, inline: bool) -> Expr:
        return self.formula(value, inline)

    def function(self, term: Term, variable: Expr, inline: bool) -> Expr:
        """A term's exponential or wave, in the variable of which the term has a power."""
        if term.kind == "power":
            return sympy.S.One
        return function_of(self._kind(term), self.formula(term.rate, inline) * variable)

    def product(self, polynomial: Expr, function: Expr) -> Expr:
        return polynomial * function

    def _kind(self, term: Term) -> WaveKind | str:
        if term.kind == "exponential":
            return "exp"
        return WaveKind(self.geometry.dimension, self.geometry.closed, term.angular)


def writer_for(geometry: Geometry) -> Writer:
    return _AlgebraicWriter(geometry) if geometry.is_driven else _SymbolicWriter(geometry)


class _SymbolicWriter(Writer):
    def __init__(self, geometry: Geometry) -> None:
        super().__init__(geometry)
        self.limit = self.inline_limit = MAX_SYMBOLIC_ORDER if geometry.sizes else MAX_EXACT_ORDER
        self._symbolic = Symbolic()
        self._has_names = bool(geometry.sizes) or not _has_short_surds(geometry)
        self.numbers = self._symbolic if self._has_names else Exact()
        self._inlined_constants: dict[Expr, Expr] = {}

    def size(self, symbol: str) -> Number:
        return sympy.Symbol(symbol)

    def formula(self, value: Number, inline: bool) -> Expr:
        formula = _expression(value)
        return self._inlined(formula) if inline and self._has_names else formula

    def scalar(self, value: Number, inline: bool) -> Expr:
        formula = _expression(value)
        return self._inlined(formula) if inline else formula

    def constants(self) -> dict[Expr, Expr]:
        return dict(self._symbolic.constants)

    def product(self, polynomial: Expr, function: Expr) -> Expr:
        product = polynomial * function
        # This writes a decay from the wall, as exp(-rate (r - R)).
        return sympy.powsimp(product, combine="exp") if self.geometry.sizes else product

    def _inlined(self, value: Expr) -> Expr:
        """The value with no named constant left in it, and then shortened."""
        definitions = self._symbolic.constants
        for name in value.free_symbols & definitions.keys():
            if name not in self._inlined_constants:
                self._inlined_constants[name] = self._inlined(definitions[name])
        return shortened(sympy.factor_terms(value.xreplace(self._inlined_constants)))


class _AlgebraicWriter(Writer):
    numbers: Algebraic
    inline_limit = MAX_WRITTEN_OUT_ORDER

    def __init__(self, geometry: Geometry) -> None:
        super().__init__(geometry)
        self.limit = MAX_SYMBOLIC_ORDER
        if geometry.circles and geometry.position:
            self.limit = MAX_CHIRAL_ORDER
        elif not geometry.sizes:
            self.limit = MAX_CHIRAL_WALL_ORDER
        self.numbers = Algebraic()
        self._with_names = RealForm(self.numbers, names=True)
        self._written_out = WrittenOut(self.numbers)

    def size(self, symbol: str) -> Number:
        return self.numbers.size(symbol)

    def formula(self, value: Number, inline: bool) -> Expr:
        if inline:
            return self._written_out.real(value)
        real, _ = self._with_names.parts(value)
        return real

    def constants(self) -> dict[Expr, Expr]:
        return self._with_names.constants()

    def levels_to_derive(self, level: int) -> int:
        return 2 * level  # all of a chiral particle's modes would cost many times as much

    def function(self, term: Term, variable: Expr, inline: bool) -> Expr:
        if not term.spin:
            return super().function(term, variable, inline)
        real = self.formula(self.numbers.real(term.rate), inline)
        imaginary = self.formula(self.numbers.imaginary(term.rate), inline)
        whole = self._written_out.complex(term.rate) if inline else real + sympy.I * imaginary
        argument = (real * variable, imaginary * variable)
        real_part, imaginary_part = parts_of(self._kind(term), argument, whole * variable)
        return real_part if term.part == "real" else imaginary_part


def _expression(value: Number) -> Expr:
    """A surd, an integer or an expression, as an expression."""
    if not isinstance(value, Surd):
        return sympy.S(value)
    roots = [
        sympy.Rational(int(weight.p), int(weight.q)) * sympy.sqrt(radicand)
        for radicand, weight in value.parts.items()
    ]
    return sympy.Add(*roots)


def _has_short_surds(geometry: Geometry) -> bool:
    """Whether the roots of the particle's rates involve so few primes that surds stay short."""
    primes = set()
    for level in range(1, MAX_EXACT_ORDER // 2 + 1):
        relaxation = geometry.propulsion.rate(level)
        for prime, _ in (relaxation.p * relaxation.q).factor_smooth(16):
            primes.add(prime)
    return len(primes) <= _MOST_PRIMES
