"""The Fokker-Planck operator's action on the propulsion basis, found by plain polynomial algebra.

Write the distribution as a Gaussian times p(r, a, q), with a = eta . r/|r| and q = |eta|^2. Then

    eta . grad p = a p_r + (q - a^2) p_a / r
    laplacian p  = p_rr + (d - 1) p_r / r + [(q - a^2) p_aa - (d - 1) a p_a] / r^2

and the propulsion's own operator is laplacian_eta p - 2 eta . grad_eta p. For a swimmer there is no
Gaussian, and q is a constant.
"""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple

from flint import fmpq, fmpq_mpoly_ctx, fmpq_poly

from ...physics.geometries import Geometry

Index = tuple[int, int]  # level, angular index
Column = dict[Index, fmpq]

_RING = fmpq_mpoly_ctx.get(("a", "q"), "deglex")
_A, _Q = _RING.gens()


class Action(NamedTuple):
    """What each part of the operator makes of one basis polynomial."""

    along: Column  # a p
    across: Column  # (q - a^2) p_a
    turning: Column  # the angular part of the laplacian
    relaxing: Column  # the propulsion's own operator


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


@cache
def _harmonic(level: int, dim: int) -> fmpq_poly:
    """The polynomial with no radial part, on the sphere q = dim / 2."""
    found = fmpq_poly()
    for (i, k), weight in polynomial((level, level), dim).to_dict().items():
        found += fmpq_poly([0] * int(i) + [weight * fmpq(dim, 2) ** int(k)])
    return found


@cache
def _swimming(level: int, dim: int, tumbling: Fraction, flat: bool) -> Action:
    """The direction diffuses over the sphere, and a tumble replaces p by its mean there."""

    def column(rest: fmpq_poly) -> Column:
        found = {}
        while (own := rest.degree()) >= 0:
            weight = rest[own] / _harmonic(own, dim)[own]
            found[own, own % 2 if flat else own] = weight
            rest -= weight * _harmonic(own, dim)
        return found

    p, a, q = _harmonic(level, dim), fmpq_poly([0, 1]), fmpq(dim, 2)
    across = (q - a**2) * p.derivative()
    turning = (q - a**2) * p.derivative().derivative() - (dim - 1) * a * p.derivative()
    mean = sum(p[2 * k] * q**k * _rising(fmpq(1, 2), k) / _rising(q, k) for k in range(level + 1))
    share = fmpq(tumbling.numerator, tumbling.denominator)
    return Action(
        along=column(a * p),
        across={} if flat else column(across),
        turning={} if flat else column(turning),
        relaxing=column(2 * (1 - share) / (dim - 1) * turning + 2 * share * (mean - p)),
    )


def _constant_speed(geometry: Geometry, index: Index) -> Action:
    own = vars(geometry.propulsion)
    return _swimming(index[0], own["dim"], own["tumbling"], geometry.dimension == 1)


# The check takes only a propulsion's name and parameters from its description.
ALGEBRAS: dict[str, Callable[[Geometry, Index], Action]] = {
    "gaussian": lambda geometry, index: action(index, geometry.dimension),
    "two-state": _two_state,
    "constant speed": _constant_speed,
}


def action_in(geometry: Geometry, index: Index) -> Action:
    return ALGEBRAS[geometry.propulsion.name](geometry, index)
