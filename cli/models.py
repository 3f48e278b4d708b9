"""The options that describe a model, for `aoup eval` and `aoup plot`."""

import argparse
import math
import re
from typing import Any

from .options import SIZES, add_sizes, flag, whole_number

ARGUMENTS = ("x", "y", "z", "r", "eta", "eta_x", "eta_y", "eta_z", "eta_r", "eta_t")
_PARTICLE = ("speed", "persistence_time", "diffusivity", "dim", "friction")
_SHAPE = ("period", "amplitude", "asymmetry", "modes", "cos", "sin", "shape")
_EVERY = (
    "eps",
    *_PARTICLE,
    "tumble_rate",
    *SIZES,
    "half_widths",
    "side",
    "angle",
    *_SHAPE,
    "order",
    "amplitude_order",
)
# The class, its required options, and its optional ones.
_CLASSES: dict[str, tuple[str, tuple[str, ...], tuple[str, ...]]] = {
    "wall": ("Wall", (), ()),
    "two-walls": ("TwoWalls", ("half_width",), ()),
    "ramp": ("Ramp", ("force",), ("half_width",)),
    "two-ramps": ("Ramp", ("force", "half_width"), ()),
    "run-and-tumble": ("RunAndTumble", ("half_width",), ()),
    "corner": ("Corner", (), ()),
    "box": ("Box", ("half_widths",), ()),
    "disk": ("Disk", ("radius",), ("side",)),
    "sphere": ("Sphere", ("radius",), ("side",)),
    **{
        f"{name.lower()}-{side}": (name, ("radius",), ())
        for name in ("Disk", "Sphere")
        for side in ("inside", "outside")
    },
    "absorbing-sphere": ("AbsorbingSphere", ("radius",), ("reactivity",)),
    "reactive-sphere": ("AbsorbingSphere", ("radius", "reactivity"), ()),
    "wedge": ("Wedge", ("angle",), ()),
    "corrugated-wall": ("CorrugatedWall", (), ("amplitude_order",)),
}


def _angle(text: str) -> float:
    found = re.fullmatch(r"([\d.]*)\*?pi(?:/([\d.]+))?", text.strip().lower())
    try:
        return float(found[1] or 1) * math.pi / float(found[2] or 1) if found else float(text)
    except (ValueError, ZeroDivisionError):
        raise argparse.ArgumentTypeError(
            f"must be in radians, such as 1.2 or 3pi/2, got {text!r}"
        ) from None


def add_model(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("geometry", metavar="GEOMETRY", help=", ".join(_CLASSES))
    parser.add_argument("--order", type=whole_number, metavar="N", help="cut the series at eps^N")
    group = parser.add_argument_group(
        "activity", "Either --eps, or a particle's parameters in your own units."
    )
    group.add_argument("--eps", metavar="E")
    for name in (*_PARTICLE, "tumble_rate"):
        group.add_argument(flag(name), type=whole_number if name == "dim" else str)
    add_sizes(parser)
    group = parser.add_argument_group("shapes")
    group.add_argument("--side", help="of a disk or a sphere: inside or outside")
    group.add_argument("--angle", type=_angle, help="a wedge's opening, such as pi/4")
    group.add_argument(
        "--shape", choices=("cosine", "sawtooth"), help="of a corrugated wall, with --amplitude"
    )
    for name in ("period", "amplitude", "asymmetry"):
        group.add_argument(flag(name))
    group.add_argument("--modes", type=whole_number, help="of a sawtooth")
    group.add_argument(
        "--cos", nargs="+", metavar="A", help="Fourier amplitudes, from the first harmonic"
    )
    group.add_argument("--sin", nargs="+", metavar="B")
    group.add_argument("--amplitude-order", type=whole_number, metavar="N")


class _Given:
    """The options that were given. Each must be used: none is ignored in silence."""

    def __init__(self, options: argparse.Namespace, geometry: str) -> None:
        self.left = {
            name: value for name in _EVERY if (value := getattr(options, name)) is not None
        }
        self._geometry = geometry

    def take(self, required: tuple[str, ...], optional: tuple[str, ...] = ()) -> dict[str, Any]:
        if missing := [flag(name) for name in required if name not in self.left]:
            raise ValueError(f"{self._geometry} needs {' and '.join(missing)}")
        return {name: self.left.pop(name) for name in (*required, *optional) if name in self.left}


def build_model(options: argparse.Namespace) -> Any:
    import aoup

    geometry = options.geometry.replace("_", "-")
    if geometry not in _CLASSES:
        raise ValueError(
            f"unknown geometry {options.geometry!r}; choose from {', '.join(_CLASSES)}"
        )
    (name, required, optional), given = _CLASSES[geometry], _Given(options, geometry)
    values = given.take(required, optional)
    physical = "eps" not in given.left and "speed" in given.left
    make = getattr(aoup, name)
    if name == "RunAndTumble" and physical:
        values |= given.take(("speed", "tumble_rate", "diffusivity"), ("friction",))
    elif name == "RunAndTumble":
        make, values = make.dimensionless, values | given.take(("eps",))
    else:
        activity = (
            aoup.Particle(**given.take(_PARTICLE[:-1], _PARTICLE[-1:]))
            if physical
            else given.take(("eps",))["eps"]
        )
        values |= {"activity": activity, **given.take((), ("order",))}
    if geometry.endswith("side"):
        values["side"] = geometry.partition("-")[2]
    if name == "CorrugatedWall":
        if "amplitude" in given.left:
            kind = given.left.pop("shape", "cosine")
            extra = ("asymmetry", "modes") if kind == "sawtooth" else ()
            values["shape"] = getattr(aoup.Corrugation, kind)(
                **given.take(("amplitude", "period"), extra)
            )
        else:
            values["shape"] = aoup.Corrugation.fourier(
                **given.take(("period", "sin" if "sin" in given.left else "cos"), ("cos",))
            )
    if given.left:
        raise ValueError(
            f"{flag(next(iter(given.left)))} does not apply to {geometry} with these options"
        )
    return make(**values)


def given_arguments(options: argparse.Namespace, names: tuple[str, ...]) -> dict[str, str]:
    given = {name: value for name in ARGUMENTS if (value := getattr(options, name)) is not None}
    if unknown := [name for name in given if name not in names]:
        raise ValueError(
            f"{flag(unknown[0])} does not apply: this takes"
            f" {', '.join(map(flag, names)) or 'no position'}"
        )
    return given
