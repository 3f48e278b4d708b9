"""LAMMPS's text dumps, of the styles `atom` and `custom`.

A frame is a run of items. Each is a heading that starts with ITEM:, and the lines of its values.
The atoms come last.
"""

import numpy as np

from ..text import FormatError
from .atoms import atom_columns, read_atoms
from .frame_text import CutShortError, FrameText
from .frames import Cell, Reading, Snapshot, rectangular

MARKER = "ITEM:"


def read_frame(text: FrameText, axes: str, reading: Reading) -> Snapshot:
    step = count = cell = None
    while True:
        heading = text.heading()
        if not heading.startswith(MARKER):
            raise FormatError(text.line, f"expected an ITEM, got {heading.strip()[:40]!r}")
        words = heading.removeprefix(MARKER).split()
        item = words[0] if words else ""
        if item == "ATOMS":
            break
        if item == "TIMESTEP":
            if step is not None:  # another frame begins
                text.put_back([heading])
                raise CutShortError
            step = text.time_step(text.values(1)[0])
        elif words[:3] == ["NUMBER", "OF", "ENTRIES"]:
            raise FormatError(text.line, "this is a `dump local`; use `dump custom` for positions")
        elif item == "NUMBER":
            count = text.atom_count(text.values(1)[0])
        elif item == "BOX":
            cell = _read_box(text, words[2:])
        else:  # UNITS or TIME
            text.values(1)
    if step is None or count is None or cell is None:
        raise FormatError(
            text.line, "this frame lacks its time step, its number of atoms or its box"
        )
    columns = atom_columns(words[1:], axes, reading, text.line)
    return read_atoms(text, text.values(count), columns, axes, reading, step, cell)


def _read_box(text: FrameText, flags: list[str]) -> Cell:
    """Each of three lines gives two bounds and perhaps a tilt, or an edge vector and the origin."""
    first_line = text.line + 1
    rows = [line.split() for line in text.values(3)]
    is_general = flags[:2] == ["abc", "origin"]
    try:
        numbers = np.array(rows, float)
    except ValueError:
        numbers = np.zeros((3, 0))
    if numbers.shape[1] not in ((4,) if is_general else (2, 3)):
        raise FormatError(first_line, "the box's bounds are not numbers")
    periodic = np.array([flag == "pp" for flag in flags[-3:]]) if len(flags) >= 3 else None
    try:
        if is_general:
            edges, origin = numbers[:, :3], numbers[:, 3]
            sides = np.diag(edges)
            return rectangular(origin, origin + sides, edges - np.diag(sides), periodic)
        return rectangular(numbers[:, 0], numbers[:, 1], numbers[:, 2:], periodic)
    except ValueError as error:
        raise FormatError(first_line, str(error)) from None
