"""Elements that are graded both from where the fluid begins and from where the force ends.

The potential sets lengths of its own, which may be far from lambda. So each zone's first element
is as short as the energy there demands. Elements are then halved until each holds the energy as a
polynomial, and only a few e-folds of the density.
"""

import itertools
import math
from dataclasses import dataclass, replace
from functools import cache, cached_property

import numpy as np
from numpy.typing import NDArray

from ....support.arrays import Array
from ...tables import Place
from ..survey import Landscape
from .mesh import Stretch, graded

MAX_ELEMENTS = 400
_SHORTEST = 2.0**-11  # octaves. A table's pieces must be as short as the shortest element.
_OCTAVES = 3  # in one element, before any is split
_E_FOLDS = 8.0  # of the density over one element, where the fluid is
_JUMP = 1e-2  # k_B T, by which the shortest element may miss the energy


@dataclass(frozen=True)
class Zones:
    """It stands for one `Stretch` of a mesh. Each part is a side of a table, nearest wall first."""

    direction: int
    parts: tuple[tuple[Place, Stretch], ...]
    tail = False

    @cached_property
    def _owners(self) -> list[tuple[Place, Stretch, int]]:
        """For each element from the wall outwards, its part and its number there."""
        return [
            (place, stretch, index)
            for place, stretch in self.parts
            for index in range(stretch.elements)[:: place.direction]
        ]

    @property
    def elements(self) -> int:
        return len(self._owners)

    @cached_property
    def edges(self) -> Array:
        ends = [self.place(k, np.ones(1), 0.0)[0][0] for k in range(self.elements)]
        return np.array([self.parts[0][0].anchor, *ends])

    @property
    def depth(self) -> float:
        return float(self.edges[-1])

    def place(self, element: int, t: Array, position: float) -> tuple[Array, Array]:
        """The distance from the wall, and its derivative in t."""
        (anchor, sign, _), stretch, index = self._owners[element]
        distance, jacobian = stretch.place(index, sign * t, position)
        return anchor + sign * distance, jacobian

    def find(self, distance: Array, position: float) -> tuple[NDArray[np.intp], Array]:
        """The inverse of `place`."""
        element = np.zeros(len(distance), np.intp)
        t = np.zeros(len(distance))
        first = 0
        for (anchor, sign, _), stretch in self.parts:
            # Each part takes over from those before it, and the first takes everything.
            beyond = distance >= (self.edges[first] if first else -math.inf)
            from_anchor = np.maximum(sign * (distance[beyond] - anchor), 0)
            index, local = stretch.find(from_anchor, position)
            element[beyond] = first + (index if sign > 0 else stretch.elements - 1 - index)
            t[beyond] = sign * local
            first += stretch.elements
        return element, t

    def split(self, elements: set[int]) -> "Zones":
        """As far as the limits allow. Cuts fall on the ends of a table's pieces."""
        cuts = {place: set(stretch.cuts) for place, stretch in self.parts}
        room = max(MAX_ELEMENTS - self.elements, 0)
        for element in sorted(elements, reverse=True)[:room]:
            place, stretch, index = self._owners[element]
            start, stop = stretch.cuts[index : index + 2]
            if stop - start > 1.5:
                cuts[place].add((start + stop) // 2)
            elif stop - start > 1.45 * _SHORTEST:
                cuts[place].add(math.log2((2.0**start + 2.0**stop) / 2))
        parts = [
            (place, stretch._replace(cuts=tuple(sorted(cuts[place]))))
            for place, stretch in self.parts
        ]
        return replace(self, parts=tuple(parts))


def _graded_from(landscape: Landscape, anchor: float, end: float, layer_rate: float) -> Stretch:
    """Elements from `anchor` towards `end`, the first of which suits the layer and the force."""
    e_folds = landscape.e_folds(anchor, end)
    scale = layer_rate
    if abs(e_folds) > 1e-9:
        first = np.clip(e_folds / 2, -3 * _E_FOLDS, 3 * _E_FOLDS)
        length = abs(float(landscape.advance(anchor, first)) - anchor)
        scale = max(scale, 1 / max(length, 1e-12 * end))
    return graded(1, scale, abs(end - anchor), _OCTAVES)


def first_zones(
    landscape: Landscape, direction: int, layer_rate: float, end: float, tolerance: float
) -> tuple[Zones, float]:
    """Elements up to the distance `end` that resolve the energy, and what they miss of it."""
    landscape.require_unchanged()
    start, kink = landscape.start, landscape.kink
    middle = (start + kink) / 2
    parts = [
        (Place(start, 1, middle), _graded_from(landscape, start, middle, layer_rate)),
        (Place(kink, -1, kink), _graded_from(landscape, kink, middle, layer_rate)),
    ]
    if kink < end:
        parts.append((Place(kink, 1, math.inf), graded(1, layer_rate, end - kink, _OCTAVES)))

    @cache
    def survey(near: float, far: float) -> tuple[bool, float]:
        """Whether an element is too long, and what it misses. Faint fluid needs less care."""
        faintness = landscape.faintness(far)
        misfit, rounding = landscape.misfit(near, far)
        missed = misfit * math.exp(-min(faintness, 40) / 2)
        steep = landscape.e_folds(near, far) > _E_FOLDS + 3 * faintness
        return steep or (missed > tolerance and misfit > rounding), missed

    zones = Zones(direction, tuple(parts))
    while True:
        too_long, missed = np.array([survey(*span) for span in itertools.pairwise(zones.edges)]).T
        finer = zones.split(set(np.flatnonzero(too_long)))
        if finer == zones:
            break
        zones = finer
    if missed.max() > _JUMP:
        near, far = zones.edges[missed.argmax() :][:2]
        # Widened, so that the rounded distances still enclose the place.
        raise ValueError(
            "the potential jumps, or varies too fast to resolve, between the distances"
            f" {landscape.shown(0.999 * near)} and {landscape.shown(1.001 * far)}"
        )
    return zones, float(missed.max())
