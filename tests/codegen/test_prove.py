"""The proof holds where it should, and breaks when the program is wrong."""

import importlib
import math
import re
from fractions import Fraction
from functools import cache

import numpy as np
import pytest
from flint import arb
from hypothesis import given
from hypothesis import strategies as st

import aoup
from aoup.codegen.build import bits, counterexamples, measure
from aoup.codegen.emit import render, runtime
from aoup.codegen.emit.claims import Claims
from aoup.codegen.lower.closed_form import lower
from aoup.codegen.prove import arithmetics
from aoup.codegen.prove.enclosure import UNIT, Enclosure, UnboundedError
from aoup.codegen.prove.exponential import SOURCES, Decay
from aoup.codegen.prove.machine import NoProofError
from aoup.codegen.prove.proof import Prover
from aoup.generated import disk_inside, two_walls, wall
from aoup.physics.geometries import GEOMETRIES, MODULES
from aoup.support.errors import CheckError
from aoup.support.precision import working

REQUIRED = [geometry for geometry in MODULES if geometry.dimension == 1 and not geometry.soft]


def module_of(geometry):
    return importlib.import_module(f"aoup.generated.{geometry.module}")


@cache
def emitted(name):
    kernel = lower(GEOMETRIES[name], GEOMETRIES[name].module_order)
    files = render.module_files(kernel, "kernel", Claims())
    return kernel, files | runtime.needed_by(files)


@cache
def prover(name, right="", wrong=""):
    kernel, files = emitted(name)
    assert any(right in text for text in files.values())
    return Prover(
        kernel, "kernel", {path: text.replace(right, wrong) for path, text in files.items()}
    )


def bound(of_kernel, field="density"):
    return of_kernel.prove(field, [0.5])[0.5].budget.total


@pytest.mark.parametrize("geometry", REQUIRED, ids=lambda geometry: geometry.module)
def test_the_moments_at_flat_walls_are_proved(geometry):
    for field in ("density", "polarization", "current"):
        stated = module_of(geometry).BOUND[field]
        assert stated.keys() == {0.5, 1.0}
        assert stated[0.5] <= 1e-11


def test_a_module_states_the_bound_of_its_own_text():
    assert bound(prover("wall")) == wall.BOUND["density"][0.5]
    assert bound(prover("two-walls")) == two_walls.BOUND["density"][0.5]


@pytest.mark.parametrize(
    ("name", "field", "reason"),
    [
        ("wall", "distribution", "cuts an expansion"),
        ("ramp", "density", "cuts an expansion"),
        ("disk-inside", "density", "Bessel"),
    ],
)
def test_an_approximation_that_is_no_rounding_has_no_proof(name, field, reason):
    with pytest.raises(NoProofError, match=reason):
        bound(prover(name), field)
    assert field not in module_of(GEOMETRIES[name]).BOUND


@pytest.mark.parametrize(
    ("name", "right", "wrong"),
    [
        ("wall", "sqrt_2 = 1.4142135623730951", "sqrt_2 = 1.4142135633730951"),
        ("wall", "constant(0,0) eps^0 */ 1.0,", "constant(0,0) eps^0 */ 1.0000000001,"),
        ("two-walls", "sqrt_6 = 2.449489742783178", "sqrt_6 = 2.44949"),
        # The last terms of either exponential, its reduction, and one of its roots.
        ("wall", "fmadd(splat(1.0 / 479001600), square, splat(1.0 / 3628800))", "splat(0.0)"),
        (
            "wall",
            "fmadd(fmadd(splat(1.0 / 5040), t, splat(1.0 / 720)), t, splat(1.0 / 120))",
            "splat(0.0)",
        ),
        ("wall", "ln2_low = 1.9082149292705877e-10", "ln2_low = 1.9e-10"),
        ("wall", "1.6104903319492543", "1.6104903329492543"),
    ],
)
def test_a_perturbed_constant_or_a_shortened_exponential_breaks_it(name, right, wrong):
    assert bound(prover(name, right, wrong)) > 1e-11


def test_one_term_less_in_the_exponential_shows():
    shorter = prover("wall", "splat(1.0 / 6227020800.0)", "splat(0.0)")
    assert bound(shorter) > bound(prover("wall"))


def test_another_program_is_neither_the_series_nor_the_compiled_one():
    arguments = "density", [0.3], {"eps": 0.4, "half_width": 1.5}
    prover("two-walls").require_series(*arguments)
    bits.require_one_program(two_walls, GEOMETRIES["two-walls"], prover("two-walls"), "density")
    with pytest.raises(CheckError, match="not the series"):
        prover("two-walls", "w(1), f[1]", "w(1), f[2]").require_series(*arguments)
    # The same sum in another order.
    reordered = prover("two-walls", "w(0)*f[0]", "w(0)*f[0] + w(10) - w(10)")
    reordered.require_series(*arguments)
    with pytest.raises(CheckError, match="not the program that was proved"):
        bits.require_one_program(two_walls, GEOMETRIES["two-walls"], reordered, "density")


def test_generation_fails_when_a_measured_error_passes_the_bound(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(arithmetics, "UNIT", UNIT / 1024)
    monkeypatch.setattr(arithmetics.Enclosed, "number", arithmetics.Enclosed.exact)
    right = Decay.error
    monkeypatch.setattr(Decay, "error", lambda decay: right(decay)._replace(relative=arb(0)))
    status, _, message = cli(
        "generate", "wall", "--order", 4, "--target", "c", "--out", tmp_path / "out"
    )
    assert (status, "more than its proved bound" in message) == (1, True)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("name", ["wall", "two-walls", "corner", "run-and-tumble"])
def test_a_hunt_in_the_worst_box_comes_near_the_bound_and_stays_below(name):
    geometry = GEOMETRIES[name]
    for top, (budget, box) in prover(name).prove("polarization", measure.EPS_RANGES).items():
        worst = counterexamples.hunt(
            module_of(geometry), geometry, geometry.module_order, "polarization", top, box
        )
        assert budget.total / 1e5 < worst.error < budget.total


def test_the_exponential_is_within_its_proved_error():
    decay = Decay(runtime.source(SOURCES[0]))
    # Halfway between two multiples of ln 2, the reduced argument is largest.
    halves = np.arange(0.5, 860) * math.log(2) + np.random.default_rng(0).normal(0, 1e-3, 860)
    with working(128):
        worst = max(abs(float(decay(-x)) / arb(-x).exp() - 1).mid() for x in halves.tolist())
        assert decay.error().relative / 4 < worst < decay.error().relative


NUMBERS = st.floats(-1e3, 1e3).filter(lambda x: not x or abs(x) > 1e-100)


def as_fraction(exact_ball):
    return Fraction(str(exact_ball.fmpq()))


@st.composite
def members(draw):
    """An enclosure, with an ideal value and a double that it allows."""
    low, ideal, high = sorted(draw(st.tuples(NUMBERS, NUMBERS, NUMBERS)))
    double = ideal + draw(st.sampled_from([0, 1e-9, -1e-3, 0.5]))
    error = abs(arb(double) - arb(ideal))
    return Enclosure(arb(low), arb(high), error, UNIT), Fraction(ideal), double


@given(
    members(),
    members(),
    st.sampled_from(["__add__", "__sub__", "__mul__", "__truediv__", "larger"]),
)
def test_an_operation_encloses_its_ideal_value_and_its_error(first, second, name):
    def operation(a, b):
        return max(a, b) if name == "larger" else getattr(a, name)(b)

    try:
        result = getattr(first[0], name)(second[0])
    except UnboundedError:
        assert name == "__truediv__"
        return
    ideal, double = operation(first[1], second[1]), operation(first[2], second[2])
    assert as_fraction(result.low) <= ideal <= as_fraction(result.high)
    assert abs(Fraction(double) - ideal) <= as_fraction(result.error)


def test_truncation_covers_the_centre_of_a_disk():
    distance = abs(disk_inside.density(0, 1.0, 3.0) - aoup.Disk(1.0, 3.0).density(0))
    assert distance == pytest.approx(0.086, abs=1e-3)
    assert distance < disk_inside.TRUNCATION[1.0] < 1.25 * distance
    assert list(disk_inside.TRUNCATION) == [0.1, 0.25, 0.5, 1.0]


@pytest.mark.parametrize("geometry", MODULES, ids=lambda geometry: geometry.module)
def test_a_kernel_reads_beside_the_paper(root, geometry):
    data, arithmetic = (
        (root / f"generated/kernels/{geometry.module}{end}").read_text()
        for end in (".c", "_basis.h")
    )
    opening = data.partition("*/")[0]
    assert re.search(r"density(, eps\^2)?(, free)?: ", opening)
    assert f"eps <= 1.0: {module_of(geometry).TRUNCATION[1.0]}" in opening
    assert re.search(r"\d+: constant\(0,0\) eps\^0", data)
    assert ".parameters = " in data
    assert "3.7416573867739413*" not in arithmetic or geometry.propulsion.keywords
    trivial = r"(?<![\w\]*.])(\w+)/\1\b|(?<![\d.])1\.0\*|[*/]1\.0\b(?!\d)|[-+] 0\.0\b(?!\d)|--|- -"
    assert not re.findall(trivial, re.sub(r"/\*.*?\*/", "", arithmetic, flags=re.DOTALL))
