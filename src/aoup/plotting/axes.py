"""The axes of a field's plot: where each is sampled, and whether the page stretches it.

The layer at a wall can be thousands of times thinner than the picture. Its axis is then stretched:
even within the layer, and logarithmic in the distance beyond it.
"""

from typing import Any, NamedTuple

import numpy as np

from ..solve.force_domains import ForceDomain
from ..solve.stretch import Span, WallStretch
from ..support.arrays import Array
from . import grids, views
from .slices import Slice
from .subjects import PlottedModel

CURVE_POINTS = 800
MAP_POINTS = 301
THIN_LAYER = 50  # a layer is hard to see if an axis is this many times longer
_EMPTY_E_FOLDS = 3.0  # a potential has emptied the place where the density has fallen so far


class PlotAxis(NamedTuple):
    """An argument that varies: its range, where it is sampled, and how the page stretches it."""

    name: str
    span: Span
    points: Array
    stretch: WallStretch


def choose_axis(model: PlottedModel, shown: Slice, name: str, distance_scale: str) -> PlotAxis:
    """The axis for one of the arguments that vary. `distance_scale` is one of `scales.SCALES`."""
    span = shown.spans[name]
    count = CURVE_POINTS if len(shown.spans) == 1 else MAP_POINTS
    stretches = {varied: _stretch_along(model, shown, varied) for varied in shown.spans}
    # Both axes of a map are stretched if either needs it, so that a corner keeps its symmetry.
    layers = max(stretches[varied].layers_across(shown.spans[varied]) for varied in shown.spans)
    is_thin = layers > THIN_LAYER
    is_stretched = distance_scale == "log" or (distance_scale == "auto" and is_thin)
    has_energy = model.domain.landscape or isinstance(model.domain, ForceDomain)
    if has_energy and name in model.coordinates:
        points = grids.graded(model, name, span, count)
    elif is_stretched or is_thin:
        points = stretches[name].points(span, count)
    else:
        points = np.linspace(*span, count)
    return PlotAxis(name, span, points, stretches[name] if is_stretched else WallStretch())


def _stretch_along(model: PlottedModel, shown: Slice, name: str) -> WallStretch:
    """What magnifies the layers where this axis meets the walls."""
    other_axis = {"x": "y", "y": "x"}.get(name)
    if other_axis in shown.held and _has_slanted_or_curved_walls(model):
        walls = grids.walls_on_line(model, name, shown.held[other_axis], shown.spans[name])
        # A stretch magnifies one wall, or two with the fluid between them.
        crosses_a_body = len(walls) == 2 and _wall_distance(model, shown, name, np.mean(walls)) < 0
        if len(walls) > 2 or crosses_a_body:
            walls = []
        return WallStretch(tuple(walls), views.layer_thickness(model))
    if name not in model.coordinates:
        return WallStretch()
    stretch = grids.wall_stretch(model, name)
    landscape = model.domain.landscape
    if landscape is None:
        return stretch
    # A potential keeps the particles off the wall, and there is nothing there to magnify.
    empty_depth = landscape.depth(_EMPTY_E_FOLDS) * landscape.length
    return WallStretch(stretch.walls, max(stretch.thickness, empty_depth / 2))


def _has_slanted_or_curved_walls(model: PlottedModel) -> bool:
    any_range = (0, 1)
    return model.domain.outline(any_range, any_range) is not None


def fluid_is_below(model: PlottedModel, shown: Slice, axis: PlotAxis) -> bool:
    """Whether the fluid lies at smaller coordinates than the axis's only wall."""
    if len(axis.stretch.walls) != 1:
        return False
    (wall,) = axis.stretch.walls
    either_side = wall + axis.stretch.thickness * np.array([-1e-3, 1e-3])
    if axis.name in model.coordinates and model.domain.walls(axis.name):
        # Of the walls that stand at one value of a coordinate, only a rim can lie above the fluid.
        return axis.name == "r" and bool(model.domain.distance(either_side)[0] > 0)
    if "x" not in shown.held and "y" not in shown.held:
        return False
    below, above = _wall_distance(model, shown, axis.name, either_side)
    return bool(below > above)


def _wall_distance(model: PlottedModel, shown: Slice, name: str, along: Any) -> Array:
    """`Domain.distance` on the line along x or y, with the other one held."""
    across = np.full_like(along, shown.held["y" if name == "x" else "x"])
    x, y = (along, across) if name == "x" else (across, along)
    position = (np.hypot(x, y),) if model.coordinates == ("r",) else (x, y)
    return model.domain.distance(*position)
