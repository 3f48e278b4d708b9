"""What every source of positions is asked for, and what it gives."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ...support.arrays import Array

AXES = "xyz"
UNTRACKED = -1  # in place of a particle's number, where a position belongs to no track


@dataclass(frozen=True)
class Reading:
    """The user's choices for reading a trajectory."""

    types: object = None  # of the particles to count: one, several, or None if there is only one
    columns: Mapping[str, str | int] = field(default_factory=dict)  # by role, as in `TRACKS`
    has_tracks: bool = True  # False if nothing says which position belongs to which particle
    decimal: str | None = None


class Cell(NamedTuple):
    """A simulation's box, along x, y and z. What the file does not say is None."""

    low: Array
    high: Array
    periodic: np.ndarray | None
    dimension: int | None = None


class Frame(NamedTuple):
    """Positions, as [row, axis]: all particles at one time, or any rows of a table."""

    time: Array | float
    particle: np.ndarray  # a whole number for each row. A negative one means no track.
    position: Array
    cell: Cell | None = None


class Snapshot(NamedTuple):
    """A frame as a simulation wrote it, with the particles of every type."""

    step: int | None  # the time step, if the file gives it
    particle: np.ndarray
    position: Array
    labels: Mapping[str, np.ndarray]  # each column that tells species apart, by its name
    cell: Cell | None


def rectangular(low: Array, high: Array, tilts: Array, periodic: np.ndarray | None) -> Cell:
    """The box with these bounds. It is refused if any of its `tilts` is not zero."""
    if not (np.isfinite(low).all() and np.isfinite(high).all()) or (high < low).any():
        raise ValueError("the box's bounds are not finite and in order")
    # A general box that is turned into place keeps tilts of a rounding error.
    if not (np.abs(tilts) <= 1e-12 * (high - low).max()).all():
        raise ValueError("the box is tilted; only a rectangular one can be binned")
    return Cell(low, high, periodic)
