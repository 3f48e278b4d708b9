"""From a solved fit to its errors, its warnings and what it assumed."""

import math

import numpy as np

from ..files.profile import Profile
from . import walls as at_walls
from .noise import UNLIKELY
from .physical import Known
from .result import NAMES, Fit
from .search import LeastSquares, activity

_TREND = 11.0  # the evidence for correlation, as a chi-squared, whose chance is about 1e-3


def report(solved: LeastSquares, profile: Profile, doubts: list[str], known: Known | None) -> Fit:
    bins, values, covariance = solved.bins, solved.values, solved.covariance.copy()
    eps, length = activity(values[0]), math.exp(values[1])
    square, chance = (None, None) if bins.error is None else solved.verdict()
    # What is wrong with the walls or the blocks explains any further fault, and so stands alone.
    causes, vague = bins.warnings + (at_walls.depleted(bins) or doubts), _undetermined(solved)
    symptoms = at_walls.misplaced(solved) + vague + _misfit(solved, square, chance)
    eps_error = _eps_error(eps, covariance[0, 0])
    if not causes + symptoms and eps_error > 0.01 * eps and (valley := _valley(solved)):
        widening = max(eps - valley[0], valley[1] - eps) / 2 / eps_error
        eps_error *= widening
        covariance[:2, :2] *= widening**2
        symptoms.append(
            f"the data do not determine eps: any value from {valley[0]:.3g} to {valley[1]:.3g} fits"
            " as well, with another length. Resolve the layer at the wall with narrower bins, or"
            " hold --length"
        )
    symptoms += ["the fit did not converge"] * (not solved.converged and not symptoms)
    errors, notes, per_shift = np.sqrt(np.diag(covariance)), _assumed(solved), math.nan
    logarithmic = np.array(
        [(1 + eps**2) / (2 * eps**2 + 1e-100), 1]
    )  # ln eps and ln lambda, per unknown
    if solved.free[0] and eps and not vague:
        shift = 0.1 * min(float(np.median(np.diff(bins.position))), bins.size)
        per_shift = float(solved.shifted(shift)[0] * logarithmic[0] * eps / shift)
        notes.append(
            f"if the walls were {shift:.2g} further from the fluid, eps would change by"
            f" {per_shift * shift:+.2g}"
        )
    relative = covariance[:2, :2] * np.outer(logarithmic, logarithmic)
    return Fit(
        geometry=bins.geometry,
        eps=eps,
        eps_error=float(eps_error),
        length=length,
        length_error=length * float(errors[1]),
        scale=float(values[2]) * solved.unit,
        scale_error=float(errors[2]) * solved.unit,
        chi_squared=square,
        degrees=solved.degrees,
        p_value=chance,
        walls=bins.walls,
        warnings=(*profile.warnings, *(causes or symptoms)),
        notes=(*profile.notes, *notes),
        bins=bins,
        expected=bins.density - solved.residuals * solved.error,
        physical=known.parameters(eps, length, relative) if known else {},
        eps_per_wall_shift=per_shift,
    )


def _eps_error(eps: float, variance: float) -> float:
    """Near zero, eps is known only as well as the square root of its square's error."""
    of_square = (1 + eps**2) * math.sqrt(variance)
    return min(of_square / (2 * eps) if eps else math.inf, math.sqrt(of_square))


def _valley(solved: LeastSquares) -> tuple[float, float] | None:
    """The range of eps within two errors, if the likelihood's profile shows it to be much wider."""
    below, above = (solved.reach(sign) if solved.free[:2].all() else 0 for sign in (-1, 1))
    if not (below or above):
        return None
    middle, usual = solved.values[0], 2 * math.sqrt(solved.covariance[0, 0])
    return activity(max(middle - max(below, usual), 0)), activity(middle + max(above, usual))


def _assumed(solved: LeastSquares) -> list[str]:
    bins, described = solved.bins, solved.bins.described
    narrowest, widest = bins.widths.min(), bins.widths.max()
    width = f"{widest:.4g}" if narrowest > 0.999 * widest else f"{narrowest:.4g} to {widest:.4g}"
    kind = f"bins of width {width}, with centres" if widest else "values at points,"
    noun = described.propulsion.noun if bins.particle else "Ornstein-Uhlenbeck particles"
    places = bins.domain.walls(described.coordinates[0])
    wall = f"wall{'s' * (len(places) > 1)} at {' and '.join(f'{x:g}' for x in places)}"
    found = [
        f"{len(bins.position)} {kind} from {bins.position[0]:g} to {bins.position[-1]:g}",
        f"the model is for {noun}, and the "
        + (f"{wall}, with {bins.potential}" if bins.potential else f"hard {wall}"),
        *bins.notes,
    ]
    if bins.blocks is None and not solved.is_exact:
        found.append(
            "neighbouring bins are correlated. The errors allow for that roughly, and may still be"
            " two or three times too small; blocks would mend that"
            if solved.own_noise[0].share
            else "the bins are taken as independent. In one simulation they are not, and the errors"
            " are then too small; blocks would mend that"
        )
    return found


def _misfit(solved: LeastSquares, square: float | None, chance: float | None) -> list[str]:
    if chance is not None and chance < UNLIKELY:
        return [
            f"the model does not fit: chi-squared is {square:.1f} for {solved.degrees} degrees of"
            " freedom"
        ]
    if chance is None and solved.own_noise[2] > _TREND:
        return [
            "the residuals follow a trend: either the bins are correlated, which the errors allow"
            " for, or the model does not fit. Errors or blocks in the data would tell"
        ]
    return []


def _undetermined(solved: LeastSquares) -> list[str]:
    values, errors = solved.values, np.sqrt(np.diag(solved.covariance))
    vague = np.array(
        [errors[0] > -math.expm1(-values[0]) / 2, errors[1] > 0.5, errors[2] > abs(values[2]) / 2]
    )
    vague[1] |= vague[0]
    vague |= np.isclose(values, solved.highest, atol=1e-3)
    vague |= np.isclose(values, solved.lowest, atol=[0, 1e-3, 0])
    return [
        f"the data do not determine {name}"
        for name, own in zip(NAMES, vague & solved.free, strict=True)
        if own
    ]
