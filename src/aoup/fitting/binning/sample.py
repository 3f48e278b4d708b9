"""A sample of a trajectory's positions, from which a cloud's centre and its bins are chosen.

Under a force the particles fill only part of their box, and most of them a small part of that. Bins
with equal counts then resolve the dense part, and leave none so sparse that its count is skewed.
"""

import math

import numpy as np

from ...files.remarks import Remarks
from ...files.trajectories.frames import Cell, Frame
from ...files.trajectories.sources import Trajectory
from ...solve.domains import Span
from ...support.arrays import Array
from .coordinate import Coordinate

_MOST_POSITIONS = 200_000
_FEWEST_TO_JUDGE = 100
_STRAY = 10  # median distances from the middle, beyond which a position does not move the centre


def sampled_positions(trajectory: Trajectory, axes: str, start: float) -> Array:
    """All positions from the time `start` on, or a random share of them, as [row, axis]."""
    generator = np.random.default_rng(0)
    share = 1.0
    parts = [np.zeros((0, len(axes)))]
    count = 0
    for frame in trajectory.frames(axes, Remarks()):
        is_kept = np.isfinite(frame.position).all(axis=1) & (np.asarray(frame.time) >= start)
        if share < 1:
            is_kept &= generator.random(len(is_kept)) < share
        parts.append(frame.position[is_kept])
        count += len(parts[-1])
        while count > _MOST_POSITIONS:
            share /= 2
            parts = [np.concatenate(parts)[generator.random(count) < 0.5]]
            count = len(parts[0])
    return np.concatenate(parts)


def coordinate_of(positions: Array, coordinate: Coordinate, cell: Cell | None) -> Array:
    return coordinate(Frame(0.0, np.arange(len(positions)), positions, cell))


def mean_position(positions: Array, axes: str, cell: Cell | None) -> Array:
    """The centre of a cloud, which may straddle the faces of a periodic box."""
    middle = np.median(positions, axis=0)
    if cell is not None:
        _, sides, periodic = Coordinate(axes, middle).box(cell)
        period = np.where(periodic, sides, math.inf)
        # The mean direction of the positions, taken as angles, lies within the cloud.
        turn = np.angle(np.exp(2j * np.pi * (positions - middle) / period).mean(axis=0))
        middle = middle + turn / (2 * np.pi) * np.where(periodic, sides, 0)
        positions = Coordinate(axes, middle).wrapped(positions, cell)
    distances = np.linalg.norm(positions - middle, axis=1)
    is_near = distances <= _STRAY * np.median(distances)
    return np.asarray(positions[is_near].mean(axis=0))


def edges_of_equal_counts(values: Array, span: Span, count: int, from_centre: bool) -> Array:
    """The edges of that many bins, which cover the values within `span`.

    They end where the values do, since a camera may see less than the box. Distances
    `from_centre` begin at the start of the span.
    """
    within = values[(span[0] <= values) & (values <= span[1])]
    levels, repeats = np.unique(_without_strays(within), return_counts=True)
    if len(levels) < 2:  # Counting them will say what is wrong.
        return np.linspace(*span, count + 1)
    # Rounded values repeat. Sharing each level's count between its two sides keeps the edges apart.
    ranks = np.cumsum(repeats) - repeats / 2
    edges = np.interp(np.linspace(ranks[0], ranks[-1], count + 1), ranks, levels)
    if from_centre:
        edges[0] = span[0]
    return np.asarray(np.unique(edges))


def _without_strays(values: Array) -> Array:
    """The values without a few false ones far from the cloud, which would stretch its last bin."""
    if len(values) < _FEWEST_TO_JUDGE:
        return values
    few = max(len(values) // 2000, 2)
    low, high = np.sort(values)[[few, -1 - few]]
    margin = 2 * (high - low)
    return np.asarray(values[(low - margin <= values) & (values <= high + margin)])
