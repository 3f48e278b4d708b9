"""A grid of boxes over a mesh, in which each box lists the few cells that reach into it.

The kernel reads a point's box off the bits of its coordinates. The boxes grow with the distance
from the middle, since the mesh of an open region spans many powers of ten.

The lists are made column by column. The part of a cell's outline within a column has a lowest and a
highest point, and the cell is listed in every box between them.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from ...support.arrays import Array

_MOST_NEAR_OCTAVES = 3  # Beyond these the cells grow as fast as the distance, and few boxes do.
_MOST_BITS = 8
_BOX_MARGIN = 0.02  # of its size. A point may be off by a rounding of its own type.


class GridAxis(NamedTuple):
    """`aoup_grid_axis`: even boxes in each doubling, or octave, of 1 + scale |x - middle|."""

    middle: float
    scale: float
    bits: int
    octaves: int  # These have 2^bits boxes each,
    far_octaves: int  # and those that follow have two.

    @classmethod
    def of(cls, middle: float, size: float, reach: float, boxes: float) -> "GridAxis":
        """An axis that covers `reach`. It has about so many `boxes` within a few `size`."""
        all_octaves = max(1, math.ceil(math.log2(1 + reach / size)))
        octaves = min(all_octaves, _MOST_NEAR_OCTAVES)
        bits = round(math.log2(boxes / 2 / math.sqrt(octaves)))
        return cls(middle, 1 / size, min(max(bits, 1), _MOST_BITS), octaves, all_octaves - octaves)

    @property
    def edges(self) -> Array:
        """Where the boxes begin and end, in rising order."""
        counts = [2**self.bits] * self.octaves + [2] * self.far_octaves
        cuts = [2.0**k * (1 + np.arange(1, count + 1) / count) for k, count in enumerate(counts)]
        distances = (np.concatenate(cuts) - 1) / self.scale
        return np.asarray(self.middle + np.r_[-np.flip(distances), 0, distances])


class Outlines(NamedTuple):
    """The outlines of cells, as straight segments between points x + i y."""

    starts: Any
    ends: Any
    cells: Any  # to which each segment belongs
    margins: Array  # for each segment, how far the true outline may be from it


class _Spans(NamedTuple):
    """What cells cover of the grid's columns, with an entry for each pair that meets."""

    cells: Any
    columns: Any
    bottoms: Array
    tops: Array
    central_bottoms: Array  # on the column's central line; infinite if the cell misses that
    central_tops: Array


def candidates_of(outlines: Outlines, areas: Array, axes: list[GridAxis]) -> tuple[Any, Any]:
    """Where each box's list starts, and all the lists of cells. The likeliest cells come first.

    One more cell ends them, since the kernel tries the entry at a list's start even if it is empty.
    """
    x_edges = axes[0].edges
    y_edges = axes[1].edges
    spans = _spans(outlines, x_edges)
    span, row = _boxes_met(spans.bottoms, spans.tops, y_edges)
    cells = spans.cells[span]
    boxes = spans.columns[span] * (len(y_edges) - 1) + row
    central_top = np.minimum(spans.central_tops[span], y_edges[row + 1])
    central_bottom = np.maximum(spans.central_bottoms[span], y_edges[row])
    central_length = np.maximum(central_top - central_bottom, 0)
    order = np.lexsort((-areas[cells], -central_length, boxes))
    box_count = (len(x_edges) - 1) * (len(y_edges) - 1)
    return np.r_[0, np.bincount(boxes, minlength=box_count).cumsum()], np.r_[cells[order], 0]


def _with_margins(edges: Array) -> tuple[Array, Array]:
    """Where each box of an axis begins and ends, with its margin."""
    margins = _BOX_MARGIN * np.diff(edges)
    return edges[:-1] - margins, edges[1:] + margins


def _boxes_met(lows: Array, highs: Array, edges: Array) -> tuple[Any, Any]:
    """The numbers of an interval and of a box, for each pair that overlaps on one axis."""
    beginnings, endings = _with_margins(edges)
    # A large box's margin may reach past several small boxes, which are then met too.
    first = np.searchsorted(np.maximum.accumulate(endings), lows)
    stop = np.searchsorted(np.minimum.accumulate(beginnings[::-1])[::-1], highs, side="right")
    counts = np.maximum(stop - first, 0)
    intervals = np.repeat(np.arange(len(lows)), counts)
    within_interval = np.arange(len(intervals)) - (counts.cumsum() - counts)[intervals]
    return intervals, first[intervals] + within_interval


def _spans(outlines: Outlines, x_edges: Array) -> _Spans:
    """Cuts each segment at the columns, and joins the parts that one cell has in one column."""
    is_rightwards = outlines.starts.real <= outlines.ends.real
    lefts = np.where(is_rightwards, outlines.starts, outlines.ends)
    rights = np.where(is_rightwards, outlines.ends, outlines.starts)
    margins = outlines.margins
    segment, column = _boxes_met(lefts.real - margins, rights.real + margins, x_edges)
    pair = outlines.cells[segment] * len(x_edges) + column
    order = np.argsort(pair)
    segment = segment[order]
    column = column[order]
    firsts = np.flatnonzero(np.diff(pair[order], prepend=-1))

    left = lefts[segment]
    right = rights[segment]
    margin = margins[segment]
    width = right.real - left.real

    def height_at(x: Array, share_if_upright: float) -> Array:
        share = np.full(len(x), share_if_upright)
        np.divide(np.clip(x - left.real, 0, width), width, out=share, where=width > 0)
        return np.asarray(left.imag + share * (right.imag - left.imag))

    beginnings, endings = _with_margins(x_edges)
    at_beginning = height_at(beginnings[column] - margin, share_if_upright=0.0)
    at_ending = height_at(endings[column] + margin, share_if_upright=1.0)
    centre = (x_edges[column] + x_edges[column + 1]) / 2
    at_centre = height_at(centre, share_if_upright=0.5)
    crosses_centre = (left.real <= centre) & (centre <= right.real)
    return _Spans(
        cells=outlines.cells[segment[firsts]],
        columns=column[firsts],
        bottoms=np.minimum.reduceat(np.minimum(at_beginning, at_ending) - margin, firsts),
        tops=np.maximum.reduceat(np.maximum(at_beginning, at_ending) + margin, firsts),
        central_bottoms=np.minimum.reduceat(np.where(crosses_centre, at_centre, np.inf), firsts),
        central_tops=np.maximum.reduceat(np.where(crosses_centre, at_centre, -np.inf), firsts),
    )
