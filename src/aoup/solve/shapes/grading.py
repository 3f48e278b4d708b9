"""How fine a solve is: the elements' degree, the propulsion's levels, and the mesh's layers.

The density varies fastest beside a wall, and is singular at a corner. So the cells shrink
geometrically towards both, in layers, and carry polynomials of high degree. The error then falls
exponentially with the degree, by nearly a digit each, and with the number of levels.

A solve takes steps of refinement. Step 0 nearly meets the tolerance, and serves to show the error
of step 1, which is usually the result. The constants here are empirical: `aoup verify` checks them.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

from ...physics.propulsion import Propulsion
from ...support import arguments

TIGHTEST_TOLERANCE = 1e-8
LOOSEST_TOLERANCE = 1e-1
STRONG_TOLERANCE = 1e-2  # what is verified, and the default, for the strongest swimmers

# The ratio of one layer's thickness to the next:
RATIO = 0.36  # where the density goes like a power of the distance,
GENTLE_RATIO = 0.46  # and where it falls exponentially. At 0.5, cuts from two ends would meet.
_TINY = 0.007  # of the thinnest layer. So close to a corner, only the density must be accurate.


class _Step(NamedTuple):
    """How a step of refinement differs from the first."""

    more_degrees: int
    tolerance_factor: float
    thickness_factor: float


_STEPS = (
    _Step(more_degrees=0, tolerance_factor=1, thickness_factor=1),
    _Step(more_degrees=2, tolerance_factor=0.2, thickness_factor=0.8),
    _Step(more_degrees=4, tolerance_factor=0.04, thickness_factor=0.65),
    _Step(more_degrees=6, tolerance_factor=0.008, thickness_factor=0.55),
    _Step(more_degrees=8, tolerance_factor=0.0016, thickness_factor=0.5),
)
_LOW_DEGREE = 6  # A solve that starts no higher can afford one more step.
_FIRST_DEGREES = (2, 9)  # the least and the most. The kernel takes polynomials up to degree 15.


def promised(eps: float) -> float:
    """The default tolerance of the density, relative to max(1, |value|), at a moderate eps."""
    if eps <= 1:
        return 1e-6
    return 1e-5 if eps <= 2 else 1e-4


def default_tolerance(propulsion: Propulsion, eps: float, order: int | None) -> float:
    """The tolerance of a model that was given none."""
    _, largest_eps = propulsion.plane_range
    is_strong = order is None and round(eps, 12) > largest_eps  # A swimmer's eps is rounded.
    return STRONG_TOLERANCE if is_strong else promised(eps)


def is_verified_only_roughly(propulsion: Propulsion, eps: float, order: int | None) -> bool:
    """Whether the activity is so strong that no tolerance below `STRONG_TOLERANCE` is verified."""
    largest_verified, _ = propulsion.plane_range
    return order is None and round(eps, 12) > largest_verified


def checked_tolerance(value: object) -> float | None:
    """A user's tolerance as a float. None stands for the default."""
    if value is None:
        return None
    return float(arguments.bounded("tolerance", value, TIGHTEST_TOLERANCE, LOOSEST_TOLERANCE))


@dataclass(frozen=True, kw_only=True)
class Grading:
    """The settings of one solve. Lengths are in lambda."""

    degree: int  # of the polynomials in a cell
    levels: int  # the highest level of the propulsion that is kept
    tolerance: float  # the error of the density at which the mesh aims
    thinnest: float  # the most that a cell on a wall may reach into the fluid
    decay_length: float  # over which the slowest part of a wall's boundary layer falls by e
    last_step: int = 2  # that a class may take. A steady module is compared with one more.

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
        if order is not None:  # The terms of a series have the same shape at every eps.
            eps = min(eps, 1)
        tolerance = tolerance or default_tolerance(propulsion, eps, order)
        digits = -math.log10(tolerance)
        first_degree = _first_degree(eps, digits)
        refinement = _STEPS[step]
        return cls(
            degree=first_degree + refinement.more_degrees,
            levels=_levels(propulsion, eps, digits, step) if order is None else max(order, 1),
            tolerance=tolerance * refinement.tolerance_factor,
            thinnest=1.0 / (1 + 1.5 * eps) * refinement.thickness_factor,
            decay_length=1 / propulsion.slowest_decay(eps) if order is None else 1.5,
            last_step=3 if first_degree <= _LOW_DEGREE else 2,
        )

    @property
    def assumed_gain(self) -> float:
        """The factor by which a step is taken to cut the error, until two steps have shown it."""
        return 4

    @property
    def memory_weight(self) -> int:
        """How many times an unknown counts towards a mesh's limit."""
        return 1

    def size_at_corner(self, angle: float) -> float:
        """The size of the cells at a corner, where the density has a term in r^(pi / angle).

        It is infinite where the wall runs straight on.
        """
        strength = min(1, 3 * abs(1 - angle / math.pi))
        if strength < 1e-9:
            return math.inf
        power = min(math.pi / angle, 2)
        return self.thinnest * min(1.0, float((self.tolerance / (0.004 * strength)) ** (1 / power)))

    def ratio_at_wall(self, depth: float) -> float:
        """The share of a cell of that depth that is cut off along the wall."""
        return GENTLE_RATIO

    def ratio_at_corner(self, size: float, angle: float) -> float:
        """The same at a corner. Near its finest cells the density varies little, so fewer do."""
        if size > self.thinnest:
            return self.ratio_at_wall(size)
        variation = (size / self.size_at_corner(angle)) ** (math.pi / angle)
        is_innermost = size < _TINY * self.thinnest and variation < 2**self.degree
        return RATIO**2 if is_innermost else RATIO

    def ratio_outwards(self, depth: float, usual: float) -> float:
        """That depth over the next, where layers are added from the wall at the `usual` ratio."""
        return usual


def _first_degree(eps: float, digits: float) -> int:
    """About a degree for each digit, and more for the steep layers of strong activity."""
    wanted = 1.15 * digits + 1.3 * math.log1p(eps) - 1.6
    least, most = _FIRST_DEGREES
    return min(max(math.ceil(wanted), least), most)


def _levels(propulsion: Propulsion, eps: float, digits: float, step: int) -> int:
    """The highest level at a step. It rises with every step."""
    if step == 0:  # Only its density is used.
        return max(math.ceil(propulsion.plane_levels(eps, digits)), 2)
    # The distribution converges more slowly than the density, though it may lose two digits.
    for_distribution = 1.4 * digits - 0.1
    wanted = propulsion.plane_levels(eps, max(digits + 1, for_distribution) + 1.5 * (step - 1))
    return max(math.ceil(wanted), _levels(propulsion, eps, digits, step - 1) + 1)
