"""Labelled and lazy arrays, whose libraries are used only if the caller has loaded them."""

import operator
import sys
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ..support.naming import public


def _is(value: object, module: str, name: str) -> bool:
    return module in sys.modules and isinstance(value, getattr(sys.modules[module], name, ()))


def is_wrapped(value: object) -> bool:
    """pandas needs no help: it keeps its labels through any ufunc."""
    return _is(value, "dask.array", "Array") or any(
        _is(value, "xarray", name) for name in ("DataArray", "Dataset", "Variable")
    )


class _LikeUfunc:
    """What xarray and Dask read of a ufunc. It pickles if `function` does."""

    signature = None

    def __init__(self, function: Callable[..., Any], inputs: int, outputs: int) -> None:
        self.function, self.nin, self.nout = function, inputs, outputs

    def __call__(self, *at: Any) -> Any:
        if not any(_is(value, "dask.array", "Array") for value in at):
            return self.function(*at)
        blocks = sys.modules["dask.array"].core.elemwise(self.function, *at, dtype=np.float64)
        if self.nout == 1:
            return blocks
        # Each block is a tuple, as in Dask's own frexp.
        return tuple(
            blocks.map_blocks(operator.getitem, k, meta=blocks._meta) for k in range(self.nout)
        )


def elementwise(function: Callable[..., Any], outputs: int, at: Sequence[Any]) -> Any:
    """With the labels, attributes and chunks that a NumPy ufunc would give."""
    ufunc = _LikeUfunc(function, len(at), outputs)
    at = [value if is_wrapped(value) else np.asarray(value) for value in at]
    for value in at:
        if is_wrapped(value) and not _is(value, "dask.array", "Array"):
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
    return elementwise(ufunc, ufunc.nout, at) if any(map(is_wrapped, at)) else ufunc(*at)
