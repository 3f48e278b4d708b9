"""From rings of boundary pieces to graded `Cells`.

Netgen sees only the polygon of the pieces' chords, and fills it with coarse triangles. A `Bend` is
fitted to each triangle on a curve. The triangles are then cut into `layers` along the walls and
into the corners, and each new cell takes the bend of the triangle that it lies in. So even the
thinnest layer follows a curve exactly, and the kernel can undo the bend in closed form.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from ...support.precision import exclusive
from . import library
from .bisection import bisect_near
from .boundary import SEAM, SEAM_COPY, Ring, as_complex, corner_angles
from .cells import Bend, Cells, Edge, sides_of
from .grading import Grading
from .layers import layered
from .straight import StraightMesh, WallCorner
from .subdivision import subdivided

_TRIANGLES_ACROSS = 3  # about how many coarse ones span the region
_GROWTHS = (0.42, 0.33, 0.25)  # of neighbouring triangles. The later ones are for further tries.


class _FlawedMeshError(ValueError):
    """This mesh is unusable, though one with other settings may do."""


def mesh_of(rings: Sequence[Ring], grading: Grading) -> Cells:
    """Meshes the fluid inside the first ring, and outside the others."""
    for growth in _GROWTHS[:-1]:
        with suppress(_FlawedMeshError):
            return _attempt(rings, grading, growth)
    return _attempt(rings, grading, _GROWTHS[-1])


def _attempt(rings: Sequence[Ring], grading: Grading, growth: float) -> Cells:
    """Meshes with one of the `_GROWTHS`, or raises `_FlawedMeshError`."""
    outer_wall = as_complex(np.concatenate([piece.points for piece in rings[0]]))
    scale = float(np.abs(outer_wall).max())
    # A wall that is off by a distance d changes the density by about d over the thinnest layer.
    tolerance = 0.02 * grading.tolerance * min(grading.thinnest, scale) + 1e-14 * scale
    rings = subdivided(rings, tolerance)
    largest = max(math.sqrt(_signed_area(outer_wall)) / _TRIANGLES_ACROSS, scale / 30)

    coarse = _triangulated(rings, scale, largest, growth)
    corners = _corners(rings, coarse)
    bisect_near(corners, coarse)
    bend_of_triangle = _fit_bends(coarse, tolerance)
    graded, parents = layered(coarse, corners, grading)
    numbers = {triangle: number for number, triangle in enumerate(bend_of_triangle)}
    cells = Cells(
        points=np.array(graded.points),
        corners=graded.cells,
        edges=[Edge(*ends, piece.wall, piece.side) for ends, piece in graded.piece_of.items()],
        bends=list(bend_of_triangle.values()),
        bend_of={cell: numbers[parent] for cell, parent in enumerate(parents) if parent in numbers},
    )
    require_whole(cells)
    return cells


def _triangulated(
    rings: Sequence[Ring], scale: float, largest: float, growth: float
) -> StraightMesh:
    """Netgen's triangles, which are at most `largest` in size. It is given a region of size 1."""
    with exclusive():
        geometry = _netgen_geometry(rings, scale)
        try:
            mesh = geometry.GenerateMesh(maxh=largest / scale, grading=growth, segmentsperedge=0.5)
        except Exception as error:  # Netgen's exception has no public name.
            raise _FlawedMeshError(f"Netgen could not mesh this outline: {error}") from None
        points = (as_complex(mesh.Coordinates()) * scale).tolist()
        # Netgen counts from 1.
        triangles = [[point.nr - 1 for point in cell.vertices] for cell in mesh.Elements2D()]
        segments = [
            ([point.nr - 1 for point in segment.vertices], segment.index - 1)
            for segment in mesh.Elements1D()
        ]

    cells = []
    for a, b, c in triangles:
        is_anticlockwise = ((points[c] - points[a]) / (points[b] - points[a])).imag > 0
        cells.append((a, b, c) if is_anticlockwise else (c, b, a))
    sides = {side for corners in cells for side in sides_of(corners)}
    pieces = [piece for ring in rings for piece in ring]
    piece_of = {}
    for (first, last), number in segments:
        ends = (first, last) if (first, last) in sides else (last, first)
        piece_of[ends] = pieces[number]
    return StraightMesh(points, list(cells), piece_of)


def _netgen_geometry(rings: Sequence[Ring], scale: float) -> Any:
    """The polygon of the pieces' chords. Its boundaries are numbered like the pieces, from 1."""
    geometry = library("netgen.geom2d").SplineGeometry()
    number = 0
    for ring in rings:
        starts = [geometry.AppendPoint(*piece.points[0] / scale) for piece in ring]
        for piece, (first, last) in zip(ring, sides_of(tuple(starts)), strict=True):
            number += 1
            if piece.wall == SEAM_COPY:
                original = [(other.wall, other.side) for other in ring].index((SEAM, piece.side))
                geometry.Append(
                    ["line", last, first], leftdomain=0, rightdomain=1, bc=number, copy=original
                )
            else:
                geometry.Append(["line", first, last], leftdomain=1, rightdomain=0, bc=number)
    return geometry


def _signed_area(z: Any) -> float:
    """The area of a polygon, which is positive if its corners run anticlockwise."""
    z = z - z[0]
    return float((z.conj() * np.roll(z, -1)).imag.sum() / 2)


def _corners(rings: Sequence[Ring], mesh: StraightMesh) -> dict[int, WallCorner]:
    """The corners of the walls, by the numbers of their points in the mesh."""
    points = np.array(mesh.points)
    corners = {}
    for ring in rings:
        for piece, angle in zip(ring, corner_angles(ring), strict=True):
            if abs(angle - math.pi) > 1e-8:
                start, end = as_complex(piece.points[[0, -1]])
                corners[int(np.abs(points - start).argmin())] = WallCorner(angle, end - start)
    return corners


def _fit_bends(mesh: StraightMesh, tolerance: float) -> dict[int, Bend]:
    """The bend of each triangle on a curve, by the triangle's number.

    It changes the mesh: the points that Netgen put on a chord are first moved onto the curve.
    """
    points = mesh.points
    arcs = {}  # the stretch of curve that belongs to each curved side
    for ends, piece in mesh.piece_of.items():
        if piece.curved:
            start, end = as_complex(piece.points[[0, -1]])
            arcs[ends] = piece.part(*[((points[k] - start) / (end - start)).real for k in ends])
    for (first, _), arc in arcs.items():
        points[first] = complex(*arc.points[0])

    bends = {}
    for number, triangle in enumerate(mesh.cells):
        rotations = [triangle[k:] + triangle[:k] for k in range(3)]
        curved = [corners for corners in rotations if corners[:2] in arcs]
        if len(curved) > 1:
            raise _FlawedMeshError("Netgen gave a triangle two curved sides: move a point a little")
        for first, last, apex in curved:
            middle = (points[last] + points[first]) / 2
            half_chord = (points[last] - points[first]) / 2
            local_apex = (points[apex] - middle) / half_chord
            bulge = arcs[first, last].bulge(tolerance)
            bends[number] = Bend(middle, half_chord, local_apex, bulge.q, bulge.error)
    return bends


def require_whole(cells: Cells) -> None:
    """Refuses a mesh with a crack or a fold, which would give wrong numbers in silence."""
    sides = cells.cell_by_side()
    unpaired = {(first, last) for first, last in sides if (last, first) not in sides}
    has_repeated_side = len(sides) != sum(map(len, cells.corners))
    if has_repeated_side or unpaired != {edge.ends for edge in cells.edges}:
        raise _FlawedMeshError("the mesh of this outline has a crack: move a point a little")
    if _has_fold(cells):
        raise _FlawedMeshError("the mesh of this outline has a fold: move a point a little")


def _has_fold(cells: Cells) -> bool:
    """Even when bent, a cell's sides must meet anticlockwise at every corner."""
    # For each bend, or None for the straight cells: the points (previous, corner, next).
    corners_of: dict[int | None, list[tuple[int, int, int]]] = defaultdict(list)
    for cell, corners in enumerate(cells.corners):
        corners_of[cells.bend_of.get(cell)] += [
            (corners[k - 2], corners[k - 1], corners[k]) for k in range(len(corners))
        ]
    for bend, triples in corners_of.items():
        z = cells.points[np.transpose(triples)]
        near_corner = z[1] + 0.01 * (z - z[1])
        behind, here, ahead = near_corner if bend is None else cells.bends[bend](near_corner)
        if not (((behind - here) / (ahead - here)).imag > 0).all():
            return True
    return False
