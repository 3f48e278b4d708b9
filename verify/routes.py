"""Layer 4: two independent routes to the converged state, against each other.

A converged model comes from the direct solve, in doubles. The reference is the series in eps,
re-expanded in the variable w so that it converges at any activity, and summed in ball arithmetic.
`docs/methods.md` describes both. `shapes.py`, `periodic_shapes.py` and `baths.py` add this layer's
checks of the finite elements.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ..codegen.build.measure import Worst, places, reference
from ..codegen.derive.digits import truncated
from ..codegen.derive.expansion import Expansion
from ..physics.geometries import Geometry
from ..physics.propulsion import convergence_ratio
from . import baths, models, periodic_shapes, shapes, steady, strong_swimmers
from .declarations import Check, Measured, Settings

_MOMENTS = ("density", "polarization", "current")


def order_for(geometry: Geometry, eps: float, accuracy: float) -> int:
    """An even order at which the re-expansion is well within `accuracy`."""
    # A ramp's tail, exp(-f x / (1 + eps^2)), takes longer to build up.
    slowdown = 2 if "force" in geometry.sizes else 1
    terms = math.ceil(slowdown * math.log(accuracy / 30) / math.log(convergence_ratio(eps)))
    return min(2 * terms + 4, geometry.max_order)


def resummed(
    geometry: Geometry, sizes: dict[str, float], eps: float, order: int
) -> list[Expansion]:
    """The series up to `order`, re-expanded in w, once for each of the geometry's axes."""
    series = models.exact_series(geometry, eps, sizes, order)
    return [replace(series, resummed_at=order)] * geometry.copies


def _distance_between_routes(
    geometry: Geometry, size: float, eps: float, fields: Sequence[str], order: int, seed: int
) -> Measured:
    """The largest error of the fields, each relative to its largest value, and of the scalars."""
    sizes = models.all_sizes(geometry, size)
    model = models.model(geometry, eps, sizes, None)
    series = resummed(geometry, sizes, eps, order)
    points = places([(geometry, sizes)] * geometry.copies, 24, seed)
    errors = []
    for field in fields:
        expected = reference(series, field, points)
        inputs = np.array(points).T[: len(model.arguments(field))]
        got = np.reshape(getattr(model, field)(*inputs), expected.shape)
        errors.append(Worst.of(got, expected, inputs, field, scale=np.abs(expected).max() or 1.0))
    for name in model.scalars:
        expected_scalar = float(truncated(series, name, (), 17)[0])
        errors.append(Worst(abs(getattr(model, name) / expected_scalar - 1), name))
    return Measured(*max(errors))


def _error_over_estimate(geometry: Geometry, seed: int, count: int) -> Measured:
    """The density's true error over `error_estimate`, in random truncated and converged models."""
    seeded = np.random.default_rng([seed, len(geometry.name)])
    orders = [None, 0, 2, 4, 8, 20]
    ratios = []
    for _ in range(count):
        eps = float(seeded.uniform(0.05, 0.9))
        order = orders[seeded.integers(len(orders))]
        sizes = {name: float(10 ** seeded.uniform(-1.3, 2)) for name in geometry.sizes}
        model = models.model(geometry, eps, sizes, order)
        points = places([(geometry, sizes)] * geometry.copies, 48, seed)
        series = resummed(geometry, sizes, eps, order_for(geometry, eps, 1e-15))
        true_density = reference(series, "density", points)[0]
        coordinates = np.array(points).T[: geometry.copies]
        error = np.abs(model.density(*coordinates) - true_density).max()
        ratio = float(np.nan_to_num(error / model.error_estimate, nan=np.inf))
        ratios.append(Measured(ratio, repr(model)))
    return max(ratios)


def _comparison(
    geometry: Geometry,
    fields: Sequence[str],
    eps: float,
    size: float,
    seed: int,
    order: int | None = None,
) -> Check:
    """Holds the fields to their promise. By default the series' order is enough for that."""
    accuracy = models.promised(geometry, eps)
    order = order or order_for(geometry, eps, accuracy)
    return Check(
        geometry.name,
        "moments and scalars" if fields == _MOMENTS else " and ".join(fields),
        against=f"order {order} re-expanded",
        domain=f"eps {eps:g}, sizes {size:g}" if geometry.sizes else f"eps {eps:g}",
        tolerance=accuracy,
        measure=partial(_distance_between_routes, geometry, size, eps, fields, order, seed),
    )


def _sizes_to_compare(
    geometry: Geometry, fields: Sequence[str], eps: float, settings: Settings
) -> tuple[float, ...]:
    if settings.quick or not geometry.sizes:
        return (1.5,)
    if models.has_swimmer(geometry) and eps > 0.3:
        return (0.5, 1e4)  # In a smaller sphere a swimmer's phase current cancels, and warns.
    return (0.05, 1e4) if fields == _MOMENTS else (0.05, 1.5, 1e4)


def _separable_checks(geometry: Geometry, settings: Settings) -> Iterator[Check]:
    seed = settings.seed
    is_flat_and_hard = geometry.dimension == 1 and not geometry.soft
    phase_fields = [field.name for field in geometry.propulsion.own_fields]
    quick = [
        (_MOMENTS, 1.125 if is_flat_and_hard else 0.5),
        (phase_fields, 0.5 if is_flat_and_hard else 0.05),
    ]
    full = [
        (_MOMENTS, 0.3),
        (_MOMENTS, 1.0 if geometry.soft else 2.0),
        (phase_fields, 1.5 if is_flat_and_hard else 0.6),
    ]
    for fields, eps in settings.pick(quick, full):
        for size in _sizes_to_compare(geometry, fields, eps, settings):
            yield _comparison(geometry, fields, eps, size, seed)
    if geometry.absorbs:
        for size in settings.pick((300.0,), (0.05, 300.0, 1e4)):
            yield _comparison(
                geometry, ["mean_propulsion"], eps=0.4, size=size, seed=seed, order=20
            )
    is_wall_or_slit = geometry.name in ("wall", "two-walls")
    reaches_high_orders = is_wall_or_slit and not models.turns_and_tumbles(geometry)
    if reaches_high_orders and not settings.quick:
        yield _comparison(geometry, _MOMENTS, eps=4.0, size=1.5, seed=seed, order=120)
    if is_flat_and_hard or not settings.quick:
        count = settings.pick(1, 6)
        yield Check(
            geometry.name,
            "true error over error_estimate",
            against="the re-expanded series",
            domain=f"{count} seeded models",
            tolerance=1.0,
            measure=partial(_error_over_estimate, geometry, seed, count),
        )


def declare(settings: Settings) -> Iterator[Check]:
    yield from models.in_every_geometry(settings, _separable_checks)
    yield from steady.route_checks(settings)
    yield from shapes.declare(settings)
    yield from periodic_shapes.declare(settings)
    yield from strong_swimmers.against_disks(settings)
    yield from baths.declare(settings)
