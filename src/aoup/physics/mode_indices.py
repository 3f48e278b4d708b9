"""The indices m by which the user of a series names a mode.

On flat axes they are one level for each axis. With a radius or with chirality a level has several
modes, so they are the level and the angular index l.
"""

import itertools
from typing import Any, NamedTuple

from ..support import arguments
from .geometries import Geometry
from .modes import Mode

_HIGHEST_LEVEL = 10**6


class ModeIndices(NamedTuple):
    """The indices of the series `name`, whose `geometry` has one copy for each axis."""

    name: str
    geometry: Geometry

    @property
    def _has_ell(self) -> bool:
        return self.geometry.dimension > 1 or self.geometry.circles

    def _modes_of_level(self, level: int) -> list[Mode]:
        return self.geometry.propulsion.modes(level, self.geometry.dimension)

    def up_to(self, highest_level: int, order: int | None) -> list[tuple[int, ...]]:
        """The indices of the modes that one order holds, or with None that an exact state does."""
        indices: list[tuple[int, ...]] = []
        for levels in itertools.product(range(highest_level + 1), repeat=self.geometry.copies):
            # Each power of eps moves one axis's level up or down by one.
            if order is None or (sum(levels) <= order and (order - sum(levels)) % 2 == 0):
                for mode in self._modes_of_level(levels[0]):
                    indices.append(tuple(mode) if self._has_ell else levels)
        return indices

    def modes(self, m: tuple[Any, ...]) -> list[Mode]:
        """Each axis's mode, from the caller's indices. Those may also come as one tuple."""
        given = m[0] if len(m) == 1 and isinstance(m[0], tuple) else m
        lowest_ell = -_HIGHEST_LEVEL if self.geometry.circles else 0
        indices = [
            arguments.integer("m", index, lowest_ell if place else 0, _HIGHEST_LEVEL)
            for place, index in enumerate(given)
        ]
        if not self._has_ell:
            axes = self.geometry.copies
            if len(indices) != axes:
                raise TypeError(
                    f"coefficient of {self.name} takes n and {axes} mode index(es), got {m!r}"
                )
            return [Mode(level, level % 2) for level in indices]

        if len(indices) == 1 and len(self._modes_of_level(indices[0])) == 1:
            indices.append(indices[0])  # a level's only mode has l = m, so l may be left out
        if len(indices) != 2:
            raise TypeError(f"coefficient of {self.name} takes n and m and l, got {m!r}")
        return [self._checked_mode(*indices)]

    def _checked_mode(self, level: int, ell: int) -> Mode:
        if abs(ell) > level or (level - ell) % 2:
            last = "-m" if self.geometry.circles else "0"
            raise ValueError(f"l must be m, m - 2, ... down to {last}, got (m, l) = {(level, ell)}")
        if Mode(level, ell) not in self._modes_of_level(level):
            allowed = "m or -m" if self.geometry.circles else "m"
            raise ValueError(f"l must be {allowed} for a swimmer, got (m, l) = {(level, ell)}")
        return Mode(level, ell)
