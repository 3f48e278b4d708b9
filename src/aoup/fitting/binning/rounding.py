"""Bins that suit rounded positions.

A tracker that gives whole pixels, or a file with few digits, puts the positions on a set of levels.
A bin that happens to hold three levels then gets half as much again as one that holds two, which
looks like a misfit of the model.

Along one axis this is cured exactly: each edge moves to halfway between two levels, so that
rounding carries no position across it. A ring or a shell cannot follow the pixels. There each
position is moved to a random point of its pixel, which turns the ripple into a slight blur, and the
bins are made wide enough for the blur to stay below the noise of counting.
"""

import math

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ...files.spacing import shell_volume
from ...support.arrays import Array

RIPPLE_ALLOWED = 0.5  # in units of a bin's counting noise
_MOST_LEVELS = 100_000  # With more, each of the finest bins holds hundreds.
_LEAST_BATCH = 8192
_MANY_LEVELS = 300
_RUN_OF_STEPS = 12


class Levels:
    """Collects the distinct values of one coordinate, for as long as they are few."""

    def __init__(self) -> None:
        self._levels: Array | None = np.zeros(0)
        self._waiting: list[Array] = []
        self._waiting_count = 0
        self._total = 0

    def add(self, values: Array) -> None:
        if self._levels is None:
            return
        self._waiting.append(values)
        self._waiting_count += len(values)
        self._total += len(values)
        # Merging sorts all levels, so it waits for as many new values. That keeps the time linear.
        if self._waiting_count > max(len(self._levels), _LEAST_BATCH):
            self._merge()

    def _merge(self) -> None:
        if self._levels is not None:
            levels = np.unique(np.concatenate([self._levels, *self._waiting]))
            self._levels = levels if len(levels) <= _MOST_LEVELS else None
        self._waiting = []
        self._waiting_count = 0

    def if_rounded(self) -> Array | None:
        """The sorted levels, if the values repeat so often that they must have been rounded."""
        self._merge()
        levels = self._levels
        if levels is None or not 3 <= len(levels) <= self._total / 2:
            return None
        # Levels that differ only by a double's rounding, as after wrapping, are one.
        levels = levels[np.r_[True, np.diff(levels) > 1e-9 * np.ptp(levels)]]
        return levels if _may_be_even_steps(levels) else None


def _may_be_even_steps(levels: Array) -> bool:
    """Whether the levels may come from rounding.

    Particles that stand still repeat their positions too, but those lie at random. Among many
    levels of rounded positions, the densest part has a run of nearly equal steps.
    """
    if len(levels) < _MANY_LEVELS:
        return True
    runs = sliding_window_view(np.diff(levels), _RUN_OF_STEPS)
    return bool((runs.max(axis=1) < 1.6 * runs.min(axis=1)).any())


def step_of(levels: Array) -> float:
    """The usual distance between neighbouring levels."""
    return float(np.median(np.diff(levels)))


def edges_between_levels(edges: Array, levels: Array) -> Array:
    """Each edge, moved out of the range of positions that round to any one level.

    The step between levels is taken from the nearby ones, since it may change with the number of
    digits. An outer edge moves only if levels lie beyond it, and then outwards.
    """
    gaps = np.diff(levels)
    nearby_gaps = sliding_window_view(np.pad(gaps, 2, mode="symmetric"), 5)
    steps = np.minimum(gaps, np.median(nearby_gaps, axis=1))
    # Where the levels leave a hole, an edge within the hole may stay.
    earliest = levels[:-1] + steps / 2
    latest = levels[1:] - steps / 2
    gap_of_edge = np.searchsorted(levels, edges) - 1
    is_among_levels = (gap_of_edge >= 0) & (edges < levels[-1])
    gap_of_edge = np.clip(gap_of_edge, 0, len(gaps) - 1)
    moved = np.clip(edges, earliest[gap_of_edge], latest[gap_of_edge])
    moved = np.where(is_among_levels, moved, edges)
    if moved[0] > edges[0]:
        moved[0] -= steps[gap_of_edge[0]]
    if moved[-1] < edges[-1]:
        moved[-1] += steps[gap_of_edge[-1]]
    # The first and the last level reach outwards too, and leave no sliver of a bin beyond them.
    inner = moved[1:-1]
    below = edges[1:-1] <= levels[0]
    above = edges[1:-1] >= levels[-1]
    inner[below] = np.minimum(inner[below], levels[0] - steps[0] / 2)
    inner[above] = np.maximum(inner[above], levels[-1] + steps[-1] / 2)
    inner[below & (inner < moved[0] + steps[0] / 2)] = moved[0]
    inner[above & (inner > moved[-1] - steps[-1] / 2)] = moved[-1]
    return np.asarray(moved)


def ripple_along_an_axis(edges: Array, levels: Array, counts: np.ndarray) -> float:
    """The largest error that rounding puts into a bin's count, over that count's noise."""
    width_error = np.diff(edges_between_levels(edges, levels) - edges) / np.diff(edges)
    return float((np.abs(width_error) * np.sqrt(counts)).max())


def ripple_in_shells(edges: Array, step: float, dimension: int, count: int) -> float:
    """An estimate of that ripple for rings or spherical shells, with `count` positions in them.

    The number of pixels within a circle or a sphere scatters by about the root of the number on its
    rim. So the ripple does not depend on the radius.
    """
    widths = np.diff(edges)
    volume = shell_volume(edges[:-1] + widths / 2, widths, dimension).sum()
    positions_per_pixel = count / volume * step**dimension
    return math.sqrt(positions_per_pixel * step / widths.min())


def blur_in_shells(step: float, width: float, count_in_bin: float) -> float:
    """An estimate of the error of spreading positions over their pixels, over a count's noise.

    Rounding and spreading each add the variance step^2 / 12. That carries particles across an edge
    in proportion to the density's slope, which is taken as the whole density over one bin.
    """
    return (step / width) ** 2 / 12 * math.sqrt(count_in_bin)
