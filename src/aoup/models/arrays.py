"""Calls a field on the arrays of xarray and Dask, so that it keeps their labels and chunks.

Neither library is imported here. A caller who holds such an array has loaded it already.
"""

import operator
import sys
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ..support.naming import public


def _is_instance(value: object, module: str, name: str) -> bool:
    """Whether `value` is of that module's class, without importing the module."""
    return module in sys.modules and isinstance(value, getattr(sys.modules[module], name, ()))


def _is_dask(value: object) -> bool:
    return _is_instance(value, "dask.array", "Array")


def _is_xarray(value: object) -> bool:
    return any(_is_instance(value, "xarray", name) for name in ("DataArray", "Dataset", "Variable"))


def is_wrapped(value: object) -> bool:
    """Whether it needs `elementwise`. pandas does not: it keeps its labels through any ufunc."""
    return _is_dask(value) or _is_xarray(value)


class _LikeUfunc:
    """A function with the attributes that xarray reads of a ufunc. It is lazy on Dask's arrays."""

    signature = None

    def __init__(self, function: Callable[..., Any], inputs: int, outputs: int) -> None:
        self.function = function
        self.nin = inputs
        self.nout = outputs

    def __call__(self, *at: Any) -> Any:
        if not any(map(_is_dask, at)):
            return self.function(*at)
        blocks = sys.modules["dask.array"].core.elemwise(self.function, *at, dtype=np.float64)
        if self.nout == 1:
            return blocks
        # Each block is a tuple of the outputs, as in Dask's own frexp.
        return tuple(
            blocks.map_blocks(operator.getitem, output, meta=blocks._meta)
            for output in range(self.nout)
        )


def elementwise(function: Callable[..., Any], outputs: int, at: Sequence[Any]) -> Any:
    """`function(*at)`, with the labels, attributes and chunks that a NumPy ufunc would give.

    The function takes plain arrays, and gives that many `outputs`. Dask may need to pickle it.
    """
    ufunc = _LikeUfunc(function, len(at), outputs)
    at = [value if is_wrapped(value) else np.asarray(value) for value in at]
    for value in at:
        if _is_xarray(value):  # it aligns all the arguments, and calls back with their data
            return value.__array_ufunc__(ufunc, "__call__", *at)
    return ufunc(*at)


@public
def apply(ufunc: np.ufunc, *at: Any) -> Any:
    """A ufunc on xarray or Dask arrays. Dask itself refuses one with several outputs.

    Parameters
    ----------
    ufunc : numpy.ufunc
        From a module of `aoup.generated`.
    *at : array_like
        Its arguments, which are dimensionless.

    Returns
    -------
    array or tuple of arrays
        Labelled or lazy, if an argument is.

    Examples
    --------
    >>> from aoup.generated import wall
    >>> len(aoup.apply(wall.phase_current, [0.5, 1], 0.3, 0.5))
    2
    """
    if len(at) != ufunc.nin:
        raise TypeError(f"{ufunc.__name__} takes {ufunc.nin} arguments, got {len(at)}")
    if any(map(is_wrapped, at)):
        return elementwise(ufunc, ufunc.nout, at)
    return ufunc(*at)
