"""`aoup.bin_trajectory`: from the positions of particles to their density profile."""

import math
import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...files.columns import Choice
from ...files.profile import Profile, ProfileWarning
from ...files.remarks import Remarks
from ...files.trajectories.frames import Cell, Reading
from ...files.trajectories.sources import Trajectory
from ...solve.domains import Span
from ...support import arguments
from ...support.arrays import Array
from ...support.naming import public
from . import sample
from .census import Census, count_positions, survey
from .coordinate import Coordinate, named_coordinate
from .edges import FINEST, Binning, chosen_binning
from .histogram import shares
from .repeats import independent_repeats

MEAN = "mean"  # as a centre


@public
def bin_trajectory(
    trajectory: Any,
    *,
    axis: str | None = None,
    center: Sequence[float] | str | None = None,
    bounds: Sequence[float] | None = None,
    bins: int | None = None,
    equal_counts: bool = False,
    skip: int = 0,
    type: str | int | Sequence[str | int] | None = None,
    decimal: str | None = None,
    frame: Choice = None,
    track: Choice = None,
    x: Choice = None,
    y: Choice = None,
    z: Choice = None,
) -> Profile:
    """The density profile of particles' positions, with independent groups of them as its blocks.

    Frames are read one at a time, so memory does not grow with their number.

    Parameters
    ----------
    trajectory : path, list of paths, array_like, DataFrame or dict
        A LAMMPS dump, an XYZ or a GSD file, or several of them; a path may hold `*`. Or a table
        with the columns frame, particle, x, y and z. Or an array [frame, particle, axis].
    axis : str, optional
        "x", "y" or "z"; or several, such as "xy", for the distance from `center`.
    center : sequence of float or "mean", optional
        The default is the middle of the box. "mean" takes the mean position, as for a trap.
    bounds : pair of float, optional
        Of the bins. The default is the box, or else the range of the positions.
    bins : int, optional
        How many. The default grows with the number of positions, from 12 to 480.
    equal_counts : bool
        Give every bin about as many positions, in place of the same width. That suits particles
        that sink or are trapped.
    skip : int
        How many of the first frames to leave out.
    type : str or int, or several, optional
        Of the particles to count, where a file has several.
    decimal : {".", ","}, optional
        A table's decimal mark, where it is ambiguous.
    frame, track, x, y, z : str or int, optional
        The column of the time, of the particle's number or of a coordinate, by name or by number
        from 1. The default goes by the usual names. track="none" does without tracks.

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
    reading = reading_of(type=type, decimal=decimal, frame=frame, track=track, x=x, y=y, z=z)
    where: dict[str, Any] = {"axis": axis, "center": center, "bounds": bounds}
    return binned(trajectory, reading, **where, bins=bins, equal_counts=equal_counts, skip=skip)


def reading_of(
    type: object = None, decimal: str | None = None, track: Choice = None, **columns: Choice
) -> Reading:
    """Gathers those arguments of `bin_trajectory` that say how to read."""
    has_tracks = str(track).lower() != "none" or track is None
    if has_tracks:
        columns["particle"] = track
    chosen = {role: choice for role, choice in columns.items() if choice is not None}
    return Reading(type, chosen, has_tracks, decimal)


def binned(
    source: Any,
    reading: Reading,
    *,
    axis: str | None = None,
    center: Sequence[float] | str | None = None,
    bounds: Sequence[float] | None = None,
    bins: int | None = None,
    equal_counts: bool = False,
    skip: int = 0,
    enclosing: bool = False,
    surrounding: bool = False,
) -> Profile:
    """`bin_trajectory`, with what a fit knows of the walls.

    With `enclosing`, the bounds are walls that hold all the particles. With `surrounding`, the
    fluid lies around an obstacle, and is seen only so far.
    """
    span = None if bounds is None else arguments.interval("bounds", bounds)
    skip = arguments.integer("skip", skip, 0, 2**62)
    bin_count = None if bins is None else arguments.integer("bins", bins, 2, 10_000)
    trajectory = Trajectory(source, reading)
    with trajectory.naming_errors():
        if axis is None:
            axis = trajectory.only_walled_axis()
        if axis is None:
            raise ValueError(
                "this is a trajectory; say along which coordinate to bin it with --axis"
            )
        is_about_mean = isinstance(center, str) and center == MEAN
        coordinate = named_coordinate(axis, None if is_about_mean else center, equal_counts)
        first = next(trajectory.frames(coordinate.axes, Remarks()), None)
        if first is None:
            raise ValueError("the trajectory has no frame")
        positions = None
        if is_about_mean or equal_counts:
            positions = _sample(trajectory, coordinate.axes, skip)
        if is_about_mean and positions is not None:
            mean = sample.mean_position(positions, coordinate.axes, first.cell)
            coordinate = Coordinate(coordinate.axes, mean)
        coordinate = coordinate.centred_in(first.cell)
        if span is None and first.cell:
            span = coordinate.span(first.cell)
        if span is None and surrounding:
            raise ValueError(
                "say with --bounds up to which distance the whole surroundings are seen"
            )
        start, span = _start_and_span(trajectory, coordinate, skip, span)

        first_edges = np.linspace(*span, (bin_count or FINEST) + 1)
        if equal_counts and positions is not None:
            values = sample.coordinate_of(positions, coordinate, first.cell)
            count = len(first_edges) - 1
            first_edges = sample.edges_of_equal_counts(values, span, count, coordinate.is_distance)
        census = count_positions(trajectory, coordinate, first_edges, start)
        _require_positions(census, coordinate, skip, enclosing)
        binning = chosen_binning(census, coordinate, bin_count, enclosing)
        if binning.needs_another_pass:
            census = count_positions(trajectory, coordinate, binning.edges, start, binning.pixel)
    profile = _profile(census, binning, coordinate, enclosing, first.cell)
    for message in profile.warnings:
        warnings.warn(message, ProfileWarning, stacklevel=3)
    return profile


def _sample(trajectory: Trajectory, axes: str, skip: int) -> Array | None:
    """Some of the positions that count, or None if there are none."""
    start, _ = _start_and_span(trajectory, Coordinate(axes[0], None), skip, span=(0, 1))
    positions = sample.sampled_positions(trajectory, axes, start)
    return positions if len(positions) else None


def _start_and_span(
    trajectory: Trajectory, coordinate: Coordinate, skip: int, span: Span | None
) -> tuple[float, Span]:
    """The time of the first frame that counts, and the range of the bins."""
    start = float(skip) if skip else -math.inf
    frames_are_numbered = trajectory.is_simulation or trajectory.is_array
    if span is None or (skip and not frames_are_numbered):
        start, range_of_positions = survey(trajectory, coordinate, skip)
        span = span or range_of_positions
    if not span[0] < span[1]:
        raise ValueError(f"{coordinate} has no range to bin")
    return start, span


def _require_positions(census: Census, coordinate: Coordinate, skip: int, enclosing: bool) -> None:
    histogram = census.histogram
    if not histogram.total:
        raise ValueError("no position is left" + (f" after skipping {skip} frames" if skip else ""))
    are_many_behind_walls = enclosing and histogram.outside > histogram.total / 4
    if histogram.outside == histogram.total or are_many_behind_walls:
        raise ValueError(
            f"{coordinate} runs from {histogram.smallest:g} to {histogram.largest:g}, but the bins"
            f" from {histogram.edges[0]:g} to {histogram.edges[-1]:g}; check the walls, the axis"
            " and the units"
        )


def _profile(
    census: Census, binning: Binning, coordinate: Coordinate, enclosing: bool, cell: Cell | None
) -> Profile:
    histogram, remarks, edges = census.histogram, census.remarks, binning.edges
    remarks.notes.append(
        f"binned {coordinate} from {edges[0]:g} to {edges[-1]:g}: {histogram.total} positions in"
        f" the frames {histogram.first_time:g} to {histogram.last_time:g}"
    )
    beyond = f"{histogram.outside} positions lie beyond the bins, and are left out"
    if enclosing and histogram.outside > 1e-3 * histogram.total:
        remarks.warnings.append(f"{beyond}; check --walls")
    elif histogram.outside:
        remarks.notes.append(beyond)
    if 0 < histogram.untracked < histogram.total:
        remarks.notes.append(f"{histogram.untracked} positions belong to no track, and are counted")
    if binning.note:
        remarks.notes.append(binning.note)
    if binning.warning:
        remarks.warnings.append(binning.warning)

    persistence = census.tracks.persistence((edges[0], edges[-1]))
    repeats = shares(independent_repeats(histogram, len(edges) - 1, persistence, remarks))
    return Profile(
        position=(edges[:-1] + edges[1:]) / 2,
        density=np.maximum(repeats.mean(axis=0), 0),
        width=np.diff(edges),
        blocks=repeats if len(repeats) > 1 else None,
        counts=True,
        notes=tuple(remarks.notes),
        warnings=tuple(remarks.warnings),
        # Where the data end on a level, nothing says how much of its pixel was seen.
        piled_ends=binning.needs_another_pass and not coordinate.is_distance,
        shell_dimension=len(coordinate.axes) if coordinate.is_distance else None,
        space_dimension=cell.dimension if cell else None,
    )
