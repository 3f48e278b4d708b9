"""The finite elements of a mesh, with their matrices kept cell by cell. `assembly` makes them.

In each cell a function of position is a sum of polynomials, the cell's functions. The outer ones
belong to its corners and then to its sides, and are shared with its neighbours. The interior ones
come last, and vanish on its sides.

The functions are chosen to empty most of a cell's matrices. The interior ones are the cell's own
modes of vibration, so they are orthogonal in both the stiffness and the mass. The outer ones are
harmonic, so the stiffness does not couple them to the interior.

A field is an array [row, mode]. It has a row for each function of each cell, so a shared function
appears once for every cell that has it. An operator is then a stack of small dense products, which
are much faster than one sparse product.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from ...support.arrays import Array

_CACHED_VALUES = 64_000  # A few arrays of this size stay in the processor's cache together.
_BAND_COLUMNS = 16  # Narrower blocks of a band skip more zeros, but multiply more slowly.


def chunks(cell_count: int, values_per_cell: int) -> Iterator[slice]:
    """The cells, a few at a time. Work on those needs little memory, and finds it in the cache."""
    step = max(1, _CACHED_VALUES // values_per_cell)
    for start in range(0, cell_count, step):
        yield slice(start, start + step)


class CellMatrices(NamedTuple):
    """Each cell's stiffness K and mass M, by the blocks that do not vanish."""

    outer_stiffness: Array  # [cell, outer function, outer function]
    outer_mass: Array
    mixed_mass: Array  # [cell, interior function, outer function]
    interior_stiffness: Array  # [cell, interior function]: the diagonal
    interior_mass: Array

    @classmethod
    def empty(cls, cell_count: int, outer_count: int, interior_count: int) -> "CellMatrices":
        """Room for the matrices of cells that have so many functions."""
        return cls(
            outer_stiffness=np.empty((cell_count, outer_count, outer_count)),
            outer_mass=np.empty((cell_count, outer_count, outer_count)),
            mixed_mass=np.empty((cell_count, interior_count, outer_count)),
            interior_stiffness=np.empty((cell_count, interior_count)),
            interior_mass=np.empty((cell_count, interior_count)),
        )

    def whole(self, stiffness: float, mass: float) -> Array:
        """The sum of K and M with these weights, as [cell, test function, function]."""
        cell_count, interior_count, outer = self.mixed_mass.shape
        size = outer + interior_count
        matrices = np.zeros((cell_count, size, size))
        matrices[:, :outer, :outer] = stiffness * self.outer_stiffness + mass * self.outer_mass
        matrices[:, outer:, :outer] = mass * self.mixed_mass
        matrices[:, :outer, outer:] = mass * self.mixed_mass.mT
        interior = np.arange(outer, size)
        diagonal = stiffness * self.interior_stiffness + mass * self.interior_mass
        matrices[:, interior, interior] = diagonal
        return matrices

    def mass_times(self, coefficients: Array) -> Array:
        """M times coefficients that are [cell, function, mode]."""
        outer, interior = np.split(coefficients, [self.outer_mass.shape[1]], axis=1)
        on_outer = self.outer_mass @ outer + self.mixed_mass.mT @ interior
        on_interior = self.mixed_mass @ outer + self.interior_mass[:, :, None] * interior
        return np.concatenate([on_outer, on_interior], axis=1)


@dataclass(frozen=True, kw_only=True)
class Batch:
    """All the triangles, or all the quadrilaterals.

    Below, u is a function and v a test function. NGSolve's functions depend on the order of the
    numbers of a cell's corners, its orientation.
    """

    cells: Any  # their numbers in the mesh
    rows: slice  # of a field
    shared: Any  # [cell, outer function]: its number in the whole mesh
    matrices: CellMatrices
    drifts: Array  # [cell, test function, axis, function]: the integrals of u dv/dx and u dv/dy
    monomials: Array  # [orientation, power of xi * (degree + 1) + power of eta, NGSolve's function]
    orientations: Any  # of each cell
    interior_parts: Array  # [cell, NGSolve's interior function, our function]

    @property
    def outer_count(self) -> int:
        """How many outer functions a cell has."""
        return int(self.shared.shape[1])

    @property
    def stiffness(self) -> Array:
        """The integrals of grad u . grad v, as a new array [cell, test function, function]."""
        return self.matrices.whole(stiffness=1, mass=0)

    @property
    def mass(self) -> Array:
        """The integrals of u v, as a new array [cell, test function, function]."""
        return self.matrices.whole(stiffness=0, mass=1)

    @property
    def drift(self) -> tuple[Array, Array]:
        """The `drifts` along x and along y, each as [cell, test function, function]."""
        return self.drifts[:, :, 0], self.drifts[:, :, 1]

    def view(self, field: Array) -> Array:
        """This batch's rows of a field, as [cell, function, mode]. It shares the field's memory."""
        return field[self.rows].reshape(len(self.cells), -1, field.shape[1])


@dataclass(frozen=True, kw_only=True)
class Elements:
    """The functions and the matrices of a whole mesh."""

    degree: int
    batches: list[Batch]
    gather: Any  # a sparse matrix that sums the cells' outer functions into the shared ones
    bulk: Any  # the shared functions of the points at which the density is 1
    one: Array  # the field that is 1 everywhere
    mean: Array  # mean.T @ field is a field's average over the bulk, or else over the mesh

    @property
    def row_count(self) -> int:
        """How many rows a field has."""
        return len(self.one)

    def drift(self, field: Array, axis: int, transposed: bool = False) -> Array:
        """The integral of the field times each test function's derivative along x (0) or y (1).

        If `transposed`, it is the field that is differentiated.
        """
        integrals = np.empty(field.shape)
        for batch in self.batches:
            matrices = batch.drift[axis].mT if transposed else batch.drift[axis]
            np.matmul(matrices, batch.view(field), out=batch.view(integrals))
        return integrals

    def drift_of_mixed(self, field: Array, mixing: Array, out: Array) -> None:
        """Writes the sum over both axes of drift(field @ mixing[axis], axis), in one pass."""
        mode_count = mixing.shape[2]
        bands = list(_bands(mixing))
        for batch in self.batches:
            cell_count, size = batch.drifts.shape[:2]
            side_by_side = batch.drifts.reshape(cell_count, size, 2 * size)
            coefficients = batch.view(field)
            by_cell = batch.view(out)
            for cells in chunks(cell_count, size * mode_count):
                some = coefficients[cells, None]
                mixed = np.empty((len(some), 2, size, mode_count))
                for rows, columns in bands:
                    np.matmul(some[..., rows], mixing[:, rows, columns], out=mixed[..., columns])
                stacked = mixed.reshape(-1, 2 * size, mode_count)
                np.matmul(side_by_side[cells], stacked, out=by_cell[cells])

    def mass(self, field: Array) -> Array:
        """The integral of the field times each test function."""
        integrals = np.empty(field.shape)
        for batch in self.batches:
            batch.view(integrals)[:] = batch.matrices.mass_times(batch.view(field))
        return integrals

    def without_matrices(self) -> "Elements":
        """A much smaller copy, which can still give `polynomials`."""
        nothing = np.empty(0)
        no_matrices = CellMatrices.empty(0, 0, 0)
        batches = [replace(batch, matrices=no_matrices, drifts=nothing) for batch in self.batches]
        return replace(self, batches=batches)

    def polynomials(self, field: Array) -> Array:
        """A field as [cell, mode, power of xi, power of eta].

        Here xi and eta are the coordinates within a cell, which run from -1 to 1.
        """
        cell_count = sum(len(batch.cells) for batch in self.batches)
        mode_count = field.shape[1]
        terms = self.degree + 1
        powers = np.empty((cell_count, mode_count, terms * terms))
        for batch in self.batches:
            for orientation, monomials in enumerate(batch.monomials):
                chosen = batch.orientations == orientation
                coefficients = batch.view(field)[chosen]
                coefficients[:, batch.outer_count :] = batch.interior_parts[chosen] @ coefficients
                powers[batch.cells[chosen]] = (monomials @ coefficients).mT
        return powers.reshape(cell_count, mode_count, terms, terms)


def _bands(matrices: Array) -> Iterator[tuple[slice, slice]]:
    """The rows and columns of a few blocks that hold all entries of a stack of band matrices."""
    for start in range(0, matrices.shape[2], _BAND_COLUMNS):
        columns = slice(start, start + _BAND_COLUMNS)
        is_filled = np.count_nonzero(matrices[:, :, columns], axis=(0, 2)) > 0
        yield slice(is_filled.argmax(), len(is_filled) - is_filled[::-1].argmax()), columns
