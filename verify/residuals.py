"""Layer 1: the series put back into the equations and the boundary conditions."""

import math
from collections.abc import Callable, Iterator
from decimal import Decimal
from fractions import Fraction
from functools import partial
from typing import Any

from ..codegen.check.planar import (
    MAX_WEDGE_DIGITS,
    check_amplitude_series,
    check_linear_theory,
    check_wedge,
)
from ..codegen.check.residuals import Tally
from ..codegen.check.second_opinion import DIGITS, second_opinion
from ..codegen.check.series import check_balls, check_exact
from ..codegen.derive.planar.shape import Shape
from ..codegen.geometries import GEOMETRIES
from ..codegen.propulsion import GAUSSIAN
from .declarations import Check, Measured, Settings

_EQUATIONS = "the Fokker-Planck equation and its conditions"


def _tallied(check: Callable[..., Tally], *arguments: Any) -> Measured:
    tally = check(*arguments)
    return Measured(
        0.0 if tally.radius is None else Decimal(tally.radius.str(6, radius=False)), str(tally)
    )


def declare(settings: Settings) -> Iterator[Check]:
    digits, limit = settings.digits, Decimal(10) ** -settings.digits
    for name, geometry in GEOMETRIES.items():
        order = settings.pick(8, 20) if geometry.sizes else settings.pick(20, 60)
        if not geometry.sizes:
            exact = settings.pick(12, 24)
            yield Check(
                name,
                "exact series",
                _EQUATIONS,
                f"order {exact}",
                0.0,
                partial(_tallied, check_exact, geometry, exact),
            )
        for size in ("1/1000", "3/2", "1000000") if geometry.sizes else ("",):
            sizes = {own: Fraction(size) for own in geometry.sizes}
            domain = f"order {order}" + (f", sizes {size}" if size else "")
            yield Check(
                name,
                "series in balls",
                _EQUATIONS,
                domain,
                limit,
                partial(_tallied, check_balls, geometry, sizes, order, digits),
            )
            if geometry.exactly_solved:
                yield Check(
                    name,
                    "exact solution",
                    _EQUATIONS,
                    f"eps 7/3, size {size}",
                    limit,
                    partial(_tallied, check_balls, geometry, sizes, None, digits, Fraction(7, 3)),
                )
        if geometry.propulsion == GAUSSIAN:
            low = settings.pick(2, 6)
            opinion = partial(
                second_opinion, geometry, dict.fromkeys(geometry.sizes, Fraction(3, 2)), low
            )
            yield Check(
                name,
                "second opinion",
                "mpmath's derivatives and quadrature",
                f"order {low}",
                10.0**-DIGITS,
                opinion,
            )
    few = min(digits, settings.pick(16, MAX_WEDGE_DIGITS))
    for angle in settings.pick((1.0,), (math.pi / 512, math.pi / 4, 1.0, math.pi, 1.5 * math.pi)):
        yield Check(
            "wedge",
            "plane waves",
            "the equations of u and Delta",
            f"angle {angle:.4g}, {few} digits",
            10.0**-few,
            partial(check_wedge, angle / 2, few),
        )
    for k in settings.pick((1.5,), (0.01, 1.5, 30.0)):
        yield Check(
            "corrugated-wall",
            "linear theory",
            _EQUATIONS,
            f"order 8, wavenumber {k:g}",
            limit,
            partial(_tallied, check_linear_theory, k, 8, digits),
        )
    last = settings.pick(7, 11)
    yield Check(
        "corrugated-wall",
        "amplitude series",
        "the wall conditions, and force against current",
        f"order {last}",
        limit,
        partial(
            _tallied, check_amplitude_series, Shape(4.0, (1.0, -0.5j, 0.25 + 0.125j)), last, digits
        ),
    )
