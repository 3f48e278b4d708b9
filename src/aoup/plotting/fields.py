"""A plot that suits the field: curves over one argument, and a map over two.

This module chooses the axes and samples the field. `drawing` puts the samples on the page.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from typing import Any

import numpy as np

from ..physics.fields import Component
from ..solve.stretch import Span, WallStretch
from ..support import arguments
from ..support.arrays import Array
from ..support.optional import optional
from . import drawing, grids, scales, views
from .drawing import PlotAxis, Rim
from .subjects import PlottedModel, evaluate

_CURVE_POINTS, _MAP_POINTS = 800, 301
_RIM_PIECES = 100  # across a map
_THIN_LAYER = 50  # a layer is hard to see if an axis is this many times longer


def new_axes(**layout: Any) -> Any:
    return optional("matplotlib.pyplot", "plotting").subplots(layout="constrained", **layout)[1]


@dataclass(frozen=True)
class _Slice:
    """A field with one or two arguments that vary over `spans`, and the others `held`."""

    function: Callable[..., Any]
    names: Sequence[str]  # of the function's arguments
    components: Sequence[Component]
    spans: dict[str, Span]
    held: dict[str, float]

    def __call__(self, *varied: Array) -> Array:
        """The values as [component, ...]."""
        at = self.held | dict(zip(self.spans, varied, strict=True))
        values = self.function(*(at[name] for name in self.names))
        return np.reshape(values, (len(self.components), *varied[0].shape))


def _on_plane(
    model: PlottedModel, field: str, x: Array, y: Array, *eta: float
) -> tuple[Array, ...]:
    """A field of r over the plane through the centre, with a vector in Cartesian components."""
    components = model.components(field)
    if len(components) > 1:
        raise ValueError(f"{field} has no map; draw it over r")
    r = np.hypot(x, y)
    values = evaluate(model, field, r, *eta)
    if not components[0].along:
        return (values,)
    per_r = values / np.where(r > 0, r, 1)
    return per_r * x, per_r * y


def _spans_and_held(
    model: PlottedModel,
    names: Sequence[str],
    defaults: Mapping[str, Span],
    where: Mapping[str, Any],
) -> tuple[dict[str, Span], dict[str, float]]:
    """The ranges of the one or two arguments that vary, and the values of those that are held."""
    held, ranges = {}, {}
    for name, value in where.items():
        if np.ndim(value):
            ranges[name] = arguments.interval(name, value)
        else:
            held[name] = arguments.real(name, value)
    # A field of the propulsion is shown in phase space, unless it was asked for as a map.
    phase = [name for name in (model.coordinates[0], model.propulsions[0]) if name in names]
    preferred = [*ranges, *(phase if len(phase) == 2 else ()), *names]
    varied = [name for name in dict.fromkeys(preferred) if name not in held][:2]
    if not varied or len(ranges) > 2:
        raise ValueError(f"a plot varies one or two of {', '.join(names)}")
    resting = {name: 0.0 for name in names if name not in varied}
    for name in resting.keys() & model.coordinates:
        resting[name] = model.domain.resting_place(name, model.units.length)
    spans = {name: ranges.get(name, defaults[name]) for name in names if name in varied}
    return spans, resting | held


def _slice(model: PlottedModel, field: str, where: Mapping[str, Any], as_map: bool) -> _Slice:
    names = model.arguments(field)
    components = model.components(field)
    function = getattr(model, field)
    defaults = views.spans(model)
    if names[0] == "r" and (as_map or {"x", "y"} & where.keys()):
        names = ("x", "y", *names[1:])
        function = partial(_on_plane, model, field)
        # Far enough to show the layer, but never so far that an obstacle shrinks to a dot.
        radius = model.domain.walls("r")[0] + model.domain.cutoff
        reach = 1.03 * min(defaults["r"][1], 5 * radius)
        defaults |= dict.fromkeys("xy", (-reach, reach))
        if components[0].along:
            components = [components[0]._replace(name=f"{field}_{x}", along=x) for x in "xy"]
    elif as_map and len(model.coordinates) == 1:
        raise ValueError(f"{type(model).__name__} has one coordinate, and so no map")
    if unknown := [name for name in where if name not in names]:
        raise TypeError(f"{field} takes {', '.join(names)}, got {unknown[0]}")
    return _Slice(function, names, components, *_spans_and_held(model, names, defaults, where))


def _line_stretch(model: PlottedModel, shown: _Slice, name: str) -> WallStretch:
    """What magnifies the layers where this axis meets the walls."""
    other = {"x": "y", "y": "x"}.get(name)
    if other in shown.held and model.domain.outline((0, 1), (0, 1)):
        walls = grids.walls_on_line(model, name, shown.held[other], shown.spans[name])
        return WallStretch(tuple(walls) if len(walls) <= 2 else (), views.layer_thickness(model))
    if name not in model.coordinates:
        return WallStretch()
    stretch = grids.wall_stretch(model, name)
    if landscape := model.domain.landscape:
        # A potential keeps the particles off the wall, and there is nothing there to magnify.
        empty = landscape.depth(3.0) * landscape.length
        return WallStretch(stretch.walls, max(stretch.thickness, empty / 2))
    return stretch


def _axis(model: PlottedModel, shown: _Slice, name: str, choice: str) -> PlotAxis:
    span = shown.spans[name]
    count = _CURVE_POINTS if len(shown.spans) == 1 else _MAP_POINTS
    stretch = _line_stretch(model, shown, name)
    # Both axes of a map are stretched if either needs it, so that a corner keeps its symmetry.
    layers = [
        _line_stretch(model, shown, axis).layers_across(shown.spans[axis]) for axis in shown.spans
    ]
    is_thin = max(layers) > _THIN_LAYER
    stretched = choice == "log" or (choice == "auto" and is_thin)
    if model.domain.landscape and name in model.coordinates:
        points = grids.graded(model, name, span, count)
    elif stretched or is_thin:
        points = stretch.points(span, count)
    else:
        points = np.linspace(*span, count)
    return PlotAxis(name, span, points, stretch if stretched else WallStretch())


def _fluid_is_below(model: PlottedModel, shown: _Slice, axis: PlotAxis) -> bool:
    """Whether the fluid lies at smaller coordinates than the axis's only wall."""
    if len(axis.stretch.walls) != 1:
        return False
    sides = axis.stretch.walls[0] + axis.stretch.thickness * np.array([-1e-3, 1e-3])
    if axis.name in model.coordinates and model.domain.walls(axis.name):
        return axis.name == "r" and bool(model.domain.distance(sides)[0] > 0)
    if not shown.held.keys() & {"x", "y"}:
        return False
    x, y = (sides if name == axis.name else np.full(2, shown.held[name]) for name in "xy")
    position = (np.hypot(x, y),) if model.coordinates == ("r",) else (x, y)
    below, above = model.domain.distance(*position)
    return bool(below > above)


def _subdivided(corners: Array, longest: float) -> Array:
    """A line of complex points, with its long sides cut. A curve's short chords stay whole."""
    points = []
    for start, end in pairwise(corners):
        points.append(start)
        if np.isfinite(end - start):
            pieces = math.ceil(abs(end - start) / longest)
            points += [start + (end - start) * k / pieces for k in range(1, pieces)]
    return np.array([*points, corners[-1]])


def _rim(model: PlottedModel, shown: _Slice) -> Rim | None:
    """The values along a slanted or curved wall, if a map is too coarse to show its layer."""
    if list(shown.spans) != ["x", "y"]:
        return None
    outline = model.domain.outline(*shown.spans.values())
    size = max(high - low for low, high in shown.spans.values())
    if outline is None or size < _THIN_LAYER * views.layer_thickness(model):
        return None
    corners = outline[0] + 1j * outline[1]
    if model.domain.landscape:  # its layer lies in front of the wall, where the density peaks
        r = grids.graded(model, "r", views.spans(model)["r"], _CURVE_POINTS)
        corners *= r[np.nanargmax(evaluate(model, "density", r))] / np.abs(corners)
    line = _subdivided(corners, size / _RIM_PIECES)
    normal = 1j * np.exp(1j * np.angle(np.nan_to_num(np.gradient(line))))
    x, y = grids.into_fluid(lambda x, y: shown(x, y)[0], line.real, line.imag, normal, size)
    (left, right), (bottom, top) = shown.spans.values()
    in_view = (left <= x) & (x <= right) & (bottom <= y) & (y <= top)
    place = "where the density peaks" if model.domain.landscape else "at the wall"
    return Rim(x, y, np.where(in_view, shown(x, y), np.nan), place)


def _draw_curves(
    ax: Any,
    model: PlottedModel,
    field: str,
    axis: PlotAxis,
    values: Array,
    labels: Sequence[str],
    scale: str,
) -> None:
    if scale == "linear":
        ax.set_yscale("linear")  # even if an earlier curve chose otherwise
    may_be_zero = not model.field(field).nonnegative
    if scale == "auto" and (may_be_zero or axis.name in model.propulsions):
        scale = "linear"  # such a curve has no bulk level that its peak could hide
    sizes = np.fmax.reduce(np.abs(values), axis=0)
    value_scale = scales.value_scale(values, sizes, scale, may_be_zero)
    drawing.curves(ax, axis, values, labels, field, value_scale)


def _draw_map(
    ax: Any,
    model: PlottedModel,
    field: str,
    shown: _Slice,
    axes: Sequence[PlotAxis],
    values: Array,
    labels: Sequence[str],
    scale: str,
) -> None:
    """A vector is drawn by its components along the two axes."""
    chosen = [k for k, part in enumerate(shown.components) if part.along in shown.spans]
    rim = _rim(model, shown)
    if len(chosen) < 2:
        colors = values[0]
        label = labels[0]
        rim = rim and rim._replace(values=rim.values[0])
    else:
        # The components of a phase current differ in unit. Each counts in its natural one.
        first, second = (model.units[shown.components[k].unit] for k in chosen)
        weight = first / second
        colors = np.hypot(values[chosen[0]], weight * values[chosen[1]])
        unit = labels[chosen[0]].partition("[")[2]
        label = f"size of the {field.replace('_', ' ')} [{unit}"
        rim = rim and rim._replace(values=np.hypot(*rim.values[chosen]))
    if not np.nan_to_num(colors).any():
        drawing.zero_map(ax, axes, colors, field)
        return
    is_vector = len(chosen) == 2
    # The bulk of a distribution is its peak over the propulsion, and not its tails.
    propulsions = tuple(1 - k for k, axis in enumerate(axes) if axis.name in model.propulsions)
    sizes = np.fmax.reduce(np.abs(colors), axis=propulsions)
    everywhere = colors if rim is None else np.append(colors, rim.values)
    may_be_zero = not model.field(field).nonnegative
    value_scale = scales.value_scale(everywhere, np.ravel(sizes), scale, may_be_zero)
    norm = drawing.color_map(ax, axes, colors, rim, label, value_scale, is_vector)
    if is_vector:
        slowest = norm.vmin if value_scale.logarithmic else 1e-3 * norm.vmax

        def flow(first: Array, second: Array) -> Array:
            along, up = shown(first, second)[chosen]
            return np.where(np.hypot(along, weight * up) > slowest, [along, up], np.nan)

        drawing.streamlines(ax, axes, flow, _MAP_POINTS)


def plot(
    model: PlottedModel,
    field: str,
    ax: Any,
    where: Mapping[str, Any],
    *,
    length_unit: str | None,
    as_map: bool,
    scale: str,
    distance_scale: str,
) -> Any:
    """See `Model.plot`."""
    scales.require_scale("scale", scale)
    scales.require_scale("distance_scale", distance_scale)
    shown = _slice(model, field, where, as_map)
    axes = []
    for letter, name in zip("xy", shown.spans, strict=False):
        # A curve that is drawn over another keeps that one's axis.
        inherits = ax is not None and scales.shows_distances(getattr(ax, f"{letter}axis"))
        choice = "log" if inherits and distance_scale == "auto" else distance_scale
        axes.append(_axis(model, shown, name, choice))
    values = shown(*np.meshgrid(*(axis.points for axis in axes)))
    if np.isnan(values).all():
        raise ValueError("no point of this plot lies in the fluid")
    if field == "current" and views.has_no_current(model):
        values = np.where(np.isnan(values), np.nan, 0.0)

    ax = new_axes() if ax is None else ax
    for letter, axis in zip("xy", axes, strict=False):
        fluid_is_below = _fluid_is_below(model, shown, axis)
        scales.set_axis(ax, letter, axis.span, axis.stretch, fluid_is_below)
        is_distance = fluid_is_below or axis.stretch.walls not in ((), (0,))
        label = views.argument_label(model, axis.name, length_unit, is_distance)
        ax.set(**{f"{letter}label": label})
    labels = [views.component_label(model, field, part, length_unit) for part in shown.components]
    if scale == "auto" and model.field(field).over_density:
        scale = "linear"  # the density's peak has been divided out
    if len(axes) == 1:
        _draw_curves(ax, model, field, axes[0], values, labels, scale)
    else:
        _draw_map(ax, model, field, shown, axes, values, labels, scale)
    drawing.walls(ax, model.domain, axes)
    for letter, axis in zip("xy", axes, strict=False):
        ax.set(**{f"{letter}lim": axis.span})  # drawing may have widened it
    ax.set_title(views.title(model, shown.held))
    return ax
