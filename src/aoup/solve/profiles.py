"""What a product of axes asks of each axis: its quantities as tables, and its scalars."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import NamedTuple

from ..codegen.assembly import Label
from ..physics.propulsion import Polynomials
from .tables import Piecewise

ONE_ROW = [(0, 0, 0)]  # the labels of a profile that does not depend on the propulsion


class Tabulated(NamedTuple):
    """A quantity as a function of the depth, with a label for each of the table's rows."""

    table: Piecewise
    labels: Sequence[Label] = ONE_ROW
    defect: float = 0.0  # an estimate of the relative error, beyond rounding
    polynomials: Polynomials | None = None  # of the rows, if they are not the particle's usual ones
    is_ratio: bool = False  # whether the density has been divided out, and its unit with it


class Scalar(NamedTuple):
    value: float
    defect: float = 0.0  # an estimate of the relative error, where that may pass the promise


class Profiles(ABC):
    """A solution in one coordinate, in units of lambda. Nothing is solved until it is asked for."""

    @abstractmethod
    def tabulated(self, name: str) -> Tabulated:
        """The table of one of the particle's quantities, such as "density" or "distribution"."""

    @abstractmethod
    def mean_propulsion(self, of: str = "polarization") -> Tabulated:
        """The table of the quantity `of` over the density, for where the density vanishes.

        A quotient of two tables would be noise there.
        """

    @abstractmethod
    def scalar(self, name: str) -> Scalar:
        """The "pressure" on the near wall, the "excess", or another of `fields.SCALARS`."""

    def typical_density(self) -> float:
        """The density where the particles crowd, which errors are relative to. It is usually 1."""
        return 1.0

    def quotient_defect(self) -> float:
        """An estimate of the error of polarization over density, where that may pass theirs."""
        return 0.0
