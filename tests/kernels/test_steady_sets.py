"""The steady kernel on the instruction sets that this processor may lack."""

import platform
import shutil
import subprocess
from pathlib import Path

import pytest

from aoup.codegen.build import flags
from aoup.kernels import steady

pytestmark = pytest.mark.slow
SOURCE = Path(__file__).with_name("steady_sets.c")


def require_agreement(root, folder, compiler, runner, widest):
    program = folder / "sets"
    options = [*flags.COMPILE, f"-I{root / 'src/aoup/kernels'}", SOURCE, *flags.LINK]
    subprocess.run([*compiler, *options, "-o", program], check=True)
    lines = subprocess.check_output([*runner, program], text=True).splitlines()
    assert lines[-1].startswith(widest)
    for line in lines:
        _, *differences = line.split()
        assert all(float(difference) < 1e-13 for difference in differences), line


@pytest.mark.skipif(
    not (shutil.which("aarch64-linux-gnu-gcc") and shutil.which("qemu-aarch64")),
    reason="needs a cross-compiler and QEMU",
)
def test_neon_agrees_with_plain_c(root, tmp_path):
    compiler = ["aarch64-linux-gnu-gcc", "-static"]
    require_agreement(root, tmp_path, compiler, ["qemu-aarch64"], "neon")


@pytest.mark.skipif(
    "avx2" not in steady.INSTRUCTION_SETS or platform.system() != "Linux",
    reason="the emulation needs AVX2 and GCC",
)
def test_avx512_agrees_with_plain_c_in_emulation(root, tmp_path):
    compiler = ["gcc", "-include", root / "tests/codegen/emulated_avx512.h"]
    require_agreement(root, tmp_path, compiler, [], "avx512")
