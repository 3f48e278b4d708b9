"""Tracked positions, with a row for each particle in each frame: in a file, or in memory."""

import itertools
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ...support import arguments
from ..columns import TRACKS, plain
from ..table import Table
from .frames import AXES, Frame, listed

_HEAD = 200  # lines, which show the table's form
_BATCH = 1 << 16  # rows


def _found_columns(names: Sequence[str]) -> dict[str, int]:
    """Those of the frame, the particle, x, y and z."""
    folded = [plain(str(name)) for name in names]
    usual = {
        role: [folded.index(name) for name in own if name in folded] for role, own in TRACKS.items()
    }
    return {role: own[0] for role, own in usual.items() if own}


def are_tracks(names: Sequence[str]) -> bool:
    is_profile = any(plain(name) in ("density", "rho", "concentration") for name in names)
    return {"frame", "particle"} < _found_columns(names).keys() and not is_profile


def _wanted(names: Sequence[str], axes: str) -> dict[str, int]:
    found, roles = _found_columns(names), ("frame", "particle", *axes)
    if not found.keys() >= set(roles):
        raise ValueError(f"tracks need the columns {listed(roles)}, but there are {listed(names)}")
    return {role: found[role] for role in roles}


def _frame(columns: Mapping[str, Any], axes: str) -> Frame:
    time, particle = np.asarray(columns["frame"], float), np.asarray(columns["particle"])
    if (
        not np.isfinite(time).all()
        or (particle != np.round(particle)).any()
        or (np.abs(particle) > 2**62).any()
    ):
        raise ValueError("a frame must be a finite number, and a particle a whole one")
    return Frame(
        time, particle.astype(np.int64), np.column_stack([columns[x] for x in axes]).astype(float)
    )


def head_of(lines: Iterator[str]) -> tuple[Table, list[str]]:
    head = [line.rstrip("\n") for line in itertools.islice(lines, _HEAD)]
    return Table(head, 3), head


def in_file(lines: Iterator[str], axes: str, decimal: str | None) -> Iterator[Frame]:
    table, head = head_of(lines)
    every = itertools.chain(head, (line.rstrip("\n") for line in lines))
    # A tracker writes NaN, or nothing, where it lost a particle.
    for columns, _ in table.batches(every, _wanted(table.names, axes), decimal, gaps=axes):
        yield _frame(columns, axes)


def in_columns(table: Any, axes: str) -> Iterator[Frame]:
    """A DataFrame, or a dict of arrays."""
    names = list(table.keys())
    columns = {role: table[names[k]] for role, k in _wanted(names, axes).items()}
    for role, column in columns.items():
        arguments.require_no_unit(role, column)
    columns = {role: np.asarray(column) for role, column in columns.items()}
    if columns["particle"].dtype.kind not in "iuf":
        columns["particle"] = np.unique(columns["particle"].astype(str), return_inverse=True)[1]
    if len({own.shape for own in columns.values()}) > 1 or columns["frame"].ndim != 1:
        raise ValueError("the columns of the tracks must be equally long")
    for start in range(0, len(columns["frame"]), _BATCH):
        yield _frame({role: own[start : start + _BATCH] for role, own in columns.items()}, axes)


def in_array(positions: Any, axes: str) -> Iterator[Frame]:
    """[frame, particle] or [frame, particle, axis]. It may be a memory map."""
    arguments.require_no_unit("the positions", positions)
    shape, columns = np.shape(positions), [AXES.index(x) for x in axes]
    if len(shape) not in (2, 3) or not max(columns) < (*shape, 1)[2] <= 3:
        raise ValueError(
            f"positions must be [frame, particle, axis] with {listed(axes)} among the axes, got"
            f" shape {shape}"
        )
    for number in range(shape[0]):
        own: Any = np.ma.filled(np.ma.asarray(positions[number], float), np.nan)
        yield Frame(number, np.arange(shape[1]), own.reshape(shape[1], -1)[:, columns])
