"""A geometry's sketch: its density as a shade, with its coordinates and sizes marked."""

from collections.abc import Callable
from typing import Any

import numpy as np
from matplotlib.figure import Figure

Point = tuple[float, float]
COORDINATE, SIZE, WALL = "black", "#b3261e", "0.2"
_BACKING = {"facecolor": "white", "edgecolor": "none", "alpha": 0.85, "pad": 1.5}


class Sketch:
    """One panel. `density` takes x and y, and is NaN in the solid."""

    def __init__(self, ax: Any, density: Callable[..., Any], x: Point, y: Point) -> None:
        self.ax, self.x, self.y = ax, x, y
        grid = np.meshgrid(np.linspace(*x, 900), np.linspace(*y, 500))
        values = np.broadcast_to(density(*grid), grid[0].shape)
        low, high = np.nanmin(values), np.nanmax(values)
        # The shade stays pale, so that the marks can be read on it.
        limits = {"vmin": low - 0.1 * (high - low), "vmax": high + 0.45 * (high - low)}
        ax.imshow(values, extent=(*x, *y), origin="lower", cmap="Blues", **limits)
        if (solid := np.isnan(values)).any():
            ax.contour(*grid, solid, [0.5], colors=WALL, linewidths=2)
        ax.set(xlim=x, ylim=y, xticks=[], yticks=[], facecolor="0.82", aspect="equal")
        ax.spines[:].set_visible(False)

    def label(self, at: Point, text: str, color: str = COORDINATE, **style: Any) -> None:
        self.ax.text(*at, text, color=color, ha="center", va="center", bbox=_BACKING, **style)

    def arrow(self, start: Point, end: Point, color: str = COORDINATE, heads: str = "-|>") -> None:
        style = {"arrowstyle": heads, "color": color, "shrinkA": 0, "shrinkB": 0, "linewidth": 1.2}
        self.ax.annotate("", end, start, arrowprops=style)

    def coordinate(self, name: str, end: Point, start: Point = (0, 0)) -> None:
        self.arrow(start, end)
        self.ax.plot(*start, "o", color=COORDINATE, markersize=4)
        step = np.subtract(end, start)
        self.label(tuple(end + 0.22 * step / np.hypot(*step)), name, style="italic", fontsize=12)

    def axes(self, x: float, y: float | None = None) -> None:
        """The coordinates as arrows of these lengths, from the origin."""
        self.coordinate("x", (x, 0))
        if y is not None:
            self.coordinate("y", (0, y))

    def size(self, name: str, start: Point, end: Point, offset: Point = (0, 0.22)) -> None:
        self.arrow(start, end, SIZE, "<|-|>")
        self.label(tuple(np.add(start, end) / 2 + offset), name, SIZE, family="monospace")

    def guide(self, start: Point, end: Point) -> None:
        self.ax.plot(*zip(start, end, strict=True), ":", color=WALL, linewidth=1)

    def curve(self, x: Any, y: Any, color: str = WALL, style: str = "-") -> None:
        self.ax.plot(x, y, style, color=color, linewidth=1.4)

    def streamlines(self, current: Callable[..., Any]) -> None:
        grid = np.meshgrid(np.linspace(*self.x, 300), np.linspace(*self.y, 150))
        style = {"color": "#08519c", "density": 0.7, "linewidth": 0.6, "arrowsize": 0.7}
        self.ax.streamplot(*grid, *current(*grid), **style)


def panels(count: int = 1) -> tuple[Figure, Any]:
    figure = Figure((5.6, 2.6), layout="constrained")
    return figure, figure.subplots(1, count)
