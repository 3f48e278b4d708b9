"""The shipped steady wall, beside the other ways to its density. The points are unsorted."""

from collections.abc import Callable
from functools import partial

import numpy as np
from peers import jax
from recorded import program_of
from timing import POINTS, in_fork, per_point, seconds, table

import aoup
from aoup.generated import steady_wall
from aoup.kernels import tabulated
from aoup.physics.geometries import GEOMETRIES

_LARGEST_EPS = 30
_DEEPEST = 10
_ONE_EPS = 3.0


def _jax_time(x: np.ndarray, eps: np.ndarray) -> float:
    """On the series of order 20. That holds only up to eps = 1, so its eps are scaled to that."""
    program = program_of(GEOMETRIES["wall"], "density", [None, None], steep=False)
    call = jax(program.symbols, program.components, [x, eps / _LARGEST_EPS], program.steps)
    return per_point(call, budget=1)


def _spline_time(x: np.ndarray, eps: np.ndarray) -> float:
    """A quintic spline through the same density, on a grid that is graded as the layer is."""
    from scipy.interpolate import NdBSpline, make_interp_spline

    x_grid = np.expm1(np.linspace(0, np.log1p(100 * _DEEPEST), 300)) / 100
    eps_grid = np.expm1(np.linspace(0, np.log1p(_LARGEST_EPS), 100))
    along_x = make_interp_spline(x_grid, steady_wall.density(x_grid[:, None], eps_grid), k=5)
    along_eps = make_interp_spline(eps_grid, along_x.c.T, k=5)
    spline = NdBSpline((along_x.t, along_eps.t), np.ascontiguousarray(along_eps.c.T), 5)
    points = np.c_[x, eps][: POINTS // 16]
    np.testing.assert_allclose(spline(points), steady_wall.density(*points.T), rtol=1e-6)
    return per_point(partial(spline, points), points=len(points))


def _sweep(density: Callable[[np.ndarray, float], object]) -> float:
    """The nanoseconds a point, for 1,000 values of eps at 200 points each."""
    x = np.random.default_rng(1).uniform(0, _DEEPEST, 200)
    activities = np.linspace(0.03, _LARGEST_EPS, 1000).tolist()
    return seconds(lambda: [density(x, eps) for eps in activities]) / 200_000 * 1e9


def steady() -> None:
    generator = np.random.default_rng(0)
    x = generator.uniform(0, _DEEPEST, POINTS)
    eps = generator.uniform(0, _LARGEST_EPS, POINTS)
    out = np.empty(POINTS)
    jax_time = in_fork(partial(_jax_time, x, eps), 60)
    spline_time = _spline_time(x, eps)
    sweep_by_classes = _sweep(lambda x, eps: aoup.Wall(eps).density(x))
    wall = aoup.Wall(_ONE_EPS)

    rows = []
    for name in [name for name in steady_wall.INSTRUCTION_SETS if name != "baseline"]:
        steady_wall.use_instruction_set(name)
        tabulated.use_instruction_set(name)
        each_eps = per_point(lambda: steady_wall.density(x, eps, out=out), budget=1)
        one_eps = per_point(lambda: steady_wall.density(x, _ONE_EPS, out=out), budget=1)
        by_class = per_point(lambda: wall.density(x, out=out), budget=1)
        comparisons = [
            ("ε per point, from 0 to 30", each_eps, "JAX on the series of order 20", jax_time),
            ("ε per point, from 0 to 30", each_eps, "SciPy's `NdBSpline`", spline_time),
            ("One ε", one_eps, "`Wall(eps).density`", by_class),
            (
                "1,000 ε at 200 points each",
                _sweep(steady_wall.density),
                "the classes",
                sweep_by_classes,
            ),
        ]
        for work, ours, peer, theirs in comparisons:
            rows.append([work, name, f"{ours:.3g}", peer, f"{theirs / ours:.3g}"])
    header = "`steady_wall.density` | Instructions | ns a point | Beside | Times as fast"
    table("A steady module", header, rows)
