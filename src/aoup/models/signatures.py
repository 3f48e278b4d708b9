"""The types that fields, and other functions of position, take and give."""

import inspect
from collections.abc import Callable, Sequence
from typing import Any, Protocol, TypeVar

import numpy as np

from ..support.arrays import Array, FloatArray


class _ConvertsToArray(Protocol):
    def __array__(self) -> Array: ...


class _PandasOrXarray(_ConvertsToArray, Protocol):
    def to_numpy(self) -> Any: ...


class _DaskOrXarray(_ConvertsToArray, Protocol):
    def map_blocks(self, *args: Any, **kwargs: Any) -> Any: ...


Real = float | np.floating[Any] | np.integer[Any]
_Entry = Real | _ConvertsToArray
# NumPy's ArrayLike would also let text pass.
Reals = _Entry | Sequence[_Entry | Sequence[_Entry | Sequence[_Entry]]]
Wrapped = _PandasOrXarray | _DaskOrXarray
Values = np.float64 | FloatArray
Arrays = tuple[Array, ...]

_Method = TypeVar("_Method", bound=Callable[..., Any])


def shown_with(*names: str) -> Callable[[_Method], _Method]:
    """Make `help` show these usual arguments in place of `*at, **named`. Calls are not changed."""

    def with_signature(method: _Method) -> _Method:
        either_way = inspect.Parameter.POSITIONAL_OR_KEYWORD
        parameters = [inspect.Parameter(name, either_way) for name in ("self", *names)]
        parameters.append(inspect.Parameter("out", inspect.Parameter.KEYWORD_ONLY, default=None))
        method.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
        return method

    return with_signature
