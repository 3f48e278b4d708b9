"""From a solved fit to its errors, its warnings and what it assumed."""

import math

import numpy as np

from ..files.profile import Profile
from ..support import arguments
from . import walls as at_walls
from .bins import Bins
from .noise import UNLIKELY
from .physical import Known
from .result import NAMES, Fit
from .search import LeastSquares
from .unknowns import ACTIVITY, LENGTH, SCALE, activity

_TREND = 11.0  # the evidence for correlation, as a chi-squared, whose chance is about 1e-3
_SHAPE = np.ix_([ACTIVITY, LENGTH], [ACTIVITY, LENGTH])  # their part of the covariance


def report(solved: LeastSquares, profile: Profile, doubts: list[str], known: Known | None) -> Fit:
    """`doubts` are the warnings about what the positions are."""
    bins = solved.bins
    eps = activity(solved.values[ACTIVITY])
    length = math.exp(solved.values[LENGTH])
    covariance = solved.covariance.copy()
    eps_error = _eps_error(eps, covariance[ACTIVITY, ACTIVITY])
    chi_squared, p_value = (None, None) if bins.error is None else solved.verdict()

    # What is wrong with the walls or the blocks explains any further fault, and so stands alone.
    causes = bins.warnings + (at_walls.depleted(bins) or doubts)
    undetermined = _undetermined(solved)
    symptoms = at_walls.misplaced(solved) + undetermined + _misfit(solved, chi_squared, p_value)
    if not causes + symptoms and eps_error > 0.01 * eps and (valley := _valley(solved)):
        lowest, highest = valley
        widening = max(eps - lowest, highest - eps) / 2 / eps_error
        eps_error *= widening
        covariance[_SHAPE] *= widening**2
        symptoms.append(
            f"the data do not determine eps: any value from {lowest:.3g} to {highest:.3g} fits"
            " as well, with another length. Resolve the layer at the wall with narrower bins, or"
            " hold --length"
        )
    if not solved.converged and not symptoms:
        symptoms.append("the fit did not converge")

    log_eps_per_unknown = (1 + eps**2) / (2 * eps**2 + 1e-100)
    notes = _assumed(solved)
    eps_per_wall_shift = math.nan
    if solved.free[ACTIVITY] and eps and not undetermined:
        shift = 0.1 * min(float(np.median(np.diff(bins.position))), bins.size)
        eps_change = float(solved.shifted(shift)[ACTIVITY] * log_eps_per_unknown * eps)
        eps_per_wall_shift = eps_change / shift
        notes.append(
            f"if the walls were {shift:.2g} further from the fluid, eps would change by"
            f" {eps_change:+.2g}"
        )
    physical = {}
    if known:
        to_logarithms = np.array([log_eps_per_unknown, 1])
        of_logarithms = covariance[_SHAPE] * np.outer(to_logarithms, to_logarithms)
        physical = known.parameters(eps, length, of_logarithms)
    errors = np.sqrt(np.diag(covariance))
    return Fit(
        geometry=bins.geometry,
        eps=eps,
        eps_error=float(eps_error),
        length=length,
        length_error=length * float(errors[LENGTH]),
        scale=float(solved.values[SCALE]) * solved.unit,
        scale_error=float(errors[SCALE]) * solved.unit,
        chi_squared=chi_squared,
        degrees=solved.degrees,
        p_value=p_value,
        walls=bins.walls,
        warnings=(*profile.warnings, *(causes or symptoms)),
        notes=(*profile.notes, *notes),
        bins=bins,
        expected=bins.density - solved.residuals * solved.error,
        physical=physical,
        eps_per_wall_shift=eps_per_wall_shift,
        chirality=_known_of_the_particle(bins, "chirality"),
        tumble_angle=_known_of_the_particle(bins, "tumble_angle"),
    )


def _known_of_the_particle(bins: Bins, keyword: str) -> float | None:
    return arguments.real(keyword, bins.particle[keyword]) if keyword in bins.particle else None


def _eps_error(eps: float, variance: float) -> float:
    """The error of eps, from the variance of the first unknown.

    Near zero, eps is known only as well as the square root of its square's error.
    """
    error_of_square = (1 + eps**2) * math.sqrt(variance)
    return min(error_of_square / (2 * eps) if eps else math.inf, math.sqrt(error_of_square))


def _valley(solved: LeastSquares) -> tuple[float, float] | None:
    """The range of eps within two errors, if that is much wider than the covariance says."""
    if not solved.free[[ACTIVITY, LENGTH]].all():
        return None
    below = solved.reach(-1)
    above = solved.reach(+1)
    if not (below or above):
        return None
    best = solved.values[ACTIVITY]
    two_errors = 2 * math.sqrt(solved.covariance[ACTIVITY, ACTIVITY])
    return activity(max(best - max(below, two_errors), 0)), activity(best + max(above, two_errors))


def _assumed(solved: LeastSquares) -> list[str]:
    """The notes that say which bins, particle and walls the fit used."""
    bins = solved.bins
    narrowest, widest = bins.widths.min(), bins.widths.max()
    width = f"{widest:.4g}" if narrowest > 0.999 * widest else f"{narrowest:.4g} to {widest:.4g}"
    kind = f"bins of width {width}, with centres" if widest else "values at points,"
    particles = bins.described.propulsion.noun if bins.particle else "Ornstein-Uhlenbeck particles"
    places = [f"{x:g}" for x in bins.domain.walls(bins.described.coordinates[0])]
    walls = f"{'walls' if len(places) > 1 else 'wall'} at {' and '.join(places)}"
    walls = f"{walls}, with {bins.potential}" if bins.potential else f"hard {walls}"
    notes = [
        f"{len(bins.position)} {kind} from {bins.position[0]:g} to {bins.position[-1]:g}",
        f"the model is for {particles}, and the {walls}",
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


def _undetermined(solved: LeastSquares) -> list[str]:
    """A warning for each free parameter whose error is half of it, or that ended on a bound."""
    values = solved.values
    errors = np.sqrt(np.diag(solved.covariance))
    is_vague = np.zeros(3, bool)
    is_vague[ACTIVITY] = errors[ACTIVITY] > -math.expm1(-values[ACTIVITY]) / 2
    is_vague[LENGTH] = errors[LENGTH] > 0.5 or is_vague[ACTIVITY]  # Without a layer it is unseen.
    is_vague[SCALE] = errors[SCALE] > abs(values[SCALE]) / 2
    is_vague |= np.isclose(values, solved.highest, atol=1e-3)
    is_vague |= np.isclose(values, solved.lowest, atol=[0, 1e-3, 0])
    names = [NAMES[unknown] for unknown in np.flatnonzero(is_vague & solved.free)]
    return [f"the data do not determine {name}" for name in names]
