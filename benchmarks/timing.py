"""Timing on one core. Import this first: it pins the process before any library makes threads."""

import math
import multiprocessing
import os
import subprocess
import sys
import time
import tracemalloc
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path

CORES = sorted(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else []
if CORES:
    os.sched_setaffinity(0, CORES[-1:])

POINTS = 1 << 20

# Unlike ru_maxrss, this peak is not inherited from the parent.
_PRINT_PEAK_MEGABYTES = """
import re
print(int(re.search("VmHWM:(.*)kB", open("/proc/self/status").read())[1]) / 1e3)
"""


def seconds(call: Callable[[], object], budget: float = 0.3) -> float:
    """The best of the calls that fit in the budget, and of two at least."""
    times: list[float] = []
    while len(times) < 2 or sum(times) < budget:
        start = time.perf_counter()
        call()
        times.append(time.perf_counter() - start)
    return min(times)


def per_point(call: Callable[[], object], budget: float = 0.3, points: int = POINTS) -> float:
    """The nanoseconds for each point, of a call that evaluates so many."""
    return seconds(call, budget) / points * 1e9


@cache
def exp_time() -> float:
    """The nanoseconds a point of `np.exp`, which is the yardstick of a field's cost."""
    import numpy as np  # only now that the process is pinned

    x = np.random.default_rng(0).random(POINTS)
    out = np.empty(POINTS)
    return per_point(lambda: np.exp(x, out=out), budget=1)


def rounded(figure: float) -> str:
    """Two digits, which is all that a shared machine repeats."""
    return f"{float(f'{figure:.2g}'):g}"


def allocated_megabytes(call: Callable[[], object]) -> float:
    """The most memory that Python and NumPy hold at once for a call."""
    tracemalloc.start()
    call()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak / 1e6


def with_first_on_path(folder: Path | None) -> dict[str, str]:
    """The environment of a Python that imports its aoup from that folder, if one is given."""
    inherited = os.environ.get("PYTHONPATH", "").split(os.pathsep)
    folders = [os.path.abspath(entry) for entry in [folder, *inherited] if entry]
    return os.environ | {"PYTHONPATH": os.pathsep.join(folders)}


def in_new_python(code: str, first_on_path: Path | None = None) -> list[float]:
    """Runs a program. Returns the numbers that it prints, and then its peak memory in MB."""
    command = [sys.executable, "-P", "-c", code + _PRINT_PEAK_MEGABYTES]
    printed = subprocess.check_output(command, env=with_first_on_path(first_on_path))
    return [float(word) for word in printed.split()]


def in_fork(measure: Callable[[], float], limit: float) -> float:
    """Measures in a copy of this process. It is NaN if that fails, or passes `limit` seconds."""
    context = multiprocessing.get_context("fork")
    receiver, sender = context.Pipe()
    process = context.Process(target=lambda: sender.send(measure()))
    process.start()
    sender.close()
    try:
        return receiver.recv() if receiver.poll(limit) else math.nan
    except EOFError:
        return math.nan
    finally:
        process.kill()
        process.join()


def table(title: str, header: str, rows: Sequence[Sequence[str]]) -> None:
    """Prints a table in Markdown. The header's titles are separated by " | "."""
    titles = header.split(" | ")
    print(f"\n### {title}\n")
    for cells in [titles, ["---"] * len(titles), *rows]:
        print(f"| {' | '.join(cells)} |", flush=True)
