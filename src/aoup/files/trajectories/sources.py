"""A trajectory, wherever it is held, as something that gives its frames again and again."""

import glob
import itertools
import os
from collections.abc import Iterator
from contextlib import AbstractContextManager, closing, nullcontext
from functools import partial
from typing import Any

import numpy as np

from ...support.progress import progress
from .. import formats
from ..remarks import Remarks
from ..text import naming, require_decimal, stream
from . import dumps, hoomd, tracks, xyz, yaml_dumps
from .frame_text import FrameText, whole_snapshots
from .frames import AXES, Frame, Reading, Snapshot
from .runs import frames_of_run

_TEXT_FORMATS = {"dump": dumps, "yaml": yaml_dumps, "xyz": xyz}
_RUNS = ("gsd", *_TEXT_FORMATS)


def paths_of(source: Any) -> list[str]:
    """The files that a path, a pattern with * or a list of paths stands for; or else none."""
    given: Any = source if isinstance(source, list | tuple) else [source]
    if not all(isinstance(path, str | os.PathLike) for path in given):
        return []
    paths = []
    for path in map(os.fspath, given):
        is_pattern = "*" in path and not os.path.exists(path)
        pattern = "*".join(map(glob.escape, path.split("*")))
        paths += (sorted(glob.glob(pattern)) if is_pattern else []) or [path]
    if len(set(map(os.path.realpath, paths))) < len(paths):
        raise ValueError("the same file is given twice")
    return paths


def kind_of(path: str | os.PathLike[str]) -> str | None:
    """One of gsd, dump, yaml, xyz and tracks. It is None for anything else, and for a pipe."""
    start = formats.first_bytes(path)
    if not start:
        return None
    if start.startswith(formats.GSD_MAGIC):
        return "gsd"
    with closing(stream(path, quiet=True)) as lines:
        try:
            head = list(itertools.islice(lines, 30))
            if kind := formats.text_of_frames(head):
                return kind
            names = tracks.head_of(itertools.chain(head, lines))[0].names
        except (ValueError, EOFError):
            return None
    return "tracks" if tracks.are_tracks(names) else None


def refuse_other_formats(path: str) -> None:
    """Names a format that is known and cannot be read. A workbook is left to the table's reader."""
    start = formats.first_bytes(path)
    formats.refuse_other_binary_formats(start)
    if start and not start.startswith(b"PK"):
        with closing(stream(path, quiet=True)) as lines:
            formats.refuse_other_text_formats(lines)


class Trajectory:
    """The positions in `source`: one or several files, a table of tracks in memory, or an array."""

    def __init__(self, source: Any, reading: Reading) -> None:
        require_decimal(reading.decimal)
        self._source = source
        self._reading = reading
        self._paths = paths_of(source)
        self._kinds = {}
        for path in self._paths:
            with naming(path):
                self._kinds[path] = self._kind_of_file(path)

    def _kind_of_file(self, path: str) -> str:
        os.stat(path)  # A missing file is reported as such.
        if not os.path.isfile(path):
            raise ValueError("a trajectory is read more than once, so it must be a file on disk")
        kind = kind_of(path)
        if kind in _RUNS:
            return str(kind)
        refuse_other_formats(path)
        if len(self._paths) > 1 and not os.path.getsize(path):
            return "dump"  # the newest file of a run that is still going
        if len(self._paths) > 1:
            raise ValueError(
                "several files must be a simulation's dumps or GSD files; join tables into one"
            )
        return "tracks"

    @property
    def is_simulation(self) -> bool:
        """Whether a simulation wrote it. Its frames then come in order, as an array's do."""
        return any(kind in _RUNS for kind in self._kinds.values())

    @property
    def is_array(self) -> bool:
        return not self._paths and not hasattr(self._source, "keys")

    def naming_errors(self) -> AbstractContextManager[None]:
        """Puts the file's name into what goes wrong. Several files each give their own."""
        return naming(self._paths[0]) if len(self._paths) == 1 else nullcontext()

    def frames(self, axes: str, remarks: Remarks) -> Iterator[Frame]:
        """Reads it from its start, with the positions along these axes."""
        if self.is_simulation:
            read = partial(self._snapshots, axes)
            return frames_of_run(self._paths, read, self._reading.types, remarks)
        if self._paths:
            return tracks.in_file(stream(self._paths[0]), axes, self._reading, remarks)
        if self.is_array:
            frames = tracks.in_array(self._source, axes, self._reading)
        else:
            frames = tracks.in_columns(self._source, axes, self._reading, remarks)
        return iter(progress(frames, "frames"))

    def _snapshots(self, axes: str, path: str, remarks: Remarks) -> Iterator[Snapshot]:
        is_one_of_several = len(self._paths) > 1
        about_file = Remarks()
        with naming(path) if is_one_of_several else nullcontext():
            if self._kinds[path] == "gsd":
                snapshots = hoomd.snapshots(path, axes, self._reading, about_file)
                yield from progress(snapshots, "frames")
            else:
                form = _TEXT_FORMATS[self._kinds[path]]
                text = FrameText(stream(path, quiet=is_one_of_several), form.MARKER)
                read_frame = partial(form.read_frame, axes=axes, reading=self._reading)
                yield from whole_snapshots(text, read_frame, about_file)
        prefix = f"{path}: " if is_one_of_several else ""
        remarks.warnings += [prefix + warning for warning in about_file.warnings]

    def only_walled_axis(self) -> str | None:
        """The axis to bin, where the trajectory itself shows which one that is."""
        if self.is_array:
            return "x" if np.shape(self._source)[2:] in ((), (1,)) else None
        if self.is_simulation:
            cell = next(self.frames("", Remarks())).cell
            if cell and cell.periodic is not None and cell.periodic.sum() == 2:
                return AXES[int(cell.periodic.argmin())]
        return None
