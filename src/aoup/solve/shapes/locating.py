"""What the kernel needs to find a point's cell, and its place in it. See aoup_region_types.h.

The kernel tries only the cells that `grid` lists for the point's box. In a periodic mesh it first
wraps the point into one period's rectangle. The mesh may stick out of that, so each cell that does
has an image inside, which is tried like any cell.
"""

import math
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from ...support.arrays import Array
from .boundary import BULGE_TERMS
from .cells import Bend, Cells, sides_of
from .grid import GridAxis, Outlines, candidates_of

_STRAIGHT = -1  # in place of a bend's number
_BEND_SIZE = 7 + BULGE_TERMS  # the doubles in an `aoup_bend`
# From a quadrilateral's corners to 4 times the weights of xi, eta and xi eta in its bilinear map.
_TO_BILINEAR = np.array([[-1, 1, 1, -1], [-1, -1, 1, 1], [1, -1, 1, -1]])
_BOXES_PER_CELL = 32  # about. Most cells are thin, so a point's first candidate is then its cell.
_SEGMENTS_ON_A_CURVE = 8  # of a bent cell's side
_CURVE_MARGIN = 0.01  # of the bend's half chord: more than a curve strays from those segments


class Locator(NamedTuple):
    """The kernel's tables for one mesh. The images of cells follow the cells themselves."""

    frames: Array  # an `aoup_cell` for each cell and image
    original_of: Array  # for each of them, the cell whose polynomials it has
    bend_of: Array  # and the number of its bend, or `_STRAIGHT`
    bends: Array  # an `aoup_bend` for each bend
    axes: list[GridAxis]
    starts: Array  # Box k may hold the cells candidates[starts[k] : starts[k + 1]].
    candidates: Array


def locator(cells: Cells) -> Locator:
    """Builds the kernel's tables for a mesh."""
    # A triangle's first corner comes again, as its fourth.
    corners = cells.points[[(*numbers, numbers[0])[:4] for numbers in cells.corners]]
    is_triangle = np.array([len(numbers) == 3 for numbers in cells.corners])
    bend_of = np.array([cells.bend_of.get(cell, _STRAIGHT) for cell in range(len(corners))])
    outlines = _outlines(cells, corners, bend_of)
    original_of, shifts = _images(cells, outlines)

    normals, offsets = _sides(cells, corners, is_triangle)
    normals = normals[original_of]
    offsets = offsets[original_of] - (normals.conj() * shifts[:, None]).real
    middles, inverse_maps = _inverse_maps(corners, is_triangle)
    middles = middles[original_of] + shifts
    frames = np.column_stack(
        [normals.real, normals.imag, offsets, middles.real, middles.imag, inverse_maps[original_of]]
    )
    bend_numbers, bends = _shifted_bends(cells, bend_of[original_of], shifts)

    diagonals = corners[:, 2:] - corners[:, :2]
    areas = (diagonals[:, 0].conj() * diagonals[:, 1]).imag / 2
    axes = _grid_axes(cells, outlines.starts)
    starts, candidates = candidates_of(
        _shifted_outlines(outlines, original_of, shifts), areas[original_of], axes
    )
    return Locator(frames, original_of, bend_numbers, bends, axes, starts, candidates)


def kernel_view(cells: Cells, origin: complex, length: float) -> dict[str, Any]:
    """`aoup_view`, which takes a caller's point into the mesh. Lambda is `length` to the caller."""
    beyond = cells.beyond
    return {
        "origin": (origin.real, origin.imag),
        "per_length": 1 / length,
        "period": _periods(cells),
        "middle": _middle(cells.points),
        "lowest": beyond.lowest,
        "highest": beyond.highest,
        "wall": (math.cos(beyond.wedge_half_angle), math.sin(beyond.wedge_half_angle)),
        "far": (beyond.wedge_end_along, beyond.wedge_end_away),
        "size": cells.focus.size if cells.focus else 2 * abs(cells.points).max(),
    }


def _periods(cells: Cells) -> tuple[float, float]:
    """The periods of x and of y, where 0 stands for none."""
    return float(cells.beyond.period), float(cells.beyond.period_y)


def _middle(z: Any) -> tuple[float, float]:
    """The middle of the rectangle around some points. Periods are wrapped about the mesh's."""
    return float(z.real.min() + z.real.max()) / 2, float(z.imag.min() + z.imag.max()) / 2


def _sides(cells: Cells, corners: Any, is_triangle: Any) -> tuple[Any, Array]:
    """Each cell's four normals and offsets. Inside, normal . point + offset >= 0."""
    sides = np.where(is_triangle[:, None], [0, 1, 2, 0], [0, 1, 2, 3])
    starts = np.take_along_axis(corners, sides, axis=1)
    ends = np.take_along_axis(corners, (sides + 1) % 4, axis=1)
    inward = 1j * (ends - starts)
    inward /= abs(inward)
    # A point on a true curve may be outside the bend that was fitted to it.
    slacks = np.zeros(corners.shape)
    walls = {edge.ends for edge in cells.wall_edges}
    for cell, bend in cells.bend_of.items():
        for side, side_ends in enumerate(sides_of(cells.corners[cell])):
            if side_ends in walls:
                slacks[cell, side] = 2 * cells.bends[bend].error
    # Measured from the end nearer to the origin, a long side stays exact there.
    nearer = np.where(abs(starts) < abs(ends), starts, ends)
    return inward, np.take_along_axis(slacks, sides, axis=1) - (inward.conj() * nearer).real


def _inverse_maps(corners: Any, is_triangle: Any) -> tuple[Any, Array]:
    """Each cell's middle, and a row of its `inverse` and `taper`, as in `aoup_cell`."""
    # A triangle is half a parallelogram. NGSolve's has its right angle at its last corner.
    first, second, third, _ = corners.T
    parallelograms = np.column_stack([third, first, first + second - third, second])
    z = np.where(is_triangle[:, None], parallelograms, corners)
    along_xi, along_eta, twist = _TO_BILINEAR @ (z - z[:, :1]).T / 4
    maps = np.array([[along_xi.real, along_eta.real], [along_xi.imag, along_eta.imag]])
    inverses = np.linalg.inv(np.moveaxis(maps, -1, 0))
    tapers = np.einsum("cik,kc->ci", inverses, [twist.real, twist.imag])
    tapers[is_triangle] = 0
    return z.mean(axis=1), np.column_stack([inverses.reshape(-1, 4), tapers])


def _outlines(cells: Cells, corners: Any, bend_of: Any) -> Outlines:
    """The sides of the straight cells, and several segments along each side of the bent ones."""

    def around(points: Any, numbers: Any, margin: float) -> Outlines:
        following = np.roll(points, -1, axis=1)
        owners = np.repeat(numbers, points.shape[1])
        return Outlines(points.ravel(), following.ravel(), owners, np.full(points.size, margin))

    straight = np.flatnonzero(bend_of == _STRAIGHT)
    parts = [around(corners[straight], straight, margin=0.0)]
    shares = np.linspace(0, 1, _SEGMENTS_ON_A_CURVE, endpoint=False)
    on_sides = corners[..., None] + shares * (np.roll(corners, -1, axis=1) - corners)[..., None]
    on_sides = on_sides.reshape(len(corners), -1)
    for number, bend in enumerate(cells.bends):
        bent = np.flatnonzero(bend_of == number)
        parts.append(around(bend(on_sides[bent]), bent, _CURVE_MARGIN * abs(bend.half_chord)))
    return Outlines(*map(np.concatenate, zip(*parts, strict=True)))


def _images(cells: Cells, outlines: Outlines) -> tuple[Any, Any]:
    """The original and the shift of every cell, and then of each image that meets the rectangle."""
    count = len(cells.corners)
    coordinates = (outlines.starts.real, outlines.starts.imag)
    reaching = []  # for each axis, from a shift to whether it takes each cell into the rectangle
    for x, period, middle in zip(coordinates, _periods(cells), _middle(cells.points), strict=True):
        if not period:
            reaching.append({0.0: np.full(count, True)})
            continue
        lows = np.full(count, np.inf)
        highs = np.full(count, -np.inf)
        np.minimum.at(lows, outlines.cells, x - outlines.margins - middle)
        np.maximum.at(highs, outlines.cells, x + outlines.margins - middle)
        half = period / 2 * (1 + 1e-9)  # A wrapped point may be outside by a rounding.
        most = math.floor((max(highs.max(), -lows.min()) + half) / period)
        steps = period * np.arange(-most, most + 1)
        reaching.append({step: (lows + step <= half) & (highs + step >= -half) for step in steps})
    originals = [np.arange(count)]
    shifts = [np.zeros(count, complex)]
    for x_shift, y_shift in product(*reaching):
        if x_shift or y_shift:
            originals.append(np.flatnonzero(reaching[0][x_shift] & reaching[1][y_shift]))
            shifts.append(np.full(len(originals[-1]), complex(x_shift, y_shift)))
    return np.concatenate(originals), np.concatenate(shifts)


def _shifted_outlines(outlines: Outlines, original_of: Any, shifts: Any) -> Outlines:
    """The outlines of the cells and of their images."""
    parts = []
    for shift in np.unique(shifts):
        images = np.flatnonzero(shifts == shift)
        image_of = np.full(len(original_of), -1)
        image_of[original_of[images]] = images
        owners = image_of[outlines.cells]
        moved = Outlines(outlines.starts + shift, outlines.ends + shift, owners, outlines.margins)
        parts.append([column[owners >= 0] for column in moved])
    return Outlines(*map(np.concatenate, zip(*parts, strict=True)))


def _shifted_bends(cells: Cells, bend_of: Any, shifts: Any) -> tuple[Array, Array]:
    """`Locator.bend_of` and `Locator.bends`, from the original's bend of each cell and image."""
    numbers: dict[tuple[int, complex], int] = {}
    renumbered = [
        _STRAIGHT if bend == _STRAIGHT else numbers.setdefault((bend, shift), len(numbers))
        for bend, shift in zip(bend_of.tolist(), shifts.tolist(), strict=True)
    ]
    rows = [_bend_row(cells.bends[bend], shift) for bend, shift in numbers]
    return np.array(renumbered), np.reshape(rows, (-1, _BEND_SIZE))


def _bend_row(bend: Bend, shift: complex) -> list[float]:
    """A bend, moved by `shift`, as `aoup_bend`."""
    square = abs(bend.half_chord) ** 2
    along = bend.half_chord / square
    middle = bend.middle + shift
    return [middle.real, middle.imag, along.real, along.imag, square, *bend.slopes, *bend.q]


def _grid_axes(cells: Cells, on_outlines: Any) -> list[GridAxis]:
    """The grid's axes. They cover one period, or else the mesh, and are finest in its focus."""
    boxes = math.sqrt(_BOXES_PER_CELL * len(cells.corners))
    axes = []
    for axis, x in enumerate([on_outlines.real, on_outlines.imag]):
        period = _periods(cells)[axis]
        if period:
            middle = _middle(cells.points)[axis]
        elif cells.focus:
            middle = (cells.focus.middle.real, cells.focus.middle.imag)[axis]
        else:
            middle = _middle(on_outlines)[axis]
        reach = period / 2 or float(abs(x - middle).max())
        size = cells.focus.size if cells.focus and not period else reach
        axes.append(GridAxis.of(middle, size * 1.01, reach, boxes))
    return axes
