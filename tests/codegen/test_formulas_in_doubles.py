"""The manual's way to evaluate a formula holds at sizes where doubles fail."""

from fractions import Fraction

import mpmath
import pytest
import sympy

import aoup
from aoup.physics.geometries import GEOMETRIES


@pytest.mark.parametrize(
    "name",
    [
        "two-walls",
        "sphere-inside",
        "sphere-outside",
        *(
            pytest.param(name, marks=pytest.mark.slow)
            for name in ("ramp", "disk-inside", "disk-outside", "absorbing-sphere")
        ),
    ],
)
def test_mpmath_gives_a_formulas_value_at_every_size(name):
    geometry = GEOMETRIES[name]
    series = aoup.derive(name, 4)
    formula = series.density(4)
    (x,) = series.coordinates
    (symbol,) = formula.free_symbols - {x}
    function = sympy.lambdify((x, symbol), formula, "mpmath")
    mode = (0, 0) if geometry.dimension > 1 else 0
    for size in (2.0**-9, 1.5, 300.0, 1e6):
        wall = size if geometry.position else 0.0
        point = wall + geometry.regions[0].direction * min(size / 2, 1)
        sized = aoup.derive(name, 4, **{geometry.sizes[0]: Fraction(size)})
        exact = float(sized.evaluate_coefficient(4, mode, Fraction(point), digits=17))
        with mpmath.workdps(60):
            value = float(function(mpmath.mpf(point), mpmath.mpf(size)))
        assert value == pytest.approx(exact, rel=1e-15, abs=0)
