"""From `Cells` to `Elements`: NGSolve integrates each cell's matrices.

NGSolve supplies the polynomials of high degree and the quadrature on curved cells, and solves
nothing. Each cell's interior functions are then recombined to be orthogonal in both the stiffness
and the mass. That makes the interior block of K + rate M diagonal at every rate at once.
"""

from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from ...support.arrays import Array
from ...support.precision import exclusive
from . import library, seams
from .boundary import BULGE_TERMS, OPEN
from .cells import Cells
from .elements import Batch, Elements

_EXTRA_POINTS = 4  # of quadrature, since bent and tapered cells have no constant Jacobian

_Orientation = tuple[int, ...]  # a cell's corners, in the order of their numbers in NGSolve


class _Integrals(NamedTuple):
    """The matrices of `Batch`."""

    stiffness: Array
    mass: Array
    drift_x: Array
    drift_y: Array


class _FromNGSolve(NamedTuple):
    """All that is needed of NGSolve, as plain arrays."""

    integrals: _Integrals  # each is flat: the first cell's matrix, then the second's, and so on
    functions: list[Any]  # for each cell, the numbers of its functions
    point_functions: Any  # for each point, the number of its function
    orientations: list[_Orientation]  # of each cell
    monomials: dict[_Orientation, Array]


def assemble(cells: Cells, degree: int) -> Elements:
    """The elements of that degree on a mesh."""
    raw = _ask_ngsolve(cells, degree)
    outer_functions = [
        functions[: len(corners) * degree]
        for functions, corners in zip(raw.functions, cells.corners, strict=True)
    ]
    shared_functions = np.unique(np.concatenate(outer_functions))

    batches = []
    row_count = 0
    for corner_count in sorted(set(map(len, cells.corners))):
        batch = _batch(raw, corner_count, degree, shared_functions, first_row=row_count)
        batches.append(batch)
        row_count = batch.rows.stop

    targets = np.concatenate([batch.shared.ravel() for batch in batches])
    gather = sparse.csr_array((np.ones(len(targets)), (targets, np.arange(len(targets)))))
    bulk = np.searchsorted(shared_functions, raw.point_functions[list(cells.bulk)])

    one = np.zeros((row_count, 1))
    mean = np.zeros((row_count, 1))
    for batch in batches:
        corner_count = batch.outer_count // degree
        batch.view(one)[:, :corner_count] = 1  # The corners' functions add up to 1.
        if cells.bulk:
            copies = gather.sum(axis=1)[batch.shared]
            batch.view(mean)[:, : batch.outer_count, 0] = np.isin(batch.shared, bulk) / copies
        else:
            batch.view(mean)[:] = batch.mass @ batch.view(one)
    mean /= (mean * one).sum()
    return Elements(degree=degree, batches=batches, gather=gather, bulk=bulk, one=one, mean=mean)


def _batch(
    raw: _FromNGSolve, corner_count: int, degree: int, shared_functions: Any, first_row: int
) -> Batch:
    """Collects the cells that have so many corners."""
    cells = np.flatnonzero([len(orientation) == corner_count for orientation in raw.orientations])
    size = len(raw.functions[cells[0]])
    outer_count = corner_count * degree
    starts = np.cumsum([0, *(len(functions) ** 2 for functions in raw.functions)])
    entries = starts[cells, None] + np.arange(size**2)
    integrals = _Integrals(*(flat[entries].reshape(-1, size, size) for flat in raw.integrals))
    interior_basis = _make_interior_orthogonal(integrals, outer_count)
    outer_functions = [raw.functions[cell][:outer_count] for cell in cells]
    orientations = [corners for corners in raw.monomials if len(corners) == corner_count]
    return Batch(
        cells=cells,
        rows=slice(first_row, first_row + len(cells) * size),
        shared=np.searchsorted(shared_functions, outer_functions),
        stiffness=integrals.stiffness,
        mass=integrals.mass,
        drift=(integrals.drift_x, integrals.drift_y),
        monomials=np.array([raw.monomials[orientation] for orientation in orientations]),
        orientations=np.array([orientations.index(raw.orientations[cell]) for cell in cells]),
        interior_basis=interior_basis,
    )


def _make_interior_orthogonal(integrals: _Integrals, outer: int) -> Array:
    """Changes the matrices in place to new interior functions, and returns the change of basis.

    The new functions are the eigenvectors v of K v = eigenvalue M v in each cell's interior.
    """
    stiffness = integrals.stiffness[:, outer:, outer:]
    mass = integrals.mass[:, outer:, outer:]
    inverse_root = np.linalg.inv(np.linalg.cholesky(mass))
    eigenvectors = np.linalg.eigh(inverse_root @ stiffness @ inverse_root.mT).eigenvectors
    basis = inverse_root.mT @ eigenvectors
    basis *= np.sqrt(integrals.mass[:, :1, :1])  # so that each is about as large as a corner's
    for matrices in integrals:
        matrices[:, outer:] = basis.mT @ matrices[:, outer:]
        matrices[:, :, outer:] = matrices[:, :, outer:] @ basis
    return np.asarray(basis)


def _ask_ngsolve(cells: Cells, degree: int) -> _FromNGSolve:
    ngsolve = library("ngsolve")
    with exclusive():
        mesh, point_numbers = _ngsolve_mesh(cells)
        if cells.bends:
            _apply_bends(mesh, cells)
        space = ngsolve.H1(mesh, order=degree)
        joined = _joined_across_seam(cells, point_numbers, mesh, space)
        integrals = _integrate(mesh, space)
        ids = [ngsolve.ElementId(ngsolve.VOL, cell) for cell in range(len(cells.corners))]
        functions = [joined[list(space.GetDofNrs(cell_id))] for cell_id in ids]
        orientations = [
            tuple(np.argsort(point_numbers[list(corners)])) for corners in cells.corners
        ]
        # Cells of one orientation have the same functions, so one of each will do.
        examples = dict(zip(orientations, ids, strict=True))
        monomials = {
            orientation: _monomials(space.GetFE(cell_id), len(orientation), degree)
            for orientation, cell_id in examples.items()
        }
    return _FromNGSolve(integrals, functions, joined[point_numbers], orientations, monomials)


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


def _integrate(mesh: Any, space: Any) -> _Integrals:
    """Every cell's matrices. In a discontinuous space, NGSolve does not sum them over the cells."""
    ngsolve = library("ngsolve")
    discontinuous = ngsolve.Discontinuous(space)
    u, v = discontinuous.TnT()
    area = ngsolve.dx(bonus_intorder=_EXTRA_POINTS)
    open_end = ngsolve.ds(skeleton=True, definedon=mesh.Boundaries("open"))
    normal = ngsolve.specialcf.normal(2)

    def entries(integral: Any) -> Array:
        form = ngsolve.BilinearForm(integral).Assemble()
        return np.array(form.mat.AsVector().FV().NumPy())

    def drift(axis: int) -> Array:
        # At an open end only diffusion is stopped, so a wall's layer runs on through it unchanged.
        return entries(u * ngsolve.grad(v)[axis] * area - u * v * normal[axis] * open_end)

    return _Integrals(
        stiffness=entries(ngsolve.grad(u) * ngsolve.grad(v) * area),
        mass=entries(u * v * area),
        drift_x=drift(0),
        drift_y=drift(1),
    )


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
