"""Least squares for the activity, lambda and the scale, and how well the data fix them.

Each value of the model is a solve, and a converged one may take seconds. So the search starts from
the best point of a small grid, descends with a rough solver, and takes one last linear step with
the converged one.

The bins are weighted by their errors alone. Their correlation enters afterwards, in the covariance
and the p-value: from the blocks' scatter if there are blocks, and otherwise as `noise` models it.
"""

import itertools
import math
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
from scipy import optimize, stats

from ..support.arrays import Array
from . import unknowns
from .bins import Bins
from .blocks import ENOUGH
from .noise import Noise, NoiseEstimate, beyond_scatter
from .unknowns import ACTIVITY, LENGTH, SCALE
from .unknowns import activity as activity

ROUNDING = 1e-5  # of the density. Smaller residuals show only how the numbers were printed.
_CEILINGS = np.log1p(np.square([5, 15, 50, math.inf]))  # on the first unknown, tried in turn


class LeastSquares:
    """One fit. Call `solve`, and then `polish`; the rest describes the result.

    `values` holds the three `unknowns`, and `free` says which are not held. `residuals` are the
    data less the model. `slopes` are the model's derivatives, one row for each free unknown. Both
    are divided by the bins' errors.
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

    def solve(self, near: "LeastSquares | None" = None) -> "LeastSquares":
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
        # These may have been worked out from the rough solver's residuals.
        for name in ("noise_of_fit", "covariance"):
            vars(self).pop(name, None)

    @property
    def cost(self) -> float:
        """The sum of the squared residuals, per degree of freedom."""
        return float(self.residuals @ self.residuals) / self.degrees

    @property
    def is_exact(self) -> bool:
        """Whether the data are the model itself, as in a table from `aoup eval`."""
        return bool(np.abs(self.residuals * self.error).max() < ROUNDING * self.bins.density.max())

    @cached_property
    def _has_effect(self) -> Array:
        """For each free unknown, whether it changes the model at all."""
        return np.asarray(np.linalg.norm(self.slopes, axis=1) > 1e-7 * np.linalg.norm(self._data))

    @cached_property
    def _is_undetermined(self) -> Array:
        """For each free unknown, whether it changes nothing that the others cannot undo."""
        slopes = self.slopes[self._has_effect]
        directions = slopes / np.linalg.norm(slopes, axis=1, keepdims=True)
        mixtures, effects, _ = np.linalg.svd(directions, full_matrices=False)
        is_undetermined = ~self._has_effect
        is_undetermined[self._has_effect] = (np.abs(mixtures[:, effects < 1e-7]) > 0.01).any(axis=1)
        return is_undetermined

    @cached_property
    def response(self) -> Array:
        """How each free unknown moves with each bin's value, as [unknown, bin]."""
        slopes = self.slopes[self._has_effect]
        sizes = np.linalg.norm(slopes, axis=1, keepdims=True)
        response = np.zeros_like(self.slopes)
        response[self._has_effect] = np.linalg.pinv(slopes / sizes, 1e-14).T / sizes
        return response

    @cached_property
    def deviations(self) -> Array | None:
        """Each block less their mean, scaled so that each row has the covariance of that mean."""
        blocks = self.bins.blocks
        if blocks is None:
            return None
        return np.asarray((blocks - blocks.mean(axis=0)) / self.error / math.sqrt(len(blocks)))

    def noise(self, free: Array) -> NoiseEstimate:
        """The correlation between bins, after a fit along the rows of `free`."""
        if self.deviations is not None:
            noise = Noise.of_blocks(self.deviations)
        elif self.is_exact:
            noise = Noise(len(self.error), 0)
        else:
            return Noise.of_residuals(self.residuals, free, self.bins.error is not None)
        return NoiseEstimate(noise, noise, 0.0)

    @cached_property
    def noise_of_fit(self) -> NoiseEstimate:
        """The correlation between bins, after this very fit."""
        return self.noise(self.slopes[self._has_effect])

    own_noise = property(lambda self: self.noise_of_fit)  # its released name

    @cached_property
    def covariance(self) -> Array:
        """The covariance of the three unknowns. An undetermined one has an infinite variance."""
        of_free = self._modelled_covariance()
        if self.deviations is not None:
            scatter = self._scatter_of_blocks(self.deviations)
            # Few blocks are believed only where they give larger errors than the model.
            if len(self.deviations) >= ENOUGH or np.sum(np.diag(scatter) > np.diag(of_free)) > 1:
                of_free = scatter
        of_free[self._is_undetermined, self._is_undetermined] = math.inf
        covariance = np.zeros((3, 3))
        covariance[np.ix_(self.free, self.free)] = of_free
        if self.deviations is not None and self.free[SCALE]:
            # A fixed number of particles leaves the scale only the bias of weighting by the data.
            bias = self.values[SCALE] * self.cost * self.degrees / (self._data @ self._data)
            covariance[SCALE, SCALE] += bias**2
        return covariance

    def _modelled_covariance(self) -> Array:
        """That of the free unknowns, from the model of the noise."""
        noise = self.noise_of_fit.likeliest
        covariance = noise.covariance(self.response)
        if self.bins.error is None:  # The residuals then set the size of the errors too.
            misfit, _ = noise.misfit(self.residuals, self.slopes[self._has_effect])
            covariance *= max(misfit @ misfit / self.degrees, 1e-24)
        return covariance

    def _scatter_of_blocks(self, deviations: Array) -> Array:
        """The covariance of the free unknowns, from a linearised fit of each block."""
        shifts = deviations @ self.response.T
        repeats = len(deviations) - 1
        # Student's factor, so that one error holds the truth as often as one known sigma would.
        student = stats.t.isf(stats.norm.sf(1), repeats)
        return np.asarray(shifts.T @ shifts / repeats * student**2)

    def verdict(self) -> tuple[float, float]:
        """Chi-squared, and the chance of residuals this large if the model is right."""
        noise = self.noise_of_fit.most_correlated
        free = self.slopes[self._has_effect]
        if self.deviations is None:
            return self.cost * self.degrees, noise.chance(self.cost * self.degrees, free)
        misfit, _ = noise.misfit(self.residuals, free)
        scatter, _ = noise.misfit(self.deviations, free)
        repeats = len(scatter) - 1
        chances = [beyond_scatter(misfit, scatter, repeats)]
        # A wrong held value shows best along the change that it would make to the profile.
        held = ~self.free
        held[SCALE] = False
        for slope in self._slopes(self.values, held) if held.any() else ():
            direction = noise.misfit(slope, free)[0][:, None]
            chances.append(beyond_scatter(misfit @ direction, scatter @ direction, repeats))
        ratio = float(misfit @ misfit * repeats / (np.sum(scatter**2) + 1e-300))
        return ratio * self.degrees, min(1.0, min(chances) * len(chances))

    def shifted(self, shift: float) -> Array:
        """How the unknowns move, to first order, if the walls recede from the fluid so far."""
        here = self._shape(self.values[ACTIVITY], self.values[LENGTH], True, 0)
        there = self._shape(self.values[ACTIVITY], self.values[LENGTH], True, shift / 50)
        change = np.zeros(3)
        change[self.free] = self.response @ (here - there) * self.values[SCALE] * 50
        return change

    def reach(self, sign: int) -> float:
        """How far the first unknown can go up (+1) or down (-1) at the cost of two errors.

        It is moved in doubling steps, and the others are fitted anew at each. The result is 0
        unless it gets much further than the covariance says, as it does along a curved valley.
        """
        error = math.sqrt(self.covariance[ACTIVITY, ACTIVITY])
        best = self.values[ACTIVITY]
        bound = (self.highest if sign > 0 else self.lowest)[ACTIVITY]
        others = self.free.copy()
        others[ACTIVITY] = False
        least_square = self.cost * self.degrees
        allowed_rise = 4 * error**2 / (self.response[ACTIVITY] @ self.response[ACTIVITY])
        # How the other unknowns must change to make up for the first.
        compensation = np.linalg.lstsq(self.slopes[LENGTH:].T, -self.slopes[ACTIVITY])[0]
        values = self.values.copy()
        distance = 3 * error
        reached = 0.0
        while values[ACTIVITY] != bound:
            step = sign * min(distance, abs(bound - best)) + best - values[ACTIVITY]
            values[others] += np.clip(compensation * step, -1, 1)
            values[ACTIVITY] += step
            values = np.clip(values, self.lowest, self.highest)
            values, descent = self._descend(values, others, self.highest, 12)
            if 2 * descent.cost - least_square > allowed_rise or distance > 50 * error + 3:
                break
            reached = abs(values[ACTIVITY] - best)
            distance *= 2
        return reached if reached > 2.9 * error else 0.0
