"""The converged solution behind a soft wall."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.polynomial import legendre

from ...codegen.geometries import Geometry
from ...support.arrays import Array
from ..direct.solvers import is_chain
from ..direct.steady_state import E_FOLDS, FAINT, Resolution, SteadyState
from .landscape import Landscape
from .zones import first_zones


class SoftState(SteadyState):
    """The mesh begins at the landscape's `start`, where a hard wall meets nothing."""

    _attempts = 10

    def __init__(
        self,
        geometry: Geometry,
        sizes: dict[str, float],
        eps: float,
        resolution: Resolution,
        landscape: Landscape,
    ) -> None:
        self.landscape = landscape
        super().__init__(geometry, sizes, eps, resolution)
        turned_back = abs(self._at_wall) if landscape.start else 0.0
        self.defect = max(self.defect, self._missed_energy, turned_back)
        if not np.isfinite(self.values).all():
            raise ValueError("the potential's wells or barriers are too large to solve in doubles")

    def _first_mesh(self) -> list[Any]:
        geometry, landscape = self.geometry, self.landscape
        reach = landscape.cutoff + E_FOLDS / geometry.propulsion.slowest_decay(self.eps)
        self._reaches_centre = landscape.centre <= reach
        zones, self._missed_energy = first_zones(
            landscape,
            geometry.regions[0].direction,
            scale=self._layer_rate,
            end=min(reach, landscape.centre),
            tolerance=self.resolution.tolerance,
        )
        if is_chain(geometry):
            return [zones]
        # So many modes are too dear for trials. A flat wall needs much the same elements.
        flat = replace(geometry, dimension=1)
        return SoftState(flat, self.sizes, self.eps, self.resolution, landscape).mesh.stretches

    def _force(self, energy: Callable[[Array], Array]) -> Array:
        """Away from the wall, from the polynomial through the energies on each element."""
        mesh, element = self.mesh, self.mesh.element
        own = energy(mesh.distance).reshape(-1, len(element.points))
        series = legendre.legder(element.to_series @ (own - own[:, :1]).T)
        return np.asarray(-legendre.legval(element.points, series).ravel() / mesh.jacobian)

    def _drift(self) -> Array:
        return self._force(self.landscape.energy) * self.geometry.regions[0].direction

    def _least_size(self, density: Array) -> Any:
        return np.clip(density, FAINT, 1)

    def _flux(self) -> Array:
        return super()._flux() + (self._drift() * self.values if self.geometry.dimension > 1 else 0)

    def scalar(self, name: str) -> float:
        landscape, mesh = self.landscape, self.mesh
        if name == "excess":
            return float((self.values[0] - 1) @ mesh.measure) - landscape.start
        # By symmetry, what the facing wall takes from this half, this wall takes from the other.
        force = self._force(landscape.of_own_wall) - self._force(landscape.of_facing_wall)
        return float(self.values[0] * force @ mesh.measure) + self._at_wall
