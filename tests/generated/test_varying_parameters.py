"""With eps or sizes for each point, a closed form gives the bits that it gives with scalars."""

import importlib
import itertools
import math

import numpy as np
import pytest

import aoup
from aoup.codegen.build.measure import each_instruction_set, places
from aoup.generated import disk_inside, two_ramps, two_walls, wall
from aoup.physics.geometries import MODULES


def point_by_point(ufunc, *arguments):
    columns = np.reshape(np.broadcast_arrays(*arguments), (ufunc.nin, -1)).T.tolist()
    return np.array([np.ravel(ufunc(*column)) for column in columns]).T


def assert_same(ufunc, *arguments):
    got = np.reshape(ufunc(*arguments), (ufunc.nout, -1))
    assert np.array_equal(got, point_by_point(ufunc, *arguments), equal_nan=True)
    return got


@pytest.mark.parametrize("geometry", MODULES, ids=lambda geometry: geometry.module)
def test_any_argument_may_vary_alone_or_with_the_others(geometry):
    module, seeded = (
        importlib.import_module(f"aoup.generated.{geometry.module}"),
        np.random.default_rng(1),
    )
    count, typical = 77, dict.fromkeys(geometry.sizes, 3.0)
    place = np.array(places([(geometry, typical)] * geometry.copies, count, 0)).T
    place[0, 9:12] = math.nan, math.inf, -math.inf
    parameters = [seeded.random(count), *seeded.uniform(1.5, 6.5, (len(typical), count))]
    for values, ends in zip(parameters, module.DOMAIN.values(), strict=True):
        values[:2] = ends
    for _, field in itertools.product(each_instruction_set(module), geometry.linear_fields):
        ufunc = getattr(module, field.name)
        for moves, *vary in itertools.product((True, False), repeat=1 + len(parameters)):
            at = place[: ufunc.nin - len(parameters), slice(None) if moves else 0]
            chosen = [
                values if varies else values[5]
                for values, varies in zip(parameters, vary, strict=True)
            ]
            got = assert_same(ufunc, *at, *chosen)
            assert not moves or np.isfinite(got).mean() > 0.2


@pytest.mark.parametrize("run", [1, 3, 32, 127, 128, 129, 300, 700])
def test_runs_of_equal_parameters(run):
    seeded = np.random.default_rng(run)
    x, eps = seeded.uniform(-3, 3, 2000), np.repeat(seeded.random(2000), run)[:2000]
    force = np.repeat(seeded.uniform(1, 9, 2000), 2 * run + 5)[:2000]
    eps[900:1000] = seeded.random(100)
    assert_same(two_ramps.polarization, x, eps, force, 1.5)
    assert_same(two_walls.density, np.repeat(x, run)[:2000], seeded.random(2000), 3.5)


def test_grids_of_positions_and_parameters():
    x, eps, radius = np.linspace(0, 2, 9), np.linspace(0, 1, 37), np.array([1.5, 2, 1e6])
    for axes in itertools.permutations(range(3)):
        shapes = [np.where(np.arange(3) == axis, -1, 1) for axis in axes]
        assert_same(disk_inside.density, *map(np.reshape, (x, eps, radius), shapes))


@pytest.mark.parametrize("bad", [math.nan, math.inf, -1e-300, 1e6 * (1 + 2**-52)])
@pytest.mark.parametrize("which", range(3))
def test_an_invalid_parameter_spoils_only_its_point_and_warns(which, bad):
    parameters = np.random.default_rng(0).uniform([0, 1, 1], [1, 9, 3], (600, 3)).T.copy()
    expected = two_ramps.density(1.2, *parameters)
    spoiled = [0, 40, *range(256, 512), 599]
    parameters[which, spoiled], expected[spoiled] = bad, math.nan
    with pytest.warns(RuntimeWarning, match="invalid value"):
        assert np.array_equal(two_ramps.density(1.2, *parameters), expected, equal_nan=True)


def test_each_point_has_its_own_wall():
    width = np.random.default_rng(0).uniform(0.5, 50, 300)
    assert np.array_equal(
        two_walls.density(-width, 0.4, width),
        point_by_point(two_walls.density, width, 0.4, width)[0],
    )
    assert np.isfinite(assert_same(two_walls.density, np.nextafter(width, 99), 0.4, width)).all()
    assert np.isfinite(two_walls.density(width.astype(np.float32), 0.4, width)).all()
    assert np.isnan(two_walls.density(width * (1 + 1e-14), 0.4, width)).all()
    assert np.isnan(disk_inside.density(-1e-9, 0.4, width)).all()


def test_threads_and_outputs_that_overlap_the_parameters():
    x, eps, force = np.random.default_rng(0).uniform([-3, 0, 1], [3, 1, 9], (140_001, 3)).T.copy()
    expected = two_ramps.density(x, eps, force, 1.5)
    assert np.array_equal(
        expected[::997],
        point_by_point(two_ramps.density, x[::997], eps[::997], force[::997], 1.5)[0],
    )
    aoup.set_num_threads(2)
    try:
        for shift in (0, 1, 50):
            buffer = np.concatenate([np.zeros(shift), force])
            two_ramps.density(x, eps, buffer[shift:], 1.5, out=buffer[: len(x)])
            assert np.array_equal(buffer[: len(x)], expected)
        with pytest.warns(RuntimeWarning, match="invalid value"):
            assert np.isnan(wall.density(1.0, np.append(eps, 2))).sum() == 1
    finally:
        aoup.set_num_threads(1)
