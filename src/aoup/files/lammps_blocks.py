"""Splitting the output of a LAMMPS averaging fix into its blocks, one for each time step."""

from array import array
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from .lammps_layout import opens_block
from .remarks import Remarks
from .text import FormatError


@dataclass
class Blocks:
    """The rows of all complete blocks, one after another."""

    cells: dict[str, list[str]]  # by the column's name
    lines: "array[int]" = field(default_factory=lambda: array("q"))  # of each row
    ends: list[int] = field(default_factory=list)  # the number of rows up to each block's end
    openings: list[list[str]] = field(default_factory=list)  # the words of each opening line

    def first_line(self, block: int) -> int:
        first_row = self.ends[block - 1] if block else 0
        return self.lines[min(first_row, len(self.lines) - 1)]

    def keep_first(self, count: int) -> None:
        """Drops whatever follows that many blocks."""
        del self.ends[count:]
        del self.openings[count:]
        del self.lines[self.ends[-1] :]
        for column in self.cells.values():
            del column[self.ends[-1] :]

    def drop_unfinished(self, complete: int, line: int, remarks: Remarks) -> None:
        """Keeps the `complete` blocks of a file that stops short, at this line."""
        if not complete:
            raise FormatError(line, "the only block is cut short")
        self.keep_first(complete)
        remarks.warnings.append(f"line {line}: the last block is cut short, and is left out")


def split_blocks(
    lines: Sequence[str], start: int, width: int, wanted: Mapping[str, int], remarks: Remarks
) -> Blocks:
    """Reads the `wanted` columns below the line with the index `start`. Rows have `width` cells."""
    blocks = Blocks({name: [] for name in wanted})
    last_line = next(line for line in range(len(lines), 0, -1) if lines[line - 1].strip())
    rows_left = 0
    ends_within_a_line = False
    for line in range(start + 2, last_line + 1):
        words = lines[line - 1].partition("#")[0].split()
        if not words:
            continue
        if not rows_left and opens_block(words):
            rows_left = int(words[1])
            blocks.openings.append(words)
        elif rows_left and len(words) == width:
            rows_left -= 1
            blocks.lines.append(line)
            for name, column in wanted.items():
                blocks.cells[name].append(words[column])
        elif line == last_line and len(words) < (width if rows_left else 6):
            ends_within_a_line = True
            break
        elif rows_left:
            raise FormatError(
                line,
                f"{len(words)} values where the header names {width}, and this block still lacks"
                f" {rows_left} rows; if it was cut short, delete it",
            )
        else:
            raise FormatError(
                line, "expected a block's first line: the time step and the number of chunks"
            )
        if not rows_left:
            blocks.ends.append(len(blocks.lines))
    if rows_left or ends_within_a_line:
        blocks.drop_unfinished(len(blocks.ends), last_line, remarks)
    if not blocks.lines:
        raise FormatError(last_line, "there is no block of data")
    return blocks
