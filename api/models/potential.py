"""A wall's potential energy."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..support import arguments
from ..support.arrays import Array
from ..support.naming import public

# The constructors that have a name, with their arguments.
KINDS = {
    "lj126": ("energy", "sigma", "cutoff"),
    "wca": ("energy", "sigma"),
    "lj93": ("energy", "sigma", "cutoff"),
    "harmonic": ("energy", "cutoff"),
}


@dataclass(frozen=True)
class _Formula:
    """A named constructor's function. Unlike a closure, it compares and pickles."""

    kind: str
    values: tuple[float, ...]

    def __call__(self, distance: Array) -> Array:
        energy, length = self.values[:2]
        if self.kind == "harmonic" or not energy:
            return energy * (distance - length) ** 2
        cube = (length / distance) ** 3
        if self.kind == "lj93":
            return np.asarray(energy * cube * (2 / 15 * cube**2 - 1))
        return np.asarray(4 * energy * cube**2 * (cube**2 - 1))


@public
@dataclass(frozen=True, repr=False)
class Potential:
    """An energy that depends on the distance from a wall, and is constant past a cutoff.

    The hard wall stays at the distance 0. Given eps, energies are in k_B T and lengths in lambda.
    Given a particle, both are in its units. The named constructors are those of LAMMPS's
    `fix wall`.

    Parameters
    ----------
    function : callable
        The energy at a distance, or at an array of them. It should be smooth below the cutoff.
    cutoff : float
        Past this distance there is no force.

    Examples
    --------
    >>> screened = aoup.Potential(lambda d: 5 * np.exp(-3 * d) / d, cutoff=4)
    >>> round(aoup.Wall(2, potential=screened).pressure, 6)  # 1 + eps^2, at any wall
    5.0
    """

    function: Callable[[Any], Any]
    cutoff: float

    def __post_init__(self) -> None:
        if not callable(self.function):
            raise TypeError(f"function must be callable, got {arguments.shown(self.function)}")
        vars(self)["cutoff"] = arguments.positive("cutoff", self.cutoff)

    @classmethod
    def _named(cls, kind: str, *given: object) -> "Potential":
        energy = arguments.real("energy", given[0])
        lengths = [arguments.positive(*own) for own in zip(KINDS[kind][1:], given[1:], strict=True)]
        cutoff = lengths[-1] * (2 ** (1 / 6) if kind == "wca" else 1)
        return cls(_Formula(kind, (energy, *lengths)), cutoff)

    @classmethod
    def lj126(cls, energy: float, sigma: float, cutoff: float) -> "Potential":
        """Lennard-Jones's: 4 energy [(sigma/d)^12 - (sigma/d)^6] at the distance d."""
        return cls._named("lj126", energy, sigma, cutoff)

    @classmethod
    def wca(cls, energy: float, sigma: float) -> "Potential":
        """Weeks, Chandler and Andersen's: `lj126`, cut at its minimum so that it only repels."""
        return cls._named("wca", energy, sigma)

    @classmethod
    def lj93(cls, energy: float, sigma: float, cutoff: float) -> "Potential":
        """Of a half-space of atoms: energy [(2/15) (sigma/d)^9 - (sigma/d)^3]."""
        return cls._named("lj93", energy, sigma, cutoff)

    @classmethod
    def harmonic(cls, energy: float, cutoff: float) -> "Potential":
        """A spring: energy (d - cutoff)^2. So `energy` is per length squared."""
        return cls._named("harmonic", energy, cutoff)

    def __call__(self, distance: Any) -> Array:
        """The energy at these distances."""
        within = np.minimum(np.asarray(distance, float), self.cutoff)
        flat = within.ravel()
        with np.errstate(all="ignore"):
            try:
                found = self.function(flat.copy())
            except (TypeError, ValueError):  # it takes one number at a time
                found = [self._at(float(own)) for own in flat]
        arguments.require_no_unit("the potential", found)
        found = np.asarray(found)
        if found.dtype.kind not in "fiu" or found.shape not in ((), flat.shape):
            raise TypeError(
                f"the potential must give one real number each, got {arguments.shown(found)}"
            )
        return np.broadcast_to(found, flat.shape).astype(float).reshape(within.shape)

    def _at(self, distance: float) -> Any:
        try:
            return self.function(distance)
        except (ArithmeticError, ValueError) as error:
            raise ValueError(
                f"the potential fails at the distance {distance:g}: {error}"
            ) from error

    def __repr__(self) -> str:
        if isinstance(own := self.function, _Formula):
            return f"Potential.{own.kind}({', '.join(f'{value:.10g}' for value in own.values)})"
        return f"Potential({getattr(own, '__name__', type(own).__name__)}, {self.cutoff:.10g})"

    def __hash__(self) -> int:
        return hash(self.cutoff)  # a function need not hash

    def __reduce__(self) -> tuple[Any, ...]:
        if isinstance(own := self.function, _Formula):
            return getattr(type(self), own.kind), own.values
        return type(self), (own, self.cutoff)


def require_potential(value: object) -> Potential:
    if not isinstance(value, Potential):
        raise TypeError(f"potential must be an aoup.Potential, got {arguments.shown(value)}")
    return value
