"""Counts by time, group of particles and bin, in a memory that does not grow with the frames."""

import math

import numpy as np

from ...files.profile import Profile
from ...support.arrays import Array
from .. import blocks

_GROUPS = 31  # a prime, so that regularly spaced numbers still spread over all
_EPOCHS = 32
_FINEST = 480
_COUNTS = (12, 24, 40, 60, 120, 240, _FINEST)  # of bins. Each divides the finest.
_PER_BIN = 250  # positions, so that a count is nearly Gaussian


class Histogram:
    """`bins` is None to let the number of positions decide. A last bin takes those out of range."""

    def __init__(self, low: float, high: float, bins: int | None) -> None:
        self._low, self._high, self._bins, self._fine = low, high, bins, bins or _FINEST
        self._epochs: dict[int, np.ndarray] = {}
        self._span = 0.0  # of an epoch
        self.first, self.last = math.inf, -math.inf  # times
        self.nearest, self.farthest = math.inf, -math.inf

    def add(self, time: Array, particle: np.ndarray, values: Array) -> None:
        if not len(values):
            return
        self.nearest, self.farthest = (
            min(self.nearest, values.min()),
            max(self.farthest, values.max()),
        )
        self.first, self.last = min(self.first, time.min()), max(self.last, time.max())
        self._span = self._span or 2.0 ** (math.frexp(max(abs(self.last), abs(self.first)))[1] - 40)
        while self.last - self.first > _EPOCHS * self._span:
            self._span, before, self._epochs = 2 * self._span, self._epochs, {}
            for epoch, counts in before.items():
                self._epochs[epoch // 2] = self._epochs.get(epoch // 2, 0) + counts
        place = (np.clip(values, self._low, self._high) - self._low) / (self._high - self._low)
        place = np.minimum(place * self._fine, self._fine - 1).astype(np.intp)
        place[(values < self._low) | (values > self._high)] = self._fine
        place += particle % _GROUPS * (self._fine + 1)
        epochs = np.floor(time / self._span)
        for epoch in np.unique(epochs):
            if int(epoch) not in self._epochs:
                self._epochs[int(epoch)] = np.zeros(_GROUPS * (self._fine + 1), np.int64)
            np.add.at(
                self._epochs[int(epoch)], place[np.broadcast_to(epochs == epoch, place.shape)], 1
            )

    @property
    def _counts(self) -> np.ndarray:
        """[epoch, group, bin]"""
        return np.reshape(
            [own for _, own in sorted(self._epochs.items())], (-1, _GROUPS, self._fine + 1)
        )

    @property
    def total(self) -> int:
        return int(self._counts.sum())

    @property
    def outside(self) -> int:
        return int(self._counts[..., -1].sum())

    def _shares(self, counts: np.ndarray, bins: int) -> Array:
        """From [block, bin] to shares of all positions. A block's size adds no scatter."""
        sizes = counts.sum(axis=1, keepdims=True)
        counts = counts[:, :-1].reshape(len(counts), bins, -1).sum(axis=2)
        mean = counts.sum(axis=0) / sizes.sum()
        return np.asarray(mean + (counts - sizes * mean) / sizes.mean())

    def _unsettled(self, counts: np.ndarray) -> bool:
        """Whether the groups agree that the first quarter differs from the later half."""
        early, late = counts[: len(counts) // 4].sum(axis=0), counts[len(counts) // 2 :].sum(axis=0)
        both = early.any(axis=1) & late.any(axis=1)
        if both.sum() < blocks.ENOUGH:
            return False
        bins = next(own for own in (*range(12, 1, -1), self._fine) if self._fine % own == 0)
        first, second = (self._shares(own[both], bins) for own in (early, late))
        size = (first + second).mean(axis=0)
        filled = (size > 0.02 * size.mean()) & (np.abs(first - second).max(axis=0) > 1e-12)
        return bool(filled.any()) and blocks.differ(
            (first - second)[:, filled] / np.sqrt(size[filled])
        )

    def profile(self, notes: list[str], warnings: list[str]) -> Profile:
        counts, inside = self._counts, self.total - self.outside
        bins = self._bins or max(
            own for own in _COUNTS if own * _PER_BIN <= inside or own == _COUNTS[0]
        )
        repeats = counts.sum(axis=0)
        repeats, kind = repeats[repeats.any(axis=1)], "groups of particles"
        if len(repeats) < min(blocks.ENOUGH, len(counts)):
            repeats, kind = counts.sum(axis=1), "stretches of time"
        elif self._unsettled(counts):
            warnings = [
                *warnings,
                "the first quarter of the frames differs from the later half; drop early frames"
                " with --skip",
            ]
        shares, width = self._shares(repeats, bins), (self._high - self._low) / bins
        return Profile(
            self._low + width * (np.arange(bins) + 0.5),
            np.maximum(shares.mean(axis=0), 0),
            width=np.array(width),
            blocks=shares if len(shares) > 1 else None,
            counts=True,
            notes=(*notes, f"the blocks are {kind}, and the density is that of one particle"),
            warnings=tuple(warnings),
        )
