"""Times rows for `compare.py`, with whichever aoup it imports.

It first prints where that aoup is. It then reads one row a line, and prints its seconds, both as
JSON. Each row runs in a fork of its own, so that none finds what another has solved.
"""

import timing  # noqa: I001

import contextlib
import importlib
import json
import resource
import sys
import time
import timeit
import warnings
from functools import partial

import numpy as np
from rows import Row

import aoup

_LIMIT = 600  # seconds for one row
_BUDGET = 0.1  # seconds for which a row with points is repeated
_LIBRARIES = ("scipy.sparse.linalg", "scipy.optimize", "scipy.stats", "sympy", "ngsolve", "shapely")


def _processor_time() -> float:
    """That of this process and its finished children. It leaves out the turns of other programs."""
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime


def _seconds(row: Row) -> float:
    # A fork copies each page of memory when it first writes to it. That is no part of a row's time.
    aoup.Wall(0.321).density(1)
    names = {name: getattr(aoup, name) for name in aoup.__all__} | {"np": np}
    exec(row.setup, names)
    if row.points is None:
        statement = compile(row.statement, row.name, "exec")
        start = _processor_time()
        exec(statement, names)
        return _processor_time() - start
    timer = timeit.Timer(row.statement, timer=time.process_time, globals=names)
    timer.timeit(1)  # This call solves.
    calls = 2000 if row.points == 1 else 1  # One scalar call is too short for the clock.
    times = [timer.timeit(calls)]
    while sum(times) < _BUDGET:
        times.append(timer.timeit(calls))
    return min(times) / calls / row.points


def main() -> None:
    warnings.simplefilter("ignore", aoup.TruncationWarning)
    warnings.simplefilter("ignore", aoup.ProfileWarning)
    # No row is to pay for an import.
    for library in _LIBRARIES:
        with contextlib.suppress(ImportError):
            importlib.import_module(library)
    for name in aoup.__all__:
        getattr(aoup, name)
    aoup.Wall(0.123).density(1)

    print(json.dumps(aoup.__file__), flush=True)
    for line in sys.stdin:
        row = Row(*json.loads(line))
        print(json.dumps(timing.in_fork(partial(_seconds, row), _LIMIT)), flush=True)


if __name__ == "__main__":
    main()
