"""From rings of boundary pieces to graded `Cells`, by Netgen.

Netgen sees only the polygon of the pieces' chords, and fills it with coarse triangles. A `Bend` is
fitted to each triangle on a curve. Netgen then cuts the triangles into ever thinner layers along
the walls and into the corners, and each new cell takes the bend of the triangle that it lies in.
So even the thinnest layer follows a curve exactly, and the kernel can undo the bend in closed form.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from ...support.precision import exclusive
from . import library
from .boundary import SEAM, SEAM_COPY, Piece, Ring, as_complex, corner_angles, is_wall, subdivided
from .cells import Bend, Cells, Corners, Edge, Ends, sides_of
from .grading import GENTLE_RATIO, RATIO, Grading, layer_count

_TRIANGLES_ACROSS = 3  # about how many coarse ones span the region
_DEEP = 4.0  # in lambda. Deeper triangles on a wall are cut at the gentle ratio.
_GROWTHS = (0.42, 0.33, 0.25)  # of neighbouring triangles. The later ones are for further tries.


class _FlawedMeshError(ValueError):
    """This mesh is unusable, though one with other settings may do."""


class _NetgenArrays(NamedTuple):
    """A mesh of Netgen's as plain data. Its points are in units of the region's `scale`."""

    points: Any
    cells: list[Corners]
    piece_of: dict[Ends, Piece]  # for each side on the boundary, directed like its piece


class _LayerCounts(NamedTuple):
    """How often the coarse triangles are cut."""

    at_corners: list[int]  # at the start of each piece
    along_walls: int

    @property
    def most(self) -> int:
        return max(*self.at_corners, self.along_walls)


def mesh_of(rings: Sequence[Ring], grading: Grading) -> Cells:
    """Meshes the fluid inside the first ring, and outside the others."""
    for growth in _GROWTHS[:-1]:
        with suppress(_FlawedMeshError):
            return _attempt(rings, grading, growth)
    return _attempt(rings, grading, _GROWTHS[-1])


def _attempt(rings: Sequence[Ring], grading: Grading, growth: float) -> Cells:
    """Meshes with one of the `_GROWTHS`, or raises `_FlawedMeshError`."""
    outer_wall = as_complex(np.concatenate([piece.points for piece in rings[0]]))
    scale = float(np.abs(outer_wall).max())  # Netgen is given a region of size 1.
    # A wall that is off by a distance d changes the density by about d over the thinnest layer.
    tolerance = 0.02 * grading.tolerance * min(grading.thinnest, scale) + 1e-14 * scale
    rings = subdivided(rings, tolerance)
    pieces = [piece for ring in rings for piece in ring]
    largest = max(math.sqrt(_signed_area(outer_wall)) / _TRIANGLES_ACROSS, scale / 30)

    def triangulate(layers: _LayerCounts) -> Any:
        return _coarse_mesh(_netgen_geometry(rings, scale, layers), largest / scale, growth)

    with exclusive():
        # Netgen must know the layers beforehand, so a trial mesh shows how many are needed.
        trial = triangulate(_LayerCounts([0] * len(pieces), 0))
        depth = _depth_at_walls(_arrays(trial, pieces)) * scale
        ratio = GENTLE_RATIO if depth > _DEEP else RATIO
        layers = _layers_needed(rings, grading, depth, largest, ratio)
        mesh = triangulate(layers)
        bends, bent_triangles = _fit_bends(mesh, pieces, scale, tolerance)
        if layers.most:
            mesh.RefineHP(layers.most, ratio)
        graded = _arrays(mesh, pieces)
    points = graded.points * scale
    cells = Cells(
        points=points,
        corners=graded.cells,
        edges=[Edge(*ends, piece.wall, piece.side) for ends, piece in graded.piece_of.items()],
        bends=bends,
        bend_of=_enclosing_triangles(points, graded.cells, bent_triangles),
    )
    require_whole(cells)
    return cells


def _layers_needed(
    rings: Sequence[Ring], grading: Grading, depth: float, largest: float, ratio: float
) -> _LayerCounts:
    """For coarse triangles that reach `depth` from a wall, and are at most `largest` in size."""
    along_walls = layer_count(depth, grading.thinnest, ratio)
    at_corners = []
    for ring in rings:
        for k, angle in enumerate(corner_angles(ring)):
            finest = grading.size_at_corner(angle)
            if finest < math.inf:
                coarse = min(max(ring[k].length, ring[k - 1].length), largest)
                at_corners.append(max(along_walls, layer_count(coarse, finest, ratio)))
            else:
                at_corners.append(0)
    return _LayerCounts(at_corners, along_walls)


def _netgen_geometry(rings: Sequence[Ring], scale: float, layers: _LayerCounts) -> Any:
    """The polygon of the pieces' chords. Its boundaries are numbered like the pieces, from 1."""
    geometry = library("netgen.geom2d").SplineGeometry()

    def share(count: int) -> float:
        """Netgen takes each count of layers as a share of the largest."""
        return (count + 0.01) / max(layers.most, 1)

    at_corners = iter(layers.at_corners)
    number = 0
    for ring in rings:
        starts = []
        for piece in ring:
            x, y = piece.points[0] / scale
            starts.append(geometry.AppendPoint(x, y, hpref=share(next(at_corners))))
        for piece, (first, last) in zip(ring, sides_of(tuple(starts)), strict=True):
            number += 1
            if piece.wall == SEAM_COPY:
                original = [(other.wall, other.side) for other in ring].index((SEAM, piece.side))
                geometry.Append(
                    ["line", last, first], leftdomain=0, rightdomain=1, bc=number, copy=original
                )
            else:
                layered = share(layers.along_walls) if is_wall(piece.wall) else 0.0
                geometry.Append(
                    ["line", first, last], leftdomain=1, rightdomain=0, bc=number, hprefleft=layered
                )
    return geometry


def _coarse_mesh(geometry: Any, largest: float, growth: float) -> Any:
    try:
        mesh = geometry.GenerateMesh(maxh=largest, grading=growth, segmentsperedge=0.5)
    except Exception as error:  # Netgen's exception has no public name.
        raise _FlawedMeshError(f"Netgen could not mesh this outline: {error}") from None
    return library("ngsolve").Mesh(mesh)


def _arrays(mesh: Any, pieces: Sequence[Piece]) -> _NetgenArrays:
    """Reads a mesh, and turns its cells and its boundary to run anticlockwise."""
    points = as_complex(mesh.ngmesh.Coordinates())
    cells = []
    for element in mesh.ngmesh.Elements2D():
        corners = tuple(vertex.nr - 1 for vertex in element.vertices)
        first, second, third, last = points[[*corners[:3], corners[-1]]]
        is_anticlockwise = ((last - second) * (third - first).conjugate()).imag > 0
        cells.append(corners if is_anticlockwise else corners[::-1])
    sides = {side for corners in cells for side in sides_of(corners)}
    piece_of = {}
    for segment in mesh.Elements(library("ngsolve").BND):
        first, last = (vertex.nr for vertex in segment.vertices)
        ends = (first, last) if (first, last) in sides else (last, first)
        piece_of[ends] = pieces[segment.index]
    return _NetgenArrays(points, cells, piece_of)


def _signed_area(z: Any) -> float:
    """The area of a polygon, which is positive if its corners run anticlockwise."""
    z = z - z[0]
    return float((z.conj() * np.roll(z, -1)).imag.sum() / 2)


def _rotations(triangle: Corners) -> list[Corners]:
    """A triangle as (first, last, apex), for each of its sides."""
    return [triangle[k:] + triangle[:k] for k in range(3)]


def _depth_at_walls(mesh: _NetgenArrays) -> float:
    """The most that a triangle on a wall reaches into the fluid."""
    walls = {ends for ends, piece in mesh.piece_of.items() if is_wall(piece.wall)}
    heights = []
    for triangle in mesh.cells:
        for first, last, apex in _rotations(triangle):
            if (first, last) in walls:
                base = abs(mesh.points[last] - mesh.points[first])
                heights.append(2 * _signed_area(mesh.points[[first, last, apex]]) / base)
    return float(max(heights, default=0))


def _fit_bends(
    mesh: Any, pieces: Sequence[Piece], scale: float, tolerance: float
) -> tuple[list[Bend], list[Any]]:
    """A bend for each triangle on a curve, and the corners of those triangles.

    It changes the mesh: the points that Netgen put on a chord are first moved onto the curve.
    """
    coarse = _arrays(mesh, pieces)
    points = coarse.points * scale
    arcs = {}  # the stretch of curve that belongs to each curved side
    for ends, piece in coarse.piece_of.items():
        if piece.curved:
            start, end = as_complex(piece.points[[0, -1]])
            shares = ((points[list(ends)] - start) / (end - start)).real
            arcs[ends] = piece.part(*shares)
    for (first, _), arc in arcs.items():
        points[first] = as_complex(arc.points[0])
    mesh.ngmesh.Coordinates()[:] = np.column_stack([points.real, points.imag]) / scale

    bends = []
    bent_triangles = []
    for triangle in coarse.cells:
        curved = [corners for corners in _rotations(triangle) if corners[:2] in arcs]
        if len(curved) > 1:
            raise _FlawedMeshError("Netgen gave a triangle two curved sides: move a point a little")
        for first, last, apex in curved:
            middle = (points[last] + points[first]) / 2
            half_chord = (points[last] - points[first]) / 2
            local_apex = (points[apex] - middle) / half_chord
            bulge = arcs[first, last].bulge(tolerance)
            bends.append(Bend(middle, half_chord, local_apex, bulge.q, bulge.error))
            bent_triangles.append(points[[first, last, apex]])
    return bends, bent_triangles


def _enclosing_triangles(points: Any, cells: list[Corners], triangles: list[Any]) -> dict[int, int]:
    """For each cell that lies in one of the triangles, the number of that triangle."""
    if not triangles:
        return {}
    shapely = library("shapely")
    polygons = shapely.polygons(np.stack([np.real(triangles), np.imag(triangles)], axis=-1))
    centres = np.array([points[list(corners)].mean() for corners in cells])
    tree = shapely.STRtree(polygons)
    cell, triangle = tree.query(shapely.points(centres.real, centres.imag), "within")
    return dict(zip(cell.tolist(), triangle.tolist(), strict=True))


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
    corners_of = defaultdict(list)  # for each bend or None, as (previous, corner, next)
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
