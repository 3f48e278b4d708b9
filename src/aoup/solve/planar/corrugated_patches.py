"""A corrugated wall's fields as patches, for kernels/aoup_corrugated_wall.h.

The coordinate a is x within one period, cut into equal strips. b is the height of `Corrugated`.
"""

import numpy as np

from ...codegen.derive.planar.shape import Shape
from ...physics.fields import Field
from ...support.arrays import Array
from ...support.blas import one_thread
from ..units import Units
from .corrugated import Corrugated
from .patches import (
    A_AXIS,
    ACROSS,
    TOLERANCE,
    FieldRows,
    Interpolated,
    Patches,
    Strip,
    field_rows,
    interpolate,
    typical_sizes,
)

_MAX_BYTES = 2e8


@one_thread()
def corrugated_patches(solution: Corrugated, field: Field, units: Units) -> Patches:
    """Interpolates a field, and doubles the number of strips for as long as that helps."""
    shape = solution.shape
    fastest_decay = max([2.0, *shape.wavenumbers])
    strip = Strip.over(fastest_decay, solution.depth)
    sizes = typical_sizes(field, solution.eps, units)

    def sample(x: Array, b: Array) -> FieldRows:
        return field_rows(field, solution.moments(x, b, field.takes_propulsion), units)

    def in_strips(count: int) -> Interpolated:
        return interpolate(sample, np.linspace(0, shape.period, count + 1), strip, sizes)

    best = in_strips(4 * max(len(shape.harmonics), 2))
    attainable = max(TOLERANCE, solution.error)
    while best.error_in_a > attainable and 2 * best.coefficients.nbytes < _MAX_BYTES:
        finer = in_strips(2 * len(best.strips))
        if finer.error_in_a > best.error_in_a / 4:
            break
        best = finer
    return Patches.join(field, [best])


def wall_geometry(solution: Corrugated, wall: Shape, mean: float, length: float) -> Array:
    """The kernel's `geometry`: seven numbers, and then h(x) as a polynomial on each of its pieces.

    `wall` and its `mean` height are in the caller's units, in which lambda is `length`.
    """
    pieces = 16 * max(len(wall.harmonics), 1)
    x = A_AXIS.between(np.linspace(0, wall.period, pieces + 1))
    heights = wall.height(x).reshape(pieces, ACROSS)
    polynomials = heights @ A_AXIS.to_series.T @ A_AXIS.to_powers.T
    # A caller's h(x) may differ from this one by rounding, so a point may be slightly below it.
    rounding = 16 * np.finfo(float).eps
    steepest = float(np.abs(wall.harmonics) @ wall.wavenumbers)
    slack = rounding * (length + abs(mean) + steepest * wall.period)
    slack_per_x = rounding * steepest
    floor = solution.floor * length
    numbers = [wall.period, mean, solution.flattened, floor, slack, slack_per_x, pieces]
    return np.concatenate([numbers, polynomials.ravel()])
