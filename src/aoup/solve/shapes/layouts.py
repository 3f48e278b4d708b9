"""The meshes of regions that are open, periodic or plain."""

import math
from dataclasses import replace
from itertools import pairwise

import numpy as np

from ...codegen.derive.planar.shape import Shape
from ...support.arrays import Array
from .boundary import OPEN, SEAM, SEAM_COPY, Piece
from .cells import Beyond, Cells, Edge
from .grading import GENTLE_RATIO, RATIO, Grading
from .meshing import mesh_of, require_whole

_LAYERS_AWAY = 22  # at that many reaches from a wall, its layers are below 1e-9
_FARTHEST = 5e6  # beyond, rounding in the thin cells costs more than the far field


def _rings(half: float, sector: float, grading: Grading) -> list[float]:
    """Their distances along the wall. The far density tends to 1 like r^(-pi / half)."""
    bulk = _LAYERS_AWAY * grading.reach / math.tan(sector)
    settled = 5 * grading.reach * (5 / grading.tolerance) ** (half / math.pi)
    last = max(30 * bulk, min(settled, _FARTHEST))
    found = [min(grading.innermost(2 * half), grading.thinnest) * math.cos(sector)]
    while len(found) < 2 or found[-2] < last:
        # Closer where the layers fall off, and wider where only a power of r is left.
        falls, is_far = bulk / 20 < found[-1] < bulk / 2, 4 * bulk < found[-1] < last / 6
        found.append(found[-1] / (GENTLE_RATIO if falls else RATIO / 2 if is_far else RATIO))
    return found


def wedge(half: float, grading: Grading) -> Cells:
    """Rings about the tip. Each adds a layer along the walls, which then runs out to the end."""
    sectors = math.ceil(half / 1.05)
    sector, numbers = half / sectors, dict[complex, int]()
    distances, slope = _rings(half, sector, grading), math.tan(sector)
    # The first ring from which on the layers run parallel to the wall.
    first = max(sum(own * slope <= grading.thinnest for own in distances) - 1, 0)

    def ring(index: int) -> list[complex]:
        """From the lower wall to the axis."""
        along = distances[index]
        heights = [0.0, *(own * slope for own in distances[first:index])]
        radius = along / math.cos(sector)
        rays = [radius * np.exp(-1j * k * sector) for k in reversed(range(sectors))]
        return [complex(along, height) * np.exp(-1j * half) for height in heights] + rays

    lower = [(0j, a, b) for a, b in pairwise(ring(0))]
    shapes: list[tuple[complex, ...]] = list(lower)
    for index in range(len(distances) - 1):
        inner, outer = ring(index), ring(index + 1)
        if len(outer) > len(inner):
            inner.insert(len(inner) - sectors, inner[-sectors])
        shapes += [
            tuple(dict.fromkeys((a, b, c, d)))
            for (a, d), (b, c) in zip(pairwise(inner), pairwise(outer), strict=True)
        ]
    wall, end = [0j, *(ring(index)[0] for index in range(len(distances)))], ring(len(distances) - 1)
    lines = [(*pair, 0) for pair in pairwise(wall)] + [(*pair, OPEN) for pair in pairwise(end)]

    def number(z: complex) -> int:
        return numbers.setdefault(complex(z), len(numbers))

    corners = [tuple(map(number, own)) for own in shapes]
    corners += [tuple(number(z.conjugate()) for z in own[::-1]) for own in shapes]
    edges = [Edge(number(a), number(b), kind, 0) for a, b, kind in lines]
    edges += [Edge(number(b.conjugate()), number(a.conjugate()), kind, 1) for a, b, kind in lines]
    # The slowest far mode has opposite signs on the axis and beside a wall.
    beside = next(z for z in end if (z * np.exp(1j * half)).imag > _LAYERS_AWAY * grading.reach)
    far = distances[-2]
    cells = Cells(
        points=np.array(list(numbers)),
        corners=corners,
        edges=edges,
        bulk=(number(end[-1]), number(beside)),
        beyond=Beyond(wedge=(half, far, far * slope / 2)),
        focus=(0j, 1.0),
    )
    require_whole(cells)
    return cells


def corner(grading: Grading) -> Cells:
    """The wedge whose walls are the axes."""
    cells = wedge(math.pi / 4, grading)
    far = cells.beyond.wedge[1]
    return replace(
        cells, points=cells.points * np.exp(0.25j * math.pi), beyond=Beyond(highest=(far, far))
    )


def box(half_widths: tuple[float, float], grading: Grading) -> Cells:
    """An open axis is cut short, with ends that change nothing. Sides 1 and 3 are across x."""
    finite = min(*half_widths, 1e300)
    x, y = (own if own < math.inf else finite if finite < 1e300 else 1.0 for own in half_widths)
    points = [(-x, -y), (x, -y), (x, y), (-x, y), (-x, -y)]
    ring = [
        Piece.straight(*pair, 0 if half_widths[1 - side % 2] < math.inf else OPEN, side)
        for side, pair in enumerate(pairwise(points))
    ]
    reach = [math.inf if own < math.inf else 0.0 for own in half_widths]
    beyond = Beyond(lowest=(-reach[0], -reach[1]), highest=(reach[0], reach[1]))
    return replace(mesh_of([ring], grading), beyond=beyond)


def corrugated(shape: Shape, grading: Grading) -> Cells:
    """One period. Above the wall's own mesh, ever taller rows of cells reach the bulk."""
    period, count = shape.period, 4 * max(1, math.ceil(len(shape.harmonics) / 2))
    crest, foot = shape.largest(0), float(shape.height(np.zeros(1))[0])
    lid = crest + period / 3

    def wall(x: Array) -> Array:
        return np.stack([x, shape.height(x)], axis=-1)

    ring = [Piece(wall, *pair, 0) for pair in pairwise(np.linspace(0, period, count + 1))]
    ring.append(Piece.straight((period, foot), (period, lid), SEAM))
    ring += [
        Piece.straight((a, lid), (b, lid), OPEN) for a, b in pairwise(np.linspace(period, 0, 4))
    ]
    ring.append(Piece.straight((0, lid), (0, foot), SEAM_COPY))
    cells = mesh_of([ring], grading)

    top = sorted(
        (edge for edge in cells.edges if edge.wall == OPEN),
        key=lambda edge: cells.points[edge.last].real,
    )
    row, points = [*(edge.last for edge in top), top[-1].first], list(cells.points)
    corners, edges = list(cells.corners), [edge for edge in cells.edges if edge.wall != OPEN]
    height = lid
    while height < crest + max(_LAYERS_AWAY * grading.reach, 3.3 * period):
        height = crest + (height - crest) / (GENTLE_RATIO if height - crest < 4 * period else RATIO)
        above = list(range(len(points), len(points) + len(row)))
        points += [complex(points[k].real, height) for k in row]
        corners += [
            (a, b, c, d) for (a, b), (d, c) in zip(pairwise(row), pairwise(above), strict=True)
        ]
        edges += [Edge(row[-1], above[-1], SEAM, 0), Edge(above[0], row[0], SEAM_COPY, 0)]
        row = above
    edges += [Edge(b, a, OPEN, 0) for a, b in pairwise(row)]
    return replace(
        cells,
        points=np.array(points),
        corners=corners,
        edges=edges,
        bulk=(row[1],),
        beyond=Beyond(period=period, highest=(math.inf, height)),
        focus=(complex(period / 2, 0), max(period / 2, crest)),
    )
