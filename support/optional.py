"""Libraries that only some features need."""

import importlib
import os
from typing import Any


def optional(module: str, purpose: str, install: str = "") -> Any:
    """`install` is what to ask pip for, if that is more than the module's own library."""
    try:
        return importlib.import_module(module)
    except ImportError:
        library = module.partition(".")[0]
        # The libraries' own names work without a clone, and `aoup` is not ours on PyPI.
        how = f"run `python -m pip install {install or library}`"
        raise ImportError(f"{purpose} needs {library}: {how}") from None


def offscreen_figure(purpose: str) -> Any:
    """A Matplotlib figure for a file. It needs no backend, so none that is missing can stop it."""
    # Matplotlib's import would reject the MPLBACKEND that a notebook leaves to its children.
    inherited = os.environ.pop("MPLBACKEND", None)
    try:
        return optional("matplotlib.figure", purpose).Figure(layout="constrained")
    finally:
        if inherited is not None:
            os.environ["MPLBACKEND"] = inherited
