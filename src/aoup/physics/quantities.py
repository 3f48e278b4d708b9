"""A quantity: one axis's factor in a field, as a linear combination of the modes' coefficients.

It is a sum over rows (p, s). Each row is a function of position, times the function of the
propulsion that `Propulsion.basis` gives for that row.
"""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from flint import fmpq

from .modes import Mode

# `flux` is the passive part of the current, drift c - dc/dr.
Operator = Literal["value", "flux", "over_r"]


class Source(NamedTuple):
    """An operator on one mode. A lagged source has an extra factor eps, so ends an order sooner."""

    operator: Operator
    mode: Mode
    lag: int = 0


Row = tuple[int, int]
Rows = dict[Row, dict[Source, fmpq]]


@dataclass(frozen=True, eq=False)
class Quantity:
    """For each row, the weight of each source in it."""

    rows: Rows
    propulsions: int = 0  # how many arguments of the propulsion it takes
    odd: bool = False  # changes sign under (x, eta) -> (-x, -eta)
    tangential: bool = False  # has a further factor: the propulsion's tangential part
    factor_square: int = 1  # and a constant factor, which need not be rational

    @property
    def top(self) -> int:
        """The highest level of any mode that it uses."""
        return max((source.mode.level for row in self.rows.values() for source in row), default=0)
