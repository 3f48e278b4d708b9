"""Whether a potential's energies suit the k_B T that they will be divided by.

Two slips are common in SI units. The default friction of 1 makes k_B T far too large, so that an
energy in joules is as good as none. And an energy that was meant in k_B T is taken for joules.
"""

import numpy as np

from ..solve.units import Units
from ..support.errors import warn
from .particles import ActiveParticle
from .potential import Potential, typical_energy

_STEEPEST = 1e8  # k_B T over the last hundredth of the cutoff. Beyond it, rounding takes over.
_SMALLEST_IN_SCALED_UNITS = 1e-6  # a smaller diffusivity is in metres or centimetres
_LOWEST_PLAUSIBLE = 1e-3  # k_B T, in such units
_HIGHEST_PLAUSIBLE = 1e6
_NEGLIGIBLE = 1e-12  # k_B T: implausible in any units


def note_on(units: Units) -> str:
    """What k_B T is, to end a message about an energy."""
    if not units.physical:
        return ""
    return (
        ". Energies are in the particle's units, in which k_B T = friction * diffusivity ="
        f" {units.energy:.3g}"
    )


def require_solvable(potential: Potential, units: Units) -> None:
    """Refuse an energy so large that the particles cannot enter the potential at all."""
    near_cutoff, at_cutoff = potential(potential.cutoff * np.array([0.99, 1 - 1e-15])).tolist()
    rise = abs(near_cutoff - at_cutoff)
    if _STEEPEST * units.energy < rise < np.inf:
        energy = max(typical_energy(potential), rise) / units.energy
        raise ValueError(
            f"the potential's energy is {energy:.3g} k_B T, which is too large to solve: lower it,"
            f" or use a hard wall{note_on(units)}"
        )


def warn_of_the_default_friction(potential: Potential, particle: object) -> None:
    """Warn if the friction is 1, and the potential then has an implausible size in k_B T."""
    if not isinstance(particle, ActiveParticle):
        return
    if particle.friction != 1 or not particle.scales.physical:
        return
    if particle.diffusivity < _SMALLEST_IN_SCALED_UNITS:
        energy = typical_energy(potential) / particle.thermal_energy
        plausible = _LOWEST_PLAUSIBLE <= energy <= _HIGHEST_PLAUSIBLE
    else:
        energy = typical_energy(potential, guess=False) / particle.thermal_energy
        plausible = energy >= _NEGLIGIBLE
    if energy and not plausible:
        warn(
            f"the potential's energy is {energy:.3g} k_B T, since the default friction of 1 makes"
            f" k_B T = {particle.thermal_energy:.3g}: give the particle its friction, which is"
            " k_B T / diffusivity"
        )
