"""A wall's potential energy."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..support import arguments
from ..support.arrays import Array
from ..support.errors import warn
from ..support.naming import public

# The constructors that have a name, with their arguments.
KINDS = {
    "lj126": ("energy", "sigma", "cutoff"),
    "wca": ("energy", "sigma"),
    "lj93": ("energy", "sigma", "cutoff"),
    "harmonic": ("energy", "cutoff"),
}
# Fractions of the cutoff. They stop short of it, where a function may drop to zero.
_PROBES = np.unique(np.r_[np.geomspace(1e-6, 1, 200), np.linspace(0.005, 1, 200)]) * (1 - 1e-15)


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
    Given a particle, both are in its units, in which k_B T is its friction times its diffusivity.
    The named constructors are those of LAMMPS's `fix wall`.

    Parameters
    ----------
    function : callable
        The energy at a distance, or at an array of them. It should be smooth below the cutoff,
        and must not change while a model uses it.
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
        if not isinstance(self.function, _Formula):
            vars(self)["_first_energies"] = _sampled(self)

    @classmethod
    def _named(cls, kind: str, *given: object) -> "Potential":
        energy = arguments.real("energy", given[0])
        lengths = list(map(arguments.positive, KINDS[kind][1:], given[1:]))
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
                energies = self.function(flat.copy())
            except (TypeError, ValueError):  # it takes one number at a time
                energies = [self._at(one) for one in flat.tolist()]
        arguments.require_no_unit("the potential", energies)
        energies = np.asarray(energies)
        if energies.dtype.kind not in "fiu" or energies.shape not in ((), flat.shape):
            raise TypeError(
                f"the potential must give one real number each, got {arguments.shown(energies)}"
            )
        return np.broadcast_to(energies, flat.shape).astype(float).reshape(within.shape)

    def _at(self, distance: float) -> Any:
        try:
            return self.function(distance)
        except (ArithmeticError, ValueError) as error:
            raise ValueError(
                f"the potential fails at the distance {distance:g}: {error}"
            ) from error

    def __repr__(self) -> str:
        function = self.function
        if isinstance(function, _Formula):
            values = ", ".join(f"{value:.10g}" for value in function.values)
            return f"Potential.{function.kind}({values})"
        name = getattr(function, "__name__", type(function).__name__)
        return f"Potential({name}, {self.cutoff:.10g})"

    def __hash__(self) -> int:
        return hash(self.cutoff)  # a function need not hash

    def __reduce__(self) -> tuple[Any, ...]:
        if isinstance(self.function, _Formula):
            return getattr(type(self), self.function.kind), self.function.values
        return type(self), (self.function, self.cutoff)


def _sampled(potential: Potential) -> Array | None:
    """The energies by which a change of the function is noticed, or None if it fails."""
    try:
        return potential(potential.cutoff * _PROBES)
    except Exception:  # it may not be ready yet, and a model reports any failure
        return None


def typical_energy(potential: Potential, guess: bool = True) -> float:
    """The size of the energies that shape a potential, as against those deep in its core.

    A function that only falls, from a core without bound, has no such size. The result is then 0,
    or with `guess` about the energy of a Lennard-Jones core that rises as far.
    """
    function = potential.function
    if isinstance(function, _Formula):
        return abs(function.values[0]) * (potential.cutoff**2 if function.kind == "harmonic" else 1)
    energies = potential(potential.cutoff * _PROBES)
    in_core, at_contact = potential(potential.cutoff * np.array([1e-9, 1e-12])).tolist()
    if abs(at_contact) <= 1.01 * abs(in_core) < np.inf:
        return float(np.ptp(np.r_[at_contact, energies]))
    energies = energies[np.isfinite(energies)]
    well = float(np.max(energies - np.minimum.accumulate(energies), initial=0))
    if well or not guess:
        return well
    return abs(float(potential(potential.cutoff / 2)) - float(energies[-1])) / 100


def require_potential(value: object) -> Potential:
    """Also warns if its function no longer gives what it did when the potential was made."""
    if not isinstance(value, Potential):
        raise TypeError(f"potential must be an aoup.Potential, got {arguments.shown(value)}")
    then = vars(value).get("_first_energies")
    now = None if then is None else _sampled(value)
    if (
        then is not None
        and now is not None
        and not np.allclose(now, then, 1e-12, 0, equal_nan=True)
    ):
        warn(
            f"the function of {value} has changed since the potential was made, and is used as it"
            " is now: bind the variables that it reads, as in `lambda d, k=k: ...`"
        )
    return value
