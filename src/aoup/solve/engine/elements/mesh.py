"""Spectral elements that grow with the distance from the boundary.

A wall's layers have lengths that span many decades. So the elements are cut in the logarithm of
the distance, and each carries a polynomial of high degree, whose error falls exponentially.
"""

import itertools
import math
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.polynomial import legendre
from numpy.typing import NDArray

from ....support.arrays import Array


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
    nodal = np.linalg.inv(legendre.legvander(np.r_[-1, inner, 1], degree))
    table = legendre.legvander(points, count)
    to_series = np.linalg.inv(table[:, :-1])
    values, slopes = table[:, : degree + 1] @ nodal, table[:, :degree] @ legendre.legder(nodal)
    # A constant has no slope; rounding would otherwise act as a source.
    slopes -= slopes.mean(axis=1, keepdims=True)
    running = table @ legendre.legint(to_series, lbnd=-1)
    return Reference(
        points, weights, values=values, slopes=slopes, to_series=to_series, running=running
    )


class Stretch(NamedTuple):
    """One region, cut where log2(1 + scale * distance) takes the values `cuts`.

    With a `tail`, one more element reaches to infinity, in the variable 1/r.
    """

    direction: int  # the sign of r - R
    scale: float
    cuts: tuple[float, ...]
    tail: bool = False

    @property
    def depth(self) -> float:
        return float(2.0 ** self.cuts[-1] - 1) / self.scale

    @property
    def elements(self) -> int:
        return len(self.cuts) - 1 + self.tail

    def place(self, element: int, t: Array, position: float) -> tuple[Array, Array]:
        """The distance from the boundary, and its derivative in t."""
        if element == len(self.cuts) - 1:
            r = (position + self.depth) * 2 / (1 - t)
            return r - position, r / (1 - t)
        start, stop = self.cuts[element : element + 2]
        rate = math.log(2) * (stop - start) / 2
        exponent = math.log(2) * start + rate * (t + 1)
        return np.expm1(exponent) / self.scale, np.exp(exponent) * rate / self.scale

    def find(self, distance: Array, position: float) -> tuple[NDArray[np.intp], Array]:
        """The inverse of `place`. Beyond the last element it gives that element's end."""
        cuts, octave = np.array(self.cuts), np.log2(1 + self.scale * distance)
        element = np.clip(np.searchsorted(cuts, octave) - 1, 0, len(cuts) - 2)
        t = np.minimum(2 * (octave - cuts[element]) / np.diff(cuts)[element] - 1, 1)
        if self.tail:
            far = octave > cuts[-1]
            element[far] += 1
            t[far] = 1 - 2 * (position + self.depth) / (position + distance[far])
        return element, t

    def split(self, elements: set[int]) -> "Stretch":
        pairs = enumerate(itertools.pairwise(self.cuts))
        middles = {(start + stop) // 2 for index, (start, stop) in pairs if index in elements}
        return self._replace(cuts=tuple(sorted({*self.cuts, *middles})))


def graded(direction: int, scale: float, depth: float, width: int, tail: bool = False) -> Stretch:
    """Elements about `width` octaves wide, which end exactly at `depth`."""
    octaves = max(1, math.ceil(math.log2(1 + scale * depth)))
    count = math.ceil(octaves / width)
    cuts = tuple(round(octaves * k / count) for k in range(count + 1))
    return Stretch(direction, (2.0**octaves - 1) / depth, cuts, tail)


class Mesh:
    """Continuous piecewise polynomials on all regions. Unknown 0 lies on the boundary.

    The quadrature points run region by region, each from the boundary outwards. `unknowns` numbers
    each element's nodes, and `measure` is each point's volume per unit of boundary.
    """

    def __init__(
        self, stretches: list[Stretch], degree: int, position: float, dimension: int
    ) -> None:
        self.stretches = stretches
        self.position = position
        self.element = reference(degree)
        count = len(self.element.points)
        elements = sum(stretch.elements for stretch in stretches)
        self.nodes = elements * degree + 1
        self.unknowns = degree * np.arange(elements)[:, None] + np.arange(degree + 1)
        self.distance, self.jacobian, direction = np.empty((3, elements * count))
        self.spans: list[slice] = []
        self.far_ends: list[int] = []
        done = 0
        for stretch in stretches:
            span = slice(done * count, (done + stretch.elements) * count)
            direction[span] = stretch.direction
            self.unknowns[done, 0] = 0  # every region begins on the boundary
            for index in range(stretch.elements):
                points = slice(done * count, (done + 1) * count)
                self.distance[points], self.jacobian[points] = stretch.place(
                    index, self.element.points, position
                )
                done += 1
            self.spans.append(span)
            self.far_ends.append(done * degree)
        self.r = position + direction * self.distance
        self._per_step = direction / self.jacobian
        self.measure = np.tile(self.element.weights, elements) * self.jacobian
        if dimension > 1:
            self.measure *= (self.r / position) ** (dimension - 1)

    def by_element(self, values: Array) -> Array:
        """From [..., point] to [..., element, point of the element]."""
        return values.reshape(*values.shape[:-1], len(self.unknowns), -1)

    @property
    def slopes(self) -> Array:
        """The slope in r of each basis function, as [element, point, unknown]."""
        return self.by_element(self._per_step)[:, :, None] * self.element.slopes

    def at_points(self, nodal: Array) -> Array:
        """From [row, unknown] to [row, point]."""
        local = nodal[:, self.unknowns].reshape(-1, self.unknowns.shape[1])
        return np.asarray((local @ self.element.values.T).reshape(len(nodal), -1))

    def gradient(self, nodal: Array) -> Array:
        """From [row, unknown] to [row, point]. A constant part leaves no rounding behind."""
        local = nodal[:, self.unknowns].reshape(-1, self.unknowns.shape[1])
        slopes = (local - local[:, :1]) @ self.element.slopes.T
        return np.asarray(slopes.reshape(len(nodal), -1) * self._per_step)

    def gather(self, parts: Array) -> Array:
        """Add up the elements' parts [row, element, unknown of the element] as [row, unknown]."""
        total = np.zeros((len(parts), self.nodes))
        total[:, 1:] = parts[:, :, 1:].reshape(len(parts), -1)
        for element, first in enumerate(self.unknowns[:, 0]):
            total[:, first] += parts[:, element, 0]
        return total

    def assemble(self, blocks: Array) -> Array:
        """Add up the elements' matrices as one matrix."""
        matrix = np.zeros((self.nodes, self.nodes))
        for unknowns, block in zip(self.unknowns, blocks, strict=True):
            matrix[unknowns[:, None], unknowns] += block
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
        return np.asarray(parts * np.sign(self.by_element(self._per_step)[:, :1]))

    def series(self, values: Array, region: int) -> Array:
        """From [row, point] to Legendre coefficients [element, degree, row]."""
        within = values[:, self.spans[region]].T
        elements = self.stretches[region].elements
        return self.element.to_series @ within.reshape(elements, -1, len(values))

    def interpolate(self, series: Array, region: int, distance: Array) -> Array:
        """An array [row, distance]."""
        element, t = self.stretches[region].find(distance, self.position)
        basis = legendre.legvander(t, series.shape[1] - 1)
        values = np.empty((len(t), series.shape[2]))
        for index in np.unique(element):
            values[element == index] = basis[element == index] @ series[index]
        return values.T

    def running_integral(self, values: Array, region: int) -> tuple[Array, Array]:
        """Over the distance: from the boundary to each point, and over the whole region."""
        span = self.spans[region]
        weighted = (values[:, span] * self.jacobian[span]).reshape(
            len(values), -1, len(self.element.points)
        )
        whole = weighted @ self.element.weights
        before = np.cumsum(whole, axis=1) - whole
        partial = weighted @ self.element.running.T + before[:, :, None]
        return partial.reshape(len(values), -1), whole.sum(axis=1)
