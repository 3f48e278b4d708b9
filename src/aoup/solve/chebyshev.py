"""Fixed points of a linear map whose spectrum is known, by Chebyshev's iteration.

The problem is x = constant + T x, as in `krylov`. If the eigenvalues of T lie between -spread and
0, the combination of its powers that leaves the least error is known beforehand: it is a Chebyshev
polynomial. That converges nearly as fast as GMRES, and its recurrence keeps two vectors where GMRES
keeps dozens. See Saad, Iterative Methods for Sparse Linear Systems, section 12.3.
"""

import itertools
import math
from collections.abc import Callable, Iterator

import numpy as np

from ..support.arrays import Array
from ..support.progress import progress

# The iteration gives up if it gains one digit or less in the steps that should gain this many.
_DIGITS_ON_TRIAL = 3


def _weights(spread: float) -> Iterator[float]:
    """The factor by which each step is over-relaxed."""
    contraction = spread / (2 + spread)  # of a step that is not
    yield 1.0
    weight = 2.0
    while True:
        weight = 1 / (1 - contraction**2 * weight / 4)
        yield weight


def settle(
    residual_of: Callable[[Array], Array], values: Array, spread: float, target: float
) -> bool:
    """Improves the values in place, and says whether their residual's norm has reached the target.

    `residual_of(x)` is a new array, constant + T x - x. The iteration stops short if rounding or an
    eigenvalue outside the range holds it up.
    """
    root = math.sqrt(1 + spread)
    gain = max((root - 1) / (root + 1), 0.01)  # in each step, in the long run
    trial_steps = math.ceil(-_DIGITS_ON_TRIAL / math.log10(gain))
    change = np.zeros_like(values)
    norm_before_trial = math.inf
    for count, weight in zip(itertools.count(), progress(_weights(spread), "iterating")):
        residual = residual_of(values)
        norm = float(np.linalg.norm(residual))
        if not norm < 10 * norm_before_trial:
            break
        if count % trial_steps == 0:
            if norm > max(norm_before_trial / 10, target):
                break
            norm_before_trial = norm
        residual *= weight / (1 + spread / 2)
        change *= weight - 1
        change += residual
        values += change
        del residual  # Its memory serves the next one.
        if norm * gain <= target:
            return True
    return False
