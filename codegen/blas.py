"""Linear algebra on one thread.

The solvers make thousands of small calls. A BLAS that shares each among spinning threads runs
fifty times slower as soon as another process wants a core.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

from threadpoolctl import ThreadpoolController

from .precision import exclusive


@cache
def _controller() -> ThreadpoolController:
    return ThreadpoolController()


@contextmanager
def one_thread() -> Iterator[None]:
    # The limit is process-wide, like Arb's precision, so it takes turns under the same lock.
    with exclusive(), _controller().limit(limits=1, user_api="blas"):
        yield
