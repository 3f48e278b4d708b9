"""Integrals over the fluid's part of rectangular bins, by Gauss's rule on triangles."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ...support.arrays import Array
from . import library
from .boundary import as_complex

_MOST_GAUSS_POINTS = 100  # along each side of a triangle


def integrals_in_bins(
    fluid: Any, function: Callable[..., Any], edges: Sequence[Array], count: int, finest: float
) -> Array:
    """`Domain.integrate`, where the fluid is a Shapely geometry."""
    x_edges, y_edges = edges
    bins = len(x_edges) - 1, len(y_edges) - 1
    # Gauss's points crowd towards the sides, so n of them resolve a share of about 4 / n^2.
    count = max(count, min(int(2 / np.sqrt(finest * min(bins))), _MOST_GAUSS_POINTS))
    triangles, bin_of_triangle = _triangles_in_bins(fluid, x_edges, y_edges)
    integrals = _integrals_over(triangles, function, count)
    by_component = [
        np.bincount(bin_of_triangle, weights=component, minlength=bins[0] * bins[1])
        for component in np.atleast_2d(integrals)
    ]
    return np.reshape(by_component, integrals.shape[:-1] + bins)


def _triangles_in_bins(fluid: Any, x: Array, y: Array) -> tuple[Any, Any]:
    """Triangles that tile the fluid in the bins with these edges, and the bin of each."""
    shapely = library("shapely")
    boxes = shapely.box(x[:-1, None], y[:-1], x[1:, None], y[1:]).ravel()
    overlaps = shapely.intersection(boxes, fluid)
    parts, bin_of_part = shapely.get_parts(overlaps, return_index=True)
    has_area = shapely.area(parts) > 0
    tilings = shapely.constrained_delaunay_triangles(parts[has_area])
    triangles, part_of_triangle = shapely.get_parts(tilings, return_index=True)
    return triangles, bin_of_part[has_area][part_of_triangle]


def _integrals_over(triangles: Any, function: Callable[..., Any], count: int) -> Array:
    """A function's integral over each Shapely triangle. A vector's components come first.

    Gauss's rule on the unit square is mapped onto a triangle by shrinking one side to a corner.
    """
    shapely = library("shapely")
    corners = as_complex(shapely.get_coordinates(triangles)).reshape(-1, 4)  # The fourth closes it.
    a, b, c = corners[:, [0]], corners[:, [1]], corners[:, [2]]
    nodes, weights = np.polynomial.legendre.leggauss(count)
    shares = (nodes + 1) / 2
    outward = np.tile(shares, count)  # from a towards the opposite side
    across = np.repeat(shares, count)  # along that side
    z = a + outward * (b - a + across * (c - b))
    # Between a curve and its polygon lies a sliver where a field is NaN.
    values = np.nan_to_num(np.asarray(function(z.real, z.imag)) * np.ones(z.shape))
    means = values @ (np.outer(weights, weights).ravel() * outward / 2)
    return np.asarray(means * shapely.area(triangles))
