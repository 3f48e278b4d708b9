"""Models on a mesh: the time and the memory of a solve, and then the cost of a density."""

from pathlib import Path
from typing import NamedTuple

from timing import in_new_python, rounded, table

# It uses only names that the releases have, apart from those in `model`.
_PROGRAM = """
import time, timeit, ngsolve, shapely, numpy as np, scipy.sparse.linalg
from aoup import *
from aoup.verify.shapes import FUNNEL
FUNNEL = np.array(FUNNEL)
CHEVRON = np.array([(0, 0), (-1.2, 1), (-1.4, 0.8), (-0.4, 0), (-1.4, -0.8), (-1.2, -1)])
PILLARS = [Outline.circle(0.4, (x, y)) for x in range(1, 12, 2) for y in range(1, 6, 2)]
PLATE = [(-2, -0.005), (2, -0.005), (2, 0.005), (-2, 0.005)]
abp = lambda eps: Swimmer.dimensionless(eps, 2)
rtp = lambda eps: Swimmer.dimensionless(eps, 2, tumbling=1)

start = time.process_time()
model = {model}
model.density(0, 0)
print(time.process_time() - start)
"""
_POINTS = 1 << 18
_ROUNDS = 3
_THEN_THE_DENSITY = f"""
(left, right), (bottom, top) = model.domain.extent(5)
x, y = np.random.default_rng(0).uniform((left, bottom), (right, top), ({4 * _POINTS}, 2)).T
inside = np.flatnonzero(np.isfinite(model.density(x, y)))[:{_POINTS}]
x, y, out = x[inside], y[inside], np.empty(len(inside))
print(min(timeit.repeat(lambda: model.density(x, y, out=out), number=1, repeat=20)) / len(x) * 1e9)
"""

_FUNNEL = "Region(1, FUNNEL)"
_FUNNEL_FOR_A_PICTURE = "Region(1, FUNNEL, tolerance=1e-3)"
_TYPICAL = {
    "A funnel 6 λ long, ε = 1": _FUNNEL,
    "The same, at 1e-3": _FUNNEL_FOR_A_PICTURE,
    "The funnel 60 λ long": "Region(1, 10 * FUNNEL)",
    "18 pillars in a box, ε = 1, at 1e-3": (
        "Region(1, [(0, 0), (12, 0), (12, 6), (0, 6)], PILLARS, tolerance=1e-3)"
    ),
    "A thin plate in a disk, order 2": "Region(abp(0.3), Outline.circle(4), [PLATE], order=2)",
    "A chevron in a bath, Brownian, ε = 3, at 1e-3": "Obstacles(abp(3), [CHEVRON], tolerance=1e-3)",
    "A lattice of those": "Obstacles(abp(3), [CHEVRON], cell=(3, 3), tolerance=1e-3)",
    "A circle 500 λ wide, Brownian, ε = 50": "Region(abp(50), Outline.circle(250))",
}
_OTHERS = {
    "18 pillars in a box, ε = 1": "Region(1, [(0, 0), (12, 0), (12, 6), (0, 6)], PILLARS)",
    "A thin ellipse in a disk, order 2": (
        "Region(abp(0.3), Outline.circle(4), [Outline.ellipse(3, 0.05)], order=2)"
    ),
    "An ellipse 4 λ long, ε = 1": "Region(1, Outline.ellipse(2, 1))",
    "An ellipse 40 λ long, ε = 1": "Region(1, Outline.ellipse(20, 10))",
    "An ellipse 40 λ long, Brownian, ε = 3": "Region(abp(3), Outline.ellipse(20, 10))",
    "An ellipse 350 λ long, tumbling, ε = 35": "Region(rtp(35), Outline.ellipse(175, 100))",
    "The funnel 500 λ long, Brownian, ε = 50": "Region(abp(50), 83 * FUNNEL)",
    "A wavy channel, ε = 1": "Channel(1, Corrugation.cosine(0.5, 4), None, width=2)",
}
_EVALUATED = {
    "the funnel": "Region(1, FUNNEL, order=2)",
    "an ellipse": "Region(1, Outline.ellipse(2, 1), order=2)",
    "a wedge": "Wedge(0.5, 1, order=3)",
    "a corrugated wall": "CorrugatedWall(0.5, Corrugation(4, (0.3,), (0, 0.15)), order=3)",
}


class _Cost(NamedTuple):
    seconds: float
    megabytes: float  # the peak of the whole process


def _cost(model: str, copy: Path | None = None) -> _Cost:
    """Of the first density, in a new process. `copy` is the folder of another aoup."""
    return _Cost(*in_new_python(_PROGRAM.format(model=model), copy))


def _density_time(model: str, copy: Path | None = None) -> float:
    """The nanoseconds for each unsorted point of the fluid."""
    program = _PROGRAM.format(model=model) + _THEN_THE_DENSITY
    _, nanoseconds, _ = in_new_python(program, copy)
    return nanoseconds


def shapes(quick: bool) -> None:
    rows = []
    for name, model in (_TYPICAL if quick else _TYPICAL | _OTHERS).items():
        rows.append([name, *map(rounded, _cost(model))])
    table("Shapes", "Model | First call, s | Peak MB", rows)


def shapes_beside(release: Path) -> None:
    """The release has no `tolerance`, so its funnel is always at its default."""
    released = _cost(_FUNNEL, release)
    default = _cost(_FUNNEL)
    rough = _cost(_FUNNEL_FOR_A_PICTURE)
    figures = {
        "The funnel, s": (released.seconds, default.seconds),
        "The funnel, peak MB": (released.megabytes, default.megabytes),
        "The funnel at 1e-3, s": (released.seconds, rough.seconds),
    }
    for name, model in _EVALUATED.items():
        # The copies take turns, since a shared machine changes its speed.
        turns = [(_density_time(model, release), _density_time(model)) for _ in range(_ROUNDS)]
        theirs, ours = zip(*turns, strict=True)
        figures[f"A density in {name}, ns"] = min(theirs), min(ours)
    rows = [
        [work, rounded(theirs), rounded(ours), rounded(theirs / ours)]
        for work, (theirs, ours) in figures.items()
    ]
    table("Shapes, beside a release", "Work | The release | This | Ratio", rows)
