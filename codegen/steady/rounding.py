"""A proved bound on the rounding with which the kernels evaluate a module with ranges.

The bound is on the distance from the exact value, at the exact arguments, of the polynomial on the
piece that the kernel picks. A periodic position is taken as the kernel wraps it. With the unit
roundoff u, and the rule of `bounded.py`:

- Each term passes through at most two roundings for each degree, in Horner's rule and in Estrin's.
  So it does in a derivative, which Horner's rule computes alongside.
- A parameter's argument takes three roundings. The depth's takes at most eight, and one more of the
  depth itself. Each moves the value by that much of the argument, times a bound on the slope.
- The value is at least its constant term less all the others.
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...kernels.steady import piece_edges, unfolded
from ...support.arrays import Array
from .bounded import UNIT, Bounded, gamma, stated
from .layout import DepthSide, Layout, Range
from .sources import SteadyFunction
from .storing import StoredProfile

_EPS, _SIZE, _DEPTH = range(3)
_CHAIN_ROUNDINGS = 12  # from a polynomial's derivative to one in an argument of the module


class _Arguments(NamedTuple):
    """On each piece of one variable: how far its argument is from the centre, and is rounded."""

    half_width: Array
    rounding: Array


def bounds(
    layout: Layout,
    profiles: Mapping[str, StoredProfile],
    functions: Sequence[SteadyFunction],
    bits: int,
    terms: int,
) -> dict[str, float]:
    """The bound of each field and scalar, relative to max(1, |value|)."""
    differentiated = {
        name for each in functions if each.kind == "gradient" for name in each.profiles
    }
    values = {}
    slope_errors = {}
    for name, (shape, numbers) in profiles.items():
        sizes = np.abs(unfolded(layout.domain, shape, numbers, bits, terms))
        variables = _variables(layout, shape, bits)
        values[name] = _of_polynomials(sizes, variables)
        if name in differentiated:
            slopes = [_of_polynomials(sizes, variables, along) for along in range(3)]
            slope_errors[name] = _of_the_gradient(layout, shape, bits, slopes)
    by_function = {}
    for function in functions:
        if function.kind == "gradient":
            errors = [slope_errors[name] for name in function.profiles]
        elif function.kind == "quotient":
            errors = [
                values[numerator].relative_error_over(values[density], layout.least_divisor)
                for numerator, density in function.quotients
            ]
        else:
            errors = [values[name].relative_error for name in function.profiles]
        by_function[function.name] = stated(max(errors))
    return by_function


def _variables(layout: Layout, shape: Mapping[str, Any], bits: int) -> list[_Arguments]:
    variables = []
    for span, range_bits in zip(layout.ranges, shape["range_bits"], strict=True):
        by_branch = [piece_edges(branch.octaves, range_bits) for branch in span.branches]
        widths = np.concatenate([np.diff(edges) for edges in by_branch])
        upper_ends = np.concatenate([edges[1:] for edges in by_branch])
        # The fourth is for the end of the range, which is held just within the last piece.
        variables.append(_Arguments(widths / 2, 4 * UNIT * upper_ends))
    sides = [_depth_arguments(layout, DepthSide(**side), bits) for side in shape["sides"]]
    half_widths = np.concatenate([side.half_width for side in sides])
    roundings = np.concatenate([side.rounding for side in sides])
    return [*variables, _Arguments(half_widths, roundings)]


def _depth_arguments(layout: Layout, side: DepthSide, bits: int) -> _Arguments:
    edges = piece_edges(side.octaves, bits)
    steepest = max(
        abs(side.slope_at(eps, size))
        for eps in (layout.eps.lowest, layout.eps.highest)
        for size in (layout.size.lowest, layout.size.highest)
    )
    rounding = UNIT * (9 * edges[1:] + steepest * abs(side.anchor))
    # The limit is constant in the depth, so any width will do for it.
    return _Arguments(np.r_[np.diff(edges) / 2, 1], np.r_[rounding, 0])


def _of_polynomials(sizes: Array, variables: list[_Arguments], along: int | None = None) -> Bounded:
    """On each piece [eps, size, depth]: the polynomial, or its derivative `along` one variable."""
    orders = [int(axis == along) for axis in range(3)]

    def largest(orders: list[int]) -> Array:
        factors = map(_monomials, variables, sizes.shape[3:], orders)
        return np.asarray(np.einsum("abdijk,ai,bj,dk->abd", sizes, *factors, optimize=True))

    size = largest(orders)
    error = gamma(2 * sum(count - 1 for count in sizes.shape[3:])) * size
    for axis, variable in enumerate(variables):
        steepest = largest([order + (other == axis) for other, order in enumerate(orders)])
        error += steepest * _spread(variable.rounding, axis)
    has_terms = all(order < count for order, count in zip(orders, sizes.shape[3:], strict=True))
    constant = sizes[..., orders[_EPS], orders[_SIZE], orders[_DEPTH]] if has_terms else size
    return Bounded.of_terms(constant, size, error)


def _monomials(variable: _Arguments, count: int, order: int) -> Array:
    """The largest derivative of that order of each power, as [piece, power]."""
    powers = np.arange(count)
    reach = (variable.half_width + variable.rounding)[:, None]
    falling = np.prod([powers - step for step in range(order)], axis=0)
    return np.asarray(falling * reach ** np.maximum(powers - order, 0))


def _spread(values: Array, axis: int) -> Array:
    """Values for the pieces of one variable, shaped to broadcast over those of the others."""
    return values.reshape([-1 if other == axis else 1 for other in range(3)])


def _of_the_gradient(
    layout: Layout, shape: Mapping[str, Any], bits: int, slopes: list[Bounded]
) -> float:
    """The gradient's relative error, from bounds on the polynomial's derivatives in its variables.

    It follows the chain rule of `aoup_steady_value`.
    """
    range_bits = shape["range_bits"]
    eps_ends = [_spread(end, _EPS) for end in layout.eps.piece_ends(range_bits[_EPS])]
    size_ends = [_spread(end, _SIZE) for end in layout.size.piece_ends(range_bits[_SIZE])]
    # For each side, and each of its pieces: u - 1, and the rates at which u changes.
    steepest, gentlest, by_eps, by_size = [], [], [], []
    for side in (DepthSide(**side) for side in shape["sides"]):
        extent = _depth_arguments(layout, side, bits)
        beyond_one = np.r_[piece_edges(side.octaves, bits)[1:] - 1, 0] + extent.rounding
        # An error of the distance counts here too, as a share of `_CHAIN_ROUNDINGS`.
        beyond_one = _spread(beyond_one + extent.rounding / gamma(_CHAIN_ROUNDINGS), _DEPTH)
        rates = [abs(side.slope_at(eps, size)) for eps in eps_ends for size in size_ends]
        rates = [rate * np.ones_like(eps_ends[0] * size_ends[0] * beyond_one) for rate in rates]
        steepest.append(np.max(rates, axis=0))
        gentlest.append(np.min(rates, axis=0))
        following = side.slope_per_eps / (side.slope + side.slope_per_eps * eps_ends[0])
        by_eps.append(abs(following) * beyond_one * np.ones_like(rates[0]))
        shrinking = 1 / (size_ends[0] - side.anchor) if side.to_centre else 0.0
        by_size.append(shrinking * beyond_one * np.ones_like(rates[0]))

    def times(slope: Bounded, largest: Array, least: Array | float = 0.0) -> Bounded:
        error = (slope.error + gamma(_CHAIN_ROUNDINGS) * (slope.size + slope.error)) * largest
        return Bounded(error, slope.size * largest, slope.least * least)

    along_u = slopes[_DEPTH]
    in_position = times(along_u, np.dstack(steepest), np.dstack(gentlest))
    errors = [in_position.relative_error]
    for axis, through_u in ((_EPS, by_eps), (_SIZE, by_size)):
        span = layout.ranges[axis]
        rate = _spread(_rates(span, range_bits[axis]), axis)
        direct = times(slopes[axis], rate, rate)
        others = [times(along_u, np.dstack(through_u))]
        if axis == _SIZE and layout.origin_is_size:
            others.append(in_position)
        error = direct.error + sum(other.error for other in others)
        least = direct.least - sum(other.size for other in others)
        if span.is_argument:
            errors.append(float((error / np.maximum(1, least)).max()))
    return max(errors)


def _rates(span: Range, bits: int) -> Array:
    """The rate at which the argument of each piece changes with the parameter."""
    return np.concatenate(
        [np.full(branch.octaves << bits, abs(branch.slope)) for branch in span.branches]
    )
