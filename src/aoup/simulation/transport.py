"""The drift and the long-time diffusivity of walkers in a periodic landscape.

A walker's track is cut into legs, each of which outlasts the slowest relaxation. The variance of a
move is then 2 D t plus a constant. So the difference between the variances over two legs and over
one gives D, without the bias of order 1/t that the variance over a whole run would have.
"""

import math

import numpy as np

from ..support.arrays import Array

# A walker's row holds its mean velocity, and the moments of its moves over one leg and over two.
VELOCITY, ONE_LEG, ONE_LEG_SQUARED, TWO_LEGS, TWO_LEGS_SQUARED = range(5)


def row_of(mean_velocity: float, track: Array) -> list[float]:
    """One walker's row. Its moments are NaN if the track has fewer than two legs."""
    if len(track) < 3:
        return [mean_velocity, *[math.nan] * 4]
    one_leg = np.diff(track)
    two_legs = track[2:] - track[:-2]
    moments = [one_leg.mean(), np.mean(one_leg**2), two_legs.mean(), np.mean(two_legs**2)]
    return [mean_velocity, *map(float, moments)]


def _mean_and_error(by_walker: Array) -> tuple[float, float]:
    return float(by_walker.mean()), float(by_walker.std(ddof=1) / math.sqrt(len(by_walker)))


def drift(rows: Array) -> tuple[float, float]:
    """The mean velocity, and its standard error."""
    return _mean_and_error(rows[:, VELOCITY])


def diffusivity(rows: Array, leg_time: float) -> tuple[float, float]:
    """The effective diffusivity, and its standard error."""
    if np.isnan(rows).any():
        raise ValueError(
            "the run is too short to measure a diffusivity: raise duration well above"
            f" {2 * leg_time:.2g}"
        )
    over_one = _variances(rows[:, ONE_LEG], rows[:, ONE_LEG_SQUARED])
    over_two = _variances(rows[:, TWO_LEGS], rows[:, TWO_LEGS_SQUARED])
    return _mean_and_error((over_two - over_one) / (2 * leg_time))


def _variances(means: Array, mean_squares: Array) -> Array:
    """Each walker's mean square about the mean of all, plus the variance of that mean."""
    centre, error = _mean_and_error(means)
    return np.asarray(mean_squares - 2 * centre * means + centre**2 + error**2)
