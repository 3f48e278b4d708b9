"""The keywords that name a dimensionless particle in `derive`, `fit` and the commands."""

from fractions import Fraction

from ..physics.propulsion import GAUSSIAN, AngledTumbles, Chiral, ConstantSpeed, Propulsion
from ..support import arguments
from ..support.arguments import Number
from . import turning
from .particles import Activity, Particle, Swimmer

# The values of the keyword `particle`, with their meanings.
PARTICLES = {"aoup": "Ornstein-Uhlenbeck", "abp": "active Brownian", "rtp": "run-and-tumble"}
# Those that describe a dimensionless particle, in `derive`, `fit`, `generate` and the commands.
PARTICLE_KEYWORDS = ("particle", "dim", "tumbling", "chirality", "tumble_angle")


def named_propulsion(
    particle: object = None,
    dim: object = None,
    tumbling: object = None,
    chirality: object = None,
    tumble_angle: object = None,
) -> Propulsion:
    """The propulsion that the keywords of `derive`, `fit` and the commands select."""
    straight = _named_straight_propulsion(particle, dim, tumbling, tumble_angle)
    if chirality is None:
        return straight
    exact = turning.checked_chirality(chirality, 2 if dim is None else dim)
    return turning.circling(straight, exact)


def _named_straight_propulsion(
    particle: object, dim: object, tumbling: object, tumble_angle: object
) -> Propulsion:
    if particle is not None and (not isinstance(particle, str) or particle not in PARTICLES):
        raise ValueError(f"particle must be one of {', '.join(PARTICLES)}, got {particle!r}")
    if particle == "aoup" and tumbling is not None:
        raise ValueError("tumbling is for the particles abp and rtp, and not for aoup")
    if particle in (None, "aoup") and tumbling is None:
        if tumble_angle is not None:
            raise ValueError("tumble_angle is for a swimmer: give its dim and its tumbling too")
        if dim is not None:  # its results are the same in every dimension
            arguments.integer("dim", dim, 1, 3)
        return GAUSSIAN
    if dim is None:
        raise ValueError("a swimmer needs its dim, 2 or 3")
    if tumbling is None:
        tumbling = 1 if particle == "rtp" else 0
    share = turning.checked_tumbling(tumbling)
    angle = turning.angle_of_a_share(tumble_angle, share)
    return turning.swimming(turning.swimming_dimension(dim), share, angle)


def bare_activity(eps: Number, propulsion: Propulsion) -> Activity:
    """The `activity` of a dimensionless model with this eps and a `named_propulsion`."""
    chirality = Fraction(0)
    if isinstance(propulsion, Chiral):
        chirality = propulsion.chirality
        propulsion = propulsion.straight
    if isinstance(propulsion, AngledTumbles):
        angle = propulsion.angle
        return Swimmer.dimensionless(eps, propulsion.dim, propulsion.tumbling, chirality, angle)
    if isinstance(propulsion, ConstantSpeed):
        return Swimmer.dimensionless(eps, propulsion.dim, propulsion.tumbling, chirality)
    return Particle.dimensionless(eps, 2, chirality) if chirality else eps
