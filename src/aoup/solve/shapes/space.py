"""NGSolve's functions on a mesh, and their integrals in each cell.

NGSolve supplies the polynomials of high degree and the quadrature on curved cells, and solves
nothing. It is not safe in threads, so a `FunctionSpace` is made and used under `exclusive`.
"""

from typing import Any

import numpy as np

from ...support.arrays import Array
from . import library, seams
from .boundary import BULGE_TERMS, OPEN
from .cells import Cells

_EXTRA_ORDER = 4  # of quadrature, since bent and tapered cells have no constant Jacobian
_SCRATCH_BYTES = 2_000_000  # for one cell's integral. NGSolve takes more if it needs it.


class FunctionSpace:
    """The continuous polynomials of some degree.

    `functions` has the numbers of each cell's functions, and `point_functions` that of each point's
    function. A cell's entry in `orientations` is its corners, in the order of NGSolve's numbers.
    Integrals are [cell, test function v, function u].
    """

    def __init__(self, cells: Cells, degree: int) -> None:
        ngsolve = library("ngsolve")
        self.degree = degree
        self._point_numbers = seams.point_numbers(cells)
        self._mesh = _straight_mesh(cells, self._point_numbers)
        if cells.bends:
            _apply_bends(self._mesh, cells)
        self._space = ngsolve.H1(self._mesh, order=degree)
        self._ids = [ngsolve.ElementId(ngsolve.VOL, cell) for cell in range(len(cells.corners))]
        self._sides = {
            frozenset(end.nr for end in side.vertices): side for side in self._mesh.edges
        }

        joined = self._joined_across_seams(cells)
        self.functions = [joined[list(self._space.GetDofNrs(cell))] for cell in self._ids]
        self.point_functions = joined[self._point_numbers]
        self.orientations = [
            tuple(np.argsort(self._point_numbers[list(corners)])) for corners in cells.corners
        ]

        u, v = self._space.TnT()
        slope = ngsolve.grad(v)
        self._stiffness = _integrator(ngsolve.grad(u) * slope)
        self._mass = _integrator(u * v)
        self._drifts = [_integrator(u * slope[axis]) for axis in range(2)]

        open_ends = [edge.ends for edge in cells.edges if edge.wall == OPEN]
        cell_by_side = cells.cell_by_side()
        self._open_cells = {cell_by_side[ends] for ends in open_ends}
        is_open = ngsolve.GridFunction(ngsolve.FacetFESpace(self._mesh, order=0))
        is_open.vec.FV().NumPy()[[self._side(ends).nr for ends in open_ends]] = 1
        normal = ngsolve.specialcf.normal(2)
        self._outflows = [
            _integrator(u * v * is_open * normal[axis], element_boundary=True) for axis in range(2)
        ]

    def stiffness(self, cells: Any) -> Array:
        """The integrals of grad u . grad v."""
        return np.array([self._integral(self._stiffness, cell) for cell in cells])

    def mass(self, cells: Any) -> Array:
        """The integrals of u v."""
        return np.array([self._integral(self._mass, cell) for cell in cells])

    def drift(self, cells: Any, axis: int) -> Array:
        """The integrals of u dv/dx or u dv/dy, less what flows out at an open end.

        There only diffusion is stopped, so that a wall's layer runs on through it unchanged.
        """
        matrices = np.array([self._integral(self._drifts[axis], cell) for cell in cells])
        for matrix, cell in zip(matrices, cells, strict=True):
            if cell in self._open_cells:
                matrix -= self._integral(self._outflows[axis], cell)
        return matrices

    def monomials(self, cell: int) -> Array:
        """A cell's functions as polynomials. They are the same for all of one orientation."""
        element = self._space.GetFE(self._ids[cell])
        return _monomials(element, len(self.orientations[cell]), self.degree)

    def _integral(self, integrator: Any, cell: int) -> Any:
        element = self._space.GetFE(self._ids[cell])
        placement = self._mesh.GetTrafo(self._ids[cell])
        return integrator.CalcElementMatrix(element, placement, heapsize=_SCRATCH_BYTES).NumPy()

    def _side(self, ends: Any) -> Any:
        """NGSolve's side between two of our points."""
        return self._sides[frozenset(self._point_numbers[list(ends)])]

    def _joined_across_seams(self, cells: Cells) -> Any:
        """For each function its number, or, on the copy of a seam, the number of its original."""
        joined = np.arange(self._space.ndof)
        # A point's function has the point's number.
        joined[self._point_numbers] = self._point_numbers[seams.first_copies(cells)]
        for original, copy in zip(*seams.paired_sides(cells), strict=True):
            on_copy = list(self._space.GetDofNrs(self._side(copy)))
            joined[on_copy] = self._space.GetDofNrs(self._side(original))
        return joined


def _integrator(integrand: Any, **options: bool) -> Any:
    return library("ngsolve").SymbolicBFI(integrand, bonus_intorder=_EXTRA_ORDER, **options)


def _straight_mesh(cells: Cells, point_numbers: Any) -> Any:
    """The cells without their bends, as NGSolve's mesh, in which the points have those numbers."""
    netgen = library("netgen.meshing")
    mesh = netgen.Mesh(dim=2)
    in_order = cells.points[np.argsort(point_numbers)]
    ids = [mesh.Add(netgen.MeshPoint(netgen.Pnt(z.real, z.imag, 0))) for z in in_order]
    fluid = mesh.AddRegion("fluid", 2)
    for corners in cells.corners:
        mesh.Add(netgen.Element2D(fluid, [ids[k] for k in point_numbers[list(corners)]]))
    return library("ngsolve").Mesh(mesh)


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
    deformation = ngsolve.GridFunction(ngsolve.H1(mesh, order=BULGE_TERMS + 1, dim=2))
    # Interpolating by the dual basis is several times quicker than projecting.
    deformation.Set(ngsolve.CF((-half_y * shift, half_x * shift)).Compile(), dual=True)
    mesh.SetDeformation(deformation)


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
