"""Proved bounds on the kernels' functions of the propulsion, and on their rounding.

Each family obeys x_(p+1) = a_p x_p - l_p x_(p-1), where a_p is linear in an argument s. Bounding
the two terms apart would grow by a factor at every step, though the functions and their errors do
not. So the pair (x_p, x_(p-1)) is measured in a frame in which a step is nearly a rotation, or else
nearly symmetric: by the length of (x_p - alpha x_(p-1), beta x_(p-1)), with alpha = a_p / 2 and
beta^2 = |l_p - alpha^2|. Any frames give a true bound, and these give a close one.

The argument's range is cut into short intervals, each with frames of its own. A step's norm is
convex in s, so on an interval it is largest at an end.

The C library's cos, sin, exp and asinh are assumed to err by at most four units in the last place.
"""

import math
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

import numpy as np

from ...physics.propulsion import Polynomials
from ...support.arrays import Array
from ..emit import runtime
from ..prove.exponential import SOURCES, Decay
from .bounded import UNIT, gamma

_LIBRARY_ERROR = 8 * UNIT
_ANGLE_ERROR = 20 * UNIT  # of `cosine_and_sine`: 12 in its Taylor series, and 2 in its reduction
_STEP_ROUNDINGS = 8  # of either term in a step, with those of a coefficient that is computed
_LARGEST_ETA = 32.0  # at which the kernels hold it
_FLUSHED = 300.0  # The Gaussian is set to 0 only if the square of some component passes this.
_NEGLIGIBLE = 1e-80  # more than any underflow adds, even after a recurrence has magnified it
_INTERVALS = 1024  # at least
_INTERVALS_PER_STEP = 6


class FunctionBounds(NamedTuple):
    """For each function of a family, at any argument: its largest size, and its largest error."""

    sizes: Array
    errors: Array


class _Step(NamedTuple):
    """a_p at both ends of each interval, the error of the computed a_p there, and l_p."""

    at_start: Array
    at_end: Array
    error: Array | float
    loss: float


def _largest_stretch(top_left: Array, top_right: Array, left: Array, right: Array) -> Array:
    """The norm of a 2 x 2 matrix."""
    turning = np.hypot(top_left + right, top_right - left)
    shearing = np.hypot(top_left - right, top_right + left)
    return np.asarray((turning + shearing) / 2)


def _run(first: Array, first_error: Array, steps: Iterable[_Step]) -> FunctionBounds:
    """Bound each function of a recurrence, from bounds on x_0 in each interval. x_(-1) is 0."""
    length = first
    error = first_error
    alpha = np.zeros_like(first)
    per_beta = np.zeros_like(first)
    sizes = [length.max()]
    errors = [error.max()]
    for number, step in enumerate(steps):
        next_alpha = (step.at_start + step.at_end) / 4
        next_beta = np.maximum(np.sqrt(abs(step.loss - next_alpha**2)), 2 / (number + 4))
        stretch = np.zeros_like(first)
        for gain in (step.at_start, step.at_end):
            rest = gain - next_alpha
            top_right = (rest * alpha - step.loss) * per_beta
            norm = _largest_stretch(rest, top_right, next_beta, next_beta * alpha * per_beta)
            stretch = np.maximum(stretch, norm * (1 + 1e-9))

        latest = (length + error) * np.hypot(1, alpha * per_beta)
        before = (length + error) * per_beta
        largest_gain = np.maximum(abs(step.at_start), abs(step.at_end)) + step.error
        rounding = gamma(_STEP_ROUNDINGS) * (largest_gain * latest + abs(step.loss) * before)
        error = stretch * error + step.error * latest + rounding
        length = stretch * length
        alpha = next_alpha
        per_beta = 1 / next_beta
        to_value = np.hypot(1, alpha * per_beta)
        sizes.append((length * to_value).max())
        errors.append((error * to_value).max())
    return FunctionBounds(np.array(sizes), np.array(errors) + _NEGLIGIBLE)


@cache
def _exponential_error() -> float:
    of_the_kernels = [Decay(runtime.source(path)).error().relative for path in SOURCES]
    return max(_LIBRARY_ERROR, *(float(error) * (1 + 1e-9) for error in of_the_kernels))


def _gaussian(eta: Array) -> tuple[Array, Array]:
    """The size and the error of exp(-eta^2), between these values of eta >= 0."""
    size = np.maximum(np.exp(-(eta[:-1] ** 2)), 1e-300)
    relative = gamma(5) * eta[1:] ** 2 + _exponential_error() + gamma(3)
    return size, size * np.where(eta[1:] ** 2 < _FLUSHED, relative, 1.0)


def _mapped(polynomials: Polynomials, given: Array, error: Array) -> tuple[Array, Array]:
    """`polynomial_argument` at rising values, and its error between them."""
    argument = given
    if polynomials.inner:
        stretched = given * polynomials.inner
        moved = error * polynomials.inner + UNIT * stretched[1:]
        shifts = (0, polynomials.stall, -polynomials.stall) if polynomials.stall else (0,)
        argument = np.zeros_like(given)
        error = np.zeros_like(error)
        for shift in shifts:
            shifted = stretched - shift
            nearest = np.maximum(np.maximum(shifted[:-1], -shifted[1:]) - moved, 0)
            term = np.arcsinh(shifted)
            size = np.maximum(abs(term[:-1]), abs(term[1:]))
            error += moved / np.hypot(1, nearest) + UNIT + (_LIBRARY_ERROR + gamma(2)) * size
            argument += term
    if polynomials.outer:
        argument = np.minimum(argument * polynomials.outer, 1)
        error = error * polynomials.outer + UNIT
    return argument, error


def _cuts(polynomials: Polynomials, count: int) -> Array:
    """The ends of the intervals of eta or of the cosine.

    Every family is even or odd, so its positive half is enough.
    """
    intervals = max(_INTERVALS, _INTERVALS_PER_STEP * count)
    largest = 1.0 if polynomials.of_angle else _LARGEST_ETA
    even = np.linspace(0, largest, intervals + 1)
    # The polynomials' zeros crowd at the end of their own argument's range.
    dense = np.r_[0, np.geomspace(1e-9, largest, 40 * intervals)]
    argument, _ = _mapped(polynomials, dense, np.zeros(len(dense) - 1))
    crowded = argument[-1] * np.sin(np.linspace(0, math.pi / 2, intervals + 1))
    rising = slice(argument.argmax() + 1)
    return np.asarray(np.unique(np.r_[even, np.interp(crowded, argument[rising], dense[rising])]))


def along_the_axis(polynomials: Polynomials, count: int) -> FunctionBounds:
    """The h_p of `aoup_polynomials`, with the Gaussian of their own argument."""
    given = _cuts(polynomials, count)
    if polynomials.of_angle:
        given_error = np.full(len(given) - 1, _ANGLE_ERROR)
        weight = np.ones(len(given) - 1)
        weight_error = UNIT * weight
    else:
        given_error = UNIT * given[1:]
        weight, weight_error = _gaussian(given)
    argument, error = _mapped(polynomials, given, given_error)
    # A recurrence that is too short is continued with zeros, whose functions no row uses.
    pairs = np.reshape(polynomials.recurrence, (-1, 2))[: count - 1]
    steps = (
        _Step(gain * argument[:-1], gain * argument[1:], abs(gain) * error, loss)
        for gain, loss in pairs
    )
    first = abs(polynomials.first)
    return _run(first * weight, first * weight_error, steps)


def across_the_axis(
    polynomials: Polynomials, count: int, dimension: int, takes_eta: bool, tangential: bool
) -> FunctionBounds:
    """The functions of eta_t, with its Gaussian. With `tangential`, each is multiplied by eta_t.

    Unless the kernel `takes_eta` along the wall, or an angle, that argument is 0.
    """
    if polynomials.of_angle:
        eta = np.linspace(0, 1, _INTERVALS + 1)
        error = np.full(_INTERVALS, _ANGLE_ERROR)
        weight = np.ones(_INTERVALS)
        weight_error = np.zeros(_INTERVALS)
    else:
        eta = np.linspace(0, _LARGEST_ETA if takes_eta else 0, 4 * _INTERVALS + 1)
        error = UNIT * eta[1:]
        weight, weight_error = _gaussian(eta)
    if tangential:
        weight_error = weight_error * eta[1:] + (weight + weight_error) * error
        weight = weight * eta[1:]
    if polynomials.signed_across:
        return _run(weight, weight_error, _hermite_steps(eta, error, count))
    square = 0 * eta if polynomials.of_angle else eta**2
    return _run(weight, weight_error, _laguerre_steps(square, dimension, count))


def _hermite_steps(eta: Array, error: Array, count: int) -> Iterator[_Step]:
    for degree in range(1, count):
        gain = math.sqrt(2 / degree)
        yield _Step(gain * eta[:-1], gain * eta[1:], gain * error, math.sqrt(1 - 1 / degree))


def _laguerre_steps(square: Array, dimension: int, count: int) -> Iterator[_Step]:
    for degree in range(1, count):
        loss = (dimension - 3) / 2 + degree - 1
        gain = (loss + degree - square) / degree
        yield _Step(gain[:-1], gain[1:], gamma(3) * square[1:] / degree, loss / degree)


def hermite_functions(count: int) -> FunctionBounds:
    """Bounds on the region kernel's functions of one component of a Gaussian propulsion."""
    eta = np.linspace(0, _LARGEST_ETA, 4 * _INTERVALS + 1)
    weight, weight_error = _gaussian(eta)
    peak = 1 / math.sqrt(math.pi)
    return _run(peak * weight, peak * weight_error, _hermite_steps(eta, UNIT * eta[1:], count))


def harmonics(count: int) -> FunctionBounds:
    """Bounds on the region kernel's harmonics. Each pair is the one before, turned by the angle."""
    turns = (np.arange(count) + 1) // 2
    sizes = np.where(turns, math.sqrt(2), 1) / (2 * math.pi)
    per_turn = math.sqrt(2) * (_LIBRARY_ERROR + gamma(2))
    return FunctionBounds(sizes, sizes * np.expm1(turns * per_turn + gamma(2)))
