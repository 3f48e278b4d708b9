"""The options that describe a model, for `aoup eval`, `aoup plot` and `aoup generate`."""

import argparse
import textwrap
from typing import Any

from ..catalogue import Entry, find
from ..models.model import Model
from ..physics.fields import SCALAR_MEANINGS
from ..physics.geometries import GEOMETRIES
from .angles import radians
from .given import GivenOptions, OptionSettings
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
from .particles import ACTIVITY_OPTIONS, is_physical, take_activity
from .shapes import CHANNEL_OPTIONS, SHAPE_OPTIONS, take_shape

_FORCE_OPTIONS: OptionSettings = {
    "diameter": {"help": "of a pair's hard cores; with --potential it may be 0"},
    "energy": {
        "help": "of a trap or a landscape: a formula in x or r, such as '5*r**2/2'",
        "metavar": "FORMULA",
    },
    "trap_dim": {
        "help": "of a trap's space; default: 1 for a formula in x, and --dim for one in r",
        "type": whole_number,
        "metavar": "DIM",
    },
}
_GROUPS = {
    "shapes": SHAPE_OPTIONS,
    "channels": CHANNEL_OPTIONS,
    "pairs, traps and landscapes": _FORCE_OPTIONS,
}


def field_list(with_scalars: bool) -> str:
    """The fields with their meanings, as the help lists them."""
    fields = {
        name: field
        for geometry in GEOMETRIES.values()
        for name, field in geometry.propulsion.fields.items()
    }
    lines = "".join(f"  {name:21} {field.meaning}\n" for name, field in fields.items())
    names = textwrap.fill(", ".join(SCALAR_MEANINGS), 76, subsequent_indent="  ")
    scalars = f"scalars:\n  {names}\n\n" if with_scalars else ""
    return f"fields:\n{lines}\n{scalars}"


def add_model(parser: argparse.ArgumentParser, default_tolerance: str) -> None:
    """`default_tolerance` is in words, for the help."""
    parser.add_argument("geometry", metavar="GEOMETRY", help=GEOMETRY_HELP)
    parser.add_argument(
        "--order",
        type=order_or_none,
        metavar="N",
        help="cut the series at eps^N; none converges it",
    )
    parser.add_argument(
        "--tolerance",
        metavar="X",
        help=f"of the density on a mesh, from 1e-8 to 0.1; default: {default_tolerance}",
    )
    add_parameters(parser)


def add_parameters(parser: argparse.ArgumentParser) -> None:
    """Every option of a model but its geometry, its order and its tolerance."""
    activity = parser.add_argument_group(
        "activity", "Either --eps, or a particle's parameters in your own units."
    )
    parser.add_argument("--decimal", choices=(".", ","), help=DECIMAL_HELP)
    add_particle(parser)
    add_sizes(parser)
    add_potential(parser, "in k_BT and lambda, or in the particle's units")
    _add_options(activity, ACTIVITY_OPTIONS)
    for title, options in _GROUPS.items():
        _add_options(parser.add_argument_group(title), options)


def _add_options(group: "argparse._ArgumentGroup", options: OptionSettings) -> None:
    for name, settings in options.items():
        named: dict[str, Any] = {"metavar": None if "choices" in settings else "X"}
        group.add_argument(flag(name), **named | settings)


def _given_plainly(options: argparse.Namespace) -> dict[str, Any]:
    """Those of `add_parameters` that were given, but for the potential and the decimal mark."""
    parameters = given(options, *ACTIVITY_OPTIONS) | given_particle(options) | given_sizes(options)
    return parameters | given(options, *SHAPE_OPTIONS, *CHANNEL_OPTIONS, *_FORCE_OPTIONS)


def given_parameters(options: argparse.Namespace) -> dict[str, Any]:
    """Those of `add_parameters` that were given, as they were typed."""
    return _given_plainly(options) | given(options, "potential", "decimal")


def build_model(options: argparse.Namespace, tolerance: object = None) -> Model:
    """The model that the options describe. An option that it has no use for is refused.

    `tolerance` stands apart, since the option of that name is a module's in `aoup generate`.
    """
    entry = find(options.geometry)
    unused = _given_plainly(options) | given(options, "order") | given_potential(options)
    if tolerance is not None:
        unused["tolerance"] = tolerance
    given_options = GivenOptions(unused, entry.name)
    values = _take_geometry(entry, given_options, options)
    if entry.takes_a_particle:
        activity = take_activity(given_options)
    elif is_physical(given_options):
        values |= given_options.take(("speed", "tumble_rate", "diffusivity"), ("friction",))
        given_options.require_used()
        return entry.model(**values)
    else:
        activity = given_options.take(("eps",))["eps"]
    given_options.require_used()
    return entry.build(activity, **values)


def _take_geometry(
    entry: Entry, given_options: GivenOptions, options: argparse.Namespace
) -> dict[str, Any]:
    """The class's arguments, apart from the activity."""
    unused = given_options.unused
    unused |= take_shape(entry, given_options, options.decimal)
    if unused.get("order") == CONVERGED:
        unused["order"] = None
    if not entry.takes_an_order and unused.get("order") is None:
        unused.pop("order", None)
    if "angle" in entry.required and options.angle is not None:
        unused["angle"] = radians("--angle", options.angle)
        options.angle = None  # it was the opening, and so is not the swimmer's direction
    space = entry.take_space(unused)
    optional = entry.optional
    if entry.takes_an_order:
        optional += ("order",)
    if entry.takes_a_tolerance:
        optional += ("tolerance",)
    if entry.takes_a_potential:
        optional += ("potential",)
    return given_options.take(entry.required, optional) | space
