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
_OUTSIDE_START = fmpq(11, 16)
_OUTSIDE_WIDTH = 3


class ChebyshevSeries(NamedTuple):
    """A table of coefficients in the C source."""

    name: str
    values: tuple[float, ...]


class _WaveKind(NamedTuple):
    """All that the fit of a g_lk depends on, besides l and k."""

    dimension: int
    inside: bool
    turnover: int  # the z near which the highest wave turns from z^l to its large-z form

    @property
    def start(self) -> int | fmpq:
        """The smallest |z|. A fit's argument t gives |z| = start + width (1 + t) / (1 - t)."""
        return 0 if self.inside else _OUTSIDE_START

    @property
    def width(self) -> int:
        return self.turnover if self.inside else _OUTSIDE_WIDTH


class Waves:
    """Records the functions g_lk in a graph, and collects in `fits` the tables that they call."""

    def __init__(self, graph: Graph, dimension: int, inside: bool, order: int) -> None:
        self._graph = graph
        # z^l turns over near z = 0.7 l.
        self._kind = _WaveKind(dimension, inside, turnover=2 + order // 2)
        self.fits: dict[str, ChebyshevSeries] = {}

    def term(self, ell: int, k: int, speed: arb, r: Value) -> Value:
        """g_lk at |z| = speed r."""
        kind = self._kind
        if kind.dimension == 3 and not kind.inside:  # There it is a polynomial in 1/z.
            weights = [
                fmpq(math.perm(ell + p, 2 * p) * math.comb(p + k, k), math.factorial(p) * 2**p)
                for p in range(ell + 1)
            ]
            return _in_inverse_powers([0, *weights], speed, r) * (-1) ** k
        fit = ChebyshevSeries(f"wave_{ell}_{k}", _fit(kind, ell, k))
        self.fits[fit.name] = fit
        size = r * speed
        t = (size - (kind.start + kind.width)) / (size + (kind.width - kind.start))
        series = self._graph.node("chebyshev", fit.name, str(len(fit.values)), t)
        root = self._graph.node("square_root", size + kind.turnover if kind.inside else r)
        return series * _envelope(kind, ell, speed, r, root)


def _in_inverse_powers(weights: list[Value], speed: arb, r: Value) -> Value:
    """The sum of weights[p] / z^p, with z = speed r.

    Near a small obstacle the levels' leading powers cancel. Every level shares the rounded
    power of 1/r that is taken out here, so its rounding cancels with them.
    """
    polynomial = arb(0)
    inverse_power = arb(1)
    for p, weight in enumerate(weights):
        polynomial = polynomial * r + weight / speed**p
        if p:
            inverse_power = inverse_power * (1 / r)
    return polynomial * inverse_power


def _envelope(kind: _WaveKind, ell: int, speed: arb, r: Value, root: Value) -> Value:
    """The powers of z at both ends, taken out so that a fit is accurate relative to its value.

    `root` is the square root of z + turnover inside, and of r outside.
    """
    if not kind.inside:  # (1 + turnover / z)^l / sqrt(z)
        weights = [math.comb(ell, p) * kind.turnover**p / speed.sqrt() for p in range(ell + 1)]
        return _in_inverse_powers(weights, speed, r) * (1 / root)
    shifted = r * speed + kind.turnover
    envelope = 1 / (root if kind.dimension == 2 else shifted)
    for _ in range(ell):
        envelope = envelope * (r * speed / shifted)
    return envelope


@cache
def _samples(kind: _WaveKind, top: int, _bits: int) -> list[tuple[arb, Point]]:
    """|z| at each node, and a point r = 1 that remembers its Bessel functions from fit to fit.

    The balls have the working precision, so `_bits` keeps the precisions apart in the cache.
    """
    sizes = [kind.width * (1 + t) / (1 - t) + kind.start for t in chebyshev_nodes()]
    return [(size, Point(arb(1), arb(0), top)) for size in sizes]


@cache
def _fit(kind: _WaveKind, ell: int, k: int) -> tuple[float, ...]:
    """The Chebyshev coefficients of g_lk over its envelope."""
    bits = 512 * (1 + k // 16)  # each derivative cancels at a large z
    highest_index = 4 * kind.turnover + 16 * (k // 16)
    with working(bits):
        values = []
        for size, point in _samples(kind, highest_index, bits):
            z = size if kind.inside else -size
            series = Balls().wave_series(Wave(kind.dimension, kind.inside, 0, z), ell, k + 1, point)
            # Leibniz's rule gives the k-th Taylor coefficient of the product with exp(-z).
            value = sum(series[k - a] * (-1) ** a / math.factorial(a) for a in range(k + 1))
            root = (size + kind.turnover if kind.inside else size).sqrt()
            values.append(value * z**k / _envelope(kind, ell, arb(1), size, root))
        # Only merged rates need such high terms, and weigh each a fifth of the one before.
        slack = 5.0 ** max(k - 17, 0) if kind.inside else 1
        return chebyshev_fit(values, f"wave ({ell}, {k})", slack)


def chebyshev_nodes() -> list[arb]:
    """The points in [-1, 1] at which `chebyshev_fit` wants a function's values."""
    return [arb.cos_pi_fmpq(fmpq(2 * i + 1, 2 * _NODES)) for i in range(_NODES)]


def chebyshev_fit(values: list[arb], name: str, slack: float = 1) -> tuple[float, ...]:
    """The series through `values` at the nodes, cut at `slack` times a double's rounding.

    It has an even number of terms, as the kernel's `chebyshev` requires.
    """
    balls = (_cosine_transform() * arb_mat([values]).transpose()).entries()
    coefficients = [float(ball) for ball in balls]
    negligible = slack * _TOLERANCE * max(map(abs, coefficients))
    count = 1 + max(k for k, value in enumerate(coefficients) if abs(value) > negligible)
    if count > _NODES - 16 or any(ball.rad() > negligible for ball in balls):
        raise ArithmeticError(f"the fit of {name} does not converge")
    return tuple(coefficients[: count + count % 2])


@cache
def _cosine_transform() -> arb_mat:
    """The matrix from values at the nodes to Chebyshev coefficients."""
    rows = []
    with working(256):
        for k in range(_NODES):
            norm = fmpq(2 if k else 1, _NODES)
            angles = [fmpq(k * (2 * i + 1), 2 * _NODES) for i in range(_NODES)]
            rows.append([arb.cos_pi_fmpq(angle) * norm for angle in angles])
        return arb_mat(rows)
