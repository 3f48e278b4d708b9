"""Solutions that are accurate relative to the local density, as the mean propulsion needs."""

import math

import numpy as np

from ....support.arrays import Array
from .mesh import Stretch, graded
from .state import E_FOLDS, SteadyState

_LARGEST_SHIFT = 4.0


class RatioState(SteadyState):
    """Unless `complete`, the solution holds only for a ramp's first `octaves`."""

    octaves = 1000

    @property
    def complete(self) -> bool:
        return True

    def ratio(self) -> Array:
        """Each mode over the density; zero where the solution does not hold."""
        found = np.zeros_like(self.values)
        end = self.mesh.spans[-1].start + self.octaves * len(self.mesh.element.points)
        found[:, :end] = self.values[:, :end] / self.values[0, :end]
        return found

    def _roughness(self) -> list[Array]:
        ratio, degree = self.ratio()[1:2], self.resolution.degree
        tails = [
            self.mesh.series(ratio, region)[:, degree - 1 : degree + 1]
            for region in range(len(self.mesh.spans))
        ]
        return [
            np.abs(tail).max(axis=(1, 2)) / max(np.abs(ratio).max(), 1e-300) / 4 for tail in tails
        ]

    def _last_level(self) -> float:
        sizes = np.abs(self.ratio()).max(axis=1)
        return float(sizes[-1] / max(sizes[1], 1e-300)) ** 2


class SinkLayer(RatioState):
    """At a reactive surface both moments vanish together, until within 1/reactivity of it."""

    def _first_mesh(self) -> list[Stretch]:
        (usual,) = super()._first_mesh()
        return [
            graded(
                usual.direction, usual.scale + self.sizes.get("reactivity", 0), usual.depth, 3, True
            )
        ]


class RampTail(RatioState):
    """A ramp with its decay taken out.

    Deep in it the mean propulsion tends to eps f / (2 (1 + eps^2)), and a Gaussian shifted so far
    needs about twice that number's square in levels.
    """

    def _solve(self, stretches: list[Stretch], top: int) -> None:
        super()._solve(stretches, top)
        # The force and the envelope nearly cancel, which leaves the rounding of the force.
        self._unsolved = max(self._unsolved, 1e-16 * self.sizes["force"])

    @property
    def _limit(self) -> float:
        return self.eps * self.sizes["force"] / (2 * (1 + self.eps**2))

    @property
    def complete(self) -> bool:
        return self._limit <= _LARGEST_SHIFT

    def _first_top(self) -> int:
        shift = self._limit if self.complete else 1.0
        return super()._first_top() + math.ceil(4 * shift**2 + 8 * shift)

    def _first_mesh(self) -> list[Stretch]:
        free, ramp = super()._first_mesh()
        force, effective = self.sizes["force"], 1 + self.eps**2
        if self.complete:
            # Then only the slowest mode is left, and the next is faster by `gap`.
            gap = 4 / (force + math.sqrt(force**2 + 8 * effective))
            self._envelope, depth = force / effective, E_FOLDS / gap
        else:
            # The mean propulsion grows by about eps in each unit of depth.
            depth = min(0.7 / self.eps, 100 / force)
            # Nothing may decay more slowly than the envelope, not even the highest level.
            fastest = 2 * self.eps * math.sqrt(2 * self._first_top())
            self._envelope = max(force - fastest, force / effective)
        kept = graded(ramp.direction, ramp.scale, depth, 1)
        self.octaves = int(kept.cuts[-1])
        if self.complete:
            return [free, kept]
        last = math.ceil(math.log2(1 + kept.scale * (depth + ramp.depth)))
        return [free, kept._replace(cuts=tuple(range(last + 1)))]
