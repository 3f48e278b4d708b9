"""A closed form as a SymPy expression with eps and the sizes folded in: what the peers compile."""

import math
from fractions import Fraction
from typing import NamedTuple

import sympy

from aoup.codegen.derive.expansion import Expansion
from aoup.codegen.derive.terms import terms
from aoup.physics.geometries import Geometry
from aoup.support.precision import working

Expr = sympy.Expr
# Functions that only SciPy has. They take an index, 0 or 1, and an argument.
BESSEL_I = sympy.Function("scaled_i")
BESSEL_K = sympy.Function("scaled_k")
SPHERICAL_I = sympy.Function("spherical_i")
_BITS = 512


class _Function(NamedTuple):
    """A function of position: a term of `codegen.derive.terms`, without its weight."""

    region: int
    kind: str
    rate: float
    angular: int
    power: int


_Profile = dict[_Function, float]  # a sum of functions of position, with their weights


def has_bessel(geometry: Geometry) -> bool:
    """Whether its closed form needs functions that only SciPy has."""
    return geometry.dimension == 2 or geometry.name == "sphere-inside"


def _horner(weights: dict[int, Expr], x: Expr) -> Expr:
    """The sum of each weight times its power of x, which may be negative."""
    lowest = min(min(weights), 0)
    total = sympy.S.Zero
    for power in range(max(weights), lowest - 1, -1):
        total = total * x + weights.get(power, 0)
    return total * x**lowest


def _polynomial(coefficients: list, x: Expr) -> Expr:
    """The coefficients run from the constant up."""
    return _horner(dict(enumerate(map(sympy.Float, coefficients))), x)


def _hermite(degree: int, x: Expr) -> Expr:
    coefficients = sympy.hermite_poly(degree, polys=True).all_coeffs()[::-1]
    parity = degree % 2
    return _polynomial(coefficients[parity::2], x**2) * x**parity


def _laguerre(degree: int, dimension: int, x: Expr) -> Expr:
    index = sympy.Rational(dimension - 3, 2)
    return _polynomial(sympy.laguerre_poly(degree, alpha=index, polys=True).all_coeffs()[::-1], x)


def _bessel(geometry: Geometry, angular: int, z: Expr) -> Expr:
    """Two calls of SciPy for each argument, then the recurrence: fastest, if unsafe at a centre."""
    if angular > 1:
        step = (2 * angular + geometry.dimension - 4) / z * (-1 if geometry.closed else 1)
        below = _bessel(geometry, angular - 1, z)
        return sympy.Add(_bessel(geometry, angular - 2, z), sympy.Mul(step, below), evaluate=False)
    if geometry.dimension == 2:
        return (BESSEL_I if geometry.closed else BESSEL_K)(angular, z)
    return SPHERICAL_I(angular, z) * sympy.exp(-z)


def _wave(geometry: Geometry, angular: int, rate: float, r: Expr, wall: float) -> Expr:
    z = abs(rate) * r
    decay = sympy.exp(rate * r - rate * wall)
    if geometry.dimension == 1:  # a cosh or a sinh
        return (decay + (-1) ** angular * sympy.exp(-rate * r - rate * wall)) / 2
    if has_bessel(geometry):
        return _bessel(geometry, angular, z) * decay
    # Outside a sphere it is an exponential times a polynomial in 1/z.
    weights = {
        p: math.perm(angular + p, 2 * p) / math.factorial(p) / 2**p for p in range(angular + 1)
    }
    return _horner(weights, 1 / z) / z * decay


def _slope(geometry: Geometry, function: _Function, weight: float) -> list[tuple[_Function, float]]:
    """The derivative of one weighted function, as a list of such."""
    _, kind, rate, angular, power = function
    one_power_less = function._replace(power=power - 1)
    parts = [(one_power_less, weight * power)] if power else []
    if kind == "exponential":
        parts.append((function, weight * rate))
    elif kind == "wave" and geometry.dimension == 1:  # A cosh and a sinh swap.
        parts.append((function._replace(angular=1 - angular), weight * rate))
    elif kind == "wave":
        parts.append((function._replace(angular=angular + 1), weight * rate))
        parts.append((one_power_less, weight * angular))
    return parts


def _applied(
    expansion: Expansion, operator: str, function: _Function, weight: float
) -> list[tuple[_Function, float]]:
    """What an operator of `physics.quantities` makes of one weighted function."""
    if operator == "over_r":
        return [(function._replace(power=function.power - 1), weight)]
    if operator == "flux":
        force = float(dict(expansion.sizes).get("force", 0))
        drift = expansion.geometry.regions[function.region].push * force
        return [(function, weight * drift), *_slope(expansion.geometry, function, -weight)]
    return [(function, weight)]


def _profiles(expansion: Expansion, name: str, by_order: bool) -> dict[tuple, _Profile]:
    """A quantity's profile for each order, Hermite degree and Laguerre degree.

    Without `by_order`, all the orders are summed into the order 0.
    """
    profiles: dict[tuple, _Profile] = {}
    with working(_BITS):
        derived = expansion.derivation(_BITS)
        powers_of_eps = expansion.weights()
        quantity = expansion.quantity(name)
        for n, modes in enumerate(derived.orders(quantity.top)):
            for degrees, sources in quantity.rows.items():
                for (operator, mode, lag), factor in sources.items():
                    order = n + lag
                    if mode not in modes or order >= len(powers_of_eps):
                        continue
                    profile = profiles.setdefault((order if by_order else 0, *degrees), {})
                    for term in terms(derived.space, mode.ell, modes[mode]):
                        rate = float(term.rate)
                        function = _Function(term.region, term.kind, rate, term.angular, term.power)
                        weight = float(term.weight * powers_of_eps[order] * factor)
                        for part, part_weight in _applied(expansion, operator, function, weight):
                            profile[part] = profile.get(part, 0.0) + part_weight
    return profiles


def _in_region(expansion: Expansion, profile: _Profile, region: int, r: Expr) -> Expr:
    """A profile on one side of the boundary, with one polynomial for each wave."""
    polynomials: dict[tuple, dict[int, Expr]] = {}
    for function, weight in profile.items():
        if function.region == region and weight:
            wave = function.kind, function.rate, function.angular
            polynomials.setdefault(wave, {})[function.power] = sympy.Float(weight, 17)
    wall = float(expansion.position)
    parts = []
    for (kind, rate, angular), weights in polynomials.items():
        if kind == "power":
            parts.append(_horner(weights, r))
        elif kind == "exponential":
            parts.append(_horner(weights, r - wall) * sympy.exp(rate * (r - wall)))
        else:
            parts.append(_horner(weights, r) * _wave(expansion.geometry, angular, rate, r, wall))
    return sympy.Add(*parts)


def _in_every_region(expansion: Expansion, profile: _Profile, r: Expr) -> Expr:
    regions = expansion.geometry.regions
    in_fluid = _in_region(expansion, profile, 0, r)
    if len(regions) == 1:
        return in_fluid
    is_in_fluid = (r - float(expansion.position)) * regions[0].direction >= 0
    return sympy.Piecewise((in_fluid, is_in_fluid), (_in_region(expansion, profile, 1, r), True))


def _factor(
    expansion: Expansion, name: str, x: Expr, eta: list[Expr], by_order: bool
) -> dict[int, Expr]:
    """One axis's factor in a field, for each order of `_profiles`."""
    geometry = expansion.geometry
    quantity = expansion.quantity(name)
    if geometry.mirrored and len(geometry.regions) > 1:  # Only the right half is derived.
        r = sympy.Abs(x)
        side = sympy.Piecewise((-1.0, x < 0), (1.0, True))
    else:
        r = x
        side = 1
    common = side if quantity.odd else 1
    along = eta[0] * side if eta else side / math.sqrt(2)
    if eta:
        common *= sympy.exp(-sum(e**2 for e in eta)) / math.pi ** (geometry.dimension / 2)
        common *= eta[1] if quantity.tangential else 1
    parts: dict[int, list[Expr]] = {}
    for (order, hermite, laguerre), profile in _profiles(expansion, name, by_order).items():
        value = _in_every_region(expansion, profile, r) * _hermite(hermite, along)
        if laguerre:
            value *= _laguerre(laguerre, geometry.dimension, eta[1] ** 2)
        parts.setdefault(order, []).append(value)
    return {order: common * sympy.Add(*values) for order, values in parts.items()}


def _cut_product(first: dict[int, Expr], second: dict[int, Expr], order: int) -> Expr:
    """The product of two series through an order. Running sums keep its cost linear in that."""
    total = sympy.S.Zero
    second_so_far = sympy.S.Zero
    for n in range(order + 1):
        second_so_far = sympy.Add(second_so_far, second.get(n, 0), evaluate=False)
        total += sympy.Mul(first.get(order - n, 0), second_so_far, evaluate=False)
    return total


def expression(
    geometry: Geometry, field: str, eps: float, sizes: dict[str, float]
) -> tuple[list[Expr], list[Expr]]:
    """A field's arguments, and its components."""
    exact_sizes = {name: Fraction(size) for name, size in sizes.items()}
    expansion = Expansion.of(geometry, exact_sizes, geometry.module_order, Fraction(eps))
    described = geometry.propulsion.fields[field]
    r = sympy.symbols(geometry.coordinates, real=True)
    eta = sympy.symbols(geometry.propulsions, real=True) if described.takes_propulsion else ()
    axes = geometry.copies
    components = []
    for component in geometry.components(described, axes):
        factors = [
            _factor(expansion, name, r[axis], list(eta[axis::axes]), by_order=axes > 1)
            for axis, name in enumerate(component.factors)
        ]
        if axes == 1:
            components.append(sympy.Add(*factors[0].values()))
        else:
            components.append(_cut_product(*factors, geometry.module_order))
    return [*r, *eta], components
