"""What the series, the direct solve, the kernels and the simulator need to know of a particle."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, ClassVar, NamedTuple

from flint import arb, fmpq

from ..fields import CURRENT, DENSITY, MEAN_PROPULSION, ONE, POLARIZATION, Field, Unit
from ..modes import DENSITY_MODE, POLARIZATION_MODE, Mode
from ..quantities import Quantity, Row, Source

_GAUSSIAN_PEAKS = {1: 0.5641895835477563, 2: 0.3183098861837907, 3: 0.17958712212516656}


class Promise(NamedTuple):
    """A converged field's accuracy, relative to its largest value or else to max(1, |value|)."""

    tolerance: float
    pointwise: bool = False
    phase_factor: float = 1  # by which a field of the propulsion may be looser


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


class PlaneMode(NamedTuple):
    """An orthonormal function of a propulsion in the plane, as the kernel of any shape numbers it.

    It is H_first(eta_x) H_second(eta_y) for the Gaussian particle. For a swimmer with the direction
    a, it is entry `first` of the list 1, cos a, sin a, cos 2a, ...
    """

    level: int
    first: int
    second: int = 0


PlaneSum = dict[PlaneMode, float]


class Marginal(NamedTuple):
    """The propulsion's component along one axis, as x = eta / reach in [-1, 1].

    The functions take x and 1 - x^2, or only the latter.
    """

    reach: float
    weight: Callable[[Any, Any], Any]  # its distribution in the bulk, up to a factor
    mobility: Callable[[Any], Any]  # the diffusivity of x
    tumble_rate: float
    turning: float  # the current in the propulsion, over the distribution's slope in x
    grazing: float  # the width in x of the directions that graze a wall
    polynomials_per_digit: float  # that the density needs, measured at a wall
    steep_ends: bool = False  # the weight goes like 1 / sqrt(1 - x^2)


@dataclass(frozen=True)
class Propulsion(ABC):
    """A random force eta, with <eta_x^2> = 1/2 and the correlation time 1/2.

    `dimension` is always the geometry's: 1 if it is flat, and 2 or 3 with radial symmetry.
    """

    name: ClassVar[str]  # by which the check picks its own algebra
    own_fields: ClassVar[tuple[Field, ...]]  # besides the moments, which every particle has
    argument_unit: ClassVar[Unit] = ONE
    span: ClassVar[tuple[float, float]] = (-3, 3)  # the range of an argument that is worth showing

    @abstractmethod
    def modes(self, level: int, dimension: int) -> list[Mode]:
        """The modes of that level. The list is empty beyond the last level that there is."""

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
    def largest_eps(self, dimension: int) -> float:
        """The largest activity that a model with hard walls accepts."""

    def promise(self, dimension: int, eps: float) -> Promise:
        """The accuracy that a converged solve must reach, or else warn."""
        if eps <= 2:
            return Promise(1e-11 if dimension == 1 else 1e-10)
        if dimension == 1:
            return Promise(1e-9) if eps <= 10 else Promise(1e-8, pointwise=True, phase_factor=10)
        return Promise(1e-6, phase_factor=1 if eps <= 5 else 10)

    def slowest_decay(self, eps: float) -> float:
        """A lower bound on the rates at which a wall's layers fall off."""
        return math.sqrt(2 / (1 + eps**2))

    def levels(self, eps: float, digits: float) -> float:
        """About how many levels give the density to that many digits."""
        return -digits / math.log10(max(convergence_ratio(eps), 1e-30))

    def separates(self, dimension: int, axes: int) -> bool:
        """Whether a product of that many axes, each of that dimension, is the solution."""
        return True

    @property
    def plane_range(self) -> tuple[float, float]:
        """In a region of any shape: the largest eps that is verified, and that is allowed."""
        return 3, 5

    def plane_levels(self, eps: float) -> float:
        """About how many levels the density needs in a region of any shape."""
        return 6 + 8 * eps

    def plane_modes(self, level: int) -> list[PlaneMode]:
        """The modes of that level in the plane, where no symmetry is assumed."""
        raise NotImplementedError(f"{self.noun} do not move in the plane")

    def plane_times_eta(self, mode: PlaneMode, axis: int) -> PlaneSum:
        """The mode times eta_x or eta_y."""
        raise NotImplementedError(f"{self.noun} do not move in the plane")

    def plane_turning(self, mode: PlaneMode) -> list[PlaneSum]:
        """The mode's current along each of the propulsion's arguments."""
        raise NotImplementedError(f"{self.noun} do not move in the plane")

    def marginal(self, eps: float) -> Marginal | None:
        """Its component along one axis, or None if the propulsion takes only a few values."""
        return None

    def polynomials(self, dimension: int, count: int) -> Polynomials:
        """The first `count` rows' functions. The default is orthonormal Hermite functions."""
        recurrence = [(math.sqrt(2 / (p + 1)), math.sqrt(p / (p + 1))) for p in range(count)]
        return Polynomials(recurrence, first=_GAUSSIAN_PEAKS[dimension])

    @property
    def keywords(self) -> dict[str, Any]:
        """The keywords that select it in `derive`, in `fit` and in the commands."""
        return {}

    @property
    def suffix(self) -> str:
        """What it adds to the name of a generated module."""
        return ""

    @property
    def noun(self) -> str:
        """What such particles are called in a message."""
        return "active particles"

    def arguments(self, coordinates: Sequence[str]) -> tuple[str, ...]:
        """What a field takes after the coordinates, if it takes the propulsion."""
        return ("eta",)

    @property
    def langevin_step(self) -> dict[str, Any]:
        """The keywords that make `kernels.langevin.Walkers` move like this."""
        return {}

    def row_norm(self, row: Row) -> arb:
        """A row's function in `own_quantity`, over the bounded one that `basis` gives."""
        return arb(2 ** row[0] * math.factorial(row[0])).sqrt()

    def scale(self, quantity: Quantity, row: Row) -> arb:
        """What a row's rational weights are multiplied by."""
        return self.row_norm(row) * arb(quantity.factor_square).sqrt()

    def orthonormal_rows(self, name: str, modes: Mapping[str, Any], eps: float) -> Any:
        """A quantity's rows from each operator on the orthonormal modes, as arrays [row, point].

        Only a propulsion whose rational weights would be too many needs this.
        """
        return None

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
        """A factor of any of its fields, for a solution whose modes end at level `top`."""
        density = Source("value", DENSITY_MODE)
        polarization = Source("value", POLARIZATION_MODE)
        if name == "density":
            return Quantity({(0, 0): {density: fmpq(1)}})
        if name == "polarization":
            return Quantity({(0, 0): {polarization: fmpq(1)}}, odd=True)
        if name == "current":
            # With no sink the net current is zero, which the residual check confirms.
            net = {Source("flux", DENSITY_MODE): fmpq(1), polarization._replace(lag=1): fmpq(2)}
            return Quantity({(0, 0): net if has_sink else {}}, odd=True)
        return _remembered_quantity(self, name, dimension, top)


def convergence_ratio(eps: float) -> float:
    """The variable w of the re-expanded series: the factor by which two orders cut its error."""
    return (eps / (math.hypot(1, eps) + 1)) ** 2


@lru_cache(maxsize=16)
def _remembered_quantity(propulsion: Propulsion, name: str, dimension: int, top: int) -> Quantity:
    return propulsion.own_quantity(name, dimension, top)
