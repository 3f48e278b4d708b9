"""Regions of any shape: the solve against the size of the region, and the kernel."""

from functools import partial

import numpy as np
from timing import POINTS, in_new_python, per_point, table

import aoup
from aoup.verify.shapes import FUNNEL

_SOLVE = """
import time, ngsolve, shapely, numpy as np, scipy.sparse.linalg
from aoup import *
from aoup.verify.shapes import FUNNEL
size = {size}
start = time.perf_counter()
region = Region({activity}, {outline})
error = region.error_estimate
print(time.perf_counter() - start, len(region._solution._refined.state.cells.corners), error)
"""
_ELLIPSE = "Outline.ellipse(2 * size, size)"
# The activity and the outline.
_CASES = {
    "ellipse, eps = 1": ("1", _ELLIPSE),
    "funnel, eps = 1": ("1", "size * np.array(FUNNEL)"),
    "ellipse, Brownian, eps = 3": ("Swimmer.dimensionless(3, 2)", _ELLIPSE),
}


def _solves() -> None:
    rows = []
    for case, (activity, outline) in _CASES.items():
        for size in (1, 3, 10):
            code = _SOLVE.format(size=size, activity=activity, outline=outline)
            spent, cells, error, memory = in_new_python(code)
            if size == 1:
                least_spent = spent
                least_memory = memory
            figures = f"{cells:.0f}", f"{error:.0e}", f"{spent:.1f}", f"{memory:.0f}"
            ratios = f"{spent / least_spent:.1f}", f"{memory / least_memory:.1f}"
            rows.append([case, str(size), *figures, *ratios])
    header = (
        "Region | Size | Cells | error_estimate | Seconds | Peak MB | Time ratio | Memory ratio"
    )
    table("A converged region, against its size", header, rows)


def _densities() -> None:
    seeded = np.random.default_rng(0)
    out = np.empty(POINTS)
    exp_time = per_point(partial(np.exp, seeded.random(POINTS), out=out), budget=1)
    ratchet = aoup.Corrugation(4, (0.3,), (0, 0.15))
    models = {
        "funnel": aoup.Region(1, FUNNEL, order=2),
        "ellipse": aoup.Region(1, aoup.Outline.ellipse(2, 1), order=2),
        "wedge": aoup.Wedge(0.5, 1, order=3),
        "corrugated wall": aoup.CorrugatedWall(0.5, ratchet, order=3),
    }
    rows = []
    for name, model in models.items():
        x_span, y_span = model.domain.extent(5)
        x = seeded.uniform(*x_span, 3 * POINTS)
        y = seeded.uniform(*y_span, 3 * POINTS)
        inside = np.flatnonzero(np.isfinite(model.density(x, y)))[:POINTS]
        spent = per_point(partial(model.density, x[inside], y[inside], out=out))
        rows.append([name, f"{spent:.0f}", f"{spent / exp_time:.0f}"])
    table("The density on a mesh", "Shape | ns a point | Over np.exp", rows)


def regions() -> None:
    _solves()
    _densities()
