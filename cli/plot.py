"""`aoup plot`"""

import argparse
from pathlib import Path

from . import files
from .models import ARGUMENTS, add_model, build_model, given_arguments
from .options import Commands, flag


def register(commands: Commands) -> None:
    parser = commands.add_parser("plot", help="draw a field")
    add_model(parser)
    parser.add_argument("--field", default="density", help="default: density")
    group = parser.add_argument_group(
        "ranges", "START:STOP puts an argument on an axis, and a value holds it."
    )
    for name in ARGUMENTS:
        group.add_argument(flag(name), metavar="RANGE")
    parser.add_argument(
        "--length-unit", metavar="NAME", help="for the labels, with a particle's parameters"
    )
    parser.add_argument(
        "--out", type=Path, metavar="FILE", help=".png, .pdf or .svg; default: a window"
    )
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    model, field = build_model(options), options.field.replace("-", "_")
    given = given_arguments(options, model.arguments(field))
    figure = files.picture_target(options.out)
    where = {name: text.split(":")[:2] if ":" in text else text for name, text in given.items()}
    model.plot(field, figure.subplots(), length_unit=options.length_unit, **where)
    if options.out:
        files.write(options.out, lambda path: figure.savefig(path, dpi=130))
    else:
        from matplotlib import pyplot

        pyplot.show()
