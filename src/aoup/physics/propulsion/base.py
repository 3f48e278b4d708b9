"""A whole particle: one that has a series, fields, a converged solve and a name."""

import math
from abc import abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from flint import arb, fmpq

from ...support.arrays import Array
from ...support.precision import working
from ..mode_matrices import ModeMatrices
from ..modes import DENSITY_MODE, Mode
from ..quantities import Operator, Row
from .in_plane import InPlane
from .ladder import ModeLadder
from .on_axis import Coefficients, OnAxis
from .phase_space import PhaseSpace


@dataclass(frozen=True)
class Propulsion(InPlane, PhaseSpace, OnAxis):
    """A random force eta, with <eta_x^2> = 1/2 and the correlation time 1/2.

    A subclass gives its exact ladder of modes and its quantities. The engine's matrices and rows
    follow from those.
    """

    @abstractmethod
    def largest_eps(self, dimension: int) -> float:
        """The largest activity that a model with hard walls accepts."""

    def separates(self, dimension: int, axes: int) -> bool:
        """Whether a product of that many axes, each of that dimension, is the solution."""
        return True

    @property
    def keywords(self) -> dict[str, Any]:
        """The keywords that select it in `derive`, in `fit` and in the commands."""
        return {}

    @property
    def suffix(self) -> str:
        """What it adds to the name of a generated module."""
        return ""

    @property
    def noun(self) -> str:
        """What such particles are called in a message."""
        return "active particles"

    @property
    def langevin_step(self) -> dict[str, Any]:
        """The keywords that make `kernels.langevin.Walkers` move like this."""
        return {}

    def matrices(self, top: int, dimension: int) -> ModeMatrices:
        matrices, _ = _orthonormal_modes(self, top, dimension)
        return matrices

    def square_norms(self, top: int, dimension: int) -> dict[Mode, fmpq]:
        """The square of the norm of each mode up to the level `top`, in the order of the modes."""
        _, square_norms = _orthonormal_modes(self, top, dimension)
        return square_norms

    def needs_every_mode(self, name: str, dimension: int) -> bool:
        return self.quantity(name, dimension, 1, has_sink=False).propulsions > 0

    def field_rows(
        self, name: str, coefficients: Coefficients, *, top: int, dimension: int, eps: float
    ) -> tuple[list[Row], Array]:
        outline = self.quantity(name, dimension, 1, has_sink=False)
        operators: set[Operator] = {"value"}
        operators.update(source.operator for row in outline.rows.values() for source in row)
        operated = {operator: coefficients(operator) for operator in operators}
        by_level = self.orthonormal_rows(name, operated, eps) if outline.propulsions else None
        if by_level is not None:
            return [(level, 0) for level in range(len(by_level))], by_level

        quantity = self.quantity(name, dimension, top, has_sink=False)
        square_norms = self.square_norms(top, dimension)
        index = {mode: place for place, mode in enumerate(square_norms)}
        value = operated["value"]
        values = np.zeros((len(quantity.rows), value.shape[1]), value.dtype)
        with working(64):
            norms = {mode: arb(square).rsqrt() for mode, square in square_norms.items()}
            for row_values, (row, sources) in zip(values, quantity.rows.items(), strict=True):
                scale = self.scale(quantity, row)
                for (operator, mode, lag), weight in sources.items():
                    factor = float(scale * norms[mode] * weight) * eps**lag
                    row_values += factor * operated[operator][index[mode]]
        return list(quantity.rows), values

    def orthonormal_rows(self, name: str, modes: Mapping[Operator, Array], eps: float) -> Any:
        """A quantity's rows from each operator on the orthonormal modes, as arrays [row, point].

        Only a propulsion whose rational weights would be too many needs this.
        """
        return None


@lru_cache(maxsize=32)
def _orthonormal_modes(
    ladder: ModeLadder, top: int, dimension: int
) -> tuple[ModeMatrices, dict[Mode, fmpq]]:
    """The matrices, and the square of each mode's norm, in the order of the modes.

    Multiplication by eta is symmetric between orthonormal modes. So the two weights that join a
    pair of the ladder's modes give both the ratio of their norms and their entry.
    """
    modes = [mode for level in range(top + 1) for mode in ladder.modes(level, dimension)]
    index = {mode: place for place, mode in enumerate(modes)}
    square_norms = {DENSITY_MODE: fmpq(1)}
    two_eta = {}
    for mode in modes:
        for neighbour, weight in ladder.couplings(mode, dimension):
            if neighbour in index:
                weight_back = dict(ladder.couplings(neighbour, dimension))[mode]
                square_norms.setdefault(neighbour, square_norms[mode] * weight / weight_back)
                two_eta[index[mode], index[neighbour]] = math.sqrt(float(weight * weight_back))
    rates = {(index[mode], index[mode]): float(ladder.rate(mode.level)) for mode in modes}
    matrices = ModeMatrices.of(modes, two_eta, rates, dimension)
    return matrices, {mode: square_norms[mode] for mode in modes}
