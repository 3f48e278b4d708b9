"""The time to a converged profile, beside `scipy.integrate.solve_bvp` on the same modes."""

import math
from functools import partial

import numpy as np
from scipy.integrate import solve_bvp
from timing import seconds, table

import aoup

HALF_WIDTH, ACCURACY = 3.0, 1e-8
X = HALF_WIDTH * (1 - np.r_[0, np.geomspace(1e-5, 1, 199)])


def ours(eps: float, dim: int) -> np.ndarray:
    return aoup.TwoWalls(aoup.Swimmer.dimensionless(eps, dim), HALF_WIDTH).density(X)


def by_collocation(eps: float, dim: int, count: int, tolerance: float) -> np.ndarray:
    """Active Brownian harmonics c and their currents J, with exact Jacobians and a graded mesh."""
    level = np.arange(count)
    up = level[1:]
    steps = up / np.sqrt(4 * up**2 - 1) if dim == 3 else np.where(up > 1, 0.5, math.sqrt(0.5))
    swim = eps * math.sqrt(2 * dim) * (np.diag(steps, 1) + np.diag(steps, -1))
    rates = 2 * level * (level + dim - 2) / (dim - 1)
    matrix = np.block([[swim, -np.eye(count)], [-np.diag(rates), 0 * swim]])
    # At the centre c_0 = 1, and symmetry clears the odd c and the even J. At the wall J = 0.
    centre, wall, unit = *np.zeros((2, 2 * count, 2 * count)), np.eye(2 * count)
    centre[: count + 1] = unit[np.r_[0, level[1::2], count + level[::2]]]
    wall[count + 1 :] = unit[count + 1 :]
    mesh = HALF_WIDTH * (1 - np.r_[np.geomspace(1, 0.01 / (1 + eps), 40), 0])
    found = solve_bvp(
        lambda _, y: matrix @ y,
        lambda first, last: centre @ first + wall @ last - unit[0],
        mesh,
        np.outer(unit[0], np.ones(len(mesh))),
        fun_jac=lambda x, _: np.repeat(matrix[..., None], len(x), 2),
        bc_jac=lambda *_: (centre, wall),
        tol=tolerance,
        max_nodes=20_000,
    )
    return found.sol(X)[0] * HALF_WIDTH / found.sol.integrate(0, HALF_WIDTH)[0]


def _cheapest(eps: float, dim: int) -> tuple[int, float]:
    """The fewest harmonics and the loosest tolerance that suffice. This search is not timed."""
    true, count, tolerance = ours(eps, dim), 2 + round(2 * eps**0.5), 1e-3

    def error(*choice: float) -> float:
        return np.max(np.abs(by_collocation(eps, dim, *choice) - true) / np.maximum(1, true))

    while (found := error(count, tolerance)) > ACCURACY:
        more = math.ceil(1.2 * count)
        if error(more, tolerance) < found / 1.5:
            count = more
        elif tolerance > 1e-10:
            tolerance /= math.sqrt(10)
        else:
            raise ArithmeticError(f"solve_bvp stays {found:.0e} from our profile at eps = {eps}")
    return count, tolerance


def profiles() -> None:
    rows = []
    for dim in (2, 3):
        for eps in (1, 10, 100):
            count, tolerance = _cheapest(eps, dim)
            theirs = seconds(partial(by_collocation, eps, dim, count, tolerance))
            own = seconds(partial(ours, eps, dim))
            cells = (dim, eps, count, f"{theirs * 1e3:.0f}", f"{own * 1e3:.2f}")
            rows.append([*map(str, cells), f"{theirs / own:.3g}"])
    header = "dim | eps | Harmonics | solve_bvp | Ours | Ratio"
    table("Active Brownian particles in a slit, to 1e-8, in ms", header, rows)
