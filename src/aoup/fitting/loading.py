"""A file as the profile for a fit, whether it holds one or a trajectory."""

import inspect
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..files.profile import Profile
from ..files.reading import PathLike, read_profile
from ..files.text import naming
from ..files.trajectories.sources import kind_of, paths_of, refuse_other_formats
from ..support import arguments
from .binning.trajectory import MEAN, bin_trajectory, binned, reading_of
from .bins import description_of
from .trap import TRAP

_FOR_BINNING = ("axis", "center", "bounds", "bins", "skip")
_TAKEN_FOR_A_PROFILE = (
    "taken for a profile; if it holds tracks, name their columns with --frame and --track"
)


def load(
    path: PathLike | Sequence[PathLike],
    geometry: str,
    walls: Any,
    options: Mapping[str, Any],
    *,
    has_gravity: bool = False,
    trap_dim: int | None = None,
) -> Profile:
    """The profile in a file, or binned from a trajectory, whose bounds the walls then give.

    `options` are those of `read_profile` or of `bin_trajectory`.
    """
    paths = paths_of(path)
    is_trajectory = _is_trajectory(paths, options)
    if geometry == TRAP and not is_trajectory and np.size(options.get("center", ())) == 1:
        options = {name: value for name, value in options.items() if name != "center"}  # the fit's
    accepted = inspect.signature(bin_trajectory if is_trajectory else read_profile).parameters
    if unused := [name for name in options if name not in accepted]:
        flag = "--" + unused[0].replace("_", "-")
        kind = "a trajectory" if is_trajectory else _TAKEN_FOR_A_PROFILE
        raise ValueError(f"{flag} does not apply to {paths[0]}, which is {kind}")
    if not is_trajectory:
        return read_profile(paths[0], **options)
    binning = {name: value for name, value in options.items() if name in _FOR_BINNING}
    reading = {name: value for name, value in options.items() if name not in _FOR_BINNING}
    if geometry == TRAP:
        binning = _in_a_trap(binning, trap_dim)
        profile = binned(paths, reading_of(**reading), **binning, equal_counts=True)
        return replace(profile, shell_dimension=profile.shell_dimension or 1)
    binning = _with_geometry(binning, geometry, walls)
    return binned(paths, reading_of(**reading), **binning, equal_counts=has_gravity)


def _is_trajectory(paths: Sequence[str], options: Mapping[str, Any]) -> bool:
    """The user's options decide first, and then the file's content."""
    if len(paths) > 1 or options.keys() & {"frame", "track"}:
        return True
    if "density" in options:
        return False
    if kind_of(paths[0]) is not None:
        return True
    with naming(paths[0]):
        refuse_other_formats(paths[0])
    return False


def _in_a_trap(binning: Mapping[str, Any], trap_dim: int | None) -> dict[str, Any]:
    """Adds the axes that the trap's dimension implies, and the mean position as its centre."""
    binning = {"center": MEAN, **binning}
    if trap_dim is None:
        return binning
    dimension = arguments.integer("trap_dim", trap_dim, 1, 3)
    axis = binning.setdefault("axis", "xyz"[:dimension])
    if isinstance(axis, str) and len(axis) != dimension:
        raise ValueError(
            f"--axis must name {dimension} of x, y and z with --trap-dim {dimension}, got {axis!r}"
        )
    return binning


def _with_geometry(binning: Mapping[str, Any], geometry: str, walls: Any) -> dict[str, Any]:
    """Adds the axis and the bounds that the geometry and its walls imply."""
    described = description_of(geometry)
    is_round = described.dimension > 1
    binning = {"axis": "xyz"[: described.dimension] if is_round else None, **binning}
    if isinstance(binning["axis"], str) and len(binning["axis"]) != described.dimension:
        raise ValueError(
            f"--axis must name {described.dimension} of x, y and z for {geometry}, got"
            f" {binning['axis']!r}"
        )
    given_walls: Any = [] if walls is None else np.ravel(np.asarray(walls, object))
    places = sorted(arguments.real("walls", wall) for wall in given_walls)
    if is_round and len(places) > 1:
        raise ValueError(
            "for a trajectory, --walls takes the radius alone, and --center the centre"
        )
    if is_round and described.closed:
        places = [0.0, *places]
    if len(places) == 2 and "bounds" not in binning:
        binning |= {"bounds": places, "enclosing": described.closed}
    return binning | {"surrounding": is_round and not described.closed}
