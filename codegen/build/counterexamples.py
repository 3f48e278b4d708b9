"""A search for a point where a compiled closed form errs by more than its proved bound."""

from collections.abc import Mapping
from types import ModuleType

import numpy as np

from ...physics.geometries import Geometry
from ...support.errors import CheckError
from ..prove.boxes import InputBox
from ..subject import SCALARS
from . import measure
from .measure import Tested, Worst


def hunt(
    module: ModuleType, geometry: Geometry, order: int | None, field: str, top: float, box: InputBox
) -> Worst:
    """The largest error found in the box where the analysis allows the most."""
    rng = np.random.default_rng(0)
    # The terms cancel most at the box's smallest sizes.
    sizes = {
        name: smallest * (1 + rng.random() / 64)
        for name, (smallest, _) in zip(geometry.sizes, box.sizes, strict=True)
    }
    wall = measure.wall_position(geometry, sizes)
    deepest = wall if geometry.closed else 1e4 * measure.sinking_length(geometry)
    coordinates = []
    for low, high in box.depths:
        depths = rng.uniform(min(low, deepest), min(high, deepest), measure.HUNTED)
        coordinates.append(wall + geometry.regions[0].direction * depths)
    if geometry.is_two_sided:
        coordinates[0] *= rng.choice([-1.0, 1.0], measure.HUNTED)
    eta = [rng.uniform(low, high, measure.HUNTED) for low, high in box.eta]
    eps = measure.just_below(top, rng)
    points: measure.Points = [[wall]]
    if field not in SCALARS:
        points = measure.noisiest(module, field, geometry, np.array(coordinates + eta), eps, sizes)
    return max(measure.errors(module, geometry, order, field, points, eps, sizes).values())


def require_none(
    name: str, bound: Mapping[str, Mapping[float, float]], errors: Mapping[Tested, Worst]
) -> None:
    """Raises `CheckError` if any of the measured errors exceeds its field's bound."""
    for case, worst in errors.items():
        if case.field in bound and not worst.error <= bound[case.field][case.top]:
            raise CheckError(
                f"{name}: {worst.where} is off by {worst.error:.1e}, more than its proved bound of"
                f" {bound[case.field][case.top]:.1e}"
            )
