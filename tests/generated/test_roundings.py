"""A point on a wall up to a rounding of its own type has the wall's value."""

import array
import collections
import itertools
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
        is_inside = module in (two_walls, disk_inside)
        yield (lambda r, ufunc=module.density: ufunc(r, 0.5, size)), is_inside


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
        assert np.isnan(model.density(*(values.astype(float) for values in coarse))).any()


def test_a_coarse_parameter_does_not_move_the_wall():
    assert math.isnan(wall.density(-1e-9, np.float32(0.5)))


def test_calls_reach_our_own_entry_point():
    """The type of an argument is seen, and plain floats are fast, only through the ufunc's
    `vectorcall` slot. NumPy does not promise that slot. If this fails on a new NumPy, that slot is
    no longer used: see aoup_ufunc.h."""
    assert wall.density(np.float32(-1e-9), 0.5) == wall.density(0.0, 0.5) == 1.25


def test_each_point_of_a_list_has_its_own_type():
    size = 0.7
    for density, inside in radial_evaluators(size):
        outwards = 1 if inside else -1
        single = np.nextafter(np.float32(size), np.float32(outwards))
        half = np.nextafter(np.float16(size), np.float16(outwards))
        far = np.float32(size + outwards * 1e-4)  # within the room of a float16 only
        points = [size - outwards / 4, single, float(single), half, far, 1 - inside]
        alone = [float(density(point)) for point in points]
        assert np.isnan(alone).tolist() == [False, False, True, False, True, False]
        for order in itertools.permutations(range(len(points)), 3):
            together = density([points[k] for k in order])
            assert np.array_equal(together, [alone[k] for k in order], equal_nan=True)
        nested = density((points[:3], tuple(points[3:]), np.full(3, single)))
        assert np.array_equal(nested.ravel(), alone + [alone[1]] * 3, equal_nan=True)


BEYOND = np.nextafter(np.float32(0.7), np.float32(1))


@pytest.mark.parametrize(
    "container",
    [
        lambda x: array.array("f", x),
        memoryview,
        collections.deque,
        lambda x: x.astype(">f4"),
        lambda x: [pd.Series(x)],
        np.ma.array,
    ],
    ids=["array", "memoryview", "deque", "swapped", "nested series", "masked"],
)
def test_the_container_does_not_matter(container):
    x = np.array([0, BEYOND], np.float32)
    got = np.ravel(two_walls.density(container(x), 0.5, 0.7))
    assert np.array_equal(got, two_walls.density(x, 0.5, 0.7))
    assert np.isfinite(got).all()


def test_a_mixed_list_takes_every_option_of_a_ufunc():
    points, on_wall = [0.0, BEYOND, BEYOND], two_walls.density(BEYOND, 0.5, 0.7)
    out = np.full((2, 3), 0.5)
    assert two_walls.density(points, out, 0.7, out=out, where=[True, True, False]) is out
    assert out.tolist() == [[two_walls.density(0.0, 0.5, 0.7), on_wall, 0.5]] * 2
    assert two_walls.density(points, pd.Series([0.5] * 3), 0.7)[2] == on_wall
    both = two_walls.phase_current(points, 0.3, 0.5, 0.7)
    assert np.array(both)[:, 1].tolist() == list(two_walls.phase_current(BEYOND, 0.3, 0.5, 0.7))
    with pytest.raises(ValueError, match="inhomogeneous"):
        two_walls.density([0.0, [BEYOND]], 0.5, 0.7)


def test_a_mixed_list_in_two_coordinates():
    r, shape = np.geomspace(0.01, 100, 40), aoup.Corrugation(3.3, (0.1, 0.02), mean=7.7)
    for model, x, y in (
        (aoup.Box(0.1, (1.1, 0.3), 2), 1.1 + 0 * r, -0.3 + 0 * r),
        (aoup.Wedge(0.1, 1.1), r * math.cos(0.55), r * math.sin(0.55)),
        (aoup.CorrugatedWall(0.1, shape), r, shape(r)),
    ):
        x, y = x.astype(np.float32), y.astype(np.float32)
        apart = np.r_[model.density(x.tolist(), y.tolist()), model.density(x, y)]
        assert np.isnan(apart).any()
        together = model.density([*x.tolist(), *x], [*y.tolist(), *y])
        assert np.array_equal(together, apart, equal_nan=True)
