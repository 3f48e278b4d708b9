"""SymPy expressions as a number system, so that the sizes may stay symbols.

Each order's amplitudes are made of those of the order before. Written out, they would grow
exponentially with the order. So every amplitude is replaced by a name, such as A_2_0, and the
weights stay short sums of those names.
"""

from collections.abc import Callable

import sympy
from flint import fmpq

from .numbers import Number, Numbers, Point, Wave
from .shortening import Expr


class Symbolic(Numbers):
    """The numbers. `constants` defines each name by the sizes and the names before it."""

    def __init__(self) -> None:
        self.constants: dict[Expr, Expr] = {}

    def rational(self, value: int | fmpq) -> Expr:
        fraction = fmpq(value)
        return sympy.Rational(int(fraction.p), int(fraction.q))

    def sqrt(self, value: Number) -> Expr:
        return sympy.sqrt(value)

    def exp(self, value: Number) -> Expr:
        return sympy.exp(value)

    def pi(self) -> Expr:
        return sympy.pi

    def named(self, label: str, value: Number) -> Expr:
        _, symbolic_part = value.as_coeff_Mul()
        if symbolic_part.is_Atom:  # a rational, or a multiple of one symbol, is as short as a name
            return value
        name = sympy.Symbol(label)
        self.constants[name] = value
        return name

    def tidy(self, value: Number) -> Number:
        return sympy.expand_mul(value)

    def wave_values(self, wave: Wave, point: Point) -> Callable[[int], Number]:
        return lambda ell: wave_formula(wave.dimension, wave.inside, ell, wave.rate * point.r)


def wave_formula(dimension: int, inside: bool, ell: int, z: Expr) -> Expr:
    """f_l(z), as `Wave` defines it."""
    if dimension == 1:
        return sympy.sinh(z) if ell else sympy.cosh(z)
    if dimension == 2:
        return sympy.besseli(ell, z) if inside else sympy.besselk(ell, -z)
    # A spherical wave is a sum of elementary functions, each times a polynomial in 1/z.
    if inside:
        sinh_part = sympy.sinh(z) * _spherical_polynomial(ell, z, below=0, start=1 / z)
        cosh_part = sympy.cosh(z) * _spherical_polynomial(ell, z, below=1 / z, start=0)
        return sinh_part + cosh_part
    return sympy.exp(z) * _spherical_polynomial(ell, z, below=-1 / z, start=-1 / z)


def _spherical_polynomial(ell: int, z: Expr, below: Expr, start: Expr) -> Expr:
    """p_l, where p_(l+1) = p_(l-1) - (2l + 1) p_l / z, p_(-1) is `below` and p_0 is `start`."""
    previous, current = below, start
    for index in range(ell):
        previous, current = current, sympy.expand(previous - (2 * index + 1) * current / z)
    return current
