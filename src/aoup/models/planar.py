"""The wedge and the corrugated wall.

Each has two solvers. The paper's, in `solve.planar`, serves the Ornstein-Uhlenbeck particle up to
order 2 in eps, and the expansions in a corrugation's amplitude. Finite elements serve the rest.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any, overload

from flint import arb

from ..physics.propulsion import GAUSSIAN
from ..solve.planar.domains import AboveWall, Sector
from ..solve.solution import Solution
from ..support import arguments
from ..support.arguments import Number
from ..support.errors import TruncationWarning, warn
from ..support.naming import public
from ..support.precision import ball, bits_for, working
from .corrugation import Corrugation, checked_wall
from .fields.plane import PlaneFields
from .frozen import assign
from .meshed import MAX_ORDER, Meshed
from .model import REQUIRED
from .particles import Activity

if TYPE_CHECKING:  # the solvers load SciPy, which the other classes should not wait for
    from ..solve.planar.solutions import CorrugatedSolution, WedgeSolution
    from ..solve.shapes.cells import Cells
    from ..solve.shapes.grading import Grading
    from ..solve.shapes.solution import ShapeSolution

_PAPERS_ORDER = 2
_PAPERS_LARGEST_EPS = 10.0
_MAX_AMPLITUDE_ORDER = 24


class _Planar(PlaneFields, Meshed):
    """A geometry that the paper solves, and that finite elements solve beyond the paper."""

    def _is_beyond_the_paper(self) -> bool:
        """Whether the particle or the order is not the paper's. It checks the order to know."""
        if self._particle_dynamics != GAUSSIAN:
            return True
        self._check_order(MAX_ORDER)
        return self.order is None or self.order > _PAPERS_ORDER

    def _set_activity_in_plane(self, needs_a_mesh: bool) -> None:
        assign(self, needs_a_mesh=needs_a_mesh)
        if needs_a_mesh:
            self._set_activity_on_a_mesh()
        else:
            self._set_activity(dimension=2, largest_eps=_PAPERS_LARGEST_EPS)

    def _solve_on(self, mesh: Callable[[Grading], Cells], **settings: Any) -> ShapeSolution:
        # A swimmer at the default order gets the paper's warning about the orders left out.
        has_papers_order = self.order is not None and self.order <= _PAPERS_ORDER
        return super()._solve_on(mesh, warns_of_order=has_papers_order, **settings)

    def _warn_of_a_missed_tolerance(self, solution: Solution) -> None:
        """The paper's solver has nothing to refine, and its low order is easily overlooked."""
        if self.tolerance is None or not self.eps:
            return
        error = solution.error_estimate()
        if error > self.tolerance:
            warn(
                f"{self!r} is solved without a mesh, and the terms that it leaves out come to about"
                f" {error:.0e}; for the steady state within the tolerance, use order=None",
                TruncationWarning,
            )


@public
@dataclass(frozen=True, init=False, repr=False)
class Wedge(_Planar):
    """The fluid within `angle` / 2 of the +x axis, with the tip at the origin.

    Densities are relative to the bulk's.

    Parameters
    ----------
    activity, eps : float, Fraction, str, Particle or Swimmer
        Give one of the two. With a bare eps everything is dimensionless: lengths are in
        lambda = sqrt(2 D tau), and the propulsion in sigma. A particle sets its own units.
    angle : float
        The whole opening in radians, from pi/512 to just under 2 pi.
    order : int or None
        Give the Taylor polynomial through eps**order, up to 16. None gives the steady state itself.
        Above order 2, and for a swimmer, it needs the extra `aoup[shapes]`. At order 2 the
        Ornstein-Uhlenbeck particle has no distribution and no phase current.
    tolerance : float, optional
        Of the density at this order, relative to max(1, |value|): from 1e-8 to 0.1. A mesh is made
        to suit it, so a looser one is quicker. The default is 1e-6 up to eps = 1.

    Examples
    --------
    >>> print(f"{aoup.Wedge(0.1, angle=math.pi / 4).density(0, 0):.6f}")
    1.028825
    """

    activity: Activity
    angle: float
    order: int | None = 2
    tolerance: float | None = None

    @overload
    def __init__(
        self,
        activity: Activity,
        angle: Number,
        order: int | None = 2,
        tolerance: Number | None = None,
    ) -> None: ...
    @overload
    def __init__(
        self,
        *,
        eps: Activity,
        angle: Number,
        order: int | None = 2,
        tolerance: Number | None = None,
    ) -> None: ...
    def __init__(
        self,
        activity: Activity = REQUIRED,
        angle: Number = REQUIRED,
        order: int | None = 2,
        tolerance: Number | None = None,
        *,
        eps: Activity | None = None,
    ) -> None:
        self._initialize(activity, eps, angle=angle, order=order, tolerance=tolerance)

    def _set_up(self) -> None:
        self._set_activity_in_plane(needs_a_mesh=self._is_beyond_the_paper())
        angle = arguments.real("angle", self.angle)
        if not math.pi / 512 * (1 - 1e-12) <= angle < 2 * math.pi:
            raise ValueError(
                f"angle must be at least pi/512 and below 2 pi, in radians, got {self.angle!r}"
            )
        assign(self, angle=angle)
        self._set_domain(Sector(angle / 2), self._particle_dynamics)

    def _solve(self, **settings: Any) -> WedgeSolution | ShapeSolution:
        if self.needs_a_mesh:
            from ..solve.shapes.layouts import wedge

            return self._solve_on(partial(wedge, self.angle / 2), **settings)
        from ..solve.planar.solutions import WedgeSolution

        solution = WedgeSolution(half_angle=self.angle / 2, **settings)
        self._warn_of_a_missed_tolerance(solution)
        return solution

    @staticmethod
    def tip_density(angle: Number, digits: int = 16) -> arb:
        """The eps^2 term of the density at the tip.

        Parameters
        ----------
        angle : float
            The whole opening in radians, down to 1e-12.
        digits : int
            How many to compute.

        Returns
        -------
        flint.arb

        Examples
        --------
        >>> round(float(aoup.Wedge.tip_density(math.pi / 2)), 12)
        2.0
        """
        from ..codegen.derive.planar.wedge_waves import tip_density

        half_angle = arguments.bounded("angle", angle, 1e-12, 2 * math.pi) / 2
        digits = arguments.integer("digits", digits, 1, 1000)
        with working(bits_for(digits) + 64):
            return tip_density(ball(half_angle), digits)


@public
@dataclass(frozen=True, init=False, repr=False)
class CorrugatedWall(_Planar):
    """The fluid at y >= shape.height(x). Densities are relative to the bulk's.

    Parameters
    ----------
    activity, eps : float, Fraction, str, Particle or Swimmer
        Give one of the two. With a bare eps everything is dimensionless: lengths are in
        lambda = sqrt(2 D tau), and the propulsion in sigma. A particle sets its own units.
    shape : Corrugation
        The wall: in lambda, or in the particle's units.
    order : int or None
        Give the Taylor polynomial through eps**order, up to 16. None gives the steady state itself.
        Above order 2, and for a swimmer, it needs the extra `aoup[shapes]`.
    amplitude_order : int, optional
        Expand in the wall's height too, through this order. 1 is the paper's linear theory,
        which has every order in eps. Higher ones end at order 2.
    tolerance : float, optional
        Of the density at this order, relative to max(1, |value|): from 1e-8 to 0.1. A mesh is made
        to suit it, so a looser one is quicker. The default is 1e-6 up to eps = 1.

    Examples
    --------
    >>> ratchet = aoup.Corrugation.fourier(4, cos=[0.3], sin=[0, 0.15])
    >>> print(f"{aoup.CorrugatedWall(0.1, ratchet).net_current:.3e}")
    3.717e-05
    """

    activity: Activity
    shape: Corrugation
    order: int | None = 2
    amplitude_order: int | None = None
    tolerance: float | None = None

    scalars = ("net_current", "tangential_force")

    if TYPE_CHECKING:  # narrows the type that `Model` gives it

        @cached_property
        def _solution(self) -> CorrugatedSolution | ShapeSolution: ...

    @overload
    def __init__(
        self,
        activity: Activity,
        shape: Corrugation,
        order: int | None = 2,
        amplitude_order: int | None = None,
        tolerance: Number | None = None,
    ) -> None: ...
    @overload
    def __init__(
        self,
        *,
        eps: Activity,
        shape: Corrugation,
        order: int | None = 2,
        amplitude_order: int | None = None,
        tolerance: Number | None = None,
    ) -> None: ...
    def __init__(
        self,
        activity: Activity = REQUIRED,
        shape: Corrugation = REQUIRED,
        order: int | None = 2,
        amplitude_order: int | None = None,
        tolerance: Number | None = None,
        *,
        eps: Activity | None = None,
    ) -> None:
        self._initialize(
            activity,
            eps,
            shape=shape,
            order=order,
            amplitude_order=amplitude_order,
            tolerance=tolerance,
        )

    def _set_up(self) -> None:
        if self.amplitude_order is None:
            self._set_activity_in_plane(needs_a_mesh=self._is_beyond_the_paper())
        else:  # its order is checked below, together with the amplitude's
            self._set_activity_in_plane(needs_a_mesh=False)
        wall = checked_wall("shape", self.shape, self.units.length)
        if self.amplitude_order is not None:
            self._check_expansion()
        self._set_domain(AboveWall(wall, self.shape.mean), self._particle_dynamics)

    def _check_expansion(self) -> None:
        """Check that the paper's solver has this pair of `order` and `amplitude_order`."""
        if self._particle_dynamics != GAUSSIAN:
            raise ValueError(
                "amplitude_order is only for the Ornstein-Uhlenbeck particle, and not for"
                f" {self._particle_dynamics.noun}"
            )
        try:
            amplitude = arguments.integer(
                "amplitude_order", self.amplitude_order, 0, _MAX_AMPLITUDE_ORDER
            )
            highest_order = MAX_ORDER if amplitude <= 1 else _PAPERS_ORDER
            order = arguments.integer("order", self.order, 0, highest_order)
        except (ValueError, TypeError):
            raise ValueError(
                f"order={self.order!r} with amplitude_order={self.amplitude_order!r} does not"
                f" exist. There are order=0 to {MAX_ORDER} with amplitude_order=0 or 1, order=0 to"
                f" 2 with amplitude_order=2 to {_MAX_AMPLITUDE_ORDER}, and any order or None with"
                " amplitude_order=None"
            ) from None
        assign(self, order=order, amplitude_order=amplitude)

    def _solve(self, **settings: Any) -> CorrugatedSolution | ShapeSolution:
        if self.needs_a_mesh:
            from ..solve.shapes.layouts import corrugated

            mesh = partial(corrugated, self.shape.in_units_of(self.units.length))
            return self._solve_on(mesh, origin=1j * self.shape.mean, **settings)
        from ..solve.planar.solutions import CorrugatedSolution

        solution = CorrugatedSolution(
            shape=self.shape.in_units_of(self.units.length),
            wall=self.shape.in_units_of(1),
            mean=self.shape.mean,
            amplitude_order=self.amplitude_order,
            **settings,
        )
        self._warn_of_a_missed_tolerance(solution)
        return solution

    @cached_property
    def net_current(self) -> float:
        """The current along +x, integrated over y, per bulk density: in D, given eps."""
        return self._solution.scalar("net_current")

    @cached_property
    def tangential_force(self) -> float:
        """The force along +x on one period, per bulk density: in k_B T lambda, given eps."""
        return self._solution.scalar("tangential_force")

    @property
    def solver_error(self) -> float:
        """The estimated largest error of `density` at this order in eps.

        With an `amplitude_order` it is the difference from the solution converged in the amplitude.
        `error_estimate` adds a rough figure for the orders in eps that are left out.
        """
        return self._solution.solver_error
