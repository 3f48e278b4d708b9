"""The cost of a density at one point of a large array, by each way that the toolkit has."""

from collections.abc import Callable
from functools import partial

import numpy as np
from timing import POINTS, exp_time, per_point, rounded, table

import aoup
from aoup.generated import steady_wall, wall


def evaluating() -> None:
    x, y = np.random.default_rng(0).uniform(0, 10, (2, POINTS))
    weak_eps = y / 10
    any_eps = 3 * y
    eta = y / 5 - 1
    oval = aoup.Region(1, aoup.Outline.ellipse(8, 7.5, center=(5, 5)), order=2)
    calls: dict[str, Callable[..., object]] = {
        "`Wall(3).density(x)`": partial(aoup.Wall(3).density, x),
        "`Corner(3).density(x, y)`": partial(aoup.Corner(3).density, x, y),
        "`Wall(3).distribution(x, eta)`": partial(aoup.Wall(3).distribution, x, eta),
        "`Region(...).density(x, y)`": partial(oval.density, x, y),
        "`steady_wall.density(x, 3)`": partial(steady_wall.density, x, 3.0),
        "`steady_wall.density(x, eps)`, an ε for each point": partial(
            steady_wall.density, x, any_eps
        ),
        "`wall.density(x, 0.5)`, the series": partial(wall.density, x, 0.5),
        "`wall.density(x, eps)`, an ε for each point": partial(wall.density, x, weak_eps),
    }
    out = np.empty(POINTS)
    rows = []
    for name, call in calls.items():
        spent = per_point(partial(call, out=out), budget=1)
        rows.append([name, rounded(spent), rounded(spent / exp_time())])
    table("Evaluating", "Call | ns a point | Over `np.exp`", rows)
