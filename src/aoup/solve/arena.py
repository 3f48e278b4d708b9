"""The finite part of a domain in which particles are simulated, and its bins."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..support.arrays import Array
from .engine.survey import Landscape
from .stretch import Span

UNUSED_AXIS = (0.0, 1.0)  # the second coordinate of bins in one dimension
_CELLS = 1 << 16  # in each of which a simulated potential's force is constant
_STRIDE = 64  # cells, over which the force's slope is measured


def in_shell(dimension: int, inner: float, outer: float) -> Callable[[np.random.Generator], Array]:
    """Draws a point evenly from between two radii."""

    def start(generator: np.random.Generator) -> Array:
        direction = generator.normal(size=dimension)
        r = generator.uniform(inner**dimension, outer**dimension) ** (1 / dimension)
        return np.asarray(direction * r / np.linalg.norm(direction))

    return start


@dataclass(kw_only=True)
class Arena:
    """The walls that the walkers meet, where they start, and the bins that count them."""

    extent: tuple[Span, ...]  # of the bins, along two or three axes
    bins: tuple[int, ...]
    start: Callable[[np.random.Generator], Any]
    crossing: float  # the longest distance over which the density must even out
    finest: float  # the shortest length that a step must resolve
    stiffness: float = 0.0  # the fastest rate at which a potential restores a particle

    # `kernels.langevin.Walkers` explains these.
    kind: str
    size: float
    outer: float = 0.0
    rate: float = 0.0
    harmonics: Array = field(default_factory=lambda: np.zeros((0, 2)))
    drifts: Array = field(default_factory=lambda: np.zeros(0))
    pushed: Span = UNUSED_AXIS
    outline: tuple[Any, ...] | None = None
    half_widths: tuple[float, ...] = ()
    periodic: tuple[int, ...] = ()
    folded: tuple[int, ...] = ()

    def softened(self, landscape: Landscape | None, diffusivity: float, dimension: int) -> "Arena":
        """With a potential in front of its walls, if there is one."""
        if landscape is None:
            return self
        length = landscape.length
        distance = np.linspace(landscape.start, landscape.scan[-1], _CELLS + 1)
        cell = (distance[1] - distance[0]) * length
        drifts = -diffusivity * np.diff(landscape.energy(distance)) / cell
        visited = drifts[np.searchsorted(distance, landscape.depth(1.0)) :: _STRIDE]
        jump_at_cutoff = np.abs(drifts[-1]) ** 2 / diffusivity
        # The largest two may span the jump of the force at a facing wall's cutoff.
        curvature = np.sort(np.abs(np.diff(visited)))[:-2] / (_STRIDE * cell)

        empty = landscape.depth(3.0) * length  # bins nearer to the wall would hold no one
        low, high = self.extent[0]
        if self.kind == "obstacle" or self.folded:
            binned = (low + empty, high)
        else:
            binned = (max(low, empty - self.size), self.size - empty)
        nearest_start = landscape.depth(1.0) * length
        if self.kind == "obstacle":
            start = in_shell(dimension, self.size + nearest_start, self.outer)
        else:
            start = in_shell(dimension, 0, self.size - nearest_start)
        return replace(
            self,
            start=start,
            extent=(binned, UNUSED_AXIS),
            drifts=drifts,
            pushed=(distance[0] * length, distance[-1] * length),
            stiffness=max(float(curvature.max(initial=0)), jump_at_cutoff),
        )
