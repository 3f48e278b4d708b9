"""Energies written as text: their values, and what is refused."""

import math
import pickle
import random
import re

import numpy as np
import pytest

from aoup.models.formula import FUNCTIONS, MOST_NESTING, Formula

POINTS = [-2.3, -0.4, 0.0, 0.7, 3.1]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("5*x**2/2", lambda x: 5 * x**2 / 2),
        ("2*sin(2*pi*x/3)", lambda x: 2 * math.sin(2 * math.pi * x / 3)),
        ("3*x^2 + 1", lambda x: 3 * x**2 + 1),
        ("-x^2", lambda x: -(x**2)),
        ("2^-x", lambda x: 2**-x),
        ("x*2^3^2", lambda x: x * 512),
        ("1 - x - 2 + +x/4/2", lambda x: -1 - x + x / 8),
        ("3*x % 2*5", lambda x: ((3 * x) % 2) * 5),
        ("min(mod(x, 3)/2, 3 - x % 3)", lambda x: min(x % 3 / 2, 3 - x % 3)),
        ("max(x, 0.5, -x, 1/4)", lambda x: max(abs(x), 0.5)),
        ("1.5e-1*e**x + .5 + 2.", lambda x: 0.15 * math.exp(x) + 2.5),
        ("arctan(x) + sign(x)*abs(x)", lambda x: math.atan(x) + x),
    ],
)
def test_values(text, expected):
    assert Formula(text, "x")(POINTS) == pytest.approx([expected(x) for x in POINTS], rel=1e-14)


@pytest.mark.parametrize("name", [name for name in FUNCTIONS if hasattr(math, name)])
def test_a_function_is_the_one_that_its_name_says(name):
    r = 1.7 if name == "acosh" else 0.7
    assert Formula(f"{name}(r)", "r")(r) == pytest.approx(getattr(math, name)(r), rel=1e-14)


@pytest.mark.parametrize("text", ["3", "x", "x**2"])
@pytest.mark.parametrize("shape", [(), (0,), (2, 3)])
def test_the_result_is_a_new_array_of_doubles_in_the_shape_of_the_input(text, shape):
    for positions in (np.ones(shape), np.ones(shape, np.int8)):
        values = Formula(text, "x")(positions)
        assert (values.shape, values.dtype, values.flags.writeable) == (shape, float, True)
        assert not np.shares_memory(values, positions)


def test_a_point_without_a_value_gives_no_warning():
    with np.errstate(all="raise"):
        values = Formula("log(x) + x**x**x**x", "x")([-1, 0, 9])
    np.testing.assert_array_equal(values, [np.nan, -np.inf, np.inf])


def test_branches_change_at_the_kinks_and_nowhere_else():
    x = np.linspace(-0.995, 3.995, 500)
    labels = Formula("min(x % 3/2, 3 - x % 3) + abs(-2)", "x").branches(x)
    changes = np.flatnonzero(np.diff(labels, axis=0).any(axis=1))
    assert x[changes] + 0.005 == pytest.approx([0, 2, 3])
    assert Formula("sin(x)", "x").branches(x).shape == (500, 0)


def test_it_compares_hashes_pickles_and_prints_on_one_line():
    formula = Formula("  5*r**2\n\t/ 2 ", "r")
    copy = pickle.loads(pickle.dumps(formula))
    assert {formula, copy} == {Formula("5*r**2 / 2", "r")}
    assert copy(2) == 10
    assert repr(copy) == "Formula('5*r**2 / 2', 'r')"


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("r**2", "unknown name 'r'; its variable is x"),
        ("erf(x)", "unknown function 'erf'; choose from abs"),
        ("np.sin(x)", "write sin in place of 'np.sin'"),
        ("PI*x", "write pi in place of 'PI'"),
        ("2x", "such as * between '2' and 'x'"),
        ("x(1 + x)", "such as * between 'x' and '('"),
        ("sin x", "brackets after sin"),
        ("sin(x, 2)", "give sin 1 argument, and gives it 2"),
        ("max(x)", "give max 2 arguments or more"),
        ("(x + 1", "lacks a closing bracket"),
        ("x + 1)", "lacks an opening bracket"),
        ("1,5*x", "has a comma"),
        ("x +", "ends too early"),
        ("x // 2", "needs a value before '/'"),
        (" ", "is empty"),
        ("x\N{SUPERSCRIPT TWO}", "cannot hold '\\xb2'"),
        ("x\0", "cannot hold '\\x00'"),
        ("x # note", "cannot hold '#'"),
        ("__import__('os')", "cannot hold"),
        ("x.__class__", "unknown name"),
        ("x + 1/0", "no real value"),
        ("1e999*x", "too large"),
        ("9**9**9**9", "too large"),
        pytest.param("9" * 3000, "too large", id="digits"),
        pytest.param("x+" * 500_000 + "x", "may have 4000 characters", id="megabyte"),
        pytest.param("(" * 1000 + "x" + ")" * 1000, "nested", id="brackets"),
        pytest.param("-" * 1000 + "x", "nested", id="signs"),
        pytest.param("x^" * 1000 + "x", "nested", id="powers"),
        pytest.param("abs(" * 500 + "x" + ")" * 500, "nested", id="calls"),
    ],
)
def test_a_fault_is_named_in_one_short_line(text, fault):
    with pytest.raises(ValueError, match=re.escape(fault)) as refusal:
        Formula(text, "x")
    assert re.fullmatch("[ -~]{1,300}", str(refusal.value))


def test_the_longest_and_deepest_formulas_work():
    assert Formula("x+" * 1999 + "x", "x")(0.5) == 1000
    depth = MOST_NESTING - 1
    assert Formula("abs(" * depth + "x" + ")" * depth, "x")(-2) == 2


def test_random_text_is_refused_or_means_what_it_does_in_python():
    pieces = ["x", "x", "2.0", "1.5", "pi", "+", "-", "*", "/", "**", "%", "(", ")", "sin(", ","]
    generator = random.Random(0)
    compared = 0
    for _ in range(6000):
        text = " ".join(generator.choices(pieces, k=generator.randint(1, 7)))
        try:
            formula = Formula(text, "x")
        except ValueError:
            continue
        with np.errstate(all="ignore"):
            expected = eval(text, {"x": np.float64(0.7), "pi": np.pi, "sin": np.sin})
        assert formula(0.7) == pytest.approx(expected, rel=1e-13, nan_ok=True), text
        compared += 1
    assert compared > 300
