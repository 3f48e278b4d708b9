"""`aoup generate --target c`: the header that is published is the one that was checked."""

import shutil
import subprocess
from fractions import Fraction

import pytest

import aoup
from aoup.codegen.emit import render
from aoup.physics.geometries import GEOMETRIES

pytestmark = pytest.mark.usefixtures("quick_compiler")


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
        exact = aoup.derive(name, 4, **sizes).evaluate(field, *at, eps="1/2")
        components = exact if isinstance(exact, tuple) else (exact,)
        expected += components
        call = f"aoup_{name}_{field}"
        place = ", ".join(str(float(Fraction(value))) for value in at)
        lines.append(
            f"{{ static {call}_state s; double out[4]; if (!{call}_prepare(&s,"
            f" {', '.join(map(str, [0.5, *sizes.values()]))})) return 1;"
            f"{call}(&s, {place}, out); for (int k = 0; k <"
            f' {len(components)}; k++) printf("%.17g\\n", out[k]); }}'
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


def test_a_swimmers_header_takes_an_angle(cli, tmp_path):
    words = [
        "generate",
        "disk",
        "--tumbling",
        "1/2",
        "--dim",
        "2",
        "--order",
        "2",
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
    disk = aoup.Disk(aoup.Swimmer.dimensionless(0.4, 2, 0.5), 1.5, order=2)
    got = float(subprocess.check_output([tmp_path / "a.out"]))
    assert got == pytest.approx(disk.distribution(1.2, 2.1), abs=1e-13)


@pytest.mark.parametrize(
    ("right", "wrong", "only_when_finished", "status", "cause"),
    [
        ("return components[0];", "return components[0]", False, 2, "the C compiler"),
        ("return components[0];", "return 2 * components[0];", False, 1, "is off by inf"),
        ("out[k] = components[k];", "out[k] = components[0];", False, 1, "phase_current"),
        ("{eps}", "{eps * (1 + 1e-9)}", False, 1, "is off by"),
        ("The error budget.", "The error */ budget.", True, 2, "the C compiler"),
        ("{eps}", "{eps * (1 + 1e-15)}", True, 1, "not what was measured"),
    ],
)
def test_a_faulty_header_is_not_published(
    cli, tmp_path, monkeypatch, right, wrong, only_when_finished, status, cause
):
    def faulty(kernel, name, claims, write=render.c_header):
        text = write(kernel, name, claims)["wall.h"]
        assert right in text
        is_spared = only_when_finished and not claims.truncation
        return {"wall.h": text if is_spared else text.replace(right, wrong)}

    monkeypatch.setattr(render, "c_header", faulty)
    (tmp_path / "wall.h").write_text("earlier")
    got, _, message = cli("generate", "wall", "--order", 1, "--target", "c", "--out", tmp_path)
    assert (got, cause in message) == (status, True), message
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]


def test_a_name_that_would_hide_a_standard_header_is_refused(cli, tmp_path):
    status, _, message = cli(
        "generate", "wall", "--target", "c", "--name", "stdint", "--out", tmp_path
    )
    assert (status, "hides no other" in message) == (2, True)


@pytest.mark.thorough
@pytest.mark.parametrize(
    "name",
    sorted(GEOMETRIES.keys() - {"two-ramps", "disk-outside", "corner", "wall", "disk-inside"}),
)
def test_each_other_geometry_has_a_header(cli, tmp_path, name):
    geometry = GEOMETRIES[name]
    assert cli("generate", name, "--order", 2, "--target", "c", "--out", tmp_path)[0] == 0
    sizes = dict.fromkeys(geometry.sizes, 1.5)
    x = 1.25 if geometry.closed else 1.75
    density, parameters = (
        f"aoup_{geometry.module}_density",
        ", ".join(map(str, [0.5, *sizes.values()])),
    )
    (tmp_path / "main.c").write_text(
        f'#include <stdio.h>\n#include "{geometry.module}.h"\n'
        f"int main(void) {{ static {density}_state s; {density}_prepare(&s, {parameters});"
        f' printf("%.17g", {density}(&s, {x}, NULL)); }}\n'
    )
    subprocess.run(
        ["cc", "-std=c99", "-Wall", "-Werror", "main.c", "-lm"], cwd=tmp_path, check=True
    )
    exact = aoup.derive(name, 2, **sizes).evaluate("density", x, eps="1/2")
    assert float(subprocess.check_output([tmp_path / "a.out"])) == pytest.approx(
        float(exact), abs=1e-14
    )
