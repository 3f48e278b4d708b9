"""A corrugated wall's fields as patches. runtime/aoup_corrugated_wall.h gives the coordinates."""

from collections.abc import Sequence

import numpy as np

from ...codegen.assembly import Label
from ...codegen.derive.planar.fields import PHASE_FIELDS
from ...codegen.derive.planar.shape import Shape
from ...support.arrays import Array
from ...support.blas import one_thread
from .corrugated import Corrugated
from .patches import A_AXIS, ACROSS, TOLERANCE, Patches, Strip, fit, stacked, typical

_MAX_BYTES = 2e8


@one_thread()
def lower_corrugated(solution: Corrugated, field: str, units: Sequence[float]) -> Patches:
    shape, labels = solution.shape, list[Label]()

    def sample(x: Array, b: Array) -> tuple[list[Label], Array]:
        labels[:], values = stacked(field, solution.moments(x, b, field in PHASE_FIELDS), units)
        return labels, values

    strip = Strip.over(max(2.0, max(shape.wavenumbers, default=0)), solution.depth)
    count, sizes = 4 * max(len(shape.harmonics), 2), typical(field, solution.eps, units)
    best = fit(sample, np.linspace(0, shape.period, count + 1), strip, sizes)
    while (
        best.rough_a > max(TOLERANCE, solution.error) and 2 * best.coefficients.nbytes < _MAX_BYTES
    ):
        count *= 2
        finer = fit(sample, np.linspace(0, shape.period, count + 1), strip, sizes)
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
