"""The frames of a simulation, from its one file or its several, numbered in the order of time.

- Files are read in the order of their first time steps, and then of the numbers in their names.
- Files that start at one step with different particles are the parts that each processor wrote.
  They are read side by side.
- A frame is left out only if it repeats the step and the positions of the one before, as the first
  frame of a second run does. Frames that merely share a step all count.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import groupby
from typing import NamedTuple

import numpy as np

from ...support.progress import progress
from ..remarks import Remarks
from .frames import Frame, Snapshot
from .species import Species

# It reads the snapshots of the file with this path.
SnapshotReader = Callable[[str, Remarks], Iterator[Snapshot]]


class _Start(NamedTuple):
    """How a file begins."""

    step: int
    name: list[int | str]  # which sorts dump.20 before dump.100
    path: str


def frames_of_run(
    paths: Sequence[str], read: SnapshotReader, types: object, remarks: Remarks
) -> Iterator[Frame]:
    species = Species(types)
    previous: Snapshot | None = None
    count = repeated = 0
    last_restart = None
    shares_steps = False
    for snapshot in _in_order(paths, read, remarks):
        if previous is not None and snapshot.step is not None and previous.step is not None:
            if snapshot.step == previous.step and _same_positions(snapshot, previous):
                repeated += 1
                continue
            shares_steps |= snapshot.step == previous.step
            if snapshot.step < previous.step:
                last_restart = count
        rows = species.rows(snapshot.labels)
        yield Frame(count, snapshot.particle[rows], snapshot.position[rows], snapshot.cell)
        previous = snapshot
        count += 1
    if not count:
        raise ValueError("; ".join(["there is no whole frame", *remarks.warnings[:1]]))
    species.conclude(remarks)
    if repeated:
        remarks.notes.append(f"{repeated} frames repeat the one before, and are left out")
    if shares_steps:
        remarks.notes.append("some frames share a time step but differ, so all of them count")
    if last_restart:
        remarks.notes.append(
            f"the time step starts again after {last_restart} frames; --skip {last_restart} takes"
            " the last run alone"
        )


def _same_positions(one: Snapshot, other: Snapshot) -> bool:
    """Whether nearly all positions agree. A new run may sort the atoms anew, and wrap a few."""
    if one.position.shape != other.position.shape:
        return False
    if not one.position.size:
        return True
    return bool((_by_particle(one) == _by_particle(other)).mean() > 0.9)


def _by_particle(snapshot: Snapshot) -> np.ndarray:
    """The positions in the order of the particles, or else in their own."""
    order = np.lexsort([*snapshot.position.T, snapshot.particle])
    return np.asarray(snapshot.position[order])


def _in_order(paths: Sequence[str], read: SnapshotReader, remarks: Remarks) -> Iterator[Snapshot]:
    if len(paths) == 1:
        yield from read(paths[0], remarks)
        return
    starts = sorted(map(partial(_start_of, read), progress(paths, "sorting the files")))
    remarks.notes.append(
        f"{len(paths)} files in the order of their steps, from {starts[0].path} to"
        f" {starts[-1].path}"
    )
    for _, tied in groupby(progress(starts, "files"), lambda start: start.step):
        group = [start.path for start in tied]
        if _are_parts(group, read):
            yield from _side_by_side(group, read, remarks)
        else:
            for path in group:
                yield from read(path, remarks)


def _first_snapshot(path: str, read: SnapshotReader) -> Snapshot | None:
    return next(read(path, Remarks()), None)


def _start_of(read: SnapshotReader, path: str) -> _Start:
    first = _first_snapshot(path, read)
    step = first.step if first and first.step is not None else -1
    name = [int(part) if part.isdecimal() else part for part in re.split(r"(\d+)", path)]
    return _Start(step, name, path)


def _are_parts(paths: Sequence[str], read: SnapshotReader) -> bool:
    """Whether these files, which start at one step, share no particle."""
    if len(paths) == 1:
        return False
    particles: set[int] = set()
    for path in paths:
        first = _first_snapshot(path, read)
        if first is None or not particles.isdisjoint(first.particle.tolist()):
            return False
        particles.update(first.particle.tolist())
    return True


def _side_by_side(
    paths: Sequence[str], read: SnapshotReader, remarks: Remarks
) -> Iterator[Snapshot]:
    readers = [read(path, remarks) for path in paths]
    while parts := [part for reader in readers if (part := next(reader, None))]:
        first = parts[0]
        if len(parts) < len(paths) or any(part.step != first.step for part in parts):
            remarks.warnings.append(
                f"the processors' files do not all hold the step {first.step}; it and the later"
                " ones are left out"
            )
            return
        yield first._replace(
            particle=np.concatenate([part.particle for part in parts]),
            position=np.concatenate([part.position for part in parts]),
            labels={
                name: np.concatenate([part.labels[name] for part in parts if name in part.labels])
                for name in first.labels
            },
        )
