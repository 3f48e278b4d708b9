"""What the bins at the walls say about where the walls are, and whether they are hard."""

import numpy as np
from scipy import stats

from .bins import Bins
from .noise import UNLIKELY
from .search import LeastSquares

_MARKED = 0.01  # of the density. A smaller misfit in a wall's bin is not worth a warning.


def _from_each_wall(bins: Bins) -> list[np.ndarray]:
    """For each wall that the data come near, the bins on its side, the nearest first."""
    found = []
    for wall in bins.domain.walls(bins.described.coordinates[0]):
        distance = np.abs(bins.position - wall)
        own = np.argsort(distance)[: max(len(distance) // 2, 2)]
        if distance[own[0]] <= 1.01 * abs(bins.position[own[1]] - bins.position[own[0]]):
            found.append(own)
    return found


def depleted(bins: Bins) -> list[str]:
    """At a hard wall the density is highest, whatever the particle and its activity."""
    if bins.potential:
        return []
    density, error = bins.density / bins.filled, bins.error
    if error is None:
        error = np.full(
            len(density), np.median(np.abs(np.diff(density, min(2, len(density) - 1)))) / 1.65
        )
    error = error / bins.filled
    for order in _from_each_wall(bins):
        first, peak = order[0], order[np.argmax((density - 3 * error)[order])]
        if density[peak] - density[first] > max(
            5 * np.hypot(error[peak], error[first]), 0.05 * density[peak]
        ):
            return [
                f"the bin at {bins.position[first]:g} is depleted, where a hard wall would gather"
                " particles. If the wall is soft, give its --potential; if it lies further in, give"
                " its place with --walls"
            ]
    return []


def misplaced(solved: LeastSquares) -> list[str]:
    """Whether the bins at the walls disagree with the fit that the other bins would give."""
    bins = solved.bins
    ends = sorted({int(order[0]) for order in _from_each_wall(bins)})
    degrees = solved.degrees - len(ends)
    if not ends or degrees < 3 or solved.is_exact or bins.potential or not solved.free[:2].all():
        return []
    alone = np.zeros((len(ends), len(bins.position)))
    alone[range(len(ends)), ends] = 1
    free = np.r_[solved.slopes, alone]
    noise = solved.noise(free)[1]
    before, after = (
        float(np.sum(noise.misfit(solved.residuals, own)[0] ** 2)) for own in (solved.slopes, free)
    )
    scatter = max(after / degrees, float(bins.error is not None), 1e-300)
    excess = np.linalg.lstsq(noise.whitened(free).T, noise.whitened(solved.residuals))[0][
        -len(ends) :
    ]
    excess *= solved.error[ends] / np.maximum(np.abs(bins.density[ends]), 1e-3 * solved.unit)
    worst = int(np.abs(excess).argmax())
    if (
        stats.f.sf((before - after) / len(ends) / scatter, len(ends), degrees) > UNLIKELY / 5
        or abs(excess[worst]) < _MARKED
    ):
        return []
    return [
        f"the bin at {bins.position[ends[worst]]:g} holds {abs(excess[worst]):.0%}"
        f" {'more' if excess[worst] > 0 else 'less'} than the other bins imply. Check --walls and"
        " --positions"
        + (", and give the --potential if the wall is soft" if excess[worst] < 0 else "")
    ]
