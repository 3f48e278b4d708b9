"""Spectral elements that grow with the distance from the boundary."""

import itertools
import math
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.polynomial import legendre
from numpy.typing import NDArray

from ...support.arrays import Array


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

    The quadrature points run region by region, each from the boundary outwards.
    """

    def __init__(
        self, stretches: list[Stretch], degree: int, position: float, dimension: int
    ) -> None:
        self.stretches, self.position, self.element = stretches, position, reference(degree)
        count = len(self.element.points)
        elements = sum(stretch.elements for stretch in stretches)
        self.values = np.zeros((elements * count, elements * degree + 1))
        self.slopes = np.zeros_like(self.values)  # in r
        self.distance, self.jacobian = np.empty((2, elements * count))
        self.unknowns = np.empty((elements, degree + 1), int)
        self.spans: list[slice] = []
        self.far_ends: list[int] = []
        done = 0
        for stretch in stretches:
            self.spans.append(slice(done * count, (done + stretch.elements) * count))
            for index in range(stretch.elements):
                rows = slice(done * count, (done + 1) * count)
                columns = np.arange(degree + 1) + done * degree
                columns[0] *= index > 0
                self.unknowns[done] = columns
                self.distance[rows], self.jacobian[rows] = stretch.place(
                    index, self.element.points, position
                )
                self.values[rows, columns] = self.element.values
                self.slopes[rows, columns] = (
                    self.element.slopes * stretch.direction / self.jacobian[rows, None]
                )
                done += 1
            self.far_ends.append(done * degree)
        self.r, self._per_step = np.empty((2, len(self.distance)))
        for stretch, span in zip(stretches, self.spans, strict=True):
            self.r[span] = position + stretch.direction * self.distance[span]
            self._per_step[span] = stretch.direction / self.jacobian[span]
        self.measure = (
            np.tile(self.element.weights, elements) * self.jacobian
        )  # per unit of boundary
        if dimension > 1:
            self.measure *= (self.r / position) ** (dimension - 1)

    def gradient(self, nodal: Array) -> Array:
        """From [row, unknown] to [row, point]. A constant part leaves no rounding behind."""
        own = nodal[:, self.unknowns]
        slopes = (own - own[:, :, :1]).reshape(-1, own.shape[2]) @ self.element.slopes.T
        return np.asarray(slopes.reshape(len(nodal), -1) * self._per_step)

    def against_slopes(self, current: Array) -> Array:
        """For each unknown, the integral of its slope times `current` over a flat region.

        A constant part leaves no rounding behind, so a small departure from it keeps its digits.
        """
        own = current.reshape(len(current), len(self.unknowns), -1)
        parts = ((own - own[:, :, :1]) * self.element.weights) @ self.element.slopes
        parts[:, :, 0] -= own[:, :, 0]
        parts[:, :, -1] += own[:, :, 0]
        parts *= np.sign(self._per_step[:: own.shape[2], None])
        found = np.zeros((len(current), self.values.shape[1]))
        found[:, self.unknowns[:, 1:]] = parts[:, :, 1:]
        for element, first in enumerate(self.unknowns[:, 0]):
            found[:, first] += parts[:, element, 0]
        return found

    def series(self, values: Array, region: int) -> Array:
        """From [row, point] to Legendre coefficients [element, degree, row]."""
        own = values[:, self.spans[region]].T
        return self.element.to_series @ own.reshape(
            self.stretches[region].elements, -1, len(values)
        )

    def interpolate(self, series: Array, region: int, distance: Array) -> Array:
        """An array [row, distance]."""
        element, t = self.stretches[region].find(distance, self.position)
        basis, found = (
            legendre.legvander(t, series.shape[1] - 1),
            np.empty((len(t), series.shape[2])),
        )
        for index in np.unique(element):
            found[element == index] = basis[element == index] @ series[index]
        return found.T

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
