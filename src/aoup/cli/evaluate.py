"""`aoup eval`"""

import argparse
import sys
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ..files.points import read_points
from ..models.model import Model
from ..models.shape import TRANSPORT_SCALARS, ShapeModel
from ..support import arguments, output
from ..support.arrays import Array
from .field_arguments import add_field_arguments, given_arguments
from .grid import SPACINGS, build_grid, evenly, read_axis
from .models import add_model, build_model, field_list
from .options import Commands, add_command, whole_number
from .tables import FieldTable


def register(commands: Commands) -> None:
    example = "two-walls --eps 1 --half-width 2 --x -2:2:5 --field density --field pressure"
    parser = add_command(
        commands, "eval", run, "tabulate fields or scalars", example, field_list(True)
    )
    add_model(parser, "the class's own, which is 1e-6 up to eps = 1")
    parser.add_argument(
        "--field", action="append", help="from the lists below; may repeat (density)"
    )
    group = parser.add_argument_group(
        "points",
        "Each is a value, a list A,B,C or a grid START:STOP:COUNT.\nEvery combination is taken.",
    )
    add_field_arguments(group, "POINTS")
    group.add_argument(
        "--spacing",
        choices=SPACINGS,
        help="of grids in position; geometric is in the distance from the wall, and auto makes"
        " those that you leave out resolve the layer there (auto)",
    )
    group.add_argument(
        "--points", type=Path, metavar="FILE", help="a table with a column for each argument"
    )
    group.add_argument(
        "--wall",
        type=whole_number,
        metavar="N",
        help="of a region, obstacles or a channel, from 0: the points run along it",
    )
    group.add_argument("--along", metavar="POINTS", help="the distances along that wall")
    parser.add_argument(
        "--out", type=Path, metavar="FILE", help=".csv or .npz; default: CSV on standard output"
    )


def _on_wall(options: argparse.Namespace, model: Model, names: tuple[str, ...]) -> list[Array]:
    """The distance along a shape's wall, and x and y there."""
    if not isinstance(model, ShapeModel) or names != model.coordinates:
        raise ValueError(
            "--wall and --along are for a region's fields of position, and those of obstacles or"
            " a channel"
        )
    if options.points or given_arguments(options, names):
        raise ValueError("--wall and --along take the place of --x, --y and --points")
    wall = model.walls[arguments.integer("--wall", options.wall or 0, 0, len(model.walls) - 1)]
    along = evenly(read_axis("--along", options.along or f"0:{wall.length!r}:401"))
    return [along, *wall.at(along)]


def _columns(
    model: Model, wanted: Sequence[str], names: Sequence[str], *at: Array
) -> dict[str, Any]:
    """The table's columns at some points, whose own columns are `names`."""
    points = dict(zip(names, at, strict=True))
    table: dict[str, Any] = dict(points)
    for name in wanted:
        if name in model.scalars:
            table |= model.scalar_columns(name)
            continue
        values = getattr(model, name)(*(points[argument] for argument in model.arguments(name)))
        labels = [component.name for component in model.components(name)]
        table |= zip(labels, values if isinstance(values, tuple) else [values], strict=True)
    return table


def _table(options: argparse.Namespace, model: Model, wanted: Sequence[str]) -> FieldTable:
    fields = [name for name in wanted if name in model.fields]
    names = max(map(model.arguments, fields), key=len, default=())
    on_wall = options.wall is not None or options.along is not None
    if options.spacing and (on_wall or options.points or not names):
        raise ValueError("--spacing is for a field on a grid, and not with --points or --wall")
    if on_wall:
        columns = partial(_columns, model, wanted, ("distance", *names))
        return FieldTable(_on_wall(options, model, names), grid=False, columns=columns)
    columns = partial(_columns, model, wanted, names)
    given = given_arguments(options, names)
    if options.points:
        if given or not names:
            raise ValueError("--points stands alone, and is for fields")
        points = read_points(options.points, names, options.decimal)
        return FieldTable(points, grid=False, columns=columns)
    grid = build_grid(model, names, given, options.spacing or "auto")
    indices = [np.arange(count) for count in grid.shape]
    return FieldTable(indices, grid=True, columns=lambda *rows: columns(*grid.at(*rows)))


def run(options: argparse.Namespace) -> None:
    model = build_model(options, options.tolerance)
    wanted = [name.replace("-", "_") for name in options.field or ["density"]]
    if options.out:
        output.require_file(options.out, ".csv", ".npz")
    known = model.fields + model.scalars
    if unknown := [name for name in wanted if name not in known]:
        if isinstance(model, ShapeModel) and unknown[0] in TRANSPORT_SCALARS:
            raise ValueError(f"--field {unknown[0]} needs a channel, or obstacles with --cell A B")
        raise ValueError(f"--field must be one of {', '.join(known)}, got {unknown[0]!r}")
    table = _table(options, model, wanted)
    if options.out:
        output.write_whole(options.out, table.save)
    else:
        table.write_csv(sys.stdout)
