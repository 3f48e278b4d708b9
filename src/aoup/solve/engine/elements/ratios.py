"""Solves that are accurate relative to the local density, as the mean propulsion needs.

The density vanishes at a sink, and deep in a ramp. A sink only needs finer elements. In a ramp the
density's decay is taken out of the unknowns, so that they stay of one size at any depth.
"""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ....support.arrays import Array
from ..problem import End, Problem
from .convergence import Plan, plan_for
from .errors import Gauge, Target
from .grading import E_FOLDS
from .state import ElementState
from .zones import Zone

_LARGEST_SHIFT = 4.0  # of the mean propulsion, that the levels follow to any depth


@dataclass(frozen=True)
class RatioGauge(Gauge):
    """Measures the errors of the modes over the density, at depths above `least_depth`."""

    least_depth: float = -math.inf

    def ratios(self, state: ElementState) -> Array:
        """Each mode over the density, or zero where the solution does not hold."""
        holds = state.mesh.depth > self.least_depth
        return np.divide(state.values, state.density, out=np.zeros_like(state.values), where=holds)

    def roughness(self, state: ElementState) -> Array:
        ratios = self.ratios(state)[1 : state.modes.moments]
        last_terms = np.abs(state.mesh.last_terms(ratios)).max(axis=(1, 2))
        return np.asarray(last_terms / max(np.abs(ratios).max(), 1e-300) / 4)

    def last_level(self, state: ElementState) -> float:
        sizes = np.abs(self.ratios(state)).max(axis=1)
        return float(sizes[-1] / max(sizes[1 : state.modes.moments].max(), 1e-300)) ** 2


class RatioPlan(NamedTuple):
    plan: Plan
    gauge: RatioGauge
    ramp_octaves: float = math.inf  # of the ramp's zone, in which the solution holds
    reaches_the_limit: bool = True  # whether the mean propulsion is constant beyond them


def plan_for_ratios(problem: Problem, target: Target) -> RatioPlan:
    """How to solve for the modes over the density, if the near end is a sink or a ramp."""
    plan = plan_for(problem, target)
    if problem.near is End.RAMP:
        return _in_a_ramp(plan)
    # At a reactive surface both moments vanish together, until within 1/reactivity of it.
    (usual,) = plan.zones.parts
    scale = usual.scale + (problem.reactivity if problem.reactivity < math.inf else 0)
    finer = Zone.graded(0.0, usual.extent, scale, 3)._replace(tail_radius=usual.tail_radius)
    gauge = RatioGauge(target)
    return RatioPlan(replace(plan, gauge=gauge, zones=replace(plan.zones, parts=(finer,))), gauge)


def _in_a_ramp(plan: Plan) -> RatioPlan:
    """The plan for a ramp, deep in which the mean propulsion tends to eps f / (2 (1 + eps^2)).

    A Gaussian that is shifted so far needs about twice that number's square in levels. If those are
    too many, the solution holds only as deep as the shift stays below 1.
    """
    eps, force = plan.problem.eps, plan.problem.ramp_force
    temperature = 1 + eps**2
    limit = eps * force / (2 * temperature)
    reaches_the_limit = limit <= _LARGEST_SHIFT
    shift = limit if reaches_the_limit else 1.0
    top = plan.top + math.ceil(4 * shift**2 + 8 * shift)
    usual_ramp, fluid = plan.zones.parts
    if reaches_the_limit:
        # In the end only the slowest layer is left, and the next is faster by `gap`.
        gap = 4 / (force + math.sqrt(force**2 + 8 * temperature))
        envelope = force / temperature
        trusted = meshed = Zone.graded(0.0, -E_FOLDS / gap, usual_ramp.scale, 1)
    else:
        # Nothing may decay more slowly than the envelope, not even the highest level.
        fastest_swimming = 2 * eps * math.sqrt(2 * top)
        envelope = max(force - fastest_swimming, force / temperature)
        # The mean propulsion grows by about eps in each unit of depth.
        distance = min(0.7 / eps, 100 / force)
        trusted = Zone.graded(0.0, -distance, usual_ramp.scale, 1)
        octaves = math.ceil(math.log2(1 + trusted.scale * (distance + usual_ramp.extent)))
        meshed = trusted._replace(cuts=tuple(range(octaves + 1)))
    gauge = RatioGauge(plan.gauge.target, least_depth=-trusted.extent)
    zones = replace(plan.zones, parts=(meshed, fluid))
    plan = replace(plan, gauge=gauge, zones=zones, top=top, envelope=envelope)
    return RatioPlan(plan, gauge, trusted.cuts[-1], reaches_the_limit)
