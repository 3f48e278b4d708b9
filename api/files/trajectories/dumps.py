"""LAMMPS's text dumps, a frame at a time."""

import itertools
import warnings
from collections.abc import Iterator

import numpy as np

from ..profile import ProfileWarning
from ..text import FormatError
from .frames import AXES, Cell, Frame, listed, of_type

_MAX_ATOMS = 20_000_000
_SPELLINGS = ("{}", "{}s", "{}u", "{}su")  # plain, scaled, unwrapped, both


class _CutShortError(Exception):
    pass


class Dump:
    """`lines` keep their line breaks, so that a last number which is cut short shows."""

    def __init__(self, lines: Iterator[str]) -> None:
        self._lines, self._read = lines, 0

    def _take(self, count: int) -> list[str]:
        found = list(itertools.islice(self._lines, count))
        self._read += len(found)
        if len(found) < count or (found and not found[-1].endswith("\n")):
            raise _CutShortError
        return found

    def _cell(self, words: list[str]) -> Cell:
        try:
            bounds = np.array([line.split() for line in self._take(3)], float)
        except ValueError:
            raise FormatError(self._read - 2, "the box's bounds are not numbers") from None
        if bounds.shape[1] not in (2, 3) or bounds[:, 2:].any():
            raise FormatError(
                self._read - 2, "the box is tilted; only a rectangular one can be binned"
            )
        if not np.isfinite(bounds).all() or (bounds[:, 1] < bounds[:, 0]).any():
            raise FormatError(self._read - 2, "the box's bounds are not finite and in order")
        periodic = np.array([own == "pp" for own in words[-3:]]) if len(words) >= 3 else None
        return Cell(bounds[:, 0], bounds[:, 1], periodic)

    def _number(self, what: str, highest: float) -> int:
        text = self._take(1)[0].strip()
        if not text.isdecimal() or len(text) > 20 or int(text) > highest:
            raise FormatError(
                self._read, f"the {what} must be from 0 to {highest:.0e}, got {text[:40]!r}"
            )
        return int(text)

    def _head(self, line: str) -> tuple[int, int, Cell, list[str]]:
        """The time step, the number of atoms, the box and the columns."""
        step = count = cell = None
        while True:
            if not line.endswith("\n"):
                raise _CutShortError
            if not line.startswith("ITEM:"):
                raise FormatError(self._read, f"expected an ITEM, got {line.strip()[:40]!r}")
            item, *words = [*line[5:].split(), ""][: max(len(line[5:].split()), 1)]
            if item == "ATOMS":
                if step is None or count is None or cell is None:
                    raise FormatError(
                        self._read, "this frame lacks its time step, its number of atoms or its box"
                    )
                return step, count, cell, words
            if item == "BOX":
                cell = self._cell(words[1:])
            elif item == "NUMBER":
                count = self._number("number of atoms", _MAX_ATOMS)
            elif item == "TIMESTEP":
                step = self._number("time step", 1e19)
            else:  # UNITS or TIME
                self._take(1)
            (line,) = self._take(1)

    def _atoms(
        self, count: int, names: list[str], cell: Cell, axes: str, kind: object
    ) -> tuple[np.ndarray, np.ndarray]:
        spelled = [
            next((own.format(x) for own in _SPELLINGS if own.format(x) in names), "") for x in axes
        ]
        if "" in spelled or "id" not in names:
            raise FormatError(
                self._read,
                f"the dump needs the columns id and {listed(axes)}, but has {listed(names)}",
            )
        first, rows = self._read + 1, self._take(count)
        typed = next((own for own in ("type", "element") if own in names), None)
        wanted = ["id", *spelled, *filter(None, [typed])]
        # The last column is read too, so that a short row shows.
        layout = [
            ("id", "i8"),
            ("at", "f8", len(axes)),
            *[("type", "U24")] * bool(typed),
            ("last", "U1"),
        ]
        columns = [*map(names.index, wanted), len(names) - 1]
        try:
            found = (
                np.loadtxt(rows, layout, usecols=columns, ndmin=1) if rows else np.zeros(0, layout)
            )
        except ValueError as error:
            raise FormatError(
                first, f"in the {count} atoms from here, {str(error)[:200]}"
            ) from None
        if typed is None and kind is not None:
            raise FormatError(first - 1, "the dump has no column of types")
        found = found[of_type(found["type"], kind)] if typed and len(found) else found
        position = found["at"].reshape(len(found), len(axes))
        for k, name in enumerate(spelled):
            if "s" in name:
                low, high = (own[AXES.index(name[0])] for own in cell[:2])
                position[:, k] = low + position[:, k] * (high - low)
        return found["id"], position

    def frames(self, axes: str, kind: object) -> Iterator[Frame]:
        number, before = 0, None
        try:
            for line in self._lines:
                self._read += 1
                if not line.strip():
                    continue
                step, count, cell, names = self._head(line)
                particle, position = self._atoms(count, names, cell, axes, kind)
                if step != before:  # a second `run` writes its first frame again
                    yield Frame(number, particle, position, cell)
                    number += 1
                before = step
        except (_CutShortError, EOFError):
            if not number:
                raise FormatError(self._read, "the only frame is cut short") from None
            warnings.warn(
                f"line {self._read}: the last frame is cut short, and is left out",
                ProfileWarning,
                stacklevel=2,
            )
