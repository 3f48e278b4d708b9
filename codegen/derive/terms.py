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
from .circling import PartName, WavePart
from .families import Coefficient, Constant, Harmonic, Weights, wave_index
from .numbers import Number
from .space import Space
from .wave_families import Exponential, Radial


class Term(NamedTuple):
    """`weight` times one function, in one region. The function depends on `kind`:

    power:        r^power
    exponential:  t^power exp(rate t), with t = r - wall R
    wave:         r^power f_angular(rate r), as `Wave` defines it, and in balls times exp(-rate R)

    Terms of one region, `level`, `spin` and `wall` share their rate. With a spin it is complex, and
    the function is then the real or the imaginary `part` of the above. The weight is always real.
    """

    weight: Number
    region: int
    kind: Literal["power", "exponential", "wave"]
    power: int
    level: int = 0
    rate: Number = 0
    angular: int = 0
    spin: int = 0
    part: PartName = "real"
    wall: int = 1


def terms(space: Space, ell: int, coefficient: Coefficient) -> list[Term]:
    """The terms of a coefficient whose angular index is `ell`. Its families must be exact."""
    ell = wave_index(ell, space.geometry.dimension)
    written: list[Term] = []
    for family, weights in coefficient.items():
        if isinstance(family, WavePart):
            of_whole = terms(space, ell, {family.whole: weights})
            written.extend(term._replace(spin=family.spin, part=family.part) for term in of_whole)
        elif isinstance(family, Constant):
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
        yield Term(
            weight * share,
            family.region,
            "exponential",
            k,
            family.level,
            family.rate,
            wall=family.wall,
        )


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
