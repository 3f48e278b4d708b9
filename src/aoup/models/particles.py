"""A particle's physical parameters, and the units that they set."""

import math
from dataclasses import dataclass, field, fields
from fractions import Fraction
from typing import Any

from ..physics.propulsion import GAUSSIAN, Propulsion
from ..solve.units import Units
from ..support import arguments
from ..support.arguments import Number
from ..support.naming import public
from . import turning
from .frozen import assign

_LARGEST = 1e100  # so that products of three parameters stay within a double
_SMALLEST = 1 / _LARGEST


class ActiveParticle:
    """What follows from a speed, a persistence time, a diffusivity, a dimension and a friction."""

    speed: float
    persistence_time: float
    diffusivity: float
    dim: int
    friction: float
    angular_velocity: float = 0
    physical: bool = True

    def _check_as_floats(self, *names: str, lowest: float) -> None:
        """Replace each of these parameters by a float, if it is within bounds."""
        for name in names:
            exact = arguments.bounded(name, getattr(self, name), lowest, _LARGEST)
            assign(self, **{name: float(exact)})

    def _check_angular_velocity(self) -> None:
        rate = float(arguments.within("angular_velocity", self.angular_velocity, _LARGEST))
        if rate:
            turning.require_the_plane("angular_velocity", self.dim)
        assign(self, angular_velocity=rate)

    @property
    def dynamics(self) -> Propulsion:
        """How its propulsion changes."""
        return turning.circling(GAUSSIAN, self.chirality)

    @property
    def chirality(self) -> float:
        """angular_velocity * tau: the angle through which it turns in a persistence time."""
        return self.angular_velocity * self.persistence_time

    @property
    def eps(self) -> float:
        """The activity, sqrt(v^2 tau / (d D))."""
        return self.speed * math.sqrt(self.persistence_time / (self.dim * self.diffusivity))

    @property
    def length(self) -> float:
        """lambda = sqrt(2 D tau), the thickness of the layer at a wall."""
        return math.sqrt(2 * self.diffusivity * self.persistence_time)

    @property
    def propulsion(self) -> float:
        """sigma = friction v sqrt(2 / d), the unit of the active force."""
        return self.friction * self.speed * math.sqrt(2 / self.dim)

    @property
    def effective_diffusivity(self) -> float:
        """At long times: D + v^2 tau / (d (1 + chirality^2))."""
        swimming = self.speed**2 * self.persistence_time / self.dim
        return self.diffusivity + swimming / (1 + self.chirality * self.chirality)

    @property
    def thermal_energy(self) -> float:
        """k_B T."""
        return self.friction * self.diffusivity

    @property
    def scales(self) -> Units:
        """The units in which a model with this particle is dimensionless."""
        if not self.physical:
            return Units()
        return Units(
            length=self.length,
            propulsion=self.propulsion,
            energy=self.thermal_energy,
            diffusivity=self.diffusivity,
            physical=True,
        )


def _described(particle: "Particle | Swimmer", left_out_if_default: tuple[str, ...]) -> str:
    """A particle's repr, which leaves out the rarer parameters unless they were given."""
    shown = []
    for parameter in fields(particle):
        value = getattr(particle, parameter.name)
        if parameter.name not in left_out_if_default or value != parameter.default:
            shown.append(f"{parameter.name}={value!r}")
    return f"{type(particle).__qualname__}({', '.join(shown)})"


@public
@dataclass(frozen=True)
class Particle(ActiveParticle):
    """An active Ornstein-Uhlenbeck particle, in any consistent units.

    A model that is given one takes its sizes and coordinates in these units, and gives its
    results in them.

    Parameters
    ----------
    speed : float
        The root mean square of the swim velocity, over all `dim` components.
    persistence_time : float
        The time over which the propulsion decorrelates.
    diffusivity : float
        The passive one, so k_B T = friction * diffusivity.
    dim : int
        The dimension in which it swims, 1 to 3. It may exceed the geometry's.
    friction : float
        The force that gives unit velocity.
    angular_velocity : float
        The steady rate at which the propulsion turns counter-clockwise. It needs dim=2.
    physical : bool
        If false, sizes, coordinates and results are in the units of a bare eps.

    Examples
    --------
    >>> cell = aoup.Particle(speed=2e-6, persistence_time=0.1, diffusivity=2e-13, dim=3)
    >>> print(f"{cell.eps:.4f} {cell.length:.1e}")
    0.8165 2.0e-07
    """

    speed: float
    persistence_time: float
    diffusivity: float
    dim: int
    friction: float = 1
    angular_velocity: float = 0
    physical: bool = field(default=True, kw_only=True)

    def __post_init__(self) -> None:
        self._check_as_floats("speed", lowest=0)
        self._check_as_floats("persistence_time", "diffusivity", "friction", lowest=_SMALLEST)
        assign(self, dim=arguments.integer("dim", self.dim, 1, 3))
        self._check_angular_velocity()

    def __repr__(self) -> str:
        return _described(self, left_out_if_default=("angular_velocity", "physical"))

    @classmethod
    def dimensionless(cls, eps: Number, dim: int, chirality: Number = 0) -> "Particle":
        """A particle for which every size, coordinate and result is in the units of a bare eps.

        Parameters
        ----------
        eps : float
            The activity.
        dim : int
            1 to 3.
        chirality : float
            The angular velocity times the persistence time, from -10 to 10. It needs dim=2.

        Examples
        --------
        >>> round(aoup.Wall(aoup.Particle.dimensionless(2, dim=2, chirality=1)).edge_current, 6)
        -2.0
        """
        dim = arguments.integer("dim", dim, 1, 3)
        return cls(persistence_time=0.5, **_with_unit_scales(eps, dim, chirality))


@public
@dataclass(frozen=True)
class Swimmer(ActiveParticle):
    """A particle of constant speed, whose direction diffuses, tumbles, or both.

    It goes wherever a `Particle` does, in any consistent units, and has the same properties. Its
    persistence time is 1 / ((dim - 1) rotational_diffusivity + tumble_rate). With a `tumble_angle`,
    the rate of tumbles counts there with the factor 1 - cos(tumble_angle).

    Parameters
    ----------
    speed : float
        At which it swims.
    diffusivity : float
        The passive one, so k_B T = friction * diffusivity.
    dim : int
        The dimension in which it swims, 2 or 3.
    rotational_diffusivity : float
        Of its direction. With this alone it is an active Brownian particle.
    tumble_rate : float
        How often it tumbles. With this alone it runs and tumbles.
    friction : float
        The force that gives unit velocity.
    angular_velocity : float
        The steady rate at which its direction turns counter-clockwise. It needs dim=2.
    tumble_angle : float, optional
        The angle by which each tumble turns it, to a random side: from 0 to pi, which reverses it.
        It needs some rotational diffusion. By default a tumble draws a new direction, uniformly.
    physical : bool
        If false, sizes, coordinates and results are in the units of a bare eps.

    Examples
    --------
    >>> coli = aoup.Swimmer(speed=20e-6, diffusivity=2e-13, dim=3, tumble_rate=1.0)
    >>> print(f"{coli.eps:.1f} {aoup.Wall(coli).density(0):.1f}")
    25.8 667.7
    """

    speed: float
    diffusivity: float
    dim: int
    rotational_diffusivity: float = 0
    tumble_rate: float = 0
    friction: float = 1
    angular_velocity: float = 0
    tumble_angle: float | None = None
    physical: bool = field(default=True, kw_only=True)

    def __post_init__(self) -> None:
        self._check_as_floats("speed", "rotational_diffusivity", "tumble_rate", lowest=0)
        self._check_as_floats("diffusivity", "friction", lowest=_SMALLEST)
        assign(self, dim=turning.swimming_dimension(self.dim))
        self._check_angular_velocity()
        if self.tumble_angle is not None:
            assign(self, tumble_angle=turning.checked_tumble_angle(self.tumble_angle))
            if self.tumble_rate and not self.rotational_diffusivity:
                raise ValueError(f"{turning.MAY_NEVER_RELAX}: give it a rotational_diffusivity")
        if self._turning_rate < _SMALLEST:
            raise ValueError(
                "a Swimmer that never turns has no persistence time: give it a"
                " rotational_diffusivity or a tumble_rate"
            )

    def __repr__(self) -> str:
        return _described(self, left_out_if_default=("angular_velocity", "tumble_angle"))

    @classmethod
    def dimensionless(
        cls,
        eps: Number,
        dim: int,
        tumbling: Number = 0,
        chirality: Number = 0,
        tumble_angle: Number | None = None,
    ) -> "Swimmer":
        """A swimmer for which every size, coordinate and result is in the units of a bare eps.

        Parameters
        ----------
        eps : float
            The activity.
        dim : int
            2 or 3.
        tumbling : float
            The tumbles' share of the turning: 0 is active Brownian, and 1 run-and-tumble.
        chirality : float
            The angular velocity times the persistence time, from -10 to 10. It needs dim=2.
        tumble_angle : float, optional
            The angle by which each tumble turns it. It needs a `tumbling` between 0 and 1.

        Examples
        --------
        >>> round(aoup.Wall(aoup.Swimmer.dimensionless(10, dim=2)).pressure, 6)
        101.0
        """
        dim = turning.swimming_dimension(dim)
        share = turning.checked_tumbling(tumbling)
        angle = turning.angle_of_a_share(tumble_angle, share)
        return cls(
            rotational_diffusivity=float(2 * (1 - share) / (dim - 1)),
            tumble_rate=float(2 * share) / turning.lost_in_a_tumble(angle),
            tumble_angle=angle,
            **_with_unit_scales(eps, dim, chirality),
        )

    @property
    def _turning_by_tumbles(self) -> float:
        return self.tumble_rate * turning.lost_in_a_tumble(self.tumble_angle)

    @property
    def _turning_rate(self) -> float:
        """The rate at which it forgets its direction."""
        return (self.dim - 1) * self.rotational_diffusivity + self._turning_by_tumbles

    @property
    def persistence_time(self) -> float:  # type: ignore[override]
        """The time over which the direction decorrelates."""
        return 1 / self._turning_rate

    @property
    def tumbling(self) -> float:
        """The tumbles' share of the turning, from 0 to 1."""
        return self._turning_by_tumbles / self._turning_rate

    @property
    def dynamics(self) -> Propulsion:
        """How its propulsion changes."""
        straight = turning.swimming(self.dim, Fraction(self.tumbling), self.tumble_angle)
        return turning.circling(straight, self.chirality)


# A model's first argument: a particle, or a bare eps.
Activity = ActiveParticle | Number


def _with_unit_scales(eps: object, dim: int, chirality: object) -> dict[str, Any]:
    """The parameters that make lambda, D and sigma all 1, if the persistence time is 1/2."""
    activity = float(arguments.bounded("eps", eps, 0, _LARGEST / 3))
    return {
        "speed": activity * math.sqrt(2 * dim),
        "diffusivity": 1,
        "dim": dim,
        "friction": 1 / (2 * activity) if activity > _SMALLEST else 1,
        "angular_velocity": float(2 * turning.checked_chirality(chirality, dim)),
        "physical": False,
    }
