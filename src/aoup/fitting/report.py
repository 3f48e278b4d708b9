"""From a solved fit to its errors, its warnings and what it assumed."""

import math
from typing import Any

import numpy as np

from ..files.profile import Profile
from ..support import arguments
from ..support.arrays import Array
from . import walls as at_walls
from .binned import BinnedData
from .bins import Bins
from .noise import UNLIKELY
from .physical import Known
from .result import Fit
from .search import LeastSquares
from .unknowns import ACTIVITY, GRAVITY, LENGTH, NAMES, SCALE, SHAPING, STIFFNESS, activity
from .width import measured_width, warning_of

_TREND = 11.0  # the evidence for correlation, as a chi-squared, whose chance is about 1e-3


def report(solved: LeastSquares, profile: Profile, doubts: list[str], known: Known | None) -> Fit:
    """The `Fit` of a solved problem. `doubts` are the warnings about what the positions are."""
    bins = solved.bins
    eps = activity(solved.values[ACTIVITY])
    length = math.exp(solved.values[LENGTH])
    width = measured_width(solved) if bins.forces else None
    left_open = width.undetermined if width else []
    covariance = solved.covariance.copy()
    covariance[left_open, left_open] = math.inf
    eps_error = _eps_error(eps, covariance[ACTIVITY, ACTIVITY])
    chi_squared, p_value = (None, None) if bins.error is None else solved.verdict()

    # What is wrong with the walls or the blocks explains any further fault, and so stands alone.
    depleted = at_walls.depleted(bins) if isinstance(bins, Bins) else []
    causes = bins.warnings + (depleted or doubts)
    undetermined = _undetermined(solved, left_open)
    symptoms = at_walls.misplaced(solved) + undetermined + _misfit(solved, chi_squared, p_value)
    only_a_width = [warning_of(width)] if width and left_open else []
    is_sound = not causes + symptoms + only_a_width
    if is_sound and eps_error > 0.01 * eps and (valley := _valley(solved)):
        lowest, highest = valley
        widening = max(eps - lowest, highest - eps) / 2 / eps_error
        eps_error *= widening
        covariance[np.ix_(SHAPING, SHAPING)] *= widening**2
        symptoms.append(_warning_of_a_valley(bins, lowest, highest))
    if not solved.converged and not symptoms + only_a_width:
        symptoms.append("the fit did not converge")

    notes = _assumed(solved)
    eps_per_wall_shift = math.nan
    is_eps_fitted = solved.free[ACTIVITY] and eps and not undetermined + only_a_width
    if isinstance(bins, Bins) and is_eps_fitted:
        shift = 0.1 * min(float(np.median(np.diff(bins.position))), bins.size)
        eps_change = float(solved.shifted(shift)[ACTIVITY] * _log_eps_per_unknown(eps) * eps)
        eps_per_wall_shift = eps_change / shift
        notes.append(
            f"if the walls were {shift:.2g} further from the fluid, eps would change by"
            f" {eps_change:+.2g}"
        )
    errors = np.sqrt(np.diag(covariance))
    under_a_force = _forces(solved, errors)
    if width:
        under_a_force |= {width.name: width.value, f"{width.name}_error": width.error}
    return Fit(
        geometry=bins.geometry,
        eps=eps,
        eps_error=float(eps_error),
        length=length,
        length_error=length * float(errors[LENGTH]),
        scale=float(solved.values[SCALE]) * solved.scale_unit,
        scale_error=float(errors[SCALE]) * solved.scale_unit,
        chi_squared=chi_squared,
        degrees=solved.degrees,
        p_value=p_value,
        walls=bins.walls,
        warnings=(*profile.warnings, *(causes or symptoms), *only_a_width),
        notes=(*profile.notes, *notes),
        bins=bins,
        expected=bins.density - solved.residuals * solved.error,
        physical=_physical(solved, covariance, known) if known else {},
        eps_per_wall_shift=eps_per_wall_shift,
        chirality=_known_of_the_particle(bins, "chirality"),
        tumble_angle=_known_of_the_particle(bins, "tumble_angle"),
        **under_a_force,
    )


def _forces(solved: LeastSquares, errors: Array) -> dict[str, Any]:
    """The gravity, or the trap's stiffness and centre, and their errors, as `Fit` names them."""
    results = {}
    for name in solved.bins.forces:
        results[name] = solved.held.get(name, solved.parameters[name])
        per_unknown = solved.conversion.force_per_unknown(name, solved.values)
        results[f"{name}_error"] = per_unknown * float(errors[NAMES.index(name)])
    return results


def _physical(
    solved: LeastSquares, covariance: Array, known: Known
) -> dict[str, tuple[float, float]]:
    parameters = solved.parameters
    parameters.pop("center", None)
    log_per_unknown = {"eps": _log_eps_per_unknown(parameters["eps"]), "length": 1.0}
    for name in parameters.keys() - log_per_unknown.keys():
        per_unknown = solved.conversion.force_per_unknown(name, solved.values)
        log_per_unknown[name] = per_unknown / (parameters[name] or math.inf)
    places = [NAMES.index(name) for name in log_per_unknown]
    factors = list(log_per_unknown.values())
    of_logarithms = covariance[np.ix_(places, places)] * np.outer(factors, factors)
    return known.parameters(**parameters, covariance=of_logarithms)


def _log_eps_per_unknown(eps: float) -> float:
    return (1 + eps**2) / (2 * eps**2 + 1e-100)


def _known_of_the_particle(bins: BinnedData, keyword: str) -> float | None:
    return arguments.real(keyword, bins.particle[keyword]) if keyword in bins.particle else None


def _eps_error(eps: float, variance: float) -> float:
    """The error of eps, from the variance of its unknown.

    Near zero, eps is known only as well as the square root of its square's error.
    """
    error_of_square = (1 + eps**2) * math.sqrt(variance)
    return min(error_of_square / (2 * eps) if eps else math.inf, math.sqrt(error_of_square))


def _valley(solved: LeastSquares) -> tuple[float, float] | None:
    """The range of eps within two errors, if that is much wider than the covariance says."""
    if not solved.free[ACTIVITY] or solved.free[SHAPING].sum() < 2:
        return None
    below = solved.reach(-1)
    above = solved.reach(+1)
    if not (below or above):
        return None
    best = solved.values[ACTIVITY]
    two_errors = 2 * math.sqrt(solved.covariance[ACTIVITY, ACTIVITY])
    return activity(max(best - max(below, two_errors), 0)), activity(best + max(above, two_errors))


def _warning_of_a_valley(bins: BinnedData, lowest: float, highest: float) -> str:
    remedy = "length. Resolve the layer at the wall with narrower bins, or hold --length"
    if bins.forces:
        remedy = f"length or {bins.forces[0]}. Hold one of those, or take more data"
    return (
        f"the data do not determine eps: any value from {lowest:.3g} to {highest:.3g} fits as well,"
        f" with another {remedy}"
    )


def _assumed(solved: LeastSquares) -> list[str]:
    """The notes that say which bins, particle and walls the fit used."""
    bins = solved.bins
    narrowest, widest = bins.widths.min(), bins.widths.max()
    width = f"{widest:.4g}" if narrowest > 0.999 * widest else f"{narrowest:.4g} to {widest:.4g}"
    kind = f"bins of width {width}, with centres" if widest else "values at points,"
    particles = bins.propulsion.noun if bins.particle else "Ornstein-Uhlenbeck particles"
    notes = [
        f"{len(bins.position)} {kind} from {bins.position[0]:g} to {bins.position[-1]:g}",
        f"the model is for {particles}, and {bins.setting}",
        *bins.notes,
    ]
    if bins.blocks is not None or solved.is_exact:
        return notes
    if solved.noise_of_fit.likeliest.share:
        notes.append(
            "neighbouring bins are correlated. The errors allow for that roughly, and may still be"
            " two or three times too small; blocks would mend that"
        )
    else:
        notes.append(
            "the bins are taken as independent. In one simulation they are not, and the errors"
            " are then too small; blocks would mend that"
        )
    return notes


def _misfit(solved: LeastSquares, chi_squared: float | None, p_value: float | None) -> list[str]:
    if p_value is not None and p_value < UNLIKELY:
        return [
            f"the model does not fit: chi-squared is {chi_squared:.1f} for {solved.degrees} degrees"
            " of freedom"
        ]
    if p_value is None and solved.noise_of_fit.evidence > _TREND:
        return [
            "the residuals follow a trend: either the bins are correlated, which the errors allow"
            " for, or the model does not fit. Errors or blocks in the data would tell"
        ]
    return []


def _undetermined(solved: LeastSquares, left_open: list[int]) -> list[str]:
    """A warning for each free parameter whose error is half of it, or that ended on a bound.

    Those that are `left_open` have a warning already.
    """
    values = solved.values
    errors = np.sqrt(np.diag(solved.covariance))
    is_vague = errors > 0.5  # as suits a logarithm, and a centre in units of the cloud's width
    is_vague[ACTIVITY] = errors[ACTIVITY] > -math.expm1(-values[ACTIVITY]) / 2
    is_vague[LENGTH] |= is_vague[ACTIVITY]  # Without a layer it is unseen.
    is_vague[SCALE] = errors[SCALE] > abs(values[SCALE]) / 2
    is_vague |= np.isclose(values, solved.highest, atol=1e-3)
    is_at_lowest = np.isclose(values, solved.lowest, atol=1e-3)
    is_vague[[LENGTH, GRAVITY, STIFFNESS]] |= is_at_lowest[[LENGTH, GRAVITY, STIFFNESS]]
    is_vague[ACTIVITY] |= not values[ACTIVITY]
    is_vague[left_open] = False
    names = [NAMES[unknown] for unknown in np.flatnonzero(is_vague & solved.free)]
    return [f"the data do not determine {name}" for name in names]
