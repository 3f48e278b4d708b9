"""Libraries that only some features need."""

import importlib
from typing import Any


def optional(module: str, purpose: str) -> Any:
    try:
        return importlib.import_module(module)
    except ImportError:
        library = module.partition(".")[0]
        raise ImportError(
            f"{purpose} needs {library}: run `python -m pip install {library}`"
        ) from None
