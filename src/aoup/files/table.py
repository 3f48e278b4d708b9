"""A delimited table, whose columns are read as numbers."""

import itertools
import re
from array import array
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

import numpy as np

from .cells import BLANK, count_numbers, delimiter_and_width, rows_of
from .header import FirstRow, find_header, numbered_header
from .text import NUMBER as NUMBER
from .text import FormatError, decimal_mark, numbers

MAX_ROWS = 20_000_000

_MAY_BE_DATA = re.compile(r"(?!\s*[#%/@])\D*\d")
_BATCH = 2048  # rows
_ROWS_LOOKED_AT = 500  # where a guess depends on the values


class Table:
    """A table in these lines, of which those with `least` numbers are its rows.

    Columns without a header are named by their number.
    """

    def __init__(self, lines: Sequence[str], least: int) -> None:
        self._lines = lines
        self._delimiter, width = delimiter_and_width(lines, least)
        header = find_header(lines, self._delimiter, width, least)
        self._first_row = header.first_row
        self.named = bool(header.names)
        self.names = header.names or [f"column {number}" for number in range(1, width + 1)]

    def drop_numbered_header(self, evenly_spaced: bool = True) -> str | None:
        """Leaves out a first row that is pandas's header 0, 1, ...

        Wherever the row may be such a header, it returns a sentence that says what was decided.
        """
        if self.named:
            return None
        every_row = rows_of(self._lines, self._first_row, self._delimiter)
        rows = list(itertools.islice(every_row, _ROWS_LOOKED_AT))
        verdict = numbered_header([cells for _, cells in rows], evenly_spaced)
        line, cells = rows[0]
        subject = f"line {line}, which holds {', '.join(cells[:5])},"
        if verdict is FirstRow.HEADER:
            self._first_row = line
            return f"{subject} is taken for pandas's header; if it is data, put names above it"
        if verdict is FirstRow.UNCLEAR:
            return f"{subject} is taken for data; if it is pandas's header, put names in its place"
        return None

    def is_numeric(self, column: int) -> bool:
        """Whether most of the column's first cells are numbers."""
        every_row = self._cells(self._lines, [column], may_end_early=True)
        rows = itertools.islice(every_row, _ROWS_LOOKED_AT)
        cells = [cell for _, (cell,) in rows]
        return 2 * count_numbers(cells) > len(cells)

    def label(self, role: str, index: int) -> str:
        """A column and its role, for a message."""
        return f"{self.names[index][:40]!r} ({role})"

    def _cells(
        self, lines: Iterable[str], columns: Sequence[int], may_end_early: bool
    ) -> Iterator[tuple[int, list[str]]]:
        """Each row's line number, and its cells in these columns."""
        width = len(self.names)
        shortest = 0 if may_end_early else max(columns) + 1
        if self._delimiter == " ":  # spaces cannot mark an empty cell
            shortest = width
        for line, row in rows_of(lines, self._first_row, self._delimiter):
            if not shortest <= len(row) <= width:
                raise FormatError(line, f"{len(row)} values where the table has {width} columns")
            yield line, [row[column] if column < len(row) else "" for column in columns]

    def batches(
        self,
        lines: Iterable[str],
        wanted: Mapping[str, int],
        decimal: str | None,
        gaps: Collection[str] = (),
        as_text: Collection[str] = (),
    ) -> Iterator[tuple[dict[str, np.ndarray], list[int]]]:
        """As `read`, a part at a time. The `lines` begin with this table's own, and may go on.

        The roles in `as_text` are not converted to numbers.
        """
        numeric = [column for role, column in wanted.items() if role not in as_text]
        usual_mark = None if self._delimiter == ";" else "."
        mark = decimal or decimal_mark(self._cells(self._lines, numeric, bool(gaps)), usual_mark)
        rows = self._cells(lines, list(wanted.values()), bool(gaps))
        while batch := list(itertools.islice(rows, _BATCH)):
            line_numbers = [line for line, _ in batch]
            values = {}
            for place, (role, column) in enumerate(wanted.items()):
                cells = [row[place] for _, row in batch]
                if role in as_text:
                    values[role] = np.array(cells, object)
                else:
                    label = self.label(role, column)
                    values[role] = _as_numbers(label, cells, line_numbers, mark, role in gaps)
            yield values, line_numbers

    def read(
        self, wanted: Mapping[str, int], decimal: str | None, gaps: Collection[str] = ()
    ) -> tuple[dict[str, np.ndarray], Sequence[int]]:
        """The wanted columns by their roles, and each row's line. Those in `gaps` may hold NaN."""
        if len(self._lines) - self._first_row > MAX_ROWS:
            rows = filter(_MAY_BE_DATA.match, itertools.islice(self._lines, self._first_row, None))
            if next(itertools.islice(rows, MAX_ROWS, None), None):
                raise ValueError(f"the table has more rows than the limit of {MAX_ROWS}")
        lines = array("q")
        columns = {role: array("d") for role in wanted}
        for values, line_numbers in self.batches(self._lines, wanted, decimal, gaps):
            for role, column in columns.items():
                column.frombytes(values[role].tobytes())
            lines.extend(line_numbers)
        return {role: np.asarray(column) for role, column in columns.items()}, lines

    def column(self, index: int, role: str, decimal: str | None) -> np.ndarray:
        """One column's numbers. An error names its `role`."""
        values, _ = self.read({role: index}, decimal)
        return values[role]


def _as_numbers(
    label: str, cells: list[str], lines: Sequence[int], mark: str, may_have_gaps: bool
) -> np.ndarray:
    blank = [row for row, cell in enumerate(cells) if cell in BLANK] if may_have_gaps else []
    for row in blank:
        cells[row] = "0"
    values = numbers({label: cells}, lines, mark)[label]
    values[blank] = np.nan
    return values
