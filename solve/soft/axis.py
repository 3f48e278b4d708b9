"""One axis behind a soft wall."""

import numpy as np

from ...codegen.geometries import Geometry
from ...codegen.propulsion import GAUSSIAN
from ...codegen.propulsion.base import Promise
from ...support.arrays import Array
from ..axis import Tabulated
from ..direct.steady_state import FAINT, Resolution, SteadyState
from ..direct_axis import DirectAxis
from ..tables import Piecewise, Place, RoughProfileError, Side, tabulate
from .landscape import Landscape
from .state import SoftState
from .zones import Zones


def largest_eps(geometry: Geometry) -> float:
    """Beyond it, the levels that a solve needs take too long."""
    return min(geometry.largest_eps, 30.0 if geometry.propulsion == GAUSSIAN else 100.0)


class SoftAxis(DirectAxis):
    def __init__(
        self,
        geometry: Geometry,
        sizes: dict[str, float],
        eps: float,
        refinement: float,
        landscape: Landscape,
    ) -> None:
        super().__init__(geometry, sizes, eps, refinement)
        self._landscape = landscape

    def _promised(self) -> Promise:
        return Promise(1e-7 if self.eps <= 10 else 1e-5, pointwise=True)

    def _solve(self, resolution: Resolution) -> SteadyState:
        return SoftState(self.geometry, self.sizes, self.eps, resolution, self._landscape)

    def _tabulate(self, name: str) -> Tabulated:
        found = super()._tabulate(name)
        if not name.startswith("flow"):
            return found
        state = self._state(False)
        assert isinstance(state, SoftState)
        return found._replace(defect=max(found.defect, 3 * state.net_current))

    def scalar_defect(self, name: str) -> float:
        """A well's two slopes push opposite ways, and may leave only rounding."""
        state = self._state(True)
        cancelled = np.abs(state.values[0]).max() / max(1, abs(self.scalar(name)))
        return max(state.defect, 1e-15 * float(cancelled))

    def _table(
        self, state: SteadyState, values: Array, ratio_octaves: int | None = None
    ) -> Piecewise:
        (zones,), series, sides = state.mesh.stretches, state.mesh.series(values, 0), list[Side]()
        assert isinstance(zones, Zones)
        largest = float(np.abs(values).sum(axis=0).max()) or 1.0
        size = min(largest, 1) * (FAINT if len(values) == 1 else 1)  # a quotient needs faint values
        places = [place for place, _ in reversed(zones.parts)]
        for place, stretch in reversed(zones.parts):

            def sample(distances: Array, place: Place = place) -> Array:
                return state.mesh.interpolate(series, 0, place.anchor + place.direction * distances)

            sides.append(Side(sample, stretch.scale, stretch.cuts, size=size))
        if start := self._landscape.start:
            sides.append(Side.over(lambda depth: np.zeros((len(values), len(depth))), 1.0, 1.0))
            places.append(Place(start, -1, start))
        tolerance = self._resolution.tolerance / 20
        while True:
            try:
                return tabulate(sides, tolerance)._replace(places=places)
            except RoughProfileError:  # a strong force amplifies the rounding of the distance
                if (tolerance := 30 * tolerance) > 1e-2:
                    raise
                state.defect = max(state.defect, tolerance)
