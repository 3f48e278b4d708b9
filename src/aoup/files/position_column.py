"""Whether a column without a name holds the positions, or only numbers the rows.

pandas and R write a table's index as such a column, usually the first. Its values decide:

- Fractions are no row numbers, so they are the positions. Only a column that is named as a position
  and runs one way comes before them.
- Whole numbers are row numbers if another column is named as a position. They are also row numbers
  if they run 0, 1, 2, ... or 1, 2, 3, ...
- Other whole numbers are the positions, unless another column could be them as well. The user then
  has to choose.
"""

from collections.abc import Mapping

import numpy as np

from ..support.arrays import Array
from .columns import Choice, choose, is_nameless, names_position, quoted
from .table import Table


def counts_rows(values: Array) -> bool:
    """Whether these are the numbers of the rows, from 0 or from 1, in any order."""
    ordered = np.sort(values)
    return len(ordered) > 0 and ordered[0] in (0, 1) and bool((np.diff(ordered) == 1).all())


def is_evenly_spaced(values: Array) -> bool:
    gaps = np.diff(values)
    return bool(gaps.any() and np.ptp(gaps) <= 0.05 * np.abs(gaps).min())


def runs_one_way(values: Array) -> bool:
    gaps = np.diff(values)
    return bool((gaps > 0).all() or (gaps < 0).all())


def index_with_positions(
    table: Table, chosen: Mapping[str, Choice], decimal: str | None
) -> int | None:
    """The column without a name, if by the rules above it holds the positions."""
    nameless = [column for column, name in enumerate(table.names) if is_nameless(name)]
    column = next((column for column in nameless if table.is_numeric(column)), None)
    if column is None:
        return None
    try:
        rival = choose(table.names, chosen)["x"]
    except ValueError:
        rival = column
    rival_is_named = names_position(table.names[rival])
    try:
        rival_runs_one_way = runs_one_way(table.column(rival, "x", decimal))
    except ValueError:  # If that column is used, its bad cell is reported then.
        rival_runs_one_way = rival_is_named
    if rival_is_named and rival_runs_one_way:
        return None
    index = table.column(column, "x", decimal)
    if rival == column:
        return None if counts_rows(index) else column
    if (index % 1).any():
        return column
    if rival_is_named or (counts_rows(index) and rival_runs_one_way):
        return None
    if counts_rows(index) or rival_runs_one_way:
        raise ValueError(
            f"cannot tell whether the column without a name or {quoted([table.names[rival]])} is"
            f" the position; choose with --x {column + 1} or --x {rival + 1}"
        )
    return column
