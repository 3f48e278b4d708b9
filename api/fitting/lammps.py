"""The output of LAMMPS's `fix ave/chunk`: blocks of bins, one block for each time step."""

import warnings
from array import array
from collections.abc import Mapping, Sequence

import numpy as np

from .columns import COUNTS, Choice, choose, plain
from .profile import Profile, ProfileWarning
from .text import FormatError, numbers

_MAX_CELLS = 50_000_000


def column_names(lines: Sequence[str]) -> tuple[int, list[str]] | None:
    """The line that names the columns, and the names; None for another kind of file."""
    for index, line in enumerate(lines[:50]):
        names = line.strip().lstrip("#").split()
        if (
            line.lstrip().startswith("#")
            and names
            and plain(names[0]) == "chunk"
            and "ncount" in map(plain, names)
        ):
            return index, names
    return None


def read(
    lines: Sequence[str],
    start: int,
    names: list[str],
    chosen: Mapping[str, Choice],
    decimal: str | None,
) -> Profile:
    folded = [plain(name) for name in names]
    coordinates = [k for k, name in enumerate(folded) if name.startswith("coord")]
    if not coordinates:
        raise FormatError(start + 1, "the chunks have no coordinate: they are not spatial bins")
    if chosen["error"] is not None:
        raise ValueError(
            "a LAMMPS profile takes its errors from the blocks' scatter, not from a column"
        )
    roles = choose(names, chosen)
    wanted = {
        names[k]: k
        for k in dict.fromkeys([*coordinates, folded.index("ncount"), roles["x"], roles["density"]])
    }
    cells, rows, ends = _blocks(lines, start, len(names), wanted)
    values = numbers(cells, rows, decimal)
    density, count = values[names[roles["density"]]], values[names[folded.index("ncount")]]
    varying = [k for k in coordinates if np.ptp(values[names[k]]) > 0]
    if len(varying) > 1:
        raise FormatError(
            start + 1,
            f"the bins vary in {' and '.join(names[k] for k in varying)}; a profile has one"
            " coordinate",
        )
    x = values[names[varying[0] if varying and chosen["x"] is None else roles["x"]]]
    if (
        rows[-1] == len(lines)
        and roles["density"] == len(names) - 1
        and not _whole(x, density, count, lines[-1])
    ):
        _leave_out(len(lines), ends.pop() if len(ends) > 1 else None)
    block = np.repeat(np.arange(len(ends)), np.diff([0, *ends]))
    position, bins = np.unique(x[: len(block)], return_inverse=True)
    # Compressed output leaves empty bins out, and they count as zero.
    if len(position) * len(ends) > _MAX_CELLS or (
        "origid" not in folded and len(position) != ends[0]
    ):
        raise FormatError(
            rows[ends[0] % len(rows)],
            "the bins move between blocks; for a changing box use `units reduced`",
        )
    seen = np.bincount(block * len(position) + bins, minlength=len(ends) * len(position))
    if seen.max() > 1 or ("origid" not in folded and seen.min() < 1):
        faulty = int(np.flatnonzero(seen > 1 if seen.max() > 1 else seen < 1)[0]) // len(position)
        raise FormatError(
            rows[[0, *ends][faulty] % len(rows)], "this block repeats a bin or lacks one"
        )
    blocks = np.zeros((len(ends), len(position)))
    blocks[block, bins] = density[: len(block)]
    error = blocks.std(axis=0, ddof=1) / np.sqrt(len(ends)) if len(ends) > 1 else None
    return Profile(
        position=position,
        density=blocks.mean(axis=0),
        error=error,
        blocks=blocks if len(ends) > 1 else None,
        counts=folded[roles["density"]] in COUNTS,
    )


def _blocks(
    lines: Sequence[str], start: int, width: int, wanted: Mapping[str, int]
) -> tuple[dict[str, list[str]], Sequence[int], list[int]]:
    """The cells of the complete blocks, their lines, and the number of rows after each block."""
    cells: dict[str, list[str]] = {name: [] for name in wanted}
    rows, ends, left = array("q"), list[int](), 0
    last = next(index for index in range(len(lines), 0, -1) if lines[index - 1].strip())
    cut = False
    for line in range(start + 2, last + 1):
        row = lines[line - 1].partition("#")[0].split()
        if not row:
            continue
        opening = not left and len(row) in (2, 3) and row[0].isdecimal() and row[1].isdecimal()
        if opening:
            left = int(row[1])
        elif left and len(row) == width:
            left -= 1
            rows.append(line)
            for name, index in wanted.items():
                cells[name].append(row[index])
        elif line == last and len(row) < (width if left else 2):
            cut = True
            break
        elif left:
            raise FormatError(
                line,
                f"{len(row)} values where the header names {width}; this block still lacks {left}"
                " rows",
            )
        else:
            raise FormatError(
                line, "expected a block's first line: the time step and the number of chunks"
            )
        if not left:
            ends.append(len(rows))
    if left or cut:
        _leave_out(last, ends[-1] if ends else None)
    if not ends or not ends[-1]:
        raise FormatError(last, "there is no block of data")
    return {name: own[: ends[-1]] for name, own in cells.items()}, rows[: ends[-1]], ends


def _leave_out(line: int, remaining: int | None) -> None:
    if remaining is None:
        raise FormatError(line, "the only block is cut short")
    warnings.warn(
        f"line {line}: the last block is cut short, and is left out", ProfileWarning, stacklevel=2
    )


def _whole(x: np.ndarray, density: np.ndarray, count: np.ndarray, line: str) -> bool:
    """Whether a last number with no line break is complete: density goes like Ncount."""
    if line != line.rstrip() or (count[-1] == 0 and density is not count):
        return True
    same = np.flatnonzero((x[:-1] == x[-1]) & (count[:-1] > 0))
    earlier = same if len(same) else np.flatnonzero(count[:-1] > 0)
    if density is count or not len(earlier):
        return False
    return bool(abs(density[-1] / count[-1] * count[earlier[-1]] / density[earlier[-1]] - 1) < 2e-5)
