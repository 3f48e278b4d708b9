import dataclasses
import itertools
import json
import os
import shutil
import signal
import subprocess
import sys

import numpy as np
import pytest
from flint import fmpq

import aoup
from aoup.catalogue import find
from aoup.codegen.build.toolchain import Toolchain
from aoup.codegen.derive.expansion import derivation
from aoup.codegen.emit.statements import literal
from aoup.physics.geometries import GEOMETRIES, Region
from aoup.physics.propulsion.gaussian import Gaussian
from aoup.support import output
from aoup.support.errors import BuildError


def snapshot(folder):
    return {
        path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


@pytest.mark.slow
def test_a_module_at_another_order_stands_alone(cli, python, tmp_path, monkeypatch):
    folder = tmp_path / "a folder; $HOME"
    words = "generate", "wall", "--order", 12, "--out", folder
    status, printed, _ = cli(*words)
    assert status == 0
    assert [line.split()[0] for line in printed.splitlines()[1:8]] == [
        "derive",
        "check",
        "lower",
        "emit",
        "build",
        "measure",
        "speed",
    ]
    script = (
        "import sys; sys.modules['aoup'] = sys.modules['sympy'] = sys.modules['flint'] ="
        " None\nimport wall; print(wall.ORDER, wall.density(0.5, 0.5))"
    )
    order, value = python(script, PYTHONPATH=str(folder)).split()
    assert order == "12"
    assert float(value) == pytest.approx(
        float(aoup.derive("wall", 12).evaluate("density", "1/2", eps="1/2")), abs=1e-14
    )

    # The same bytes come from another process, with another hash seed.
    again = subprocess.run(
        [sys.executable, "-m", "aoup.cli", *map(str, words), "--check"],
        env=os.environ | {"PYTHONHASHSEED": "7"},
        capture_output=True,
    )
    assert again.returncode == 0, again.stderr

    source = folder / "kernels/wall.c"
    source.write_text(source.read_text().replace("1.0", "1.1", 1))
    before = snapshot(folder)
    status, _, message = cli(*words, "--check")
    assert status == 1
    assert "kernels/wall.c" in message

    monkeypatch.setattr(
        Gaussian,
        "couplings",
        lambda *a, right=Gaussian.couplings: [(m, w * fmpq(1 + (w == 6), 1)) for m, w in right(*a)],
    )
    derivation.cache_clear()
    status, _, message = cli(*words)
    derivation.cache_clear()
    assert status == 1
    assert "order 4, mode m = 2" in message
    assert snapshot(folder) == before


VALUES = """
import json, sys, numpy as np, mine
print(mine.GEOMETRY, mine.ORDER)
calls = json.loads(sys.argv[1])
print(json.dumps([np.ravel(getattr(mine, field)(*at)).tolist() for field, at in calls]))
"""


@pytest.mark.parametrize(
    ("geometry", "order"),
    [
        pytest.param("disk-inside", 0, marks=pytest.mark.slow),
        pytest.param("corner", 5, marks=pytest.mark.slow),
        pytest.param("two-ramps", 3, marks=pytest.mark.thorough),
        pytest.param("sphere-outside", 5, marks=pytest.mark.thorough),
        pytest.param("run-and-tumble", 6, marks=pytest.mark.thorough),
        pytest.param("reactive-sphere", 2, marks=pytest.mark.thorough),
    ],
)
@pytest.mark.usefixtures("quick_compiler")
def test_other_geometries_at_other_orders(cli, python, tmp_path, geometry, order):
    folder, described = tmp_path / "out", GEOMETRIES[geometry]
    assert cli("generate", geometry, "--order", order, "--name", "mine", "--out", folder)[0] == 0

    # The ball arithmetic shares only the recurrence with the module. The converged solve shares
    # nothing, and at a weak activity it differs by the first order that the module leaves out.
    sizes, weak = dict(zip(described.sizes, (1.75, 2.5), strict=False)), 1 / 16
    series = aoup.derive(geometry, order, **sizes)
    converged = find(geometry).build(weak, **sizes)
    wall = sizes.get(described.position, 0.0)
    calls, expected = [], []
    for region, depth in itertools.product(described.regions, (0.0, 0.375, 1.5)):
        place = [wall + region.direction * depth, 0.25][: described.copies]
        for field in described.linear_fields:
            at = [*place, 0.75, -0.5][: len(converged.arguments(field.name))]
            balls = np.ravel(np.array(series.evaluate(field.name, *at, eps="3/8"), float))
            calls.append((field.name, [*at, 0.375, *sizes.values()]))
            expected.append(pytest.approx(balls, abs=1e-13))
        for field in ("density", "polarization"):
            solved = np.ravel(getattr(converged, field)(*place))
            calls.append((field, [*place, weak, *sizes.values()]))
            expected.append(pytest.approx(solved, abs=2 * weak ** (order + 1)))
    identity, values = python(VALUES, json.dumps(calls), PYTHONPATH=str(folder)).splitlines()
    assert identity == f"{geometry} {order}"
    for call, value, reference in zip(calls, json.loads(values), expected, strict=True):
        assert value == reference, call


@pytest.mark.parametrize(
    ("changes", "remedy"),
    [
        ({"copies": 3}, "copies=1 or 2"),
        ({"regions": (Region("below"), Region("outside", push=-1))}, "mirror image"),
        ({"sizes": ("half_width", "force")}, "force as the first"),
        ({"module_order": None}, "give it a module_order"),
    ],
)
def test_a_geometry_that_no_kernel_fits_is_refused(cli, tmp_path, monkeypatch, changes, remedy):
    mine = dataclasses.replace(GEOMETRIES["two-ramps"], name="mine", **changes)
    monkeypatch.setitem(GEOMETRIES, "mine", mine)
    status, _, message = cli("generate", "mine", "--out", tmp_path / "out")
    assert (status, remedy in message) == (2, True)


@pytest.mark.thorough
def test_a_terminated_run_leaves_earlier_output_whole(tmp_path):
    (tmp_path / "wall.pyx").write_text("earlier")
    command = [
        sys.executable,
        "-m",
        "aoup.cli",
        "generate",
        "wall",
        "--order",
        "4",
        "--out",
        tmp_path,
    ]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    ) as process:
        while "emit" not in (line := process.stdout.readline()):
            assert line
        process.send_signal(signal.SIGTERM)
        assert "Traceback" not in process.communicate()[1]
    assert process.returncode != 0
    assert list(snapshot(tmp_path).values()) == [b"earlier"]


def test_a_failure_while_publishing_is_rolled_back(tmp_path, monkeypatch):
    output.write(tmp_path / "new", dict.fromkeys("abc", "new"))
    output.write(tmp_path / "out", {"a": "old", "c": "old"})
    before, replace = snapshot(tmp_path / "out"), os.replace

    def failing(source, target):
        if target.name == "c":
            raise OSError(28, "No space left on device")
        replace(source, target)

    monkeypatch.setattr(os, "replace", failing)
    with pytest.raises(BuildError, match="No space"):
        output.publish(tmp_path / "out", {name: tmp_path / "new" / name for name in "abc"})
    assert snapshot(tmp_path / "out") == before


def test_a_missing_compiler_is_named(cli, tmp_path, monkeypatch):
    monkeypatch.setenv("CC", "no-such-cc")
    assert cli("generate", "wall", "--out", tmp_path / "out") == (
        2,
        "",
        "aoup: error: no C compiler: 'no-such-cc' not found; install GCC or Clang, or set CC\n",
    )
    assert not (tmp_path / "out").exists()


def test_an_unwritable_folder_is_named(cli, tmp_path):
    (tmp_path / "file").touch()
    status, printed, message = cli("generate", "wall", "--out", tmp_path / "file/below")
    assert (status, printed) == (2, "")
    assert "cannot write to" in message


@pytest.mark.parametrize("value", [2.0**63, 3.0**90, -1e-300, 0.1])
def test_constants_round_trip_as_doubles(value):
    assert float(literal(value)) == value
    assert not literal(value).lstrip("-").isdecimal()


DENSITY = (
    "import sys, wall; wall.use_instruction_set('baseline');"
    " print(wall.density(0.5, 0.5), sys.float_info.min / 2 > 0)"
)


def require_right(printed, order):
    value, subnormals = printed.split()
    assert float(value) == pytest.approx(aoup.Wall(0.5, order).density(0.5), abs=1e-14)
    assert subnormals == "True"


@pytest.mark.thorough
@pytest.mark.parametrize("compiler", ["gcc -Ofast", "clang -ffast-math"])
def test_fast_math_in_cc_is_undone(cli, python, tmp_path, monkeypatch, compiler):
    if not shutil.which(compiler.split()[0]):
        pytest.skip(f"{compiler} is not installed")
    monkeypatch.setenv("CC", compiler)
    assert cli("generate", "wall", "--order", 4, "--out", tmp_path / "out")[0] == 0
    require_right(python(DENSITY, PYTHONPATH=str(tmp_path / "out")), 4)


@pytest.mark.slow
def test_fast_math_in_cflags_is_undone_by_the_install(root, python, tmp_path):
    source = tmp_path / "source"
    for name in ("setup.py", "codegen/build/flags.py", "generated/wall.pyx", "generated/wall.pyi"):
        (source / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(root / name, source / name)
    for name in ("generated/kernels", "src/aoup/kernels"):
        shutil.copytree(root / name, source / name, ignore=shutil.ignore_patterns("*.pyx", "*.so"))
    subprocess.run(
        [sys.executable, "setup.py", "build_ext", "--build-lib", "lib"],
        cwd=source,
        env=os.environ | {"CFLAGS": "-ffast-math -Ofast", "LDFLAGS": "-funsafe-math-optimizations"},
        capture_output=True,
        check=True,
    )
    require_right(python(DENSITY, PYTHONPATH=str(source / "lib/aoup/generated")), 20)


@pytest.mark.slow
def test_a_relative_compiler_is_found_and_one_that_insists_on_fast_math_stops(
    cli, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    for name, text in (("mycc", 'cc "$@"'), ("fastcc", 'cc "$@" -ffast-math')):
        (tmp_path / name).write_text(f"#!/bin/sh\nexec {text}\n")
        (tmp_path / name).chmod(0o755)
    monkeypatch.setenv("CC", "./fastcc")
    status, _, message = cli("generate", "wall", "--order", 2, "--out", "out")
    assert (status, "wrong numbers under -ffast-math" in message) == (2, True)
    monkeypatch.setenv("CC", "./mycc -Wall")
    assert cli("generate", "wall", "--order", 0, "--out", "out")[0] == 0


@pytest.mark.thorough
@pytest.mark.usefixtures("quick_compiler")
def test_a_hand_written_kernel_is_generated_whole(cli, python, tmp_path):
    words = "generate", "corrugated-wall", "--name", "wavy", "--out", tmp_path / "out"
    assert cli(*words)[0] == cli(*words, "--check")[0] == 0
    Toolchain.find().build(tmp_path / "out", "wavy")  # from the folder's own sources
    assert (
        python("import wavy; print(wavy.ufunc.__name__)", PYTHONPATH=str(tmp_path / "out"))
        == "ufunc\n"
    )


@pytest.mark.slow
@pytest.mark.parametrize(
    "words",
    [
        pytest.param("ramp --particle abp --dim 2", marks=pytest.mark.thorough),
        "wall --tumbling 0.999 --dim 3 --order 12",
        pytest.param("two-ramps --tumbling 0.999 --dim 2", marks=pytest.mark.thorough),
    ],
)
@pytest.mark.usefixtures("quick_compiler")
def test_rates_far_apart_or_close_together_keep_their_digits(cli, tmp_path, words):
    assert cli("generate", *words.split(), "--out", tmp_path)[0] == 0


@pytest.mark.slow
@pytest.mark.usefixtures("quick_compiler")
def test_a_series_that_cancels_in_doubles_is_refused_with_advice(cli, tmp_path):
    words = [
        "generate",
        "sphere-outside",
        "--particle",
        "rtp",
        "--dim",
        "3",
        "--order",
        "6",
        "--out",
    ]
    status, _, error = cli(*words, tmp_path / "out")
    assert (status, "try a lower order" in error) == (1, True)
