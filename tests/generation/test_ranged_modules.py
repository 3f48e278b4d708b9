"""Steady modules with ranges: their tables, their kernel, their gradient and their proof."""

import itertools
import math
import pickle
import shutil
import subprocess
import sys
from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest

import aoup
from aoup.codegen import driver
from aoup.codegen.steady import sampling, storing
from aoup.codegen.steady.layout import NO_DEPTH, Layout, Range
from aoup.generated import steady_wall, steady_wall_rtp3
from aoup.generation.choice import request_from_keywords, steady_recipe
from aoup.generation.steady.shipped import shipped_request
from aoup.kernels import steady as kernel
from aoup.support.errors import CheckError

slow = pytest.mark.slow
TOLERANCE = 1e-6
SWIMMER = {"particle": "abp", "dim": 2}


def sampled(geometry, **keywords):
    request = request_from_keywords(geometry, keywords, tolerance=TOLERANCE)
    recipe = steady_recipe(request)
    recipe.derive()
    return recipe


@pytest.fixture(scope="module")
def slit():
    return sampled("two-walls", eps=(0.5, 2.5), half_width=(1.5, 4)).preview()


@pytest.fixture(params=kernel.INSTRUCTION_SETS)
def instruction_set(request):
    before = kernel.use_instruction_set(request.param)
    yield request.param
    kernel.use_instruction_set(before)


def error(got, expected):
    return np.max(np.abs(np.subtract(got, expected)) / np.maximum(1, np.abs(expected)))


@pytest.mark.parametrize("eps", [0, 1e-3, 0.7, 9.99, 10, 37, 300])
def test_the_shipped_wall_is_the_steady_state(eps, instruction_set):
    tolerance = 1e-10 if eps <= 10 else 1e-8
    x = np.r_[0, np.geomspace(1e-6, 1e5, 200), 1e300, math.inf]
    swimmer = aoup.Swimmer.dimensionless(eps, 3, tumbling=1)
    for module, model in ((steady_wall, aoup.Wall(eps)), (steady_wall_rtp3, aoup.Wall(swimmer))):
        for name in ("density", "polarization", "current", "mean_propulsion"):
            assert error(getattr(module, name)(x, eps), getattr(model, name)(x)) < tolerance
        assert error(module.pressure(eps), 1 + eps**2) < tolerance
        assert error(module.excess(eps), model.excess) < tolerance


@pytest.mark.parametrize("name", ["density", "polarization", "mean_propulsion"])
def test_shared_parameters_give_the_bits_of_separate_ones(slit, name, instruction_set):
    x = np.random.default_rng(0).uniform(-2.6, 2.6, 1003)
    field = getattr(slit, name)
    shared = field(x, 1.3, 2.5)
    assert np.array_equal(np.isnan(shared), np.abs(x) > 2.5)
    assert shared.tobytes() == field(x, np.full(1003, 1.3), np.full(1003, 2.5)).tobytes()
    assert np.array_equal(field(x[::-7], 1.3, 2.5), shared[::-7], equal_nan=True)
    assert np.array_equal([field(point, 1.3, 2.5) for point in x[:9]], shared[:9], equal_nan=True)
    on_wall = steady_wall.density(np.abs(x), 17.0)
    assert np.array_equal(on_wall, steady_wall.density(np.abs(x), np.full(1003, 17.0)))


def test_it_takes_what_any_ufunc_takes():
    expected = steady_wall.density(np.array([0.0, 1.0, 2.0]), 3.0)
    assert np.array_equal(steady_wall.density([0, 1, 2], 3), expected)
    assert np.array_equal(steady_wall.density(np.arange(3, dtype=np.float32), 3), expected)
    assert steady_wall.density(np.empty((0, 2)), 3).shape == (0, 2)
    assert steady_wall.current(np.ones((4, 1)), [1, 2]).tolist() == [[0, 0]] * 4
    in_place = np.tile([0.0, 1.0, 2.0], 300)
    steady_wall.density(in_place, 3.0, out=in_place)
    assert np.array_equal(in_place, np.tile(expected, 300))
    assert pickle.loads(pickle.dumps(steady_wall.density)) is steady_wall.density


def test_a_point_outside_the_fluid_is_nan_alone(slit, instruction_set):
    values = steady_wall.density([1.0, -1e-9, math.nan, -math.inf, -1e-17, 1.0], 2.0)
    assert np.isnan(values).tolist() == [False, True, True, True, False, False]
    assert slit.density(np.float32(2.7), 1.0, 2.7) == pytest.approx(slit.pressure(1.0, 2.7), 1e-5)
    assert np.isnan(slit.density_gradient(2.8, 1.0, 2.7)).all()


@pytest.mark.parametrize("eps", [-1e-300, np.nextafter(300, 301), math.inf])
def test_outside_its_range_it_is_nan_with_a_warning(eps, instruction_set):
    for call in (
        lambda: steady_wall.density(np.ones(500), eps),
        lambda: steady_wall.pressure(eps),
        lambda: steady_wall.density_gradient(1.0, eps),
        lambda: steady_wall.polarization(1.0, [eps, 2.0])[0],
    ):
        with pytest.warns(RuntimeWarning, match="invalid value"):
            assert np.isnan(call()).all()


def test_the_gradient_obeys_the_equation():
    x = np.geomspace(1e-4, 50, 40)[:, None]
    eps = np.array([0.2, 3.0, 40.0])
    by_x, _ = steady_wall.density_gradient(x, eps)
    assert error(by_x, 2 * eps * steady_wall.polarization(x, eps)) < 2e-5
    assert error(steady_wall.density_gradient(0.0, eps)[1], 2 * eps) < 1e-6
    assert steady_wall.density_gradient(math.inf, 2.0) == (0, pytest.approx(0, abs=1e-9))


def test_the_gradient_is_that_of_the_stored_polynomials(slit):
    generator = np.random.default_rng(1)
    at = np.array([generator.uniform(*span, 99) for span in ((-1.4, 1.4), (0.6, 2.4), (1.6, 3.9))])
    for slope, step in zip(slit.density_gradient(*at), 1e-6 * np.eye(3)[:, :, None], strict=True):
        difference = (slit.density(*(at + step)) - slit.density(*(at - step))) / 2e-6
        assert error(slope, difference) < 1e-8


def exact_arguments(x, eps):
    """The shipped wall's pieces at a point, and their arguments in rational arithmetic."""
    domain, shape, _ = steady_wall._tables["density"].stored
    (side,) = shape["sides"]
    slope = Fraction(side["slope"]) + Fraction(side["slope_per_eps"]) * eps
    mapped = [1 + Fraction(domain["eps"]["branches"][0]["slope"]) * eps, 1 + slope * x]
    pieces, arguments = [], []
    for value, bits in zip(mapped, (shape["range_bits"][0], shape["bits"]), strict=True):
        edges = kernel.piece_edges(30, bits)
        pieces.append(np.searchsorted(edges, float(value), "right") - 1)
        arguments.append(value - Fraction(edges[pieces[-1] : pieces[-1] + 2].mean()))
    return pieces, arguments


def test_the_proved_bound_holds_and_is_not_idle(instruction_set):
    domain, shape, numbers = steady_wall._tables["density"].stored
    table = kernel.unfolded(domain, shape, numbers, shape["bits"], 8)
    generator = np.random.default_rng(2)
    worst = 0
    for eps, x in zip(
        300 * generator.random(60) ** 3, 10 ** generator.uniform(-5, 1, 60), strict=True
    ):
        (eps_piece, x_piece), (t_eps, t_x) = exact_arguments(Fraction(x), Fraction(eps))
        terms = np.ndenumerate(table[eps_piece, 0, x_piece, :, 0])
        exact = sum(Fraction(c) * t_eps**i * t_x**k for (i, k), c in terms)
        worst = max(worst, abs(Fraction(steady_wall.density(x, eps)) - exact) / max(1, abs(exact)))
    assert steady_wall.BOUND["density"] / 1000 < worst <= steady_wall.BOUND["density"]


def test_malformed_tables_are_refused():
    domain, shape, numbers = steady_wall._tables["excess"].stored
    with pytest.raises(ValueError, match="malformed"):
        kernel.SteadyTable(domain, shape, numbers + "1 2;")


def test_tables_beyond_the_limit_are_refused(monkeypatch):
    with pytest.raises(ValueError, match="solves or more, and the limit is 2500"):
        sampled("disk", eps=(0, 30), radius=(1e-3, 1e6), **SWIMMER)
    monkeypatch.setattr(storing, "MOST_COEFFICIENTS", 1000)
    with pytest.raises(ValueError, match="the tables would take"):
        sampled("wall", eps=(0, 30))
    with pytest.raises(ValueError, match="must begin above its cutoff"):
        sampled("two-walls", eps=1, half_width=(1, 4), potential=aoup.Potential.harmonic(30, 1.5))


def test_a_users_text_stays_text():
    text = 'x */ int y; /* """ + 1/0 + """ \\N coding: none'
    request = request_from_keywords("wall", {"eps": (1, 2)}, tolerance=1e-3)
    sources = {}
    for target in ("cython", "c"):
        recipe = steady_recipe(replace(request, options=text, title=text, target=target))
        recipe.place_in_package()
        recipe.derive()
        recipe.lower()
        sources |= recipe.emit()
    names = {"__name__": "steady_wall"}
    exec(sources["steady_wall.py"].encode(), names)
    assert "int y" in names["__doc__"]
    _, after_first_comment = sources["steady_wall.h"].split("*/", 1)
    assert after_first_comment.startswith("\n#ifndef")


def test_noisy_solves_are_refused_by_name():
    generator = np.random.default_rng(3)
    eps = Range.between(1, 2, offset=0.5)
    layout = Layout(eps, Range(), NO_DEPTH, least_divisor=1e-3)
    job = sampling.Job(
        layout, lambda *_: {"pressure": generator.normal(1, 1e-3)}, lambda _: 1e-6, {}, 1000
    )
    with pytest.raises(ValueError, match="not smooth to the tolerance, for eps from 1 to 2:"):
        sampling.sample(job, margin=1)


@slow
@pytest.mark.parametrize(
    ("geometry", "keywords"),
    [
        ("ramp", {"eps": (0, 2), "force": 3}),
        ("two-ramps", {"eps": 1.5, "force": 2, "half_width": (0.3, 5)}),
        ("ramp", {"eps": 2, "force": (0.5, 9), **SWIMMER}),
        ("run-and-tumble", {"eps": (0, 4), "half_width": 2.5}),
        ("disk", {"eps": 2, "radius": (0.05, 1e4), "side": "outside", **SWIMMER}),
        ("reactive-sphere", {"eps": 0.5, "radius": 2, "reactivity": (0, 5)}),
        ("wall", {"eps": (0, 3), "potential": aoup.Potential.wca(1, 1), **SWIMMER}),
        (
            "disk",
            {"eps": 2, "radius": (2, 6), "potential": aoup.Potential.harmonic(30, 1), **SWIMMER},
        ),
    ],
)
def test_every_kind_of_axis_meets_its_tolerance(geometry, keywords):
    recipe = sampled(geometry, **keywords)
    module = recipe.preview()
    ranges = recipe.request.ranges
    for values in itertools.product(*((a, 0.7 * a + 0.3 * b, b) for a, b in ranges.values())):
        model = recipe.request.model_at(**dict(zip(ranges, values, strict=True)))
        (x,) = model._solution.grid(50)
        x = np.r_[x, -x] if model._axes[0].geometry.mirrored else x
        for name in model.fields:
            if not model.field(name).takes_propulsion:
                at = x[model.density(x) > 2e-3] if name == "mean_propulsion" else x
                assert (
                    error(getattr(module, name)(at, *values), getattr(model, name)(at)) < TOLERANCE
                )
        for name in model.scalars:
            assert error(getattr(module, name)(*values), getattr(model, name)) < TOLERANCE


@slow
def test_importing_the_package_loads_no_steady_module():
    code = "import sys, aoup; assert not [name for name in sys.modules if 'steady_wall' in name]"
    subprocess.run([sys.executable, "-c", code], check=True)


@slow
def test_the_check_of_freshness_reads_the_stored_numbers(root, tmp_path):
    def require_fresh():
        recipe = steady_recipe(shipped_request("steady_wall_rtp3"))
        driver.require_fresh([recipe], tmp_path, lambda *_: None, in_package=True)

    for path in root.glob("generated/steady_wall_rtp3.py*"):
        shutil.copy(path, tmp_path)
    require_fresh()
    module = tmp_path / "steady_wall_rtp3.py"
    head, start, rest = module.read_text().partition('"""\n-')
    exponent, first, rest = rest.split(" ", 2)
    module.write_text(f"{head}{start}{exponent} {int(first) + 5000} {rest}")
    with pytest.raises(CheckError, match="stale"):
        require_fresh()


def test_the_shipped_modules_are_small(root):
    sources = list(root.glob("generated/steady_*"))
    assert len(sources) == 10
    assert sum(path.stat().st_size for path in sources) < 2e6
