"""How long the tracks last, and how quickly a particle forgets where it was.

A tracker often loses a particle, and finds it again under a new number. Such pieces are not
independent unless each outlasts the particle's memory of its position. That memory is measured
from the pieces themselves, as the correlation between their first and their last position.

Only a sample of the tracks is followed, so that the memory used stays flat. A track is in the
sample if a hash of its number is small, which does not depend on the order of the rows.
"""

import math
from typing import NamedTuple

import numpy as np

from ...solve.domains import Span
from ...support.arrays import Array

_MOST_TRACKS = 4096
_LEAST_BATCH = 8192  # rows
_GOLDEN = np.uint64(0x9E3779B97F4A7C15)  # Multiplying by it spreads whole numbers evenly.


class _Tracks(NamedTuple):
    """One entry for each track, or for each piece of one that is still to be joined."""

    hash: np.ndarray
    rows: np.ndarray
    first_time: Array
    first_value: Array
    last_time: Array
    last_value: Array

    def select(self, index: np.ndarray | slice) -> "_Tracks":
        return _Tracks(*(column[index] for column in self))


class Persistence(NamedTuple):
    """How long a track lasts, and for how long a particle remembers its position.

    Both are in the unit of the frames. `memory` is None unless most positions belong to tracks that
    have two.
    """

    duration: float  # of the track that a typical position belongs to
    memory: float | None


class TrackSample:
    """Follows the two ends of a sample of the tracks."""

    def __init__(self) -> None:
        self._parts: list[_Tracks] = []
        self._waiting = 0
        self._largest_hash = np.iinfo(np.uint64).max

    def add(self, time: Array, particle: np.ndarray, values: Array) -> None:
        hashes = particle.astype(np.uint64) * _GOLDEN
        is_sampled = (particle >= 0) & (hashes <= self._largest_hash)
        time = np.broadcast_to(time, values.shape)[is_sampled]
        values = values[is_sampled]
        hashes = hashes[is_sampled]
        latest = self._parts[-1] if self._parts else None
        if latest and np.array_equal(latest.hash, hashes) and (time > latest.last_time).all():
            # The next frame of the same particles, as in a simulation, needs no sorting.
            self._parts[-1] = latest._replace(
                rows=latest.rows + 1, last_time=time, last_value=values
            )
            return
        ones = np.ones(len(values), np.int64)
        self._parts.append(_Tracks(hashes, ones, time, values, time, values))
        self._waiting += len(values) + 16  # Even an empty part takes memory.
        if self._waiting > _LEAST_BATCH:
            self._join()

    def _join(self) -> _Tracks:
        """Joins the parts of each track, and keeps the tracks with the smallest hashes."""
        parts = _Tracks(*map(np.concatenate, zip(*self._parts, strict=True)))
        by_start = parts.select(np.lexsort([parts.first_time, parts.hash]))
        by_end = parts.select(np.lexsort([-parts.last_time, parts.hash]))
        hashes, first = np.unique(by_start.hash, return_index=True)
        tracks = _Tracks(
            hashes,
            np.add.reduceat(by_start.rows, first) if len(first) else by_start.rows,
            by_start.first_time[first],
            by_start.first_value[first],
            by_end.last_time[first],
            by_end.last_value[first],
        )
        if len(hashes) > _MOST_TRACKS:
            tracks = tracks.select(slice(_MOST_TRACKS))
            self._largest_hash = tracks.hash[-1]
        self._parts = [tracks]
        self._waiting = 0
        return tracks

    def persistence(self, span: Span) -> Persistence:
        """How long the tracks last, and the memory of the slowest cosines over the range `span`."""
        tracks = self._join()
        moving = tracks.select(tracks.last_time > tracks.first_time)
        if moving.rows.sum() <= tracks.rows.sum() / 2:
            return Persistence(0.0, None)
        lags = moving.last_time - moving.first_time
        frame_interval = float((lags / (moving.rows - 1)).min())
        all_lags = tracks.last_time - tracks.first_time
        duration = float(np.average(all_lags, weights=tracks.rows)) + frame_interval
        return Persistence(duration, _memory(moving, lags, span))


def _memory(tracks: _Tracks, lags: Array, span: Span) -> float:
    """The time tau for which exp(-lag / tau) gives the tracks' mean correlation.

    It is that of the profile's second cosine: the slowest that is symmetric, as a slit's model is.
    """
    low, high = span
    first = np.cos(2 * np.pi * (tracks.first_value - low) / (high - low))
    last = np.cos(2 * np.pi * (tracks.last_value - low) / (high - low))
    variance = np.var([first, last])
    correlation = 1 - np.mean((last - first) ** 2) / (2 * variance + 1e-300)
    if correlation < 2 / math.sqrt(len(lags)) and correlation < 0.5:
        return 0.0
    times = np.geomspace(lags.min() / 10, lags.max() * 1e6, 200)
    expected = [np.exp(-lags / time).mean() for time in times]
    return float(np.interp(correlation, expected, times))


def share_of_variance(duration: float, memory: float) -> float:
    """Which share of a long mean's variance shows in the scatter of means over this duration.

    It holds for a correlation that decays exponentially in the time `memory`.
    """
    if not memory:
        return 1.0
    ratio = max(duration / memory, 1e-7)
    return 1 + math.expm1(-ratio) / ratio
