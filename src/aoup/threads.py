"""The number of threads that the compiled modules use."""

import importlib
import pkgutil

from . import generated, kernels
from .support import arguments
from .support.naming import public


@public
def set_num_threads(count: int) -> None:
    """Share large arrays among threads, in every compiled evaluator. The results are the same.

    Parameters
    ----------
    count : int
        From 1, the default, to 64.

    Examples
    --------
    >>> aoup.set_num_threads(1)
    """
    checked = arguments.integer("count", count, 1, 64)
    for package in (generated, kernels):
        for module in pkgutil.iter_modules(package.__path__):
            compiled = importlib.import_module(f"{package.__name__}.{module.name}")
            if hasattr(compiled, "set_num_threads"):  # The simulator and the solvers have none.
                compiled.set_num_threads(checked)
