import os
import shutil
import signal
import subprocess
import sys
from fractions import Fraction

import pytest
from flint import fmpq

import aoup
from aoup.codegen.build.toolchain import Toolchain
from aoup.codegen.derive.expansion import derivation
from aoup.codegen.emit.statements import literal
from aoup.codegen.propulsion.gaussian import Gaussian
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


@pytest.mark.parametrize(
    ("geometry", "order"),
    [
        ("disk-inside", 0),
        ("corner", 5),
        pytest.param("two-ramps", 3, marks=pytest.mark.slow),
        pytest.param("sphere-outside", 5, marks=pytest.mark.slow),
        pytest.param("run-and-tumble", 6, marks=pytest.mark.slow),
        pytest.param("reactive-sphere", 2, marks=pytest.mark.slow),
    ],
)
def test_other_geometries_at_other_orders(cli, python, tmp_path, geometry, order):
    assert (
        cli("generate", geometry, "--order", order, "--name", "mine", "--out", tmp_path / "out")[0]
        == 0
    )
    assert (
        python("import mine; print(mine.GEOMETRY, mine.ORDER)", PYTHONPATH=str(tmp_path / "out"))
        == f"{geometry} {order}\n"
    )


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


@pytest.mark.slow
def test_the_c_target_compiles_as_c_and_cpp_and_agrees_with_arb(cli, tmp_path):
    assert (
        cli(
            "generate",
            "two-ramps",
            "disk-outside",
            "corner",
            "--order",
            4,
            "--target",
            "c",
            "--out",
            tmp_path,
        )[0]
        == 0
    )
    assert sorted(path.name for path in tmp_path.iterdir()) == [
        "corner.h",
        "disk_outside.h",
        "two_ramps.h",
    ]
    cases = [
        ("two_ramps", "phase_current", ("-17/16", "1/4"), {"force": 40, "half_width": 1}),
        ("two_ramps", "density", ("3/2",), {"force": 2, "half_width": 1}),
        ("disk_outside", "phase_current", ("5/2", "1/4", "-1/2"), {"radius": 2}),
        ("corner", "polarization", ("1/2", "1/4"), {}),
    ]
    lines, expected = [], []
    for name, field, at, sizes in cases:
        found = aoup.derive(name, 4, **sizes).evaluate(field, *at, eps="1/2")
        expected += found if isinstance(found, tuple) else [found]
        call, place = f"aoup_{name}_{field}", ", ".join(str(float(Fraction(value))) for value in at)
        lines.append(
            f"{{ static {call}_state s; double out[4]; if (!{call}_prepare(&s,"
            f" {', '.join(map(str, [0.5, *sizes.values()]))})) return 1;"
            f"{call}(&s, {place}, out); for (int k = 0; k <"
            f' {len(found) if isinstance(found, tuple) else 1}; k++) printf("%.17g\\n", out[k]); }}'
        )
    (tmp_path / "main.c").write_text(
        '#include <stdio.h>\n#include "two_ramps.h"\n#include "disk_outside.h"\n#include'
        ' "corner.h"\nint step, load, vec, series, recurrence; /* a host program\'s own names'
        " */\nint main(void) {\n"
        + "\n".join(lines)
        + "\nstatic aoup_corner_density_state bad;\nreturn aoup_corner_density_prepare(&bad, 7) ||"
        " !isnan(aoup_corner_density(&bad, 1, 1, NULL)); }\n"
    )
    for compiler in (["cc", "-std=c99"], ["c++", "-std=c++11", "-x", "c++"]):
        done = subprocess.run(
            [*compiler, "-O2", "-Wall", "-Wextra", "-pedantic", "-Werror", "main.c", "-lm"],
            cwd=tmp_path,
            capture_output=True,
            text=True,
        )
        assert done.returncode == 0, done.stderr
        got = subprocess.check_output([tmp_path / "a.out"], text=True).split()
        assert list(map(float, got)) == pytest.approx(list(map(float, expected)), abs=1e-13)


DENSITY = (
    "import sys, wall; wall.use_instruction_set('baseline');"
    " print(wall.density(0.5, 0.5), sys.float_info.min / 2 > 0)"
)


def require_right(printed, order):
    value, subnormals = printed.split()
    assert float(value) == pytest.approx(aoup.Wall(0.5, order).density(0.5), abs=1e-14)
    assert subnormals == "True"


@pytest.mark.parametrize("compiler", ["gcc -Ofast", "clang -ffast-math"])
def test_fast_math_in_cc_is_undone(cli, python, tmp_path, monkeypatch, compiler):
    if not shutil.which(compiler.split()[0]):
        pytest.skip(f"{compiler} is not installed")
    monkeypatch.setenv("CC", compiler)
    assert cli("generate", "wall", "--order", 4, "--out", tmp_path / "out")[0] == 0
    require_right(python(DENSITY, PYTHONPATH=str(tmp_path / "out")), 4)


def test_fast_math_in_cflags_is_undone_by_the_install(root, python, tmp_path):
    source = tmp_path / "source"
    for name in ("setup.py", "codegen/build/flags.py", "generated/wall.pyx", "generated/wall.pyi"):
        (source / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(root / name, source / name)
    for name in ("generated/kernels", "codegen/runtime/kernels"):
        shutil.copytree(root / name, source / name)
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
    assert cli("generate", "wall", "--order", 2, "--out", "out")[0] == 0


@pytest.mark.parametrize("compiler", ["gcc", "clang"])
def test_the_c_header_is_right_or_stops_under_unsafe_flags(cli, tmp_path, compiler):
    if not shutil.which(compiler):
        pytest.skip(f"{compiler} is not installed")
    assert cli("generate", "wall", "--order", 4, "--target", "c", "--out", tmp_path)[0] == 0
    (tmp_path / "main.c").write_text(
        '#include <stdio.h>\n#include "wall.h"\nint main(void) { static aoup_wall_density_state s;'
        ' volatile double x = 0.5; aoup_wall_density_prepare(&s, x);\nprintf("%.17g %f",'
        " aoup_wall_density(&s, x, NULL), aoup_wall_density(&s, -x, NULL)); }\n"
    )
    for flags in (
        "-O3 -march=native",
        "-Ofast",
        "-O2 -funsafe-math-optimizations",
        "-O2 -fassociative-math -fno-signed-zeros -fno-trapping-math",
        "-O2 -ffinite-math-only",
    ):
        command = [compiler, *flags.split(), "main.c", "-lm"]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
        if done.returncode:
            assert "add -fno-fast-math" in done.stderr
            assert "march" not in flags
            continue
        inside, outside = subprocess.check_output([tmp_path / "a.out"], text=True).split()
        assert float(inside) == pytest.approx(aoup.Wall(0.5, 4).density(0.5), abs=1e-14), flags
        assert "nan" in outside


@pytest.mark.slow
def test_a_hand_written_kernel_is_generated_whole(cli, python, tmp_path):
    words = "generate", "corrugated-wall", "--name", "wavy", "--out", tmp_path / "out"
    assert cli(*words)[0] == cli(*words, "--check")[0] == 0
    Toolchain.find().build(tmp_path / "out", "wavy")  # from the folder's own sources
    assert (
        python("import wavy; print(wavy.ufunc.__name__)", PYTHONPATH=str(tmp_path / "out"))
        == "ufunc\n"
    )


def test_a_swimmers_header_takes_an_angle(cli, tmp_path):
    words = [
        "generate",
        "disk",
        "--tumbling",
        "1/2",
        "--dim",
        "2",
        "--order",
        "4",
        "--target",
        "c",
        "--out",
    ]
    assert cli(*words, tmp_path)[0] == 0
    name = "aoup_disk_inside_mixed2_distribution"
    (tmp_path / "main.c").write_text(
        '#include <stdio.h>\n#include "disk_inside_mixed2.h"\n'
        f"int main(void) {{ static {name}_state s;"
        f' {name}_prepare(&s, 0.4, 1.5); printf("%.17g", {name}(&s, 1.2, 2.1, NULL)); }}\n'
    )
    subprocess.run(
        ["cc", "-std=c99", "-Wall", "-Werror", "main.c", "-lm"], cwd=tmp_path, check=True
    )
    disk = aoup.Disk(aoup.Swimmer.dimensionless(0.4, 2, 0.5), 1.5, order=4)
    got = float(subprocess.check_output([tmp_path / "a.out"]))
    assert got == pytest.approx(disk.distribution(1.2, 2.1), abs=1e-13)


@pytest.mark.slow
@pytest.mark.parametrize(
    "words",
    [
        "ramp --particle abp --dim 2",
        "wall --tumbling 0.999 --dim 3 --order 12",
        "two-ramps --tumbling 0.999 --dim 2",
    ],
)
def test_rates_far_apart_or_close_together_keep_their_digits(cli, tmp_path, words):
    assert cli("generate", *words.split(), "--out", tmp_path)[0] == 0


@pytest.mark.slow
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
