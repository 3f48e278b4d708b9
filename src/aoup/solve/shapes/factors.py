"""Symmetric matrices on a mesh's shared functions, and their sparse factors L D L^T.

A solve keeps a factorisation for each of dozens of rates, and uses each many times. The matrices
all have one pattern, so their order of elimination and their factors' indices are found once.
SuperLU chooses that order, and the kernel `triangular` does the arithmetic. SuperLU's own factors
would take three times as long to make and to use, and many times the address space.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spilu

from ...kernels import triangular
from ...support.arrays import Array
from .elements import Elements


class _Triangle(NamedTuple):
    """What lies below and on a diagonal: a matrix's by rows, or its factors' by columns."""

    starts: Any
    indices: Any
    entries: Array
    diagonal: Array


class Factors(NamedTuple):
    """A factorised matrix."""

    triangle: _Triangle
    order: Any  # of elimination

    def solve_in_place(self, right_sides: Array) -> None:
        """Replaces each column of the right sides by its solution."""
        triangular.substitute(self.triangle, self.order, right_sides)


class Factoriser:
    """Factorises any matrix on some elements. It finds once what those have in common."""

    def __init__(self, elements: Elements) -> None:
        self._order = _sparse_order(elements)
        size = len(self._order)
        turn_of = np.argsort(self._order)

        # Each entry of a cell's block has a place in the matrix. Those on the diagonal are numbered
        # first, and then those below it, by rows. Those above it are not used.
        by_batch = []
        for batch in elements.batches:
            rows = turn_of[batch.shared][:, :, None]
            columns = rows.mT
            below = np.where(rows > columns, size + size * rows + columns, -1)
            by_batch.append(np.where(rows == columns, rows, below).ravel())
        all_places = np.concatenate(by_batch)
        self._used = np.flatnonzero(all_places >= 0)
        places, self._targets = np.unique(all_places[self._used], return_inverse=True)
        rows, columns = np.divmod(places[size:] - size, size)
        self._starts = np.searchsorted(rows, np.arange(size + 1)).astype(np.int32)
        self._indices = columns.astype(np.int32)

        lengths = triangular.column_lengths(self._starts, self._indices)
        self._factor_starts = np.r_[0, np.cumsum(lengths)].astype(np.int32)
        self._factor_indices = np.empty(lengths.sum(), np.int32)

    def factorise(self, blocks: Sequence[Array]) -> Factors:
        """Factorises the sum of every batch's blocks, [cell, outer function, outer function]."""
        size = len(self._order)
        all_entries = np.concatenate([block.ravel() for block in blocks])
        sums = np.bincount(self._targets, all_entries[self._used])
        matrix = _Triangle(self._starts, self._indices, sums[size:], sums[:size])
        entries = np.empty(len(self._factor_indices))
        factors = _Triangle(self._factor_starts, self._factor_indices, entries, np.empty(size))
        triangular.factorise(matrix, factors)
        return Factors(factors, self._order)


def _sparse_order(elements: Elements) -> Any:
    """An order of the shared functions that keeps the factors sparse, by minimum degree.

    The functions of one side have the same neighbours, so they are ordered as one group.
    """
    first_of_group = np.arange(elements.gather.shape[0])
    for batch in elements.batches:
        corner_count = batch.outer_count // elements.degree
        by_side = batch.shared[:, corner_count:].reshape(-1, elements.degree - 1)
        first_of_group[by_side] = by_side[:, :1]
    _, group_of = np.unique(first_of_group, return_inverse=True)
    groups = np.concatenate([group_of[batch.shared].ravel() for batch in elements.batches])
    cells = np.concatenate([batch.cells.repeat(batch.outer_count) for batch in elements.batches])
    membership = sparse.csr_array((np.ones(len(cells)), (groups, cells)))
    neighbours = sparse.csc_matrix(membership @ membership.T)
    neighbours.setdiag(neighbours.sum())
    # SciPy gives an order only with a factorisation. One that drops nearly all costs little.
    incomplete = spilu(
        neighbours,
        drop_tol=1,
        fill_factor=1,
        permc_spec="MMD_AT_PLUS_A",
        options={"SymmetricMode": True},
    )
    return np.argsort(incomplete.perm_c[group_of], kind="stable").astype(np.int32)
