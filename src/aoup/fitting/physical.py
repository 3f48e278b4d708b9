"""From eps and lambda to a particle's physical parameters, given one of them.

The two relations are lambda^2 = 2 D tau and eps^2 = v^2 tau / (d D). So each parameter is a product
of powers of eps and lambda, and its error follows from their logarithms' covariance.
"""

import math
from typing import NamedTuple

import numpy as np

from ..physics.propulsion import ConstantSpeed, Propulsion
from ..physics.propulsion.chiral import Chiral
from ..physics.propulsion.tumbles import AngledTumbles
from ..support import arguments
from ..support.arrays import Array

_SPEED_OVER_DIFFUSIVITY = np.array([1, -1, 0])  # the powers of eps, lambda and a force in v / D
_LENGTH_SQUARED = np.array([0, 2, 0])
_FORCE = np.array([0, 0, 1])
# The names of a force times the diffusivity, which is the mobility in units of k_B T.
_TIMES_MOBILITY = {"gravity": "sinking_speed", "stiffness": "relaxation_rate"}


class _PowerLaw(NamedTuple):
    value: float
    powers: Array  # of eps, of lambda, and of the gravity or the stiffness

    def error(self, covariance: Array) -> float:
        matters = self.powers != 0
        powers = self.powers[matters]
        covariance = covariance[np.ix_(matters, matters)]
        if not np.isfinite(covariance).all():
            return math.inf
        return abs(self.value) * math.sqrt(max(powers @ covariance @ powers, 0))


class Known:
    """The diffusivity or the speed, in the profile's unit of length and any unit of time."""

    def __init__(
        self, diffusivity: object, speed: object, dim: object, propulsion: Propulsion
    ) -> None:
        if diffusivity is not None and speed is not None:
            raise ValueError(
                "give the diffusivity or the speed, and not both: the fit gives the other"
            )
        self._name = "diffusivity" if speed is None else "speed"
        self._value = arguments.positive(self._name, diffusivity if speed is None else speed)
        if dim is None and isinstance(propulsion, Chiral):
            dim = propulsion.dim
        if dim is None:
            raise ValueError(
                f"with the {self._name}, give the particle's dim too: the speed depends on it"
            )
        self._dim = arguments.integer("dim", dim, 1, 3)
        self._propulsion = propulsion

    def parameters(
        self, eps: float, length: float, covariance: Array, **force: float
    ) -> dict[str, tuple[float, float]]:
        """Each parameter's value and error.

        `covariance` is that of the logarithms of eps, lambda, and the gravity or stiffness if any.
        """
        covariance = np.pad(covariance, (0, 3 - len(covariance)))
        given = _PowerLaw(self._value, np.zeros(3))
        ratio = eps * math.sqrt(2 * self._dim) / length  # speed over diffusivity
        if self._name == "diffusivity":
            diffusivity = given
            speed = _PowerLaw(given.value * ratio, _SPEED_OVER_DIFFUSIVITY)
        else:
            speed = given
            value = given.value / ratio if ratio else math.inf
            diffusivity = _PowerLaw(value, -_SPEED_OVER_DIFFUSIVITY)
        rate = _PowerLaw(2 * diffusivity.value / length**2, diffusivity.powers - _LENGTH_SQUARED)
        laws = {
            "speed": speed,
            "diffusivity": diffusivity,
            "persistence_time": _PowerLaw(1 / rate.value, -rate.powers),
        }
        for name, multiple in _rates_times_tau(self._propulsion).items():
            if multiple:
                laws[name] = _PowerLaw(rate.value * multiple, rate.powers)
        for name, value in force.items():
            powers = diffusivity.powers + _FORCE
            laws[_TIMES_MOBILITY[name]] = _PowerLaw(diffusivity.value * value, powers)
        return {name: (law.value, law.error(covariance)) for name, law in laws.items()}


def _rates_times_tau(propulsion: Propulsion) -> dict[str, float]:
    """The rates at which the particle turns, each times the persistence time."""
    if isinstance(propulsion, Chiral):
        circling = {"angular_velocity": float(propulsion.chirality)}
        return _rates_times_tau(propulsion.straight) | circling
    if not isinstance(propulsion, ConstantSpeed | AngledTumbles):
        return {}
    tumbling = float(propulsion.tumbling)
    # A tumble by a small angle takes away only part of the direction.
    lost = 2 * math.sin(propulsion.angle / 2) ** 2 if isinstance(propulsion, AngledTumbles) else 1
    return {
        "rotational_diffusivity": (1 - tumbling) / (propulsion.dim - 1),
        "tumble_rate": tumbling / lost,
    }
