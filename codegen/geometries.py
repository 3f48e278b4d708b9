"""The public name of the descriptions of the geometries, which live in `aoup.physics`.

These descriptions can be solved. The first region is always free of force.

- A slit, a half-line, or either side of a disk or a sphere, with `REFLECTING`.
- The outside of a sphere, with `ABSORBING` or `REACTIVE`.
- A slit or a half-line, and beyond it a ramp whose `force` pushes back, with `MATCHING`.
- The same two regions, with one condition that holds the ramp's value and one on currents alone.
  That has only a series.
"""

from fractions import Fraction

from ..physics.fields import FORCE, LENGTH, VELOCITY
from ..physics.geometries import (
    ABSORBING,
    BULK,
    GEOMETRIES,
    INSIDE,
    LARGEST_REACTIVITY,
    LARGEST_SIZE,
    MATCHING,
    MODULES,
    OUTSIDE,
    PLANAR,
    REACTIVE,
    REFLECTING,
    SIZE_SYMBOLS,
    SIZES,
    SMALLEST_SIZE,
    Contribution,
    Geometry,
    Region,
    Size,
    canonical,
    lookup,
)
from ..physics.propulsion import GAUSSIAN, TWO_STATE
from ..support import arguments

__all__ = [
    "ABSORBING",
    "BULK",
    "FORCE",
    "GAUSSIAN",
    "GEOMETRIES",
    "INSIDE",
    "LARGEST_REACTIVITY",
    "LARGEST_SIZE",
    "LENGTH",
    "MATCHING",
    "MODULES",
    "OUTSIDE",
    "PLANAR",
    "REACTIVE",
    "REFLECTING",
    "SIZES",
    "SIZE_SYMBOLS",
    "SMALLEST_SIZE",
    "TWO_STATE",
    "VELOCITY",
    "Contribution",
    "Geometry",
    "Region",
    "Size",
    "canonical",
    "checked_size",
    "lookup",
]


def checked_size(name: str, value: object) -> Fraction:
    """A size within its usual range. `Geometry.checked_size` also knows what a geometry allows."""
    size = SIZES.get(name, SIZES["half_width"])
    return arguments.bounded(name, value, size.lowest, size.highest)
