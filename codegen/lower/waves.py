"""Scaled radial waves for kernels in doubles.

With S_l(z) = exp(-z) f_l(z), the kernels need g_lk(z) = z^k S_l^(k)(z) / k!. These are of the
size of S_l for every z, whereas forming them from Bessel functions loses a factor z^k. So each
is one Chebyshev series over all z, fitted in ball arithmetic, or a polynomial in 1/z.
"""

import math
from functools import cache
from typing import NamedTuple

from flint import arb, arb_mat, fmpq

from ...support.precision import working
from ..derive.numbers import Balls, Point, Wave
from .graph import Graph, Value

_NODES = 160
_TOLERANCE = 2.0**-56  # of a fit's largest coefficient
# Outside, |z| >= sqrt(2) R. The fit starts just below that, for the smallest R of 1/2.
_OUTSIDE_START, _OUTSIDE_TURNOVER = fmpq(11, 16), 3


class ChebyshevSeries(NamedTuple):
    name: str
    values: tuple[float, ...]


class Waves:
    def __init__(self, graph: Graph, dimension: int, inside: bool, order: int) -> None:
        self._graph, self._dimension, self._inside = graph, dimension, inside
        self._turnover = 2 + order // 2  # z^l turns over near z = 0.7 l
        self.fits: dict[str, ChebyshevSeries] = {}

    def term(self, ell: int, k: int, speed: arb, r: Value) -> Value:
        """g_lk at |z| = speed r."""
        if self._dimension == 3 and not self._inside:
            weights = [
                fmpq(math.perm(ell + p, 2 * p) * math.comb(p + k, k), math.factorial(p) * 2**p)
                for p in range(ell + 1)
            ]
            return _in_inverse_powers([0, *weights], speed, r) * (-1) ** k
        name, size = f"wave_{ell}_{k}", r * speed
        self.fits[name] = ChebyshevSeries(
            name, _fit(self._dimension, self._inside, self._turnover, ell, k)
        )
        start, turnover = (
            (0, self._turnover) if self._inside else (_OUTSIDE_START, _OUTSIDE_TURNOVER)
        )
        t = (size - (start + turnover)) / (size + (turnover - start))
        series = self._graph.node("chebyshev", name, str(len(self.fits[name].values)), t)
        root = self._graph.node("square_root", size + self._turnover if self._inside else r)
        return series * _envelope(
            self._dimension, self._inside, self._turnover, ell, speed, r, root
        )


def _in_inverse_powers(weights: list[Value], speed: arb, r: Value) -> Value:
    """The sum of weights[p] / z^p.

    Near a small obstacle the levels' leading powers cancel. Every level shares the rounded
    power of 1/r that is taken out here, so its rounding cancels with them.
    """
    total, power = arb(0), arb(1)
    for p, weight in enumerate(weights):
        total = total * r + weight / speed**p
        power = power * (1 / r) if p else power
    return total * power


def _envelope(
    dimension: int, inside: bool, turnover: int, ell: int, speed: arb, r: Value, root: Value
) -> Value:
    """The powers of z at both ends, taken out so that a fit is accurate relative to its value."""
    if not inside:
        weights = [math.comb(ell, p) * turnover**p / speed.sqrt() for p in range(ell + 1)]
        return _in_inverse_powers(weights, speed, r) * (1 / root)
    shifted = r * speed + turnover
    found = 1 / (root if dimension == 2 else shifted)
    for _ in range(ell):
        found = found * (r * speed / shifted)
    return found


@cache
def _samples(
    dimension: int, inside: bool, turnover: int, top: int, _bits: int
) -> list[tuple[arb, Point]]:
    start, width = (0, turnover) if inside else (_OUTSIDE_START, _OUTSIDE_TURNOVER)
    nodes = chebyshev_nodes()
    return [(width * (1 + t) / (1 - t) + start, Point(arb(1), arb(0), top)) for t in nodes]


@cache
def _fit(dimension: int, inside: bool, turnover: int, ell: int, k: int) -> tuple[float, ...]:
    bits = 512 * (1 + k // 16)  # each derivative cancels at a large z
    with working(bits):
        values = []
        for size, point in _samples(
            dimension, inside, turnover, 4 * turnover + 16 * (k // 16), bits
        ):
            z = size if inside else -size
            series = Balls().wave_series(Wave(dimension, inside, 0, z), ell, k + 1, point)
            value = sum(series[k - a] * (-1) ** a / math.factorial(a) for a in range(k + 1))
            root = (size + turnover if inside else size).sqrt()
            envelope = _envelope(dimension, inside, turnover, ell, arb(1), size, root)
            values.append(value * z**k / envelope)
        # Only merged rates need such high terms, and weigh each a fifth of the one before.
        return chebyshev_fit(values, f"wave ({ell}, {k})", 5.0 ** max(k - 17, 0) if inside else 1)


def chebyshev_nodes() -> list[arb]:
    return [arb.cos_pi_fmpq(fmpq(2 * i + 1, 2 * _NODES)) for i in range(_NODES)]


def chebyshev_fit(values: list[arb], name: str, slack: float = 1) -> tuple[float, ...]:
    """The series through `values` at the nodes, to a double's rounding, with an even count."""
    transformed = (_cosines() * arb_mat([values]).transpose()).entries()
    found = [float(value) for value in transformed]
    floor = slack * _TOLERANCE * max(map(abs, found))
    count = max(index for index, value in enumerate(found) if abs(value) > floor) + 1
    if count > _NODES - 16 or any(value.rad() > floor for value in transformed):
        raise ArithmeticError(f"the fit of {name} does not converge")
    return tuple(found[: count + count % 2])


@cache
def _cosines() -> arb_mat:
    with working(256):
        return arb_mat(
            [
                [
                    arb.cos_pi_fmpq(fmpq(k * (2 * i + 1), 2 * _NODES)) * fmpq(2 if k else 1, _NODES)
                    for i in range(_NODES)
                ]
                for k in range(_NODES)
            ]
        )
