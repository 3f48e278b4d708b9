"""A wedge's fields as patches. kernels/aoup_wedge.h gives the coordinates."""

import math

import numpy as np

from ...codegen.assembly import Label
from ...physics.fields import Field
from ...support.arrays import Array
from ...support.blas import one_thread
from ..units import Units
from .patches import Patches, Strip, interpolate, stacked, typical
from .wedge import NEAREST_OCTAVE, WedgeEigenfunctions

_FARTHEST_OCTAVE = 48  # the slowest tail, 1/r, is gone by then


@one_thread()
def wedge_patches(
    solution: WedgeEigenfunctions, field: Field, eps: float, order: int, units: Units
) -> tuple[Patches, Array]:
    """The patches, and the kernel's `geometry`."""

    def sample(r: Array, b: Array) -> tuple[list[Label], Array]:
        return stacked(field, solution(r, 4 * np.arctan(b)).moments(eps, order), units)

    def edges(first: int, last: int) -> Array:
        octave, step = np.divmod(np.arange(2 * first, 2 * last + 1), 2)
        return np.asarray(2.0**octave * (1 + step / 2))

    alpha, far = solution.alpha, round(math.log2(solution.far))
    depth, sizes = math.tan(alpha / 4), typical(field, eps, units)
    spans = [
        (NEAREST_OCTAVE, -4, 0.0),
        *((k, k + 1, 2.0**k) for k in range(-4, far)),
        (far, _FARTHEST_OCTAVE, 0.0),
    ]
    parts = [
        interpolate(sample, edges(first, last), Strip.over(max(8 * r, 1 / depth), depth), sizes)
        for first, last, r in spans
    ]
    labels, layer = stacked(field, solution.layer.moments(eps, order, bulk=0), units)
    _, tip = stacked(field, solution.tip.moments(eps, order), units)
    vector = bool(field.parts[0].vector)
    signs = [(-1) ** (q + (vector and component % 2)) for component, _, q in labels]
    head = [math.sin(alpha), math.cos(alpha), solution.far, 2.0**NEAREST_OCTAVE]
    return (
        Patches.join(field, labels, parts),
        np.r_[head, np.column_stack([layer, tip, signs]).ravel()],
    )
