"""A propulsion of +-1/sqrt(2) that reverses at random: run-and-tumble along a line.

Its two modes are 1 and 2 eta. In place of a distribution it has two populations. Their row (1, 0)
is taken at eta = 1/sqrt(2), the state that moves right.
"""

import math
from typing import Any

from flint import fmpq

from ..fields import VELOCITY, Field, Part
from ..modes import DENSITY_MODE, POLARIZATION_MODE, Mode
from ..quantities import Quantity, Source
from .base import Propulsion

POPULATIONS = Field(
    "populations",
    "The densities of the particles that run right, and left.",
    (Part("right"), Part("left")),
    nonnegative=True,
)
POPULATION_CURRENTS = Field(
    "population_currents",
    "The currents of the particles that run right, and left.",
    (Part("right_current", VELOCITY), Part("left_current", VELOCITY)),
)


class TwoState(Propulsion):
    """Run-and-tumble on a line. Its quantities are right, left, right_current and left_current."""

    name = "two-state"
    own_fields = (POPULATIONS, POPULATION_CURRENTS)

    def modes(self, level: int, dimension: int) -> list[Mode]:
        return [DENSITY_MODE, POLARIZATION_MODE][level : level + 1]

    def rate(self, level: int) -> fmpq:
        return fmpq(2 if level else 0)

    def couplings(self, mode: Mode, dimension: int) -> tuple[tuple[Mode, fmpq], ...]:
        return ((DENSITY_MODE, fmpq(1)),) if mode.level else ((POLARIZATION_MODE, fmpq(2)),)

    @property
    def reach(self) -> float:
        return math.sqrt(0.5)

    def largest_eps(self, dimension: int) -> float:
        return 1e4

    @property
    def langevin_step(self) -> dict[str, Any]:
        return {"swimming_dimension": 1, "tumbling": 1.0}

    def own_quantity(self, name: str, dimension: int, top: int) -> Quantity:
        half = fmpq(1, 2)
        signed = half if name.startswith("right") else -half
        if name.endswith("current"):
            net = Source("flux", POLARIZATION_MODE), Source("value", DENSITY_MODE, lag=1)
            return Quantity({(1, 0): dict.fromkeys(net, signed)}, odd=True)
        even = Source("value", DENSITY_MODE)
        odd = Source("value", POLARIZATION_MODE)
        return Quantity({(0, 0): {even: half}, (1, 0): {odd: signed}})


TWO_STATE = TwoState()
