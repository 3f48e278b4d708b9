"""A basis for the Gaussian particle that circles: products of narrowed Hermite functions.

The turning carries a wall's thin layers to every direction, so both components of the propulsion
need a fine and even resolution. Hermite's polynomials reach the wavenumber k at the level k^2 / 2,
and spend most of that on propulsions too rare to matter. Hermite functions that are narrowed to
|eta| < R reach it with only R k / 2 functions. They are stored as sums of the usual ones, in which
the matrices and the rows are simple.
"""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ....physics.propulsion import GAUSSIAN
from ....physics.quantities import Row
from ....support.arrays import Array
from .basis import FlatBasis, by_recurrence

_FULLNESS = 1.1  # the products fill a triangle of degrees if it is 1, and a quadrant if it is 2
_SOME_PROPULSIONS = np.linspace(-2.5, 2.5, 21)


class Resolution(NamedTuple):
    """What the functions of one component resolve."""

    levels: float  # they are as fine as Hermite's polynomials of this degree
    extent: float  # within this size of the propulsion

    @property
    def wavenumber(self) -> float:
        return math.sqrt(2 * self.levels)

    @property
    def narrowing(self) -> float:
        """The square of the functions' width, over that of the usual ones."""
        return min(1.0, self.extent / self.wavenumber)

    @property
    def functions(self) -> int:
        """How many functions it takes."""
        return math.ceil(self.levels * self.narrowing) + 2

    def widened(self, more: float) -> "Resolution":
        """The resolution for an extent that is larger by `more`.

        The levels rise too, if their functions would not reach so far.
        """
        reached = min(self.wavenumber, self.extent) + more
        return Resolution(max(self.levels, reached**2 / 2), self.extent + more)


class _Component:
    """Orthonormal functions of one component, as the columns of `in_hermite`.

    The first two are Hermite's, so that the bulk and the polarization are exact. The others are the
    lowest states of a narrowed oscillator that are orthogonal to those.
    """

    def __init__(self, resolution: Resolution) -> None:
        count = resolution.functions
        degree = np.arange(math.ceil(1.15 * resolution.levels) + 12)
        lowering = np.diag(np.sqrt(degree[1:] / 2), 1)
        eta = lowering + lowering.T
        oscillator = np.diag(2.0 * degree) + (resolution.narrowing**-2 - 1) * (eta @ eta)
        self.in_hermite = functions = np.zeros((len(degree) + 1, count))  # with room for eta
        functions[:2, :2] = np.eye(2)
        for lowest in (2, 3):
            _, states = np.linalg.eigh(oscillator[lowest::2, lowest::2])
            functions[lowest:-1:2, lowest::2] = states[:, : len(range(lowest, count, 2))]
        self.eta = functions.T @ _times_eta(functions)
        self.slope = functions.T @ _slope(functions)
        self.relaxation = _slope(functions).T @ _slope(functions)


def kept_degrees(along: Resolution, across: Resolution) -> tuple[Array, Array]:
    """The degrees (p, s) of the products in a basis."""
    p, s = np.indices((along.functions, across.functions)).reshape(2, -1)
    share_along = np.maximum(p - 1, 0) / (along.functions - 1)
    share_across = np.maximum(s - 1, 0) / (across.functions - 1)
    is_kept = share_along**_FULLNESS + share_across**_FULLNESS < 1
    return p[is_kept], s[is_kept]


class CirclingBasis(FlatBasis):
    """Products of a function of each component of the propulsion.

    Its rows are the particle's usual ones, in Hermite's polynomials of both components.
    """

    def __init__(
        self, eps: float, chirality: float, order: int, along: Resolution, across: Resolution
    ) -> None:
        self._eps = eps
        self._angular_velocity = 2 * chirality
        self.order = order
        self._along = x = _Component(along)
        self._across = y = _Component(across)
        self._degrees = p, s = kept_degrees(along, across)
        self.is_even = (p + s) % 2 == 0

        def product(of_x: Array, of_y: Array) -> Array:
            return np.asarray(of_x[np.ix_(p, p)] * of_y[np.ix_(s, s)])

        same_x, same_y = np.eye(along.functions), np.eye(across.functions)
        turning = product(x.eta, y.slope) - product(x.slope, y.eta)
        relaxation = product(x.relaxation, same_y) + product(same_x, y.relaxation)
        relaxation += self._angular_velocity * (turning - turning.T) / 2
        self._set_matrices(2 * eps * product(x.eta, same_y), relaxation)

    def rows(self, name: str, c: Array, flow: Array) -> tuple[list[Row], Array]:
        moments = {
            "density": (0, 0, 1.0),
            "polarization": (1, 0, math.sqrt(0.5)),
            "polarization_across": (0, 1, math.sqrt(0.5)),
            "current_across": (0, 1, math.sqrt(2) * self._eps),
        }
        if name in moments:
            degree_along, degree_across, factor = moments[name]
            p, s = self._degrees
            return [(0, 0)], factor * c[(p == degree_along) & (s == degree_across)]
        values = self._in_hermite(flow if name == "flow" else c)
        if name == "flow_across":
            values = 2 * self._eps * _times_eta(values, axis=1)
        elif name == "turn":
            values = -_slope(values) - self._angular_velocity * _times_eta(values, axis=1)
        elif name == "turn_across":
            values = self._angular_velocity * _times_eta(values) - _slope(values, axis=1)
        return self._labels, values.reshape(len(self._labels), -1)

    @cached_property
    def _labels(self) -> list[Row]:
        along, across = len(self._along.in_hermite), len(self._across.in_hermite)
        return [(p, s) for p in range(along) for s in range(across)]

    def _in_hermite(self, coefficients: Array) -> Array:
        """The same sums as coefficients [p, s, point] of Hermite's H_p(eta_x) H_s(eta_y)."""
        along, across = self._along.in_hermite, self._across.in_hermite
        shape = along.shape[1], across.shape[1], coefficients.shape[1]
        by_degrees = np.zeros(shape, coefficients.dtype)
        by_degrees[self._degrees] = coefficients
        return np.asarray(np.tensordot(along, across @ by_degrees, axes=1))

    def comparable(self, name: str, rows: Sequence[Row], values: Array) -> Array:
        p, s = np.transpose(rows)
        by_degrees = np.zeros((p.max() + 1, s.max() + 1, values.shape[1]))
        by_degrees[p, s] = values
        recurrence = GAUSSIAN.polynomials(1, max(p.max(), s.max())).recurrence
        hermite = by_recurrence(recurrence, _SOME_PROPULSIONS, np.exp(-(_SOME_PROPULSIONS**2))).T
        summed_along = np.tensordot(hermite[:, : p.max() + 1], by_degrees, axes=1)
        summed = hermite[:, : s.max() + 1] @ summed_along
        return np.asarray(summed.reshape(-1, values.shape[1]) / 2)


def _slope(coefficients: Array, axis: int = 0) -> Array:
    """The derivative of a sum of orthonormal Hermite polynomials, whose degree is along `axis`."""
    last = np.moveaxis(coefficients, axis, -1)
    slope = np.zeros_like(last)
    slope[..., :-1] = last[..., 1:] * np.sqrt(2 * np.arange(1, last.shape[-1]))
    return np.moveaxis(slope, -1, axis)


def _times_eta(coefficients: Array, axis: int = 0) -> Array:
    """The product of such a sum with eta. Its highest coefficient must be zero."""
    last = np.moveaxis(coefficients, axis, -1)
    raised = np.zeros_like(last)
    raised[..., 1:] = last[..., :-1] * np.sqrt(np.arange(1, last.shape[-1]) / 2)
    return np.asarray(np.moveaxis(raised, -1, axis) + _slope(coefficients, axis) / 2)
