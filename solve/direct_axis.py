"""One axis from the direct solve."""

import math

from ..codegen.geometries import Geometry
from ..support.arrays import Array
from .axis import MEAN_PROPULSION, ONE_ROW, AxisSolution, Tabulated
from .direct.ratios import RampTail, SinkLayer
from .direct.steady_state import Resolution, SteadyState, promised
from .tables import Piecewise, Side, tabulate

# In a tiny disk or sphere, swimming and diffusion cancel but for a part as small as the radius.
_SLOPE_ROUNDING = 4e-13


class DirectAxis(AxisSolution):
    """`refinement` tightens the tolerance, for a second solution to compare with."""

    def __init__(
        self, geometry: Geometry, sizes: dict[str, float], eps: float, refinement: float = 1.0
    ) -> None:
        super().__init__(geometry, sizes, eps)
        self.accuracy = promised(geometry, eps)
        self._tolerance, self._degree = (
            self.accuracy / (10 * refinement),
            22 if refinement == 1 else 26,
        )
        self._states: dict[bool, SteadyState] = {}

    def _state(self, moments: bool) -> SteadyState:
        if moments not in self._states:
            resolution = Resolution(moments, self._tolerance, self._degree)
            self._states[moments] = SteadyState(self.geometry, self.sizes, self.eps, resolution)
        return self._states[moments]

    def _tabulate(self, name: str) -> Tabulated:
        state = self._state(not self.geometry.quantity(name, 1).propulsions)
        described = self.geometry.quantity(name, state.top)
        if name == "current" and self.geometry.absorbs:
            return Tabulated(described, ONE_ROW, self._inflow(), state.defect)
        (rows, values), defect = state.rows(described), state.defect
        if name.startswith("flow") and self.geometry.closed and self.geometry.dimension > 1:
            defect = max(defect, _SLOPE_ROUNDING / self.position)
        return Tabulated(described, [(0, *row) for row in rows], self._table(state, values), defect)

    def _inflow(self) -> Piecewise:
        """From the capture rate, because the two parts of the current may nearly cancel."""
        flux, radius = -self.scalar("capture_rate") / (4 * math.pi), self.position
        side = Side.over(lambda depth: flux / (radius + depth[None]) ** 2, 1 / radius, math.inf)
        return tabulate([side])

    def _mean_propulsion(self) -> Tabulated:
        kind = RampTail if "force" in self.sizes else SinkLayer
        state = kind(
            self.geometry, self.sizes, self.eps, Resolution(True, self._tolerance, self._degree)
        )
        table = self._table(state, state.ratio()[1:2] / math.sqrt(2), state.octaves)
        if not state.complete:
            table.coefficients[-1] = math.nan
        return Tabulated(MEAN_PROPULSION, ONE_ROW, table, state.defect)

    def _table(
        self, state: SteadyState, values: Array, ratio_octaves: int | None = None
    ) -> Piecewise:
        """A ratio holds for a ramp's first `ratio_octaves`. Other profiles vanish in a ramp."""
        sides = []
        for region, stretch in enumerate(state.mesh.stretches):
            series = state.mesh.series(values, region)

            def sample(distances: Array, series: Array = series, region: int = region) -> Array:
                return state.mesh.interpolate(series, region, distances)

            last = ratio_octaves if region and ratio_octaves else math.inf
            cuts = tuple(cut for cut in stretch.cuts if cut <= last)
            side = Side.cut(sample, stretch.scale, cuts, stretch.tail)
            sides.append(side._replace(vanishes=bool(region) and ratio_octaves is None))
        # A single profile is cheap to tabulate well; a thousand rows are not.
        return tabulate(sides, 1e-13 if len(values) == 1 else max(self._tolerance / 30, 1e-13))

    def scalar(self, name: str) -> float:
        return self._state(True).scalar(name)
