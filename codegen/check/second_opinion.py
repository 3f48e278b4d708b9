"""The equations once more, in Cartesian form, by mpmath's numerical derivatives and quadrature.

The solver and the residual check both work mode by mode, in radial coordinates and in Arb. A fault
that they shared would pass. Here the whole distribution rho(x, eta) is assembled from mpmath's own
special functions, and is put into the equation at a point of no special kind. That is slow and
proves nothing elsewhere, but it needs no Arb, no ladder and no polynomial algebra.

It serves only the Ornstein-Uhlenbeck particle. A phase-space point is the list (x..., eta...).
"""

from fractions import Fraction
from typing import Any

import mpmath
from flint import arb

from ...physics.geometries import Condition, Geometry, Sizes
from ...support.precision import working
from ..derive.expansion import Expansion
from ..derive.terms import Term
from .actions import Index
from .residuals import Coefficients
from .series import written_out

DIGITS = 25
_ETA = ("-0.7", "0.4", "0.25")  # no special value: every mode contributes
_UNIT_VECTORS = {1: ("1",), 2: ("0.6", "0.8"), 3: ("0.48", "0.6", "0.64")}  # by dimension
_DENSITY = (0, 0)

_Real = Any  # one of mpmath's numbers


def second_opinion(geometry: Geometry, sizes: Sizes, order: int) -> float:
    """The largest residual of the last two orders. For a right series it is about 10^-DIGITS."""
    rho = _Distribution(geometry, sizes, _derived(geometry, sizes, order))
    residuals = []
    for n in range(max(order - 1, 0), order + 1):
        for region in range(len(geometry.regions)):
            residuals.append(_equation_residual(rho, n, region))
        for condition in geometry.conditions:
            residuals.append(_condition_residual(rho, n, condition))
        if geometry.dimension == 1:
            residuals.append(_density_residual(rho, n))
        if geometry.closed:
            residuals.append(_mass_residual(rho, n))
    return max(float(abs(residual)) for residual in residuals)


def _derived(geometry: Geometry, sizes: Sizes, order: int) -> list[Coefficients]:
    expansion = Expansion.of(geometry, sizes, order, Fraction(1))
    bits = expansion.bits(512)
    with working(bits):
        derivation = expansion.derivation(bits)
        return list(written_out(derivation.space, derivation.orders(order)))


class _Distribution:
    """Each order of rho(x, eta), assembled from its terms. `mp` is a private mpmath context."""

    def __init__(self, geometry: Geometry, sizes: Sizes, orders: list[Coefficients]) -> None:
        self.geometry = geometry
        self.dimension = geometry.dimension
        self.mp: Any = mpmath.mp.clone()
        self.mp.dps = DIGITS + 10
        self.sizes = {
            name: self.mp.mpf(size.numerator) / size.denominator for name, size in sizes.items()
        }
        self.position = self.sizes[geometry.position] if geometry.position else self.mp.zero
        self.normal = [self.mp.mpf(component) for component in _UNIT_VECTORS[self.dimension]]
        self._orders = orders
        self._waves: dict[tuple[int, _Real, int], _Real] = {}

    def phase_point(self, r: _Real) -> list[_Real]:
        """The point at which to test, at that distance from the origin."""
        x = [r * component for component in self.normal]
        eta = [self.mp.mpf(component) for component in _ETA[: self.dimension]]
        return x + eta

    def drift(self, region: int) -> _Real:
        return self.sizes.get("force", 0) * self.geometry.regions[region].push

    def value(self, n: int, region: int, point: list[_Real]) -> _Real:
        """Order n, by that region's formula even beyond it. Before order 0 it is zero."""
        mp = self.mp
        if n < 0:
            return mp.zero
        x = point[: self.dimension]
        eta = point[self.dimension :]
        r = x[0] if self.dimension == 1 else mp.norm(x)
        total = mp.zero
        for index in self._orders[n]:
            total += self._mode(index, x, eta) * self.coefficient(n, index, region, r)
        return total * mp.exp(-mp.fdot(eta, eta)) / mp.sqrt(mp.pi) ** self.dimension

    def derivative(
        self, n: int, region: int, point: list[_Real], axis: int, count: int = 1
    ) -> _Real:
        """Order n, differentiated `count` times in one entry of the phase-space point."""

        def along_axis(entry: _Real) -> _Real:
            return self.value(n, region, [*point[:axis], entry, *point[axis + 1 :]])

        return self.mp.diff(along_axis, point[axis], count)

    def coefficient(self, n: int, index: Index, region: int, r: _Real) -> _Real:
        terms = self._orders[n].get(index, ())
        return self.mp.fsum(self._term(term, r) for term in terms if term.region == region)

    def _mode(self, index: Index, x: list[_Real], eta: list[_Real]) -> _Real:
        """Hermite's polynomial, or Laguerre's in eta^2 times one in the angle of eta from x."""
        mp = self.mp
        level, ell = index
        if self.dimension == 1:
            return mp.hermite(level, eta[0])
        square = mp.fdot(eta, eta)
        cosine = mp.fdot(x, eta) / (mp.norm(x) * mp.sqrt(square))
        angular = mp.chebyt(ell, cosine) if self.dimension == 2 else mp.legendre(ell, cosine)
        degree = (level - ell) // 2
        scale = (-1) ** degree * 2**level * mp.factorial(degree)
        laguerre = mp.laguerre(degree, ell + mp.mpf(self.dimension) / 2 - 1, square)
        return angular * mp.sqrt(square) ** ell * scale * laguerre

    def _term(self, term: Term, r: _Real) -> _Real:
        mp = self.mp
        weight = self._midpoint(term.weight)
        if term.kind == "power":
            return weight * r**term.power
        rate = self._midpoint(term.rate)
        if term.kind == "exponential":
            offset = r - self.position
            return weight * offset**term.power * mp.exp(rate * offset)
        wave = self._cached_wave(term.angular, rate * r)
        return weight * r**term.power * wave * mp.exp(-rate * self.position)

    def _midpoint(self, ball: arb) -> _Real:
        mantissa, exponent = ball.mid().man_exp()
        return self.mp.ldexp(int(mantissa), int(exponent))

    def _cached_wave(self, angular: int, z: _Real) -> _Real:
        key = (angular, z, self.mp.prec)  # mpmath raises the precision while it differentiates
        if key not in self._waves:
            self._waves[key] = self._wave(angular, z)
        return self._waves[key]

    def _wave(self, angular: int, z: _Real) -> _Real:
        """f_angular(z). Outside, z is negative."""
        mp = self.mp
        half_dimension = mp.mpf(self.dimension) / 2
        if self.geometry.closed:
            series = mp.hyp0f1(half_dimension + angular, z * z / 4)
            return (z / 2) ** angular * series / mp.rf(half_dimension, angular)
        bessel = mp.besselk(half_dimension + angular - 1, -z)
        return bessel * mp.sqrt(-2 / (mp.pi * z)) if self.dimension == 3 else bessel


def _equation_residual(rho: _Distribution, n: int, region: int) -> _Real:
    """The Fokker-Planck equation at order n, a little way into the region. It is

    laplacian rho - drift rho_x + laplacian_eta rho + 2 div_eta (eta rho) = 2 eta . grad rho_before.
    """
    described = rho.geometry.regions[region]
    depth = min(rho.position, 1) / 3 if described.side == "inside" else rho.mp.mpf(1) / 3
    point = rho.phase_point(rho.position + described.direction * depth)

    total = 2 * rho.dimension * rho.value(n, region, point)
    total -= rho.drift(region) * rho.derivative(n, region, point, axis=0)
    for x_axis in range(rho.dimension):
        eta_axis = rho.dimension + x_axis
        in_x_twice = rho.derivative(n, region, point, x_axis, count=2)
        in_eta_twice = rho.derivative(n, region, point, eta_axis, count=2)
        in_eta = rho.derivative(n, region, point, eta_axis)
        before_in_x = rho.derivative(n - 1, region, point, x_axis)
        total += in_x_twice + in_eta_twice + 2 * point[eta_axis] * (in_eta - before_in_x)
    return total


def _condition_residual(rho: _Distribution, n: int, condition: Condition) -> _Real:
    point = rho.phase_point(rho.position)
    total = 0
    for factor, region, of in condition:
        if of == "value":
            part = rho.value(n, region, point)
        else:
            part = _normal_current(rho, n, region, point)
        total += (rho.sizes[factor] if isinstance(factor, str) else factor) * part
    return total


def _normal_current(rho: _Distribution, n: int, region: int, point: list[_Real]) -> _Real:
    eta = point[rho.dimension :]
    swimming = 2 * rho.value(n - 1, region, point)
    current = [
        eta[axis] * swimming - rho.derivative(n, region, point, axis)
        for axis in range(rho.dimension)
    ]
    return rho.mp.fdot(rho.normal, current) + rho.drift(region) * rho.value(n, region, point)


def _density_residual(rho: _Distribution, n: int) -> _Real:
    """In one dimension, the integral over eta at the wall must be the lowest coefficient."""
    mp = rho.mp
    wall = rho.position
    panels = mp.linspace(-12, 12, 5)
    density = mp.quad(lambda eta: rho.value(n, 0, [wall, eta]), panels, method="gauss-legendre")
    return density - rho.coefficient(n, _DENSITY, 0, wall)


def _mass_residual(rho: _Distribution, n: int) -> _Real:
    """The mass over the volume of the force-free inside must be 1, all of it at order 0."""
    mp = rho.mp
    wall = rho.position
    d = rho.dimension
    mass = mp.quad(lambda r: r ** (d - 1) * rho.coefficient(n, _DENSITY, 0, r), [0, wall])
    if rho.geometry.soft:
        mass += mp.quad(lambda r: rho.coefficient(n, _DENSITY, 1, r), [wall, wall + 8, mp.inf])
    return mass * d / wall**d - (1 if n == 0 else 0)
