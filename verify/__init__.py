"""The precision suite. `checks` lists it, and `run` runs it.

A check is a declaration: to add one, yield a `Check` from its layer's module.
"""

import io
import itertools
import multiprocessing
import sys
from collections.abc import Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor

from ..catalogue import find
from ..solve.shapes import require_libraries
from ..support import arguments
from . import compiled, identities, langevin, paper, residuals, routes
from .declarations import LAYERS, Check, Result, Settings

__all__ = ["LAYERS", "Check", "Result", "Settings", "checks", "run"]

_SOURCES = (residuals, identities, compiled, routes, langevin, paper)


def checks(
    geometries: Iterable[str] = (), settings: Settings | None = None, layers: Iterable[int] = ()
) -> list[tuple[int, Check]]:
    """List the suite's checks, without running them.

    Parameters
    ----------
    geometries : iterable of str
        Their names, as the commands take them. The default is all.
    settings : Settings, optional
        How thorough the checks are.
    layers : iterable of int
        Among 1 to 6. The default is all.

    Returns
    -------
    list of (int, Check)
        Each check, with its layer's number.
    """
    wanted = {own for name in geometries for own in find(name).covered}
    if "region" in wanted:
        require_libraries()
    chosen = set(layers) or set(LAYERS)
    if not chosen <= set(LAYERS):
        raise ValueError(f"layers must be among 1 to {len(LAYERS)}, got {sorted(chosen)}")
    found = [
        (layer, check)
        for layer, source in zip(LAYERS, _SOURCES, strict=True)
        if layer in chosen
        for check in source.declare(settings or Settings())
        if check.geometry in wanted or not wanted
    ]
    if not found:
        raise ValueError("there is no check for these geometries in these layers")
    return found


_inherited: list[list[tuple[int, Check]]] = []  # checks are closures, which only a fork can share


def _run_group(index: int) -> list[Result]:
    sys.stderr = io.StringIO()  # no progress bars from workers
    return [check.run(layer) for layer, check in _inherited[index]]


def run(selected: Iterable[tuple[int, Check]], jobs: int = 1) -> Iterator[Result]:
    """Run what `checks` listed, and yield a `Result` for each, in order.

    On Linux, `jobs` processes share the work, a layer's geometry at a time.
    """
    if arguments.integer("jobs", jobs, 1, 256) == 1 or sys.platform != "linux":
        yield from (check.run(layer) for layer, check in selected)
        return
    groups = itertools.groupby(selected, lambda pair: (pair[0], pair[1].geometry))
    _inherited[:] = [list(group) for _, group in groups]
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("fork"))
    try:
        for results in pool.map(_run_group, range(len(_inherited))):
            yield from results
    finally:
        pool.shutdown(cancel_futures=True)
