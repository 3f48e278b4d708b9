"""Writes the table of docs/limits.md, by asking each class what it takes and what it promises.

    python docs/tools/limits.py

`tests/test_limits.py` fails if the page is not what this would write.
"""

import re
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import aoup
from aoup.generation.steady.tolerances import class_tolerance
from aoup.models.meshed import Meshed
from aoup.models.model import Model
from aoup.solve.separable import SeparableSolution
from aoup.solve.shapes.grading import STRONG_TOLERANCE, is_verified_only_roughly

PAGE = Path(__file__).parents[1] / "limits.md"
_TABLE = re.compile(r"(?:^\|.*\n)+", re.MULTILINE)

# A tolerance is stated up to the last of these activities at which it holds.
_ROUND_ACTIVITIES = (1, 2, 3, 5, 10, 20, 30, 100, 300)
_WEAK_EPS = 0.5


def _swimmer(eps: float, dim: int, **keywords: float) -> aoup.Swimmer:
    return aoup.Swimmer.dimensionless(eps, dim, **keywords)


def _switching(eps: float, dim: int) -> aoup.Switching:
    state = _swimmer(eps, dim, tumbling=0.5)
    return aoup.Switching([state, state], rates=[[0, 1], [2, 0]])


# The columns. Each makes a particle from its activity and its dimension.
PARTICLES: dict[str, Callable[[float, int], Any]] = {
    "Ornstein-Uhlenbeck": aoup.Particle.dimensionless,
    "Brownian": _swimmer,
    "Tumbling": partial(_swimmer, tumbling=1),
    "Tumble angle": partial(_swimmer, tumbling=0.5, tumble_angle=2),
    "Switching": _switching,
    "Chiral Ornstein-Uhlenbeck": partial(aoup.Particle.dimensionless, chirality=1),
    "Chiral swimmer": partial(_swimmer, tumbling=0.5, chirality=1),
}


class Row(NamedTuple):
    """Geometries with the same limits. Each of `models` takes a particle of dimension `dim`."""

    title: str
    dim: int
    models: list[Callable[[Any], Model]]


def _with(model: Callable[..., Model], **arguments: Any) -> Callable[[Any], Model]:
    return partial(model, **arguments)


_SOFT = aoup.Potential.harmonic(3, 0.5)
_WAVE = aoup.Corrugation.cosine(0.2, 3)
_TRIANGLE = [(0, 0), (2, 0), (0, 3)]
_SLIT = _with(aoup.TwoWalls, half_width=2)
_DISK = _with(aoup.Disk, radius=2)
_SPHERE = _with(aoup.Sphere, radius=2)

ROWS = [
    Row("`Wall`", 2, [aoup.Wall]),
    Row("`TwoWalls`", 2, [_SLIT]),
    Row("The same two, with gravity", 2, [_with(aoup.Wall, gravity=1), _with(_SLIT, gravity=1)]),
    Row("The same, soft", 2, [_with(aoup.Wall, potential=_SOFT), _with(_SLIT, potential=_SOFT)]),
    Row("The same, soft and with gravity", 2, [_with(aoup.Wall, potential=_SOFT, gravity=1)]),
    Row("`Ramp`", 2, [_with(aoup.Ramp, force=2), _with(aoup.Ramp, force=2, half_width=1)]),
    Row("`Disk`", 2, [_DISK, _with(_DISK, side="outside")]),
    Row("`Disk`, soft", 2, [_with(_DISK, potential=_SOFT)]),
    Row("`Sphere`, `AbsorbingSphere`", 3, [_SPHERE, _with(aoup.AbsorbingSphere, radius=2)]),
    Row("`Sphere`, soft", 3, [_with(_SPHERE, potential=_SOFT)]),
    Row("`Pair` in 2-D", 2, [_with(aoup.Pair, diameter=1, dim=2)]),
    Row("`Pair` in 3-D", 3, [_with(aoup.Pair, diameter=1, dim=3)]),
    Row(
        "`Trap` in 1-D, `Landscape`",
        2,
        [_with(aoup.Trap, energy="x**2"), _with(aoup.Landscape, energy="cos(pi*x)", period=2)],
    ),
    Row("`Trap` in 2-D", 2, [_with(aoup.Trap, energy="r**2", dim=2)]),
    Row("`Trap` in 3-D", 3, [_with(aoup.Trap, energy="r**2", dim=3)]),
    Row("`Corner`, `Box`", 2, [aoup.Corner, _with(aoup.Box, half_widths=(1, 2))]),
    Row(
        "`Wedge`, `CorrugatedWall`, `Region`, `Obstacles`, `Channel`",
        2,
        [
            _with(aoup.Wedge, angle=1.2, order=None),
            _with(aoup.CorrugatedWall, shape=_WAVE, order=None),
            _with(aoup.Region, outline=_TRIANGLE),
            _with(aoup.Obstacles, holes=[_TRIANGLE]),
            _with(aoup.Obstacles, holes=[_TRIANGLE], cell=(4, 5)),
            _with(aoup.Channel, lower=_WAVE, upper=None, width=2),
        ],
    ),
]


class Limits(NamedTuple):
    """What one class does for one particle."""

    tolerances: dict[str, float]  # each as it is printed, with the largest eps at which it holds
    highest_order: int | None
    needs_a_mesh: bool

    @property
    def largest_eps(self) -> float:
        return max(self.tolerances.values())

    def __str__(self) -> str:
        lines = [f"{tolerance} to {eps:g}" for tolerance, eps in self.tolerances.items()]
        lines[-1] = lines[-1].replace(f"to {self.largest_eps:g}", f"to **{self.largest_eps:g}**")
        if self.highest_order is not None:
            lines.append(f"order {self.highest_order}")
        if self.needs_a_mesh:
            lines.append("mesh")
        return "<br>".join(line.replace(" ", "\N{NO-BREAK SPACE}") for line in lines)


def _printed_tolerance(model: Model) -> str:
    """A dagger marks one that is relative to the field's largest value."""
    solution = model._solution
    tolerance = class_tolerance(model)
    mark = ""
    if isinstance(solution, SeparableSolution):
        mark = "" if solution.promise.pointwise else "\N{DAGGER}"
    elif is_verified_only_roughly(model.propulsion, model.eps, model.order):
        tolerance = STRONG_TOLERANCE
    return f"{tolerance:.0e}{mark}".replace("e-0", "e-")


def limits_of(model_at: Callable[[float], Model]) -> Limits | None:
    """`model_at` makes a model from an activity. The result is None if the class refuses it."""
    try:
        weak = model_at(_WEAK_EPS)
    except ValueError:
        return None
    activities = [eps for eps in _ROUND_ACTIVITIES if eps < weak.largest_eps] + [weak.largest_eps]
    tolerances = {_printed_tolerance(model_at(eps)): eps for eps in activities}
    needs_a_mesh = isinstance(weak, Meshed) and weak.needs_a_mesh
    return Limits(tolerances, weak.highest_order, needs_a_mesh)


def model_makers(row: Row, column: str) -> Iterator[Callable[[float], Model]]:
    """For each model of a row, the function that makes it from the activity of that particle."""
    for model in row.models:
        yield lambda eps, model=model: model(PARTICLES[column](eps, row.dim))


def _cell(row: Row, column: str) -> str:
    texts = {str(limits_of(make) or "\N{EN DASH}") for make in model_makers(row, column)}
    if len(texts) > 1:
        raise ValueError(f"split the row {row.title}, since for {column} it has {sorted(texts)}")
    return texts.pop()


def table() -> str:
    """The table, in Markdown."""
    lines = [["Geometry", *PARTICLES], ["---"] * (1 + len(PARTICLES))]
    lines += [[row.title, *(_cell(row, column) for column in PARTICLES)] for row in ROWS]
    return "".join(f"| {' | '.join(cells)} |\n" for cells in lines)


def page() -> str:
    """The page's text, with a fresh table in the place of its own."""
    before, after = _TABLE.split(PAGE.read_text(encoding="utf-8"))
    return before + table() + after


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
