"""Layer 3: every compiled field against ball arithmetic, on every instruction set of this CPU.

Both sides evaluate the same series, so what is measured is the error of the compiled code alone.
That code is of three kinds: the closed forms of the generated modules, the tables of the classes,
and the polynomial patches of the wedge and the corrugated wall.
"""

import importlib
import math
from collections.abc import Iterator
from functools import cache, partial
from types import ModuleType
from typing import NamedTuple

import numpy as np

from .. import Box
from ..codegen.build import measure
from ..codegen.build.measure import Tested, Worst, each_instruction_set, places, reference
from ..codegen.derive.planar.shape import Shape
from ..generation import patch_accuracy
from ..kernels import corrugated_wall, tabulated, wedge
from ..models.model import Model
from ..physics.geometries import BULK, GEOMETRIES, Geometry
from . import models
from .declarations import Check, Measured, Settings, nan_as_infinite

_BALLS = "ball arithmetic"
_DIRECT_SOLVE_ERROR = 1e-10
_TABLE_TOLERANCE = 1e-13


def _generated_module(geometry: Geometry) -> ModuleType:
    return importlib.import_module(f"aoup.generated.{geometry.module}")


@cache
def _closed_form_errors(geometry: Geometry, settings: Settings) -> dict[Tested, Worst]:
    """Measures a generated module at fresh points. Several checks read this one measurement."""
    count = settings.pick(6, 96)
    stride = settings.pick(2, 1)
    module = _generated_module(geometry)
    return measure.measure(
        module, geometry, geometry.module_order, count, settings.seed + 1, stride
    )


def _closed_form_error(
    geometry: Geometry, settings: Settings, largest_eps: float, field: str | None = None
) -> Measured:
    """The largest error up to this activity, of one field or of all."""
    worst, instruction_set = max(
        (error, case.instruction_set)
        for case, error in _closed_form_errors(geometry, settings).items()
        if case.top == largest_eps and field in (None, case.field)
    )
    return Measured(worst.error, f"{worst.where} with {instruction_set}")


def _truncation_over_stated(geometry: Geometry, settings: Settings) -> Measured:
    """A module's distance from the converged density, over the `TRUNCATION` that it states.

    The sizes are random, so the measurement behind that statement has not seen them.
    """
    module = _generated_module(geometry)
    seeded = np.random.default_rng(settings.seed)
    trials = settings.pick(1, 6) if geometry.sizes else 1
    ratios = []
    for trial in range(trials):
        sizes = {name: float(0.5 * 20 ** seeded.random()) for name in geometry.sizes}
        points = places([(geometry, sizes)] * geometry.copies, 256, trial)
        coordinates = np.array(points).T[: geometry.copies]
        for eps, stated in module.TRUNCATION.items():
            converged = models.model(geometry, eps, sizes, None).density(*coordinates)
            distance = np.abs(module.density(*coordinates, eps, *sizes.values()) - converged).max()
            ratio = float(distance) / (stated + _DIRECT_SOLVE_ERROR)
            ratios.append(Measured(ratio, f"eps {eps:g}, {sizes}"))
    return max(ratios)


def _table_error(
    model: Model,
    axes: list[tuple[Geometry, dict[str, float]]],
    order: int | None,
    settings: Settings,
) -> Measured:
    """The largest error of a model's fields, each relative to its largest value.

    `axes` has the geometry and the sizes along each of the model's coordinates.
    """
    points = places(axes, settings.pick(24, 64), settings.seed)
    series = [models.exact_series(geometry, model.eps, sizes, order) for geometry, sizes in axes]
    errors = []
    for field in model.fields:
        expected = reference(series, field, points)
        scale = np.abs(expected).max() or 1.0
        inputs = np.array(points).T[: len(model.arguments(field))]
        for instruction_set in each_instruction_set(tabulated):
            got = np.reshape(getattr(model, field)(*inputs), expected.shape)
            errors.append(
                Worst.of(got, expected, inputs, f"{instruction_set}: {field}", scale=scale)
            )
    return Measured(*max(errors))


def _class_error(
    geometry: Geometry, size: float, order: int | None, eps: float, settings: Settings
) -> Measured:
    """The error of the tables of a separable geometry's class."""
    sizes = models.all_sizes(geometry, size)
    axes = [(geometry, sizes)] * geometry.copies
    return _table_error(models.model(geometry, eps, sizes, order), axes, order, settings)


def _box_error(half_widths: tuple[float, ...], order: int, settings: Settings) -> Measured:
    axes = [
        (BULK, {})
        if half_width == math.inf
        else (GEOMETRIES["two-walls"], {"half_width": half_width})
        for half_width in half_widths
    ]
    return _table_error(Box(0.75, half_widths, order), axes, order, settings)


class _HardCase(NamedTuple):
    """A point at which compiled code easily goes wrong."""

    label: str
    r: float
    reference_r: float | None  # where balls give the answer; None if the answer must be NaN
    eta: float = 0.3


def _hard_cases(geometry: Geometry, boundary: float) -> Iterator[_HardCase]:
    yield _HardCase("NaN", math.nan, reference_r=None)
    yield _HardCase("on the boundary", boundary, reference_r=boundary)
    if geometry.propulsions != ("angle",):
        yield _HardCase("eta = 1e200", boundary, reference_r=boundary, eta=1e200)
    if len(geometry.regions) == 1:
        into_fluid = geometry.regions[0].direction
        barely_behind = boundary - into_fluid * 2e-16 * max(boundary, 1)
        behind = boundary - into_fluid * 1e-9 * max(boundary, 1)
        yield _HardCase("on the wall up to rounding", barely_behind, reference_r=boundary)
        yield _HardCase("outside the fluid", behind, reference_r=None)
    if geometry.closed:
        yield _HardCase("at the centre", 0.0, reference_r=0.0)
    for region in geometry.regions:
        if region.side != "inside":
            far = region.direction * 1e40
            yield _HardCase("at 1e300", region.direction * 1e300, reference_r=far)
            yield _HardCase("at infinity", region.direction * math.inf, reference_r=far)


def _hard_case_error(geometry: Geometry, size: float, closed_form: bool) -> Measured:
    """The largest error in the hard cases, of the generated module or else of the class."""
    eps = 0.5
    sizes = models.all_sizes(geometry, size)
    model = models.model(geometry, eps, sizes, geometry.module_order)
    series = [models.exact_series(geometry, eps, sizes, geometry.module_order)] * geometry.copies
    boundary = size if geometry.position else 0.0
    cases = list(_hard_cases(geometry, boundary))

    def point(r: float, eta: float) -> list[float]:
        return [r] * geometry.copies + [eta] * len(geometry.propulsions)

    inputs = np.array([point(case.r, case.eta) for case in cases]).T
    must_be_nan = np.array([case.reference_r is None for case in cases])
    # The boundary only holds the place of a case that must be NaN: its value is not used.
    reference_points = [
        point(boundary if case.reference_r is None else case.reference_r, min(case.eta, 1e3))
        for case in cases
    ]
    module = _generated_module(geometry) if closed_form else tabulated
    worst_cases = []
    for field in geometry.linear_fields:
        expected = reference(series, field.name, reference_points)
        arguments = inputs[: len(model.arguments(field.name))]
        if closed_form:
            evaluate = partial(getattr(module, field.name), *arguments, eps, *sizes.values())
        else:
            evaluate = partial(getattr(model, field.name), *arguments)
        for instruction_set in each_instruction_set(module):
            errors = _errors_by_case(np.reshape(evaluate(), expected.shape), expected, must_be_nan)
            label = cases[errors.argmax()].label
            where = f"{module.__name__}.{field.name} {label}, with {instruction_set}"
            worst_cases.append(Measured(float(errors.max()), where))
    return max(worst_cases)


def _errors_by_case(got: np.ndarray, expected: np.ndarray, must_be_nan: np.ndarray) -> np.ndarray:
    """From arrays [component, case]. A NaN that is wrong, or is missing, is an infinite error."""
    relative = abs(got - expected) / np.maximum(1, abs(expected))
    missing_nan = np.where(np.isnan(got), 0, np.inf)
    errors = np.where(must_be_nan, missing_nan, relative)
    return np.asarray(nan_as_infinite(errors).max(axis=0))


@cache
def _wedge_errors(angle: float, settings: Settings) -> dict[str, Worst]:
    return patch_accuracy.measure_wedge(wedge, angle, settings.pick(4, 24), settings.seed)


def _wedge_error(angle: float, settings: Settings, tolerance: float) -> Worst:
    """The largest error among the wedge's fields that promise this tolerance."""
    return max(
        error
        for field, error in _wedge_errors(angle, settings).items()
        if patch_accuracy.WEDGE_TOLERANCES[field] == tolerance
    )


def _sizes_if_any(geometry: Geometry, sizes: tuple[float, ...]) -> tuple[float, ...]:
    """A geometry that has no size is checked once, with a value that it ignores."""
    return sizes if geometry.sizes else (0.0,)


def _eps_and_size(geometry: Geometry, eps: float, size: float) -> str:
    return f"eps {eps:g}, sizes {size:g}" if geometry.sizes else f"eps {eps:g}"


def _generated_module_checks(geometry: Geometry, settings: Settings) -> Iterator[Check]:
    """Holds a module to the `ERROR`, `BOUND` and `TRUNCATION` that it states."""
    name = geometry.name
    module = _generated_module(geometry)
    weak_tolerance = min(measure.tolerance(geometry, geometry.module_order), module.ERROR[0.5])
    for largest_eps, tolerance in ((0.5, weak_tolerance), (1.0, module.ERROR[1.0])):
        domain = f"eps <= {largest_eps:g}"
        if geometry.sizes:
            domain += ", sizes 0.5 to 1e6"
        error = partial(_closed_form_error, geometry, settings, largest_eps)
        yield Check(name, "closed form, all fields", _BALLS, domain, tolerance, error)
        for field, bounds in module.BOUND.items():
            what = f"{field}, within its proved bound"
            yield Check(name, what, _BALLS, domain, bounds[largest_eps], partial(error, field))
    yield Check(
        name,
        "closed form's truncation, over the stated",
        against="the direct solve",
        domain="eps <= 1",
        tolerance=1.0,
        measure=partial(_truncation_over_stated, geometry, settings),
    )
    for size in _sizes_if_any(geometry, settings.pick((505.0,), (0.5, 505.0, 1e4, 1e6))):
        domain = _eps_and_size(geometry, 0.5, size)
        of_module = partial(_hard_case_error, geometry, size, closed_form=True)
        of_class = partial(_hard_case_error, geometry, size, closed_form=False)
        yield Check(name, "closed form, hard cases", _BALLS, domain, weak_tolerance, of_module)
        yield Check(name, "class, hard cases", _BALLS, domain, _TABLE_TOLERANCE, of_class)


def _order_of_tables(geometry: Geometry, settings: Settings) -> int | None:
    if geometry.exactly_solved:
        return None
    if geometry.dimension > 1:
        return settings.pick(4, 12)
    return settings.pick(12, 24 if geometry.sizes else 40)


def _table_checks(geometry: Geometry, settings: Settings) -> Iterator[Check]:
    order = _order_of_tables(geometry, settings)
    full_sizes = (1e-3, 2.0, 1e6) if models.has_swimmer(geometry) else (1e-3, 2.0, 505.0, 1e6)
    for size in _sizes_if_any(geometry, settings.pick((1e-3, 505.0), full_sizes)):
        also_weak = size in (1e-3, 1e6) or not geometry.sizes
        full_activities = (0.125, 1.0) if also_weak else (1.0,)
        for eps in settings.pick((0.9375,), full_activities):
            domain = _eps_and_size(geometry, eps, size)
            if order is not None:
                domain = f"order {order}, {domain}"
            error = partial(_class_error, geometry, size, order, eps, settings)
            yield Check(geometry.name, "class, all fields", _BALLS, domain, _TABLE_TOLERANCE, error)


def _separable_checks(geometry: Geometry, settings: Settings) -> Iterator[Check]:
    if geometry.committed:
        yield from _generated_module_checks(geometry, settings)
    yield from _table_checks(geometry, settings)


def _box_checks(settings: Settings) -> Iterator[Check]:
    order = settings.pick(6, 20)
    boxes = [(1.5, math.inf, 0.25), (1e-3, 1e6), (0.5, 1.0, 3.0)]
    for half_widths in settings.pick(boxes[:1], boxes):
        domain = f"order {order}, {half_widths}"
        error = partial(_box_error, half_widths, order, settings)
        yield Check("box", "class, all fields", _BALLS, domain, _TABLE_TOLERANCE, error)


def _wedge_checks(settings: Settings) -> Iterator[Check]:
    for angle in settings.pick((1.1, 6.0), (math.pi / 512, 0.3, math.pi / 3, 2, math.pi, 4, 6)):
        for what, tolerance in (("density, polarization, distribution", 1e-10), ("currents", 1e-9)):
            yield Check(
                "wedge",
                what,
                against="plane waves in Arb",
                domain=f"angle {angle:.4g}",
                tolerance=tolerance,
                measure=partial(_wedge_error, angle, settings, tolerance),
            )


def _corrugated_wall_checks(settings: Settings) -> Iterator[Check]:
    shapes = [
        Shape(4.0, (0.05, -0.025j)),
        Shape(0.5, (0.01 + 0.005j,)),
        Shape(30.0, (0.3, 0, 0.1j)),
    ]
    for shape in settings.pick(shapes[:1], shapes):
        error = partial(
            patch_accuracy.measure_corrugated, corrugated_wall, shape, 64, settings.seed
        )
        yield Check(
            "corrugated-wall",
            "all fields",
            against="order 20 in the amplitude, from Arb",
            domain=f"period {shape.period:g}",
            tolerance=patch_accuracy.CORRUGATED_TOLERANCE,
            measure=error,
        )


def declare(settings: Settings) -> Iterator[Check]:
    _closed_form_errors.cache_clear()
    _wedge_errors.cache_clear()
    yield from models.in_every_geometry(settings, _separable_checks)
    yield from _box_checks(settings)
    yield from _wedge_checks(settings)
    yield from _corrugated_wall_checks(settings)
