"""The Fokker-Planck operator's action on the propulsion basis, found by plain polynomial algebra.

Write the distribution as a Gaussian times p(r, a, q), with a = eta . r/|r| and q = |eta|^2. Then

    eta . grad p = a p_r + (q - a^2) p_a / r
    laplacian p  = p_rr + (d - 1) p_r / r + [(q - a^2) p_aa - (d - 1) a p_a] / r^2

and the propulsion's own operator is laplacian_eta p - 2 eta . grad_eta p.
"""

import math
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

from flint import fmpq, fmpq_mpoly_ctx

from ..geometries import Geometry

Index = tuple[int, int]  # level, angular index
Column = dict[Index, fmpq]

_RING = fmpq_mpoly_ctx.get(("a", "q"), "deglex")
_A, _Q = _RING.gens()


class Action(NamedTuple):
    """What each part of the operator makes of one basis polynomial."""

    along: Column  # a p
    across: Column  # (q - a^2) p_a
    turning: Column  # the angular part of the laplacian
    relaxing: Column  # the Ornstein-Uhlenbeck operator


def _rising(start: fmpq, count: int) -> fmpq:
    return math.prod((start + k for k in range(count)), start=fmpq(1))


@cache
def polynomial(index: Index, dimension: int) -> Any:
    """2^m |eta|^l G_l times the monic Laguerre polynomial, from their explicit sums."""
    level, ell = index
    n, half = (level - ell) // 2, fmpq(dimension, 2)
    radial = sum(
        (-1) ** (n - k) * math.comb(n, k) * _rising(half + ell + k, n - k) * _Q**k
        for k in range(n + 1)
    )
    angular = sum(
        (-1) ** k
        * math.comb(ell, 2 * k)
        * _rising(fmpq(1, 2), k)
        / _rising(half - fmpq(1, 2), k)
        * _A ** (ell - 2 * k)
        * (_Q - _A**2) ** k
        for k in range(ell // 2 + 1)
    )
    return 2**level * radial * angular


def _decomposed(rest: Any, dimension: int) -> Column:
    if dimension == 1:  # there q = a^2
        line = _RING.from_dict({})
        for (i, k), weight in rest.to_dict().items():
            line += weight * _A ** (i % 2) * _Q ** (k + i // 2)
        rest = line
    column = {}
    while rest != 0:
        present = rest.to_dict()
        level, ell = max((int(i + 2 * k), int(i)) for i, k in present)
        basis, lead = polynomial((level, ell), dimension), (ell, (level - ell) // 2)
        column[level, ell] = present[lead] / basis[lead]
        rest -= column[level, ell] * basis
    return column


@cache
def action(index: Index, dimension: int) -> Action:
    p = polynomial(index, dimension)
    p_a, p_q = p.derivative(0), p.derivative(1)
    p_aa = p_a.derivative(0)
    laplacian = p_aa + 4 * _A * p_a.derivative(1) + 4 * _Q * p_q.derivative(1) + 2 * dimension * p_q
    parts = (
        _A * p,
        (_Q - _A**2) * p_a,
        (_Q - _A**2) * p_aa - (dimension - 1) * _A * p_a,
        laplacian - 2 * _A * p_a - 4 * _Q * p_q,
    )
    return Action(*(_decomposed(part, dimension) for part in parts))


def _two_state(_: Geometry, index: Index) -> Action:
    """The same for a = +-1/sqrt(2), where tumbling sends p(a) to p(-a) - p(a)."""
    if index == (0, 0):
        return Action(along={(1, 1): fmpq(1, 2)}, across={}, turning={}, relaxing={})
    return Action(along={(0, 0): fmpq(1)}, across={}, turning={}, relaxing={(1, 1): fmpq(-2)})


# The check takes only a propulsion's name and parameters from its description.
_ALGEBRAS: dict[str, Callable[[Geometry, Index], Action]] = {
    "gaussian": lambda geometry, index: action(index, geometry.dimension),
    "two-state": _two_state,
}


def action_in(geometry: Geometry, index: Index) -> Action:
    return _ALGEBRAS[geometry.propulsion.name](geometry, index)
