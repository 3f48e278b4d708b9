"""The precision suite. `checks` lists it, and `run` runs it.

Each of its six layers has a module, whose `declare` yields that layer's checks without running
them. To add a check, yield a `Check` there.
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

_LAYER_MODULES = {1: residuals, 2: identities, 3: compiled, 4: routes, 5: langevin, 6: paper}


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
    wanted = {covered for name in geometries for covered in find(name).covered}
    if wanted & {"region", "obstacles", "channel"}:
        require_libraries()
    chosen = set(layers) or set(LAYERS)
    if not chosen <= set(LAYERS):
        raise ValueError(f"layers must be among 1 to {len(LAYERS)}, got {sorted(chosen)}")
    selected = [
        (layer, check)
        for layer, module in _LAYER_MODULES.items()
        if layer in chosen
        for check in module.declare(settings or Settings())
        if check.geometry in wanted or not wanted
    ]
    if not selected:
        raise ValueError("there is no check for these geometries in these layers")
    return selected


# The workers' groups of checks. A check is a closure and cannot be pickled, so a fork inherits it.
_groups: list[list[tuple[int, Check]]] = []


def _layer_and_geometry(listed: tuple[int, Check]) -> tuple[int, str]:
    layer, check = listed
    return layer, check.geometry


def _run_group(index: int) -> list[Result]:
    sys.stderr = io.StringIO()  # no progress bars from workers
    return [check.run(layer) for layer, check in _groups[index]]


def run(selected: Iterable[tuple[int, Check]], jobs: int = 1) -> Iterator[Result]:
    """Run what `checks` listed, and yield a `Result` for each, in order.

    On Linux, `jobs` processes share the work, a layer's geometry at a time.
    """
    processes = arguments.integer("jobs", jobs, 1, 256)
    if processes == 1 or sys.platform != "linux":
        yield from (check.run(layer) for layer, check in selected)
        return
    # Checks of one layer and geometry share cached models, so they go to the same worker.
    groups = itertools.groupby(selected, _layer_and_geometry)
    _groups[:] = [list(group) for _, group in groups]
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("fork"))
    try:
        for results in pool.map(_run_group, range(len(_groups))):
            yield from results
    finally:
        pool.shutdown(cancel_futures=True)
