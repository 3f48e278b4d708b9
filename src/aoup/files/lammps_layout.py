"""Recognising the output of LAMMPS's averaging fixes, and naming its columns.

Such a file has up to three lines of titles. Then come its blocks. Each opens with a line that gives
the time step and the number of rows, and its rows are numbered from 1.

    fix           the opening line goes on with            the columns
    ave/chunk     a total count                            Chunk, Coord1, ..., Ncount, values
    ave/spatial   nothing, or a total count                Bin, Coord, Ncount, values
    ave/histo     two counts, and two extreme values       Bin, Coord, Count, Count/Total
    ave/time      nothing                                  Row, values
"""

import itertools
from collections.abc import Sequence

import numpy as np

from .columns import plain

HISTOGRAM_COLUMNS = ["Bin", "Coord", "Count", "Count/Total"]
_TITLE_LINES = 50  # how far down the first block is looked for
_MOST_ROWS_TRIED = 10**6


def opens_block(words: Sequence[str]) -> bool:
    """Whether a line with these words may be the opening line of a block."""
    has_step_and_rows = all(word.isdecimal() and len(word) < 20 for word in words[:2])
    return len(words) in (2, 3, 6) and has_step_and_rows


def is_histogram(names: Sequence[str]) -> bool:
    return list(map(plain, names[1:])) == list(map(plain, HISTOGRAM_COLUMNS[1:]))


def is_time_average(names: Sequence[str]) -> bool:
    return plain(names[0]) == "row"


def column_names(lines: Sequence[str]) -> tuple[int, list[str]] | None:
    """The index of the last title line and the columns' names, or None for another kind of file."""
    for index, line in enumerate(lines[:_TITLE_LINES]):
        names = line.strip().lstrip("#").split()
        if not line.lstrip().startswith("#") or not names:
            continue
        has_counts = "ncount" in map(plain, names) or is_histogram(names)
        if plain(names[0]) in ("chunk", "bin") and has_counts:
            return index, names
        if is_time_average(names) and index and "number-of-rows" in lines[index - 1].lower():
            return index, names
    return _names_from_layout(lines)


def _names_from_layout(lines: Sequence[str]) -> tuple[int, list[str]] | None:
    """`column_names` where a user has replaced the titles.

    The first block shows which fix it is.
    """
    head = [line.split() for line in lines[:_TITLE_LINES]]
    start = next((index for index, words in enumerate(head) if opens_block(words)), 0)
    if not start or any(words and words[0][0].isdecimal() for words in head[3:start]):
        return None
    opening = head[start]
    rows = _numbered_rows(lines, start, int(opening[1]))
    if rows is None:
        return None
    width = rows.shape[1]
    titles = lines[start - 1].strip().lstrip("#").split()
    if len(titles) != width:
        titles = [f"column {number}" for number in range(1, width + 1)]
    if len(opening) == 2:
        return (start - 1, ["Row", *titles[1:]]) if width > 2 else None
    if len(opening) == 6:
        return (start - 1, list(HISTOGRAM_COLUMNS)) if width == 4 else None
    names = _chunk_columns(rows, opening[2], titles)
    return None if names is None else (start - 1, names)


def _numbered_rows(lines: Sequence[str], start: int, count: int) -> np.ndarray | None:
    """The `count` rows after the line `start`, if they are numbers and are numbered from 1."""
    if not 2 <= count < len(lines):
        return None
    following = itertools.islice(lines, start + 1, start + 1 + min(count, _MOST_ROWS_TRIED))
    rows = [line.split() for line in following]
    if len(rows) < 2 or any(row[:1] != [str(number)] for number, row in enumerate(rows, 1)):
        return None
    try:
        return np.array(rows, float)
    except ValueError:
        return None


def _chunk_columns(rows: np.ndarray, total: str, titles: list[str]) -> list[str] | None:
    """The names of a `fix ave/chunk`. Ncount sums to the total, and the coordinates precede it."""
    try:
        sums_to_total = np.isclose(rows.sum(axis=0), float(total), rtol=1e-4)
    except ValueError:
        return None
    if not sums_to_total[2:].any():
        return None
    count_column = 2 + int(sums_to_total[2:].argmax())
    second = rows[:, 1]
    is_compressed = count_column > 2 and not (second % 1).any() and (np.diff(second) > 0).all()
    leading = ["Chunk", "OrigID"] if is_compressed else ["Chunk"]
    coordinates = [f"Coord{axis + 1}" for axis in range(count_column - len(leading))]
    return [*leading, *coordinates, "Ncount", *titles[count_column + 1 :]]
