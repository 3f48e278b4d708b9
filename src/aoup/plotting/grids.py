"""The positions at which tables and plots sample a model.

They must resolve the layer at each wall and still reach the bulk. So their steps shrink towards
the walls: by a `WallStretch` at a hard wall, and by the density's curvature in a potential, whose
peaks may lie anywhere. Slanted and curved walls cross each line of a grid at another place, so
there every line gets points of its own.
"""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from ..solve.stretch import Span, WallStretch
from ..support.arrays import Array
from .subjects import PlottedModel, evaluate
from .views import layer_thickness

PlaneField = Callable[[Array, Array], Array]  # of x and y, and NaN outside the fluid
_NUDGES = (1e-12, 1e-9, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3)  # of the size of what is shown


def wall_stretch(model: PlottedModel, coordinate: str) -> WallStretch:
    """What magnifies the model's layers along one coordinate."""
    return model.domain.stretch(coordinate, layer_thickness(model))


def graded(model: PlottedModel, coordinate: str, span: Span, count: int) -> Array:
    """Points whose steps shrink towards the walls, and wherever a potential bends the density."""
    stretch = wall_stretch(model, coordinate)
    landscape = model.domain.landscape
    if landscape is None:
        return stretch.points(span, count)
    depths = landscape.scan * landscape.length
    in_potential = [wall + side * depths for wall in stretch.walls for side in (-1, 1)]
    fine = np.unique(np.concatenate([stretch.points(span, 4001), *in_potential]))
    fine = fine[(span[0] <= fine) & (fine <= span[1])]
    steps = np.diff(fine)
    slopes = np.diff(np.nan_to_num(evaluate(model, "density", fine))) / steps
    # The trapezoid rule errs least with points as dense as the cube root of the curvature.
    bending = np.cbrt(np.abs(np.gradient(slopes)) * steps**2)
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
    nearest = {min(stretch.walls, key=lambda wall: abs(end - wall)) for end in span}
    wall = min(nearest)
    start, stop = span[0] - wall, span[1] - wall
    if len(nearest) > 1 or np.sign(start) * np.sign(stop) <= 0:
        return stretch.points(span, count)
    return wall + np.geomspace(start, stop, count)


def _through_pieces(pieces: Sequence[tuple[Span, WallStretch]], count: int) -> list[Array]:
    """`count` points in all, shared among the pieces by their stretched lengths."""
    lengths = np.cumsum([stretch.length(span) for span, stretch in pieces])
    spare = count - 2 * len(pieces)
    counts = 2 + np.diff(np.round(spare * lengths / lengths[-1]), prepend=0).astype(int)
    return [stretch.points(span, n) for (span, stretch), n in zip(pieces, counts, strict=True)]


def _pieces_between(
    walls: Sequence[float], span: Span, thickness: float
) -> list[tuple[Span, WallStretch]]:
    """A range cut at the walls, each piece with the stretch of the walls at its ends."""
    low, high = span
    rounding = 1e-12 * (high - low)
    cuts = [wall for wall in walls if low + rounding < wall < high - rounding]
    pieces = []
    for piece in pairwise([low, *cuts, high]):
        ends = tuple(end for end in piece if any(abs(end - wall) <= rounding for wall in walls))
        # Without a wall the steps are even. This stretch gives them a length to be compared by.
        stretch = (
            WallStretch(ends, thickness) if ends else WallStretch(piece[:1], 1e6 * (high - low))
        )
        pieces.append((piece, stretch))
    return pieces


def across_outline(model: PlottedModel, span: Span, count: int) -> Array:
    """Values of x whose steps shrink towards the tips and the steep sides of the outline."""
    pieces = _pieces_between(model.domain.edges_along_x(), span, layer_thickness(model))
    if count <= len(pieces) or not model.domain.edges_along_x():
        return np.linspace(*span, count)
    first, *others = _through_pieces(pieces, count + len(pieces) - 1)
    return np.concatenate([first, *(points[1:] for points in others)])


def walls_on_line(model: PlottedModel, coordinate: str, level: float, span: Span) -> list[float]:
    """Where a line along x or y, with the other at `level`, meets the outline within `span`."""
    size = span[1] - span[0]
    beside = (level - 1e-3 * size, level + 1e-3 * size)
    outline = model.domain.outline(*((span, beside) if coordinate == "x" else (beside, span)))
    assert outline is not None
    along, across = outline if coordinate == "x" else outline[::-1]
    before, after = across[:-1] - level, across[1:] - level
    meets = (np.sign(before) * np.sign(after) <= 0) & (before != after)
    share = before[meets] / (before[meets] - after[meets])
    crossings = np.sort(along[:-1][meets] + share * np.diff(along)[meets])
    rounding = 1e-12 * size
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
    in_fluid = model.domain.distance(*in_plane(middles)) >= -1e-12 * size
    pieces = [piece for piece, is_fluid in zip(pieces, in_fluid, strict=True) if is_fluid]
    if not 0 < 4 * len(pieces) <= count:
        return np.linspace(*span, count)
    first, *others = _through_pieces(pieces, count - 2 * (len(pieces) - 1))
    runs = [first]
    for run in others:
        left, right = runs[-1][-1], run[0]
        inset = min(thickness / 100, (right - left) / 3)
        runs += [np.array([left + inset, right - inset]), run]
    for run in runs[::2]:
        x, y = in_plane(run[[0, -1]])
        x, y = into_fluid(field, x, y, 1 if coordinate == "x" else 1j, run[-1] - run[0])
        run[[0, -1]] = x if coordinate == "x" else y
    return np.sort(np.concatenate(runs))


def into_fluid(
    field: PlaneField, x: Array, y: Array, direction: Array | complex, size: float
) -> tuple[Array, Array]:
    """Points of an outline, moved either way along `direction` just far enough to have a value.

    An outline stands for a curve by its chords, which may pass through the solid.
    """
    points = x + 1j * y
    direction = np.broadcast_to(direction, points.shape)
    outside = np.flatnonzero(np.isfinite(points))
    for nudge in (0, *(sign * share * size for share in _NUDGES for sign in (1, -1))):
        moved = points[outside] + nudge * direction[outside]
        has_value = np.isfinite(field(moved.real, moved.imag))
        points[outside[has_value]] = moved[has_value]
        outside = outside[~has_value]
        if not len(outside):
            break
    return points.real, points.imag
