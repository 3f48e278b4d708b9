"""Finding the names of a table's columns, and the line where its data begin.

Above the data there may be titles, comments, the names, and rows of units. The rules are:

- The legends of an .xvg file are its names.
- Otherwise a line without numbers may hold the names if it has a cell for each column. Of several,
  the one with the most usual names wins.
- A line with one cell too few lacks the name of the first column, as R and pandas write it.
- pandas heads columns that have no names with 0, 1, ... `numbered_header` tells that from data.
"""

import re
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from .cells import BLANK, cells_of, count_numbers, is_comment
from .columns import names_position, recognised

_LEGEND = re.compile(r"@\s*(?:s(\d+)\s+legend|legend\s+string\s+(\d+))\s+(.*)", re.IGNORECASE)
_WHOLE_WITH_POINT = re.compile(r"[+-]?\d+[.,]0+")
_WHOLE_WITHOUT_POINT = re.compile(r"[+-]?\d+")


class Header(NamedTuple):
    names: list[str]  # empty if the table has none
    first_row: int  # the index of the line after the header


class _Merit(NamedTuple):
    """How likely a line is to hold the names. The greater wins."""

    usual_names: int
    is_uncommented: bool


def find_header(lines: Sequence[str], delimiter: str, width: int, least: int) -> Header:
    """The header of a table whose rows have `width` cells, of which `least` or more are numbers."""
    names: list[str] = []
    best_merit = _Merit(usual_names=0, is_uncommented=False)
    after_header = 0
    doubtful_row = None  # one that is as wide as the data, but holds too few numbers
    short_names: list[str] = []
    for index, line in enumerate(lines):
        if line.lstrip().startswith("@"):
            continue
        commented = bool(is_comment(line))
        cells = _header_cells(line, delimiter, width)
        has_plain_names = best_merit.is_uncommented
        is_index_header = not has_plain_names and cells == ["", *_numbered(len(cells) - 1)]
        numbers = 0 if is_index_header else count_numbers(cells)
        if not commented and _is_data(cells, numbers, width, least):
            # A line between the header and the data is data, and fails as such.
            if names:
                header = Header(names, after_header)
            elif short_names and _lacks_first_name(short_names, cells):
                header = Header(["", *short_names], index)
            else:
                header = Header([], index if doubtful_row is None else doubtful_row)
            return _with_legends(header, lines[:index], width)
        # Columns at the end may be empty in most rows, so that the names outnumber the cells.
        is_wider = len(cells) > width and not commented and delimiter != " "
        if not numbers and (len(cells) == width or is_wider):
            merit = _Merit(recognised(cells), is_uncommented=not commented)
            if merit >= best_merit:
                names, best_merit = cells, merit
            after_header = index + 1
        elif not numbers and cells and not commented:
            if names and index == after_header:  # units, of which the last are empty
                after_header = index + 1
            short_names = cells if len(cells) == width - 1 else []
        elif doubtful_row is None and not commented and len(cells) == width:
            doubtful_row = index
    raise ValueError(f"no line holds {least} or more numbers")


def _numbered(count: int) -> list[str]:
    return [str(column) for column in range(count)]


def _is_data(cells: Sequence[str], numbers: int, width: int, least: int) -> bool:
    marked_missing = sum(cell in BLANK for cell in cells if cell) if numbers else 0
    return numbers + marked_missing >= least and (len(cells) == width or numbers == len(cells))


def _lacks_first_name(names: Sequence[str], first_row: Sequence[str]) -> bool:
    """Whether names that are one too few belong to the later columns, behind an index."""
    if not recognised(names):
        return False  # a title
    return first_row[0] in ("0", "1") or not names_position(names[0])


def _header_cells(line: str, delimiter: str, width: int) -> list[str]:
    """The cells of a line that may hold the names, also behind a comment's mark."""
    commented = is_comment(line)
    text = line.lstrip().lstrip("#%/") if commented else line
    cells = cells_of(text, delimiter)
    if commented and len(cells) < width:
        cells = text.split()
    if len(cells) > width and (commented or delimiter == " "):
        cells = _with_units(cells)
    lacks_last_name = delimiter != " " and text.rstrip(" ").endswith(delimiter)
    if len(cells) == width - 1 and lacks_last_name and recognised(cells):
        cells.append("")
    return cells


def _with_units(words: Sequence[str]) -> list[str]:
    """Joins a unit in brackets to the name before it, where spaces split the columns."""
    names: list[str] = []
    for word in words:
        previous = names[-1] if names else ""
        is_unclosed = sum(map(previous.count, "([")) > sum(map(previous.count, ")]"))
        if names and len(previous) < 200 and (is_unclosed or word.startswith(("(", "["))):
            names[-1] += f" {word}"
        else:
            names.append(word)
    return names


def _with_legends(header: Header, head: Sequence[str], width: int) -> Header:
    """The header with the names that Grace's .xvg commands give, if there are any.

    There the first column is x, and a second series is not the first one's error.
    """
    commands = [line.strip() for line in head if line.lstrip().startswith("@")]
    if not commands or width < 2:
        return header
    legends = {}
    for command in commands:
        if match := _LEGEND.match(command):
            legends[int(match[1] or match[2])] = match[3].strip('" ')
    if width == 3 and any(command[1:].split() == ["TYPE", "xydy"] for command in commands):
        names = ["x", "density", "error"]
    elif not legends and recognised(header.names) > 1:
        names = header.names
    else:
        names = ["x", *(legends.get(series, f"s{series}") for series in range(width - 1))]
    return Header(names, header.first_row)


class FirstRow(Enum):
    """What a first row of 0, 1, ... is."""

    DATA = auto()
    HEADER = auto()
    UNCLEAR = auto()


def numbered_header(rows: Sequence[Sequence[str]], evenly_spaced: bool) -> FirstRow:
    """Whether the first of these rows, in a table without names, is pandas's 0, 1, ...

    It is a header if the other rows write whole numbers as 4.0, since their writer would then have
    written 0.0 too. It is data if a column has both 4 and 4.5, which pandas does not write. Where
    the first column should be `evenly_spaced`, it is a header if its 0 breaks the spacing.
    """
    first, *others = rows
    if list(first) != _numbered(len(first)) or len(others) < 2:
        return FirstRow.DATA
    columns = list(zip(*others, strict=False))
    continues_spacing = _continues_spacing(columns[0][0], columns[0][1])
    if len(first) == 1 and continues_spacing:
        return FirstRow.DATA
    if any(_WHOLE_WITH_POINT.fullmatch(cell) for column in columns for cell in column):
        return FirstRow.HEADER
    if evenly_spaced and not continues_spacing:
        return FirstRow.HEADER
    for column in columns:
        whole_numbers = sum(bool(_WHOLE_WITHOUT_POINT.fullmatch(cell)) for cell in column)
        if 0 < whole_numbers < len(column):
            return FirstRow.DATA
    return FirstRow.UNCLEAR


def _continues_spacing(second: str, third: str) -> bool:
    """Whether 0 and these two cells are evenly spaced."""
    try:
        step = float(second.replace(",", "."))
        next_step = float(third.replace(",", ".")) - step
    except ValueError:
        return False
    return step != 0 and abs(next_step - step) <= 0.01 * abs(next_step)
