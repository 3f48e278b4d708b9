"""The energy of a trap or of a landscape, from a function or from a formula."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..support import arguments
from ..support.arrays import Array, FloatArray
from .formula import Formula
from .signatures import Reals

EnergyGiven = str | Callable[..., Any]
_BESIDE_ZERO = 1e-150  # where a limit such as that of sin(x) / x is taken


@dataclass(frozen=True, repr=False)
class EnergyProfile:
    """An energy against x or r, in the caller's units. It takes arrays, whatever its function."""

    function: Callable[..., Any]

    @classmethod
    def of(cls, given: object, variable: str) -> "EnergyProfile":
        """From text in that variable, from a function, or from another of its kind."""
        if isinstance(given, EnergyProfile):
            given = given.function
        if isinstance(given, Formula):
            given = given.text
        if isinstance(given, str):
            return cls(Formula(given, variable))
        if not callable(given):
            raise TypeError(
                f"energy must be a function, or a formula in {variable} such as '{variable}**2/2',"
                f" got {arguments.shown(given)}"
            )
        return cls(given)

    @property
    def text(self) -> str | None:
        """The formula, or None for a function."""
        return self.function.text if isinstance(self.function, Formula) else None

    def __call__(self, position: Reals) -> FloatArray:
        """The energy at these positions. Where it has no value, it is NaN."""
        positions = np.asarray(position, float)
        flat = positions.ravel()
        energies = self._at(flat)
        is_a_limit = np.isnan(energies) & (flat == 0)
        if is_a_limit.any():
            energies[is_a_limit] = self._at(np.array([_BESIDE_ZERO]))
        return energies.reshape(positions.shape)

    def _at(self, positions: Array) -> FloatArray:
        with np.errstate(all="ignore"):
            try:
                energies = self.function(positions.copy())
                # A reduction such as np.linalg.norm gives one number for all the positions.
                takes_arrays = np.shape(energies) == positions.shape
            except (TypeError, ValueError, ArithmeticError, AttributeError):
                takes_arrays = False
            if not takes_arrays:
                energies = [self._at_one(position) for position in positions.tolist()]
        arguments.require_no_unit("the energy", energies)
        energies = np.asarray(energies)
        if energies.dtype.kind not in "fiu" or energies.shape != positions.shape:
            shown = arguments.shown(energies[:1].tolist())
            raise TypeError(f"the energy must give one real number for each position, got {shown}")
        return energies.astype(float)

    def _at_one(self, position: float) -> Any:
        """Python's arithmetic raises where NumPy's gives inf or NaN, even far from any particle."""
        try:
            energy = self.function(position)
        except OverflowError:
            return math.inf
        except (ArithmeticError, ValueError):
            return math.nan
        return math.nan if isinstance(energy, complex) else energy

    def __repr__(self) -> str:
        if self.text is not None:
            return repr(self.text)
        return str(getattr(self.function, "__name__", type(self.function).__name__))

    def __hash__(self) -> int:
        return hash(self.text)  # a function need not hash
