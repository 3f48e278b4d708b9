"""A closed form as a SymPy expression with eps and the sizes folded in: what the peers compile."""

import math
from fractions import Fraction

import sympy

from aoup.codegen.derive.expansion import Expansion
from aoup.codegen.derive.terms import terms
from aoup.physics.geometries import Geometry
from aoup.support.precision import working

Expr = sympy.Expr
# Functions that only SciPy has. They take an index, 0 or 1, and an argument.
BESSEL_I, BESSEL_K = sympy.Function("scaled_i"), sympy.Function("scaled_k")
SPHERICAL_I = sympy.Function("spherical_i")
_BITS = 512


def _wave(geometry: Geometry, angular: int, rate: float, r: Expr, position: float) -> Expr:
    z, decay = abs(rate) * r, sympy.exp(rate * r - rate * position)
    if geometry.dimension == 1:
        return (decay + (-1) ** angular * sympy.exp(-rate * r - rate * position)) / 2
    if geometry.closed or geometry.dimension == 2:
        return _bessel(geometry, angular, z) * decay
    powers = [math.perm(angular + p, 2 * p) / math.factorial(p) / 2**p for p in range(angular + 1)]
    return _horner(dict(enumerate(powers)), 1 / z) / z * decay


def _bessel(geometry: Geometry, angular: int, z: Expr) -> Expr:
    """Two calls of SciPy for each argument, then the recurrence: fastest, if unsafe at a centre."""
    if angular > 1:
        step = (2 * angular + geometry.dimension - 4) / z * (-1 if geometry.closed else 1)
        below = _bessel(geometry, angular - 1, z)
        return sympy.Add(_bessel(geometry, angular - 2, z), sympy.Mul(step, below), evaluate=False)
    if geometry.dimension == 2:
        return (BESSEL_I if geometry.closed else BESSEL_K)(angular, z)
    return SPHERICAL_I(angular, z) * sympy.exp(-z)


def _horner(weights: dict[int, Expr], x: Expr) -> Expr:
    total, lowest = sympy.S.Zero, min(min(weights), 0)
    for power in range(max(weights), lowest - 1, -1):
        total = total * x + weights.get(power, 0)
    return total * x**lowest


def _slope(geometry: Geometry, key: tuple, weight: float) -> list[tuple[tuple, float]]:
    """The derivative of one term."""
    region, kind, rate, angular, power = key
    found = [((region, kind, rate, angular, power - 1), weight * power)] if power else []
    if kind == "exponential" or (kind == "wave" and geometry.dimension == 1):
        return [*found, ((region, kind, rate, (kind == "wave") - angular, power), weight * rate)]
    if kind == "wave":
        found.append(((region, kind, rate, angular + 1, power), weight * rate))
        found.append(((region, kind, rate, angular, power - 1), weight * angular))
    return found


def _rows(expansion: Expansion, name: str, by_order: bool) -> dict[tuple, dict[tuple, float]]:
    """For each (order, p, s), the weight of each function of position."""
    geometry, rows = expansion.geometry, {}
    with working(_BITS):
        derived, weights = expansion.derivation(_BITS), expansion.weights()
        quantity = expansion.quantity(name)
        for n, modes in enumerate(derived.orders(quantity.top)):
            for (p, s), sources in quantity.rows.items():
                for (operator, mode, lag), factor in sources.items():
                    if mode not in modes or n + lag >= len(weights):
                        continue
                    row = rows.setdefault(((n + lag) * by_order, p, s), {})
                    for term in terms(derived.space, mode.ell, modes[mode]):
                        key = term.region, term.kind, float(term.rate), term.angular, term.power
                        weight = float(term.weight * weights[n + lag] * factor)
                        parts = [((*key[:4], key[4] - (operator == "over_r")), weight)]
                        if operator == "flux":
                            drift = geometry.regions[term.region].push * float(
                                dict(expansion.sizes).get("force", 0)
                            )
                            parts = [(key, weight * drift), *_slope(geometry, key, -weight)]
                        for own, value in parts:
                            row[own] = row.get(own, 0.0) + value
    return rows


def _profile(expansion: Expansion, row: dict[tuple, float], region: int, r: Expr) -> Expr:
    position, polynomials = float(expansion.position), {}
    for (own, *function, power), weight in row.items():
        if own == region and weight:
            polynomials.setdefault(tuple(function), {})[power] = sympy.Float(weight, 17)
    parts = []
    for (kind, rate, angular), weights in polynomials.items():
        if kind == "power":
            parts.append(_horner(weights, r))
        elif kind == "exponential":
            parts.append(_horner(weights, r - position) * sympy.exp(rate * (r - position)))
        else:
            parts.append(
                _horner(weights, r) * _wave(expansion.geometry, angular, rate, r, position)
            )
    return sympy.Add(*parts)


def _factor(expansion: Expansion, name: str, x: Expr, eta: list[Expr], by_order: bool) -> dict:
    geometry, quantity = expansion.geometry, expansion.quantity(name)
    folded = geometry.mirrored and len(geometry.regions) > 1
    r, side = (sympy.Abs(x), sympy.Piecewise((-1.0, x < 0), (1.0, True))) if folded else (x, 1)
    common, along = side if quantity.odd else 1, eta[0] * side if eta else side / math.sqrt(2)
    if eta:
        common *= sympy.exp(-sum(e**2 for e in eta)) / math.pi ** (geometry.dimension / 2)
        common *= eta[1] if quantity.tangential else 1
    found, t = {}, sympy.Dummy()
    for (n, p, s), row in _rows(expansion, name, by_order).items():
        value = _profile(expansion, row, 0, r)
        if len(geometry.regions) > 1:
            free = (r - float(expansion.position)) * geometry.regions[0].direction >= 0
            value = sympy.Piecewise((value, free), (_profile(expansion, row, 1, r), True))
        hermite = sympy.hermite_poly(p, t, polys=True).all_coeffs()[::-1]
        value *= _horner(
            dict(enumerate(map(sympy.Float, hermite[p % 2 :: 2]))), along**2
        ) * along ** (p % 2)
        if s:
            index = sympy.Rational(geometry.dimension - 3, 2)
            laguerre = sympy.laguerre_poly(s, t, index, polys=True).all_coeffs()[::-1]
            value *= _horner(dict(enumerate(map(sympy.Float, laguerre))), eta[1] ** 2)
        found.setdefault(n, []).append(value)
    return {n: common * sympy.Add(*parts) for n, parts in found.items()}


def expression(
    geometry: Geometry, field: str, eps: float, sizes: dict[str, float]
) -> tuple[list[Expr], list[Expr]]:
    """The arguments, and the components."""
    exact = {name: Fraction(size) for name, size in sizes.items()}
    expansion = Expansion.of(geometry, exact, geometry.module_order, Fraction(eps))
    r = sympy.symbols(geometry.coordinates, real=True)
    described = geometry.propulsion.fields[field]
    eta = sympy.symbols(geometry.propulsions, real=True) if described.takes_propulsion else ()
    found, axes = [], geometry.copies
    for names in (own.factors for own in geometry.components(described, axes)):
        factors = [
            _factor(expansion, name, r[k], list(eta[k::axes]), axes > 1)
            for k, name in enumerate(names)
        ]
        if axes == 1:
            found.append(sympy.Add(*factors[0].values()))
            continue
        # Running sums keep the cut product linear in the order.
        total, running = sympy.S.Zero, sympy.S.Zero
        for n in range(geometry.module_order + 1):
            running = sympy.Add(running, factors[1].get(n, 0), evaluate=False)
            total += sympy.Mul(
                factors[0].get(geometry.module_order - n, 0), running, evaluate=False
            )
        found.append(total)
    return [*r, *eta], found
