"""Layer 2 for the series with chirality and with gravity: what is known of them exactly.

The low orders are worked out by hand. The identities are moments of the equation, which hold at
every order. With chi the chirality, g the weight and A = 1 + eps^2 / (1 + chi^2), they are

    at one wall:      rho(0) = A,    edge current = -chi (A - 1),
                      the integral of P_x + i P_y is -eps (1 + i chi) / (2 + 2 chi^2);
    above a floor:    rho(0) = g,    the integrals of rho and P are 1 and 0,
                      g <x> = A + eps (P_x(0) - chi P_y(0)) / (1 + chi^2);
    in a slit:        rho(-L) - rho(L) = 2 L g,    the mean of rho is 1.

Values at points are balls. Integrals are quadratures of the classes' tables.
"""

import itertools
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import partial
from typing import Any

import numpy as np
from flint import acb, arb

from .. import Particle, Swimmer, TwoWalls, Wall, derive
from ..support.arrays import Array
from ..support.precision import ball, working
from .declarations import Check, Measured, Settings, against, difference, worst

_EPS = Fraction(3, 7)
_DIGITS = 40
_BITS = 256
_TUMBLINGS = (None, Fraction(0), Fraction(1, 3), Fraction(1))  # None is the Gaussian particle
_Tumbling = Fraction | None


def _keywords(tumbling: _Tumbling, chirality: Fraction | int) -> dict[str, Any]:
    swimmer = {} if tumbling is None else {"dim": 2, "tumbling": tumbling}
    return swimmer | {"chirality": chirality}


def _particle(tumbling: _Tumbling, chirality: Fraction) -> Any:
    if tumbling is None:
        return Particle.dimensionless(_EPS, dim=2, chirality=chirality)
    return Swimmer.dimensionless(_EPS, dim=2, tumbling=tumbling, chirality=chirality)


def _value(geometry: str, order: int, *field_and_place: Any, **keywords: Any) -> arb | acb:
    """A scalar or a field of the series. A pair comes as one complex number."""
    series = derive(geometry, order, **keywords)
    value = series.evaluate(*field_and_place, eps=_EPS, digits=_DIGITS)
    return acb(*value) if isinstance(value, tuple) else value


def _distance(value: Any, expected: Any) -> float:
    """An upper bound, relative to the expected value."""
    return float(abs(value / expected - 1).abs_upper())


def _extra_diffusivity(chirality: Fraction) -> Fraction:
    return _EPS**2 / (1 + chirality**2)


def _kappa(chirality: Fraction) -> acb:
    return acb(2, -2 * ball(chirality)).sqrt()


def _wall_scalars(order: int, tumbling: _Tumbling, chirality: Fraction) -> float:
    value = partial(_value, "wall", order, **_keywords(tumbling, chirality))
    extra = _extra_diffusivity(chirality)
    return max(
        _distance(value("pressure"), ball(1 + extra)),
        _distance(value("edge_current"), ball(-chirality * extra)),
    )


def _wall_at_order_two(tumbling: _Tumbling, chirality: Fraction) -> float:
    x = Fraction(2, 5)
    value = partial(_value, "wall", 2, **_keywords(tumbling, chirality))
    kappa = _kappa(chirality)
    wave = (-kappa * ball(x)).exp()
    return max(
        _distance(value("density", x), 1 + 2 * ball(_EPS**2) * (wave / kappa**2).real),
        _distance(value("polarization", x), -ball(_EPS) * wave / kappa),
    )


def _disk_at_order_two(side: str, radius: Fraction, chirality: Fraction) -> float:
    kappa = _kappa(chirality)
    z = kappa * ball(radius)
    if side == "inside":
        ratio = (z.bessel_i(0) - 1) / (z.bessel_i(0) - z.bessel_i(1) / z)
    else:
        ratio = -z.bessel_k(0) / (z.bessel_k(0) + z.bessel_k(1) / z)
    current = _value(f"disk-{side}", 2, "edge_current", radius=radius, chirality=chirality)
    return _distance(current, 2 * ball(_EPS**2) * (ratio / kappa**2).imag)


def _far_walls(geometry: str, order: int, tumbling: _Tumbling, chirality: Fraction) -> float:
    """A wide slit or a large disk has the edge current of one wall, to within 1 / size."""
    size = {"half_width" if geometry == "two-walls" else "radius": 10**6}
    current = _value(geometry, order, "edge_current", **size, **_keywords(tumbling, chirality))
    sign = 1 if geometry == "disk-inside" else -1
    return _distance(current, ball(sign * chirality * _extra_diffusivity(chirality)))


def _mirror_image(order: int, tumbling: _Tumbling, chirality: Fraction) -> float:
    """Reversing the chirality reverses the polarization along the wall, and nothing else."""
    value = partial(_value, "two-walls", order, "polarization", Fraction(-1, 3), half_width=2)
    turning_back = acb(value(**_keywords(tumbling, -chirality)))
    return _distance(value(**_keywords(tumbling, chirality)), turning_back.conjugate())


def _faint_drive(order: int, tumbling: _Tumbling, name: str) -> float:
    """Complex rates, and a slit's exponentials, share no function with the undriven series."""
    value = partial(_value, "two-walls", order, "density", Fraction(1, 3), half_width=2)
    straight = _keywords(tumbling, 0)
    return _distance(value(**(straight | {name: Fraction(1, 10**35)})), value(**straight))


def _floor_at_order_one(tumbling: _Tumbling, weight: Fraction) -> float:
    height = 1 / (2 * weight)
    g = ball(weight)
    x = ball(height)
    k = (g + (g * g + 8).sqrt()) / 2
    expected = ball(_EPS) * g * (g * (-g * x).exp() - k * (-k * x).exp()) / 2
    keywords = _keywords(tumbling, 0)
    return _distance(
        _value("wall", 1, "polarization", height, gravity=weight, **keywords), expected
    )


def _floor_carries_the_weight(order: int, tumbling: _Tumbling, weight: Fraction) -> float:
    keywords = _keywords(tumbling, Fraction(0 if tumbling else 3, 2))
    return _distance(_value("wall", order, "pressure", gravity=weight, **keywords), ball(weight))


def _walls_carry_the_weight(order: int, tumbling: _Tumbling, weight: Fraction) -> float:
    half_width = Fraction(5, 4)
    keywords = _keywords(tumbling, Fraction(3 if tumbling else 0, 2))
    value = partial(_value, "two-walls", order, half_width=half_width, gravity=weight, **keywords)
    return _distance(
        value("lower_pressure") - value("upper_pressure"), ball(2 * half_width * weight)
    )


def _rule(start: float, stop: float, panels: int) -> tuple[Array, Array]:
    """Gauss's nodes and weights, on equal panels."""
    nodes, weights = np.polynomial.legendre.leggauss(16)
    half = (stop - start) / (2 * panels)
    centres = start + half * (2 * np.arange(panels) + 1)
    return np.add.outer(centres, half * nodes).ravel(), np.tile(half * weights, panels)


def _polarization_at_a_wall(order: int, tumbling: _Tumbling, chirality: Fraction) -> float:
    x, weights = _rule(0, 60, panels=120)
    wall = Wall(_particle(tumbling, chirality), order=order)
    share = float(-_EPS / (2 + 2 * chirality**2))
    return difference(np.array(wall.polarization(x)) @ weights, [share, share * float(chirality)])


def _moments_above_a_floor(order: int, tumbling: _Tumbling, chirality: Fraction) -> float:
    """The order is even, so the polarization ends one before it, as the identity needs."""
    weight = 1.25
    x, weights = _rule(0, 80, panels=160)
    floor = Wall(_particle(tumbling, chirality), gravity=weight, order=order)
    along, across = np.array(floor.polarization(0.0))
    lift = float(_EPS / (1 + chirality**2)) * (along - float(chirality) * across)
    mean_height = (1 + float(_extra_diffusivity(chirality)) + lift) / weight
    profiles = np.array([floor.density(x), x * floor.density(x), *floor.polarization(x)])
    return difference([*profiles @ weights, floor.edge_current], [1, mean_height, 0, 0, 0])


def _mean_in_a_slit(order: int, tumbling: _Tumbling, weight: Fraction) -> float:
    x, weights = _rule(-1.25, 1.25, panels=20)
    slit = TwoWalls(_particle(tumbling, Fraction(1, 2)), 1.25, gravity=weight, order=order)
    return difference(slit.density(x) @ weights / 2.5, 1)


def _over(error: Callable[..., float], *ranges: Any) -> Callable[[], Measured]:
    """The measure that takes the largest error over all combinations of these arguments."""

    def measure() -> Measured:
        with working(_BITS):
            return worst(itertools.product(*ranges), lambda case: error(*case))

    return measure


def declare(settings: Settings) -> Iterator[Check]:
    order = settings.pick(4, 8)
    wall_order = settings.pick(8, 20)
    floor_order = settings.pick(6, 12)
    moderate = [Fraction(-3, 2)]
    chiralities = settings.pick(moderate, [Fraction(1, 1000), *moderate, Fraction(10)])
    sizes = [Fraction(1, 1000), Fraction(3, 2), Fraction(10**6)]
    weights = settings.pick([Fraction(3, 2)], sizes)
    either_way = [*weights, Fraction(-2, 3)]
    by_hand = against("the formula by hand", 1e-35)
    identity = against("a moment of the equation", 1e-35)
    integral = against("a moment of the equation, by quadrature", 1e-13)
    limit = against("one flat wall", 1e-5)

    measure = _over(_wall_at_order_two, _TUMBLINGS, chiralities)
    yield by_hand("wall", "chiral density and polarization", "order 2", measure)
    measure = _over(_wall_scalars, [wall_order], _TUMBLINGS, chiralities)
    yield identity("wall", "chiral pressure and edge current", f"order {wall_order}", measure)
    measure = _over(_polarization_at_a_wall, [order], _TUMBLINGS, moderate)
    yield integral("wall", "integral of the chiral polarization", f"order {order}", measure)
    measure = _over(_floor_at_order_one, _TUMBLINGS, weights)
    yield by_hand("wall", "polarization above a floor", "order 1", measure)
    measure = _over(_floor_carries_the_weight, [floor_order], _TUMBLINGS, weights)
    yield identity("wall", "a floor carries the weight", f"order {floor_order}", measure)
    measure = _over(_moments_above_a_floor, [order], _TUMBLINGS, moderate)
    yield integral("wall", "mass, height and polarization above a floor", f"order {order}", measure)

    measure = _over(_walls_carry_the_weight, [floor_order], _TUMBLINGS, either_way)
    yield identity("two-walls", "two walls carry the weight", f"order {floor_order}", measure)
    measure = _over(_mean_in_a_slit, [order], _TUMBLINGS, [Fraction(3, 2), Fraction(-2, 3)])
    yield integral("two-walls", "mean density under gravity", f"order {order}", measure)
    measure = _over(_mirror_image, [order], _TUMBLINGS, chiralities)
    yield against("the opposite chirality", 1e-35)(
        "two-walls", "chiral polarization", f"order {order}", measure
    )
    measure = _over(_faint_drive, [order], _TUMBLINGS, ["chirality", "gravity"])
    yield against("the series with neither", 1e-33)(
        "two-walls", "density with a chirality or a weight of 1e-35", f"order {order}", measure
    )

    for geometry in ("two-walls", "disk-inside", "disk-outside"):
        if geometry != "two-walls":
            measure = _over(
                _disk_at_order_two, [geometry.removeprefix("disk-")], sizes, chiralities
            )
            yield by_hand(geometry, "edge current", "order 2, radius 1e-3 to 1e6", measure)
        measure = _over(_far_walls, [geometry], [order], _TUMBLINGS, chiralities)
        yield limit(geometry, "edge current", f"order {order}, size 1e6", measure)
