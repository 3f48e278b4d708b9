"""For plots and tables: the part of a model worth showing, and the words that go with it."""

import math
import textwrap

from ..codegen.fields import LENGTH, Component
from ..models.model import Model
from ..solve.domains import Span
from ..support.arguments import as_float


def spans(model: Model) -> dict[str, Span]:
    """The default range of every argument."""
    # Four layers, which thicken with the activity until the range would hide the wall's own.
    reach = 4 * model.units.length * math.hypot(1, min(model.eps, 2) / 2) + model.domain.cutoff
    found = dict(zip(model.coordinates, model.domain.extent(reach), strict=True))
    low, high = (end * model.units[model.propulsion.argument_unit] for end in model.propulsion.span)
    if len(model.coordinates) > len(model.propulsions):
        low = -high  # a swimmer's direction in the plane has no mirror image
    return found | dict.fromkeys(model.propulsions, (low, high))


def _labelled(name: str, unit: str, length: str | None) -> str:
    """`length` names the caller's unit of length. It is text, and never mathematics."""
    unit = unit.replace("length", (length or "length").replace("$", r"\$"))
    return f"{name} [{unit}]" if unit else name


def argument_label(model: Model, name: str, length: str | None) -> str:
    unit = model.propulsion.argument_unit if name in model.propulsions else LENGTH
    return _labelled(name.replace("eta", "\u03b7"), unit.name(model.units.physical), length)


def component_label(model: Model, field: str, component: Component, length: str | None) -> str:
    described, physical = model.field(field), model.units.physical
    unit = described.unit_name(component, physical)
    per = model.propulsion.argument_unit.name(physical)
    if described.takes_propulsion and per:
        unit += f" / {per}" + " \u00b2\u00b3"[model.domain.dimension - 1].strip()
    in_words = not described.takes_propulsion
    return _labelled(component.name.replace("_", " " if in_words else "_"), unit, length)


def title(model: Model, held: dict[str, float]) -> str:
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
            shown = " \u00d7 ".join(f"{as_float(own):.3g}" for own in values)
            parts.append(f"{name.replace('_', ' ')} = {shown}")
    parts.append("converged" if model.order is None else f"order {model.order}")
    parts += [f"{name} = {value:.3g}" for name, value in held.items()]
    # Lines break only between the parts.
    joined = ", ".join(part.replace(" ", "\0") for part in parts)
    return textwrap.fill(joined, 52, break_on_hyphens=False).replace("\0", " ")
