"""The rows of a frame's atoms, as every text format of simulations writes them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NoReturn

import numpy as np

from ..columns import SPECIES, column_called, listed
from ..text import FormatError
from .frame_text import FrameText
from .frames import AXES, UNTRACKED, Cell, Reading, Snapshot

_SPELLINGS = ("{}", "{}s", "{}u", "{}su")  # plain, scaled, unwrapped, both
_LABEL = "U32"


@dataclass(frozen=True)
class AtomColumns:
    """Which of a frame's columns are read. Without a `particle`, its row stands for it."""

    names: Sequence[str]
    particle: int | None
    coordinates: Sequence[int]  # one for each axis that is asked for
    labels: Sequence[int]


def atom_columns(
    names: Sequence[str], axes: str, reading: Reading, line: int, rows_keep_order: bool = False
) -> AtomColumns:
    """The columns to read: those that the user chose, and else those with LAMMPS's own names."""
    if "frame" in reading.columns:
        raise ValueError("--frame names a column of a table, and this file has its own frames")

    def column_of(role: str, spellings: Sequence[str]) -> int | None:
        if role in reading.columns:
            return column_called(names, role, reading.columns[role])
        return next((names.index(name) for name in spellings if name in names), None)

    particle = column_of("particle", ["id"]) if reading.has_tracks else None
    if particle is None and reading.has_tracks and not rows_keep_order:
        raise FormatError(
            line,
            f"the dump needs the columns id and a coordinate, but has {listed(names)}; name the"
            " atoms' numbers with --track, or do without them with --track none",
        )
    coordinates = []
    for axis in axes:
        column = column_of(axis, [spelling.format(axis) for spelling in _SPELLINGS])
        if column is None:
            raise FormatError(
                line,
                f"the dump has no column {axis}, but {listed(names)}; choose another --axis, or"
                f" name the column with --{axis}",
            )
        coordinates.append(column)
    labels = [names.index(name) for name in SPECIES if name in names]
    return AtomColumns(names, particle, coordinates, labels)


def read_atoms(
    text: FrameText,
    rows: list[str],
    columns: AtomColumns,
    axes: str,
    reading: Reading,
    step: int | None,
    cell: Cell | None,
    delimiter: str | None = None,
) -> Snapshot:
    """The snapshot of `rows`, which are the last lines that were taken from `text`."""
    numbered = [] if columns.particle is None else [columns.particle]
    layout = [
        ("particle", "i8", (len(numbered),)),
        ("position", "f8", (len(axes),)),
        ("labels", _LABEL, (len(columns.labels),)),
        ("last", "U1"),  # It is read so that a short row shows.
    ]
    used = [*numbered, *columns.coordinates, *columns.labels, len(columns.names) - 1]
    atoms: Any = np.zeros(0, layout)
    try:
        if any(map(str.strip, rows)):
            atoms = np.loadtxt(rows, layout, None, delimiter, usecols=used, ndmin=1)
    except ValueError:
        _explain(text, rows, columns, delimiter)
    if len(atoms) < len(rows):
        _explain(text, rows, columns, delimiter)

    if numbered:
        particle = atoms["particle"][:, 0]
    else:
        particle = np.arange(len(atoms)) if reading.has_tracks else np.full(len(atoms), UNTRACKED)
    position = np.array(atoms["position"])
    for place, (axis, column) in enumerate(zip(axes, columns.coordinates, strict=True)):
        if cell and columns.names[column] in (f"{axis}s", f"{axis}su"):
            low, high = cell.low[AXES.index(axis)], cell.high[AXES.index(axis)]
            position[:, place] = low + position[:, place] * (high - low)
    labels = {
        columns.names[column]: np.strings.strip(atoms["labels"][:, place])
        for place, column in enumerate(columns.labels)
    }
    return Snapshot(step, particle, position, labels, cell)


def _explain(
    text: FrameText, rows: list[str], columns: AtomColumns, delimiter: str | None
) -> NoReturn:
    """Finds the row that NumPy could not read, and says what is wrong with it."""
    first_line = text.line - len(rows) + 1
    conversions: dict[int, Any] = dict.fromkeys(columns.coordinates, float)
    if columns.particle is not None:
        conversions[columns.particle] = int
    for line, row in enumerate(rows, first_line):
        cells = row.split(delimiter)
        if len(cells) < len(columns.names):
            raise FormatError(
                line,
                f"{len(cells)} values where an atom has {len(columns.names)}; if this frame was cut"
                " short, delete it",
            )
        for column, convert in conversions.items():
            try:
                convert(cells[column])
            except ValueError:
                kind = "a whole number" if convert is int else "a number"
                name, cell = columns.names[column][:40], cells[column].strip()[:40]
                raise FormatError(line, f"{name} is {cell!r}, which is not {kind}") from None
    raise FormatError(first_line, f"the {len(rows)} atoms from here are not rows of numbers")
