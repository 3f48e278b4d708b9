"""Tables of fields, evaluated and written a piece at a time, so that their size is no matter."""

import math
import shutil
import tempfile
import zipfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TextIO

import numpy as np

from ..support.progress import progress

_PIECE = 1 << 16  # rows


@dataclass(frozen=True)
class FieldTable:
    """`axes` span a `grid`, or else hold one point in each row.

    `columns` maps one array for each axis to every column: an array, or a number for a scalar.
    """

    axes: Sequence[np.ndarray]
    grid: bool
    columns: Callable[..., dict[str, Any]]

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(map(len, self.axes if self.grid else self.axes[:1]))

    def _pieces(self) -> Iterator[dict[str, Any]]:
        rows = math.prod(self.shape)
        for start in progress(range(0, rows, _PIECE), "writing"):
            piece = np.arange(start, min(start + _PIECE, rows))
            if self.grid and self.axes:
                indices = list(np.unravel_index(piece, self.shape))
            else:
                indices = [piece] * len(self.axes)
            yield self.columns(
                *(axis[index] for axis, index in zip(self.axes, indices, strict=True))
            )

    def write_csv(self, file: TextIO) -> None:
        for index, piece in enumerate(self._pieces()):
            if not index:
                file.write(",".join(piece) + "\n")
            rows = np.column_stack(np.broadcast_arrays(*piece.values())).tolist()
            file.writelines(",".join(map(repr, row)) + "\n" for row in rows)

    def write_npz(self, path: Path) -> None:
        """An archive holds one array after another, so each column first goes to its own file."""
        with ExitStack() as stack:
            columns: dict[str, Any] = {}
            for piece in self._pieces():
                for name, values in piece.items():
                    if name not in columns:
                        columns[name] = stack.enter_context(tempfile.TemporaryFile(dir=path.parent))
                        shape = self.shape if np.ndim(values) else ()
                        header = {"descr": "<f8", "fortran_order": False, "shape": shape}
                        np.lib.format.write_array_header_1_0(columns[name], header)
                    elif not np.ndim(values):
                        continue
                    columns[name].write(np.asarray(values, "<f8").tobytes())
            archive = stack.enter_context(zipfile.ZipFile(path, "w"))
            for name, column in columns.items():
                column.seek(0)
                with column, archive.open(f"{name}.npy", "w", force_zip64=True) as member:
                    shutil.copyfileobj(column, member)

    def save(self, path: Path) -> None:
        if path.suffix == ".npz":
            return self.write_npz(path)
        with path.open("w") as file:
            self.write_csv(file)
