"""From eps and lambda to a particle's own parameters, given one of them."""

import math

import numpy as np

from ..codegen.propulsion import ConstantSpeed, Propulsion
from ..support import arguments
from ..support.arrays import Array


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
        if dim is None:
            raise ValueError(
                f"with the {self._name}, give the particle's dim too: the speed depends on it"
            )
        self._dim, self._propulsion = arguments.integer("dim", dim, 1, 3), propulsion

    def parameters(
        self, eps: float, length: float, covariance: Array
    ) -> dict[str, tuple[float, float]]:
        """Each value and its error. `covariance` is that of ln eps and ln lambda."""
        ratio = eps * math.sqrt(2 * self._dim) / length  # speed over diffusivity
        # Each is a value, and its powers of eps and lambda.
        if self._name == "diffusivity":
            diffusivity, powers = self._value, np.zeros(2)
        else:
            diffusivity, powers = self._value / ratio if ratio else math.inf, np.array([-1.0, 1])
        rate = 2 * diffusivity / length**2
        found = {
            "speed": (
                self._value if self._name == "speed" else diffusivity * ratio,
                powers + np.array([1, -1]),
            ),
            "diffusivity": (diffusivity, powers),
            "persistence_time": (1 / rate, np.array([0, 2]) - powers),
        }
        if isinstance(self._propulsion, ConstantSpeed):
            share = float(self._propulsion.tumbling)
            shares = {"rotational_diffusivity": (1 - share) / (self._dim - 1), "tumble_rate": share}
            found |= {
                name: (rate * own, powers - np.array([0, 2])) for name, own in shares.items() if own
            }
        return {
            name: (value, _error(value, own, covariance)) for name, (value, own) in found.items()
        }


def _error(value: float, powers: Array, covariance: Array) -> float:
    used = powers != 0
    own = covariance[np.ix_(used, used)]
    if not np.isfinite(own).all():
        return math.inf
    return value * math.sqrt(max(powers[used] @ own @ powers[used], 0))
