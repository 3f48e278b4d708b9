"""`aoup eval`"""

import argparse
import math
import sys
from pathlib import Path
from typing import Any

from . import files
from .models import ARGUMENTS, add_model, build_model, given_arguments
from .options import Commands, flag


def register(commands: Commands) -> None:
    parser = commands.add_parser("eval", help="tabulate fields or scalars")
    add_model(parser)
    parser.add_argument(
        "--field",
        action="append",
        help="a field, or a scalar such as pressure; may repeat (density)",
    )
    group = parser.add_argument_group(
        "points",
        "Each is a value, a list A,B,C or a grid START:STOP:COUNT. Every combination is taken.",
    )
    for name in ARGUMENTS:
        group.add_argument(flag(name), metavar="POINTS")
    group.add_argument(
        "--points", type=Path, metavar="FILE", help="a table with a column for each argument"
    )
    group.add_argument(
        "--decimal", choices=(".", ","), help="the file's decimal mark, where it is ambiguous"
    )
    parser.add_argument(
        "--out", type=Path, metavar="FILE", help=".csv or .npz; default: CSV on standard output"
    )
    parser.set_defaults(run=run)


def _axis(name: str, text: str) -> Any:
    import numpy as np

    from ..fitting.table import MAX_ROWS
    from ..support import arguments

    if ":" not in text:
        return np.array(
            [
                float(part) if "inf" in part.lower() else arguments.real(flag(name), part)
                for part in text.split(",")
            ]
        )
    start, stop, *rest = text.split(":")
    if len(rest) > 1 or (rest and not rest[0].isdecimal()):
        raise ValueError(f"{flag(name)} must be START:STOP:COUNT, got {text!r}")
    count = arguments.integer(
        f"the count of {flag(name)}", int(rest[0]) if rest else 101, 1, MAX_ROWS
    )
    return np.linspace(*(arguments.real(flag(name), end) for end in (start, stop)), count)  # type: ignore[call-overload]


def _points(options: argparse.Namespace, model: Any, names: tuple[str, ...]) -> list[Any]:
    import numpy as np

    from ..fitting.reading import read_points
    from ..fitting.table import MAX_ROWS
    from ..plotting.views import spans

    given = given_arguments(options, names)
    if options.points:
        if given or not names:
            raise ValueError("--points stands alone, and is for fields")
        return read_points(options.points, names, options.decimal)
    count = {1: 101, 2: 41, 3: 21}.get(len(names), 7)
    axes = [
        _axis(name, given[name]) if name in given else np.linspace(*spans(model)[name], count)
        for name in names
    ]
    if (total := math.prod(map(len, axes))) > MAX_ROWS:
        raise ValueError(f"the grid has {total} points; the limit is {MAX_ROWS}")
    return axes


def run(options: argparse.Namespace) -> None:
    from ..plotting.views import component_names
    from .tables import FieldTable

    model, wanted = (
        build_model(options),
        [name.replace("-", "_") for name in options.field or ["density"]],
    )
    if options.out:
        files.require_writable(options.out, ".csv", ".npz")
    if unknown := [name for name in wanted if name not in model.fields + model.scalars]:
        raise ValueError(
            f"--field must be one of {', '.join(model.fields + model.scalars)}, got {unknown[0]!r}"
        )
    names = max(
        (model.arguments(name) for name in wanted if name in model.fields), key=len, default=()
    )

    def columns(*at: Any) -> dict[str, Any]:
        table = dict(zip(names, at, strict=True))
        for name in wanted:
            found = getattr(model, name)
            if name in model.fields:
                found, labels = (
                    found(*at[: len(model.arguments(name))]),
                    component_names(model, name),
                )
            elif isinstance(found, tuple):
                labels = [f"{name}_{axis}" for axis in model.coordinates]
            else:
                labels = [name]
            table |= zip(labels, found if isinstance(found, tuple) else [found], strict=True)
        return table

    table = FieldTable(_points(options, model, names), not options.points, columns)
    files.write(options.out, table.save) if options.out else table.write_csv(sys.stdout)
