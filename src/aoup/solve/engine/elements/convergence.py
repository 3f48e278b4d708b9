"""The converged solution: a resolution is chosen, tried, and raised until it suffices.

Elements whose last terms are too large are split, and levels are added likewise. Some errors leave
no trace in the last terms. A tumbler's harmonics fall off too slowly for the last to speak for the
rest. Nor do they show strands that were left out, or a wave that an element misses. And in a
potential, rounding on top of a barrier scales all that lies behind it. In all those cases a further
solve must confirm the result.
"""

import math
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ....physics.quantities import Row
from ....physics.strands import StrandMatrices
from ....support.arrays import Array
from ..accuracy import FAINT
from ..problem import Problem
from .errors import SHELTERING, Gauge, Target, least_size, negligible_density
from .grading import first_zones
from .guessing import guess_from
from .guide import Guide
from .mesh import Mesh
from .state import ElementState, solve_on_mesh
from .widths import has_growing_strands, has_many_strands, is_chain, limit_of_levels, width
from .zones import Zones

_ATTEMPTS = 5
_ATTEMPTS_WITH_SHORT_ELEMENTS = 10
_GAIN_OF_A_SPLIT = 3e3  # about the most by which halving an element lowers its last terms
_LEVELS_OF_A_PILOT = 10
_SHORTEST_IN_A_WAVE = 2.0**-7  # octaves
_ROUGHNESS_OF_A_PILOT = 10  # over that of a solve whose many levels smooth each other
_CAUTION_OF_THE_LAST_LEVEL = 300  # about how far it overstates the error of many strands
_DEAR_SOLVE = 400_000  # modes times points: about ten seconds
_MOST_ELEMENTS_IN_A_WAVE = 80  # beyond these, what is rough is rounding
_LARGEST_EPS_OF_ALL_MODES = 5.0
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

    def solve(
        self, zones: Zones, degree: int, top: int, before: ElementState | None = None
    ) -> ElementState:
        """One solve at this resolution. An iteration may start from the state `before`."""
        guess = partial(guess_from, before) if before else None
        mesh = Mesh(self.problem, zones, degree)
        return solve_on_mesh(self.problem, mesh, top, self.guide(mesh), self.envelope, guess)

    def guide(self, mesh: Mesh) -> Guide | None:
        """The sizes that matter on this mesh, or None if no force makes the fluid faint."""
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
    """A state, and `defect`, an estimate of its relative error.

    If it was compared with a `coarser` state, `defect` holds only the errors that both share. The
    caller must then add how much its own field or scalar differs between the two.
    """

    state: ElementState
    defect: float
    coarser: ElementState | None = None


@dataclass(frozen=True)
class _StrandGauge(Gauge):
    """Watches what the fields show. A single strand may be much rougher than any of those."""

    def watched(self, state: ElementState) -> Array:
        if self.target.every_mode:
            return state.values
        return _observed(state)


def _observed(state: ElementState) -> Array:
    """The density, the polarization and any populations, as [row, point]."""
    if not isinstance(state.modes, StrandMatrices) or len(state.modes.strands) == 1:
        return state.moments
    return state.modes.strands.observed(state.moments, not has_growing_strands(state.problem))


def plan_for(problem: Problem, target: Target) -> Plan:
    """Choose the first elements, the particle's modes and the first number of levels."""
    zones, missed_energy = first_zones(problem, target.tolerance)
    particle = problem.particle.for_elements(
        problem.eps, problem.dimension, every_mode=target.every_mode, has_force=problem.has_force
    )
    problem = replace(problem, particle=particle)
    if target.every_mode:
        _require_few_enough_modes(problem)
    if width(problem) > 1:
        # Circling swimmers leave waves, which are much shorter than their distance from the wall.
        zones = replace(zones, shortest=min(zones.shortest, _SHORTEST_IN_A_WAVE))
        if _may_leave_the_centre_empty(problem, zones, target):
            zones = replace(zones, pinned=0.0)
    flat = None
    if problem.potential and problem.dimension > 1 and not is_chain(problem):
        # So many modes are too dear for trials. A flat wall needs much the same elements.
        flat = converge(plan_for(replace(problem, dimension=1), target)).state
        zones = flat.mesh.zones
    levels = problem.particle.levels(problem.eps, -math.log10(target.tolerance))
    # The distribution needs about 1.8 times the levels of its lowest moments.
    top = min(math.ceil(levels * (1.8 if target.every_mode else 1)) + 3, limit_of_levels(problem))
    if flat and problem.terrain:  # A trap may need far more levels than a wall, or far fewer.
        top = min(Gauge(target).levels_needed(flat) + 1, limit_of_levels(problem))
    if has_many_strands(problem) and target.pointwise and not target.every_mode:
        # The solve that confirms this one will have the usual degree, and a margin.
        target = target._replace(degree=target.degree - 2, tolerance=5 * target.tolerance)
    return Plan(problem, _StrandGauge(target), zones, top, missed_energy, flat)


def _require_few_enough_modes(problem: Problem) -> None:
    has_many_modes = width(problem) > 1 and not is_chain(problem)
    if has_many_modes and problem.potential and problem.eps > _LARGEST_EPS_OF_ALL_MODES:
        raise ValueError(
            "distribution and phase_current of a chiral Gaussian particle in a potential need"
            f" eps <= {_LARGEST_EPS_OF_ALL_MODES:g}, since their modes are too many beyond"
        )


def converge(plan: Plan) -> Converged:
    """Refine the plan's solve until it meets the target, and confirm it where that is needed."""
    problem, target = plan.problem, plan.gauge.target
    if problem.has_force and has_many_strands(problem) and plan.top > 1.5 * _LEVELS_OF_A_PILOT:
        plan = replace(plan, zones=_zones_of_a_pilot(plan))
    result = _refine(plan)
    if problem.potential is None:
        result = _confirm_without_a_potential(plan, result)
        return _with_more_care_of_the_centre(plan, result)
    # A rough solution makes no promise. With many modes, a second solve is too dear to be routine.
    if target.pointwise and (is_chain(problem) or _has_a_barrier(problem)):
        result = _confirm_by_a_finer_solve(plan, result)
    # The mesh begins where the fluid is taken to have ended, and a wall there turns some back.
    turned_back = result.state.turned_back
    return result._replace(defect=max(result.defect, plan.missed_energy, turned_back))


def _confirm_without_a_potential(plan: Plan, result: Converged) -> Converged:
    """Check the result by a further solve, if its last terms may understate its error."""
    problem, target = plan.problem, plan.gauge.target
    is_promised = target.promised < math.inf
    is_unsure = (target.pointwise and is_chain(problem)) or has_growing_strands(problem)
    if target.every_mode or not (is_promised and is_unsure):
        return result
    if width(problem) == 1:
        return _confirm_the_levels(plan, result)
    state, defect, coarser = _confirm_by_a_finer_solve(plan, result)
    assert coarser
    return Converged(state, max(defect, change_of_moments(state, coarser)), coarser)


def _with_more_care_of_the_centre(plan: Plan, result: Converged) -> Converged:
    """Solve again, if the centre of a disk or a sphere may be why the promise was missed.

    Where the centre is almost empty, the density is better given at the wall. All other values
    would else be huge multiples of the centre's. And swimmers that reverse gather there instead,
    far from the wall's short elements.
    """
    target, zones = plan.gauge.target, plan.zones
    allowed = target.promised * (10 if target.every_mode else 1)
    is_suspect = _may_leave_the_centre_empty(plan.problem, zones, target) and zones.pinned > 0
    if result.defect <= allowed or not is_suspect:
        return result
    again = converge(replace(plan, zones=replace(zones, pinned=0.0, shortest=_SHORTEST_IN_A_WAVE)))
    return again if again.defect < result.defect else result


def _may_leave_the_centre_empty(problem: Problem, zones: Zones, target: Target) -> bool:
    """Whether the problem is a small disk or sphere, whose centre strong swimmers may desert."""
    is_round = problem.dimension > 1 and zones.reaches_the_far_end
    return is_round and target.pointwise and not problem.has_force


def _has_a_barrier(problem: Problem) -> bool:
    survey = problem.potential
    return survey is not None and survey.deepest_shelter > SHELTERING


def _more_levels(state: ElementState) -> int:
    """Enough further levels for a second solve to show the error of this one."""
    growth = 1.15 if has_growing_strands(state.problem) else 1.3
    return min(math.ceil(growth * state.top) + 2, limit_of_levels(state.problem))


def _attempts(zones: Zones) -> range:
    return range(_ATTEMPTS if zones.keeps_whole_octaves else _ATTEMPTS_WITH_SHORT_ELEMENTS)


def _split_where_rough(plan: Plan, zones: Zones, roughness: Array) -> Zones:
    """The zones with the rough elements halved.

    Where solves are dear, the roughest are halved twice.
    """
    # Shorter elements do not mend noise in the energy.
    tolerated = max(plan.gauge.target.tolerance, plan.missed_energy)
    if plan.problem.potential is None and len(zones) > _MOST_ELEMENTS_IN_A_WAVE:
        return zones
    finer = zones.split(roughness > tolerated)
    if width(plan.problem) == 1 or zones.parts[-1].tail_radius is not None:
        return finer
    parents = np.searchsorted(zones.edges, (finer.edges[:-1] + finer.edges[1:]) / 2) - 1
    return finer.split(roughness[parents] > _GAIN_OF_A_SPLIT * tolerated)


def _zones_of_a_pilot(plan: Plan) -> Zones:
    """The zones that a solve with few levels needs.

    Such a solve is cheap, and the full one needs much the same elements.
    """
    target = plan.gauge.target
    zones = plan.zones
    top = max(_LEVELS_OF_A_PILOT, plan.top // 8)
    state = None
    for _ in _attempts(zones):
        state = plan.solve(zones, target.degree, top, before=state)
        finer = _split_where_rough(plan, zones, plan.gauge.roughness(state) / _ROUGHNESS_OF_A_PILOT)
        if finer == zones:
            break
        zones = finer
    return zones


def _refine(plan: Plan) -> Converged:
    """Solve on ever finer meshes and with more levels, until the last terms are small."""
    target = plan.gauge.target
    will_be_confirmed = target.pointwise and not target.every_mode
    caution = (
        _CAUTION_OF_THE_LAST_LEVEL if will_be_confirmed and has_many_strands(plan.problem) else 1
    )
    zones, top = plan.zones, plan.top
    state = None
    for _ in _attempts(zones):
        state = plan.solve(zones, target.degree, top, before=state)
        roughness = plan.gauge.roughness(state)
        last_level = plan.gauge.last_level(state)
        zones = _split_where_rough(plan, zones, roughness)
        if last_level > target.tolerance * caution:
            # The levels fall off geometrically, so this many times as many would do.
            factor = math.log(target.tolerance / 4) / math.log(min(last_level, 0.5))
            # With growing strands a solve's cost goes like the cube, so an overshoot is dear.
            most = 1.2 if has_growing_strands(plan.problem) else 2
            top = min(math.ceil(top * min(factor, most)) + 2, limit_of_levels(plan.problem))
        if zones == state.mesh.zones and top == state.top:
            break
    assert state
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


def _confirm_by_a_finer_solve(plan: Plan, result: Converged) -> Converged:
    """Raise the degree and the levels, and with them change the rounding, until two agree."""
    target = plan.gauge.target
    previous_change = math.inf
    for _ in range(_ATTEMPTS):
        coarser = result.state
        state = plan.solve(
            coarser.mesh.zones, coarser.mesh.degree + 2, _more_levels(coarser), coarser
        )
        if target.every_mode:
            change = max(
                change_of_rows(name, state.rows(name), state, coarser) for name in _PHASE_SPACE
            )
        else:
            # The mean propulsion in faint fluid is not worth a third such solve, and will warn.
            is_dear = has_many_strands(plan.problem) and state.values.size > _DEAR_SOLVE
            change = change_of_moments(state, coarser, least=1 if is_dear else 0)
        if change > previous_change:
            break  # rounding has taken over, so the last pair was better
        # Two solves with nearly the same levels do not show what the levels leave out.
        shared_error = plan.gauge.last_level(state) if state.top < 1.1 * coarser.top else 0.0
        result = Converged(state, shared_error, coarser)
        if change < 0.8 * target.promised or change > previous_change / 2:
            break
        previous_change = change
    return result


def change_of_moments(state: ElementState, coarser: ElementState, least: float = 0) -> float:
    """How far the density and the polarization have changed since a coarser solve.

    The change is relative to the density even where that is small, for the sake of the mean
    propulsion. But it is never compared with a size below `least`.
    """
    moments = _observed(state)
    difference = moments - coarser.resampled(_observed(coarser), state.mesh)
    sizes = np.maximum(np.abs(moments), least_size(state.problem, np.abs(state.density)))
    return float(np.max(np.abs(difference) / np.maximum(sizes, least)))


def change_of_rows(
    name: str, quantity: tuple[list[Row], Array], state: ElementState, coarser: ElementState
) -> float:
    """How far a `quantity` has changed since a coarser solve, over about max(1, |value|)."""
    rows, values = quantity
    coarse_rows, coarse_values = coarser.rows(name)
    index = {row: place for place, row in enumerate(rows)}
    difference = values.copy()
    difference[[index[row] for row in coarse_rows]] -= coarser.resampled(coarse_values, state.mesh)
    size = np.maximum(1, FAINT * np.abs(state.density))
    if len(values) == 1:  # a sum of several rows vanishes at some propulsion
        size = np.maximum(size, np.abs(values[0]))
    return float(np.max(np.linalg.norm(difference, axis=0) / size))
