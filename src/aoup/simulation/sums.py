"""The walkers' sums over bins, reduced as they arrive so that memory grows only with the bins."""

import math

import numpy as np

MAX_DEGREES = 6000  # of a comparison, whose covariance has their square in entries
_ENOUGH_GROUPS = 4096
_BLOCKS = 960
_FALSE_ALARM = 1e-5  # the chance that a steady run is said to drift


class WalkerSums:
    """A walker's sums are [*bin, quantity]. Quantity 0 is time, and the rest velocity x time.

    `groups` keeps what a comparison needs: the sums of each walker, or of equal groups of very
    many. It is None where there are too few walkers, or too many bins, to compare.
    `times` keeps the like for a profile, where there is one coordinate.
    """

    def __init__(self, walkers: int, bins: tuple[int, ...], quantities: int) -> None:
        self.walkers = walkers
        self.degrees = math.prod(bins) * quantities - 1
        self._added = 0
        self.total, self._squares, self._products = np.zeros((3, *bins, quantities))
        self._square_times = 0.0
        blocks = min(walkers, _BLOCKS) if bins[1:] == (1,) else 0
        self.times = np.zeros((blocks, bins[0]))
        self.groups = None
        if 2 * self.degrees <= walkers and self.degrees <= MAX_DEGREES:
            count = min(walkers, max(_ENOUGH_GROUPS, 2 * self.degrees))
            self.groups = np.zeros((count, *bins, quantities))

    def add(self, sums: np.ndarray) -> None:
        sums = sums[..., : self.total.shape[-1]]
        time = float(sums[..., 0].sum())
        self.total += sums
        self._squares += sums * sums
        self._products += sums * time
        self._square_times += time * time
        if self.groups is not None:
            self.groups[self._added % len(self.groups)] += sums
        if len(self.times):
            self.times[self._added % len(self.times)] += sums[:, 0, 0]
        self._added += 1

    def shares(self) -> tuple[np.ndarray, np.ndarray]:
        """Each sum over the time spent in all bins, and its standard error."""
        time = self.total[..., 0].sum()
        share = self.total / time
        scatter = self._squares - 2 * share * self._products + share**2 * self._square_times
        return share, np.sqrt(np.maximum(scatter, 0) * self.walkers / (self.walkers - 1)) / time


class DriftTest:
    """Whether the bins fill differently in the two halves of a run, which is then not steady."""

    def __init__(self, bins: int) -> None:
        self._total, self._squares = np.zeros((2, bins))

    def add(self, late_excess: np.ndarray) -> None:
        self._total += late_excess
        self._squares += late_excess**2

    @property
    def drifts(self) -> bool:
        """By Hoeffding's bound for random signs, which holds even in a bin that few visit."""
        threshold = 2 * math.log(2 * len(self._total) / _FALSE_ALARM)
        return bool((self._total**2 > threshold * self._squares).any())
