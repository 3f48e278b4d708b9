"""`aoup.read_profile`: a profile from a table, or from the output of a LAMMPS fix."""

import os
import warnings
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..support import arguments
from ..support.naming import public
from . import formats, lammps
from .columns import COUNTS as COUNTS
from .columns import Choice
from .points import read_points as read_points
from .profile import Profile, ProfileWarning
from .tabulation import from_table
from .text import Lines, naming, require_decimal, text_of

PathLike = str | os.PathLike[str]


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
    counts: bool | None = None,
) -> Profile:
    r"""A table as text, .xlsx, .xvg or .npz, or a LAMMPS fix's output. It may be gzipped.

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
    positions : {"centers", "left", "right", "points"}, optional
        What the positions are: bins' centres, their edges, or points. "centres" is the first too.
    skip : int
        How many of the first blocks to leave out.
    sheet : str or int, optional
        Of a workbook that has several, by name or by number from 1.
    counts : bool, optional
        Whether the values are numbers of particles. The default goes by the column's name.

    Returns
    -------
    Profile

    Examples
    --------
    >>> _ = pathlib.Path("profile.csv").write_text("x;density\n0,5;1,9\n1,5;1,1\n")
    >>> aoup.read_profile("profile.csv").density
    array([1.9, 1.1])
    """
    require_decimal(decimal)
    skip = arguments.integer("skip", skip, 0, 2**62)
    box = None if reduced is None else arguments.interval("reduced", reduced)
    width = None
    if bin_width is not None:
        width = float(arguments.bounded("bin_width", bin_width, 0, 1e300))
        if positions is not None and (positions == "points") != (width == 0):
            raise ValueError(f"bin_width={width:g} contradicts positions={positions!r}")
        if box:
            width /= box[1] - box[0]
    with naming(path):
        lines = _lines_of_a_profile(path, sheet)
        chosen = {"x": x, "density": density, "error": error}
        if header := lammps.column_names(lines):
            profile = lammps.read(lines, *header, chosen, decimal)
        else:
            profile, positions_by_name = from_table(lines, chosen, decimal, positions)
            positions = positions or positions_by_name
        if counts is not None:
            profile = _changed(profile, counts=bool(counts))
        if skip:
            profile = _without_first_blocks(profile, skip)
        if positions or width is not None:
            profile = profile.taken_as(positions or "centres", width)
        if box:
            profile = _in_box(profile, *box)
    for message in profile.warnings:
        warnings.warn(message, ProfileWarning, stacklevel=2)
    return profile


def _lines_of_a_profile(path: PathLike, sheet: Choice) -> Lines:
    """The file's lines, unless its start shows that it holds no profile."""
    start = formats.first_bytes(path)
    formats.refuse_other_binary_formats(start)
    if start.startswith(formats.GSD_MAGIC):
        raise ValueError(formats.IS_A_TRAJECTORY)
    lines = Lines(text_of(path, sheet))
    formats.refuse_other_text_formats(lines)
    if formats.text_of_frames(lines):
        raise ValueError(formats.IS_A_TRAJECTORY)
    return lines


def _changed(profile: Profile, stretch: float = 1.0, **changes: Any) -> Profile:
    """A copy with its bins `stretch` times as wide. A width that was only guessed stays so."""
    assert profile.width is not None
    width = profile.width * stretch if profile.width_stated else None
    return replace(profile, width=width, **changes)


def _without_first_blocks(profile: Profile, skip: int) -> Profile:
    count = 1 if profile.blocks is None else len(profile.blocks)
    if profile.blocks is None or skip >= count:
        raise ValueError(
            f"cannot skip {skip} blocks: there {'is only 1' if count == 1 else f'are {count}'}"
        )
    blocks = profile.blocks[skip:]
    return _changed(
        profile,
        density=blocks.mean(axis=0),
        error=None,
        blocks=blocks if len(blocks) > 1 else None,
        notes=(*profile.notes, f"the first {skip} of {count} blocks are skipped"),
    )


def _in_box(profile: Profile, low: float, high: float) -> Profile:
    """A profile in reduced coordinates, placed in the box from `low` to `high`."""
    if profile.position[0] < -0.05 or profile.position[-1] > 1.05:
        raise ValueError(
            f"reduced coordinates lie between 0 and 1, but these run from {profile.position[0]:g}"
            f" to {profile.position[-1]:g}"
        )
    return _changed(profile, high - low, position=low + profile.position * (high - low))
