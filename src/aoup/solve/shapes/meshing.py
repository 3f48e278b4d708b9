"""From rings of pieces to graded cells, by Netgen.

Netgen sees only the polygon of chords. The bends are fitted to its triangles afterwards.
"""

import math
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from ...support.precision import exclusive
from . import library
from .boundary import SEAM, SEAM_COPY, Piece, Ring, angles, subdivided
from .cells import Bend, Cells, Edge
from .grading import GENTLE_RATIO, RATIO, Grading, layers

_ACROSS = 3  # about how many coarse triangles span the region
_DEEP = 4.0  # in lambda
_GROWTHS = (0.42, 0.33, 0.25)  # of neighbouring triangles. The later ones are for a second try.


class _FlawedMeshError(ValueError):
    pass


def _arrays(mesh: Any) -> tuple[Any, list[tuple[int, ...]], list[tuple[int, int, int]]]:
    """The points, the cells, and each boundary segment with its piece."""
    ngsolve = library("ngsolve")
    points = np.array([complex(*vertex.point) for vertex in mesh.vertices])
    cells = [tuple(own.nr for own in cell.vertices) for cell in mesh.Elements()]
    turned = [own if _area(points[list(own)]) > 0 else own[::-1] for own in cells]
    sides = {pair for own in turned for pair in zip(own, (*own[1:], own[0]), strict=True)}
    segments = []
    for segment in mesh.Elements(ngsolve.BND):
        first, last = (own.nr for own in segment.vertices)
        segments.append(
            (*((first, last) if (first, last) in sides else (last, first)), segment.index)
        )
    return points, turned, segments


def _area(z: Any) -> float:
    z = z - z[0]
    return float((z.conj() * np.roll(z, -1)).imag.sum() / 2)


def _geometry(rings: Sequence[Ring], scale: float, of_corners: list[int], of_walls: int) -> Any:
    """Netgen takes each count of layers as a share of the largest."""
    geometry, most = library("netgen.geom2d").SplineGeometry(), max(*of_corners, of_walls, 1)
    shares, index = iter((count + 0.01) / most for count in of_corners), 0
    for ring in rings:
        starts = [
            geometry.AppendPoint(*piece.points[0] / scale, hpref=next(shares)) for piece in ring
        ]
        for piece, first, last in zip(ring, starts, [*starts[1:], starts[0]], strict=True):
            index += 1
            if piece.wall == SEAM_COPY:
                original = [own.wall for own in ring].index(SEAM)
                geometry.Append(
                    ["line", last, first], leftdomain=0, rightdomain=1, bc=index, copy=original
                )
            else:
                graded = (of_walls + 0.01) / most * (piece.wall >= 0)
                geometry.Append(
                    ["line", first, last], leftdomain=1, rightdomain=0, bc=index, hprefleft=graded
                )
    return geometry


def _coarse(geometry: Any, largest: float, growth: float) -> Any:
    try:
        return geometry.GenerateMesh(maxh=largest, grading=growth, segmentsperedge=0.5)
    except Exception as error:  # Netgen's own has no public name
        raise _FlawedMeshError(f"Netgen could not mesh this outline: {error}") from None


def _bends(
    mesh: Any, pieces: Sequence[Piece], scale: float, tolerance: float
) -> tuple[list[Bend], list[Any]]:
    """With their triangles. It first moves the points that Netgen put on a chord onto the curve."""
    points, cells, segments = _arrays(mesh)
    points, parts = points * scale, {}
    for first, last, index in (own for own in segments if pieces[own[2]].curved):
        start, end = pieces[index].points[[0, -1]] @ [1, 1j]
        parts[first, last] = pieces[index].part(
            *((points[[first, last]] - start) / (end - start)).real
        )
    for (first, _), part in parts.items():
        points[first] = part.points[0] @ [1, 1j]
    mesh.ngmesh.Coordinates()[:] = np.column_stack([points.real, points.imag]) / scale
    bends, triangles = [], []
    for cell in cells:
        curved = [own for own in (cell[k:] + cell[:k] for k in range(3)) if own[:2] in parts]
        if len(curved) > 1:
            raise _FlawedMeshError("Netgen gave a triangle two curved sides: move a point a little")
        for first, last, apex in curved:
            middle, half = (points[last] + points[first]) / 2, (points[last] - points[first]) / 2
            bends.append(
                Bend(
                    middle,
                    half,
                    (points[apex] - middle) / half,
                    *parts[first, last].bulge(tolerance),
                )
            )
            triangles.append(points[[first, last, apex]])
    return bends, triangles


def _depth(mesh: Any, pieces: Sequence[Piece]) -> float:
    """The most that a triangle on a wall reaches into the fluid."""
    points, cells, segments = _arrays(mesh)
    walls = {own[:2] for own in segments if pieces[own[2]].wall >= 0}
    turns = [cell[k:] + cell[:k] for cell in cells for k in range(3)]
    heights = [
        2 * _area(points[list(own)]) / abs(points[own[1]] - points[own[0]])
        for own in turns
        if own[:2] in walls
    ]
    return float(max(heights, default=0))


def mesh_of(rings: Sequence[Ring], grading: Grading) -> Cells:
    """The first ring is the outer one. The mesh has layers along the walls and into the corners."""
    for growth in _GROWTHS[:-1]:
        with suppress(_FlawedMeshError):
            return _attempt(rings, grading, growth)
    return _attempt(rings, grading, _GROWTHS[-1])


def _attempt(rings: Sequence[Ring], grading: Grading, growth: float) -> Cells:
    ngsolve, shapely = library("ngsolve"), library("shapely")
    outer = np.concatenate([piece.points for piece in rings[0]]) @ [1, 1j]
    scale, area = float(np.abs(outer).max()), _area(outer)
    # A wall that is off by a distance d changes the density by about d over the thinnest layer.
    tolerance = 0.02 * grading.tolerance * min(grading.thinnest, scale) + 1e-14 * scale
    rings = subdivided(rings, tolerance)
    pieces = [piece for ring in rings for piece in ring]
    largest = max(math.sqrt(area) / _ACROSS, scale / 30)
    with exclusive():
        plain = ngsolve.Mesh(
            _coarse(_geometry(rings, scale, [0] * len(pieces), 0), largest / scale, growth)
        )
        depth = _depth(plain, pieces) * scale
        ratio = GENTLE_RATIO if depth > _DEEP else RATIO
        of_walls = layers(depth, grading.thinnest, ratio)
        of_corners = [
            max(of_walls, layers(min(max(piece.length, before.length), largest), innermost, ratio))
            if (innermost := grading.innermost(angle)) < math.inf
            else 0
            for ring in rings
            for piece, before, angle in zip(ring, [ring[-1], *ring[:-1]], angles(ring), strict=True)
        ]
        mesh = ngsolve.Mesh(
            _coarse(_geometry(rings, scale, of_corners, of_walls), largest / scale, growth)
        )
        bends, triangles = _bends(mesh, pieces, scale, tolerance)
        if most := max(*of_corners, of_walls):
            mesh.RefineHP(most, ratio)
        points, corners, segments = _arrays(mesh)
    points, bend_of = points * scale, {}
    if bends:
        centres = np.array([points[list(own)].mean() for own in corners])
        tree = shapely.STRtree(shapely.polygons(np.array(triangles)[..., None].view(float)))
        bend_of = dict(tree.query(shapely.points(centres.real, centres.imag), "within").T.tolist())
    edges = [Edge(first, last, pieces[k].wall, pieces[k].side) for first, last, k in segments]
    cells = Cells(points=points, corners=corners, edges=edges, bends=bends, bend_of=bend_of)
    require_whole(cells)
    return cells


def require_whole(cells: Cells) -> None:
    """A crack or a fold would give wrong numbers in silence."""
    sides = cells.cell_of()
    unpaired = {pair for pair in sides if pair[::-1] not in sides}
    if unpaired != {edge[:2] for edge in cells.edges} or len(sides) != sum(map(len, cells.corners)):
        raise _FlawedMeshError("the mesh of this outline has a crack: move a point a little")
    for cell, own in enumerate(cells.corners):
        z = cells.points[list(own)]
        here, ahead, behind = (
            cells.placed(cell, z + 0.01 * (np.roll(z, k) - z)) for k in (0, -1, 1)
        )
        if not (((behind - here) / (ahead - here)).imag > 0).all():
            raise _FlawedMeshError("the mesh of this outline has a fold: move a point a little")
