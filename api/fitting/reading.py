"""`aoup.read_profile`, and points for `aoup eval`."""

import os
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import numpy as np

from ..support import arguments
from ..support.naming import public
from . import lammps
from .columns import COUNTS, Choice, block_columns, choose, edge, plain, recognised
from .profile import Profile, ProfileWarning
from .table import Table
from .text import FormatError, Lines, naming, require_decimal, text_of
from .trajectories.tracks import found_columns

PathLike = str | os.PathLike[str]
_A_TRAJECTORY = "this is a trajectory, and not a profile: use bin_trajectory"


@contextmanager
def _reading(path: PathLike, decimal: str | None, sheet: Choice = None) -> Iterator[Lines]:
    require_decimal(decimal)
    with naming(os.fspath(path)):
        yield Lines(text_of(path, sheet))


@public
def read_profile(
    path: PathLike,
    *,
    x: Choice = None,
    density: Choice = None,
    error: Choice = None,
    decimal: str | None = None,
    reduced: Sequence[float] | None = None,
    bin_width: float | None = None,
    positions: str | None = None,
    skip: int = 0,
    sheet: Choice = None,
) -> Profile:
    r"""A table as text, .xlsx, .xvg or .npz, or LAMMPS's `fix ave/chunk`. It may be gzipped.

    Parameters
    ----------
    path : str or path
        The file. Its numbers keep their units.
    x, density, error : str or int, optional
        A column, by name or by number from 1. The default goes by the usual names.
    decimal : {".", ","}, optional
        The decimal mark, where the file leaves it ambiguous.
    reduced : pair of float, optional
        The box's bounds, if the coordinate runs from 0 to 1 across it.
    bin_width : float, optional
        The default is the spacing, and 0 means values at points.
    positions : {"centres", "left", "right", "points"}, optional
        What the positions are: bins' centres, their edges, or points.
    skip : int
        How many of the first blocks to leave out.
    sheet : str or int, optional
        Of a workbook that has several, by name or by number from 1.

    Returns
    -------
    Profile

    Examples
    --------
    >>> _ = pathlib.Path("profile.csv").write_text("x;density\n0,5;1,9\n1,5;1,1\n")
    >>> aoup.read_profile("profile.csv").density
    array([1.9, 1.1])
    """
    chosen = {"x": x, "density": density, "error": error}
    skip = arguments.integer("skip", skip, 0, 2**62)
    width = (
        None if bin_width is None else float(arguments.bounded("bin_width", bin_width, 0, 1e300))
    )
    if positions is not None and width is not None and (positions == "points") != (width == 0):
        raise ValueError(f"bin_width={width:g} contradicts positions={positions!r}")
    with _reading(path, decimal, sheet) as lines:
        if header := lammps.column_names(lines):
            profile, named = lammps.read(lines, *header, chosen, decimal), None
        else:
            profile, named = _from_table(lines, chosen, decimal, positions)
        profile = _later(profile, skip) if skip else profile
        if (taken := positions or named) or width is not None:
            profile = profile.taken_as(taken or "centres", width and width / _side(reduced))
        if reduced is not None:
            profile = _in_box(profile, *arguments.interval("reduced", reduced))
    for message in profile.warnings:
        warnings.warn(message, ProfileWarning, stacklevel=2)
    return profile


def _side(reduced: Sequence[float] | None) -> float:
    return 1.0 if reduced is None else float(np.ptp(arguments.interval("reduced", reduced)))


def _changed(profile: Profile, stretch: float = 1.0, **changes: Any) -> Profile:
    """A width that was only guessed stays so."""
    assert profile.width is not None
    return replace(
        profile, width=profile.width * stretch if profile.width_stated else None, **changes
    )


def _later(profile: Profile, skip: int) -> Profile:
    count = 1 if profile.blocks is None else len(profile.blocks)
    if profile.blocks is None or skip >= count:
        raise ValueError(
            f"cannot skip {skip} blocks: there {'is only 1' if count == 1 else f'are {count}'}"
        )
    blocks, note = profile.blocks[skip:], f"the first {skip} of {count} blocks are skipped"
    return _changed(
        profile,
        density=blocks.mean(axis=0),
        error=None,
        blocks=blocks if len(blocks) > 1 else None,
        notes=(*profile.notes, note),
    )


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


def _from_table(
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


def _in_box(profile: Profile, low: float, high: float) -> Profile:
    if profile.position[0] < -0.05 or profile.position[-1] > 1.05:
        raise ValueError(
            f"reduced coordinates lie between 0 and 1, but these run from {profile.position[0]:g}"
            f" to {profile.position[-1]:g}"
        )
    return _changed(profile, high - low, position=low + profile.position * (high - low))


def read_points(
    path: PathLike, names: Sequence[str], decimal: str | None = None
) -> list[np.ndarray]:
    """The columns with these names; with no header, all columns in this order."""
    with _reading(path, decimal) as lines:
        table = Table(lines, len(names))
        found = [plain(name) for name in table.names]
        if all(found.count(plain(name)) == 1 for name in names):
            wanted = {name: found.index(plain(name)) for name in names}
        elif len(found) == len(names) and (not table.named or len(names) == 1):
            wanted = {name: index for index, name in enumerate(names)}
        else:
            raise ValueError(
                f"need one column each for {', '.join(names)}, but there are"
                f" {', '.join(table.names[:20])}"
            )
        values, _ = table.read(wanted, decimal)
    return [values[name] for name in names]
