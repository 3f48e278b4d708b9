"""A basis for a swimmer that switches: the polynomials of `grazing`, once for each state.

Its harmonics would need about 3 eps levels if some state only tumbles, and every level has a mode
for each state. The stretched polynomials need about 30 at any activity. They are exact for
rotational diffusion, uniform tumbles and reversals, none of which moves a grazing direction away.
"""

import math
from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from ....physics.propulsion import ConstantSpeed, Polynomials, SwitchingStates
from ....physics.quantities import Operator, Row
from ....support.arrays import Array
from .basis import FlatBasis
from .grazing import GrazingBasis


def keeps_grazing(particle: SwitchingStates) -> bool:
    """Whether every tumble is uniform or a reversal."""
    tumbles = zip(particle.tumble_rates, particle.tumble_angles, strict=True)
    return all(not rate or angle in (None, math.pi) for rate, angle in tumbles)


class GrazingStates(FlatBasis):
    """`count` polynomials as in `GrazingBasis`, which crowd within the width `grazing`.

    The state is the faster index. Polynomial 0 is the harmonic of level 0, and has the particle's
    modes of that level.
    """

    def __init__(
        self,
        particle: SwitchingStates,
        eps: float,
        count: int,
        grazing: float,
        stall: float,
        end_crowding: float,
    ) -> None:
        self._particle = particle
        self._eps = eps
        dim = particle.dim
        marginal = ConstantSpeed(dim, Fraction(0)).marginal(eps)._replace(grazing=grazing)
        self._directions = directions = GrazingBasis(marginal, eps, count, stall, end_crowding)
        self.order = count = len(directions)
        states = len(particle.speeds)
        self.is_even = np.repeat(directions.is_even, states)

        modes = particle.matrices(2, dimension=1)
        rates = modes.level_blocks(modes.relaxation, 0)
        # In a plain swimmer, 2 eta joins the levels 0 and 1 by sqrt(2).
        speeds_of_level_0 = modes.level_blocks(modes.along, 1)[0] / math.sqrt(2)
        speeds = speeds_of_level_0.T @ speeds_of_level_0
        speeds = np.sqrt(np.diag(np.diag(speeds)))
        swimming = np.kron(directions.swimming, speeds)
        swimming[:states] = np.kron(directions.swimming[:1], speeds_of_level_0)
        swimming[:, :states] = swimming[:states].T

        # But for rotational diffusion, all odd harmonics relax like level 1, and even ones like 2.
        self._diffusivities = (
            2 * particle.persistence_time * np.array(particle.rotational_diffusivities)
        )
        diffusing = np.diag(self._diffusivities)
        laplacian = directions.current @ directions.sink / marginal.turning
        relaxation = np.kron(laplacian, diffusing)
        for p in range(count):
            level = min(p, 2 - p % 2)
            block = slice(p * states, (p + 1) * states)
            relaxation[block, block] += rates[level] - level * (level + dim - 2) * diffusing
        self._turning = marginal.turning
        self._set_matrices(swimming, relaxation)

    def rows(self, name: str, c: Array, flow: Array) -> tuple[list[Row], Array]:
        by_state = c.reshape(self.order, -1, c.shape[1])
        if not self._particle.needs_every_mode(name, dimension=1):
            level_1 = math.sqrt(2) * np.tensordot(self._directions.eta[0], by_state, axes=1)

            def coefficients(_: Operator) -> Array:
                return np.concatenate([by_state[0], level_1])

            return self._particle.field_rows(name, coefficients, top=1, dimension=1, eps=self._eps)
        weights = np.sqrt(self._particle.shares)
        if name == "turn":
            weights = weights * self._diffusivities / self._turning
        elif name == "flow":
            by_state = flow.reshape(by_state.shape)
        total = weights @ by_state
        total[0] = by_state[0, 0]
        return self._directions.rows(name, total, total)

    @property
    def polynomials(self) -> Polynomials:
        return self._directions.polynomials

    def comparable(self, name: str, rows: Sequence[Row], values: Array) -> Array:
        return self._directions.comparable(name, rows, values)
