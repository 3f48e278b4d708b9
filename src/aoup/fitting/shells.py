"""Whether a profile was measured in the shape and the dimension that it is fitted in."""

from dataclasses import replace

from ..files.profile import Profile
from ..files.spacing import shell_volume

_SHELLS = {1: "flat slabs", 2: "rings", 3: "spherical shells"}


def in_dimension(profile: Profile, dimension: int, swimming_dimension: int | None) -> Profile:
    """The profile for a geometry of this dimension, with a warning wherever the two disagree.

    LAMMPS has no rings in 2-D, and its `bin/sphere` divides by the volumes of spherical shells even
    there. For a disk, such densities are turned back into counts.
    """
    assert profile.width is not None
    notes, warnings = profile.notes, profile.warnings
    changes = {}
    shells = profile.shell_dimension
    if shells == 3 and dimension == 2 and not profile.counts:
        volume = shell_volume(profile.position, profile.width, shells)
        changes = {
            name: values * volume
            for name in ("density", "error", "blocks")
            if (values := getattr(profile, name)) is not None
        }
        changes |= {"counts": True, "shell_dimension": None}
        notes += (
            "the densities are over spherical shells, as LAMMPS gives them even in 2-D; they were"
            " turned back into Ncount, and divided by the rings' areas",
        )
    elif shells not in (None, dimension):
        warnings += (
            f"the file's bins are {_SHELLS[shells]}, but the geometry's are {_SHELLS[dimension]};"
            " check the geometry",
        )
    if profile.space_dimension == 2 and swimming_dimension == 3:
        warnings += ("the simulation is 2-D, but the model swims in 3-D; give --dim 2",)
    if (notes, warnings) == (profile.notes, profile.warnings):
        return profile
    return replace(profile, notes=notes, warnings=warnings, **changes)
