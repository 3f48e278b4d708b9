"""Sparse matrices on a mesh's shared functions, and their triangular factors.

A solve keeps a factorisation for each of dozens of rates, and uses each many times. SuperLU makes
them, but does not keep them: it would hold both triangles of a symmetric matrix, in far more
address space than they fill. The kernel `triangular` also applies them several times faster.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spilu

from ...kernels import triangular
from ...support.arrays import Array
from .elements import Elements

_FIRST_FILL = 3  # times the matrix's entries: the room with which SuperLU starts. It grows at need.


class SharedPattern:
    """Where the entries of the cells' outer blocks go in the matrix of the whole mesh."""

    def __init__(self, elements: Elements) -> None:
        size = self._size = elements.gather.shape[0]
        by_batch = [
            (batch.shared[:, :, None] + size * batch.shared[:, None, :]).ravel()
            for batch in elements.batches
        ]
        places, self._targets = np.unique(np.concatenate(by_batch), return_inverse=True)
        self._rows = (places % size).astype(np.int32)
        self._starts = np.searchsorted(places, size * np.arange(size + 1)).astype(np.int32)

    def matrix(self, blocks: Sequence[Array]) -> Any:
        """Sums the blocks of every batch, each [cell, test function, function]."""
        entries = np.bincount(self._targets, np.concatenate([block.ravel() for block in blocks]))
        return sparse.csc_array((entries, self._rows, self._starts), (self._size, self._size))


class _Triangle(NamedTuple):
    """A factor with a unit diagonal: the lower one by columns, or the upper one by rows."""

    starts: Any
    indices: Any
    entries: Array


def _triangle(matrix: Any, like: _Triangle | None) -> _Triangle:
    """A compressed matrix's arrays. It shares the indices of `like` if they are the same."""
    if like and np.array_equal(like.indices, matrix.indices):
        return _Triangle(matrix.indptr, like.indices, matrix.data)
    return _Triangle(matrix.indptr, matrix.indices, matrix.data)


class Factors:
    """A sparse matrix as L D U, with its rows and columns reordered to keep those sparse.

    The pivots are taken on the diagonal, so the matrix's symmetric part should be positive.
    `like` is an earlier factorisation of the same pattern, with which this one shares memory.
    """

    def __init__(self, matrix: Any, *, symmetric: bool, like: "Factors | None" = None) -> None:
        # This drops nothing, and so is complete. `splu` would reserve 30 times the matrix.
        factors = spilu(
            matrix,
            drop_tol=0,
            drop_rule="basic",
            fill_factor=_FIRST_FILL,
            permc_spec="MMD_AT_PLUS_A",
            diag_pivot_thresh=0,
            relax=1,
            panel_size=8,
            options={"SymmetricMode": True},
        )
        self._equation_order = np.argsort(factors.perm_r)
        self._unknown_order = np.argsort(factors.perm_c)
        self._diagonal = factors.U.diagonal()
        self._lower: _Triangle = _triangle(factors.L, like._lower if like else None)
        self._upper: _Triangle = self._lower
        if not symmetric:
            upper = factors.U.tocsr()
            upper.data /= np.repeat(self._diagonal, np.diff(upper.indptr))
            self._upper = _triangle(upper, like._upper if like else None)

    def solve_in_place(self, right_sides: Array) -> None:
        """Replaces each column of the right sides by its solution."""
        for start in range(0, right_sides.shape[1], triangular.MOST_COLUMNS):
            columns = right_sides[:, start : start + triangular.MOST_COLUMNS]
            size, count = columns.shape
            paired = np.zeros((size, count + count % 2))
            paired[:, :count] = columns[self._equation_order]
            triangular.substitute(self._lower, self._diagonal, self._upper, paired)
            columns[self._unknown_order] = paired[:, :count]
