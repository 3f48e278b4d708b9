"""A module's values and their integrals, each with the size of the error that it is allowed.

An identity is a sum of such terms that vanishes in the steady state. A term may be off by the
tolerance times its size, which is max(1, |value|) for a value, and the integral of that for an
integral. So an identity fails only if some field misses its tolerance.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from types import ModuleType
from typing import NamedTuple

import numpy as np

from ....models.model import Model
from ....support.arrays import Array
from ..request import Parameters
from .reference import evaluate, units_of, with_parameters

_GAUSS_RULES = [np.polynomial.legendre.leggauss(count) for count in (10, 6)]  # fine, and rough


@dataclass(frozen=True)
class Inexact:
    """Dimensionless values, with the sizes to which their errors are relative."""

    value: Array
    size: Array

    @classmethod
    def exact(cls, value: float) -> "Inexact":
        return cls(np.array([value]), np.zeros(1))

    def __add__(self, other: "Inexact") -> "Inexact":
        return Inexact(self.value + other.value, self.size + other.size)

    def __sub__(self, other: "Inexact") -> "Inexact":
        return self + other * -1.0

    def __mul__(self, factor: Array | float) -> "Inexact":
        return Inexact(self.value * factor, self.size * abs(factor))

    def __getitem__(self, chosen: Array | slice) -> "Inexact":
        return Inexact(self.value[chosen], self.size[chosen])

    def total(self) -> "Inexact":
        return Inexact(self.value.sum(keepdims=True), self.size.sum(keepdims=True))


class Identity(NamedTuple):
    """An exact relation, as the residuals that a module leaves in it."""

    name: str  # of the field or the scalar that a failure is laid to
    words: str
    residual: Inexact
    at: Array | None = None  # the position of each residual, in lambda


@dataclass(frozen=True)
class Fields:
    """A module at one value of its parameters, in the units of a bare eps.

    `looser` has the results whose tolerance is not `tolerance`.
    """

    module: ModuleType
    model: Model
    parameters: Parameters
    tolerance: float
    looser: Mapping[str, float]

    @property
    def eps(self) -> float:
        return self.model.eps

    def __call__(self, name: str, *at: Array | float) -> Inexact:
        """A scalar, or the first component of a field at points."""
        return self.components(name, *at)[0]

    def components(self, name: str, *at: Array | float) -> list[Inexact]:
        """Every component of a field at points, or of a scalar."""
        points = np.empty((0, 1))
        if at:
            points = np.vstack(np.broadcast_arrays(*at)) * self.model.units.length
        values = evaluate(self.module, name, with_parameters(points, self.parameters))
        values = values / units_of(self.model, name)
        looseness = self.looser.get(name, self.tolerance) / self.tolerance
        return [Inexact(row, np.maximum(1, abs(row)) * looseness) for row in values]

    def integrals(self, integrand: Callable[[Array], Inexact], edges: Array) -> Inexact:
        """The integral over each gap between the edges."""
        results = []
        for rule in _GAUSS_RULES:
            points, weights = _placed(rule, edges)
            parts = integrand(points.ravel()) * weights.ravel()
            value = parts.value.reshape(points.shape).sum(axis=1)
            size = parts.size.reshape(points.shape).sum(axis=1)
            results.append(Inexact(value, size))
        return self._with_the_error_of_the_rule(*results)

    def integral_over_a_box(
        self, integrand: Callable[..., Inexact], edges: Sequence[Array]
    ) -> Inexact:
        """The integral over the product of several axes, each with its own edges."""
        results = []
        for rule in _GAUSS_RULES:
            by_axis = [_placed(rule, along_axis) for along_axis in edges]
            grid = np.meshgrid(*[points.ravel() for points, _ in by_axis], indexing="ij")
            weights = reduce(np.multiply.outer, [weights.ravel() for _, weights in by_axis])
            results.append((integrand(*map(np.ravel, grid)) * weights.ravel()).total())
        return self._with_the_error_of_the_rule(*results)

    def _with_the_error_of_the_rule(self, fine: Inexact, rough: Inexact) -> Inexact:
        return Inexact(fine.value, fine.size + abs(fine.value - rough.value) / self.tolerance)


def _placed(rule: tuple[Array, Array], edges: Array) -> tuple[Array, Array]:
    """A rule's points and weights in each gap between the edges, as [gap, point]."""
    nodes, weights = rule
    half_widths = np.diff(edges)[:, None] / 2
    return edges[:-1, None] + half_widths * (nodes + 1), half_widths * weights
