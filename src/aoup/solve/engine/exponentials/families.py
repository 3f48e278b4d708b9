"""Which family of bases suits a problem, how large its first member is, and how it grows."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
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

_EVERY_MODE = 1.8  # The distribution needs about this many times the order of its lowest moments.
_WEAK_ACTIVITY = 0.5
_LARGEST_SHIFT = 4.0  # of the Gaussian, beyond which rounding hides the layers far above a floor


@dataclass(frozen=True)
class Family(ABC):
    """Ever larger bases for one problem, numbered by their order. It aims at that many digits."""

    problem: Problem
    digits: float

    # The error of a basis, over its difference from the one before. Most families claim no gain.
    contraction: ClassVar[float] = 1.0
    # Below this, a difference that stops falling is rounding, and no larger basis is tried.
    rounding: ClassVar[float] = 1e-7

    @abstractmethod
    def first_order(self, every_mode: bool) -> float:
        """An estimate of the order that the moments need, or the whole distribution."""

    @abstractmethod
    def basis(self, order: int) -> FlatBasis: ...

    def size(self, order: int) -> int:
        """The number of functions in a basis."""
        return order

    @property
    def largest_size(self) -> int:
        """Beyond it a solve would take more than some seconds."""
        return 1400 if self.problem.has_bulk else 900

    def larger(self, order: float) -> int:
        """The next order, whose error is well below this one's."""
        return math.ceil(1.2 * order) + 4

    def fits(self, order: float) -> bool:
        return self.size(math.ceil(order)) <= self.largest_size

    def _reduced(self, basis: FlatBasis) -> FlatBasis:
        """For a particle that circles. At weak activity its layers do not cancel."""
        if self.problem.eps <= _WEAK_ACTIVITY or self.problem.near is End.RAMP:
            return basis
        return reduced(self.problem, basis, tolerance=max(10 ** -(self.digits + 3.5), 1e-13))


@dataclass(frozen=True)
class GrazingFamily(Family):
    """For a particle whose propulsion along the axis is a Markov process."""

    marginal: Marginal
    ends: float = 0.0  # as in `GrazingBasis`

    @property
    def _stall(self) -> float:
        problem = self.problem
        return stall_of(self.marginal, problem.eps, problem.ramp_force or abs(problem.force))

    @property
    def largest_size(self) -> int:
        return 800

    def first_order(self, every_mode: bool) -> float:
        order = (self.marginal.polynomials_per_digit + self.ends) * self.digits
        return order * (_EVERY_MODE if every_mode else 1) * (2 if self._stall else 1)

    def basis(self, order: int) -> FlatBasis:
        return GrazingBasis(self.marginal, self.problem.eps, order, self._stall, self.ends)


@dataclass(frozen=True)
class LevelFamily(Family):
    """For any particle. A Gaussian that is shifted by `shift` needs more levels."""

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

    def first_order(self, every_mode: bool) -> float:
        particle = self.problem.particle
        order = particle.levels(self.problem.eps, self.digits) + 3
        if isinstance(particle, Chiral):  # Wide circles carry the grazing layer far from the wall.
            order *= 1 + 0.7 / (1 + float(2 * particle.chirality) ** 2)
        return order * (_EVERY_MODE if every_mode else 1) + 4 * self.shift * (self.shift + 3)

    def basis(self, order: int) -> FlatBasis:
        basis = LevelBasis(self.problem.particle, self.problem.eps, order)
        particle = self.problem.particle
        circles_fast = isinstance(particle, Chiral) and abs(particle.chirality) > 1
        return self._reduced(basis) if circles_fast else basis


@dataclass(frozen=True)
class StatesFamily(Family):
    """For a swimmer that switches, and has states whose runs are long."""

    particle: SwitchingStates
    ends: float = 0.0  # as in `GrazingBasis`

    @property
    def _grazing(self) -> float:
        """A force moves the directions that graze a wall to where it stalls each state."""
        problem = self.problem
        force = problem.ramp_force or abs(problem.force)
        rms_speed = problem.eps * math.sqrt(2 * self.particle.dim)
        unit = rms_speed / math.sqrt(self.particle.mean_square_speed)
        stalls = [force / (unit * speed) for speed in self.particle.speeds if unit * speed > force]
        return max([self._width, *stalls])

    @property
    def _width(self) -> float:
        """Of the thinnest layer in the direction's cosine."""
        return 0.4 / self.particle.levels(self.problem.eps, digits=1)

    def size(self, order: int) -> int:
        return order * len(self.particle.speeds)

    def first_order(self, every_mode: bool) -> float:
        per_digit = 0.4 + math.log1p(0.7 / self._grazing) * self._grazing / self._width
        return (per_digit + self.ends) * self.digits * (_EVERY_MODE if every_mode else 1)

    def basis(self, order: int) -> FlatBasis:
        return GrazingStates(self.particle, self.problem.eps, order, self._grazing, self.ends)


@dataclass(frozen=True)
class CirclingFamily(Family):
    """For the Gaussian particle that circles. Its order is about ten times its digits.

    Its bases are large, so each is far larger than the last, and the last is not solved twice over.
    """

    contraction = 0.2  # A step was measured to cut the error by a factor of 8 or more.
    rounding = 1e-3

    chirality: float
    shift: float = 0.0  # of the Gaussian along x, that the basis must hold

    def _resolutions(self, order: int) -> tuple[Resolution, Resolution]:
        eps = self.problem.eps
        digits = order / 10
        extent = math.sqrt(2.3 * (digits + self.digits) / 2 + 7.5)
        # The component across matters as far as the turning outruns its relaxation.
        turning = abs(self.chirality) * 0.8 * eps / math.hypot(self.chirality, 0.8 * eps)
        along = GAUSSIAN.levels(eps, digits) * (0.92 + 0.035 * turning) + 2
        across = min(along, digits * (0.6 + 0.65 * turning + 0.075 * turning**2))

        def resolution(levels: float, shift: float) -> Resolution:
            wavenumber = max(math.sqrt(2 * levels), min(math.sqrt(2 * levels), extent) + 2 * shift)
            return Resolution(wavenumber**2 / 2, extent + 2 * shift)

        return resolution(along, self.shift), resolution(across, self.shift * abs(self.chirality))

    def size(self, order: int) -> int:
        along, _ = kept_degrees(*self._resolutions(order))
        return len(along)

    @property
    def largest_size(self) -> int:
        return 2000 if self.problem.has_bulk else 1600

    def larger(self, order: float) -> int:
        return math.ceil(1.3 * order)

    def first_order(self, every_mode: bool) -> float:
        return 10 * self.digits * (1.5 if every_mode else 1) / 1.3

    def basis(self, order: int) -> FlatBasis:
        basis = CirclingBasis(self.problem.eps, self.chirality, order, *self._resolutions(order))
        return self._reduced(basis)


def family_for(problem: Problem, digits: float, for_quotient: bool = False) -> Family | None:
    """The family whose bases are smallest, or None if the particle has too many modes.

    A quotient by the density must also hold far above a floor, where gravity has left only
    particles that push upwards.
    """
    particle, eps = problem.particle, problem.eps
    levels = LevelFamily(problem, digits)
    if not eps:
        return levels
    if isinstance(particle, Chiral) and particle.straight == GAUSSIAN:
        chirality = float(particle.chirality)
        size_of_shift = _shift(problem, chirality) if for_quotient else 0.0
        return CirclingFamily(problem, digits, chirality, size_of_shift / math.hypot(1, chirality))
    if marginal := _marginal(particle, eps):
        if not for_quotient:
            return GrazingFamily(problem, digits, marginal)
        if not marginal.unbounded:
            return GrazingFamily(problem, digits, marginal, _ends(problem, marginal.turning))
        shift = _shift(problem, chirality=0.0)
        return (
            LevelFamily(problem, digits, shift)
            if shift > 1
            else GrazingFamily(problem, digits, marginal)
        )
    if isinstance(particle, SwitchingStates) and keeps_grazing(particle):
        _, diffusivity = max(zip(particle.speeds, particle.rotational_diffusivities, strict=True))
        ends = _ends(problem, 2 * particle.persistence_time * diffusivity) if for_quotient else 0.0
        states = StatesFamily(problem, digits, particle, ends)
        if ends or states.first_order(every_mode=False) < levels.first_order(every_mode=False):
            return states
    return levels if particle.is_chain(1) else None


def _marginal(particle: OnAxis, eps: float) -> Marginal | None:
    """A reversal takes a grazing direction to another, so the same polynomials suit it."""
    if isinstance(particle, AngledTumbles) and particle.angle == math.pi:
        uniform = ConstantSpeed(particle.dim, particle.tumbling).marginal(eps)
        return uniform._replace(reverses=True)
    return particle.marginal(eps)


def _ends(problem: Problem, rotational_diffusivity: float) -> float:
    """How strongly polynomials must crowd at the vertical, for the swimmers far above a floor.

    Those that only tumble keep within about exp(-climb) of it in 1 - cos(angle).
    """
    speed = 2 * problem.eps * problem.particle.reach
    weight = abs(problem.force)
    climb = speed * max(weight - speed, weight / (1 + problem.eps**2))  # speed times decay rate
    width = max(math.sqrt(rotational_diffusivity / max(climb, 1.0)), math.exp(-1.3 * climb), 1e-8)
    ends = math.log(0.02 / width) / 2
    return ends if ends > 1 else 0.0


def _shift(problem: Problem, chirality: float) -> float:
    """The size of the Gaussian particle's mean propulsion far above a floor, if it can be held."""
    turned_eps = problem.eps / math.hypot(1, chirality)
    return min(turned_eps * abs(problem.force) / (2 + 2 * turned_eps**2), _LARGEST_SHIFT)
