"""The wedge and the corrugated wall."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from flint import arb

from ..codegen.derive.planar.fields import FIELDS, PHASE_FIELDS
from ..codegen.derive.planar.wedge_waves import tip_density
from ..generated import corrugated_wall, wedge
from ..solve.planar import corrugated
from ..solve.planar.corrugated_patches import lower_corrugated, wall_geometry
from ..solve.planar.flattened import solve_flattened
from ..solve.planar.wedge import solve_wedge
from ..solve.planar.wedge_patches import lower_wedge
from ..support import arguments
from ..support.errors import warn
from ..support.precision import ball, bits_for, working
from . import truncation as truncation
from .corrugation import Corrugation
from .model import Evaluator, GaussianModel, restore
from .particles import Activity
from .separable import Wall

_MAX_EPS = 10.0
_ACCURACY = 1e-9
_MAX_LINEAR_ORDER, _MAX_AMPLITUDE_ORDER = 16, 24
_MAX_SLOPE = 20.0
_SYMMETRIC = 1e-14  # a net current that is only rounding


class _Planar(GaussianModel):
    coordinates, propulsions = ("x", "y"), ("eta_x", "eta_y")
    fields = (*FIELDS, "mean_propulsion")
    order: int

    def _component_units(self, field: str) -> list[float]:
        units = self.units
        if field in PHASE_FIELDS:
            names = ["distribution"] if field == "distribution" else ["flow"] * 2 + ["turn"] * 2
            return [units[name] / units.propulsion**2 for name in names]
        if field == "mean_propulsion":
            return [units["polarization"]] * 2 + [1.0]
        return [units[field]] * (1 if field == "density" else 2)

    @property
    def _per_unit(self) -> tuple[float, float]:
        return 1 / self.units.length, 1 / (self.units.propulsion or 1.0)

    def _left_out(self, largest: float) -> float:
        """A guess at the orders above this one, given the largest Delta.

        The eps^4 term is 0.18 at a flat wall and 1 in a right-angled corner, where Delta is 2.
        """
        fourth = self.eps**4 * (0.2 + abs(largest * (largest - 1)) / 2)
        return fourth + (self.eps**2 * largest if self.order < 2 else 0)


@dataclass(frozen=True)
class Wedge(_Planar):
    """The fluid within `angle` / 2 of the +x axis. The tip is at the origin.

    The fields exist through order 2, and the distribution and the phase current through order 1.
    """

    activity: Activity
    angle: float
    order: int = 2

    scalars = ()

    def _describe(self) -> None:
        self._begin(self.activity, 2, _MAX_EPS)
        angle = arguments.real("angle", self.angle)
        if not math.pi / 512 * (1 - 1e-12) <= angle < 2 * math.pi:
            raise ValueError(
                f"angle must be at least pi/512 and below 2 pi, in radians, got {self.angle!r}"
            )
        self._set(angle=angle, order=arguments.integer("order", self.order, 0, 2, " for Wedge"))

    def _prepare(self, field: str) -> Evaluator:
        if field in PHASE_FIELDS and self.order > 1:
            raise ValueError(
                f"{field} of a Wedge exists only through eps**1: use order=1, not"
                f" order={self.order}"
            )
        solution = solve_wedge(self.angle / 2)
        patches, geometry = lower_wedge(
            solution, field, self.eps, self.order, self._component_units(field)
        )
        if patches.defect > _ACCURACY:
            warn(f"{field} of {self!r} is accurate only to about {patches.defect:.0e}")
        pocket = float(solution.tip.value[2])
        truncation.report(field, self, truncation.share_in_eps(field, self.eps, self.order, pocket))
        return wedge.ufunc(field, patches, geometry, *self._per_unit)

    @staticmethod
    def tip_density(angle: float, digits: int = 16) -> arb:
        """The eps^2 term of the density at the tip, as a ball, for openings down to 1e-12."""
        half = arguments.bounded("angle", angle, 1e-12, 2 * math.pi) / 2
        digits = arguments.integer("digits", digits, 1, 1000)
        with working(bits_for(digits) + 64):
            return tip_density(ball(half), digits)

    @cached_property
    def error_estimate(self) -> float:
        """The orders in eps that `density` leaves out, roughly estimated."""
        return self._left_out(max(float(solve_wedge(self.angle / 2).tip.value[2]), 1)) + 1e-12


@dataclass(frozen=True)
class CorrugatedWall(_Planar):
    """The fluid at y >= shape.height(x).

    `amplitude_order=1` is the linear theory, at any order in eps. Through eps**2 there is also
    any higher `amplitude_order`, and None for the solution converged in the amplitude.
    """

    activity: Activity
    shape: Corrugation
    order: int = 2
    amplitude_order: int | None = None

    scalars = ("net_current", "tangential_force")

    def _describe(self) -> None:
        self._begin(self.activity, 2, _MAX_EPS)
        if not isinstance(self.shape, Corrugation):
            raise TypeError(f"shape must be a Corrugation, got {self.shape!r}")
        length = self.units.length
        arguments.bounded("the shape's period", self.shape.period, 1e-3 * length, 1e6 * length)
        if not (slope := self.shape.in_units_of(1).largest(1) / 1.01) <= _MAX_SLOPE:
            raise ValueError(f"the shape's slope must be at most {_MAX_SLOPE:g}, got {slope:.3g}")
        try:
            amplitude = self.amplitude_order
            if amplitude is not None:
                amplitude = arguments.integer("amplitude_order", amplitude, 0, _MAX_AMPLITUDE_ORDER)
            linear = amplitude is not None and amplitude <= 1
            order = arguments.integer("order", self.order, 0, _MAX_LINEAR_ORDER if linear else 2)
        except (ValueError, TypeError):
            raise ValueError(
                f"order={self.order!r} with amplitude_order={self.amplitude_order!r} does not"
                f" exist. There are order=0 to {_MAX_LINEAR_ORDER} with amplitude_order=0 or 1, and"
                f" order=0 to 2 with amplitude_order=2 to {_MAX_AMPLITUDE_ORDER} or None"
            ) from None
        self._set(order=order, amplitude_order=amplitude)

    def _solve(self, eps: float, order: int) -> corrugated.Corrugated:
        shape = self.shape.in_units_of(self.units.length)
        return corrugated.solution(shape, eps, order, self.amplitude_order)

    @cached_property
    def _solution(self) -> corrugated.Corrugated:
        return self._solve(self.eps, self.order)

    def _prepare(self, field: str) -> Evaluator:
        solution = self._solution
        if field in PHASE_FIELDS and self.order > 1 and self.amplitude_order not in (0, 1):
            raise ValueError(
                f"{field} exists with amplitude_order=0 or 1 at any order, and otherwise only"
                f" through order=1; got order={self.order} with"
                f" amplitude_order={self.amplitude_order}"
            )
        patches = lower_corrugated(solution, field, self._component_units(field))
        self._report(field, patches.defect)
        geometry = wall_geometry(
            solution, self.shape.in_units_of(1), self.shape.mean, self.units.length
        )
        return corrugated_wall.ufunc(field, patches, geometry, *self._per_unit)

    @cached_property
    def _terms(self) -> truncation.AmplitudeTerms | None:
        if self.amplitude_order is None:
            return None
        return truncation.AmplitudeTerms(self._solution.shape, self.amplitude_order)

    def _report(self, name: str, defect: float = 0.0) -> None:
        if not self.eps or not self.order:
            return
        shape, terms, scalar = self._solution.shape, self._terms, name in self.scalars
        if (error := max(defect, self._solution.error)) > _ACCURACY:
            warn(f"{name} of {self!r} is accurate only to about {error:.0e}")
        if terms is None:
            converged = solve_flattened(shape)
            pocket, in_amplitude = converged.largest, 0.0
            driven = abs(converged.net_current) > _SYMMETRIC
        else:
            pocket, driven = terms.pocket, terms.drives_current
            in_amplitude = terms.transport_share() if scalar else terms.share(name)
        if (scalar and not driven) or (name == "current" and not shape.harmonics):
            return  # zero by symmetry, at every order
        in_eps = truncation.share_in_eps(
            "current" if scalar else name, self.eps, self.order, pocket
        )
        truncation.report(name, self, in_eps, in_amplitude)

    def _transport(self, index: int, unit: float) -> float:
        self._report(self.scalars[index])
        return self._solution.transport[index] * self.eps**2 * unit if self.order >= 2 else 0.0

    @cached_property
    def net_current(self) -> float:
        """The current along +x, integrated over y."""
        return self._transport(0, self.units.diffusivity)

    @cached_property
    def tangential_force(self) -> float:
        """The force along +x on one period of the wall."""
        return self._transport(1, self.units["tangential_force"])

    @cached_property
    def solver_error(self) -> float:
        """The estimated largest error of `density` at this order in eps.

        With an `amplitude_order` it is the difference from the solution converged in the amplitude.
        """
        solution = self._solution
        converged = solve_flattened(solution.shape)
        error = converged.error + 1e-12
        if self.amplitude_order is not None:
            x = np.linspace(0, solution.shape.period, 64 + 8 * len(solution.shape.harmonics))
            on_wall = self._solve(1.0, 2).on_wall(x).value[0, 0] - 1
            error += float(np.abs(on_wall - converged(x, np.zeros(1)).value[2, :, 0]).max())
        return error * self.eps**2 * (self.order >= 2)

    @cached_property
    def error_estimate(self) -> float:
        """`solver_error`, plus a rough estimate of the orders in eps that are left out."""
        largest = max(solve_flattened(self._solution.shape).largest, 1)
        if self.order < 4:
            return self.solver_error + self._left_out(largest)
        return float(
            self.solver_error
            + restore(Wall, ("activity", self.eps), ("order", self.order)).error_estimate * largest
        )
