"""The number of threads that the compiled modules use."""

import importlib
import pkgutil

from . import generated
from .support import arguments


def set_num_threads(count: int) -> None:
    """Share large arrays among `count` threads. The default is 1, and the results are the same."""
    checked = arguments.integer("count", count, 1, 64)
    for module in pkgutil.iter_modules(generated.__path__):
        if not module.ispkg and module.name != "langevin":
            importlib.import_module(f"{generated.__name__}.{module.name}").set_num_threads(checked)
