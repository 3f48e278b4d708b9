"""The wedge and the corrugated wall."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from flint import arb

from ..codegen.propulsion import GAUSSIAN
from ..solve.planar.domains import AboveWall, Sector
from ..support import arguments
from ..support.precision import ball, bits_for, working
from .corrugation import Corrugation
from .model import PhaseSpaceModel
from .particles import Activity
from .publishing import public_model

if TYPE_CHECKING:  # the solvers load SciPy, which the other classes should not wait for
    from ..solve.planar.solutions import CorrugatedSolution, WedgeSolution

_LARGEST_EPS = 10.0
_MAX_LINEAR_ORDER, _MAX_AMPLITUDE_ORDER = 16, 24
_MAX_SLOPE = 20.0


class _Planar(PhaseSpaceModel):
    coordinates, propulsions = ("x", "y"), ("eta_x", "eta_y")

    def _begin_in_plane(self) -> None:
        if self._dynamics != GAUSSIAN:
            raise ValueError(
                f"{type(self).__name__} is solved only for the Ornstein-Uhlenbeck particle, and not"
                f" for {self._dynamics.noun}"
            )
        self._begin(2, _LARGEST_EPS)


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
    order : int
        Give the Taylor polynomial through eps**order. The fields exist through order 2, and the
        distribution and the phase current through order 1.

    Examples
    --------
    >>> print(f"{aoup.Wedge(0.1, angle=math.pi / 4).density(0, 0):.6f}")
    1.028825
    """

    activity: Activity
    angle: float
    order: int = 2

    def _describe(self) -> None:
        self._begin_in_plane()
        angle = arguments.real("angle", self.angle)
        if not math.pi / 512 * (1 - 1e-12) <= angle < 2 * math.pi:
            raise ValueError(
                f"angle must be at least pi/512 and below 2 pi, in radians, got {self.angle!r}"
            )
        self._set(angle=angle, order=arguments.integer("order", self.order, 0, 2, " for Wedge"))
        self._inhabit(Sector(angle / 2), GAUSSIAN)

    def _solve(self, **settings: Any) -> "WedgeSolution":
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
    order : int
        Give the Taylor polynomial through eps**order: up to 2, or 16 in the linear theory.
    amplitude_order : int, optional
        Expand in the wall's height too, through this order. 1 is the paper's linear theory.

    Examples
    --------
    >>> ratchet = aoup.Corrugation.fourier(4, cos=[0.3], sin=[0, 0.15])
    >>> print(f"{aoup.CorrugatedWall(0.1, ratchet).net_current:.3e}")
    3.717e-05
    """

    activity: Activity
    shape: Corrugation
    order: int = 2
    amplitude_order: int | None = None

    scalars = ("net_current", "tangential_force")

    if TYPE_CHECKING:

        @property
        def _solution(self) -> CorrugatedSolution: ...

    def _describe(self) -> None:
        self._begin_in_plane()
        if not isinstance(self.shape, Corrugation):
            raise TypeError(f"shape must be a Corrugation, got {self.shape!r}")
        length, wall = self.units.length, self.shape.in_units_of(1)
        arguments.bounded("the shape's period", self.shape.period, 1e-3 * length, 1e6 * length)
        if not (slope := wall.largest(1, padded=False)) <= _MAX_SLOPE:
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
        self._inhabit(AboveWall(wall, self.shape.mean), GAUSSIAN)

    def _solve(self, **settings: Any) -> "CorrugatedSolution":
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
