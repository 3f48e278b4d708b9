"""The failures and warnings that are not a caller's bad argument."""

import inspect
import warnings


class CheckError(Exception):
    """A series or a compiled evaluator did not pass its check."""


class BuildError(Exception):
    """The toolchain or the output folder cannot be used."""


class PrecisionError(ArithmeticError):
    """A ball stayed too wide at the highest working precision."""


class AccuracyWarning(UserWarning):
    """The promised accuracy is not reached, or a truncated series is used where it diverges."""


def warn(message: str) -> None:
    """An `AccuracyWarning` that points at the caller's own line."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__", "").startswith(("aoup.", "functools")):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, AccuracyWarning, stacklevel=level)
