"""Layer 4: the series re-expanded in w, in Arb, against the direct solve, in doubles.

The finite elements join it from shapes.py.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial

import numpy as np

from ..codegen.build.measure import Worst, places, reference
from ..codegen.derive.digits import truncated
from ..codegen.derive.expansion import Expansion
from ..physics.geometries import Geometry
from ..physics.propulsion import convergence_ratio
from . import shapes
from .declarations import Check, Measured, Settings, against
from .models import all_sizes, in_every_geometry, model, promised

_MOMENTS = ("density", "polarization", "current")


def order_for(geometry: Geometry, eps: float, accuracy: float) -> int:
    """An even order at which the re-expansion is well within `accuracy`."""
    # A ramp's tail, exp(-f x / (1 + eps^2)), takes longer to build up.
    slower = 2 if "force" in geometry.sizes else 1
    return min(
        2 * math.ceil(slower * math.log(accuracy / 30) / math.log(convergence_ratio(eps))) + 4,
        geometry.max_order,
    )


def resummed(
    geometry: Geometry, sizes: dict[str, float], eps: float, order: int
) -> list[Expansion]:
    exact = Expansion.of(
        geometry, {name: Fraction(size) for name, size in sizes.items()}, order, Fraction(eps)
    )
    return [replace(exact, resummed_at=order)] * geometry.copies


def _compare(
    geometry: Geometry, size: float, eps: float, fields: Sequence[str], order: int, seed: int
) -> Measured:
    sizes = all_sizes(geometry, size)
    m, axes = model(geometry, eps, sizes, None), resummed(geometry, sizes, eps, order)
    points, found = places([(geometry, sizes)] * geometry.copies, 24, seed), []
    for field in fields:
        expected, inputs = (
            reference(axes, field, points),
            np.array(points).T[: len(m.arguments(field))],
        )
        got = np.reshape(getattr(m, field)(*inputs), expected.shape)
        found.append(Worst.of(got, expected, inputs, field, scale=np.abs(expected).max() or 1.0))
    for name in m.scalars:
        found.append(
            Worst(abs(getattr(m, name) / float(truncated(axes, name, (), 17)[0]) - 1), name)
        )
    return Measured(*max(found))


def _honest(geometry: Geometry, seed: int, count: int) -> Measured:
    """The true error over `error_estimate`, for truncated and converged models."""
    seeded, found = np.random.default_rng([seed, len(geometry.name)]), []
    for _ in range(count):
        eps, order = float(seeded.uniform(0.05, 0.9)), [None, 0, 2, 4, 8, 20][seeded.integers(6)]
        sizes = {name: float(10 ** seeded.uniform(-1.3, 2)) for name in geometry.sizes}
        m, points = (
            model(geometry, eps, sizes, order),
            places([(geometry, sizes)] * geometry.copies, 48, seed),
        )
        true = reference(
            resummed(geometry, sizes, eps, order_for(geometry, eps, 1e-15)), "density", points
        )[0]
        error = np.abs(m.density(*np.array(points).T[: geometry.copies]) - true).max()
        found.append((float(np.nan_to_num(error / m.error_estimate, nan=np.inf)), repr(m)))
    return Measured(*max(found))


def declare(settings: Settings) -> Iterator[Check]:
    yield from in_every_geometry(settings, _declared)
    yield from shapes.declare(settings)


def _declared(geometry: Geometry, settings: Settings) -> Iterator[Check]:
    def compared(fields: Sequence[str], eps: float, size: float, order: int | None = None) -> Check:
        accuracy = promised(geometry, eps)
        order = order or order_for(geometry, eps, accuracy)
        what = "moments and scalars" if fields is _MOMENTS else " and ".join(fields)
        domain = f"eps {eps:g}" + f", sizes {size:g}" * bool(geometry.sizes)
        measure = partial(_compare, geometry, size, eps, fields, order, settings.seed)
        return against(f"order {order} re-expanded", accuracy)(geometry.name, what, domain, measure)

    plain = geometry.dimension == 1 and not geometry.soft
    phase = [field.name for field in geometry.propulsion.own_fields]
    quick = [(_MOMENTS, 1.125 if plain else 0.5), (phase, 0.5 if plain else 0.05)]
    full = [
        (_MOMENTS, 0.3),
        (_MOMENTS, 1.0 if geometry.soft else 2.0),
        (phase, 1.5 if plain else 0.6),
    ]
    for fields, eps in settings.pick(quick, full):
        # In a smaller sphere a swimmer's phase current cancels, and warns.
        sizes = (0.5, 1e4) if geometry.propulsion.keywords and eps > 0.3 else (0.05, 1.5, 1e4)
        sizes = sizes if fields is phase else (sizes[0], sizes[-1])
        for size in (1.5,) if settings.quick or not geometry.sizes else sizes:
            yield compared(fields, eps, size)
    for size in settings.pick((300.0,), (0.05, 300.0, 1e4)) if geometry.absorbs else ():
        yield compared(["mean_propulsion"], 0.4, size, 20)
    mixed = "tumbling" in geometry.propulsion.keywords
    if not (settings.quick or mixed) and geometry.name in ("wall", "two-walls"):
        yield compared(_MOMENTS, 4.0, 1.5, 120)
    if plain or not settings.quick:
        count, held = settings.pick(1, 6), against("the re-expanded series", tolerance=1.0)
        honest = partial(_honest, geometry, settings.seed, count)
        yield held(
            geometry.name, "true error over error_estimate", f"{count} seeded models", honest
        )
