"""Plots that suit the field: a profile, a map with the walls drawn, or streamlines."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..support import arguments
from ..support.optional import optional
from . import views as views

_WALL = {"color": "0.15", "linewidth": 2}


def new_axes(**layout: Any) -> Any:
    return optional("matplotlib.pyplot", "plotting").subplots(layout="constrained", **layout)[1]


def _default_axes(model: Any, field: str, held: Mapping[str, float]) -> list[str]:
    names = model.arguments(field)
    first = (
        [model.coordinates[0], model.propulsions[0]] if len(names) > len(model.coordinates) else []
    )
    return [
        name for name in dict.fromkeys([*first, *model.coordinates, *names]) if name not in held
    ][:2]


def plot(model: Any, field: str, ax: Any, where: Mapping[str, Any], length: str | None) -> Any:
    names, defaults = model.arguments(field), views.spans(model)
    if unknown := [name for name in where if name not in names]:
        raise TypeError(f"{field} takes {', '.join(names)}, got {unknown[0]}")
    held = {
        name: arguments.real(name, value) for name, value in where.items() if not np.ndim(value)
    }
    given = {
        name: arguments.interval(name, value) for name, value in where.items() if np.ndim(value)
    }
    varied = list(dict.fromkeys([*given, *_default_axes(model, field, held)]))[:2]
    if not varied or len(given) > 2:
        raise ValueError(f"a plot varies one or two of {', '.join(names)}")
    varied.sort(key=names.index)
    spans = {name: given.get(name, defaults[name]) for name in varied}
    held = {
        name: held[name] if name in held else views.resting_place(model, name)
        for name in names
        if name not in varied
    }
    grids = np.meshgrid(
        *(np.linspace(*span, 800 if len(varied) == 1 else 301) for span in spans.values())
    )
    at = held | dict(zip(varied, grids, strict=True))
    components = views.component_names(model, field)
    values = np.reshape(
        getattr(model, field)(*(at[name] for name in names)), (len(components), *grids[0].shape)
    )
    if np.isnan(values).all():
        raise ValueError("no point of this plot lies in the fluid")
    ax = new_axes() if ax is None else ax
    labels = [views.label(model, name, length) for name in components]
    if len(varied) == 1:
        _profile(
            ax,
            grids[0],
            values,
            labels,
            (
                views.label(model, field, length)
                if len(labels) == 1 or field != "phase_current"
                else "phase current"
            ),
        )
    else:
        # A vector is drawn by its components along the two axes.
        own = [
            k
            for k, name in enumerate(components)
            for axis in varied
            if name in (f"{field}_{axis}", f"J_{axis}")
        ]
        _map(
            ax,
            grids,
            values[own] if len(own) == 2 else values[:1],
            labels[own[0] if len(own) == 2 else 0],
            field,
        )
        ax.set(ylabel=views.label(model, varied[1], length), ylim=spans[varied[1]])
    _draw_walls(ax, model, spans)
    fixed = "".join(f", {name} = {value:.3g}" for name, value in held.items())
    ax.set(
        xlabel=views.label(model, varied[0], length),
        xlim=spans[varied[0]],
        title=f"{type(model).__name__}, \u03b5 = {model.eps:.3g}{fixed}",
    )
    return ax


def _profile(ax: Any, x: np.ndarray, values: np.ndarray, labels: list[str], name: str) -> None:
    for curve, own in zip(values, labels, strict=True):
        ax.plot(x, curve, label=own)
    ax.set_ylabel(name)
    if len(labels) > 1:
        ax.legend()


def _map(ax: Any, grids: Any, values: np.ndarray, label: str, field: str) -> None:
    vector = len(values) == 2
    shade = np.ma.masked_invalid(np.hypot(*values) if vector else values[0])
    image = ax.pcolormesh(
        *grids, shade, shading="auto", cmap="YlGnBu" if vector else "viridis", rasterized=True
    )
    if vector and shade.max() > 0:
        moving = shade > 1e-3 * shade.max()
        along, up = (np.ma.array(part, mask=~moving.filled(False)) for part in values)
        ax.streamplot(*grids, along, up, color="0.25", linewidth=0.7, density=1.1, arrowsize=0.8)
    if vector:
        # The two components of a phase current have different units, so its size has only a scale.
        label = f"size of the {field.replace('_', ' ')} " + label[label.index("[") :]
    ax.figure.colorbar(image, cax=ax.inset_axes((1.04, 0, 0.04, 1)), label=label)
    ax.set_facecolor("0.85")


def _draw_walls(ax: Any, model: Any, spans: Mapping[str, views.Span]) -> None:
    style = _WALL | ({"linestyle": ":"} if hasattr(model, "force") else {})
    for name, draw in zip(spans, (ax.axvline, ax.axhline), strict=False):
        for position in views.wall_positions(model, name):
            if spans[name][0] <= position <= spans[name][1]:
                draw(position, clip_on=False, **style)
    if list(spans) == ["x", "y"]:
        if line := views.outline(model, *spans.values()):
            ax.plot(*line, **_WALL)
        width, height = (high - low for low, high in spans.values())
        if 0.2 < width / height < 5:
            ax.set_aspect("equal")


def plot_fit(fit: Any, axes: Any) -> Any:
    top, bottom = new_axes(nrows=2, sharex=True, height_ratios=(3, 1)) if axes is None else axes
    bins, many = fit.bins, len(fit.bins.position) > 2000
    low, high = np.clip(
        [2 * bins.position[0] - bins.position[1], 2 * bins.position[-1] - bins.position[-2]],
        *sorted(fit.walls),
    )
    x = np.linspace(low, high, 1000)
    top.errorbar(
        bins.position,
        bins.density,
        None if many else bins.error,
        fmt="," if many else ".",
        label="data",
        rasterized=many,
    )
    top.plot(
        x,
        fit.scale * bins.curve(fit.eps, fit.length, x),
        label=f"\u03b5 = {fit.eps:.3g}, \u03bb = {fit.length:.3g}",
    )
    top.set(ylabel="density [the data's unit]", title=f"Fit of {fit.geometry}")
    top.legend()
    residuals = (bins.density - fit.expected) / (1 if bins.error is None else bins.error)
    bottom.plot(bins.position, residuals, "," if many else ".", rasterized=many)
    bottom.axhline(0, color="0.5", linewidth=0.8)
    bottom.set(
        xlabel="position [the data's unit]",
        ylabel="residual" + " / error" * (bins.error is not None),
    )
    return top, bottom
