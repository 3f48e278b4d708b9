"""A proved bound on the rounding with which the region kernel evaluates a field.

It is on the distance from the exact value of the stored polynomials, at the place in the cell that
the kernel computes. A gradient takes the derivative of the cell's map as the kernel computes that.
The counts of roundings are read off aoup_region.h and aoup_region_place.h, which prove/stored.py
pins.
"""

from collections.abc import Sequence

import numpy as np
from numpy.polynomial import chebyshev, polynomial

from ...codegen.steady import recurrences
from ...codegen.steady.bounded import UNDERFLOW, Bounded, gamma, stated
from ...codegen.steady.recurrences import FunctionBounds
from ...solve.shapes.state import DIFFUSING, MeshedField
from ...support.arrays import Array
from .fixed_meshes import INVERSE_MAP

_TAPER = slice(18, 20)  # among the doubles of an `aoup_cell`
_SLOPES = slice(5, 7)  # among those of an `aoup_bend`
_BULGE = slice(7, None)
_CHAIN_ROUNDINGS = 30  # in `true_gradient` and `gradient_in_view`
# A polynomial of degree 9 strays by under 1% of its range beyond its values at these nodes.
_NODES = chebyshev.chebpts1(128)
_BETWEEN_NODES = 0.02  # with room for a point that lies just outside its cell


def bound_of(field: MeshedField, units: Sequence[float], least_density: float) -> float:
    """Relative to max(unit, |value|), with a unit for each component.

    That of a quotient holds where the density is at least `least_density`.
    """
    outputs = [_of_target(field, target) for target in range(field.outputs + field.quotient)]
    if any(summand[0] == DIFFUSING for summand in field.summands):
        gradient = _of_the_gradient(field)
        outputs[:2] = [_difference(output, gradient) for output in outputs[:2]]
    scaled = [output.in_units_of(unit) for output, unit in zip(outputs, units, strict=False)]
    if field.quotient:
        return stated(max(each.relative_error_over(outputs[-1], least_density) for each in scaled))
    return stated(max(each.relative_error for each in scaled))


def _row_weights(field: MeshedField, target: int) -> tuple[Array, Array]:
    """For each row, the size of all that multiplies it in a target, and the error of that sum."""
    targets, rows, first, second, weights = np.transpose(field.summands)
    rows, first, second = rows.astype(int), first.astype(int), second.astype(int)
    count = 1 + max(first.max(), second.max())
    one = FunctionBounds(np.ones(1), np.zeros(1))
    of_first = of_second = one
    if field.propulsions == 1:
        of_first = recurrences.harmonics(count)
    elif field.propulsions == 2:
        of_first = of_second = recurrences.hermite_functions(count)
    sizes = of_first.sizes[first] * of_second.sizes[second]
    errors = of_first.errors[first] * (of_second.sizes + of_second.errors)[second]
    errors += of_first.sizes[first] * of_second.errors[second]
    is_chosen = targets == target
    errors += gamma(int(is_chosen.sum()) + 3) * (sizes + errors)
    weights = abs(weights) * is_chosen
    row_count = field.polynomials.shape[1]
    return np.bincount(rows, weights * sizes, row_count), np.bincount(
        rows, weights * errors, row_count
    )


def _weighted_sum(field: MeshedField, target: int, factors: Array, roundings: int) -> Bounded:
    """In each cell: a target's sum of rows, whose coefficients count `factors` times each."""
    sizes, errors = _row_weights(field, target)
    used = np.flatnonzero(sizes)
    of_rows = np.array([np.tensordot(abs(cell[used]), factors) for cell in field.polynomials])
    of_rows += UNDERFLOW * factors.sum()
    size = of_rows @ sizes[used]
    inherited = of_rows @ errors[used]
    return Bounded(inherited + gamma(roundings) * (size + inherited), size, np.zeros(len(size)))


def _of_target(field: MeshedField, target: int) -> Bounded:
    """Horner's rule rounds up to twice for each power of xi, and thrice for each of eta^2."""
    terms = field.polynomials.shape[2]
    roundings = 2 * (terms - 1) + 3 * ((terms + 1) // 2) + 2
    total = _weighted_sum(field, target, np.ones((terms, terms)), roundings)
    summands = [summand for summand in field.summands if summand[0] == target]
    if len(summands) != 1 or field.propulsions:
        return total
    _, row, _, _, weight = summands[0]
    return Bounded.of_terms(weight * field.polynomials[:, row, 0, 0], total.size, total.error)


def _of_the_gradient(field: MeshedField) -> Bounded:
    """Either component of the gradient of the diffusing sum."""
    terms = field.polynomials.shape[2]
    powers = np.indices((terms, terms)).astype(float)
    roundings = 4 * terms + _CHAIN_ROUNDINGS
    by_xi, by_eta = [_weighted_sum(field, DIFFUSING, power, roundings) for power in powers]
    from_xi, from_eta = _magnifications(field)
    error = from_xi * by_xi.error + from_eta * by_eta.error
    size = from_xi * by_xi.size + from_eta * by_eta.size
    return Bounded(error, size, np.zeros(len(size)))


def _magnifications(field: MeshedField) -> tuple[Array, Array]:
    """In each cell, the most by which the chain rule multiplies the slopes in xi and in eta."""
    locator = field.locator
    cells = slice(len(field.polynomials))  # Their images only lie elsewhere.
    taper_u, taper_v = abs(locator.frames[cells, _TAPER].T)
    per_u, per_v = abs(locator.frames[cells, INVERSE_MAP]).reshape(-1, 2, 2).sum(axis=2).T
    least_jacobian = np.maximum(1 - taper_u - taper_v - gamma(8), 0)
    of_bends = np.r_[[_bend_magnification(bend) for bend in locator.bends], 1.0]
    factor = of_bends[locator.bend_of[cells]] / least_jacobian  # A straight cell's bend is -1.
    if field.is_gradient:  # Far out in a wedge it is projected on the wall's normal.
        factor = factor * 2 * field.view["per_length"]
    from_xi = (1 + taper_v) * per_u + taper_u * per_v
    from_eta = (1 + taper_u) * per_v + taper_v * per_u
    return factor * from_xi, factor * from_eta


def _bend_magnification(bend: Array) -> float:
    """At a fixed s the stretch is linear in n, so it is least on a side of the bent triangle."""
    slope_a, slope_b = bend[_SLOPES]
    apex = complex(slope_b - slope_a, -1) / (slope_a + slope_b)
    shares = (_NODES + 1) / 2
    z = np.r_[_NODES, -1 + (apex + 1) * shares, 1 + (apex - 1) * shares]
    a = (1 - z.real) / 2 + slope_a * z.imag
    b = (1 + z.real) / 2 + slope_b * z.imag
    bulge = polynomial.polyval(z.real, bend[_BULGE])
    steepness = polynomial.polyval(z.real, polynomial.polyder(bend[_BULGE]))
    stretch = 1 + bulge * (a * slope_b + b * slope_a)
    least_stretch = max(stretch.min() - _BETWEEN_NODES * stretch.max(), 0)
    shear = (abs(steepness).max() / 4 + abs(bulge).max() / 2) * (1 + 5 * _BETWEEN_NODES)
    return float(1 + (1 + shear) / least_stretch) if least_stretch else np.inf


def _difference(swimming: Bounded, gradient: Bounded) -> Bounded:
    size = swimming.size + gradient.size
    inherited = swimming.error + gradient.error
    return Bounded(inherited + gamma(1) * (size + inherited), size, np.zeros(len(size)))
