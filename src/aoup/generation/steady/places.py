"""Where the check looks: values of the parameters, and points of a model's fluid.

All are drawn from a seeded generator, so the check is the same in every run, and only by chance
meets a value that was sampled. The ends of the ranges and the walls themselves are always there.
"""

import itertools
import math
from collections.abc import Mapping

import numpy as np

from ...models.model import Model
from ...solve.axis import Axis
from ...solve.force_domains import ForceDomain, PeriodicDomain, TrapDomain
from ...solve.separable import SeparableSolution
from ...solve.shapes.solution import ShapeSolution
from ...support.arrays import Array
from .request import Parameters

_GAPS = 64  # into which the distances from a wall are divided, about three in an octave
_IN_EACH_GAP = 8
_FAR_OCTAVES = 50  # beyond the thickest layer. A sink's depletion falls off only like 1/r.
_POINTS_OF_A_PRODUCT = 6000
_POINTS_IN_THE_PLANE = 4000
_LEAST_IN_ALL = {1: 32, 2: 128}  # values of the parameters, by the number of ranges
_LEAST_IN_A_PIECE = 2
_CLOSER_POINTS = 48
_OTHER_PERIODS = (-1, 3, -100)
CORNER_DISTANCE = 0.01  # in lambda. Nearer to a corner of a wall, a current is not checked.


def parameter_values(
    edges: Mapping[str, Array], generator: np.random.Generator
) -> list[Parameters]:
    """The corners of the ranges, and values in every piece into which `edges` cut them."""
    choices = list(itertools.product(*[(cuts[0], cuts[-1]) for cuts in edges.values()]))
    if edges:
        pieces = list(itertools.product(*map(itertools.pairwise, edges.values())))
        count = max(_LEAST_IN_A_PIECE, math.ceil(_LEAST_IN_ALL[len(edges)] / len(pieces)))
        for piece in pieces:
            # Along each range, the values of a piece fall into different parts of it.
            by_range = [between(np.array(ends), count, generator)[1:-1] for ends in piece]
            choices += zip(*map(generator.permutation, by_range), strict=True)
    return [dict(zip(edges, map(float, values), strict=True)) for values in choices]


def parameters_near(
    parameters: Parameters, edges: Mapping[str, Array], reach: float, generator: np.random.Generator
) -> Parameters:
    """Values within `reach` times a piece's width. They often land on an end that is so near."""
    moved = {}
    for name, cuts in edges.items():
        widths = np.diff(cuts)
        piece = np.searchsorted(cuts[1:-1], parameters[name])
        step = reach * widths[piece] * generator.uniform(-1, 1)
        moved[name] = float(np.clip(parameters[name] + step, cuts[0], cuts[-1]))
    return moved


def between(points: Array, count: int, generator: np.random.Generator) -> Array:
    """Sorted points, with `count` more in each gap: one somewhere in each equal part of it."""
    shares = (np.arange(count) + generator.random((len(points) - 1, count))) / count
    inside = points[:-1, None] + np.diff(points)[:, None] * shares
    return np.sort(np.append(points, inside))


def landmarks(axis: Axis, model: Model) -> Array:
    """Sorted positions along an axis, between which every field is smooth and changes little."""
    if isinstance(model.domain, ForceDomain):
        return model.domain.points(_GAPS)
    if not axis.geometry.conditions:  # the open side of a channel
        return np.linspace(-model.units.length, model.units.length, 3)
    points = axis.graded_points(model.eps, model.units.length, _GAPS)
    if axis.geometry.closed:
        points = np.r_[points, np.linspace(0, axis.origin, 9)]
    if axis.geometry.closed and axis.geometry.dimension == 1:
        points = np.r_[points, -points]
    return np.asarray(np.unique(points))


def _along(axis: Axis, model: Model, generator: np.random.Generator) -> Array:
    marks = landmarks(axis, model)
    further = 2 ** between(np.arange(_FAR_OCTAVES + 1.0), 3, generator)[1:]
    far = [] if axis.geometry.closed else [marks[-1] * further]
    if axis.geometry.soft:
        far.append(marks[0] * further)
    if isinstance(model.domain, PeriodicDomain):
        far = [between(marks, 1, generator) + periods * marks[-1] for periods in _OTHER_PERIODS]
    elif isinstance(model.domain, TrapDomain):
        beyond = np.ptp(marks) * (further - 1)
        far = [marks[-1] + beyond, *([marks[0] - beyond] if model.domain.dimension == 1 else [])]
    return np.sort(np.concatenate([between(marks, _IN_EACH_GAP, generator), *far]))


def _in_a_product(
    solution: SeparableSolution, model: Model, generator: np.random.Generator
) -> Array:
    by_axis = [_along(axis, model, generator) for axis in solution.axes]
    if len(by_axis) == 1:
        return np.array(by_axis)
    corners = itertools.product(*[points[[0, -1]] for points in by_axis])
    # Every point of every axis is used, each with others that are drawn at random.
    mixed = [generator.permutation(np.resize(points, _POINTS_OF_A_PRODUCT)) for points in by_axis]
    return np.hstack([np.array(list(corners)).T, np.array(mixed)])


def _periods(solution: ShapeSolution) -> Array:
    """Those of x and y in the model's units, where 0 stands for none."""
    beyond = solution.state.cells.beyond
    return np.asarray(np.multiply([beyond.period, beyond.period_y], solution.units.length))


def _on_a_mesh(solution: ShapeSolution, model: Model, generator: np.random.Generator) -> Array:
    """Points in every cell, which crowd at the walls and the corners, and some anywhere.

    Half of the latter lie in another period, if there are any.
    """
    in_cells = solution.state.cells.samples().ravel() * model.units.length + solution.origin
    spans = model.domain.extent(reach=10 * (1 + model.eps) * model.units.length)
    anywhere = [generator.uniform(*span, _POINTS_IN_THE_PLANE) for span in spans]
    for along, period in zip(anywhere, _periods(solution), strict=True):
        along[::2] += period * np.resize(_OTHER_PERIODS, len(along[::2]))
    return np.hstack([np.array([in_cells.real, in_cells.imag]), np.array(anywhere)])


def corners(model: Model) -> tuple[tuple[float, float], ...]:
    """Where two sides of a meshed model's wall meet. The current or its slope is singular there."""
    solution = model._solution
    assert isinstance(solution, ShapeSolution)
    cells = solution.state.cells
    sides_at: dict[int, set[tuple[int, int]]] = {}
    for edge in cells.wall_edges:
        for end in edge.ends:
            sides_at.setdefault(end, set()).add((edge.wall, edge.side))
    ends = sorted(end for end, sides in sides_at.items() if len(sides) > 1)
    points = cells.points[ends] * model.units.length + solution.origin
    return tuple((float(z.real), float(z.imag)) for z in points)


def is_near_a_corner(model: Model, at: Array) -> Array:
    """Whether each point [axis, point] is within `CORNER_DISTANCE` of one, in any period."""
    solution = model._solution
    assert isinstance(solution, ShapeSolution)
    is_near = np.full(at.shape[1], False)
    for corner in corners(model):
        away = at - np.array(corner)[:, None]
        for along, period in zip(away, _periods(solution), strict=True):
            if period:
                along -= period * np.round(along / period)
        is_near |= np.hypot(*away) < CORNER_DISTANCE * model.units.length
    return is_near


def positions(model: Model, generator: np.random.Generator) -> Array:
    """Points as [coordinate, point]: on the walls, in every layer, at the centre and far out."""
    solution = model._solution
    if isinstance(solution, SeparableSolution):
        return _in_a_product(solution, model, generator)
    assert isinstance(solution, ShapeSolution)
    return _on_a_mesh(solution, model, generator)


def with_propulsions(model: Model, at: Array, generator: np.random.Generator) -> Array:
    """The points `at`, each with a value of the propulsion."""
    shape = (len(model.propulsions), at.shape[1])
    if model.propulsions == ("angle",):
        return np.vstack([at, generator.uniform(-math.pi, math.pi, shape)])
    unit = model.units[model.propulsion.argument_unit]
    return np.vstack([at, generator.normal(0, 1.2 * unit, shape)])


def around(at: Array, index: int, generator: np.random.Generator) -> Array:
    """More points, between one of the points `at` and its nearest neighbours."""
    centre = at[:, [index]]
    distances = np.unique(np.abs(at - centre).max(axis=0))
    reach = distances[min(3, len(distances) - 1)]
    return np.asarray(centre + reach * generator.uniform(-1, 1, (len(at), _CLOSER_POINTS)))
