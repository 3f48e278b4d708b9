"""Whatever is passed as a number gives the right model, or an error that names it."""

import math
from decimal import Decimal
from fractions import Fraction

import mpmath
import numpy as np
import pint
import pytest
import sympy
from hypothesis import example, given
from hypothesis import strategies as st

import aoup

UNITS = pint.UnitRegistry()
# The argument's name, its range, and where the value is kept.
SLOTS = [
    ("activity", 0, 300, lambda value: aoup.Wall(value).eps),
    ("half_width", 1e-3, 1e6, lambda value: aoup.TwoWalls(0.5, value) and None),
    ("radius", 1e-3, 1e6, lambda value: aoup.Sphere(0.5, value) and None),
    ("force", 1e-3, 1e6, lambda value: aoup.derive("ramp", 2, force=value) and None),
    ("half_widths", 1e-3, 1e6, lambda value: aoup.Box(0.5, (2, value)) and None),
    ("reactivity", 0, 1e12, lambda value: aoup.AbsorbingSphere(0.5, 2, value) and None),
    ("angle", math.pi / 512, 2 * math.pi, lambda value: aoup.Wedge(0.5, value).angle),
    ("persistence_time", 1e-100, 1e100, lambda v: aoup.Particle(1, v, 1, 2).persistence_time),
    ("period", 1e-100, 1e100, lambda value: aoup.Corrugation.cosine(0, value).period),
]
SPELLINGS = [
    float,
    repr,
    Fraction,
    Decimal,
    np.float64,
    np.array,
    np.longdouble,
    mpmath.mpf,
    sympy.Rational,
    lambda value: f" {Fraction(value)} ",
]


@given(
    st.sampled_from(SLOTS),
    st.floats(allow_nan=False, allow_infinity=False) | st.floats(0, 12),
    st.sampled_from(SPELLINGS),
)
def test_every_spelling_of_a_number_is_kept_or_named(slot, value, spell):
    name, lowest, highest, make = slot
    if lowest * (1 + 1e-9) <= value < highest:
        assert make(spell(value)) in (None, value)
    elif not lowest * (1 - 1e-9) <= value <= highest * (1 + 1e-9):
        with pytest.raises(ValueError, match=name):
            make(spell(value))


@given(
    st.sampled_from(SLOTS),
    st.text("0123456789\u0669_eE+-./ naif")
    | st.text()
    | st.binary()
    | st.booleans()
    | st.complex_numbers()
    | st.lists(st.floats())
    | st.sampled_from([math.nan, -math.inf, np.ma.masked, sympy.oo, mpmath.nan, object()]),
)
@example(SLOTS[0], "1e999_999_999")
@example(SLOTS[1], "1e-\u0669\u0669\u0669\u0669\u0669\u0669\u0669\u0669\u0669")
@example(SLOTS[2], Decimal("1e999999999"))
@example(SLOTS[6], mpmath.mpf("1e999999999999"))
@example(SLOTS[7], sympy.Float(10) ** -(10**12))
def test_anything_else_is_a_number_or_is_named(slot, value):
    name, lowest, highest, make = slot
    try:
        make(value)
    except (ValueError, TypeError) as error:
        message = str(error)
    else:
        assert isinstance(value, str)
        assert "inf" in value.lower() or lowest <= Fraction(value) <= highest
        return
    assert name in message
    assert len(message) < 250


@pytest.mark.parametrize(
    "call",
    [
        *(lambda make=make: make(3 * UNITS.degree) for *_, make in SLOTS),
        lambda: aoup.Particle(2, 500 * UNITS.ms, 0.4, 2),
        lambda: aoup.Wall(0.5, 2 * UNITS.percent),
        lambda: aoup.Wall(0.5).density(np.ones(2) * UNITS.um),
        lambda: aoup.Corrugation.fourier(4, [0.1, 0.2] * UNITS.um),
        lambda: aoup.Corrugation.cosine(0.1, 4).height([1.0] * UNITS.um),
        lambda: aoup.Profile([0, 1] * UNITS.um, [1, 1]),
        lambda: aoup.simulate(aoup.TwoWalls(1, 1), duration=2 * UNITS.minute),
        lambda: aoup.fit("wall", aoup.Profile(range(9), range(9)), walls=0 * UNITS.um),
    ],
)
def test_units_are_never_dropped(call):
    with pytest.raises(TypeError, match="has units"):
        call()


def test_an_integer_too_long_to_print_is_named():
    with pytest.raises(ValueError, match="activity"):
        aoup.Wall(10**5000)
