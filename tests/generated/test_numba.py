"""The ufuncs inside `numba.njit`."""

import gc
import importlib
import pkgutil
import shutil

import numpy as np
import pytest

import aoup
from aoup import generated
from aoup.generated import disk_inside, wall
from aoup.generated.wall import phase_current

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def numba():
    """Importing it takes a while, so only the slow tests do."""
    return importlib.import_module("numba")


@pytest.fixture(scope="module")
def density(numba):
    return numba.njit(lambda x, eps: wall.density(x, eps))


def assert_same(got, expected):
    """The same shapes and the same doubles."""
    assert isinstance(got, tuple) == isinstance(expected, tuple)
    np.testing.assert_array_equal(got, expected, strict=True)


def test_every_shipped_module_gives_the_bits_of_its_ufuncs(numba):
    """Each ufunc is an argument here. Every module is called, and every field of some."""
    call = numba.njit(lambda ufunc, arguments: ufunc(*arguments))
    names = [entry.name for entry in pkgutil.iter_modules(generated.__path__)]
    modules = [importlib.import_module(f"aoup.generated.{name}") for name in names]
    ufuncs = [module.density for module in modules if hasattr(module, "density")]
    assert len(ufuncs) >= 15
    for module in (wall, disk_inside):
        ufuncs += [value for value in vars(module).values() if isinstance(value, np.ufunc)]
    for ufunc in ufuncs:
        # Equal arguments put the point on the wall, which every geometry has in its fluid.
        arguments = (0.75,) * ufunc.nin
        assert np.isfinite(ufunc(*arguments)).all()
        assert_same(call(ufunc, arguments), ufunc(*arguments))


@pytest.mark.parametrize(
    ("x", "eps"),
    [
        (0.3, 0.5),
        (2, 1),
        (np.float32(0.3), True),
        (np.inf, 0.5),
        (np.array(0.3), 0.5),
        (np.linspace(0, 9, 301), 0.5),
        (np.empty(0), 0.5),
        (np.linspace(0, 9, 301), np.linspace(0, 1, 301)),
        (np.linspace(0, 9, 301), np.array([0.5])),
        (np.arange(12).reshape(3, 4).T, np.linspace(0, 1, 6)[::-2]),
    ],
)
def test_numbers_and_arrays_broadcast_as_in_numpy(density, x, eps):
    assert_same(density(x, eps), wall.density(x, eps))


def test_shapes_that_do_not_broadcast_are_refused(density):
    with pytest.raises(ValueError, match="shape mismatch"):
        density(np.zeros(3), np.zeros(2))


def test_outside_the_fluid_or_the_domain_is_nan(density):
    assert np.isnan([density(-1.0, 0.5), density(1.0, 7.0), density(np.nan, 0.5)]).all()


def test_a_float32_on_the_wall_counts_as_on_it(numba):
    r = np.float32(1.1)
    assert float(r) > 1.1
    inside = numba.njit(lambda r: disk_inside.density(r, 0.5, 1.1))
    assert inside(r) == disk_inside.density(r, 0.5, 1.1)
    assert np.isnan(inside(float(r)))


@pytest.mark.parametrize("x", [0.3, np.linspace(0, 2, 5)])
def test_several_outputs_come_as_a_tuple(numba, x):
    current = numba.njit(lambda x: phase_current(x, -0.7, 0.5))
    assert_same(current(x), phase_current(x, -0.7, 0.5))


def test_the_instruction_set_is_read_at_each_call(density):
    x = np.linspace(0, 9, 301)
    for name in wall.INSTRUCTION_SETS:
        before = wall.use_instruction_set(name)
        try:
            assert [density(point, 0.9) for point in x] == wall.density(x, 0.9).tolist()
        finally:
            wall.use_instruction_set(before)


@pytest.mark.parametrize("arguments", [(1.0,), (1.0, 0.5, 0.5), (1j, 0.5), ("1", 0.5)])
def test_wrong_arguments_are_refused(numba, arguments):
    with pytest.raises(numba.TypingError, match="density takes 2 real numbers or arrays, got"):
        numba.njit(lambda arguments: wall.density(*arguments))(arguments)


def test_numpys_own_ufuncs_are_left_to_numba(numba):
    assert numba.njit(lambda x: np.hypot(x, 4.0) * wall.density(np.inf, 0.5))(3.0) == 5


def test_compiled_code_keeps_a_ufunc_made_at_run_time_alive(numba):
    model = aoup.Wall(2.5)
    expected = model.density(0.3)
    ufunc = model._evaluators["density"]
    call = numba.njit(lambda ufunc, x: ufunc(x))
    assert call(ufunc, 0.3) == expected
    compiled = call.overloads[call.signatures[0]].entry_point
    del model, ufunc
    gc.collect()
    aoup.Wall(1.5).density(0.3)  # which would reuse the memory
    assert compiled(None, 0.3) == expected


WITHOUT_AOUP = """
import sys
sys.modules["aoup"] = None  # as if it were not installed
finders = list(sys.meta_path)
"""
NUMBA_FIRST = """
import numba, wall
from disk_inside import density
assert sys.meta_path == finders
call = numba.njit(lambda x: wall.density(x, 0.5) + density(x, 0.5, 2))
assert call(0.3) == wall.density(0.3, 0.5) + density(0.3, 0.5, 2)
"""
NUMBA_LAST = """
import wall, disk_inside
assert "numba" not in sys.modules
import numba, numpy as np, warnings
assert sys.meta_path == finders

@numba.njit
def inner(r, radius):
    return disk_inside.density(r, 0.5, radius)

@numba.njit(parallel=True, cache=True)
def profile(r, radii, values):
    for i in numba.prange(len(r)):
        values[i] = inner(r[i], radii[i]) + wall.phase_current(r[i], 0.3, 0.5)[1]

r = np.linspace(0, 2, 20_000)
radii = np.random.default_rng(0).choice([2.0, 3.0], len(r))
values = np.empty(len(r))
with warnings.catch_warnings(record=True) as caught:
    warnings.simplefilter("always")
    profile(r, radii, values)
assert any("Cannot cache" in str(warning.message) for warning in caught)
expected = disk_inside.density(r, 0.5, radii) + wall.phase_current(r, 0.3, 0.5)[1]
assert np.array_equal(values, expected)
"""


@pytest.fixture
def without_aoup(python, tmp_path):
    """Runs a script beside copies of two compiled modules."""
    for module in (wall, disk_inside):
        shutil.copy(module.__file__, tmp_path)
    return lambda script, **environment: python(WITHOUT_AOUP + script, **environment)


def test_a_module_may_be_imported_after_numba(without_aoup):
    without_aoup(NUMBA_FIRST)


def test_a_module_imported_before_numba_works_in_prange_and_is_never_cached(without_aoup, tmp_path):
    """A cached address would crash the next process."""
    without_aoup(NUMBA_LAST, NUMBA_NUM_THREADS="3", NUMBA_CACHE_DIR=str(tmp_path / "cache"))
    assert not list(tmp_path.rglob("*.nbc"))
