"""A wedge's fields as patches, for kernels/aoup_wedge.h.

The coordinate a is r, with two strips to each doubling. b is tan(phi / 4), where phi is the angle
from the nearer wall. The patches cover the half y >= 0, and the kernel mirrors them.
"""

import math

import numpy as np

from ...codegen.assembly import Label
from ...physics.fields import Field
from ...support.arrays import Array
from ...support.blas import one_thread
from ..units import Units
from .patches import (
    FieldRows,
    Interpolated,
    Patches,
    Strip,
    field_rows,
    interpolate,
    octave_cuts,
    typical_sizes,
)
from .wedge import NEAREST_OCTAVE, WedgeEigenfunctions

_FIRST_LAYERED_OCTAVE = -4  # Nearer to the tip, a wall's layer is much wider than the wedge.
_FARTHEST_OCTAVE = 48  # The slowest tail, 1/r, is gone by then.


@one_thread()
def wedge_patches(
    solution: WedgeEigenfunctions, field: Field, eps: float, order: int, units: Units
) -> tuple[Patches, Array]:
    """A field's patches, and the kernel's `geometry`."""
    b_on_axis = math.tan(solution.alpha / 4)
    sizes = typical_sizes(field, eps, units)

    def sample(r: Array, b: Array) -> FieldRows:
        return field_rows(field, solution(r, 4 * np.arctan(b)).moments(eps, order), units)

    def in_octaves(first: int, last: int, layer_scale: float = 0.0) -> Interpolated:
        strip = Strip.over(max(layer_scale, 1 / b_on_axis), b_on_axis)
        return interpolate(sample, octave_cuts(first, last, 2), strip, sizes)

    # In b, a wall's layer narrows like 1/r. Beyond `far` the kernel adds that layer itself.
    far_octave = round(math.log2(solution.far))
    parts = [in_octaves(NEAREST_OCTAVE, _FIRST_LAYERED_OCTAVE)]
    for octave in range(_FIRST_LAYERED_OCTAVE, far_octave):
        parts.append(in_octaves(octave, octave + 1, layer_scale=8 * 2.0**octave))
    parts.append(in_octaves(far_octave, _FARTHEST_OCTAVE))
    return Patches.join(field, parts), _geometry(solution, field, eps, order, units)


def _geometry(
    solution: WedgeEigenfunctions, field: Field, eps: float, order: int, units: Units
) -> Array:
    """Four numbers, and then for each row its flat layer, its value at the tip, and its parity."""
    layer = field_rows(field, solution.layer.moments(eps, order, bulk=0), units)
    tip = field_rows(field, solution.tip.moments(eps, order), units)
    signs = [_sign_in_mirror(field, label) for label in layer.labels]
    alpha = solution.alpha
    numbers = [math.sin(alpha), math.cos(alpha), solution.far, 2.0**NEAREST_OCTAVE]
    return np.concatenate([numbers, np.column_stack([layer.values, tip.values, signs]).ravel()])


def _sign_in_mirror(field: Field, label: Label) -> int:
    """The factor that a row takes when y and eta_y change sign."""
    component, _, degree_in_eta_y = label
    sign = -1 if degree_in_eta_y % 2 else 1
    is_y_component = bool(field.parts[0].vector) and component % 2 == 1
    return -sign if is_y_component else sign
