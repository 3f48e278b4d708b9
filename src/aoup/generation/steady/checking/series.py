"""References from the re-expanded series, summed in ball arithmetic.

The series shares no numerical method with the solvers. Two more orders cut its error by a factor w,
which nears 1 as eps grows. So an order that takes about a second reaches the tolerance only at weak
activity. Beyond that it is still compared, to the digits that it has. The orders that are left out
are estimated at each point from the last ones, and a module may differ by that much more.
"""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....codegen.build import measure
from ....codegen.derive.digits import truncated
from ....codegen.derive.expansion import Expansion
from ....models.model import Model
from ....physics.propulsion import convergence_ratio
from ....solve.separable import SeparableSolution
from ....support.arrays import Array
from .. import places
from ..request import Parameters, SteadyRequest
from ..solutions import described_axis, is_forced, solution_of
from .reference import ReferenceValues, floor_of, units_of, with_parameters

AGAINST = "the series in Arb"
_FIELDS = ("density", "polarization", "current", "mean_propulsion")
_POINTS = 16
_CUTS = (0, 2, 4, 6, 8)  # orders below the highest, whose sums show how the series converges
_SAFETY = 10  # over the geometric sum of the last terms. Those that follow may not fall as fast.
_ROUGHEST = 0.1  # the largest uncertainty of a value that is still compared
_ORDER_AT_A_WALL = 56
_ORDER_WITH_SIZES = 44
_ORDER_IN_SEVERAL_DIMENSIONS = 32
_ORDER_OF_CIRCLING = 16  # whose terms are many more
_MOST_DERIVATIONS = 3
_OCTAVES_OF_A_DERIVATION = 3  # of a size's range


def _has_series(model: Model) -> bool:
    solution = model._solution
    if not isinstance(solution, SeparableSolution) or is_forced(model):
        return False
    return model.propulsion.has_series and not solution.axes[0].landscape


def _affordable_order(solution: SeparableSolution) -> int:
    geometry = solution.axes[0].geometry
    if geometry.circles or geometry.has_gravity:
        return _ORDER_OF_CIRCLING
    if geometry.dimension > 1 or geometry.soft or len(solution.axes) > 1:
        return _ORDER_IN_SEVERAL_DIMENSIONS
    return _ORDER_WITH_SIZES if geometry.sizes else _ORDER_AT_A_WALL


def _largest_eps(order: int) -> float:
    """The eps at which the error w^(order/2) leaves a digit. This inverts `convergence_ratio`."""
    w = _ROUGHEST ** (2 / order)
    return float(2 * math.sqrt(w) / (1 - w))


def series_references(
    request: SteadyRequest, generator: np.random.Generator, order: int | None = None
) -> list[ReferenceValues]:
    """The series' values at an activity in each octave in which it has a digit, at several sizes.

    A lower `order` than the default is quicker, and reaches less far in eps.
    """
    if not _has_series(request.example):
        return []
    solution = solution_of(request.example)
    order = order or _affordable_order(solution)
    low, high = request.ranges.get("eps", (request.example.eps,) * 2)
    if not solution.axes[0].geometry.exactly_solved:
        high = min(high, _largest_eps(order))
    if high < low:
        return []
    references = []
    for sizes in _sizes(request, generator):  # The activities share their sizes' derivation.
        choices: list[Parameters] = [sizes]
        if "eps" in request.ranges:
            count = max(3, math.ceil(math.log2((high + 0.5) / (low + 0.5))))
            activities = _spread(low + 0.5, high + 0.5, count, generator) - 0.5
            choices = [{"eps": float(eps), **sizes} for eps in np.clip(activities, low, high)]
        at = None
        for parameters in choices:
            model = request.model_at(**parameters)
            if at is None:  # They share the functions' values at the points too.
                at = _some_points(model, generator)
            references += _references_at(model, parameters, at, order, request)
    return references


def _spread(low: float, high: float, count: int, generator: np.random.Generator) -> Array:
    """One value in each of `count` parts that are equal in the logarithm."""
    return np.exp(places.between(np.log([low, high]), count, generator)[1:-1])


def _sizes(request: SteadyRequest, generator: np.random.Generator) -> list[Parameters]:
    for name, (low, high) in request.ranges.items():
        if name == "eps":
            continue
        shift = 0 if low > 0 else 1 - low
        octaves = math.log2((high + shift) / (low + shift))
        count = min(math.ceil(octaves / _OCTAVES_OF_A_DERIVATION), _MOST_DERIVATIONS)
        sizes = _spread(low + shift, high + shift, count, generator) - shift
        return [{name: float(size)} for size in sizes]
    return [{}]


def _references_at(
    model: Model, parameters: Parameters, at: Array, order: int, request: SteadyRequest
) -> list[ReferenceValues]:
    solution = solution_of(model)
    cuts = _last_cuts(solution, order)
    references = []
    sums: dict[str, Array] = {}  # as [cut, component, point]
    # A box's pressure and a pair's second virial coefficient are not scalars of an axis.
    is_an_axis = described_axis(model, request.geometry) is not None
    for name in (*_FIELDS, *(model.scalars if is_an_axis else ())):
        points = at if name in _FIELDS else np.empty((0, 1))
        if name == "mean_propulsion":
            sums[name] = sums["polarization"] / sums["density"]
        else:
            sums[name] = np.array([_summed(axes, model, name, points) for axes in cuts])
        uncertainty = _left_out(sums[name], model.eps)
        is_compared = (uncertainty <= _ROUGHEST).all(axis=0)
        if is_compared.any():
            unit = units_of(model, name)
            reference = ReferenceValues(
                name=name,
                against=AGAINST,
                inputs=with_parameters(points, parameters)[:, is_compared],
                expected=sums[name][0][:, is_compared] * unit,
                floor=floor_of(model, name),
                tolerance=request.tolerance_at(model.eps),
                uncertainty=uncertainty[:, is_compared],
                may_be_nan=name == "mean_propulsion",  # The finer solve says where it must not be.
            )
            references.append(reference)
    return references


def _left_out(sums: Array, eps: float) -> Array:
    """An estimate of the orders after the first of these sums, relative to max(1, |value|).

    The terms at one point may all be small by chance, as they change sign. Those of the other
    points then show the true size. So each point gets a share of the largest.
    """
    terms = np.abs(np.diff(sums, axis=0)) / np.maximum(1, abs(sums[0]))
    if not len(terms):  # an exact solution
        return np.zeros(sums[0].shape)
    last_terms = terms.max(axis=0)
    last_terms = np.maximum(last_terms, last_terms.max() / _SAFETY)
    return np.asarray(_SAFETY * last_terms / (1 - convergence_ratio(eps)))


def _last_cuts(solution: SeparableSolution, order: int) -> list[list[Expansion]]:
    """Each axis's series, resummed at the order and at some even steps below it."""
    is_exact = solution.axes[0].geometry.exactly_solved
    axes = [
        Expansion.of(axis.geometry, axis.sizes, None if is_exact else order, solution.exact_eps)
        for axis in solution.axes
    ]
    if is_exact:
        return [axes]
    return [[replace(axis, resummed_at=order - less) for axis in axes] for less in _CUTS]


def _some_points(model: Model, generator: np.random.Generator) -> Array:
    """A few points of the fluid, near enough to a wall that the fields differ from the bulk's."""
    at = places.positions(model, generator)
    distance = model.domain.distance(*at) / model.units.length
    is_in_a_layer = (abs(distance) > 1e-6) & (abs(distance) < 8)
    is_moderate = (abs(at) < 2e6 * model.units.length).all(axis=0)
    at = at[:, is_in_a_layer & is_moderate]
    return at[:, generator.choice(at.shape[1], min(_POINTS, at.shape[1]), replace=False)]


def _summed(axes: Sequence[Expansion], model: Model, name: str, points: Array) -> Array:
    """Dimensionless values, as [component, point]."""
    if name in _FIELDS:
        return measure.reference(
            axes, name, [tuple(point) for point in points.T / model.units.length]
        )
    if name not in axes[0].geometry.scalars:  # A sink with no reactivity is a reflecting sphere.
        return np.zeros((1, 1))
    return np.array([[float(truncated(axes, name, [], digits=16)[0])]])
