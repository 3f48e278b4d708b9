"""LAMMPS's `dump yaml`.

Each frame is one YAML document, which LAMMPS always lays out in the same way. So it is read line by
line, as a text dump is. A YAML parser would build an object for every number, and would refuse the
empty cells that LAMMPS writes for type labels.
"""

import numpy as np

from ..text import FormatError
from .atoms import atom_columns, read_atoms
from .frame_text import CutShortError, FrameText
from .frames import Cell, Reading, Snapshot, rectangular

MARKER = "---"


def _items(line: str) -> str:
    """What stands between a line's square brackets."""
    return line.partition("[")[2].rpartition("]")[0]


def _words(line: str) -> list[str]:
    return [word for item in _items(line).split(",") if (word := item.strip(" '\""))]


def read_frame(text: FrameText, axes: str, reading: Reading) -> Snapshot:
    if (opening := text.heading().strip()) != MARKER:
        raise FormatError(text.line, f"expected --- before a frame, got {opening[:40]!r}")
    step = count = None
    periodic = None
    names: list[str] = []
    box: list[list[str]] = []
    key = ""
    while key != "data":
        (line,) = text.values(1)
        if line.lstrip().startswith("-"):  # an entry of the list under the last key
            if key == "box":
                box.append(_words(line))
            continue
        key, _, value = line.strip().partition(":")
        if key == "timestep":
            step = text.time_step(value)
        elif key == "natoms":
            count = text.atom_count(value)
        elif key == "boundary" and len(flags := _words(line)) == 6:
            periodic = np.array([flag == "p" for flag in flags[::2]])
        elif key == "keywords":
            names = _words(line)
    if count is None or not names:
        raise FormatError(text.line, "this frame of the YAML dump lacks its natoms or its keywords")
    cell = _box(box, periodic, text.line)
    columns = atom_columns(names, axes, reading, text.line)
    rows = [_items(line) for line in text.values(count)]
    snapshot = read_atoms(text, rows, columns, axes, reading, step, cell, delimiter=",")
    _skip_end_of_document(text)
    return snapshot


def _box(rows: list[list[str]], periodic: np.ndarray | None, line: int) -> Cell:
    """Three rows give the bounds, and a fourth may give the tilts."""
    try:
        low, high = np.array(rows[:3], float).reshape(3, 2).T
        tilts = np.array(rows[3:], float)
    except ValueError:
        raise FormatError(line, "this frame's box is not three pairs of bounds") from None
    try:
        return rectangular(low, high, tilts, periodic)
    except ValueError as error:
        raise FormatError(line, str(error)) from None


def _skip_end_of_document(text: FrameText) -> None:
    """Take the closing "...". The frame counts even if that line is cut short."""
    try:
        line = text.heading()
    except CutShortError:
        return
    if line.strip() != "...":
        text.put_back([line])
