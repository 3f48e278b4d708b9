"""A file as the profile for a fit, whether it holds one or a trajectory."""

import inspect
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..catalogue import find
from ..files.profile import Profile
from ..files.reading import PathLike, read_profile
from ..support import arguments
from .binning.trajectory import bin_trajectory, binned, kind_of


def load(path: PathLike, geometry: str, walls: Any, options: Mapping[str, Any]) -> Profile:
    """`options` are those of `read_profile` or `bin_trajectory`. The walls give the bounds."""
    moving = kind_of(path) is not None and "density" not in options
    taken = inspect.signature(bin_trajectory if moving else read_profile).parameters
    if unused := [name for name in options if name not in taken]:
        raise ValueError(
            f"--{unused[0].replace('_', '-')} does not apply to {path}, which is"
            f" {'a' if moving else 'not a'} trajectory"
        )
    if not moving:
        return read_profile(path, **options)
    described, own = find(geometry).axes()[0][0], dict(options)
    if described.dimension > 1:
        own.setdefault("axis", "xyz"[: described.dimension])
    if isinstance(own.get("axis"), str) and len(own["axis"]) != described.dimension:
        raise ValueError(
            f"--axis must name {described.dimension} of x, y and z for {geometry}, got"
            f" {own['axis']!r}"
        )
    places = (
        []
        if walls is None
        else sorted(arguments.real("walls", x) for x in np.ravel(np.asarray(walls, object)))
    )
    if described.dimension > 1 and len(places) > 1:
        raise ValueError(
            "for a trajectory, --walls takes the radius alone, and --center the centre"
        )
    places = [0.0, *places] if described.dimension > 1 and described.closed else places
    if len(places) == 2 and "bounds" not in own:
        own |= {"bounds": places, "enclosing": described.closed}
    return binned(path, surrounding=described.dimension > 1 and not described.closed, **own)
