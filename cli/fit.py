"""`aoup fit`"""

import argparse
import json
from pathlib import Path

from ..catalogue import ENTRIES
from . import pictures
from .options import DECIMAL_HELP, Commands, add_command, add_particle, given, given_particle

_HELD = {
    "eps": "the activity",
    "length": "lambda, in the file's unit",
    "scale": "the density scale",
}
_COLUMNS = {"x": "position", "density": "density", "error": "density's standard error"}


def register(commands: Commands) -> None:
    purpose = "fit eps, lambda and the density scale to a profile"
    parser = add_command(commands, "fit", run, purpose, "two-walls slit.csv --walls 0 10")
    names = ", ".join(entry.name for entry in ENTRIES if entry.fits)
    parser.add_argument("geometry", metavar="GEOMETRY", help=names)
    parser.add_argument(
        "file", type=Path, metavar="FILE", help="a table, or LAMMPS's fix ave/chunk output"
    )
    parser.add_argument(
        "--walls", nargs="+", metavar="X", help="a wall's position, two walls', or a disk's radius"
    )
    add_particle(parser)
    group = parser.add_argument_group("held parameters", "With all three, the fit is a comparison.")
    for name, meaning in _HELD.items():
        group.add_argument(f"--{name}", metavar="X", help=meaning)
    group = parser.add_argument_group("the file", "A column is a name, or a number from 1.")
    for name, meaning in _COLUMNS.items():
        group.add_argument(f"--{name}", metavar="COLUMN", help=f"that of the {meaning}")
    group.add_argument("--decimal", choices=(".", ","), help=DECIMAL_HELP)
    group.add_argument(
        "--reduced",
        nargs="*",
        metavar="BOUND",
        help="the coordinate runs from 0 to 1 between these two bounds; default: the walls",
    )
    group.add_argument("--bin-width", metavar="W", help="default: the spacing; 0 for point values")
    parser.add_argument("--json", action="store_true", help="print JSON in place of the summary")
    parser.add_argument(
        "--plot", type=Path, metavar="FILE", help="draw the data, the model and the residuals"
    )


def run(options: argparse.Namespace) -> None:
    from .. import fit, read_profile

    figure = options.plot and pictures.new_figure(options.plot)
    reduced = options.walls if options.reduced == [] else options.reduced
    if options.reduced == [] and len(options.walls or ()) != 2:
        raise ValueError("--reduced needs the box's two bounds, or --walls A B")
    choices = given(options, *_COLUMNS, "decimal", "bin_width")
    profile = read_profile(options.file, reduced=reduced, **choices)
    keywords = given(options, "walls", *_HELD) | given_particle(options)
    found = fit(options.geometry, profile, **keywords)
    if options.json:
        print(json.dumps(found.as_json(), indent=1))
    else:
        print("\n".join([str(found), *(f"note: {note}" for note in found.notes)]))
    if options.plot:
        found.plot(figure.subplots(2, sharex=True, height_ratios=(3, 1)))
        pictures.deliver(figure, options.plot)
