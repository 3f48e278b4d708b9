"""The wedge and the corrugated wall."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

from flint import arb

from ..physics.propulsion import GAUSSIAN
from ..solve.planar.domains import AboveWall, Sector
from ..support import arguments
from ..support.precision import ball, bits_for, working
from .corrugation import Corrugation
from .meshed import MAX_ORDER, Meshed
from .particles import Activity
from .publishing import public_model

if TYPE_CHECKING:  # the solvers load SciPy, which the other classes should not wait for
    from ..solve.planar.solutions import CorrugatedSolution, WedgeSolution
    from ..solve.shapes.cells import Cells
    from ..solve.shapes.grading import Grading
    from ..solve.shapes.solution import ShapeSolution

_LARGEST_EPS, _PAPERS_ORDER = 10.0, 2
_MAX_AMPLITUDE_ORDER = 24
_MAX_SLOPE = 20.0


class _Planar(Meshed):
    """The paper's solvers serve its particle at its orders. Finite elements serve the rest."""

    coordinates, propulsions = ("x", "y"), ("eta_x", "eta_y")
    _remedy = "; use order=None"
    _meshed: bool

    def _needs_a_mesh(self) -> bool:
        self._check_order()
        return self.order is None or self.order > _PAPERS_ORDER or self._dynamics != GAUSSIAN

    def _begin_in_plane(self, meshed: bool) -> None:
        self._set(_meshed=meshed)
        self._begin_meshed() if meshed else self._begin(2, _LARGEST_EPS)

    def _solve_on(self, mesh: "Callable[[Grading], Cells]", **settings: Any) -> "ShapeSolution":
        is_default = self.order is not None and self.order <= _PAPERS_ORDER
        return super()._solve_on(mesh, warns_of_order=is_default, **settings)


@public_model
@dataclass(frozen=True)
class Wedge(_Planar):
    """The fluid within `angle` / 2 of the +x axis, with the tip at the origin.

    Densities are relative to the bulk's.

    Parameters
    ----------
    {activity}
    angle : float
        The whole opening in radians, from pi/512 to just under 2 pi.
    order : int or None
        Give the Taylor polynomial through eps**order, up to 16. None gives the steady state itself.
        Above order 2, and for a swimmer, it needs the extra `aoup[shapes]`. At order 2 the
        Ornstein-Uhlenbeck particle has no distribution and no phase current.

    Examples
    --------
    >>> print(f"{aoup.Wedge(0.1, angle=math.pi / 4).density(0, 0):.6f}")
    1.028825
    """

    activity: Activity
    angle: float
    order: int | None = 2

    def _describe(self) -> None:
        self._begin_in_plane(self._needs_a_mesh())
        angle = arguments.real("angle", self.angle)
        if not math.pi / 512 * (1 - 1e-12) <= angle < 2 * math.pi:
            raise ValueError(
                f"angle must be at least pi/512 and below 2 pi, in radians, got {self.angle!r}"
            )
        self._set(angle=angle)
        self._inhabit(Sector(angle / 2), self._dynamics)

    def _solve(self, **settings: Any) -> "WedgeSolution | ShapeSolution":
        if self._meshed:
            from ..solve.shapes.layouts import wedge

            return self._solve_on(partial(wedge, self.angle / 2), **settings)
        from ..solve.planar.solutions import WedgeSolution

        return WedgeSolution(half_angle=self.angle / 2, **settings)

    @staticmethod
    def tip_density(angle: float, digits: int = 16) -> arb:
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

        half = arguments.bounded("angle", angle, 1e-12, 2 * math.pi) / 2
        digits = arguments.integer("digits", digits, 1, 1000)
        with working(bits_for(digits) + 64):
            return tip_density(ball(half), digits)


@public_model
@dataclass(frozen=True)
class CorrugatedWall(_Planar):
    """The fluid at y >= shape.height(x). Densities are relative to the bulk's.

    Parameters
    ----------
    {activity}
    shape : Corrugation
        The wall: {length}
    order : int or None
        Give the Taylor polynomial through eps**order, up to 16. None gives the steady state itself.
        Above order 2, and for a swimmer, it needs the extra `aoup[shapes]`.
    amplitude_order : int, optional
        Expand in the wall's height too, through this order. 1 is the paper's linear theory,
        which has every order in eps. Higher ones end at order 2.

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

    scalars = ("net_current", "tangential_force")

    if TYPE_CHECKING:

        @property
        def _solution(self) -> CorrugatedSolution | ShapeSolution: ...

    def _describe(self) -> None:
        self._begin_in_plane(self.amplitude_order is None and self._needs_a_mesh())
        if not isinstance(self.shape, Corrugation):
            raise TypeError(f"shape must be a Corrugation, got {self.shape!r}")
        length, wall = self.units.length, self.shape.in_units_of(1)
        arguments.bounded("the shape's period", self.shape.period, 1e-3 * length, 1e6 * length)
        if not (slope := wall.largest(1, padded=False)) <= _MAX_SLOPE:
            raise ValueError(f"the shape's slope must be at most {_MAX_SLOPE:g}, got {slope:.3g}")
        if self.amplitude_order is not None:
            self._check_expansion()
        self._inhabit(AboveWall(wall, self.shape.mean), self._dynamics)

    def _check_expansion(self) -> None:
        if self._dynamics != GAUSSIAN:
            raise ValueError(
                "amplitude_order is only for the Ornstein-Uhlenbeck particle, and not for"
                f" {self._dynamics.noun}"
            )
        try:
            amplitude = arguments.integer(
                "amplitude_order", self.amplitude_order, 0, _MAX_AMPLITUDE_ORDER
            )
            order = arguments.integer(
                "order", self.order, 0, MAX_ORDER if amplitude <= 1 else _PAPERS_ORDER
            )
        except (ValueError, TypeError):
            raise ValueError(
                f"order={self.order!r} with amplitude_order={self.amplitude_order!r} does not"
                f" exist. There are order=0 to {MAX_ORDER} with amplitude_order=0 or 1, order=0 to"
                f" 2 with amplitude_order=2 to {_MAX_AMPLITUDE_ORDER}, and any order or None with"
                " amplitude_order=None"
            ) from None
        self._set(order=order, amplitude_order=amplitude)

    def _solve(self, **settings: Any) -> "CorrugatedSolution | ShapeSolution":
        if self._meshed:
            from ..solve.shapes.layouts import corrugated

            mesh = partial(corrugated, self.shape.in_units_of(self.units.length))
            return self._solve_on(mesh, origin=1j * self.shape.mean, **settings)
        from ..solve.planar.solutions import CorrugatedSolution

        return CorrugatedSolution(
            shape=self.shape.in_units_of(self.units.length),
            wall=self.shape.in_units_of(1),
            mean=self.shape.mean,
            amplitude_order=self.amplitude_order,
            **settings,
        )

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
