"""The equations that are left between the elements' ends, once their insides are condensed.

Each element is then a matrix [end, mode, end, mode] between its two ends. The ends are eliminated
one by one, so that each step combines only neighbouring values. That keeps the relative accuracy of
a density that falls by many decades. The last end to go is the pinned one, where the density is
given. Right sides and unknowns are arrays [mode, end].
"""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

import numpy as np

from ....support.arrays import Array
from .blocks import impose_values, inverse


class _Sweep:
    """Eliminates a row of ends. Each becomes a response to the next, and the last is left.

    `behind` is what all the elements add to the last end's equations.
    """

    def __init__(self, elements: Iterable[Array], free_at_first: Array) -> None:
        self._pivots: list[Array] = []
        self._responses: list[Array] = []
        self._from_behind: list[Array] = []
        self.behind: Array = np.zeros((len(free_at_first),) * 2)
        for matrix in elements:
            itself = self.behind + matrix[0, :, 0]
            from_ahead = matrix[0, :, 1]
            if not self._pivots:
                impose_values(itself, free_at_first)
                from_ahead = from_ahead * free_at_first[:, None]
            self._pivots.append(inverse(itself))
            self._responses.append(self._pivots[-1] @ from_ahead)
            self._from_behind.append(matrix[1, :, 0].copy())
            self.behind = matrix[1, :, 1] - self._from_behind[-1] @ self._responses[-1]

    def forwards(self, right: Array, ends: Array) -> Array:
        """Solves each end while the next is zero. Returns what they take from the last one."""
        taken = np.zeros_like(right[:, 0])
        for end, pivot in enumerate(self._pivots):
            ends[:, end] = pivot @ (right[:, end] - taken)
            taken = self._from_behind[end] @ ends[:, end]
        return taken

    def backwards(self, ends: Array) -> None:
        """Completes `forwards`, once the last end is known."""
        for end in range(len(self._responses) - 1, -1, -1):
            ends[:, end] -= self._responses[end] @ ends[:, end + 1]


class RowOfEnds:
    """Two sweeps, from the near end and from the far end, which meet at the end number `pinned`.

    `free` says which unknowns have an equation. Only the outer ends and the pinned one have others.
    """

    def __init__(self, elements: Iterator[Array], free: Array, pinned: int) -> None:
        self._pinned = pinned
        self._free = free[:, pinned]
        self._from_near = _Sweep(islice(elements, pinned), free[:, 0])
        turned_round = [matrix[::-1, :, ::-1] for matrix in elements][::-1]
        self._from_far = _Sweep(turned_round, free[:, -1])
        matrix = self._from_near.behind + self._from_far.behind
        impose_values(matrix, self._free)
        self._pivot = inverse(matrix)

    def solve(self, right: Array) -> Array:
        ends = np.empty_like(right)
        taken = self._from_near.forwards(right, ends)
        taken += self._from_far.forwards(right[:, ::-1], ends[:, ::-1])
        ends[:, self._pinned] = self._pivot @ (right[:, self._pinned] - taken * self._free)
        self._from_near.backwards(ends)
        self._from_far.backwards(ends[:, ::-1])
        return ends


class _EliminatedEnd(NamedTuple):
    """An end of a ring, in terms of the ring's first end and of the next one."""

    pivot: Array  # the inverse of its own equations
    to_first: Array  # how it responds to those two ends
    to_next: Array
    on_first: Array  # how it acts on them
    on_next: Array


class RingOfEnds:
    """The ends of a periodic problem, whose first end is pinned and is also the last.

    The elements are merged into one that grows round the ring. Over a barrier, what it passes from
    end to end is tiny, and a difference of large numbers would drown that. But the particles that
    leave one end arrive at the other, so the density's rows are copied and never subtracted.
    Grassmann, Taksar and Heyman solve Markov chains in that way.
    """

    def __init__(self, elements: Iterator[Array], free: Array) -> None:
        self._free = free[:, 0]
        self._steps: list[_EliminatedEnd] = []
        # Only a density that is conserved needs to be pinned.
        conserving = _unchanged if self._free[0] else _conserving
        merged = conserving(next(elements))
        for matrix in map(conserving, elements):
            pivot = inverse(merged[1, :, 1] + matrix[0, :, 0])
            to_first = pivot @ merged[1, :, 0]
            to_next = pivot @ matrix[0, :, 1]
            on_first = merged[0, :, 1].copy()
            on_next = matrix[1, :, 0].copy()
            self._steps.append(_EliminatedEnd(pivot, to_first, to_next, on_first, on_next))
            merged[0, :, 0] -= on_first @ to_first
            merged[0, :, 1] = -on_first @ to_next
            merged[1, :, 0] = -on_next @ to_first
            merged[1, :, 1] = matrix[1, :, 1] - on_next @ to_next
            merged = conserving(merged)
        closed = merged.sum(axis=(0, 2))
        impose_values(closed, self._free)
        self._pivot = inverse(closed)

    def solve(self, right: Array) -> Array:
        ends = np.empty_like(right)
        taken_from_first = np.zeros_like(right[:, 0])
        taken = np.zeros_like(right[:, 0])
        for end, step in enumerate(self._steps, start=1):
            ends[:, end] = step.pivot @ (right[:, end] - taken)
            taken_from_first += step.on_first @ ends[:, end]
            taken = step.on_next @ ends[:, end]
        ends[:, 0] = self._pivot @ (right[:, 0] - (taken_from_first + taken) * self._free)
        following = ends[:, 0]
        for end in range(len(self._steps), 0, -1):
            step = self._steps[end - 1]
            ends[:, end] -= step.to_first @ ends[:, 0] + step.to_next @ following
            following = ends[:, end]
        return ends


def _unchanged(matrix: Array) -> Array:
    return matrix


def _conserving(matrix: Array) -> Array:
    """The same element, in which each end loses exactly the particles that the other gains."""
    matrix[0, 0, 0] = -matrix[1, 0, 0]
    matrix[1, 0, 1] = -matrix[0, 0, 1]
    return matrix
