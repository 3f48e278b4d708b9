"""A wall's series with chirality or gravity, regrouped wherever its terms would cancel in doubles.

The problem. A weak chirality barely splits a level's decay rates, and a strong gravity draws all
rates together. The weights then hold high powers of one over those gaps, and nearly cancel.

The method. Each mode keeps as many of its exponentials as have moderate weights, slowest first. The
others are summed in balls, as a series in the functions exp(-b x) L_k(2 b x) of `regrouping.py`.
That converges for any rate with a positive real part, complex or not.

Why it keeps a proof. None of those functions exceeds 1 in size. So the sizes of the weights that
are dropped bound the error of the cut, and a proved bound adds them to the rounding.
"""

import math
from typing import NamedTuple

from flint import acb, acb_poly, arb, arb_poly, fmpq

from ...physics.modes import POLARIZATION_MODE, Mode
from ...support.precision import rounded
from ..derive.circling import WavePart
from ..derive.families import Decaying, Family, Weights
from ..derive.recurrence import Order
from ..derive.space import Space
from .regrouping import Laguerre

Dropped = dict[Mode, dict[int, arb]]  # for each order, a bound on what a mode's value has lost

_FIRST_LEVELS = (3, 1, 0)  # from which on the exponentials may be regrouped, in order of preference
# How large the terms that a mode keeps may be together. A distribution sums many modes.
_LARGEST_IN_A_MOMENT = 50.0
_LARGEST_IN_ANOTHER_MODE = 4.0
_USUAL_ACTIVITY = 0.5  # at which those terms are weighed
_CUT_ACTIVITY = 0.75  # at which a dropped term is weighed
_TOLERANCE = 2.0**-56  # what a dropped term may weigh
_UNCOMPUTED = 2.0**-72  # what the terms beyond the computed ones may weigh, for each exponential


class _Group(NamedTuple):
    """Modes that share their Laguerre functions. The moments hold fewer rates than the others."""

    are_moments: bool
    first_level: int


def regroup_close_rates(series: list[Order], space: Space) -> Dropped:
    """Replaces the exponentials that would cancel by Laguerre series, in place."""
    order = len(series) - 1
    square_norms = space.geometry.propulsion.square_norms(order, dimension=1)
    norms = {mode: arb(square).sqrt() for mode, square in square_norms.items()}
    groups: dict[_Group, dict[Mode, dict[Family, arb]]] = {}
    for mode, norm in norms.items():
        sizes = _sizes(series, mode, norm)
        is_moment = mode.level <= POLARIZATION_MODE.level
        largest = _LARGEST_IN_A_MOMENT if is_moment else _LARGEST_IN_ANOTHER_MODE
        first_level = _first_level(sizes, largest)
        if first_level is not None:
            fast = {family: size for family, size in sizes.items() if family.level >= first_level}
            groups.setdefault(_Group(is_moment, first_level), {})[mode] = fast

    dropped: Dropped = {}
    for (_, first_level), members in groups.items():
        rate = _best_rate([item for fast in members.values() for item in fast.items()])
        expansions = _Expansions(Laguerre(space, rate, first_level))
        for mode, fast in members.items():
            for n, modes in enumerate(series):
                coefficient = modes.get(mode, {})
                taken = {family: coefficient[family] for family in fast if family in coefficient}
                for family in taken:
                    del coefficient[family]
                if taken:
                    scale = norms[mode] * arb(_CUT_ACTIVITY) ** n
                    coefficient[expansions.laguerre], lost = expansions.cut_sum(taken, scale)
                    dropped.setdefault(mode, {})[n] = lost
    return dropped


def _decay(family: Family) -> acb:
    """The s of a family's x^k exp(-s x) / k!, or of the one that it is a part of."""
    whole = family.whole if isinstance(family, WavePart) else family
    assert isinstance(whole, Decaying)
    return acb(-whole.rate)


def _sizes(series: list[Order], mode: Mode, norm: arb) -> dict[Family, arb]:
    """For each decaying family in a mode, about how large its terms get, if none cancels."""
    sizes: dict[Family, arb] = {}
    for n, modes in enumerate(series):
        for family, weights in modes.get(mode, {}).items():
            if family.decays and any(map(rounded, weights)):
                length = 1 / _decay(family).real
                size = sum(
                    abs(weight) * length**k / math.sqrt(1 + 2 * math.pi * k)
                    for k, weight in enumerate(weights)
                )
                sizes[family] = sizes.get(family, arb(0)) + size * norm * _USUAL_ACTIVITY**n
    return sizes


def _first_level(sizes: dict[Family, arb], largest: float) -> int | None:
    """The lowest level whose exponentials must be regrouped, or None if all can stay."""

    def can_stay(first_level: float) -> bool:
        lower_sizes = [size for family, size in sizes.items() if family.level < first_level]
        return bool(sum(lower_sizes, arb(0)) < largest)

    return None if can_stay(math.inf) else next(filter(can_stay, _FIRST_LEVELS))


def _best_rate(sizes: list[tuple[Family, arb]]) -> fmpq:
    """The b, in eighths, that is likely to give the shortest series.

    An exponential's Laguerre weights fall like |(s - b) / (s + b)|^k. Terms above 1 cancel.
    """
    weights: dict[complex, float] = {}
    for family, size in sizes:
        s = complex(_decay(family))
        weights[s] = max(weights.get(s, _TOLERANCE), float(size.min(arb(1))))

    def length(b: float) -> float:
        ratios = {s: max(abs((s - b) / (s + b)), _TOLERANCE) for s in weights}
        return max(math.log(_TOLERANCE / weights[s]) / math.log(ratios[s]) for s in weights)

    slowest = min(map(abs, weights))
    fastest = max(map(abs, weights))
    eighths = [math.ceil(8 * slowest * (fastest / slowest) ** (k / 32)) for k in range(33)]
    return fmpq(min(eighths, key=lambda count: length(count / 8)), 8)


class _Expansions:
    """Each family's functions, as series in one set of Laguerre functions.

    The weights of x^k exp(-s x) / k! are the coefficients of the series in u of

        2b (1 - u)^k / (s + b - (s - b) u)^(k + 1).
    """

    def __init__(self, laguerre: Laguerre) -> None:
        self.laguerre = laguerre
        self._computed: dict[tuple[Family, int, int], arb_poly] = {}  # by family, k and length

    def cut_sum(self, coefficient: dict[Family, Weights], scale: arb) -> tuple[Weights, arb]:
        """The weights of the sum that matter at `scale`, and a bound on the sum of all others."""
        terms = [
            (family, k, weight)
            for family, weights in coefficient.items()
            for k, weight in enumerate(weights)
        ]
        negligible = _UNCOMPUTED / scale
        needed = max(self._length(family, k, abs(w) / negligible) for family, k, w in terms)
        length = 32 * math.ceil(needed / 32)  # Few lengths make the cache useful.
        total = arb_poly()
        for family, k, weight in terms:
            total += self._expansion(family, k, length) * weight
        weights = total.coeffs()
        lost = len(terms) * negligible
        while weights and (abs(weights[-1]) * scale < _TOLERANCE or not rounded(weights[-1])):
            lost += abs(weights.pop())
        return weights, lost.upper()

    def _length(self, family: Family, k: int, size: arb) -> int:
        """How many coefficients the k-th function needs, for the rest to sum to under 1 / `size`.

        Putting sizes for all of the formula's numbers gives a series with larger, positive
        coefficients. From the n-th on, they add up to at most its value at any u > 1, over u^n.
        """
        s = _decay(family)
        b = self.laguerre.rate
        ratio = abs((s - b) / (s + b)).upper()
        u = ratio.max(arb(2.0**-10)) ** -0.9
        value = 2 * b * (1 + u) ** k / (abs(s + b) * (1 - ratio * u)) ** (k + 1)
        length = (value * size).upper().max(u).log() / u.log()
        return math.ceil(float(length.upper())) + 1

    def _expansion(self, family: Family, k: int, length: int) -> arb_poly:
        if (family, k, length) not in self._computed:
            s = _decay(family)
            b = self.laguerre.rate
            # The binomial series of the denominator's power.
            ratio = (s - b) / (s + b)
            binomial = [2 * b / (s + b) ** (k + 1)]
            for i in range(1, length):
                binomial.append(binomial[-1] * ratio * fmpq(i + k, i))
            whole = (acb_poly(binomial) * acb_poly([1, -1]) ** k).coeffs()[:length]
            is_imaginary = isinstance(family, WavePart) and family.part == "imaginary"
            parts = [weight.imag if is_imaginary else weight.real for weight in whole]
            self._computed[family, k, length] = arb_poly(parts)
        return self._computed[family, k, length]
