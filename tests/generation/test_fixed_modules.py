"""Steady modules without ranges: what they store, what they prove, and what other programs get."""

import ast
import math
import subprocess
from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest

import aoup
from aoup.codegen import driver
from aoup.codegen.build.measure import each_instruction_set
from aoup.codegen.build.toolchain import Toolchain
from aoup.codegen.emit import runtime
from aoup.codegen.lower.packing import pack
from aoup.codegen.prove import stored
from aoup.generation.choice import request_from_keywords
from aoup.generation.steady import fixed, fixed_tables, places
from aoup.kernels import tabulated
from aoup.solve.engine.accuracy import FAINT
from aoup.support import output
from aoup.support.errors import CheckError

SWIMMER = {"particle": "abp", "dim": 2}
IN_SI = aoup.Particle(2e-6, 0.1, 2e-13, dim=3, friction=1e-8)
SEPARABLE = {
    "wall": {"eps": 300},
    "two-walls": {"activity": IN_SI, "half_width": 1e-6},
    "two-ramps": dict(eps=0.7, force=3, half_width=2, **SWIMMER),
    "disk": dict(eps=2, radius=3, potential=aoup.Potential.wca(1, 0.8), **SWIMMER),
    "absorbing-sphere": {"eps": 0.7, "radius": 2, "particle": "rtp", "dim": 3},
    "run-and-tumble": {"speed": 1, "tumble_rate": 0.5, "diffusivity": 0.3, "half_width": 2},
    "box": {"eps": 1.5, "half_widths": (0.7, 2, math.inf)},
}
STRICT = ("-O2", "-Wall", "-Wextra", "-pedantic", "-Werror")


def unsampled(geometry, keywords, **settings):
    return fixed.fixed_recipe(request_from_keywords(geometry, keywords, **settings))


def sampled(geometry, keywords, **settings):
    recipe = unsampled(geometry, keywords, **settings)
    recipe.derive()
    return recipe


@pytest.fixture(scope="module", params=SEPARABLE)
def separable(request):
    return sampled(request.param, SEPARABLE[request.param])


def some_positions(recipe, count):
    generator = np.random.default_rng(5)
    at = places.positions(recipe.request.example, generator)
    return generator.permutation(at, axis=1)[:, :count]


def exactly(table, axis, x):
    """A table's first row and its derivative at x, in rational arithmetic."""
    sign = -1 if axis.mirrored and x < 0 else 1
    depth = (sign * Fraction(x) - Fraction(axis.origin)) * Fraction(axis.direction)
    first, *others = fixed_tables.sides(table)
    side, pieces = [first, *(pair for pair in others if float(depth) < pair[0].below)][-1]
    u = 1 + Fraction(side.slope) * (depth - Fraction(side.anchor))
    u = min(max(u, Fraction(1)), Fraction(side.end))
    octave = int(u).bit_length() - 1
    width = Fraction(2**octave, 2**table.bits)
    part = (u - 2**octave) // width
    t = u - 2**octave - (part + Fraction(1, 2)) * width
    coefficients = map(Fraction, table.coefficients[pieces][(octave << table.bits) + part, 0])
    terms = list(enumerate(coefficients))
    slope = sum(k * c * t ** (k - 1) for k, c in terms[1:]) * Fraction(side.slope)
    return sum(c * t**k for k, c in terms), slope * Fraction(axis.direction) * sign


def exact_factors(recipe, count):
    """Points inside pieces, and at each the density's (value, slope) on every axis."""
    density = recipe._fields["density"]
    at = some_positions(recipe, count) * (1 - 1e-7)
    at = at[:, np.isfinite(recipe.preview().density(*at)) & (at != 0).all(axis=0)]
    assert at.shape[1] > count / 2
    return at, [list(map(exactly, density.tables, density.axes, point)) for point in at.T]


def test_the_bound_holds_and_is_near_the_true_rounding(separable):
    list(separable.claims(separable.preview()))
    bound = separable._bound["density"]
    at, factors = exact_factors(separable, 80)
    exact = [max(0, math.prod(value for value, _ in point)) for point in factors]
    for _ in each_instruction_set(tabulated):
        values = separable.preview().density(*at)
        errors = [abs(Fraction(a) - b) / max(1, b) for a, b in zip(values, exact, strict=True)]
        assert bound / 1000 < max(errors) <= bound


def test_the_gradient_is_the_derivative_of_the_stored_polynomials(separable):
    at, factors = exact_factors(separable, 40)
    gradient = np.atleast_2d(separable.preview().density_gradient(*at))
    for along, derivative in enumerate(gradient):
        exact = [
            float(math.prod(factor[axis == along] for axis, factor in enumerate(point)))
            for point in factors
        ]
        assert derivative == pytest.approx(exact, rel=1e-12, abs=1e-13 * max(map(abs, exact)))


def test_the_fields_of_position_have_the_bits_of_the_class(separable):
    at = some_positions(separable, 200)
    for name in ("density", "polarization", "current"):
        expected = getattr(separable.request.example, name)(*at)
        np.testing.assert_array_equal(getattr(separable.preview(), name)(*at), expected)


def test_a_mean_propulsion_that_is_not_resolved_is_nan():
    module = sampled("disk", SEPARABLE["disk"]).preview()
    r = np.linspace(0, 3, 1001)
    is_faint = module.density(r) < FAINT
    assert 100 < is_faint.sum() < 900
    for _ in each_instruction_set(tabulated):
        np.testing.assert_array_equal(np.isnan(module.mean_propulsion(r)), is_faint)


def test_a_particle_without_speed_has_no_phase_space():
    module = sampled("wall", {"activity": aoup.Particle(0, 2, 3, dim=2)}).preview()
    assert module.density(0.5) == 1
    assert not hasattr(module, "distribution")


def test_packing_moves_each_term_by_less_than_its_step():
    generator = np.random.default_rng(0)
    polynomials = generator.normal(size=(3, 40, 8)) * np.logspace(3, -14, 40)[:, None]
    steps = np.array([1e-10, 3e-6, 1e-300])
    ratios = np.array([1, 0.25, 8])
    packed, rounded = pack(polynomials, steps, ratios, index_rows=True)
    moved = (abs(rounded - polynomials) / ratios[:, None, None] ** np.arange(8)).max(axis=(1, 2))
    assert (moved[:2] <= steps[:2] / 2).all()
    assert moved[2] < 1e-15 * abs(polynomials).max()
    assert all(packed.text[start - 1] == ord("}") for start in packed.starts.ravel()[1:])


def test_too_many_coefficients_are_refused(monkeypatch):
    monkeypatch.setattr(fixed, "MOST_COEFFICIENTS", 1000)
    with pytest.raises(ValueError, match=r"limit of 1,000 coefficients.*give it a range"):
        sampled("wall", {"eps": 2})
    with pytest.raises(ValueError, match=r"limit of 1,000 coefficients.*fewer corners"):
        unsampled("corner", dict(eps=0.3, **SWIMMER))


def test_a_users_text_stays_text():
    text = 'a */ b """ ??/ \N{MICRO SIGN}\n# coding: none /* c \\'
    request = request_from_keywords("wall", {"eps": 1, **SWIMMER}, name="flat")
    sources = {}
    for target in ("cython", "c"):
        recipe = fixed.fixed_recipe(replace(request, options=text, target=target))
        recipe.derive()
        recipe.lower()
        sources |= recipe.emit()
    opening, _ = sources["flat.pyx"].split("\ninclude ")
    assert "coding: none" in ast.get_docstring(ast.parse(opening.encode()))
    assert "PARAMETERS = {'eps': 1.0}" in sources["flat.pyx"]
    for path in ("flat.h", "kernels/flat.c"):
        comment, _ = sources[path].split("*/", 1)
        assert "edit." in comment
        assert comment.count("/*") == 1


def test_a_changed_kernel_stops_the_proof(monkeypatch):
    source = runtime.source
    monkeypatch.setattr(runtime, "source", lambda path: source(path).replace("fourth", "square"))
    with pytest.raises(CheckError, match="not the text that the proof was written for"):
        stored.require_known_kernels()


@pytest.mark.slow
def test_a_python_module_stands_alone(tmp_path, python, monkeypatch):
    monkeypatch.setattr(fixed, "_MOST_UNPACKED", 0)
    box = aoup.Box(IN_SI, (1e-6, 3e-7))
    module = aoup.generate("box", tmp_path, name="cell", activity=IN_SI, half_widths=(1e-6, 3e-7))
    assert module.pressure == box.pressure
    assert (module.GEOMETRY, module.DOMAIN) == ("box", {})
    assert module.PARAMETERS["half_widths"] == (1e-6, 3e-7)
    assert module.PARAMETERS["speed"] == 2e-6
    assert module.BOUND.keys() == {*box.fields, "density_gradient"}
    assert module.ACCURACY.keys() >= {*box.fields, "pressure"}
    at = -9e-7, 2e-7, 1e-14, -2e-14
    printed = python(
        "import sys, cell\n"
        f"print(cell.distribution(*{at}), cell.density(2e-6, 0.0))\n"
        "assert not {'aoup', 'scipy'} & sys.modules.keys()"
    )
    inside, outside = map(float, printed.split())
    assert inside == pytest.approx(box.distribution(*at), rel=1e-9)
    assert math.isnan(outside)


@pytest.fixture(scope="module")
def wedge():
    swimmer = aoup.Swimmer(0.5, 2, dim=2, rotational_diffusivity=0.8)
    return sampled("wedge", {"activity": swimmer, "angle": 2.0}, name="tip", target="c")


@pytest.mark.slow
def test_a_meshed_gradient_holds_beyond_the_mesh(wedge):
    module = wedge.preview()
    along, away = np.meshgrid([3, 10, 1e3], [0.1, 0.7, 2.5])
    upper = (along - 1j * away).ravel() * np.exp(1j)
    z = np.r_[upper, upper.conj(), 1e4 + 1j]
    gradient = module.density_gradient(z.real, z.imag)
    for derivative, step in zip(gradient, (1e-5, 1e-5j), strict=True):
        ahead, behind = z + step, z - step
        rise = module.density(ahead.real, ahead.imag) - module.density(behind.real, behind.imag)
        assert derivative == pytest.approx(rise / 2e-5, rel=1e-6, abs=1e-10)


def emitted(recipe, folder):
    recipe.lower()
    output.write(folder, recipe.emit())
    return recipe


@pytest.mark.slow
def test_wrongly_written_data_is_caught(tmp_path):
    recipe = emitted(sampled("wall", dict(eps=2, **SWIMMER), name="flat", target="c"), tmp_path)
    header = tmp_path / "flat.h"
    header.write_text(header.read_text().replace("/* origin */ 0.0", "/* origin */ -1e-12"))
    with pytest.raises(CheckError, match="the compiled density is not what was stored"):
        recipe.build(Toolchain.find(), tmp_path)


@pytest.mark.slow
@pytest.mark.parametrize("compiler", [("cc", "-std=c99"), ("c++", "-std=c++11", "-xc++")])
def test_headers_meet_in_one_program(wedge, compiler, tmp_path, monkeypatch):
    monkeypatch.setattr(fixed, "_MOST_UNPACKED", 0)
    slit = sampled("two-walls", dict(eps=2, half_width=3, **SWIMMER), name="slit", target="c")
    emitted(slit, tmp_path)
    emitted(wedge, tmp_path)
    (tmp_path / "host.c").write_text(
        '#include "slit.h"\n#include "tip.h"\n#include "slit.h"\n#include <stdio.h>\n'
        "int main(void) {\n"
        "    double slope[2], flow[4];\n"
        "    aoup_tip_density_gradient(1.0, -0.3, slope);\n"
        "    aoup_tip_phase_current(1.0, -0.3, 2.0, flow);\n"
        '    printf("%.17g %.17g ", aoup_slit_distribution(-2.5, 1.0), aoup_slit_pressure());\n'
        '    printf("%.17g %.17g", slope[1], flow[0]);\n'
        "    return 0;\n"
        "}\n"
    )
    subprocess.run([*compiler, *STRICT, "host.c", "-lm", "-o", "host"], cwd=tmp_path, check=True)
    printed = subprocess.check_output([tmp_path / "host"], text=True)
    expected = [
        slit.request.example.distribution(-2.5, 1.0),
        slit.request.example.pressure,
        wedge.preview().density_gradient(1.0, -0.3)[1],
        wedge.request.example.phase_current(1.0, -0.3, 2.0)[0],
    ]
    assert list(map(float, printed.split())) == pytest.approx(expected, abs=1e-8)


@pytest.mark.slow
def test_fortran_calls_a_region(tmp_path):
    outline = aoup.Outline.ellipse(0.8, 0.5, center=(1, 2))
    recipe = unsampled("region", dict(eps=0.3, outline=outline, **SWIMMER), target="fortran")
    driver.generate([recipe], tmp_path, report=lambda stage, outcome: None)
    (tmp_path / "host.f90").write_text(
        "use steady_region\ndouble precision :: force(2)\ncall forces(force)\n"
        "print *, density(1.5d0, 2.2d0), distribution(1.5d0, 2.2d0, 1d0), force\nend\n"
    )
    sources = ["steady_region_binding.c", "steady_region.f90", "host.f90"]
    subprocess.run(["gfortran", *sources, "-o", "host"], cwd=tmp_path, check=True)
    printed = subprocess.check_output([tmp_path / "host"], text=True)
    region = recipe.request.example
    expected = [region.density(1.5, 2.2), region.distribution(1.5, 2.2, 1.0), *region.force()]
    assert list(map(float, printed.split())) == pytest.approx(expected, abs=1e-8)
    assert 0 < recipe._bound["density"] < 1e-13
