"""The zones of a terrain. They grow from each anchor, halfway to the next or to the fluid's end."""

import itertools
import math

import numpy as np

from ..problem import Problem
from ..terrain import Terrain
from ..terrain.terrain import Anchor
from .zones import Zone

_FIRST_E_FOLDS = 2.0  # of the density, over the first octave from an anchor
_LARGEST_MAGNIFICATION = 1e8  # of a cusp. Shorter elements would cost more digits than they gain.


def zones_of_a_terrain(
    problem: Problem, terrain: Terrain, tolerance: float, octaves_each: int
) -> list[Zone]:
    low, high = terrain.scan[[0, -1]]
    middles = [(a.depth + b.depth) / 2 for a, b in itertools.pairwise(terrain.anchors)]
    borders = itertools.pairwise([low, *middles, high])
    zones = []
    for anchor, both_ends in zip(terrain.anchors, borders, strict=True):
        for end in both_ends:
            if end != anchor.depth:
                scale = _scale(problem, terrain, anchor, end, tolerance)
                zones.append(Zone.graded(anchor.depth, float(end), scale, octaves_each))
    return zones


def _scale(
    problem: Problem, terrain: Terrain, anchor: Anchor, end: float, tolerance: float
) -> float:
    """One over the shortest length beside an anchor: of the density, its layers and the energy."""
    extent = abs(end - anchor.depth)
    direction = math.copysign(1, end - anchor.depth)
    reached = terrain.advance(anchor.depth, np.array(direction * _FIRST_E_FOLDS))
    scale = 1 / np.clip(abs(reached - anchor.depth), 1e-45 * extent, extent)
    if anchor.has_layers:
        scale = max(scale, 1 + 2 * problem.eps)
        beside = anchor.depth + direction * np.array([0, 1 / scale])
        (rise,) = np.diff(terrain.energy(beside) - problem.force * beside)
        scale = max(scale, abs(rise) * scale / 2)
    largest = min(_LARGEST_MAGNIFICATION * scale, 1e11 / max(abs(anchor.depth), 1e-100))
    while 4 * scale < largest:
        misfit, rounding = terrain.misfit(*sorted((anchor.depth, anchor.depth + direction / scale)))
        if misfit * math.exp(-terrain.faintness(anchor.depth) / 2) <= max(tolerance, rounding):
            break
        scale *= 4
    return float(min(scale, largest))
