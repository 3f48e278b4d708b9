"""A proved bound on the rounding with which the tabulated kernel evaluates a field.

It is on the distance from the exact value, at the exact arguments, of the stored polynomials on the
pieces that the kernel picks. A periodic position is taken as the kernel wraps it. Each factor is
bounded piece by piece. A product or a quotient is then bounded on short stretches of each axis,
since its factors have pieces of their own.

The counts of roundings are read off aoup_table.h and aoup_phase.h, which prove/stored.py pins.
"""

import operator
from collections.abc import Sequence
from functools import reduce

import numpy as np

from ...codegen.assembly import Factor
from ...codegen.steady import recurrences
from ...codegen.steady.bounded import UNDERFLOW, UNIT, Bounded, gamma, stated
from ...solve.separable import TabulatedField
from ...solve.tables import Piecewise
from ...support.arrays import Array
from .fixed_tables import half_widths, sides

# Of c_7 in Estrin's scheme: two in its pair, five with t^4, and three with t^2. A gradient's
# coefficients were rounded three times more when they were made from the density's.
_ROUNDINGS = 13
_PLACING_ROUNDINGS = 5  # four from x to u, and one more to cover their products
_MOST_BOXES = 250_000  # in the product of all axes
_MOST_STRETCHES = 1000  # of one axis


def bound_of(
    field: TabulatedField, units: Sequence[float], least_density: float, density_unit: float
) -> float:
    """A field's bound, relative to max(unit, |value|), with a unit for each component.

    That of a quotient holds where the density is at least `least_density` of its unit.
    """
    assembly = field.assembly
    assert assembly.orders == 1  # A converged field is no series.
    pairs = list(zip(assembly.factors, field.tables, strict=True))
    factors = [_of_factor(field, factor, table) for factor, table in pairs]
    if len(field.axes) > 1 or assembly.quotient:
        factors = _on_common_stretches(field, factors)
    products = [reduce(operator.mul, [factors[k] for k in each]) for each in assembly.components]
    if not assembly.quotient:
        outputs = zip(products, units, strict=True)
        return stated(max(product.in_units_of(unit).relative_error for product, unit in outputs))
    density = products.pop().in_units_of(density_unit)
    errors = [
        product.in_units_of(unit * density_unit).relative_error_over(density, least_density)
        for product, unit in zip(products, units, strict=True)
    ]
    return stated(max(errors))


def _of_rows(table: Piecewise) -> Bounded:
    """Bounds on a table's polynomials, as [piece, row]. Taking a piece's centre from u is exact."""
    half_width = half_widths(table)
    # The rounding of u is relative to the end of its octave, and to the side's anchor.
    magnitudes = half_width * 2.0 ** (table.bits + 2)
    for side, pieces in sides(table):
        magnitudes[pieces] += abs(side.slope * side.anchor)
    shift = gamma(_PLACING_ROUNDINGS) * magnitudes
    coefficients = np.abs(table.coefficients)
    coefficients += UNDERFLOW * (coefficients > 0)
    powers = np.arange(coefficients.shape[2])
    reach = (half_width + shift)[:, None] ** powers
    size = np.einsum("prk,pk->pr", coefficients, reach)
    steepest = np.einsum("prk,pk->pr", coefficients[..., 1:], powers[1:] * reach[:, :-1])
    error = gamma(_ROUNDINGS) * size + shift[:, None] * steepest
    return Bounded.of_terms(coefficients[..., 0], size, error)


def _of_factor(field: TabulatedField, factor: Factor, table: Piecewise) -> Bounded:
    """On each piece: the sum of the rows, each times its functions of the propulsion."""
    assembly = field.assembly
    rows = _of_rows(table)
    if len(factor.rows) == 1 and not assembly.propulsions:  # It is multiplied only by a sign.
        return Bounded(rows.error[:, 0], rows.size[:, 0], rows.least[:, 0])
    sizes = np.ones(len(factor.rows))
    errors = np.zeros(len(factor.rows))
    if assembly.propulsions:
        _, p, s = np.transpose(factor.rows)
        polynomials = assembly.polynomials[factor.axis]
        along = recurrences.along_the_axis(polynomials, p.max() + 1)
        across = recurrences.across_the_axis(
            polynomials,
            s.max() + 1,
            assembly.dimension,
            assembly.propulsions > 1,
            factor.tangential,
        )
        sizes = along.sizes[p] * across.sizes[s]
        errors = along.errors[p] * (across.sizes + across.errors)[s]
        errors += along.sizes[p] * across.errors[s] + UNIT * sizes
    largest = (rows.size + rows.error) @ (sizes + errors)
    inherited = rows.error @ (sizes + errors) + rows.size @ errors
    error = inherited + gamma(len(factor.rows) + 3) * largest
    return Bounded(error, rows.size @ sizes, np.zeros(len(error)))


def _depth_ranges(table: Piecewise) -> tuple[Array, Array]:
    """The least and the greatest depth at which each piece may be picked, rounding included."""
    half_width = half_widths(table)
    lows = np.empty(len(half_width))
    highs = np.empty(len(half_width))
    listed = list(sides(table))
    floors = [side.below for side, _ in listed[1:]] + [-np.inf]
    for (side, pieces), floor in zip(listed, floors, strict=True):
        from_one = np.r_[-np.inf, np.cumsum(2 * half_width[pieces])[:-1], np.inf]
        edges = side.anchor + from_one / side.slope
        finite_edges = np.nan_to_num(abs(edges), posinf=0)
        slack = 1e-14 * (finite_edges + abs(side.anchor) + 1 / abs(side.slope))
        ceiling = side.below if side is not listed[0][0] else np.inf
        lows[pieces] = np.maximum(np.minimum((edges - slack)[:-1], (edges - slack)[1:]), floor)
        highs[pieces] = np.minimum(np.maximum((edges + slack)[:-1], (edges + slack)[1:]), ceiling)
    return lows, highs


def _on_common_stretches(field: TabulatedField, factors: list[Bounded]) -> list[Bounded]:
    """Each factor's bounds on the stretches of its axis, shaped to broadcast over all axes."""
    count = min(round(_MOST_BOXES ** (1 / len(field.axes))), _MOST_STRETCHES)
    axes = [factor.axis for factor in field.assembly.factors]
    ranges = [_depth_ranges(table) for table in field.tables]
    gathered = []
    for axis, (lows, highs), bounds in zip(axes, ranges, factors, strict=True):
        on_this_axis = [each for each, other in zip(ranges, axes, strict=True) if other == axis]
        ends = np.unique(np.hstack(on_this_axis))
        cuts = ends[np.unique(np.linspace(0, len(ends) - 1, count + 1).astype(int))]
        overlaps = (lows <= cuts[1:, None]) & (highs >= cuts[:-1, None])
        overlaps &= np.isfinite(bounds.size)  # A piece that holds NaN has no value.
        shape = [-1 if other == axis else 1 for other in range(len(field.axes))]
        error = np.where(overlaps, bounds.error, 0).max(axis=1)
        size = np.where(overlaps, bounds.size, 0).max(axis=1)
        least = np.minimum(np.where(overlaps, bounds.least, np.inf).min(axis=1), size)
        gathered.append(Bounded(error.reshape(shape), size.reshape(shape), least.reshape(shape)))
    return gathered
