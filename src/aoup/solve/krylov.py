"""Fixed points of a linear map that can only be applied, by GMRES.

The steady state obeys c = c_0 + T c, where T is a step of the series' recurrence. Summing the
series repeats that step, and diverges at strong activity. GMRES takes the best combination of the
same terms, and converges at any activity.
"""

import itertools
import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..support.arrays import Array
from ..support.progress import progress


class FixedPoint(NamedTuple):
    values: Array
    residual: float  # relative to the constant; 0 if the tolerance was met


def fixed_point(
    step: Callable[[Array], Array],
    constant: Array,
    *,
    tolerance: float,
    basis_size: int,
    guess: Array | None = None,
    most_cycles: float = math.inf,
) -> FixedPoint:
    """The vector x with x = constant + step(x).

    GMRES starts a new cycle when its basis is full, for as long as a cycle halves the residual.
    Rounding may stop that above the tolerance.
    """
    from scipy.sparse.linalg import LinearOperator, gmres

    progress_bar = iter(progress(itertools.count(), "iterating"))

    def left_side(values: Array) -> Array:
        next(progress_bar)
        return values - step(values)

    operator = LinearOperator((constant.size, constant.size), left_side, dtype=constant.dtype)
    values = np.zeros_like(constant) if guess is None else guess
    previous_residual = math.inf
    for cycle in itertools.count(1):
        values, is_unfinished = gmres(
            operator, constant, values, rtol=tolerance, restart=basis_size, maxiter=1
        )
        if not is_unfinished:
            return FixedPoint(values, 0.0)
        residual = float(np.linalg.norm(constant - left_side(values)) / np.linalg.norm(constant))
        if cycle >= most_cycles or not tolerance < residual < previous_residual / 2:
            break
        previous_residual = residual
    return FixedPoint(values, residual)
