"""`aoup plot`"""

import argparse
from pathlib import Path

from . import pictures
from .field_arguments import add_field_arguments, given_arguments
from .models import add_model, build_model, field_list
from .options import Commands, add_command


def register(commands: Commands) -> None:
    example = "disk --eps 1 --radius 2 --field polarization --map --out disk.png"
    parser = add_command(commands, "plot", run, "draw a field", example, field_list(False))
    add_model(parser)
    parser.add_argument("--field", default="density", help="from the list below (density)")
    parser.add_argument("--map", action="store_true", help="draw a disk or a sphere over x and y")
    group = parser.add_argument_group(
        "ranges", "START:STOP puts an argument on an axis, and a value holds it."
    )
    add_field_arguments(group, "RANGE")
    parser.add_argument(
        "--length-unit", metavar="NAME", help="for the labels, with a particle's parameters"
    )
    parser.add_argument(
        "--out", type=Path, metavar="FILE", help=".png, .pdf or .svg; default: a window"
    )


def run(options: argparse.Namespace) -> None:
    model, field = build_model(options), options.field.replace("-", "_")
    on_plane = ("x", "y") if model.coordinates == ("r",) else ()
    given = given_arguments(options, model.arguments(field) + on_plane)
    figure = pictures.new_figure(options.out)
    where = {name: text.split(":")[:2] if ":" in text else text for name, text in given.items()}
    model.plot(
        field, figure.subplots(), length_unit=options.length_unit, as_map=options.map, **where
    )
    pictures.deliver(figure, options.out)
