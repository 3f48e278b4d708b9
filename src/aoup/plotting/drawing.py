"""Puts sampled fields on Matplotlib's axes: curves, colours, streamlines and walls."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..solve.domains import Domain
from ..solve.stretch import Span, WallStretch
from ..support.arrays import Array
from ..support.optional import optional
from .scales import ValueScale, shorten_ticks

_WALL, _SOLID = "0.15", "0.85"  # greys
_BEHIND_THE_FIELD, _OVER_THE_WALLS = 0.5, 3  # Matplotlib's zorder
_RIM_WIDTH = 4  # points


class PlotAxis(NamedTuple):
    """An argument that varies: its range, where it is sampled, and how the page stretches it."""

    name: str
    span: Span
    points: Array
    stretch: WallStretch


class Rim(NamedTuple):
    """A field's values along the walls. A NaN breaks the line."""

    x: Array
    y: Array
    values: Array
    place: str  # in words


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


def _mesh(ax: Any, axes: Sequence[PlotAxis], colors: Array, **style: Any) -> Any:
    ax.set_facecolor(_SOLID)
    edges = map(_cell_edges, axes)
    return ax.pcolormesh(*edges, np.ma.masked_invalid(colors), rasterized=True, **style)


def zero_map(ax: Any, axes: Sequence[PlotAxis], zeros: Array, field: str) -> None:
    """The fluid in white, and words in place of a colour bar."""
    _mesh(ax, axes, zeros, cmap="Greys", vmin=0, vmax=1)
    _say_zero(ax, field, height=0.5)


def _largest_shown(sizes: Array) -> float:
    """A current is unbounded at a corner that points into the fluid. That sets no scale."""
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
    parts = [colors] if rim is None or np.isnan(rim.values).all() else [colors, rim.values]
    lowest = min(float(np.nanmin(part)) for part in parts)
    highest = max(float(np.nanmax(part)) for part in parts)
    top = max(map(_largest_shown, parts)) if is_vector else highest
    norm = scale.colors(lowest, top)
    palette = "YlGnBu" if is_vector else "viridis"
    image = _mesh(ax, axes, colors, cmap=palette, norm=norm)
    if rim is not None:
        _draw_rim(ax, rim, cmap=palette, norm=norm)
        label += f"\nrim: the value {rim.place}"
    beyond = "neither"
    if highest > norm.vmax:
        beyond = "max"
    elif lowest < norm.vmin:
        beyond = "min"
    place = ax.inset_axes((1.04, 0, 0.04, 1))
    bar = ax.figure.colorbar(image, cax=place, label=label, extend=beyond)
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
    edge = {"color": _WALL, "linewidth": _RIM_WIDTH + 1.5, "solid_joinstyle": "round"}
    ax.plot(rim.x, rim.y, **edge)


def streamlines(
    ax: Any, axes: Sequence[PlotAxis], flow: Callable[[Array, Array], Array], count: int
) -> None:
    """`flow` gives a vector's components along both axes, and NaN where no line should run.

    Matplotlib needs an even grid, so the lines are traced in the stretched coordinates.
    """
    ends = [axis.stretch.forward(axis.span) for axis in axes]
    even = [np.linspace(start, stop, count) for start, stop in ends]
    positions = np.meshgrid(*(axis.stretch.points(axis.span, count) for axis in axes))
    velocities = [
        np.ma.masked_invalid(component * axis.stretch.slope(position))
        for component, axis, position in zip(flow(*positions), axes, positions, strict=True)
    ]
    is_stretched = any(axis.stretch.walls for axis in axes)
    to_page = ax.transLimits + ax.transAxes if is_stretched else ax.transData
    style = {"color": "0.25", "linewidth": 0.7, "density": 1.1, "arrowsize": 0.8}
    ax.streamplot(*even, *velocities, transform=to_page, **style)


def walls(ax: Any, domain: Domain, axes: Sequence[PlotAxis]) -> None:
    """A straight wall lies behind the field, so that it cannot hide the peak that is on it."""
    style: dict[str, Any] = {"color": _WALL, "linewidth": 2}
    if domain.soft:
        straight = style | {"linestyle": ":"}
    else:
        straight = style | {"linewidth": 4 if len(axes) == 2 else 2, "zorder": _BEHIND_THE_FIELD}
    for axis, draw in zip(axes, (ax.axvline, ax.axhline), strict=False):
        for position in domain.walls(axis.name) if axis.name in domain.coordinates else ():
            if axis.span[0] <= position <= axis.span[1]:
                draw(position, clip_on=False, **straight)
    if [axis.name for axis in axes] != ["x", "y"]:
        return
    if line := domain.outline(*(axis.span for axis in axes)):
        ax.plot(*line, **style)
    width, height = (axis.span[1] - axis.span[0] for axis in axes)
    if 0.2 < width / height < 5 and not any(axis.stretch.walls for axis in axes):
        ax.set_aspect("equal")
