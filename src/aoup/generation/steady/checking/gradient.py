"""`density_gradient` against differences of `density`.

What is stored is smooth only within a piece, and no one step suits every layer. So differences are
taken to each side, with many steps. On each side, the step is chosen at which the difference is
most certain, without a look at the gradient. The gradient must agree with one of the two sides.
"""

from collections.abc import Mapping
from types import ModuleType
from typing import NamedTuple

import numpy as np

from ....models.model import Model
from ....solve.shapes.solution import ShapeSolution
from ....support.arrays import Array
from ..request import Parameters
from .reference import Deviation, evaluate, with_parameters

AGAINST = "differences of the density"
# Of an argument's scale, for the steps. A longer step could average over several short pieces.
_HALVINGS = np.arange(12, 31)
_ROUNDING = 1e-13  # of the density, relative to max(1, |value|)
_TOLERANCE = 1e-6  # relative to the derivative
_MARGIN = 10  # over a difference's own uncertainty


class GradientProbes(NamedTuple):
    """Points as [argument, point], and for each a length over which a piece may be smooth."""

    inputs: Array
    scales: Array

    @classmethod
    def among(
        cls,
        at: Array,
        count: int,
        model: Model,
        parameters: Parameters,
        ranges: Mapping[str, tuple[float, float]],
        generator: np.random.Generator,
    ) -> "GradientProbes":
        """Some of the positions `at`, moved off any wall or edge of a piece on which they lie."""
        at = at[:, generator.integers(at.shape[1], size=count)]
        thinnest = model.units.length / (1 + model.eps)
        depth = abs(model.domain.distance(*at))
        at = at + 0.01 * np.minimum(depth, thinnest) * generator.uniform(-1, 1, at.shape)
        is_off_the_walls = (depth > 1e-3 * thinnest) & (abs(at) < 1e6 * thinnest).all(axis=0)
        widest = min(high - low for low, high in model.domain.extent(reach=np.inf))
        if isinstance(model._solution, ShapeSolution):  # Far out too, a mesh has thin cells.
            widest = min(widest, thinnest)
        scales = [np.minimum(depth + thinnest, widest)] * len(at)
        for name, (low, high) in ranges.items():
            scales.append(np.full(count, min(high - low, 1 + parameters[name] - low)))
        inputs = with_parameters(at, parameters)
        return cls(inputs[:, is_off_the_walls], np.array(scales)[:, is_off_the_walls])

    def deviation(self, module: ModuleType) -> Deviation:
        """The gradient's worst error at these points, beyond what rounding and the step allow."""
        density = evaluate(module, "density", self.inputs)[0]
        gradient = evaluate(module, "density_gradient", self.inputs)
        if gradient.shape != self.inputs.shape:
            return Deviation("density_gradient", AGAINST, np.inf, _TOLERANCE, ())
        errors = np.zeros(len(density))
        for argument, derivative in enumerate(gradient):
            forwards = self._error(module, argument, +1, density, derivative)
            backwards = self._error(module, argument, -1, density, derivative)
            errors = np.fmax(errors, np.fmin(forwards, backwards))
        errors[np.isfinite(gradient).all(axis=0) != np.isfinite(density)] = np.inf
        worst = errors.argmax()
        inputs = tuple(map(float, self.inputs[:, worst]))
        return Deviation("density_gradient", AGAINST, float(errors[worst]), _TOLERANCE, inputs)

    def _error(
        self, module: ModuleType, argument: int, side: int, density: Array, derivative: Array
    ) -> Array:
        """The relative error of one derivative, against differences to one side.

        It is NaN where every step to that side leaves the domain.
        """
        steps = side * 2.0 ** (np.floor(np.log2(self.scales[argument])) - _HALVINGS[:, None])
        moved = np.repeat(self.inputs[:, None], len(steps), axis=1)
        moved[argument] += steps
        densities = evaluate(module, "density", moved.reshape(len(moved), -1)).reshape(steps.shape)
        is_cut_off = (densities == 0) | (density == 0)  # where a polynomial dips below zero
        with np.errstate(invalid="ignore", over="ignore"):
            slopes = np.where(is_cut_off, np.nan, densities - density) / steps
            extrapolated = 2 * slopes[1:] - slopes[:-1]  # to second order in the step
            changes = abs(np.diff(extrapolated, axis=0))
            estimates = extrapolated[2:]
            # The argument itself is rounded too, which matters far from the origin.
            noise = _ROUNDING * np.maximum(1, abs(density))
            noise = noise + 1e-15 * abs(self.inputs[argument] * estimates)
            uncertainties = np.maximum(changes[1:], changes[:-1]) + noise / abs(steps[3:])
            best = np.where(np.isnan(uncertainties), np.inf, uncertainties).argmin(axis=0)
            points = np.arange(len(density))
            estimate = estimates[best, points]
            size = abs(estimate) + _MARGIN * uncertainties[best, points] / _TOLERANCE
            return np.asarray(abs(derivative - estimate) / size)
