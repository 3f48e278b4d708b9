"""`aoup plot`"""

import argparse
from pathlib import Path

from ..models.meshed import Meshed
from ..plotting.scales import SCALES
from ..solve.shapes.grading import STRONG_TOLERANCE, is_verified_only_roughly
from . import pictures
from .field_arguments import add_field_arguments, given_arguments
from .models import add_model, build_model, field_list
from .options import Commands, add_command

_TOLERANCE = 1e-3  # No picture shows more digits.


def register(commands: Commands) -> None:
    example = "disk --eps 1 --radius 2 --field polarization --as-map --out disk.png"
    parser = add_command(commands, "plot", run, "draw a field", example, field_list(False))
    add_model(parser, f"{_TOLERANCE:g}, or {STRONG_TOLERANCE:g} at a strong activity")
    parser.add_argument("--field", default="density", help="from the list below (density)")
    parser.add_argument(
        "--as-map",
        "--map",
        dest="map",
        action="store_true",
        help="draw a disk or a sphere over x and y",
    )
    group = parser.add_argument_group(
        "ranges", "START:STOP puts an argument on an axis, and a value holds it."
    )
    add_field_arguments(group, "RANGE")
    parser.add_argument(
        "--scale",
        choices=SCALES,
        default="auto",
        help="of the values; auto is log where a peak would hide the rest (auto)",
    )
    parser.add_argument(
        "--distance-scale",
        choices=SCALES,
        default="auto",
        help="of the distance from a wall; auto is log where the layer there is thin (auto)",
    )
    parser.add_argument(
        "--length-unit", metavar="NAME", help="for the labels, with a particle's parameters"
    )
    parser.add_argument(
        "--out", type=Path, metavar="FILE", help=".png, .pdf or .svg; default: a window"
    )


def _tolerance_of_a_picture(model: Meshed) -> float:
    """A strong activity is verified only at a looser tolerance, and would warn at the usual one."""
    is_strong = is_verified_only_roughly(model.propulsion, model.eps, model.order)
    return STRONG_TOLERANCE if is_strong else _TOLERANCE


def run(options: argparse.Namespace) -> None:
    model = build_model(options, options.tolerance)
    if isinstance(model, Meshed) and model.tolerance is None:
        model = model.loosened_to(_tolerance_of_a_picture(model))
    field = options.field.replace("-", "_")
    on_plane = ("x", "y") if model.coordinates == ("r",) else ()
    given = given_arguments(options, model.arguments(field) + on_plane)
    figure = pictures.new_figure(options.out)
    where = {name: text.split(":")[:2] if ":" in text else text for name, text in given.items()}
    model.plot(
        field,
        figure.subplots(),
        length_unit=options.length_unit,
        as_map=options.map,
        scale=options.scale,
        distance_scale=options.distance_scale,
        **where,
    )
    pictures.deliver(figure, options.out)
