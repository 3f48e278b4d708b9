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
_POSITIONS = ("centers", "centres", "left", "right", "points")
_READING = (
    "decimal",
    "bin_width",
    "positions",
    "sheet",
    "skip",
    "axis",
    "bounds",
    "bins",
    "type",
    "counts",
    "frame",
    "track",
    "y",
    "z",
)
_COLUMNS = {"x": "position", "density": "density", "error": "density's standard error"}


def register(commands: Commands) -> None:
    purpose = "fit eps, lambda, the density scale and any force to a profile or a trajectory"
    parser = add_command(commands, "fit", run, purpose, "two-walls slit.csv --walls 0 10")
    names = ", ".join(entry.name for entry in ENTRIES if entry.fits) + ", trap"
    parser.add_argument("geometry", metavar="GEOMETRY", help=names)
    parser.add_argument(
        "file",
        nargs="+",
        type=Path,
        metavar="FILE",
        help="a profile (a table, .xlsx, a LAMMPS fix's output) or a trajectory (tracks; or a dump,"
        " XYZ or GSD, in one file or several)",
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
    group = parser.add_argument_group("forces", "In k_BT and the file's unit.")
    group.add_argument(
        "--gravity", metavar="X", help="a particle's weight, towards the floor; or fit, to fit it"
    )
    group.add_argument(
        "--stiffness", metavar="X", help="K of a trap's energy K r^2 / 2; or fit, the default"
    )
    group.add_argument(
        "--trap-dim",
        type=whole_number,
        metavar="N",
        help="1 along one axis; 2 or 3 for distances from the centre (the number of --axis)",
    )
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
    group.add_argument(
        "--counts",
        action="store_true",
        default=None,
        help="the values are numbers of particles, whatever their column is called",
    )
    group.add_argument("--sheet", help="of a workbook, by name or by number from 1")
    group = parser.add_argument_group("a trajectory")
    group.add_argument(
        "--axis", help="the coordinate to bin: x, y or z; for a disk or a trap, also its plane (xy)"
    )
    group.add_argument(
        "--center",
        nargs="+",
        metavar="X",
        help="of a disk or a sphere (the box's middle), or of a trap (from the data)",
    )
    group.add_argument("--bounds", nargs=2, metavar="X", help="of the bins (the walls, or the box)")
    group.add_argument("--bins", type=whole_number, metavar="N", help="how many (12 to 480)")
    group.add_argument("--type", help="of the particles to count; several as A,B")
    group.add_argument("--frame", metavar="COLUMN", help="that of the frame or the time")
    group.add_argument(
        "--track", metavar="COLUMN", help="that of the particle's number; none if there is none"
    )
    for axis in "yz":
        group.add_argument(f"--{axis}", metavar="COLUMN", help=f"that of {axis}, as --x is of x")
    parser.add_argument("--json", action="store_true", help="print JSON in place of the summary")
    parser.add_argument(
        "--plot", type=Path, metavar="FILE", help="draw the data, the model and the residuals"
    )


def run(options: argparse.Namespace) -> None:
    from ..fitting.fit import fit, fitted_name
    from ..fitting.setting import Setting
    from ..models.named_particles import named_propulsion

    figure = options.plot and pictures.new_figure(options.plot)
    name = fitted_name(options.geometry, options.side)
    reading = given(options, *_COLUMNS, *_READING, "reduced")
    if options.reduced == []:
        if len(options.walls or ()) != 2:
            raise ValueError("--reduced needs the box's two bounds, or --walls A B")
        reading["reduced"] = options.walls
    particle = given_particle(options)
    where = given(options, "walls", "gravity", "stiffness", "trap_dim", "center")
    where |= given_potential(options)
    setting = Setting(name, named_propulsion(**particle), **where)
    profile = setting.load(options.file, reading)
    if not setting.may_hold_its_center:  # The positions have been binned about it.
        where.pop("center", None)
    result = fit(name, profile, **particle, **where, **given(options, *_HELD, *_KNOWN))
    if options.json:
        print(json.dumps(result.as_json(), indent=1))
    else:
        print("\n".join([str(result), *(f"note: {note}" for note in result.notes)]))
    if options.plot:
        result.plot(figure.subplots(2, sharex=True, height_ratios=(3, 1)))
        pictures.deliver(figure, options.plot)
