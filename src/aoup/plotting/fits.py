"""A fitted profile with its residuals."""

from typing import Any

import numpy as np

from .drawing import new_axes
from .subjects import PlottedFit

_CURVE_POINTS = 1000
_MOST_WITH_ERROR_BARS = 2000  # more bins than this are drawn as single pixels


def plot_fit(fit: PlottedFit, axes: Any) -> tuple[Any, Any]:
    """The data and the model on the upper of two axes, and their difference on the lower."""
    if axes is None:
        axes = new_axes(nrows=2, sharex=True, height_ratios=(3, 1))
    top, bottom = axes
    bins = fit.bins
    is_crowded = len(bins.position) > _MOST_WITH_ERROR_BARS
    marker = "," if is_crowded else "."

    error_bars = None if is_crowded else bins.error
    top.errorbar(
        bins.position, bins.density, error_bars, fmt=marker, label="data", rasterized=is_crowded
    )
    # The curve runs one bin past the data at each end, unless a wall comes first.
    before_first = 2 * bins.position[0] - bins.position[1]
    after_last = 2 * bins.position[-1] - bins.position[-2]
    low, high = np.clip([before_first, after_last], *bins.fluid)
    x = np.linspace(low, high, _CURVE_POINTS)
    label = f"\u03b5 = {fit.eps:.3g}, \u03bb = {fit.length:.3g}"
    top.plot(x, fit.scale * bins.curve(fit.eps, fit.length, x), label=label)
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
