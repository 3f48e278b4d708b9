"""A search for a point where a compiled closed form errs by more than its proved bound."""

from collections.abc import Mapping
from types import ModuleType

import numpy as np

from ...physics.geometries import Geometry
from ...support.errors import CheckError
from ..prove.boxes import InputBox
from . import measure
from .measure import Tested, Worst


def hunt(
    module: ModuleType, geometry: Geometry, order: int | None, field: str, top: float, box: InputBox
) -> Worst:
    """The largest error found in the box where the analysis allows the most."""
    seeded, direction = np.random.default_rng(0), geometry.regions[0].direction
    sizes = {
        name: span[0] * (1 + seeded.random() / 64)
        for name, span in zip(geometry.sizes, box.sizes, strict=True)
    }
    position = sizes.get(geometry.position or "", 0.0)
    deepest = position if geometry.closed else 1e4
    depths = [
        seeded.uniform(min(a, deepest), min(b, deepest), measure.HUNTED) for a, b in box.depths
    ]
    eta = [seeded.uniform(*span, measure.HUNTED) for span in box.eta]
    inputs = np.array([*(position + direction * depth for depth in depths), *eta])
    eps = measure.just_below(top, seeded)
    points = measure.noisiest(module, field, geometry, inputs, eps, sizes)
    return max(measure.errors(module, geometry, order, field, points, eps, sizes).values())


def require_none(
    name: str, bound: Mapping[str, Mapping[float, float]], found: Mapping[Tested, Worst]
) -> None:
    for case, worst in found.items():
        if case.field in bound and not worst.error <= bound[case.field][case.top]:
            raise CheckError(
                f"{name}: {worst.where} is off by {worst.error:.1e}, more than its proved bound of"
                f" {bound[case.field][case.top]:.1e}"
            )
