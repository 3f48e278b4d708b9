"""The way from a model to its solution, and back."""

import dataclasses
import math
from collections.abc import Sequence

from ...models.frozen import assign
from ...models.model import Model
from ...physics.fields import Field
from ...physics.propulsion.chiral import Chiral
from ...solve.axis import Axis
from ...solve.engine.accuracy import FAINT
from ...solve.forced import ForcedSolution
from ...solve.separable import SeparableSolution
from ...solve.solution import Solution


def solution_of(model: Model) -> SeparableSolution:
    """The solution of a model that is not meshed."""
    solution = model._solution
    assert isinstance(solution, SeparableSolution)
    return solution


def axis_of(model: Model) -> Axis:
    """The axis of a model with one coordinate."""
    return solution_of(model).axes[0]


def is_forced(model: Model) -> bool:
    """Whether it is a trap or a landscape, which has no wall."""
    return isinstance(model._solution, ForcedSolution)


def described_axis(model: Model, geometry: str) -> Axis | None:
    """The one axis of a model that is named after it. A trap or a pair only borrows its axis."""
    solution = model._solution
    if not isinstance(solution, SeparableSolution) or len(solution.axes) > 1:
        return None
    return None if is_forced(model) or geometry == "pair" else solution.axes[0]


def chirality_of(model: Model) -> float:
    """The particle's chirality, which is 0 if it does not circle."""
    propulsion = model.propulsion
    return float(propulsion.chirality) if isinstance(propulsion, Chiral) else 0.0


def density_unit(model: Model) -> float:
    """What a density of 1 is in the model's units. Only one with the integral 1 has a unit."""
    solution = model._solution
    return solution.reference_density if isinstance(solution, SeparableSolution) else 1.0


def least_density(corners: Sequence[Model]) -> float:
    """The density below which a module with ranges gives no mean propulsion.

    A density with the integral 1 may be low everywhere, so this follows the widest spread.
    """
    faint = FAINT
    for model in corners:
        axis = axis_of(model)
        if is_forced(model):
            faint = min(faint, solution_of(model).faint_density)
        elif axis.is_normalised:
            faint = min(faint, FAINT * float(axis.sizes["gravity"]) / (1 + model.eps**2))
    return float(f"1e{math.floor(math.log10(faint) + 1e-9)}")


def has_phase_space(model: Model) -> bool:
    """Whether the propulsion has a distribution. Without a speed it has no spread."""
    return model.units[model.propulsion.argument_unit] > 0


def parts_of(field: Field) -> dict[str, Field]:
    """The field by its name, or each of its parts if they may be too many for one ufunc."""
    if not field.by_parts:
        return {field.name: field}
    parts = {}
    for part in field.each_part():
        name = part.parts[0].quantity
        parts[name] = part._replace(name=name, meaning=f"One entry of `{field.name}`.")
    return parts


def with_solution(model: Model, solution: Solution) -> Model:
    """A copy of the model that takes its fields and scalars from another solution."""
    copy = dataclasses.replace(model)
    assign(copy, _solution=solution)
    return copy
