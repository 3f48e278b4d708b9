"""A constant of the series, written as one would by hand."""

import math
from typing import Any

import sympy
from flint import fmpq, fmpq_mpoly_ctx

Expr = Any  # SymPy ships no types

_HOPELESS = 3000  # operations, past which no rewriting makes a formula readable


def shortened(value: Expr) -> Expr:
    """With tanh where a sinh stands over a cosh, and as one fraction where that is shorter."""
    if not value.free_symbols or sympy.count_ops(value) > _HOPELESS:
        return value
    forms = [value, value.replace(sympy.sinh, lambda z: sympy.tanh(z) * sympy.cosh(z))]
    return min([*_as_fractions(forms[1]), *forms], key=sympy.count_ops)


def _as_fractions(value: Expr) -> list[Expr]:
    """In lowest terms: as it comes, and with the roots of the sizes out of the denominator."""
    powers = value.atoms(sympy.Pow)
    radicands = sorted({own.base for own in powers if not own.exp.is_Integer}, key=str)
    roots = [sympy.sqrt(own) for own in radicands]
    atoms = [*roots, *sorted(value.atoms(sympy.Function, sympy.Symbol), key=str)]
    ring = fmpq_mpoly_ctx.get(("t", len(atoms)), "lex")
    known = dict(zip(atoms, ring.gens(), strict=True))

    def fraction(part: Expr) -> tuple[Any, Any]:
        if part in known or part.is_Rational:
            return known.get(part) or ring.constant(fmpq(part.p, part.q)), ring.constant(1)
        if part.is_Pow:
            whole = part.exp.is_Integer
            top, bottom = fraction(part.base if whole else sympy.sqrt(part.base))
            power = int(part.exp if whole else 2 * part.exp)
            return (top**power, bottom**power) if power > 0 else (bottom**-power, top**-power)
        top, bottom = fraction(part.args[0])
        for above, below in map(fraction, part.args[1:]):
            top = top * above if part.is_Mul else top * below + above * bottom
            top, bottom = lowest(top, bottom * below)
        return top, bottom

    def lowest(top: Any, bottom: Any) -> tuple[Any, Any]:
        common = top.gcd(bottom)
        return top / common, bottom / common

    def reduced(polynomial: Any) -> Any:
        for root, radicand in zip(roots, radicands, strict=True):
            polynomial %= known[root] ** 2 - fraction(radicand)[0]
        return polynomial

    def written(polynomial: Any) -> Expr:
        content, factors = polynomial.factor()
        sums = (
            sympy.Add(
                *(int(c) * math.prod(map(sympy.Pow, atoms, map(int, k))) for k, c in own.terms())
            )
            ** power
            for own, power in factors
        )
        return sympy.Mul(sympy.Rational(int(content.p), int(content.q)), *sums)

    found = [lowest(*map(reduced, fraction(value)))]
    for root in (own for own in roots if own.free_symbols):
        top, bottom = found[-1]
        conjugate = bottom.compose(*(-own if atom == root else own for atom, own in known.items()))
        found.append(lowest(reduced(top * conjugate), reduced(bottom * conjugate)))
    return [written(top) / written(bottom) for top, bottom in found if len(top) < _HOPELESS]
