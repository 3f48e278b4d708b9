"""Reading a text that holds one frame after another, some of which may be cut short.

A run that is killed leaves half a frame at the file's end. If the next run appends to the file,
that half stands in the middle, and the new frame begins within one of its lines.
"""

import itertools
from collections import deque
from collections.abc import Callable, Iterator

from ..remarks import Remarks
from ..text import FormatError
from .frames import Snapshot

_MAX_ATOMS = 20_000_000
_CHUNK = 8192  # lines that are searched at once for the start of another frame


class CutShortError(Exception):
    """The frame that is being read stops here."""


class FrameText:
    """A text of frames, which is taken line by line.

    `lines` keep their line breaks, so that a last number which is cut short shows. `marker` is a
    text that begins a frame, and never stands among a frame's values.
    """

    def __init__(self, lines: Iterator[str], marker: str | None) -> None:
        self._lines = lines
        self._marker = marker
        self._put_back: deque[str] = deque()
        self.line = 0  # the number of the last line that was taken

    def _next_lines(self, count: int) -> list[str]:
        lines = [self._put_back.popleft() for _ in range(min(count, len(self._put_back)))]
        lines += itertools.islice(self._lines, count - len(lines))
        self.line += len(lines)
        return lines

    def put_back(self, lines: list[str]) -> None:
        self._put_back.extendleft(reversed(lines))
        self.line -= len(lines)

    def has_more(self) -> bool:
        """Whether anything but empty lines is left."""
        while lines := self._next_lines(1):
            if lines[0].strip():
                self.put_back(lines)
                return True
        return False

    def heading(self) -> str:
        """One line, which may begin with the marker."""
        return self._take(1, marker_from=1)[0]

    def values(self, count: int) -> list[str]:
        """That many lines of values."""
        lines: list[str] = []
        while len(lines) < count:
            lines += self._take(min(count - len(lines), _CHUNK), marker_from=0)
        return lines

    def _take(self, count: int, marker_from: int) -> list[str]:
        """That many lines.

        The frame is cut short if the marker stands at `marker_from` or later.
        """
        lines = self._next_lines(count)
        if self._marker and "".join(lines).find(self._marker, marker_from) >= 0:
            cut = next(row for row, line in enumerate(lines) if self._marker in line)
            start = lines[cut].index(self._marker, marker_from)
            self.put_back([lines[cut][start:], *lines[cut + 1 :]])
            raise CutShortError
        if len(lines) < count or not lines[-1].endswith("\n"):
            raise CutShortError
        return lines

    def whole_number(self, text: str, what: str, highest: float) -> int:
        """Converts a text from the last line."""
        text = text.strip()
        if not text.isdecimal() or len(text) > 20 or int(text) > highest:
            raise FormatError(
                self.line, f"the {what} must be from 0 to {highest:.0e}, got {text[:40]!r}"
            )
        return int(text)

    def atom_count(self, text: str) -> int:
        return self.whole_number(text, "number of atoms", _MAX_ATOMS)

    def time_step(self, text: str) -> int:
        return self.whole_number(text, "time step", 1e19)


def whole_snapshots(
    text: FrameText, read_frame: Callable[[FrameText], Snapshot], remarks: Remarks
) -> Iterator[Snapshot]:
    """The frames that `read_frame` finds whole. The others are left out with a warning."""
    whole_count = cut_count = 0
    first_cut = 0
    while True:
        try:
            if not text.has_more():
                break
            snapshot = read_frame(text)
        except (CutShortError, EOFError) as error:
            cut_count += 1
            first_cut = first_cut or text.line
            if isinstance(error, EOFError):  # of a gzip file that is still being written
                break
        else:
            whole_count += 1
            yield snapshot
    if cut_count == 1 and not whole_count:
        remarks.warnings.append(f"line {first_cut}: the only frame is cut short, and is left out")
    elif cut_count == 1:
        remarks.warnings.append(f"line {first_cut}: a frame is cut short, and is left out")
    elif cut_count:
        remarks.warnings.append(
            f"line {first_cut}: a frame is cut short; it and {cut_count - 1} more are left out"
        )
