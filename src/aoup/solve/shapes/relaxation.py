"""Diffusion and relaxation at one rate, inverted on finite elements.

The problem is (K + rate M) c = source, with the stiffness K and the mass M. It is the weak form of
-laplacian(c) + rate c = source. A solve meets it many times at each rate, so it is factorised once.

The method is static condensation. A cell's interior functions touch no other cell, so they are
eliminated cell by cell, and only the far smaller system of the shared functions is factorised.
The interior block is diagonal (see `assembly`), so eliminating it is a division.
"""

from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ...support.arrays import Array
from .elements import Batch, Elements


class _Elimination(NamedTuple):
    """In each cell of a batch, interior = inverse_diagonal * source - coupling @ outer."""

    inverse_diagonal: Array
    coupling: Array


def _condensed(batch: Batch, rate: float) -> tuple[Array, _Elimination]:
    """Each cell's matrix for its outer functions alone, and how its interior follows from them."""
    outer = batch.outer_count
    outer_columns = batch.stiffness[:, :, :outer] + rate * batch.mass[:, :, :outer]
    interior_stiffness = batch.stiffness.diagonal(axis1=1, axis2=2)[:, outer:, None]
    interior_mass = batch.mass.diagonal(axis1=1, axis2=2)[:, outer:, None]
    inverse_diagonal = 1 / (interior_stiffness + rate * interior_mass)
    coupling = outer_columns[:, outer:] * inverse_diagonal
    matrices = outer_columns[:, :outer] - outer_columns[:, outer:].mT @ coupling
    return matrices, _Elimination(inverse_diagonal, coupling)


class Relaxation:
    """The inverse of K + rate M. Call it with a source, as [row, mode].

    At the rate 0 a constant is left open. It is chosen to add nothing to the reference density.
    """

    def __init__(self, elements: Elements, rate: float) -> None:
        self._elements = elements
        self._rate = rate
        self._eliminations = []
        values, rows, columns = [], [], []
        for batch in elements.batches:
            matrices, elimination = _condensed(batch, rate)
            self._eliminations.append(elimination)
            row, column = np.broadcast_arrays(batch.shared[:, :, None], batch.shared[:, None, :])
            values.append(matrices.ravel())
            rows.append(row.ravel())
            columns.append(column.ravel())
        places = np.concatenate(rows), np.concatenate(columns)
        matrix = sparse.csc_array((np.concatenate(values), places))
        if rate == 0:  # K alone is singular. Tying one point down picks one of its solutions.
            tied = elements.bulk[0] if len(elements.bulk) else 0
            matrix[tied, tied] *= 2
        self._factors = splu(
            matrix, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True}
        )

    def __call__(self, source: Array) -> Array:
        elements = self._elements
        if self._rate == 0 and not len(elements.bulk):  # Without a bulk, nothing absorbs a surplus.
            source = source - elements.mean * (elements.one.T @ source)
        shared_values = self._factors.solve(self._condensed_source(source))
        solution = np.empty(source.shape)
        for batch, elimination in zip(elements.batches, self._eliminations, strict=True):
            outer = batch.outer_count
            by_cell = batch.view(solution)
            by_cell[:, :outer] = shared_values[batch.shared]
            uncoupled = batch.view(source)[:, outer:] * elimination.inverse_diagonal
            by_cell[:, outer:] = uncoupled - elimination.coupling @ by_cell[:, :outer]
        if self._rate == 0:
            return np.asarray(solution - elements.one * (elements.mean.T @ solution))
        return solution

    def _condensed_source(self, source: Array) -> Array:
        """The source of the shared functions' system."""
        by_batch = []
        for batch, elimination in zip(self._elements.batches, self._eliminations, strict=True):
            outer = batch.outer_count
            by_cell = batch.view(source)
            condensed = by_cell[:, :outer] - elimination.coupling.mT @ by_cell[:, outer:]
            by_batch.append(condensed.reshape(-1, source.shape[1]))
        return np.asarray(self._elements.gather @ np.concatenate(by_batch))
