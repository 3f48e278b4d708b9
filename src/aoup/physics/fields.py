"""What a model gives: each field's arguments, components, unit and meaning, and the scalars."""

from collections.abc import Sequence
from typing import Literal, NamedTuple


class Unit(NamedTuple):
    """The unit of a result.

    `symbol` is its name in a dimensionless model, and `physical` its name in a model that was given
    a particle. `powers` are those of lambda, sigma, k_B T and D, in that order.
    """

    symbol: str = ""
    physical: str = ""
    powers: tuple[int, int, int, int] = (0, 0, 0, 0)

    def name(self, physical: bool) -> str:
        return self.physical if physical else self.symbol


ONE = Unit()
LENGTH = Unit("\u03bb", "length", (1, 0, 0, 0))
PROPULSION = Unit("\u03c3", "force", (0, 1, 0, 0))
VELOCITY = Unit("D/\u03bb", "length/time", (-1, 0, 0, 1))
FORCE = Unit("k_BT/\u03bb", "force", (-1, 0, 1, 0))

# Each is per reference density.
SCALARS = {
    "pressure": Unit("k_BT", "energy", (0, 0, 1, 0)),
    "lower_pressure": Unit("k_BT", "energy", (0, 0, 1, 0)),
    "upper_pressure": Unit("k_BT", "energy", (0, 0, 1, 0)),
    "excess": LENGTH,
    "capture_rate": Unit("D \u03bb", "length\u00b3/time", (1, 0, 0, 1)),
    "net_current": Unit("D", "length\u00b2/time", (0, 0, 0, 1)),
    "edge_current": Unit("D", "length\u00b2/time", (0, 0, 0, 1)),
    "tangential_force": Unit("k_BT \u03bb", "energy length", (1, 0, 1, 0)),
}
# For generated code. A shape's forces and torques have an entry for each of its walls.
SCALAR_MEANINGS = {
    "pressure": "The force on a wall, for a unit of its area and of the reference density.",
    "lower_pressure": "The pressure on a slit's wall at -half_width, under gravity.",
    "upper_pressure": "The pressure on a slit's wall at +half_width, under gravity.",
    "excess": "The particles that a wall gathers, for a unit of its area and of the density.",
    "capture_rate": "The particles that the sphere takes up in a unit of time.",
    "net_current": (
        "The current along x for a unit of the density. A wall's or a channel's is integrated over"
        " y. A lattice's is the mean velocity along x and y."
    ),
    "effective_diffusivity": (
        "The variance of x over twice the time, at long times. A lattice's is the 2 x 2 covariance."
    ),
    "mean_square": "The mean of x^2 or of r^2 in a trap, about the origin.",
    "edge_current": "The current along a wall, integrated over the distance from it.",
    "second_virial": "B in pressure / k_BT = (1 + eps^2) n + B n^2, at the number density n.",
    "tangential_force": "The force along x on one period, for a unit of the bulk's density.",
    "forces": "The x and y of the force on each wall, for a unit of the reference density.",
    "torques": "The torque about the origin on each wall, for a unit of the reference density.",
}


class Component(NamedTuple):
    """One output of a field: a product of one quantity on each axis."""

    name: str  # of its column in a table
    unit: Unit
    factors: tuple[str, ...]
    along: str | None = None  # the argument in whose direction it points
    axis: int = 0  # whose factor carries the unit


class Part(NamedTuple):
    """A number, or a vector in position or in propulsion, whose components share a unit.

    A vector's component is `quantity` on its own axis, times `elsewhere` on the others. With
    `across`, a vector in a model of one coordinate has a second component, along the wall.
    """

    quantity: str
    unit: Unit = ONE
    vector: Literal["position", "propulsion"] | None = None
    elsewhere: str = "density"
    across: bool = False


# For each single coordinate, the direction a quarter turn counter-clockwise from it.
_ACROSS = {"x": "y", "r": "phi"}


class Field(NamedTuple):
    """A function of position, and perhaps of the propulsion, that a model gives."""

    name: str
    meaning: str
    parts: tuple[Part, ...]
    takes_propulsion: bool = False
    nonnegative: bool = False
    over_density: bool = False  # its parts are divided by the density
    first_order: int = 1  # in eps, at which it departs from that of passive particles
    by_parts: bool = False  # it may have more parts than a kernel has outputs, so each has its own

    def each_part(self) -> list["Field"]:
        """A field of its own for each part."""
        return [self._replace(parts=(part,), by_parts=False) for part in self.parts]

    def arguments(self, coordinates: Sequence[str], propulsions: Sequence[str]) -> tuple[str, ...]:
        """The names of what the field takes, in a model with these arguments."""
        return (*coordinates, *(propulsions if self.takes_propulsion else ()))

    def unit_name(
        self, component: Component, physical: bool = False, density: str = "\u03c1\u2080"
    ) -> str:
        """A component's unit in words. `density` is that of the density."""
        reference = "" if self.over_density else density
        return f"{reference} {component.unit.name(physical)}".strip()

    def components(self, coordinates: Sequence[str], propulsions: Sequence[str]) -> list[Component]:
        """The field's outputs, in a model with these arguments."""
        components = []
        for part in self.parts:
            if part.vector is None:
                factors = (part.quantity,) * len(coordinates)
                components.append(Component(part.quantity, part.unit, factors))
            else:
                components += self._vector_components(part, coordinates, propulsions)
        return components

    def _vector_components(
        self, part: Part, coordinates: Sequence[str], propulsions: Sequence[str]
    ) -> list[Component]:
        axes = range(len(coordinates))
        directions = propulsions if part.vector == "propulsion" else coordinates
        products = [
            tuple(part.quantity if axis == along else part.elsewhere for axis in axes)
            for along in axes
        ]
        # A propulsion that is given along and across r has its currents in that frame.
        if part.across or (self.takes_propulsion and len(propulsions) > len(coordinates)):
            products.append((f"{part.quantity}_across",))
            if part.vector == "position":
                (coordinate,) = coordinates
                is_in_frame = self.takes_propulsion and coordinate == "r"
                directions = (coordinate, "t" if is_in_frame else _ACROSS[coordinate])
        components = []
        for index, (direction, factors) in enumerate(zip(directions, products, strict=False)):
            if self.takes_propulsion:
                name = f"J_{direction}"
            else:
                name = self.name if len(products) == 1 else f"{self.name}_{direction}"
            components.append(Component(name, part.unit, factors, direction, index % len(axes)))
        return components


DENSITY = Field(
    "density",
    "The density over the reference density.",
    (Part("density"),),
    nonnegative=True,
    first_order=2,
)
POLARIZATION = Field(
    "polarization",
    "The integral of eta rho over the propulsion.",
    (Part("polarization", PROPULSION, "position"),),
)
CURRENT = Field(
    "current",
    "The current in position, integrated over the propulsion.",
    (Part("current", VELOCITY, "position"),),
    first_order=2,
)
MEAN_PROPULSION = Field(
    "mean_propulsion", "The polarization over the density.", POLARIZATION.parts, over_density=True
)
DISTRIBUTION = Field(
    "distribution",
    "The density in position and propulsion.",
    (Part("distribution"),),
    takes_propulsion=True,
    nonnegative=True,
)


def with_component_across(field: Field) -> Field:
    """The same field for a particle that circles, whose vectors of position are pairs."""
    parts = tuple(part._replace(across=part.vector == "position") for part in field.parts)
    return field._replace(parts=parts)


def tabled(mean_propulsion: Field) -> Field:
    """The same field, read from tables of its own.

    Where the density vanishes, a quotient of two tables is noise.
    """
    (part,) = mean_propulsion.parts
    from_table = part._replace(quantity="mean_propulsion", elsewhere="one")
    return mean_propulsion._replace(parts=(from_table,), over_density=False)


CIRCLING_POLARIZATION = with_component_across(POLARIZATION)
CIRCLING_CURRENT = with_component_across(CURRENT)
CIRCLING_MEAN_PROPULSION = with_component_across(MEAN_PROPULSION)


def populations(count: int) -> Field:
    """The field of a swimmer that switches between that many states."""
    return Field(
        "populations",
        "Each state's part of the density.",
        tuple(Part(f"population_{state}") for state in range(count)),
        nonnegative=True,
        first_order=2,
        by_parts=True,
    )


def phase_current(turning: Unit) -> Field:
    """The current in phase space. `turning` is the unit of the propulsion's rate of change."""
    return Field(
        "phase_current",
        "The current's components in position, then those in propulsion.",
        (
            Part("flow", VELOCITY, "position", elsewhere="distribution"),
            Part("turn", turning, "propulsion", elsewhere="distribution"),
        ),
        takes_propulsion=True,
    )
