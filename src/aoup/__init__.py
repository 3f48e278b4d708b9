"""Steady states of active Ornstein-Uhlenbeck particles near boundaries.

The names below load on first use, so that `import aoup.generated.wall` needs only NumPy.
"""

import importlib
from typing import TYPE_CHECKING, Any

from . import _released as _released

if TYPE_CHECKING:
    from .files.profile import Profile as Profile
    from .files.profile import ProfileWarning as ProfileWarning
    from .files.reading import read_profile as read_profile
    from .fitting.binning.trajectory import bin_trajectory as bin_trajectory
    from .fitting.fit import fit as fit
    from .fitting.result import Fit as Fit
    from .models.arrays import apply as apply
    from .models.corrugation import Corrugation as Corrugation
    from .models.outline import Outline as Outline
    from .models.particles import Particle as Particle
    from .models.particles import Swimmer as Swimmer
    from .models.planar import CorrugatedWall as CorrugatedWall
    from .models.planar import Wedge as Wedge
    from .models.potential import Potential as Potential
    from .models.region import Region as Region
    from .models.separable import AbsorbingSphere as AbsorbingSphere
    from .models.separable import Box as Box
    from .models.separable import Corner as Corner
    from .models.separable import Disk as Disk
    from .models.separable import Ramp as Ramp
    from .models.separable import Sphere as Sphere
    from .models.separable import TwoWalls as TwoWalls
    from .models.separable import Wall as Wall
    from .models.tumbling import RunAndTumble as RunAndTumble
    from .series import Series as Series
    from .series import derive as derive
    from .simulation.run import Comparison as Comparison
    from .simulation.run import Simulation as Simulation
    from .simulation.run import simulate as simulate
    from .support.errors import AccuracyWarning as AccuracyWarning
    from .support.errors import TruncationWarning as TruncationWarning
    from .threads import set_num_threads as set_num_threads

__version__ = "0.1.0"

_HOMES = {
    ".models.arrays": ("apply",),
    ".models.corrugation": ("Corrugation",),
    ".models.planar": ("CorrugatedWall", "Wedge"),
    ".models.outline": ("Outline",),
    ".models.region": ("Region",),
    ".models.potential": ("Potential",),
    ".models.separable": (
        "AbsorbingSphere",
        "Box",
        "Corner",
        "Disk",
        "Ramp",
        "Sphere",
        "TwoWalls",
        "Wall",
    ),
    ".simulation.run": ("Comparison", "Simulation", "simulate"),
    ".threads": ("set_num_threads",),
    ".models.tumbling": ("RunAndTumble",),
    ".models.particles": ("Particle", "Swimmer"),
    ".series": ("Series", "derive"),
    ".support.errors": ("AccuracyWarning", "TruncationWarning"),
    ".fitting.fit": ("fit",),
    ".fitting.result": ("Fit",),
    ".fitting.binning.trajectory": ("bin_trajectory",),
    ".files.profile": ("Profile", "ProfileWarning"),
    ".files.reading": ("read_profile",),
}
__all__ = sorted(name for names in _HOMES.values() for name in names)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]


if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        for home, names in _HOMES.items():
            if name in names:
                globals()[name] = getattr(importlib.import_module(home, __name__), name)
                return globals()[name]
        if name == "profiles":
            return importlib.import_module(".profiles", __name__)
        raise AttributeError(f"module 'aoup' has no attribute {name!r}")
