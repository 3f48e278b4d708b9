"""Estimates of a solve's error, from the last terms of its two expansions.

An error is compared with a size, which is the one that the promise names. Behind a barrier, all the
fluid is fixed by the faint density on top of it. So there the size is that density.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ....physics.propulsion import GAUSSIAN
from ....support.arrays import Array
from ..accuracy import FAINT
from ..problem import End, Problem
from .state import ElementState

SHELTERING = 1.0  # k_B T: a smaller fall behind a point hardly magnifies an error there
_PASSED_ON = 1e-2  # at most this part of an element's last terms is an error at its ends
_FEWEST_LEVELS = 4
# There each further level is dear, and the estimate was measured at over 100 times the error.
_OVERSTATED_IN_A_ROUND_TRAP = 20


class Target(NamedTuple):
    """What a solve aims at, and the degree that it starts with."""

    every_mode: bool  # the density and the polarization alone need half the levels
    tolerance: float
    degree: int
    pointwise: bool  # the tolerance is relative to max(1, |value|), and not to the largest value
    promised: float = math.inf  # the error that a field may have, well above the tolerance


def negligible_density(problem: Problem, depth: Array) -> Array:
    """At each depth, the density that cannot matter, even to the fluid behind it."""
    if problem.potential is None:
        return np.full_like(depth, FAINT)
    return FAINT * np.exp(-np.minimum(problem.potential.shelter(depth), 650))


def least_size(problem: Problem, density: Array) -> Array:
    """At each point, the least size with which a pointwise error is compared."""
    if problem.has_force:
        # In a deep well, a field's zero is known no better than the density's rounding allows.
        return np.asarray(np.maximum(np.clip(density, FAINT, 1), FAINT * density))
    return np.clip(density, FAINT, 1) if problem.is_closed else np.ones_like(density)


@dataclass(frozen=True)
class Gauge:
    """Measures the errors of the fields."""

    target: Target

    def watched(self, state: ElementState) -> Array:
        """The modes that must be accurate."""
        return state.values if self.target.every_mode else state.moments

    def sizes(self, state: ElementState) -> Array:
        """For each watched mode and each point, the size with which an error is compared."""
        problem = state.problem
        magnitudes = np.abs(self.watched(state))
        density = magnitudes[0]
        polarization = np.abs(state.moments[1:]).max()
        if problem.near is End.PERIODIC:  # without a wall, it may be nothing but rounding
            polarization = max(polarization, FAINT * problem.eps * density.max())
        sizes = np.full_like(magnitudes, max(polarization, 1e-300 if problem.eps else 1))
        sizes[0] = density.max()
        if self.target.pointwise:
            # Where the density is large, the distribution is still small in some directions.
            local = 1 if self.target.every_mode else magnitudes
            sizes = np.minimum(sizes, np.maximum(local, least_size(problem, density)))
        if problem.potential is None:
            return sizes
        shelters = problem.potential.shelter(state.mesh.depth) > SHELTERING
        relative = np.maximum(density / _PASSED_ON, negligible_density(problem, state.mesh.depth))
        return np.where(shelters, np.minimum(sizes, relative), sizes)

    def roughness(self, state: ElementState) -> Array:
        """On each element, the relative size of the solution's last Legendre terms."""
        last_terms = state.mesh.last_terms(self.watched(state))
        least = state.mesh.by_element(self.sizes(state)).min(axis=2).T
        return np.asarray(np.linalg.norm(last_terms / least[:, None], axis=2).max(axis=1) / 4)

    def last_level(self, state: ElementState) -> float:
        """The relative error that comes of leaving out the levels above the top."""
        if state.modes.level[-1] < state.top or not state.problem.eps:
            return 0.0  # no further mode is driven
        left_out = self._left_out(state, state.top, self.sizes(state)[1:].min(axis=0))
        problem = state.problem
        is_round_trap = problem.is_a_trap and problem.dimension > 1
        if is_round_trap and problem.particle == GAUSSIAN and not self.target.every_mode:
            return left_out / _OVERSTATED_IN_A_ROUND_TRAP
        return left_out

    def levels_needed(self, state: ElementState) -> int:
        """The lowest top that would have met the tolerance, to judge by this state's levels."""
        compared = self.sizes(state)[1:].min(axis=0)
        top = state.top
        while top > _FEWEST_LEVELS:
            if self._left_out(state, top - 1, compared) > self.target.tolerance / 2:
                break
            top -= 1
        return top

    def _left_out(self, state: ElementState, top: int, compared: Array) -> float:
        """The error of stopping at the level `top`, relative to the sizes `compared` [point]."""
        level = state.modes.level
        size = np.linalg.norm(state.values[(level == top - 1) | (level == top)], axis=0)
        if self.target.every_mode:
            return float(np.max(size / compared))
        # Cutting there disturbs the lowest modes only after the same way back down.
        polarization = max(np.abs(state.moments[1:]).max(), compared.max())
        return float(top * np.max(size**2 / compared) / polarization)
