"""Timing on one core. Import this first: it pins the process before any library makes threads."""

import math
import multiprocessing
import os
import time
from collections.abc import Callable

CORES = sorted(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else []
if CORES:
    os.sched_setaffinity(0, CORES[-1:])

POINTS = 1 << 20


def seconds(call: Callable[[], object], budget: float = 0.3) -> float:
    """The best of the calls that fit in the budget, and of two at least."""
    times: list[float] = []
    while len(times) < 2 or sum(times) < budget:
        start = time.perf_counter()
        call()
        times.append(time.perf_counter() - start)
    return min(times)


def per_point(call: Callable[[], object], budget: float = 0.3) -> float:
    """In nanoseconds."""
    return seconds(call, budget) / POINTS * 1e9


def table(title: str, header: str, rows: list[list[str]]) -> None:
    lines = [header.split(" | "), ["---"] * len(header.split(" | ")), *rows]
    print(f"\n### {title}\n\n" + "\n".join(f"| {' | '.join(line)} |" for line in lines), flush=True)


def apart(measure: Callable[[], float], limit: float) -> float:
    """In a process of its own, which can be stopped. NaN if it fails or passes `limit` seconds."""
    context = multiprocessing.get_context("fork")
    mine, theirs = context.Pipe()
    process = context.Process(target=lambda: theirs.send(measure()))
    process.start()
    theirs.close()
    try:
        return mine.recv() if mine.poll(limit) else math.nan
    except EOFError:
        return math.nan
    finally:
        process.kill()
        process.join()
