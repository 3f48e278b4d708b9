"""The unknowns of a fit, as the search sees them.

Each is a function of one parameter, chosen so that the model changes about evenly along it. Lengths
are divided by the span of the data, so that the search does not depend on their unit.

| Unknown | It is | Why |
|---|---|---|
| `ACTIVITY` | ln(1 + eps^2) | A weak layer is linear in eps^2, and a strong one in its logarithm. |
| `LENGTH` | ln lambda | |
| `SCALE` | the scale over a typical value | |
| `GRAVITY` | asinh(gravity span) | It is a logarithm that can pass through 0, as a slit needs. |
| `STIFFNESS` | ln(stiffness span^2) | |
| `CENTER` | the centre over the span | |

An array of unknowns has a place for each. Those that a model lacks are held at 0.
"""

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ..support import arguments
from ..support.arrays import Array
from .binned import BinnedData

NAMES = ("eps", "length", "scale", "gravity", "stiffness", "center")  # of their parameters
ACTIVITY, LENGTH, SCALE, GRAVITY, STIFFNESS, CENTER = range(len(NAMES))
SHAPING = [ACTIVITY, LENGTH, GRAVITY, STIFFNESS]  # those that do more than scale or move the curve

_WEAKEST_FORCE = 1e-2  # times the span, or its square, in k_B T
_STRONGEST_FORCE = 1e7


def activity(unknown: float) -> float:
    """eps, from its unknown."""
    return math.sqrt(math.expm1(unknown))


def in_model(bins: BinnedData) -> np.ndarray:
    """For each unknown, whether the model of these bins has it."""
    return np.isin(NAMES, ("eps", "length", "scale", *bins.forces))


class Conversion:
    """Converts between the unknowns and the parameters that shape or move the model's curve."""

    def __init__(self, bins: BinnedData) -> None:
        self._forces = bins.forces
        self._span = bins.span
        # A centre is counted from the data, so that a distant origin costs no digits.
        self._origin = bins.mean_of(bins.position) if "center" in bins.forces else 0.0

    def parameters(self, values: Array) -> dict[str, float]:
        """The arguments of the bins' `average`."""
        forces = {
            "gravity": math.sinh(values[GRAVITY]) / self._span,
            "stiffness": math.exp(values[STIFFNESS]) / self._span**2,
            "center": self._origin + float(values[CENTER]) * self._span,
        }
        particle = {"eps": activity(values[ACTIVITY]), "length": math.exp(values[LENGTH])}
        return particle | {name: forces[name] for name in self._forces}

    def unknown_of_force(self, name: str, value: float) -> float:
        if name == "gravity":
            return math.asinh(value * self._span)
        if name == "stiffness":
            return math.log(value * self._span**2)
        return (value - self._origin) / self._span

    def force_per_unknown(self, name: str, values: Array) -> float:
        """The derivative that turns an unknown's error into that of its parameter."""
        if name == "gravity":
            return math.cosh(values[GRAVITY]) / self._span
        return self.parameters(values)["stiffness"] if name == "stiffness" else self._span


class Bounds(NamedTuple):
    lowest: Array
    highest: Array


def bounds(bins: BinnedData) -> Bounds:
    """The range in which the unknowns are sought."""
    shortest, longest = bins.length_range
    heaviest = math.asinh(_STRONGEST_FORCE)
    has_ceiling = all(map(math.isfinite, bins.fluid))
    ranges = {
        ACTIVITY: (0, math.log1p(bins.largest_eps**2)),
        LENGTH: (math.log(shortest), math.log(longest)),
        SCALE: (-math.inf, math.inf),
        GRAVITY: (-heaviest if has_ceiling else math.asinh(_WEAKEST_FORCE), heaviest),
        STIFFNESS: (math.log(_WEAKEST_FORCE), math.log(_STRONGEST_FORCE)),
        CENTER: (-math.inf, math.inf),
    }
    lowest, highest = np.array([ranges[unknown] for unknown in range(len(NAMES))]).T
    exists = in_model(bins)
    return Bounds(np.where(exists, lowest, -math.inf), np.where(exists, highest, math.inf))


def held_values(
    bins: BinnedData,
    eps: object,
    length: object,
    scale: object,
    forces: Mapping[str, float],
    unit: float,
) -> Array:
    """The unknowns that are held, with NaN for the free ones. `unit` is that of the scale."""
    values = np.where(in_model(bins), math.nan, 0.0)
    if eps is not None:
        values[ACTIVITY] = math.log1p(arguments.bounded("eps", eps, 0, bins.largest_eps) ** 2)
    if length is not None:
        span = bins.span
        values[LENGTH] = math.log(arguments.bounded("length", length, span / 1e6, span * 1e3))
    if scale is not None:
        values[SCALE] = arguments.positive("scale", scale) / unit
    for name, value in forces.items():
        _require_plausible(name, value, bins.span)
        values[NAMES.index(name)] = Conversion(bins).unknown_of_force(name, value)
    return values


def _require_plausible(name: str, value: float, span: float) -> None:
    """Refuses a force that no model could reconcile with the extent of the data."""
    energies = {"gravity": abs(value) * span, "stiffness": value * span**2}
    if energies.get(name, 0) > _STRONGEST_FORCE:
        raise ValueError(
            f"{name} = {value:g} is far too strong for data that spread over {span:.3g}; give it in"
            " k_B T and the data's unit of length"
        )
