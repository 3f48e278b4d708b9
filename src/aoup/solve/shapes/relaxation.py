"""Diffusion and relaxation, inverted on finite elements.

The problem is (K + rate M) c = source, with the stiffness K and the mass M. It is the weak form of
-laplacian(c) + rate c = source. A solve meets it many times at each rate, so it is factorised once.

The method is static condensation. A cell's interior functions touch no other cell, so they are
eliminated cell by cell, and only the far smaller system of the shared functions is factorised.
In a cell (see `elements`) the interior block is a diagonal d, and only the mass couples it to the
outer functions:

    interior = (source - rate * mixed_mass @ outer) / d.

So the same matrix serves every rate, and all modes are condensed together.
"""

import itertools
from collections.abc import Iterable, Iterator

import numpy as np
from scipy import sparse

from ...support.arrays import Array
from ...support.progress import progress
from .elements import Batch, CellMatrices, Elements, chunks
from .factors import Factoriser


class Relaxation:
    """The inverse of K + rate M, at each of the given rates.

    At the rate 0 a constant is left open. It is chosen to add nothing to the reference density.
    """

    def __init__(self, elements: Elements, rates: Iterable[float]) -> None:
        self._elements = elements
        self._gather = _gather_from_rows(elements)
        factoriser = Factoriser(elements)
        self._factors = {
            rate: factoriser.factorise(_condensed_blocks(elements, rate))
            for rate in progress(sorted(set(rates)), "factorising")
        }

    def solve_in_place(self, field: Array, rates: Array) -> None:
        """Turns a source into its solution. It has a column for each rate, and then any zeros."""
        elements = self._elements
        conserved = np.flatnonzero(rates == 0)
        if not len(elements.bulk):  # Without a bulk, nothing absorbs a surplus of the source.
            for column in conserved:
                field[:, column] -= elements.mean[:, 0] * (field[:, column] @ elements.one)

        filled = field[:, : len(rates)]
        for batch in elements.batches:
            _eliminate_interior(batch, filled, rates)
        shared_values = (self._gather @ field)[:, : len(rates)]
        for rate, columns in _runs_of_equal(rates):
            self._factors[rate].solve_in_place(shared_values[:, columns])
        for batch in elements.batches:
            _restore_interior(batch, filled, rates, shared_values)

        for column in conserved:
            field[:, column] -= elements.one[:, 0] * (field[:, column] @ elements.mean)


def _gather_from_rows(elements: Elements) -> sparse.csr_array:
    """`elements.gather` for a whole field, whose interior rows it skips."""
    row_numbers = np.arange(elements.row_count)[:, None]
    outer_rows = np.concatenate(
        [batch.view(row_numbers)[:, : batch.outer_count].ravel() for batch in elements.batches]
    )
    gather = elements.gather
    shape = gather.shape[0], elements.row_count
    return sparse.csr_array((gather.data, outer_rows[gather.indices], gather.indptr), shape)


def _condensed_blocks(elements: Elements, rate: float) -> list[Array]:
    """For each batch, its cells' parts of the shared functions' matrix."""
    by_batch = [_condensed(batch.matrices, rate) for batch in elements.batches]
    if rate == 0:  # K alone is singular. Tying one point down picks one of its solutions.
        tied = elements.bulk[0] if len(elements.bulk) else 0
        for batch, blocks in zip(elements.batches, by_batch, strict=True):
            cells, corners = np.nonzero(batch.shared == tied)
            blocks[cells, corners, corners] *= 2
    return by_batch


def _condensed(matrices: CellMatrices, rate: float) -> Array:
    """Each cell's matrix for its outer functions alone."""
    diagonal = matrices.interior_stiffness + rate * matrices.interior_mass
    coupling = matrices.mixed_mass * (rate**2 / diagonal[:, :, None])
    condensed = rate * matrices.outer_mass
    condensed += matrices.outer_stiffness
    condensed -= matrices.mixed_mass.mT @ coupling
    return condensed


def _diagonals(matrices: CellMatrices, cells: slice, rates: Array) -> Array:
    """The interior blocks of K + rate M, as [cell, interior function, mode]."""
    stiffness = matrices.interior_stiffness[cells]
    mass = matrices.interior_mass[cells]
    # As a product of matrices, this is several times faster than by broadcasting.
    weights = np.stack([np.ones_like(rates), rates])
    return np.asarray(np.stack([stiffness, mass], axis=2) @ weights)


def _eliminate_interior(batch: Batch, source: Array, rates: Array) -> None:
    """Solves each interior with its outer functions held at 0, and condenses their source."""
    outer, interior = np.split(batch.view(source), [batch.outer_count], axis=1)
    for cells in chunks(len(batch.cells), batch.view(source)[0].size):
        interior[cells] /= _diagonals(batch.matrices, cells, rates)
        coupled = batch.matrices.mixed_mass[cells].mT @ interior[cells]
        coupled *= rates
        outer[cells] -= coupled


def _restore_interior(batch: Batch, field: Array, rates: Array, shared_values: Array) -> None:
    """Gives the outer functions their values, and adds what those cause in each interior."""
    outer, interior = np.split(batch.view(field), [batch.outer_count], axis=1)
    for cells in chunks(len(batch.cells), batch.view(field)[0].size):
        values = shared_values[batch.shared[cells]]
        outer[cells] = values
        values *= rates
        coupled = batch.matrices.mixed_mass[cells] @ values
        coupled /= _diagonals(batch.matrices, cells, rates)
        interior[cells] -= coupled


def _runs_of_equal(rates: Array) -> Iterator[tuple[float, slice]]:
    """Each rate, with the adjacent columns that have it and so can be solved together."""
    start = 0
    for rate, equal_rates in itertools.groupby(rates):
        stop = start + len(list(equal_rates))
        yield rate, slice(start, stop)
        start = stop
