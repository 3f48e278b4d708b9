"""One axis's quantities as tables, from the series or from the direct solve."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..codegen.assembly import Label
from ..physics.geometries import Geometry
from ..physics.propulsion import Polynomials, Promise
from ..physics.quantities import Quantity
from .tables import Piecewise, Side, tabulate

MEAN_PROPULSION = Quantity({(0, 0): {}}, odd=True)  # the mean propulsion, as a profile of its own
ONE_ROW = [(0, 0, 0)]


class Tabulated(NamedTuple):
    quantity: Quantity
    labels: Sequence[Label]
    table: Piecewise
    defect: float = 0.0  # an estimate of the relative error, beyond rounding
    polynomials: Polynomials | None = None  # if they are not the propulsion's own


class AxisSolution(ABC):
    def __init__(self, geometry: Geometry, sizes: dict[str, float], eps: float) -> None:
        self.geometry, self.sizes, self.eps = geometry, sizes, eps
        self.position = sizes.get(geometry.position or "", 0.0)
        self.promise = self._promised()
        self._tables: dict[str, Tabulated] = {}

    def _promised(self) -> Promise:
        return self.geometry.propulsion.promise(self.geometry.dimension, self.eps)

    def __getitem__(self, name: str) -> Tabulated:
        """One of the propulsion's quantities, or "mean_propulsion", or the constant "one"."""
        if name == "one":
            side = Side.over(lambda depth: np.ones((1, len(depth))), 1.0, math.inf)
            return Tabulated(Quantity({(0, 0): {}}), ONE_ROW, tabulate([side]))
        if name not in self._tables:
            self._tables[name] = (
                self._mean_propulsion() if name == "mean_propulsion" else self._tabulate(name)
            )
        return self._tables[name]

    @abstractmethod
    def _tabulate(self, name: str) -> Tabulated: ...

    @abstractmethod
    def _mean_propulsion(self) -> Tabulated:
        """For where the density vanishes, so that a quotient of two tables would be noise."""

    def quotient_defect(self) -> float:
        """An estimate of the mean propulsion's error, where that may pass its two moments'."""
        return 0.0

    def scalar_defect(self, name: str) -> float:
        """An estimate of its relative error, where that may pass the promise."""
        return 0.0

    @abstractmethod
    def scalar(self, name: str) -> float: ...
