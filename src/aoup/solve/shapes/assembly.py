"""From `Cells` to `Elements`: NGSolve integrates each cell's matrices.

NGSolve supplies the polynomials of high degree and the quadrature on curved cells, and solves
nothing. Its functions are then recombined in each cell, into those that `elements` describes. That
is done a few cells at a time, and the drifts one after the other, to keep the peak of memory low.
"""

from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from ...support.arrays import Array
from ...support.precision import exclusive
from . import library, seams
from .boundary import BULGE_TERMS, OPEN
from .cells import Cells
from .elements import Batch, CellMatrices, Elements, chunks

_EXTRA_POINTS = 4  # of quadrature, since bent and tapered cells have no constant Jacobian


class _Space:
    """NGSolve's functions on a mesh, and their integrals."""

    def __init__(self, cells: Cells, degree: int) -> None:
        ngsolve = library("ngsolve")
        self.degree = degree
        self._mesh, point_numbers = _ngsolve_mesh(cells)
        if cells.bends:
            _apply_bends(self._mesh, cells)
        self._continuous = ngsolve.H1(self._mesh, order=degree)
        # In a discontinuous space, NGSolve does not sum the matrices over the cells.
        self._discontinuous = ngsolve.Discontinuous(self._continuous)
        joined = _joined_across_seam(cells, point_numbers, self._mesh, self._continuous)
        self._ids = [ngsolve.ElementId(ngsolve.VOL, cell) for cell in range(len(cells.corners))]
        # For each cell the numbers of its functions, and for each point the number of its one.
        self.functions = [joined[list(self._continuous.GetDofNrs(cell))] for cell in self._ids]
        self.point_functions = joined[point_numbers]
        # For each cell, its corners in the order of their numbers in NGSolve.
        self.orientations = [
            tuple(np.argsort(point_numbers[list(corners)])) for corners in cells.corners
        ]

    def monomials(self, cell: int) -> Array:
        """A cell's functions as polynomials. Cells of one orientation have the same."""
        element = self._continuous.GetFE(self._ids[cell])
        return _monomials(element, len(self.orientations[cell]), self.degree)

    def stiffness(self) -> list[Array]:
        grad = library("ngsolve").grad
        u, v = self._discontinuous.TnT()
        return self._by_cell(grad(u) * grad(v) * self._area)

    def mass(self) -> list[Array]:
        u, v = self._discontinuous.TnT()
        return self._by_cell(u * v * self._area)

    def drift(self, axis: int) -> list[Array]:
        ngsolve = library("ngsolve")
        u, v = self._discontinuous.TnT()
        # At an open end only diffusion is stopped, so a wall's layer runs on through it unchanged.
        open_end = ngsolve.ds(skeleton=True, definedon=self._mesh.Boundaries("open"))
        outflow = u * v * ngsolve.specialcf.normal(2)[axis] * open_end
        return self._by_cell(u * ngsolve.grad(v)[axis] * self._area - outflow)

    @property
    def _area(self) -> Any:
        return library("ngsolve").dx(bonus_intorder=_EXTRA_POINTS)

    def _by_cell(self, integral: Any) -> list[Array]:
        """Each cell's matrix of an integral, as [test function, function]."""
        form = library("ngsolve").BilinearForm(integral).Assemble()
        entries = np.array(form.mat.AsVector().FV().NumPy())
        sizes = np.array([len(functions) for functions in self.functions])
        flat = np.split(entries, np.cumsum(sizes**2)[:-1])
        return [matrix.reshape(size, size) for matrix, size in zip(flat, sizes, strict=True)]


class _Recombined(NamedTuple):
    """Our functions in some cells, and their stiffness and mass."""

    interior_parts: Array
    matrices: CellMatrices


def assemble(cells: Cells, degree: int) -> Elements:
    """The elements of that degree on a mesh."""
    with exclusive():
        space = _Space(cells, degree)
        outer_functions = [
            functions[: len(corners) * degree]
            for functions, corners in zip(space.functions, cells.corners, strict=True)
        ]
        shared_functions = np.unique(np.concatenate(outer_functions))
        batches = _batches(space, shared_functions)
        for axis in range(2):
            _fill_drifts(batches, axis, space.drift(axis))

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


def _batches(space: _Space, shared_functions: Any) -> list[Batch]:
    """A batch for each number of corners. Their drifts are still to be filled in."""
    stiffness = space.stiffness()
    mass = space.mass()
    corner_counts = np.array([len(orientation) for orientation in space.orientations])
    batches = []
    first_row = 0
    for corner_count in np.unique(corner_counts):
        cells = np.flatnonzero(corner_counts == corner_count)
        functions = np.array([space.functions[cell] for cell in cells])
        size = functions.shape[1]
        outer = corner_count * space.degree
        parts = [
            _recombined(_stacked(stiffness, cells[chunk]), _stacked(mass, cells[chunk]), outer)
            for chunk in chunks(len(cells), size**2)
        ]
        blocks = zip(*(part.matrices for part in parts), strict=True)
        _, examples, orientations = np.unique(
            [space.orientations[cell] for cell in cells],
            return_index=True,
            return_inverse=True,
            axis=0,
        )
        batch = Batch(
            cells=cells,
            rows=slice(first_row, first_row + functions.size),
            shared=np.searchsorted(shared_functions, functions[:, :outer]),
            matrices=CellMatrices(*map(np.concatenate, blocks)),
            drifts=np.empty((len(cells), size, 2, size)),
            monomials=np.array([space.monomials(cell) for cell in cells[examples]]),
            orientations=orientations,
            interior_parts=np.concatenate([part.interior_parts for part in parts]),
        )
        batches.append(batch)
        first_row = batch.rows.stop
    return batches


def _stacked(matrices: list[Array], cells: Any) -> Array:
    return np.array([matrices[cell] for cell in cells])


def _recombined(stiffness: Array, mass: Array, outer: int) -> _Recombined:
    """Finds our functions, from the matrices of NGSolve's. The first `outer` are the outer ones."""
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
    return _Recombined(np.concatenate([-vibrations @ overlaps, vibrations], axis=2), matrices)


def _fill_drifts(batches: list[Batch], axis: int, drift: list[Array]) -> None:
    """Gives the batches their drift along one axis, from that of NGSolve's functions."""
    for batch in batches:
        cell_count, size = batch.drifts.shape[:2]
        for chunk in chunks(cell_count, size**2):
            cells = batch.cells[chunk]
            basis = np.tile(np.eye(size), (len(cells), 1, 1))
            basis[:, batch.outer_count :] = batch.interior_parts[chunk]
            batch.drifts[chunk, :, axis] = basis.mT @ _stacked(drift, cells) @ basis


def _ngsolve_mesh(cells: Cells) -> tuple[Any, Any]:
    """The straight cells as NGSolve's mesh, and the number that each point has in it."""
    netgen = library("netgen.meshing")
    point_numbers = seams.point_numbers(cells)
    in_order = cells.points[np.argsort(point_numbers)]
    mesh = netgen.Mesh(dim=2)
    ids = [mesh.Add(netgen.MeshPoint(netgen.Pnt(z.real, z.imag, 0))) for z in in_order]
    fluid = mesh.AddRegion("fluid", 2)
    closed_boundary = mesh.AddRegion("closed", 1)
    open_boundary = mesh.AddRegion("open", 1)
    for corners in cells.corners:
        mesh.Add(netgen.Element2D(fluid, [ids[k] for k in point_numbers[list(corners)]]))
    for edge in cells.edges:
        ends = [ids[k] for k in point_numbers[list(edge.ends)]]
        boundary = open_boundary if edge.wall == OPEN else closed_boundary
        mesh.Add(netgen.Element1D(ends, index=boundary))
    return library("ngsolve").Mesh(mesh), point_numbers


def _apply_bends(mesh: Any, cells: Cells) -> None:
    """Deforms the mesh as `Bend.__call__` does. That is a polynomial, so nothing is lost."""
    ngsolve = library("ngsolve")

    def constant_in_each_cell(by_bend: list[float], if_straight: float = 0.0) -> Any:
        values = np.full(len(cells.corners), if_straight)
        for cell, bend in cells.bend_of.items():
            values[cell] = by_bend[bend]
        function = ngsolve.GridFunction(ngsolve.L2(mesh, order=0))
        function.vec.FV().NumPy()[:] = values
        return function

    bends = cells.bends
    x = ngsolve.x - constant_in_each_cell([bend.middle.real for bend in bends])
    y = ngsolve.y - constant_in_each_cell([bend.middle.imag for bend in bends])
    # A straight cell has q = 0, and any chord that is not zero.
    half_x = constant_in_each_cell([bend.half_chord.real for bend in bends], if_straight=1.0)
    half_y = constant_in_each_cell([bend.half_chord.imag for bend in bends])
    slope_a = constant_in_each_cell([bend.slopes[0] for bend in bends])
    slope_b = constant_in_each_cell([bend.slopes[1] for bend in bends])
    q = [constant_in_each_cell([bend.q[k] for bend in bends]) for k in range(BULGE_TERMS)]

    square = half_x * half_x + half_y * half_y
    s = (x * half_x + y * half_y) / square
    n = (y * half_x - x * half_y) / square
    shift = 0
    for coefficient in reversed(q):
        shift = shift * s + coefficient
    shift *= ((1 - s) / 2 + slope_a * n) * ((1 + s) / 2 + slope_b * n)
    deformation = ngsolve.GridFunction(ngsolve.VectorH1(mesh, order=BULGE_TERMS + 1))
    deformation.Set(ngsolve.CF((-half_y * shift, half_x * shift)).Compile())
    mesh.SetDeformation(deformation)


def _joined_across_seam(cells: Cells, point_numbers: Any, mesh: Any, space: Any) -> Any:
    """For each function its number, or, on the copy of a seam, the number of its original."""
    ngsolve = library("ngsolve")
    mesh_sides = {tuple(sorted(end.nr for end in side.vertices)): side for side in mesh.edges}

    def functions_of(ends: Any) -> list[int]:
        side = mesh_sides[tuple(sorted(point_numbers[ends]))]
        return list(space.GetDofNrs(ngsolve.NodeId(ngsolve.EDGE, side.nr)))

    joined = np.arange(space.ndof)
    # A point's function has the point's number.
    joined[point_numbers] = point_numbers[seams.first_copies(cells)]
    for original, copy in zip(*seams.paired_sides(cells), strict=True):
        joined[functions_of(copy)] = functions_of(original)
    return joined


def _monomials(element: Any, corner_count: int, degree: int) -> Array:
    """An element's functions in powers of xi and eta, which run from -1 to 1, by interpolation."""
    nodes = np.cos(np.pi * np.arange(degree + 1) / degree)
    # A triangle's polynomials are sampled on the whole square.
    values = np.array(
        [element.CalcShape((xi + 1) / 2, (eta + 1) / 2) for xi in nodes for eta in nodes]
    )
    to_powers = np.linalg.inv(np.vander(nodes, increasing=True))
    monomials = np.kron(to_powers, to_powers) @ values
    # The corners' functions are exact quarters. Their rounding would swamp a thin cell's slope.
    monomials[:, :corner_count] = np.round(4 * monomials[:, :corner_count]) / 4
    if corner_count == 3:  # In a triangle, `degree` bounds the sum of the two powers.
        powers = np.arange(degree + 1)
        monomials[np.add.outer(powers, powers).ravel() > degree] = 0
    return np.asarray(monomials)
