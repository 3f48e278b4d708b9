"""The compiled patches against solutions that share nothing with the ones they were made from."""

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


def _expected(field: Field, moments: Moments, eta: np.ndarray) -> np.ndarray:
    if not field.takes_propulsion:
        return np.array([rows[0, 0] for rows in components(field, moments)])
    polynomial = np.polynomial.hermite.Hermite.basis
    weight = np.exp(-(eta**2).sum(axis=0)) / math.pi
    return np.array(
        [
            sum(
                row
                * weight
                * polynomial(p)(eta[0])
                * polynomial(q)(eta[1])
                / math.sqrt(2 ** (p + q) * math.factorial(p) * math.factorial(q))
                for (p, q), row in rows.items()
            )
            for rows in components(field, moments)
        ]
    )


def _worst(
    module: ModuleType, ufunc: np.ufunc, inputs: np.ndarray, expected: np.ndarray, label: str
) -> Worst:
    found = []
    for name in each_instruction_set(module):
        got = np.reshape(ufunc(*inputs[: ufunc.nin]), expected.shape)
        found.append(
            Worst.of(got, expected, inputs[: ufunc.nin], f"{label} with {name}: {ufunc.__name__}")
        )
    return max(found)


def measure_wedge(
    module: ModuleType, angle: float, count: int = 8, seed: int = 0
) -> dict[str, Worst]:
    """Against the plane waves in arbitrary precision. Every fourth point is on a wall."""
    seeded, alpha, waves = random.Random(seed), angle / 2, WedgeWaves(angle / 2, 14)
    r = np.array([10 ** seeded.uniform(-2, 2.5) for _ in range(count)])
    theta = alpha * np.array(
        [seeded.uniform(-1, 1) if i % 4 else seeded.choice((-1, 1)) for i in range(count)]
    )
    with working(waves.bits):
        balls = [waves(arb(a), arb(b)) for a, b in zip(r, theta, strict=True)]
    exact = WeakFields(*np.array(balls, float).transpose(1, 2, 0))
    eta = np.array([[seeded.gauss(0, 0.7) for _ in range(count)] for _ in range(2)])
    inputs, found = np.array([r * np.cos(theta), r * np.sin(theta), *eta]), {}
    for field in _FIELDS:
        order = 1 if field.takes_propulsion else 2
        lowered = wedge_patches(solve_wedge(alpha), field, 1.0, order, Units())
        expected = _expected(field, exact.moments(1.0, order), eta)
        found[field.name] = _worst(
            module, module.ufunc(field.name, *lowered), inputs, expected, f"angle {angle:.6g}"
        )
    return found


def measure_corrugated(module: ModuleType, shape: Shape, count: int = 64, seed: int = 0) -> Worst:
    """The finite-amplitude solve against order 20 in the amplitude, so for a gentle shape."""
    seeded = np.random.default_rng(seed)
    x = seeded.uniform(-2, 2, count) * shape.period
    y = shape.height(x) + seeded.exponential(1, count) * (np.arange(count) % 4)
    inputs, found = np.array([x, y, *seeded.normal(0, 0.7, (2, count))]), []
    for field in _FIELDS:
        order = 1 if field.takes_propulsion else 2
        series, solution = (
            SeriesInAmplitude(shape, 1.0, order, 20),
            FiniteAmplitude(shape, 1.0, order),
        )
        grid = series.moments(x, y - shape.height(x), True)
        exact = Moments(*({index: np.diag(row) for index, row in part.items()} for part in grid))
        patches = corrugated_patches(solution, field, Units())
        ufunc = module.ufunc(field.name, patches, wall_geometry(solution, shape, 0.0, 1.0))
        found.append(
            _worst(
                module,
                ufunc,
                inputs,
                _expected(field, exact, inputs[2:]),
                f"period {shape.period:g}",
            )
        )
    return max(found)
