"""The functions of a module with ranges, and the profiles from which its kernel makes them."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from ...codegen.steady.sources import SteadyFunction
from ...models.model import Model
from ...physics.fields import SCALAR_MEANINGS, Field
from ...support.arrays import Array
from .request import GRADIENT, SteadyRequest
from .solutions import axis_of, parts_of, solution_of

Profile = Callable[[Array], Array] | float  # a function of the depth, or a constant

_ZERO = "zero"  # the profile of a current that vanishes
_IMAGE = "_image"  # ends the name of a profile in the lower half of a slit with gravity
_GRADIENT_MEANING = "The derivative of the density in each of its arguments."


def functions_of(request: SteadyRequest) -> list[SteadyFunction]:
    """The fields of position, the density's gradient, and the scalars."""
    model = request.example
    parameters = tuple(request.ranges)
    arguments = (*model.coordinates, *parameters)

    def function(
        name: str, kind: str, profiles: list[str], outputs: int, meaning: str
    ) -> SteadyFunction:
        images = list(range(len(profiles)))
        if axis_of(model).spans_a_whole_slit:
            images = [len(profiles) + number for number in images]
            profiles += [name if name == _ZERO else name + _IMAGE for name in profiles]
        elif name in model.fields and len(model.field(name).parts) == 2:
            images.reverse()  # The particles that run right are the image of those that run left.
        return SteadyFunction(
            name, kind, tuple(profiles), tuple(images), arguments, outputs, meaning
        )

    functions = []
    for name, field in _fields_of_position(model):
        kind, profiles = _kind_and_profiles(name, field, model)
        outputs = len(profiles) - (kind == "quotient")
        functions.append(function(name, kind, profiles, outputs, field.meaning))
    functions.append(function(GRADIENT, "gradient", ["density"], len(arguments), _GRADIENT_MEANING))
    for name in model.scalars:
        meaning = SCALAR_MEANINGS[name]
        functions.append(SteadyFunction(name, "scalar", (name,), (0,), parameters, 1, meaning))
    return functions


def _fields_of_position(model: Model) -> Iterator[tuple[str, Field]]:
    for name in model.fields:
        if not model.field(name).takes_propulsion:
            yield from parts_of(model.field(name)).items()


def _quantities(field: Field, model: Model) -> list[str]:
    """The name of each component's profile."""
    components = field.components(model.coordinates, model.propulsions)
    return [component.factors[0] for component in components]


def _kind_and_profiles(name: str, field: Field, model: Model) -> tuple[str, list[str]]:
    """How the kernel makes a field, and from which profiles."""
    profiles = _quantities(field, model)
    has_sink = axis_of(model).geometry.absorbs
    if field.over_density:  # At a sink the quotient would be 0/0, and the class has a table.
        return ("vector", [name]) if has_sink else ("quotient", [*profiles, "density"])
    if name == "current" and not has_sink:  # The current along the axis is then a constant.
        profiles[0] = "net_current" if "net_current" in model.scalars else _ZERO
    return "density" if field.nonnegative else "vector", profiles


def profiles_of(model: Model) -> dict[str, Profile]:
    """Every profile and scalar of one solved model, by name. Only their tables are kept."""
    solution = solution_of(model)
    axis = axis_of(model)
    profiles: dict[str, Profile] = {}
    for name, field in _fields_of_position(model):
        kind, names = _kind_and_profiles(name, field, model)
        if kind == "quotient":
            continue
        for index, profile in enumerate(names):
            if profile == _ZERO:
                profiles[_ZERO] = 0.0
            if profile == _ZERO or profile in model.scalars:
                continue
            of_depth = partial(_component, solution.along_the_depth(field), index)
            if axis.spans_a_whole_slit:
                # The class's depth runs from the floor, and a module's from the nearer wall.
                profiles[profile] = partial(_from_the_ceiling, of_depth, 2 * axis.origin)
                sign = -1 if kind == "vector" else 1
                profiles[profile + _IMAGE] = partial(_signed, of_depth, sign)
            else:
                profiles[profile] = of_depth
    return profiles | {name: model.scalar(name) for name in model.scalars}


def _component(ufunc: np.ufunc, index: int, depths: Array) -> Array:
    return np.asarray(ufunc(depths)[index] if ufunc.nout > 1 else ufunc(depths))


def _from_the_ceiling(profile: Callable[[Array], Array], width: float, depths: Array) -> Array:
    return profile(width - depths)


def _signed(profile: Callable[[Array], Array], sign: int, depths: Array) -> Array:
    """The profile times a sign.

    The kernel reverses a vector in the mirror image, which this undoes.
    """
    return sign * profile(depths)
