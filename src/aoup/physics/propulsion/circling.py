"""The harmonics of a direction that circles, as cosines and sines.

Their matrices are real, so a chain of them is eliminated in a quarter of the time that the modes
exp(i l gamma) would take.
"""

import math
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from ...support.arrays import Array
from ..mode_matrices import ModeMatrices
from ..modes import DENSITY_MODE, Mode
from ..quantities import Operator, Row
from .on_axis import Coefficients, OnAxis


@lru_cache(maxsize=8)
def circling_harmonics(chirality: float, top: int, dimension: int) -> ModeMatrices:
    """The matrices of a propulsion of size 1 that only circles.

    Its modes are the orthonormal 1, cos a, sin a, cos 2a, ...
    """
    modes = [DENSITY_MODE]
    two_eta = {(0, 1): math.sqrt(2), (1, 0): math.sqrt(2)}
    precession = {}
    for level in range(1, top + 1):
        cosine, sine = 2 * level - 1, 2 * level
        modes += [Mode(level, level if dimension > 1 else level % 2)] * 2
        precession[cosine, sine] = 2 * chirality * level
        precession[sine, cosine] = -2 * chirality * level
        if level > 1:
            for mode in (cosine, sine):
                two_eta[mode, mode - 2] = two_eta[mode - 2, mode] = 1.0
    return ModeMatrices.of(modes, two_eta, precession, dimension)


@dataclass(frozen=True)
class CirclingSwimmer(OnAxis):
    """A chiral swimmer in those modes. `circular` is the same one in the modes exp(i l gamma)."""

    circular: OnAxis
    chirality: float

    def matrices(self, top: int, dimension: int) -> ModeMatrices:
        harmonics = circling_harmonics(self.chirality, top, dimension)
        rates = self.circular.matrices(top, dimension).relaxation.diagonal.real
        return replace(harmonics, relaxation=harmonics.relaxation.plus_diagonal(rates))

    def field_rows(
        self, name: str, coefficients: Coefficients, *, top: int, dimension: int, eps: float
    ) -> tuple[list[Row], Array]:
        def of_circular_modes(operator: Operator) -> Array:
            real_modes = coefficients(operator)
            circular = np.array(real_modes, dtype=complex)
            circular[1::2] = (real_modes[1::2] - 1j * real_modes[2::2]) * math.sqrt(0.5)
            circular[2::2] = circular[1::2].conj()
            return circular

        return self.circular.field_rows(
            name, of_circular_modes, top=top, dimension=dimension, eps=eps
        )

    def levels(self, eps: float, digits: float) -> float:
        return self.circular.levels(eps, digits)
