"""Sample models and quadrature rules that several layers use."""

import math
from typing import Any

import numpy as np

from ..catalogue import find
from ..codegen.geometries import Geometry


def model(geometry: Geometry, eps: float, sizes: dict[str, float], order: int | None) -> Any:
    """The class that matches a description, in dimensionless units."""
    return find(geometry.name).build(eps, order=order, **sizes)


def all_sizes(geometry: Geometry, size: float) -> dict[str, float]:
    return dict.fromkeys(geometry.sizes, size)


def graded_rule(length: float, shortest: float = 1e-4) -> tuple[np.ndarray, np.ndarray]:
    """Gauss's points and weights on [0, length], in panels that double from zero."""
    count = max(1, math.ceil(math.log2(length / shortest)))
    edges = np.r_[0, length * 2.0 ** np.arange(-count, 1)]
    points, weights = np.polynomial.legendre.leggauss(20)
    half = np.diff(edges)[:, None] / 2
    return (edges[:-1, None] + half * (points + 1)).ravel(), (half * weights).ravel()


def propulsion_rule(dimension: int) -> tuple[list[np.ndarray], np.ndarray]:
    """Points and weights for the integral over (eta), or over (eta_r, eta_t)."""
    along = np.arange(-7, 7.01, 1 / 16)
    if dimension == 1:
        return [along], np.full(len(along), 1 / 16)
    points, weights = np.polynomial.legendre.leggauss(96)
    across = 3.5 * (points + 1)
    ring = 3.5 * weights * (2 if dimension == 2 else 2 * math.pi * across)
    grid = np.meshgrid(along, across, indexing="ij")
    return [part.ravel() for part in grid], np.outer(np.full(len(along), 1 / 16), ring).ravel()
