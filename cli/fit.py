"""`aoup fit`"""

import argparse
import json
from pathlib import Path

from . import files
from .options import Commands


def register(commands: Commands) -> None:
    parser = commands.add_parser("fit", help="fit eps, lambda and the density scale to a profile")
    parser.add_argument("geometry", metavar="GEOMETRY", help="wall, two-walls or disk")
    parser.add_argument(
        "file", type=Path, metavar="FILE", help="a table, or LAMMPS's fix ave/chunk output"
    )
    parser.add_argument(
        "--walls",
        nargs="+",
        metavar="X",
        help="one wall's position, two walls', or a disk's radius",
    )
    group = parser.add_argument_group("held parameters", "With all three, the fit is a comparison.")
    for name in ("eps", "length", "scale"):
        group.add_argument(f"--{name}")
    group = parser.add_argument_group("the file")
    for name in ("x", "density", "error"):
        group.add_argument(f"--{name}", metavar="COLUMN", help="a name, or a number from 1")
    group.add_argument(
        "--decimal", choices=(".", ","), help="the decimal mark, where it is ambiguous"
    )
    group.add_argument(
        "--reduced",
        nargs="*",
        metavar="BOUND",
        help="the coordinate runs from 0 to 1 between these two bounds; default: the walls",
    )
    group.add_argument("--bin-width", metavar="W", help="default: the spacing; 0 for point values")
    parser.add_argument("--json", action="store_true")
    parser.add_argument(
        "--plot", type=Path, metavar="FILE", help="the data, the model and the residuals"
    )
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    from .. import fit, read_profile

    figure = options.plot and files.picture_target(options.plot)
    reduced = options.walls if options.reduced == [] else options.reduced
    if options.reduced == [] and len(options.walls or ()) != 2:
        raise ValueError("--reduced needs the box's two bounds, or --walls A B")
    columns = {
        name: getattr(options, name) for name in ("x", "density", "error", "decimal", "bin_width")
    }
    profile = read_profile(options.file, reduced=reduced, **columns)
    found = fit(
        options.geometry,
        profile,
        walls=options.walls,
        eps=options.eps,
        length=options.length,
        scale=options.scale,
    )
    if options.json:
        print(json.dumps(found.as_json(), indent=1))
    else:
        print("\n".join([str(found), *(f"note: {note}" for note in found.notes)]))
    if options.plot:
        found.plot(figure.subplots(2, sharex=True, height_ratios=(3, 1)))
        files.write(options.plot, lambda path: figure.savefig(path, dpi=130))
