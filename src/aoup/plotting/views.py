"""For plots and tables: the part of a model worth showing, and the words that go with it."""

import math
import textwrap

from ..physics.fields import LENGTH, Component
from ..solve.domains import Span
from ..support.arguments import as_float
from .subjects import PlottedModel


def _activity(model: PlottedModel) -> float:
    """The eps that sets the lengths. A series keeps those of weak activity, whatever its eps."""
    return model.eps if model.order is None else min(model.eps, 1)


def layer_thickness(model: PlottedModel) -> float:
    """The shortest length over which the fields change at a wall or a ramp.

    It is lambda / sqrt(2) for a slow particle, and about diffusivity / speed for a fast one.
    """
    thickness = model.units.length / math.sqrt(2 + 4 * _activity(model) ** 2)
    if model.domain.drift:
        return min(thickness, model.units.diffusivity / model.domain.drift)
    return thickness


def spans(model: PlottedModel) -> dict[str, Span]:
    """The default range of every argument. An open one reaches the bulk."""
    # The slowest layer falls by e over lambda sqrt((1 + eps^2) / 2), so this is nearly 6 e-folds.
    reach = 4 * model.units.length * math.hypot(1, _activity(model)) + model.domain.cutoff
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
    if model.domain.forbids_currents:
        return True
    if len(model.coordinates) == 1:
        return False  # a sink draws a current even from passive particles
    order = math.inf if model.order is None else model.order
    if model.eps == 0 or order < 2:
        return True
    # Independent axes carry none. A swimmer's direction couples them, but only from order 4 on.
    return model.domain.is_rectangular and (model.propulsion.separates(1, 2) or order < 4)


def _labelled(name: str, unit: str, length: str | None) -> str:
    """`length` names the caller's unit of length. It is text, and never mathematics."""
    unit = unit.replace("length", (length or "length").replace("$", r"\$"))
    return f"{name} [{unit}]" if unit else name


def argument_label(model: PlottedModel, name: str, length: str | None, is_distance: bool) -> str:
    """The name of a field's argument with its unit, for an axis that may show distances."""
    unit = model.propulsion.argument_unit if name in model.propulsions else LENGTH
    words = f"distance from the wall along {name}" if is_distance else name.replace("eta", "\u03b7")
    return _labelled(words, unit.name(model.units.physical), length)


def component_label(
    model: PlottedModel, field: str, component: Component, length: str | None
) -> str:
    described = model.field(field)
    physical = model.units.physical
    unit = described.unit_name(component, physical)
    per = model.propulsion.argument_unit.name(physical)
    if described.takes_propulsion and per:
        unit += f" / {per}" + " \u00b2\u00b3"[model.domain.dimension - 1].strip()
    in_words = not described.takes_propulsion
    return _labelled(component.name.replace("_", " " if in_words else "_"), unit, length)


def title(model: PlottedModel, held: dict[str, float]) -> str:
    """The model's particle, sizes and order, and the arguments that a plot holds fixed."""
    parts = [type(model).__name__, f"\u03b5 = {model.eps:.3g}"]
    parts += [model.propulsion.noun] * bool(model.propulsion.keywords)
    for name, value in model.parameters.items():
        if name == "side":
            parts.append(value)
        elif name == "potential":
            parts.append(repr(value).removeprefix("Potential.").replace("$", r"\$"))
        elif name in ("outline", "holes"):
            continue  # the picture shows them
        elif name == "shape":
            parts.append(f"period = {value.period:.3g}")
        elif value is not None:
            values = value if isinstance(value, tuple) else [value]
            shown = " \u00d7 ".join(f"{as_float(size):.3g}" for size in values)
            parts.append(f"{name.replace('_', ' ')} = {shown}")
    parts.append("converged" if model.order is None else f"order {model.order}")
    parts += [f"{name} = {value:.3g}" for name, value in held.items()]
    # Lines break only between the parts.
    joined = ", ".join(part.replace(" ", "\0") for part in parts)
    return textwrap.fill(joined, 52, break_on_hyphens=False).replace("\0", " ")
