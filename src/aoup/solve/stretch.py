"""A coordinate that magnifies the layers at the walls.

A fast swimmer's layer can be a millionth of the fluid's width, so even steps miss it. Even steps
in asinh(distance / thickness) are even within the layer and geometric beyond it. Unlike a
logarithm, that is finite on the wall and continues behind it, where a ramp has particles too.
Two walls add their terms, and the sum still has an inverse in closed form.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..support.arrays import Array

Span = tuple[float, float]


@dataclass(frozen=True)
class WallStretch:
    """Magnifies a layer of `thickness` at one or two `walls`. With none, it changes nothing."""

    walls: tuple[float, ...] = ()
    thickness: float = 1.0

    def forward(self, position: ArrayLike) -> Array:
        """The stretched coordinate of each position."""
        position = np.asarray(position, float)
        if not self.walls:
            return position
        terms = [np.arcsinh((position - wall) / self.thickness) for wall in self.walls]
        return np.asarray(np.sum(terms, axis=0))

    def inverse(self, stretched: ArrayLike) -> Array:
        """The position of each stretched coordinate."""
        stretched = np.asarray(stretched, float)
        if not self.walls:
            return stretched
        if len(self.walls) == 1:
            return np.asarray(self.walls[0] + self.thickness * np.sinh(stretched))
        low, high = self.walls
        radius = np.hypot(self.thickness * np.cosh(stretched / 2), (high - low) / 2)
        return np.asarray((low + high) / 2 + np.tanh(stretched / 2) * radius)

    def slope(self, position: Array) -> Array:
        """The derivative of the stretched coordinate."""
        if not self.walls:
            return np.ones_like(position)
        terms = [1 / np.hypot(position - wall, self.thickness) for wall in self.walls]
        return np.asarray(np.sum(terms, axis=0))

    def length(self, span: Span) -> float:
        """The stretched length of a range."""
        return float(abs(self.forward(span[1]) - self.forward(span[0])))

    def layers_across(self, span: Span) -> float:
        """How many times the finest structure within a range fits into that range."""
        low, high = sorted(span)
        gaps = [max(low - wall, wall - high, 0) for wall in self.walls]
        return (high - low) / max(self.thickness, min(gaps, default=np.inf))

    def points(self, span: Span, count: int) -> Array:
        """Even steps in the stretched coordinate, whose ends are exactly those of the range."""
        start, stop = self.forward(span)
        points = self.inverse(np.linspace(start, stop, count))
        points[-1] = span[1]
        points[0] = span[0]
        return np.clip(points, min(span), max(span))
