"""Puts sampled fields on Matplotlib's axes: curves, colours, streamlines and walls."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ..solve.domains import Domain
from ..support.arrays import Array
from ..support.optional import optional
from .axes import PlotAxis
from .rims import Rim
from .scales import ValueScale, shorten_ticks

_WALL_GREY = "0.15"
_SOLID_GREY = "0.85"
_BEHIND_THE_FIELD = 0.5  # Matplotlib's zorder
_OVER_THE_WALLS = 3
_RIM_WIDTH = 4  # points


def new_axes(**layout: Any) -> Any:
    """The axes of a new figure. `layout` is for Matplotlib's `subplots`."""
    _, axes = optional("matplotlib.pyplot", "plotting").subplots(layout="constrained", **layout)
    return axes


def _say_zero(ax: Any, field: str, height: float) -> None:
    words = f"The {field.replace('_', ' ')} is zero."
    box = {"facecolor": "white", "edgecolor": "none", "alpha": 0.8}
    ax.text(0.5, height, words, transform=ax.transAxes, ha="center", va="center", bbox=box)


def curves(
    ax: Any, axis: PlotAxis, values: Array, labels: Sequence[str], field: str, scale: ValueScale
) -> None:
    """One curve for each component."""
    for curve, label in zip(values, labels, strict=True):
        ax.plot(axis.points, curve, label=label, zorder=_OVER_THE_WALLS)
    scale.apply_to_curves(ax, values)
    ax.set_ylabel(labels[0] if len(labels) == 1 else field.replace("_", " "))
    if len(labels) > 1:
        ax.legend()
    if not np.nan_to_num(values).any():
        ax.set_yticks([0])
        _say_zero(ax, field, height=0.6)


def _cell_edges(axis: PlotAxis) -> Array:
    """Halfway between the points on the page, so that each is the centre of its cell."""
    stretched = axis.stretch.forward(axis.points)
    halfway = (stretched[1:] + stretched[:-1]) / 2
    return axis.stretch.inverse(np.r_[stretched[0], halfway, stretched[-1]])


def _colored_cells(ax: Any, axes: Sequence[PlotAxis], colors: Array, **style: Any) -> Any:
    """A NaN leaves its cell blank, so that the background shows as solid."""
    ax.set_facecolor(_SOLID_GREY)
    edges = map(_cell_edges, axes)
    return ax.pcolormesh(*edges, np.ma.masked_invalid(colors), rasterized=True, **style)


def zero_map(ax: Any, axes: Sequence[PlotAxis], zeros: Array, field: str) -> None:
    """The fluid in white, and words in place of a colour bar."""
    _colored_cells(ax, axes, zeros, cmap="Greys", vmin=0, vmax=1)
    _say_zero(ax, field, height=0.5)


def _largest_shown(sizes: Array) -> float:
    """The top of a vector's colour bar: its largest size, unless a few points stand far out.

    A current is unbounded at a corner that points into the fluid, and that must not set the scale.
    """
    usual = float(np.nanquantile(sizes, 0.999))
    largest = float(np.nanmax(sizes))
    return usual if 0 < 2 * usual < largest else largest


def color_map(
    ax: Any,
    axes: Sequence[PlotAxis],
    colors: Array,
    rim: Rim | None,
    label: str,
    scale: ValueScale,
    is_vector: bool,
) -> Any:
    """A field, or a vector's size, as colours with their bar. Returns Matplotlib's norm."""
    drawn = [colors]
    if rim is not None and not np.isnan(rim.values).all():
        drawn.append(rim.values)
    lowest = min(float(np.nanmin(values)) for values in drawn)
    highest = max(float(np.nanmax(values)) for values in drawn)
    top = max(map(_largest_shown, drawn)) if is_vector else highest
    norm = scale.colors(lowest, top)
    palette = "YlGnBu" if is_vector else "viridis"
    image = _colored_cells(ax, axes, colors, cmap=palette, norm=norm)
    if rim is not None:
        _draw_rim(ax, rim, cmap=palette, norm=norm)
        label += f"\nrim: the value {rim.place}"
    pointed_end = "neither"  # of the bar, where values pass it
    if highest > norm.vmax:
        pointed_end = "max"
    elif lowest < norm.vmin:
        pointed_end = "min"
    place = ax.inset_axes((1.04, 0, 0.04, 1))
    bar = ax.figure.colorbar(image, cax=place, label=label, extend=pointed_end)
    shorten_ticks(bar.ax.yaxis)
    bar.ax.yaxis.set_offset_position("left")
    return norm


def _draw_rim(ax: Any, rim: Rim, **coloring: Any) -> None:
    """A band along the walls, in the colour of a layer that is too thin for the map."""
    points = np.column_stack([rim.x, rim.y])
    segments = np.stack([points[:-1], points[1:]], axis=1)
    values = np.maximum(rim.values[:-1], rim.values[1:])
    drawn = np.flatnonzero(np.isfinite(values))
    drawn = drawn[np.argsort(values[drawn])]  # the peaks go on top
    band = optional("matplotlib.collections", "plotting").LineCollection(
        segments[drawn],
        array=values[drawn],
        linewidths=_RIM_WIDTH,
        capstyle="round",
        zorder=_OVER_THE_WALLS,
        **coloring,
    )
    ax.add_collection(band, autolim=False)
    edge = {"color": _WALL_GREY, "linewidth": _RIM_WIDTH + 1.5, "solid_joinstyle": "round"}
    ax.plot(rim.x, rim.y, **edge)


def streamlines(
    ax: Any, axes: Sequence[PlotAxis], flow: Callable[[Array, Array], Array], count: int
) -> None:
    """`flow` gives a vector's components along both axes, and NaN where no line should run.

    Matplotlib needs an even grid, so the lines are traced in the stretched coordinates.
    """
    ends = [axis.stretch.forward(axis.span) for axis in axes]
    even_grid = [np.linspace(start, stop, count) for start, stop in ends]
    positions = np.meshgrid(*(axis.stretch.points(axis.span, count) for axis in axes))
    velocities = [
        np.ma.masked_invalid(component * axis.stretch.slope(position))
        for component, axis, position in zip(flow(*positions), axes, positions, strict=True)
    ]
    is_stretched = any(axis.stretch.walls for axis in axes)
    # On a stretched axis the lines are in the page's own scale already, and must skip Matplotlib's.
    to_page = ax.transLimits + ax.transAxes if is_stretched else ax.transData
    style = {"color": "0.25", "linewidth": 0.7, "density": 1.1, "arrowsize": 0.8}
    ax.streamplot(*even_grid, *velocities, transform=to_page, **style)


def walls(ax: Any, domain: Domain, axes: Sequence[PlotAxis]) -> None:
    """The walls that lie in view. Where a ramp begins, the line is dotted."""
    _straight_walls(ax, domain, axes)
    if [axis.name for axis in axes] != ["x", "y"]:
        return
    x_axis, y_axis = axes
    outline = domain.outline(x_axis.span, y_axis.span)
    if outline is not None:
        ax.plot(*outline, color=_WALL_GREY, linewidth=2)
    # A map keeps its true shape, unless it is stretched or would become a sliver.
    width = x_axis.span[1] - x_axis.span[0]
    height = y_axis.span[1] - y_axis.span[0]
    if 0.2 < width / height < 5 and not any(axis.stretch.walls for axis in axes):
        ax.set_aspect("equal")


def _straight_walls(ax: Any, domain: Domain, axes: Sequence[PlotAxis]) -> None:
    """Those at one value of a coordinate. They lie behind the field, so as not to hide its peak."""
    style: dict[str, Any]
    if domain.soft:
        style = {"linewidth": 2, "linestyle": ":"}
    else:
        style = {"linewidth": 4 if len(axes) == 2 else 2, "zorder": _BEHIND_THE_FIELD}
    for axis, draw_line in zip(axes, (ax.axvline, ax.axhline), strict=False):
        if axis.name not in domain.coordinates:
            continue
        low, high = axis.span
        for position in domain.walls(axis.name):
            if low <= position <= high:
                draw_line(position, clip_on=False, color=_WALL_GREY, **style)
