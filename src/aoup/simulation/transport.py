"""The drift and the long-time diffusivity of walkers in a landscape, a channel or a lattice.

A walker's track is cut into legs, each of which outlasts the slowest relaxation. The variance of a
move is then 2 D t plus a constant. So the difference between the variances over two legs and over
one gives D, without the bias of order 1/t that the variance over a whole run would have.

On a lattice that is done for x, for y and for x + y, whose variance gives the covariance.
"""

import math

import numpy as np

from ..support.arrays import Array

# A row holds a walker's mean velocity, and the moments of its moves over one leg and over two.
_COLUMNS = 5
_VELOCITY, _ONE_LEG, _ONE_LEG_SQUARED, _TWO_LEGS, _TWO_LEGS_SQUARED = range(_COLUMNS)
# The combinations of x and y that have a row, by the number of axes.
_DIRECTIONS = {1: [(1, 0)], 2: [(1, 0), (0, 1), (1, 1)]}


def rows_of(mean_velocity: Array, track: Array, axes: int) -> list[float]:
    """One walker's rows, end to end. The moments are NaN if the track has fewer than two legs."""
    rows: list[float] = []
    for direction in _DIRECTIONS[axes]:
        along = track @ direction
        moments = [math.nan] * 4
        if len(along) >= 3:
            one_leg = np.diff(along)
            two_legs = along[2:] - along[:-2]
            moments = [one_leg.mean(), (one_leg**2).mean(), two_legs.mean(), (two_legs**2).mean()]
        rows += [float(mean_velocity @ direction), *map(float, moments)]
    return rows


def _column(travels: Array, column: int) -> Array:
    """One entry of every row, as [walker, direction]. `travels` has each walker's `rows_of`."""
    return travels[:, column::_COLUMNS]


def _mean_and_error(by_walker: Array) -> tuple[Array, Array]:
    return by_walker.mean(axis=0), by_walker.std(axis=0, ddof=1) / math.sqrt(len(by_walker))


def velocities(travels: Array) -> Array:
    """The mean velocities, as [walker, axis]."""
    return _column(travels, _VELOCITY)[:, :2]


def drift(travels: Array) -> tuple[Array, Array]:
    """The mean velocity along each axis, and its standard error."""
    return _mean_and_error(velocities(travels))


def diffusivity(travels: Array, leg_time: float) -> tuple[Array, Array]:
    """The effective diffusivity as [axis, axis], and its standard error."""
    if np.isnan(travels).any():
        raise ValueError(
            "the run is too short to measure a diffusivity: raise duration well above"
            f" {2 * leg_time:.2g}"
        )
    over_one = _variances(_column(travels, _ONE_LEG), _column(travels, _ONE_LEG_SQUARED))
    over_two = _variances(_column(travels, _TWO_LEGS), _column(travels, _TWO_LEGS_SQUARED))
    by_direction = (over_two - over_one) / (2 * leg_time)
    if by_direction.shape[1] == 1:
        return _mean_and_error(by_direction[:, None])
    xx, yy, of_their_sum = by_direction.T
    xy = (of_their_sum - xx - yy) / 2
    return _mean_and_error(np.transpose([[xx, xy], [xy, yy]]))


def _variances(means: Array, mean_squares: Array) -> Array:
    """Each walker's mean square about the mean of all, plus the variance of that mean."""
    centre, error = _mean_and_error(means)
    return np.asarray(mean_squares - 2 * centre * means + centre**2 + error**2)
