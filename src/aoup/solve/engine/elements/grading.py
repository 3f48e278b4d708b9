"""The first elements that are tried for a problem.

Without a potential they grow away from each wall, from the thinnest layer to where the slowest has
died out. A potential sets lengths of its own, which may be far from lambda. Its elements are graded
both from where the fluid begins and from where the force ends. They are then halved until each
holds the energy as a polynomial, and only a few e-folds of the density.
"""

import itertools
import math
from functools import cache
from typing import NamedTuple

import numpy as np

from ....physics.propulsion.gaussian import REACH
from ..problem import End, Problem
from ..survey import EnergySurvey
from ..terrain import Terrain
from .anchoring import AT_A_CUSP, zones_of_a_terrain
from .zones import Zone, Zones

E_FOLDS = 32  # the mesh follows the slowest exponential this far

# In a potential:
_SHORTEST = 2.0**-11  # octaves. A table's pieces must be as short as the shortest element.
_OCTAVES_EACH = 3  # in one element, before any is split
_E_FOLDS_EACH = 8.0  # of the density over one element, where the fluid is
_FEWEST_IN_A_TERRAIN = 6  # elements. A solve on fewer would only ask for more.
_JUMP = 1e-2  # k_B T, by which the shortest element may miss the energy


class FirstZones(NamedTuple):
    zones: Zones
    missed_energy: float = 0.0  # by which polynomials on the elements miss the potential


def first_zones(problem: Problem, tolerance: float) -> FirstZones:
    """The elements of a problem's first solve."""
    if isinstance(problem.potential, Terrain):
        zones_from_anchors = _in_a_terrain(problem, problem.potential, tolerance)
        return _resolving_the_energy(zones_from_anchors, problem.potential, tolerance)
    if problem.potential is not None:
        zones_from_the_wall = _at_a_soft_wall(problem, problem.potential)
        return _resolving_the_energy(zones_from_the_wall, problem.potential, tolerance)
    end = _last_depth(problem, end_of_the_potential=0.0)
    reaches_the_far_end = end == problem.length
    # Wider elements are fewer, where the promise is looser or the solve is dearer.
    if problem.dimension == 1:
        octaves_each = 2 if problem.eps <= 2 else 3
    else:
        octaves_each = 2 if reaches_the_far_end else 3
    zones = _free_zones(problem, 0.0, end, octaves_each)
    if problem.near is End.SINK:
        zones = [zones[0]._replace(tail_radius=problem.position)]
    if problem.near is End.RAMP:
        deepest = -E_FOLDS / _decay_against(problem.ramp_force, problem)
        scale = _layer_rate(problem) + problem.ramp_force / 2
        zones.insert(0, Zone.graded(0.0, deepest, scale, octaves_each))
    pinned = 0.0 if problem.force < 0 and problem.far is not End.CENTRE else math.inf
    # Under gravity the density falls steeply even far from the walls, where an octave is long.
    shortest = _SHORTEST if problem.force else 1.0
    return FirstZones(Zones(tuple(zones), reaches_the_far_end, shortest, pinned=pinned))


def _layer_rate(problem: Problem) -> float:
    """About one over the shortest length at a wall."""
    is_obstacle = problem.dimension > 1 and not problem.is_closed
    curvature = 2 / problem.position if is_obstacle else 0
    # States that switch or tumble quickly have thin layers, however weakly they swim.
    fastest_rate = np.abs(problem.particle.matrices(1, problem.dimension).relaxation.weights).max()
    return (
        max(1 + 2 * problem.eps, math.sqrt(fastest_rate) / 4) + curvature + abs(problem.force) / 2
    )


def _decay_against(force: float, problem: Problem) -> float:
    """The least rate of the density's decay. Only the hardest swimmers climb a steep slope."""
    hottest = problem.particle.hottest(problem.eps)
    # Only a particle with hotter states can push harder than the Gaussian one.
    reach = max(REACH, problem.particle.reach) if hottest > problem.eps else REACH
    return max(force / (1 + hottest**2), force - 2 * reach * problem.eps)


def _last_depth(problem: Problem, end_of_the_potential: float) -> float:
    """The far end, or less if the fluid has become uniform or empty before."""
    if problem.has_bulk:
        decay = problem.particle.slowest_decay(problem.eps)
    elif problem.far is End.OPEN:
        decay = _decay_against(-problem.force, problem)
    else:
        return problem.length
    settled = end_of_the_potential + E_FOLDS / decay
    if problem.near is End.SINK:
        return max(settled, problem.position)  # the element in 1/r cannot follow 1/(r - R)
    return min(settled, problem.length)


def _free_zones(problem: Problem, start: float, end: float, octaves_each: int) -> list[Zone]:
    """The zones of fluid without a potential, graded from `start` and from a far wall."""
    scale = _layer_rate(problem)
    if problem.has_bulk or problem.far is End.OPEN:
        return [Zone.graded(start, end, scale, octaves_each)]
    middle = (start + end) / 2
    return [Zone.graded(anchor, middle, scale, octaves_each) for anchor in (start, end)]


def _zone_in_the_potential(problem: Problem, survey: EnergySurvey, anchor: float) -> Zone:
    """The zone from one end of a wall's force to its middle.

    Its first element suits both the layer and the force.
    """
    middle = (survey.start + survey.kink) / 2
    e_folds = survey.e_folds.between(anchor, middle)
    scale = _layer_rate(problem)
    if abs(e_folds) > 1e-9:
        first_e_folds = np.clip(e_folds / 2, -3 * _E_FOLDS_EACH, 3 * _E_FOLDS_EACH)
        reached = survey.e_folds.depth_after(anchor, first_e_folds)
        length = abs(float(reached) - anchor)
        scale = max(scale, 1 / max(length, 1e-12 * middle))
    return Zone.graded(anchor, middle, scale, _OCTAVES_EACH)


def _in_a_terrain(problem: Problem, terrain: Terrain, tolerance: float) -> Zones:
    terrain.require_unchanged()
    parts = zones_of_a_terrain(problem, terrain, tolerance, octaves_each=2)
    zones = Zones(tuple(parts), not terrain.emptied.far, _SHORTEST, pinned=terrain.densest)
    for _ in range(2):
        if len(zones) < _FEWEST_IN_A_TERRAIN:
            zones = zones.split(np.ones(len(zones), bool))
    return zones


def _at_a_soft_wall(problem: Problem, survey: EnergySurvey) -> Zones:
    survey.require_unchanged()
    end = _last_depth(problem, survey.reach)
    parts = [
        _zone_in_the_potential(problem, survey, anchor) for anchor in (survey.start, survey.kink)
    ]
    if survey.kink < end:
        parts += _free_zones(problem, survey.kink, end, _OCTAVES_EACH)
    return Zones(tuple(parts), reaches_the_far_end=end == problem.length, shortest=_SHORTEST)


def _resolving_the_energy(
    zones: Zones, survey: EnergySurvey | Terrain, tolerance: float
) -> FirstZones:
    """Halve the elements until each holds the energy as a polynomial, and few e-folds."""

    @cache
    def assess(near: float, far: float) -> tuple[bool, float]:
        """Whether an element is too long, and what it misses. Faint fluid needs less care."""
        faintness = min(survey.faintness(near), survey.faintness(far))
        misfit, rounding = survey.misfit(near, far)
        missed = misfit * math.exp(-min(faintness, 40) / 2)
        is_steep = survey.e_folds.between(near, far) > _E_FOLDS_EACH + 3 * faintness
        return is_steep or (missed > tolerance and misfit > rounding), missed

    while True:
        assessments = [assess(near, far) for near, far in itertools.pairwise(zones.edges)]
        is_too_long, missed = np.array(assessments).T
        finer = zones.split(is_too_long)
        if finer == zones:
            break
        zones = finer
    if missed.max() > _JUMP:
        worst = missed.argmax()
        raise ValueError(survey.unresolved(*zones.edges[worst : worst + 2]))
    missed_energy = float(missed.max())
    if isinstance(survey, Terrain):
        if any(zone.is_at_a_cusp for zone in zones.parts):
            missed_energy *= AT_A_CUSP
        missed_energy = max(missed_energy, survey.noise)
    return FirstZones(zones, missed_energy)
