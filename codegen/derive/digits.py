"""A field at one place to a requested number of digits, from the cut or the resummed series.

There are two errors, which are held apart. Rounding is proved by a ball's radius, and is cured by
more bits. What the omitted orders would add can only be estimated, and is cured by more orders.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

from flint import arb

from ...physics.propulsion import convergence_ratio
from ...support.errors import warn
from ...support.precision import WideBallError, bits_for, refine, working
from .expansion import Expansion
from .values import Place, field_values

_LAST_TERMS = 3  # that estimate the rest. They oscillate, so one alone may be small by chance.


class Resummed(arb):
    """A ball whose radius is a rigorous bound on rounding, and nothing else.

    `truncation_error` is an estimate, from the last terms, of what the orders above `order` add.
    """

    truncation_error: float
    order: int | None


def truncated(axes: Sequence[Expansion], field: str, place: Place, digits: int) -> list[arb]:
    """The components of a field, or a scalar, from the series as the axes cut it."""

    def compute(bits: int) -> list[arb]:
        if field in axes[0].geometry.scalars:
            return [axes[0].scalar(field, bits)]
        return [value for (value,) in field_values(axes, field, [place], bits)]

    return to_digits(axes, field, compute, digits)


def to_digits(
    axes: Sequence[Expansion], name: str, compute: Callable[[int], list[arb]], digits: int
) -> list[arb]:
    """`compute(bits)`, at a precision that rises until each of its values has that many digits.

    Zero has no digits. A ball around it passes once it is narrower than 10^(-2 digits).
    """

    def attempt(bits: int) -> list[arb]:
        values = compute(bits)
        tolerance = arb(10) ** -digits
        for value in values:
            is_zero = value.contains(0) and value.rad() < tolerance * tolerance
            has_digits = value.rad() < tolerance * value.abs_lower()
            if not (is_zero or has_digits):
                raise WideBallError(f"{name} is known only to be {value.str(5)}")
        return values

    return refine(attempt, max(axis.bits(bits_for(digits) + 16) for axis in axes))


def converged(axes: Sequence[Expansion], field: str, place: Place, digits: int) -> list[arb]:
    """The steady state's value, from the series resummed at the axes' order or a higher one.

    It warns if even the geometry's highest order does not reach `digits`.
    """
    if axes[0].order is None:
        exact_values = truncated(axes, field, place, digits)
        return [_with_estimate(value, error=0.0, order=None) for value in exact_values]
    eps = float(axes[0].eps)
    w = convergence_ratio(eps)
    if w > 0.99:
        raise ValueError(f"eps must be at most 200 to resum, got {eps:g}")
    digits_per_order = -math.log10(max(w, 1e-30)) / 2
    highest = min(axis.geometry.max_order for axis in axes)

    order = max(axes[0].order, math.ceil(digits / digits_per_order) + 8)
    while True:
        order = min(order, highest)
        values, errors = resummed(axes, field, place, order, digits)
        error = max(errors)
        size = max(abs(float(value)) for value in values) or 1.0
        missing_digits = math.log10(error / size) + digits if error else 0
        if missing_digits <= 0:
            break
        if order == highest:
            warn(f"{field} has converged only to about {error:.0e} by order {highest}, the highest")
            break
        order += math.ceil(missing_digits / digits_per_order) + 4
    pairs = zip(values, errors, strict=True)
    return [_with_estimate(value, error, order) for value, error in pairs]


def resummed(
    axes: Sequence[Expansion], field: str, place: Place, order: int, digits: int
) -> tuple[list[arb], list[float]]:
    """The components resummed at one order, and an estimate of each one's truncation error."""
    partial_sums = []
    for dropped in range(_LAST_TERMS + 1):
        # One term in w takes two orders in eps. All these cuts share one derivation.
        cut = [replace(axis, order=order, resummed_at=order - 2 * dropped) for axis in axes]
        partial_sums.append(truncated(cut, field, place, digits + 3))
    w = convergence_ratio(float(axes[0].eps))
    with working(bits_for(digits) + 64):
        errors = [_tail(sums, w) for sums in zip(*partial_sums, strict=True)]
    return partial_sums[0], errors


def _tail(partial_sums: Sequence[arb], w: float) -> float:
    """The rest of a series whose terms fall like w^k, from its last partial sums, longest first."""
    last_term = 0.0
    for k in range(_LAST_TERMS):
        term = float(abs(partial_sums[k] - partial_sums[k + 1]).abs_lower())
        last_term = max(last_term, term * w**k)
    return last_term / (1 - w)


def _with_estimate(value: arb, error: float, order: int | None) -> Resummed:
    result = Resummed(value)
    result.truncation_error = error
    result.order = order
    return result
