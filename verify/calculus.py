"""Numerical integrals and derivatives, with which the checks test the fields from outside.

They use only values of a field, so they share nothing with the solver that made it. Each rule
returns points and weights: the integral of f is then `f(points) @ weights`.
"""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..physics.geometries import Geometry

_STEP = 0.02
# The central difference of eighth order: the weight of f(x + k step) - f(x - k step), for each k.
_STENCIL = {1: 4 / 5, 2: -1 / 5, 3: 4 / 105, 4: -1 / 280}


def gradient(function: Callable[[np.ndarray], Any], at: np.ndarray) -> np.ndarray:
    """The derivatives of `function` at the points `at`, which are [component, point].

    The result's first index is the component along which the derivative is taken.
    """
    derivatives = []
    for shift in _STEP * np.eye(len(at))[:, :, None]:
        change = sum(
            weight * (function(at + k * shift) - function(at - k * shift))
            for k, weight in _STENCIL.items()
        )
        derivatives.append(change / _STEP)
    return np.array(derivatives)


def panel_rule(edges: ArrayLike, count: int) -> tuple[np.ndarray, np.ndarray]:
    """`count` of Gauss's points and weights on each panel between the edges.

    The edges run along the last axis, and so do the results.
    """
    nodes, weights = np.polynomial.legendre.leggauss(count)
    starts = np.asarray(edges)[..., :-1, None]
    half_widths = np.diff(np.asarray(edges))[..., None] / 2
    points = starts + half_widths * (nodes + 1)
    shape = (*points.shape[:-2], -1)
    return points.reshape(shape), (half_widths * weights).reshape(shape)


def graded_rule(length: float, shortest: float = 1e-4) -> tuple[np.ndarray, np.ndarray]:
    """Gauss's points and weights on [0, length], for a function with a thin layer at 0.

    The first panel is no longer than `shortest`, and each edge is twice as far out as the last.
    """
    doublings = max(1, math.ceil(math.log2(length / shortest)))
    edges = np.r_[0, length * 2.0 ** np.arange(-doublings, 1)]
    return panel_rule(edges, 20)


def gaussian_rule(dimension: int) -> tuple[list[np.ndarray], np.ndarray]:
    """Points and weights for the integral over a Gaussian particle's propulsion.

    The points are [eta] at a flat wall. In a disk or a sphere they are [eta_r, eta_t], where eta_t
    is the size of the part across the radius.
    """
    along = np.arange(-7, 7.01, 1 / 16)
    along_weights = np.full(len(along), 1 / 16)
    if dimension == 1:
        return [along], along_weights
    nodes, weights = np.polynomial.legendre.leggauss(96)
    across = 3.5 * (nodes + 1)
    # One value of eta_t stands for two signs in a disk, and for a whole ring in a sphere.
    ring = 2 if dimension == 2 else 2 * math.pi * across
    across_weights = 3.5 * weights * ring
    eta_r, eta_t = np.meshgrid(along, across, indexing="ij")
    return [eta_r.ravel(), eta_t.ravel()], np.outer(along_weights, across_weights).ravel()


def direction_rule(dim: int) -> tuple[np.ndarray, np.ndarray]:
    """Angles and weights for the integral over a swimmer's direction, finest where it grazes."""
    from_grazing, weights = graded_rule(math.pi / 2, 1e-3)
    angle = math.pi / 2 + np.r_[-from_grazing, from_grazing]
    ring = 2 if dim == 2 else 2 * math.pi * np.sin(angle)
    return angle, np.tile(weights, 2) * ring


def propulsion_rule(geometry: Geometry) -> tuple[list[np.ndarray], np.ndarray, np.ndarray]:
    """The rule for the geometry's particle, be it a swimmer or a Gaussian one.

    It returns the points as a field takes them, their weights, and the propulsion along the
    geometry's coordinate at each.
    """
    if dim := geometry.propulsion.keywords.get("dim"):
        angle, weights = direction_rule(dim)
        return [angle], weights, math.sqrt(dim / 2) * np.cos(angle)
    eta, weights = gaussian_rule(geometry.dimension)
    return eta, weights, eta[0]
