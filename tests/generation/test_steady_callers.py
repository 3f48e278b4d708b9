"""A steady module, called from Numba and from Fortran."""

import subprocess

import numpy as np
import pytest

import aoup

pytestmark = pytest.mark.slow

POOL = {"name": "pool", "eps": (1, 2), "tolerance": 1e-6}
PROGRAM = """
program caller
    use pool
    use slit, only: slit_density => density, slit_pressure => pressure
    implicit none
    double precision :: by_x, by_eps
    call density_gradient(0d0, 1.25d0, by_x, by_eps)
    print *, density([0.3d0, 2d0], 1.25d0), pressure(1.75d0), by_x, by_eps
    print *, slit_density(-1.5d0), slit_pressure(), density(0.3d0, 2.5d0)
end program
"""


def test_numba_gives_the_bits_of_every_ufunc(tmp_path):
    import numba

    pool = aoup.generate("wall", tmp_path, **POOL)
    call = numba.njit(lambda ufunc, arguments: ufunc(*arguments))
    ufuncs = [value for value in vars(pool).values() if isinstance(value, np.ufunc)]
    assert {pool.density, pool.density_gradient, pool.pressure} < set(ufuncs)
    for ufunc in ufuncs:
        arguments = (0.3, 1.25)[-ufunc.nin :]
        assert call(ufunc, arguments) == ufunc(*arguments)
    x = np.linspace(0, 9, 1001)
    assert np.array_equal(call(pool.density, (x, 1.25)), pool.density(x, 1.25))
    assert np.isnan(call(pool.density, (0.3, 2.5)))


def test_one_fortran_program_calls_a_module_with_a_range_and_one_without(tmp_path):
    aoup.generate("wall", tmp_path, target="fortran", **POOL)
    aoup.generate("two-walls", tmp_path, target="fortran", name="slit", eps=0.5, half_width=2)
    (tmp_path / "caller.f90").write_text(PROGRAM)
    sources = ["pool_binding.c", "slit_binding.c", "pool.f90", "slit.f90", "caller.f90"]
    subprocess.run(["gfortran", "-Wall", "-Werror", *sources], cwd=tmp_path, check=True)
    printed = subprocess.check_output([tmp_path / "a.out"], text=True)
    *values, by_x, by_eps, in_slit, on_slit, outside = map(float, printed.split())

    wall, slit = aoup.Wall(1.25), aoup.TwoWalls(0.5, 2)
    assert values == pytest.approx([*wall.density([0.3, 2]), aoup.Wall(1.75).pressure], rel=1e-6)
    assert [in_slit, on_slit] == pytest.approx([slit.density(-1.5), slit.pressure], rel=1e-8)
    # No current flows, and the density at the wall is 1 + eps**2.
    assert [by_x, by_eps] == pytest.approx([2 * 1.25 * wall.polarization(0), 2 * 1.25], rel=1e-3)
    assert np.isnan(outside)
