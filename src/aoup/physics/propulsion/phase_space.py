"""A particle's fields, and the functions of the propulsion that they are written in.

A field is a product of quantities, one on each axis. A quantity is a sum over rows, each of which
is a function of position times a function of the propulsion. The series, the kernels and the
pictures all learn the latter functions from here.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from typing import ClassVar, NamedTuple

from flint import arb, fmpq

from ..fields import CURRENT, DENSITY, MEAN_PROPULSION, ONE, POLARIZATION, Field, Unit
from ..modes import DENSITY_MODE, POLARIZATION_MODE
from ..quantities import Quantity, Row, Source

_GAUSSIAN_PEAKS = {1: 0.5641895835477563, 2: 0.3183098861837907, 3: 0.17958712212516656}


class Polynomials(NamedTuple):
    """The rows' functions of the propulsion, as a three-term recurrence that the kernel runs.

    The fields are those of `aoup_polynomials` in the kernels' headers.
    """

    recurrence: Sequence[tuple[float, float]]
    first: float
    of_angle: bool = False
    inner: float = 0.0
    outer: float = 0.0
    stall: float = 0.0
    signed_across: bool = False


class PhaseSpace(ABC):
    """A particle's fields.

    `dimension` is always the geometry's: 1 if it is flat, and 2 or 3 with radial symmetry.
    """

    own_fields: ClassVar[tuple[Field, ...]]  # besides the moments, which every particle has
    argument_unit: ClassVar[Unit] = ONE
    span: ClassVar[tuple[float, float]] = (-3, 3)  # the range of an argument that is worth showing

    @abstractmethod
    def own_quantity(self, name: str, dimension: int, top: int) -> Quantity:
        """A factor of one of `own_fields`, for a solution whose modes end at level `top`."""

    @cached_property
    def fields(self) -> dict[str, Field]:
        every = (DENSITY, POLARIZATION, CURRENT, *self.own_fields, MEAN_PROPULSION)
        return {field.name: field for field in every}

    def quantity(self, name: str, dimension: int, top: int, has_sink: bool) -> Quantity:
        """A factor of any of its fields, for a solution whose modes end at level `top`."""
        density = Source("value", DENSITY_MODE)
        polarization = Source("value", POLARIZATION_MODE)
        if name == "density":
            return Quantity({(0, 0): {density: fmpq(1)}})
        if name == "polarization":
            return Quantity({(0, 0): {polarization: fmpq(1)}}, odd=True)
        if name == "current":
            # With no sink the series' net current is zero, which the residual check confirms.
            net = {Source("flux", DENSITY_MODE): fmpq(1), polarization._replace(lag=1): fmpq(2)}
            return Quantity({(0, 0): net if has_sink else {}}, odd=True)
        return _remembered_quantity(self, name, dimension, top)

    def arguments(self, coordinates: Sequence[str]) -> tuple[str, ...]:
        """What a field takes after the coordinates, if it takes the propulsion."""
        return ("eta",)

    def polynomials(self, dimension: int, count: int) -> Polynomials:
        """The first `count` rows' functions. The default is orthonormal Hermite functions."""
        recurrence = [(math.sqrt(2 / (p + 1)), math.sqrt(p / (p + 1))) for p in range(count)]
        return Polynomials(recurrence, first=_GAUSSIAN_PEAKS[dimension])

    def basis(
        self, rows: Iterable[Row], at: Sequence[arb], side: int, dimension: int
    ) -> tuple[dict[Row, arb], arb]:
        """Each row's function at a propulsion, and the tangential factor. `side` -1 mirrors it."""
        raise NotImplementedError

    def row_norm(self, row: Row) -> arb:
        """A row's function in `own_quantity`, over the bounded one that `basis` gives."""
        return arb(2 ** row[0] * math.factorial(row[0])).sqrt()

    def scale(self, quantity: Quantity, row: Row) -> arb:
        """What a row's rational weights are multiplied by."""
        return self.row_norm(row) * arb(quantity.factor_square).sqrt()


@lru_cache(maxsize=16)
def _remembered_quantity(space: PhaseSpace, name: str, dimension: int, top: int) -> Quantity:
    return space.own_quantity(name, dimension, top)
