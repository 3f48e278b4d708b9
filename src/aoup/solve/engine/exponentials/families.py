"""Which family of bases suits a problem, how large its first member is, and how it grows.

The sizes here are measured estimates. A poor one costs only time, since the method compares two
bases, and goes on to larger ones until they agree.
"""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from enum import Enum, auto
from typing import ClassVar

from ....physics.propulsion import (
    GAUSSIAN,
    AngledTumbles,
    Chiral,
    ConstantSpeed,
    Marginal,
    OnAxis,
    SwitchingStates,
)
from ..problem import End, Problem
from .basis import FlatBasis, LevelBasis
from .circling import CirclingBasis, Resolution, kept_degrees
from .grazing import GrazingBasis, stall_of
from .reduction import reduced
from .switching import GrazingStates, keeps_grazing

_WEAK_ACTIVITY = 0.5  # up to which the layers of a particle that circles do not cancel
_LARGEST_SHIFT = 4.0  # of the Gaussian, beyond which rounding hides the layers far above a floor


class Purpose(Enum):
    """What a basis must get right."""

    MOMENTS = auto()
    DISTRIBUTION = auto()
    QUOTIENT = auto()  # a moment over the density, also where gravity has left hardly any


@dataclass(frozen=True)
class BasisFamily(ABC):
    """Ever larger bases for one problem, numbered by their order. It aims at that many digits."""

    problem: Problem
    digits: float
    purpose: Purpose

    # The error of a basis, over its difference from the one before. Most families claim no gain.
    contraction: ClassVar[float] = 1.0
    # Below this, a difference that stops falling is rounding, and no larger basis is tried.
    rounding: ClassVar[float] = 1e-7

    @property
    @abstractmethod
    def first_order(self) -> float:
        """The smaller of the first two orders that are compared."""

    @abstractmethod
    def basis(self, order: int) -> FlatBasis:
        """The member of that order."""

    def size(self, order: int) -> int:
        """The number of functions in a basis."""
        return order

    @property
    def largest_size(self) -> int:
        """The most functions that a basis may have. Beyond that a solve takes too long."""
        return 1500

    def larger(self, order: float) -> int:
        """The next order, whose error is well below this one's."""
        return math.ceil(1.2 * order) + 4

    def fits(self, order: float) -> bool:
        return self.size(math.ceil(order)) <= self.largest_size

    @property
    def _purpose_factor(self) -> float:
        """The distribution needs about this many times the order of its lowest moments."""
        return 1.8 if self.purpose is Purpose.DISTRIBUTION else 1

    @property
    def _force(self) -> float:
        return self.problem.ramp_force or abs(self.problem.force)

    def _crowding_at_the_vertical(self, rotational_diffusivity: float) -> float:
        """How strongly polynomials must crowd at the vertical, for swimmers far above a floor.

        Those that only tumble keep within about exp(-climb) of it, in 1 - cos(angle).
        """
        if self.purpose is not Purpose.QUOTIENT:
            return 0.0
        eps = self.problem.eps
        speed = 2 * eps * self.problem.particle.reach
        decay_rate = max(self._force - speed, self._force / (1 + eps**2))
        climb = speed * decay_rate
        diffusing = math.sqrt(rotational_diffusivity / max(climb, 1.0))
        ends = math.log(0.02 / max(diffusing, math.exp(-1.3 * climb), 1e-8)) / 2
        return ends if ends > 1 else 0.0

    def _reduced(self, basis: FlatBasis) -> FlatBasis:
        """A smaller basis for a particle that circles, if the layers of this one would cancel."""
        if self.problem.eps <= _WEAK_ACTIVITY or self.problem.near is End.RAMP:
            return basis
        return reduced(self.problem, basis, tolerance=max(10 ** -(self.digits + 3.5), 1e-13))


@dataclass(frozen=True)
class GrazingFamily(BasisFamily):
    """Stretched polynomials, for a particle whose propulsion along the axis is a Markov process."""

    marginal: Marginal

    @property
    def _stall(self) -> float:
        return stall_of(self.marginal, self.problem.eps, self._force)

    @property
    def _crowding(self) -> float:
        return (
            0.0
            if self.marginal.unbounded
            else self._crowding_at_the_vertical(self.marginal.turning)
        )

    @property
    def largest_size(self) -> int:
        return 800

    @property
    def first_order(self) -> float:
        order = (self.marginal.polynomials_per_digit + self._crowding) * self.digits
        return order * self._purpose_factor * (2 if self._stall else 1)

    def basis(self, order: int) -> FlatBasis:
        return GrazingBasis(self.marginal, self.problem.eps, order, self._stall, self._crowding)


@dataclass(frozen=True)
class LevelFamily(BasisFamily):
    """The particle's own modes, which suit any particle.

    A Gaussian whose mean propulsion is shifted by `shift` needs more levels.
    """

    shift: float = 0.0

    @property
    def _modes_per_level(self) -> float:
        return float((self.problem.particle.matrices(4, 1).level > 2).sum() / 2)

    def size(self, order: int) -> int:
        return math.ceil(order * self._modes_per_level)

    @property
    def largest_size(self) -> int:
        # One mode in each level makes the eigenproblem symmetric, which is far cheaper.
        return 3200 if self._modes_per_level == 1 else super().largest_size

    @property
    def first_order(self) -> float:
        particle = self.problem.particle
        order = particle.levels(self.problem.eps, self.digits) + 3
        if isinstance(particle, Chiral):  # Wide circles carry the grazing layer far from the wall.
            order *= 1 + 0.7 / (1 + float(2 * particle.chirality) ** 2)
        return order * self._purpose_factor + 4 * self.shift * (self.shift + 3)

    def basis(self, order: int) -> FlatBasis:
        particle = self.problem.particle
        basis = LevelBasis(particle, self.problem.eps, order)
        circles_fast = isinstance(particle, Chiral) and abs(particle.chirality) > 1
        return self._reduced(basis) if circles_fast else basis


@dataclass(frozen=True)
class StatesFamily(BasisFamily):
    """Stretched polynomials for each state of a swimmer that switches, if some runs are long."""

    particle: SwitchingStates

    @property
    def _thinnest_layer(self) -> float:
        """The width of the thinnest grazing layer, in the direction's cosine."""
        return 0.4 / self.particle.levels(self.problem.eps, digits=1)

    @property
    def _stalls(self) -> set[float]:
        """The cosines of the directions in which the force just stalls each state.

        Those are the directions that then graze a wall.
        """
        fastest = 2 * self.problem.eps * self.particle.reach
        top_speed = max(self.particle.speeds) or 1.0
        speeds = [fastest * speed / top_speed for speed in self.particle.speeds]
        return {self._force / speed for speed in speeds if speed > self._force}

    @property
    def _stall(self) -> float:
        """The cosine at which the polynomials also crowd, or 0.

        That pays if there is only one stall, and it is far from 0.
        """
        if len(self._stalls) != 1:
            return 0.0
        (stall,) = self._stalls
        return stall if self._thinnest_layer < min(0.07, stall / 3) else 0.0

    @property
    def _grazing(self) -> float:
        """The width of the directions in which the polynomials crowd."""
        return max([self._thinnest_layer, *(() if self._stall else self._stalls)])

    @property
    def crowding(self) -> float:
        """How strongly the polynomials crowd at the vertical, for the sake of the fastest state."""
        particle = self.particle
        _, diffusivity = max(zip(particle.speeds, particle.rotational_diffusivities, strict=True))
        return self._crowding_at_the_vertical(2 * particle.persistence_time * diffusivity)

    def size(self, order: int) -> int:
        return order * len(self.particle.speeds)

    @property
    def first_order(self) -> float:
        layers = self._grazing / self._thinnest_layer
        per_digit = 0.4 + math.log1p(0.7 / self._grazing) * layers + self.crowding
        return per_digit * self.digits * self._purpose_factor * (2 if self._stall else 1)

    def basis(self, order: int) -> FlatBasis:
        return GrazingStates(
            self.particle, self.problem.eps, order, self._grazing, self._stall, self.crowding
        )


@dataclass(frozen=True)
class CirclingFamily(BasisFamily):
    """Narrowed Hermite functions, for the Gaussian particle that circles.

    Its order is about ten times its digits. Its bases are dear, so it takes long steps, and counts
    on the gain of each.
    """

    chirality: float

    contraction = 0.2  # A step was measured to cut the error by a factor of 8 or more.
    rounding = 1e-5
    _STEP: ClassVar[float] = 1.3

    def _resolutions(self, order: int) -> tuple[Resolution, Resolution]:
        eps = self.problem.eps
        chirality = abs(self.chirality)
        digits = order / 10
        # The component across matters as far as the turning outruns its relaxation.
        turning = chirality * 0.8 * eps / math.hypot(chirality, 0.8 * eps)
        along = GAUSSIAN.levels(eps, digits) * (0.92 + 0.035 * turning) + 2
        across = min(along, digits * (0.6 + 0.65 * turning + 0.075 * turning**2))
        if self.purpose is Purpose.DISTRIBUTION:
            extent = math.sqrt(3.2 * digits + 8)
        else:
            extent = math.sqrt(1.15 * (digits + self.digits) + 7.5)
        shift = _shift(self.problem, chirality) if self.purpose is Purpose.QUOTIENT else 0.0
        shift_along = shift / math.hypot(1, chirality)
        return (
            Resolution(along, extent).widened(2 * shift_along),
            Resolution(across, extent).widened(2 * shift_along * chirality),
        )

    def size(self, order: int) -> int:
        along, _ = kept_degrees(*self._resolutions(order))
        return len(along)

    @property
    def largest_size(self) -> int:
        return 2400 if self.problem.has_bulk else 1800

    def larger(self, order: float) -> int:
        return math.ceil(self._STEP * order)

    @property
    def first_order(self) -> float:
        return 10 * self.digits * (1.5 if self.purpose is Purpose.DISTRIBUTION else 1) / self._STEP

    def basis(self, order: int) -> FlatBasis:
        resolutions = self._resolutions(order)
        return self._reduced(CirclingBasis(self.problem.eps, self.chirality, order, *resolutions))


def family_for(problem: Problem, digits: float, purpose: Purpose) -> BasisFamily | None:
    """The family whose bases are smallest, or None if the particle has too many modes."""
    particle, eps = problem.particle, problem.eps
    levels = LevelFamily(problem, digits, purpose)
    if not eps:
        return levels
    if isinstance(particle, Chiral) and particle.straight == GAUSSIAN:
        return CirclingFamily(problem, digits, purpose, float(particle.chirality))
    if marginal := _marginal(particle, eps):
        shift = _shift(problem, chirality=0.0)
        if purpose is Purpose.QUOTIENT and marginal.unbounded and shift > 1:
            return LevelFamily(problem, digits, purpose, shift)  # It passes the marginal's reach.
        return GrazingFamily(problem, digits, purpose, marginal)
    if isinstance(particle, SwitchingStates) and keeps_grazing(particle):
        states = StatesFamily(problem, digits, purpose, particle)
        if states.crowding or states.first_order < levels.first_order:
            return states
    return levels if particle.is_chain(1) else None


def _marginal(particle: OnAxis, eps: float) -> Marginal | None:
    """The particle's marginal, or that of a uniform tumbler if its tumbles are reversals.

    A reversal takes a grazing direction to another, so the same polynomials suit it.
    """
    if isinstance(particle, AngledTumbles) and particle.angle == math.pi:
        uniform = ConstantSpeed(particle.dim, particle.tumbling).marginal(eps)
        return uniform._replace(reverses=True)
    return particle.marginal(eps)


def _shift(problem: Problem, chirality: float) -> float:
    """The size of the Gaussian particle's mean propulsion far above a floor, if it can be held."""
    turned_eps = problem.eps / math.hypot(1, chirality)
    return min(turned_eps * abs(problem.force) / (2 + 2 * turned_eps**2), _LARGEST_SHIFT)
