"""The same equations in Cartesian form, by mpmath's numerical derivatives and quadrature.

No Arb, no ladder and no polynomial algebra enters: a fault shared by the solver and the
residual check would show here.
"""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cache
from typing import Any

import mpmath
from flint import arb

from ...physics.geometries import Geometry, Sizes
from ...support.precision import working
from ..derive.expansion import Expansion
from ..derive.terms import Term
from .series import written_out

DIGITS = 25
_ETA = ("-0.7", "0.4", "0.25")  # no special value: every mode contributes
_DIRECTION = {1: (1,), 2: ("0.6", "0.8"), 3: ("0.48", "0.6", "0.64")}


class _Distribution:
    """rho^(n)(r, eta), assembled from the terms."""

    def __init__(self, geometry: Geometry, sizes: Sizes, order: int) -> None:
        self.geometry = geometry
        self.mp: Any = mpmath.mp.clone()
        self.mp.dps = DIGITS + 10
        self.sizes = {k: self.mp.mpf(v.numerator) / v.denominator for k, v in sizes.items()}
        self.position = self.sizes.get(geometry.position or "", self.mp.zero)
        expansion = Expansion.of(geometry, sizes, order, Fraction(1))
        bits = expansion.bits(512)
        with working(bits):
            derived = expansion.derivation(bits)
            self.orders = list(written_out(derived.space, derived.orders(order)))
        self._wave = cache(self._uncached_wave)

    def _real(self, value: arb) -> Any:
        mantissa, exponent = value.mid().man_exp()
        return self.mp.ldexp(int(mantissa), int(exponent))

    def _uncached_wave(self, angular: int, z: Any, _: int) -> Any:
        mp, half = self.mp, self.mp.mpf(self.geometry.dimension) / 2
        if self.geometry.closed:
            return (z / 2) ** angular * mp.hyp0f1(half + angular, z * z / 4) / mp.rf(half, angular)
        return mp.besselk(half + angular - 1, -z) * (mp.sqrt(-2 / (mp.pi * z)) if half > 1 else 1)

    def _term(self, term: Term, r: Any) -> Any:
        mp, weight = self.mp, self._real(term.weight)
        if term.kind == "power":
            return weight * r**term.power
        rate = self._real(term.rate)
        if term.kind == "exponential":
            return weight * (r - self.position) ** term.power * mp.exp(rate * (r - self.position))
        wave = self._wave(term.angular, rate * r, mp.prec)
        return weight * r**term.power * wave * mp.exp(-rate * self.position)

    def profile(self, n: int, index: tuple[int, int], region: int, r: Any) -> Any:
        own = self.orders[n].get(index, ())
        return self.mp.fsum(self._term(term, r) for term in own if term.region == region)

    def __call__(self, n: int, region: int, *where: Any) -> Any:
        mp, d = self.mp, self.geometry.dimension
        x, eta = where[:d], where[d:]
        square, r = mp.fdot(eta, eta), x[0] if d == 1 else mp.norm(x)
        total = mp.zero
        for level, ell in self.orders[n] if n >= 0 else ():
            if d == 1:
                basis = mp.hermite(level, eta[0])
            else:
                cosine, k = mp.fdot(x, eta) / (r * mp.sqrt(square)), (level - ell) // 2
                basis = (mp.chebyt if d == 2 else mp.legendre)(ell, cosine) * mp.sqrt(square) ** ell
                basis *= (-1) ** k * 2**level * mp.factorial(k)
                basis *= mp.laguerre(k, ell + mp.mpf(d) / 2 - 1, square)
            total += basis * self.profile(n, (level, ell), region, r)
        return total * mp.exp(-square) / mp.sqrt(mp.pi) ** d


def second_opinion(geometry: Geometry, sizes: Sizes, order: int) -> float:
    """The largest residual of the last two orders; about 10^-DIGITS for a right series."""
    rho = _Distribution(geometry, sizes, order)
    found = []
    for n in range(max(order - 1, 0), order + 1):
        found += [_equation(rho, n, region) for region in range(len(geometry.regions))]
        found += _conditions(rho, n) + _integrals(rho, n)
    return max(float(abs(residual)) for residual in found)


def _where(rho: _Distribution, r: Any) -> list[Any]:
    d = rho.geometry.dimension
    return [r * rho.mp.mpf(c) for c in _DIRECTION[d]] + [rho.mp.mpf(e) for e in _ETA[:d]]


def _partial(
    rho: _Distribution, n: int, region: int, where: Sequence[Any]
) -> Callable[[int, int], Any]:
    def derivative(axis: int, count: int) -> Any:
        def along(value: Any) -> Any:
            return rho(n, region, *where[:axis], value, *where[axis + 1 :])

        return rho.mp.diff(along, where[axis], count)

    return derivative


def _drift(rho: _Distribution, region: int) -> Any:
    return rho.sizes.get("force", 0) * rho.geometry.regions[region].push


def _equation(rho: _Distribution, n: int, region: int) -> Any:
    side, d = rho.geometry.regions[region], rho.geometry.dimension
    depth = min(rho.position, 1) / 3 if side.side == "inside" else rho.mp.mpf(1) / 3
    where = _where(rho, rho.position + side.direction * depth)
    now, before = _partial(rho, n, region, where), _partial(rho, n - 1, region, where)
    total = 2 * d * rho(n, region, *where) - _drift(rho, region) * now(0, 1)
    for axis in range(d):
        eta = where[d + axis]
        total += now(axis, 2) + now(d + axis, 2) + 2 * eta * (now(d + axis, 1) - before(axis, 1))
    return total


def _conditions(rho: _Distribution, n: int) -> list[Any]:
    d, where = rho.geometry.dimension, _where(rho, rho.position)

    def at_wall(region: int, of: str) -> Any:
        value = rho(n, region, *where)
        if of == "value":
            return value
        now, swimming = _partial(rho, n, region, where), 2 * rho(n - 1, region, *where)
        flow = [where[d + axis] * swimming - now(axis, 1) for axis in range(d)]
        return rho.mp.fdot(_where(rho, 1)[:d], flow) + _drift(rho, region) * value

    return [
        sum(
            rho.sizes.get(str(factor), factor) * at_wall(region, of) for factor, region, of in parts
        )
        for parts in rho.geometry.conditions
    ]


def _integrals(rho: _Distribution, n: int) -> list[Any]:
    mp, d, wall = rho.mp, rho.geometry.dimension, rho.position
    found = []
    if d == 1:
        few = mp.linspace(-12, 12, 5)
        marginal = mp.quad(lambda eta: rho(n, 0, wall, eta), few, method="gauss-legendre")
        found.append(marginal - rho.profile(n, (0, 0), 0, wall))
    if rho.geometry.closed:
        mass = mp.quad(lambda r: r ** (d - 1) * rho.profile(n, (0, 0), 0, r), [0, wall])
        if len(rho.geometry.regions) > 1:
            mass += mp.quad(lambda r: rho.profile(n, (0, 0), 1, r), [wall, wall + 8, mp.inf])
        found.append(mass * d / wall**d - (n == 0))
    return found
