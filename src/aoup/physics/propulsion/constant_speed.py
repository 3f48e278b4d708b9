"""Active Brownian and run-and-tumble particles: swimmers whose tumbles draw a new direction."""

import math
from dataclasses import dataclass
from typing import Any

from flint import fmpq

from .on_axis import Marginal
from .swimming import Swimming


@dataclass(frozen=True)
class ConstantSpeed(Swimming):
    """`tumbling` is the tumbles' share of 1/tau: 0 is active Brownian, and 1 run-and-tumble."""

    name = "constant speed"

    @property
    def label(self) -> str:
        if self.tumbling == 0:
            return "abp"
        return "rtp" if self.tumbling == 1 else "mixed"

    @property
    def keywords(self) -> dict[str, Any]:
        if self.label == "mixed":
            return {"particle": "abp", "dim": self.dim, "tumbling": str(self.tumbling)}
        return {"particle": self.label, "dim": self.dim}

    @property
    def suffix(self) -> str:
        return f"_{self.label}{self.dim}"

    @property
    def noun(self) -> str:
        kind = {"abp": "active Brownian", "rtp": "run-and-tumble", "mixed": "tumbling Brownian"}
        share = f" (tumbling {float(self.tumbling):g})" if self.label == "mixed" else ""
        return f"{kind[self.label]} particles in {self.dim}-D{share}"

    def rate(self, level: int) -> fmpq:
        turning = self.rotational_diffusivity * level * (level + self.dim - 2)
        return turning + self._turning_by_tumbles if level else turning

    @property
    def langevin_step(self) -> dict[str, Any]:
        return {"swimming_dimension": self.dim, "tumbling": float(self.tumbling)}

    @property
    def plane_largest_eps(self) -> float:
        return 35 if self.tumbling else 50

    def plane_levels_when_strong(self, eps: float) -> float:
        return 13 + self.levels(eps, 3.1)

    def marginal(self, eps: float) -> Marginal:
        turning = float(self.rotational_diffusivity)
        return Marginal(
            reach=self.reach,
            weight=lambda _, sine_square: sine_square ** ((self.dim - 3) / 2),
            mobility=lambda sine_square: turning * sine_square,
            tumble_rate=float(self._turning_by_tumbles),
            turning=turning,
            grazing=max(0.7 / eps, 1.8 * math.sqrt(turning / eps)),
            polynomials_per_digit=0.6 + (0.85 if self.tumbling < 0.5 else 1.0) * math.log1p(eps),
            steep_ends=self.dim == 2,
            of_angle=True,
            bulk_peak=self._per_solid_angle,
        )
