"""The finite elements' matrices, from NGSolve, kept cell by cell.

A field holds each cell's own coefficients, in rows, so that an operator is a stack of small dense
products. A cell's interior functions are made orthogonal in both the stiffness and the mass. Every
rate then condenses them away with one division.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy import sparse

from ...support.arrays import Array
from ...support.precision import exclusive
from . import library
from .boundary import BULGE_TERMS, OPEN, SEAM, SEAM_COPY
from .cells import Cells

_EXTRA_POINTS = 4  # of quadrature, since bent and tapered cells have no constant Jacobian


@dataclass(kw_only=True)
class Batch:
    """The cells of one shape. Matrices are [cell, test function, function], interior ones last."""

    cells: Any
    rows: slice
    shared: Any  # [cell, outer function]: its number in the whole mesh
    stiffness: Array
    mass: Array
    drift: tuple[Array, Array]  # the integrals of u dv/dx and u dv/dy
    monomials: Array  # [kind, power of xi * (degree + 1) + power of eta, NGSolve's function]
    kinds: Any  # of each cell
    interior: Array  # from the orthogonal interior functions to NGSolve's

    def of(self, field: Array) -> Array:
        """A view, as [cell, function, mode]."""
        return field[self.rows].reshape(len(self.cells), -1, field.shape[1])


def _mesh(cells: Cells) -> tuple[Any, Any]:
    """NGSolve's, and the number that each point has in it.

    A side's functions run from its lower-numbered end. Numbering by height makes a seam's two
    copies agree.
    """
    meshing, order = library("netgen.meshing"), np.argsort(cells.points.imag, kind="stable")
    mesh, numbers = meshing.Mesh(dim=2), np.argsort(order)
    named = [
        mesh.Add(meshing.MeshPoint(meshing.Pnt(z.real, z.imag, 0))) for z in cells.points[order]
    ]
    fluid, closed, opened = (
        mesh.AddRegion(name, dim) for name, dim in (("fluid", 2), ("closed", 1), ("open", 1))
    )
    for own in cells.corners:
        mesh.Add(meshing.Element2D(fluid, [named[k] for k in numbers[list(own)]]))
    for edge in cells.edges:
        ends = [named[k] for k in numbers[list(edge[:2])]]
        mesh.Add(meshing.Element1D(ends, index=opened if edge.wall == OPEN else closed))
    return library("ngsolve").Mesh(mesh), numbers


def _bend(mesh: Any, cells: Cells) -> None:
    """`Bend.__call__`, as the mesh's deformation. It is a polynomial, so nothing is lost."""
    ngsolve, table = library("ngsolve"), np.zeros((len(cells.corners), 6 + BULGE_TERMS))
    table[:, 2] = 1
    for cell, index in cells.bend_of.items():
        bend = cells.bends[index]
        table[cell] = *np.array([bend.middle, bend.half]).view(float), *bend.slopes, *bend.q
    constants = [ngsolve.GridFunction(ngsolve.L2(mesh, order=0)) for _ in table.T]
    for constant, values in zip(constants, table.T, strict=True):
        constant.vec.FV().NumPy()[:] = values
    middle_x, middle_y, half_x, half_y, first, second, *q = constants
    x, y, square = ngsolve.x - middle_x, ngsolve.y - middle_y, half_x * half_x + half_y * half_y
    s, n, shift = (x * half_x + y * half_y) / square, (y * half_x - x * half_y) / square, 0
    for term in reversed(q):
        shift = shift * s + term
    shift *= ((1 - s) / 2 + first * n) * ((1 + s) / 2 + second * n)
    deformation = ngsolve.GridFunction(ngsolve.VectorH1(mesh, order=BULGE_TERMS + 1))
    deformation.Set(ngsolve.CF((-half_y * shift, half_x * shift)).Compile())
    mesh.SetDeformation(deformation)


def _blocks(mesh: Any, space: Any) -> Iterator[Array]:
    """The stiffness, the mass and the two drifts, each as its cells' blocks in a row.

    At an open end only diffusion is stopped, so a wall's layer runs on through it unchanged.
    """
    ngsolve = library("ngsolve")
    broken = ngsolve.Discontinuous(space)
    u, v = broken.TnT()
    area, normal = ngsolve.dx(bonus_intorder=_EXTRA_POINTS), ngsolve.specialcf.normal(2)
    end = ngsolve.ds(skeleton=True, definedon=mesh.Boundaries("open"))
    drifts = [u * ngsolve.grad(v)[k] * area - u * v * normal[k] * end for k in range(2)]
    for integral in (ngsolve.grad(u) * ngsolve.grad(v) * area, u * v * area, *drifts):
        form = ngsolve.BilinearForm(integral).Assemble()
        yield np.array(form.mat.AsVector().FV().NumPy())


def _joined(cells: Cells, numbers: Any, mesh: Any, space: Any) -> Any:
    """For each function, itself or its twin across the seam."""
    ngsolve, twins = library("ngsolve"), np.arange(space.ndof)
    sides = {tuple(sorted(own.nr for own in side.vertices)): side for side in mesh.edges}
    seams = [
        sorted(tuple(sorted(numbers[list(edge[:2])])) for edge in cells.edges if edge.wall == kind)
        for kind in (SEAM, SEAM_COPY)
    ]
    heights = [np.sort(cells.points.imag)[np.array(seam, int)] for seam in seams]
    if len(seams[0]) != len(seams[1]) or not np.allclose(
        heights[0], heights[1], rtol=1e-11, atol=1e-11 * cells.beyond.period
    ):
        raise ValueError("the mesh's seam does not close: change the wall a little")
    for side, copy in zip(*seams, strict=True):
        twins[list(copy)] = side  # a point's function has the point's number
        own, other = (
            list(space.GetDofNrs(ngsolve.NodeId(ngsolve.EDGE, sides[ends].nr)))
            for ends in (side, copy)
        )
        twins[other] = own
    return twins


def _monomials(element: Any, corners: int, degree: int) -> Array:
    """Its functions as powers of xi and eta, which run from -1 to 1."""
    nodes = np.cos(np.pi * np.arange(degree + 1) / degree)
    xi, eta = (own.ravel() for own in np.meshgrid(nodes, nodes, indexing="ij"))
    # A triangle's polynomials are sampled on the whole square.
    values = np.array(
        [element.CalcShape((a + 1) / 2, (b + 1) / 2) for a, b in zip(xi, eta, strict=True)]
    )
    inverse = np.linalg.inv(np.vander(nodes, increasing=True))
    found = np.kron(inverse, inverse) @ values
    # The corners' functions are exact quarters. Their rounding would swamp a thin cell's slope.
    found[:, :corners] = np.round(4 * found[:, :corners]) / 4
    found[np.add.outer(*[np.arange(degree + 1)] * 2).ravel() > degree * (corners - 2)] = 0
    return np.asarray(found)


def _orthogonal(matrices: list[Array], outer: int) -> Array:
    """Changes the interior functions of the matrices in place, and returns the change."""
    stiffness, mass = (own[:, outer:, outer:] for own in matrices[:2])
    lower = np.linalg.inv(np.linalg.cholesky(mass))
    change = lower.mT @ np.linalg.eigh(lower @ stiffness @ lower.mT)[1]
    change *= np.sqrt(matrices[1][:, :1, :1])  # so that each is about as large as a point's
    for own in matrices:
        own[:, outer:] = change.mT @ own[:, outer:]
        own[:, :, outer:] = own[:, :, outer:] @ change
    return np.asarray(change)


class Elements:
    def __init__(self, cells: Cells, degree: int) -> None:
        ngsolve, self.cells, self.degree = library("ngsolve"), cells, degree
        with exclusive():
            mesh, numbers = _mesh(cells)
            if cells.bends:
                _bend(mesh, cells)
            space = ngsolve.H1(mesh, order=degree)
            twins, blocks = _joined(cells, numbers, mesh, space), list(_blocks(mesh, space))
            names = [ngsolve.ElementId(ngsolve.VOL, cell) for cell in range(len(cells.corners))]
            functions = [twins[list(space.GetDofNrs(name))] for name in names]
            # The functions depend only on the order of the corners' numbers.
            orders = [tuple(np.argsort(numbers[list(own)])) for own in cells.corners]
            example = dict(zip(orders, names, strict=True))
            monomials = {
                own: _monomials(space.GetFE(name), len(own), degree)
                for own, name in example.items()
            }
        starts = np.cumsum([0, *(len(own) ** 2 for own in functions)])
        shared = np.unique(
            np.concatenate(
                [own[: len(order) * degree] for own, order in zip(functions, orders, strict=True)]
            )
        )
        self.batches, self.rows = list[Batch](), 0
        for count in sorted(set(map(len, orders))):
            own = np.flatnonzero([len(order) == count for order in orders])
            size, outer, kinds = (
                len(functions[own[0]]),
                count * degree,
                [kind for kind in monomials if len(kind) == count],
            )
            matrices = [
                values[starts[own, None] + np.arange(size**2)].reshape(-1, size, size)
                for values in blocks
            ]
            self.batches.append(
                Batch(
                    cells=own,
                    rows=slice(self.rows, self.rows + len(own) * size),
                    shared=np.searchsorted(shared, [functions[cell][:outer] for cell in own]),
                    interior=_orthogonal(matrices, outer),
                    stiffness=matrices[0],
                    mass=matrices[1],
                    drift=(matrices[2], matrices[3]),
                    monomials=np.array([monomials[kind] for kind in kinds]),
                    kinds=np.array([kinds.index(orders[cell]) for cell in own]),
                )
            )
            self.rows += len(own) * size
        outer_functions = np.concatenate([batch.shared.ravel() for batch in self.batches])
        self.gather = sparse.csr_array(
            (np.ones(len(outer_functions)), (outer_functions, np.arange(len(outer_functions))))
        )
        self.bulk = np.searchsorted(shared, twins[numbers[list(cells.bulk)]])
        self.one, self.mean = np.zeros((2, self.rows, 1))  # the constant, and the reference density
        for batch in self.batches:
            batch.of(self.one)[:, : batch.shared.shape[1] // degree] = 1
            if cells.bulk:
                batch.of(self.mean)[:, : batch.shared.shape[1], 0] = (
                    np.isin(batch.shared, self.bulk) / self.gather.sum(axis=1)[batch.shared]
                )
            else:
                batch.of(self.mean)[:] = batch.mass @ batch.of(self.one)
        self.mean /= (self.mean * self.one).sum()

    def drift(self, field: Array, axis: int) -> Array:
        found = np.empty_like(field)
        for batch in self.batches:
            np.matmul(batch.drift[axis], batch.of(field), out=batch.of(found))
        return found

    def release(self) -> None:
        """Frees the matrices, which `polynomials` does not need."""
        nothing = np.empty(0)
        self.batches = [
            replace(own, stiffness=nothing, mass=nothing, drift=(nothing, nothing))
            for own in self.batches
        ]

    def polynomials(self, field: Array) -> Array:
        """[cell, mode, power of xi, power of eta]"""
        count = self.degree + 1
        found = np.empty((len(self.cells.corners), field.shape[1], count * count))
        for batch in self.batches:
            own, outer = batch.of(field).copy(), batch.shared.shape[1]
            own[:, outer:] = batch.interior @ own[:, outer:]
            for kind, monomials in enumerate(batch.monomials):
                found[batch.cells[batch.kinds == kind]] = (monomials @ own[batch.kinds == kind]).mT
        return found.reshape(*found.shape[:2], count, count)
