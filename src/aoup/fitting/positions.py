"""Whether positions are bins' centres, their edges, or points, where a profile does not say.

Each plausible reading is fitted. The likeliest one stands unless another fits far better.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..files.profile import Profile
from ..files.spacing import POSITIONS
from .binned import BinnedData
from .search import LeastSquares
from .unknowns import ACTIVITY, activity


class _Candidates(NamedTuple):
    readings: list[str]  # the likeliest first
    are_all_plausible: bool  # as they are when a position lies on a wall


def _candidates(profile: Profile, bins: BinnedData, walls_given: bool) -> _Candidates:
    x = profile.position
    spacing = np.diff(x).min()
    points = [] if profile.counts else ["points"]  # nothing is counted at a point
    low, high = bins.fluid if walls_given else (0.0, np.inf)
    is_on_low = bool(np.abs(x - low).min() < 1e-3 * spacing)
    is_on_high = bool(np.abs(x - high).min() < 1e-3 * spacing)
    if not (is_on_low or is_on_high):
        # `aoup eval` writes points and no errors.
        readings = ["centres", *points] if profile.error is None else ["centres"]
        return _Candidates(readings, are_all_plausible=False)
    if is_on_low and is_on_high:
        return _Candidates([*points, "centres"], are_all_plausible=True)
    # If the positions are edges, one more bin reaches the other wall.
    if is_on_low:
        edge = "left"
        gap = 2 * x[-1] - x[-2] - high
    else:
        edge = "right"
        gap = 2 * x[0] - x[1] - low
    if abs(gap) < 1e-2 * spacing:
        return _Candidates([edge, *points, "centres"], are_all_plausible=True)
    return _Candidates([*points, edge, "centres"], are_all_plausible=True)


def best_reading(
    profile: Profile, pose: Callable[[Profile], LeastSquares], walls_given: bool
) -> tuple[LeastSquares, list[str]]:
    """The solved fit, and a warning if another reading fits as well and gives another eps."""
    as_given = pose(profile)
    if profile.width_stated:
        return as_given.solve(), []
    candidates = _candidates(profile, as_given.bins, walls_given)
    are_all_plausible = candidates.are_all_plausible
    likeliest, *others = candidates.readings
    fits = {likeliest: pose(profile.taken_as(likeliest)).solve()}
    if fits[likeliest].is_exact:
        others = []
    for reading in others:
        try:
            problem = pose(profile.taken_as(reading))
        except ValueError:  # read that way, too few positions lie between the walls
            continue
        fits[reading] = problem.solve(None if problem.bins.is_cheap else fits[likeliest])

    def beats(winner: str, loser: str) -> bool:
        """Whether one reading fits better than chance allows. Few bins need a wider margin."""
        factor = (2 if are_all_plausible else 100) * 30 ** (2 / fits[winner].degrees)
        margin = 0 if profile.error is None else 25 / fits[loser].degrees
        return bool(fits[loser].cost > factor * fits[winner].cost + margin)

    best = min(fits, key=lambda reading: fits[reading].cost)
    if not beats(best, likeliest):
        best = likeliest

    def is_rival(reading: str) -> bool:
        if not are_all_plausible or beats(best, reading):
            return False
        difference = fits[reading].values[ACTIVITY] - fits[best].values[ACTIVITY]
        return bool(difference**2 > fits[best].covariance[ACTIVITY, ACTIVITY] > 0)

    def described(reading: str) -> str:
        return f"{activity(fits[reading].values[ACTIVITY]):.3g} for {POSITIONS[reading]}"

    rivals = [described(reading) for reading in fits if is_rival(reading)]
    warning = (
        f"the data do not say what the positions are: eps is {described(best)}, but"
        f" {' and '.join(rivals)}. Say which with --positions"
    )
    return fits[best], [warning] if rivals else []
