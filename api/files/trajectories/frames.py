"""What every source of positions gives."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ...support.arrays import Array

AXES = "xyz"


class Cell(NamedTuple):
    """A simulation's box, along x, y and z. `periodic` is None where the file does not say."""

    low: Array
    high: Array
    periodic: np.ndarray | None


class Frame(NamedTuple):
    """Positions, as [row, axis]: all particles at one time, or any rows of a table."""

    time: Array | float
    particle: np.ndarray  # a whole number for each row
    position: Array
    cell: Cell | None = None


def of_type(types: np.ndarray, wanted: object) -> np.ndarray | slice:
    """Selects one type's rows. Other types may be the walls' own atoms, so none is assumed."""
    if wanted is None and (types == types[:1]).all():
        return slice(None)
    chosen = types == str(wanted)
    if wanted is None or not chosen.any():
        raise ValueError(
            f"the particles have the types {listed(np.unique(types))}; choose one with --type"
        )
    return np.asarray(chosen)


def listed(names: Iterable[object]) -> str:
    return ", ".join(str(name)[:40] for name in list(names)[:20])
