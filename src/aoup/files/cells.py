"""Splitting a table's lines into cells, and finding the delimiter that does it."""

import csv
import itertools
import re
from collections.abc import Iterable, Iterator, Sequence

from .text import NUMBER, FormatError

BLANK = frozenset(("", "nan", "NaN", "NAN", "-nan", "NA"))
_DELIMITERS = ("\t", ";", ",", "|", " ")
# A spreadsheet's #N/A or #DIV/0! is a bad cell, not a comment.
_COMMENT = re.compile(r"\s*(?:#(?![A-Z][A-Z/0]*[!?]|N/A|NV\b|#+[,;\t])|%|//|@)")
_SAMPLE = 40  # lines, from the table's end, that show its delimiter and its width

is_comment = _COMMENT.match


def rows_of(lines: Iterable[str], first: int, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """Each row's line number and cells, from the line with the index `first` on.

    Comments, empty rows and the empty cells at a row's end are left out.
    """
    kept = ("" if is_comment(line) else line for line in itertools.islice(lines, first, None))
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


def cells_of(line: str, delimiter: str) -> list[str]:
    return next((cells for _, cells in rows_of([line], 0, delimiter)), [])


def count_numbers(cells: Sequence[str]) -> int:
    return sum(bool(NUMBER.fullmatch(cell)) for cell in cells)


def delimiter_and_width(lines: Sequence[str], least: int) -> tuple[str, int]:
    """The delimiter that gives the most rows with `least` numbers, and their commonest length."""
    with_digits = (
        line for line in reversed(lines) if any(map(str.isdigit, line)) and not is_comment(line)
    )
    sample = list(itertools.islice(with_digits, _SAMPLE))
    delimiter = max(_DELIMITERS, key=lambda tried: _merit(sample, tried, least))
    rows = [cells_of(line, delimiter) for line in sample]
    widths = [len(cells) for cells in rows if count_numbers(cells) >= least]
    if not widths:
        raise ValueError(f"no line holds {least} or more numbers")
    return delimiter, max(sorted(set(widths)), key=widths.count)


def _merit(sample: Sequence[str], delimiter: str, least: int) -> tuple[int, float]:
    """How many rows of data a delimiter gives, and which share of their cells are numbers."""
    rows = [cells_of(line, delimiter) for line in sample]
    if delimiter == ",":  # "0,25 150,5" is two numbers with decimal commas, not three
        rows = [[cell.replace(" ", "_") for cell in cells] for cells in rows]
    data = [
        cells
        for cells in rows
        if count_numbers(cells) >= least and (len(cells) > 1 or " " not in cells[0])
    ]
    return len(data), sum(map(count_numbers, data)) / max(sum(map(len, data)), 1)
