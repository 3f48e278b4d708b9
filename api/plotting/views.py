"""For plots and tables: the part of each geometry worth showing, its walls, and the labels."""

import math
from typing import Any

import numpy as np

from ..support.arguments import as_float

Span = tuple[float, float]

_SYMBOLS = {
    "eta": "\u03b7",
    "eta_r": "\u03b7_r",
    "eta_t": "\u03b7_t",
    "eta_x": "\u03b7_x",
    "eta_y": "\u03b7_y",
    "eta_z": "\u03b7_z",
}
_UNITS = {  # dimensionless, then physical
    "length": ("\u03bb", "length"),
    "propulsion": ("\u03c3", "force"),
    "density": ("\u03c1\u2080", "\u03c1\u2080"),
    "polarization": ("\u03c1\u2080 \u03c3", "\u03c1\u2080 force"),
    "current": ("\u03c1\u2080 D/\u03bb", "\u03c1\u2080 length/time"),
    "turn": ("\u03c1\u2080 \u03c3 D/\u03bb\u00b2", "\u03c1\u2080 force/time"),
}


def component_names(model: Any, field: str) -> list[str]:
    """As a table's columns."""
    axes = ("r", "t") if model.coordinates == ("r",) else model.coordinates
    if field == "phase_current":
        return [f"J_{name}" for name in (*axes, *model.propulsions)]
    if field in ("populations", "population_currents"):
        return [side + "_current" * (field != "populations") for side in ("right", "left")]
    scalar = field in ("density", "distribution") or len(model.coordinates) == 1
    return [field] if scalar else [f"{field}_{name}" for name in axes]


def label(model: Any, name: str, length: str | None = None) -> str:
    """An argument or a component with its unit. `length` names the caller's unit of length."""
    kinds = {
        "mean_": "propulsion",
        "eta": "propulsion",
        "polar": "polarization",
        "J_eta": "turn",
        "J_": "current",
    }
    kind = next(
        (own for start, own in kinds.items() if name.startswith(start)),
        "current" if "current" in name else "density",
    )
    unit = _UNITS["length" if name in model.coordinates else kind][model.units.physical]
    if name == "distribution" or name.startswith("J_"):
        count = 3 if "Sphere" in type(model).__name__ else len(model.propulsions)
        unit += (
            f" / {_UNITS['propulsion'][model.units.physical]}" + " \u00b2\u00b3"[count - 1].strip()
        )
    shown = _SYMBOLS.get(name, name if name.startswith("J_") else name.replace("_", " "))
    return f"{shown} [{unit.replace('length', length or 'length')}]"


def spans(model: Any) -> dict[str, Span]:
    """The default range of every argument."""
    reach = 4 * model.units.length * math.hypot(1, min(model.eps, 2) / 2)
    found = dict(zip(model.coordinates, _spans(model, reach), strict=True))
    return found | dict.fromkeys(
        model.propulsions, (-3 * model.units.propulsion, 3 * model.units.propulsion)
    )


def _spans(model: Any, reach: float) -> list[Span]:
    if hasattr(model, "angle"):
        half = model.angle / 2
        far = reach / math.sin(min(half, 0.8)) * 0.7
        return [
            (min(0, far * math.cos(half)), far),
            (-far * math.sin(min(half, math.pi / 2)), far * math.sin(min(half, math.pi / 2))),
        ]
    if hasattr(model, "shape"):
        period, depth = model.shape.period, model.shape.in_units_of(1).largest(0)
        return [
            (-period, period),
            (model.shape.mean - depth, model.shape.mean + depth + min(reach, period)),
        ]
    if hasattr(model, "half_widths"):
        return [
            (-own, own)
            for own in (
                reach if size == math.inf else size for size in map(as_float, model.half_widths)
            )
        ]
    if hasattr(model, "radius"):
        radius, side = as_float(model.radius), getattr(model, "side", "sink")
        return [
            (0, radius)
            if side == "inside"
            else (radius, radius + reach + 2 * radius * (side == "sink"))
        ]
    tail = (
        5 * (1 + model.eps**2) * model.units.energy / as_float(model.force)
        if hasattr(model, "force")
        else 0.0
    )
    if getattr(model, "half_width", None) is not None:
        return [(-as_float(model.half_width) - tail, as_float(model.half_width) + tail)]
    return [(-tail, reach)] * len(model.coordinates)


def wall_positions(model: Any, name: str) -> list[float]:
    """Where the walls cross one coordinate, in a geometry that separates."""
    if name not in model.coordinates or hasattr(model, "angle") or hasattr(model, "shape"):
        return []
    if hasattr(model, "radius"):
        return [as_float(model.radius)]
    half = (
        model.half_widths[model.coordinates.index(name)]
        if hasattr(model, "half_widths")
        else getattr(model, "half_width", None)
    )
    return (
        [0.0]
        if half is None
        else [x for x in (-as_float(half), as_float(half)) if math.isfinite(x)]
    )


def outline(model: Any, x: Span, y: Span) -> tuple[np.ndarray, np.ndarray] | None:
    """The wall of a wedge or a corrugation, as a line that covers the ranges."""
    if hasattr(model, "shape"):
        along = np.linspace(*x, 1000)
        return along, model.shape.height(along)
    if hasattr(model, "angle"):
        r = 2 * float(np.abs([x, y]).max()) * np.array([1, 0, -1])
        return np.abs(r) * math.cos(model.angle / 2), r * math.sin(model.angle / 2)
    return None


def resting_place(model: Any, name: str) -> float:
    """Where an argument is held while a plot varies the others."""
    if (
        name in model.propulsions
        or (name == "y" and hasattr(model, "angle"))
        or hasattr(model, "half_widths")
    ):
        return 0.0
    if hasattr(model, "shape"):
        return float(model.shape.height(0.0)) + model.units.length / 2 if name == "y" else 0.0
    return float(model.units.length) / 2
