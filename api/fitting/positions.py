"""Whether positions are bins' centres, their edges, or points, where a profile does not say."""

from collections.abc import Callable

import numpy as np

from ..files.profile import Profile
from ..files.spacing import POSITIONS
from .bins import Bins
from .search import LeastSquares, activity


def _candidates(profile: Profile, bins: Bins, walls_given: bool) -> tuple[list[str], bool]:
    """The likeliest first, and whether a position lies on a wall, which makes all plausible."""
    x, points = profile.position, [] if profile.counts else ["points"]
    low, high = bins.fluid if walls_given else (0.0, np.inf)
    on_low, on_high = (bool(np.abs(x - end).min() < 1e-3 * np.diff(x).min()) for end in (low, high))
    if not (on_low or on_high):
        # `aoup eval` writes points and no errors.
        return ["centres", *points * (profile.error is None)], False
    if on_low == on_high:
        return [*points, "centres"], True
    edge, beyond, other = (
        ("left", 2 * x[-1] - x[-2], high) if on_low else ("right", 2 * x[0] - x[1], low)
    )
    tiles = abs(beyond - other) < 1e-2 * np.diff(x).min()
    return [edge, *points, "centres"] if tiles else [*points, edge, "centres"], True


def best_reading(
    profile: Profile, pose: Callable[[Profile], LeastSquares], walls_given: bool
) -> tuple[LeastSquares, list[str]]:
    """The solved fit, and a warning if another reading fits as well and gives another eps."""
    given = pose(profile)
    if profile.width_stated:
        return given.solve(), []
    names, doubtful = _candidates(profile, given.bins, walls_given)
    solved = {names[0]: pose(profile.taken_as(names[0])).solve()}
    for name in names[1:] if not solved[names[0]].is_exact else ():
        try:
            problem = pose(profile.taken_as(name))
        except ValueError:  # read that way, too few positions lie between the walls
            continue
        solved[name] = problem.solve(None if problem.bins.is_cheap else solved[names[0]])

    def beats(one: str, other: str) -> bool:
        first, second = solved[one], solved[other]
        margin = 0 if profile.error is None else 25 / second.degrees
        factor = (2 if doubtful else 100) * 30 ** (2 / first.degrees)
        return bool(second.cost > factor * first.cost + margin)

    best = min(solved, key=lambda name: solved[name].cost)
    best = best if beats(best, names[0]) else names[0]
    found = solved[best]
    rivals = [
        f"{activity(own.values[0]):.3g} for {POSITIONS[name]}"
        for name, own in solved.items()
        if doubtful
        and not beats(best, name)
        and (own.values[0] - found.values[0]) ** 2 > found.covariance[0, 0] > 0
    ]
    warning = (
        f"the data do not say what the positions are: eps is {activity(found.values[0]):.3g} for"
        f" {POSITIONS[best]}, but {' and '.join(rivals)}. Say which with --positions"
    )
    return found, [warning] if rivals else []
