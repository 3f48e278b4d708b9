"""The kernels, cross-compiled for ARM and run under QEMU. That shows their digits, not their speed.

On Debian: apt-get install gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user
"""

import importlib
import math
import os
import shutil
import subprocess
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest

import aoup
from aoup.codegen.build import bits, flags, measure
from aoup.codegen.derive.expansion import Expansion
from aoup.codegen.emit.static_data import StaticData
from aoup.codegen.lower.closed_form import lower
from aoup.codegen.prove.proof import Prover
from aoup.generation.steady import fixed_meshes, fixed_tables
from aoup.kernels import corrugated_wall, region, tabulated, wedge
from aoup.physics.geometries import MODULES
from aoup.solve.separable import TabulatedField
from aoup.solve.shapes.state import MeshedField

COMPILER, EMULATOR = "aarch64-linux-gnu-gcc", "qemu-aarch64"
needs_tools = pytest.mark.skipif(
    not (shutil.which(COMPILER) and shutil.which(EMULATOR)) and "AOUP_TEST_ARM" not in os.environ,
    reason="needs a cross-compiler and QEMU",
)
pytestmark = [pytest.mark.slow, needs_tools]
# A few kinds, which compile quickly. With AOUP_TEST_ARM=all, every module.
SOME = ("wall_abp2", "two_walls", "disk_outside")
TESTS_ALL = os.environ.get("AOUP_TEST_ARM") == "all"
TESTED = [geometry for geometry in MODULES if TESTS_ALL or geometry.module in SOME]


@pytest.fixture
def on_arm(root, tmp_path):
    """Builds a driver from C text. That gives the baseline's results and NEON's."""

    def build(text):
        (tmp_path / "data.h").write_text(text)
        folders = (tmp_path, root / "generated/kernels", root / "src/aoup/kernels")
        includes = [f"-I{folder}" for folder in folders]
        options = [*flags.COMPILE, '-DDATA="data.h"', *includes, "-static"]
        source, driver = Path(__file__).with_name("driver.c"), tmp_path / "driver"
        subprocess.run([COMPILER, *options, source, *flags.LINK, "-o", driver], check=True)
        assert subprocess.check_output([EMULATOR, driver]) == b"baseline neon\n"

        def run(index, outputs, inputs):
            inputs = np.array(np.broadcast_arrays(*inputs), float)
            words = map(str, (index, len(inputs), outputs, inputs.shape[1]))
            written = subprocess.check_output([EMULATOR, driver, *words], input=inputs.tobytes())
            by_instruction_set = np.frombuffer(written).reshape(2, 2, outputs, -1)
            in_one_call, point_by_point = by_instruction_set.swapaxes(0, 1)
            assert np.array_equal(in_one_call, point_by_point, equal_nan=True), "layouts differ"
            return in_one_call

        return run

    return build


@pytest.mark.parametrize("geometry", TESTED, ids=lambda geometry: geometry.module)
def test_closed_forms(on_arm, root, geometry):
    module = importlib.import_module(f"aoup.generated.{geometry.module}")
    indices = ", ".join(f"(void *){k}" for k in range(len(geometry.linear_fields)))
    run = on_arm(f'#include "{geometry.module}.c"\nconst void *data[] = {{{indices}}};\n')
    cases = [
        (eps, dict.fromkeys(geometry.sizes, size))
        for eps, size in ((0.49, 0.51), (0.45, 7.3), (0.97, 1e6))
    ]
    fused = False
    for index, field in enumerate(field.name for field in geometry.linear_fields):
        ufunc, columns, expected, allowed = getattr(module, field), [], [], []
        for eps, sizes in cases:
            points = measure.places([(geometry, sizes)] * geometry.copies, 21, index)
            exact = {name: Fraction(size) for name, size in sizes.items()}
            axis = Expansion.of(geometry, exact, geometry.module_order, Fraction(eps))
            expected.append(measure.reference([axis] * geometry.copies, field, points))
            columns += [
                [*point[: ufunc.nin - 1 - len(sizes)], eps, *sizes.values()] for point in points
            ]
            top = 0.5 if eps <= 0.5 else 1.0
            allowed += [min(module.ERROR[top], module.BOUND.get(field, module.ERROR)[top])] * 21
        hard = [[math.nan, *columns[0][1:]], [*columns[0][:-1], 1e7], [*columns[0][:-1], math.nan]]
        inputs, expected = np.array(columns + hard + columns[5:6] * 150).T, np.hstack(expected)
        baseline, neon = run(index, ufunc.nout, inputs)

        before = module.use_instruction_set("baseline")
        with np.errstate(invalid="ignore"):
            here = np.reshape(ufunc(*inputs), baseline.shape)
        module.use_instruction_set(before)
        assert np.array_equal(baseline, here, equal_nan=True)
        assert np.isnan(neon[:, 63:66]).all()
        assert (abs(neon[:, :63] - expected) / np.maximum(1, abs(expected)) <= allowed).all(), field
        fused |= not np.array_equal(neon, baseline, equal_nan=True)
    assert fused
    if any(module.BOUND.get("density", {}).values()):
        require_proved_bits(run, root, geometry, module)


def require_proved_bits(run, root, geometry, module):
    """NEON computes, to the last bit, the program whose rounding is proved."""
    paths = (f"kernels/{geometry.module}{end}" for end in (".c", "_basis.h"))
    files = {path: (root / "generated" / path).read_text() for path in paths}
    prover = Prover(lower(geometry, geometry.module_order), geometry.module, files)
    for index, field in enumerate(field.name for field in geometry.linear_fields):
        if field in module.BOUND:
            ufunc = getattr(module, field)
            calls = bits.sample_calls(geometry, ufunc.nin)
            inputs = np.hstack([np.broadcast_arrays(*call) for call in calls])
            proved = prover.in_doubles(field, inputs, "neon", bits.fused_multiply_add())
            assert np.array_equal(run(index, ufunc.nout, inputs)[1], proved), field


def listed(values):
    text = ", ".join(repr(value) for value in np.ravel(values).tolist())
    return "{" + text.replace("inf", "INFINITY").replace("True", "1").replace("False", "0") + "}"


def array(kind, values):
    rows = "{" + ", ".join(map(listed, values)) + "}" if kind != "double" else listed(values)
    return f"(const {kind}[]){rows}"


def defined(data, c_type, struct):
    """The address of a struct that is added to `data`, as a steady module would write it."""
    name = f"field_{len(data.definitions)}"
    data.define(c_type, name, struct)
    return f"&{name}"


def tabulated_in_c(data, *arguments):
    return defined(data, "aoup_tabulated", fixed_tables.struct_of(TabulatedField(*arguments), []))


def patches_in_c(_data, _name, patches, geometry, per_length, per_propulsion):
    """What aoup_patches.pxi makes of the same arguments."""
    rows, p, strips, first = np.array(patches.rows), np.arange(32), [], 0
    for scale, octaves, fineness in patches.strips:
        strips.append([scale, np.nextafter(2.0**octaves, 0), fineness, first])
        first += octaves << fineness
    recurrence = np.sqrt(np.column_stack([2 / (p + 1), p / (p + 1)]))
    kinds = "double", "aoup_strip", "aoup_row", "double", "double"
    pointers = map(array, kinds, (patches.coefficients, strips, rows, recurrence, geometry))
    counts = [
        len(strips),
        len(rows),
        rows[:, 1:].max() + 1,
        rows[:, 0].max() + 1 - patches.quotient,
    ]
    rest = [*counts, patches.quotient, 2 * patches.propulsions, per_length, per_propulsion]
    return f"&(const aoup_patches){{{', '.join(pointers)}, {listed(rest)[1:]}"


def region_in_c(data, **arguments):
    return defined(data, "aoup_region", fixed_meshes.struct_of(MeshedField(**arguments), []))


def region_cases():
    pytest.importorskip("ngsolve")
    model = aoup.Region(0.5, aoup.Outline.ellipse(2, 1.6, (1, 1)), order=2)
    return [(model, "density"), (model, "current")]


def separable_cases():
    swimmer = aoup.Swimmer.dimensionless(3, 2, 0.3)
    yield aoup.Wall(1.7), "density"
    yield aoup.Ramp(0.8, 2.5, 1.5), "polarization"
    yield aoup.TwoWalls(0.6, 2.5), "phase_current"
    yield aoup.Corner(1.2), "density"
    yield aoup.Box(0.4, (2.5, 1.5, 3), 4), "mean_propulsion"
    yield aoup.Sphere(0.4, 2.5, order=3), "distribution"
    yield aoup.Wall(swimmer), "distribution"


@pytest.mark.parametrize(
    ("kernel", "in_c", "cases"),
    [
        (tabulated, tabulated_in_c, separable_cases),
        (wedge, patches_in_c, lambda: [(aoup.Wedge(0.3, 2.2), "density")]),
        (
            corrugated_wall,
            patches_in_c,
            lambda: [
                (aoup.CorrugatedWall(0.3, aoup.Corrugation.cosine(0.1, 3), 1), "polarization")
            ],
        ),
        (region, region_in_c, region_cases),
    ],
    ids=["tabulated", "wedge", "corrugated_wall", "region"],
)
def test_tables(on_arm, monkeypatch, kernel, in_c, cases):
    """Against this machine's kernel, which `aoup verify` holds to ball arithmetic."""
    initialisers, calls = [], []
    data = StaticData("aoup_", in_module=True)
    right = kernel.ufunc

    def recorded(*given, **named):
        initialisers.append(in_c(data, *given, **named))
        return right(*given, **named)

    monkeypatch.setattr(kernel, "ufunc", recorded)
    for model, field in cases():
        inputs = np.random.default_rng(0).uniform(-0.5, 3, (len(model.arguments(field)), 403))
        inputs[0, :2] = math.nan, math.inf
        calls.append(
            (inputs, np.array(getattr(model, field)(*inputs), ndmin=2), len(initialisers) - 1)
        )
    source = kernel.__name__.rpartition(".")[2]
    addresses = f"const void *data[] = {{{', '.join(initialisers)}}};\n"
    run = on_arm("\n".join([f'#include "{source}.c"', *data.definitions, addresses]))
    for inputs, expected, index in calls:
        assert np.isfinite(expected).sum() > 100
        for got in run(index, len(expected), inputs):
            # A cell's polynomial is in powers, whose terms cancel more than a table's.
            allowed = 1e-11 if kernel is region else 1e-14 * np.nanmax(abs(expected))
            assert got == pytest.approx(expected, abs=allowed, rel=0, nan_ok=True)
