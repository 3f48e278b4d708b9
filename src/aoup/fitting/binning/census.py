"""One pass over a trajectory, which counts its positions and gathers what is known about them."""

import math
from dataclasses import dataclass

import numpy as np

from ...files.remarks import Remarks
from ...files.trajectories.frames import Cell
from ...files.trajectories.sources import Trajectory
from ...solve.domains import Span
from ...support.arrays import Array
from .coordinate import Coordinate
from .histogram import Histogram
from .pieces import TrackSample
from .rounding import Levels


@dataclass(frozen=True)
class Census:
    """What one pass has gathered."""

    histogram: Histogram
    tracks: TrackSample
    levels: list[Levels]  # of a single axis, or of each axis of a distance
    remarks: Remarks


def survey(trajectory: Trajectory, coordinate: Coordinate, skip: int) -> tuple[float, Span]:
    """The time of the first frame after `skip`, and the coordinate's range.

    This takes a pass of its own, since a table's rows may be in any order.
    """
    earliest_times = np.zeros(0)
    low, high = math.inf, -math.inf
    for frame in trajectory.frames(coordinate.axes, Remarks()):
        times = np.atleast_1d(frame.time)
        if len(earliest_times) > skip:
            times = times[times < earliest_times[-1]]
        if len(times):
            earliest_times = np.union1d(earliest_times, times)[: skip + 1]
        values = coordinate(frame)
        values = values[np.isfinite(values)]
        low = values.min(initial=low)
        high = values.max(initial=high)
    start = float(earliest_times[skip]) if len(earliest_times) > skip else math.inf
    return start, (0.0 if coordinate.is_distance else float(low), float(high))


def count_positions(
    trajectory: Trajectory,
    coordinate: Coordinate,
    edges: Array,
    start: float,
    pixel: Array | None = None,
) -> Census:
    """Counts the positions from the time `start` on, in the bins with these edges.

    Given the size of a `pixel`, each position is first moved to a random point of its own.
    """
    generator = np.random.default_rng(0)
    census = Census(Histogram(edges), TrackSample(), [Levels() for _ in coordinate.axes], Remarks())
    first_cell: Cell | None = None
    lowest = np.full(len(coordinate.axes), math.inf)
    highest = -lowest
    lost = 0
    is_resized = False
    for frame in trajectory.frames(coordinate.axes, census.remarks):
        if pixel is not None:
            shifts = pixel * generator.uniform(-0.5, 0.5, frame.position.shape)
            frame = frame._replace(position=frame.position + shifts)
        values = coordinate(frame)
        time = np.atleast_1d(frame.time).astype(float)
        is_late = np.broadcast_to(time >= start, values.shape)
        is_kept = is_late & np.isfinite(values)
        lost += int(is_late.sum() - is_kept.sum())
        if len(time) == len(is_kept):
            time = time[is_kept]
        particle = frame.particle[is_kept]
        values = values[is_kept]
        position = frame.position[is_kept]
        census.histogram.add(time, particle, values)
        census.tracks.add(time, particle, values)
        along_each_axis = position.T if coordinate.is_distance else [values]
        for levels, components in zip(census.levels, along_each_axis, strict=True):
            levels.add(components)
        lowest = np.minimum(lowest, position.min(axis=0, initial=math.inf))
        highest = np.maximum(highest, position.max(axis=0, initial=-math.inf))
        if frame.cell:
            first_cell = first_cell or frame.cell
            change = np.subtract(coordinate.span(frame.cell), coordinate.span(first_cell))
            is_resized |= bool(np.abs(change).max() > 0.01 * (edges[-1] - edges[0]))
    is_constant = lowest == highest
    if census.histogram.total > 1 and is_constant.any():
        axis = coordinate.axes[is_constant.argmax()]
        raise ValueError(
            f"every position has {axis} = {lowest[is_constant.argmax()]:g}, as in a flat"
            f" simulation; choose an --axis and a geometry without {axis}"
        )
    if lost:
        census.remarks.notes.append(f"{lost} positions are missing or not finite, and are left out")
    if is_resized:
        census.remarks.warnings.append("the box changes its size, while the bins stay in place")
    return census
