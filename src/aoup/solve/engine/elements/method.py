"""One axis from the direct solve: it chooses the resolution, and tabulates the result."""

import math

import numpy as np

from ....physics.geometries import Geometry
from ....support.arrays import Array
from ...profiles import MEAN_PROPULSION, ONE_ROW, AxisSolution, Tabulated
from ...tables import Piecewise, Side, tabulate
from .ratios import RampTail, SinkLayer
from .state import Resolution, SteadyState

# In a tiny disk or sphere, swimming and diffusion cancel but for a part as small as the radius.
_SLOPE_ROUNDING = 4e-13
_ROUGH = Resolution(moments=True, tolerance=1e-4, degree=9, pointwise=False)


class DirectAxis(AxisSolution):
    """`refinement` tightens the tolerance, for a second solution to compare with. Below 1, it
    asks for a rough solution.
    """

    def __init__(
        self, geometry: Geometry, sizes: dict[str, float], eps: float, refinement: float = 1.0
    ) -> None:
        super().__init__(geometry, sizes, eps)
        tolerance = self.promise.tolerance
        degree = (22 if tolerance < 1e-8 else 14) + (0 if refinement == 1 else 4)
        self._resolution = Resolution(
            moments=True,
            tolerance=tolerance / (10 * refinement),
            degree=degree,
            pointwise=self.promise.pointwise,
            promised=tolerance / refinement,
        )
        if refinement < 1:
            self._resolution = _ROUGH
        self._states: dict[bool, SteadyState] = {}

    def _state(self, moments: bool) -> SteadyState:
        """The solve for the two lowest moments, or the dearer one for the whole distribution."""
        if moments not in self._states:
            tolerance = self._resolution.tolerance * (1 if moments else self.promise.phase_factor)
            if self.promise.pointwise and not moments:
                tolerance /= 5  # a current's error is several times the distribution's
            resolution = self._resolution._replace(moments=moments, tolerance=tolerance)
            self._states[moments] = self._solve(resolution)
        return self._states[moments]

    def _solve(self, resolution: Resolution) -> SteadyState:
        return SteadyState(self.geometry, self.sizes, self.eps, resolution)

    def _tabulate(self, name: str) -> Tabulated:
        described = self.geometry.quantity(name, 1)
        state = self._state(moments=not described.propulsions)
        if name == "current" and self.geometry.absorbs:
            return Tabulated(described, ONE_ROW, self._inflow(), state.defect)
        rows, values = state.rows(name)
        defect = state.defect
        if name.startswith("flow") and self.geometry.closed and self.geometry.dimension > 1:
            defect = max(defect, _SLOPE_ROUNDING / self.position)
            if len(self.geometry.propulsions) == 1 and not self.promise.pointwise:
                # With no tangential component, what is left of the current sets its scale.
                left = max(np.abs(values).max(), np.abs(state.rows("turn")[1]).max())
                defect = max(defect, 10 * _SLOPE_ROUNDING * self.eps / left)
        table = self._table(state, values)
        return Tabulated(described, [(0, *row) for row in rows], table, defect)

    def _inflow(self) -> Piecewise:
        """From the capture rate, because the two parts of the current may nearly cancel."""
        flux = -self.scalar("capture_rate") / (4 * math.pi)
        radius = self.position
        side = Side.over(lambda depth: flux / (radius + depth[None]) ** 2, 1 / radius, math.inf)
        return tabulate([side])

    def _mean_propulsion(self) -> Tabulated:
        kind = RampTail if "force" in self.sizes else SinkLayer
        state = kind(self.geometry, self.sizes, self.eps, self._resolution)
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
        tolerance = self._resolution.tolerance / 30
        if self.promise.pointwise:  # a table's tolerance is relative to its largest value
            tolerance /= max(1, np.abs(values).sum(axis=0).max())
        return tabulate(sides, 1e-13 if len(values) == 1 else max(tolerance, 1e-13))

    def scalar(self, name: str) -> float:
        return self._state(moments=True).scalar(name)
