"""How a particle turns: the checks of those parameters, and the propulsion that they give."""

import math
from fractions import Fraction

from ..physics.propulsion import AngledTumbles, Chiral, ConstantSpeed, Propulsion
from ..support import arguments

LARGEST_CHIRALITY = 10
MAY_NEVER_RELAX = "a swimmer that only tumbles by a set angle may never reach every direction"
_LEAST_TURNING = 1e-100  # so that a tumble rate stays within a double


def swimming_dimension(dim: object) -> int:
    """A swimmer's `dim`, checked."""
    return arguments.integer("dim", dim, 2, 3, " for a swimmer (RunAndTumble moves along a line)")


def checked_tumbling(value: object) -> Fraction:
    """The tumbles' share of the turning, exactly."""
    share = arguments.rational("tumbling", value)
    if not 0 <= share <= 1:
        raise ValueError(f"tumbling must be from 0 to 1, got {arguments.shown(value)}")
    return share


def checked_tumble_angle(value: object) -> float:
    """In radians. An angle that passes pi by rounding is pi."""
    angle = arguments.real("tumble_angle", value)
    if not 0 <= angle <= math.pi * (1 + 1e-12):
        raise ValueError(
            f"tumble_angle must be in radians, from 0 to pi, got {arguments.shown(value)}"
        )
    return min(angle, math.pi)


def angle_of_a_share(tumble_angle: object, tumbling: Fraction) -> float | None:
    """The angle of tumbles that are to cause that share of the turning."""
    if tumble_angle is None:
        return None
    angle = checked_tumble_angle(tumble_angle)
    if not tumbling:
        raise ValueError("tumble_angle needs tumbles: give their share, as a tumbling above 0")
    if tumbling == 1:
        raise ValueError(f"{MAY_NEVER_RELAX}: give a tumbling below 1")
    if lost_in_a_tumble(angle) < _LEAST_TURNING:
        raise ValueError(f"tumbles by the angle {angle:g} do not turn a swimmer")
    return angle


def lost_in_a_tumble(angle: float | None) -> float:
    """1 - <cos> of a tumble's angle: the part of the direction that a tumble forgets."""
    return 1.0 if angle is None else 2 * math.sin(angle / 2) ** 2


def require_the_plane(name: str, dim: object) -> None:
    if dim != 2:
        raise ValueError(f"{name} needs dim=2, got dim={dim}: only circles in a plane are covered")


def checked_chirality(value: object, dim: object) -> Fraction:
    """Exactly as given, for a particle in that dimension."""
    chirality = arguments.within("chirality", value, LARGEST_CHIRALITY)
    if chirality:
        require_the_plane("chirality", dim)
    return chirality


def swimming(dim: int, tumbling: Fraction, tumble_angle: float | None) -> Propulsion:
    """The propulsion of a swimmer that does not circle."""
    if tumble_angle is None or not tumbling:
        return ConstantSpeed(dim, tumbling)
    return AngledTumbles(dim, tumbling, tumble_angle)


def circling(straight: Propulsion, chirality: float | Fraction) -> Propulsion:
    """The same propulsion with a chirality, if that is not 0."""
    name = "the chirality, angular_velocity * persistence_time,"
    exact = arguments.within(name, chirality, LARGEST_CHIRALITY)
    return Chiral(straight, exact) if exact else straight
