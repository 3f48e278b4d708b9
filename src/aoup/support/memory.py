"""Working under a limit on the address space, such as a batch queue's `ulimit -v`.

Such a limit counts what is reserved, and not what is used. Libraries reserve much for each core as
they load, and some of them end the process when an allocation fails. So their threads are capped
beforehand, and large work checks for its room before it starts.
"""

import math
import mmap
import os
import resource
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

_GB = 2**30
_BLAS_THREAD_BYTES = 40 * 2**20  # what a thread of NumPy's reserves
_THREAD_BYTES = 230 * 2**20  # what one of NumPy, SciPy and NGSolve each reserve together
_SHARE_FOR_THREADS = 0.1  # of the limit
_SPARE = 1.1  # A stated need has this much to spare, since it is an estimate.


def _limit() -> tuple[float, str]:
    """The tightest limit in bytes, which may be infinite, and the command that sets it."""
    limits = []
    for kind, command in (resource.RLIMIT_AS, "ulimit -v"), (resource.RLIMIT_DATA, "ulimit -d"):
        size, _ = resource.getrlimit(kind)
        limits.append((math.inf if size == resource.RLIM_INFINITY else size, command))
    return min(limits)


def cap_threads() -> None:
    """Under a limit, keeps the libraries that are not yet loaded to the threads that it affords."""
    limit, _ = _limit()
    if limit == math.inf:
        return
    affordable = max(1, int(_SHARE_FOR_THREADS * limit / _THREAD_BYTES))
    blas_threads = os.environ.get("OPENBLAS_NUM_THREADS") or os.environ.get("OMP_NUM_THREADS")
    ngsolve_threads = os.environ.get("NGS_NUM_THREADS")
    for name, asked in ("OPENBLAS_NUM_THREADS", blas_threads), ("NGS_NUM_THREADS", ngsolve_threads):
        # Without a setting, they take a thread for each core.
        count = int(asked) if asked and asked.isdecimal() else 0
        if (count or os.cpu_count() or 1) > affordable:
            os.environ[name] = str(affordable)


def _status(entry: str) -> int:
    """A number that Linux keeps about this process, or 0 on another system."""
    path = Path("/proc/self/status")
    lines = path.read_text().splitlines() if path.exists() else []
    return next((int(line.split()[1]) for line in lines if line.startswith(f"{entry}:")), 0)


def _shortage(work: str, need: str) -> MemoryError:
    limit, command = _limit()
    if limit == math.inf:
        return MemoryError(f"{work} needs {need} of memory, which this machine cannot give")
    message = f"{work} needs {need} of address space, and `{command}` allows {limit / _GB:.2f} GB"
    threads = _status("Threads")
    if threads * _BLAS_THREAD_BYTES > 2 * _SHARE_FOR_THREADS * limit and threads > 1:
        message += f". {threads} threads reserve much of it: set OPENBLAS_NUM_THREADS=1"
    return MemoryError(message)


def require_room(work: str, size: float) -> None:
    """Raises MemoryError, and says what `work` needs, unless so many more bytes can be had."""
    try:
        mmap.mmap(-1, max(int(size), 1), mmap.MAP_PRIVATE).close()  # No page of it is touched.
    except OSError:
        total = _SPARE * (1024 * _status("VmSize") + size)
        raise _shortage(work, f"about {math.ceil(10 * total / _GB) / 10} GB") from None


@contextmanager
def room_for(work: str, size: float) -> Iterator[None]:
    """As `require_room`. If an allocation within fails all the same, that is explained too."""
    require_room(work, size)
    estimate = 1024 * _status("VmSize") + size
    try:
        yield
    except MemoryError as error:
        if " needs " in str(error):  # Some smaller work within has explained it.
            raise
        limit, _ = _limit()
        least = estimate if limit == math.inf else limit
        raise _shortage(work, f"more than {least / _GB:.2f} GB") from None
