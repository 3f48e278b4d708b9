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
        # In a deep well, a field's zero is known no better than the density's rounding allows.
        return np.maximum(np.clip(density, FAINT, 1), FAINT * density)

    @property
    def _swim(self) -> Array:
        return self.eps * self._around(self._modes.along)

    def _flux(self) -> Array:
        """Force and slope cancel in a steep wall, so there the equation is integrated from it."""
        mesh, modes, dimension = self.mesh, self._modes, self.geometry.dimension
        if dimension == 1:
            return super()._flux()
        ell, area = np.array(modes.modes)[:, 1:], (mesh.r / self.position) ** (dimension - 1)
        sinks = self.values * (modes.rates[:, None] + ell * (ell + dimension - 2) / mesh.r**2)
        sinks -= self.eps * self._around(modes.across) / mesh.r
        current = -mesh.running_integral(sinks * area, 0)[0] * mesh.stretches[0].direction / area
        # Towards the centre, that would divide its error by a vanishing area.
        count = len(mesh.element.points)
        outer = np.repeat(mesh.r.reshape(-1, count).min(axis=1) > self.position / 2, count)
        return np.where(outer, current - self._swim, self._drift() * self.values - self._slopes)

    @property
    def net_current(self) -> float:
        """What is left of it, over the largest current: the error that the slopes bring."""
        current = self._flux() + self._swim
        return float(np.abs(current[0]).max() / max(1, np.abs(current).max()))

    def scalar(self, name: str) -> float:
        landscape, mesh = self.landscape, self.mesh
        if name == "excess":
            return float((self.values[0] - 1) @ mesh.measure) - landscape.start
        # By symmetry, what the facing wall takes from this half, this wall takes from the other.
        force = self._force(landscape.of_own_wall) - self._force(landscape.of_facing_wall)
        return float(self.values[0] * force @ mesh.measure) + self._at_wall
