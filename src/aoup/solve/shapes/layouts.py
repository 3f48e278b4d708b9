"""The meshes of the wedge, the corner, the box and the corrugated wall.

An unbounded region is meshed out to where its state no longer changes, and ends there in an open
boundary. Cells that grow geometrically get that far in a few dozen steps. A wall's thin layers must
run on all the way: if they are unresolved, however far off, they spoil the convergence in eps.
"""

import math
from dataclasses import replace
from itertools import pairwise

import numpy as np

from ...codegen.derive.planar.shape import Shape
from .boundary import OPEN, SEAM, SEAM_COPY, Piece
from .cells import Beyond, Cells, Edge, Focus
from .grading import GENTLE_RATIO, RATIO, Grading
from .meshing import mesh_of, require_whole
from .periodic import one_period

_WALL = 0  # the number of the only wall
_DECAYS_TO_BULK = 22  # At so many decay lengths from a wall, its layers are below 1e-9.
_FARTHEST = 5e6  # Beyond it, rounding in the thin cells costs more than the far field.
_WIDEST_SECTOR = 1.05  # in radians, of a cell at a wedge's tip


def _arc_distances(half_angle: float, sector: float, grading: Grading) -> list[float]:
    """Where the arcs about a wedge's tip meet its wall. Their cells span the angle `sector`."""
    # From this distance on, the cell beside a wall reaches the bulk.
    to_bulk = _DECAYS_TO_BULK * grading.decay_length / math.tan(sector)
    # The far density tends to 1 like r^(-pi / half_angle).
    settled = 5 * grading.decay_length * (5 / grading.tolerance) ** (half_angle / math.pi)
    end = max(30 * to_bulk, min(settled, _FARTHEST))
    distances = [min(grading.size_at_corner(2 * half_angle), grading.thinnest) * math.cos(sector)]
    while len(distances) < 2 or distances[-2] < end:
        distance = distances[-1]
        if grading.thinnest < distance < to_bulk / 2:  # The walls' layers fall off here.
            ratio = GENTLE_RATIO
        elif 4 * to_bulk < distance < end / 6:  # Only a power of r is left.
            ratio = RATIO / 2
        else:
            ratio = RATIO
        ratio = grading.ratio_outwards(distance, ratio)  # along the wall
        ratio = grading.ratio_outwards(distance * math.tan(sector), ratio)  # and away from it
        distances.append(distance / ratio)
    return distances


def _arcs(
    half_angle: float, sectors: int, distances: list[float], thinnest: float
) -> list[list[complex]]:
    """The points of each arc in the lower half of a wedge, from the wall to the axis.

    An arc crosses the layers that run parallel to the wall, and then the rays from the tip.
    """
    sector = half_angle / sectors
    first_ray_heights = [distance * math.tan(sector) for distance in distances]
    # Each arc from this one on starts a layer, at the height at which it meets the first ray.
    first_layered = max(sum(height <= thinnest for height in first_ray_heights) - 1, 0)
    wall_direction = np.exp(-1j * half_angle)
    arcs = []
    for index, distance in enumerate(distances):
        heights = [0.0, *first_ray_heights[first_layered:index]]
        on_layers = [complex(distance, height) * wall_direction for height in heights]
        radius = distance / math.cos(sector)
        on_rays = [radius * np.exp(-1j * k * sector) for k in reversed(range(sectors))]
        arcs.append(on_layers + on_rays)
    return arcs


def _cells_between(arcs: list[list[complex]], sectors: int) -> list[tuple[complex, ...]]:
    """The corners of the triangles at the tip, and of the cells between each arc and the next."""
    polygons: list[tuple[complex, ...]] = [(0j, a, b) for a, b in pairwise(arcs[0])]
    for inner, outer in pairwise(arcs):
        if len(outer) > len(inner):  # A new layer branches off at the first ray's point.
            inner = [*inner[:-sectors], inner[-sectors], *inner[-sectors:]]
        for (a, d), (b, c) in zip(pairwise(inner), pairwise(outer), strict=True):
            polygons.append((a, b, c) if a == d else (a, b, c, d))
    return polygons


def wedge(half_angle: float, grading: Grading) -> Cells:
    """A wedge about the +x axis, in arcs about its tip. Side 0 is the lower wall, and 1 the upper.

    Each arc adds a layer along the walls, which then runs out to the end. The lower half is built,
    and mirrored.
    """
    sectors = math.ceil(half_angle / _WIDEST_SECTOR)
    sector = half_angle / sectors
    distances = _arc_distances(half_angle, sector, grading)
    arcs = _arcs(half_angle, sectors, distances, grading.thinnest)
    polygons = _cells_between(arcs, sectors)
    on_wall = [0j, *(arc[0] for arc in arcs)]
    last_arc = arcs[-1]
    boundary = [(a, b, _WALL) for a, b in pairwise(on_wall)]
    boundary += [(a, b, OPEN) for a, b in pairwise(last_arc)]

    numbers: dict[complex, int] = {}

    def number(z: complex) -> int:
        return numbers.setdefault(complex(z), len(numbers))

    def mirrored(z: complex) -> int:
        return number(z.conjugate())

    corners = [tuple(map(number, polygon)) for polygon in polygons]
    corners += [tuple(map(mirrored, reversed(polygon))) for polygon in polygons]
    edges = [Edge(number(a), number(b), wall, side=0) for a, b, wall in boundary]
    edges += [Edge(mirrored(b), mirrored(a), wall, side=1) for a, b, wall in boundary]

    # The slowest far mode has opposite signs on the axis and beside a wall, so their mean is 1.
    on_axis = last_arc[-1]
    clearance = _DECAYS_TO_BULK * grading.decay_length
    beside_wall = next(z for z in last_arc if (z * np.exp(1j * half_angle)).imag > clearance)
    end = distances[-2]
    cells = Cells(
        points=np.array(list(numbers)),
        corners=corners,
        edges=edges,
        bulk=(number(on_axis), number(beside_wall)),
        beyond=Beyond(
            wedge_half_angle=half_angle,
            wedge_end_along=end,
            wedge_end_away=end * math.tan(sector) / 2,
        ),
        focus=Focus(middle=0j, size=1.0),
    )
    require_whole(cells)
    return cells


def corner(grading: Grading) -> Cells:
    """The right-angled wedge, turned so that its walls are the axes."""
    cells = wedge(math.pi / 4, grading)
    end = cells.beyond.wedge_end_along
    turned = cells.points * np.exp(0.25j * math.pi)
    return replace(cells, points=turned, beyond=Beyond(highest=(end, end)))


def box(half_widths: tuple[float, float], grading: Grading) -> Cells:
    """A rectangle about the origin. Sides 0 to 3 are its bottom, right, top and left.

    Nothing varies along an axis of infinite width. So it is cut short and made periodic, and every
    point is taken to its middle.
    """
    x, y = half_widths
    has_x_walls = x < math.inf
    has_y_walls = y < math.inf
    cut_short = min(x, y) if has_x_walls or has_y_walls else 1.0
    x = x if has_x_walls else cut_short
    y = y if has_y_walls else cut_short
    # Each is the number of a wall and of its side. A seam's copy has the seam's side.
    bottom, top = ((_WALL, 0), (_WALL, 2)) if has_y_walls else ((SEAM, 0), (SEAM_COPY, 0))
    right, left = ((_WALL, 1), (_WALL, 3)) if has_x_walls else ((SEAM, 1), (SEAM_COPY, 1))
    ring = [
        Piece.straight((-x, -y), (x, -y), *bottom),
        Piece.straight((x, -y), (x, y), *right),
        Piece.straight((x, y), (-x, y), *top),
        Piece.straight((-x, y), (-x, -y), *left),
    ]
    x_limit = math.inf if has_x_walls else 0.0
    y_limit = math.inf if has_y_walls else 0.0
    beyond = Beyond(
        period=0.0 if has_x_walls else 2 * x,
        period_y=0.0 if has_y_walls else 2 * y,
        lowest=(-x_limit, -y_limit),
        highest=(x_limit, y_limit),
    )
    return replace(mesh_of([ring], grading), beyond=beyond)


def _under_lid(shape: Shape, lid: float, grading: Grading) -> Cells:
    """One period of the fluid between a corrugated wall and an open lid at the height `lid`."""
    period = shape.period
    foot = float(shape.height(np.zeros(1))[0])
    ring = one_period(shape, _WALL)
    ring.append(Piece.straight((period, foot), (period, lid), SEAM))
    for a, b in pairwise(np.linspace(period, 0, 4)):
        ring.append(Piece.straight((a, lid), (b, lid), OPEN))
    ring.append(Piece.straight((0, lid), (0, foot), SEAM_COPY))
    return mesh_of([ring], grading)


def corrugated(shape: Shape, grading: Grading) -> Cells:
    """One period above a wall. On Netgen's mesh, ever taller rows of cells reach up to the bulk."""
    period = shape.period
    crest = shape.largest(0)
    height = crest + period / 3
    cells = _under_lid(shape, height, grading)

    # The lid's edges run from right to left. `row` is its points, from left to right.
    lid = [edge for edge in cells.edges if edge.wall == OPEN]
    lid.sort(key=lambda edge: cells.points[edge.last].real)
    row = [*(edge.last for edge in lid), lid[-1].first]

    points = list(cells.points)
    corners = list(cells.corners)
    edges = [edge for edge in cells.edges if edge.wall != OPEN]
    bulk_height = crest + max(_DECAYS_TO_BULK * grading.decay_length, 3.3 * period)
    while height < bulk_height:
        ratio = GENTLE_RATIO if height - crest < 4 * period else RATIO
        height = crest + (height - crest) / ratio
        above = list(range(len(points), len(points) + len(row)))
        points += [complex(points[k].real, height) for k in row]
        for (a, b), (d, c) in zip(pairwise(row), pairwise(above), strict=True):
            corners.append((a, b, c, d))
        edges.append(Edge(row[-1], above[-1], SEAM, side=0))
        edges.append(Edge(above[0], row[0], SEAM_COPY, side=0))
        row = above
    edges += [Edge(right, left, OPEN, side=0) for left, right in pairwise(row)]
    return replace(
        cells,
        points=np.array(points),
        corners=corners,
        edges=edges,
        bulk=(row[1],),
        beyond=Beyond(period=period, highest=(math.inf, height)),
        focus=Focus(middle=complex(period / 2, 0), size=max(period / 2, crest)),
    )
