"""The wedge and the corrugated wall as solutions, for the patch kernels."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...codegen.derive.planar.shape import Shape
from ...kernels import corrugated_wall, wedge
from ...physics.fields import CURRENT, SCALARS, Field
from ..solution import Evaluator, Solution
from . import corrugated, truncation
from .corrugated_patches import corrugated_patches, wall_geometry
from .flattened import solve_flattened
from .wedge import solve_wedge
from .wedge_patches import wedge_patches

_ACCURACY = 1e-9
_ROUNDING = 1e-12  # of the density's patches
_SYMMETRIC = 1e-14  # a net current that is only rounding


@dataclass(kw_only=True, eq=False)
class _PlanarSolution(Solution):
    order: int

    @property
    def _per_unit(self) -> tuple[float, float]:
        return 1 / self.units.length, 1 / (self.units.propulsion or 1.0)

    def _left_out(self, pocket: float) -> float:
        """A guess at the orders above this one, given the largest Delta.

        The eps^4 term is 0.18 at a flat wall and 1 in a right-angled corner, where Delta is 2.
        """
        pocket = max(pocket, 1)
        fourth = self.eps**4 * (0.2 + pocket * (pocket - 1) / 2)
        return fourth + (self.eps**2 * pocket if self.order < 2 else 0)


@dataclass(kw_only=True, eq=False)
class WedgeSolution(_PlanarSolution):
    half_angle: float

    def evaluator(self, field: Field) -> Evaluator:
        if field.takes_propulsion and self.order > 1:
            raise ValueError(
                f"{field.name} of a Wedge does not exist at order={self.order}: use order=1,"
                " a higher one, or None"
            )
        solved = solve_wedge(self.half_angle)
        patches, geometry = wedge_patches(solved, field, self.eps, self.order, self.units)
        self._require(field.name, patches.defect, _ACCURACY)
        in_eps = truncation.share_in_eps(field, self.eps, self.order, solved.tip.value[2])
        truncation.report(field.name, self.subject, in_eps)
        return wedge.ufunc(field.name, patches, geometry, *self._per_unit)

    def error_estimate(self) -> float:
        return self._left_out(float(solve_wedge(self.half_angle).tip.value[2])) + _ROUNDING


@dataclass(kw_only=True, eq=False)
class CorrugatedSolution(_PlanarSolution):
    shape: Shape  # in units of lambda
    wall: Shape  # the same in the caller's units, about the height `mean`
    mean: float
    amplitude_order: int | None

    @cached_property
    def _solved(self) -> corrugated.Corrugated:
        return corrugated.solution(self.shape, self.eps, self.order, self.amplitude_order)

    @cached_property
    def _terms(self) -> truncation.AmplitudeTerms:
        return truncation.AmplitudeTerms(self.shape, self.amplitude_order or 0)

    def evaluator(self, field: Field) -> Evaluator:
        if field.takes_propulsion and self.order > 1 and self.amplitude_order not in (0, 1):
            raise ValueError(
                f"{field.name} exists with amplitude_order=0 or 1 at any order, and otherwise only"
                " through order=1, or from order=3 on with amplitude_order=None; got"
                f" order={self.order} with"
                f" amplitude_order={self.amplitude_order}"
            )
        patches = corrugated_patches(self._solved, field, self.units)
        self._report(field.name, field, patches.defect)
        geometry = wall_geometry(self._solved, self.wall, self.mean, self.units.length)
        return corrugated_wall.ufunc(field.name, patches, geometry, *self._per_unit)

    def _report(self, name: str, field: Field, defect: float = 0.0) -> None:
        """For a field, or for a scalar that is an integral of one."""
        if not self.eps or not self.order:
            return
        self._require(name, max(defect, self._solved.error), _ACCURACY)
        scalar = name in SCALARS
        if self.amplitude_order is None:
            converged = solve_flattened(self.shape)
            pocket, in_amplitude = converged.largest, 0.0
            driven = abs(converged.net_current) > _SYMMETRIC
        else:
            pocket, driven = self._terms.pocket, self._terms.drives_current
            in_amplitude = self._terms.transport_share() if scalar else self._terms.share(field)
        if (scalar and not driven) or (field == CURRENT and not self.shape.harmonics):
            return  # zero by symmetry, at every order
        in_eps = truncation.share_in_eps(field, self.eps, self.order, pocket)
        truncation.report(name, self.subject, in_eps, in_amplitude)

    def scalar(self, name: str) -> float:
        self._report(name, CURRENT)
        if self.order < 2:
            return 0.0
        return (
            self._solved.transport[name != "net_current"] * self.eps**2 * self.units[SCALARS[name]]
        )

    @cached_property
    def solver_error(self) -> float:
        converged = solve_flattened(self.shape)
        error = converged.error + _ROUNDING
        if self.amplitude_order is not None:
            x = np.linspace(0, self.shape.period, 64 + 8 * len(self.shape.harmonics))
            own = corrugated.solution(self.shape, 1.0, 2, self.amplitude_order).on_wall(x)
            true = converged(x, np.zeros(1)).value[2, :, 0]
            error += float(np.abs(own.value[0, 0] - 1 - true).max())
        return error * self.eps**2 * (self.order >= 2)

    def error_estimate(self) -> float:
        pocket = solve_flattened(self.shape).largest
        if self.order < 4:
            return self.solver_error + self._left_out(pocket)
        flat = truncation.flat_wall(self.eps, self.order).error_estimate()
        return self.solver_error + flat * max(pocket, 1)
