"""The time to a converged profile, beside `scipy.integrate.solve_bvp` on the same modes."""

import math
from functools import partial

import numpy as np
from scipy.integrate import solve_bvp
from timing import seconds, table

import aoup

HALF_WIDTH = 3.0
ACCURACY = 1e-8
X = HALF_WIDTH * (1 - np.r_[0, np.geomspace(1e-5, 1, 199)])


def ours(eps: float, dim: int) -> np.ndarray:
    return aoup.TwoWalls(aoup.Swimmer.dimensionless(eps, dim), HALF_WIDTH).density(X)


def by_collocation(eps: float, dim: int, count: int, tolerance: float) -> np.ndarray:
    """The same density from `solve_bvp`, which gets exact Jacobians and a graded mesh.

    The unknowns are `count` harmonics c of the direction, and then their currents J. They obey
    c' = swimming c - J, and J' = -rate c.
    """
    level = np.arange(count)
    upper = level[1:]  # of two levels that swimming couples
    if dim == 3:
        couplings = upper / np.sqrt(4 * upper**2 - 1)
    else:
        couplings = np.where(upper > 1, 0.5, math.sqrt(0.5))
    swimming = eps * math.sqrt(2 * dim) * (np.diag(couplings, 1) + np.diag(couplings, -1))
    rates = 2 * level * (level + dim - 2) / (dim - 1)
    matrix = np.block([[swimming, -np.eye(count)], [-np.diag(rates), np.zeros((count, count))]])

    # At the centre c_0 = 1, and symmetry clears the odd c and the even J. At the wall J = 0.
    unit = np.eye(2 * count)
    at_centre = np.zeros_like(unit)
    at_centre[: count + 1] = unit[np.r_[0, level[1::2], count + level[::2]]]
    at_wall = np.zeros_like(unit)
    at_wall[count + 1 :] = unit[count + 1 :]
    mesh = HALF_WIDTH * (1 - np.r_[np.geomspace(1, 0.01 / (1 + eps), 40), 0])
    solution = solve_bvp(
        lambda _, y: matrix @ y,
        lambda first, last: at_centre @ first + at_wall @ last - unit[0],
        mesh,
        np.outer(unit[0], np.ones(len(mesh))),
        fun_jac=lambda x, _: np.repeat(matrix[..., None], len(x), 2),
        bc_jac=lambda *_: (at_centre, at_wall),
        tol=tolerance,
        max_nodes=20_000,
    ).sol
    return solution(X)[0] * HALF_WIDTH / solution.integrate(0, HALF_WIDTH)[0]


def _cheapest(eps: float, dim: int) -> tuple[int, float]:
    """The fewest harmonics and the loosest tolerance that suffice. This search is not timed."""
    true = ours(eps, dim)

    def error_with(count: int, tolerance: float) -> float:
        density = by_collocation(eps, dim, count, tolerance)
        return np.max(np.abs(density - true) / np.maximum(1, true))

    count = 2 + round(2 * eps**0.5)
    tolerance = 1e-3
    while (error := error_with(count, tolerance)) > ACCURACY:
        more = math.ceil(1.2 * count)
        if error_with(more, tolerance) < error / 1.5:
            count = more
        elif tolerance > 1e-10:
            tolerance /= math.sqrt(10)
        else:
            raise ArithmeticError(f"solve_bvp stays {error:.0e} from our profile at eps = {eps}")
    return count, tolerance


def profiles() -> None:
    rows = []
    for dim in (2, 3):
        for eps in (1, 10, 100):
            count, tolerance = _cheapest(eps, dim)
            their_time = seconds(partial(by_collocation, eps, dim, count, tolerance))
            our_time = seconds(partial(ours, eps, dim))
            milliseconds = f"{their_time * 1e3:.0f}", f"{our_time * 1e3:.2f}"
            ratio = f"{their_time / our_time:.3g}"
            rows.append([str(dim), str(eps), str(count), *milliseconds, ratio])
    header = "dim | eps | Harmonics | solve_bvp | Ours | Ratio"
    table("Active Brownian particles in a slit, to 1e-8, in ms", header, rows)
