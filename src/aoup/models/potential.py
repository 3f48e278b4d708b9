"""A wall's potential energy."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..support import arguments
from ..support.arrays import Array, FloatArray
from ..support.errors import warn
from ..support.naming import public
from .frozen import assign
from .signatures import Reals

# The constructors that have a name, with their arguments.
KINDS = {
    "lj126": ("energy", "sigma", "cutoff"),
    "wca": ("energy", "sigma"),
    "lj93": ("energy", "sigma", "cutoff"),
    "harmonic": ("energy", "cutoff"),
}
# Where a function is sampled, as fractions of the cutoff. They stop short of it, where the function
# may drop to zero.
_PROBES = np.unique(np.r_[np.geomspace(1e-6, 1, 200), np.linspace(0.005, 1, 200)]) * (1 - 1e-15)


@dataclass(frozen=True)
class _Formula:
    """A named constructor's function. Unlike a closure, it compares and pickles."""

    kind: str
    values: tuple[float, ...]  # the constructor's arguments, as `KINDS` names them

    def __call__(self, distance: Array) -> Array:
        energy, length = self.values[:2]  # the length is sigma, or a spring's cutoff
        # With no energy any finite form will do. The others would give 0 * inf on the wall.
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

    function: Callable[..., Any]
    cutoff: float

    def __post_init__(self) -> None:
        if not callable(self.function):
            raise TypeError(f"function must be callable, got {arguments.shown(self.function)}")
        assign(self, cutoff=arguments.positive("cutoff", self.cutoff))
        if not isinstance(self.function, _Formula):
            assign(self, _first_energies=_sampled(self))  # for `_has_changed`

    @classmethod
    def _named(cls, kind: str, energy: float, **lengths: float) -> "Potential":
        """One of `KINDS`. `lengths` holds its other arguments, in their order."""
        energy = arguments.real("energy", energy)
        lengths = {name: arguments.positive(name, value) for name, value in lengths.items()}
        cutoff = lengths["sigma"] * 2 ** (1 / 6) if kind == "wca" else lengths["cutoff"]
        return cls(_Formula(kind, (energy, *lengths.values())), cutoff)

    @classmethod
    def lj126(cls, energy: float, sigma: float, cutoff: float) -> "Potential":
        """Lennard-Jones's: 4 energy [(sigma/d)^12 - (sigma/d)^6] at the distance d."""
        return cls._named("lj126", energy, sigma=sigma, cutoff=cutoff)

    @classmethod
    def wca(cls, energy: float, sigma: float) -> "Potential":
        """Weeks, Chandler and Andersen's: `lj126`, cut at its minimum so that it only repels."""
        return cls._named("wca", energy, sigma=sigma)

    @classmethod
    def lj93(cls, energy: float, sigma: float, cutoff: float) -> "Potential":
        """Of a half-space of atoms: energy [(2/15) (sigma/d)^9 - (sigma/d)^3]."""
        return cls._named("lj93", energy, sigma=sigma, cutoff=cutoff)

    @classmethod
    def harmonic(cls, energy: float, cutoff: float) -> "Potential":
        """A spring: energy (d - cutoff)^2. So `energy` is per length squared."""
        return cls._named("harmonic", energy, cutoff=cutoff)

    def __call__(self, distance: Reals) -> FloatArray:
        """The energy at these distances."""
        within = np.minimum(np.asarray(distance, float), self.cutoff)
        flat = within.ravel()
        with np.errstate(all="ignore"):
            try:
                energies = self.function(flat.copy())
            except (TypeError, ValueError):  # it takes one number at a time
                energies = [self._at_one(each) for each in flat.tolist()]
        arguments.require_no_unit("the potential", energies)
        energies = np.asarray(energies)
        if energies.dtype.kind not in "fiu" or energies.shape not in ((), flat.shape):
            raise TypeError(
                f"the potential must give one real number each, got {arguments.shown(energies)}"
            )
        return np.broadcast_to(energies, flat.shape).astype(float).reshape(within.shape)

    def _at_one(self, distance: float) -> Any:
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
        energy = abs(function.values[0])
        return energy * potential.cutoff**2 if function.kind == "harmonic" else energy

    energies = potential(potential.cutoff * _PROBES)
    in_core, at_contact = potential(potential.cutoff * np.array([1e-9, 1e-12])).tolist()
    is_bounded = abs(at_contact) <= 1.01 * abs(in_core) < np.inf
    if is_bounded:
        return float(np.ptp(np.r_[at_contact, energies]))

    energies = energies[np.isfinite(energies)]
    # A well's depth is the most that the energy rises again on the way out.
    well_depth = float(np.max(energies - np.minimum.accumulate(energies), initial=0))
    if well_depth or not guess:
        return well_depth
    halfway_in = float(potential(potential.cutoff / 2))
    return abs(halfway_in - float(energies[-1])) / 100


def _has_changed(potential: Potential) -> bool:
    """Whether its function no longer gives what it did when the potential was made."""
    first_energies = getattr(potential, "_first_energies", None)
    if first_energies is None:
        return False
    energies = _sampled(potential)
    if energies is None:
        return False
    return not np.allclose(energies, first_energies, rtol=1e-12, atol=0, equal_nan=True)


def require_potential(value: object) -> Potential:
    """`value`, if it is a potential. One whose function has changed gets a warning."""
    if not isinstance(value, Potential):
        raise TypeError(f"potential must be an aoup.Potential, got {arguments.shown(value)}")
    if _has_changed(value):
        warn(
            f"the function of {value} has changed since the potential was made, and is used as it"
            " is now: bind the variables that it reads, as in `lambda d, k=k: ...`"
        )
    return value
