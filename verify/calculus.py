"""Quadrature rules and difference quotients."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from ..physics.geometries import Geometry

_STEP, _STENCIL = 0.02, {1: 4 / 5, 2: -1 / 5, 3: 4 / 105, 4: -1 / 280}  # of eighth order


def gradient(function: Callable[[np.ndarray], Any], at: np.ndarray) -> np.ndarray:
    """An array [direction, ...] for a function of [component, point]."""
    return np.array(
        [
            sum(
                w * (function(at + k * shift) - function(at - k * shift))
                for k, w in _STENCIL.items()
            )
            / _STEP
            for shift in _STEP * np.eye(len(at))[:, :, None]
        ]
    )


def graded_rule(length: float, shortest: float = 1e-4) -> tuple[np.ndarray, np.ndarray]:
    """Gauss's points and weights on [0, length], in panels that double from zero."""
    count = max(1, math.ceil(math.log2(length / shortest)))
    edges = np.r_[0, length * 2.0 ** np.arange(-count, 1)]
    points, weights = np.polynomial.legendre.leggauss(20)
    half = np.diff(edges)[:, None] / 2
    return (edges[:-1, None] + half * (points + 1)).ravel(), (half * weights).ravel()


def gaussian_rule(dimension: int) -> tuple[list[np.ndarray], np.ndarray]:
    """Points and weights for the integral over (eta), or over (eta_r, eta_t)."""
    along = np.arange(-7, 7.01, 1 / 16)
    if dimension == 1:
        return [along], np.full(len(along), 1 / 16)
    points, weights = np.polynomial.legendre.leggauss(96)
    across = 3.5 * (points + 1)
    ring = 3.5 * weights * (2 if dimension == 2 else 2 * math.pi * across)
    grid = np.meshgrid(along, across, indexing="ij")
    return [part.ravel() for part in grid], np.outer(np.full(len(along), 1 / 16), ring).ravel()


def direction_rule(dim: int) -> tuple[np.ndarray, np.ndarray]:
    """Angles and weights for the integral over a swimmer's direction, finest where it grazes."""
    away, weights = graded_rule(math.pi / 2, 1e-3)
    angle, weights = math.pi / 2 + np.r_[-away, away], np.tile(weights, 2)
    return angle, weights * (2 if dim == 2 else 2 * math.pi * np.sin(angle))


def propulsion_rule(geometry: Geometry) -> tuple[list[np.ndarray], np.ndarray, np.ndarray]:
    """A field's arguments, the weights, and the propulsion along the coordinate."""
    if dim := geometry.propulsion.keywords.get("dim"):
        angle, weights = direction_rule(dim)
        return [angle], weights, math.sqrt(dim / 2) * np.cos(angle)
    eta, weights = gaussian_rule(geometry.dimension)
    return eta, weights, eta[0]
