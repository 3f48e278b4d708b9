"""What the kernel needs to find a point's cell, and its place in it. See aoup_region_types.h.

A grid of boxes covers the mesh, and each box lists the few cells that reach into it. The kernel
reads a point's box off the bits of its coordinates, and tries only those cells. The boxes grow with
the distance from the middle, since the mesh of an open region spans many powers of ten.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from ...support.arrays import Array
from . import library
from .boundary import BULGE_TERMS
from .cells import Bend, Cells, Ends, sides_of

_BOXES_ON_EACH_SIDE = 48  # of the grid's middle, roughly
_STRAIGHT = -1  # in place of a bend's number
_BEND_SIZE = 7 + BULGE_TERMS  # the doubles in an `aoup_bend`
# From a quadrilateral's corners to 4 times the weights of xi, eta and xi eta in its bilinear map.
_TO_BILINEAR = np.array([[-1, 1, 1, -1], [-1, -1, 1, 1], [1, -1, 1, -1]])


class GridAxis(NamedTuple):
    """`aoup_grid_axis`: 2^bits even boxes in each doubling of 1 + scale |x - middle|."""

    middle: float
    scale: float
    bits: int
    octaves: int  # how many doublings there are


class Locator(NamedTuple):
    """The kernel's tables for one mesh."""

    frames: Array  # an `aoup_cell` for each cell
    bend_of: Array  # the number of each cell's bend, or `_STRAIGHT`
    bends: Array  # an `aoup_bend` for each bend
    axes: list[GridAxis]
    starts: Array  # Box k may hold the cells candidates[starts[k] : starts[k + 1]].
    candidates: Array


def locator(cells: Cells) -> Locator:
    """Builds the kernel's tables for a mesh."""
    numbers = range(len(cells.corners))
    outlines = [_outline(cells, cell) for cell in numbers]
    points = np.concatenate(outlines)
    low = np.array([points.real.min(), points.imag.min()])
    high = np.array([points.real.max(), points.imag.max()])
    if cells.focus:
        middle = np.array([cells.focus.middle.real, cells.focus.middle.imag])
        size = np.full(2, cells.focus.size * 1.001)
    else:
        middle = (low + high) / 2
        size = (high - low) * 0.505
    reach = np.maximum(high - middle, middle - low)
    x_axis, x_edges = _grid_axis(middle[0], size[0], reach[0])
    y_axis, y_edges = _grid_axis(middle[1], size[1], reach[1])
    starts, candidates = _candidates(_hulls(cells, outlines), x_edges, y_edges)
    walls = {edge.ends for edge in cells.wall_edges}
    return Locator(
        frames=np.array([_side_tests(cells, k, walls) + _inverse_map(cells, k) for k in numbers]),
        bend_of=np.array([cells.bend_of.get(cell, _STRAIGHT) for cell in numbers]),
        bends=np.reshape([_bend_row(bend) for bend in cells.bends], (-1, _BEND_SIZE)),
        axes=[x_axis, y_axis],
        starts=starts,
        candidates=candidates,
    )


def kernel_view(cells: Cells, origin: complex, length: float) -> dict[str, Any]:
    """`aoup_view`, which takes a caller's point into the mesh. Lambda is `length` to the caller."""
    beyond = cells.beyond
    return {
        "origin": (origin.real, origin.imag),
        "per_length": 1 / length,
        "period": beyond.period,
        "lowest": beyond.lowest,
        "highest": beyond.highest,
        "wall": (math.cos(beyond.wedge_half_angle), math.sin(beyond.wedge_half_angle)),
        "far": (beyond.wedge_end_along, beyond.wedge_end_away),
        "size": cells.focus.size if cells.focus else 2 * abs(cells.points).max(),
    }


def _side_tests(cells: Cells, cell: int, walls: set[Ends]) -> list[float]:
    """The first half of `aoup_cell`. Inside, normal . point + offset >= 0 for each side."""
    corners = cells.corners[cell]
    starts = cells.points[list(corners)]
    ends = np.roll(starts, -1)
    inward = 1j * (ends - starts)
    inward /= abs(inward)
    # A point on a true curve may be outside the bend that was fitted to it.
    bend = cells.bend(cell)
    slack = 2 * bend.error if bend else 0.0
    is_on_wall = np.array([side in walls for side in sides_of(corners)])
    # Measured from the end nearer to the origin, a long side stays exact there.
    nearer = np.where(abs(starts) < abs(ends), starts, ends)
    offsets = np.where(is_on_wall, slack, 0.0) - (inward.conj() * nearer).real
    sides = [0, 1, 2, 3] if len(corners) == 4 else [0, 1, 2, 0]
    return [*inward.real[sides], *inward.imag[sides], *offsets[sides]]


def _inverse_map(cells: Cells, cell: int) -> list[float]:
    """The second half of `aoup_cell`: inverse (point - middle) = (xi, eta) + taper xi eta."""
    z = cells.points[list(cells.corners[cell])]
    is_triangle = len(z) == 3
    if is_triangle:  # It is half a parallelogram. NGSolve's has its right angle at its last corner.
        z = np.array([z[2], z[0], z[0] + z[1] - z[2], z[1]])
    along_xi, along_eta, twist = _TO_BILINEAR @ (z - z[0]) / 4
    inverse = np.linalg.inv([[along_xi.real, along_eta.real], [along_xi.imag, along_eta.imag]])
    taper = np.zeros(2) if is_triangle else inverse @ [twist.real, twist.imag]
    middle = z.mean()
    return [middle.real, middle.imag, *inverse.ravel(), *taper]


def _bend_row(bend: Bend) -> list[float]:
    """A bend as `aoup_bend`."""
    square = abs(bend.half_chord) ** 2
    along = bend.half_chord / square
    middle = bend.middle
    return [middle.real, middle.imag, along.real, along.imag, square, *bend.slopes, *bend.q]


def _outline(cells: Cells, cell: int) -> Any:
    """A cell's corners, and more points along its sides if it is curved."""
    z = cells.points[list(cells.corners[cell])]
    on_each_side = 8 if cells.bend(cell) else 1
    shares = np.linspace(0, 1, on_each_side, endpoint=False)[:, None]
    return cells.placed(cell, (z + shares * (np.roll(z, -1) - z)).ravel())


def _hulls(cells: Cells, outlines: list[Any]) -> Any:
    """For each cell, a Shapely polygon that covers it."""
    shapely = library("shapely")
    z = np.concatenate(outlines)
    cell_of_point = np.repeat(np.arange(len(outlines)), [len(outline) for outline in outlines])
    points = shapely.multipoints(np.column_stack([z.real, z.imag]), indices=cell_of_point)
    hulls = shapely.convex_hull(points)
    # A hull of samples cuts a curve's bulge, and a point may be off by a rounding of its own type.
    margins = np.zeros(len(hulls))
    for cell, bend in cells.bend_of.items():
        margins[cell] = 0.004 * abs(cells.bends[bend].half_chord)
    return np.where(margins > 0, shapely.buffer(hulls, margins, join_style="bevel"), hulls)


def _grid_axis(middle: float, size: float, reach: float) -> tuple[GridAxis, Array]:
    """An axis, and its boxes' edges. It is finest within `size`, and covers `reach`."""
    octaves = max(1, math.ceil(math.log2(1 + reach / size)))
    bits = max(1, round(math.log2(_BOXES_ON_EACH_SIDE / octaves**0.8)))
    within_octave = 1 + np.arange(2**bits) / 2**bits
    cuts = np.append(np.outer(2.0 ** np.arange(octaves), within_octave), 2.0**octaves)
    distances = size * (cuts - 1)
    edges = middle + np.concatenate([-np.flip(distances[1:]), distances])
    return GridAxis(middle, 1 / size, bits, octaves), edges


def _candidates(hulls: Any, x_edges: Array, y_edges: Array) -> tuple[Array, Array]:
    """`Locator.starts` and `Locator.candidates`: the cells that reach into each box of the grid."""
    shapely = library("shapely")
    left, bottom = map(np.ravel, np.meshgrid(x_edges[:-1], y_edges[:-1], indexing="ij"))
    right, top = map(np.ravel, np.meshgrid(x_edges[1:], y_edges[1:], indexing="ij"))
    x_margin = 0.02 * (right - left)
    y_margin = 0.02 * (top - bottom)
    boxes = shapely.box(left - x_margin, bottom - y_margin, right + x_margin, top + y_margin)
    cell, box = shapely.STRtree(boxes).query(hulls, "intersects")
    # In each box the likeliest cells come first: that at its centre, and then the largest.
    is_central = shapely.contains_xy(hulls[cell], (left + right)[box] / 2, (bottom + top)[box] / 2)
    order = np.lexsort((cell, -shapely.area(hulls)[cell], ~is_central, box))
    return np.searchsorted(box[order], np.arange(len(boxes) + 1)), cell[order]
