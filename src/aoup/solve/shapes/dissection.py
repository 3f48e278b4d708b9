"""Gaussian elimination of many sparse matrices of one pattern, side by side.

Each matrix is a sum of the cells' dense blocks. Neighbouring cells are merged into ever larger
patches, and a merger eliminates the unknowns that no other patch has. That is nested dissection
(George 1973), built from the leaves. All its work is on dense blocks, and is the same for every
matrix, so one NumPy call serves them all. `factors` is the better choice for a single matrix.

The elimination runs in double precision. Its factors are kept in single precision, which halves
their memory and is enough for a preconditioner.
"""

import heapq
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...kernels import fronts
from ...support.arrays import Array


class Merger(NamedTuple):
    """Joins patches into a new one. The first patches are the cells, and each merger adds one."""

    places: dict[int, Any]  # for each part, where its unknowns are among `inner` and then `rim`
    inner: list[int]  # the unknowns that are eliminated
    rim: list[int]  # those that are left, which the new patch shares with others

    @property
    def entry_count(self) -> int:
        """How many numbers its factors hold, for each matrix."""
        return len(self.inner) * (len(self.inner) + 2 * len(self.rim))


def dissect(cells: Sequence[Any]) -> list[Merger]:
    """The mergers of cells that have these unknowns. The one with the shortest rim comes first."""
    patches = _Patches(cells)
    queue = [(0, 0, 0)] if len(cells) == 1 else []
    for cell in range(len(cells)):
        queue += patches.offers(cell)
    heapq.heapify(queue)
    mergers = []
    while queue:
        _, first, second = heapq.heappop(queue)
        if first in patches.rims and second in patches.rims:
            mergers.append(patches.merge(first, second))
            for offer in patches.offers(patches.newest):
                heapq.heappush(queue, offer)
    return mergers


class _Patches:
    """The patches that are not yet merged, with the unknowns that each has left."""

    def __init__(self, cells: Sequence[Any]) -> None:
        self.rims = {cell: unknowns.tolist() for cell, unknowns in enumerate(cells)}
        self.newest = len(cells) - 1
        self._holders: dict[int, set[int]] = defaultdict(set)
        for cell, unknowns in self.rims.items():
            for unknown in unknowns:
                self._holders[unknown].add(cell)

    def _inner_and_rim(self, parts: set[int]) -> tuple[list[int], list[int]]:
        unknowns = sorted({unknown for part in parts for unknown in self.rims[part]})
        inner = [unknown for unknown in unknowns if self._holders[unknown] <= parts]
        rim = [unknown for unknown in unknowns if not self._holders[unknown] <= parts]
        return inner, rim

    def offers(self, patch: int) -> Iterator[tuple[int, int, int]]:
        """For each older patch that shares a side with this one: their rim's length, and both."""
        holders = [self._holders[unknown] for unknown in self.rims[patch]]
        for neighbour in {min(pair) for pair in holders if len(pair) == 2} - {patch}:
            _, rim = self._inner_and_rim({neighbour, patch})
            yield len(rim), neighbour, patch

    def merge(self, first: int, second: int) -> Merger:
        parts = {first, second}
        inner, rim = self._inner_and_rim(parts)
        place_of = {unknown: place for place, unknown in enumerate(inner + rim)}
        places = {
            part: np.array([place_of[unknown] for unknown in self.rims.pop(part)], np.int32)
            for part in parts
        }
        self.newest += 1
        self.rims[self.newest] = rim
        for unknown in rim:
            self._holders[unknown] = self._holders[unknown] - parts | {self.newest}
        return Merger(places, inner, rim)


class DissectedFactors:
    """The factors of `count` matrices. In every array, the first axis counts the matrices."""

    def __init__(self, mergers: Sequence[Merger], count: int) -> None:
        self._mergers = mergers
        self._sizes = np.array([(len(inner), len(rim)) for _, inner, rim in mergers], np.int32)
        self._unknowns = np.array([k for _, inner, rim in mergers for k in inner + rim], np.int32)
        self._factors = np.empty((count, sum(merger.entry_count for merger in mergers)), np.float32)

    def factorise(self, chosen: slice, cell_blocks: Sequence[Array]) -> None:
        """Factorises some of the matrices, from each cell's [matrix, equation, unknown]."""
        factors = self._factors[chosen]
        count = len(factors)
        blocks = dict(enumerate(cell_blocks))
        start = 0
        for patch, merger in enumerate(self._mergers, start=len(cell_blocks)):
            inner = len(merger.inner)
            size = inner + len(merger.rim)
            front = np.zeros((count, size, size))
            for part, places in merger.places.items():
                fronts.add_rim(front, blocks.pop(part), places)
            inverse = np.linalg.inv(front[:, :inner, :inner])
            to_rim = front[:, inner:, :inner]
            forward = np.concatenate([inverse, -to_rim @ inverse], axis=1)
            backward = inverse @ front[:, :inner, inner:]
            front[:, inner:, inner:] -= to_rim @ backward
            blocks[patch] = front
            for factor in (forward, backward):
                stop = start + factor[0].size
                factors[:, start:stop] = factor.mT.reshape(count, -1)
                start = stop

    def solve_in_place(self, right_sides: Array) -> None:
        """Replaces each matrix's right side by its solution."""
        fronts.solve(self._sizes, self._unknowns, self._factors, right_sides)
