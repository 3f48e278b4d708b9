"""What the kernel needs to find a point's cell, and its place in it. See aoup_region_types.h."""

import math
from typing import NamedTuple

import numpy as np

from ...support.arrays import Array
from . import library
from .cells import Cells

_ACROSS = 48  # about how many boxes of the grid lie on each side of its middle


class Locator(NamedTuple):
    frames: Array  # `aoup_cell`, less its bend
    bend_of: Array  # -1 for a straight cell
    bends: Array
    axes: list[tuple[float, float, int, int]]  # `aoup_grid_axis`: middle, scale, bits, octaves
    starts: Array  # of each box's candidates
    candidates: Array


def _frames(cells: Cells) -> Array:
    found, walls = (
        np.zeros((len(cells.corners), 20)),
        {edge[:2] for edge in cells.edges if edge.wall >= 0},
    )
    for cell, own in enumerate(cells.corners):
        z, pairs = cells.points[list(own)], list(zip(own, (*own[1:], own[0]), strict=True))
        inward = 1j * (np.roll(z, -1) - z)
        inward /= abs(inward)
        slack = 2 * cells.bends[cells.bend_of[cell]].error if cell in cells.bend_of else 0.0
        # Measured from the end nearer to the origin, a long side stays exact there.
        nearer = np.where(abs(z) < abs(np.roll(z, -1)), z, np.roll(z, -1))
        offset = slack * np.array([pair in walls for pair in pairs]) - (inward.conj() * nearer).real
        sides = np.resize(np.arange(len(own)), 4)
        # NGSolve's triangle has its right angle at its last corner.
        square = z if len(own) == 4 else np.array([z[2], z[0], z[0] + z[1] - z[2], z[1]])
        xi, eta, twist = (
            np.array([[-1, 1, 1, -1], [-1, -1, 1, 1], [1, -1, 1, -1]]) @ (square - square[0]) / 4
        )
        inverse = np.linalg.inv([[xi.real, eta.real], [xi.imag, eta.imag]])
        taper = inverse @ [twist.real, twist.imag] * (len(own) == 4)
        middle = square.mean()
        found[cell] = (
            *inward.real[sides],
            *inward.imag[sides],
            *offset[sides],
            middle.real,
            middle.imag,
            *inverse.ravel(),
            *taper,
        )
    return found


def _axis(middle: float, size: float, reach: float) -> tuple[tuple[float, float, int, int], Array]:
    """With its boxes' edges, which are even within each doubling of 1 + |x - middle| / size."""
    octaves = max(1, math.ceil(math.log2(1 + reach / size)))
    bits = max(1, round(math.log2(_ACROSS / octaves**0.8)))
    steps = 1 + np.arange(1 << bits) / (1 << bits)
    away = size * (np.append(np.outer(2.0 ** np.arange(octaves), steps), 2.0**octaves) - 1)
    return (middle, 1 / size, bits, octaves), middle + np.r_[-away[:0:-1], away]


def locator(cells: Cells) -> Locator:
    shapely, outlines = library("shapely"), []
    for cell, own in enumerate(cells.corners):
        z = cells.points[list(own)]
        share = np.linspace(0, 1, 8 if cell in cells.bend_of else 1, endpoint=False)[:, None]
        outlines.append(cells.placed(cell, (z + share * (np.roll(z, -1) - z)).ravel()))
    owners = np.repeat(np.arange(len(outlines)), [len(own) for own in outlines])
    every = np.concatenate(outlines)[:, None].view(float)
    hulls = shapely.convex_hull(shapely.multipoints(every, indices=owners))
    # A hull of samples cuts a curve's bulge, and a point may be off by a rounding of its own type.
    margins = [
        0.002 * abs(cells.bends[cells.bend_of[cell]].half) * 2 if cell in cells.bend_of else 0
        for cell in range(len(hulls))
    ]
    hulls = np.where(margins, shapely.buffer(hulls, margins, join_style="bevel"), hulls)
    low, high = every.min(axis=0), every.max(axis=0)
    if cells.focus:
        middle, sizes = (
            np.array([cells.focus[0].real, cells.focus[0].imag]),
            [cells.focus[1] * 1.001] * 2,
        )
    else:
        middle, sizes = (low + high) / 2, (high - low) * 0.505
    (first, x), (second, y) = map(_axis, middle, sizes, np.maximum(high - middle, middle - low))
    x0, y0, x1, y1 = (
        own.ravel()
        for part in (slice(-1), slice(1, None))
        for own in np.meshgrid(x[part], y[part], indexing="ij")
    )
    wide, tall = 0.02 * (x1 - x0), 0.02 * (y1 - y0)
    boxes = shapely.box(x0 - wide, y0 - tall, x1 + wide, y1 + tall)
    cell, box = shapely.STRtree(boxes).query(hulls, "intersects")
    # The likeliest cell comes first.
    central = shapely.contains_xy(hulls[cell], (x0 + x1)[box] / 2, (y0 + y1)[box] / 2)
    order = np.lexsort((cell, -shapely.area(hulls)[cell], ~central, box))
    bends = [
        [
            *np.array([bend.middle, bend.half / abs(bend.half) ** 2]).view(float),
            abs(bend.half) ** 2,
            *bend.slopes,
            *bend.q,
        ]
        for bend in cells.bends
    ]
    return Locator(
        frames=_frames(cells),
        bend_of=np.array([cells.bend_of.get(own, -1) for own in range(len(hulls))]),
        bends=np.reshape(bends, (-1, 16)),
        axes=[first, second],
        starts=np.searchsorted(box[order], np.arange(len(boxes) + 1)),
        candidates=cell[order],
    )
