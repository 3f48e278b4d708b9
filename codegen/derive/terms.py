"""A coefficient written out term by term: the form that the check and the formulas read."""

import math
from functools import cache, partial
from typing import Literal, NamedTuple

from flint import fmpq

from ...physics.modes import ladder
from .families import Coefficient, Constant, Exponential, Harmonic, Radial
from .numbers import Number
from .space import Space


class Term(NamedTuple):
    """`weight` times one function, in one region.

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
    found = []
    for family, weights in coefficient.items():
        place = family.region
        if isinstance(family, Constant):
            found.append(Term(weights[0], place, "power", 0))
        elif isinstance(family, Harmonic):
            factor = math.prod(-(2 * index + 1) for index in range(ell))
            found.append(Term(weights[0] * factor, place, "power", -ell - 1))
        elif isinstance(family, Exponential):
            for k, weight in enumerate(weights):
                weight = weight * space.numbers.rational(fmpq(1, math.factorial(k)))
                found.append(
                    Term(weight, place, "exponential", k, level=family.level, rate=family.rate)
                )
        elif isinstance(family, Radial):
            wave = partial(Term, region=place, kind="wave", level=family.level, rate=family.rate)
            for k, weight in enumerate(weights):
                for index, share in _taylor(ell, k, family.dimension).items():
                    part = weight * space.numbers.rational(share)
                    found.append(wave(part, power=k, angular=index))
    return found


@cache
def _taylor(ell: int, k: int, dimension: int) -> dict[int, fmpq]:
    """The k-th derivative of f_l, over k!, as a sum of f_l'."""
    if k == 0:
        return {ell: fmpq(1)}
    found: dict[int, fmpq] = {}
    for index, share in _taylor(ell, k - 1, dimension).items():
        for target, weight in ladder(index, dimension):
            found[target] = found.get(target, fmpq(0)) + share * weight / k
    return found
