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
from .columns import COUNTS as COUNTS
from .columns import Choice, plain
from .profile import Profile, ProfileWarning
from .table import Table
from .tabulation import from_table
from .text import Lines, naming, require_decimal, text_of

PathLike = str | os.PathLike[str]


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
            profile, named = from_table(lines, chosen, decimal, positions)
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
