"""Regions of any shape: the solve against the size of the region, and the kernel."""

import subprocess
import sys
from functools import partial

import numpy as np
from timing import POINTS, per_point, table

import aoup
from aoup.verify.shapes import FUNNEL

_SOLVE = """
import re, time, ngsolve, shapely, numpy as np, scipy.sparse.linalg
from aoup import *
from aoup.verify.shapes import FUNNEL
size, start = {size}, time.perf_counter()
region = Region({activity}, {outline})
error = region.error_estimate
print(time.perf_counter() - start, len(region._solution._refined[0].cells.corners), error)
print(int(re.search("VmHWM:(.*)kB", open("/proc/self/status").read())[1]) / 1e3)
"""
_CASES = {
    "ellipse, eps = 1": ("1", "Outline.ellipse(2 * size, size)"),
    "funnel, eps = 1": ("1", "size * np.array(FUNNEL)"),
    "ellipse, Brownian, eps = 3": (
        "Swimmer.dimensionless(3, 2)",
        "Outline.ellipse(2 * size, size)",
    ),
}


def regions() -> None:
    rows = []
    for case, (activity, outline) in _CASES.items():
        first = None
        for size in (1, 3, 10):
            code = _SOLVE.format(size=size, activity=activity, outline=outline)
            spent, cells, error, memory = map(
                float, subprocess.check_output([sys.executable, "-c", code]).split()
            )
            first = first or (spent, memory)
            figures = f"{cells:.0f}", f"{error:.0e}", f"{spent:.1f}", f"{memory:.0f}"
            rows.append(
                [case, str(size), *figures, f"{spent / first[0]:.1f}", f"{memory / first[1]:.1f}"]
            )
    header = (
        "Region | Size | Cells | error_estimate | Seconds | Peak MB | Time ratio | Memory ratio"
    )
    table("A converged region, against its size", header, rows)

    seeded, out, rows = np.random.default_rng(0), np.empty(POINTS), []
    exp = per_point(partial(np.exp, seeded.random(POINTS), out=out), 1)
    models = {
        "funnel": aoup.Region(1, FUNNEL, order=2),
        "ellipse": aoup.Region(1, aoup.Outline.ellipse(2, 1), order=2),
        "wedge": aoup.Wedge(0.5, 1, 3),
        "corrugated wall": aoup.CorrugatedWall(0.5, aoup.Corrugation(4, (0.3,), (0, 0.15)), 3),
    }
    for name, model in models.items():
        x, y = (seeded.uniform(*span, 3 * POINTS) for span in model.domain.extent(5))
        inside = np.flatnonzero(np.isfinite(model.density(x, y)))[:POINTS]
        spent = per_point(partial(model.density, x[inside], y[inside], out=out))
        rows.append([name, f"{spent:.0f}", f"{spent / exp:.0f}"])
    table("The density on a mesh", "Shape | ns a point | Over np.exp", rows)
