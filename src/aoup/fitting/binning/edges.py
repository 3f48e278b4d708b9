"""Choosing the bins of a trajectory, once a first pass has shown how many positions it has."""

from dataclasses import dataclass

import numpy as np

from ...support.arrays import Array
from . import rounding
from .census import Census
from .coordinate import Coordinate

FINEST = 480  # bins, in which the first pass counts
_USUAL_COUNTS = (12, 24, 40, 60, 120, 240, FINEST)  # Each divides the finest.
_PER_BIN = 250  # positions, so that a count is nearly Gaussian


@dataclass(frozen=True)
class Binning:
    """The bins, and what is to be said about them."""

    edges: Array
    needs_another_pass: bool = False  # since they are not sums of the first pass's bins
    pixel: Array | None = None  # its size along each axis, if positions are spread over it
    note: str | None = None
    warning: str | None = None


def chosen_binning(
    census: Census, coordinate: Coordinate, given_count: int | None, at_walls: bool
) -> Binning:
    """Sums of the first pass's bins, unless the positions are rounded. A given count is kept."""
    histogram = census.histogram
    inside = histogram.total - histogram.outside
    enough_for = [count for count in _USUAL_COUNTS if count * _PER_BIN <= inside]
    count = given_count or max(enough_for, default=_USUAL_COUNTS[0])
    edges = histogram.merged_edges(count)
    levels = [axis.if_rounded() for axis in census.levels]
    pixel = np.array([0 if axis is None else rounding.step_of(axis) for axis in levels])
    if coordinate.is_distance:
        ripple = rounding.ripple_in_shells(edges, pixel.max(), len(pixel), inside)
    elif levels[0] is not None:
        counts = histogram.counts(count).sum(axis=(0, 1))[:-1]
        ripple = rounding.ripple_along_an_axis(edges, levels[0], counts)
    else:
        ripple = 0.0
    if ripple < rounding.RIPPLE_ALLOWED:
        return Binning(edges)

    rounded = f"the positions are rounded to steps of {pixel.max():.3g}"
    if given_count:
        return Binning(edges, warning=f"{rounded}, which alias with the bins; leave out --bins")
    if coordinate.is_distance or levels[0] is None:
        return _shells_over_pixels(edges, pixel, inside, at_walls, rounded)
    moved = np.unique(rounding.edges_between_levels(edges, levels[0]))
    if len(moved) < 3:
        raise ValueError(f"{rounded}, which leaves no two bins; check the bounds and the units")
    note = f"{rounded}, so the bins' edges lie halfway between them"
    return Binning(moved, needs_another_pass=True, note=note)


def _shells_over_pixels(
    edges: Array, pixel: Array, inside: int, at_walls: bool, rounded: str
) -> Binning:
    """The most rings or shells, up to as many as `edges` has, that the blur leaves unharmed."""
    low, high = edges[0], edges[-1]

    def is_sharp(count: int) -> bool:
        width = (high - low) / count
        blur = rounding.blur_in_shells(pixel.max(), width, inside / count)
        return blur < rounding.RIPPLE_ALLOWED and width > 2 * pixel.max()

    sharp_counts = [count for count in _USUAL_COUNTS if count < len(edges) and is_sharp(count)]
    edges = np.linspace(low, high, max(sharp_counts, default=_USUAL_COUNTS[0]) + 1)
    if at_walls:  # Rounding and spreading carry some positions beyond the wall.
        edges[-1] += np.linalg.norm(pixel)
    if sharp_counts:
        note = f"{rounded}, so each is spread over its pixel"
        return Binning(edges, needs_another_pass=True, pixel=pixel, note=note)
    warning = f"{rounded}, which blur the profile; locate the particles to a fraction of a pixel"
    return Binning(edges, needs_another_pass=True, pixel=pixel, warning=warning)
