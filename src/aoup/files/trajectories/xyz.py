"""XYZ and extended XYZ files.

A frame is the number of atoms, a line of comment, and a row for each atom. An extended file names
its columns in the comment. Its lattice has no origin, so neither kind gives a box. LAMMPS and ASE
keep the atoms in one order, so a row's number stands for its particle.
"""

import re

from .atoms import atom_columns, read_atoms
from .frame_text import FrameText
from .frames import Reading, Snapshot

MARKER = None
_STEP = re.compile(r"\b(?:time)?step *[:=] *(\d{1,19})\b", re.IGNORECASE)
_PROPERTIES = re.compile(r'\bProperties="?([^\s"]+)', re.IGNORECASE)
_PROPERTY = re.compile(r"([^:]+):[SRIL]:(\d{1,3})(?::|$)")


def read_frame(text: FrameText, axes: str, reading: Reading) -> Snapshot:
    count = text.atom_count(text.heading())
    comment = text.heading()
    step = _STEP.search(comment)
    columns = atom_columns(_names(comment), axes, reading, text.line, rows_keep_order=True)
    rows = text.values(count)
    return read_atoms(text, rows, columns, axes, reading, int(step[1]) if step else None, None)


def _names(comment: str) -> list[str]:
    properties = _PROPERTIES.search(comment[:10_000])
    if not properties:
        return ["species", "x", "y", "z"]
    names = []
    for name, count in _PROPERTY.findall(properties[1]):
        if name in ("pos", "positions"):
            names += ["x", "y", "z"]
        elif count == "1":
            names.append(name)
        else:
            names += [f"{name}[{component + 1}]" for component in range(int(count))]
    return names
