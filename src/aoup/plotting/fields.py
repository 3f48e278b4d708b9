"""A plot that suits the field: curves over one argument, and a map over two."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..support.arrays import Array
from . import drawing, scales, views
from .axes import MAP_POINTS, PlotAxis, choose_axis, fluid_is_below
from .rims import sample_rim
from .slices import Slice, choose_slice
from .subjects import PlottedModel

_SLOWEST_STREAMLINE = 1e-3  # of the fastest, on a linear scale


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
    """See `Model.plot`. No figure is opened until the field has been sampled without an error."""
    scales.require_scale("scale", scale)
    scales.require_scale("distance_scale", distance_scale)
    shown = choose_slice(model, field, where, as_map)
    axes = _choose_axes(model, shown, ax, distance_scale)
    values = shown(*np.meshgrid(*(axis.points for axis in axes)))
    if np.isnan(values).all():
        raise ValueError("no point of this plot lies in the fluid")
    if field == "current" and views.has_no_current(model):
        values = np.where(np.isnan(values), np.nan, 0.0)

    if ax is None:
        ax = drawing.new_axes()
    _scale_and_label_axes(ax, model, shown, axes, length_unit)
    labels = [
        views.component_label(model, field, component, length_unit)
        for component in shown.components
    ]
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


def _choose_axes(model: PlottedModel, shown: Slice, ax: Any, distance_scale: str) -> list[PlotAxis]:
    axes = []
    for letter, name in zip("xy", shown.spans, strict=False):
        # A curve that is drawn over another keeps that one's axis.
        is_stretched = ax is not None and scales.shows_distances(getattr(ax, f"{letter}axis"))
        choice = "log" if is_stretched and distance_scale == "auto" else distance_scale
        axes.append(choose_axis(model, shown, name, choice))
    return axes


def _scale_and_label_axes(
    ax: Any, model: PlottedModel, shown: Slice, axes: Sequence[PlotAxis], length_unit: str | None
) -> None:
    for letter, axis in zip("xy", axes, strict=False):
        is_below = fluid_is_below(model, shown, axis)
        scales.set_axis(ax, letter, axis.span, axis.stretch, is_below)
        # A stretched axis's ticks give distances. Beyond one wall at 0, those are the coordinate.
        shows_coordinate = not is_below and axis.stretch.walls in ((), (0,))
        label = views.argument_label(model, axis.name, length_unit, not shows_coordinate)
        ax.set(**{f"{letter}label": label})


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
    shown: Slice,
    axes: Sequence[PlotAxis],
    values: Array,
    labels: Sequence[str],
    scale: str,
) -> None:
    """Colours for a number. A vector that lies in the page has its size, and streamlines."""
    in_page = [k for k, component in enumerate(shown.components) if component.along in shown.spans]
    is_vector = len(in_page) == 2
    rim = sample_rim(model, shown)
    if is_vector:
        across, up = in_page
        # The components of a phase current differ in unit. Each counts in its natural one.
        unit_ratio = (
            model.units[shown.components[across].unit] / model.units[shown.components[up].unit]
        )
        colors = np.hypot(values[across], unit_ratio * values[up])
        _, bracket, unit = labels[across].partition("[")
        label = f"size of the {field.replace('_', ' ')} {bracket}{unit}"
        if rim is not None:
            rim = rim._replace(values=np.hypot(rim.values[across], rim.values[up]))
    else:
        colors = values[0]
        label = labels[0]
        if rim is not None:
            rim = rim._replace(values=rim.values[0])
    if not np.nan_to_num(colors).any():
        drawing.zero_map(ax, axes, colors, field)
        return

    all_values = colors if rim is None else np.append(colors, rim.values)
    sizes = _sizes_by_position(model, axes, colors)
    may_be_zero = not model.field(field).nonnegative
    value_scale = scales.value_scale(all_values, sizes, scale, may_be_zero)
    norm = drawing.color_map(ax, axes, colors, rim, label, value_scale, is_vector)
    if not is_vector:
        return
    slowest = norm.vmin if value_scale.logarithmic else _SLOWEST_STREAMLINE * norm.vmax

    def flow(first: Array, second: Array) -> Array:
        components = shown(first, second)[in_page]
        speed = np.hypot(components[0], unit_ratio * components[1])
        return np.where(speed > slowest, components, np.nan)

    drawing.streamlines(ax, axes, flow, MAP_POINTS)


def _sizes_by_position(model: PlottedModel, axes: Sequence[PlotAxis], colors: Array) -> Array:
    """The map's size at each position. For a distribution, that is its peak over the propulsion.

    Its tails would otherwise pass for the level of the bulk.
    """
    names = [axis.name for axis in reversed(axes)]  # a map is indexed as [up, across]
    over_propulsion = tuple(k for k, name in enumerate(names) if name in model.propulsions)
    return np.ravel(np.fmax.reduce(np.abs(colors), axis=over_propulsion))
