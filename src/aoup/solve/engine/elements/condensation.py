"""A chain of modes in a potential, solved element by element.

Over a barrier the density falls by many decades, and what lies behind it depends on the relative
accuracy at its top. An elimination that mixes distant elements drowns that in the rounding of the
bulk. So each element's inner unknowns are first expressed by those at its two ends, which is known
as static condensation. The ends are then eliminated one by one, from the wall outwards. Each step
combines only neighbouring values, and the cost is linear in the number of elements.
"""

import numpy as np

from ....support.arrays import Array
from ....support.progress import progress
from .blocks import fix, inverse
from .weak_form import System

_INNER = slice(1, -1)  # of an element's unknowns
_LARGEST_BATCH = 1 << 20  # numbers in the responses of the elements that are condensed together


class Condensation:
    """Factorises a `System` of one region. Arrays run over [level, element, unknown, column]."""

    def __init__(self, system: System) -> None:
        self._system = system
        elements, width = system.mesh.unknowns.shape
        self._ends = slice(None, None, width - 1)
        levels = len(system.level)
        self._itself, self._from_below, self._from_above = np.zeros(
            (3, levels, elements, width, width)
        )
        for level in range(levels):
            operators = system.operators if level else system.density_operators
            self._itself[level] = system.diagonal(level, operators)
            for other, blocks in ((level - 1, self._from_below), (level + 1, self._from_above)):
                if 0 <= other < levels:
                    along, across = system.link(level, other)
                    blocks[level] = -along * operators.carry - across * operators.turn
        self._factorise_inner()
        self._factorise_ends()

    def _factorise_inner(self) -> None:
        """Within an element the levels are tridiagonal: a continued fraction from the top."""
        itself = self._itself[..., _INNER, _INNER]
        from_below = self._from_below[..., _INNER, _INNER]
        from_above = self._from_above[..., _INNER, _INNER]
        self._inverses = np.empty_like(itself)
        self._inverses[-1] = inverse(itself[-1])
        for level in range(len(itself) - 2, -1, -1):
            passed = from_above[level] @ self._inverses[level + 1] @ from_below[level + 1]
            self._inverses[level] = inverse(itself[level] - passed)
        self._downwards = self._inverses @ from_above
        self._upwards = self._inverses @ from_below

    def _substitute(self, inner: Array, batch: slice) -> Array:
        """The inner unknowns while the ends are zero, from `_inverses` times the right side."""
        for level in range(len(inner) - 2, -1, -1):
            inner[level] -= self._downwards[level, batch] @ inner[level + 1]
        for level in range(1, len(inner)):
            inner[level] -= self._upwards[level, batch] @ inner[level - 1]
        return inner

    def _times(self, rows: slice, columns: slice, values: Array, batch: slice) -> Array:
        """A part of the elements' matrices, times these values."""
        product = self._itself[:, batch, rows, columns] @ values
        product[1:] += self._from_below[1:, batch, rows, columns] @ values[:-1]
        product[:-1] += self._from_above[:-1, batch, rows, columns] @ values[1:]
        return product

    def _by_end(self, rows: slice, batch: slice, factor: Array | None = None) -> Array:
        """These rows of the elements' matrices, with a column for each level at each end."""
        blocks = [
            coupling[:, batch, rows, self._ends]
            for coupling in (self._from_below, self._itself, self._from_above)
        ]
        if factor is not None:
            blocks = [factor @ block for block in blocks]
        below, itself, above = blocks
        level = np.arange(len(itself))
        columns = np.zeros((*itself.shape, len(level)))
        columns[level, ..., level] = itself
        columns[level[1:], ..., level[:-1]] = below[1:]
        columns[level[:-1], ..., level[1:]] = above[:-1]
        return columns.reshape(*itself.shape[:3], -1)

    def _condensed(self, batch: slice) -> Array:
        """The matrices between the elements' ends, as [element, end, level, end, level]."""
        response = self._substitute(self._by_end(_INNER, batch, self._inverses[:, batch]), batch)
        matrices = self._by_end(self._ends, batch)
        matrices -= self._times(self._ends, _INNER, response, batch)
        levels = len(matrices)
        return matrices.transpose(1, 2, 0, 3).reshape(-1, 2, levels, 2, levels)

    def _factorise_ends(self) -> None:
        """Each end's unknowns become a response to those of the next end outwards."""
        levels, elements, width, _ = self._itself.shape
        step = max(1, _LARGEST_BATCH // (2 * width * levels**2))
        self._pivots: list[Array] = []
        self._responses: list[Array] = []
        self._from_behind: list[Array] = []
        behind = np.zeros((levels, levels))  # what all that lies nearer the wall adds to an end
        for first in progress(range(0, elements, step), "factorising"):
            for matrix in self._condensed(slice(first, first + step)):
                self._pivots.append(inverse(behind + matrix[0, :, 0]))
                self._responses.append(self._pivots[-1] @ matrix[0, :, 1])
                self._from_behind.append(matrix[1, :, 0].copy())
                behind = matrix[1, :, 1] - self._from_behind[-1] @ self._responses[-1]
        fix(behind, self._system.free[:, -1])
        self._pivots.append(inverse(behind))
        self._from_behind[-1][~self._system.free[:, -1]] = 0

    def _solve_ends(self, right: Array) -> Array:
        """The unknowns [level, end], for the condensed right side."""
        ends = np.empty_like(right)
        ends[:, 0] = self._pivots[0] @ right[:, 0]
        for end, from_behind in enumerate(self._from_behind, start=1):
            ends[:, end] = self._pivots[end] @ (right[:, end] - from_behind @ ends[:, end - 1])
        for end in range(len(self._responses) - 1, -1, -1):
            ends[:, end] -= self._responses[end] @ ends[:, end + 1]
        return ends

    def solve(self, right: Array, tolerance: float) -> Array:
        """The unknowns [level, node]. Being direct, it has no use for a tolerance."""
        every = slice(None)
        inner_nodes = self._system.mesh.unknowns[:, _INNER]
        inner_right = right[:, inner_nodes, None]
        held = self._substitute(self._inverses @ inner_right, every)
        reaction = self._times(self._ends, _INNER, held, every)[..., 0]
        reaction[~self._system.free[:, -1], -1, 1] = 0
        end_right = right[:, self._ends].copy()
        end_right[:, :-1] -= reaction[:, :, 0]
        end_right[:, 1:] -= reaction[:, :, 1]
        ends = self._solve_ends(end_right)

        pairs = np.stack([ends[:, :-1], ends[:, 1:]], axis=2)[..., None]
        inner_right = inner_right - self._times(_INNER, self._ends, pairs, every)
        state = np.empty_like(right)
        state[:, self._ends] = ends
        state[:, inner_nodes] = self._substitute(self._inverses @ inner_right, every)[..., 0]
        return state
