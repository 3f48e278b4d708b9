"""A fitted profile with its residuals."""

from typing import TYPE_CHECKING, Any

import numpy as np

from .fields import new_axes

if TYPE_CHECKING:
    from ..fitting.result import Fit


def plot_fit(fit: "Fit", axes: Any) -> Any:
    top, bottom = new_axes(nrows=2, sharex=True, height_ratios=(3, 1)) if axes is None else axes
    bins, many = fit.bins, len(fit.bins.position) > 2000
    low, high = np.clip(
        [2 * bins.position[0] - bins.position[1], 2 * bins.position[-1] - bins.position[-2]],
        *bins.fluid,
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
