"""The width of a cloud under a force, and whether the data show anything else.

Far above a floor every particle's density is an exponential. In a harmonic trap it may be a
Gaussian. Passive particles have just those shapes, so such data fix one number: a decay length or a
variance. Every eps, lambda and force with that width then fit alike, along a long and curved valley
that a covariance describes badly. So the data are fitted with passive particles too. If that does
as well, it gives the width, and the parameters that could trade places are undetermined.
"""

import math
from typing import NamedTuple

import numpy as np

from ..support.arrays import Array
from . import moments
from .search import LeastSquares
from .unknowns import ACTIVITY, LENGTH, NAMES, SCALE, SHAPING

# In standard errors. The best of all active shapes is a choice in two dimensions, so chance alone
# passes this in about one fit of 500.
_SIGNIFICANT = 3.5
_STEP = 1e-5  # of an unknown, for the width's derivative


class Width(NamedTuple):
    """A cloud's width. `undetermined` lists the unknowns left open by data that show only it."""

    name: str  # "decay_length" or "variance"
    value: float
    error: float
    undetermined: list[int]


def measured_width(solved: LeastSquares) -> Width:
    """The width that the data show.

    Where they show nothing else, this also holds the unknowns that have nothing to fix.
    """
    name = "decay_length" if "gravity" in solved.bins.forces else "variance"
    shaping = [unknown for unknown in SHAPING if solved.free[unknown]]
    passive = _passive_fit(solved) if len(shaping) > 1 else None
    if passive is None or _does_better(solved, passive):
        return Width(name, *_value_and_error(solved), undetermined=[])

    widening = [unknown for unknown in shaping if _changes_the_width(unknown, solved)]
    value, error = _value_and_error(passive)
    if len(widening) == 1:  # It is known through the width, and through nothing else.
        undetermined = [unknown for unknown in shaping if unknown not in widening]
        solved.hold(undetermined)
        _move_to_the_width(solved, widening[0], value)
    else:
        undetermined = shaping
        solved.hold(shaping[:-1])
    has_no_ceiling = name == "decay_length" and not all(map(math.isfinite, solved.bins.fluid))
    if has_no_ceiling and solved.free[SCALE] and solved.held["eps"] != 0:
        undetermined = [*undetermined, SCALE]  # any number may lie in an unseen layer at the floor
    return Width(name, value, error, undetermined)


def warning_of(width: Width) -> str:
    *others, last = [NAMES[unknown] for unknown in sorted(width.undetermined)]
    names = f"{', '.join(others)} or {last}" if others else last
    if width.name == "decay_length":
        shape, remedy = "an exponential", "Resolve the layer at the floor, or hold"
    else:
        shape, remedy = "a Gaussian", "Hold"
    return (
        f"the data do not determine {names}. They give only a {width.name.replace('_', ' ')},"
        f" {width.value:.4g} +- {width.error:.2g}, since the model fits them no better than {shape}"
        f" does. {remedy} all but one of the parameters that shape it"
    )


def _passive_fit(solved: LeastSquares) -> LeastSquares:
    bins = solved.bins
    center = {"center": solved.held["center"]} if "center" in solved.held else {}
    # Without activity, lambda is only a unit.
    passive = LeastSquares(bins, eps=0, length=bins.span / 5, scale=None, **center).solve()
    passive.polish()
    return passive


def _does_better(active: LeastSquares, passive: LeastSquares) -> bool:
    """Whether the data depart from the passive shape, in the way that the active one does."""
    if passive.is_exact:
        return False
    departure = passive.residuals - active.residuals
    departure -= passive.response @ departure @ passive.slopes
    variance = float(active.covariance_of(departure[None])[0, 0])
    is_negligible = np.linalg.norm(departure) < 1e-3 * np.linalg.norm(passive.residuals)
    return not is_negligible and departure @ passive.residuals > _SIGNIFICANT * math.sqrt(variance)


def _changes_the_width(unknown: int, solved: LeastSquares) -> bool:
    """Whether an unknown does.

    Only lambda may not: for a passive particle, or a Gaussian one that sinks.
    """
    if unknown != LENGTH:
        return True
    is_passive = not solved.free[ACTIVITY] and not solved.values[ACTIVITY]
    sinks = "gravity" in solved.bins.forces
    return not is_passive and not (sinks and moments.is_gaussian(solved.bins.propulsion))


def _width(solved: LeastSquares, values: Array) -> float:
    parameters = solved.conversion.parameters(values)
    parameters.pop("center", None)
    formula = moments.decay_length if "gravity" in parameters else moments.trap_variance
    return formula(solved.bins.propulsion, **parameters)


def _gradient(solved: LeastSquares) -> Array:
    """The width's derivative in each free unknown, and 0 for the others."""
    value = _width(solved, solved.values)
    gradient = np.zeros(len(NAMES))
    for unknown in SHAPING:
        if solved.free[unknown]:
            moved = solved.values.copy()
            moved[unknown] += _STEP
            gradient[unknown] = (_width(solved, moved) - value) / _STEP
    return gradient


def _move_to_the_width(solved: LeastSquares, unknown: int, width: float) -> None:
    """Undoes what the search gained by following the noise with an unknown that is now held."""
    slope = _gradient(solved)[unknown]
    if slope and math.isfinite(slope * width):
        moved = solved.values[unknown] + (width - _width(solved, solved.values)) / slope
        solved.values[unknown] = np.clip(moved, solved.lowest[unknown], solved.highest[unknown])


def _value_and_error(solved: LeastSquares) -> tuple[float, float]:
    value = _width(solved, solved.values)
    gradient = _gradient(solved)
    if not np.isfinite(gradient).all():
        return value, math.inf
    if not gradient.any():
        return value, 0.0
    response = gradient[solved.free] @ solved.response
    if not response.any():  # The bins are too wide to show any change.
        return value, math.inf
    return value, math.sqrt(solved.covariance_of(response[None])[0, 0])
