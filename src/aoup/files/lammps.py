"""A profile from the output of LAMMPS's `fix ave/chunk`, `ave/spatial`, `ave/histo` or `ave/time`.

Each time step of the file is one block of the profile. `lammps_layout` describes the formats.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..support.arrays import Array
from . import running
from .columns import COUNTS as COUNTS
from .columns import Choice, choose, plain
from .lammps_blocks import Blocks, split_blocks
from .lammps_layout import column_names as column_names
from .lammps_layout import is_histogram, is_time_average
from .profile import Profile
from .remarks import Remarks
from .spacing import shell_dimension
from .text import FormatError, numbers

_MAX_CELLS = 50_000_000
_TAKEN_APART = (
    "each block includes earlier ones, as with `ave running` or `ave window`; they were taken apart"
)


@dataclass(frozen=True)
class _Columns:
    """The names of the columns that matter. `fix ave/time` has no column of counts."""

    position: str
    density: str
    count: str | None
    coordinates: list[str]


@dataclass(frozen=True)
class _Grid:
    """Where each row of the file belongs in an array [block, bin]."""

    position: Array  # of each bin
    block_of_row: np.ndarray
    bin_of_row: np.ndarray
    is_missing: np.ndarray  # [block, bin]

    def arranged(self, column: Array) -> Array:
        """A column as [block, bin], with zero where the file has no row."""
        values = np.zeros(self.is_missing.shape)
        values[self.block_of_row, self.bin_of_row] = column[: len(self.bin_of_row)]
        return values


def read(
    lines: Sequence[str],
    start: int,
    names: list[str],
    chosen: Mapping[str, Choice],
    decimal: str | None,
) -> Profile:
    """The profile in a LAMMPS file's lines.

    `start` and `names` come from `column_names`, and `chosen` holds the user's columns.
    """
    remarks = Remarks()
    columns = _choose_columns(names, chosen, start + 1)
    needed = [*columns.coordinates, columns.count, columns.position, columns.density]
    wanted = {name: names.index(name) for name in needed if name}
    blocks = split_blocks(lines, start, len(names), wanted, remarks)
    values = numbers(blocks.cells, blocks.lines, decimal)
    along = _varying_coordinate(columns, values, chosen["x"] is not None, start + 1)
    remarks.notes.append(f"columns: {along[:40]!r} (x), {columns.density[:40]!r} (density)")

    ends_in_density = blocks.lines[-1] == len(lines) and columns.density == names[-1]
    if ends_in_density and not _last_number_is_complete(values, along, columns, lines[-1]):
        blocks.drop_unfinished(len(blocks.ends) - 1, len(lines), remarks)

    grid = _grid(values[along], blocks, is_compressed="origid" in map(plain, names))
    position = grid.position
    density = grid.arranged(values[columns.density])
    are_counts = plain(columns.density) in (*COUNTS, "count/total")
    dimension = None
    if columns.count is None:
        density = _independent_means(density, None, remarks)
        remarks.notes.append(
            "`fix ave/time` does not say what its columns hold; if they are numbers of particles"
            " and no density, say so with --counts"
        )
    elif is_histogram(names):
        density = _independent_histograms(
            density, grid.arranged(values[columns.count]), blocks, columns, remarks
        )
        if _has_overflow_bins(position):
            position = position[1:-1]
            density = density[:, 1:-1]
            remarks.notes.append("the two overflow bins of `beyond extra` are left out")
    else:
        counts = grid.arranged(values[columns.count])
        if plain(columns.density).startswith("density/"):
            dimension = shell_dimension(position, counts.sum(axis=0), density.sum(axis=0))
        density = _independent_chunks(density, counts, grid, blocks, remarks)
    _note_restart(blocks, remarks)
    profile = Profile(
        position=position,
        density=density.mean(axis=0),
        blocks=density if len(density) > 1 else None,
        counts=are_counts,
        notes=tuple(remarks.notes),
        warnings=tuple(remarks.warnings),
        piled_ends=True,  # LAMMPS may count what lies beyond the bins in the first and the last
        shell_dimension=dimension,
    )
    return profile.taken_as("centres")


def _choose_columns(names: list[str], chosen: Mapping[str, Choice], line: int) -> _Columns:
    if chosen["error"] is not None:
        raise ValueError(
            "a LAMMPS profile takes its errors from the blocks' scatter, not from a column"
        )
    if is_time_average(names):
        # Without a name, the row numbers are no candidate for the position.
        roles = choose(["", *names[1:]], chosen)
        position = names[roles["x"]]
        return _Columns(position, names[roles["density"]], None, [position])
    coordinates = [name for name in names if plain(name).startswith("coord")]
    if not coordinates:
        raise FormatError(line, "the chunks have no coordinate: they are not spatial bins")
    roles = choose(names, chosen)
    by_plain_name = {plain(name): name for name in names}
    count = by_plain_name.get("ncount") or by_plain_name["count"]
    return _Columns(names[roles["x"]], names[roles["density"]], count, coordinates)


def _varying_coordinate(
    columns: _Columns, values: Mapping[str, Array], is_chosen: bool, line: int
) -> str:
    """The column of the position. Bins in a plane or in a cylinder have a second, constant one."""
    varying = [name for name in columns.coordinates if np.ptp(values[name]) > 0]
    if len(varying) > 1:
        raise FormatError(
            line, f"the bins vary in {' and '.join(varying)}; a profile has one coordinate"
        )
    return varying[0] if varying and not is_chosen else columns.position


def _last_number_is_complete(
    values: Mapping[str, Array], along: str, columns: _Columns, last_line: str
) -> bool:
    """Whether a density at the file's very end, with no line break, has all its digits.

    That shows in its ratio to the count, which is the same in each block.
    """
    if last_line != last_line.rstrip():
        return True
    if columns.count is None or columns.count == columns.density:
        return False
    position, density, count = values[along], values[columns.density], values[columns.count]
    if count[-1] == 0:
        return True
    is_filled = count[:-1] > 0
    in_same_bin = is_filled & (position[:-1] == position[-1])
    earlier = np.flatnonzero(in_same_bin if in_same_bin.any() else is_filled)
    if not len(earlier):
        return False
    expected = count[-1] * density[earlier[-1]] / count[earlier[-1]]
    return bool(abs(density[-1] - expected) < 2e-5 * abs(expected))


def _grid(position_of_row: Array, blocks: Blocks, is_compressed: bool) -> _Grid:
    """Every block must have the same bins. Only `compress yes` may leave empty ones out."""
    block_count = len(blocks.ends)
    block_of_row = np.repeat(np.arange(block_count), np.diff([0, *blocks.ends]))
    position, bin_of_row = np.unique(position_of_row[: len(block_of_row)], return_inverse=True)
    cell_count = block_count * len(position)
    if cell_count > _MAX_CELLS or (not is_compressed and len(position) > blocks.ends[0]):
        raise FormatError(
            blocks.first_line(min(1, block_count - 1)),
            "the bins move between blocks; for a changing box use `units reduced`",
        )
    rows_in_cell = np.bincount(block_of_row * len(position) + bin_of_row, minlength=cell_count)
    rows_in_cell = rows_in_cell.reshape(block_count, len(position))
    is_faulty = rows_in_cell > 1 if is_compressed else rows_in_cell != 1
    if is_faulty.any():
        faulty_block = int(is_faulty.any(axis=1).argmax())
        raise FormatError(blocks.first_line(faulty_block), "this block repeats a bin or lacks one")
    return _Grid(position, block_of_row, bin_of_row, rows_in_cell == 0)


def _opening_numbers(blocks: Blocks, place: int) -> Array | None:
    """The number at this place of each block's opening line, if all have one."""
    try:
        values = np.array([words[place] for words in blocks.openings], float)
    except (IndexError, ValueError):
        return None
    return values if np.isfinite(values).all() else None


def _independent_chunks(
    density: Array, counts: Array, grid: _Grid, blocks: Blocks, remarks: Remarks
) -> Array:
    """The blocks of `fix ave/chunk`, with any running average taken apart.

    Its rows are means, while its total is a sum over the outputs included. Bins that LAMMPS dropped
    get their mean over the other blocks, with a warning.
    """
    if grid.is_missing.any() and (counts % 1).any():
        # Over several samples, LAMMPS keeps only the bins that were filled in the first.
        remarks.warnings.append(
            f"{grid.is_missing.mean():.1%} of the bins are unknown, since `compress yes` with"
            " Nrepeat > 1 drops those that are empty at first, and the rest are biased. Run again"
            " with `compress no`"
        )
        mean_where_known = density.sum(axis=0) / (~grid.is_missing).sum(axis=0)
        return np.where(grid.is_missing, mean_where_known, density)
    totals = _opening_numbers(blocks, 2)  # a block opens with its step, its rows and this total
    particles = counts.sum(axis=1)
    included = None
    if totals is not None and particles.all():
        included = running.outputs_included(totals / particles)
    return _independent_means(density, included, remarks)


def _independent_means(density: Array, included: np.ndarray | None, remarks: Remarks) -> Array:
    """The blocks of means, with any running average taken apart.

    `included` is the number of outputs that each block averages, if the file shows it.
    """
    separate = None
    if included is not None:
        separate = running.taken_apart(density * included[:, None], included)
    if separate is None:
        separate = running.unrolled(density)
    if separate is None:
        return density
    remarks.notes.append(_TAKEN_APART)
    return separate


def _independent_histograms(
    density: Array, counts: Array, blocks: Blocks, columns: _Columns, remarks: Remarks
) -> Array:
    """The blocks of `fix ave/histo`, with any running sum taken apart.

    Its counts are sums over the outputs included, and no means.
    """
    out_of_range = _opening_numbers(blocks, 3)  # after the step, the bins and the total
    sizes = counts.sum(axis=1) + (0 if out_of_range is None else out_of_range)
    separate = running.separate_histograms(counts, sizes)
    if separate is None:
        return _independent_means(density, None, remarks)
    remarks.notes.append(_TAKEN_APART)
    if columns.density == columns.count:
        return separate
    return np.asarray(separate / np.maximum(separate.sum(axis=1, keepdims=True), 1e-300))


def _has_overflow_bins(position: Array) -> bool:
    """Whether `beyond extra` added a bin on each bound, half a bin from its neighbour."""
    gaps = np.diff(position)
    if len(gaps) < 3:
        return False
    return bool(np.allclose(gaps[[0, -1]], gaps[1:-1].mean() / 2, rtol=0.3, atol=0))


def _note_restart(blocks: Blocks, remarks: Remarks) -> None:
    steps = [int(words[0]) for words in blocks.openings]
    restarts = [block for block in range(1, len(steps)) if steps[block] <= steps[block - 1]]
    if restarts:
        remarks.notes.append(
            f"the time step starts again after block {restarts[-1]}; --skip {restarts[-1]} takes"
            " the last run alone"
        )
