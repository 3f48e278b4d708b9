"""Measures the compiled kernels of the wedge and the corrugated wall.

Each is compared with a solution that shares nothing with the one its patches were made from.
"""

import math
import random
from types import ModuleType

import numpy as np
from flint import arb

from ..codegen.build.measure import Worst, each_instruction_set
from ..codegen.derive.planar.fields import Moments, WeakFields, components
from ..codegen.derive.planar.shape import Shape
from ..codegen.derive.planar.wedge_waves import WedgeWaves
from ..physics.fields import Field
from ..physics.geometries import GEOMETRIES
from ..solve.planar.corrugated import FiniteAmplitude, SeriesInAmplitude
from ..solve.planar.corrugated_patches import corrugated_patches, wall_geometry
from ..solve.planar.wedge import solve_wedge
from ..solve.planar.wedge_patches import wedge_patches
from ..solve.units import Units
from ..support.precision import working

_FIELDS = GEOMETRIES["corner"].linear_fields
# At eps = 1, relative to max(1, |value|). Gradients are less accurate in the narrowest wedges.
WEDGE_TOLERANCES = {field.name: 1e-9 if "current" in field.name else 1e-10 for field in _FIELDS}
CORRUGATED_TOLERANCE = 1e-9


def _order_of(field: Field) -> int:
    """The highest order in eps at which the patches hold the field."""
    return 1 if field.takes_propulsion else 2


def _expected(field: Field, moments: Moments, eta: np.ndarray) -> np.ndarray:
    """The field as an array [component, point], from its modes and each point's propulsion."""
    if not field.takes_propulsion:
        return np.array([rows[0, 0] for rows in components(field, moments)])
    hermite = np.polynomial.hermite.Hermite.basis
    gaussian = np.exp(-(eta**2).sum(axis=0)) / math.pi
    values = []
    for rows in components(field, moments):
        total = np.zeros_like(gaussian)
        for (p, q), row in rows.items():
            norm = math.sqrt(2 ** (p + q) * math.factorial(p) * math.factorial(q))
            total = total + row * gaussian * hermite(p)(eta[0]) * hermite(q)(eta[1]) / norm
        values.append(total)
    return np.array(values)


def _worst(
    module: ModuleType, ufunc: np.ufunc, inputs: np.ndarray, expected: np.ndarray, label: str
) -> Worst:
    """The largest error over the instruction sets. `inputs` holds x, y and the propulsion."""
    arguments = inputs[: ufunc.nin]
    errors = []
    for name in each_instruction_set(module):
        got = np.reshape(ufunc(*arguments), expected.shape)
        errors.append(Worst.of(got, expected, arguments, f"{label} with {name}: {ufunc.__name__}"))
    return max(errors)


def measure_wedge(
    module: ModuleType, angle: float, count: int = 8, seed: int = 0
) -> dict[str, Worst]:
    """Each field's error against the plane waves in arbitrary precision."""
    rng = random.Random(seed)
    half_angle = angle / 2
    r = np.array([10 ** rng.uniform(-2, 2.5) for _ in range(count)])
    # Every fourth point is on a wall.
    across = [rng.uniform(-1, 1) if i % 4 else rng.choice((-1, 1)) for i in range(count)]
    theta = half_angle * np.array(across)
    eta = np.array([[rng.gauss(0, 0.7) for _ in range(count)] for _ in range(2)])
    inputs = np.array([r * np.cos(theta), r * np.sin(theta), *eta])

    waves = WedgeWaves(half_angle, 14)
    with working(waves.bits):
        balls = [waves(arb(a), arb(b)) for a, b in zip(r, theta, strict=True)]
    exact = WeakFields(*np.array(balls, float).transpose(1, 2, 0))  # with the points last

    errors = {}
    for field in _FIELDS:
        order = _order_of(field)
        patches, geometry = wedge_patches(solve_wedge(half_angle), field, 1.0, order, Units())
        ufunc = module.ufunc(field.name, patches, geometry)
        expected = _expected(field, exact.moments(1.0, order), eta)
        errors[field.name] = _worst(module, ufunc, inputs, expected, f"angle {angle:.6g}")
    return errors


def measure_corrugated(module: ModuleType, shape: Shape, count: int = 64, seed: int = 0) -> Worst:
    """The largest error against order 20 in the amplitude, which needs a gentle shape."""
    rng = np.random.default_rng(seed)
    x = rng.uniform(-2, 2, count) * shape.period
    # Every fourth point is on the wall.
    y = shape.height(x) + rng.exponential(1, count) * (np.arange(count) % 4)
    eta = rng.normal(0, 0.7, (2, count))
    inputs = np.array([x, y, *eta])
    errors = []
    for field in _FIELDS:
        order = _order_of(field)
        series = SeriesInAmplitude(shape, 1.0, order, 20)
        # The series gives a grid of every x with every height. The points are on its diagonal.
        grid = series.moments(x, y - shape.height(x), True)
        diagonals = [{mode: np.diag(values) for mode, values in part.items()} for part in grid]
        expected = _expected(field, Moments(*diagonals), eta)

        solution = FiniteAmplitude(shape, 1.0, order)
        patches = corrugated_patches(solution, field, Units())
        ufunc = module.ufunc(field.name, patches, wall_geometry(solution, shape, 0.0, 1.0))
        errors.append(_worst(module, ufunc, inputs, expected, f"period {shape.period:g}"))
    return max(errors)
