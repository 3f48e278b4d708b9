"""One axis behind a soft wall."""

import numpy as np

from ...codegen.geometries import Geometry
from ...codegen.propulsion import GAUSSIAN
from ...codegen.propulsion.base import Promise
from ...support.arrays import Array
from ..direct.steady_state import FAINT, Resolution, SteadyState
from ..direct_axis import DirectAxis
from ..tables import Piecewise, Place, Side, tabulate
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

    def _table(
        self, state: SteadyState, values: Array, ratio_octaves: int | None = None
    ) -> Piecewise:
        (zones,), series, sides = state.mesh.stretches, state.mesh.series(values, 0), []
        assert isinstance(zones, Zones)
        largest = float(np.abs(values).sum(axis=0).max()) or 1.0
        places = [place for place, _ in reversed(zones.parts)]
        for place, stretch in reversed(zones.parts):

            def sample(distances: Array, place: Place = place) -> Array:
                return state.mesh.interpolate(series, 0, place.anchor + place.direction * distances)

            sides.append(Side(sample, stretch.scale, stretch.cuts, size=1.0))
        if start := self._landscape.start:
            sides.append(Side.over(lambda depth: np.zeros((len(values), len(depth))), 1.0, 1.0))
            places.append(Place(start, -1, start))
        # A quotient needs a faint density's digits too.
        tolerance = (
            self._resolution.tolerance * (FAINT if len(values) == 1 else 0.1) * min(largest, 1)
        )
        return tabulate(sides, max(tolerance, 3e-14 * largest))._replace(places=places)
