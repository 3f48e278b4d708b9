"""The domains of a trap and of a periodic landscape. They have no walls, and fill all of space."""

import math
from dataclasses import dataclass

import numpy as np

from ..support.arrays import Array
from .domains import Domain, Span
from .engine.terrain import Terrain

_SHOWN_E_FOLDS = 7.0  # by which the density falls within a picture


@dataclass(frozen=True)
class ForceDomain(Domain):
    """`length` is the coordinate for a unit of the terrain's depth: lambda, or -lambda for r."""

    terrain: Terrain
    length: float
    dimension: int = 1

    @property
    def coordinates(self) -> tuple[str, ...]:  # type: ignore[override]
        return ("x",) if self.dimension == 1 else ("r",)

    def _positions(self, depths: Array) -> Array:
        return np.sort(depths * self.length) + 0.0

    @property
    def anchors(self) -> Array:
        """The positions of the energy's kinks, of its narrow places and of its bottom."""
        return self._positions(np.array([anchor.depth for anchor in self.terrain.anchors]))

    def points(self, count: int) -> Array:
        """A few times `count` rising positions, which resolve the density wherever there is any."""
        return self._positions(self.terrain.points(count))

    def distance(self, *at: Array) -> Array:
        """There is no wall, but a negative r is outside."""
        return np.where((self.dimension > 1) & (np.asarray(at[0]) < 0), -math.inf, math.inf)

    def measure(self, first: Array) -> Array:
        return np.asarray(first ** (self.dimension - 1))

    def _panel_edges(self, axis: int, edges: Array, finest: float) -> Array:
        if finest >= 1 or axis:
            return edges
        return np.unique(np.clip(np.r_[edges, self._cuts(edges)], edges[0], edges[-1]))

    def _cuts(self, edges: Array) -> Array:
        return self.points(64)


@dataclass(frozen=True)
class TrapDomain(ForceDomain):
    """A line, a plane or space, in which an energy holds the particles together."""

    @property
    def span(self) -> Span:
        """The positions beyond which the density is 0."""
        low, high = self._positions(self.terrain.scan[[0, -1]])
        return float(low), float(high)

    def extent(self, reach: float) -> list[Span]:
        """Where the density is above about a thousandth of its peak, or a little more."""
        low, high = self._positions(np.array(self.terrain.crowded_span(_SHOWN_E_FOLDS)))
        return [(float(low) if self.dimension == 1 else 0.0, float(high))]

    @property
    def forbids_currents(self) -> bool:
        return True

    def resting_place(self, coordinate: str, length: float) -> float:
        """About one e-fold of the density from the bottom, where the particles are polarized."""
        return float(self._positions(np.array(self.terrain.crowded_span(1.0)))[-1])


@dataclass(frozen=True)
class PeriodicDomain(ForceDomain):
    """A line on which the energy repeats. `anchors` and `points` lie in the period from x = 0."""

    period: float = math.inf

    def _positions(self, depths: Array) -> Array:
        return np.unique(np.r_[0, depths * self.length % self.period, self.period])

    def extent(self, reach: float) -> list[Span]:
        return [(0.0, self.period)]

    def resting_place(self, coordinate: str, length: float) -> float:
        return self.terrain.densest * self.length % self.period

    def _cuts(self, edges: Array) -> Array:
        periods = np.arange(edges[0] // self.period, edges[-1] // self.period + 1)
        return np.add.outer(periods * self.period, self.points(64)).ravel()
