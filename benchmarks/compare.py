"""Times this Python's aoup beside another copy, such as a release.

    pip install --no-deps --target /tmp/release PATH_OR_URL
    python benchmarks/compare.py /tmp/release --quick

A shared machine changes its speed from one minute to the next. So the two copies take turns at
each row, on the same core, and the whole list is gone through in several rounds. The exit status
is 1 if a row is slower by more than its noise, or could not be timed.
"""

import argparse
import json
import math
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from rows import Row, selection
from timing import table, with_first_on_path

_LEAST_NOISE = 0.02
_FEWEST_ROUNDS = 3  # that show the noise


class Worker:
    """A running `worker.py`. `package` is the folder of the aoup that it imported."""

    def __init__(self, process: subprocess.Popen) -> None:
        self._process = process
        self.package = Path(self._answer()).parent

    def _answer(self) -> Any:
        line = self._process.stdout.readline()
        if not line:
            sys.exit("a worker has stopped: its error is above")
        return json.loads(line)

    def seconds(self, row: Row) -> float:
        """The row's time, or NaN if it failed."""
        print(json.dumps(row), file=self._process.stdin, flush=True)
        return self._answer()


@contextmanager
def _worker(first_on_path: Path | None = None) -> Iterator[Worker]:
    """Starts a worker in an empty folder, where the rows may write their files."""
    with (
        tempfile.TemporaryDirectory() as scratch,
        subprocess.Popen(
            [sys.executable, Path(__file__).resolve().with_name("worker.py")],
            env=with_first_on_path(first_on_path),
            cwd=scratch,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        ) as process,
    ):
        yield Worker(process)


@dataclass
class Times:
    """One row's seconds of processor time in each round."""

    this: list[float] = field(default_factory=list)
    other: list[float] = field(default_factory=list)

    @property
    def ratio(self) -> float:
        """That of the best times, since a disturbance only ever adds time."""
        return min(self.this) / min(self.other)

    @property
    def noise(self) -> float:
        """How far each copy's median lies above its best, as a share, summed over the two."""
        spreads = [statistics.median(times) / min(times) - 1 for times in (self.this, self.other)]
        return max(sum(spreads), _LEAST_NOISE)

    @property
    def verdict(self) -> str:
        if any(map(math.isnan, self.this + self.other)):
            return "FAILED"
        if len(self.this) < _FEWEST_ROUNDS:
            return "too few rounds"
        if self.ratio > 1 + self.noise:
            return "SLOWER"
        return "faster" if 1 / self.ratio > 1 + self.noise else "within noise"


def _measure(rows: list[Row], other_folder: Path, rounds: int) -> dict[Row, Times]:
    by_row = {row: Times() for row in rows}
    for index in range(rounds):
        print(f"round {index + 1} of {rounds}", file=sys.stderr)
        # Each round has new processes, since their layout in memory changes their speed a little.
        with _worker() as this, _worker(other_folder) as other:
            if other.package.parent != other_folder:
                sys.exit(f"the other copy is hidden by the aoup in {other.package.parent}")
            if index == 0:
                print(f"This copy is {this.package}, and the other is {other.package}.", flush=True)
            for row, times in by_row.items():
                turns = [(this, times.this), (other, times.other)]
                for worker, seconds in turns if index % 2 else reversed(turns):
                    seconds.append(worker.seconds(row))
    return by_row


def _with_unit(seconds: float) -> str:
    for unit, size in (("s", 1), ("ms", 1e-3), ("us", 1e-6)):
        if seconds >= size:
            return f"{seconds / size:.3g} {unit}"
    return f"{seconds / 1e-9:.3g} ns"


def _cells(row: Row, times: Times) -> list[str]:
    if times.verdict == "FAILED":
        return [f"`{row.name}`", "-", "-", "-", "-", times.verdict]
    best_times = _with_unit(min(times.this)), _with_unit(min(times.other))
    return [f"`{row.name}`", *best_times, f"{times.ratio:.2f}", f"{times.noise:.0%}", times.verdict]


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("other", type=Path, help="the folder that holds the other copy's aoup/")
    parser.add_argument("--quick", action="store_true", help="leave out the longest rows")
    parser.add_argument(
        "--only", action="append", metavar="TEXT", help="only rows with this text in their name"
    )
    parser.add_argument("--rounds", type=int, default=5, help="the default is 5")
    options = parser.parse_args()
    if not (options.other / "aoup/__init__.py").is_file():
        parser.error(f"there is no package aoup in {options.other}")
    if options.rounds < 1:
        parser.error("--rounds must be at least 1")
    rows = selection(options.quick)
    if options.only:
        rows = [row for row in rows if any(text in row.name for text in options.only)]
        if not rows:
            parser.error(f"no row has {' or '.join(options.only)} in its name")

    by_row = _measure(rows, options.other.resolve(), options.rounds)
    table(
        f"The best of {options.rounds} rounds",
        "Row | This | Other | Ratio | Noise | Verdict",
        [_cells(row, times) for row, times in by_row.items()],
    )
    return int(any(times.verdict in ("SLOWER", "FAILED") for times in by_row.values()))


if __name__ == "__main__":
    sys.exit(main())
