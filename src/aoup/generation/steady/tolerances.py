"""The accuracy that the classes document, in the measure of a steady module.

A module's errors are relative to max(1, |value|) at each point. Some promises of the classes are
relative to a field's largest value instead, and are turned into that measure here. They are the
most that a module may state for a field when no tolerance was asked for. docs/limits.md,
docs/accuracy.md and docs/regions.md are the source of every figure.
"""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...models.model import Model
from ...models.shape import ShapeModel
from ...solve.engine.accuracy import FAINT, promise_for
from ...solve.forced import ForcedSolution
from ...solve.separable import SeparableSolution
from ...solve.shapes.grading import default_tolerance
from .solutions import is_forced

_DIGITS_LOST_ON_A_MESH = {
    "polarization": 1,
    "mean_propulsion": 1,
    "current": 2,
    "distribution": 2,
    "phase_current": 3,
}


class Extremes(NamedTuple):
    """What a solve shows of the sizes of a result and of the density, in units of a bare eps."""

    largest_value: float
    largest_density: float
    least_density: float


def class_tolerance(model: Model) -> float:
    """The figure that a model's class promises for its density."""
    eps = round(model.eps, 12)  # A swimmer's eps is rounded, and a promise changes at 2 or 10.
    solution = model._solution
    if isinstance(solution, ForcedSolution):
        return promise_for(replace(solution.problem, eps=eps)).tolerance
    if isinstance(solution, SeparableSolution):
        return solution.axes[0].promise(eps).tolerance
    return default_tolerance(model.propulsion, eps, order=None)


def class_tolerance_of(name: str, model: Model, extremes: Extremes) -> float:
    """What the class's promise allows a field or a scalar, relative to max(1, |value|)."""
    solution = model._solution
    if not isinstance(solution, SeparableSolution):
        tolerance = class_tolerance(model) * _factor_on_a_mesh(name, model, extremes)
        return float(f"{tolerance:.12g}")  # so that a power of ten prints as one
    promise = solution.promise
    factor = 1.0
    if not promise.pointwise or name == "phase_current" or len(solution.axes) > 1:
        factor = extremes.largest_value
    if solution.axes[0].landscape or is_forced(model):
        factor = extremes.largest_density * FAINT
    tolerance = class_tolerance(model) * max(1, factor)
    if name in model.fields and model.field(name).takes_propulsion:
        tolerance *= promise.phase_factor
    return tolerance


def _factor_on_a_mesh(name: str, model: Model, extremes: Extremes) -> float:
    factor = 10.0 ** _DIGITS_LOST_ON_A_MESH.get(name, 0)
    if name == "mean_propulsion":  # the polarization, divided by the density
        return factor / min(1, max(extremes.least_density, 1e-300))
    if isinstance(model, ShapeModel) and name in ShapeModel.scalars:  # integrals along the walls
        length = model.units.length
        load = extremes.largest_density * sum(wall.length for wall in model.walls) / length
        on_walls = np.hstack([wall.at(np.linspace(0, wall.length, 256)) for wall in model.walls])
        lever = math.hypot(*abs(on_walls).max(axis=1)) / length
        return max(1, load * lever if name == "torques" else load)
    return factor


def power_of_ten_above(error: float) -> float:
    """The round tolerance that an error meets."""
    return float(f"1e{math.ceil(math.log10(error))}")
