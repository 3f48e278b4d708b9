"""A periodic channel between two corrugated walls."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any, cast, overload

import numpy as np

from ..solve.planar.domains import AboveWall, BetweenWalls
from ..support.arguments import Number
from ..support.arrays import Array, FloatArray
from ..support.naming import public
from .corrugation import Corrugation, checked_wall
from .frozen import assign
from .holes import FINEST, MOST_ELONGATED, checked_extent
from .model import REQUIRED
from .particles import Activity
from .shape import TRANSPORT_SCALARS, ShapeModel
from .signatures import Reals

if TYPE_CHECKING:  # the solver loads SciPy, which the other classes should not wait for
    from ..solve.shapes.solution import ShapeSolution

_SAMPLES_OF_A_WAVE = 256  # of the shortest, for a wall's length and for the narrowest gap
_FEWEST_SAMPLES = 4096


def _over_a_period(*shapes: Corrugation) -> Array:
    """Fine, even steps of x from 0 to the shapes' period."""
    harmonics = max(len(shape.cos) for shape in shapes)
    return np.linspace(
        0, shapes[0].period, max(_FEWEST_SAMPLES, _SAMPLES_OF_A_WAVE * harmonics) + 1
    )


@dataclass(frozen=True)
class ChannelWall:
    """The line y = shape.height(x), with distances along it that start at x = 0."""

    shape: Corrugation

    @cached_property
    def _distances(self) -> tuple[Array, Array]:
        """Values of x over one period, and the length of the line up to each."""
        x = _over_a_period(self.shape)
        arcs = np.diff(x) * np.hypot(1, self.shape.slope((x[1:] + x[:-1]) / 2))
        return x, np.r_[0, np.cumsum(arcs)]

    @property
    def length(self) -> float:
        """Of one period."""
        _, distances = self._distances
        return float(distances[-1])

    def at(self, distance: Reals) -> FloatArray:
        """The points at these distances along it, as x and y on a first axis."""
        sampled_x, distances = self._distances
        periods, rest = np.divmod(np.asarray(distance, float), self.length)
        x = np.interp(rest, distances, sampled_x)
        return np.array([x + periods * self.shape.period, self.shape.height(x)])


@public
@dataclass(frozen=True, init=False, repr=False)
class Channel(ShapeModel):
    """The fluid between y = lower.height(x) and y = width + upper.height(x).

    Densities are relative to the mean. It needs the extra `aoup[shapes]`. Wall 0 is the lower one,
    and wall 1 the upper. Their forces and torques are those on the period that starts at x = 0.

    Parameters
    ----------
    activity, eps : float, Fraction, str, Particle or Swimmer
        Give one of the two. With a bare eps everything is dimensionless: lengths are in
        lambda = sqrt(2 D tau), and the propulsion in sigma. A particle sets its own units.
    lower, upper : Corrugation or None
        The walls, which have the same period. None is a flat wall. If both are None, `width` serves
        as the period.
    width : float
        The upper wall's shift: in lambda, or in the particle's units.
    order : int, optional
        Give the Taylor polynomial through eps**order. The default is the steady state itself.
    tolerance : float, optional
        Of the density at this order, relative to max(1, |value|): from 1e-8 to 0.1. A mesh is made
        to suit it, so a looser one is quicker. The default is 1e-6 up to eps = 1.

    Examples
    --------
    >>> wavy = aoup.Corrugation.cosine(0.3, period=4)
    >>> channel = aoup.Channel(0.5, wavy, None, width=2, order=2, tolerance=1e-3)
    >>> print(channel.density(0, [0, 1, 2]).round(2))
    [ nan 0.97 1.1 ]
    """

    activity: Activity
    lower: Corrugation | None
    upper: Corrugation | None
    width: float
    order: int | None = None
    tolerance: float | None = None

    scalars = ShapeModel.scalars + TRANSPORT_SCALARS

    @overload
    def __init__(
        self,
        activity: Activity,
        lower: Corrugation | None,
        upper: Corrugation | None,
        width: Number,
        order: int | None = None,
        tolerance: Number | None = None,
    ) -> None: ...
    @overload
    def __init__(
        self,
        *,
        eps: Activity,
        lower: Corrugation | None,
        upper: Corrugation | None,
        width: Number,
        order: int | None = None,
        tolerance: Number | None = None,
    ) -> None: ...
    def __init__(
        self,
        activity: Activity = REQUIRED,
        lower: Corrugation | None = REQUIRED,
        upper: Corrugation | None = REQUIRED,
        width: Number = REQUIRED,
        order: int | None = None,
        tolerance: Number | None = None,
        *,
        eps: Activity | None = None,
    ) -> None:
        self._initialize(
            activity, eps, lower=lower, upper=upper, width=width, order=order, tolerance=tolerance
        )

    def _set_up(self) -> None:
        self._set_activity_on_a_mesh()
        length = self.units.length
        for name, shape in (("lower", self.lower), ("upper", self.upper)):
            if shape is not None:
                checked_wall(name, shape, length)
                checked_extent(f"the {name} wall's period", shape.period, length)
        assign(self, width=checked_extent("width", self.width, length))
        if (
            self.lower
            and self.upper
            and not math.isclose(self.lower.period, self.upper.period, rel_tol=1e-12)
        ):
            raise ValueError(
                f"the walls must have the same period, got {self.lower.period!r} and"
                f" {self.upper.period!r}"
            )
        lower, upper = self._shapes
        _require_a_gap(lower, upper)
        periods_wide = (upper.mean - lower.mean) / self.period
        if periods_wide > MOST_ELONGATED:
            raise ValueError(
                f"the channel is {periods_wide:.3g} periods wide, and the limit is"
                f" {MOST_ELONGATED}: use a CorrugatedWall for each wall"
            )
        domain = BetweenWalls(
            AboveWall(lower.in_units_of(1), lower.mean), AboveWall(upper.in_units_of(1), upper.mean)
        )
        self._set_domain(domain, self._particle_dynamics)

    @property
    def period(self) -> float:
        """That of the walls, or `width` if both are None."""
        shape = self.lower or self.upper
        return shape.period if shape else self.width

    @property
    def _shapes(self) -> tuple[Corrugation, Corrugation]:
        """The lower and the upper wall at their true heights."""
        flat = Corrugation(self.period)
        upper = self.upper or flat
        return self.lower or flat, replace(upper, period=self.period, mean=upper.mean + self.width)

    @cached_property
    def walls(self) -> tuple[ChannelWall, ChannelWall]:
        """The lower wall and the upper. Like an `Outline`, each has `length` and `at`."""
        lower, upper = self._shapes
        return ChannelWall(lower), ChannelWall(upper)

    def _solve(self, **settings: Any) -> ShapeSolution:
        from ..solve.shapes.periodic import channel

        length = self.units.length
        lower, upper = self._shapes
        mean_width = (upper.mean - lower.mean) / length
        mesh = partial(channel, lower.in_units_of(length), upper.in_units_of(length), mean_width)
        return self._solve_on(mesh, origin=1j * lower.mean, **settings)

    @cached_property
    def net_current(self) -> float:
        """The current along +x, integrated over y, per mean density: in D, given eps."""
        return cast(float, self._solution.net_current)

    @cached_property
    def effective_diffusivity(self) -> float:
        """The variance of x over twice the time, at long times: in D, given eps."""
        return float(self._solution.effective_diffusivity)


def _require_a_gap(lower: Corrugation, upper: Corrugation) -> None:
    """The upper wall must stay above the lower, by a gap that a mesh can resolve."""
    x = _over_a_period(lower, upper)
    gaps = upper.height(x) - lower.height(x)
    finest = FINEST * max(lower.period, gaps.max())
    # Between two samples, the gap may dip by an eighth of its second difference.
    dip = np.abs(np.diff(gaps, 2)).max() / 8
    if gaps.min() - dip < finest:
        raise ValueError(
            f"the walls cross or touch at x = {x[gaps.argmin()]:.6g}, or are within {finest:.2g}:"
            f" the upper one is {gaps.min():.3g} above the lower there"
        )
