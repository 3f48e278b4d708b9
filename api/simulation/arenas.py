"""The finite box, and the bins, in which each geometry is simulated."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from ..models.model import Model
from ..models.particles import Particle
from ..models.planar import CorrugatedWall, Wedge
from ..models.separable import AbsorbingSphere, Disk, Ramp, Sphere, TwoWalls
from ..support.arguments import as_float

Array = np.ndarray
Extent = tuple[tuple[float, float], tuple[float, float]]
_LINE = (0.0, 1.0)  # the unused second coordinate


class Arena(NamedTuple):
    """`place` maps the bins' coordinates to the model's, and to the volume that they sweep."""

    kind: str
    dimension: int
    size: float
    extent: Extent
    bins: tuple[int, int]
    place: Callable[[Array, Array], tuple[tuple[Array, ...], Array]]
    start: Callable[[np.random.Generator], Any]
    crossing: float  # the longest distance over which the density must even out
    finest: float = math.inf  # the shortest length that a step must resolve
    outer: float = 0.0
    rate: float = 0.0
    harmonics: Array = np.zeros((0, 2))


def _radial(dimension: int) -> Callable[[Array, Array], tuple[tuple[Array, ...], Array]]:
    return lambda r, _: ((r,), np.abs(r) ** (dimension - 1))


def _in_ball(dimension: int, inner: float, outer: float) -> Callable[[np.random.Generator], Array]:
    def start(generator: np.random.Generator) -> Array:
        direction = generator.normal(size=dimension)
        r = generator.uniform(inner**dimension, outer**dimension) ** (1 / dimension)
        return np.asarray(direction * r / np.linalg.norm(direction))

    return start


def arena(model: Model, particle: Particle) -> Arena:
    # The slowest layer at a wall falls by e over this length.
    layer = math.sqrt(particle.persistence_time * particle.effective_diffusivity)
    if isinstance(model, TwoWalls):
        size = as_float(model.half_width)
        return Arena(
            "slit",
            1,
            size,
            ((-size, size), _LINE),
            (20, 1),
            _radial(1),
            _in_ball(1, 0, size),
            size,
            size,
        )
    if isinstance(model, Ramp) and model.half_width is not None:
        # Without a Particle the force is in k_B T / lambda, and so is the drift.
        friction = particle.friction if model.units.physical else 1
        size, drift = as_float(model.half_width), as_float(model.force) / friction
        reach = size + 3 * particle.effective_diffusivity / drift
        extent, finest = ((-reach, reach), _LINE), min(size, particle.diffusivity / drift)
        return Arena(
            "ramps",
            1,
            size,
            extent,
            (20, 1),
            _radial(1),
            _in_ball(1, 0, size),
            reach,
            finest,
            rate=drift,
        )
    if isinstance(model, Disk | Sphere) and model.side == "inside":
        size, d = as_float(model.radius), 2 if isinstance(model, Disk) else 3
        return Arena(
            "ball",
            d,
            size,
            ((0, size), _LINE),
            (12, 1),
            _radial(d),
            _in_ball(d, 0, size),
            size,
            size,
        )
    if isinstance(model, AbsorbingSphere):
        # Between the two layers the density is 1 - a/r exactly, whatever the outer wall does.
        size = as_float(model.radius)
        extent, outer = ((size + 4 * layer, size + 6 * layer), _LINE), size + 10 * layer
        start, rate = _in_ball(3, size, outer), as_float(model.reactivity)
        return Arena("shell", 3, size, extent, (1, 1), _radial(3), start, outer, size, outer, rate)
    if isinstance(model, Wedge):
        return _wedge(model.angle / 2, layer)
    if isinstance(model, CorrugatedWall):
        return _corrugated(model, layer)
    raise ValueError(
        "model must be TwoWalls, a Ramp with a half_width, the inside of a Disk or a Sphere, an "
        f"AbsorbingSphere, a Wedge or a CorrugatedWall, got {model!r}"
    )


def _wedge(half: float, layer: float) -> Arena:
    """The closing arc's layer is 6 e-folds away, and its far field falls like r^(pi/half)."""
    reach = 5 * layer
    outer = max(reach + 6 * layer, reach * min(30 ** (half / math.pi), 3))

    def start(generator: np.random.Generator) -> Array:
        r, angle = outer * math.sqrt(generator.random()), generator.uniform(-half, half)
        return np.array([r * math.cos(angle), r * math.sin(angle)])

    def place(r: Array, angle: Array) -> tuple[tuple[Array, ...], Array]:
        return (r * np.cos(angle), r * np.sin(angle)), r

    return Arena(
        "wedge",
        2,
        half,
        ((0, reach), (-half, half)),
        (4, 4),
        place,
        start,
        outer,
        layer * half,
        outer,
    )


def _corrugated(model: CorrugatedWall, layer: float) -> Arena:
    """Heights are taken from the shape's mean. The lid is flat."""
    shape, reach = model.shape, 3 * layer
    wall = shape.in_units_of(1)
    lid = wall.largest(0) + reach + max(6 * layer, shape.period / 2)

    def start(generator: np.random.Generator) -> tuple[float, float]:
        x = generator.uniform(0, shape.period)
        return x, generator.uniform(float(wall.height(np.array(x))), lid)

    def place(x: Array, above: Array) -> tuple[tuple[Array, ...], Array]:
        return (x, shape.height(x) + above), np.ones_like(x)

    finest = 1 / max(wall.largest(2), 1e-300)
    extent, harmonics = ((0, shape.period), (0, reach)), np.column_stack([shape.cos, shape.sin])
    return Arena(
        "corrugated",
        2,
        shape.period,
        extent,
        (4, 4),
        place,
        start,
        lid,
        finest,
        lid,
        0.0,
        harmonics,
    )
