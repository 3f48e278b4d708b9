"""Any change to the arithmetic of a proved field stops the proof, or changes its bound."""

import math
import platform
import re
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from flint import arb

from aoup.codegen.build import bits
from aoup.codegen.build.library import Library
from aoup.codegen.build.toolchain import Toolchain
from aoup.codegen.emit import render, runtime
from aoup.codegen.emit.claims import Claims
from aoup.codegen.lower.closed_form import lower
from aoup.codegen.prove import fingerprints
from aoup.codegen.prove.exponential import SOURCES, Decay
from aoup.codegen.prove.listing import Listing, without_comments
from aoup.codegen.prove.proof import Prover
from aoup.generated import wall
from aoup.physics.geometries import GEOMETRIES
from aoup.support import output
from aoup.support.errors import CheckError
from aoup.support.precision import working

DATA, ARITHMETIC = "kernels/kernel.c", "kernels/kernel_basis.h"
FIRST_STEP = "fmadd(k, splat(-ln2_high), x)"  # of the exponential's reduction
SWAPS = {"+": "-", "-": "+", "*": "+", "/": "*"}
OPERATOR = re.compile(r"(?<![\de])[-+](?![>=+-])|(?<=[\w)\]])\s?[*/](?=\s?[\w(])")


@cache
def emitted():
    kernel = lower(GEOMETRIES["two-walls"], 2)
    files = render.module_files(kernel, "kernel", Claims())
    return kernel, files | runtime.needed_by(files)


def edited(path, right, wrong):
    files = emitted()[1]
    assert right in files[path]
    return files | {path: files[path].replace(right, wrong, 1)}


def bound(files):
    return Prover(emitted()[0], "kernel", files).prove("density", [0.5])[0.5].budget.total


def with_one_operator_swapped(text):
    for match in OPERATOR.finditer(text):
        yield text[: match.end() - 1] + SWAPS[match[0][-1]] + text[match.end() :]


@pytest.mark.parametrize(
    ("path", "right", "wrong", "reason"),
    [
        (ARITHMETIC, "value[0] = u(0)*x[0];", "value[0] = 2.0*u(0)*x[0];", "not the series"),
        (ARITHMETIC, "2000.0);", "8.0);", "not the series"),
        (ARITHMETIC, "u(0)*x[0];", "u(0)*x[0]*(3/2);", "cannot follow '3'"),
        (ARITHMETIC, "u(0)*x[0];", "u(0)*x[0]; value[0] *= 2.0;", "cannot follow"),
        (ARITHMETIC, "u(0)*x[0];", "u(0)*x[1];", "never set"),
        (ARITHMETIC, "u(i) weight_of", "u(i) 2.0*weight_of", "templates did not write"),
        (ARITHMETIC, "#undef u\n", "#undef u\nvalue[0] += 1e-9;\n", "templates did not write"),
        (ARITHMETIC, "parameters)[1]", "parameters)[0]", "templates did not write"),
        (ARITHMETIC, "direction = -1", "direction = 1", "templates did not write"),
        (DATA, "{0,1,0,0}", "{0,1,1,0}", "templates did not write"),
        (DATA, ".first = 0.56", ".first = 0.57", "templates did not write"),
        (DATA, "mixing[] = {\n    1.0", "mixing[] = {\n    2.0", "not the series"),
        (SOURCES[0], f"fmadd(k, splat(-ln2_low), {FIRST_STEP})", FIRST_STEP, "takes k ln 2"),
        (SOURCES[1], f"fmadd(k, splat(-ln2_low), {FIRST_STEP})", FIRST_STEP, "takes k ln 2"),
        (SOURCES[0], "power, power)", "power, t)", "last step"),
        (SOURCES[1], "root, root)", "root, splat(1.0))", "last step"),
        (SOURCES[1], "root), k)", "root), rounded)", "power of two"),
        (SOURCES[1], "_CMP_GE_OQ", "_CMP_LE_OQ", "last step"),
        (SOURCES[1], "(__m512i)rounded", "(__m512i)k", "looks up its root"),
        (SOURCES[1], "422212465065984.0", "422212465065984.5", "power of two"),
        (SOURCES[0], "6755399441056767.0", "6755399441056768.0", "power of two"),
        (SOURCES[0], "<< 52", "<< 51", "power of two"),
        (SOURCES[0], "    even = fmadd", "    return t;\n    even = fmadd", "cannot follow"),
        (
            SOURCES[0],
            "AOUP_INLINE vec decay",
            "#define fmadd(a, b, c) a\nAOUP_INLINE vec decay",
            "usual two",
        ),
    ],
)
def test_an_edit_stops_the_proof(path, right, wrong, reason):
    with pytest.raises(CheckError, match=reason):
        bound(edited(path, right, wrong))


def is_the_series(files, fields):
    prover = Prover(emitted()[0], "kernel", files)
    try:
        for field in fields:
            prover.require_series(field, [-0.38, 0.7], {"eps": 0.47, "half_width": 0.61})
    except CheckError:
        return False
    return True


@pytest.mark.parametrize(
    ("functions", "fields"),
    [
        ("solve_moments|density_.*|polarization_.*", ["density", "polarization"]),
        ("solve_other_modes|distribution_.*", ["distribution"]),
        ("phase_current_.*", ["phase_current"]),
    ],
    ids=["moments", "distribution", "phase_current"],
)
def test_every_operator_of_the_emitted_functions_is_read(functions, fields):
    files, text = emitted()[1], emitted()[1][ARITHMETIC]
    assert is_the_series(files, fields)
    assignments = re.compile(r"^  (?:vec \w+|\w+\[\d+\]) = (.*);$", re.MULTILINE)
    count = 0
    for match in assignments.finditer(text):
        function = re.findall(r"void AOUP_NAME\((\w+)\)", text[: match.start()])[-1]
        if not re.fullmatch(functions, function):
            continue
        for wrong in (f"({match[1]})*0.5", *with_one_operator_swapped(match[1])):
            changed = text[: match.start(1)] + wrong + text[match.end(1) :]
            assert not is_the_series(files | {ARITHMETIC: changed}, fields), (function, wrong)
            count += 1
    assert count > 20


@pytest.mark.parametrize("path", SOURCES)
def test_every_operator_and_constant_of_an_exponential_is_read(path):
    text = without_comments(runtime.source(path))
    numbers = re.finditer(r"(?<![\w.])\d+\.\d+", text)
    tripled = [text[: m.start()] + repr(3 * float(m[0]) + 1) + text[m.end() :] for m in numbers]
    right, refused = Decay(text).error(), 0
    for wrong in (*tripled, *with_one_operator_swapped(text)):
        try:
            error = Decay(wrong).error()
        except CheckError:
            refused += 1
        else:
            assert error.relative > right.relative, wrong
    assert refused > 5 < len(tripled)


def test_every_hand_written_file_of_a_kernel_is_read_or_has_a_fingerprint():
    files = emitted()[1]
    included = runtime.needed_by({path: files[path] for path in (DATA, ARITHMETIC)})
    assert included.keys() == {*fingerprints.RUNTIME, *SOURCES}
    count = 0
    for path in fingerprints.RUNTIME:
        for wrong in with_one_operator_swapped(without_comments(files[path])):
            assert fingerprints.fingerprint(wrong) != fingerprints.RUNTIME[path]
            count += 1
        with pytest.raises(CheckError, match=f"{path} is not the text"):
            bound(files | {path: files[path] + "#define fmadd(a, b, c) c\n"})
    assert count > 300


def test_an_edited_template_stops_the_proof(monkeypatch):
    files, right = emitted()[1], render.source
    monkeypatch.setattr(render, "source", lambda name: right(name).replace("u(i) w", "u(i) -w"))
    with pytest.raises(CheckError, match=r"whole_kernels\.h\.j2 is not the text"):
        bound(files)


def test_comments_and_indents_do_not_count():
    files = {path: f"/* a remark */\n  {text}" for path, text in emitted()[1].items()}
    assert bound(files) == bound(emitted()[1])


def test_a_header_is_proved_from_its_own_text():
    kernel, files = emitted()
    header = render.c_header(kernel, "kernel", Claims())["kernel.h"]
    assert bound({"kernel.h": header}) == bound(files)
    for right, wrong in (("profile[0] = ", "profile[0] = 0.5*"), ("sum[v] * common[v]", "sum[v]")):
        assert right in header
        with pytest.raises(CheckError):
            bound({"kernel.h": header.replace(right, wrong)})


@pytest.mark.parametrize("path", SOURCES)
def test_a_fused_exponential_is_within_its_proved_error(path):
    decay, steps = Decay(runtime.source(path)), 1 if path == SOURCES[0] else 16
    # Halfway between two values of k, the reduced argument is largest.
    seeded = np.random.default_rng(0)
    x = (
        -(seeded.integers(0, 860 * steps, 3000) + seeded.normal(0.5, 1e-3, 3000))
        / steps
        * math.log(2)
    )
    pairs = zip(decay(x, bits.fused_multiply_add()).tolist(), x.tolist(), strict=True)
    with working(128):
        worst = max(abs(value / arb(at).exp() - 1).mid() for value, at in pairs)
        assert decay.error().relative / 4 < worst < decay.error().relative


def test_a_proved_field_leaves_the_compiler_nothing_to_fuse():
    assert "AOUP_EMITTED" not in Listing(emitted()[1][ARITHMETIC]).frame


def compiled(files, folder, *options):
    entry = {"kernels/aoup_entry.c": runtime.source("kernels/aoup_entry.c")}
    output.write(folder, files | entry)
    sources = [folder / DATA, folder / "kernels/aoup_entry.c"]
    path = Toolchain.find().for_measuring().shared_library(sources, folder, *options)
    return Library("kernel", path, emitted()[0])


def compare_bits(library, field):
    kernel, files = emitted()
    bits.require_one_program(library, kernel.geometry, Prover(kernel, "kernel", files), field)


needs_avx2 = pytest.mark.skipif("avx2" not in wall.INSTRUCTION_SETS, reason="needs AVX2")


@pytest.mark.parametrize(
    ("header", "right", "wrong", "field", "instruction_set"),
    [
        # Each keeps the exact value, and rounds in another way on only one path.
        pytest.param(
            "avx2", "_mm256_fmadd_pd(a, b, c)", "a * b + c", "density", "avx2", marks=needs_avx2
        ),
        pytest.param(
            "varying",
            "fmadd(value[k], fluid, splat(0.0))",
            "value[k] * 0.1 * 10.0",
            "density",
            "baseline",
            marks=pytest.mark.slow,
        ),
        pytest.param(
            "varying",
            "fmadd(weight[v], from",
            "fmadd(weight[v] * 0.1 * 10.0, from",
            "distribution",
            "baseline",
            marks=pytest.mark.slow,
        ),
    ],
)
def test_compiled_bits_show_a_step_that_rounds_in_another_way(
    tmp_path, header, right, wrong, field, instruction_set
):
    library = compiled(edited(f"kernels/aoup_{header}.h", right, wrong), tmp_path)
    with pytest.raises(
        CheckError, match=f"not the program that was proved, with {instruction_set}"
    ):
        compare_bits(library, field)


@pytest.mark.slow
@needs_avx2
@pytest.mark.skipif(platform.system() != "Linux", reason="needs GCC")
def test_the_avx512_kernels_give_the_proved_bits_in_emulation(tmp_path):
    emulation = (
        "-UAOUP_WITHOUT_AVX512",
        "-include",
        str(Path(__file__).with_name("emulated_avx512.h")),
    )
    library = compiled(emitted()[1], tmp_path, *emulation)
    assert library.INSTRUCTION_SETS[-1] == "avx512"
    for field in emitted()[0].assemblies:
        compare_bits(library, field)
    files = edited(
        SOURCES[1], "fmadd(exp_less_one(t), root, root)", "(exp_less_one(t) + 1.0) * root"
    )
    with pytest.raises(CheckError, match="not the program that was proved, with avx512"):
        compare_bits(compiled(files, tmp_path, *emulation), "density")
