"""From a table's columns to a profile."""

import re
from collections.abc import Mapping, Sequence

import numpy as np

from ..support.arrays import Array
from .columns import (
    COUNTS,
    Choice,
    block_columns,
    choose,
    edge,
    is_nameless,
    names_density,
    names_position,
    plain,
    quoted,
)
from .formats import IS_A_TRAJECTORY
from .position_column import counts_rows, index_with_positions, is_evenly_spaced, runs_one_way
from .profile import Profile
from .table import Table
from .text import FormatError, Lines
from .trajectories.tracks import are_tracks


def from_table(
    lines: Lines, chosen: dict[str, Choice], decimal: str | None, positions: str | None
) -> tuple[Profile, str | None]:
    """The profile, and what the name of their column says that its positions are."""
    table = Table(lines, 2)
    if chosen["density"] is None and are_tracks(table.names):
        raise ValueError(IS_A_TRAJECTORY)
    if chosen["density"] is None:
        _require_one_frame(table, decimal)
    about_header = table.drop_numbered_header()
    index = index_with_positions(table, chosen, decimal) if chosen["x"] is None else None
    if index is not None:
        chosen = chosen | {"x": _choice_of(table, index)}
    roles = _roles(table, chosen, positions)
    measured = [role for role in roles if role not in ("x", "right edge")]
    values, row_lines = table.read(roles, decimal, gaps=measured)
    x = values["x"]
    density = values[measured[0]]
    position_name = table.names[roles["x"]]
    warnings = []
    if chosen["x"] is None and not names_position(position_name):
        _require_plausible_position(table, position_name, x, density, row_lines[0])
        if table.named and not runs_one_way(x) and not is_evenly_spaced(np.sort(x)):
            warnings.append(
                f"{quoted([position_name])} is taken for the position, though it is neither sorted"
                " nor evenly spaced; choose with --x"
            )
    _require_distinct(x, row_lines)
    _require_no_gaps(table, roles, measured, values, row_lines)

    notes = [_described(table, roles)]
    if about_header:
        notes.append(about_header)
    if blank := np.isnan(density).sum():
        notes.append(f"{blank} rows at the ends have no value, and are left out")
    masked = {role: np.ma.masked_invalid(values[role]) for role in measured}
    blocks = None if "density" in masked else np.ma.array(list(masked.values()))
    width = values["right edge"] - x if "right edge" in values else None
    profile = Profile(
        position=x if width is None else x + width / 2,
        density=masked["density"] if blocks is None else blocks.mean(axis=0),
        error=masked.get("error"),
        width=width,
        blocks=blocks,
        counts=plain(table.names[roles[measured[0]]]) in COUNTS,
        notes=tuple(notes),
        warnings=tuple(warnings),
    )
    if width is not None:
        return profile, None
    is_centre = re.search("cent(re|er)", plain(position_name))
    return profile, "centres" if is_centre else edge(position_name)


def _require_one_frame(table: Table, decimal: str | None) -> None:
    """Refuse a tracker's detections, which have a position and an intensity, but many frames."""
    names = [plain(name) for name in table.names]
    if "frame" not in names or any(map(names_density, names)):
        return
    column = names.index("frame")
    if table.is_numeric(column) and np.ptp(table.column(column, "frame", decimal)):
        raise ValueError(
            "the rows come from several frames; if they are detections, give --track none, and if"
            " they are one profile, name its --density"
        )


def _choice_of(table: Table, column: int) -> Choice:
    """A column as a user would choose it. Its number will not do if that is another's name."""
    return table.names[column] if str(column + 1) in table.names else column + 1


def _roles(table: Table, chosen: dict[str, Choice], positions: str | None) -> dict[str, int]:
    """The roles of `choose`, with x first. Each block has one too, and so has a right edge."""
    names = table.names
    if not table.named and len(names) == 3 and all(choice is None for choice in chosen.values()):
        return {"x": 0, "density": 1, "error": 2}
    blocks = block_columns(names) if chosen["density"] is None else []
    if blocks:
        with_one_block = ["" if column in blocks[1:] else name for column, name in enumerate(names)]
        roles = {"x": choose(with_one_block, chosen | {"density": blocks[0] + 1})["x"]}
        roles |= {f"block {number}": column for number, column in enumerate(blocks, 1)}
    else:
        roles = choose(names, chosen)
    edges = {
        edge(name): column
        for column, name in enumerate(names)
        if column == roles["x"] or column not in roles.values()
    }
    # Beside another position, a "min" and a "max" are more likely the density's.
    if positions is None and edge(names[roles["x"]]) and {"left", "right"} <= edges.keys():
        roles |= {"x": edges["left"], "right edge": edges["right"]}
    return {"x": roles.pop("x"), **roles}


def _described(table: Table, roles: Mapping[str, int]) -> str:
    """A note that says which column was taken for what."""
    used = [table.label(role, column) for role, column in roles.items()]
    if len(used) > 4:
        used = [*used[:2], "...", used[-1]]
    unused = [
        name for column, name in enumerate(table.names) if name and column not in roles.values()
    ]
    return f"columns: {', '.join(used)}" + (f"; not used: {quoted(unused[:10])}" if unused else "")


def _require_plausible_position(
    table: Table, name: str, x: Array, density: Array, line: int
) -> None:
    """Refuses a column that was only guessed to be the position, and does not look like one."""
    may_be_index = len(table.names) == 3 or is_nameless(name)
    if may_be_index and counts_rows(x):
        doubt = "the first column may be row numbers"
    elif (
        table.named
        and len(x) > 4
        and is_evenly_spaced(density)
        and not is_evenly_spaced(np.sort(x))
    ):
        doubt = "the second column looks like the position"
    else:
        return
    raise FormatError(line, f"{doubt}; choose with --x and --density")


def _require_distinct(x: Array, lines: Sequence[int]) -> None:
    order = np.argsort(x, kind="stable")
    gaps = np.diff(x[order])
    if not gaps.all():
        first, second = order[gaps.argmin() : gaps.argmin() + 2]
        raise FormatError(lines[second], f"the position {x[first]:g} is on line {lines[first]} too")


def _require_no_gaps(
    table: Table,
    roles: Mapping[str, int],
    measured: Sequence[str],
    values: Mapping[str, Array],
    lines: Sequence[int],
) -> None:
    """Refuse a missing value between two others. Only beyond the walls may a density be missing."""
    order = np.argsort(values["x"], kind="stable")
    is_known = ~np.isnan(values[measured[0]][order])
    is_between_known = (np.cumsum(is_known) > 0) & (np.cumsum(is_known[::-1])[::-1] > 0)
    for role in measured:
        is_gap = is_between_known & np.isnan(values[role][order])
        if is_gap.any():
            line = lines[order[is_gap.argmax()]]
            raise FormatError(line, f"{table.label(role, roles[role])} is empty or 'nan'")
    if "error" in values and (values["error"] < 0).any():
        raise FormatError(lines[int(np.nanargmin(values["error"]))], "the error is negative")
