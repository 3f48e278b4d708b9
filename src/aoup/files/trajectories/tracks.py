"""Tracked positions, with a row for each particle in each frame: in a file, or in memory."""

import itertools
import zlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ...support import arguments
from ...support.arrays import Array
from ..columns import SPECIES, TRACKS, column_called, listed, may_name_density, names_density, plain
from ..remarks import Remarks
from ..table import Table
from .frames import AXES, UNTRACKED, Frame, Reading
from .species import Species

_HEAD = 200  # lines, which show the table's form
_BATCH = 1 << 16  # rows
_FEW_PARTICLES = 100
_OPTIONS = {"frame": "--frame", "particle": "--track", "x": "--x", "y": "--y", "z": "--z"}
_NO_TRACK = frozenset(("", "none", "nan", "na", "n/a", "<na>", "null", "-"))

Columns = Mapping[str, np.ndarray]  # by role: frame, particle, type, and the axes


def _usual_columns(names: Sequence[str]) -> dict[str, int]:
    """The column of each role that a usual name shows."""
    plain_names = [plain(name) for name in names]
    columns = {}
    for role, usual_names in (TRACKS | {"type": SPECIES}).items():
        if present := [name for name in usual_names if name in plain_names]:
            columns[role] = plain_names.index(present[0])
    return columns


def are_tracks(names: Sequence[str]) -> bool:
    """Whether a table with these columns holds positions frame by frame, and not a profile.

    It needs a coordinate, a time, and no density. Without a column of particles, it must have one
    that is called frame, and none that may be a density.
    """
    usual = _usual_columns(names)
    if any(map(names_density, names)) or not usual.keys() & set(AXES) or "frame" not in usual:
        return False
    if "particle" in usual:
        return True
    return plain(names[usual["frame"]]) == "frame" and not any(map(may_name_density, names))


def _wanted_columns(
    names: Sequence[str], axes: str, reading: Reading, remarks: Remarks
) -> dict[str, int]:
    """The column of each role: the one that the user chose, and else one with a usual name."""
    columns = _usual_columns(names)
    for role, choice in reading.columns.items():
        columns[role] = column_called(names, role, choice)
    roles = ["frame", "particle", *axes] if reading.has_tracks else ["frame", *axes]
    if missing := [role for role in roles if role not in columns]:
        remedy = f"name it with {_OPTIONS[missing[0]]}"
        if missing[0] == "particle":
            remedy += ", or do without tracks with --track none"
        raise ValueError(
            f"tracks need the columns {listed(roles)}, but there are {listed(names)}; {missing[0]}"
            f" is missing, so {remedy}"
        )
    wanted = {role: columns[role] for role in [*roles, "type"] if role in columns}
    if len({wanted[role] for role in roles}) < len(roles):
        raise ValueError("the same column is chosen twice")
    described = (f"{names[column][:40]!r} ({role})" for role, column in wanted.items())
    remarks.notes.append(f"columns: {', '.join(described)}")
    return wanted


def _particle_numbers(column: np.ndarray) -> np.ndarray:
    """Whole numbers stay as they are, and any other name of a track gets a number."""
    if column.dtype.kind not in "iuf":
        cells = column.tolist()
        numbers = {cell: _particle_number(str(cell).strip()) for cell in set(cells)}
        column = np.array([numbers[cell] for cell in cells], float)
    column = np.where(np.isnan(column), UNTRACKED, column)
    if (column != np.round(column)).any() or (np.abs(column) > 2**62).any():
        raise ValueError("a particle's number must be a whole one; name the column with --track")
    return column.astype(np.int64)


def _particle_number(name: str) -> float:
    if name.casefold() in _NO_TRACK:
        return UNTRACKED
    try:
        return float(name)
    except ValueError:
        pass
    # A spreadsheet may write 1000 as 1,000 and 7 as 7,0. Those too are names of one track each.
    return zlib.crc32(name.encode(errors="replace"))


def _frames(
    batches: Iterable[Columns], axes: str, reading: Reading, remarks: Remarks
) -> Iterator[Frame]:
    species = Species(reading.types, may_pool=True)
    for columns in batches:
        time = np.asarray(columns["frame"], float)
        if not np.isfinite(time).all():
            raise ValueError("a frame must be a finite number")
        if "particle" in columns:
            particle = _particle_numbers(columns["particle"])
        else:
            particle = np.full(len(time), UNTRACKED)
        position = np.column_stack([columns[axis] for axis in axes]).astype(float)
        rows = species.rows({"type": columns["type"].astype(str)} if "type" in columns else {})
        yield Frame(time[rows], particle[rows], position[rows])
    species.conclude(remarks)


def head_of(lines: Iterator[str]) -> tuple[Table, list[str]]:
    """The table that the first lines show, and those lines."""
    head = [line.rstrip("\n") for line in itertools.islice(lines, _HEAD)]
    return Table(head, 2), head


def in_file(lines: Iterator[str], axes: str, reading: Reading, remarks: Remarks) -> Iterator[Frame]:
    table, head = head_of(lines)
    table.drop_numbered_header(evenly_spaced=False)
    wanted = _wanted_columns(table.names, axes, reading, remarks)
    every_line = itertools.chain(head, (line.rstrip("\n") for line in lines))
    # A tracker writes NaN, or nothing, where it lost a particle.
    batches = table.batches(every_line, wanted, reading.decimal, axes, as_text=("particle", "type"))
    return _frames((columns for columns, _ in batches), axes, reading, remarks)


def in_columns(table: Any, axes: str, reading: Reading, remarks: Remarks) -> Iterator[Frame]:
    """The frames of a `table` in memory, which is a DataFrame or a dict of arrays."""
    keys = list(table.keys())
    columns = {}
    for role, column in _wanted_columns(list(map(str, keys)), axes, reading, remarks).items():
        arguments.require_no_unit(role, table[keys[column]])
        columns[role] = np.asarray(table[keys[column]])
    if len({column.shape for column in columns.values()}) > 1 or columns["frame"].ndim != 1:
        raise ValueError("the columns of the tracks must be equally long")
    batches = (
        {role: column[start : start + _BATCH] for role, column in columns.items()}
        for start in range(0, len(columns["frame"]), _BATCH)
    )
    return _frames(batches, axes, reading, remarks)


def in_array(positions: Any, axes: str, reading: Reading) -> Iterator[Frame]:
    """The frames of an array [frame, particle] or [frame, particle, axis], or of a memory map."""
    arguments.require_no_unit("the positions", positions)
    if reading.types is not None or reading.columns:
        raise ValueError("an array of positions has no types and no named columns")
    shape = np.shape(positions)
    columns = [AXES.index(axis) for axis in axes]
    axis_count = shape[2] if len(shape) == 3 else 1
    if len(shape) not in (2, 3) or not max(columns) < axis_count <= 3:
        raise ValueError(
            f"positions must be [frame, particle, axis] with {listed(axes)} among the axes, got"
            f" shape {shape}"
        )
    particle = np.arange(shape[1]) if reading.has_tracks else np.full(shape[1], UNTRACKED)
    # A long film of a few particles, as from a trap, is taken many frames at a time.
    batch = _BATCH // shape[1] if 0 < shape[1] < _FEW_PARTICLES else 1
    for first in range(0, shape[0], batch):
        frames: Any = np.ma.filled(np.ma.asarray(positions[first : first + batch], float), np.nan)
        rows = frames.reshape(-1, axis_count)[:, columns]
        time: Array | float = first
        if batch > 1:
            time = np.repeat(first + np.arange(len(frames), dtype=float), shape[1])
        yield Frame(time, np.tile(particle, len(frames)), rows)
