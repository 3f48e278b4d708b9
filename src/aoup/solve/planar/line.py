"""Continuous spectral elements on an interval, for the tensor-product solvers."""

import numpy as np
from numpy.polynomial import legendre

from ...support.arrays import Array
from ..engine.elements.mesh import reference


class Line:
    def __init__(self, edges: Array, degree: int) -> None:
        self.edges, self.degree, self.element = edges, degree, reference(degree)
        self._half = np.diff(edges) / 2
        self.points = (edges[:-1, None] + self._half[:, None] * (self.element.points + 1)).ravel()
        self.weights = np.outer(self._half, self.element.weights).ravel()
        count, elements = len(self.element.points), len(self._half)
        self.values, self.slopes = np.zeros((2, len(self.points), elements * degree + 1))
        for k, half in enumerate(self._half):
            block = slice(k * count, (k + 1) * count), slice(k * degree, (k + 1) * degree + 1)
            self.values[block], self.slopes[block] = self.element.values, self.element.slopes / half

    @classmethod
    def graded(cls, length: float, first: float, degree: int) -> "Line":
        """From zero, with elements that double from about the size `first`."""
        count = max(1, int(np.ceil(np.log2(1 + length / first))))
        return cls(length * (2.0 ** np.arange(count + 1) - 1) / (2.0**count - 1), degree)

    def interpolate(self, values: Array, at: Array) -> Array:
        """From [quadrature point, column] to [at, column]."""
        element = np.clip(np.searchsorted(self.edges, at) - 1, 0, len(self._half) - 1)
        t = (at - self.edges[element]) / self._half[element] - 1
        count = len(self.element.points)
        weights = legendre.legvander(t, count - 1) @ self.element.to_series
        found = np.empty((len(at), values.shape[1]), values.dtype)
        for k in np.unique(element):
            found[element == k] = weights[element == k] @ values[k * count : (k + 1) * count]
        return found

    def running_integral(self, values: Array) -> Array:
        weighted = values.reshape(len(self._half), -1) * self._half[:, None]
        whole = weighted @ self.element.weights
        return np.asarray(
            weighted @ self.element.running.T + np.r_[0, np.cumsum(whole)[:-1]][:, None]
        ).ravel()

    def eigenfunctions(self, pinned: bool) -> tuple[Array, Array]:
        """Of -f'' = rate^2 f, as rates and [node, function] of norm 1; `pinned` zeroes the end.

        A singular value decomposition loses only the square root of what an eigensolver would.
        """
        size, root = self.values.shape[1], np.sqrt(self.weights)[:, None]
        free = slice(size - pinned)
        inverse = np.linalg.inv(np.linalg.qr(root * self.values[:, free], mode="r"))
        _, rates, vectors = np.linalg.svd(
            root * self.slopes[:, free] @ inverse, full_matrices=False
        )
        nodal = np.zeros((size, len(rates)))
        nodal[free] = inverse @ vectors.T
        if not pinned:
            rates[-1], nodal[:, -1] = 0, self.weights.sum() ** -0.5
        return rates[::-1], nodal[:, ::-1]
