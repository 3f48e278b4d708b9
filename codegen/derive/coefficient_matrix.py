"""Many coefficients at many points, as one product of ball matrices."""

from collections.abc import Sequence

from flint import arb, arb_mat

from ...physics.quantities import Operator
from .families import Coefficient, Family
from .numbers import Point


class CoefficientMatrix:
    """Profiles of one angular index, under one operator, in one region."""

    def __init__(
        self, operator: Operator, ell: int, coefficients: Sequence[Coefficient], region: int
    ) -> None:
        self.operator, self.ell = operator, ell
        counts: dict[Family, int] = {}
        for coefficient in coefficients:
            for family, weights in coefficient.items():
                if family.region == region and weights:
                    counts[family] = max(counts.get(family, 0), len(weights))
        self.columns = tuple(counts.items())
        self._weights = arb_mat(len(coefficients), sum(counts.values()))
        for index, coefficient in enumerate(coefficients):
            start = 0
            for family, count in self.columns:
                for k, weight in enumerate(coefficient.get(family, ())):
                    self._weights[index, start + k] = weight
                start += count

    def basis(self, points: Sequence[Point]) -> arb_mat:
        """One row for each function, one column for each point."""
        by_point = [
            [
                v
                for family, count in self.columns
                for v in family.basis(self.operator, self.ell, count, point)
            ]
            for point in points
        ]
        return arb_mat(by_point).transpose()

    def at(self, basis: arb_mat) -> list[list[arb]]:
        return (self._weights * basis).tolist()
