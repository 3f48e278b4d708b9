"""From dimensionless results to the caller's units."""

import math
from dataclasses import dataclass

from ..physics.fields import Unit


@dataclass(frozen=True)
class Units:
    """What lambda, sigma, k_B T and D are in the caller's units. All are 1 unless `physical`."""

    length: float = 1.0
    propulsion: float = 1.0
    energy: float = 1.0
    diffusivity: float = 1.0
    physical: bool = False

    def __getitem__(self, unit: Unit) -> float:
        bases = self.length, self.propulsion, self.energy, self.diffusivity
        return math.prod(base**power for base, power in zip(bases, unit.powers, strict=True))
