"""What the Fokker-Planck operator does to each mode, found by plain polynomial algebra.

The solver takes a mode's couplings from closed formulas. Here each mode is written out as a
polynomial, the operator is applied to it, and the result is split into modes again.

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
from typing import Any

from flint import fmpq, fmpq_mpoly_ctx, fmpq_poly

from ...physics.geometries import Geometry
from .actions import Action, Index, ModeSum
from .circling import circling_action

__all__ = ["ALGEBRAS", "Action", "action_in", "gaussian_action"]

_Polynomial = Any  # FLINT's, in a and q

_RING = fmpq_mpoly_ctx.get(("a", "q"), "deglex")
_A, _Q = _RING.gens()


def action_in(geometry: Geometry, index: Index) -> Action:
    """The action on one mode of the geometry's particle."""
    return ALGEBRAS[geometry.propulsion.name](geometry, index)


def _rising_factorial(start: fmpq, count: int) -> fmpq:
    return math.prod((start + k for k in range(count)), start=fmpq(1))


@cache
def _gaussian_mode(index: Index, dimension: int) -> _Polynomial:
    """2^level |eta|^l G_l times the monic Laguerre polynomial in q, from their explicit sums."""
    level, ell = index
    degree = (level - ell) // 2
    half_dimension = fmpq(dimension, 2)

    laguerre = _RING.from_dict({})
    for k in range(degree + 1):
        weight = math.comb(degree, k) * _rising_factorial(half_dimension + ell + k, degree - k)
        laguerre += (-1) ** (degree - k) * weight * _Q**k

    angular = _RING.from_dict({})
    for k in range(ell // 2 + 1):
        weight = math.comb(ell, 2 * k) * _rising_factorial(fmpq(1, 2), k)
        weight /= _rising_factorial(half_dimension - fmpq(1, 2), k)
        angular += (-1) ** k * weight * _A ** (ell - 2 * k) * (_Q - _A**2) ** k
    return 2**level * laguerre * angular


def _in_gaussian_modes(polynomial: _Polynomial, dimension: int) -> ModeSum:
    """Split a polynomial into modes, by taking off the mode of its leading term again and again.

    The term a^i q^k leads the mode of level i + 2k and angular index i.
    """
    remainder = _on_a_line(polynomial) if dimension == 1 else polynomial
    weights = {}
    while remainder != 0:
        terms = remainder.to_dict()
        level, ell = max((int(i + 2 * k), int(i)) for i, k in terms)
        leading = (ell, (level - ell) // 2)
        mode = _gaussian_mode((level, ell), dimension)
        weights[level, ell] = terms[leading] / mode[leading]
        remainder = remainder - weights[level, ell] * mode
    return weights


def _on_a_line(polynomial: _Polynomial) -> _Polynomial:
    """The polynomial with q for every a^2, which is what q is in one dimension."""
    reduced = _RING.from_dict({})
    for (i, k), weight in polynomial.to_dict().items():
        reduced += weight * _A ** (i % 2) * _Q ** (k + i // 2)
    return reduced


@cache
def gaussian_action(index: Index, dimension: int) -> Action:
    """The action for the Ornstein-Uhlenbeck particle."""
    p = _gaussian_mode(index, dimension)
    p_a = p.derivative("a")
    p_q = p.derivative("q")
    p_aa = p_a.derivative("a")
    p_aq = p_a.derivative("q")
    p_qq = p_q.derivative("q")
    laplacian_in_eta = p_aa + 4 * _A * p_aq + 4 * _Q * p_qq + 2 * dimension * p_q
    return Action(
        along=_in_gaussian_modes(_A * p, dimension),
        across=_in_gaussian_modes((_Q - _A**2) * p_a, dimension),
        turning=_in_gaussian_modes((_Q - _A**2) * p_aa - (dimension - 1) * _A * p_a, dimension),
        relaxing=_in_gaussian_modes(laplacian_in_eta - 2 * _A * p_a - 4 * _Q * p_q, dimension),
    )


def _two_state_action(_: Geometry, index: Index) -> Action:
    """Here a = +-1/sqrt(2), the modes are 1 and 2a, and tumbling sends p(a) to p(-a) - p(a)."""
    if index == (0, 0):
        return Action(along={(1, 1): fmpq(1, 2)}, across={}, turning={}, relaxing={})
    return Action(along={(0, 0): fmpq(1)}, across={}, turning={}, relaxing={(1, 1): fmpq(-2)})


@cache
def _swimmer_mode(level: int, dim: int) -> fmpq_poly:
    """A polynomial in a: the Gaussian mode with no Laguerre factor, on the sphere q = dim / 2."""
    mode = fmpq_poly()
    for (i, k), weight in _gaussian_mode((level, level), dim).to_dict().items():
        mode += fmpq_poly([0] * int(i) + [weight * fmpq(dim, 2) ** int(k)])
    return mode


def _in_swimmer_modes(polynomial: fmpq_poly, dim: int, flat: bool) -> ModeSum:
    """Split a polynomial into modes. In a flat geometry the angular index is only a parity."""
    remainder = polynomial
    weights = {}
    while remainder:
        level = remainder.degree()
        mode = _swimmer_mode(level, dim)
        weight = remainder[level] / mode[level]
        weights[level, level % 2 if flat else level] = weight
        remainder = remainder - weight * mode
    return weights


def _mean_over_directions(polynomial: fmpq_poly, dim: int) -> fmpq:
    """On the sphere q = dim / 2, the mean of a^(2k) is q^k (1/2)_k / (q)_k."""
    q = fmpq(dim, 2)
    mean = fmpq(0)
    for k in range(polynomial.degree() // 2 + 1):
        moment = q**k * _rising_factorial(fmpq(1, 2), k) / _rising_factorial(q, k)
        mean += polynomial[2 * k] * moment
    return mean


@cache
def _swimmer_action(level: int, dim: int, tumbling: Fraction, flat: bool) -> Action:
    """The direction diffuses over the sphere, and a tumble replaces p by its mean there.

    `tumbling` is the tumbles' share of the relaxation. In a flat geometry the direction of r does
    not change from place to place, so there is nothing across it.
    """
    a = fmpq_poly([0, 1])
    q = fmpq(dim, 2)
    p = _swimmer_mode(level, dim)
    p_a = p.derivative()
    across = (q - a**2) * p_a
    turning = (q - a**2) * p_a.derivative() - (dim - 1) * a * p_a

    share = fmpq(tumbling.numerator, tumbling.denominator)
    diffusion = 2 * (1 - share) / (dim - 1) * turning
    tumbles = 2 * share * (_mean_over_directions(p, dim) - p)
    return Action(
        along=_in_swimmer_modes(a * p, dim, flat),
        across={} if flat else _in_swimmer_modes(across, dim, flat),
        turning={} if flat else _in_swimmer_modes(turning, dim, flat),
        relaxing=_in_swimmer_modes(diffusion + tumbles, dim, flat),
    )


def _constant_speed_action(geometry: Geometry, index: Index) -> Action:
    level, _ = index
    parameters = vars(geometry.propulsion)
    flat = geometry.dimension == 1
    return _swimmer_action(level, parameters["dim"], parameters["tumbling"], flat)


# By the propulsion's name. The check takes only that and its parameters from its description.
ALGEBRAS: dict[str, Callable[[Geometry, Index], Action]] = {
    "gaussian": lambda geometry, index: gaussian_action(index, geometry.dimension),
    "two-state": _two_state_action,
    "constant speed": _constant_speed_action,
    "chiral": circling_action,
}
