"""A chain of levels in a potential, solved element by element.

Over a barrier the density falls by many decades, and what lies behind it depends on the relative
accuracy at its top. An elimination that mixes distant elements drowns that in the rounding of the
bulk. So each element's inner unknowns are first expressed by those at its two ends, which is known
as static condensation. `ends` then eliminates those one by one. Each step combines only
neighbouring values, and the cost is linear in the number of elements.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ....support.arrays import Array
from ....support.progress import progress
from ..problem import End
from .blocks import ABOVE, BELOW, ITSELF, LevelBlocks, inverse
from .ends import RingOfEnds, RowOfEnds
from .weak_form import System

_INNER = slice(1, -1)  # of an element's nodes
_EVERY_ELEMENT = slice(None)
_LARGEST_BATCH = 1 << 20  # numbers in the responses of the elements that are condensed together


class _Tridiagonal(NamedTuple):
    """A part of the elements' matrices. Each array runs over [level, element, row, column]."""

    from_below: Array
    itself: Array
    from_above: Array

    def times(self, values: Array, batch: slice = _EVERY_ELEMENT) -> Array:
        product = self.itself[:, batch] @ values
        product[1:] += self.from_below[1:, batch] @ values[:-1]
        product[:-1] += self.from_above[:-1, batch] @ values[1:]
        return product

    def with_every_level(self, batch: slice) -> Array:
        """The same as one dense array, in which each column has become one for each level."""
        level = np.arange(len(self.itself))
        spread = np.zeros((*self.itself[:, batch].shape, len(level)), self.itself.dtype)
        spread[level, ..., level] = self.itself[:, batch]
        spread[level[1:], ..., level[:-1]] = self.from_below[1:, batch]
        spread[level[:-1], ..., level[1:]] = self.from_above[:-1, batch]
        return spread.reshape(*spread.shape[:3], -1)


def _element_matrices(system: System, blocks: LevelBlocks) -> Array:
    """Each element's equations, as [step, level, element, mode, node, mode, node]."""
    unknowns = blocks.width, system.mesh.degree + 1
    matrices = np.empty(
        (3, blocks.levels, len(system.mesh.zones), *unknowns, *unknowns), blocks.dtype
    )
    for by_level, step in zip(matrices, (BELOW, ITSELF, ABOVE), strict=True):
        for level in range(blocks.levels):
            by_level[level] = blocks.block(level, step, system.integrals)
        by_level[0, :, 0] = blocks.block(0, step, system.density_integrals)[:, 0]
    return matrices


def _part(matrices: Array, rows: slice, columns: slice) -> _Tridiagonal:
    """The part of the elements' matrices that joins these nodes.

    Its rows and columns run over the modes, and within each mode over the nodes.
    """
    part = matrices[..., rows, :, columns]
    *leading, modes, row_nodes, _, column_nodes = part.shape
    return _Tridiagonal(*part.reshape(*leading, modes * row_nodes, modes * column_nodes))


class Condensation:
    """Factorises a `System`."""

    def __init__(self, system: System) -> None:
        self._mesh = system.mesh
        self._blocks = LevelBlocks(system)
        matrices = _element_matrices(system, self._blocks)
        ends = slice(None, None, system.mesh.degree)
        self._inner_by_ends = _part(matrices, _INNER, ends)
        self._ends_by_inner = _part(matrices, ends, _INNER)
        self._factorise_inner(_part(matrices, _INNER, _INNER))
        self._free_ends = self._blocks.free.reshape(-1, self._mesh.nodes)[:, ends]
        elements = self._condensed_elements(_part(matrices, ends, ends))
        self._ends: RingOfEnds | RowOfEnds
        if system.problem.far is End.PERIODIC:
            self._ends = RingOfEnds(elements, self._free_ends)
        else:
            self._ends = RowOfEnds(elements, self._free_ends, self._mesh.pinned_end)

    def _factorise_inner(self, inner: _Tridiagonal) -> None:
        """Factorise each element's inner equations, as a continued fraction from the top level."""
        from_below, itself, from_above = inner
        self._inverses = np.empty_like(itself)
        self._inverses[-1] = inverse(itself[-1])
        for level in range(len(itself) - 2, -1, -1):
            passed = from_above[level] @ self._inverses[level + 1] @ from_below[level + 1]
            self._inverses[level] = inverse(itself[level] - passed)
        self._downwards = self._inverses @ from_above
        self._upwards = self._inverses @ from_below

    def _substitute(self, inner: Array, batch: slice = _EVERY_ELEMENT) -> Array:
        """The inner unknowns while the ends are zero, from `_inverses` times the right side."""
        for level in range(len(inner) - 2, -1, -1):
            inner[level] -= self._downwards[level, batch] @ inner[level + 1]
        for level in range(1, len(inner)):
            inner[level] -= self._upwards[level, batch] @ inner[level - 1]
        return inner

    def _condensed(self, between_ends: _Tridiagonal, pushed: _Tridiagonal, batch: slice) -> Array:
        """The matrices between the elements' ends, as [element, end, mode, end, mode].

        `pushed` is how the ends drive each level's inner unknowns, before the other levels respond.
        """
        response = self._substitute(pushed.with_every_level(batch), batch)
        matrices = between_ends.with_every_level(batch)
        matrices -= self._ends_by_inner.times(response, batch)
        levels, width = self._blocks.levels, self._blocks.width
        unfolded = matrices.reshape(levels, -1, width, 2, width, 2, levels)
        by_end = np.einsum("lemaMAL->ealmALM", unfolded)  # l, m, a: a level, its mode and an end
        return np.asarray(by_end.reshape(-1, 2, levels * width, 2, levels * width))

    def _condensed_elements(self, between_ends: _Tridiagonal) -> Iterator[Array]:
        """Each element's matrix between its ends. A few at a time bound the memory."""
        modes = len(self._free_ends)
        step = max(1, _LARGEST_BATCH // (2 * (self._mesh.degree + 1) * modes**2))
        pushed = _Tridiagonal(*(self._inverses @ part for part in self._inner_by_ends))
        for first in progress(range(0, len(self._mesh.zones), step), "factorising"):
            yield from self._condensed(between_ends, pushed, slice(first, first + step))

    def _as_columns(self, values: Array) -> Array:
        """From [mode, element, node] to the vectors that a `_Tridiagonal` multiplies."""
        levels, elements = self._blocks.levels, len(self._mesh.zones)
        by_level = values.reshape(levels, self._blocks.width, elements, -1)
        return by_level.swapaxes(1, 2).reshape(levels, elements, -1, 1)

    def _from_columns(self, columns: Array) -> Array:
        """The inverse of `_as_columns`."""
        levels, elements, width = self._blocks.levels, len(self._mesh.zones), self._blocks.width
        by_level = columns.reshape(levels, elements, width, -1).swapaxes(1, 2)
        return by_level.reshape(levels * width, elements, -1)

    def solve(self, right_side: Array, tolerance: float = 0.0) -> Array:
        """The unknowns [mode, node]. A direct solver has no use for the tolerance."""
        by_level = self._blocks.by_level(right_side)
        right = by_level.reshape(-1, self._mesh.nodes)
        inner_nodes = self._mesh.element_nodes[:, _INNER]
        end_nodes = slice(None, None, self._mesh.degree)

        # Solve each element's inside with its ends held at zero. That pushes on the ends.
        inner_right = self._as_columns(right[:, inner_nodes])
        with_ends_held = self._substitute(self._inverses @ inner_right)
        reaction = self._from_columns(self._ends_by_inner.times(with_ends_held))
        ends_of_each = self._mesh.element_nodes[:, :: self._mesh.degree] // self._mesh.degree
        end_right = right[:, end_nodes].copy()
        for end in (0, 1):
            end_right[:, ends_of_each[:, end]] -= (
                reaction[:, :, end] * self._free_ends[:, ends_of_each[:, end]]
            )
        ends = self._ends.solve(end_right)

        # Now that the ends are known, solve the insides again.
        at_ends_of_each = self._as_columns(ends[:, ends_of_each])
        inner_right = inner_right - self._inner_by_ends.times(at_ends_of_each)
        unknowns = np.empty_like(right)
        unknowns[:, end_nodes] = ends
        unknowns[:, inner_nodes] = self._from_columns(
            self._substitute(self._inverses @ inner_right)
        )
        return self._blocks.by_mode(unknowns.reshape(by_level.shape))
