"""Compiled kernels, compared bit for bit with the program that was proved, and with each other.

A tolerance would hide a step that rounds in another way, which is just what a proof of rounding is
about. So every instruction set that this processor runs must give the very same doubles.
"""

import ctypes
import tempfile
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any

import numpy as np

from ...physics.geometries import Geometry
from ...support.errors import CheckError
from ..prove.exponential import MultiplyAdd
from ..prove.proof import Prover
from ..subject import SMALLEST_SIZE, largest_size, module_fields
from .measure import each_instruction_set, has_two_walls
from .toolchain import Toolchain

Call = list[Any]  # a ufunc's arguments, each a double or an array

# A run is long enough to be prepared once, and ends in a part of a block and a part of a vector.
_RUN_LENGTH = 141
_RUNS = 8
_VARYING_POINTS = 1024
_FUSED = """#include <math.h>
__attribute__((visibility("default")))
void fused(const double *a, const double *b, double *c, long count) {
    for (long i = 0; i < count; i++) c[i] = fma(a[i], b[i], c[i]);
}
"""


def require_one_program(module: ModuleType, geometry: Geometry, prover: Prover, field: str) -> None:
    """Each instruction set computes what the proved program does in doubles."""
    ufunc = getattr(module, field)
    calls = list(sample_calls(geometry, ufunc.nin))
    arguments = np.hstack([np.broadcast_arrays(*map(np.atleast_1d, call)) for call in calls])
    for name in each_instruction_set(module):
        expected = prover.in_doubles(field, arguments, name, fused_multiply_add())
        differs = (_results(ufunc, calls) != expected).any(axis=0)
        if differs.any():
            raise CheckError(
                f"{module.__name__}: the compiled {field} is not the program that was proved, with"
                f" {name} at {arguments[:, differs.argmax()].tolist()}"
            )


def require_same_bits(published: ModuleType, measured: ModuleType, geometry: Geometry) -> None:
    """What users get computes what was measured, in every field and instruction set."""
    for field in module_fields(geometry):
        calls = list(sample_calls(geometry, getattr(measured, field).nin))
        for name in each_instruction_set(published):
            measured.use_instruction_set(name)
            got = _results(getattr(published, field), calls)
            if not np.array_equal(got, _results(getattr(measured, field), calls)):
                raise CheckError(
                    f"{published.__name__}: the finished {field} is not what was measured,"
                    f" with {name}"
                )


def _results(ufunc: Any, calls: list[Call]) -> np.ndarray:
    """An array [component, point], over the points of all the calls."""
    return np.hstack([np.array(ufunc(*call), ndmin=2) for call in calls])


def sample_calls(geometry: Geometry, arguments: int) -> Iterator[Call]:
    """Calls of a ufunc with that many arguments, which take each path through the runtime.

    Points share their parameters, or each has its own, or only eps varies. The sizes span the
    domain. The depths go from the wall to beyond where every exponential is zero.
    """
    rng = np.random.default_rng(0)
    propulsions = arguments - geometry.copies - 1 - len(geometry.sizes)
    if propulsions < 0:  # A scalar takes a field's arguments, less the coordinate.
        yield from (call[1:] for call in sample_calls(geometry, arguments + 1))
        return

    def points(sizes: np.ndarray, count: int) -> Call:
        place = [_coordinates(geometry, sizes, count, rng) for _ in range(geometry.copies)]
        spread = rng.choice([1.0, 1.0, 3.0, 20.0], (propulsions, count))
        eta = spread * rng.normal(size=spread.shape)
        return [*place, *eta]

    # Runs of points that share their parameters.
    activities = [1.0, 0.0, *rng.random(_RUNS - 2)]
    for eps, sizes in zip(activities, _sizes(geometry, _RUNS, rng).T, strict=True):
        yield [*points(sizes, _RUN_LENGTH), eps, *sizes]
    # Every parameter varies.
    sizes = _sizes(geometry, _VARYING_POINTS, rng)
    yield [*points(sizes, _VARYING_POINTS), rng.random(_VARYING_POINTS), *sizes]
    # Of the parameters, only eps varies.
    size = 2.3
    sizes = np.full(len(geometry.sizes), size)
    yield [*points(sizes, _RUN_LENGTH), rng.random(_RUN_LENGTH), *sizes]
    # A sweep over eps at one point.
    wall = size if geometry.position else 0.0
    one_place = [wall + 0.3 * geometry.regions[0].direction] * geometry.copies
    one_eta = [0.7] * propulsions
    yield [*one_place, *one_eta, rng.random(_RUN_LENGTH), *sizes]


def _sizes(geometry: Geometry, count: int, rng: np.random.Generator) -> np.ndarray:
    """An array [size, point] with both ends of the domain. Small sizes, which cancel, are dense."""
    shares = rng.random((len(geometry.sizes), count)) ** 3
    sizes: np.ndarray = SMALLEST_SIZE * (largest_size(geometry) / SMALLEST_SIZE) ** shares
    sizes[:, 0] = SMALLEST_SIZE
    sizes[:, -1] = largest_size(geometry)
    return sizes


def _coordinates(
    geometry: Geometry, sizes: np.ndarray, count: int, rng: np.random.Generator
) -> np.ndarray:
    """Points in the fluid. The first lies on the wall, and in a closed domain the next at 0."""
    wall = sizes[geometry.sizes.index(geometry.position)] if geometry.position else 0.0
    # Half of the depths lie within 4 octaves of 1, and the others within 12.
    octaves = np.where(np.arange(count) % 2, 4, 12)
    depths = np.exp2(octaves * rng.uniform(-1, 1, count))
    depths[0] = 0.0
    if geometry.closed:
        depths = np.fmod(depths, wall)
    r: np.ndarray = wall + geometry.regions[0].direction * depths
    if geometry.closed:
        r[1] = 0.0
    return r * rng.choice([-1.0, 1.0], count) if has_two_walls(geometry) else r


@cache
def fused_multiply_add() -> MultiplyAdd:
    """a b + c on arrays, rounded once. NumPy has no such function, so it is the C library's."""
    with tempfile.TemporaryDirectory(prefix="aoup-") as folder:
        source = Path(folder, "fused.c")
        source.write_text(_FUSED)
        library = ctypes.CDLL(str(Toolchain.find().shared_library([source], source.parent)))
    library.fused.argtypes = [*[ctypes.c_void_p] * 3, ctypes.c_long]

    def fused(a: Any, b: Any, c: Any) -> np.ndarray:
        shape = np.broadcast(a, b, c).shape
        first, second, result = np.empty(shape), np.empty(shape), np.empty(shape)
        first[...] = a
        second[...] = b
        result[...] = c
        library.fused(first.ctypes.data, second.ctypes.data, result.ctypes.data, result.size)
        return result

    return fused
