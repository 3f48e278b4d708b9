"""The search for the unknowns that leave the least squares.

Each value of the model is a solve, and a converged one may take seconds. So the search starts from
the best point of a small grid, descends with a rough solver, and takes one last linear step with
the converged one. The bins are weighted by their errors alone.
"""

import itertools
import math
from collections.abc import Callable, Iterator
from functools import cached_property, lru_cache
from typing import Any, Self

import numpy as np
from scipy import optimize

from ..support.arrays import Array
from . import unknowns
from .binned import BinnedData
from .unknowns import ACTIVITY, LENGTH, NAMES, SCALE, activity

_CEILINGS = np.log1p(np.square([5, 15, 50, math.inf]))  # on `ACTIVITY`, tried in turn
_FAINTEST = 1e-250  # of a model's density, so that the scale stays finite


class Descent:
    """The minimum of one fit's squares. Call `solve`, and then `polish`.

    `values` holds the `unknowns`, and `free` says which are not held. `residuals` are the data less
    the model. `slopes` are the model's derivatives, one row for each free unknown. Both are divided
    by the bins' errors.
    """

    def __init__(
        self, bins: BinnedData, eps: object, length: object, scale: object, **forces: float
    ) -> None:
        """Each parameter is held at the value given, and is free if that is None or left out."""
        self.bins = bins
        self.held: dict[str, Any] = {"eps": eps, "length": length, "scale": scale, **forces}
        self.unit = float(np.abs(bins.density).mean()) or 1.0
        self.scale_unit = self.unit
        self.conversion = unknowns.Conversion(bins)
        self.lowest, self.highest = unknowns.bounds(bins)
        self.values = unknowns.held_values(bins, eps, length, scale, forces, self.scale_unit)
        self.free = np.isnan(self.values)
        self.degrees = len(bins.position) - int(self.free.sum())
        if self.degrees < 1:
            raise ValueError(
                f"{len(bins.position)} bins between the walls are too few for {self.free.sum()}"
                " parameters"
            )
        error = bins.error_shape if bins.error is None else bins.error
        self.error = np.full(len(bins.position), self.unit) if error is None else error
        self.slopes = np.zeros((0, len(self.error)))
        self.converged = True
        self._data = bins.density / self.error
        self._average = lru_cache(16)(bins.average)

    @property
    def parameters(self) -> dict[str, float]:
        """eps, lambda and the forces, by name."""
        return self.conversion.parameters(self.values)

    def _shape(self, values: Array, rough: bool = True, shift: float = 0) -> Array:
        """The model at the scale 1, divided by the errors."""
        parameters = self.conversion.parameters(values)
        average = self._average(**parameters, rough=rough or self.bins.is_cheap, shift=shift)
        return np.asarray(average * self.scale_unit / self.error)

    def _residuals(self, values: Array, rough: bool = True) -> Array:
        return np.asarray(self._data - values[SCALE] * self._shape(values, rough))

    def _with_best_scale(self, values: Array) -> Array:
        """The same values, but with the scale that fits best, unless that is held."""
        if not self.free[SCALE]:
            return values
        shape = self._shape(values)
        peak = np.abs(shape).max()
        if not peak > _FAINTEST:
            raise ValueError("the model has no particles where the data are; check the units")
        shape = shape / peak  # Far above a floor, its square would underflow.
        scaled = values.copy()
        scaled[SCALE] = shape @ self._data / (shape @ shape) / peak
        return scaled

    def _trial_residuals(self, values: Array) -> Array:
        """The residuals on the way down, which are NaN where the model is out of its range.

        Under a force, the best scale may change by many powers of ten along the way. A descent
        would follow that only in tiny steps, so there the scale is found anew at each point.
        """
        if not self.bins.forces:
            return self._residuals(values)
        try:
            return self._residuals(self._with_best_scale(values))
        except ValueError:  # The model limits a force and lambda together, as no bound here can.
            return np.full(len(self._data), math.nan)

    def _slopes(self, values: Array, free: Array) -> Array:
        """The model's derivatives in the unknowns that are `free`."""
        return self._differences(self._residuals, values, free)

    def _differences(
        self, residuals: Callable[[Array], Array], values: Array, free: Array
    ) -> Array:
        """The model's slopes, by differences of the `residuals` in each `free` unknown.

        The steps are far above the solver's noise, and stay within the range of the model.
        """
        size = 1e-6 if self.bins.is_cheap else 2e-4
        here = residuals(values)
        slopes = []
        signed_sizes = np.where(values + 1e-3 < self.highest, size, -size)
        for step in np.diag(signed_sizes)[free]:  # each moves one unknown
            if self.bins.forces and np.isnan(self._trial_residuals(values + step)).any():
                step = -step
            slopes.append((here - residuals(values + step)) / step.sum())
        return np.array(slopes).reshape(len(slopes), len(here))

    def _grid(self) -> Iterator[Array]:
        """Points of eps and lambda, each with the forces that about suit it."""
        log_activities = [self.values[ACTIVITY]]
        if self.free[ACTIVITY]:
            squares_of_eps = [0.1, 1.0, 6.0, 100.0] if self.bins.is_cheap else [0.1, 1.0, 6.0]
            log_activities = list(np.log1p(squares_of_eps))
        log_lengths = [self.values[LENGTH]]
        if self.free[LENGTH]:
            allowed = self.lowest[LENGTH] + 0.1, self.highest[LENGTH] - 0.1
            log_lengths = list(np.clip(np.log(self.bins.trial_lengths), *allowed))
        for log_activity, log_length in itertools.product(log_activities, log_lengths):
            point = np.zeros(len(self.values))
            point[ACTIVITY] = log_activity
            point[LENGTH] = log_length
            forces = self.bins.guessed_forces(activity(log_activity), math.exp(log_length))
            for name, value in forces.items():
                point[NAMES.index(name)] = self.conversion.unknown_of_force(name, value)
            yield np.where(self.free, np.clip(point, self.lowest, self.highest), self.values)

    def _best_of_a_grid(self) -> Array:
        """A start for the descent."""
        starts = []
        refusals = []
        for point in self._grid():
            try:
                start = self._with_best_scale(point)
                starts.append((np.sum(self._residuals(start) ** 2), start))
            except ValueError as refusal:
                refusals.append(refusal)
        if not starts:
            raise refusals[0]
        _, best = min(starts, key=lambda cost_and_start: cost_and_start[0])
        return best

    def _descend(self, start: Array, free: Array, highest: Array, steps: int) -> tuple[Array, Any]:
        """The best values near `start`, and SciPy's report on how it found them."""
        moving = free.copy()
        if self.bins.forces and free.sum() > free[SCALE]:  # `_trial_residuals` sees to the scale
            moving[SCALE] = False

        # SciPy's first step is as long as its start is far from 0, and a force may start right
        # there. So under a force it is handed the unknowns with an offset that makes each 1.
        offset = 1 - start[moving] if self.bins.forces else 0.0
        lowest = self.lowest[moving]

        def with_held(moving_values: Array) -> Array:
            values = start.copy()
            values[moving] = np.clip(moving_values - offset, lowest, highest[moving])
            return values

        def slopes(moving_values: Array) -> Array:
            return self._differences(self._trial_residuals, with_held(moving_values), moving)

        tolerance = 1e-10 if self.bins.is_cheap and not self.bins.forces else 1e-5
        descent = optimize.least_squares(
            lambda moving_values: self._trial_residuals(with_held(moving_values)),
            start[moving] + offset,
            lambda moving_values: -slopes(moving_values).T,
            (lowest + offset, highest[moving] + offset),
            x_scale="jac",
            max_nfev=steps,
            ftol=tolerance,
            xtol=tolerance,
            gtol=1e-14,
        )
        best = with_held(descent.x)
        return self._with_best_scale(best) if self.bins.forces else best, descent

    def solve(self, near: "Descent | None" = None) -> Self:
        """Finds the rough solver's minimum. `near` is a solved problem from which to start."""
        if self.free.any():
            if near is None:
                self.values = self._best_of_a_grid()
            else:
                self.values = self._values_like(near)
            if self.bins.forces:
                self._descend_under_a_force()
            else:
                self._descend_under_rising_ceilings()
        self.residuals = self._residuals(self.values)
        if not self.converged:  # That is no matter if what is left to gain is far below the noise.
            gain = self.response @ self.residuals @ self.slopes
            self.converged = bool(gain @ gain < 0.01 * self.cost)
        return self

    def _values_like(self, other: "Descent") -> Array:
        """The free unknowns at the parameters of another fit, whose bins may have another span."""
        values = other.values.copy()
        for name in self.bins.forces:
            unknown = self.conversion.unknown_of_force(name, other.parameters[name])
            values[NAMES.index(name)] = unknown
        return np.where(self.free, np.clip(values, self.lowest, self.highest), self.values)

    def _descend_under_a_force(self) -> None:
        """Descend, and then make the best scale the unit, so that all slopes have a like size."""
        if self.free.sum() > self.free[SCALE]:
            self._descend_under_rising_ceilings()
        self.values = self._with_best_scale(self.values)
        if self.values[SCALE]:
            self.scale_unit *= abs(self.values[SCALE])
            self.values[SCALE] = np.sign(self.values[SCALE])
        self.slopes = self._slopes(self.values, self.free)

    def _descend_under_rising_ceilings(self) -> None:
        """Descend under a bound on eps, which rises when it is neared. Strong activity is slow."""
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
        step = np.zeros(len(self.values))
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
