"""A particle's physical parameters, and the units that they set."""

import math
from dataclasses import dataclass, field
from fractions import Fraction

from ..physics.propulsion import GAUSSIAN, ConstantSpeed, Propulsion
from ..solve.units import Units
from ..support import arguments
from ..support.arguments import Number
from ..support.naming import public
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

    def _check_as_floats(self, *names: str, lowest: float) -> None:
        """Replace each of these parameters by a float, if it is within bounds."""
        for name in names:
            exact = arguments.bounded(name, getattr(self, name), lowest, _LARGEST)
            assign(self, **{name: float(exact)})

    @property
    def dynamics(self) -> Propulsion:
        """How its propulsion changes."""
        return GAUSSIAN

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
        """At long times: D + v^2 tau / d."""
        return self.diffusivity + self.speed**2 * self.persistence_time / self.dim

    @property
    def thermal_energy(self) -> float:
        """k_B T."""
        return self.friction * self.diffusivity

    @property
    def scales(self) -> Units:
        """The units in which a model with this particle is dimensionless."""
        return Units(
            length=self.length,
            propulsion=self.propulsion,
            energy=self.thermal_energy,
            diffusivity=self.diffusivity,
            physical=True,
        )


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

    def __post_init__(self) -> None:
        self._check_as_floats("speed", lowest=0)
        self._check_as_floats("persistence_time", "diffusivity", "friction", lowest=_SMALLEST)
        assign(self, dim=arguments.integer("dim", self.dim, 1, 3))


@public
@dataclass(frozen=True)
class Swimmer(ActiveParticle):
    """A particle of constant speed, whose direction diffuses, tumbles, or both.

    It goes wherever a `Particle` does, in any consistent units, and has the same properties. Its
    persistence time is 1 / ((dim - 1) rotational_diffusivity + tumble_rate).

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
        How often it draws a new direction, uniformly. With this alone it runs and tumbles.
    friction : float
        The force that gives unit velocity.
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
    physical: bool = field(default=True, kw_only=True)

    def __post_init__(self) -> None:
        self._check_as_floats("speed", "rotational_diffusivity", "tumble_rate", lowest=0)
        self._check_as_floats("diffusivity", "friction", lowest=_SMALLEST)
        assign(self, dim=_swimming_dimension(self.dim))
        if self.rotational_diffusivity + self.tumble_rate < _SMALLEST:
            raise ValueError(
                "a Swimmer that never turns has no persistence time: give it a"
                " rotational_diffusivity or a tumble_rate"
            )

    @classmethod
    def dimensionless(cls, eps: Number, dim: int, tumbling: Number = 0) -> "Swimmer":
        """A swimmer for which every size, coordinate and result is in the units of a bare eps.

        Parameters
        ----------
        eps : float
            The activity.
        dim : int
            2 or 3.
        tumbling : float
            The tumbles' share of the turning: 0 is active Brownian, and 1 run-and-tumble.

        Examples
        --------
        >>> round(aoup.Wall(aoup.Swimmer.dimensionless(10, dim=2)).pressure, 6)
        101.0
        """
        activity = float(arguments.bounded("eps", eps, 0, _LARGEST / 3))
        dim = _swimming_dimension(dim)
        share = _checked_tumbling(tumbling)
        # The swimmer for which lambda, D and sigma are all 1. Its persistence time is 1/2.
        return cls(
            speed=activity * math.sqrt(2 * dim),
            diffusivity=1,
            dim=dim,
            rotational_diffusivity=float(2 * (1 - share) / (dim - 1)),
            tumble_rate=float(2 * share),
            friction=1 / (2 * activity) if activity > _SMALLEST else 1,
            physical=False,
        )

    @property
    def _turning_rate(self) -> float:
        """The rate at which it forgets its direction."""
        return (self.dim - 1) * self.rotational_diffusivity + self.tumble_rate

    @property
    def persistence_time(self) -> float:  # type: ignore[override]
        """The time over which the direction decorrelates."""
        return 1 / self._turning_rate

    @property
    def tumbling(self) -> float:
        """The tumbles' share of the turning: tumble_rate times the persistence time."""
        return self.tumble_rate / self._turning_rate

    @property
    def dynamics(self) -> Propulsion:
        """How its propulsion changes."""
        return ConstantSpeed(self.dim, Fraction(self.tumbling))

    @property
    def scales(self) -> Units:
        """The units in which a model with this swimmer is dimensionless."""
        return super().scales if self.physical else Units()


# A model's first argument: a particle, or a bare eps.
Activity = ActiveParticle | Number
# The values of the keyword `particle`, with their meanings.
PARTICLES = {"aoup": "Ornstein-Uhlenbeck", "abp": "active Brownian", "rtp": "run-and-tumble"}


def _swimming_dimension(dim: object) -> int:
    return arguments.integer("dim", dim, 2, 3, " for a swimmer (RunAndTumble moves along a line)")


def _checked_tumbling(value: object) -> Fraction:
    share = arguments.rational("tumbling", value)
    if not 0 <= share <= 1:
        raise ValueError(f"tumbling must be from 0 to 1, got {arguments.shown(value)}")
    return share


def named_propulsion(
    particle: object = None, dim: object = None, tumbling: object = None
) -> Propulsion:
    """The propulsion that the keywords of `derive`, `fit` and the commands select."""
    if particle is not None and (not isinstance(particle, str) or particle not in PARTICLES):
        raise ValueError(f"particle must be one of {', '.join(PARTICLES)}, got {particle!r}")
    if particle == "aoup" and tumbling is not None:
        raise ValueError("tumbling is for the particles abp and rtp, and not for aoup")
    if particle in (None, "aoup") and tumbling is None:
        if dim is not None:  # its results are the same in every dimension
            arguments.integer("dim", dim, 1, 3)
        return GAUSSIAN
    if dim is None:
        raise ValueError("a swimmer needs its dim, 2 or 3")
    if tumbling is None:
        tumbling = 1 if particle == "rtp" else 0
    share = _checked_tumbling(tumbling)
    return ConstantSpeed(_swimming_dimension(dim), share)


def bare_activity(eps: Number, propulsion: Propulsion) -> Activity:
    """The `activity` of a dimensionless model with this eps and this propulsion."""
    if isinstance(propulsion, ConstantSpeed):
        return Swimmer.dimensionless(eps, propulsion.dim, propulsion.tumbling)
    return eps
