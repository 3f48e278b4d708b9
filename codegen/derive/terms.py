"""A coefficient written out term by term, which is how the check and the formulas read it.

The recurrence holds weights of derivatives in the rate. Here those derivatives are carried out, so
that a reader needs to know nothing of the families.
"""

import math
from collections.abc import Iterator
from functools import cache
from typing import Literal, NamedTuple

from flint import fmpq

from ...physics.modes import ladder
from .families import Coefficient, Constant, Exponential, Harmonic, Radial, Weights
from .numbers import Number
from .space import Space


class Term(NamedTuple):
    """`weight` times one function, in one region. The function depends on `kind`:

    power:        r^power
    exponential:  (r - R)^power exp(rate (r - R))
    wave:         r^power f_angular(rate r), as `Wave` defines it, and in balls times exp(-rate R)

    Terms of one region and `level` share their rate.
    """

    weight: Number
    region: int
    kind: Literal["power", "exponential", "wave"]
    power: int
    level: int = 0
    rate: Number = 0
    angular: int = 0


def terms(space: Space, ell: int, coefficient: Coefficient) -> list[Term]:
    """The terms of a coefficient whose angular index is `ell`. Its families must be exact."""
    written = []
    for family, weights in coefficient.items():
        if isinstance(family, Constant):
            written.append(Term(weights[0], family.region, "power", power=0))
        elif isinstance(family, Harmonic):
            factor = math.prod(-(2 * index + 1) for index in range(ell))
            written.append(Term(weights[0] * factor, family.region, "power", power=-ell - 1))
        elif isinstance(family, Exponential):
            written.extend(_exponential_terms(space, family, weights))
        elif isinstance(family, Radial):
            written.extend(_wave_terms(space, family, ell, weights))
    return written


def _exponential_terms(space: Space, family: Exponential, weights: Weights) -> Iterator[Term]:
    for k, weight in enumerate(weights):
        share = space.numbers.rational(fmpq(1, math.factorial(k)))
        yield Term(weight * share, family.region, "exponential", k, family.level, family.rate)


def _wave_terms(space: Space, family: Radial, ell: int, weights: Weights) -> Iterator[Term]:
    for k, weight in enumerate(weights):
        for angular, fraction in _taylor_coefficient(ell, k, family.dimension).items():
            share = space.numbers.rational(fraction)
            yield Term(weight * share, family.region, "wave", k, family.level, family.rate, angular)


@cache
def _taylor_coefficient(ell: int, k: int, dimension: int) -> dict[int, fmpq]:
    """The k-th derivative of f_l over k!, as the weight in it of the wave of each index."""
    if k == 0:
        return {ell: fmpq(1)}
    weights: dict[int, fmpq] = {}
    for index, share in _taylor_coefficient(ell, k - 1, dimension).items():
        for neighbour, step in ladder(index, dimension):
            weights[neighbour] = weights.get(neighbour, fmpq(0)) + share * step / k
    return weights
