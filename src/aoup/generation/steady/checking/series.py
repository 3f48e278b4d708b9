"""References from the re-expanded series, summed in ball arithmetic.

The series shares no numerical method with the solvers. Its error falls by a fixed factor with each
order, and that factor nears 1 as eps grows. So it serves only up to the activity at which an order
that takes about a second still reaches the tolerance. A point at which its last terms are not small
is left out.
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
from ....solve.axis import Axis
from ....solve.separable import SeparableSolution
from ....support.arrays import Array
from .. import places
from ..request import Parameters, SteadyRequest
from .reference import ReferenceValues, units_of, with_parameters

AGAINST = "the series in Arb"
_FIELDS = ("density", "polarization", "current")
_POINTS = 16
_SHARE = 0.1  # of the tolerance, which the orders that are left out may take
_SPARE_ORDERS = 8
_SIZES = (0.05, 1e4)  # beyond which its terms cancel by too many digits
_ORDER_AT_A_WALL = 56
_ORDER_WITH_SIZES = 44
_ORDER_IN_SEVERAL_DIMENSIONS = 32


def _affordable_order(axes: Sequence[Axis]) -> int:
    geometry = axes[0].geometry
    if geometry.dimension > 1 or geometry.soft or len(axes) > 1:
        return _ORDER_IN_SEVERAL_DIMENSIONS
    return _ORDER_WITH_SIZES if geometry.sizes else _ORDER_AT_A_WALL


def _largest_eps(order: int, tolerance: float) -> float:
    """At which the error w^(order/2) is small enough. This inverts `convergence_ratio`."""
    w = (_SHARE * tolerance) ** (2 / (order - _SPARE_ORDERS))
    return float(2 * math.sqrt(w) / (1 - w))


def series_references(
    request: SteadyRequest, generator: np.random.Generator, order: int | None = None
) -> list[ReferenceValues]:
    """At up to three activities. There are none if the series does not serve this request.

    A lower `order` than the default is quicker, and reaches less far in eps.
    """
    solution = request.example._solution
    if not isinstance(solution, SeparableSolution) or solution.axes[0].landscape:
        return []
    order = order or _affordable_order(solution.axes)
    low, high = request.ranges.get("eps", (request.example.eps,) * 2)
    if not solution.axes[0].geometry.exactly_solved:
        high = min(high, _largest_eps(order, request.tolerance_at(low)))
    if high < low:
        return []
    # The activities share their sizes, and so one derivation.
    sizes = {
        name: float(generator.uniform(lowest, min(highest, 10 * lowest + 1)))
        for name, (lowest, highest) in request.ranges.items()
        if name != "eps"
    }
    choices: list[Parameters] = [sizes]
    if "eps" in request.ranges:
        activities = places.between(np.array([low, high]), 3, generator)[1:-1]
        choices = [{"eps": float(eps), **sizes} for eps in activities]
    return [
        reference
        for parameters in choices
        for reference in _references_at(request, parameters, order, generator)
    ]


def _references_at(
    request: SteadyRequest, parameters: Parameters, order: int, generator: np.random.Generator
) -> list[ReferenceValues]:
    model = request.model_at(**parameters)
    solution = model._solution
    assert isinstance(solution, SeparableSolution)
    sizes = [size for axis in solution.axes for size in axis.sizes.values()]
    if not all(_SIZES[0] <= size <= _SIZES[1] for size in sizes):
        return []
    cuts = _last_cuts(solution, order)
    tolerance = request.tolerance_at(model.eps)
    at = _some_points(model, generator)
    references = []
    for name in (*_FIELDS, *(model.scalars if len(solution.axes) == 1 else ())):
        points = at if name in _FIELDS else np.empty((0, 1))
        sums = np.array([_summed(axes, model, name, points) for axes in cuts])
        last_terms = np.abs(np.diff(sums, axis=0)).max(axis=0, initial=0)
        rest = last_terms / (1 - convergence_ratio(model.eps)) / np.maximum(1, abs(sums[0]))
        has_converged = (rest <= _SHARE * tolerance).all(axis=0)
        if has_converged.any():
            unit = units_of(model, name)
            reference = ReferenceValues(
                name=name,
                against=AGAINST,
                inputs=with_parameters(points, parameters)[:, has_converged],
                expected=sums[0][:, has_converged] * unit,
                floor=unit,
                tolerance=tolerance,
            )
            references.append(reference)
    return references


def _last_cuts(solution: SeparableSolution, order: int) -> list[list[Expansion]]:
    """Each axis's series, resummed at the order and at the two even steps below it."""
    is_exact = solution.axes[0].geometry.exactly_solved
    axes = [
        Expansion.of(axis.geometry, axis.sizes, None if is_exact else order, solution.exact_eps)
        for axis in solution.axes
    ]
    if is_exact:
        return [axes]
    return [[replace(axis, resummed_at=order - less) for axis in axes] for less in (0, 2, 4)]


def _some_points(model: Model, generator: np.random.Generator) -> Array:
    """In the fluid, and near enough to a wall that the fields differ from the bulk's."""
    at = places.positions(model, generator)
    distance = model.domain.distance(*at) / model.units.length
    is_in_a_layer = (abs(distance) > 1e-6) & (abs(distance) < 8)
    is_moderate = (abs(at) < 2 * _SIZES[1] * model.units.length).all(axis=0)
    at = at[:, is_in_a_layer & is_moderate]
    return at[:, generator.choice(at.shape[1], _POINTS, replace=False)]


def _summed(axes: Sequence[Expansion], model: Model, name: str, points: Array) -> Array:
    """Dimensionless values, as [component, point]."""
    if name in _FIELDS:
        return measure.reference(
            axes, name, [tuple(point) for point in points.T / model.units.length]
        )
    if name not in axes[0].geometry.scalars:  # A sink with no reactivity is a reflecting sphere.
        return np.zeros((1, 1))
    return np.array([[float(truncated(axes, name, [], digits=16)[0])]])
