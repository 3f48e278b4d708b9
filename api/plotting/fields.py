"""Plots that suit the field: a profile, a map with the walls drawn, or streamlines."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from ..models.model import Model
from ..solve.domains import Domain, Span
from ..support import arguments
from ..support.arrays import Array
from ..support.optional import optional
from . import views as views

_WALL = {"color": "0.15", "linewidth": 2}


def new_axes(**layout: Any) -> Any:
    return optional("matplotlib.pyplot", "plotting").subplots(layout="constrained", **layout)[1]


def _chosen(
    model: Model, names: Sequence[str], defaults: Mapping[str, Span], where: Mapping[str, Any]
) -> tuple[dict[str, Span], dict[str, float]]:
    """The ranges of the one or two arguments that vary, and the values of those that are held."""
    held = {k: arguments.real(k, value) for k, value in where.items() if not np.ndim(value)}
    given = {k: arguments.interval(k, value) for k, value in where.items() if np.ndim(value)}
    # A field of the propulsion is shown in phase space, unless it was asked for as a map.
    phase = [name for name in (model.coordinates[0], model.propulsions[0]) if name in names]
    order = [*given, *(phase if len(phase) == 2 else ()), *names]
    varied = [name for name in dict.fromkeys(order) if name not in held][:2]
    if not varied or len(given) > 2:
        raise ValueError(f"a plot varies one or two of {', '.join(names)}")
    rest = {
        name: model.domain.resting_place(name, model.units.length)
        if name in model.coordinates
        else 0.0
        for name in names
        if name not in varied
    }
    return {name: given.get(name, defaults[name]) for name in names if name in varied}, rest | held


def _on_plane(model: Model, field: str, x: Array, y: Array, *eta: float) -> tuple[Array, ...]:
    """A field of r over the plane through the centre, with a vector in Cartesian components."""
    r, components = np.hypot(x, y), model.components(field)
    if len(components) > 1:
        raise ValueError(f"{field} has no map; draw it over r")
    values = getattr(model, field)(r, *eta)
    per_r = values / np.where(r > 0, r, 1)
    return (per_r * x, per_r * y) if components[0].along else (values,)


def plot(
    model: Model, field: str, ax: Any, where: Mapping[str, Any], length: str | None, as_map: bool
) -> Any:
    names, defaults, components = (
        model.arguments(field),
        views.spans(model),
        model.components(field),
    )
    function = getattr(model, field)
    if names[0] == "r" and (as_map or {"x", "y"} & where.keys()):
        names, function = ("x", "y", *names[1:]), partial(_on_plane, model, field)
        defaults |= dict.fromkeys("xy", (-1.03 * defaults["r"][1], 1.03 * defaults["r"][1]))
        if components[0].along:
            components = [components[0]._replace(name=f"{field}_{x}", along=x) for x in "xy"]
    elif as_map and len(model.coordinates) == 1:
        raise ValueError(f"{type(model).__name__} has one coordinate, and so no map")
    if unknown := [name for name in where if name not in names]:
        raise TypeError(f"{field} takes {', '.join(names)}, got {unknown[0]}")
    spans, held = _chosen(model, names, defaults, where)
    count = 800 if len(spans) == 1 else 301
    grids = np.meshgrid(*(np.linspace(*span, count) for span in spans.values()))
    at = held | dict(zip(spans, grids, strict=True))
    values = np.reshape(function(*(at[name] for name in names)), (len(components), *grids[0].shape))
    if np.isnan(values).all():
        raise ValueError("no point of this plot lies in the fluid")
    ax = new_axes() if ax is None else ax
    labels = [views.component_label(model, field, own, length) for own in components]
    if len(spans) == 1:
        _profile(ax, grids[0], values, labels, field)
    else:
        # A vector is drawn by its components along the two axes.
        own = [k for k, component in enumerate(components) if component.along in spans]
        own = own if len(own) == 2 else [0]
        _map(ax, grids, values[own], labels[own[0]], field)
    _draw_walls(ax, model.domain, spans)
    for axis, (name, span) in zip("xy", spans.items(), strict=False):
        ax.set(**{f"{axis}label": views.argument_label(model, name, length), f"{axis}lim": span})
    ax.set_title(views.title(model, held))
    return ax


def _profile(ax: Any, x: np.ndarray, values: np.ndarray, labels: list[str], field: str) -> None:
    for curve, own in zip(values, labels, strict=True):
        ax.plot(x, curve, label=own)
    ax.set_ylabel(labels[0] if len(labels) == 1 else field.replace("_", " "))
    if len(labels) > 1:
        ax.legend()


def _largest_shown(sizes: np.ndarray) -> float:
    """A current is unbounded at a corner that points into the fluid. That sets no scale."""
    usual = float(np.quantile(sizes, 0.999))
    return usual if 0 < 2 * usual < sizes.max() else float(sizes.max())


def _map(ax: Any, grids: Any, values: np.ndarray, label: str, field: str) -> None:
    vector = len(values) == 2
    shade = np.ma.masked_invalid(np.hypot(*values) if vector else values[0])
    top = _largest_shown(shade.compressed()) if vector else shade.max()
    colors = "YlGnBu" if vector else "viridis"
    image = ax.pcolormesh(*grids, shade, shading="auto", cmap=colors, vmax=top, rasterized=True)
    if vector and top > 0:
        moving = shade > 1e-3 * top
        along, up = (np.ma.array(part, mask=~moving.filled(False)) for part in values)
        ax.streamplot(*grids, along, up, color="0.25", linewidth=0.7, density=1.1, arrowsize=0.8)
    if vector:
        # The two components of a phase current have different units, so its size has only a scale.
        label = f"size of the {field.replace('_', ' ')} " + label[label.index("[") :]
    bar, beyond = ax.inset_axes((1.04, 0, 0.04, 1)), "max" if top < shade.max() else "neither"
    ax.figure.colorbar(image, cax=bar, label=label, extend=beyond)
    ax.set_facecolor("0.85")


def _draw_walls(ax: Any, domain: Domain, spans: Mapping[str, Span]) -> None:
    style = _WALL | ({"linestyle": ":"} if domain.soft else {})
    for name, draw in zip(spans, (ax.axvline, ax.axhline), strict=False):
        for position in domain.walls(name) if name in domain.coordinates else ():
            if spans[name][0] <= position <= spans[name][1]:
                draw(position, clip_on=False, **style)
    if list(spans) == ["x", "y"]:
        if line := domain.outline(*spans.values()):
            ax.plot(*line, **_WALL)
        width, height = (high - low for low, high in spans.values())
        if 0.2 < width / height < 5:
            ax.set_aspect("equal")
