"""The planar geometries' closed formulas, as (name, name in LaTeX, expression)."""

from typing import Any

import sympy

from .ratchet import RATES, A, B, ratchet_coefficient


def wedge_tip() -> list[tuple[str, str, Any]]:
    """For the opening 2 alpha. `wedge_waves.tip_density` evaluates it."""
    alpha, nu = sympy.symbols("alpha nu", positive=True)
    bracket = sympy.sin(alpha) ** 2 * sympy.coth(nu * alpha) + sympy.cos(alpha) ** 2 * sympy.tanh(
        nu * alpha
    )
    integral = sympy.Integral(
        bracket * sympy.tanh(sympy.pi * nu / 2) / (1 + nu**2), (nu, 0, sympy.oo)
    )
    return [("rho^(2)(tip)", r"\rho^{(2)}_\mathrm{tip}", integral / alpha)]


def net_current() -> list[tuple[str, str, Any]]:
    """For h = sum of Re(H(k) exp(ikx)) over the wavenumbers k > 0."""
    c, h = sympy.Function("C"), sympy.Function("H")
    term = c(A, B) * sympy.im(h(A) * h(B) * sympy.conjugate(h(A + B)), evaluate=False)
    lines = [
        ("Q / eps^2, summed over a, b > 0", r"Q/\epsilon^2 \text{, summed over } a, b > 0", term)
    ]
    lines.append(("C(a, b)", "C(a, b)", ratchet_coefficient()))
    return lines + [(str(q), sympy.latex(q), sympy.sqrt(2 + k**2)) for k, q in RATES.items()]
