"""`aoup.read_profile`, and points for `aoup eval`."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from ..support import arguments
from ..support.naming import public
from . import lammps
from .columns import COUNTS, Choice, choose, plain
from .profile import Profile
from .table import Table
from .text import FormatError, Lines, text_of

PathLike = str | os.PathLike[str]


@contextmanager
def _reading(path: PathLike, decimal: str | None) -> Iterator[Lines]:
    if decimal not in (None, ".", ","):
        raise ValueError(f"decimal must be '.' or ',', got {decimal!r}")
    name = os.fspath(path)
    try:
        yield Lines(text_of(name))
    except ValueError as error:
        raise ValueError(f"{name}: {error}") from None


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
) -> Profile:
    r"""A CSV, TSV or whitespace table, or the output of LAMMPS's `fix ave/chunk`.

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
    with _reading(path, decimal) as lines:
        header = lammps.column_names(lines)
        profile = (
            lammps.read(lines, *header, chosen, decimal)
            if header
            else _from_table(Table(lines, 2), chosen, decimal)
        )
        if reduced is not None:
            profile = _in_box(profile, *arguments.interval("reduced", reduced))
    if bin_width is not None:
        profile = replace(
            profile, width=np.array(float(arguments.bounded("bin_width", bin_width, 0, 1e300)))
        )
    return profile


def _from_table(table: Table, chosen: dict[str, Choice], decimal: str | None) -> Profile:
    by_habit = (
        not table.named
        and len(table.names) == 3
        and all(choice is None for choice in chosen.values())
    )
    roles = {"x": 0, "density": 1, "error": 2} if by_habit else choose(table.names, chosen)
    values, lines = table.read(roles, decimal)
    order = np.argsort(values["x"], kind="stable")
    gaps = np.diff(values["x"][order])
    if by_habit and (gaps == 1).all() and values["x"].min() in (0, 1):
        raise FormatError(
            lines[0],
            "the first of three unnamed columns may be row numbers; choose with --x and --density",
        )
    if not gaps.all():
        first, second = order[gaps.argmin() : gaps.argmin() + 2]
        raise FormatError(
            lines[second], f"the position {values['x'][first]:g} is on line {lines[first]} too"
        )
    if "error" in values and values["error"].min() < 0:
        raise FormatError(lines[int(values["error"].argmin())], "the error is negative")
    return Profile(
        values["x"],
        values["density"],
        values.get("error"),
        counts=plain(table.names[roles["density"]]) in COUNTS,
    )


def _in_box(profile: Profile, low: float, high: float) -> Profile:
    if profile.position[0] < -0.05 or profile.position[-1] > 1.05:
        raise ValueError(
            f"reduced coordinates lie between 0 and 1, but these run from {profile.position[0]:g}"
            f" to {profile.position[-1]:g}"
        )
    return replace(profile, position=low + profile.position * (high - low), width=None)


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
