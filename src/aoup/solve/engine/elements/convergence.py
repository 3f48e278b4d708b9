"""The converged solution: a resolution is chosen, tried, and raised until it suffices.

Elements whose last terms are too large are split, and levels are added likewise. Two kinds of error
leave no trace in the last terms. A tumbler's harmonics fall off too slowly for the last to speak
for the rest. And in a potential, rounding on top of a barrier scales all that lies behind it. In
both cases a further solve must confirm the result.
"""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ....physics.quantities import Row
from ....support.arrays import Array
from ..accuracy import FAINT
from ..problem import Problem
from .errors import SHELTERING, Gauge, Target, least_size, negligible_density
from .grading import first_zones
from .iteration import Guide
from .mesh import Mesh
from .state import ElementState, solve_on_mesh
from .zones import Zones

# Each of these takes about a gigabyte.
_MOST_LEVELS = 4000
_MOST_LEVELS_IN_A_POTENTIAL = 1500
_MOST_LEVELS_WITH_MANY_MODES = 120
_ATTEMPTS = 5
_ATTEMPTS_IN_A_POTENTIAL = 10
_PHASE_SPACE = ("distribution", "flow", "turn")


@dataclass(frozen=True)
class Plan:
    """How a converged solve begins, and how its errors are measured."""

    problem: Problem
    gauge: Gauge
    zones: Zones
    top: int  # the highest level that is tried first
    missed_energy: float = 0.0  # by which the zones miss the potential
    flat: ElementState | None = None  # the solution at a flat wall, as a guide to a curved one
    envelope: float = 0.0  # as in `System`

    def solve(self, zones: Zones, degree: int, top: int) -> ElementState:
        mesh = Mesh(self.problem, zones, degree)
        return solve_on_mesh(self.problem, mesh, top, self.guide(mesh), self.envelope)

    def guide(self, mesh: Mesh) -> Guide | None:
        if not self.problem.has_force:
            return None
        negligible = negligible_density(self.problem, mesh.depth)
        flat = self.flat
        if flat is None or not _has_a_barrier(self.problem):
            return Guide(mesh.by_element(negligible).min(axis=1))
        density, swimming = flat.resampled(np.stack([flat.density, flat.swimming[0].real]), mesh)
        is_resolved = np.abs(density) > 1e-4 * negligible
        velocity = np.divide(swimming, density, out=np.zeros_like(density), where=is_resolved)
        sizes = np.maximum(density, negligible) / flat.normalisation
        return Guide(np.exp(mesh.by_element(np.log(sizes)).mean(axis=1)), velocity)


class Converged(NamedTuple):
    """`defect` estimates the state's relative error.

    If it was compared with a `coarser` state, `defect` holds only the errors that both share. The
    caller must then add how much its own field or scalar differs between the two.
    """

    state: ElementState
    defect: float
    coarser: ElementState | None = None


def plan_for(problem: Problem, target: Target) -> Plan:
    zones, missed_energy = first_zones(problem, target.tolerance)
    flat = None
    if problem.potential and problem.dimension > 1 and not _is_chain(problem):
        # So many modes are too dear for trials. A flat wall needs much the same elements.
        flat = converge(plan_for(replace(problem, dimension=1), target)).state
        zones = flat.mesh.zones
    levels = problem.particle.levels(problem.eps, -math.log10(target.tolerance))
    # The distribution needs about 1.8 times the levels of its lowest moments.
    top = min(math.ceil(levels * (1.8 if target.every_mode else 1)) + 3, _limit_of_levels(problem))
    return Plan(problem, Gauge(target), zones, top, missed_energy, flat)


def converge(plan: Plan) -> Converged:
    problem, target = plan.problem, plan.gauge.target
    result = _refine(plan)
    if problem.potential is None:
        if target.pointwise and not target.every_mode and _is_chain(problem):
            return _confirm_the_levels(plan, result)
        return result
    # A rough solution makes no promise. With many modes, a second solve is too dear to be routine.
    if target.pointwise and (_is_chain(problem) or _has_a_barrier(problem)):
        result = _confirm_in_a_potential(plan, result)
    # The mesh begins where the fluid is taken to have ended, and a wall there turns some back.
    turned_back = result.state.turned_back
    return result._replace(defect=max(result.defect, plan.missed_energy, turned_back))


def _is_chain(problem: Problem) -> bool:
    return problem.particle.is_chain(problem.dimension)


def _has_a_barrier(problem: Problem) -> bool:
    survey = problem.potential
    return survey is not None and survey.deepest_shelter > SHELTERING


def _limit_of_levels(problem: Problem) -> int:
    if not _is_chain(problem):
        return _MOST_LEVELS_WITH_MANY_MODES
    return _MOST_LEVELS_IN_A_POTENTIAL if problem.potential else _MOST_LEVELS


def _more_levels(state: ElementState) -> int:
    """Enough further levels for a second solve to show the error of this one."""
    return min(math.ceil(1.3 * state.top) + 2, _limit_of_levels(state.problem))


def _refine(plan: Plan) -> Converged:
    """Solve on ever finer meshes and with more levels, until the last terms are small."""
    target = plan.gauge.target
    # Shorter elements do not mend noise in the energy.
    tolerated_roughness = max(target.tolerance, plan.missed_energy)
    zones, top = plan.zones, plan.top
    for _ in range(_ATTEMPTS_IN_A_POTENTIAL if plan.problem.potential else _ATTEMPTS):
        state = plan.solve(zones, target.degree, top)
        roughness = plan.gauge.roughness(state)
        last_level = plan.gauge.last_level(state)
        zones = zones.split(roughness > tolerated_roughness)
        if last_level > target.tolerance:
            # The levels fall off geometrically, so this many times as many would do.
            factor = math.log(target.tolerance / 4) / math.log(min(last_level, 0.5))
            top = min(math.ceil(top * min(factor, 2)) + 2, _limit_of_levels(plan.problem))
        if zones == state.mesh.zones and top == state.top:
            break
    return Converged(state, max(state.unsolved, last_level, float(roughness.max())))


def _confirm_the_levels(plan: Plan, result: Converged) -> Converged:
    """Add levels until the density and the polarization stop changing."""
    gauge = plan.gauge
    for _ in range(_ATTEMPTS):
        before = result.state
        state = plan.solve(before.mesh.zones, before.mesh.degree, _more_levels(before))
        change = float(np.max(np.abs(state.moments - before.moments) / gauge.sizes(state)))
        other_errors = max(state.unsolved, float(gauge.roughness(state).max()))
        result = Converged(state, max(change, other_errors))
        # The change is the error of the solve before. Eight tolerances are 0.8 of the promise.
        if change < 8 * max(gauge.target.tolerance, other_errors):
            break
        if gauge.last_level(state) < 1e-20:
            break  # the change is rounding, which more levels do not mend
    return result


def _confirm_in_a_potential(plan: Plan, result: Converged) -> Converged:
    """Raise the degree and the levels, and with them change the rounding, until two agree."""
    target = plan.gauge.target
    previous_change = math.inf
    for _ in range(_ATTEMPTS):
        coarser = result.state
        state = plan.solve(coarser.mesh.zones, coarser.mesh.degree + 2, _more_levels(coarser))
        if target.every_mode:
            change = max(
                change_of_rows(name, state.rows(name), state, coarser) for name in _PHASE_SPACE
            )
        else:
            change = change_of_moments(state, coarser)
        if change > previous_change:
            break  # rounding has taken over, so the last pair was better
        # Two solves with nearly the same levels do not show what the levels leave out.
        shared_error = plan.gauge.last_level(state) if state.top < 1.1 * coarser.top else 0.0
        result = Converged(state, shared_error, coarser)
        if change < 0.8 * target.promised or change > previous_change / 2:
            break
        previous_change = change
    return result


def change_of_moments(state: ElementState, coarser: ElementState) -> float:
    """Against the density even where it is small, for the sake of the mean propulsion."""
    difference = state.moments - coarser.resampled(coarser.moments, state.mesh)
    sizes = np.maximum(np.abs(state.moments), least_size(state.problem, np.abs(state.density)))
    return float(np.max(np.abs(difference) / sizes))


def change_of_rows(
    name: str, quantity: tuple[list[Row], Array], state: ElementState, coarser: ElementState
) -> float:
    """Of a state's `quantity` since a coarser solve, relative to about max(1, |value|)."""
    rows, values = quantity
    coarse_rows, coarse_values = coarser.rows(name)
    index = {row: place for place, row in enumerate(rows)}
    difference = values.copy()
    difference[[index[row] for row in coarse_rows]] -= coarser.resampled(coarse_values, state.mesh)
    size = np.maximum(1, FAINT * np.abs(state.density))
    if len(values) == 1:  # a sum of several rows vanishes at some propulsion
        size = np.maximum(size, np.abs(values[0]))
    return float(np.max(np.linalg.norm(difference, axis=0) / size))
