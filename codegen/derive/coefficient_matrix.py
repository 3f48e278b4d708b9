"""Many coefficients at many points, as one product of ball matrices.

All the coefficients are sums of the same functions. So their weights make one matrix,
and the functions' values make another. Arb multiplies those far faster than Python can loop.
"""

from collections.abc import Sequence

from flint import arb, arb_mat

from ...physics.quantities import Operator
from .families import Coefficient, Family
from .numbers import Point


class CoefficientMatrix:
    """The weights of coefficients with one angular index, under one operator, in one region.

    It has a row for each coefficient and a column for each function. `columns` lists the families
    in their order, each with the number of its functions that are used.
    """

    def __init__(
        self, operator: Operator, ell: int, coefficients: Sequence[Coefficient], region: int
    ) -> None:
        self.operator = operator
        self.ell = ell
        counts: dict[Family, int] = {}
        for coefficient in coefficients:
            for family, weights in coefficient.items():
                if family.region == region and weights:
                    counts[family] = max(counts.get(family, 0), len(weights))
        self.columns = tuple(counts.items())

        self._weights = arb_mat(len(coefficients), sum(counts.values()))
        for row, coefficient in enumerate(coefficients):
            first_column = 0
            for family, count in self.columns:
                for k, weight in enumerate(coefficient.get(family, ())):
                    self._weights[row, first_column + k] = weight
                first_column += count

    def basis(self, points: Sequence[Point]) -> arb_mat:
        """The operator on the functions: a row for each function, and a column for each point."""
        by_point = []
        for point in points:
            values = []
            for family, count in self.columns:
                values += family.basis(self.operator, self.ell, count, point)
            by_point.append(values)
        return arb_mat(by_point).transpose()

    def at(self, basis: arb_mat) -> list[list[arb]]:
        """The operator on each coefficient, at each of the points of `basis`."""
        return (self._weights * basis).tolist()
