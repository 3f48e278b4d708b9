"""A field's values along a slanted or curved wall, for a map that is too coarse to show its layer.

No stretch of the axes magnifies such a wall, so the map gets a coloured band along it. Points in
the plane are complex numbers here.
"""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..support.arrays import Array
from . import grids, views
from .axes import CURVE_POINTS, THIN_LAYER
from .slices import Slice
from .subjects import PlottedModel, evaluate

_PIECES_ACROSS_A_MAP = 100


class Rim(NamedTuple):
    """A field's values along the walls. A NaN breaks the line."""

    x: Array
    y: Array
    values: Array
    place: str  # in words


def sample_rim(model: PlottedModel, shown: Slice) -> Rim | None:
    """The values as [component, point], or None if the map needs no rim."""
    if list(shown.spans) != ["x", "y"]:
        return None
    left, right = shown.spans["x"]
    bottom, top = shown.spans["y"]
    outline = model.domain.outline((left, right), (bottom, top))
    size = max(right - left, top - bottom)
    if outline is None or size < THIN_LAYER * views.layer_thickness(model):
        return None
    outline_x, outline_y = outline
    corners = outline_x + 1j * outline_y
    place = "at the wall"
    if model.domain.landscape:  # the layer of a soft disk lies in front of its wall
        r = grids.graded(model, "r", views.spans(model)["r"], CURVE_POINTS)
        peak_radius = r[np.nanargmax(evaluate(model, "density", r))]
        corners *= peak_radius / np.abs(corners)
        place = "where the density peaks"
    line = _subdivided(corners, longest=size / _PIECES_ACROSS_A_MAP)
    tangent = np.exp(1j * np.angle(np.nan_to_num(np.gradient(line))))

    def first_component(x: Array, y: Array) -> Array:
        return np.asarray(shown(x, y)[0])

    x, y = grids.into_fluid(first_component, line.real, line.imag, 1j * tangent, size)
    in_view = (left <= x) & (x <= right) & (bottom <= y) & (y <= top)
    return Rim(x, y, np.where(in_view, shown(x, y), np.nan), place)


def _subdivided(corners: Array, longest: float) -> Array:
    """A line with its long sides cut. A curve's short chords stay whole."""
    points = []
    for start, end in pairwise(corners):
        points.append(start)
        if np.isfinite(end - start):
            pieces = math.ceil(abs(end - start) / longest)
            points += [start + (end - start) * k / pieces for k in range(1, pieces)]
    return np.array([*points, corners[-1]])
