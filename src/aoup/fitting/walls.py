"""What the bins at the walls say about where the walls are, and whether they are hard."""

import numpy as np
from scipy import stats

from .bins import Bins
from .noise import UNLIKELY
from .search import LeastSquares
from .unknowns import ACTIVITY, LENGTH

_MARKED = 0.01  # of the density. A smaller misfit in a wall's bin is not worth a warning.


def _from_each_wall(bins: Bins) -> list[np.ndarray]:
    """For each wall that the data come near, the bins on its side, with the nearest first."""
    sides = []
    for wall in bins.wall_places:
        distance = np.abs(bins.position - wall)
        side = np.argsort(distance)[: max(len(distance) // 2, 2)]
        spacing = abs(bins.position[side[1]] - bins.position[side[0]])
        if distance[side[0]] <= 1.01 * spacing:
            sides.append(side)
    return sides


def depleted(bins: Bins) -> list[str]:
    """A warning if the density falls towards a hard wall, which no particle's does."""
    if bins.potential:
        return []
    density = bins.density / bins.filled
    error = bins.error
    if error is None:
        # The median second difference of independent errors is 1.65 times their size.
        roughness = np.abs(np.diff(density, min(2, len(density) - 1)))
        error = np.full(len(density), np.median(roughness) / 1.65)
    error = error / bins.filled
    for side in _from_each_wall(bins):
        nearest = side[0]
        if bins.forces and _is_under_the_ceiling(bins, bins.position[nearest]):
            continue
        peak = side[np.argmax((density - 3 * error)[side])]
        shortfall = density[peak] - density[nearest]
        if shortfall > max(5 * np.hypot(error[peak], error[nearest]), 0.05 * density[peak]):
            return [
                f"the bin at {bins.position[nearest]:g} is depleted, where a hard wall would gather"
                " particles. If the wall is soft, give its --potential; if it lies further in, give"
                " its place with --walls"
            ]
    return []


def _is_under_the_ceiling(bins: Bins, position: float) -> bool:
    """Whether it lies in that half of a slit which the particles sink away from."""
    if not bins.described.closed:
        return False
    middle = np.mean(bins.walls)
    return bool((position - middle) * (bins.mean_of(bins.position) - middle) < 0)


def misplaced(solved: LeastSquares) -> list[str]:
    """A warning if the bins at the walls disagree with the fit that the other bins would give.

    Each of those bins gets a free parameter of its own, and an F test says whether that helps.
    """
    bins = solved.bins
    if not isinstance(bins, Bins):
        return []
    at_walls = sorted({int(side[0]) for side in _from_each_wall(bins)})
    degrees = solved.degrees - len(at_walls)
    is_shape_free = solved.free[[ACTIVITY, LENGTH]].all()
    if not at_walls or degrees < 3 or solved.is_exact or bins.potential or not is_shape_free:
        return []
    wall_slopes = np.zeros((len(at_walls), len(bins.position)))
    wall_slopes[range(len(at_walls)), at_walls] = 1
    all_slopes = np.r_[solved.slopes, wall_slopes]
    noise = solved.noise(all_slopes).most_correlated
    square_before = float(np.sum(noise.misfit(solved.residuals, solved.slopes)[0] ** 2))
    square_after = float(np.sum(noise.misfit(solved.residuals, all_slopes)[0] ** 2))
    # Errors that the data state are never taken for smaller than that.
    variance = max(square_after / degrees, 1e-300 if bins.error is None else 1.0)
    gain = (square_before - square_after) / len(at_walls)
    chance = stats.f.sf(gain / variance, len(at_walls), degrees)

    changes = np.linalg.lstsq(noise.whitened(all_slopes).T, noise.whitened(solved.residuals))[0]
    density = np.maximum(np.abs(bins.density[at_walls]), 1e-3 * solved.unit)
    excesses = changes[-len(at_walls) :] * solved.error[at_walls] / density
    worst = int(np.abs(excesses).argmax())
    excess = excesses[worst]
    if chance > UNLIKELY / 5 or abs(excess) < _MARKED:
        return []
    return [
        f"the bin at {bins.position[at_walls[worst]]:g} holds {abs(excess):.0%}"
        f" {'more' if excess > 0 else 'less'} than the other bins imply. Check --walls and"
        " --positions" + (", and give the --potential if the wall is soft" if excess < 0 else "")
    ]
