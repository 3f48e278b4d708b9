"""Two of SymPy's functions, in forms that it can afford inside a long complex quotient.

Printers and `lambdify` know a function by its name, so these have the names of the originals.
"""

from functools import lru_cache

import sympy
from sympy.core.evalf import pure_complex

from .shortening import Expr


class re(sympy.re):  # type: ignore[misc]  # noqa: N801
    """A real part that stays whole. SymPy's own multiplies a quotient out at each substitution."""

    @classmethod
    def eval(cls, argument: Expr) -> Expr | None:
        parts = pure_complex(argument, or_real=True)
        return parts[0] if parts else None


class besselk(sympy.besselk):  # type: ignore[misc]  # noqa: N801
    """Bessel's K, which remembers its values.

    At a complex argument each takes mpmath 20 ms. SymPy asks for the same few thousands of times,
    even to print a formula.
    """

    def _eval_evalf(self, bits: int) -> Expr | None:
        return _bessel_k(*self.args, 64 * (bits // 64 + 1))


@lru_cache(maxsize=1024)
def _bessel_k(index: Expr, argument: Expr, bits: int) -> Expr | None:
    return sympy.besselk(index, argument, evaluate=False)._eval_evalf(bits)
