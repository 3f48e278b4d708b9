"""The zones of a terrain. They grow from each anchor, halfway to the next or to the fluid's end."""

import itertools
import math

import numpy as np

from ..problem import Problem
from ..terrain import Terrain
from ..terrain.terrain import Anchor
from .zones import Zone

AT_A_CUSP = 10  # about the density's error there, over the energy's misfit
_FIRST_E_FOLDS = 2.0  # of the density, over the first octave from an anchor
_LARGEST_MAGNIFICATION = 1e11  # of a cusp. Shorter elements would cost more digits than they gain.


def zones_of_a_terrain(
    problem: Problem, terrain: Terrain, tolerance: float, octaves_each: int
) -> list[Zone]:
    """One zone on each side of each anchor, in the order of their depths."""
    low, high = terrain.scan[[0, -1]]
    middles = [(a.depth + b.depth) / 2 for a, b in itertools.pairwise(terrain.anchors)]
    borders = itertools.pairwise([low, *middles, high])
    zones = []
    for anchor, both_ends in zip(terrain.anchors, borders, strict=True):
        for end in both_ends:
            if end != anchor.depth:
                scale = _scale_of_the_density(problem, terrain, anchor, end)
                zone = Zone.graded(anchor.depth, float(end), scale, octaves_each)
                if anchor.has_layers:
                    zone = _magnified(zone, terrain, tolerance, octaves_each)
                zones.append(zone)
    return zones


def _scale_of_the_density(problem: Problem, terrain: Terrain, anchor: Anchor, end: float) -> float:
    """One over the shortest length of the density and of its layers, beside an anchor."""
    extent = abs(end - anchor.depth)
    direction = math.copysign(1, end - anchor.depth)
    reached = terrain.e_folds.depth_after(anchor.depth, np.array(direction * _FIRST_E_FOLDS))
    scale = 1 / min(max(abs(float(reached) - anchor.depth), 1e-45 * extent), extent)
    if anchor.has_layers:
        scale = max(scale, 1 + 2 * problem.eps)
        beside = anchor.depth + direction * np.array([0, 1 / scale])
        (rise,) = np.diff(terrain.energy(beside) - problem.force * beside)
        scale = max(scale, abs(rise) * scale / 2)
    return float(min(scale, _finest_scale(anchor.depth)))


def _finest_scale(depth: float) -> float:
    """The largest scale at which doubles still tell an element's points apart, at this depth."""
    return 1e11 / max(abs(depth), 1e-100)


def _magnified(zone: Zone, terrain: Terrain, tolerance: float, octaves_each: int) -> Zone:
    """The zone, with a first octave so short that the energy is a polynomial on it.

    If no length is short enough, the zone is marked as one at a cusp.
    """
    largest = min(_LARGEST_MAGNIFICATION * zone.scale, _finest_scale(zone.anchor))
    allowed = tolerance / AT_A_CUSP * math.exp(min(terrain.faintness(zone.anchor), 40) / 2)
    scale = zone.scale
    while True:
        near, far = sorted((zone.anchor, zone.anchor + zone.direction / scale))
        misfit, rounding = terrain.misfit(near, far)
        is_missed = misfit > max(allowed, rounding)
        if not is_missed or 4 * scale > largest:
            break
        scale *= 4
    if scale > zone.scale:
        end = zone.anchor + zone.direction * zone.extent
        zone = Zone.graded(zone.anchor, end, scale, octaves_each)
    return zone._replace(is_at_a_cusp=is_missed)
