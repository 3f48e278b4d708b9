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


class TruncationWarning(AccuracyWarning):
    """A result is right at its order, but the orders left out would change it markedly."""


def warn(message: str, kind: type[AccuracyWarning] = AccuracyWarning) -> None:
    """A warning that points at the caller's own line."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__", "").startswith(("aoup.", "functools")):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, kind, stacklevel=level)
