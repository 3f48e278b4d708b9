"""Steady states of active Ornstein-Uhlenbeck particles near boundaries.

The names below load on first use, so that `import aoup.generated.wall` needs only NumPy.
"""

import importlib
from typing import TYPE_CHECKING, Any

from . import _released as _released
from .support.memory import cap_threads as _cap_threads

if TYPE_CHECKING:
    from .files.profile import Profile as Profile
    from .files.profile import ProfileWarning as ProfileWarning
    from .files.reading import read_profile as read_profile
    from .fitting.binning.trajectory import bin_trajectory as bin_trajectory
    from .fitting.fit import fit as fit
    from .fitting.result import Fit as Fit
    from .generation.generate import generate as generate
    from .models.arrays import apply as apply
    from .models.boxes import Box as Box
    from .models.boxes import Corner as Corner
    from .models.channel import Channel as Channel
    from .models.corrugation import Corrugation as Corrugation
    from .models.landscape import Landscape as Landscape
    from .models.obstacles import Obstacles as Obstacles
    from .models.outline import Outline as Outline
    from .models.pair import Pair as Pair
    from .models.particles import Particle as Particle
    from .models.particles import Swimmer as Swimmer
    from .models.planar import CorrugatedWall as CorrugatedWall
    from .models.planar import Wedge as Wedge
    from .models.potential import Potential as Potential
    from .models.region import Region as Region
    from .models.spheres import AbsorbingSphere as AbsorbingSphere
    from .models.spheres import Disk as Disk
    from .models.spheres import Sphere as Sphere
    from .models.switching import Switching as Switching
    from .models.trap import Trap as Trap
    from .models.tumbling import RunAndTumble as RunAndTumble
    from .models.walls import Ramp as Ramp
    from .models.walls import TwoWalls as TwoWalls
    from .models.walls import Wall as Wall
    from .series import Series as Series
    from .series import derive as derive
    from .simulation.run import Comparison as Comparison
    from .simulation.run import Simulation as Simulation
    from .simulation.run import simulate as simulate
    from .support.errors import AccuracyWarning as AccuracyWarning
    from .support.errors import TruncationWarning as TruncationWarning
    from .threads import set_num_threads as set_num_threads

__version__ = "0.1.0"

_cap_threads()  # before NumPy loads. It does nothing without a limit such as `ulimit -v`.

# The same again, for the running program. A test keeps the two lists equal.
_HOMES = {
    ".files.profile": ("Profile", "ProfileWarning"),
    ".files.reading": ("read_profile",),
    ".fitting.binning.trajectory": ("bin_trajectory",),
    ".fitting.fit": ("fit",),
    ".fitting.result": ("Fit",),
    ".generation.generate": ("generate",),
    ".models.arrays": ("apply",),
    ".models.boxes": ("Box", "Corner"),
    ".models.channel": ("Channel",),
    ".models.corrugation": ("Corrugation",),
    ".models.landscape": ("Landscape",),
    ".models.obstacles": ("Obstacles",),
    ".models.outline": ("Outline",),
    ".models.pair": ("Pair",),
    ".models.particles": ("Particle", "Swimmer"),
    ".models.planar": ("CorrugatedWall", "Wedge"),
    ".models.potential": ("Potential",),
    ".models.region": ("Region",),
    ".models.spheres": ("AbsorbingSphere", "Disk", "Sphere"),
    ".models.switching": ("Switching",),
    ".models.trap": ("Trap",),
    ".models.tumbling": ("RunAndTumble",),
    ".models.walls": ("Ramp", "TwoWalls", "Wall"),
    ".series": ("Series", "derive"),
    ".simulation.run": ("Comparison", "Simulation", "simulate"),
    ".support.errors": ("AccuracyWarning", "TruncationWarning"),
    ".threads": ("set_num_threads",),
}

# Hidden from type checkers. mypy reads a computed `__all__` as empty, and with a `__getattr__` any
# misspelt name would pass.
if not TYPE_CHECKING:
    __all__ = sorted(name for names in _HOMES.values() for name in names)

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]

    def __getattr__(name: str) -> Any:
        for home, names in _HOMES.items():
            if name in names:
                globals()[name] = getattr(importlib.import_module(home, __name__), name)
                return globals()[name]
        if name == "profiles":  # the first release's name for `fitting`
            return importlib.import_module(".profiles", __name__)
        raise AttributeError(f"module 'aoup' has no attribute {name!r}")
