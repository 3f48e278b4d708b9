"""Spectral elements on an interval, for the solvers that separate two coordinates.

The interval is cut into elements, and a function is a continuous polynomial of high degree in each.
It is known by its values at the nodes. Integrals are sums over Gauss's points, the `points`.
"""

from typing import NamedTuple

import numpy as np
from numpy.polynomial import legendre

from ...support.arrays import Array
from ..engine.elements.mesh import reference


class Eigenfunctions(NamedTuple):
    """Solutions of -f'' = rate^2 f, each of norm 1, from the lowest rate up."""

    rates: Array
    at_nodes: Array  # [node, function]


class Line:
    """Elements of one degree between `edges`.

    `values` and `slopes` are matrices [point, node]. They take a function's values at the nodes to
    its values and its derivatives at the `points`, which have the quadrature `weights`.
    """

    def __init__(self, edges: Array, degree: int) -> None:
        self.edges = edges
        self.degree = degree
        self.element = reference(degree)
        self._half_widths = np.diff(edges) / 2
        offsets = self._half_widths[:, None] * (self.element.points + 1)
        self.points = (edges[:-1, None] + offsets).ravel()
        self.weights = np.outer(self._half_widths, self.element.weights).ravel()
        node_count = len(self._half_widths) * degree + 1
        self.values = np.zeros((len(self.points), node_count))
        self.slopes = np.zeros((len(self.points), node_count))
        for k, half_width in enumerate(self._half_widths):
            nodes = slice(k * degree, (k + 1) * degree + 1)  # Neighbours share a node.
            self.values[self._points_of(k), nodes] = self.element.values
            self.slopes[self._points_of(k), nodes] = self.element.slopes / half_width

    @classmethod
    def graded(cls, length: float, first: float, degree: int) -> "Line":
        """The line from 0 to `length`, with elements that double from about the size `first`."""
        count = max(1, int(np.ceil(np.log2(1 + length / first))))
        return cls(length * (2.0 ** np.arange(count + 1) - 1) / (2.0**count - 1), degree)

    def _points_of(self, element: int) -> slice:
        count = len(self.element.points)
        return slice(element * count, (element + 1) * count)

    def interpolate(self, values: Array, at: Array) -> Array:
        """Takes functions at the `points`, as [point, function], to the places `at`."""
        element = np.clip(np.searchsorted(self.edges, at) - 1, 0, len(self._half_widths) - 1)
        within = (at - self.edges[element]) / self._half_widths[element] - 1
        weights = legendre.legvander(within, len(self.element.points) - 1) @ self.element.to_series
        interpolated = np.empty((len(at), values.shape[1]), values.dtype)
        for k in np.unique(element):
            interpolated[element == k] = weights[element == k] @ values[self._points_of(k)]
        return interpolated

    def running_integral(self, values: Array) -> Array:
        """The integral of a function at the `points`, from the line's start to each of them."""
        scaled = values.reshape(len(self._half_widths), -1) * self._half_widths[:, None]
        over_elements = scaled @ self.element.weights
        before_element = np.r_[0, np.cumsum(over_elements)[:-1]]
        return np.asarray(scaled @ self.element.running.T + before_element[:, None]).ravel()

    def eigenfunctions(self, *, zero_at_end: bool) -> Eigenfunctions:
        """The eigenfunctions with no slope at the start, and no value or no slope at the end.

        The rates are the singular values of the derivative, in an orthonormal basis. That loses
        only the square root of what an eigensolver would.
        """
        node_count = self.values.shape[1]
        free = slice(node_count - 1 if zero_at_end else node_count)
        root_weights = np.sqrt(self.weights)[:, None]
        orthonormal = np.linalg.inv(np.linalg.qr(root_weights * self.values[:, free], mode="r"))
        derivative = root_weights * self.slopes[:, free] @ orthonormal
        _, rates, vectors = np.linalg.svd(derivative, full_matrices=False)
        at_nodes = np.zeros((node_count, len(rates)))
        at_nodes[free] = orthonormal @ vectors.T
        if not zero_at_end:  # The constant is known exactly.
            rates[-1] = 0
            at_nodes[:, -1] = self.weights.sum() ** -0.5
        return Eigenfunctions(rates[::-1], at_nodes[:, ::-1])
