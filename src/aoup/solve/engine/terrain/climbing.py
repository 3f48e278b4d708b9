"""How fast a particle's density falls on a slope. The estimates are low, so no fluid is missed.

On a gentle slope particles spread as if their temperature were their free diffusivity. On a steeper
one the hardest swimmers take over, and those may be hotter. And nothing outswims the strongest
propulsion, beyond which only heat carries a particle uphill.
"""

from typing import NamedTuple

import numpy as np

from ....physics.propulsion import OnAxis
from ....support.arrays import Array

_SAFETY = 1.5  # by which the swimming's part of the temperature is raised


class Climber(NamedTuple):
    """How well a kind of particle climbs. Temperatures are in k_B T, forces in k_B T / lambda."""

    free_temperature: float
    highest_temperature: float
    gentle_force: float  # below which the free temperature holds
    push: float  # the strongest force of the propulsion

    @classmethod
    def of(cls, particle: OnAxis, eps: float) -> "Climber":
        return cls(
            free_temperature=particle.free_diffusivity(eps),
            highest_temperature=1 + _SAFETY * particle.hottest(eps) ** 2,
            gentle_force=1e-3 * particle.slowest_decay(eps),
            push=2 * eps * particle.reach,
        )

    def e_folds(self, rises: Array, steps: Array) -> Array:
        """The e-folds that the density loses where the energy `rises` over `steps`.

        A fall gains as many.
        """
        climbs = np.abs(rises)
        is_gentle = climbs < self.gentle_force * steps
        temperature = np.where(is_gentle, self.free_temperature, self.highest_temperature)
        losses = np.maximum(climbs / temperature, climbs - self.push * steps)
        return np.asarray(np.sign(rises) * losses)
