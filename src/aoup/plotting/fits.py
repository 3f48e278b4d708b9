"""A fitted profile with its residuals."""

import math
from typing import Any

import numpy as np

from .drawing import new_axes
from .subjects import PlottedFit

_CURVE_POINTS = 1000
_MOST_WITH_ERROR_BARS = 2000  # more bins than this are drawn as single pixels
_MOST_ON_A_LINEAR_SCALE = 30  # the ratio of the largest density to the smallest


def plot_fit(fit: PlottedFit, axes: Any) -> tuple[Any, Any]:
    """The data and the model on the upper of two axes, and their difference on the lower."""
    if axes is None:
        axes = new_axes(nrows=2, sharex=True, height_ratios=(3, 1))
    top, bottom = axes
    bins = fit.bins
    is_crowded = len(bins.position) > _MOST_WITH_ERROR_BARS
    marker = "," if is_crowded else "."

    error_bars = None if is_crowded else bins.error
    # Bins of equal counts differ widely in their widths, so those are drawn too.
    shows_widths = bins.forces and not is_crowded and bins.widths.max() > 2 * bins.widths.min()
    half_widths = bins.widths / 2 if shows_widths else None
    top.errorbar(
        bins.position,
        bins.density,
        error_bars,
        half_widths,
        fmt=marker,
        label="data",
        rasterized=is_crowded,
    )
    # The curve runs one bin past the data at each end, unless a wall comes first.
    before_first = 2 * bins.position[0] - bins.position[1]
    after_last = 2 * bins.position[-1] - bins.position[-2]
    low, high = np.clip([before_first, after_last], *bins.fluid)
    x = np.linspace(low, high, _CURVE_POINTS)
    top.plot(x, fit.density(x), label=_parameters(fit))
    positive = bins.density[bins.density > 0]
    if "gravity" in bins.forces and positive.max() > _MOST_ON_A_LINEAR_SCALE * positive.min():
        # An exponential is then a line. A soft floor's core would stretch the scale without end.
        top.set(yscale="log", ylim=(positive.min() / 5, positive.max() * 3))
    top.set(ylabel="density [the data's unit]", title=f"Fit of {fit.geometry}")
    top.legend()

    residuals = bins.density - fit.expected
    label = "residual"
    if bins.error is not None:
        residuals = residuals / bins.error
        label = "residual / error"
    bottom.plot(bins.position, residuals, marker, rasterized=is_crowded)
    bottom.axhline(0, color="0.5", linewidth=0.8)
    bottom.set(xlabel="position [the data's unit]", ylabel=label)
    return top, bottom


def _parameters(fit: PlottedFit) -> str:
    """For the legend. Under a force it names the width in place of what is not determined."""
    if not fit.bins.forces:
        return f"\u03b5 = {fit.eps:.3g}, \u03bb = {fit.length:.3g}"
    force = fit.bins.forces[0]
    symbols = {"eps": "\u03b5", "length": "\u03bb", force: force}
    shown = {name: symbols[name] for name in symbols if getattr(fit, f"{name}_error") < math.inf}
    if len(shown) < len(symbols):
        width = "decay_length" if force == "gravity" else "variance"
        shown[width] = width.replace("_", " ")
    return ", ".join(f"{symbol} = {getattr(fit, name):.3g}" for name, symbol in shown.items())
