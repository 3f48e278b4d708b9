"""Models whose solution depends on one coordinate, or is a product of such solutions.

A class names its axes: for each, a description from `physics.geometries` and its sizes. This module
checks those, and makes two things of each. The solver gets a dimensionless `Axis`. Plots, fits and
simulations get a `Domain`, in the caller's units.
"""

import math
from abc import abstractmethod
from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import cached_property
from typing import Any

from ..physics.geometries import GEOMETRIES, LARGEST_SIZE, SIZES, Geometry, circles
from ..physics.propulsion import Propulsion
from ..solve.axis import Axis, largest_eps
from ..solve.domains import Ball, Domain, Interval, Product
from ..solve.engine.survey import EnergySurvey
from ..solve.separable import SeparableSolution
from ..solve.units import Units
from ..support import arguments
from ..support.errors import UndefinedError
from . import energy_units
from .frozen import assign
from .model import Model
from .potential import Potential, require_potential

# What a class says of each axis: its geometry, and its sizes as given. An `Axis` is made from that.
Axes = Sequence[tuple[Geometry, Mapping[str, Any]]]
_SHORTEST_CUTOFF = 1e-6  # in lambda


def highest_order(axes: Axes) -> int:
    """The last power of eps to which the series of this product may be taken."""
    if len(axes) > 1:  # the kernel multiplies at most as many orders as the corner has
        return GEOMETRIES["corner"].max_order
    geometry, _ = axes[0]
    return geometry.max_order


class Separable(Model):
    """A model that is made of one, two or three independent axes."""

    potential: Potential | None = None
    _solution: SeparableSolution
    _axes: Sequence[Axis]
    _exact_eps: Fraction
    _size_name = ""  # for messages, where the caller's name for a size is not the geometry's

    @classmethod
    @abstractmethod
    def axes(cls, *parameters: Any, **named: Any) -> Axes:
        """For these `parameters`, each axis's geometry and its sizes, which are not yet checked."""

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.potential is not None:
            energy_units.warn_of_the_default_friction(self.potential, self.activity)

    def _set_up(self) -> None:
        sizes = {name: value for name, value in self.parameters.items() if name != "potential"}
        described = self.axes(**sizes)
        count = len(described)
        dynamics = self._particle_dynamics
        axes = [(geometry.moved_by(dynamics, count), given) for geometry, given in described]
        first, _ = axes[0]
        is_soft = self.potential is not None
        eps_limit = largest_eps(first, has_potential=is_soft)
        exact_eps = self._set_activity(first.dimension * count, eps_limit)
        if not is_soft:
            self._check_order(highest_order(axes))
        elif self.order is not None:
            raise ValueError("a potential has no series in eps: leave out the order")
        assign(self, _exact_eps=exact_eps, scalars=first.scalars if count == 1 else ())
        self._set_axes(axes, first.propulsion)

    def _set_axes(self, axes: Axes, propulsion: Propulsion) -> None:
        """Check the sizes, and set the solver's axes and the domain. The units must be set."""
        solver_axes = []
        domains = []
        for geometry, given_sizes in axes:
            sizes = self._checked_sizes(geometry, given_sizes)
            axis = self._solver_axis(geometry, sizes)
            solver_axes.append(axis)
            domains.append(self._axis_domain(axis, sizes))
        assign(self, _axes=tuple(solver_axes))
        self._set_domain(domains[0] if len(axes) == 1 else Product(tuple(domains)), propulsion)

    def _checked_sizes(self, geometry: Geometry, given: Mapping[str, Any]) -> dict[str, Fraction]:
        """One axis's sizes as exact numbers, still in the caller's units."""
        return {
            name: geometry.checked_size(name, value, self.units[SIZES[name].unit], self._size_name)
            for name, value in given.items()
        }

    def _solver_axis(self, geometry: Geometry, sizes: Mapping[str, Fraction]) -> Axis:
        dimensionless = dict(sizes)
        if self.units != Units():
            for name, size in sizes.items():
                dimensionless[name] = Fraction(float(size) / self.units[SIZES[name].unit])
        wall_position = float(sizes.get(geometry.position or "", 0))
        landscape = None if self.potential is None else self._landscape(geometry, wall_position)
        return Axis(geometry, dimensionless, wall_position, landscape)

    def _axis_domain(self, axis: Axis, sizes: Mapping[str, Fraction]) -> Domain:
        geometry = axis.geometry
        if geometry.dimension > 1:
            reactivity = float(sizes.get("reactivity", math.inf)) if geometry.absorbs else None
            return Ball(
                axis.origin,
                geometry.dimension,
                geometry.closed,
                reactivity,
                landscape=axis.landscape,
            )
        if not geometry.conditions:  # the open side of a channel has no wall
            low, high = -math.inf, math.inf
        elif geometry.closed:
            low, high = -axis.origin, axis.origin
        else:
            low, high = 0.0, math.inf
        # In a ramp the particles drift back. Far in, their density falls by e over the tail.
        drift = float(sizes.get("force", 0)) * self.units.diffusivity / self.units.energy
        tail = (1 + self.eps**2) * self.units.diffusivity / drift if drift else 0.0
        sinking = float(sizes.get("gravity", 0)) * self.units.diffusivity / self.units.energy
        free_diffusivity = geometry.propulsion.free_diffusivity(self.eps) * self.units.diffusivity
        height = free_diffusivity / abs(sinking) if sinking else math.inf
        return Interval(low, high, drift, tail, axis.landscape, sinking, height)

    def _landscape(self, geometry: Geometry, wall_position: float) -> EnergySurvey:
        """The potential in k_B T and lambda, checked against the geometry and the particle."""
        potential = require_potential(self.potential)
        length = self.units.length
        thermal_energy = self.units.energy
        arguments.bounded(
            "the potential's cutoff",
            potential.cutoff,
            _SHORTEST_CUTOFF * length,
            LARGEST_SIZE * length,
        )
        if geometry.closed and geometry.dimension > 1 and potential.cutoff > wall_position:
            raise ValueError(
                f"the potential's cutoff, {potential.cutoff:g}, exceeds the radius,"
                f" {wall_position:g}"
            )
        energy_units.require_solvable(potential, self.units)
        return EnergySurvey(
            lambda distance: potential(distance * length) / thermal_energy,
            potential.cutoff / length,
            centre=wall_position / length if geometry.closed else math.inf,
            dimension=geometry.dimension,
            facing=geometry.closed and geometry.dimension == 1,
            eps=geometry.propulsion.hottest(self.eps),
            push=2 * self.eps * geometry.propulsion.reach,
            length=length,
            note_on_units=energy_units.note_on(self.units),
        )

    def _solve(self, **settings: Any) -> SeparableSolution:
        return SeparableSolution(axes=self._axes, exact_eps=self._exact_eps, **settings)


class Walled(Separable):
    """A geometry with one boundary, on which the particles push."""

    @cached_property
    def pressure(self) -> float:
        """The force on the boundary per area and per reference density: in k_B T, given eps."""
        if "pressure" not in self.scalars:
            raise UndefinedError(
                "under gravity the two walls' pressures differ: ask for lower_pressure and"
                " upper_pressure, or for the pair, pressures"
            )
        return self._solution.scalar("pressure")

    @cached_property
    def edge_current(self) -> float:
        """The current along the wall, integrated over the distance from it: in D, given eps.

        It points along y or counter-clockwise, and is 0 without chirality. In a slit it is that of
        the half at x < 0, and the other half carries the opposite.
        """
        if "edge_current" in self.scalars:
            return self._solution.scalar("edge_current")
        if circles(self.propulsion):
            raise UndefinedError(
                "under gravity a slit has no halves, and so no edge_current: its whole current is 0"
            )
        return 0.0
