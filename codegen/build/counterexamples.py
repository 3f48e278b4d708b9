"""A compiled closed form against its proof."""

from collections.abc import Mapping
from types import ModuleType

import numpy as np

from ...support.errors import CheckError
from ..geometries import Geometry
from ..prove.boxes import InputBox
from ..prove.proof import Prover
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


def require_one_program(module: ModuleType, geometry: Geometry, prover: Prover, field: str) -> None:
    """At sample points, the analysed program is both the compiled one and the series."""
    ufunc, before = getattr(module, field), module.use_instruction_set("baseline")
    try:
        for seed, (eps, size) in enumerate(((0.47, 0.61), (0.93, 5.3))):
            sizes = dict.fromkeys(geometry.sizes, size)
            points = measure.places([(geometry, sizes)] * geometry.copies, 6, seed)
            for point in (own[: ufunc.nin - 1 - len(sizes)] for own in points):
                compiled = np.ravel(ufunc(*point, eps, *sizes.values())).tolist()
                prover.require_same_bits(field, point, {"eps": eps, **sizes}, compiled)
            prover.require_series(field, point, {"eps": eps, **sizes})
    finally:
        module.use_instruction_set(before)
