"""A proved bound on the rounding with which the kernels evaluate a module's polynomials.

The bound is on the distance from the exact value, at the exact arguments, of the polynomial on the
piece that the kernel picks. It holds for any mix of fused and unfused operations, and so for every
instruction set and every compiler that does not reorder arithmetic. With the unit roundoff e:

- Each term passes through at most two roundings for each degree, in Horner's rule and in Estrin's.
  So evaluating errs by at most n e S, where S is the sum of the terms' sizes on the piece, and n is
  twice the sum of the three degrees (Higham, Accuracy and Stability of Numerical Algorithms, 5.1).
- A parameter's argument takes three roundings. The depth's takes at most eight, and one more of the
  depth itself. Each moves the value by that much of the argument, times a bound on the slope.
- The value is at least its constant term less all the others.

The sums here have only positive terms, so their own rounding is far below `_SPARE`.
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...kernels.steady import piece_edges, unfolded
from ...support.arrays import Array
from ...support.precision import rounded_up
from .layout import DepthSide, Layout
from .sampling import FAINT
from .sources import SteadyFunction
from .storing import StoredProfile

_ROUNDOFF = 2.0**-53
# It covers terms of second order in the roundoff, underflow, the rounding of these sums, and the
# last bits by which another machine's unfolded coefficients differ.
_SPARE = 1.01


class PieceBounds(NamedTuple):
    """On each piece [eps, size, depth]: the largest rounding error, and the least |value|."""

    error: Array
    least: Array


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
    """Of each field and scalar, relative to max(1, |value|). The gradient has none."""
    by_profile = {}
    for name, (shape, numbers) in profiles.items():
        table = unfolded(layout.domain, shape, numbers, bits, terms)
        by_profile[name] = _piece_bounds(layout, shape, table, bits)
    by_function = {}
    for function in functions:
        used = [by_profile[name] for name in function.profiles]
        if function.kind == "quotient":
            by_function[function.name] = _of_a_quotient(*used)
        elif function.kind != "gradient":
            by_function[function.name] = _of_profiles(used)
    return by_function


def _piece_bounds(layout: Layout, shape: Mapping[str, Any], table: Array, bits: int) -> PieceBounds:
    """For a profile whose unfolded coefficients are `table`."""
    variables = []
    for span, range_bits in zip(layout.ranges, shape["range_bits"], strict=True):
        edges = piece_edges(span.octaves, range_bits)
        # The fourth is for the upper end of the range, which is held just within the last piece.
        variables.append(_Arguments(np.diff(edges) / 2, 4 * _ROUNDOFF * edges[1:]))
    sides = [_depth_arguments(layout, DepthSide(**side), bits) for side in shape["sides"]]
    variables.append(_Arguments(*map(np.concatenate, zip(*sides, strict=True))))

    sizes = np.abs(table)
    powers = [np.arange(count) for count in table.shape[3:]]
    reaches = [(variable.half_width + variable.rounding)[:, None] for variable in variables]
    monomials = [reach**power for reach, power in zip(reaches, powers, strict=True)]
    total = _summed(sizes, monomials)
    error = 2 * sum(power[-1] for power in powers) * _ROUNDOFF * total
    for axis, variable in enumerate(variables):
        moved = list(monomials)
        slopes = powers[axis] * monomials[axis] / reaches[axis]
        moved[axis] = slopes * variable.rounding[:, None]
        error += _summed(sizes, moved)
    constant = sizes[..., 0, 0, 0]
    return PieceBounds(_SPARE * error, np.maximum(2 * constant - total * (1 + 1e-9), 0))


def _summed(sizes: Array, factors: list[Array]) -> Array:
    return np.asarray(np.einsum("abdijk,ai,bj,dk->abd", sizes, *factors, optimize=True))


def _depth_arguments(layout: Layout, side: DepthSide, bits: int) -> _Arguments:
    edges = piece_edges(side.octaves, bits)
    steepest = max(
        abs(side.slope_at(eps, size))
        for eps in (layout.eps.lowest, layout.eps.highest)
        for size in (layout.size.lowest, layout.size.highest)
    )
    rounding = _ROUNDOFF * (9 * edges[1:] + steepest * abs(side.anchor))
    # The limit is constant in the depth, so any width will do for it.
    return _Arguments(np.r_[np.diff(edges) / 2, 1], np.r_[rounding, 0])


def _of_profiles(profiles: list[PieceBounds]) -> float:
    worst = max(float((each.error / np.maximum(each.least, 1)).max()) for each in profiles)
    return rounded_up(worst, 2)


def _of_a_quotient(numerator: PieceBounds, density: PieceBounds) -> float:
    """Wherever the kernel's density is not too faint to divide by."""
    least_density = np.maximum(density.least - density.error, FAINT)
    worst = float(((numerator.error + density.error) / least_density).max())
    return rounded_up(_SPARE * (worst + _ROUNDOFF), 2)
