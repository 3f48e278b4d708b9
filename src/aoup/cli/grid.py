"""The grid of `aoup eval`: the points given for each argument, and those chosen for the rest."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..files.table import MAX_ROWS
from ..models.model import Model
from ..plotting import grids, views
from ..solve.force_domains import ForceDomain
from ..solve.stretch import Span
from ..support import arguments
from ..support.arrays import Array
from .field_arguments import argument_flag

SPACINGS = ("auto", "even", "geometric")
_USUAL_COUNTS = {1: 101, 2: 41, 3: 21}  # along each argument, by the number of arguments
_FEWEST, _IN_A_POTENTIAL = 7, 201
_ROWS = 250_000  # beyond which a default grid is not refined
_STEP = 0.15  # of the stretched coordinate, at which the trapezoid rule errs by about 0.4%
_MOST_LINES = 2000  # that each get points of their own


class Steps(NamedTuple):
    """START:STOP:COUNT, whose spacing is still to be chosen."""

    span: Span
    number: int


def read_axis(option: str, text: str) -> Array | Steps:
    """A value, a list A,B,C or a grid START:STOP:COUNT."""
    if ":" not in text:
        parts = text.split(",")
        return np.array(
            [float(x) if "inf" in x.lower() else arguments.real(option, x) for x in parts]
        )
    start, stop, *rest = text.split(":")
    if len(rest) > 1 or (rest and not rest[0].isdecimal()):
        raise ValueError(f"{option} must be START:STOP:COUNT, got {text!r}")
    count = arguments.integer(f"the count of {option}", int(rest[0]) if rest else 101, 1, MAX_ROWS)
    return Steps((arguments.real(option, start), arguments.real(option, stop)), count)


def evenly(axis: Array | Steps) -> Array:
    return np.linspace(*axis.span, axis.number) if isinstance(axis, Steps) else axis


@dataclass(frozen=True)
class Grid:
    """Each of `values` broadcasts to the grid's `shape`, which has one axis for each argument."""

    values: Sequence[Array]

    @property
    def shape(self) -> tuple[int, ...]:
        return np.broadcast_shapes(*(values.shape for values in self.values))

    def at(self, *indices: Array) -> list[Array]:
        """The arguments in the rows that have these indices."""
        return [np.broadcast_to(values, self.shape)[indices] for values in self.values]


def _has_outline(model: Model) -> bool:
    """Whether its walls are slanted or curved in the plane of its coordinates."""
    return len(model.coordinates) == 2 and model.domain.outline((0, 1), (0, 1)) is not None


def _default_steps(model: Model, name: str, names: Sequence[str], spacing: str) -> Array | Steps:
    """For an argument that was left out: even points if they will do, or else steps to grade."""
    spans = views.spans(model)
    span = spans[name]
    count = _USUAL_COUNTS.get(len(names), _FEWEST)
    if name not in model.coordinates or spacing == "even":
        return np.linspace(*span, count)
    if model.domain.landscape or isinstance(model.domain, ForceDomain):
        return Steps(span, _IN_A_POTENTIAL)
    if _has_outline(model):
        # One decision for x and y, so that the lines that follow the walls always run along y.
        size = max(high - low for low, high in (spans["x"], spans["y"]))
        layers = size / views.layer_thickness(model)
        walls = max(2, len(model.domain.edges_along_x()))
        stretched_length = walls * math.asinh(layers)
    else:
        stretch = grids.wall_stretch(model, name)
        layers = stretch.layers_across(span)
        stretched_length = stretch.length(span) if stretch.walls else 0
    if spacing == "auto" and 3 * layers <= count - 1:
        return np.linspace(*span, count)
    positions = _ROWS / count ** (len(names) - len(model.coordinates))
    affordable = positions ** (1 / len(model.coordinates))
    wanted = min(stretched_length / _STEP, affordable)
    return Steps(span, max(count, 2 * int(wanted / 2) + 1))  # odd, to hold the middle


def _spaced(model: Model, name: str, axis: Array | Steps, spacing: str) -> Array:
    if not isinstance(axis, Steps):
        return axis
    if _has_outline(model):
        is_x = name == "x"
        return grids.across_outline(model, axis.span, axis.number) if is_x else evenly(axis)
    space = grids.geometric if spacing == "geometric" else grids.graded
    return space(model, name, axis.span, axis.number)


def _following_the_walls(model: Model, name: str, steps: Steps, levels: Array) -> Array:
    """The values of x or y as [x, y], for each of the other's `levels`."""
    lines = [
        grids.along_line(model, model.density, name, level, steps.span, steps.number)
        for level in levels
    ]
    return np.transpose(lines) if name == "x" else np.array(lines)


def build_grid(model: Model, names: Sequence[str], given: Mapping[str, str], spacing: str) -> Grid:
    """`given` holds the text of some of the arguments `names`."""
    axes: dict[str, Array | Steps] = {}
    for name in names:
        if name not in given:
            axes[name] = _default_steps(model, name, names, spacing)
            continue
        axis = read_axis(argument_flag(name), given[name])
        if isinstance(axis, Steps) and spacing == "geometric" and name in model.coordinates:
            if not axis.span[0] < axis.span[1]:
                raise ValueError(f"--spacing geometric needs START below STOP in --{name}")
            axes[name] = axis
        else:
            axes[name] = evenly(axis)
    counts = [axis.number if isinstance(axis, Steps) else len(axis) for axis in axes.values()]
    if (total := math.prod(counts)) > MAX_ROWS:
        raise ValueError(f"the grid has {total} points; the limit is {MAX_ROWS}")

    points = {name: _spaced(model, name, axis, spacing) for name, axis in axes.items()}
    values = dict(zip(names, np.ix_(*points.values()), strict=True))
    if names and _has_outline(model):
        name, other = ("y", "x") if isinstance(axes["y"], Steps) else ("x", "y")
        steps, levels = axes[name], points[other]
        if isinstance(steps, Steps) and len(levels) <= _MOST_LINES and np.isfinite(levels).all():
            plane = _following_the_walls(model, name, steps, levels)
            values[name] = plane.reshape(plane.shape + (1,) * (len(names) - 2))
    return Grid(list(values.values()))
