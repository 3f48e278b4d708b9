"""Whether a model agrees with simulated particles.

The walkers are independent, but each one's bins are not. So the test is Hotelling's, which takes
the full covariance between bins from the scatter between walkers.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy import stats

from ..support.arrays import Array
from ..support.naming import public


@public
class Comparison(NamedTuple):
    """How a simulation compares with a model.

    Attributes
    ----------
    chi_squared, degrees, p_value
        `p_value` is the chance of a chi-squared this large if the model is right.
    signal, signal_error : float
        The simulated departure from an even density over the model's, which should be 1.

    Examples
    --------
    >>> aoup.simulate(aoup.TwoWalls(1, 1), duration=20, bins=4).compare().degrees
    7
    """

    chi_squared: float
    degrees: int
    p_value: float
    signal: float
    signal_error: float


def compare_rate(
    rate: float, error: float, walkers: int, expected: float, passive: float
) -> Comparison:
    """Compares a simulated rate with the model's. The signal is its gain over the passive one."""
    chi_squared = ((rate - expected) / error) ** 2
    gain = (expected - passive) or math.nan
    return Comparison(
        chi_squared=chi_squared,
        degrees=1,
        p_value=float(stats.f.sf(chi_squared, 1, walkers - 1)),
        signal=(rate - passive) / gain,
        signal_error=error / abs(gain),
    )


def compare_bins(residuals: Array, signal: Array, allowance: float) -> Comparison:
    """Hotelling's test of the residuals, and a fit of the signal's size to them.

    `residuals` are [walker, number], and `signal` is the model's departure from passive.
    The model may err by a further `allowance` times its signal in each number.
    """
    walkers, degrees = residuals.shape
    covariance = np.cov(residuals.T) / walkers + np.diag((signal * allowance) ** 2)
    scale = np.sqrt(np.diag(covariance))
    if not scale.all():
        raise ValueError(
            "the walkers do not differ in a bin: simulate for longer, or with fewer bins"
        )
    if np.count_nonzero(residuals.any(axis=1)) <= degrees:
        raise ValueError("too few walkers reached the bins: simulate for longer, or with more")
    # The products of the mean residual and the signal, weighted by the inverse covariance.
    scaled = np.array([residuals.mean(axis=0), signal]) / scale
    products = scaled @ np.linalg.solve(covariance / np.outer(scale, scale), scaled.T)
    chi_squared = float(products[0, 0])
    along_signal = float(products[0, 1])
    strength = float(products[1, 1]) or math.nan
    f_statistic = chi_squared * (walkers - degrees) / (degrees * (walkers - 1))
    return Comparison(
        chi_squared=chi_squared,
        degrees=degrees,
        p_value=float(stats.f.sf(f_statistic, degrees, walkers - degrees)),
        signal=1 + along_signal / strength,
        # An estimated covariance makes the fit's error look smaller than it is.
        signal_error=walkers / (walkers - degrees) / math.sqrt(strength),
    )
