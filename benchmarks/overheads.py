"""What a call costs besides its points: the first solve, a scalar call, the import and memory."""

import os
import subprocess
import sys
import tempfile
import timeit
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
import scipy.special
from rows import FIRST_CALLS
from timing import CORES, allocated_megabytes, in_new_python, seconds, table

import aoup
from aoup.generated import wall

_FIRST_CALL = """
import time, warnings, scipy.sparse.linalg
from aoup import *
warnings.simplefilter("ignore", TruncationWarning)
Wall(0.123).density(1)
start = time.perf_counter()
{call}
print(time.perf_counter() - start)
"""


def preparation() -> None:
    rows = []
    for call in FIRST_CALLS:
        spent, memory = in_new_python(_FIRST_CALL.format(call=call))
        rows.append([f"`{call}`", f"{memory:.0f}", f"{spent:.3g}"])
    table("The first call in a new process, after the imports", "Call | Peak MB | Seconds", rows)


def _scalar_time(call: Callable[[], object]) -> float:
    return min(timeit.repeat(call, number=20000, repeat=15))


def _import_time(module: str) -> float:
    command = [sys.executable, "-c", f"import {module}"]
    return seconds(lambda: subprocess.run(command, check=True, cwd=tempfile.gettempdir()), budget=1)


def _on_two_threads(call: Callable[[], object]) -> float:
    os.sched_setaffinity(0, CORES)
    aoup.set_num_threads(2)
    spent = seconds(call, budget=1)
    aoup.set_num_threads(1)
    os.sched_setaffinity(0, CORES[-1:])
    return spent


def _scaling(name: str, density: Callable[..., object]) -> Iterator[list[str]]:
    x = np.random.default_rng(0).uniform(0, 10, 10**7)
    out = np.empty_like(x)
    on_all = partial(density, x, out=out)
    large = seconds(on_all, budget=1)
    small = seconds(partial(density, x[: 10**6], out=out[: 10**6]), budget=1)
    yield [f"`{name}`: 10^7 points over 10^6", f"{large / small:.3g}"]
    share = allocated_megabytes(on_all) * 1e6 / out.nbytes
    yield [f"`{name}`: memory that NumPy and Python allocate, over the output's", f"{share:.0e}"]
    if len(CORES) > 1:
        gain = large / _on_two_threads(on_all)
        yield [f"`{name}`: one thread over two, at 10^7 points", f"{gain:.3g}"]


def overheads() -> None:
    model = aoup.Wall(1)
    of_scipy = _scalar_time(lambda: scipy.special.i0e(1.0))
    of_ufunc = _scalar_time(lambda: wall.density(1.0, 0.5))
    of_class = _scalar_time(lambda: model.density(1.0))
    imports = _import_time("aoup") / _import_time("numpy")
    rows = [
        ["One scalar call of `wall.density`, over `i0e(1.0)`", f"{of_ufunc / of_scipy:.3g}"],
        ["One scalar call of `Wall.density`, over `i0e(1.0)`", f"{of_class / of_scipy:.3g}"],
        ["`import aoup`, over `import numpy`", f"{imports:.3g}"],
        *_scaling("Wall.density", model.density),
        *_scaling("wall.density", lambda x, out: wall.density(x, 0.5, out=out)),
    ]
    table("Overheads and scaling", "What | Ratio", rows)
