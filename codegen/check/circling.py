"""What the Fokker-Planck operator does to the modes of a particle that circles.

Circling breaks the mirror symmetry about r, so a mode is a polynomial p in both components of the
propulsion: a along r, and b a quarter turn counter-clockwise from it. The derivative in the
propulsion's angle is then R p = a p_b - b p_a. Moving around a disk turns the frame the other way:

    eta . grad p = a p_r - b R p / r
    laplacian p  = p_rr + p_r / r + R R p / r^2

The chirality chi adds -2 chi R p to the propulsion's own operator.
"""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import cache, partial
from typing import Any

from flint import fmpq, fmpq_mpoly_ctx

from ...physics.geometries import Geometry
from .actions import Action, Index, ModeSum

_Polynomial = Any  # FLINT's, in a, b and q = a^2 + b^2

_RING = fmpq_mpoly_ctx.get(("b", "a", "q"), "lex")
_B, _A, _Q = _RING.gens()


def circling_action(geometry: Geometry, index: Index) -> Action:
    """The action for a chiral Ornstein-Uhlenbeck particle, or a chiral swimmer in the plane."""
    parameters = vars(geometry.propulsion)
    straight = parameters["straight"]
    chirality = _rational(parameters["chirality"])
    if straight.name == "gaussian":
        action = _gaussian_action(index, chirality)
    else:
        action = _swimmer_action(index, chirality, _rational(vars(straight)["tumbling"]))
    # At a flat wall the frame is the same everywhere.
    return action._replace(across={}, turning={}) if geometry.dimension == 1 else action


@cache
def _gaussian_action(index: Index, chirality: fmpq) -> Action:
    p = _mode(index)
    p_a = p.derivative("a")
    p_b = p.derivative("b")
    laplacian_in_eta = p_a.derivative("a") + p_b.derivative("b")
    relaxing = laplacian_in_eta - 2 * (_A * p_a + _B * p_b)
    return _action(p, relaxing, chirality, partial(_in_modes, on_circle=False))


@cache
def _swimmer_action(index: Index, chirality: fmpq, tumbling: fmpq) -> Action:
    """A swimmer's action.

    Its direction diffuses around the unit circle, and a tumble replaces p by its mean there.
    """
    p = _mode(index)
    split = partial(_in_modes, on_circle=True)
    mean = split(p).get((0, 0), 0)
    relaxing = 2 * (1 - tumbling) * _rotated(_rotated(p)) + 2 * tumbling * (mean - p)
    return _action(p, relaxing, chirality, split)


def _action(
    p: _Polynomial, relaxing: _Polynomial, chirality: fmpq, split: Callable[[_Polynomial], ModeSum]
) -> Action:
    """The action on p. `relaxing` is what the straight particle's own operator makes of p."""
    return Action(
        along=split(_A * p),
        across=split(-_B * _rotated(p)),
        turning=split(_rotated(_rotated(p))),
        relaxing=split(relaxing - 2 * chirality * _rotated(p)),
    )


def _rotated(p: _Polynomial) -> _Polynomial:
    """The derivative in the propulsion's angle."""
    return _A * p.derivative("b") - _B * p.derivative("a")


@cache
def _mode(index: Index) -> _Polynomial:
    """2^level times a monic Laguerre polynomial in a^2 + b^2, times a part of (a + i b)^|l|.

    That is the imaginary part if l is negative, and otherwise the real part.
    """
    level, ell = index
    harmonic = abs(ell)
    degree = (level - harmonic) // 2

    laguerre = _RING.from_dict({})
    for k in range(degree + 1):
        weight = math.comb(degree, k) * math.perm(degree + harmonic, degree - k)
        laguerre += (-1) ** (degree - k) * weight * (_A**2 + _B**2) ** k

    angular = _RING.from_dict({})
    for k in range(1 if ell < 0 else 0, harmonic + 1, 2):
        angular += (-1) ** (k // 2) * math.comb(harmonic, k) * _A ** (harmonic - k) * _B**k
    return 2**level * laguerre * angular


def _reduced(polynomial: _Polynomial, on_circle: bool) -> _Polynomial:
    """The polynomial with q - a^2 for every b^2. On a swimmer's circle q is 1."""
    return polynomial % (_B**2 + _A**2 - (1 if on_circle else _Q))


def _in_modes(polynomial: _Polynomial, on_circle: bool) -> ModeSum:
    """Split a polynomial into modes, by taking off the mode of its leading term again and again.

    Once reduced, a^l q^k leads a cosine of index l, and b a^(l-1) q^k a sine.
    """
    remainder = _reduced(polynomial, on_circle)
    weights = {}
    while remainder != 0:
        terms = remainder.to_dict()
        leading = max(terms, key=_rank)
        level, harmonic, is_sine = _rank(leading)
        index = (level, -harmonic if is_sine else harmonic)
        mode = _reduced(_mode(index), on_circle)
        weights[index] = terms[leading] / mode[leading]
        remainder = remainder - weights[index] * mode
    return weights


def _rank(powers: tuple[int, int, int]) -> tuple[int, int, bool]:
    """The level and the harmonic of the mode that a term leads, and whether that is a sine."""
    of_b, of_a, of_q = map(int, powers)
    return of_b + of_a + 2 * of_q, of_b + of_a, of_b == 1


def _rational(value: Fraction) -> fmpq:
    return fmpq(value.numerator, value.denominator)
