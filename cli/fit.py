"""`aoup fit`"""

import argparse
import json
from pathlib import Path

from ..catalogue import ENTRIES
from . import pictures
from .options import (
    DECIMAL_HELP,
    SIDE_HELP,
    Commands,
    add_command,
    add_particle,
    add_potential,
    given,
    given_particle,
    given_potential,
    whole_number,
)

_HELD = {
    "eps": "the activity",
    "length": "lambda, in the file's unit",
    "scale": "the density scale",
}
_KNOWN = {"diffusivity": "the passive one", "speed": "the root mean square swim speed"}
_POSITIONS = ("centres", "left", "right", "points")
_READING = (
    "decimal",
    "bin_width",
    "positions",
    "sheet",
    "skip",
    "axis",
    "center",
    "bounds",
    "bins",
    "type",
)
_COLUMNS = {"x": "position", "density": "density", "error": "density's standard error"}


def register(commands: Commands) -> None:
    purpose = "fit eps, lambda and the density scale to a profile or a trajectory"
    parser = add_command(commands, "fit", run, purpose, "two-walls slit.csv --walls 0 10")
    names = ", ".join(entry.name for entry in ENTRIES if entry.fits)
    parser.add_argument("geometry", metavar="GEOMETRY", help=names)
    parser.add_argument(
        "file",
        type=Path,
        metavar="FILE",
        help="a profile (a table, .xlsx, LAMMPS's fix ave/chunk) or a trajectory (a dump, GSD,"
        " tracks)",
    )
    parser.add_argument(
        "--walls", nargs="+", metavar="X", help="a wall's position, two walls', or a radius"
    )
    parser.add_argument("--side", help=SIDE_HELP)
    add_potential(parser, "in k_BT and the file's unit")
    parser.add_argument(
        "--skip", type=whole_number, metavar="N", help="leave out the first blocks or frames"
    )
    add_particle(parser)
    group = parser.add_argument_group(
        "physical parameters", "One of these, with --dim, gives the rest."
    )
    for name, meaning in _KNOWN.items():
        group.add_argument(f"--{name}", metavar="X", help=meaning)
    group = parser.add_argument_group("held parameters", "With all three, the fit is a comparison.")
    for name, meaning in _HELD.items():
        group.add_argument(f"--{name}", metavar="X", help=meaning)
    group = parser.add_argument_group("a profile", "A column is a name, or a number from 1.")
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
    group.add_argument(
        "--positions", choices=_POSITIONS, help="what they are: bins' centres, edges, or points"
    )
    group.add_argument("--sheet", help="of a workbook, by name or by number from 1")
    group = parser.add_argument_group("a trajectory")
    group.add_argument(
        "--axis", help="the coordinate to bin: x, y or z; for a disk, its plane (xy)"
    )
    group.add_argument(
        "--center", nargs="+", metavar="X", help="of a disk or a sphere (the box's middle)"
    )
    group.add_argument("--bounds", nargs=2, metavar="X", help="of the bins (the walls, or the box)")
    group.add_argument("--bins", type=whole_number, metavar="N", help="how many (12 to 480)")
    group.add_argument("--type", help="of the particles to count")
    parser.add_argument("--json", action="store_true", help="print JSON in place of the summary")
    parser.add_argument(
        "--plot", type=Path, metavar="FILE", help="draw the data, the model and the residuals"
    )


def run(options: argparse.Namespace) -> None:
    from ..fitting.fit import fit, fitted_name
    from ..fitting.loading import load

    figure = options.plot and pictures.new_figure(options.plot)
    reduced = options.walls if options.reduced == [] else options.reduced
    if options.reduced == [] and len(options.walls or ()) != 2:
        raise ValueError("--reduced needs the box's two bounds, or --walls A B")
    name, choices = (
        fitted_name(options.geometry, options.side),
        given(options, *_COLUMNS, *_READING),
    )
    keywords = (
        given(options, "walls", *_HELD, *_KNOWN)
        | given_particle(options)
        | given_potential(options)
    )
    profile = load(
        options.file,
        name,
        options.walls,
        choices | ({} if reduced is None else {"reduced": reduced}),
    )
    found = fit(name, profile, **keywords)
    if options.json:
        print(json.dumps(found.as_json(), indent=1))
    else:
        print("\n".join([str(found), *(f"note: {note}" for note in found.notes)]))
    if options.plot:
        found.plot(figure.subplots(2, sharex=True, height_ratios=(3, 1)))
        pictures.deliver(figure, options.plot)
