"""What the compiled modules do to the process around them, and where they build."""

import platform
import shutil
import subprocess
import tracemalloc

import numpy as np
import pytest

import aoup
from aoup.codegen.build import flags
from aoup.generated import wall


def test_a_generated_module_loads_only_numpy_and_keeps_subnormals(python):
    printed = python(
        "import sys, aoup.generated.wall\nprint([m for m in ('sympy', 'flint', 'scipy', 'mpmath',"
        " 'jinja2') if m in sys.modules], sys.float_info.min / 2 > 0)"
    )
    assert printed == "[] True\n"


def test_threads_give_the_same_bits_and_survive_a_fork(python):
    python("""
import os, warnings
from concurrent.futures import ThreadPoolExecutor
import numpy as np, aoup
from aoup.generated import disk_inside
x = np.random.default_rng(0).uniform(0, 2, 200_003)
models = aoup.Wall(1.0), aoup.Wedge(0.1, 4)
def everything(radius=2.0):
    return [models[0].density(x), *models[0].phase_current(x[::2], 0.3), models[1].density(x, 1),
            disk_inside.density(x, 0.5, radius)]
single = everything()
aoup.set_num_threads(2)
assert np.array_equal(np.concatenate(everything()), np.concatenate(single))
with ThreadPoolExecutor(4) as pool:
    results = list(pool.map(everything, [2.0, 3.0] * 4))
assert all(np.array_equal(result[-1], single[-1]) for result in results[::2])
warnings.simplefilter("ignore", DeprecationWarning)
if not (child := os.fork()):
    same = np.array_equal(everything()[-1], single[-1]) and aoup.Wall(0.5, 6).density(0) > 1
    os._exit(0 if same else 1)
assert os.waitpid(child, 0)[1] == 0
""")


@pytest.mark.parametrize("step", [1, 2])
def test_no_temporary_of_the_size_of_the_input(step):
    x, model = np.linspace(0, 5, 400_000)[::step], aoup.Wall(0.5, 4)
    out = model.density(x)
    tracemalloc.start()
    model.density(x, out=out), wall.density(x, 0.5, out=out)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < out.nbytes / 10


def test_the_flags_are_portable():
    assert not [
        flag
        for flag in flags.COMPILE + flags.LINK
        if "march" in flag or "openmp" in flag or ("fast" in flag and "-fno-" not in flag)
    ]


def kernels(root):
    return [root / "generated/kernels", root / "src/aoup/kernels"]


def includes(root):
    return [f"-I{folder}" for folder in kernels(root)]


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("clang"), reason="clang is not installed")
def test_the_kernels_build_with_clang(root, tmp_path):
    for name in ("two_walls", "tabulated", "wedge", "corrugated_wall", "region", "steady"):
        (source,) = (path for folder in kernels(root) for path in folder.glob(f"{name}.c"))
        done = subprocess.run(
            [
                "clang",
                *flags.COMPILE,
                *includes(root),
                "-Werror",
                "-c",
                source,
                "-o",
                tmp_path / "k.o",
            ],
            capture_output=True,
            text=True,
        )
        assert done.returncode == 0, done.stderr


@pytest.mark.slow
@pytest.mark.skipif(
    not shutil.which("qemu-x86_64") or platform.machine() != "x86_64", reason="needs QEMU on x86-64"
)
def test_an_older_cpu_gets_the_baseline(root, tmp_path):
    (tmp_path / "main.c").write_text(
        '#include "run_and_tumble.c"\n#include <stdio.h>\n'
        "int main(void) { double v[] = {0.5, 0.5, 1,"
        " 0}; char *args[4]; ptrdiff_t strides[4] = {0};\nfor (int k = 0; k < 4; k++) args[k] ="
        " (char *)(v + k);\naoup_call call = {args, strides, 1, 1, 0, 1}; aoup_loop(0, &call);\n"
        'printf("%s %.17g", aoup_instruction_sets(), v[3]); }\n'
    )
    subprocess.run(
        ["cc", *flags.COMPILE, *includes(root), "main.c", *flags.LINK], cwd=tmp_path, check=True
    )
    chosen, value = subprocess.check_output(
        ["qemu-x86_64", "-cpu", "Nehalem", "./a.out"], cwd=tmp_path, text=True
    ).split()
    assert chosen == "baseline"
    assert float(value) == pytest.approx(
        aoup.RunAndTumble.dimensionless(0.5, 1).density(0.5), abs=1e-14
    )


def test_the_committed_series_are_under_3_mb(root):
    sources = [
        path
        for path in (root / "generated").rglob("*")
        if path.suffix in (".py", ".pyx", ".pyi", ".pxi", ".c", ".h") and "steady_" not in path.name
    ]
    assert 1e6 < sum(path.stat().st_size for path in sources) < 3e6
