"""Counts by time, group of particles and bin, in a memory that does not grow with the frames.

The particles are dealt into groups by their numbers. Time is cut into epochs, which double in
length whenever there would be too many. Either the groups or the epochs later serve as blocks.
"""

import math

import numpy as np

from ...files.profile import as_blocks
from ...support.arrays import Array

GROUPS = 31  # a prime, so that regularly spaced numbers still spread over all
_EPOCHS = 32


class Histogram:
    """Counts in the bins with these `edges`.

    A further, last bin takes the positions beyond them.
    """

    def __init__(self, edges: Array) -> None:
        self.edges = edges
        self._bins = len(edges) - 1
        self._is_even = bool(np.array_equal(edges, np.linspace(edges[0], edges[-1], len(edges))))
        self._epochs: dict[int, np.ndarray] = {}
        self._epoch_length = 0.0
        self._untracked = 0
        self.total = 0
        self.first_time, self.last_time = math.inf, -math.inf
        self.smallest, self.largest = math.inf, -math.inf  # of the values

    def add(self, time: Array, particle: np.ndarray, values: Array) -> None:
        """Count these values. `time` has one entry for each value, or one for all."""
        if not len(values):
            return
        self.total += len(values)
        self.smallest = min(self.smallest, values.min())
        self.largest = max(self.largest, values.max())
        self.first_time = min(self.first_time, time.min())
        self.last_time = max(self.last_time, time.max())
        self._lengthen_epochs()
        cell = self._group_of(particle) * (self._bins + 1) + self._bin_of(values)
        epoch_of_row = np.floor(time / self._epoch_length)
        for epoch in np.unique(epoch_of_row):
            if int(epoch) not in self._epochs:
                self._epochs[int(epoch)] = np.zeros(GROUPS * (self._bins + 1), np.int64)
            in_epoch = cell if len(time) == 1 else cell[epoch_of_row == epoch]
            np.add.at(self._epochs[int(epoch)], in_epoch, 1)

    def _lengthen_epochs(self) -> None:
        if not self._epoch_length:
            # A power of two that is far below any step in time, so that doubling stays exact.
            largest_time = max(abs(self.first_time), abs(self.last_time))
            self._epoch_length = 2.0 ** (math.frexp(largest_time)[1] - 40)
        while self.last_time - self.first_time > _EPOCHS * self._epoch_length:
            self._epoch_length *= 2
            shorter_epochs, self._epochs = self._epochs, {}
            for epoch, counts in shorter_epochs.items():
                self._epochs[epoch // 2] = self._epochs.get(epoch // 2, 0) + counts

    def _group_of(self, particle: np.ndarray) -> np.ndarray:
        """The group of each position. Those that belong to no track are dealt out in turn."""
        group = particle % GROUPS
        is_untracked = particle < 0
        count = int(is_untracked.sum())
        group[is_untracked] = (self._untracked + np.arange(count)) % GROUPS
        self._untracked += count
        return np.asarray(group)

    def _bin_of(self, values: Array) -> np.ndarray:
        low, high = self.edges[0], self.edges[-1]
        if self._is_even:
            bins = ((np.clip(values, low, high) - low) / (high - low) * self._bins).astype(np.intp)
        else:
            bins = np.searchsorted(self.edges, values, "right") - 1
        bins = np.minimum(bins, self._bins - 1)
        bins[(values < low) | (values > high)] = self._bins
        return np.asarray(bins)

    def _starts(self, bins: int) -> np.ndarray:
        return np.unique(np.arange(bins + 1) * self._bins // bins)

    def merged_edges(self, bins: int) -> Array:
        """The edges that go with `counts`."""
        if self._is_even:
            return np.linspace(self.edges[0], self.edges[-1], bins + 1)
        return np.asarray(self.edges[self._starts(bins)])

    def counts(self, bins: int) -> np.ndarray:
        """The counts [epoch, group, bin], with neighbours summed so that at most `bins` are left.

        The bin of the positions beyond the edges stays last. Empty epochs are left out.
        """
        starts = self._starts(bins)
        counts = np.empty((len(self._epochs), GROUPS, len(starts)), np.int64)
        for place, epoch in enumerate(sorted(self._epochs)):
            counts[place] = np.add.reduceat(self._epochs[epoch].reshape(GROUPS, -1), starts, axis=1)
        return counts

    @property
    def outside(self) -> int:
        by_group = [counts.reshape(GROUPS, -1)[:, -1] for counts in self._epochs.values()]
        return int(np.sum(by_group))

    @property
    def untracked(self) -> int:
        return self._untracked


def shares(counts: np.ndarray) -> Array:
    """From counts as [block, bin] to each bin's share of all positions, without the outer bin."""
    sizes = counts.sum(axis=1)
    inside = counts[:, :-1]
    return as_blocks(inside, sizes, density=inside.sum(axis=0) / sizes.sum())
