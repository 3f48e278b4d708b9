"""`aoup.bin_trajectory`"""

import itertools
import math
import os
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import nullcontext
from typing import Any

import numpy as np

from ...files.profile import Profile, ProfileWarning
from ...files.text import naming, require_decimal, stream
from ...files.trajectories import hoomd, tracks
from ...files.trajectories.dumps import Dump
from ...files.trajectories.frames import AXES, Frame
from ...solve.domains import Span
from ...support import arguments
from ...support.naming import public
from ...support.progress import progress
from .coordinate import Coordinate, named_coordinate
from .histogram import Histogram


def kind_of(path: str | os.PathLike[str]) -> str | None:
    """One of gsd, dump and tracks; or None, also for a pipe, which a look would empty."""
    if not os.path.isfile(path):
        return None
    with open(path, "rb") as file:
        if file.read(len(hoomd.MAGIC)) == hoomd.MAGIC:
            return "gsd"
    lines = stream(path, quiet=True)
    try:
        first = next((line for line in lines if line.strip()), "")
        if first.startswith("ITEM:"):
            return "dump"
        names = tracks.head_of(itertools.chain([first], lines))[0].names
    except (ValueError, EOFError):
        return None
    finally:
        lines.close()
    return "tracks" if tracks.are_tracks(names) else None


def _source(trajectory: Any, kind: object, decimal: str | None) -> Callable[[str], Iterator[Frame]]:
    """It gives the frames anew, for the axes that are asked for."""
    in_file = isinstance(trajectory, str | os.PathLike)
    form = kind_of(trajectory) if in_file else None
    if form == "gsd":
        return lambda axes: iter(
            progress(hoomd.frames(os.fspath(trajectory), axes, kind), "frames")
        )
    if form == "dump":
        return lambda axes: Dump(stream(trajectory)).frames(axes, kind)
    if kind is not None:
        raise ValueError("only a LAMMPS dump or a GSD file has types")
    if in_file:
        return lambda axes: tracks.in_file(stream(trajectory), axes, decimal)
    reader = tracks.in_columns if hasattr(trajectory, "keys") else tracks.in_array
    return lambda axes: iter(progress(reader(trajectory, axes), "frames"))


def _first(frames: Iterator[Frame]) -> Frame:
    for frame in frames:
        return frame
    raise ValueError("the trajectory has no frame")


def _only_axis(trajectory: Any, source: Callable[[str], Iterator[Frame]]) -> str:
    """The one that has walls, where that shows."""
    if not isinstance(trajectory, str | os.PathLike) and not hasattr(trajectory, "keys"):
        if np.shape(trajectory)[2:] in ((), (1,)):
            return "x"
    elif isinstance(trajectory, str | os.PathLike) and kind_of(trajectory) == "dump":
        cell = _first(source("")).cell
        if cell and cell.periodic is not None and cell.periodic.sum() == 2:
            return AXES[int(cell.periodic.argmin())]
    raise ValueError("this is a trajectory; say along which coordinate to bin it with --axis")


def binned(
    trajectory: Any,
    *,
    axis: str | None = None,
    center: Sequence[float] | None = None,
    bounds: Sequence[float] | None = None,
    bins: int | None = None,
    skip: int = 0,
    type: str | int | None = None,
    decimal: str | None = None,
    enclosing: bool = False,
    surrounding: bool = False,
) -> Profile:
    """`bin_trajectory`, for bounds that are `enclosing` walls, or for a fluid `surrounding` one."""
    span = None if bounds is None else arguments.interval("bounds", bounds)
    require_decimal(decimal)
    skip = arguments.integer("skip", skip, 0, 2**62)
    count = None if bins is None else arguments.integer("bins", bins, 2, 10_000)
    with naming(trajectory) if isinstance(trajectory, str | os.PathLike) else nullcontext():
        source = _source(trajectory, type, decimal)
        coordinate = named_coordinate(
            _only_axis(trajectory, source) if axis is None else axis, center
        )
        first = _first(source(coordinate.axes))
        coordinate.locate(first.cell)
        start, notes, problems = float(np.min(first.time)), list[str](), list[str]()
        if first.cell:
            span = span or coordinate.span(first.cell)
        elif span is None and surrounding:
            raise ValueError(
                "say with --bounds up to which distance the whole surroundings are seen"
            )
        elif span is None or skip:  # a table may be in any order
            start, found = _survey(source(coordinate.axes), coordinate)
            span = span or found
        if not span[0] < span[1]:
            raise ValueError(f"{coordinate} has no range to bin")
        histogram, lost, resized = Histogram(*span, count), 0, False
        for frame in source(coordinate.axes):
            values, time = coordinate(frame), np.atleast_1d(frame.time).astype(float)
            late = np.broadcast_to(time >= start + skip if skip else True, values.shape)
            kept = late & np.isfinite(values)
            lost += int(late.sum() - kept.sum())
            histogram.add(
                time[kept] if len(time) == len(kept) else time, frame.particle[kept], values[kept]
            )
            if frame.cell and first.cell:
                resized |= not np.allclose(
                    coordinate.span(frame.cell),
                    coordinate.span(first.cell),
                    0,
                    0.01 * (span[1] - span[0]),
                )
        if not histogram.total:
            raise ValueError("no position is left" + f" after skipping {skip} frames" * bool(skip))
        if histogram.outside > histogram.total * (0.25 if enclosing else 1 - 1e-12):
            raise ValueError(
                f"{coordinate} runs from {histogram.nearest:g} to {histogram.farthest:g}, but the"
                f" bins from {span[0]:g} to {span[1]:g}; check the walls, the axis and the units"
            )
    notes.append(
        f"binned {coordinate} from {span[0]:g} to {span[1]:g}: {histogram.total} positions in the"
        f" frames {histogram.first:g} to {histogram.last:g}"
    )
    if histogram.outside:
        many = enclosing and histogram.outside > 1e-3 * histogram.total
        (problems if many else notes).append(
            f"{histogram.outside} positions lie beyond the bins, and are left out"
            + "; check --walls" * many
        )
    notes += [f"{lost} positions are missing or not finite, and are left out"] * bool(lost)
    problems += ["the box changes its size, while the bins stay in place"] * resized
    profile = histogram.profile(notes, problems)
    for message in profile.warnings:
        warnings.warn(message, ProfileWarning, stacklevel=3)
    return profile


def _survey(frames: Iterator[Frame], coordinate: Coordinate) -> tuple[float, Span]:
    """The first time, and the coordinate's range."""
    start, low, high = math.inf, math.inf, -math.inf
    for frame in frames:
        values = coordinate(frame)
        values, start = values[np.isfinite(values)], min(start, float(np.min(frame.time)))
        low, high = values.min(initial=low), values.max(initial=high)
    return start, (float(low) if coordinate.center is None else 0.0, float(high))


@public
def bin_trajectory(
    trajectory: Any,
    *,
    axis: str | None = None,
    center: Sequence[float] | None = None,
    bounds: Sequence[float] | None = None,
    bins: int | None = None,
    skip: int = 0,
    type: str | int | None = None,
    decimal: str | None = None,
) -> Profile:
    """The density profile of particles' positions, with independent groups of them as its blocks.

    Frames are read one at a time, so memory does not grow with their number.

    Parameters
    ----------
    trajectory : path, array_like, DataFrame or dict
        A LAMMPS dump, a GSD file, or a table with the columns frame, particle, x, y and z. Or an
        array [frame, particle, axis].
    axis : str, optional
        "x", "y" or "z"; or several, such as "xy", for the distance from `center`.
    center : sequence of float, optional
        The default is the middle of the box.
    bounds : pair of float, optional
        Of the bins. The default is the box, or else the range of the positions.
    bins : int, optional
        How many. The default grows with the number of positions, from 12 to 480.
    skip : int
        How many of the first frames to leave out.
    type : str or int, optional
        Of the particles to count, where a file has several.
    decimal : {".", ","}, optional
        A table's decimal mark, where it is ambiguous.

    Returns
    -------
    Profile
        Its values are each bin's share of all positions.

    Examples
    --------
    >>> positions = np.random.default_rng(0).uniform(0, 5, (100, 62, 2))
    >>> profile = aoup.bin_trajectory(positions, axis="y", bounds=(0, 5), bins=4)
    >>> profile.position, profile.blocks.shape
    (array([0.625, 1.875, 3.125, 4.375]), (31, 4))
    """
    return binned(
        trajectory,
        axis=axis,
        center=center,
        bounds=bounds,
        bins=bins,
        skip=skip,
        type=type,
        decimal=decimal,
    )
