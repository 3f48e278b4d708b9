"""The basis in the propulsion, and how multiplying by the propulsion couples it.

Mode (m, l) is |eta|^l L_n^(l + d/2 - 1)(eta^2) G_l(cos gamma) with m = 2n + l, scaled to
lead with (2 |eta|)^m G_l. In one dimension that is Hermite's H_m, with l = m mod 2.
"""

from functools import cache
from typing import NamedTuple

from flint import fmpq


class Mode(NamedTuple):
    level: int
    ell: int


DENSITY, POLARIZATION = Mode(0, 0), Mode(1, 1)


def modes_at(level: int, dimension: int) -> list[Mode]:
    highest = level if dimension > 1 else level % 2
    return [Mode(level, ell) for ell in range(level % 2, highest + 1, 2)]


@cache
def ladder(ell: int, dimension: int) -> tuple[tuple[int, fmpq], ...]:
    """cos(gamma) G_l as a sum over G_l'. The Bessel functions' derivatives obey the same sum."""
    if ell == 0:
        return ((1, fmpq(1)),)
    total = 2 * ell + dimension - 2
    steps = ((ell + 1, fmpq(ell + dimension - 2, total)), (ell - 1, fmpq(ell, total)))
    return tuple((target, weight) for target, weight in steps if weight)


@cache
def feeders(mode: Mode, dimension: int) -> tuple[tuple[Mode, fmpq], ...]:
    """The modes whose product with 2 eta_r contains `mode`, with its weight there."""
    found = []
    for level in (mode.level - 1, mode.level + 1):
        for source in modes_at(level, dimension) if level >= 0 else ():
            angular = dict(ladder(source.ell, dimension)).get(mode.ell)
            if angular is None:
                continue
            if level < mode.level:
                radial = 1
            elif mode.ell > source.ell:
                radial = 2 * (level - source.ell)
            else:
                radial = 2 * (level + source.ell + dimension - 2)
            found.append((source, angular * radial))
    return tuple(found)
