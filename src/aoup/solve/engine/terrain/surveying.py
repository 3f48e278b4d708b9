"""The surveys of a trap, of a landscape and of soft walls under gravity.

Each refuses an energy that has no steady state, or none that can be solved, and says why.
"""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ....support.arrays import Array
from ...tables import MOST_SIDES
from ..scanned import HIGHEST_BARRIER, IMPASSABLE, Energy
from ..survey import EnergySurvey
from .climbing import Climber
from .extent import EVEN_POINTS, Relief, Slopes, periodic_relief
from .features import Features, find_features
from .terrain import Anchor, Emptied, Terrain, Wording

MOST_ANCHORS = (MOST_SIDES - 2) // 2  # each has two sides of a table, and so may the empty space
_FARTHEST = 1e40  # lambda. A density that falls like a power may be followed so far.
_OUTWARDS = np.r_[np.geomspace(1e-9, 1e7, 3201)[:-1], np.geomspace(1e7, _FARTHEST, 661)]
_POINTS_TO_FIND_THE_WELL = 1025  # in a period
_APART = 50  # widths of a feature, within which another anchor serves it too
_KINK = 1e-8  # of the fluid's extent: a narrower feature cannot do without an anchor
_LARGEST_JUMP = 1e-6  # k_B T
_SLOWEST_TAIL = 0.7  # by which the power of the density's decay must exceed the dimension


def survey_trap(energy: Energy, dimension: int, climber: Climber, wording: Wording) -> Terrain:
    """The terrain of a trap.

    On a line the depth is x. Otherwise it is -r, so that the centre is the far end.
    """
    scan = np.r_[-_OUTWARDS[::-1], 0, _OUTWARDS if dimension == 1 else []]
    outermost = [0, -1] if dimension == 1 else [0]
    slopes = Slopes(energy, 0.0, climber, moment=dimension + 2)
    first_relief = slopes.relief(scan, energy(scan))
    _require_a_bottom(first_relief, outermost, wording)
    exponents = [math.inf, math.inf]
    for end in outermost:
        exponents[end] = _tail_exponent(first_relief, end, slopes, dimension, wording)
    # A longer tail's mean square is infinite, or is continued beyond the mesh.
    slopes = slopes._replace(moment=min(slopes.moment, min(exponents) - _SLOWEST_TAIL))
    relief = slopes.refined_relief(scan)
    for end in outermost:
        if relief.faintness[end] < slopes.unreached / 2:
            raise ValueError(f"{wording.noun} does not confine: it has wells at any distance")
    has_centre = dimension > 1 and relief.last == len(relief.scan) - 1
    ends = _Ends(
        emptied=Emptied(near=True, far=not has_centre),
        anchors=[Anchor(0.0, has_layers=False)] if has_centre else [],
        # A cone's tip shows as a kink only from both sides.
        limits=(relief.scan[relief.first], math.inf if has_centre else relief.scan[relief.last]),
    )
    terrain = _terrain(energy, relief.within_the_fluid(), ends, wording)
    return replace(terrain, tail_exponents=(exponents[0], exponents[-1]))


def _require_a_bottom(relief: Relief, outermost: list[int], wording: Wording) -> None:
    beside = slice(max(relief.bottom - 1, 0), relief.bottom + 2)
    _require_numbers(relief.scan[beside], relief.energies[beside], wording)
    lowest = relief.energies[relief.bottom]
    if lowest >= IMPASSABLE:
        raise ValueError(f"{wording.noun} is infinite everywhere")
    for end in outermost:
        if relief.energies[end] <= max(lowest, -IMPASSABLE):
            raise ValueError(_does_not_confine(wording, relief.scan[end], "does not rise"))
    if lowest <= -IMPASSABLE:
        raise ValueError(
            f"{wording.noun} falls without bound {wording.at(relief.scan[relief.bottom])}, so there"
            " is no steady state"
        )


def _does_not_confine(wording: Wording, depth: float, fault: str) -> str:
    infinity = "-inf" if depth * wording.length < 0 else "inf"
    return f"{wording.noun} does not confine: it {fault} towards {wording.coordinate} {infinity}"


def _tail_exponent(
    relief: Relief, end: int, slopes: Slopes, dimension: int, wording: Wording
) -> float:
    """The power of the distance with which the density falls, very far out towards one end.

    There the density is exp(-energy / free temperature). An energy that grows too slowly to hold
    the particles is refused.
    """
    depth = relief.scan[end]
    # The least of many values follows an energy that oscillates too.
    decades = depth * np.outer([1e-10, 1], np.linspace(0.5, 1, 200))
    nearer, farther = slopes.energy(decades.ravel()).reshape(2, -1).min(axis=1)
    if not (nearer < IMPASSABLE and farther < IMPASSABLE):
        return math.inf
    growth = float(farther - nearer) / math.log(1e10)
    temperature = slopes.climber.free_temperature
    if growth < 0.05:
        raise ValueError(_does_not_confine(wording, depth, "levels off or falls"))
    if growth / temperature >= dimension + _SLOWEST_TAIL:
        return growth / temperature
    rise = f"grows only like {growth:.4g} k_B T times the logarithm of the distance"
    particles = f"particles that spread as if at {temperature:.4g} k_B T in {dimension}-D"
    if growth / temperature <= dimension * (1 + 1e-9):
        raise ValueError(
            f"{wording.noun} does not confine: it {rise}, and {particles} need more than"
            f" {dimension * temperature:.4g}{wording.note_on_units}"
        )
    raise ValueError(
        f"{wording.noun} confines too weakly to solve: it {rise}, and for {particles} the limit is"
        f" {(dimension + _SLOWEST_TAIL) * temperature:.4g}{wording.note_on_units}"
    )


def survey_landscape(
    energy: Energy, period: float, force: float, climber: Climber, wording: Wording
) -> Terrain:
    """The terrain of one period, from the bottom of the deepest well. The depth is x."""
    _require_periodic(energy, period, wording)
    slopes = Slopes(energy, force, climber, moment=0)
    ends = _Ends(Emptied(near=False, far=False), anchors=[], limits=(-math.inf, math.inf))
    first_relief = periodic_relief(slopes, -period / 2, period, _POINTS_TO_FIND_THE_WELL)
    centred = _terrain(energy, first_relief, ends, wording)
    start = centred.densest
    anchors = [
        anchor._replace(depth=anchor.depth + period * (anchor.depth < start))
        for anchor in centred.anchors
    ]
    first, *others = sorted(anchors)
    closing = first._replace(depth=start + period)
    # A kink at either end of the first scan was found at both.
    distinct = [first]
    for anchor in others:
        if min(anchor.depth - distinct[-1].depth, closing.depth - anchor.depth) > 1e-9 * period:
            distinct.append(anchor)
    relief = periodic_relief(slopes, start, period, EVEN_POINTS)
    _require_finite(relief.scan, relief.energies, wording)
    return replace(centred, relief=relief, anchors=(*distinct, closing))


def _require_periodic(energy: Energy, period: float, wording: Wording) -> None:
    # These points avoid the simple fractions of the period, where a sawtooth may jump.
    depths = period * (np.arange(3 * 499) / 499 - 1 + math.pi / 7919)
    energies = energy(depths)
    _require_finite(depths, energies, wording)
    changes = np.abs(np.diff(energies.reshape(3, -1), axis=0)).ravel()
    rounding = 1e-11 * np.abs(np.diff(energies)).sum() + 1e-14 * np.abs(energies).max()
    if changes.max() > rounding + 1e-12:
        worst = depths[changes.argmax()]
        raise ValueError(
            f"{wording.noun} is not periodic: {wording.at(worst)} it differs by"
            f" {changes.max():.3g} k_B T from its value one period further. Check the period, write"
            " a tooth with mod(x, period), and give a tilt as the force"
        )


def survey_soft_walls(wall: EnergySurvey, height: float, force: float, climber: Climber) -> Terrain:
    """The terrain of a wall's potential at the depth 0, and at `height` too if that is finite."""
    wall.require_unchanged()
    wording = Wording("the potential", "the height", wall.length, wall.note_on_units)

    def of_ceiling(depth: Array) -> Array:
        return wall.of_near_wall(height - depth) if height < math.inf else np.zeros_like(depth)

    def energy(depth: Array) -> Array:
        return wall.of_near_wall(depth) + of_ceiling(depth)

    scan = np.r_[0, wall.scan[::4], wall.cutoff + np.r_[0, _OUTWARDS[::4]]]
    if height < math.inf:
        scan = scan[scan < height / 2]
        scan = np.r_[scan, height / 2, height - scan]
    relief = Slopes(energy, force, climber, moment=1).refined_relief(np.unique(scan))
    emptied = Emptied(near=relief.first > 0, far=relief.last < len(relief.scan) - 1)
    relief = relief.within_the_fluid()
    low, high = relief.scan[[0, -1]]
    walls = [end for end, is_emptied in zip((low, high), emptied, strict=True) if not is_emptied]
    ends = _Ends(emptied, [Anchor(depth, has_layers=True) for depth in walls], limits=(low, high))
    terrain = _terrain(energy, relief, ends, wording, hints=(wall.cutoff, height - wall.cutoff))
    return replace(terrain, of_near_wall=wall.of_near_wall, of_facing_wall=of_ceiling)


class _Ends(NamedTuple):
    """What a survey knows of the fluid's two ends."""

    emptied: Emptied
    anchors: list[Anchor]
    limits: tuple[float, float]  # between which the energy may be sampled


def _terrain(
    energy: Energy, relief: Relief, ends: _Ends, wording: Wording, hints: tuple[float, ...] = ()
) -> Terrain:
    """Check the energy within the fluid, and place the anchors. Kinks are likely at the `hints`."""
    _require_finite(relief.scan, relief.energies, wording)
    features = find_features(energy, relief.scan, *ends.limits)
    noise = _noise_or_jump(features, wording, hints)
    _require_passable(relief, wording)
    anchors = _anchors_at_ends_and_features(ends.anchors, features, relief, hints, wording)
    densest = _densest(anchors, relief)
    if densest not in [anchor.depth for anchor in anchors]:
        anchors.append(Anchor(densest, has_layers=False))
    return Terrain(
        of_near_wall=energy,
        of_facing_wall=np.zeros_like,
        relief=relief,
        emptied=ends.emptied,
        anchors=tuple(sorted(anchors)),
        densest=densest,
        noise=noise,
        wording=wording,
    )


def _require_numbers(depths: Array, energies: Array, wording: Wording) -> None:
    if np.isnan(energies).any():
        undefined = depths[np.isnan(energies)]
        raise ValueError(f"{wording.noun} is NaN {wording.at(min(undefined, key=abs))}")


def _require_finite(depths: Array, energies: Array, wording: Wording) -> None:
    _require_numbers(depths, energies, wording)
    if not (np.abs(energies) < IMPASSABLE).all():
        where = wording.at(depths[np.abs(energies).argmax()])
        raise ValueError(
            f"{wording.noun} is infinite {where}, which particles reach: use a steep slope instead"
        )


def _noise_or_jump(features: Features, wording: Wording, hints: tuple[float, ...]) -> float:
    """The energy's noise, or its largest jump if that is larger. Too much of either is refused."""
    if features.noise == math.inf:
        raise ValueError(f"{wording.noun} is noisy, or varies too fast to resolve")
    jump = 0.0
    for feature in features.narrowest_first:
        if feature.jump > _LARGEST_JUMP:
            raise ValueError(
                f"{wording.noun} jumps or has no value {wording.at(feature.place(hints))}: it must"
                " be continuous, so give it a steep slope there"
            )
        jump = max(jump, feature.jump)
    return max(features.noise, jump)


def _require_passable(relief: Relief, wording: Wording) -> None:
    barriers = np.minimum(relief.rarity, relief.shelter)
    top = int(barriers.argmax())
    if barriers[top] > HIGHEST_BARRIER:
        raise ValueError(
            f"{wording.noun} has a barrier of {relief.shelter[top]:.3g} k_B T"
            f" {wording.at(relief.scan[top])}, which no particle crosses: lower it to"
            f" {HIGHEST_BARRIER:g}{wording.note_on_units}"
        )


def _anchors_at_ends_and_features(
    at_the_ends: list[Anchor],
    features: Features,
    relief: Relief,
    hints: tuple[float, ...],
    wording: Wording,
) -> list[Anchor]:
    """Add an anchor for each feature, narrowest first. Each serves the wider ones beside it."""
    low, high = relief.scan[[0, -1]]
    has_layers = dict(at_the_ends)
    for feature in features.narrowest_first:
        nearest = min(has_layers, key=lambda depth: abs(depth - feature.middle), default=math.inf)
        if abs(nearest - feature.middle) < _APART * feature.width + 1e-12 * abs(feature.middle):
            has_layers[nearest] = True
        elif len(has_layers) < MOST_ANCHORS - 1:
            depth = feature.place(hints)
            for end in (low, high):  # A sliver between the anchor and an end would serve nothing.
                if abs(depth - end) < 4 * feature.width:
                    depth = end
            has_layers[float(depth)] = True
        elif feature.width < _KINK * (high - low):
            raise ValueError(
                f"{wording.noun} has more than {MOST_ANCHORS - 1} kinks where the particles are:"
                " smooth it, as a spline does"
            )
    return [Anchor(*anchor) for anchor in has_layers.items()]


def _densest(anchors: list[Anchor], relief: Relief) -> float:
    """The bottom of the energy, or an anchor in the same hollow."""
    bottom = float(relief.scan[relief.bottom])
    for anchor in sorted(anchors, key=lambda anchor: abs(anchor.depth - bottom)):
        first, last = np.searchsorted(relief.scan, sorted((anchor.depth, bottom)))
        if np.ptp(relief.rarity[first : last + 1]) < 1:
            return anchor.depth
    return bottom
