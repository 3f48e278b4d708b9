"""What a point costs inside `numba.njit`."""

from collections.abc import Callable
from functools import partial

import numpy as np
from timing import per_point, table

from aoup.generated import wall

_POINTS = 1 << 14


def _one_eps(x: np.ndarray, eps: np.ndarray) -> float:
    total = 0.0
    for i in range(len(x)):
        total += wall.density(x[i], 0.5)
    return total


def _each_eps(x: np.ndarray, eps: np.ndarray) -> float:
    total = 0.0
    for i in range(len(x)):
        total += wall.density(x[i], eps[i])
    return total


def _whole_array(x: np.ndarray, eps: np.ndarray) -> object:
    return wall.density(x, 0.5)


_CALLERS: dict[str, Callable[..., object]] = {
    "A point at a time, with one eps": _one_eps,
    "A point at a time, each with its own eps": _each_eps,
    "A whole array, with one eps": _whole_array,
}


def callers() -> None:
    import numba

    rng = np.random.default_rng(0)
    x = rng.uniform(0, 10, _POINTS)
    eps = rng.random(_POINTS)
    rows = []
    for title, caller in _CALLERS.items():
        call = partial(numba.njit(caller), x, eps)
        call()  # which compiles it
        rows.append([title, f"{per_point(call, budget=1, points=_POINTS):.0f}"])
    table("Inside Numba", "`wall.density` | Nanoseconds a point", rows)
