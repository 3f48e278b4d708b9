"""Libraries that only some features need."""

import importlib
import os
from typing import Any


def optional(module: str, purpose: str, install: str = "") -> Any:
    """Imports a module, or says in one line why it cannot and what to do.

    `install` is what to ask pip for, if that is more than the module's own library.
    """
    try:
        return importlib.import_module(module)
    except Exception as error:  # A broken install can fail in any way, as with a missing library.
        library = module.partition(".")[0]
        # The libraries' own names work without a clone, and `aoup` is not ours on PyPI.
        packages = install or library
        if isinstance(error, ModuleNotFoundError) and error.name in (library, module):
            raise ImportError(
                f"{purpose} needs {library}: run `python -m pip install {packages}`"
            ) from None
        raise ImportError(
            f"{purpose} needs {library}, which is installed but fails to import"
            f" ({type(error).__name__}: {error}); try `python -m pip install --upgrade {packages}`"
        ) from error


def offscreen_figure(purpose: str) -> Any:
    """A Matplotlib figure for a file. It needs no backend, so none that is missing can stop it."""
    # Matplotlib's import would reject the MPLBACKEND that a notebook leaves to its children.
    inherited = os.environ.pop("MPLBACKEND", None)
    try:
        return optional("matplotlib.figure", purpose).Figure(layout="constrained")
    finally:
        if inherited is not None:
            os.environ["MPLBACKEND"] = inherited
