"""The separable geometries, as data. Every stage reads these descriptions and nothing else.

A geometry has one coordinate r and one boundary, at r = R. Inside means r <= R, with
mirror or radial symmetry about the origin; outside means r >= R.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal, NamedTuple

from ..support import arguments

SMALLEST_SIZE, LARGEST_SIZE = 1e-3, 1e6
LARGEST_REACTIVITY = 1e12
SIZE_SYMBOLS = {"half_width": "L", "radius": "R", "force": "f", "reactivity": "k"}

Sizes = Mapping[str, Fraction]


class Region(NamedTuple):
    """One side of the boundary. `push` is the direction of the ramp's force there, or 0."""

    side: Literal["inside", "below", "outside"]
    push: int = 0

    @property
    def direction(self) -> int:
        """The sign of r - R."""
        return 1 if self.side == "outside" else -1


class Contribution(NamedTuple):
    """`factor` (a number or a size) times the distribution or its current, at the boundary."""

    factor: int | str
    region: int
    of: Literal["value", "current"]


Condition = tuple[Contribution, ...]  # sums to zero at every propulsion

REFLECTING = ((Contribution(1, 0, "current"),),)
ABSORBING = ((Contribution(1, 0, "value"),),)
REACTIVE = ((Contribution(1, 0, "current"), Contribution("reactivity", 0, "value")),)
MATCHING = (
    (Contribution(1, 0, "value"), Contribution(-1, 1, "value")),
    (Contribution(1, 0, "current"), Contribution(-1, 1, "current")),
)
INSIDE, OUTSIDE = (Region("inside"),), (Region("outside"),)


@dataclass(frozen=True)
class Geometry:
    name: str
    title: str
    dimension: int
    regions: tuple[Region, ...]  # the force-free region comes first
    conditions: tuple[Condition, ...]
    sizes: tuple[str, ...] = ()
    max_order: int = 60
    module_order: int | None = 8  # of the committed module; None is the exact solution
    copies: int = 1  # independent Cartesian axes that share this description
    committed: bool = True  # whether `aoup.generated` has a module for it
    two_state: bool = False  # the propulsion is +-1/sqrt(2) instead of Gaussian

    @property
    def module(self) -> str:
        return self.name.replace("-", "_")

    @property
    def position(self) -> str | None:
        """The size that places the boundary; without one it is at zero."""
        return next((size for size in self.sizes if size in ("half_width", "radius")), None)

    @property
    def closed(self) -> bool:
        """Whether the mass is finite, so that the mean density is the reference."""
        return self.regions[0].side == "inside"

    @property
    def absorbs(self) -> bool:
        return self.conditions in (ABSORBING, REACTIVE)

    @property
    def mirrored(self) -> bool:
        return self.closed and self.dimension == 1

    @property
    def coordinates(self) -> tuple[str, ...]:
        return ("r",) if self.dimension > 1 else ("x", "y", "z")[: self.copies]

    @property
    def propulsions(self) -> tuple[str, ...]:
        if self.dimension > 1:
            return ("eta_r", "eta_t")
        return ("eta",) if self.copies == 1 else tuple(f"eta_{x}" for x in self.coordinates)

    @property
    def axis(self) -> "Geometry":
        return replace(self, copies=1)

    def checked_order(self, order: object) -> int:
        return arguments.integer("order", order, 0, self.max_order, f" for {self.name}")

    def checked_sizes(self, given: Mapping[str, object]) -> dict[str, Fraction]:
        for name in given:
            if name not in self.sizes:
                known = " and ".join(self.sizes) or "no size"
                raise TypeError(f"{self.name} takes {known}, got {name}={given[name]!r}")
        return {name: checked_size(name, given[name]) for name in self.sizes if name in given}


def checked_size(name: str, value: object) -> Fraction:
    if name == "reactivity":
        return arguments.bounded(name, value, 0, LARGEST_REACTIVITY)
    return arguments.bounded(name, value, SMALLEST_SIZE, LARGEST_SIZE)


_L, _R = ("half_width",), ("radius",)
_ALL = (
    Geometry("wall", "one flat wall at x = 0", 1, OUTSIDE, REFLECTING, (), 200, 20),
    Geometry("two-walls", "two flat walls at x = -L and L", 1, INSIDE, REFLECTING, _L, 120),
    Geometry(
        "ramp",
        "one ramp of force f at x < 0",
        1,
        (Region("outside"), Region("below", +1)),
        MATCHING,
        ("force",),
        120,
    ),
    Geometry(
        "two-ramps",
        "two ramps of force f beyond x = -L and L",
        1,
        (Region("inside"), Region("outside", -1)),
        MATCHING,
        ("force", "half_width"),
        120,
    ),
    Geometry(
        "run-and-tumble",
        "run-and-tumble particles between walls at x = -L and L",
        1,
        INSIDE,
        REFLECTING,
        _L,
        120,
        None,
        two_state=True,
    ),
    Geometry("corner", "a right-angled corner", 1, OUTSIDE, REFLECTING, (), 100, 20, copies=2),
    Geometry("disk-inside", "the inside of a disk", 2, INSIDE, REFLECTING, _R),
    Geometry("disk-outside", "the outside of a disk", 2, OUTSIDE, REFLECTING, _R),
    Geometry("sphere-inside", "the inside of a reflecting sphere", 3, INSIDE, REFLECTING, _R),
    Geometry("sphere-outside", "the outside of a reflecting sphere", 3, OUTSIDE, REFLECTING, _R),
    Geometry("absorbing-sphere", "the outside of an absorbing sphere", 3, OUTSIDE, ABSORBING, _R),
    Geometry(
        "reactive-sphere",
        "the outside of a partly absorbing sphere",
        3,
        OUTSIDE,
        REACTIVE,
        ("radius", "reactivity"),
        committed=False,
    ),
)
GEOMETRIES = {geometry.name: geometry for geometry in _ALL}

# An axis with no boundary at all: the open direction of a channel.
BULK = Geometry("bulk", "free space", 1, OUTSIDE, (), (), 200)


# These two do not separate. Their solvers are in derive/planar.
PLANAR = {"wedge": "a wedge of any opening", "corrugated-wall": "a corrugated wall"}


def canonical(name: object, also: Iterable[str] = ()) -> str:
    """One of the separable geometries' names, or of `also`, spelled with hyphens."""
    if not isinstance(name, str):
        raise TypeError(f"geometry must be a name such as 'wall', got {name!r}")
    known = [*GEOMETRIES, *also]
    if name.replace("_", "-") not in known:
        raise ValueError(f"unknown geometry {name!r}; choose from {', '.join(known)}")
    return name.replace("_", "-")


def lookup(name: object) -> Geometry:
    return GEOMETRIES[canonical(name)]
