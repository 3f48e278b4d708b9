"""The wedge and the corrugated wall as a model asks for them.

Each class takes a solver's field to its patches, warns if it is inaccurate, and hands it to the
kernel. Delta is the density's term in eps^2.
"""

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

_ACCURACY = 1e-9  # A larger error of the solver or the patches brings a warning.
_ROUNDING = 1e-12  # of the density's patches
_NO_CURRENT = 1e-14  # A smaller net current is only rounding.


@dataclass(kw_only=True, eq=False)
class _PlanarSolution(Solution):
    order: int

    @property
    def _to_dimensionless(self) -> tuple[float, float]:
        """The factors by which a kernel multiplies a position and a propulsion."""
        return 1 / self.units.length, 1 / (self.units.propulsion or 1.0)

    def _higher_orders(self, largest_delta: float) -> float:
        """A guess at the size of the density's orders above this one.

        The eps^4 term is 0.18 at a flat wall and 1 in a right-angled corner, where Delta is 2.
        """
        delta = max(largest_delta, 1)
        second_order = self.eps**2 * delta if self.order < 2 else 0
        fourth_order = self.eps**4 * (0.2 + delta * (delta - 1) / 2)
        return fourth_order + second_order


@dataclass(kw_only=True, eq=False)
class WedgeSolution(_PlanarSolution):
    """A wedge through order 2 at most."""

    half_angle: float

    def evaluator(self, field: Field) -> Evaluator:
        if field.takes_propulsion and self.order > 1:
            raise ValueError(
                f"{field.name} of a Wedge does not exist at order={self.order}: use order=1,"
                " a higher one, or None"
            )
        solved = solve_wedge(self.half_angle)
        patches, geometry = wedge_patches(solved, field, self.eps, self.order, self.units)
        self._require(field.name, patches.error, _ACCURACY)
        in_eps = truncation.share_in_eps(field, self.eps, self.order, solved.tip_delta)
        truncation.report(field.name, self.subject, in_eps)
        return wedge.ufunc(field.name, patches, geometry, *self._to_dimensionless)

    def error_estimate(self) -> float:
        return self._higher_orders(solve_wedge(self.half_angle).tip_delta) + _ROUNDING


@dataclass(kw_only=True, eq=False)
class CorrugatedSolution(_PlanarSolution):
    """A corrugated wall, by whichever of the solutions in `corrugated` its orders ask for."""

    shape: Shape  # in units of lambda
    wall: Shape  # the same in the caller's units, about the height `mean`
    mean: float
    amplitude_order: int | None

    @cached_property
    def _solved(self) -> corrugated.Corrugated:
        return corrugated.solution(self.shape, self.eps, self.order, self.amplitude_order)

    @cached_property
    def _amplitude_terms(self) -> truncation.AmplitudeTerms:
        return truncation.AmplitudeTerms(self.shape, self.amplitude_order or 0)

    def evaluator(self, field: Field) -> Evaluator:
        if field.takes_propulsion and self.order > 1 and self.amplitude_order not in (0, 1):
            raise ValueError(
                f"{field.name} exists with amplitude_order=0 or 1 at any order, and otherwise only"
                " through order=1, or from order=3 on with amplitude_order=None; got"
                f" order={self.order} with amplitude_order={self.amplitude_order}"
            )
        patches = corrugated_patches(self._solved, field, self.units)
        self._warn_if_inaccurate(field.name, field, patches.error)
        geometry = wall_geometry(self._solved, self.wall, self.mean, self.units.length)
        return corrugated_wall.ufunc(field.name, patches, geometry, *self._to_dimensionless)

    def _warn_if_inaccurate(self, name: str, field: Field, patch_error: float = 0.0) -> None:
        """`name` is that of the field, or of a scalar that is an integral of it."""
        if not self.eps or not self.order:
            return
        self._require(name, max(patch_error, self._solved.error), _ACCURACY)
        is_scalar = name in SCALARS
        if self.amplitude_order is None:
            converged = solve_flattened(self.shape)
            largest_delta = converged.largest_delta
            drives_current = abs(converged.net_current) > _NO_CURRENT
            in_amplitude = 0.0
        else:
            terms = self._amplitude_terms
            largest_delta = terms.largest_delta
            drives_current = terms.drives_current
            in_amplitude = terms.transport_share() if is_scalar else terms.share(field)
        if (is_scalar and not drives_current) or (field == CURRENT and not self.shape.harmonics):
            return  # zero by symmetry, at every order
        in_eps = truncation.share_in_eps(field, self.eps, self.order, largest_delta)
        truncation.report(name, self.subject, in_eps, in_amplitude)

    def scalar(self, name: str) -> float:
        """The `net_current`, or the `tangential_force` on one period."""
        self._warn_if_inaccurate(name, CURRENT)
        if self.order < 2:
            return 0.0
        transport = self._solved.transport
        value = transport.net_current if name == "net_current" else transport.tangential_force
        return value * self.eps**2 * self.units[SCALARS[name]]

    @cached_property
    def solver_error(self) -> float:
        """The error of the density's term in eps^2, with that of any expansion in the amplitude."""
        if self.order < 2:
            return 0.0
        converged = solve_flattened(self.shape)
        error = converged.error + _ROUNDING
        if self.amplitude_order is not None:
            x = np.linspace(0, self.shape.period, 64 + 8 * len(self.shape.harmonics))
            expanded = corrugated.solution(self.shape, 1.0, 2, self.amplitude_order)
            expanded_delta = truncation.delta_from(expanded.on_wall(x))
            _, _, true_delta = converged(x, np.zeros(1)).value
            error += float(np.abs(expanded_delta - true_delta[:, 0]).max())
        return error * self.eps**2

    def error_estimate(self) -> float:
        largest_delta = solve_flattened(self.shape).largest_delta
        if self.order < 4:
            return self.solver_error + self._higher_orders(largest_delta)
        at_flat_wall = truncation.flat_wall(self.eps, self.order).error_estimate()
        return self.solver_error + at_flat_wall * max(largest_delta, 1)
