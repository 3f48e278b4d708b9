"""How accurate a solve must be."""

from enum import Enum, auto

from ...physics.propulsion import Chiral, OnAxis, Promise, SwitchingStates
from .problem import Problem

FAINT = 1e-3  # a density by which a solve's or a table's error cannot be divided


class Effort(Enum):
    """How hard a solve tries."""

    ROUGH = auto()  # four digits or better, soon: for a search
    PROMISED = auto()
    FINE = auto()  # well beyond the promise, for another solution to be compared with
    FINEST = auto()  # finer again, to check what was made from fine solutions

    @property
    def tightening(self) -> float:
        """The factor by which the promised tolerance is divided."""
        return {Effort.FINE: 100, Effort.FINEST: 500}.get(self, 1)

    @property
    def extra_degree(self) -> int:
        """What is added to the usual degree of the spectral elements."""
        return {Effort.FINE: 4, Effort.FINEST: 6}.get(self, 0)


def promise_for(problem: Problem) -> Promise:
    """The accuracy that a solve must reach, or else warn."""
    if problem.potential is None:
        free = problem.particle.promise(problem.dimension, problem.eps)
        if not problem.force:
            return free
        # A strong weight piles up a density whose rounding would pass a tighter promise.
        return Promise(max(1e-8, free.tolerance), pointwise=True, phase_factor=10)
    if problem.terrain or problem.force or _circles_at_a_flat_wall(problem):
        return Promise(1e-8 if problem.eps <= 30 else 1e-5, pointwise=True)
    is_verified = problem.eps <= 10 or isinstance(problem.particle, Chiral | SwitchingStates)
    return Promise(1e-7 if is_verified else 1e-5, pointwise=True)


def _circles_at_a_flat_wall(problem: Problem) -> bool:
    return isinstance(problem.particle, Chiral) and problem.dimension == 1


def largest_eps_in_a_potential(particle: OnAxis) -> float:
    """The largest activity at a soft wall. Beyond it a solve needs too many levels."""
    marginal = particle.marginal(1.0)
    return 30.0 if marginal and marginal.unbounded else 100.0
