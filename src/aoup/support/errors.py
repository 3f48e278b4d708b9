"""The failures and warnings that Python has no class for."""

import inspect
import warnings

from .naming import public


class CheckError(Exception):
    """A series or a compiled evaluator did not pass its check."""


class BuildError(Exception):
    """The toolchain or the output folder cannot be used."""


class UndefinedError(ValueError, AttributeError):
    """A model's class has this result, but it has no meaning with the model's arguments."""


class PrecisionError(ArithmeticError):
    """A ball stayed too wide at the highest working precision."""


@public
class AccuracyWarning(UserWarning):
    """The promised accuracy is not reached, or a truncated series is used where it diverges.

    Examples
    --------
    >>> with warnings.catch_warnings(record=True, action="always") as caught:
    ...     wall = aoup.Wall(2, order=4)
    >>> caught[0].category is aoup.AccuracyWarning, str(caught[0].message)
    (True, 'the series in eps diverges above 1, and eps = 2; use order=None')
    """


@public
class TruncationWarning(AccuracyWarning):
    """A result is right at its order, but the orders left out would change it markedly.

    Examples
    --------
    >>> with warnings.catch_warnings(action="ignore", category=aoup.TruncationWarning):
    ...     print(f"{aoup.Wedge(1, math.pi / 2).density(0, 0):.1f}")  # the steady state has 4
    3.0
    """


def warn(message: str, kind: type[AccuracyWarning] = AccuracyWarning) -> None:
    """A warning that points at the caller's own line."""
    frame = inspect.currentframe()
    level = 1
    while frame and frame.f_globals.get("__name__", "").startswith(("aoup.", "functools")):
        frame = frame.f_back
        level += 1
    warnings.warn(message, kind, stacklevel=level)
