"""Least squares for the activity, lambda and the scale, and how well the data fix them."""

import itertools
import math
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
from scipy import optimize, stats

from ..support import arguments
from ..support.arrays import Array
from .bins import Bins
from .blocks import ENOUGH
from .noise import Noise, beyond_scatter

_STAGES = np.log1p(np.square([5, 15, 50, math.inf]))  # of the bound on eps
ROUNDING = 1e-5  # of the density. Smaller residuals show only how the numbers were printed.


def activity(unknown: float) -> float:
    return math.sqrt(math.expm1(unknown))


class LeastSquares:
    """The unknowns are ln(1 + eps^2), ln lambda, and the scale over `unit`.

    A weak layer depends on the first linearly. Residuals and `slopes` are over the bins' errors.
    """

    def __init__(self, bins: Bins, eps: object, length: object, scale: object) -> None:
        self.bins, self.unit = bins, float(np.abs(bins.density).mean()) or 1.0
        self._span = span = (
            bins.size if bins.described.closed else float(bins.domain.distance(bins.position).max())
        )
        shortest, longest = span / 1e4, span * 20
        if bins.described.sizes:  # an obstacle's radius has limits of its own
            shortest, longest = max(shortest, bins.size / 1e5), min(longest, bins.size * 500)
        self.lowest = np.array([0, math.log(shortest), -np.inf])
        self.highest = np.array([math.log1p(bins.largest_eps**2), math.log(longest), np.inf])
        self.values = np.full(3, math.nan)
        if eps is not None:
            self.values[0] = math.log1p(arguments.bounded("eps", eps, 0, bins.largest_eps) ** 2)
        if length is not None:
            self.values[1] = math.log(arguments.bounded("length", length, span / 1e6, span * 1e3))
        if scale is not None:
            self.values[2] = arguments.positive("scale", scale) / self.unit
        self.free = np.isnan(self.values)
        self.degrees = len(bins.position) - int(self.free.sum())
        if self.degrees < 1:
            raise ValueError(
                f"{len(bins.position)} bins between the walls are too few for {self.free.sum()}"
                " parameters"
            )
        self.error = np.full(len(bins.position), self.unit) if bins.error is None else bins.error
        self._data, self._shape = bins.density / self.error, lru_cache(8)(self._model)
        self.slopes, self.converged = np.zeros((0, len(self.error))), True

    def _model(
        self, unknown: float, log_length: float, rough: bool = True, shift: float = 0
    ) -> Array:
        average = self.bins.average(
            activity(unknown), math.exp(log_length), rough=rough, shift=shift
        )
        return np.asarray(average * self.unit / self.error)

    def _residuals(self, values: Array, rough: bool = True) -> Array:
        return np.asarray(
            self._data - values[2] * self._shape(values[0], values[1], rough or self.bins.is_cheap)
        )

    def _slopes(self, values: Array, free: Array) -> Array:
        """With steps far above the solver's own noise, which stay within the bounds."""
        size = 1e-6 if self.bins.is_cheap else 2e-4
        steps, here = np.where(values + 1e-3 < self.highest, size, -size), self._residuals(values)
        return np.array(
            [(here - self._residuals(values + step)) / step.sum() for step in np.diag(steps)[free]]
        )

    def _guess(self) -> Array:
        strong = [100.0] * self.bins.is_cheap
        unknowns = np.log1p([0.1, 1.0, 6.0, *strong]) if self.free[0] else self.values[:1]
        lengths = np.log(self._span * np.geomspace(0.003, 3, 7 if self.bins.is_cheap else 5))
        lengths = (
            np.clip(lengths, self.lowest[1] + 0.1, self.highest[1] - 0.1)
            if self.free[1]
            else self.values[1:2]
        )
        tried = []
        for unknown, log_length in itertools.product(unknowns, lengths):
            shape = self._shape(unknown, log_length, True)
            scale = (
                shape @ self._data / (shape @ shape + 1e-300) if self.free[2] else self.values[2]
            )
            tried.append(
                (float(np.sum((self._data - scale * shape) ** 2)), unknown, log_length, scale)
            )
        return np.array(min(tried)[1:])

    def _descend(self, start: Array, free: Array, highest: Array, steps: int) -> tuple[Array, Any]:
        def filled(own: Array) -> Array:
            values = start.copy()
            values[free] = own
            return values

        tolerance = 1e-10 if self.bins.is_cheap else 1e-5
        found = optimize.least_squares(
            lambda own: self._residuals(filled(own)),
            start[free],
            lambda own: -self._slopes(filled(own), free).T,
            (self.lowest[free], highest[free]),
            x_scale="jac",
            max_nfev=steps,
            ftol=tolerance,
            xtol=tolerance,
            gtol=1e-14,
        )
        return filled(found.x), found

    def solve(self, near: "LeastSquares | None" = None) -> "LeastSquares":
        """`near` is a solved problem from which to start."""
        if self.free.any():
            inside = None if near is None else np.clip(near.values, self.lowest, self.highest)
            self.values = (
                self._guess() if inside is None else np.where(self.free, inside, self.values)
            )
            highest = self.highest.copy()
            # Strong activity is slow to solve, so the bound recedes only when it is approached.
            for highest[0] in np.unique(np.minimum(_STAGES, self.highest[0])):
                if self.free[0] and self.values[0] > highest[0]:
                    continue
                self.values, found = self._descend(self.values, self.free, highest, 80)
                if not self.free[0] or self.values[0] < highest[0] - 0.3:
                    break
            self.slopes, self.converged = -found.jac.T, bool(found.success)
        self.residuals = self._residuals(self.values)
        if not self.converged:  # unless what is left to gain is far below the noise
            gain = self.response @ self.residuals @ self.slopes
            self.converged = bool(gain @ gain < 0.01 * self.cost)
        return self

    def polish(self) -> None:
        """From the rough solver's minimum to the converged one's, in one short step."""
        self.residuals = self._residuals(self.values, rough=False)
        step = np.zeros(3)
        step[self.free] = self.response @ self.residuals
        moved = self.values + step
        if (
            np.abs(step).max() < 1e-2
            and (self.lowest <= moved).all()
            and (moved <= self.highest).all()
        ):
            self.values, self.residuals = moved, self.residuals - step[self.free] @ self.slopes
        # These may have been worked out from the rough solver's residuals.
        for name in ("own_noise", "covariance"):
            vars(self).pop(name, None)

    @property
    def cost(self) -> float:
        return float(self.residuals @ self.residuals) / self.degrees

    @property
    def is_exact(self) -> bool:
        return bool(np.abs(self.residuals * self.error).max() < ROUNDING * self.bins.density.max())

    @cached_property
    def _felt(self) -> Array:
        return np.asarray(np.linalg.norm(self.slopes, axis=1) > 1e-7 * np.linalg.norm(self._data))

    @cached_property
    def _lost(self) -> Array:
        """The free unknowns that change nothing, or nothing that another cannot undo."""
        lost, felt = ~self._felt, self.slopes[self._felt]
        mixtures, sizes, _ = np.linalg.svd(
            felt / np.linalg.norm(felt, axis=1, keepdims=True), False
        )
        lost[self._felt] = (np.abs(mixtures[:, sizes < 1e-7]) > 0.01).any(axis=1)
        return lost

    @cached_property
    def response(self) -> Array:
        """How each free unknown moves with each bin."""
        found, felt = np.zeros_like(self.slopes), self.slopes[self._felt]
        sizes = np.linalg.norm(felt, axis=1, keepdims=True)
        found[self._felt] = np.linalg.pinv(felt / sizes, 1e-14).T / sizes
        return found

    @cached_property
    def deviations(self) -> Array | None:
        """Of the blocks, scaled so that each row has the covariance of their mean."""
        if (blocks := self.bins.blocks) is None:
            return None
        return np.asarray((blocks - blocks.mean(axis=0)) / self.error / math.sqrt(len(blocks)))

    def noise(self, free: Array) -> tuple[Noise, Noise, float]:
        """As `Noise.of_residuals`, after a fit along the rows of `free`."""
        if self.deviations is None and not self.is_exact:
            return Noise.of_residuals(self.residuals, free, self.bins.error is not None)
        own = (
            Noise(len(self.error), 0)
            if self.deviations is None
            else Noise.of_blocks(self.deviations)
        )
        return own, own, 0.0

    @cached_property
    def own_noise(self) -> tuple[Noise, Noise, float]:
        return self.noise(self.slopes[self._felt])

    @cached_property
    def covariance(self) -> Array:
        """Of the three unknowns. One that the data cannot tell has an infinite variance."""
        noise, found = self.own_noise[0], np.zeros((3, 3))
        own = noise.covariance(self.response)
        if self.bins.error is None:
            left = noise.misfit(self.residuals, self.slopes[self._felt])[0]
            own *= max(left @ left / self.degrees, 1e-24)
        if self.deviations is not None:
            moves, repeats = self.deviations @ self.response.T, len(self.deviations) - 1
            # Student's factor, so that one error holds the truth as often as one known sigma would.
            scatter = moves.T @ moves / repeats * stats.t.isf(stats.norm.sf(1), repeats) ** 2
            own = (
                scatter
                if repeats + 1 >= ENOUGH or np.sum(np.diag(scatter) > np.diag(own)) > 1
                else own
            )
        own[self._lost, self._lost] = math.inf
        found[np.ix_(self.free, self.free)] = own
        if self.deviations is not None and self.free[2]:
            # A fixed number of particles leaves the scale only the bias of weighting by the data.
            found[2, 2] += (
                self.values[2] * self.cost * self.degrees / (self._data @ self._data)
            ) ** 2
        return found

    def verdict(self) -> tuple[float, float]:
        """Chi-squared, and the chance of residuals this large if the model is right."""
        noise, free = self.own_noise[1], self.slopes[self._felt]
        if self.deviations is None:
            return self.cost * self.degrees, noise.chance(self.cost * self.degrees, free)
        left, scatter = (noise.misfit(own, free)[0] for own in (self.residuals, self.deviations))
        chances = [beyond_scatter(left, scatter, len(scatter) - 1)]
        # A wrong held value shows best along the change that it would make to the profile.
        held = ~self.free & [True, True, False]
        for slope in self._slopes(self.values, held) if held.any() else ():
            along = noise.misfit(slope, free)[0][:, None]
            chances.append(beyond_scatter(left @ along, scatter @ along, len(scatter) - 1))
        ratio = float(left @ left * (len(scatter) - 1) / (np.sum(scatter**2) + 1e-300))
        return ratio * self.degrees, min(1.0, min(chances) * len(chances))

    def shifted(self, shift: float) -> Array:
        """How the unknowns move if the walls recede from the fluid by that much."""
        here, there = (self._shape(*self.values[:2], True, own) for own in (0, shift / 50))
        found = np.zeros(3)
        found[self.free] = self.response @ (here - there) * self.values[2] * 50
        return found

    def reach(self, sign: int) -> float:
        """How far the first unknown can go that way at the cost of two errors, where that is much
        further than the curvature says. Otherwise 0."""
        error, others = math.sqrt(self.covariance[0, 0]), self.free & [False, True, True]
        allowed, least = (
            4 * error**2 / (self.response[0] @ self.response[0]),
            self.cost * self.degrees,
        )
        along = np.linalg.lstsq(self.slopes[1:].T, -self.slopes[0])[0]
        values, distance, found = self.values.copy(), 3 * error, 0.0
        while values[0] != (bound := (self.highest if sign > 0 else self.lowest)[0]):
            step = sign * min(distance, abs(bound - self.values[0])) + self.values[0] - values[0]
            values[others] += np.clip(along * step, -1, 1)
            values = np.clip(values + np.array([step, 0, 0]), self.lowest, self.highest)
            values, fitted = self._descend(values, others, self.highest, 12)
            if 2 * fitted.cost - least > allowed or distance > 50 * error + 3:
                break
            found, distance = abs(values[0] - self.values[0]), 2 * distance
        return found if found > 2.9 * error else 0.0
