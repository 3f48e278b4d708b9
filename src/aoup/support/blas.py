"""Linear algebra on one thread.

The solvers make thousands of small calls. A BLAS that shares each among spinning threads runs
fifty times slower as soon as another process wants a core.
"""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache

from threadpoolctl import ThreadpoolController

from .precision import exclusive


@lru_cache(maxsize=1)
def _controller(scipy_is_loaded: bool) -> ThreadpoolController:
    """A controller of BLAS's threads.

    It knows only the libraries that were loaded before it, and SciPy brings its own BLAS. So the
    argument makes the cache forget it once SciPy is loaded.
    """
    return ThreadpoolController()


@contextmanager
def one_thread() -> Iterator[None]:
    # The limit is process-wide, like Arb's precision, so it takes turns under the same lock.
    with exclusive():
        controller = _controller("scipy.linalg" in sys.modules)
        with controller.limit(limits=1, user_api="blas"):
            yield
