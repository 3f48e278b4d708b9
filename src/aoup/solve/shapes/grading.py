"""How fine a solve is: the elements' degree, the propulsion's levels, and the mesh's layers.

The density varies fastest beside a wall, and is singular at a corner. So the cells shrink
geometrically towards both, in layers, and carry polynomials of high degree. The error then falls
exponentially with the degree. The constants here are empirical.
"""

import math
from dataclasses import dataclass

from ...physics.propulsion import Propulsion
from ...support import arguments

TIGHTEST_TOLERANCE = 1e-8
LOOSEST_TOLERANCE = 1e-1
STRONG_TOLERANCE = 1e-2  # what is verified, and the default, for the strongest swimmers

RATIO = 0.36  # of one layer's thickness to the next
# Where a wall's layers fall off, over cells several lambda deep. At 0.5, Netgen's cuts would meet.
GENTLE_RATIO = 0.46

DEGREES = (7, 9, 11)  # at each step of refinement that a class may take
LAST_STEP = 2
_CHECKING_DEGREE = 13  # at one further step, with which a steady module is compared
# These have an entry for each of the four steps.
_LEVEL_FACTORS = (0.8, 1, 1.25, 1.5)
_TOLERANCE_FACTORS = (1, 0.2, 0.04, 0.008)
_THICKNESS_FACTORS = (1.2, 1, 0.8, 0.7)


def promised(eps: float) -> float:
    """The density's tolerance, relative to max(1, |value|)."""
    if eps <= 1:
        return 1e-6
    return 1e-5 if eps <= 2 else 1e-4


def default_tolerance(propulsion: Propulsion, eps: float, order: int | None) -> float:
    """The tolerance of a model that was given none."""
    _, largest_eps = propulsion.plane_range
    is_strong = order is None and round(eps, 12) > largest_eps  # A swimmer's eps is rounded.
    return STRONG_TOLERANCE if is_strong else promised(eps)


def checked_tolerance(value: object) -> float | None:
    """A user's tolerance as a float. None stands for the default."""
    if value is None:
        return None
    return float(arguments.bounded("tolerance", value, TIGHTEST_TOLERANCE, LOOSEST_TOLERANCE))


@dataclass(frozen=True)
class Grading:
    """The settings of one solve. Lengths are in lambda."""

    degree: int  # of the polynomials in a cell
    levels: int  # the highest level of the propulsion that is kept
    tolerance: float  # the error of the density at which the mesh aims
    thinnest: float  # the thickness of the layer of cells that touches a wall
    decay_length: float  # over which the slowest part of a wall's boundary layer falls by e

    @classmethod
    def of(
        cls,
        propulsion: Propulsion,
        eps: float,
        order: int | None,
        step: int,
        tolerance: float | None = None,
    ) -> "Grading":
        """The settings at a step of refinement, which counts from 0.

        Each step is finer in every respect, so that the difference of two shows the error.
        """
        usual = promised(eps if order is None else min(eps, 1))
        if tolerance is None:
            tolerance = default_tolerance(propulsion, eps, order) if order is None else usual
        spare_digits = math.log10(tolerance / usual)
        if order is None:
            share = max(1 - spare_digits / 7, 0.4)
            levels = math.ceil(propulsion.plane_levels(eps) * share * _LEVEL_FACTORS[step])
            decay_length = 1 / propulsion.slowest_decay(eps)
        else:  # The terms of a series have the same shape at every eps.
            eps = min(eps, 1)
            levels = max(order, 1)
            decay_length = 1.5
        return cls(
            degree=(*DEGREES, _CHECKING_DEGREE)[step] - min(round(1.3 * spare_digits), 4),
            levels=levels,
            tolerance=tolerance * _TOLERANCE_FACTORS[step],
            thinnest=0.45 / (1 + 1.5 * eps) * _THICKNESS_FACTORS[step],
            decay_length=decay_length,
        )

    def size_at_corner(self, angle: float) -> float:
        """The size of the cells at a corner, where the density has a term in r^(pi / angle).

        It is infinite where the wall runs straight on.
        """
        strength = min(1, 3 * abs(1 - angle / math.pi))
        if strength < 1e-9:
            return math.inf
        power = min(math.pi / angle, 2)
        return self.thinnest * min(1.0, float((self.tolerance / (0.004 * strength)) ** (1 / power)))


def layer_count(coarse: float, fine: float, ratio: float) -> int:
    """How often the size `coarse` must shrink by `ratio` to reach the size `fine`."""
    return max(0, math.ceil(math.log(fine / coarse, ratio))) if fine < coarse else 0
