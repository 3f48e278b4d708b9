"""A header's plain functions, called from Python and from Fortran."""

import subprocess

import numpy as np
import pytest

from aoup.codegen.build.plain_library import plain_library
from aoup.codegen.build.toolchain import Toolchain
from aoup.codegen.emit.fortran import fortran_files
from aoup.codegen.emit.interface import PlainFunction
from aoup.support import output

pytestmark = pytest.mark.slow

HEADER = """
static inline double aoup_NAME_density(double x, double eps) { return x - 10 * eps; }
static inline double aoup_NAME_force(double force) { return 2 * force; }
static inline void aoup_NAME_current(double x, double y, double *out) {
    out[0] = x - y;
    out[1] = x / y;
}
static inline double aoup_NAME_pressure(void) { return 2.5; }
static inline void aoup_NAME_torques(double *out) { out[0] = 3, out[1] = 4, out[2] = 5; }
"""
SHAPES = {
    "density": (("x", "eps"), 1),
    "force": (("force",), 1),
    "current": (("x", "y"), 2),
    "pressure": ((), 1),
    "torques": ((), 3),
}
PROGRAM = """
program caller
    use MODULE
    implicit none
    double precision :: along(2), across(2), three(3)
    call current([6d0, 1d0], 2d0, along, across)
    call torques(three)
    print *, density([1d0, 2d0], 0.5d0), force(4d0), along, across, pressure(), three
end program
"""
AWKWARD_TEXT = "a */ b /* c\nstop 1\r é ??/ \\" + " long" * 60 + "\\"


def write_header(folder, name):
    output.write(folder, {f"{name}.h": HEADER.replace("NAME", name)})
    return [
        PlainFunction(field, f"aoup_{name}_{field}", arguments, outputs, AWKWARD_TEXT)
        for field, (arguments, outputs) in SHAPES.items()
    ]


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    folder = tmp_path_factory.mktemp("with space")
    return plain_library(Toolchain.find(), folder, "pool", write_header(folder, "pool"))


def test_a_plain_function_broadcasts(library):
    x = np.arange(6).reshape(2, 3).T
    assert np.array_equal(library.density(x, [1, 2]), x - [10, 20])
    assert library.density(3, 0.5) == -2
    assert library.density([], 0.5).shape == (0,)


def test_several_outputs_come_as_a_tuple(library):
    along, across = library.current([6, 1], 2)
    assert (along.tolist(), across.tolist()) == ([4, -1], [3, 0.5])


def test_a_plain_function_fills_a_given_array(library):
    out = np.zeros(2)
    assert library.force([1, 2], out=out) is out
    assert out.tolist() == [2, 4]


def test_a_constant_is_its_value(library):
    assert (library.pressure, library.torques) == (2.5, (3, 4, 5))


def test_a_missing_argument_is_refused(library):
    with pytest.raises(TypeError, match="density takes 2 arguments, got 1"):
        library.density(1.0)


@pytest.mark.parametrize(
    ("name", "module"),
    [
        ("pool", "pool"),
        ("p" * 63, "p" * 63),
        ("Density", "aoup_density"),
        ("eps", "aoup_eps"),
        ("c_double", "aoup_c_double"),
        ("real", "real"),
    ],
)
def test_fortran_calls_every_kind_of_function_under_any_name(tmp_path, name, module):
    files = fortran_files(name, AWKWARD_TEXT, write_header(tmp_path, name))
    output.write(tmp_path, files | {"caller.f90": PROGRAM.replace("MODULE", module)})
    strict = ["-Wall", "-Wextra", "-pedantic", "-Werror"]
    for command in (
        ["cc", "-std=c99", *strict, "-c", f"{name}_binding.c"],
        ["gfortran", "-std=f2008", *strict, f"{name}.f90", "caller.f90", f"{name}_binding.o"],
    ):
        subprocess.run(command, cwd=tmp_path, check=True)
    printed = subprocess.check_output([tmp_path / "a.out"], text=True)
    assert [float(word) for word in printed.split()] == [-4, -3, 8, 4, -1, 3, 0.5, 2.5, 3, 4, 5]
