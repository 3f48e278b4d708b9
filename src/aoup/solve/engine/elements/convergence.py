"""The converged solution behind a soft wall, and an estimate of its error.

The method is the direct solve. Two things differ from a hard wall. All that lies behind a barrier
is fixed by the faint density on top of it, so errors are measured there against that density. And
such an error leaves no trace in the last terms of a series. So each result is compared with a
second solve, which has a higher degree and more levels, and therefore other rounding too.
"""

import copy
import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.polynomial import legendre

from ....physics.geometries import Geometry
from ....physics.quantities import Row
from ....support.arrays import Array
from ....support.blas import one_thread
from ..survey import Landscape
from .linear import Guide, is_chain
from .mesh import Stretch
from .state import E_FOLDS, FAINT, Resolution, SteadyState
from .zones import first_zones

_MAX_LEVELS = 1500  # each element keeps three square matrices of this size
_SHELTERING = 1.0  # k_B T: a smaller fall behind a point hardly magnifies an error there
_PASSED_ON = 1e-2  # at most this part of an element's last terms is an error at its ends
_CONFIRMATIONS = 5
_PHASE_SPACE = ("distribution", "flow", "turn")


class SoftState(SteadyState):
    """The mesh begins at the landscape's `start`, where a hard wall meets nothing.

    `coarser` is the solve before the last, if the two were compared. `defect` then holds only the
    errors that both share, such as `missed_energy`, by which the mesh misses the potential.
    """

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
        self.coarser: SoftState | None = None
        self._flat: SoftState | None = None
        self._has_shelter = bool(landscape.shelter(landscape.scan[-1]) > _SHELTERING)
        super().__init__(geometry, sizes, eps, resolution)
        turned_back = abs(self._at_wall) if landscape.start else 0.0
        self.defect = max(self.defect, self.missed_energy, turned_back)

    def _first_mesh(self) -> list[Any]:
        geometry, landscape = self.geometry, self.landscape
        reach = landscape.reach + E_FOLDS / geometry.propulsion.slowest_decay(self.eps)
        self._reaches_centre = landscape.centre <= reach
        zones, self.missed_energy = first_zones(
            landscape,
            geometry.regions[0].direction,
            layer_rate=self._layer_rate,
            end=min(reach, landscape.centre),
            tolerance=self.resolution.tolerance,
        )
        if is_chain(geometry):
            return [zones]
        # So many modes are too dear for trials. A flat wall needs much the same elements.
        flat = replace(geometry, dimension=1)
        self._flat = SoftState(flat, self.sizes, self.eps, self.resolution, landscape)
        return self._flat.mesh.stretches

    @property
    def _max_top(self) -> int:
        return min(super()._max_top, _MAX_LEVELS)

    @property
    def _tolerated_roughness(self) -> float:
        # Shorter elements do not mend noise in the energy.
        return max(self.resolution.tolerance, self.missed_energy)

    def _solve(self, stretches: list[Stretch], top: int) -> None:
        with np.errstate(over="ignore", invalid="ignore"):
            super()._solve(stretches, top)
        if not np.isfinite(self.values).all():
            raise ValueError("the potential's wells or barriers are too large to solve in doubles")

    def _force(self, energy: Callable[[Array], Array]) -> Array:
        """Away from the wall, from the polynomial through the energies on each element."""
        mesh, element = self.mesh, self.mesh.element
        energies = mesh.by_element(energy(mesh.distance))
        series = legendre.legder(element.to_series @ (energies - energies[:, :1]).T)
        return np.asarray(-legendre.legval(element.points, series).ravel() / mesh.jacobian)

    def _drift(self) -> Array:
        # The forces are kept, since the potential's function may change later.
        self.landscape.require_unchanged()
        self._near_force = self._force(self.landscape.of_near_wall)
        self._facing_force = self._force(self.landscape.of_facing_wall)
        return self._velocity

    @property
    def _velocity(self) -> Array:
        """Along r, of a passive particle."""
        return np.asarray(
            (self._near_force + self._facing_force) * self.geometry.regions[0].direction
        )

    @property
    def _faintest(self) -> Array:
        """At each point, the density that cannot matter, even to the fluid behind it."""
        return FAINT * np.exp(-np.minimum(self.landscape.shelter(self.mesh.distance), 650))

    def _guide(self) -> Guide:
        mesh, flat = self.mesh, self._flat
        if flat is None or not self._has_shelter:
            return Guide(mesh.by_element(self._faintest).min(axis=1))
        density, swim = self._resampled(flat, np.stack([flat.values[0], flat._swim[0]]))
        resolved = np.abs(density) > 1e-4 * self._faintest
        velocity = np.divide(swim, density, out=np.zeros_like(swim), where=resolved)
        sizes = np.maximum(density, self._faintest) / flat.normalisation
        return Guide(np.exp(mesh.by_element(np.log(sizes)).mean(axis=1)), velocity)

    def _least_size(self, density: Array) -> Any:
        # In a deep well, a field's zero is known no better than the density's rounding allows.
        return np.maximum(np.clip(density, FAINT, 1), FAINT * density)

    def _sizes(self) -> Array:
        sizes = super()._sizes()
        sheltering = self.landscape.shelter(self.mesh.distance) > _SHELTERING
        relative = np.maximum(np.abs(self.values[0]) / _PASSED_ON, self._faintest)
        return np.where(sheltering, np.minimum(sizes, relative), sizes)

    def _confirm(self) -> None:
        """Raise the degree and the levels until the result stops changing."""
        if not self.resolution.pointwise:
            return  # a rough solution makes no promise
        if not (is_chain(self.geometry) or self._has_shelter):
            return  # the last terms show the error, and a second solve would be dear
        previous_change = math.inf
        for _ in range(_CONFIRMATIONS):
            coarser = copy.copy(self)
            self.resolution = self.resolution._replace(degree=self.resolution.degree + 2)
            with one_thread():
                self._solve(self.mesh.stretches, self._higher_top)
            change = self._largest_change(coarser)
            if change > previous_change:  # rounding has taken over, so the last pair was better
                vars(self).update(vars(coarser))
                break
            self.coarser = coarser
            coarser.coarser = None
            # Two solves with nearly the same levels do not show what the levels leave out.
            self.defect = self._last_level() if self.top < 1.1 * coarser.top else 0.0
            if change < 0.8 * self.resolution.promised or change > previous_change / 2:
                break
            previous_change = change

    def _largest_change(self, coarser: "SoftState") -> float:
        """In what this solve is for: two moments, or the fields of the propulsion."""
        if not self.resolution.moments:
            return max(self._change(coarser, name, *self.rows(name)) for name in _PHASE_SPACE)
        # Against the density even where it is small, for the sake of the mean propulsion.
        difference = self.values[:2] - self._resampled(coarser, coarser.values[:2])
        sizes = np.maximum(np.abs(self.values[:2]), self._least_size(np.abs(self.values[0])))
        return float(np.max(np.abs(difference) / sizes))

    @property
    def quotient_defect(self) -> float:
        """An estimate of the mean propulsion's error, where the density is not `FAINT`."""
        return self._largest_change(self.coarser) if self.coarser else 0.0

    def field_defect(self, name: str, rows: list[Row], values: Array) -> float:
        """An estimate of the error of a quantity, whose `rows` have these `values`."""
        defect = self.defect
        if self.coarser:
            defect = max(defect, self._change(self.coarser, name, rows, values))
        if name.startswith("flow"):
            # What is left of the net current shows the error that the slopes bring.
            currents = self._flux() + self._swim
            defect = max(defect, 3 * np.abs(currents[0]).max() / max(1, np.abs(currents).max()))
        return float(defect)

    def _change(self, coarser: "SoftState", name: str, rows: list[Row], values: Array) -> float:
        """Of a quantity since a coarser solve, relative to the size that the promise names."""
        coarse_rows, coarse_values = coarser.rows(name)
        place = {row: index for index, row in enumerate(rows)}
        difference = values.copy()
        difference[[place[row] for row in coarse_rows]] -= self._resampled(coarser, coarse_values)
        size = np.maximum(1, FAINT * np.abs(self.values[0]))
        if len(values) == 1:  # a sum of several rows vanishes at some propulsion
            size = np.maximum(size, np.abs(values[0]))
        return float(np.max(np.linalg.norm(difference, axis=0) / size))

    def _resampled(self, other: "SoftState", values: Array) -> Array:
        """Another solve's values [row, point], at the points of this one."""
        return other.mesh.interpolate(other.mesh.series(values, 0), 0, self.mesh.distance)

    @property
    def _swim(self) -> Array:
        return self.eps * self._around(self._modes.along)

    def _flux(self) -> Array:
        """Force and slope cancel in a steep wall, so there the equation is integrated from it."""
        mesh, modes, dimension = self.mesh, self._modes, self.geometry.dimension
        sinks = self.values * modes.rates[:, None]
        area = np.ones_like(mesh.r)
        if dimension > 1:
            ell = np.array(modes.modes)[:, 1:]
            area = (mesh.r / self.position) ** (dimension - 1)
            sinks += self.values * ell * (ell + dimension - 2) / mesh.r**2
            sinks -= self.eps * self._around(modes.across) / mesh.r
        lost, _ = mesh.running_integral(sinks * area, 0)
        integrated = -lost * mesh.stretches[0].direction / area - self._swim
        differentiated = self._velocity * self.values - self._slopes

        # Past a deep well the integral is what is left of far larger numbers. Towards the centre
        # its error is divided by a vanishing area.
        density = np.abs(self.values[:1])
        summed = mesh.by_element(mesh.running_integral(density * area, 0)[0][0]).max(axis=1)
        steepest = mesh.by_element(density[0] / mesh.jacobian).max(axis=1)
        integrates = summed < 1e3 * np.maximum(steepest, 1)
        if dimension > 1:
            integrates &= mesh.by_element(mesh.r).min(axis=1) > self.position / 2
        return np.asarray(
            np.where(np.repeat(integrates, len(mesh.element.points)), integrated, differentiated)
        )

    def scalar(self, name: str) -> float:
        mesh = self.mesh
        if name == "excess":
            return float((self.values[0] - 1) @ mesh.measure) - self.landscape.start
        # By symmetry, what the facing wall takes from this half, this wall takes from the other.
        force = self._near_force - self._facing_force
        return float(self.values[0] * force @ mesh.measure) + self._at_wall

    def scalar_defect(self, name: str) -> float:
        """An estimate of a scalar's error, relative to max(1, |value|)."""
        value = self.scalar(name)
        error = abs(value - self.coarser.scalar(name)) if self.coarser else 0.0
        if (
            name == "pressure"
        ):  # a well's two slopes push opposite ways, and may leave only rounding
            error += 1e-15 * float(np.abs(self.values[0] * self._near_force) @ self.mesh.measure)
        return max(self.defect, error / max(1, abs(value)))
