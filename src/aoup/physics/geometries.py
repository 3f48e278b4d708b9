"""The separable geometries, as data. Every stage reads these descriptions and nothing else.

A geometry has one coordinate r and one boundary, at r = R. Inside means r <= R, with
mirror or radial symmetry about the origin; outside means r >= R.
"""

from collections.abc import Iterable, Mapping
from dataclasses import InitVar, dataclass, replace
from fractions import Fraction
from typing import Any, Literal, NamedTuple

from ..support import arguments
from .fields import FORCE, LENGTH, VELOCITY, Component, Field, Unit
from .propulsion import GAUSSIAN, TWO_STATE, Chiral, ConstantSpeed, Propulsion
from .quantities import Quantity
from .solvable import require_solvable

SMALLEST_SIZE = 1e-3
LARGEST_SIZE = 1e6
LARGEST_REACTIVITY = 1e12
_HIGHEST_ORDER_UNDER_GRAVITY = 60
# A particle that circles has a rate for each mode, so its series costs far more.
_HIGHEST_CHIRAL_ORDER = 20
_HIGHEST_CHIRAL_ORDER_AT_A_WALL = 30


class Size(NamedTuple):
    """A parameter of a geometry, with the dimensionless range that it may have."""

    symbol: str
    unit: Unit
    meaning: str
    lowest: float = SMALLEST_SIZE
    highest: float = LARGEST_SIZE


SIZES = {
    "half_width": Size("L", LENGTH, "half the distance between two walls or ramps"),
    "radius": Size("R", LENGTH, "the radius of a disk or a sphere"),
    "force": Size("f", FORCE, "the force with which a ramp pushes back"),
    "reactivity": Size("k", VELOCITY, "a sink's current over its density", 0, LARGEST_REACTIVITY),
    "gravity": Size("g", FORCE, "a particle's weight, which pulls towards -x"),
}
SIZE_SYMBOLS = {name: size.symbol for name, size in SIZES.items()}
_LENGTHS = [name for name, size in SIZES.items() if size.unit == LENGTH]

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
    """A problem in one coordinate. Making one that cannot be solved raises `ValueError`."""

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
    two_state: InitVar[bool] = False  # the released spelling of `propulsion=TWO_STATE`
    propulsion: Propulsion = GAUSSIAN

    def __post_init__(self, two_state: bool) -> None:
        self._settle_propulsion(two_state)
        require_solvable(self, _LENGTHS)

    def _settle_propulsion(self, two_state: bool) -> None:
        if two_state and self.propulsion == GAUSSIAN:
            object.__setattr__(self, "propulsion", TWO_STATE)
        object.__setattr__(self, "two_state", self.propulsion == TWO_STATE)

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.__dict__.update(state)
        self._settle_propulsion(state["two_state"])

    def __getstate__(self) -> dict[str, Any]:
        state = dict(vars(self))
        if self.propulsion in (GAUSSIAN, TWO_STATE):  # `two_state` tells these two apart
            del state["propulsion"]
        return state

    @property
    def module(self) -> str:
        """The name of its generated module."""
        return self.name.replace("-", "_") + self.propulsion.suffix

    @property
    def position(self) -> str | None:
        """The size that places the boundary; without one it is at zero."""
        return next((size for size in self.sizes if SIZES[size].unit == LENGTH), None)

    @property
    def closed(self) -> bool:
        """Whether the mass is finite, so that the mean density is the reference."""
        return self.regions[0].side == "inside"

    @property
    def absorbs(self) -> bool:
        return self.conditions in (ABSORBING, REACTIVE)

    @property
    def soft(self) -> bool:
        """Whether a ramp lies beyond the boundary."""
        return len(self.regions) > 1

    @property
    def mirrored(self) -> bool:
        """Whether it is a symmetric slit, so that one half of it gives the other."""
        return self.closed and self.dimension == 1 and not self.has_gravity

    @property
    def has_gravity(self) -> bool:
        """Whether a constant force pulls towards -x. A table's depth then runs from the floor."""
        return "gravity" in self.sizes

    @property
    def is_two_sided(self) -> bool:
        """Whether it is a slit with gravity, whose floor and ceiling differ."""
        return self.closed and self.has_gravity

    @property
    def is_driven(self) -> bool:
        """Whether it has chirality or gravity. Its decay rates are then no roots of rationals."""
        return self.circles or self.has_gravity

    @property
    def is_obstacle(self) -> bool:
        """Whether the fluid lies outside a disk or a sphere."""
        return self.dimension > 1 and not self.closed

    def with_gravity(self) -> "Geometry":
        """The same flat wall or slit, with the further size "gravity"."""
        highest = _HIGHEST_CHIRAL_ORDER if self.circles else _HIGHEST_ORDER_UNDER_GRAVITY
        return replace(
            self,
            sizes=(*self.sizes, "gravity"),
            max_order=min(self.max_order, highest),
            committed=False,
        )

    @property
    def coordinates(self) -> tuple[str, ...]:
        return ("r",) if self.dimension > 1 else ("x", "y", "z")[: self.copies]

    @property
    def propulsions(self) -> tuple[str, ...]:
        return self.propulsion.arguments(self.coordinates)

    @property
    def propulsion_dimension(self) -> int:
        """How many components of the propulsion one axis's distribution is a density in."""
        return 2 if self.circles else self.dimension

    @property
    def linear_fields(self) -> list[Field]:
        """The fields that are linear in the distribution, and so have a series of their own."""
        return [field for field in self.propulsion.fields.values() if not field.over_density]

    @property
    def scalars(self) -> tuple[str, ...]:
        if self.copies > 1:
            return ()
        if self.absorbs:
            return ("capture_rate",)
        one_wall = self.dimension == 1 and not self.sizes
        names = ["lower_pressure", "upper_pressure"] if self.is_two_sided else ["pressure"]
        if one_wall:
            names.append("excess")
        if self.circles and not self.is_two_sided:
            names.append("edge_current")
        return tuple(names)

    @property
    def circles(self) -> bool:
        """Whether its particle is chiral, so that a current runs along the wall."""
        return circles(self.propulsion)

    @property
    def exactly_solved(self) -> bool:
        """Whether `derive.exact` has the steady state in closed form."""
        return self.propulsion == TWO_STATE and self.regions == INSIDE

    @property
    def largest_eps(self) -> float:
        return self.propulsion.largest_eps(self.dimension)

    def moved_by(self, propulsion: Propulsion, axes: int = 1) -> "Geometry":
        """The same geometry for another particle, as one of that many axes."""
        if propulsion in (GAUSSIAN, self.propulsion):
            return self
        if self.propulsion != GAUSSIAN:
            raise ValueError(f"{self.name} has a particle of its own, and takes no other")
        max_order = self.max_order
        if isinstance(propulsion, Chiral):
            self._require_room_to_circle(propulsion, axes)
            max_order = _HIGHEST_CHIRAL_ORDER if self.sizes else _HIGHEST_CHIRAL_ORDER_AT_A_WALL
        if not propulsion.separates(self.dimension, max(axes, self.copies)):
            what = self.title if max(axes, self.copies) == 1 else "a corner or a box"
            raise ValueError(
                f"for {propulsion.noun}, {what} does not separate. Swimmers have walls and ramps,"
                " the disk and the other plane shapes with dim=2, and the spheres with dim=3"
            )
        return replace(
            self,
            propulsion=propulsion,
            max_order=max_order,
            committed=self.committed and (self.name, propulsion) in _SWIMMING,
            module_order=4 if self._series_cancels(propulsion) else self.module_order,
        )

    def _series_cancels(self, propulsion: Propulsion) -> bool:
        """Close rates cancel in doubles, and so do equal ones beside a small obstacle."""
        if not (propulsion.has_series and self.sizes):
            return False
        rate_gap = propulsion.rate(2) - propulsion.rate(1)
        return bool(rate_gap < 2 and (rate_gap != 0 or self.is_obstacle))

    def _require_room_to_circle(self, propulsion: Chiral, axes: int) -> None:
        is_covered = self.conditions in (REFLECTING, MATCHING) and self.dimension < 3
        if max(axes, self.copies) > 1 or not is_covered:
            what = self.title if max(axes, self.copies) == 1 else "a corner or a box"
            raise ValueError(
                f"chirality is not covered for {what}: it needs a wall, a slit, a ramp or a disk"
            )
        if self.soft and propulsion.straight == GAUSSIAN:  # A ramp couples too many of its modes.
            raise ValueError(
                "chirality is not covered for the Ornstein-Uhlenbeck particle in a ramp: take a"
                " Swimmer, or a Wall with a potential"
            )

    def components(self, field: Field, axes: int) -> list[Component]:
        """A field's components, in a product of that many axes like this one."""
        product = replace(self, copies=axes)
        return field.components(product.coordinates, product.propulsions)

    def quantity(self, name: str, top: int) -> Quantity:
        """One factor of a field, for a solution whose modes end at level `top`."""
        return self.propulsion.quantity(name, self.dimension, top, self.absorbs)

    @property
    def axis(self) -> "Geometry":
        """One of its identical axes."""
        return replace(self, copies=1)

    def checked_order(self, order: object) -> int:
        return arguments.integer("order", order, 0, self.max_order, f" for {self.name}")

    def checked_sizes(self, given: Mapping[str, object]) -> dict[str, Fraction]:
        for name in given:
            if name not in self.sizes:
                known = " and ".join(self.sizes) or "no size"
                raise TypeError(f"{self.name} takes {known}, got {name}={given[name]!r}")
        return {name: self.checked_size(name, given[name]) for name in self.sizes if name in given}

    def checked_size(
        self, name: str, value: object, unit: float = 1.0, shown_name: str = ""
    ) -> Fraction:
        """One of its sizes, exactly as given, in units in which the dimensionless 1 is `unit`."""
        size = SIZES[name]
        shown_name = shown_name or name
        if name != "gravity":
            return arguments.bounded(shown_name, value, size.lowest * unit, size.highest * unit)
        weight = arguments.rational(shown_name, value)
        if self.closed:  # A slit holds its particles, however weak the force, and either way up.
            return arguments.within(shown_name, value, size.highest * unit)
        if weight < 0:
            raise ValueError(
                f"gravity = {arguments.shown(value)} lifts the particles off the only wall, so"
                " there is no steady state: give a positive weight, or two walls"
            )
        return arguments.bounded(shown_name, value, size.lowest * unit, size.highest * unit)


def circles(propulsion: Propulsion) -> bool:
    """Whether a particle is chiral. Its vectors then have a component along the wall."""
    return any(part.across for part in propulsion.fields["current"].parts)


def _derived(base: Geometry, name: str, title: str, **changes: Any) -> Geometry:
    """Another geometry, which differs from `base` only in these `changes`."""
    return replace(base, name=name, title=title, **changes)


_WALL = Geometry(
    "wall",
    "one flat wall at x = 0",
    dimension=1,
    regions=OUTSIDE,
    conditions=REFLECTING,
    max_order=200,
    module_order=20,
)
_SLIT = Geometry(
    "two-walls",
    "two flat walls at x = -L and L",
    dimension=1,
    regions=INSIDE,
    conditions=REFLECTING,
    sizes=("half_width",),
    max_order=120,
)
_DISK = _derived(
    _SLIT, "disk-inside", "the inside of a disk", dimension=2, sizes=("radius",), max_order=60
)
_SPHERE = _derived(
    _DISK, "sphere-outside", "the outside of a reflecting sphere", dimension=3, regions=OUTSIDE
)
_ALL = (
    _WALL,
    _SLIT,
    _derived(
        _SLIT,
        "ramp",
        "one ramp of force f at x < 0",
        regions=(Region("outside"), Region("below", push=+1)),
        conditions=MATCHING,
        sizes=("force",),
    ),
    _derived(
        _SLIT,
        "two-ramps",
        "two ramps of force f beyond x = -L and L",
        regions=(Region("inside"), Region("outside", push=-1)),
        conditions=MATCHING,
        sizes=("force", "half_width"),
    ),
    _derived(
        _SLIT,
        "run-and-tumble",
        "run-and-tumble particles between walls at x = -L and L",
        module_order=None,
        propulsion=TWO_STATE,
    ),
    _derived(_WALL, "corner", "a right-angled corner", max_order=100, copies=2),
    _DISK,
    _derived(_DISK, "disk-outside", "the outside of a disk", regions=OUTSIDE),
    _derived(_SPHERE, "sphere-inside", "the inside of a reflecting sphere", regions=INSIDE),
    _SPHERE,
    _derived(
        _SPHERE, "absorbing-sphere", "the outside of an absorbing sphere", conditions=ABSORBING
    ),
    _derived(
        _SPHERE,
        "reactive-sphere",
        "the outside of a partly absorbing sphere",
        conditions=REACTIVE,
        sizes=("radius", "reactivity"),
        committed=False,
    ),
)
GEOMETRIES = {geometry.name: geometry for geometry in _ALL}
_SWIMMING = [("wall", ConstantSpeed(dim, Fraction(share))) for share in (0, 1) for dim in (2, 3)]
# The geometries that `aoup.generated` has a module for.
MODULES = (
    *(geometry for geometry in _ALL if geometry.committed),
    *(GEOMETRIES[name].moved_by(propulsion) for name, propulsion in _SWIMMING),
)

# An axis with no boundary at all: the open direction of a channel.
BULK = _derived(_WALL, "bulk", "free space", conditions=(), module_order=8)


# These two do not separate. Their solvers are in solve/planar.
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
