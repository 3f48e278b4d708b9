"""The pieces of a module with ranges, chosen from the models at the corners of those ranges."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from ...codegen.steady.layout import DepthSide, Layout, Range
from ...models.model import Model
from ...physics.fields import DENSITY
from ...solve.axis import Axis
from ...solve.engine.survey import EnergySurvey
from ...solve.tables import whole_octaves
from .fixed_tables import sides as sides_of_a_table
from .ranged_functions import profiles_of
from .request import SteadyRequest
from .solutions import axis_of, chirality_of, is_forced, least_density, solution_of, with_solution

_PER_LAYER = 4.0  # a side's slope, over 1 + eps: its first octave then holds the thinnest layer
_MOST_OCTAVES = 60  # beyond which the powers of a piece's width would overflow
_EMPTY = 1e-16  # a density
_SETTLED = 1e-2  # of the tolerance, by which a profile may still differ from its limit


def ranged_size(request: SteadyRequest) -> str | None:
    """The name of the size that is an argument."""
    return next((name for name in request.ranges if name != "eps"), None)


def layout_for(request: SteadyRequest, probing: bool) -> Layout:
    """The pieces of a request's module.

    With `probing`, the models at the corners of the ranges are solved, to find where an open side
    may end. Without, each open side has the fewest octaves that it could have.
    """
    size_name = ranged_size(request)
    least_divisor = least_density(request.corners) if probing else 0.0
    layout = Layout(_range(request, "eps"), _range(request, size_name), (), least_divisor)
    if is_forced(request.example):
        return _without_walls(layout, request.corners, probing)
    axis = axis_of(request.example)
    geometry = axis.geometry
    layout = replace(
        layout,
        origin=axis.origin,
        direction=geometry.regions[0].direction,
        origin_is_size=size_name is not None and size_name in (geometry.position, "diameter"),
        mirrored=geometry.mirrored or axis.spans_a_whole_slit,
        closed=geometry.closed,
        endless=geometry.soft,
    )
    corners = request.corners
    sides = _sides(layout, corners, probing)
    if probing:
        sides = [_to_its_limit(side, corners, request) if side.is_open else side for side in sides]
    return replace(layout, sides=tuple(sides))


def _range(request: SteadyRequest, name: str | None) -> Range:
    if name is None or name not in request.ranges:
        return Range()
    low, high = request.ranges[name]
    offset = _offset(request.example, name)
    if not offset and low <= 0:
        raise ValueError(f"the range of {name} must begin above 0, got {low:g}")
    return Range.between(low, high, offset)


def _offset(model: Model, name: str) -> float:
    """About half the distance from 0 to the state's nearest singularity in that parameter."""
    axis = axis_of(model)
    if name in ("eps", "chirality"):
        return 0.5
    if name == "reactivity" or (name == "gravity" and axis.spans_a_whole_slit):
        return min(1, 1 / axis.origin) / 2
    if name == "force" and is_forced(model):
        return min(1, math.pi / float(model.parameters["period"])) / 2
    return 0.0


def _without_walls(layout: Layout, corners: Sequence[Model], probing: bool) -> Layout:
    """The layout of a trap or a landscape, whose sides end at the energy's kinks.

    They are those of a class's own table: of the corner whose particles reach furthest, or else of
    the most active one.
    """
    is_radial = corners[-1].domain.dimension > 1
    layout = replace(layout, direction=-1 if is_radial else 1, closed=is_radial, endless=True)
    if not probing:
        return replace(layout, sides=(DepthSide(slope=1.0, octaves=1),))
    widest = max(reversed(corners), key=lambda model: np.ptp(solution_of(model).grid(4)))
    (table,) = replace(solution_of(widest), subject="").stored(DENSITY).tables
    sides = [
        DepthSide(side.slope, octaves, side.anchor, below=side.below)
        for (side, _), octaves in zip(sides_of_a_table(table), table.octaves, strict=True)
    ]
    sides[0] = replace(sides[0], below=None)
    if table.period:
        start, period = map(float, table.period)
        return replace(layout, sides=tuple(sides), period=period, period_start=start)
    # A side that runs outwards ends with the density's limit, which is 0.
    sides[0] = replace(sides[0], is_open=sides[0].slope > 0 and not is_radial)
    sides[-1] = replace(sides[-1], is_open=sides[-1].is_open or sides[-1].slope < 0)
    return replace(layout, sides=tuple(sides))


def _sides(layout: Layout, corners: Sequence[Model], probing: bool) -> list[DepthSide]:
    """The sides of a walled model, from the deepest to the one nearest the wall, or behind it."""
    axes = [axis_of(model) for model in corners]
    geometry = axes[-1].geometry
    largest_eps = max(model.eps for model in corners)
    steepest = _PER_LAYER * (1 + largest_eps) + max(map(_steepness_of_the_forces, corners))
    # An open side follows eps, so that the layer at the wall stays in the same pieces.
    if layout.eps.is_argument:
        at_rest = steepest - _PER_LAYER * largest_eps
        following = DepthSide(at_rest, octaves=1, slope_per_eps=_PER_LAYER, is_open=True)
    else:
        following = DepthSide(steepest, octaves=1, is_open=True)

    surveys = [axis.landscape for axis in axes if axis.landscape]
    sides = []
    anchor = 0.0
    if surveys:
        start = min(survey.start * survey.length for survey in surveys)
        if geometry.has_gravity and probing:
            start = min(start, *map(_start_under_gravity, corners))
        sides = _in_the_potential(layout, surveys[-1], start, steepest)
        anchor = sides[0].anchor
    if not geometry.closed:
        slope = following.slope + max(map(_further_steepness, axes))
        sides.insert(0, replace(following, slope=slope, anchor=anchor))
    elif anchor < axes[-1].origin:
        slope, octaves = whole_octaves(steepest, axes[-1].origin - anchor)
        if layout.origin_is_size:
            slope = 2.0**octaves - 1
        sides.insert(0, DepthSide(slope, octaves, anchor, to_centre=layout.origin_is_size))
    if geometry.soft:
        slope = steepest + max(float(axis.sizes["force"]) for axis in axes)
        sides.append(DepthSide(-slope, octaves=1, below=0.0, is_open=True))
    return sides


def _steepness_of_the_forces(model: Model) -> float:
    """What gravity and circling add to a side's slope, since each makes a wall's layer thinner."""
    weight = abs(float(axis_of(model).sizes.get("gravity", 0)))
    return weight + math.sqrt(abs(chirality_of(model)))


def _start_under_gravity(model: Model) -> float:
    """Where the fluid begins.

    The weight presses it deeper into a soft wall than the survey knows.
    """
    axis = axis_of(model)
    assert axis.landscape
    depths = axis.landscape.scan
    density = replace(solution_of(model), subject="").along_the_depth(DENSITY)
    values = density(depths)
    if axis.spans_a_whole_slit:
        values = np.maximum(values, density(2 * axis.origin - depths))
    return float(depths[max((values > _EMPTY).argmax() - 1, 0)])


def _further_steepness(axis: Axis) -> float:
    """What a small obstacle or a reactive surface adds to the slope. Each has a short length."""
    curvature = 2 / axis.origin if axis.geometry.dimension > 1 and axis.origin else 0.0
    return curvature + float(axis.sizes.get("reactivity", 0))


def _in_the_potential(
    layout: Layout, survey: EnergySurvey, start: float, steepest: float
) -> list[DepthSide]:
    """Two sides, graded from the end of the force and from where the most active fluid begins."""
    cutoff = survey.cutoff
    if layout.origin_is_size and layout.closed and cutoff >= layout.size.lowest:
        raise ValueError(
            f"with a potential, a range of the size must begin above its cutoff, {cutoff:g},"
            f" got {layout.size.lowest:g}"
        )
    kink = survey.kink * survey.length
    middle = (start + kink) / 2
    slope, octaves = whole_octaves(max(steepest, 3 / (kink - middle)), kink - middle)
    return [
        DepthSide(-slope, octaves, anchor=kink, below=kink),
        DepthSide(slope, octaves, anchor=start, below=middle),
    ]


def _to_its_limit(side: DepthSide, corners: Sequence[Model], request: SteadyRequest) -> DepthSide:
    """The open side, with enough octaves for every corner's profiles to settle, and one more."""
    u = np.r_[2.0 ** np.arange(0, _MOST_OCTAVES, 0.25), math.inf]
    last_unsettled = 1.0
    for model in corners:
        eps = model.eps if "eps" in request.ranges else 0.0
        depths = side.anchor + (u - 1) / side.slope_at(eps, size=0.0)
        allowed = _SETTLED * request.tolerance_at(model.eps)
        for profile in _probed_profiles(model):
            values = profile(depths)
            unsettled = u[np.abs(values - values[-1]) > allowed]
            last_unsettled = max(last_unsettled, unsettled.max(initial=1))
    return replace(side, octaves=min(math.ceil(math.log2(last_unsettled)) + 1, _MOST_OCTAVES))


def _probed_profiles(model: Model) -> list[Callable[..., np.ndarray]]:
    quiet = with_solution(model, replace(solution_of(model), subject=""))
    return [profile for profile in profiles_of(quiet).values() if callable(profile)]
