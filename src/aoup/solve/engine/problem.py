"""The description of a problem in one coordinate. A new force or end is only a new description."""

import math
from dataclasses import dataclass, replace
from enum import Enum, auto

from ...physics.propulsion import OnAxis
from .survey import EnergySurvey
from .terrain import Climber, Terrain, survey_soft_walls

_SOLID_ANGLES = {1: 1.0, 2: 2 * math.pi, 3: 4 * math.pi}


class End(Enum):
    """What a particle meets at an end of the interval."""

    WALL = auto()  # it reflects
    SINK = auto()  # it absorbs, at the problem's `reactivity`
    RAMP = auto()  # the fluid goes on, but `ramp_force` pushes it back
    OPEN = auto()  # the fluid goes on for ever
    CENTRE = auto()  # the middle of a symmetric slit, of a disk or of a sphere
    PERIODIC = auto()  # the other end
    EMPTY = auto()  # a trap's energy has risen so far that no particle is left


@dataclass(frozen=True, kw_only=True)
class Problem:
    """The fluid lies at depths from 0 to `length`, and in a ramp at negative depths too.

    Lengths are in lambda, and energies in k_B T. A closed problem holds as many particles as the
    density 1 would between 0 and `length`. In an open one the density tends to 1, or has the
    integral 1 if a force holds it to the wall.

    A trap has no wall to measure from, so its depth is x or -r, and its length is infinite. Its
    density has the integral 1 over all of space. A periodic terrain may begin at any depth.

    Attributes
    ----------
    near, far : End
        The ends at the depths 0 and `length`.
    dimension : int
        It is 1 if the walls are flat, and 2 or 3 if they are circles or spheres.
    position, direction : float, int
        A depth lies at the coordinate r = position + direction * depth. Vectors point along r.
    force : float
        A constant force towards greater depth, such as minus the weight above a floor.
    potential : EnergySurvey, Terrain or None
        An energy that depends on the depth. Its force adds to the constant one. A survey is that
        of a wall's potential. Under a constant force it stands for the same potential at each wall.
    ramp_force : float
        The force at negative depths, which pushes towards the fluid. Only a ramp has one.
    reactivity : float
        A sink's current over its density.
    """

    particle: OnAxis
    eps: float
    near: End = End.WALL
    far: End = End.OPEN
    length: float = math.inf
    dimension: int = 1
    position: float = 0.0
    direction: int = 1
    force: float = 0.0
    potential: EnergySurvey | Terrain | None = None
    ramp_force: float = 0.0
    reactivity: float = math.inf

    def __post_init__(self) -> None:
        fault = self._fault_of_the_ends() or self._fault_of_the_forces()
        if fault:
            raise ValueError(f"the problem has no steady state that can be solved: {fault}")

    def _fault_of_a_trap(self) -> str | None:
        is_round = (self.far, self.position, self.direction) == (End.CENTRE, 0, -1)
        is_straight = (self.far, self.dimension, self.direction) == (End.EMPTY, 1, 1)
        if self.near is not End.EMPTY or not (is_round or is_straight):
            return "a trap must be empty at both ends of a line, or all round its centre"
        return None if self.terrain else "only a terrain can empty an end"

    def _fault_of_the_ends(self) -> str | None:
        if End.EMPTY in (self.near, self.far):
            return self._fault_of_a_trap()
        if self.near in (End.OPEN, End.CENTRE) or self.far in (End.SINK, End.RAMP):
            return "a sink or a ramp must be the near end, and a centre or open fluid the far one"
        if (self.near is End.PERIODIC) != (self.far is End.PERIODIC):
            return "both ends must be periodic, or neither"
        if (self.far is End.OPEN) != (self.length == math.inf) or not self.length > 0:
            return "its length must be positive, and infinite only if its far end is open"
        if self.near is End.SINK and (self.dimension != 3 or self.far is not End.OPEN):
            return "only the outside of a sphere can feed a sink"
        if self.near is End.RAMP and (self.dimension > 1 or self.far is End.WALL):
            return "a ramp must be flat, and face a centre or open fluid"
        is_outside = (self.far, self.direction) == (End.OPEN, 1)
        is_inside = (self.far, self.direction, self.length) == (End.CENTRE, -1, self.position)
        if self.dimension > 1 and not (is_outside or is_inside):
            return "a curved wall must face open fluid outside it, or its centre"
        return None

    def _fault_of_the_forces(self) -> str | None:
        if self.ramp_force < 0 or (self.ramp_force > 0) != (self.near is End.RAMP):
            return "a ramp, and nothing else, has a positive ramp_force"
        if self.has_force and self.near in (End.SINK, End.RAMP):
            return "the fluid beside a sink or a ramp must be free of force"
        if self.force > 0 and self.far is End.OPEN:
            return "its force drives the particles away from the only wall"
        return None

    @property
    def terrain(self) -> Terrain | None:
        return self.potential if isinstance(self.potential, Terrain) else None

    @property
    def is_a_trap(self) -> bool:
        return self.near is End.EMPTY

    def resurveyed_under_its_force(self) -> "Problem":
        """The same problem, with soft walls under a constant force surveyed as one terrain.

        The force moves the particles about within the walls, so one wall's survey no longer tells
        where they are.
        """
        is_walled = self.near is End.WALL and self.far in (End.OPEN, End.WALL)
        if not (isinstance(self.potential, EnergySurvey) and self.force and is_walled):
            return self
        climber = Climber.of(self.particle, self.eps)
        terrain = survey_soft_walls(self.potential, self.length, self.force, climber)
        return replace(self, potential=terrain)

    @property
    def has_force(self) -> bool:
        """Whether a force acts at positive depths."""
        return bool(self.force) or self.potential is not None

    @property
    def has_bulk(self) -> bool:
        """Whether only the near end disturbs the fluid, so that it is uniform far from there.

        A small disk counts, though its centre is too near for that. So does a potential, whose
        force ends at its cutoff, but not a constant force.
        """
        return self.far in (End.OPEN, End.CENTRE) and not self.force and not self.is_a_trap

    @property
    def carries_current(self) -> bool:
        """Whether a net current can flow. It is conserved, so one wall or ramp stops it all."""
        return self.near in (End.SINK, End.PERIODIC)

    @property
    def is_closed(self) -> bool:
        return self.far is not End.OPEN

    @property
    def total_mass(self) -> float | None:
        """The density's integral for a unit of the near end's area, or None beside open bulk."""
        if self.is_a_trap:
            return 1 / _SOLID_ANGLES[self.dimension]
        if self.is_closed:
            return self.length / self.dimension
        return None if self.has_bulk else 1.0

    @property
    def typical_density(self) -> float:
        """The unit of density in which the elements solve: about a terrain's peak, or else 1."""
        if self.terrain is None or self.total_mass is None:
            return 1.0
        return self.total_mass / self.terrain.volume(self.dimension)
