"""The options that describe a model, for `aoup eval`, `aoup plot` and `aoup generate`."""

import argparse
from typing import Any

from .. import Corrugation, Outline, Particle, Region, Swimmer
from ..catalogue import find
from ..files.outlines import read_outlines
from ..models.model import Model
from ..models.particles import Activity, bare_activity, named_propulsion
from ..physics.fields import SCALARS
from ..physics.geometries import GEOMETRIES
from .angles import radians
from .options import (
    CONVERGED,
    DECIMAL_HELP,
    GEOMETRY_HELP,
    add_particle,
    add_potential,
    add_sizes,
    flag,
    given,
    given_particle,
    given_potential,
    given_sizes,
    order_or_none,
    whole_number,
)

_Options = dict[str, dict[str, Any]]  # each with its settings for argparse
_ACTIVITY: _Options = {
    "eps": {"help": "the activity; everything is then dimensionless"},
    "speed": {"help": "the root mean square swim speed"},
    "persistence_time": {"help": "over which the propulsion decorrelates"},
    "diffusivity": {"help": "the passive one"},
    "friction": {"help": "the force that gives unit velocity (1)"},
    "rotational_diffusivity": {"help": "of a swimmer's direction"},
    "tumble_rate": {"help": "how often a swimmer tumbles, or a particle on a line reverses"},
}
_SHAPES: _Options = {
    "shape": {"help": "of a corrugated wall, with --amplitude", "choices": ("cosine", "sawtooth")},
    "period": {"help": "of a corrugated wall"},
    "amplitude": {"help": "half its height from trough to crest"},
    "asymmetry": {"help": "of a sawtooth, between -1 and 1 (0)"},
    "modes": {"help": "how many harmonics of a sawtooth to keep (20)", "type": whole_number},
    "cos": {"help": "or the wall's Fourier amplitudes, from the first harmonic", "nargs": "+"},
    "sin": {"help": "likewise, of the sines", "nargs": "+"},
    "amplitude_order": {"help": "expand in the wall's height too", "type": whole_number},
    "outline": {"help": "a region's wall: a table of x and y, or GeoJSON", "metavar": "FILE"},
    "ellipse": {"help": "or its semi-axes along x and y", "nargs": 2},
    "hole": {
        "help": "an obstacle, as --outline; may repeat",
        "metavar": "FILE",
        "action": "append",
    },
    "round_hole": {
        "help": "or a circle; may repeat",
        "nargs": 3,
        "metavar": ("X", "Y", "R"),
        "action": "append",
    },
    "smooth": {
        "help": "draw curves through the files' points",
        "action": "store_const",
        "const": True,
    },
}


def field_list(with_scalars: bool) -> str:
    """The fields with their meanings, as the help lists them."""
    fields = {
        name: field
        for geometry in GEOMETRIES.values()
        for name, field in geometry.propulsion.fields.items()
    }
    lines = "".join(f"  {name:21} {field.meaning}\n" for name, field in fields.items())
    scalars = f"scalars:\n  {', '.join([*SCALARS, *Region.scalars])}\n\n" if with_scalars else ""
    return f"fields:\n{lines}\n{scalars}"


def add_model(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("geometry", metavar="GEOMETRY", help=GEOMETRY_HELP)
    parser.add_argument(
        "--order",
        type=order_or_none,
        metavar="N",
        help="cut the series at eps^N; none converges it",
    )
    add_parameters(parser)


def add_parameters(parser: argparse.ArgumentParser) -> None:
    """Every option of a model but its geometry and its order."""
    activity = parser.add_argument_group(
        "activity", "Either --eps, or a particle's parameters in your own units."
    )
    parser.add_argument("--decimal", choices=(".", ","), help=DECIMAL_HELP)
    add_particle(parser)
    add_sizes(parser)
    add_potential(parser, "in k_BT and lambda, or in the particle's units")
    for group, options in ((activity, _ACTIVITY), (parser.add_argument_group("shapes"), _SHAPES)):
        for name, settings in options.items():
            named: dict[str, Any] = {"metavar": None if "choices" in settings else "X"}
            group.add_argument(flag(name), **named | settings)


def given_parameters(options: argparse.Namespace) -> dict[str, Any]:
    """Those of `add_parameters` that were given, as they were typed."""
    parameters = given(options, *_ACTIVITY) | given_particle(options) | given_sizes(options)
    return parameters | given(options, *_SHAPES, "potential", "decimal")


class _Given:
    """The options that were given. Each must be used: none is ignored in silence."""

    def __init__(self, options: argparse.Namespace, geometry: str) -> None:
        self.unused = given(options, *_ACTIVITY) | given_particle(options) | given_sizes(options)
        self.unused |= given(options, *_SHAPES, "order") | given_potential(options)
        self._geometry = geometry

    def take(self, required: tuple[str, ...], optional: tuple[str, ...] = ()) -> dict[str, Any]:
        """The values of these options, which then count as used."""
        if missing := [flag(name) for name in required if name not in self.unused]:
            raise ValueError(f"{self._geometry} needs {' and '.join(missing)}")
        return {
            name: self.unused.pop(name) for name in (*required, *optional) if name in self.unused
        }

    def corrugation(self) -> Corrugation:
        if "amplitude" not in self.unused:
            first = "sin" if "sin" in self.unused else "cos"
            return Corrugation.fourier(**self.take(("period", first), ("cos",)))
        if self.unused.pop("shape", "cosine") == "cosine":
            return Corrugation.cosine(**self.take(("amplitude", "period")))
        return Corrugation.sawtooth(**self.take(("amplitude", "period"), ("asymmetry", "modes")))

    def walls(self, decimal: str | None) -> dict[str, Any]:
        """A region's outline and holes."""
        files = self.unused.keys() & {"outline", "hole"}
        smooth = self.unused.pop("smooth", False) if files else False
        if "ellipse" in self.unused:
            walls = [Outline.ellipse(*self.unused.pop("ellipse"))]
        else:
            walls = read_outlines(self.take(("outline",))["outline"], smooth, decimal)
        for path in self.unused.pop("hole", ()):
            hole, *islands = read_outlines(path, smooth, decimal)
            if islands:
                raise ValueError(f"the hole in {path!r} has holes of its own")
            walls.append(hole)
        walls += [Outline.circle(r, (x, y)) for x, y, r in self.unused.pop("round_hole", ())]
        return {"outline": walls[0], "holes": walls[1:]}

    def particle(self) -> Activity:
        """A rate of turning makes it a swimmer, and --particle must then agree."""
        kind = self.unused.pop("particle", None)
        rates = {"abp": ("rotational_diffusivity",), "rtp": ("tumble_rate",)}
        every_rate = (*rates["abp"], *rates["rtp"])
        common = ("speed", "diffusivity", "dim")
        if kind == "aoup" or not (kind or self.unused.keys() & set(every_rate)):
            return Particle(**self.take((*common, "persistence_time"), ("friction",)))
        return Swimmer(**self.take((*common, *rates.get(kind, ())), ("friction", *every_rate)))

    def bare(self) -> Activity:
        """The activity that --eps gives, for the particle that the options name."""
        named = self.take((), ("particle", "tumbling"))
        swims = "tumbling" in named or named.get("particle", "aoup") != "aoup"
        propulsion = named_propulsion(**named, **self.take(("dim",) if swims else ()))
        return bare_activity(self.take(("eps",))["eps"], propulsion)

    def require_used(self) -> None:
        for name in self.unused:
            raise ValueError(f"{flag(name)} does not apply to {self._geometry} with these options")


def build_model(options: argparse.Namespace) -> Model:
    """The model that the options describe. An option that it has no use for is refused."""
    entry = find(options.geometry)
    given_options = _Given(options, entry.name)
    if "shape" in entry.required:
        given_options.unused["shape"] = given_options.corrugation()
    if "outline" in entry.required:
        given_options.unused |= given_options.walls(options.decimal)
    if given_options.unused.get("order") == CONVERGED:
        given_options.unused["order"] = None
    if "angle" in entry.required and options.angle is not None:
        given_options.unused["angle"] = radians("--angle", options.angle)
        options.angle = None  # it was the opening, and so is not the swimmer's direction
    optional = (*entry.optional, "order")
    if entry.takes_a_potential:
        optional += ("potential",)
    values = given_options.take(entry.required, optional)
    if "eps" in given_options.unused or "speed" not in given_options.unused:
        activity = (
            given_options.bare() if entry.takes_a_particle else given_options.take(("eps",))["eps"]
        )
    elif entry.takes_a_particle:
        activity = given_options.particle()
    else:
        values |= given_options.take(("speed", "tumble_rate", "diffusivity"), ("friction",))
        given_options.require_used()
        return entry.model(**values)
    given_options.require_used()
    return entry.build(activity, **values)
