"""How the depth is cut into elements.

A wall's layers have lengths that span many decades. So a zone's elements are cut in the logarithm
of the distance from its anchor, which is a wall, the foot of a ramp, or a kink of the force. A
table has the same geometry, so each zone later becomes one of its sides.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ....support.arrays import Array
from ...tables import Place, whole_octaves

_MOST_ELEMENTS = 400


class Zone(NamedTuple):
    """Elements that end where log2(1 + scale * distance) takes the values `cuts`.

    The distance runs from the depth `anchor` in `direction`. With a `tail_radius`, one more element
    reaches to infinity, in the variable 1/r with r = tail_radius + distance. Each element has the
    coordinate t in [-1, 1], which rises with the distance. At a cusp the first octave is as
    short as is of any use, and is not split.
    """

    anchor: float
    direction: int
    scale: float
    cuts: tuple[float, ...]
    tail_radius: float | None = None
    is_at_a_cusp: bool = False

    @classmethod
    def graded(cls, anchor: float, end: float, scale: float, octaves_each: int) -> "Zone":
        """Elements of about that many octaves, which stop exactly at the depth `end`."""
        scale, octaves = whole_octaves(scale, abs(end - anchor))
        count = math.ceil(octaves / octaves_each)
        cuts = tuple(round(octaves * k / count) for k in range(count + 1))
        return cls(anchor, 1 if end > anchor else -1, scale, cuts)

    @property
    def extent(self) -> float:
        """The distance of the last cut."""
        return float(2.0 ** self.cuts[-1] - 1) / self.scale

    @property
    def elements(self) -> int:
        return len(self.cuts) - 1 + (self.tail_radius is not None)

    @property
    def place(self) -> Place:
        """Where the zone lies, as a side of a table."""
        deepest = self.anchor + self.extent if self.direction > 0 else self.anchor
        return Place(self.anchor, self.direction, below=deepest)

    def distance(self, element: int, t: Array) -> tuple[Array, Array]:
        """The distance from the anchor, and its derivative in t."""
        if self.tail_radius is not None and element == len(self.cuts) - 1:
            r = (self.tail_radius + self.extent) * 2 / (1 - t)
            return r - self.tail_radius, r / (1 - t)
        start, stop = self.cuts[element : element + 2]
        rate = math.log(2) * (stop - start) / 2
        exponent = math.log(2) * start + rate * (t + 1)
        return np.expm1(exponent) / self.scale, np.exp(exponent) * rate / self.scale

    def locate(self, distance: Array) -> tuple[Array, Array]:
        """Each distance's element and t. Beyond the last element it gives that element's end."""
        cuts = np.array(self.cuts)
        octave = np.log2(1 + self.scale * distance)
        element = np.clip(np.searchsorted(cuts, octave) - 1, 0, len(cuts) - 2)
        t = np.minimum(2 * (octave - cuts[element]) / np.diff(cuts)[element] - 1, 1)
        if self.tail_radius is not None:
            in_tail = octave > cuts[-1]
            element[in_tail] += 1
            r = self.tail_radius + distance[in_tail]
            t[in_tail] = 1 - 2 * (self.tail_radius + self.extent) / r
        return element, t

    def middle(self, element: int, shortest: float) -> float | None:
        """Where to halve an element, so that the cut falls on the end of a table's piece.

        The result is None for the tail, and where the halves would have under `shortest` octaves.
        """
        if element == len(self.cuts) - 1:
            return None
        start, stop = self.cuts[element : element + 2]
        if stop - start > 1.5:
            return (start + stop) // 2
        if stop - start > 1.45 * shortest and not (self.is_at_a_cusp and element == 0):
            return math.log2((2.0**start + 2.0**stop) / 2)
        return None


@dataclass(frozen=True)
class Zones:
    """Adjoining zones. They, their elements and the elements' t all rise with the depth.

    Unless the last zone `reaches_the_far_end`, it stops where the fluid has become uniform or
    empty. No element is split to less than `shortest` octaves. The density is given at the
    edge nearest to the depth `pinned`, which should be where it is not faint.
    """

    parts: tuple[Zone, ...]
    reaches_the_far_end: bool
    shortest: float = 1.0
    pinned: float = math.inf

    @cached_property
    def _elements(self) -> list[tuple[Zone, int]]:
        """Each element's zone, and its number there."""
        return [
            (zone, number)
            for zone in self.parts
            for number in range(zone.elements)[:: zone.direction]
        ]

    @property
    def keeps_whole_octaves(self) -> bool:
        """Whether no element may be shorter than an octave, as suits a wall without a force."""
        return self.shortest == 1

    def __len__(self) -> int:
        return len(self._elements)

    @cached_property
    def edges(self) -> Array:
        """The depths at which the elements begin and end. A tail's end is left out."""
        finite = len(self) - (self.parts[-1].tail_radius is not None)
        (start,), _ = self.depth(0, -np.ones(1))
        ends = [self.depth(element, np.ones(1))[0][0] for element in range(finite)]
        return np.array([start, *ends])

    def depth(self, element: int, t: Array) -> tuple[Array, Array]:
        """The depth, and its derivative in t."""
        zone, number = self._elements[element]
        distance, slope = zone.distance(number, zone.direction * t)
        return zone.anchor + zone.direction * distance, slope

    def locate_in(self, zone: Zone, distance: Array) -> tuple[Array, Array]:
        """The element and t at each distance from a zone's anchor."""
        number, t = zone.locate(distance)
        if zone.direction < 0:
            number = zone.elements - 1 - number
        before = self.parts[: self.parts.index(zone)]
        return number + sum(part.elements for part in before), zone.direction * t

    def locate(self, depth: Array) -> tuple[Array, Array]:
        """Each depth's element and t. A depth outside the mesh gets the nearest end."""
        element = np.zeros(len(depth), np.intp)
        t = np.zeros(len(depth))
        start = -math.inf
        for zone in self.parts:
            beyond = depth >= start  # each zone takes over from those before it
            distance = np.maximum(zone.direction * (depth[beyond] - zone.anchor), 0)
            element[beyond], t[beyond] = self.locate_in(zone, distance)
            start = zone.place.below
        return element, t

    def split(self, is_too_long: Array) -> "Zones":
        """The zones with those elements halved, as far as the limits allow, deepest first."""
        cuts = {zone: set(zone.cuts) for zone in self.parts}
        room = max(_MOST_ELEMENTS - len(self), 0)
        for element in np.flatnonzero(is_too_long)[::-1][:room]:
            zone, number = self._elements[element]
            middle = zone.middle(number, self.shortest)
            if middle is not None:
                cuts[zone].add(middle)
        parts = tuple(zone._replace(cuts=tuple(sorted(cuts[zone]))) for zone in self.parts)
        return replace(self, parts=parts)
