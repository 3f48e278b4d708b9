"""Values that a module must give, and how far from them it is."""

from dataclasses import dataclass
from types import ModuleType
from typing import NamedTuple

import numpy as np

from ....models.model import Model
from ....models.obstacles import Obstacles
from ....physics.fields import SCALARS, VELOCITY
from ....support.arrays import Array
from ..request import Parameters
from ..solutions import chirality_of, density_unit, is_forced


class Deviation(NamedTuple):
    """The largest error of a field or a scalar in one comparison."""

    name: str
    against: str
    error: float
    allowed: float
    inputs: tuple[float, ...]  # the arguments at which it occurs

    @property
    def share(self) -> float:
        """The error over what is allowed. Above 1 the comparison has failed."""
        return self.error / self.allowed

    def __str__(self) -> str:
        arguments = ", ".join(f"{value:.9g}" for value in self.inputs)
        place = f"{self.name}({arguments})" if self.inputs else self.name
        if np.isinf(self.error):
            return f"{place} differs from {self.against}: only one of them is a finite number"
        return f"{place} is {self.error:.1e} from {self.against}, more than {self.allowed:.1e}"


def share_of(deviation: Deviation) -> float:
    return deviation.share


def with_parameters(at: Array, parameters: Parameters) -> Array:
    """A module's arguments as [argument, point], from the points `at` and the parameters."""
    return np.vstack([at, *(np.full(at.shape[1], value) for value in parameters.values())])


def evaluate(module: ModuleType, name: str, inputs: Array) -> Array:
    """A field or a scalar as [component, point]. A scalar without arguments is a constant."""
    member = getattr(module, name)
    with np.errstate(invalid="ignore"):  # A module raises that flag outside its ranges.
        values = member(*inputs) if len(inputs) else member
    return np.reshape(np.asarray(values, float), (-1, inputs.shape[1]))


def units_of(model: Model, name: str) -> Array:
    """What 1 is for each component of a field or a scalar, in the model's units, as a column.

    A tolerance is relative to max(1, |value|) in the units of a bare eps. In SI units every
    pressure is far below 1, and any value would pass.
    """
    units = model.units
    if name in model.fields:
        sizes = np.array([units[component.unit] for component in model.components(name)])
        if model.field(name).takes_propulsion:
            dimension = 2 if chirality_of(model) else model.domain.dimension
            sizes /= units[model.propulsion.argument_unit] ** dimension
        if name != "mean_propulsion":
            sizes *= density_unit(model)
    else:
        sizes = np.array([_unit_of_a_scalar(model, name)])
    return np.where(sizes > 0, sizes, 1.0)[:, None]  # Without a speed, the propulsion has no unit.


def _unit_of_a_scalar(model: Model, name: str) -> float:
    units = model.units
    if name == "net_current" and (is_forced(model) or isinstance(model, Obstacles)):
        return units[VELOCITY]
    others = {
        "forces": units.energy * units.length,
        "torques": units.energy * units.length**2,
        "mean_square": units.length**2,
        "effective_diffusivity": units.diffusivity,
        "second_virial": units.length**model.domain.dimension,
    }
    return others[name] if name in others else units[SCALARS[name]] * density_unit(model)


def floor_of(model: Model, name: str) -> Array:
    """The 1 in max(1, |value|), as a column. A pair's `units` are not 1 even for a bare eps."""
    units = units_of(model, name)
    return units if model.units.physical else np.ones_like(units)


@dataclass(frozen=True, kw_only=True, eq=False)
class ReferenceValues:
    """The right values of one field or scalar. NaN means that the module must give NaN."""

    name: str
    against: str  # where the values come from, in words
    inputs: Array  # [argument, point]
    expected: Array  # [component, point]
    floor: Array  # an error is relative to max(floor, |expected|)
    tolerance: float
    uncertainty: Array | float = 0.0  # of the values, relative like an error, and taken off it
    may_be_nan: bool = False  # whether the module may decline to give them

    def errors(self, module: ModuleType) -> Array:
        """For each point, the largest error among the components."""
        computed = evaluate(module, self.name, self.inputs)
        if computed.shape != self.expected.shape:
            return np.full(self.inputs.shape[1], np.inf)
        with np.errstate(invalid="ignore", over="ignore"):
            errors = abs(computed - self.expected) / np.maximum(self.floor, abs(self.expected))
        is_rightly_nan = np.isnan(computed) & (np.isnan(self.expected) | self.may_be_nan)
        errors = np.where(np.isnan(errors), np.inf, np.fmax(errors - self.uncertainty, 0))
        return np.asarray(np.where(is_rightly_nan, 0, errors).max(axis=0))

    def deviation(self, module: ModuleType) -> Deviation:
        errors = self.errors(module)
        worst = errors.argmax()
        inputs = tuple(map(float, self.inputs[:, worst]))
        return Deviation(self.name, self.against, float(errors[worst]), self.tolerance, inputs)
