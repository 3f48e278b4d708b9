"""The rows of a quantity at many positions, in balls.

`physics.quantities` describes a quantity as rows, each of which is a sum of sources: an operator
on one mode. Everything is linear, so the sums are taken in the order that costs least:

1. Each source is summed over the orders while it is still a list of weights.
2. Sources with the same operator and angular index are evaluated by one product of matrices.
3. Each row adds up its sources.
"""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from flint import arb, arb_mat

from ...physics.quantities import Operator, Source
from ...support.precision import ball
from ..assembly import Label
from .coefficient_matrix import CoefficientMatrix
from .expansion import Expansion
from .families import Coefficient, accumulate, wave_index
from .numbers import Point


class _Profile(NamedTuple):
    """One function of position: a source at one order, or at order 0 its sum over all of them."""

    order: int
    source: Source


class _Batch(NamedTuple):
    """Profiles that are evaluated together, as the rows of one matrix."""

    profiles: list[_Profile]
    matrix: CoefficientMatrix


class Sampler:
    """The rows of the quantity `name`, as functions of position. Use it at a precision of `bits`.

    `labels` holds (order, p, s) for each row. The orders are summed and labelled 0, unless
    `by_order` keeps them apart so that a product of axes can be cut. Either way the rows include
    their powers of eps.
    """

    def __init__(self, expansion: Expansion, name: str, bits: int, by_order: bool = False) -> None:
        self.quantity = expansion.quantity(name)
        self._derivation = expansion.derivation(bits)
        self._coefficients = self._weighted_coefficients(expansion.weights(), by_order)
        self._rows = self._profiles_of_rows(expansion)
        self.labels = list(self._rows)
        self._batches: dict[int, list[_Batch]] = {}  # by region

    def _weighted_coefficients(
        self, weights: list[arb], by_order: bool
    ) -> dict[_Profile, Coefficient]:
        """Each profile's coefficient, with the weights of the orders multiplied in."""
        sources = dict.fromkeys(source for row in self.quantity.rows.values() for source in row)
        if not sources:
            return {}
        coefficients: dict[_Profile, Coefficient] = {}
        for n, modes in enumerate(self._derivation.orders(self.quantity.top)):
            for source in sources:
                power = n + source.lag
                if source.mode in modes and power < len(weights) and not weights[power].is_zero():
                    total = coefficients.setdefault(_Profile(power if by_order else 0, source), {})
                    accumulate(total, modes[source.mode], weights[power])
        return coefficients

    def _profiles_of_rows(self, expansion: Expansion) -> dict[Label, list[tuple[_Profile, arb]]]:
        """Each row's profiles with their factors. A quantity that is zero has one empty row."""
        profiles_of: dict[Source, list[_Profile]] = {}
        for profile in self._coefficients:
            profiles_of.setdefault(profile.source, []).append(profile)
        rows: dict[Label, list[tuple[_Profile, arb]]] = {}
        for (p, s), sources in self.quantity.rows.items():
            scale = expansion.geometry.propulsion.scale(self.quantity, (p, s))
            for source, weight in sources.items():
                for profile in profiles_of.get(source, ()):
                    rows.setdefault((profile.order, p, s), []).append((profile, scale * weight))
        return {label: rows[label] for label in sorted(rows)} or {(0, 0, 0): []}

    def _batches_in(self, region: int) -> list[_Batch]:
        """The profiles that are not zero in this region, by operator and angular index."""
        alike: dict[tuple[Operator, int], list[_Profile]] = {}
        for profile in self._coefficients:
            source = profile.source
            ell = wave_index(source.mode.ell, self._derivation.space.geometry.dimension)
            alike.setdefault((source.operator, ell), []).append(profile)
        batches = []
        for (operator, ell), profiles in alike.items():
            coefficients = [self._coefficients[profile] for profile in profiles]
            matrix = CoefficientMatrix(operator, ell, coefficients, region)
            if matrix.columns:
                batches.append(_Batch(profiles, matrix))
        return batches

    def __call__(self, region: int, offsets: Sequence[Fraction]) -> list[list[arb]]:
        """Each row at each r = R + offset. Those points must lie in the region."""
        values = self._profile_values(region, tuple(offsets))
        rows = []
        for parts in self._rows.values():
            row = arb_mat(1, len(offsets))
            for profile, factor in parts:
                if profile in values:
                    row = row + values[profile] * factor
            rows.append(row.entries())
        return rows

    def _profile_values(
        self, region: int, offsets: tuple[Fraction, ...]
    ) -> dict[_Profile, arb_mat]:
        """Each profile at the points, as a matrix of one row, which Arb scales and adds at once."""
        if region not in self._batches:
            self._batches[region] = self._batches_in(region)
        batches = self._batches[region]

        # Each derivative in the rate reaches one angular index higher.
        top = max(
            (matrix.ell + count for _, matrix in batches for _, count in matrix.columns), default=1
        )
        position = self._derivation.space.position
        points = [Point(position + ball(offset), ball(offset), top) for offset in offsets]

        values = {}
        for profiles, matrix in batches:
            basis = self._derivation.basis(matrix, offsets, points)
            for profile, row in zip(profiles, matrix.at(basis), strict=True):
                values[profile] = arb_mat([row])
        return values
