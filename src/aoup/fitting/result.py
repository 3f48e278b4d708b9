"""The result of a fit."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..models.signatures import Reals
from ..support.arrays import FloatArray, MaybeNone
from ..support.naming import public
from .binned import BinnedData
from .bins import Bins
from .trap import TRAP, TrapBins

NAMES = ("eps", "length", "scale")
_UNDER_A_FORCE = ("gravity", "stiffness", "center")
_WIDTHS = ("decay_length", "variance")
_KNOWN_OF_THE_PARTICLE = ("chirality", "tumble_angle")


@public
@dataclass(frozen=True, eq=False)
class Fit:
    """The result of `fit`. Printing it gives a summary.

    Attributes
    ----------
    eps, length, scale : float
        The activity; lambda, in the unit of the positions; and the bulk density at one wall or
        else the mean density, in the unit of the data. Above a floor with gravity, and in a trap,
        `scale` is the density's integral.
    eps_error, length_error, scale_error : float
        Standard errors. A held parameter has 0, and one that the data do not determine
        may have inf.
    gravity, stiffness, center : float or None
        The weight and the trap's stiffness, in k_B T and the unit of the positions; and the trap's
        centre along one axis. Each has an error, such as `gravity_error`. Without one, it is None.
    decay_length, variance : float or None
        Under gravity, the height over which the density falls by e far above the floor. In a trap,
        the variance of each coordinate. Each has an error, and is known even where eps is not.
    chi_squared, degrees, p_value
        `p_value` allows for the correlation between bins. Without errors in the data, both it and
        `chi_squared` are None.
    physical : dict
        Given the diffusivity or the speed: each of the particle's parameters, as (value, error).
    chirality, tumble_angle : float or None
        As they were given, or None.
    eps_per_wall_shift : float
        How fast eps changes as the walls are moved away from the fluid, per unit of length.
    warnings, notes : tuple of str
        The reasons not to trust the result, and what was assumed.
    geometry, walls, bins, expected
        What was fitted, and the model's average over each bin.

    Examples
    --------
    >>> x = np.arange(0, 4, 0.1)
    >>> profile = aoup.Profile(x, aoup.Wall(0.8).density(x), error=0.01, width=0)
    >>> result = aoup.fit("wall", profile, walls=0, length=1, scale=1)
    >>> round(result.eps, 6), result.length_error, result.warnings
    (0.8, 0.0, ())
    """

    geometry: str
    eps: float
    eps_error: float
    length: float
    length_error: float
    scale: float
    scale_error: float
    chi_squared: float | MaybeNone
    degrees: int
    p_value: float | MaybeNone
    walls: tuple[float, float]
    warnings: tuple[str, ...]
    notes: tuple[str, ...]
    bins: BinnedData = field(repr=False)
    expected: np.ndarray = field(repr=False)  # the model's average over each bin
    physical: Mapping[str, tuple[float, float]] = field(default_factory=dict, repr=False)
    eps_per_wall_shift: float = field(default=math.nan, repr=False)
    chirality: float | None = field(default=None, repr=False)
    tumble_angle: float | None = field(default=None, repr=False)
    gravity: float | MaybeNone = field(default=None, repr=False)
    gravity_error: float | MaybeNone = field(default=None, repr=False)
    stiffness: float | MaybeNone = field(default=None, repr=False)
    stiffness_error: float | MaybeNone = field(default=None, repr=False)
    center: float | MaybeNone = field(default=None, repr=False)
    center_error: float | MaybeNone = field(default=None, repr=False)
    decay_length: float | MaybeNone = field(default=None, repr=False)
    decay_length_error: float | MaybeNone = field(default=None, repr=False)
    variance: float | MaybeNone = field(default=None, repr=False)
    variance_error: float | MaybeNone = field(default=None, repr=False)

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"bins": vars(self.bins)}  # names no private class

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update({"physical": {}, "eps_per_wall_shift": math.nan} | state)
        if isinstance(state["bins"], dict):  # format 1 holds the object itself
            vars(self)["bins"] = object.__new__(TrapBins if self.geometry == TRAP else Bins)
            vars(self.bins).update(state["bins"])

    def __str__(self) -> str:
        lines = []
        for name in (*NAMES, *_UNDER_A_FORCE, *_WIDTHS):
            value = getattr(self, name)
            error = getattr(self, f"{name}_error")
            if value is None:
                continue
            if error == math.inf and self.bins.forces:  # Its value is then one of many.
                lines.append(f"{name:6} is not determined")
            elif error:
                lines.append(f"{name:6} = {value:.6g} +- {error:.2g}")
            else:
                lines.append(f"{name:6} = {value:.6g}" + ("" if name in _WIDTHS else " (held)"))
        for name in _KNOWN_OF_THE_PARTICLE:
            if (value := getattr(self, name)) is not None:
                lines.append(f"{name} = {value:.6g} (held)")
        for name, (value, error) in self.physical.items():
            if error == math.inf and self.bins.forces:
                lines.append(f"{name} is not determined")
            else:
                lines.append(f"{name} = {value:.6g}" + (f" +- {error:.2g}" if error else ""))
        if self.chi_squared is None:
            lines.append("no chi-squared: the data have no errors")
        else:
            lines.append(
                f"chi-squared = {self.chi_squared:.1f} for {self.degrees} degrees of freedom,"
                f" p = {self.p_value:.2g}"
            )
        return "\n".join(lines)

    def density(self, position: Reals) -> FloatArray:
        """The fitted density at these positions, in the data's units. Beyond a wall it is NaN."""
        positions = np.asarray(position, float)
        low, high = self.bins.fluid
        forces = {name: getattr(self, name) for name in self.bins.forces}
        curve = self.bins.curve(self.eps, self.length, positions, **forces)
        return np.where((low <= positions) & (positions <= high), self.scale * curve, math.nan)

    def as_json(self) -> dict[str, Any]:
        """The numbers, warnings and notes as a dict that JSON can hold. Infinities become None."""

        def plain(value: Any) -> Any:
            if isinstance(value, dict):
                return {name: plain(part) for name, part in value.items()}
            if isinstance(value, tuple):
                return [plain(part) for part in value]
            return None if isinstance(value, float) and not math.isfinite(value) else value

        return {
            name: plain(value)
            for name, value in vars(self).items()
            if name not in ("bins", "expected")
        }

    def plot(self, axes: Any = None) -> Any:
        """The data with the model, and the residuals below, on a pair of axes. Returns the pair."""
        from ..plotting.fits import plot_fit

        return plot_fit(self, axes)
