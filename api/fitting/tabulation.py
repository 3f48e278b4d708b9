"""From a table's columns to a profile."""

import numpy as np

from .columns import COUNTS, Choice, block_columns, choose, edge, plain, recognised
from .profile import Profile
from .table import Table
from .text import FormatError, Lines
from .trajectories.tracks import found_columns

_A_TRAJECTORY = "this is a trajectory, and not a profile: use bin_trajectory"


def _roles(table: Table, chosen: dict[str, Choice], positions: str | None) -> dict[str, int]:
    """Besides those of `choose`, each block has a role, and so has a bin's other edge."""
    names, blocks = table.names, block_columns(table.names) if chosen["density"] is None else []
    if not table.named and len(names) == 3 and all(choice is None for choice in chosen.values()):
        return {"x": 0, "density": 1, "error": 2}
    if blocks:
        roles = choose(
            ["" if k in blocks[1:] else name for k, name in enumerate(names)],
            chosen | {"density": blocks[0] + 1},
        )
        roles = {"x": roles["x"]} | {f"block {k + 1}": own for k, own in enumerate(blocks)}
    else:
        roles = choose(names, chosen)
    sides = {
        edge(name): k for k, name in enumerate(names) if k not in roles.values() or k == roles["x"]
    }
    if positions is None and {"left", "right"} <= sides.keys():
        roles |= {"x": sides["left"], "right edge": sides["right"]}
    return roles


def from_table(
    lines: Lines, chosen: dict[str, Choice], decimal: str | None, positions: str | None
) -> tuple[Profile, str | None]:
    """With what the name of its column says that the positions are."""
    if next((line for line in lines if line.strip()), "").startswith("ITEM:"):
        raise ValueError(_A_TRAJECTORY)
    table = Table(lines, 2)
    if {"frame", "particle"} < found_columns(table.names).keys() and chosen["density"] is None:
        raise ValueError(_A_TRAJECTORY)
    table.drop_numbered_header()
    roles = _roles(table, chosen, positions)
    notes = [
        "columns: "
        + ", ".join(
            table.label(*own) for own in sorted(roles.items(), key=lambda own: own[0] != "x")[:3]
        )
        + ", ..." * (len(roles) > 3)
    ]
    if unused := [
        repr(name[:40]) for k, name in enumerate(table.names) if name and k not in roles.values()
    ]:
        notes[0] += f"; not used: {', '.join(unused[:10])}"
    measured = [role for role in roles if role not in ("x", "right edge")]
    values, rows = table.read(roles, decimal, gaps=measured)
    x, guessed = values["x"], chosen["x"] is None and not recognised([table.names[roles["x"]]])
    order = np.argsort(x, kind="stable")
    gaps = np.diff(x[order])
    is_index = len(table.names) == 3 or not table.names[roles["x"]]
    if guessed and is_index and len(x) and (gaps == 1).all() and x.min() in (0, 1):
        raise FormatError(
            rows[0], "the first column may be row numbers; choose with --x and --density"
        )
    if (
        guessed
        and table.named
        and len(x) > 4
        and _even(values[measured[0]])
        and not _even(x[order])
    ):
        raise FormatError(
            rows[0], "the second column looks like the position; choose with --x and --density"
        )
    if not gaps.all():
        first, second = order[gaps.argmin() : gaps.argmin() + 2]
        raise FormatError(rows[second], f"the position {x[first]:g} is on line {rows[first]} too")
    # Beyond the walls a density may be missing. Between two values, a gap is more likely a mistake.
    for role in measured:
        blank = np.isnan(values[role][order])
        inner = blank & (np.cumsum(~blank) > 0) & (np.cumsum(~blank[::-1])[::-1] > 0)
        if role != measured[0]:
            inner = blank & ~np.isnan(values[measured[0]][order])
        if inner.any():
            raise FormatError(
                rows[order[inner.argmax()]], f"{table.label(role, roles[role])} is empty or 'nan'"
            )
        values[role] = np.ma.masked_invalid(values[role])
    if blank.any():
        notes.append(f"{blank.sum()} rows at the ends have no value, and are left out")
    if "error" in values and np.ma.any(values["error"] < 0):
        raise FormatError(rows[int(values["error"].argmin())], "the error is negative")
    blocks = None if "density" in values else np.ma.array([values[role] for role in measured])
    width = values["right edge"] - x if "right edge" in values else None
    profile = Profile(
        x if width is None else x + width / 2,
        values["density"] if blocks is None else blocks.mean(axis=0),
        values.get("error"),
        width,
        blocks,
        counts=plain(table.names[roles[measured[0]]]) in COUNTS,
        notes=tuple(notes),
    )
    name = table.names[roles["x"]]
    return profile, None if width is not None else "centres" if "cent" in plain(name) else edge(
        name
    )


def _even(values: np.ndarray) -> bool:
    gaps = np.diff(values)
    return bool(gaps.any() and np.ptp(gaps) <= 0.05 * np.abs(gaps).min())
