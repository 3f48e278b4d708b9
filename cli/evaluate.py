"""`aoup eval`"""

import argparse
import math
import sys
from pathlib import Path
from typing import Any

import numpy as np

from ..fitting.reading import read_points
from ..fitting.table import MAX_ROWS
from ..models.model import Model
from ..models.region import Region
from ..plotting.views import spans
from ..support import arguments, output
from ..support.arrays import Array
from .field_arguments import add_field_arguments, given_arguments
from .models import add_model, build_model, field_list
from .options import Commands, add_command, flag, whole_number
from .tables import FieldTable


def register(commands: Commands) -> None:
    example = "two-walls --eps 1 --half-width 2 --x -2:2:5 --field density --field pressure"
    parser = add_command(
        commands, "eval", run, "tabulate fields or scalars", example, field_list(True)
    )
    add_model(parser)
    parser.add_argument(
        "--field", action="append", help="from the lists below; may repeat (density)"
    )
    group = parser.add_argument_group(
        "points",
        "Each is a value, a list A,B,C or a grid START:STOP:COUNT.\nEvery combination is taken.",
    )
    add_field_arguments(group, "POINTS")
    group.add_argument(
        "--points", type=Path, metavar="FILE", help="a table with a column for each argument"
    )
    group.add_argument(
        "--wall",
        type=whole_number,
        metavar="N",
        help="a region's wall or hole, from 0: the points run along it",
    )
    group.add_argument("--along", metavar="POINTS", help="the distances along that wall")
    parser.add_argument(
        "--out", type=Path, metavar="FILE", help=".csv or .npz; default: CSV on standard output"
    )


def _axis(name: str, text: str) -> Array:
    if ":" not in text:
        parts = text.split(",")
        return np.array(
            [float(x) if "inf" in x.lower() else arguments.real(name, x) for x in parts]
        )
    start, stop, *rest = text.split(":")
    if len(rest) > 1 or (rest and not rest[0].isdecimal()):
        raise ValueError(f"{name} must be START:STOP:COUNT, got {text!r}")
    count = arguments.integer(f"the count of {name}", int(rest[0]) if rest else 101, 1, MAX_ROWS)
    return np.linspace(arguments.real(name, start), arguments.real(name, stop), count)


def _points(options: argparse.Namespace, model: Model, names: tuple[str, ...]) -> list[Array]:
    given = given_arguments(options, names)
    if options.points:
        if given or not names:
            raise ValueError("--points stands alone, and is for fields")
        return read_points(options.points, names, options.decimal)
    count = {1: 101, 2: 41, 3: 21}.get(len(names), 7)
    axes = [
        _axis(flag(name), given[name]) if name in given else np.linspace(*spans(model)[name], count)
        for name in names
    ]
    if (total := math.prod(map(len, axes))) > MAX_ROWS:
        raise ValueError(f"the grid has {total} points; the limit is {MAX_ROWS}")
    return axes


def _on_wall(options: argparse.Namespace, model: Model, names: tuple[str, ...]) -> list[Array]:
    """The distance along it, x and y."""
    if not isinstance(model, Region) or names != model.coordinates:
        raise ValueError("--wall and --along are for a region's fields of position")
    if options.points or given_arguments(options, names):
        raise ValueError("--wall and --along take the place of --x, --y and --points")
    wall = model.walls[arguments.integer("--wall", options.wall or 0, 0, len(model.holes))]
    along = _axis("--along", options.along or f"0:{wall.length!r}:401")
    return [along, *wall.at(along)]


def run(options: argparse.Namespace) -> None:
    model = build_model(options)
    wanted = [name.replace("-", "_") for name in options.field or ["density"]]
    if options.out:
        output.require_file(options.out, ".csv", ".npz")
    if unknown := [name for name in wanted if name not in model.fields + model.scalars]:
        raise ValueError(
            f"--field must be one of {', '.join(model.fields + model.scalars)}, got {unknown[0]!r}"
        )
    names = max(
        (model.arguments(own) for own in wanted if own in model.fields), key=len, default=()
    )

    on_wall = options.wall is not None or options.along is not None

    def columns(*at: Array) -> dict[str, Any]:
        table: dict[str, Any] = dict(zip(("distance",) * on_wall + names, at, strict=True))
        for name in wanted:
            if name in model.scalars:
                table |= model.scalar_columns(name)
                continue
            found = getattr(model, name)(*at[on_wall : on_wall + len(model.arguments(name))])
            labels = [component.name for component in model.components(name)]
            table |= zip(labels, found if isinstance(found, tuple) else [found], strict=True)
        return table

    points = (_on_wall if on_wall else _points)(options, model, names)
    table = FieldTable(points, grid=not (options.points or on_wall), columns=columns)
    output.write_whole(options.out, table.save) if options.out else table.write_csv(sys.stdout)
