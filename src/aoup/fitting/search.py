"""A least-squares fit, and how well the data fix its unknowns.

`descent` finds the minimum as if the bins were independent. Their correlation enters here, in the
covariance and the p-value: from the blocks' scatter if there are blocks, and otherwise as `noise`
models it.
"""

import math
from functools import cached_property

import numpy as np
from scipy import stats

from ..support.arrays import Array
from .blocks import ENOUGH
from .descent import Descent
from .noise import Noise, NoiseEstimate, beyond_scatter
from .unknowns import ACTIVITY, NAMES, SCALE
from .unknowns import activity as activity

ROUNDING = 1e-5  # of the density. Smaller residuals show only how the numbers were printed.


class LeastSquares(Descent):
    """One fit. Call `solve`, and then `polish`; the rest describes the result."""

    def polish(self) -> None:
        super().polish()
        self._forget("noise_of_fit", "covariance")  # they may come from the rough residuals

    def hold(self, unknowns: list[int]) -> None:
        """Holds these free unknowns where they are, since the others can stand in for them."""
        still_free = self.free.copy()
        still_free[unknowns] = False
        self.slopes = self.slopes[still_free[self.free]]
        self.free = still_free
        self.degrees += len(unknowns)
        self._forget("_has_effect", "_is_undetermined", "response", "noise_of_fit", "covariance")

    def _forget(self, *cached: str) -> None:
        for name in cached:
            vars(self).pop(name, None)

    @property
    def is_exact(self) -> bool:
        """Whether the data are the model itself, as in a table from `aoup eval`."""
        return bool(np.abs(self.residuals * self.error).max() < ROUNDING * self.bins.density.max())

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
        """The covariance of the unknowns. An undetermined one has an infinite variance."""
        of_free = self.covariance_of(self.response)
        of_free[self._is_undetermined, self._is_undetermined] = math.inf
        covariance = np.zeros((len(self.values), len(self.values)))
        covariance[np.ix_(self.free, self.free)] = of_free
        if self.deviations is not None and self.free[SCALE]:
            # A fixed number of particles leaves the scale only the bias of weighting by the data.
            bias = self.values[SCALE] * self.cost * self.degrees / (self._data @ self._data)
            covariance[SCALE, SCALE] += bias**2
        return covariance

    def covariance_of(self, responses: Array) -> Array:
        """The covariance of several sums over the residuals. Each row holds one sum's weights."""
        modelled = self._modelled_covariance(responses)
        if self.deviations is None:
            return modelled
        scatter = _scatter_of_blocks(self.deviations, responses)
        # Few blocks are believed only where they give larger errors than the model.
        is_larger = np.sum(np.diag(scatter) > np.diag(modelled)) > 1
        return scatter if len(self.deviations) >= ENOUGH or is_larger else modelled

    def _modelled_covariance(self, responses: Array) -> Array:
        """`covariance_of` from the model of the noise, without any blocks."""
        noise = self.noise_of_fit.likeliest
        covariance = noise.covariance(responses)
        if self.bins.error is None:  # The residuals then set the size of the errors too.
            misfit, _ = noise.misfit(self.residuals, self.slopes[self._has_effect])
            covariance *= max(misfit @ misfit / self.degrees, 1e-24)
        return covariance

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
        held = np.array([self.held.get(name) is not None for name in NAMES])
        held[SCALE] = False
        for slope in self._slopes(self.values, held) if held.any() else ():
            direction = noise.misfit(slope, free)[0][:, None]
            chances.append(beyond_scatter(misfit @ direction, scatter @ direction, repeats))
        ratio = float(misfit @ misfit * repeats / (np.sum(scatter**2) + 1e-300))
        return ratio * self.degrees, min(1.0, min(chances) * len(chances))

    def shifted(self, shift: float) -> Array:
        """How the unknowns move, to first order, if the walls recede from the fluid so far."""
        here = self._shape(self.values)
        there = self._shape(self.values, shift=shift / 50)
        change = np.zeros(len(self.values))
        change[self.free] = self.response @ (here - there) * self.values[SCALE] * 50
        return change

    def reach(self, sign: int) -> float:
        """How far `ACTIVITY` can go up (+1) or down (-1) at the cost of two errors.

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
        # How the other unknowns must change to make up for it.
        of_activity, *of_others = self.slopes
        compensation = np.linalg.lstsq(np.transpose(of_others), -of_activity)[0]
        values = self.values.copy()
        distance = 3 * error
        reached = 0.0
        while values[ACTIVITY] != bound:
            step = sign * min(distance, abs(bound - best)) + best - values[ACTIVITY]
            values[others] += np.clip(compensation * step, -1, 1)
            values[ACTIVITY] += step
            values = np.clip(values, self.lowest, self.highest)
            if self.bins.forces and np.isnan(self._trial_residuals(values)).any():
                break
            values, descent = self._descend(values, others, self.highest, 12)
            if 2 * descent.cost - least_square > allowed_rise or distance > 50 * error + 3:
                break
            reached = abs(values[ACTIVITY] - best)
            distance *= 2
        return reached if reached > 2.9 * error else 0.0


def _scatter_of_blocks(deviations: Array, responses: Array) -> Array:
    """The covariance of sums over the bins, such as a linearised fit, from each block's sums."""
    shifts = deviations @ responses.T
    repeats = len(deviations) - 1
    # Student's factor, so that one error holds the truth as often as one known sigma would.
    student = stats.t.isf(stats.norm.sf(1), repeats)
    return np.asarray(shifts.T @ shifts / repeats * student**2)
