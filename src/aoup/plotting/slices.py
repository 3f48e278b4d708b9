"""Which one or two of a field's arguments a plot varies, and where it holds the others."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ..physics.fields import Component
from ..solve.stretch import Span
from ..support import arguments
from ..support.arrays import Array
from . import views
from .subjects import PlottedModel, evaluate

_MOST_RADII_ON_A_MAP = 5  # beyond that, an obstacle would shrink to a dot
_MARGIN = 1.03


@dataclass(frozen=True)
class Slice:
    """A field with one or two arguments that vary over `spans`, and the others `held`."""

    function: Callable[..., Any]
    names: Sequence[str]  # of the function's arguments
    components: Sequence[Component]
    spans: dict[str, Span]
    held: dict[str, float]

    def __call__(self, *varied: Array) -> Array:
        """The values as [component, ...]."""
        at = self.held | dict(zip(self.spans, varied, strict=True))
        values = self.function(*(at[name] for name in self.names))
        return np.reshape(values, (len(self.components), *varied[0].shape))


def choose_slice(model: PlottedModel, field: str, where: Mapping[str, Any], as_map: bool) -> Slice:
    """`where` has the caller's range or value for some arguments. The others get defaults."""
    names = model.arguments(field)
    components = model.components(field)
    function: Callable[..., Any] = partial(evaluate, model, field)
    default_spans = views.spans(model)
    if names[0] == "r" and (as_map or "x" in where or "y" in where):
        names = ("x", "y", *names[1:])
        function = partial(_on_plane, model, field)
        _, farthest = default_spans["r"]
        radius = min(model.domain.walls("r"), default=farthest) + model.domain.cutoff
        reach = _MARGIN * min(farthest, _MOST_RADII_ON_A_MAP * radius)
        default_spans["x"] = default_spans["y"] = (-reach, reach)
        if components[0].along:  # a vector has two Cartesian components in the plane
            radial = components[0]
            components = [radial._replace(name=f"{field}_{axis}", along=axis) for axis in "xy"]
    elif as_map and len(model.coordinates) == 1:
        raise ValueError(f"{type(model).__name__} has one coordinate, and so no map")

    ranges = {}
    held = {}
    for name in where:
        if name not in names:
            raise TypeError(f"{field} takes {', '.join(names)}, got {name}")
    for name, value in where.items():
        if np.ndim(value):
            ranges[name] = arguments.interval(name, value)
        else:
            held[name] = arguments.real(name, value)

    varied = _varied_names(model, names, ranges, held)
    spans = {name: ranges.get(name, default_spans[name]) for name in names if name in varied}
    resting = {name: _resting_value(model, name) for name in names if name not in varied}
    return Slice(function, names, components, spans, resting | held)


def _on_plane(
    model: PlottedModel, field: str, x: Array, y: Array, *eta: float
) -> tuple[Array, ...]:
    """A field of r over the plane through the centre, with a vector in Cartesian components."""
    components = model.components(field)
    is_circling = [component.along for component in components] == ["r", "phi"]
    if len(components) > 1 and not is_circling:
        raise ValueError(f"{field} has no map; draw it over r")
    r = np.hypot(x, y)
    values = evaluate(model, field, r, *eta)
    if not components[0].along:
        return (values,)
    outwards, around = values if is_circling else (values, 0.0)
    cosine = x / np.where(r > 0, r, 1)
    sine = y / np.where(r > 0, r, 1)
    return outwards * cosine - around * sine, outwards * sine + around * cosine


def _varied_names(
    model: PlottedModel, names: Sequence[str], ranges: Mapping[str, Span], held: Mapping[str, float]
) -> list[str]:
    """The arguments that were given a range, and then the most telling others, up to two."""
    preferred = list(ranges)
    # A field of the propulsion is shown in phase space, unless it was asked for as a map.
    phase_space = [model.coordinates[0], model.propulsions[0]]
    if all(name in names for name in phase_space):
        preferred += phase_space
    preferred += names
    free = [name for name in dict.fromkeys(preferred) if name not in held]
    if not free or len(ranges) > 2:
        raise ValueError(f"a plot varies one or two of {', '.join(names)}")
    return free[:2]


def _resting_value(model: PlottedModel, name: str) -> float:
    """Where an argument is held if it does not vary, and the caller gave it no value."""
    if name in model.coordinates:
        return model.domain.resting_place(name, model.units.length)
    return 0.0
