"""From a user's arguments to a `SteadyRequest`, or to one line that says what is wrong.

Nothing is solved here. Making a model checks its parameters, so a range is checked by making the
models at its ends.
"""

import itertools
from collections.abc import Callable, Mapping, Sequence
from typing import Any, get_args

import numpy as np

from ...catalogue import find
from ...codegen.build.names import module_name
from ...models.model import Model
from ...physics.geometries import PLANAR, SIZES
from ...physics.propulsion.chiral import Chiral
from ...support import arguments
from .request import SteadyRequest, Target
from .solutions import described_axis
from .tolerances import class_tolerance

DEFAULT_TOLERANCE = 1e-8
_LOOSEST_TOLERANCE = 1e-2
_NARROWEST_RANGE = 1e-6  # relative to its upper end
# The parameters that may be ranges, in the order of the arguments.
RANGED = ("eps", *SIZES, "diameter", "chirality")
# A model in which one of these is exactly 0 is a plainer one, with other fields or scalars.
_NEARLY_ZERO = {"chirality": 1e-30, "gravity": 1e-30}
_TITLES = {**PLANAR, "obstacles": "the fluid around obstacles"}
NO_ORDER = "a steady module holds the converged state, which has no order: leave the order out"


def checked_target(target: object) -> Target:
    targets: tuple[Target, ...] = get_args(Target)
    for known in targets:
        if target == known:
            return known
    raise ValueError(f"target must be one of {', '.join(targets)}, got {arguments.shown(target)}")


def is_range(value: object) -> bool:
    """Whether a parameter was given as several numbers, or as text such as "5:20"."""
    if isinstance(value, str):
        return ":" in value
    return isinstance(value, Sequence) or np.ndim(value) > 0  # type: ignore[arg-type]


def _ends(name: str, value: Any) -> tuple[float, float]:
    given = value.split(":") if isinstance(value, str) else list(value)
    shown = arguments.shown(value)
    if len(given) != 2:
        raise ValueError(f"a range of {name} has two ends and no count, as in 1:5, got {shown}")
    low = arguments.real(f"each end of the range of {name}", given[0])
    high = arguments.real(f"each end of the range of {name}", given[1])
    if low > high:
        raise ValueError(f"the range of {name} is reversed, {shown}: give the lower end first")
    if high - low <= _NARROWEST_RANGE * max(abs(low), abs(high)):
        raise ValueError(f"the range of {name} is empty or nearly so, {shown}: give one value")
    return low, high


def _ranges(parameters: Mapping[str, Any]) -> dict[str, tuple[float, float]]:
    ranges = {
        name: _ends(name, parameters[name]) for name in RANGED if is_range(parameters.get(name))
    }
    sizes = [name for name in ranges if name != "eps"]
    if len(sizes) > 1:
        raise ValueError(
            f"too many ranges: only eps and one more may vary, so fix {' or '.join(sizes)}"
        )
    return ranges


def _extremes(ends: tuple[float, float]) -> tuple[float, ...]:
    """A range's ends, and 0 if it lies between them. Layers are thickest there."""
    low, high = ends
    return (low, 0.0, high) if low < 0 < high else ends


def _require_one_coordinate(model: Model, geometry: str, ranges: Mapping[str, object]) -> None:
    remedy = f"give one value of {' and of '.join(ranges)}"
    if model.units.physical:
        raise ValueError(f"in physical units every parameter is fixed: {remedy}, or use eps")
    if len(model.coordinates) > 1:
        raise ValueError(f"only a geometry of one coordinate takes ranges: for {geometry} {remedy}")


def _tolerance(asked: object, corners: Sequence[Model]) -> float:
    loosest_model = max(corners, key=class_tolerance)
    floor = class_tolerance(loosest_model)
    if asked is None:
        return max(DEFAULT_TOLERANCE, floor)
    tolerance = arguments.positive("tolerance", asked)
    if tolerance < floor:
        raise ValueError(
            f"the tolerance {tolerance:g} is below that of {type(loosest_model).__name__} itself,"
            f" {floor:g} at eps = {loosest_model.eps:g}: ask for that or more"
        )
    if tolerance > _LOOSEST_TOLERANCE:
        raise ValueError(f"tolerance must be at most {_LOOSEST_TOLERANCE:g}, got {tolerance:g}")
    return tolerance


def _default_name_and_title(
    geometry: str, model: Model, ranges: Mapping[str, object]
) -> tuple[str, str]:
    propulsion = model.propulsion
    particle = f", {propulsion.noun}" if propulsion.keywords else ""
    if "chirality" in ranges and isinstance(propulsion, Chiral):
        particle = f", {propulsion.straight.noun} with chirality"
    if axis := described_axis(model, geometry):
        walls = ", with a potential" if axis.landscape else ""
        if axis.geometry.has_gravity:
            walls += ", under gravity"
        return f"steady_{axis.geometry.module}", f"{axis.geometry.title}{walls}{particle}"
    return f"steady_{geometry}", f"{_TITLES.get(geometry, f'a {geometry}')}{particle}"


def as_options(geometry: str, given: Mapping[str, Any]) -> str:
    """Arguments in the form of the command line. An object such as an outline shows its repr."""
    words = [geometry]
    for name, value in given.items():
        flag = "--" + name.replace("_", "-")
        if value is True:
            words.append(flag)
        elif name in RANGED and is_range(value):
            words += [flag, ":".join(map(_exact_text, _ends(name, value)))]
        elif isinstance(value, list | tuple):
            words += [flag, *map(str, value)]
        elif value is not None:
            words += [flag, str(value)]
    line = " ".join(" ".join(words).split())
    return line if len(line) <= 400 else f"{line[:397]}..."


def _exact_text(number: float) -> str:
    return repr(number).removesuffix(".0")


def steady_request(
    geometry: str,
    parameters: Mapping[str, Any],
    build: Callable[[Mapping[str, Any]], Model],
    *,
    name: str | None = None,
    target: object = "cython",
    tolerance: object = None,
) -> SteadyRequest:
    """The request for a model, some of whose `parameters` may be ranges.

    `build` makes the converged model from `parameters` in which each range has become one value.
    """
    geometry = find(geometry).name
    language = checked_target(target)
    ranges = _ranges(parameters)

    def model_at(**values: float) -> Model:
        given = {name: value or _NEARLY_ZERO.get(name, value) for name, value in values.items()}
        return build({**parameters, **given})

    corners = [
        model_at(**dict(zip(ranges, ends, strict=True)))
        for ends in itertools.product(*map(_extremes, ranges.values()))
    ]
    if ranges:
        _require_one_coordinate(corners[-1], geometry, ranges)
    default_name, title = _default_name_and_title(geometry, corners[-1], ranges)
    settings = {"tolerance": tolerance, "name": name}
    if language != "cython":
        settings["target"] = language
    return SteadyRequest(
        name=module_name(default_name, name, importable=language == "cython"),
        target=language,
        geometry=geometry,
        title=title,
        options=as_options(geometry, {**parameters, **settings}),
        ranges=ranges,
        model_at=model_at if ranges else lambda: corners[0],
        corners=corners,
        tolerance=_tolerance(tolerance, corners),
        is_default_tolerance=tolerance is None,
    )
