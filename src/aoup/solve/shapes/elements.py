"""The finite elements of a mesh, with their matrices kept cell by cell. `assembly` makes them.

In each cell a function of position is a sum of polynomials, the cell's functions. The outer ones
belong to its corners and then to its sides, and are shared with its neighbours. The interior ones
come last, and vanish on its sides.

A field is an array [row, mode]. It has a row for each function of each cell, so a shared function
appears once for every cell that has it. An operator is then a stack of small dense products, which
are much faster than one sparse product.
"""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...support.arrays import Array


@dataclass(frozen=True, kw_only=True)
class Batch:
    """All the triangles, or all the quadrilaterals. Matrices are [cell, test function, function].

    NGSolve's functions depend on the order of the numbers of a cell's corners, its orientation.
    """

    cells: Any  # their numbers in the mesh
    rows: slice  # of a field
    shared: Any  # [cell, outer function]: its number in the whole mesh
    stiffness: Array  # the integrals of grad u . grad v, for the function u and the test function v
    mass: Array  # those of u v
    drift: tuple[Array, Array]  # those of u dv/dx and u dv/dy
    monomials: Array  # [orientation, power of xi * (degree + 1) + power of eta, NGSolve's function]
    orientations: Any  # of each cell
    interior_basis: Array  # from our orthogonal interior functions to NGSolve's

    @property
    def outer_count(self) -> int:
        """How many outer functions a cell has."""
        return int(self.shared.shape[1])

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

    def mass(self, field: Array) -> Array:
        """The integral of the field times each test function."""
        integrals = np.empty(field.shape)
        for batch in self.batches:
            np.matmul(batch.mass, batch.view(field), out=batch.view(integrals))
        return integrals

    def without_matrices(self) -> "Elements":
        """A much smaller copy, which can still give `polynomials`."""
        nothing = np.empty(0)
        batches = [
            replace(batch, stiffness=nothing, mass=nothing, drift=(nothing, nothing))
            for batch in self.batches
        ]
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
            outer = batch.outer_count
            coefficients = batch.view(field).copy()
            coefficients[:, outer:] = batch.interior_basis @ coefficients[:, outer:]
            for orientation, monomials in enumerate(batch.monomials):
                chosen = batch.orientations == orientation
                powers[batch.cells[chosen]] = (monomials @ coefficients[chosen]).mT
        return powers.reshape(cell_count, mode_count, terms, terms)
