"""Continuous piecewise polynomials of high degree, and the sums that integrate them."""

from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.polynomial import legendre

from ....support.arrays import Array
from ..problem import End, Problem
from .zones import Zones


class Reference(NamedTuple):
    """The element [-1, 1], with its unknowns at Lobatto's points and its sums at Gauss's."""

    points: Array
    weights: Array
    values: Array  # [point, unknown]
    slopes: Array
    to_series: Array  # from values at the points to Legendre coefficients
    running: Array  # from values at the points to their integral from -1


@cache
def reference(degree: int) -> Reference:
    count = degree + 3
    points, weights = legendre.leggauss(count)
    inner = np.sort(legendre.legroots(legendre.legder([0] * degree + [1])).real)
    nodal_to_series = np.linalg.inv(legendre.legvander(np.r_[-1, inner, 1], degree))
    at_points = legendre.legvander(points, count)
    to_series = np.linalg.inv(at_points[:, :-1])
    values = at_points[:, : degree + 1] @ nodal_to_series
    slopes = at_points[:, :degree] @ legendre.legder(nodal_to_series)
    # A constant has no slope; rounding would otherwise act as a source.
    slopes -= slopes.mean(axis=1, keepdims=True)
    running = at_points @ legendre.legint(to_series, lbnd=-1)
    return Reference(
        points, weights, values=values, slopes=slopes, to_series=to_series, running=running
    )


class Mesh:
    """A polynomial is held by its values at the nodes, and integrated at the points.

    Both run from the near end to the far end. Neighbouring elements share a node, and so do the
    last and the first of a periodic problem. Slopes are taken along r.

    Attributes
    ----------
    element_nodes : ndarray
        The numbers of the nodes, as [element, node of the element].
    pinned_end : int
        How many elements lie before the node at which the density is given.
    depth, r, jacobian : ndarray
        At each point. The last is the depth's derivative in the element's coordinate.
    area, measure : ndarray
        Each point's area and volume, for a unit of area at the depth 0, or in a trap at r = 1.
    """

    def __init__(self, problem: Problem, zones: Zones, degree: int) -> None:
        self.zones = zones
        self.degree = degree
        self.element = reference(degree)
        self._direction = problem.direction
        self._is_periodic = problem.far is End.PERIODIC
        self.nodes = len(zones) * degree + (0 if self._is_periodic else 1)
        first_nodes = degree * np.arange(len(zones))
        self.element_nodes = (first_nodes[:, None] + np.arange(degree + 1)) % self.nodes
        self.pinned_end = 0 if self._is_periodic else len(zones)
        if np.isfinite(zones.pinned) and not self._is_periodic:
            self.pinned_end = int(np.abs(zones.edges - zones.pinned).argmin())

        placed = [zones.depth(element, self.element.points) for element in range(len(zones))]
        self.depth, self.jacobian = np.hstack(placed)
        self.r = problem.position + problem.direction * self.depth
        self.area = np.ones_like(self.r)
        if problem.dimension > 1:
            self.area = (self.r / (problem.position or 1.0)) ** (problem.dimension - 1)
        self.measure = np.tile(self.element.weights, len(zones)) * self.jacobian * self.area
        self._t_per_r = problem.direction / self.jacobian

    def by_element(self, values: Array) -> Array:
        """Reshape [..., point] to [..., element, point of the element]."""
        return values.reshape(*values.shape[:-1], len(self.zones), -1)

    @property
    def slopes(self) -> Array:
        """The slope of each basis function, as [element, point, node]."""
        return self.by_element(self._t_per_r)[:, :, None] * self.element.slopes

    def at_points(self, nodal: Array) -> Array:
        """Polynomials' values [row, point], from their values [row, node]."""
        local = nodal[:, self.element_nodes].reshape(-1, self.degree + 1)
        return np.asarray((local @ self.element.values.T).reshape(len(nodal), -1))

    def at_nodes(self, by_element: Array) -> Array:
        """From a value for each element to one for each node."""
        nodal = np.empty(self.nodes)
        nodal[self.element_nodes] = by_element[:, None]
        return nodal

    def largest_on_each_element(self, nodal: Array) -> Array:
        """From [row, node] to the largest size of any row, at any node of each element."""
        return np.asarray(np.abs(nodal).max(axis=0)[self.element_nodes].max(axis=1))

    def gradient(self, nodal: Array) -> Array:
        """Polynomials' slopes [row, point], from their values [row, node].

        A constant part leaves no rounding behind.
        """
        local = nodal[:, self.element_nodes].reshape(-1, self.degree + 1)
        slopes = (local - local[:, :1]) @ self.element.slopes.T
        return np.asarray(slopes.reshape(len(nodal), -1) * self._t_per_r)

    def gather(self, parts: Array) -> Array:
        """Add up the elements' parts [row, element, node of the element] as [row, node]."""
        total = np.zeros((len(parts), len(self.zones) * self.degree + 1), parts.dtype)
        total[:, 1:] = parts[:, :, 1:].reshape(len(parts), -1)
        total[:, : -1 : self.degree] += parts[:, :, 0]
        if self._is_periodic:
            total[:, 0] += total[:, -1]
        return total[:, : self.nodes]

    def assemble(self, blocks: Array) -> Array:
        """Add up the elements' matrices as one matrix."""
        matrix = np.zeros((self.nodes, self.nodes))
        for nodes, block in zip(self.element_nodes, blocks, strict=True):
            matrix[nodes[:, None], nodes] += block
        return matrix

    def against_slopes(self, current: Array) -> Array:
        """On each flat element, the integral of each basis function's slope times `current`.

        A constant part leaves no rounding behind, so a small departure from it keeps its digits.
        """
        local = self.by_element(current)
        constant = local[:, :, 0]
        parts = ((local - constant[:, :, None]) * self.element.weights) @ self.element.slopes
        parts[:, :, 0] -= constant
        parts[:, :, -1] += constant
        return np.asarray(parts * self._direction)

    def series(self, values: Array) -> Array:
        """From [row, point] to Legendre coefficients [element, degree, row]."""
        return self.element.to_series @ values.T.reshape(len(self.zones), -1, len(values))

    def last_terms(self, values: Array) -> Array:
        """The two highest coefficients that a polynomial on this mesh has, as in `series`."""
        return self.series(values)[:, self.degree - 1 : self.degree + 1]

    def interpolate(self, series: Array, element: Array, t: Array) -> Array:
        """The values [row, place] of a `series`, at places that `Zones.locate` has found."""
        basis = legendre.legvander(t, series.shape[1] - 1)
        values = np.empty((len(t), series.shape[2]), series.dtype)
        for number in np.unique(element):
            values[element == number] = basis[element == number] @ series[number]
        return values.T

    def running_integral(self, values: Array) -> Array:
        """The integral over the volume from the near end to each point, as [row, point]."""
        weighted = self.by_element(values * self.area * self.jacobian)
        over_elements = weighted @ self.element.weights
        before = np.cumsum(over_elements, axis=1) - over_elements
        running = weighted @ self.element.running.T + before[:, :, None]
        return np.asarray(running.reshape(len(values), -1))
