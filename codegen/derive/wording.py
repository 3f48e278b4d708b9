"""Real SymPy formulas for the numbers of `Algebraic`, with named constants or without.

With names, each complex constant is a pair of real ones, such as A_2_1_1_re and A_2_1_1_im.

Without names, the definitions are put in. At one wall that leaves only roots, and the result is a
sum of real radicals. Elsewhere it leaves quotients of waves, whose real and imaginary parts would
be far longer than the complex quotient. So there a weight is the real part of that quotient.
"""

from collections import defaultdict
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import sympy

from .algebraic import Algebraic, Meaning, WaveKind
from .polynomials import Monomial, Polynomial, Substitution
from .quick_functions import besselk, re
from .shortening import Expr, shortened
from .symbolic import wave_formula

Parts = tuple[Expr, Expr]  # real and imaginary
_REAL, _IMAGINARY, _SQUARED_MODULUS = range(3)


def parts_of(kind: WaveKind | str, argument: Parts, whole: Expr = None) -> Parts:
    """The real and the imaginary part of an exponential, a root or a wave of the argument.

    `whole` may be a shorter form of the argument.
    """
    real, imaginary = argument
    if kind == "exp":
        return sympy.exp(real) * sympy.cos(imaginary), sympy.exp(real) * sympy.sin(imaginary)
    if kind == "root":  # The real part of a radicand is positive, so nothing here cancels.
        modulus = sympy.sqrt(sympy.expand(real**2 + imaginary**2))
        real_root = sympy.sqrt((modulus + real) / 2)
        return real_root, imaginary / (2 * real_root)
    assert isinstance(kind, WaveKind)
    if kind.dimension > 1:
        wave = function_of(kind, real + sympy.I * imaginary if whole is None else whole)
        return sympy.re(wave, evaluate=False), sympy.im(wave, evaluate=False)
    itself = wave_formula(1, True, kind.ell, real)
    its_derivative = wave_formula(1, True, 1 - kind.ell, real)
    return itself * sympy.cos(imaginary), its_derivative * sympy.sin(imaginary)


def function_of(kind: WaveKind | str, argument: Expr) -> Expr:
    """An exponential, a root or a wave of the argument."""
    if isinstance(kind, WaveKind):
        wave = wave_formula(*kind, argument)
        is_slow = isinstance(wave, sympy.besselk) and argument.has(sympy.I)
        return besselk(*wave.args) if is_slow else wave
    return sympy.exp(argument) if kind == "exp" else sympy.sqrt(argument)


def _formula(
    value: Polynomial, formula_of: Callable[[int], Expr], is_plain: Callable[[int], bool]
) -> Expr:
    """The sum, with a polynomial in the plain variables before each product of the others."""
    factors: dict[Monomial, list[Expr]] = defaultdict(list)
    for monomial, weight in value.terms():
        plain = [
            formula_of(variable) ** power for variable, power in monomial if is_plain(variable)
        ]
        others = tuple(pair for pair in monomial if not is_plain(pair[0]))
        factors[others].append(sympy.Mul(sympy.Rational(int(weight.p), int(weight.q)), *plain))
    products = [
        sympy.Mul(sympy.Add(*terms), *(formula_of(variable) ** power for variable, power in others))
        for others, terms in factors.items()
    ]
    return sympy.Add(*products)


class _Piece(NamedTuple):
    """A real variable that stands for a part of a complex one, or for its squared modulus."""

    whole: int
    part: int  # _REAL, _IMAGINARY or _SQUARED_MODULUS


class RealForm:
    """Writes values in the real and imaginary parts of their variables.

    With `names`, a constant that has a label appears by it. Otherwise only roots may occur.
    """

    def __init__(self, numbers: Algebraic, names: bool) -> None:
        self._numbers = numbers
        self._names = names
        self._pieces: dict[int, _Piece] = {}
        self._variables: dict[_Piece, int] = {}
        self._split = Substitution(numbers.ring, self._split_power)
        self._formula_of = cache(self._variable_formula)
        self._definitions = cache(self._definition)

    def parts(self, value: Polynomial) -> Parts:
        split = self._split(value)
        i = self._numbers.ring.variable(self._numbers.i)
        real = (split + split.with_opposite(self._numbers.i)) / 2
        imaginary = (split - real) / i
        return self._real_formula(real), self._real_formula(imaginary)

    def constants(self) -> dict[Expr, Expr]:
        """The definition of each name, by the sizes and the names before it."""
        constants: dict[Expr, Expr] = {}
        for variable in self._numbers.meanings:
            if names := self._names_of(variable):
                constants.update(zip(names, self._definitions(variable), strict=False))
        return constants

    def _real_formula(self, value: Polynomial) -> Expr:
        def is_plain(variable: int) -> bool:
            whole = self._pieces[variable].whole if variable in self._pieces else variable
            return self._numbers.is_plain(whole)

        return _formula(value, self._formula_of, is_plain)

    def _split_power(self, variable: int, power: int) -> Polynomial:
        numbers = self._numbers
        twin = numbers.twins[variable]
        if twin == variable:
            return numbers.ring.monomial([(variable, power)])
        whole = min(variable, twin)
        # A negative power is one of the conjugate, over the squared modulus.
        sign = 1 if (variable == whole) == (power > 0) else -1
        imaginary = self._piece(whole, _IMAGINARY) * numbers.ring.variable(numbers.i) * sign
        base = self._piece(whole, _REAL) + imaginary
        if power < 0:
            base = base / self._piece(whole, _SQUARED_MODULUS)
        return base ** abs(power)

    def _piece(self, whole: int, index: int) -> Polynomial:
        piece = _Piece(whole, index)
        if piece not in self._variables:
            self._variables[piece] = self._numbers.ring.new_variable()
            self._pieces[self._variables[piece]] = piece
        return self._numbers.ring.variable(self._variables[piece])

    def _variable_formula(self, variable: int) -> Expr:
        whole, index = self._pieces.get(variable, (variable, _REAL))
        meaning = self._numbers.meanings[whole]
        if meaning.kind == "size":
            return sympy.Symbol(meaning.label)
        parts = self._names_of(whole) or self._definitions(whole)
        if index == _SQUARED_MODULUS:
            return parts[_REAL] ** 2 + parts[_IMAGINARY] ** 2
        return parts[index]

    def _names_of(self, variable: int) -> tuple[Expr, ...]:
        """A variable's names: none, or one for a real constant and two for a complex one."""
        numbers = self._numbers
        meaning = numbers.meanings[variable]
        if not self._names or not meaning.label or meaning.kind == "size":
            return ()
        if numbers.twins[variable] != variable:
            return sympy.Symbol(f"{meaning.label}_re"), sympy.Symbol(f"{meaning.label}_im")
        # The root of a rational is as short as a name.
        return () if numbers.ring.squares[variable] else (sympy.Symbol(meaning.label),)

    def _definition(self, variable: int) -> Parts:
        meaning = self._numbers.meanings[variable]
        assert meaning.argument is not None
        real, imaginary = self.parts(meaning.argument)
        if meaning.kind == "name":
            return real, imaginary
        if imaginary == 0:
            return function_of(meaning.kind, real), imaginary
        return parts_of(meaning.kind, (real, imaginary))


class WrittenOut:
    """Writes values with no named constant."""

    def __init__(self, numbers: Algebraic) -> None:
        self._numbers = numbers
        self._radicals = RealForm(numbers, names=False)
        self._without_names = Substitution(numbers.ring, self._defined_power)
        self._formula_of = cache(self._variable_formula)
        self._is_radical = cache(self._is_made_of_roots)

    def real(self, value: Polynomial) -> Expr:
        """A real value, as a real formula."""
        if all(map(self._is_radical, value.variables())):
            real, _ = self._radicals.parts(self._without_names(value))
            return real
        folded = self._folded(value)
        formula = self.complex(folded)
        if any(map(self._is_complex, folded.variables())):
            return re(formula)
        return formula if formula.has(sympy.I) else shortened(sympy.factor_terms(formula))

    def complex(self, value: Polynomial) -> Expr:
        return _formula(value, self._formula_of, self._numbers.is_plain)

    def _is_complex(self, variable: int) -> bool:
        return variable == self._numbers.i or self._numbers.twins[variable] != variable

    def _folded(self, value: Polynomial) -> Polynomial:
        """A sum half as long whose real part is the value. Each term absorbs its conjugate."""
        numbers = self._numbers

        def favoured(number: int) -> Polynomial:
            monomial = numbers.ring.monomials[number]
            term = numbers.ring.monomial(monomial)
            twins = sorted((numbers.twins[variable], power) for variable, power in monomial)
            return numbers.conjugate(term) if twins[::-1] < list(monomial[::-1]) else term

        return value.mapped(favoured)

    def _meaning(self, variable: int) -> Meaning:
        """A variable's meaning. That of a conjugate is its twin's, with the conjugate argument."""
        meaning = self._numbers.meanings[variable]
        if meaning.kind != "conjugate":
            return meaning
        meaning = self._numbers.meanings[self._numbers.twins[variable]]
        return meaning._replace(argument=self._numbers.conjugate(meaning.argument))

    def _is_made_of_roots(self, variable: int) -> bool:
        kind, argument, _ = self._meaning(variable)
        if kind == "name" and argument is not None:
            return all(map(self._is_radical, argument.variables()))
        return bool(self._numbers.ring.squares[variable])

    def _defined_power(self, variable: int, power: int) -> Polynomial:
        kind, argument, _ = self._meaning(variable)
        if kind == "name" and argument is not None:
            return self._without_names(argument) ** power
        return self._numbers.ring.variable(variable)

    def _variable_formula(self, variable: int) -> Expr:
        kind, argument, label = self._meaning(variable)
        if argument is None:
            return sympy.I if kind == "i" else sympy.Symbol(label)
        formula = self.complex(argument) if self._is_complex(variable) else self.real(argument)
        return formula if kind == "name" else function_of(kind, formula)
