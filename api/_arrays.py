"""Labelled and lazy arrays, whose libraries are used only if the caller has loaded them."""

import sys
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np


def _is(value: object, module: str, name: str) -> bool:
    return module in sys.modules and isinstance(value, getattr(sys.modules[module], name, ()))


def is_wrapped(value: object) -> bool:
    """pandas needs no help: it keeps its labels through any ufunc."""
    return _is(value, "dask.array", "Array") or any(
        _is(value, "xarray", name) for name in ("DataArray", "Dataset", "Variable")
    )


def elementwise(function: Callable[..., Any], outputs: int, at: Sequence[Any]) -> Any:
    """`function` must pickle, so that Dask can send it to its workers."""
    types = [np.float64] * outputs
    if any(is_wrapped(value) and not _is(value, "dask.array", "Array") for value in at):
        return sys.modules["xarray"].apply_ufunc(
            function,
            *at,
            output_core_dims=[()] * outputs,
            dask="parallelized",
            output_dtypes=types,
            keep_attrs=False,
        )
    dask = sys.modules["dask.array"]
    signature = f"{','.join(['()'] * len(at))}->{','.join(['()'] * outputs)}"
    return dask.apply_gufunc(
        function,
        signature,
        *dask.broadcast_arrays(*at),
        output_dtypes=types if outputs > 1 else types[0],
    )


def apply(ufunc: np.ufunc, *at: Any) -> Any:
    """A ufunc on xarray or Dask arrays. Dask itself refuses one with several outputs."""
    if len(at) != ufunc.nin:
        raise TypeError(f"{ufunc.__name__} takes {ufunc.nin} arguments, got {len(at)}")
    return elementwise(ufunc, ufunc.nout, at) if any(map(is_wrapped, at)) else ufunc(*at)
