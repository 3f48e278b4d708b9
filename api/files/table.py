"""Delimited tables: the delimiter, the header and the cells are found here."""

import csv
import itertools
import re
from array import array
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress

import numpy as np

from .columns import recognised
from .text import NUMBER, FormatError, decimal_mark, numbers

MAX_ROWS = 20_000_000

_DELIMITERS = ("\t", ";", ",", "|", " ")
# A spreadsheet's #N/A or #DIV/0! is a bad cell, not a comment.
_COMMENT = re.compile(r"\s*(?:#(?![A-Z][A-Z/0]*[!?]|N/A|NV\b|#+[,;\t])|%|//|@)").match
_MAY_BE_DATA = re.compile(r"(?!\s*[#%/@])\D*\d").match
_SAMPLE, _BATCH = 40, 2048  # rows
_BLANK = frozenset(("", "nan", "NaN", "NAN", "-nan", "NA"))


def _rows(lines: Iterable[str], first: int, delimiter: str) -> Iterator[tuple[int, list[str]]]:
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


def _with_units(words: Sequence[str]) -> list[str]:
    """Joins a unit in brackets to the name before it, where spaces split the columns."""
    found: list[str] = []
    for word in words:
        unclosed = found and sum(map(found[-1].count, "([")) > sum(map(found[-1].count, ")]"))
        if found and len(found[-1]) < 200 and (unclosed or word.startswith(("(", "["))):
            found[-1] += f" {word}"
        else:
            found.append(word)
    return found


def _numeric(cells: Sequence[str]) -> int:
    return sum(bool(NUMBER.fullmatch(cell)) for cell in cells)


def _legends(head: Sequence[str], width: int) -> list[str]:
    """The columns of Grace's .xvg, in which a second series is not the first one's error."""
    marks = [line.lstrip()[1:].split(None, 2) for line in head if line.lstrip().startswith("@")]
    if not marks or width < 2:
        return []
    if ["TYPE", "xydy"] in marks and width == 3:
        return ["x", "density", "error"]
    named = {
        own[0]: own[2].strip('" ') for own in marks if own[1:2] == ["legend"] and len(own) == 3
    }
    return ["x", *(named.get(f"s{k}", f"s{k}") for k in range(width - 1))]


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
        self.names = self.names or _legends(lines[: self._first], self._width)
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
            if line.lstrip().startswith("@"):
                continue
            if len(cells) > self._width and (comment or self._delimiter == " "):
                cells = _with_units(cells)
            # pandas numbers the columns that have no names. Below a header, such a line is data.
            is_numbered = not best[1] and cells == ["", *map(str, range(len(cells) - 1))]
            numeric = _numeric(cells) * (not is_numbered)
            if (
                not comment
                and numeric + sum(cell in _BLANK for cell in cells if cell and numeric) >= least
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

    def drop_numbered_header(self) -> None:
        """pandas heads unnamed columns 0, 1, ... That is data only if 0 continues the spacing."""
        rows = list(itertools.islice(_rows(self._lines, self._first, self._delimiter), 3))
        if self.named or len(rows) < 3 or rows[0][1] != [str(k) for k in range(self._width)]:
            return
        with suppress(ValueError):
            second, third = (float(cells[0].replace(",", ".")) for _, cells in rows[1:])
            if abs(third - 2 * second) > 0.01 * abs(third - second) or not second:
                self._first = rows[0][0]

    def _chosen(
        self, lines: Iterable[str], indices: Sequence[int], gaps: bool = False
    ) -> Iterator[tuple[int, list[str]]]:
        width, last = len(self.names), max(indices)
        for line, row in _rows(lines, self._first, self._delimiter):
            if len(row) != width and (
                len(row) > width or self._delimiter == " " or (len(row) <= last and not gaps)
            ):
                raise FormatError(line, f"{len(row)} values where the table has {width} columns")
            yield line, [row[index] if index < len(row) else "" for index in indices]

    def batches(
        self,
        lines: Iterable[str],
        wanted: Mapping[str, int],
        decimal: str | None,
        gaps: Collection[str] = (),
    ) -> Iterator[tuple[dict[str, np.ndarray], list[int]]]:
        """As `read`, in parts. The `lines` begin with this table's own, and may go on."""
        indices = list(wanted.values())
        own = self._chosen(self._lines, indices, bool(gaps))
        mark = decimal or decimal_mark(own, None if self._delimiter == ";" else ".")
        rows = self._chosen(lines, indices, bool(gaps))
        while batch := list(itertools.islice(rows, _BATCH)):
            places, found = [line for line, _ in batch], {}
            for k, (role, index) in enumerate(wanted.items()):
                cells = [row[k] for _, row in batch]
                blank = (
                    [at for at, cell in enumerate(cells) if cell in _BLANK] if role in gaps else []
                )
                for at in blank:
                    cells[at] = "0"
                (found[role],) = numbers({self.label(role, index): cells}, places, mark).values()
                found[role][blank] = np.nan
            yield found, places

    def label(self, role: str, index: int) -> str:
        return f"{self.names[index][:40]!r} ({role})"

    def read(
        self, wanted: Mapping[str, int], decimal: str | None, gaps: Collection[str] = ()
    ) -> tuple[dict[str, np.ndarray], Sequence[int]]:
        """The wanted columns by their roles, and each row's line. Those in `gaps` may hold NaN."""
        if len(self._lines) - self._first > MAX_ROWS:
            filled = filter(_MAY_BE_DATA, itertools.islice(self._lines, self._first, None))
            if next(itertools.islice(filled, MAX_ROWS, None), None):
                raise ValueError(f"the table has more rows than the limit of {MAX_ROWS}")
        lines, columns = array("q"), {role: array("d") for role in wanted}
        for found, places in self.batches(self._lines, wanted, decimal, gaps):
            for role, values in found.items():
                columns[role].frombytes(values.tobytes())
            lines.extend(places)
        return {role: np.asarray(own) for role, own in columns.items()}, lines
