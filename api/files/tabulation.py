"""From a table's columns to a profile."""

import re

import numpy as np

from .columns import COUNTS, Choice, block_columns, choose, edge, plain, recognised
from .profile import Profile
from .table import Table
from .text import FormatError, Lines
from .trajectories.tracks import are_tracks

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
        edge(name): k for k, name in enumerate(names) if k == roles["x"] or k not in roles.values()
    }
    # Beside another position, a "min" and a "max" are more likely the density's.
    if positions is None and edge(names[roles["x"]]) and {"left", "right"} <= sides.keys():
        roles |= {"x": sides["left"], "right edge": sides["right"]}
    return {"x": roles.pop("x"), **roles}


def _described(table: Table, roles: dict[str, int]) -> str:
    used = [table.label(*own) for own in roles.items()]
    unused = [
        repr(name[:40]) for k, name in enumerate(table.names) if name and k not in roles.values()
    ]
    shown = ", ".join(used if len(used) < 5 else [*used[:2], "...", used[-1]])
    return f"columns: {shown}" + f"; not used: {', '.join(unused[:10])}" * bool(unused)


def _even(values: np.ndarray) -> bool:
    gaps = np.diff(values)
    return bool(gaps.any() and np.ptp(gaps) <= 0.05 * np.abs(gaps).min())


def _doubt(table: Table, column: int, x: np.ndarray, density: np.ndarray) -> str:
    """Why a column that was only guessed to be the position, and is sorted here, may not be."""
    may_be_index = len(table.names) == 3 or not table.names[column]
    if may_be_index and len(x) and (np.diff(x) == 1).all() and x[0] in (0, 1):
        return "the first column may be row numbers"
    if table.named and len(x) > 4 and _even(density) and not _even(x):
        return "the second column looks like the position"
    return ""


def _inner_gaps(values: np.ndarray) -> np.ndarray:
    known = ~np.isnan(values)
    return np.asarray(~known & (np.cumsum(known) > 0) & (np.cumsum(known[::-1])[::-1] > 0))


def from_table(
    lines: Lines, chosen: dict[str, Choice], decimal: str | None, positions: str | None
) -> tuple[Profile, str | None]:
    """With what the name of its column says that the positions are."""
    if next((line for line in lines if line.strip()), "").startswith("ITEM:"):
        raise ValueError(_A_TRAJECTORY)
    table = Table(lines, 2)
    if are_tracks(table.names) and chosen["density"] is None:
        raise ValueError(_A_TRAJECTORY)
    table.drop_numbered_header()
    roles = _roles(table, chosen, positions)
    measured = [role for role in roles if role not in ("x", "right edge")]
    values, rows = table.read(roles, decimal, gaps=measured)
    x, first, name = values["x"], values[measured[0]], table.names[roles["x"]]
    order, notes = np.argsort(x, kind="stable"), [_described(table, roles)]
    if (
        chosen["x"] is None
        and not recognised([name])
        and (doubt := _doubt(table, roles["x"], x[order], first))
    ):
        raise FormatError(rows[0], f"{doubt}; choose with --x and --density")
    if not (gaps := np.diff(x[order])).all():
        one, other = order[gaps.argmin() : gaps.argmin() + 2]
        raise FormatError(rows[other], f"the position {x[one]:g} is on line {rows[one]} too")
    # Beyond the walls a density may be missing. Between two values, a gap is more likely a mistake.
    for role in measured:
        wrong = _inner_gaps(first[order]) | (np.isnan(values[role]) & ~np.isnan(first))[order]
        if wrong.any():
            raise FormatError(
                rows[order[wrong.argmax()]], f"{table.label(role, roles[role])} is empty or 'nan'"
            )
    if blank := np.isnan(first).sum():
        notes.append(f"{blank} rows at the ends have no value, and are left out")
    if "error" in values and (values["error"] < 0).any():
        raise FormatError(rows[int(np.nanargmin(values["error"]))], "the error is negative")
    masked = {role: np.ma.masked_invalid(values[role]) for role in measured}
    blocks = None if "density" in masked else np.ma.array(list(masked.values()))
    width = values["right edge"] - x if "right edge" in values else None
    profile = Profile(
        x if width is None else x + width / 2,
        masked["density"] if blocks is None else blocks.mean(axis=0),
        masked.get("error"),
        width,
        blocks,
        counts=plain(table.names[roles[measured[0]]]) in COUNTS,
        notes=tuple(notes),
    )
    named = "centres" if re.search("cent(re|er)", plain(name)) else edge(name)
    return profile, named if width is None else None
