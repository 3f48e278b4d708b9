"""The search for the unknowns that leave the least squares.

Each value of the model is a solve, and a converged one may take seconds. So the search starts from
the best point of a small grid, descends with a rough solver, and takes one last linear step with
the converged one. The bins are weighted by their errors alone.
"""

import itertools
import math
from functools import cached_property, lru_cache
from typing import Any, Self

import numpy as np
from scipy import optimize

from ..support.arrays import Array
from . import unknowns
from .bins import Bins
from .unknowns import ACTIVITY, LENGTH, SCALE, activity

_CEILINGS = np.log1p(np.square([5, 15, 50, math.inf]))  # on the first unknown, tried in turn


class Descent:
    """Call `solve`, and then `polish`.

    `values` holds the `unknowns`, and `free` says which are not held. `residuals` are the data less
    the model. `slopes` are the model's derivatives, one row for each free unknown. Both are divided
    by the bins' errors.
    """

    def __init__(self, bins: Bins, eps: object, length: object, scale: object) -> None:
        self.bins = bins
        self.unit = float(np.abs(bins.density).mean()) or 1.0
        self.lowest, self.highest = unknowns.bounds(bins)
        self.values = unknowns.held_values(bins, eps, length, scale, self.unit)
        self.free = np.isnan(self.values)
        self.degrees = len(bins.position) - int(self.free.sum())
        if self.degrees < 1:
            raise ValueError(
                f"{len(bins.position)} bins between the walls are too few for {self.free.sum()}"
                " parameters"
            )
        self.error = np.full(len(bins.position), self.unit) if bins.error is None else bins.error
        self.slopes = np.zeros((0, len(self.error)))
        self.converged = True
        self._data = bins.density / self.error
        self._shape = lru_cache(8)(self._solved_shape)

    def _solved_shape(
        self, log_activity: float, log_length: float, rough: bool, shift: float = 0
    ) -> Array:
        """The model at the scale 1, divided by the errors."""
        eps = activity(log_activity)
        average = self.bins.average(eps, math.exp(log_length), rough=rough, shift=shift)
        return np.asarray(average * self.unit / self.error)

    def _residuals(self, values: Array, rough: bool = True) -> Array:
        shape = self._shape(values[ACTIVITY], values[LENGTH], rough or self.bins.is_cheap)
        return np.asarray(self._data - values[SCALE] * shape)

    def _slopes(self, values: Array, free: Array) -> Array:
        """By differences, with steps far above the solver's noise that stay within the bounds."""
        size = 1e-6 if self.bins.is_cheap else 2e-4
        steps = np.diag(np.where(values + 1e-3 < self.highest, size, -size))[free]
        here = self._residuals(values)
        return np.array([(here - self._residuals(values + step)) / step.sum() for step in steps])

    def _best_of_a_grid(self) -> Array:
        """A start for the descent. At each point of the grid, the best scale is known exactly."""
        log_activities = [self.values[ACTIVITY]]
        if self.free[ACTIVITY]:
            squares_of_eps = [0.1, 1.0, 6.0, 100.0] if self.bins.is_cheap else [0.1, 1.0, 6.0]
            log_activities = list(np.log1p(squares_of_eps))
        log_lengths = [self.values[LENGTH]]
        if self.free[LENGTH]:
            lengths = unknowns.span_of(self.bins) * np.geomspace(
                0.003, 3, 7 if self.bins.is_cheap else 5
            )
            allowed = self.lowest[LENGTH] + 0.1, self.highest[LENGTH] - 0.1
            log_lengths = list(np.clip(np.log(lengths), *allowed))
        costs = {}
        for log_activity, log_length in itertools.product(log_activities, log_lengths):
            shape = self._shape(log_activity, log_length, True)
            scale = self.values[SCALE]
            if self.free[SCALE]:
                scale = shape @ self._data / (shape @ shape + 1e-300)
            costs[log_activity, log_length, scale] = np.sum((self._data - scale * shape) ** 2)
        return np.array(min(costs, key=costs.__getitem__))

    def _descend(self, start: Array, free: Array, highest: Array, steps: int) -> tuple[Array, Any]:
        """The best values near `start`, and SciPy's report on how it found them."""

        def with_held(free_values: Array) -> Array:
            values = start.copy()
            values[free] = free_values
            return values

        tolerance = 1e-10 if self.bins.is_cheap else 1e-5
        descent = optimize.least_squares(
            lambda free_values: self._residuals(with_held(free_values)),
            start[free],
            lambda free_values: -self._slopes(with_held(free_values), free).T,
            (self.lowest[free], highest[free]),
            x_scale="jac",
            max_nfev=steps,
            ftol=tolerance,
            xtol=tolerance,
            gtol=1e-14,
        )
        return with_held(descent.x), descent

    def solve(self, near: "Descent | None" = None) -> Self:
        """Finds the rough solver's minimum. `near` is a solved problem from which to start."""
        if self.free.any():
            if near is None:
                self.values = self._best_of_a_grid()
            else:
                nearby = np.clip(near.values, self.lowest, self.highest)
                self.values = np.where(self.free, nearby, self.values)
            self._descend_under_rising_ceilings()
        self.residuals = self._residuals(self.values)
        if not self.converged:  # That is no matter if what is left to gain is far below the noise.
            gain = self.response @ self.residuals @ self.slopes
            self.converged = bool(gain @ gain < 0.01 * self.cost)
        return self

    def _descend_under_rising_ceilings(self) -> None:
        """Strong activity is slow to solve, so the bound on it rises only when it is approached."""
        for ceiling in np.unique(np.minimum(_CEILINGS, self.highest[ACTIVITY])):
            if self.free[ACTIVITY] and self.values[ACTIVITY] > ceiling:
                continue
            highest = self.highest.copy()
            highest[ACTIVITY] = ceiling
            self.values, descent = self._descend(self.values, self.free, highest, 80)
            self.slopes = -descent.jac.T
            self.converged = bool(descent.success)
            if not self.free[ACTIVITY] or self.values[ACTIVITY] < ceiling - 0.3:
                return

    def polish(self) -> None:
        """Goes from the rough solver's minimum to the converged one's, in one short step."""
        self.residuals = self._residuals(self.values, rough=False)
        step = np.zeros(3)
        step[self.free] = self.response @ self.residuals
        moved = self.values + step
        is_allowed = (self.lowest <= moved).all() and (moved <= self.highest).all()
        if np.abs(step).max() < 1e-2 and is_allowed:
            self.values = moved
            self.residuals = self.residuals - step[self.free] @ self.slopes

    @property
    def cost(self) -> float:
        """The sum of the squared residuals, per degree of freedom."""
        return float(self.residuals @ self.residuals) / self.degrees

    @cached_property
    def _has_effect(self) -> Array:
        """For each free unknown, whether it changes the model at all."""
        return np.asarray(np.linalg.norm(self.slopes, axis=1) > 1e-7 * np.linalg.norm(self._data))

    @cached_property
    def response(self) -> Array:
        """How each free unknown moves with each bin's value, as [unknown, bin]."""
        slopes = self.slopes[self._has_effect]
        sizes = np.linalg.norm(slopes, axis=1, keepdims=True)
        response = np.zeros_like(self.slopes)
        response[self._has_effect] = np.linalg.pinv(slopes / sizes, 1e-14).T / sizes
        return response
