"""A series, called through its header's plain functions from C, C++ and Fortran."""

import math
import subprocess

import pytest

import aoup
from aoup.codegen import driver
from aoup.codegen.emit import render
from aoup.codegen.recipes import recipe
from aoup.support.errors import CheckError

pytestmark = pytest.mark.slow

STRICT = ["-O2", "-Wall", "-Wextra", "-pedantic", "-Werror"]
C_PROGRAM = r"""
#include <stdio.h>
#include "two_walls.h"

int main(void) {
    double out[2];
    aoup_two_walls_phase_current_at(1.25, -0.75, 0.5, 1.5, out);
    printf("%.17g %.17g ", out[0], out[1]);
    printf("%.17g ", aoup_two_walls_density_at(1.25, 0.5, 1.5));
    printf("%.17g ", aoup_two_walls_density_at(-0.5, 0.25, 1.5));
    printf("%f ", aoup_two_walls_density_at(2.0, 0.5, 1.5));
    printf("%f ", aoup_two_walls_density_at(1.25, 7.0, 1.5));
    return 0;
}
"""
FORTRAN_PROGRAM = """
program slit
    use two_walls
    implicit none
    double precision :: in_position, in_propulsion
    call phase_current(1.25d0, -0.75d0, 0.5d0, 1.5d0, in_position, in_propulsion)
    print *, in_position, in_propulsion
    print *, density([1.25d0, -0.5d0], [0.5d0, 0.25d0], 1.5d0)
    print *, density(2d0, 0.5d0, 1.5d0), density(half_width=1.5d0, eps=7d0, x=1.25d0)
end program
"""
COMMANDS = {
    "C": [["cc", "-std=c99", *STRICT, "slit.c", "-lm"]],
    "C++": [["c++", "-std=c++11", "-x", "c++", *STRICT, "slit.c"]],
    "Fortran": [
        ["cc", "-std=c99", *STRICT, "-c", "two_walls_binding.c"],
        ["gfortran", "-std=f2008", *STRICT, "two_walls.f90", "slit.f90", "two_walls_binding.o"],
    ],
}


def generate(folder, geometry, order, target):
    driver.generate([recipe(geometry, order, target=target)], folder, lambda *_: None)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("slit")
    generate(folder, "two-walls", 2, "fortran")
    (folder / "slit.c").write_text(C_PROGRAM)
    (folder / "slit.f90").write_text(FORTRAN_PROGRAM)
    return folder


@pytest.mark.parametrize("language", COMMANDS)
def test_a_plain_function_agrees_with_arb_and_is_nan_outside(folder, language):
    for command in COMMANDS[language]:
        subprocess.run(command, cwd=folder, check=True)
    printed = subprocess.check_output([folder / "a.out"], text=True)
    series = aoup.derive("two-walls", 2, half_width="3/2")
    exact = [
        *series.evaluate("phase_current", "5/4", "-3/4", eps="1/2"),
        series.evaluate("density", "5/4", eps="1/2"),
        series.evaluate("density", "-1/2", eps="1/4"),
    ]
    expected = [*map(float, exact), math.nan, math.nan]
    assert list(map(float, printed.split())) == pytest.approx(expected, abs=1e-14, nan_ok=True)


@pytest.mark.usefixtures("quick_compiler")
def test_a_faulty_plain_function_is_not_published(tmp_path, monkeypatch):
    def faulty(*arguments, write=render.c_header):
        right = "return aoup_wall_distribution(&state, x, eta, NULL);"
        text = write(*arguments)["wall.h"]
        assert right in text
        return {"wall.h": text.replace(right, right.replace("eta", "-eta"))}

    monkeypatch.setattr(render, "c_header", faulty)
    with pytest.raises(CheckError, match="distribution"):
        generate(tmp_path, "wall", 1, "c")
    assert not list(tmp_path.iterdir())
