"""The closed formulas of the wedge and the corrugated wall, as `aoup derive` prints them."""

from typing import NamedTuple

import sympy

from ..shortening import Expr
from .ratchet import RATES, A, B, ratchet_coefficient


class NamedFormula(NamedTuple):
    name: str
    latex_name: str
    expression: Expr


def wedge_tip() -> list[NamedFormula]:
    """Delta at the tip of a wedge of opening 2 alpha. `wedge_waves.tip_density` evaluates it."""
    alpha, nu = sympy.symbols("alpha nu", positive=True)
    from_u_x = sympy.sin(alpha) ** 2 * sympy.coth(nu * alpha)
    from_u_y = sympy.cos(alpha) ** 2 * sympy.tanh(nu * alpha)
    integrand = (from_u_x + from_u_y) * sympy.tanh(sympy.pi * nu / 2) / (1 + nu**2)
    integral = sympy.Integral(integrand, (nu, 0, sympy.oo))
    return [NamedFormula("rho^(2)(tip)", r"\rho^{(2)}_\mathrm{tip}", integral / alpha)]


def net_current() -> list[NamedFormula]:
    """The net current's first term, then the definitions of what is in it.

    The wall's height is the sum of Re(H(k) exp(ikx)) over the wavenumbers k > 0.
    """
    coefficient = sympy.Function("C")
    harmonic = sympy.Function("H")
    triple = harmonic(A) * harmonic(B) * sympy.conjugate(harmonic(A + B))
    formulas = [
        NamedFormula(
            "Q / eps^2, summed over a, b > 0",
            r"Q/\epsilon^2 \text{, summed over } a, b > 0",
            coefficient(A, B) * sympy.im(triple, evaluate=False),
        ),
        NamedFormula("C(a, b)", "C(a, b)", ratchet_coefficient()),
    ]
    for k, q in RATES.items():
        formulas.append(NamedFormula(str(q), sympy.latex(q), sympy.sqrt(2 + k**2)))
    return formulas
