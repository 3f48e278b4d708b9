"""What a module of a series holds: its fields and scalars, its arguments, and their exact values.

A module's arguments are eps and its geometry's sizes. Gravity is a size too, but a module fixes it,
so that every decay rate is a constant. `UnderGravity` therefore leaves it out of the sizes, and
`with_all_sizes` puts it back for the derivation.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from fractions import Fraction
from typing import Any

from flint import arb

from ..physics.fields import SCALAR_MEANINGS, Field, Part
from ..physics.geometries import LARGEST_SIZE, Geometry
from .derive.expansion import Expansion
from .derive.values import Place, field_values

SMALLEST_SIZE = 0.5
# The density on a slit's floor grows with its width, and every rounding error with that.
LARGEST_SIZE_UNDER_GRAVITY = 1000.0

# A kernel computes a scalar as a field that is the same everywhere.
SCALARS = {
    "edge_current": Field("edge_current", SCALAR_MEANINGS["edge_current"], (Part("edge_current"),))
}


@dataclass(frozen=True)
class UnderGravity(Geometry):
    """A wall or a slit with a fixed `gravity`, which is not among its `sizes`."""

    gravity: Fraction = Fraction(1)

    @classmethod
    def of(cls, geometry: Geometry, gravity: Fraction) -> "UnderGravity":
        return cls(**_description(geometry), gravity=gravity)

    @property
    def has_gravity(self) -> bool:
        return True

    @property
    def module(self) -> str:
        return f"{super().module}_gravity"


def _description(geometry: Geometry) -> dict[str, Any]:
    return {member.name: getattr(geometry, member.name) for member in fields(Geometry)}


def gravity_of(geometry: Geometry) -> Fraction:
    """The fixed gravity, which is 0 if there is none."""
    return geometry.gravity if isinstance(geometry, UnderGravity) else Fraction(0)


def with_all_sizes(
    geometry: Geometry, sizes: Mapping[str, Fraction | float]
) -> tuple[Geometry, dict[str, Fraction]]:
    """The geometry and its exact sizes as the derivation takes them, with gravity among them."""
    exact = {name: Fraction(size) for name, size in sizes.items()}
    if not isinstance(geometry, UnderGravity):
        return geometry, exact
    return Geometry(**_description(geometry)).with_gravity(), exact | {"gravity": geometry.gravity}


def expansion(
    geometry: Geometry,
    sizes: Mapping[str, Fraction | float],
    order: int | None,
    eps: Fraction | float,
) -> Expansion:
    """The series that a module computes on one axis, when it is given these arguments."""
    return Expansion.of(*with_all_sizes(geometry, sizes), order, Fraction(eps))


def largest_size(geometry: Geometry) -> float:
    return LARGEST_SIZE_UNDER_GRAVITY if geometry.has_gravity else LARGEST_SIZE


def domain(geometry: Geometry) -> dict[str, tuple[float, float]]:
    """The range of each parameter, in the order of the kernel's arguments."""
    span = (SMALLEST_SIZE, largest_size(geometry))
    return {"eps": (0.0, 1.0), **dict.fromkeys(geometry.sizes, span)}


def module_fields(geometry: Geometry) -> dict[str, Field]:
    """The fields, and then the scalars that are no field's value at a point."""
    scalars = [SCALARS[name] for name in geometry.scalars if name in SCALARS]
    return {field.name: field for field in (*geometry.linear_fields, *scalars)}


def exact_values(
    axes: Sequence[Expansion], name: str, places: Sequence[Place], bits: int
) -> list[list[arb]]:
    """Each component of one of the `module_fields`, at each place."""
    if name in SCALARS:
        return [[axes[0].scalar(name, bits)] * len(places)]
    return field_values(axes, name, places, bits)
