"""A corrugated wall's fields as patches. aoup_corrugated_wall.h gives the coordinates."""

import numpy as np

from ...codegen.assembly import Label
from ...codegen.derive.planar.shape import Shape
from ...physics.fields import Field
from ...support.arrays import Array
from ...support.blas import one_thread
from ..units import Units
from .corrugated import Corrugated
from .patches import A_AXIS, ACROSS, TOLERANCE, Patches, Strip, interpolate, stacked, typical

_MAX_BYTES = 2e8


@one_thread()
def corrugated_patches(solution: Corrugated, field: Field, units: Units) -> Patches:
    shape, labels = solution.shape, list[Label]()

    def sample(x: Array, b: Array) -> tuple[list[Label], Array]:
        labels[:], values = stacked(field, solution.moments(x, b, field.takes_propulsion), units)
        return labels, values

    strip = Strip.over(max(2.0, max(shape.wavenumbers, default=0)), solution.depth)
    count, sizes = 4 * max(len(shape.harmonics), 2), typical(field, solution.eps, units)
    best = interpolate(sample, np.linspace(0, shape.period, count + 1), strip, sizes)
    while (
        best.rough_a > max(TOLERANCE, solution.error) and 2 * best.coefficients.nbytes < _MAX_BYTES
    ):
        count *= 2
        finer = interpolate(sample, np.linspace(0, shape.period, count + 1), strip, sizes)
        if finer.rough_a > best.rough_a / 4:
            break
        best = finer
    return Patches.join(field, labels, [best])


def wall_geometry(solution: Corrugated, wall: Shape, mean: float, length: float) -> Array:
    """The kernel's `geometry`. `wall` is in the caller's units, in which lambda is `length`."""
    count = 16 * max(len(wall.harmonics), 1)
    heights = wall.height(A_AXIS.on(np.linspace(0, wall.period, count + 1))).reshape(count, ACROSS)
    powers = heights @ A_AXIS.to_series.T @ A_AXIS.to_powers.T
    # How far a caller's own h(x) may be from this one, by rounding.
    rounding, slope = 16 * np.finfo(float).eps, float(np.abs(wall.harmonics) @ wall.wavenumbers)
    slack = rounding * (length + abs(mean) + slope * wall.period)
    head = [
        wall.period,
        mean,
        solution.flattened,
        solution.floor * length,
        slack,
        rounding * slope,
        count,
    ]
    return np.concatenate([head, powers.ravel()])
