"""The pieces of a module with ranges, chosen from the models at the corners of those ranges."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from ...codegen.steady.layout import DepthSide, Layout, Range
from ...models.model import Model
from ...physics.fields import DENSITY, POLARIZATION
from ...solve.axis import Axis
from ...solve.engine.survey import EnergySurvey
from ...solve.tables import whole_octaves
from .request import SteadyRequest
from .solutions import axis_of, solution_of

_PER_LAYER = 4.0  # a side's slope, over 1 + eps: its first octave then holds the thinnest layer
_MOST_OCTAVES = 60  # beyond which the powers of a piece's width would overflow
_SETTLED = 1e-2  # of the tolerance, by which a profile may still differ from its limit


def ranged_size(request: SteadyRequest) -> str | None:
    """The name of the size that is an argument."""
    return next((name for name in request.ranges if name != "eps"), None)


def layout_for(request: SteadyRequest, probing: bool) -> Layout:
    """With `probing`, the corners are solved to find where an open side may end.

    Without, each open side has the least octaves that it could have.
    """
    axis = axis_of(request.example)
    geometry = axis.geometry
    size_name = ranged_size(request)
    corners = request.corners
    layout = Layout(
        eps=_range(request, "eps"),
        size=_range(request, size_name),
        sides=(),
        origin=axis.origin,
        direction=geometry.regions[0].direction,
        origin_is_size=size_name is not None and size_name == geometry.position,
        mirrored=geometry.mirrored,
        closed=geometry.closed,
        endless=geometry.soft,
    )
    sides = _sides(layout, corners)
    if probing:
        sides = [_to_its_limit(side, corners, request) if side.is_open else side for side in sides]
    return replace(layout, sides=tuple(sides))


def _range(request: SteadyRequest, name: str | None) -> Range:
    if name is None or name not in request.ranges:
        return Range()
    # The state's nearest singularities are at about eps = i, and at reactivity = -1 / radius.
    offset = 0.0
    if name == "eps":
        offset = 0.5
    elif name == "reactivity":
        offset = min(1, 1 / axis_of(request.example).origin) / 2
    return Range.between(*request.ranges[name], offset)


def _sides(layout: Layout, corners: Sequence[Model]) -> list[DepthSide]:
    """From the deepest to the one nearest the wall, or behind it."""
    axes = [axis_of(model) for model in corners]
    geometry = axes[-1].geometry
    largest_eps = max(model.eps for model in corners)
    steepest = _PER_LAYER * (1 + largest_eps)
    # An open side follows eps, so that the layer at the wall stays in the same pieces.
    if layout.eps.is_argument:
        following = DepthSide(_PER_LAYER, octaves=1, slope_per_eps=_PER_LAYER, is_open=True)
    else:
        following = DepthSide(steepest, octaves=1, is_open=True)

    surveys = [axis.landscape for axis in axes if axis.landscape]
    sides = _in_the_potential(layout, surveys, steepest) if surveys else []
    anchor = surveys[-1].kink if surveys else 0.0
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


def _further_steepness(axis: Axis) -> float:
    """A small obstacle has a shorter length than the layer, and so has a reactive surface."""
    curvature = 2 / axis.origin if axis.geometry.dimension > 1 else 0.0
    return curvature + float(axis.sizes.get("reactivity", 0))


def _in_the_potential(
    layout: Layout, surveys: Sequence[EnergySurvey], steepest: float
) -> list[DepthSide]:
    """Graded from the end of the force, and from where the most active fluid begins."""
    cutoff = surveys[-1].cutoff
    if layout.origin_is_size and cutoff >= layout.size.lowest:
        raise ValueError(
            f"with a potential, a range of the size must begin above its cutoff, {cutoff:g},"
            f" got {layout.size.lowest:g}"
        )
    start = min(survey.start for survey in surveys)
    kink = surveys[-1].kink
    middle = (start + kink) / 2
    slope, octaves = whole_octaves(max(steepest, 3 / (kink - middle)), kink - middle)
    return [
        DepthSide(-slope, octaves, anchor=kink, below=kink),
        DepthSide(slope, octaves, anchor=start, below=middle),
    ]


def _to_its_limit(side: DepthSide, corners: Sequence[Model], request: SteadyRequest) -> DepthSide:
    """With enough octaves for every corner's profiles to settle, and one to spare."""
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
    """The others settle with these two, or sooner."""
    solution = replace(solution_of(model), subject="")
    return [solution.along_the_depth(field) for field in (DENSITY, POLARIZATION)]
