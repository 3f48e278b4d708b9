"""Layer 1: the series put back into the equations and the boundary conditions."""

import math
from collections.abc import Callable, Iterator
from decimal import Decimal
from fractions import Fraction
from functools import partial
from typing import Any

from ..codegen.check import planar
from ..codegen.check.residuals import Tally
from ..codegen.check.second_opinion import DIGITS, second_opinion
from ..codegen.check.series import check_balls, check_exact
from ..codegen.derive.planar.shape import Shape
from ..physics.geometries import Geometry
from ..physics.propulsion import GAUSSIAN
from .declarations import Check, Measured, Settings, against
from .models import in_every_geometry

_EQUATIONS = "the Fokker-Planck equation and its conditions"


def _tallied(check: Callable[..., Tally], *arguments: Any) -> Measured:
    tally = check(*arguments)
    return Measured(
        0.0 if tally.radius is None else Decimal(tally.radius.str(6, radius=False)), str(tally)
    )


def _separable(geometry: Geometry, settings: Settings) -> Iterator[Check]:
    digits, limit = settings.digits, Decimal(10) ** -settings.digits
    exactly, in_balls = against(_EQUATIONS, tolerance=0.0), against(_EQUATIONS, tolerance=limit)
    numerically = against("mpmath's derivatives and quadrature", tolerance=10.0**-DIGITS)
    name = geometry.name
    order = settings.pick(8, 20) if geometry.sizes else settings.pick(20, 60)
    if not geometry.sizes:
        # A mixture's rates share no square roots, so its exact numbers grow fastest.
        last = 12 if settings.quick or "tumbling" in geometry.propulsion.keywords else 24
        measure = partial(_tallied, check_exact, geometry, last)
        yield exactly(name, "exact series", f"order {last}", measure)
    for size in ("1/1000", "3/2", "1000000") if geometry.sizes else ("",):
        sizes = {own: Fraction(size) for own in geometry.sizes}
        measure = partial(_tallied, check_balls, geometry, sizes)
        domain = f"order {order}" + f", sizes {size}" * bool(size)
        yield in_balls(name, "series in balls", domain, partial(measure, order, digits))
        if geometry.exactly_solved:
            measure = partial(measure, None, digits, Fraction(7, 3))
            yield in_balls(name, "exact solution", f"eps 7/3, size {size}", measure)
    if geometry.propulsion == GAUSSIAN:
        low, sizes = settings.pick(2, 6), dict.fromkeys(geometry.sizes, Fraction(3, 2))
        opinion = partial(second_opinion, geometry, sizes, low)
        yield numerically(name, "second opinion", f"order {low}", opinion)


def declare(settings: Settings) -> Iterator[Check]:
    yield from in_every_geometry(settings, _separable)
    digits, limit = settings.digits, Decimal(10) ** -settings.digits
    in_balls = against(_EQUATIONS, tolerance=limit)
    few = min(digits, settings.pick(16, planar.MAX_WEDGE_DIGITS))
    by_sums = against("the equations of u and Delta", tolerance=10.0**-few)
    for angle in settings.pick((1.1,), (math.pi / 512, math.pi / 4, 1.1, math.pi, 1.5 * math.pi)):
        waves = partial(planar.check_wedge, angle / 2, few)
        yield by_sums("wedge", "plane waves", f"angle {angle:.4g}, {few} digits", waves)
    for k in settings.pick((1.5,), (0.01, 1.5, 30.0)):
        measure = partial(_tallied, planar.check_linear_theory, k, 8, digits)
        yield in_balls("corrugated-wall", "linear theory", f"order 8, wavenumber {k:g}", measure)
    last, shape = settings.pick(7, 11), Shape(4.0, (1.0, -0.5j, 0.25 + 0.125j))
    on_wall = against("the wall conditions, and force against current", tolerance=limit)
    measure = partial(_tallied, planar.check_amplitude_series, shape, last, digits)
    yield on_wall("corrugated-wall", "amplitude series", f"order {last}", measure)
