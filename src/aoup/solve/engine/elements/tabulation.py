"""One axis behind a soft wall."""

import math
from typing import cast

import numpy as np

from ....physics.geometries import Geometry
from ....physics.propulsion import GAUSSIAN, Promise
from ....support.arrays import Array
from ...profiles import Tabulated
from ...tables import Piecewise, Place, RoughProfileError, Side, tabulate
from ..survey import Landscape
from .convergence import SoftState
from .method import DirectAxis
from .state import FAINT, Resolution, SteadyState
from .zones import Zones

_LARGEST_TABLE = 1 << 23  # pieces times rows: half a gigabyte
_MOST_BITS = 14  # that number the pieces of an octave


def largest_eps(geometry: Geometry) -> float:
    """Beyond it, the levels that a solve needs take too long."""
    return min(geometry.largest_eps, 30.0 if geometry.propulsion == GAUSSIAN else 100.0)


class SoftAxis(DirectAxis):
    """The direct solve in a potential, with an estimate of each field's error."""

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
        quantity = self.geometry.quantity(name, 1)
        state = cast(SoftState, self._state(moments=not quantity.propulsions))
        rows, values = state.rows(name)
        table, table_defect = self._table_in_zones(state, values)
        defect = max(state.field_defect(name, rows, values), table_defect)
        return Tabulated(quantity, [(0, *row) for row in rows], table, defect)

    def quotient_defect(self) -> float:
        return cast(SoftState, self._state(moments=True)).quotient_defect

    def scalar_defect(self, name: str) -> float:
        return cast(SoftState, self._state(moments=True)).scalar_defect(name)

    def _table_in_zones(self, state: SoftState, values: Array) -> tuple[Piecewise, float]:
        """A table with a side for each zone, and its error if that is larger than usual."""
        zones = cast(Zones, state.mesh.stretches[0])
        series = state.mesh.series(values, 0)
        size = min(float(np.abs(values).sum(axis=0).max()), 1) or 1.0
        if len(values) == 1:
            size *= FAINT  # the mean propulsion is a quotient of faint values
        sides, places = [], []
        for place, stretch in reversed(zones.parts):

            def sample(distances: Array, place: Place = place) -> Array:
                return state.mesh.interpolate(series, 0, place.anchor + place.direction * distances)

            sides.append(Side(sample, stretch.scale, stretch.cuts, size=size))
            places.append(place)
        if start := self._landscape.start:
            sides.append(Side.over(lambda depth: np.zeros((len(values), len(depth))), 1.0, 1.0))
            places.append(Place(start, -1, start))

        octaves = sum(side.cuts[-1] for side in sides)
        most_bits = min(int(math.log2(_LARGEST_TABLE / (octaves * len(values)))), _MOST_BITS)
        # A table cannot follow a kink or noise much more closely than the solve did.
        tolerance = max(self._resolution.tolerance, state.missed_energy) / 20
        defect = 0.0
        while True:
            try:
                return tabulate(sides, tolerance, most_bits)._replace(places=places), defect
            except RoughProfileError:  # a strong force amplifies the rounding of the distance
                defect = tolerance = 10 * tolerance
                if tolerance > 1e-2:
                    raise ValueError(
                        "the potential varies too fast to resolve: widen its narrowest feature"
                    ) from None
