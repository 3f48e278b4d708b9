"""Delimited tables: the delimiter, the header and the cells are found here."""

import csv
import itertools
import re
from array import array
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from .columns import recognised
from .text import NUMBER, FormatError, decimal_mark, numbers

MAX_ROWS = 20_000_000

_DELIMITERS = ("\t", ";", ",", "|", " ")
# A spreadsheet's #N/A or #DIV/0! is a bad cell, not a comment.
_COMMENT = re.compile(r"\s*(?:#(?![A-Z][A-Z/0]*[!?]|N/A|NV\b|#+[,;\t])|%|//)").match
_MAY_BE_DATA = re.compile(r"(?!\s*[#%/])\D*\d").match
_SAMPLE, _BATCH = 40, 512  # rows


def _rows(lines: Sequence[str], first: int, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """Line numbers and cells, without comments, empty rows and trailing empty cells."""
    kept = ("" if _COMMENT(line) else line for line in itertools.islice(lines, first, None))
    if delimiter == " ":
        kept = (line.replace("\t", " ").strip() for line in kept)
    reader = csv.reader(kept, delimiter=delimiter, skipinitialspace=True)
    line = first + 1
    try:
        for row in reader:
            cells = [cell.strip() for cell in row]
            if any("\n" in cell for cell in cells) or first + reader.line_num > line + 3:
                raise FormatError(line, "a quotation mark is not closed")
            while cells and not cells[-1]:
                cells.pop()
            if cells:
                yield line, cells
            line = first + reader.line_num + 1
    except csv.Error as error:
        raise FormatError(line, str(error)) from None


def _cells(line: str, delimiter: str) -> list[str]:
    return next((cells for _, cells in _rows([line], 0, delimiter)), [])


def _numeric(cells: Sequence[str]) -> int:
    return sum(bool(NUMBER.fullmatch(cell)) for cell in cells)


class Table:
    """`least` numbers make a row of data. Columns without a header are named by number."""

    def __init__(self, lines: Sequence[str], least: int) -> None:
        self._lines = lines
        filled = (
            line for line in reversed(lines) if any(map(str.isdigit, line)) and not _COMMENT(line)
        )
        sample = list(itertools.islice(filled, _SAMPLE))

        def merit(delimiter: str) -> tuple[int, float]:
            rows = [_cells(line, delimiter) for line in sample]
            if delimiter == ",":  # "0,25 150,5" is two numbers with decimal commas, not three
                rows = [[cell.replace(" ", "_") for cell in cells] for cells in rows]
            enough = [
                cells
                for cells in rows
                if _numeric(cells) >= least and (len(cells) > 1 or " " not in cells[0])
            ]
            return len(enough), sum(map(_numeric, enough)) / max(sum(map(len, enough)), 1)

        self._delimiter = max(_DELIMITERS, key=merit)
        widths = [
            len(cells)
            for line in sample
            if _numeric(cells := _cells(line, self._delimiter)) >= least
        ]
        if not widths:
            raise ValueError(f"no line holds {least} or more numbers")
        self._width = max(sorted(set(widths)), key=widths.count)
        self.names, self._first = self._header(least)
        self.named = bool(self.names)
        self.names = self.names or [f"column {k + 1}" for k in range(self._width)]

    def _header(self, least: int) -> tuple[list[str], int]:
        """The names, and the index of the line after them."""
        names: list[str] = []
        after, odd, best = 0, None, (0, False)
        for index, line in enumerate(self._lines):
            comment = _COMMENT(line)
            cells = _cells(line.lstrip().lstrip("#%/") if comment else line, self._delimiter)
            if comment and len(cells) < self._width:
                cells = line.lstrip().lstrip("#%/").split()
            numeric = _numeric(cells)
            if (
                not comment
                and numeric >= least
                and (len(cells) == self._width or numeric == len(cells))
            ):
                # A line between the header and the data is data, and fails as such.
                return names, after if names else index if odd is None else odd
            if not numeric and (
                len(cells) == self._width
                or (len(cells) > self._width and not comment and self._delimiter != " ")
            ):
                # Of a title, the names and a row of units, the names are the most familiar.
                if (merit := (recognised(cells), not comment)) >= best:
                    names, best = cells, merit
                after = index + 1
            elif odd is None and not comment and len(cells) == self._width:
                odd = index
        raise ValueError(f"no line holds {least} or more numbers")

    def _chosen(self, indices: Sequence[int]) -> Iterator[tuple[int, list[str]]]:
        width, last = len(self.names), max(indices)
        for line, row in _rows(self._lines, self._first, self._delimiter):
            if len(row) != width and (
                len(row) > width or self._delimiter == " " or len(row) <= last
            ):
                raise FormatError(line, f"{len(row)} values where the table has {width} columns")
            yield line, [row[index] for index in indices]

    def read(
        self, wanted: Mapping[str, int], decimal: str | None
    ) -> tuple[dict[str, np.ndarray], Sequence[int]]:
        """The wanted columns by their roles, and each row's line."""
        if len(self._lines) - self._first > MAX_ROWS:
            filled = filter(_MAY_BE_DATA, itertools.islice(self._lines, self._first, None))
            if next(itertools.islice(filled, MAX_ROWS, None), None):
                raise ValueError(f"the table has more rows than the limit of {MAX_ROWS}")
        indices = list(wanted.values())
        mark = decimal or decimal_mark(
            self._chosen(indices), None if self._delimiter == ";" else "."
        )
        labels = [f"{self.names[index][:40]!r} ({role})" for role, index in wanted.items()]
        lines, columns, rows = array("q"), [array("d") for _ in wanted], self._chosen(indices)
        while batch := list(itertools.islice(rows, _BATCH)):
            own = [line for line, _ in batch]
            cells = {label: [row[k] for _, row in batch] for k, label in enumerate(labels)}
            for column, values in zip(columns, numbers(cells, own, mark).values(), strict=True):
                column.frombytes(values.tobytes())
            lines.extend(own)
        return dict(zip(wanted, map(np.asarray, columns), strict=True)), lines
