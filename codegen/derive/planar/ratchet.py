"""The first term of a corrugated wall's net current, of third order in the amplitude, as a formula.

For h = sum of Re(H_k exp(ikx)) over k > 0, that term is the sum over all a, b > 0 of

    C(a, b) Im(H_a H_b conj(H_(a+b))),

because only three waves whose wavenumbers add up to zero have a product with a mean. So C is found
by running the series in the amplitude on three symbolic waves, a, b and -(a + b), and keeping what
is linear in each.
"""

from functools import cache

import sympy

from ..shortening import Expr
from .amplitude import Fourier, Multiplier, Wavenumber, expand

A, B = sympy.symbols("a b", positive=True)
# A symbol for the q = sqrt(2 + k^2) of each |k|.
RATES = dict(zip((A, B, A + B), sympy.symbols("q_a q_b q_c", positive=True), strict=True))

_WAVENUMBERS = (A, B, -A - B)
_Waves = frozenset[int]  # those in a product, as indices into _WAVENUMBERS
_ALL_WAVES = frozenset(range(len(_WAVENUMBERS)))


class _Multilinear(Fourier):
    """The amplitude of each product of distinct waves. One that repeats a wave is dropped."""

    def __init__(self, amplitudes: dict[_Waves, Expr]) -> None:
        self.amplitudes = amplitudes

    def __add__(self, other: "_Multilinear") -> "_Multilinear":
        total = dict(self.amplitudes)
        for waves, amplitude in other.amplitudes.items():
            total[waves] = total.get(waves, 0) + amplitude
        return _Multilinear(total)

    def __mul__(self, other: "_Multilinear") -> "_Multilinear":
        product: dict[_Waves, Expr] = {}
        for first_waves, first in self.amplitudes.items():
            for second_waves, second in other.amplitudes.items():
                if first_waves.isdisjoint(second_waves):
                    waves = first_waves | second_waves
                    product[waves] = product.get(waves, 0) + first * second
        return _Multilinear(product)

    def times(self, factor: Multiplier) -> "_Multilinear":
        scaled = {}
        for waves, amplitude in self.amplitudes.items():
            k = sympy.Add(*(_WAVENUMBERS[index] for index in waves))
            q = sympy.sqrt(2) if k == 0 else RATES[abs(k)]
            scaled[waves] = amplitude * factor(Wavenumber(ik=sympy.I * k, size=abs(k), q=q))
        return _Multilinear(scaled)

    def mean(self) -> Expr:
        return self.amplitudes.get(_ALL_WAVES, sympy.S.Zero)


@cache
def ratchet_coefficient() -> Expr:
    """C(a, b), with q_a = sqrt(2 + a^2), q_b likewise, and q_c = sqrt(2 + (a + b)^2)."""
    height = _Multilinear({frozenset([index]): sympy.S.Half for index in _ALL_WAVES})
    one = _Multilinear({frozenset(): sympy.S.One})
    current = expand(height, one, order=3).net_current[3]
    # That is -i C. The conjugate triple doubles its real part, but the sum meets each pair twice.
    return _simplified(sympy.I * current)


def _simplified(value: Expr) -> Expr:
    """A sum of products of the q, with no squares of them, each with a factored weight."""
    rates = list(RATES.values())
    numerator, denominator = sympy.fraction(sympy.together(sympy.expand(value)))
    relations = [q**2 - 2 - k**2 for k, q in RATES.items()]
    _, remainder = sympy.reduced(
        sympy.expand(numerator), relations, *rates, A, B, extension=sympy.sqrt(2)
    )
    terms = []
    for exponents, weight in sympy.Poly(remainder, *rates).terms():
        monomial = sympy.Mul(*(q**n for q, n in zip(rates, exponents, strict=True)))
        terms.append(sympy.factor(weight, extension=sympy.sqrt(2)) * monomial / denominator)
    return sympy.Add(*terms)
