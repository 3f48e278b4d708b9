"""One value to a requested number of digits, from the truncated or the re-expanded series."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

from flint import arb

from ...physics.propulsion.base import convergence_ratio
from ...support.errors import warn
from ...support.precision import WideBallError, bits_for, refine, working
from .expansion import Expansion
from .values import Place, field_values


class Resummed(arb):
    """A ball whose radius is a rigorous bound on rounding, and nothing else.

    `truncation_error` is an estimate, from the last terms, of what the orders above `order` add.
    """

    truncation_error: float
    order: int | None


def truncated(axes: Sequence[Expansion], field: str, place: Place, digits: int) -> list[arb]:
    def compute(bits: int) -> list[arb]:
        if field in axes[0].geometry.scalars:
            return [axes[0].scalar(field, bits)]
        return [part[0] for part in field_values(axes, field, [place], bits)]

    return to_digits(axes, field, compute, digits)


def to_digits(
    axes: Sequence[Expansion], name: str, compute: Callable[[int], list[arb]], digits: int
) -> list[arb]:
    def attempt(bits: int) -> list[arb]:
        values = compute(bits)
        limit = arb(10) ** -digits
        for value in values:
            vanishes = value.contains(0) and value.rad() < limit * limit
            if not (vanishes or value.rad() < limit * value.abs_lower()):
                raise WideBallError(f"{name} is known only to be {value.str(5)}")
        return values

    return refine(attempt, max(axis.bits(bits_for(digits) + 16) for axis in axes))


def converged(axes: Sequence[Expansion], field: str, place: Place, digits: int) -> list[arb]:
    """At the axes' order or a higher one. Warns if the highest order does not reach `digits`."""
    if axes[0].order is None:
        return [_marked(value, 0.0, None) for value in truncated(axes, field, place, digits)]
    w = convergence_ratio(float(axes[0].eps))
    if w > 0.99:
        raise ValueError(f"eps must be at most 200 to resum, got {float(axes[0].eps):g}")
    per_order = -math.log10(max(w, 1e-30)) / 2  # digits
    highest = min(axis.geometry.max_order for axis in axes)
    order = max(axes[0].order, math.ceil(digits / per_order) + 8)
    while True:
        order = min(order, highest)
        values, errors = resummed(axes, field, place, order, digits)
        scale = max(abs(float(value)) for value in values) or 1.0
        missing = math.log10(max(errors) / scale) + digits if max(errors) else 0
        if missing <= 0 or order == highest:
            break
        order += math.ceil(missing / per_order) + 4
    if missing > 0:
        warn(
            f"{field} has converged only to about {max(errors):.0e} by order {highest}, the highest"
        )
    return [_marked(value, error, order) for value, error in zip(values, errors, strict=True)]


def resummed(
    axes: Sequence[Expansion], field: str, place: Place, order: int, digits: int
) -> tuple[list[arb], list[float]]:
    """The values at one order, and estimates of their truncation errors."""
    w = convergence_ratio(float(axes[0].eps))
    sums = [
        truncated(
            [replace(axis, order=order, resummed_at=cut) for axis in axes], field, place, digits + 3
        )
        for cut in range(order, order - 8, -2)
    ]
    # The terms oscillate, so one of them alone may be small by chance.
    with working(bits_for(digits) + 64):
        errors = [
            max(float(abs(own[k] - own[k + 1]).abs_lower()) * w**k for k in range(3)) / (1 - w)
            for own in zip(*sums, strict=True)
        ]
    return sums[0], errors


def _marked(value: arb, error: float, order: int | None) -> Resummed:
    marked = Resummed(value)
    marked.truncation_error, marked.order = error, order
    return marked
