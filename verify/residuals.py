"""Layer 1: the series put back into the equations and the boundary conditions.

`codegen/check` computes what is left over, the residuals. In exact numbers each must be zero. In
ball arithmetic each must contain zero, and a check's error is the radius of the widest.
"""

import math
from collections.abc import Iterator
from fractions import Fraction
from functools import partial

from ..codegen.check import planar
from ..codegen.check.second_opinion import DIGITS, second_opinion
from ..codegen.check.series import check_balls, check_exact
from ..codegen.derive.planar.shape import Shape
from ..physics.geometries import Geometry
from ..physics.propulsion import GAUSSIAN
from . import driven_residuals
from .declarations import Check, Settings
from .models import in_every_geometry, turns_and_tumbles
from .tallies import EQUATIONS, allowed_radius, widest_residual


def _in_exact_numbers(geometry: Geometry, settings: Settings) -> Check:
    # With both turning and tumbling the rates share no square roots, so the numbers grow fastest.
    order = 12 if settings.quick or turns_and_tumbles(geometry) else 24
    return Check(
        geometry.name,
        "exact series",
        against=EQUATIONS,
        domain=f"order {order}",
        tolerance=0.0,
        measure=partial(widest_residual, check_exact, geometry, order),
    )


def _in_balls(geometry: Geometry, size: str, settings: Settings) -> Iterator[Check]:
    """`size` is a fraction, as text. It is empty for a geometry that has no size."""
    sizes = {name: Fraction(size) for name in geometry.sizes}
    order = settings.pick(8, 20) if sizes else settings.pick(20, 60)
    residual = partial(widest_residual, check_balls, geometry, sizes)
    yield Check(
        geometry.name,
        "series in balls",
        against=EQUATIONS,
        domain=f"order {order}, sizes {size}" if sizes else f"order {order}",
        tolerance=allowed_radius(settings),
        measure=partial(residual, order, settings.digits),
    )
    if geometry.exactly_solved:
        yield Check(
            geometry.name,
            "exact solution",
            against=EQUATIONS,
            domain=f"eps 7/3, size {size}",
            tolerance=allowed_radius(settings),
            measure=partial(residual, None, settings.digits, Fraction(7, 3)),
        )


def _separable_checks(geometry: Geometry, settings: Settings) -> Iterator[Check]:
    if geometry.sizes:
        for size in ("1/1000", "3/2", "1000000"):
            yield from _in_balls(geometry, size, settings)
    else:
        yield _in_exact_numbers(geometry, settings)
        yield from _in_balls(geometry, "", settings)
    if geometry.propulsion == GAUSSIAN:
        order = settings.pick(2, 6)
        sizes = dict.fromkeys(geometry.sizes, Fraction(3, 2))
        yield Check(
            geometry.name,
            "second opinion",
            against="mpmath's derivatives and quadrature",
            domain=f"order {order}",
            tolerance=10.0**-DIGITS,
            measure=partial(second_opinion, geometry, sizes, order),
        )


def _wedge_checks(settings: Settings) -> Iterator[Check]:
    digits = min(settings.digits, settings.pick(16, planar.MAX_WEDGE_DIGITS))
    for angle in settings.pick((1.1,), (math.pi / 512, math.pi / 4, 1.1, math.pi, 1.5 * math.pi)):
        yield Check(
            "wedge",
            "plane waves",
            against="the equations of u and Delta",
            domain=f"angle {angle:.4g}, {digits} digits",
            tolerance=10.0**-digits,
            measure=partial(planar.check_wedge, angle / 2, digits),
        )


def _corrugated_wall_checks(settings: Settings) -> Iterator[Check]:
    digits = settings.digits
    for wavenumber in settings.pick((1.5,), (0.01, 1.5, 30.0)):
        yield Check(
            "corrugated-wall",
            "linear theory",
            against=EQUATIONS,
            domain=f"order 8, wavenumber {wavenumber:g}",
            tolerance=allowed_radius(settings),
            measure=partial(widest_residual, planar.check_linear_theory, wavenumber, 8, digits),
        )
    order = settings.pick(7, 11)
    shape = Shape(4.0, (1.0, -0.5j, 0.25 + 0.125j))
    yield Check(
        "corrugated-wall",
        "amplitude series",
        against="the wall conditions, and force against current",
        domain=f"order {order}",
        tolerance=allowed_radius(settings),
        measure=partial(widest_residual, planar.check_amplitude_series, shape, order, digits),
    )


def declare(settings: Settings) -> Iterator[Check]:
    yield from in_every_geometry(settings, _separable_checks)
    yield from driven_residuals.declare(settings)
    yield from _wedge_checks(settings)
    yield from _corrugated_wall_checks(settings)
