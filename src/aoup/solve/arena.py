"""The finite part of a domain in which particles are simulated, and its bins."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from ..support.arrays import Array
from .engine.survey import EnergySurvey
from .stretch import Span

UNUSED_AXIS = (0.0, 1.0)  # the second coordinate of bins in one dimension
_CELLS = 1 << 16  # in each of which a simulated potential's force is constant
_STRIDE = 64  # cells, over which the force's slope is measured


def at_radius(dimension: int, r: float, generator: np.random.Generator) -> Array:
    """A point at that distance from the origin, in a random direction."""
    direction = generator.normal(size=dimension)
    return np.asarray(direction * r / np.linalg.norm(direction))


def in_shell(dimension: int, inner: float, outer: float) -> Callable[[np.random.Generator], Array]:
    """A function that draws a point evenly from between two radii."""

    def start(generator: np.random.Generator) -> Array:
        direction = generator.normal(size=dimension)
        r = generator.uniform(inner**dimension, outer**dimension) ** (1 / dimension)
        return np.asarray(direction * r / np.linalg.norm(direction))

    return start


class OutlineTables(NamedTuple):
    """Walls of straight sides, with a square grid of boxes in which a walker looks them up."""

    sides: Array  # a row for each, which is a `Side` of kernels/langevin_outline.pxi
    extent: tuple[Span, Span]  # of the grid
    starts: Array  # Box k lists the sides candidates[starts[k] : starts[k + 1]].
    candidates: Array
    clearances: Array  # No wall is nearer to a box than this.
    tips: Array  # for each box, x and y of the nearest corner that juts into the fluid


@dataclass(kw_only=True)
class Arena:
    """The walls that the walkers meet, where they start, and the bins that count them."""

    extent: tuple[Span, ...]  # of the bins, along two or three axes
    bins: tuple[int, ...]  # how many there are by default, along each axis
    start: Callable[[np.random.Generator], Any]  # draws a walker's first position
    crossing: float  # the longest distance over which the density must even out
    finest: float  # the shortest length that a step must resolve
    stiffness: float = 0.0  # the fastest rate at which a potential restores a particle
    relaxation: float = 0.0  # the time in which the density forgets its start, under a force
    travel_axes: int = 0  # along so many, the walkers' drift and diffusivity are measured
    cross_section: float = 1.0  # the model's net current over the walkers' mean velocity

    # `kernels.langevin.Walkers` explains these.
    kind: str
    size: float
    outer: float = 0.0
    rate: float = 0.0
    harmonics: Array = field(default_factory=lambda: np.zeros((0, 2)))
    drifts: Array = field(default_factory=lambda: np.zeros(0))
    pushed: Span = UNUSED_AXIS
    outline: OutlineTables | None = None
    half_widths: tuple[float, ...] = ()
    periodic: tuple[int, ...] = ()
    folded: tuple[int, ...] = ()
    drifts_along_x: Array = field(default_factory=lambda: np.zeros(0))
    sinking: float = 0.0
    middle: float = 0.0

    @property
    def is_a_ring(self) -> bool:
        """Whether its one coordinate is periodic, so that the walkers may drift for ever."""
        return len(self.periodic) == len(self.half_widths) == 1

    def softened(
        self, landscape: EnergySurvey | None, diffusivity: float, dimension: int
    ) -> "Arena":
        """This arena with a potential in front of its walls, if there is one."""
        if landscape is None:
            return self
        length = landscape.length
        distance = np.linspace(landscape.start, landscape.scan[-1], _CELLS + 1)
        cell = (distance[1] - distance[0]) * length
        drifts = -diffusivity * np.diff(landscape.energy(distance)) / cell

        # Walkers start where the density is within a factor e of its peak, and mostly stay there.
        nearest_start = landscape.depth(1.0)
        visited = drifts[np.searchsorted(distance, nearest_start) :: _STRIDE]
        # The largest two changes may span the jump of the force at a facing wall's cutoff.
        slopes = np.sort(np.abs(np.diff(visited)))[:-2] / (_STRIDE * cell)
        rate_at_cutoff = np.abs(drifts[-1]) ** 2 / diffusivity  # The force may jump there.

        if self.kind == "obstacle":
            start = in_shell(dimension, self.size + nearest_start * length, self.outer)
        else:
            start = in_shell(dimension, 0, self.size - nearest_start * length)
        # Bins that were nearer to the wall than this would hold no one.
        binned = self._binned_beyond(landscape.depth(3.0) * length)
        return replace(
            self,
            start=start,
            extent=(binned, UNUSED_AXIS),
            drifts=drifts,
            pushed=(distance[0] * length, distance[-1] * length),
            stiffness=max(float(slopes.max(initial=0)), rate_at_cutoff),
        )

    def _binned_beyond(self, margin: float) -> Span:
        """The bins' range, without what lies within `margin` of a wall."""
        low, high = self.extent[0]
        if self.kind == "obstacle" or self.folded:  # The one wall is at the low end.
            return low + margin, high
        return max(low, margin - self.size), self.size - margin
