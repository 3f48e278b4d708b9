"""Whether a first column without a name holds the positions, or only numbers the rows.

pandas and R write a table's index as such a column. Its values decide:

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


def is_even(values: Array) -> bool:
    gaps = np.diff(values)
    return bool(gaps.any() and np.ptp(gaps) <= 0.05 * np.abs(gaps).min())


def _runs_one_way(values: Array | None) -> bool:
    if values is None:
        return False
    gaps = np.diff(values)
    return bool((gaps > 0).all() or (gaps < 0).all())


def _values(table: Table, column: int, decimal: str | None) -> Array | None:
    """A column's numbers, or None if it holds anything else."""
    try:
        return table.read({"x": column}, decimal)[0]["x"]
    except ValueError:
        return None


def index_holds_positions(table: Table, chosen: Mapping[str, Choice], decimal: str | None) -> bool:
    """Applies the rules above to a table in which the user has not chosen the position."""
    if not is_nameless(table.names[0]) or (index := _values(table, 0, decimal)) is None:
        return False
    try:
        rival = choose(table.names, chosen)["x"]
    except ValueError:
        rival = 0
    if rival == 0:
        return not counts_rows(index)
    rival_is_named = names_position(table.names[rival])
    rival_runs_one_way = _runs_one_way(_values(table, rival, decimal))
    if (index % 1).any():
        return not (rival_is_named and rival_runs_one_way)
    if rival_is_named or (counts_rows(index) and rival_runs_one_way):
        return False
    if counts_rows(index) or rival_runs_one_way:
        raise ValueError(
            f"cannot tell whether the first column or {quoted([table.names[rival]])} is the"
            f" position; choose with --x 1 or --x {rival + 1}"
        )
    return True
