"""What the series, the direct solve, the kernels and the simulator need to know of a particle."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, ClassVar

from flint import arb, fmpq

from ..fields import CURRENT, DENSITY, MEAN_PROPULSION, ONE, POLARIZATION, Field, Unit
from ..modes import DENSITY_MODE, POLARIZATION_MODE, Mode
from ..quantities import Quantity, Row, Source


@dataclass(frozen=True)
class Propulsion(ABC):
    """A random force eta, with <eta_x^2> = 1/2 and the correlation time 1/2.

    `dimension` is always the geometry's: 1 if it is flat, and 2 or 3 with radial symmetry.
    """

    name: ClassVar[str]  # by which the check picks its own algebra
    own_fields: ClassVar[tuple[Field, ...]]
    argument_unit: ClassVar[Unit] = ONE
    span: ClassVar[tuple[float, float]] = (-3, 3)  # of an argument, worth showing

    @abstractmethod
    def modes(self, level: int, dimension: int) -> list[Mode]: ...

    @abstractmethod
    def rate(self, level: int) -> fmpq:
        """How fast that level's modes relax. It is 0 at level 0, and 2 at level 1."""

    @abstractmethod
    def couplings(self, mode: Mode, dimension: int) -> tuple[tuple[Mode, fmpq], ...]:
        """The modes whose product with 2 eta_r contains `mode`, each with its weight there."""

    @abstractmethod
    def own_quantity(self, name: str, dimension: int, top: int) -> Quantity:
        """A factor of one of `own_fields`, for a solution whose modes end at level `top`."""

    @abstractmethod
    def largest_eps(self, dimension: int) -> float: ...

    def arguments(self, coordinates: Sequence[str]) -> tuple[str, ...]:
        """What a field takes after the coordinates, if it takes the propulsion."""
        return ("eta",)

    @property
    def langevin_step(self) -> dict[str, Any]:
        """The keywords that make `generated.langevin.Walkers` move like this."""
        return {}

    def row_norm(self, row: Row) -> arb:
        """A row's function in `own_quantity`, over the bounded one that `basis` gives."""
        return arb(2 ** row[0] * math.factorial(row[0])).sqrt()

    def basis(
        self, rows: Iterable[Row], at: Sequence[arb], side: int, dimension: int
    ) -> tuple[dict[Row, arb], arb]:
        """Each row's function at a propulsion, and the tangential factor. `side` -1 mirrors it."""
        raise NotImplementedError

    @cached_property
    def fields(self) -> dict[str, Field]:
        every = (DENSITY, POLARIZATION, CURRENT, *self.own_fields, MEAN_PROPULSION)
        return {field.name: field for field in every}

    def quantity(self, name: str, dimension: int, top: int, has_sink: bool) -> Quantity:
        density, polarization = Source("value", DENSITY_MODE), Source("value", POLARIZATION_MODE)
        if name == "density":
            return Quantity({(0, 0): {density: fmpq(1)}})
        if name == "polarization":
            return Quantity({(0, 0): {polarization: fmpq(1)}}, odd=True)
        if name == "current":
            # With no sink the net current is zero, which the residual check confirms.
            net = {Source("flux", DENSITY_MODE): fmpq(1), polarization._replace(lag=1): fmpq(2)}
            return Quantity({(0, 0): net if has_sink else {}}, odd=True)
        return _own_quantity(self, name, dimension, top)


@lru_cache(maxsize=16)
def _own_quantity(propulsion: Propulsion, name: str, dimension: int, top: int) -> Quantity:
    return propulsion.own_quantity(name, dimension, top)
