"""Telling formats apart by their first bytes or lines, also those that cannot be read."""

import os
import re
from collections.abc import Iterable
from itertools import islice

IS_A_TRAJECTORY = "this is a trajectory, and not a profile: use bin_trajectory"
GSD_MAGIC = bytes.fromhex("df65df65df65df65")

_AS_DUMP = "write a text dump with `dump custom`"
_CONVERT = "convert it to XYZ, or load it and pass the positions to aoup.bin_trajectory"
# Each format that is not read: how its files begin, what it is, and what to do.
_OTHER_BINARY_FORMATS = (
    (rb".{8}DUMP(ATOM|CUSTOM)", "a binary LAMMPS dump", "convert it with LAMMPS's binary2txt"),
    (rb"LammpS RestartT", "a LAMMPS restart file", _AS_DUMP),
    (rb".{4}CORD", "a DCD trajectory", _CONVERT),
    (rb"\0\0\x07[\xc9\xcb]", "a GROMACS trajectory", _CONVERT),
    (rb"\x89HDF", "an HDF5 file", _CONVERT),
    (rb"CDF[\x01\x02\x05]", "a NetCDF file", _CONVERT),
    (rb"\x93NUMPY", "a single NumPy array", "load it, and pass it to Profile or bin_trajectory"),
    (rb"\x28\xb5\x2f\xfd|\xfd7zXZ|BZh\d1AY", "packed, but not by gzip", "unpack it"),
)
_OTHER_TEXT_FORMATS = (
    (r"Number of particles = ", "a CFG dump", _AS_DUMP),
    (r"LAMMPS \(\d", "a LAMMPS log", "give the file of a `fix ave/chunk` or of a dump"),
    (r"LAMMPS data file", "a LAMMPS data file", _AS_DUMP),
    (r"MTrackJ .* Data File", "MTrackJ's own .mdf", "use Measure, and save the table of points"),
    (r"<\?xml", "XML", "export the tracks as a table"),
    (
        r"(#.*\n)*---\nkeywords:",
        "the YAML of a LAMMPS fix",
        "give its file a name that does not end in .yaml, so that LAMMPS writes text",
    ),
    (
        r"# Time-averaged data for fix.*\n# TimeStep (?!Number-of-rows)",
        "a series in time from `fix ave/time`",
        "a profile needs `mode vector`, or `fix ave/chunk`",
    ),
)


def first_bytes(path: str | os.PathLike[str]) -> bytes:
    """The start of a file. It is empty for a pipe, which a look would drain."""
    if not os.path.isfile(path):
        return b""
    with open(path, "rb") as file:
        return file.read(32)


def refuse_other_binary_formats(start: bytes) -> None:
    for pattern, kind, remedy in _OTHER_BINARY_FORMATS:
        if re.match(pattern, start, re.DOTALL):
            raise ValueError(f"this is {kind}, which cannot be read; {remedy}")


def refuse_other_text_formats(lines: Iterable[str]) -> None:
    start = _start(lines)
    for pattern, kind, remedy in _OTHER_TEXT_FORMATS:
        if re.match(pattern, start):
            raise ValueError(f"this is {kind}, which cannot be read; {remedy}")


def text_of_frames(lines: Iterable[str]) -> str | None:
    """Which text of frames these lines begin: "dump", "yaml" or "xyz". Otherwise None."""
    start = _start(lines)
    if start.startswith("ITEM:"):
        return "dump"
    if re.match(r"---\n(.*\n){0,8}(creator: LAMMPS|natoms:)", start):
        return "yaml"
    # A count, a comment, and a species with three coordinates.
    atom = r" *\S+(?:[ \t]+[-+]?[\d.]+(?:[eE][-+]?\d+)?){3}(?:[ \t].*)?\n"
    if re.match(rf" *[1-9]\d*[ \t]*\n(?![ \t]*[-+]?[\d.]+[ \t]+[-+\d.]).*\n{atom}", start):
        return "xyz"
    return None


def _start(lines: Iterable[str]) -> str:
    """The first lines as one text, without the empty lines above them."""
    shortened = (line.rstrip("\n")[:500].rstrip() for line in islice(lines, 30))
    return "\n".join(shortened).lstrip("\n") + "\n"
