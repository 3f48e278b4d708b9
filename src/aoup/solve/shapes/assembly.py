"""From `Cells` to `Elements`.

NGSolve's functions (see `space`) are recombined in each cell, into those that `elements` describes.
That is done a few cells at a time, so that only the results take any memory.
"""

from typing import Any

import numpy as np
from scipy import sparse

from ...support.arrays import Array
from ...support.precision import exclusive
from .cells import Cells
from .elements import Batch, CellMatrices, Elements, chunks
from .space import FunctionSpace


def assemble(cells: Cells, degree: int) -> Elements:
    """The elements of that degree on a mesh."""
    batches: list[Batch] = []
    with exclusive():
        space = FunctionSpace(cells, degree)
        outer_functions = [
            functions[: len(corners) * degree]
            for functions, corners in zip(space.functions, cells.corners, strict=True)
        ]
        shared_functions = np.unique(np.concatenate(outer_functions))
        for corner_count in sorted(set(map(len, cells.corners))):
            first_row = batches[-1].rows.stop if batches else 0
            batches.append(_batch(space, corner_count, shared_functions, first_row))

    targets = np.concatenate([batch.shared.ravel() for batch in batches])
    gather = sparse.csr_array((np.ones(len(targets)), (targets, np.arange(len(targets)))))
    bulk = np.searchsorted(shared_functions, space.point_functions[list(cells.bulk)])

    one = np.zeros((batches[-1].rows.stop, 1))
    mean = np.zeros_like(one)
    for batch in batches:
        corner_count = batch.outer_count // degree
        batch.view(one)[:, :corner_count] = 1  # The corners' functions add up to 1.
        if cells.bulk:
            copies = gather.sum(axis=1)[batch.shared]
            batch.view(mean)[:, : batch.outer_count, 0] = np.isin(batch.shared, bulk) / copies
        else:
            batch.view(mean)[:] = batch.matrices.mass_times(batch.view(one))
    mean /= (mean * one).sum()
    return Elements(degree=degree, batches=batches, gather=gather, bulk=bulk, one=one, mean=mean)


def _batch(space: FunctionSpace, corner_count: int, shared_functions: Any, first_row: int) -> Batch:
    """Collects the cells that have so many corners."""
    cells = np.flatnonzero([len(corners) == corner_count for corners in space.orientations])
    functions = np.array([space.functions[cell] for cell in cells])
    count, size = functions.shape
    outer = corner_count * space.degree

    matrices = CellMatrices.empty(count, outer, size - outer)
    interior_parts = np.empty((count, size - outer, size))
    drifts = np.empty((count, size, 2, size))
    for chunk in chunks(count, size**2):
        some = cells[chunk]
        basis, blocks = _recombined(space.stiffness(some), space.mass(some), outer)
        for whole, block in zip(matrices, blocks, strict=True):
            whole[chunk] = block
        interior_parts[chunk] = basis[:, outer:]
        for axis in range(2):
            drifts[chunk, :, axis] = basis.mT @ space.drift(some, axis) @ basis

    corner_orders = [space.orientations[cell] for cell in cells]
    examples = dict(zip(corner_orders, cells.tolist(), strict=True))  # a cell of each orientation
    return Batch(
        cells=cells,
        rows=slice(first_row, first_row + functions.size),
        shared=np.searchsorted(shared_functions, functions[:, :outer]),
        matrices=matrices,
        drifts=drifts,
        monomials=np.array([space.monomials(cell) for cell in examples.values()]),
        orientations=np.array([list(examples).index(order) for order in corner_orders]),
        interior_parts=interior_parts,
    )


def _recombined(stiffness: Array, mass: Array, outer: int) -> tuple[Array, CellMatrices]:
    """Our functions as [cell, NGSolve's function, our function], and their stiffness and mass.

    The arguments are the matrices of NGSolve's functions, of which the first are the outer ones.
    """
    # The interior functions are the eigenvectors v of K v = eigenvalue M v in each cell's interior.
    inverse_root = np.linalg.inv(np.linalg.cholesky(mass[:, outer:, outer:]))
    reduced = inverse_root @ stiffness[:, outer:, outer:] @ inverse_root.mT
    eigenvalues, eigenvectors = np.linalg.eigh(reduced)
    corner_mass = mass[:, :1, 0]  # Each gets this mass, so that it is about as large as a corner's.
    vibrations = inverse_root.mT @ eigenvectors * np.sqrt(corner_mass)[:, None]
    interior_stiffness = eigenvalues * corner_mass
    interior_mass = np.broadcast_to(corner_mass, eigenvalues.shape)

    # An outer function becomes harmonic when it loses its `overlaps` with them in the stiffness.
    mixed_stiffness = vibrations.mT @ stiffness[:, outer:, :outer]
    overlaps = mixed_stiffness / interior_stiffness[:, :, None]
    mass_before = vibrations.mT @ mass[:, outer:, :outer]
    mixed_mass = mass_before - interior_mass[:, :, None] * overlaps
    matrices = CellMatrices(
        outer_stiffness=stiffness[:, :outer, :outer] - mixed_stiffness.mT @ overlaps,
        outer_mass=mass[:, :outer, :outer] - mass_before.mT @ overlaps - overlaps.mT @ mixed_mass,
        mixed_mass=mixed_mass,
        interior_stiffness=interior_stiffness,
        interior_mass=interior_mass,
    )
    basis = np.zeros_like(mass)
    basis[:, :outer, :outer] = np.eye(outer)
    basis[:, outer:, :outer] = -vibrations @ overlaps
    basis[:, outer:, outer:] = vibrations
    return basis, matrices
