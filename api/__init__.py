"""Steady states of active Ornstein-Uhlenbeck particles near boundaries.

The names below load on first use, so that `import aoup.generated.wall` needs only NumPy.
"""

import importlib
from typing import TYPE_CHECKING, Any

from . import _released as _released

if TYPE_CHECKING:
    from ._arrays import apply as apply
    from ._corrugation import Corrugation as Corrugation
    from ._planar import CorrugatedWall as CorrugatedWall
    from ._planar import Wedge as Wedge
    from ._shapes import AbsorbingSphere as AbsorbingSphere
    from ._shapes import Box as Box
    from ._shapes import Corner as Corner
    from ._shapes import Disk as Disk
    from ._shapes import Ramp as Ramp
    from ._shapes import Sphere as Sphere
    from ._shapes import TwoWalls as TwoWalls
    from ._shapes import Wall as Wall
    from ._simulation import simulate as simulate
    from ._threads import set_num_threads as set_num_threads
    from ._tumbling import RunAndTumble as RunAndTumble
    from ._units import Particle as Particle
    from .codegen.derive.series import derive as derive
    from .profiles.fitting import fit as fit
    from .profiles.profile import Profile as Profile
    from .profiles.profile import ProfileWarning as ProfileWarning
    from .profiles.reading import read_profile as read_profile
    from .support.errors import AccuracyWarning as AccuracyWarning
    from .support.errors import TruncationWarning as TruncationWarning

__version__ = "0.1.0"

_HOMES = {
    "._arrays": ("apply",),
    "._corrugation": ("Corrugation",),
    "._planar": ("CorrugatedWall", "Wedge"),
    "._shapes": ("AbsorbingSphere", "Box", "Corner", "Disk", "Ramp", "Sphere", "TwoWalls", "Wall"),
    "._simulation": ("simulate",),
    "._threads": ("set_num_threads",),
    "._tumbling": ("RunAndTumble",),
    "._units": ("Particle",),
    ".codegen.derive.series": ("derive",),
    ".support.errors": ("AccuracyWarning", "TruncationWarning"),
    ".profiles.fitting": ("fit",),
    ".profiles.profile": ("Profile", "ProfileWarning"),
    ".profiles.reading": ("read_profile",),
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
        raise AttributeError(f"module 'aoup' has no attribute {name!r}")
