"""A profile's bins between its walls, and the model's density there."""

import math
from collections.abc import Mapping
from typing import Any, cast

import numpy as np

from ..catalogue import ENTRIES, find
from ..files.profile import Profile
from ..models.named_particles import bare_activity
from ..models.potential import Potential
from ..models.product import Separable
from ..physics.fields import DENSITY
from ..physics.geometries import Geometry
from ..solve.axis import largest_eps
from ..solve.domains import Ball, Domain, Interval, Span
from ..support import arguments
from ..support.arrays import Array
from .binned import BinnedData
from .moments import decay_length
from .quadrature import cuts_at_walls, panel_rule

# Each geometry with walls that can be fitted, and the shortest name of the same.
GEOMETRIES = {entry.name: entry.name.removesuffix("-inside") for entry in ENTRIES if entry.fits}
_DECAYS_IN_A_SOLVE = 20
_DECAYS_IN_A_ROUGH_SOLVE = 6
_DECAYS_TO_NOTHING = 40


def description_of(geometry: str) -> Geometry:
    """The description of a geometry with walls, by its name in the catalogue."""
    ((described, _),) = find(geometry).axes()
    return described


class Bins(BinnedData):
    """The bins at one wall or two, or in or around a disk or a sphere.

    `size` is the radius or the half-width. Gravity pulls towards a lone wall, on whichever side of
    the data that stands, and in a slit towards the lower wall.
    """

    potential: Potential | None = None  # in k_B T and the data's unit of length

    def __init__(
        self,
        geometry: str,
        profile: Profile,
        walls: Any,
        particle: Mapping[str, Any] | None = None,
        potential: Potential | None = None,
        has_gravity: bool = False,
    ) -> None:
        assert profile.width is not None
        super().__init__(geometry, profile, particle)
        self.potential = potential
        self.forces = ("gravity",) if has_gravity else ()
        lower = profile.position - profile.width / 2
        upper = profile.position + profile.width / 2
        if walls is None:
            self._put_walls_where_data_end(profile, lower, upper)
        else:
            self.walls = self._given_walls(profile, walls)
        self.size = abs(self.walls[1] - self.walls[0]) / (2 if self.described.mirrored else 1)

        is_used = self._in_fluid(profile, lower, upper)
        self._require_match(profile, is_used, lower, upper)
        self._take_bins(profile, is_used, lower, upper)

    @property
    def described(self) -> Geometry:
        """The geometry's description, with the particle in it but without gravity."""
        return description_of(self.geometry).moved_by(self.propulsion)

    @property
    def dimension(self) -> int:
        return self.described.dimension

    @property
    def largest_eps(self) -> float:
        return largest_eps(self.described, has_potential=self.potential is not None)

    @property
    def is_cheap(self) -> bool:
        described = self.described
        return described.dimension == 1 and not self.potential and not described.circles

    @property
    def fluid(self) -> Span:
        """The fluid's range, in the data's coordinate."""
        if self.described.is_obstacle:
            return self.walls[1], math.inf
        return min(self.walls), max(self.walls)

    @property
    def domain(self) -> Domain:
        """Where the fluid is, in the data's coordinate."""
        first, last = self.walls
        described = self.described
        if described.dimension > 1:
            return Ball(last - first, described.dimension, described.closed, centre=first)
        far_end = last if described.closed else math.copysign(math.inf, last - first)
        return Interval(min(first, far_end), max(first, far_end))

    @property
    def wall_places(self) -> list[float]:
        return self.domain.walls(self.described.coordinates[0])

    @property
    def setting(self) -> str:
        places = [f"{x:g}" for x in self.wall_places]
        walls = f"{'walls' if len(places) > 1 else 'wall'} at {' and '.join(places)}"
        walls = f"the {walls}, with {self.potential}" if self.potential else f"the hard {walls}"
        if not self.forces:
            return walls
        return f"{walls}; a positive gravity pulls towards {places[0]}"

    @property
    def span(self) -> float:
        if self.described.closed:
            return self.size
        reached = self.position[self.density != 0] if self.forces else self.position
        return float(self.domain.distance(reached).max() or self.widths.max() or 1.0)

    @property
    def length_range(self) -> Span:
        shortest = self.span / 1e4
        longest = self.span * 20
        if self.described.sizes:  # an obstacle's radius has limits of its own
            shortest = max(shortest, self.size / 1e5)
            longest = min(longest, self.size * 500)
        return shortest, longest

    @property
    def trial_lengths(self) -> Array:
        if not self.forces:
            return self.span * np.geomspace(0.003, 3, 7 if self.is_cheap else 5)
        height = 1 / max(abs(self._passive_gravity), 1 / self.span)
        return height * np.geomspace(0.03, 3, 4)

    @property
    def _passive_gravity(self) -> float:
        """About the weight at which passive particles would have the data's mean height."""
        low, high = self.fluid if self.described.closed else self.occupied
        mean = self.mean_of(self.position)
        towards_low = 1 / max(mean - low, 1e-4 * self.span)
        towards_high = 1 / max(high - mean, 1e-4 * self.span)
        if self.described.closed:
            return towards_low - towards_high
        return towards_low if self.walls[1] > self.walls[0] else towards_high

    def guessed_forces(self, eps: float, length: float) -> dict[str, float]:
        if not self.forces:
            return {}
        return {"gravity": self._passive_gravity * self.propulsion.free_diffusivity(eps)}

    def _put_walls_where_data_end(
        self, profile: Profile, lower: np.ndarray, upper: np.ndarray
    ) -> None:
        if self.potential:
            raise ValueError(
                "a soft wall lies beyond where the data end; give its place with --walls"
            )
        described = self.described
        filled = np.flatnonzero(profile.density)
        first = float(lower[filled[0]])
        last = float(upper[filled[-1]])
        if described.dimension > 1:
            self.walls = arguments.interval("walls", (0.0, last if described.closed else first))
        else:
            self.walls = first, last if described.closed else math.inf
        shown = " and ".join(f"{x:g}" for x in self.domain.walls(described.coordinates[0]))
        self.notes.append(f"walls were not given; taking {shown}, where the data end")

    def _given_walls(self, profile: Profile, walls: Any) -> tuple[float, float]:
        """The user's one or two numbers, as a pair. A lone flat wall faces most of the data."""
        arguments.require_no_unit("walls", walls)
        given = [arguments.real("walls", x) for x in (walls if np.ndim(walls) else [walls])]
        if len(given) == 1 and self.described.dimension > 1:
            given = [0.0, *given]
        elif len(given) == 1 and not self.described.closed:
            middle = np.average(profile.position, weights=np.abs(profile.density))
            return given[0], math.copysign(math.inf, middle - given[0])
        elif len(set(given)) == len(given) == 2 and not self.described.sizes:
            return given[0], given[1]
        return arguments.interval("walls", given)

    def _require_match(
        self, profile: Profile, is_used: np.ndarray, lower: np.ndarray, upper: np.ndarray
    ) -> None:
        """Refuses walls that are plainly in other units than the data."""
        low, high = self.fluid
        first = float(lower[0])
        last = float(upper[-1])
        width = float(upper[0] - lower[0])
        mismatch = (
            f"the data run from {first:g} to {last:g}, but the walls are at {low:g} and {high:g}"
        )
        data_run_from_0_to_1 = width > 0 and abs(first) <= width and abs(last - 1) <= width
        walls = [wall for wall in (low, high) if math.isfinite(wall)]
        if data_run_from_0_to_1 and not all(-width <= wall <= 1 + width for wall in walls):
            raise ValueError(f"{mismatch}; if the coordinates are reduced, say so with --reduced")
        share_outside = np.abs(profile.density[~is_used]).sum() / np.abs(profile.density).sum()
        if not is_used.any() or (share_outside > 0.25 and self.described.closed):
            raise ValueError(f"{mismatch}; check the walls and the units")
        if share_outside:
            self.notes.append(
                f"{np.count_nonzero(profile.density[~is_used])} bins beyond the walls are not"
                " empty, and are left out"
            )

    def _panel_cuts(self) -> Array:
        low, high = np.clip([self._lower.min(), self._upper.max()], *self.fluid)
        cuts = cuts_at_walls(
            self.fluid, high - low, self.potential.cutoff if self.potential else None
        )
        if self.forces:  # The density then varies far from the walls too.
            cuts = np.union1d(cuts, np.linspace(*self.occupied, 33))
        return cuts

    def curve(
        self,
        eps: float,
        length: float,
        x: np.ndarray,
        *,
        rough: bool = False,
        shift: float = 0,
        **forces: float,
    ) -> np.ndarray:
        """The model's density at the data's positions `x`, with the walls `shift` further away."""
        if self.forces and not eps:
            return self._boltzmann(x, forces["gravity"], shift)
        described = self.described
        into_fluid = described.regions[0].direction  # +1 if the coordinate grows from the wall
        size = self.size - into_fluid * shift
        model = self._model(eps, length, size, forces)
        density = model._solution.rough.evaluator(DENSITY) if rough else model.density
        from_wall = np.maximum(self.domain.distance(x), 0) + shift
        coordinate = np.abs(size + into_fluid * from_wall) if described.sizes else from_wall
        if self.forces and described.closed:  # The two halves of the slit then differ.
            coordinate = np.clip(x - np.mean(self.walls), -size, size)
        values = np.asarray(density(coordinate / length))
        if not self.forces or described.closed:
            return values

        # A solver's error is a share of the peak. Data from far above a floor would drown in it,
        # so there the density goes on as its exponential.
        resolved = _DECAYS_IN_A_ROUGH_SOLVE if rough else _DECAYS_IN_A_SOLVE
        cutoff = self.potential.cutoff if self.potential else 0.0
        least_resolved = forces["gravity"] * length * math.exp(-resolved)
        if (values[coordinate > cutoff] < least_resolved).any():
            decay = decay_length(described.propulsion, eps, length, forces["gravity"])
            height = np.minimum(coordinate, cutoff + resolved * decay)
            values = density(height / length) * np.exp((height - coordinate) / decay)
        return np.asarray(values / length)  # which has the integral 1 in the data's unit

    def _model(
        self, eps: float, length: float, size: float, forces: Mapping[str, float]
    ) -> Separable:
        """The model in units of lambda, from a size and forces in the data's unit of length."""
        described = self.described
        parameters: dict[str, Any] = dict.fromkeys(described.sizes, size / length)
        if potential := self.potential:
            parameters["potential"] = Potential(
                lambda distance: potential(distance * length), potential.cutoff / length
            )
        if self.forces:
            parameters["gravity"] = forces["gravity"] * length
        activity = bare_activity(eps, described.propulsion)
        return cast(Separable, find(self.geometry).build(activity, **parameters))

    def _boltzmann(self, x: Array, gravity: float, shift: float) -> Array:
        """`curve` for passive particles that sink, which needs no solve."""
        low, high = self.fluid[0] - shift, self.fluid[1] + shift
        downwards = gravity if math.isfinite(low) else -gravity
        cutoff = self.potential.cutoff if self.potential else 0.0

        def energy(position: Array) -> Array:
            total = downwards * (position - self.walls[0])
            for wall in (low, high):
                if self.potential and math.isfinite(wall):
                    total = total + self.potential(np.abs(position - wall))
            return total

        is_slit = math.isfinite(high - low)
        extent = high - low if is_slit else cutoff + _DECAYS_TO_NOTHING / gravity
        cuts = cuts_at_walls((low, high), extent, cutoff)
        rule = panel_rule(cuts[:1], cuts[-1:], (low, high), cuts)
        energies = energy(rule.points)
        least = energies.min()
        integral = rule.weights @ np.exp(least - energies)
        mass = extent if is_slit else 1.0
        return np.asarray(np.exp(least - energy(np.clip(x, low, high))) * mass / integral)
