"""A point on a wall up to a rounding of its own type has the wall's value."""

import math

import numpy as np
import pandas as pd
import pytest

import aoup
from aoup.generated import absorbing_sphere, disk_inside, sphere_outside, two_walls, wall

# As a float32 or a float16, 1.1 rounds one way and 0.7 or 0.9 the other.
SIZES = 1.1, 0.7, 0.9


def radial_evaluators(size):
    """Each with whether the fluid is inside."""
    yield aoup.TwoWalls(0.6, size).density, True
    yield aoup.Disk(0.6, size, order=2).density, True
    yield aoup.Sphere(0.6, size, "outside", 2).density, False
    yield aoup.AbsorbingSphere(0.6, size, 2, 2).density, False
    for module in (two_walls, disk_inside, sphere_outside, absorbing_sphere):
        yield (lambda r, own=module: own.density(r, 0.5, size)), module in (two_walls, disk_inside)


@pytest.mark.parametrize("kind", [np.float32, np.float16])
@pytest.mark.parametrize("size", SIZES)
def test_a_size_in_a_coarser_type(kind, size):
    for density, inside in radial_evaluators(size):
        outwards = kind(math.inf if inside else 0)
        beyond = np.nextafter(kind(size), outwards)
        for given in (beyond, [beyond] * 3, np.full(50, beyond), pd.Series([beyond])):
            assert np.asarray(density(given)) == pytest.approx(density(size), abs=1e-15)
        assert math.isnan(density(float(beyond)))
        assert math.isnan(density(kind(size * (1 + np.finfo(kind).eps * (16 if inside else -16)))))


def test_walls_of_two_coordinates():
    r, shape = np.geomspace(0.01, 100, 200), aoup.Corrugation(3.3, (0.1, 0.02), mean=7.7)
    for model, x, y in (
        (aoup.Box(0.1, (1.1, 0.3)), 1.1 + 0 * r, -0.3 + 0 * r),
        (aoup.Wedge(0.1, 1.1), r * math.cos(0.55), r * math.sin(0.55)),
        (aoup.CorrugatedWall(0.1, shape), r, shape(r)),
    ):
        coarse = x.astype(np.float32), y.astype(np.float32)
        assert model.density(*coarse) == pytest.approx(model.density(x, y), abs=1e-6)
        assert np.isnan(model.density(*(own.astype(float) for own in coarse))).any()


def test_a_coarse_parameter_does_not_move_the_wall():
    assert math.isnan(wall.density(-1e-9, np.float32(0.5)))


def test_calls_reach_our_own_entry_point():
    """The type of an argument is seen, and plain floats are fast, only through the ufunc's
    `vectorcall` slot. NumPy does not promise that slot. If this fails on a new NumPy, that slot is
    no longer used: see aoup_ufunc.h."""
    assert wall.density(np.float32(-1e-9), 0.5) == wall.density(0.0, 0.5) == 1.25
