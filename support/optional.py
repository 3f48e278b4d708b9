"""Libraries that only some features need."""

import importlib
import os
from typing import Any


def optional(module: str, purpose: str) -> Any:
    try:
        return importlib.import_module(module)
    except ImportError:
        library = module.partition(".")[0]
        raise ImportError(
            f"{purpose} needs {library}: run `python -m pip install {library}`"
        ) from None


def offscreen_figure(purpose: str) -> Any:
    """A Matplotlib figure for a file. It needs no backend, so none that is missing can stop it."""
    # Matplotlib's import would reject the MPLBACKEND that a notebook leaves to its children.
    inherited = os.environ.pop("MPLBACKEND", None)
    try:
        return optional("matplotlib.figure", purpose).Figure(layout="constrained")
    finally:
        if inherited is not None:
            os.environ["MPLBACKEND"] = inherited
