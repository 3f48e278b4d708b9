"""Points from a table: where `aoup eval` evaluates, or the corners of an outline."""

import os
import warnings
from collections.abc import Sequence

import numpy as np

from .columns import is_nameless, listed, plain
from .profile import ProfileWarning
from .table import Table
from .text import Lines, naming, require_decimal, text_of


def read_points(
    path: str | os.PathLike[str], names: Sequence[str], decimal: str | None = None
) -> list[np.ndarray]:
    """The columns with these names. If the table names none, all its columns in this order."""
    require_decimal(decimal)
    with naming(path):
        table = Table(Lines(text_of(path)), len(names))
        about_header = table.drop_numbered_header(evenly_spaced=False)
        values, _ = table.read(_columns(table, names), decimal)
    if about_header:
        warnings.warn(f"{os.fspath(path)}: {about_header}", ProfileWarning, stacklevel=2)
    return [values[name] for name in names]


def _columns(table: Table, wanted: Sequence[str]) -> dict[str, int]:
    names = [plain(name) for name in table.names]
    if all(names.count(plain(name)) == 1 for name in wanted):
        return {name: names.index(plain(name)) for name in wanted}
    if len(names) == len(wanted) and (not table.named or len(wanted) == 1):
        return {name: column for column, name in enumerate(wanted)}
    # pandas writes an array with its row numbers first, and heads the columns 0, 1, ...
    if is_nameless(names[0]) and names[1:] == [str(column) for column in range(len(wanted))]:
        return {name: column for column, name in enumerate(wanted, 1)}
    raise ValueError(
        f"need one column each for {listed(wanted)}, but there are {listed(table.names)}"
    )
