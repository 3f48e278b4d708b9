"""What the engine of one coordinate needs to know of a particle.

Two methods are essential: `matrices` states the equation, and `field_rows` reads the fields off
its solution. The others are estimates, which choose the first resolution that is tried.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from ...support.arrays import Array
from ..mode_matrices import ModeMatrices
from ..quantities import Operator, Row

# Applies an operator to a solution's coefficients, and gives an array [mode, point].
Coefficients = Callable[[Operator], Array]


class Promise(NamedTuple):
    """A converged field's accuracy, relative to its largest value or else to max(1, |value|)."""

    tolerance: float
    pointwise: bool = False
    phase_factor: float = 1  # by which a field of the propulsion may be looser


class Marginal(NamedTuple):
    """The propulsion's component along one axis, as x = eta / reach in [-1, 1].

    With it, a flat wall is solved in polynomials that suit strong activity. The functions take x
    and 1 - x^2, or only the latter.
    """

    reach: float
    weight: Callable[[Any, Any], Any]  # its distribution in the bulk, up to a factor
    mobility: Callable[[Any], Any]  # the diffusivity of x
    tumble_rate: float
    turning: float  # the current in the propulsion, over the distribution's slope in x
    grazing: float  # the width in x of the directions that graze a wall
    polynomials_per_digit: float  # that the density needs, measured at a wall
    steep_ends: bool = False  # the weight goes like 1 / sqrt(1 - x^2)
    unbounded: bool = False  # the distribution goes on beyond `reach`, where it is negligible
    of_angle: bool = False  # the fields take the angle whose cosine is x, and not eta
    bulk_peak: float = 0.5641895835477563  # the bulk's distribution at x = 0
    reverses: bool = False  # a tumble turns x into -x, so even functions of x keep through it


class OnAxis(ABC):
    """A particle in a problem of one coordinate.

    `dimension` is always the geometry's: 1 if it is flat, and 2 or 3 with radial symmetry.
    """

    @abstractmethod
    def matrices(self, top: int, dimension: int) -> ModeMatrices:
        """The matrices of the modes up to the level `top`, which should have about equal norms."""

    @abstractmethod
    def field_rows(
        self, name: str, coefficients: Coefficients, *, top: int, dimension: int, eps: float
    ) -> tuple[list[Row], Array]:
        """A quantity's rows, and their values as [row, point]. Imaginary parts are ignored.

        It must be linear in the `coefficients`, which are those of `matrices(top, dimension)`.
        """

    @property
    def reach(self) -> float:
        """The largest |eta| that it has, or beyond which its distribution is negligible."""
        raise NotImplementedError(f"{type(self).__name__} does not say how far it reaches")

    def free_diffusivity(self, eps: float) -> float:
        """The diffusivity at long times and without any force, over the thermal one.

        It is 1 + eps^2 / (1 + chirality^2). A gradient of the density polarizes the particles, and
        their swimming then adds to the current.
        """
        modes = self.matrices(1, 1)
        swimming = eps * modes.along.dense()
        polarized = np.linalg.solve(modes.relaxation.dense()[1:, 1:], swimming[1:, 0])
        return 1 + float((swimming[0, 1:] @ polarized).real)

    def needs_every_mode(self, name: str, dimension: int) -> bool:
        """Whether a quantity takes the propulsion. The others need only about half the levels."""
        return False

    def marginal(self, eps: float) -> Marginal | None:
        """Its component along one axis, or None if that is not a Markov process of its own."""
        return None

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

    def hottest(self, eps: float) -> float:
        """The activity of those particles that climb a slope best. Most kinds have only one."""
        return eps

    def for_elements(
        self, eps: float, dimension: int, *, every_mode: bool, has_force: bool
    ) -> "OnAxis":
        """The same particle, in the modes that spectral elements solve soonest.

        Unless `every_mode` is needed, those may give only the density and the polarization.
        """
        return self

    def is_chain(self, dimension: int) -> bool:
        """Whether the number of modes in a level stays the same as the levels rise."""
        levels = list(self.matrices(4, dimension).level)
        return levels.count(4) <= levels.count(2)


def convergence_ratio(eps: float) -> float:
    """The variable w of the re-expanded series: the factor by which two orders cut its error."""
    return (eps / (math.hypot(1, eps) + 1)) ** 2
