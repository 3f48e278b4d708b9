"""Active Brownian and run-and-tumble particles: swimmers whose tumbles draw a new direction."""

import math
from dataclasses import dataclass
from typing import Any

from flint import fmpq

from .in_plane import PlaneMode, PlaneSum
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
    def plane_range(self) -> tuple[float, float]:
        return (3, 10) if self.tumbling else (10, 30)

    def plane_levels(self, eps: float) -> float:
        return 7 + self.levels(eps, 9)

    def plane_modes(self, level: int) -> list[PlaneMode]:
        cosine = _harmonic(level, is_sine=False)
        return [cosine, _harmonic(level, is_sine=True)] if level else [cosine]

    def plane_times_eta(self, mode: PlaneMode, axis: int) -> PlaneSum:
        """eta_x is cos a and eta_y is sin a, so the product has the two neighbouring harmonics."""
        was_sine = _is_sine(mode)
        times_sine = axis == 1
        is_sine = was_sine != times_sine
        product = {}
        for level in (mode.level - 1, mode.level + 1):
            if level < 0 or (level == 0 and is_sine):
                continue
            # 2 sin a sin la = cos (l-1)a - cos (l+1)a; 2 sin a cos la = sin (l+1)a - sin (l-1)a.
            sign = -1 if times_sine and (level > mode.level) == was_sine else 1
            size = 0.5 if level and mode.level else 0.5**0.5  # The constant has another norm.
            product[_harmonic(level, is_sine)] = sign * size
        return product

    def plane_turning(self, mode: PlaneMode) -> list[PlaneSum]:
        """The current in the angle is -D_r times the derivative, which swaps sine and cosine."""
        rate = float(self.rotational_diffusivity) * mode.level * (-1 if _is_sine(mode) else 1)
        return [{_harmonic(mode.level, not _is_sine(mode)): rate} if rate else {}]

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


def _harmonic(level: int, is_sine: bool) -> PlaneMode:
    """cos(level a) or sin(level a), by its place in the list 1, cos a, sin a, cos 2a, ..."""
    return PlaneMode(level, 2 * level if is_sine else max(2 * level - 1, 0))


def _is_sine(mode: PlaneMode) -> bool:
    return mode.level > 0 and mode.first == 2 * mode.level
