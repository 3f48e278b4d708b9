"""The positions at which tables and plots sample a model.

They must resolve the layer at each wall and still reach the bulk. So their steps shrink towards
the walls: by a `WallStretch` at a hard wall, and by the density's curvature in a potential, whose
peaks may lie anywhere. Slanted and curved walls cross each line of a grid at another place, so
there every line gets points of its own.
"""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from ..solve.force_domains import ForceDomain
from ..solve.stretch import Span, WallStretch
from ..support.arrays import Array
from .subjects import PlottedModel, evaluate
from .views import layer_thickness

PlaneField = Callable[[Array, Array], Array]  # of x and y, and NaN outside the fluid
_NUDGES = (1e-12, 1e-9, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3)  # of the size of what is shown
_ROUNDING = 1e-12  # likewise
_FINE_POINTS = 4001  # on which a density's curvature is measured


def wall_stretch(model: PlottedModel, coordinate: str) -> WallStretch:
    """What magnifies the model's layers along one coordinate."""
    return model.domain.stretch(coordinate, layer_thickness(model))


def graded(model: PlottedModel, coordinate: str, span: Span, count: int) -> Array:
    """Points whose steps shrink towards the walls, and wherever a potential bends the density."""
    stretch = wall_stretch(model, coordinate)
    landscape = model.domain.landscape
    if isinstance(model.domain, ForceDomain):
        in_potential = [model.domain.points(_FINE_POINTS)]
    elif landscape is None:
        return stretch.points(span, count)
    else:
        depths = landscape.scan * landscape.length
        in_potential = [wall + side * depths for wall in stretch.walls for side in (-1, 1)]
    fine = np.unique(np.concatenate([stretch.points(span, _FINE_POINTS), *in_potential]))
    fine = fine[(span[0] <= fine) & (fine <= span[1])]
    steps = np.diff(fine)
    slopes = np.diff(np.nan_to_num(evaluate(model, "density", fine))) / steps
    # The trapezoid rule errs least with points as dense as the cube root of the curvature.
    bending = np.cbrt(np.abs(np.gradient(slopes)) * steps**2)
    # Each fine step needs a share of the points: one third by the stretch, two by the bending.
    need = np.diff(stretch.forward(fine)) / stretch.length(span)
    if bending.any():
        need += 2 * bending / bending.sum()
    running_need = np.r_[0, np.cumsum(need)]
    return np.asarray(np.interp(np.linspace(0, running_need[-1], count), running_need, fine))


def geometric(model: PlottedModel, coordinate: str, span: Span, count: int) -> Array:
    """Points whose distances from the nearest wall grow by a constant factor.

    No such series starts on a wall. There, and between two walls, the steps are those of the
    `WallStretch`, which are geometric beyond the layer.
    """
    stretch = wall_stretch(model, coordinate)
    if not stretch.walls:
        return np.linspace(*span, count)
    nearest_walls = {min(stretch.walls, key=lambda wall: abs(end - wall)) for end in span}
    if len(nearest_walls) > 1:
        return stretch.points(span, count)
    (wall,) = nearest_walls
    start = span[0] - wall
    stop = span[1] - wall
    if np.sign(start) * np.sign(stop) <= 0:  # the range reaches the wall
        return stretch.points(span, count)
    return wall + np.geomspace(start, stop, count)


def _through_pieces(pieces: Sequence[tuple[Span, WallStretch]], count: int) -> list[Array]:
    """`count` points in all, shared among the pieces by their stretched lengths."""
    running_length = np.cumsum([stretch.length(span) for span, stretch in pieces])
    inner_points = count - 2 * len(pieces)  # each piece has its two ends in any case
    # Rounding the running total, and not each share, keeps the sum right.
    running_count = np.round(inner_points * running_length / running_length[-1])
    counts = 2 + np.diff(running_count, prepend=0).astype(int)
    return [stretch.points(span, n) for (span, stretch), n in zip(pieces, counts, strict=True)]


def _pieces_between(
    walls: Sequence[float], span: Span, thickness: float
) -> list[tuple[Span, WallStretch]]:
    """A range cut at the walls, each piece with the stretch of the walls at its ends."""
    low, high = span
    rounding = _ROUNDING * (high - low)
    cuts = [wall for wall in walls if low + rounding < wall < high - rounding]
    pieces = []
    for piece in pairwise([low, *cuts, high]):
        ends = tuple(end for end in piece if any(abs(end - wall) <= rounding for wall in walls))
        if ends:
            stretch = WallStretch(ends, thickness)
        else:
            # A layer far thicker than the range gives even steps, and a length of almost nothing.
            stretch = WallStretch(piece[:1], 1e6 * (high - low))
        pieces.append((piece, stretch))
    return pieces


def across_outline(model: PlottedModel, span: Span, count: int) -> Array:
    """Values of x whose steps shrink towards the tips and the steep sides of the outline."""
    edges = model.domain.edges_along_x()
    pieces = _pieces_between(edges, span, layer_thickness(model))
    if count <= len(pieces) or not edges:
        return np.linspace(*span, count)
    shared_ends = len(pieces) - 1
    first, *others = _through_pieces(pieces, count + shared_ends)
    return np.concatenate([first, *(points[1:] for points in others)])


def walls_on_line(model: PlottedModel, coordinate: str, level: float, span: Span) -> list[float]:
    """Where a line along x or y, with the other at `level`, meets the outline within `span`."""
    size = span[1] - span[0]
    beside = (level - 1e-3 * size, level + 1e-3 * size)
    ranges = (span, beside) if coordinate == "x" else (beside, span)
    outline = model.domain.outline(*ranges)
    assert outline is not None
    x, y = outline
    along, across = (x, y) if coordinate == "x" else (y, x)
    # A side of the outline meets the line if its two ends do not lie on the same side of it.
    start_offset = across[:-1] - level
    end_offset = across[1:] - level
    meets = (np.sign(start_offset) * np.sign(end_offset) <= 0) & (start_offset != end_offset)
    share = start_offset[meets] / (start_offset[meets] - end_offset[meets])
    crossings = np.sort(along[:-1][meets] + share * np.diff(along)[meets])
    rounding = _ROUNDING * size
    distinct = crossings[np.diff(crossings, prepend=-np.inf) > rounding]
    return [float(wall) for wall in distinct if span[0] - rounding <= wall <= span[1] + rounding]


def along_line(
    model: PlottedModel, field: PlaneField, coordinate: str, level: float, span: Span, count: int
) -> Array:
    """Points along x or y, with the other at `level`, that run from wall to wall.

    Two points lie just inside each obstacle on the way, so that no curve or sum bridges it.
    """

    def in_plane(along: Array) -> tuple[Array, Array]:
        across = np.full_like(along, level)
        return (along, across) if coordinate == "x" else (across, along)

    size = span[1] - span[0]
    thickness = layer_thickness(model)
    pieces = _pieces_between(walls_on_line(model, coordinate, level, span), span, thickness)
    middles = np.array([sum(piece) / 2 for piece, _ in pieces])
    in_fluid = model.domain.distance(*in_plane(middles)) >= -_ROUNDING * size
    pieces = [piece for piece, is_fluid in zip(pieces, in_fluid, strict=True) if is_fluid]
    if not pieces or count < 4 * len(pieces):
        return np.linspace(*span, count)

    obstacles = len(pieces) - 1
    runs = _through_pieces(pieces, count - 2 * obstacles)
    in_obstacles = []
    for before, after in pairwise(runs):
        left, right = before[-1], after[0]
        inset = min(thickness / 100, (right - left) / 3)
        in_obstacles += [left + inset, right - inset]
    direction = 1 if coordinate == "x" else 1j
    for run in runs:  # its two ends lie on the outline, and so perhaps just outside the fluid
        x, y = in_plane(run[[0, -1]])
        x, y = into_fluid(field, x, y, direction, size=run[-1] - run[0])
        run[[0, -1]] = x if coordinate == "x" else y
    return np.sort(np.concatenate([*runs, in_obstacles]))


def into_fluid(
    field: PlaneField, x: Array, y: Array, direction: Array | complex, size: float
) -> tuple[Array, Array]:
    """Points of an outline, moved either way along `direction` just far enough to have a value.

    An outline stands for a curve by its chords, which may pass through the solid. `direction` is a
    complex number of size 1, and the moves are fractions of `size`.
    """
    points = x + 1j * y
    direction = np.broadcast_to(direction, points.shape)
    outside = np.flatnonzero(np.isfinite(points))  # the indices of those not yet known to be in
    nudges = [sign * share * size for share in _NUDGES for sign in (1, -1)]
    for nudge in [0, *nudges]:
        moved = points[outside] + nudge * direction[outside]
        has_value = np.isfinite(field(moved.real, moved.imag))
        points[outside[has_value]] = moved[has_value]
        outside = outside[~has_value]
        if not len(outside):
            break
    return points.real, points.imag
