"""For plots and tables: the part of a model worth showing, and the words that go with it."""

import math
import textwrap
from typing import Any

from ..physics.fields import LENGTH, Component
from ..physics.geometries import circles
from ..solve.domains import Interval, Span
from ..solve.force_domains import TrapDomain
from ..support.arguments import as_float
from .subjects import PlottedModel

_TITLE_WIDTH = 52  # characters
_SHOWN_BY_THE_PICTURE = ("outline", "holes", "lower", "upper")  # parameters that a title leaves out
_POWERS = {1: "", 2: "\u00b2", 3: "\u00b3"}
_FIRST_POWER = "\u00b9"


def _effective_eps(model: PlottedModel) -> float:
    """The eps that sets the lengths. A series keeps those of weak activity, whatever its eps."""
    return model.eps if model.order is None else min(model.eps, 1)


def layer_thickness(model: PlottedModel) -> float:
    """The shortest length over which the fields change at a wall or a ramp.

    It is lambda / sqrt(2) for a slow particle, and about diffusivity / speed for a fast one.
    """
    thickness = model.units.length / math.sqrt(2 + 4 * _effective_eps(model) ** 2)
    if model.domain.drift:
        return min(thickness, model.units.diffusivity / model.domain.drift)
    return thickness


def spans(model: PlottedModel) -> dict[str, Span]:
    """The default range of every argument. An open one reaches the bulk."""
    # The slowest layer falls by e over lambda sqrt((1 + eps^2) / 2), so this is nearly 6 e-folds.
    reach = 4 * model.units.length * math.hypot(1, _effective_eps(model)) + model.domain.cutoff
    positions = dict(zip(model.coordinates, model.domain.extent(reach), strict=True))
    unit = model.units[model.propulsion.argument_unit]
    low, high = model.propulsion.span
    if len(model.coordinates) > len(model.propulsions):
        low = -high  # a swimmer's direction in the plane has no mirror image
    return positions | dict.fromkeys(model.propulsions, (low * unit, high * unit))


def has_no_current(model: PlottedModel) -> bool:
    """Whether the current in position vanishes exactly, so that a solver gives only its noise.

    Size cannot decide that: a real current at weak activity is as small as a mesh's noise.
    """
    if circles(model.propulsion):
        return False  # it runs along the walls
    if model.domain.forbids_currents:
        return True
    if len(model.coordinates) == 1:
        return False  # a sink draws a current even from passive particles
    order = math.inf if model.order is None else model.order
    if model.eps == 0 or order < 2:
        return True
    # Independent axes carry none. A swimmer's direction couples them, but only from order 4 on.
    return model.domain.is_rectangular and (model.propulsion.separates(1, 2) or order < 4)


def _as_text(words: str) -> str:
    """Matplotlib would read what stands between dollar signs as mathematics."""
    return words.replace("$", r"\$")


def _labelled(name: str, unit: str, length: str | None) -> str:
    """`length` names the caller's unit of length."""
    if length:
        unit = unit.replace("length", _as_text(length))
    return f"{name} [{unit}]" if unit else name


def argument_label(model: PlottedModel, name: str, length: str | None, is_distance: bool) -> str:
    """The name of a field's argument with its unit, for an axis that may show distances."""
    unit = model.propulsion.argument_unit if name in model.propulsions else LENGTH
    words = f"distance from the wall along {name}" if is_distance else name.replace("eta", "\u03b7")
    return _labelled(words, unit.name(model.units.physical), length)


def _reference_density(model: PlottedModel) -> str:
    """The unit of the density. In a trap and above a floor it is a probability per volume."""
    domain = model.domain
    is_floor = isinstance(domain, Interval) and domain.sinking and domain.high == math.inf
    if not (is_floor or isinstance(domain, TrapDomain)):
        return "\u03c1\u2080"
    return f"{LENGTH.name(model.units.physical)}\u207b{_POWERS[domain.dimension] or _FIRST_POWER}"


def component_label(
    model: PlottedModel, field: str, component: Component, length: str | None
) -> str:
    """The name of one of a field's components, with its unit."""
    described = model.field(field)
    physical = model.units.physical
    unit = described.unit_name(component, physical, _reference_density(model))
    propulsion_unit = model.propulsion.argument_unit.name(physical)
    if described.takes_propulsion and propulsion_unit:
        components = 2 if circles(model.propulsion) else model.domain.dimension
        unit += f" / {propulsion_unit}{_POWERS[components]}"
    # A symbol such as J_eta keeps its underscore.
    name = component.name if described.takes_propulsion else component.name.replace("_", " ")
    return _labelled(name, unit, length)


def title(model: PlottedModel, held: dict[str, float]) -> str:
    """The model's particle, sizes and order, and the arguments that a plot holds fixed."""
    parts = [type(model).__name__, f"\u03b5 = {model.eps:.3g}"]
    # The Ornstein-Uhlenbeck particle goes without saying.
    if model.propulsion.keywords or not model.propulsion.has_series:
        parts.append(model.propulsion.noun)
    for name, value in model.parameters.items():
        if value is not None and name not in _SHOWN_BY_THE_PICTURE:
            parts.append(_parameter_in_words(name, value))
    parts.append("converged" if model.order is None else f"order {model.order}")
    parts += [f"{name} = {value:.3g}" for name, value in held.items()]
    # Lines may break only between the parts, so the spaces within each are hidden meanwhile.
    joined = ", ".join(part.replace(" ", "\0") for part in parts if part)
    return textwrap.fill(joined, _TITLE_WIDTH, break_on_hyphens=False).replace("\0", " ")


def _parameter_in_words(name: str, value: Any) -> str:
    if name == "side":
        return str(value)
    if name == "potential":
        return _as_text(repr(value).removeprefix("Potential."))
    if name == "energy":
        return _as_text(f"energy {textwrap.shorten(value, 44)}") if isinstance(value, str) else ""
    if name == "shape":
        return f"period = {value.period:.3g}"
    sizes = value if isinstance(value, tuple) else [value]
    numbers = " \u00d7 ".join(f"{as_float(size):.3g}" for size in sizes)
    return f"{name.replace('_', ' ')} = {numbers}"
