"""The net current's first term, of third order in the amplitude, derived as a formula.

For h = sum of Re(H_k exp(ikx)) over k > 0, it is the sum over all a, b > 0 of
C(a, b) Im(H_a H_b conj(H_(a+b))). This module finds C by running the amplitude series on three
symbolic waves, a, b and -(a + b), and keeping what is linear in each.
"""

from collections.abc import Callable
from functools import cache
from typing import Any

import sympy

from .amplitude import Fourier, Wavenumber, expand

A, B = sympy.symbols("a b", positive=True)
RATES = dict(zip((A, B, A + B), sympy.symbols("q_a q_b q_c", positive=True), strict=True))
_WAVES = (A, B, -A - B)


class _Multilinear(Fourier):
    """Keyed by the set of waves in a product."""

    def __init__(self, parts: dict[frozenset[int], Any]) -> None:
        self.parts = parts

    def __add__(self, other: "_Multilinear") -> "_Multilinear":
        keys = self.parts | other.parts
        return _Multilinear({key: self.parts.get(key, 0) + other.parts.get(key, 0) for key in keys})

    def __mul__(self, other: "_Multilinear") -> "_Multilinear":
        found: dict[frozenset[int], Any] = {}
        for first, a in self.parts.items():
            for second, b in other.parts.items():
                if not first & second:
                    found[first | second] = found.get(first | second, 0) + a * b
        return _Multilinear(found)

    def times(self, factor: Callable[[Wavenumber], Any]) -> "_Multilinear":
        found = {}
        for key, value in self.parts.items():
            k = sympy.Add(*(_WAVES[index] for index in key))
            found[key] = value * factor(
                Wavenumber(sympy.I * k, abs(k), RATES.get(abs(k), sympy.sqrt(2)))
            )
        return _Multilinear(found)

    def mean(self) -> Any:
        return self.parts.get(frozenset(range(3)), sympy.S.Zero)


@cache
def ratchet_coefficient() -> Any:
    """C(a, b), with q_a = sqrt(2 + a^2), q_b likewise, and q_c = sqrt(2 + (a + b)^2)."""
    height = _Multilinear({frozenset([index]): sympy.S.Half for index in range(3)})
    mean = expand(height, _Multilinear({frozenset(): sympy.S.One}), 3).net_current[3]
    # The conjugate triple doubles the real part, and the sum meets each pair twice.
    top, bottom = sympy.fraction(sympy.together(sympy.expand(sympy.I * mean)))
    relations = [q**2 - 2 - k**2 for k, q in RATES.items()]
    _, rest = sympy.reduced(
        sympy.expand(top), relations, *RATES.values(), A, B, extension=sympy.sqrt(2)
    )
    parts = sympy.Poly(rest, *RATES.values()).terms()
    monomials = (
        sympy.Mul(*(q**n for q, n in zip(RATES.values(), powers, strict=True)))
        for powers, _ in parts
    )
    return sympy.Add(
        *(
            sympy.factor(weight, extension=sympy.sqrt(2)) * own / bottom
            for (_, weight), own in zip(parts, monomials, strict=True)
        )
    )
