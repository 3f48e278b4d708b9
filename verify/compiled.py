"""Layer 3: every compiled field against ball arithmetic, on every instruction set of this CPU."""

import importlib
import math
from collections.abc import Iterator
from fractions import Fraction
from functools import cache, partial
from types import ModuleType

import numpy as np

from .. import Box
from ..codegen.build import measure
from ..codegen.build.measure import Tested, Worst, each_instruction_set, places, reference
from ..codegen.derive.expansion import Expansion
from ..codegen.derive.planar.shape import Shape
from ..generation import patch_accuracy
from ..models.model import Model
from ..physics.geometries import BULK, GEOMETRIES, Geometry
from .declarations import Check, Measured, Settings, against
from .models import all_sizes, in_every_geometry, model

_ARB = "ball arithmetic"
_DIRECT = 1e-10


def _module(name: str) -> ModuleType:
    return importlib.import_module(f"aoup.generated.{name}")


@cache
def _swept(geometry: Geometry, settings: Settings) -> dict[Tested, Worst]:
    count, stride = settings.pick((6, 2), (96, 1))
    return measure.measure(
        _module(geometry.module), geometry, geometry.module_order, count, settings.seed + 1, stride
    )


def _closed_form(geometry: Geometry, settings: Settings, top: float, field: str = "") -> Measured:
    found, name = max(
        (found, case.instruction_set)
        for case, found in _swept(geometry, settings).items()
        if case.top == top and field in ("", case.field)
    )
    return Measured(found.error, f"{found.where} with {name}")


def _truncation(geometry: Geometry, settings: Settings) -> Measured:
    """At seeded sizes, which the module's own measurement has not seen."""
    module, seeded, found = _module(geometry.module), np.random.default_rng(settings.seed), []
    for trial in range(settings.pick(1, 6) if geometry.sizes else 1):
        sizes = {name: float(0.5 * 20 ** seeded.random()) for name in geometry.sizes}
        at = np.array(places([(geometry, sizes)] * geometry.copies, 256, trial)).T[
            : geometry.copies
        ]
        for eps, stated in module.TRUNCATION.items():
            converged = model(geometry, eps, sizes, None).density(*at)
            distance = np.abs(module.density(*at, eps, *sizes.values()) - converged).max()
            # The direct solve has an error of its own.
            found.append((float(distance) / (stated + _DIRECT), f"eps {eps:g}, {sizes}"))
    return Measured(*max(found))


def _tables(
    m: Model,
    axes: list[tuple[Geometry, dict[str, float]]],
    order: int | None,
    count: int,
    seed: int,
) -> Measured:
    """Relative to each field's largest value."""
    points, found = places(axes, count, seed), []
    exact = [
        Expansion.of(g, {k: Fraction(v) for k, v in sizes.items()}, order, Fraction(m.eps))
        for g, sizes in axes
    ]
    for field in m.fields:
        expected, inputs = (
            reference(exact, field, points),
            np.array(points).T[: len(m.arguments(field))],
        )
        for name in each_instruction_set(_module("tabulated")):
            got = np.reshape(getattr(m, field)(*inputs), expected.shape)
            found.append(
                Worst.of(
                    got, expected, inputs, f"{name}: {field}", scale=np.abs(expected).max() or 1.0
                )
            )
    return Measured(*max(found))


def _class(
    geometry: Geometry, size: float, order: int | None, eps: float, settings: Settings
) -> Measured:
    sizes = all_sizes(geometry, size)
    axes = [(geometry, sizes)] * geometry.copies
    return _tables(
        model(geometry, eps, sizes, order), axes, order, settings.pick(24, 64), settings.seed
    )


def _box(widths: tuple[float, ...], order: int, settings: Settings) -> Measured:
    axes = [
        (BULK, {}) if w == math.inf else (GEOMETRIES["two-walls"], {"half_width": w})
        for w in widths
    ]
    return _tables(Box(0.75, widths, order), axes, order, settings.pick(24, 64), settings.seed)


def hard_cases(geometry: Geometry, size: float) -> Iterator[tuple[str, float, float, float | None]]:
    """A label, r and eta, and the r at which Arb gives the answer; None where that is NaN."""
    position, direction = size if geometry.position else 0.0, geometry.regions[0].direction
    yield "NaN", math.nan, 0.3, None
    yield "on the boundary", position, 0.3, position
    if geometry.propulsions != ("angle",):
        yield "eta = 1e200", position, 1e200, position
    if len(geometry.regions) == 1:
        yield (
            "on the wall up to rounding",
            position - direction * 2e-16 * max(position, 1),
            0.3,
            position,
        )
        yield "outside the fluid", position - direction * 1e-9 * max(position, 1), 0.3, None
    if geometry.closed:
        yield "at the centre", 0.0, 0.3, 0.0
    for region in geometry.regions:
        if region.side != "inside":
            yield "at 1e300", region.direction * 1e300, 0.3, region.direction * 1e40
            yield "at infinity", region.direction * math.inf, 0.3, region.direction * 1e40


def _hard(geometry: Geometry, size: float, kind: str) -> Measured:
    order, sizes, found = geometry.module_order, all_sizes(geometry, size), []
    module, m = _module(geometry.module), model(geometry, 0.5, sizes, order)
    exact = [
        Expansion.of(geometry, {k: Fraction(v) for k, v in sizes.items()}, order, Fraction(1, 2))
    ] * geometry.copies
    cases, spread = list(hard_cases(geometry, size)), len(geometry.propulsions)
    inputs = np.array([[r] * geometry.copies + [eta] * spread for _, r, eta, _ in cases]).T
    known = [
        [cases[1][1] if at is None else at] * geometry.copies + [min(eta, 1e3)] * spread
        for *_, eta, at in cases
    ]
    undefined = np.array([case[3] is None for case in cases])
    for field in (own.name for own in geometry.linear_fields):
        own, expected = inputs[: len(m.arguments(field))], reference(exact, field, known)
        source, call = _module("tabulated"), partial(getattr(m, field), *own)
        if kind == "closed form":
            source, call = module, partial(getattr(module, field), *own, 0.5, *sizes.values())
        for name in each_instruction_set(source):
            got = np.reshape(call(), expected.shape)
            errors = np.where(
                undefined,
                np.where(np.isnan(got), 0, np.inf),
                abs(got - expected) / np.maximum(1, abs(expected)),
            )
            errors = np.nan_to_num(errors, nan=np.inf, posinf=np.inf).max(axis=0)
            found.append(
                (
                    float(errors.max()),
                    f"{source.__name__}.{field} {cases[errors.argmax()][0]}, with {name}",
                )
            )
    return Measured(*max(found))


@cache
def _wedge(angle: float, settings: Settings) -> dict[str, Worst]:
    return patch_accuracy.measure_wedge(
        _module("wedge"), angle, settings.pick(4, 24), settings.seed
    )


def _wedge_fields(angle: float, settings: Settings, tolerance: float) -> Worst:
    tolerances = patch_accuracy.WEDGE_TOLERANCES
    return max(
        found for field, found in _wedge(angle, settings).items() if tolerances[field] == tolerance
    )


def _separable(geometry: Geometry, settings: Settings) -> Iterator[Check]:
    def sized(sizes: tuple[float, ...]) -> list[tuple[float, str]]:
        return [(size, f", sizes {size:g}") for size in sizes] if geometry.sizes else [(0.0, "")]

    name, tabled = geometry.name, against(_ARB, tolerance=1e-13)
    if geometry.committed:
        stated = _module(geometry.module).ERROR
        promised = against(
            _ARB, min(measure.tolerance(geometry, geometry.module_order), stated[0.5])
        )
        for top, held in ((0.5, promised), (1.0, against(_ARB, tolerance=stated[1.0]))):
            domain = f"eps <= {top:g}" + ", sizes 0.5 to 1e6" * bool(geometry.sizes)
            sweep = partial(_closed_form, geometry, settings, top)
            yield held(name, "closed form, all fields", domain, sweep)
            for field, bound in _module(geometry.module).BOUND.items():
                within = against(_ARB, tolerance=bound[top])
                yield within(
                    name, f"{field}, within its proved bound", domain, partial(sweep, field)
                )
        yield against("the direct solve", tolerance=1.0)(
            name,
            "closed form's truncation, over the stated",
            "eps <= 1",
            partial(_truncation, geometry, settings),
        )
        for size, shown in sized(settings.pick((505.0,), (0.5, 505.0, 1e4, 1e6))):
            for kind, held in (("closed form", promised), ("class", tabled)):
                hard = partial(_hard, geometry, size, kind)
                yield held(name, f"{kind}, hard cases", f"eps 0.5{shown}", hard)
    flat, radial = settings.pick((12, 4), (24 if geometry.sizes else 40, 12))
    order = None if geometry.exactly_solved else flat if geometry.dimension == 1 else radial
    every = (1e-3, 2.0, 1e6) if geometry.propulsion.keywords else (1e-3, 2.0, 505.0, 1e6)
    for size, shown in sized(settings.pick((1e-3, 505.0), every)):
        weak = (0.125,) if size in (1e-3, 1e6) or not geometry.sizes else ()
        for eps in settings.pick((0.9375,), (*weak, 1.0)):
            domain = f"order {order}, " * (order is not None) + f"eps {eps:g}{shown}"
            tables = partial(_class, geometry, size, order, eps, settings)
            yield tabled(name, "class, all fields", domain, tables)


def declare(settings: Settings) -> Iterator[Check]:
    _swept.cache_clear()
    _wedge.cache_clear()
    yield from in_every_geometry(settings, _separable)
    order, boxes = settings.pick(6, 20), [(1.5, math.inf, 0.25), (1e-3, 1e6), (0.5, 1.0, 3.0)]
    for widths in boxes[: settings.pick(1, 3)]:
        domain, box = f"order {order}, {widths}", partial(_box, widths, order, settings)
        yield against(_ARB, tolerance=1e-13)("box", "class, all fields", domain, box)
    for angle in settings.pick((1.1, 6.0), (math.pi / 512, 0.3, math.pi / 3, 2, math.pi, 4, 6)):
        for what, tolerance in (("density, polarization, distribution", 1e-10), ("currents", 1e-9)):
            fields = partial(_wedge_fields, angle, settings, tolerance)
            yield against("plane waves in Arb", tolerance)(
                "wedge", what, f"angle {angle:.4g}", fields
            )
    shapes = [
        Shape(4.0, (0.05, -0.025j)),
        Shape(0.5, (0.01 + 0.005j,)),
        Shape(30.0, (0.3, 0, 0.1j)),
    ]
    held = against("order 20 in the amplitude, from Arb", patch_accuracy.CORRUGATED_TOLERANCE)
    for shape in shapes[: settings.pick(1, 3)]:
        module = _module("corrugated_wall")
        sweep = partial(patch_accuracy.measure_corrugated, module, shape, 64, settings.seed)
        yield held("corrugated-wall", "all fields", f"period {shape.period:g}", sweep)
