"""Elements that are graded both from where the fluid begins and from the potential's cutoff."""

import itertools
import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ...support.arrays import Array
from ..direct.mesh import Stretch, graded
from ..tables import Place
from .landscape import Landscape

MAX_ELEMENTS = 48
_SHORTEST = 2.0**-8  # octaves. A table's pieces must be as short as the shortest element.
_RISE = 8.0  # k_B T over one element, where the fluid is
_JUMP = 1e-2  # k_B T, by which the shortest element may miss the energy


@dataclass(frozen=True)
class Zones:
    """It stands for one `Stretch` of a mesh. Each part is a side of a table, nearest wall first."""

    direction: int
    parts: tuple[tuple[Place, Stretch], ...]
    tail = False

    @cached_property
    def _owners(self) -> list[tuple[Place, Stretch, int]]:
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
        (anchor, sign, _), stretch, index = self._owners[element]
        distance, jacobian = stretch.place(index, sign * t, position)
        return anchor + sign * distance, jacobian

    def find(self, distance: Array, position: float) -> tuple[NDArray[np.intp], Array]:
        element, t, done = np.zeros(len(distance), np.intp), np.zeros(len(distance)), 0
        for (anchor, sign, _), stretch in self.parts:
            own = (distance >= self.edges[done]) | (not done)
            index, local = stretch.find(np.maximum(sign * (distance[own] - anchor), 0), position)
            element[own], t[own] = (
                done + (index if sign > 0 else stretch.elements - 1 - index),
                sign * local,
            )
            done += stretch.elements
        return element, t

    def split(self, elements: set[int]) -> "Zones":
        """As far as the limits allow. Cuts fall on the ends of a table's pieces."""
        added: dict[Place, set[float]] = {place: set() for place, _ in self.parts}
        for element in sorted(elements, reverse=True)[: max(MAX_ELEMENTS - self.elements, 0)]:
            place, stretch, index = self._owners[element]
            start, stop = stretch.cuts[index : index + 2]
            if stop - start > 1.5:
                added[place].add((start + stop) // 2)
            elif stop - start > 1.45 * _SHORTEST:
                added[place].add(math.log2((2.0**start + 2.0**stop) / 2))
        parts = [
            (place, own._replace(cuts=tuple(sorted({*own.cuts, *added[place]}))))
            for place, own in self.parts
        ]
        return replace(self, parts=tuple(parts))


def first_zones(
    landscape: Landscape, direction: int, scale: float, end: float, tolerance: float
) -> tuple[Zones, float]:
    """Elements up to the distance `end` that resolve the energy, and what they miss of it."""
    start, kink = landscape.start, landscape.kink
    middle = (start + kink) / 2
    half = graded(1, scale, kink - middle, 3)
    parts = [(Place(start, 1, middle), half), (Place(kink, -1, kink), half)]
    if kink < end:
        parts.append((Place(kink, 1, math.inf), graded(1, scale, end - kink, 3)))
    zones, surveyed = (
        Zones(direction, tuple(parts)),
        dict[tuple[float, float], tuple[bool, float]](),
    )
    while True:
        spans = list(itertools.pairwise(zones.edges))
        for near, far in set(spans) - surveyed.keys():
            (rise, missed), height = landscape.survey(near, far), landscape.height(far)
            surveyed[near, far] = rise > _RISE + 3 * height, missed * math.exp(-min(height, 40) / 2)
        steep, missed_by_each = np.array([surveyed[span] for span in spans]).T
        finer = zones.split(set(np.flatnonzero(steep + (missed_by_each > tolerance))))
        if finer == zones:
            break
        zones = finer
    if missed_by_each.max() > _JUMP:
        raise ValueError(
            "the potential jumps, or varies too fast to resolve, near the distance"
            f" {landscape.shown(zones.edges[missed_by_each.argmax()])}"
        )
    return zones, float(missed_by_each.max())
