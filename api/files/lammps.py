"""The output of LAMMPS's `fix ave/chunk` and its kin: blocks of bins, one for each time step."""

import itertools
import warnings
from array import array
from collections.abc import Mapping, Sequence

import numpy as np

from .columns import COUNTS, Choice, choose, plain
from .profile import Profile, ProfileWarning
from .running import unrolled
from .text import NUMBER, FormatError, numbers

_MAX_CELLS = 50_000_000


def column_names(lines: Sequence[str]) -> tuple[int, list[str]] | None:
    """The line that names the columns, and the names; None for another kind of file."""
    for index, line in enumerate(lines[:50]):
        names = line.strip().lstrip("#").split()
        folded = [plain(name) for name in names]
        counted = "ncount" in folded or folded[1:] == ["coord", "count", "count/total"]
        if line.lstrip().startswith("#") and folded[:1] in (["chunk"], ["bin"]) and counted:
            return index, names
    return _by_layout(lines)


def _by_layout(lines: Sequence[str]) -> tuple[int, list[str]] | None:
    """With titles of the user's own, the first block shows the format, and its total the counts."""
    start = next((k for k, line in enumerate(lines[:50]) if NUMBER.fullmatch(line.strip()[:1])), 0)
    opening = lines[start].split()
    if (
        not start
        or len(opening) != 3
        or not _opens(opening)
        or not 2 <= int(opening[1]) < len(lines)
    ):
        return None
    rows = [
        line.split()
        for line in itertools.islice(lines, start + 1, start + 1 + min(int(opening[1]), 10**6))
    ]
    if any(row[:1] != [str(k)] or len(row) != len(rows[0]) for k, row in enumerate(rows, 1)):
        return None
    try:
        table, total = np.array(rows, float), float(opening[2])
    except ValueError:
        return None
    counted = np.flatnonzero(np.isclose(table.sum(axis=0), total, rtol=1e-4)[2:]) + 2
    if not len(counted):
        return None
    width, count = table.shape[1], int(counted[0])
    titled = lines[start - 1].strip().lstrip("#").split()
    values = (
        titled[count + 1 :]
        if len(titled) == width
        else [f"column {k + 1}" for k in range(count + 1, width)]
    )
    compressed = (
        count > 2 and all(row[1].isdecimal() for row in rows) and (np.diff(table[:, 1]) > 0).all()
    )
    before = [
        "Chunk",
        *["OrigID"] * int(compressed),
        *(f"Coord{k}" for k in range(1, count - compressed)),
    ]
    return start - 1, [*before, "Ncount", *values]


def _opens(row: Sequence[str]) -> bool:
    """A time step and a number of bins, then a total or, for `fix ave/histo`, four numbers."""
    return len(row) in (2, 3, 6) and all(own.isdecimal() and len(own) < 20 for own in row[:2])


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
    roles, counted = (
        choose(names, chosen),
        folded.index("ncount" if "ncount" in folded else "count"),
    )
    wanted = {
        names[k]: k for k in dict.fromkeys([*coordinates, counted, roles["x"], roles["density"]])
    }
    cells, rows, ends, steps = _blocks(lines, start, len(names), wanted)
    values = numbers(cells, rows, decimal)
    density, count = values[names[roles["density"]]], values[names[counted]]
    varying = [k for k in coordinates if np.ptp(values[names[k]]) > 0]
    if len(varying) > 1:
        raise FormatError(
            start + 1,
            f"the bins vary in {' and '.join(names[k] for k in varying)}; a profile has one"
            " coordinate",
        )
    along = names[varying[0] if varying and chosen["x"] is None else roles["x"]]
    x, notes, problems = (
        values[along],
        [f"columns: {along[:40]!r} (x), {names[roles['density']][:40]!r} (density)"],
        [],
    )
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
    missing = (seen < 1).reshape(blocks.shape)
    if missing.any() and (count % 1).any():
        # Over several samples, LAMMPS keeps only the bins that were filled in the first.
        blocks = np.where(missing, blocks.sum(axis=0) / (~missing).sum(axis=0), blocks)
        problems.append(
            f"{missing.mean():.1%} of the bins are unknown, since `compress yes` with Nrepeat > 1"
            " drops those that are empty at first, and the rest are biased. Run again with"
            " `compress no`"
        )
    elif (separate := unrolled(blocks)) is not None:
        blocks = separate
        notes.append(
            "each block averages all before it, as with `ave running`; they were taken apart"
        )
    if restarts := [k for k in range(1, len(ends)) if steps[k] <= steps[k - 1]]:
        notes.append(
            f"the time step starts again after block {restarts[-1]}; --skip {restarts[-1]} takes"
            " the last run alone"
        )
    profile = Profile(
        position=position,
        density=blocks.mean(axis=0),
        blocks=blocks if len(ends) > 1 else None,
        counts=folded[roles["density"]] in (*COUNTS, "count/total"),
        notes=tuple(notes),
        warnings=tuple(problems),
        piled_ends=True,
    )
    return profile.taken_as("centres")


def _blocks(
    lines: Sequence[str], start: int, width: int, wanted: Mapping[str, int]
) -> tuple[dict[str, list[str]], Sequence[int], list[int], list[int]]:
    """The cells of the complete blocks, their lines, the rows after each, and the time steps."""
    cells: dict[str, list[str]] = {name: [] for name in wanted}
    rows, ends, left = array("q"), list[int](), 0
    last = next(index for index in range(len(lines), 0, -1) if lines[index - 1].strip())
    cut, steps = False, list[int]()
    for line in range(start + 2, last + 1):
        row = lines[line - 1].partition("#")[0].split()
        if not row:
            continue
        if not left and _opens(row):
            left = int(row[1])
            steps.append(int(row[0]))
        elif left and len(row) == width:
            left -= 1
            rows.append(line)
            for name, index in wanted.items():
                cells[name].append(row[index])
        elif line == last and len(row) < (width if left else 6):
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
    return (
        {name: own[: ends[-1]] for name, own in cells.items()},
        rows[: ends[-1]],
        ends,
        steps[: len(ends)],
    )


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
