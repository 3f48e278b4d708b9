"""The mesh of an open bath: Netgen's among the holes, and ever larger rings of cells around them.

A body that feels a force F leaves the density 1 - F.r / (2 pi (1 + eps^2) r^2) far away. That
dipole decays slowly, so the mesh goes on until it is below the tolerance. Cells that grow
geometrically get there in a dozen rings or so. Opposite points of the last ring cancel the dipole,
and their mean sets the density at infinity.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np

from .boundary import OPEN, Piece, Ring, as_complex
from .cells import Beyond, Cells, Corners, Edge, Focus
from .grading import GENTLE_RATIO, RATIO, Grading
from .meshing import mesh_of, require_whole

_SECTORS = 8  # the sides of the polygon about the holes, and the cells in each ring
_ROOM = 2.0  # that polygon's radius, over that of the smallest circle about the origin and holes
_DECAYS_OF_THE_LAYERS = 10  # Within so many decay lengths, rings grow at the gentle ratio.


def open_bath(holes: Sequence[Ring], grading: Grading) -> Cells:
    """The whole plane outside the holes, which lie about the origin."""
    walls = as_complex(np.concatenate([piece.points for ring in holes for piece in ring]))
    size = float(np.abs(walls).max())
    directions = np.exp(2j * math.pi * (np.arange(_SECTORS) + 0.5) / _SECTORS)
    core = mesh_of([_open_ring(_ROOM * size * directions), *holes], grading)

    radii = list(_radii(size, grading))
    points = np.concatenate([core.points, np.outer(radii, directions).ravel()])
    rings = np.arange(len(core.points), len(points)).reshape(len(radii), _SECTORS).tolist()
    corners = [*core.corners, *_cells_on_the_core(core, rings[0])]
    for inner, outer in pairwise(rings):
        corners += [(inner[k - 1], outer[k - 1], outer[k], inner[k]) for k in range(_SECTORS)]
    last = rings[-1]
    far_edges = [Edge(last[k - 1], last[k], OPEN, side=0) for k in range(_SECTORS)]
    end = 0.6 * radii[-1]  # A square of this half-width lies within the last ring.
    cells = replace(
        core,
        points=points,
        corners=corners,
        edges=core.wall_edges + far_edges,
        bulk=tuple(last),
        beyond=Beyond(lowest=(-end, -end), highest=(end, end)),
        focus=Focus(middle=0j, size=size),
    )
    require_whole(cells)
    return cells


def _open_ring(corners: Any) -> Ring:
    """An open boundary through these points. Its side k ends at point k."""
    pairs = [(z.real, z.imag) for z in corners]
    return [Piece.straight(pairs[k - 1], pairs[k], OPEN, side=k) for k in range(len(pairs))]


def _radii(size: float, grading: Grading) -> Iterator[float]:
    """Of the rings around holes within the radius `size`."""
    # The bulk's pressure on the holes' whole width would leave a dipole of size / (pi r). True
    # forces are smaller, and the open end doubles their dipole.
    end = max(2 * size / grading.tolerance, size + 30 * grading.decay_length)
    layers_end = size + _DECAYS_OF_THE_LAYERS * grading.decay_length
    radius = _ROOM * size
    while radius < end:
        radius /= GENTLE_RATIO if radius < max(layers_end, 10 * size) else RATIO
        yield radius


def _cells_on_the_core(core: Cells, ring: Sequence[int]) -> list[Corners]:
    """The cells between the core's open boundary and the first ring.

    Netgen may have cut a side of the core. Such a side gets a fan of triangles.
    """
    cells: list[Corners] = []
    for side in range(_SECTORS):
        start, end = ring[side - 1], ring[side]
        edges = [edge for edge in core.edges if (edge.wall, edge.side) == (OPEN, side)]
        if len(edges) == 1:
            cells.append((edges[0].first, start, end, edges[0].last))
            continue
        # Anticlockwise along the side, as angles from one of its points.
        reference = core.points[edges[0].first]
        angles = [np.angle(core.points[edge.first] / reference) for edge in edges]
        edges = [edges[k] for k in np.argsort(angles)]
        half = len(edges) // 2
        cells += [(edge.last, edge.first, start) for edge in edges[:half]]
        cells.append((edges[half].first, start, end))
        cells += [(edge.last, edge.first, end) for edge in edges[half:]]
    return cells
