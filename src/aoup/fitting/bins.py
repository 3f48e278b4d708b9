"""A profile's bins between its walls, and the model's average over each."""

import math
from collections.abc import Mapping
from typing import Any, cast

import numpy as np

from ..catalogue import ENTRIES, find
from ..files.profile import Profile
from ..models.particles import bare_activity, named_propulsion
from ..models.potential import Potential
from ..models.product import Separable
from ..physics.fields import DENSITY
from ..physics.geometries import Geometry
from ..physics.propulsion import Propulsion
from ..solve.axis import largest_eps
from ..solve.domains import Ball, Domain, Interval, Span
from ..support import arguments
from . import blocks
from .quadrature import graded_rule

# Each name that can be fitted, and the shortest name of the same.
GEOMETRIES = {entry.name: entry.name.removesuffix("-inside") for entry in ENTRIES if entry.fits}


class Bins:
    """The bins of a profile that lie in the fluid, with their densities and errors.

    `walls` is a pair: the wall and the far end of the fluid, the two walls, or a centre and a rim.
    `size` is the radius or the half-width. `notes` says what was assumed, and `warnings` what is
    wrong with the blocks. A pickled `Fit` holds these attributes, so their names must stay.
    """

    # These are the defaults for a fit in format version 1, which has neither.
    particle: Mapping[str, Any] = {}  # the keywords that name it
    potential: Potential | None = None  # in k_B T and the data's unit of length

    def __init__(
        self,
        geometry: str,
        profile: Profile,
        walls: Any,
        particle: Mapping[str, Any] | None = None,
        potential: Potential | None = None,
    ) -> None:
        assert profile.width is not None
        self.geometry = geometry
        self.particle = particle or {}
        self.potential = potential
        self.notes: list[str] = []
        self.warnings: list[str] = []
        if not profile.density.any():
            raise ValueError("the profile is zero everywhere")
        lower = profile.position - profile.width / 2
        upper = profile.position + profile.width / 2
        if walls is None:
            self._put_walls_where_data_end(profile, lower, upper)
        else:
            self.walls = self._given_walls(profile, walls)
        self.size = abs(self.walls[1] - self.walls[0]) / (2 if self.described.mirrored else 1)

        is_used = self._in_fluid(profile, lower, upper)
        self._require_match(profile, is_used, lower, upper)
        if profile.piled_ends and len(profile) > 5:
            self._leave_out_open_ends(profile, is_used, lower, upper)
        self.position = profile.position[is_used]
        self._lower = lower[is_used]
        self._upper = upper[is_used]
        if self.described.dimension > 1:  # No radius is negative.
            self._lower = np.maximum(self._lower, self.walls[0])
            self._upper = np.maximum(self._upper, self._lower)
        self._take_values(profile, is_used)
        self._prepare_averages()

    def _in_fluid(self, profile: Profile, lower: np.ndarray, upper: np.ndarray) -> np.ndarray:
        """Which bins reach into the fluid, or are points within it."""
        low, high = self.fluid
        sliver = 1e-3 * (upper - lower)
        rounding = 1e-12 * np.abs(profile.position).max()
        reaches_in = (upper > low + sliver) & (lower < high - sliver)
        is_within = (profile.position >= low - rounding) & (profile.position <= high + rounding)
        return np.asarray(reaches_in | is_within)

    def _take_values(self, profile: Profile, is_used: np.ndarray) -> None:
        """Sets `density`, `error` and `blocks`. Counts are divided by the bins' volumes."""
        assert profile.width is not None
        solid_angle = {1: 1, 2: 2 * math.pi, 3: 4 * math.pi}[self.described.dimension]
        volume = solid_angle * self._mean_measure * (self.widths if profile.width.all() else 1)
        to_density = 1 / np.where(volume > 0, volume, 1) if profile.counts else 1.0
        self.density = profile.density[is_used] * to_density
        self.blocks: np.ndarray | None = None
        self.error: np.ndarray | None = None
        if profile.blocks is not None and len(profile.blocks) > 1:
            self.blocks = self._independent(profile.blocks[:, is_used] * to_density, volume)
            self.error = blocks.pooled_error(self.blocks, volume)
        elif profile.error is not None:
            self.error = self._positive(profile.error[is_used] * to_density)

    @property
    def propulsion(self) -> Propulsion:
        return named_propulsion(**self.particle)

    @property
    def described(self) -> Geometry:
        """The geometry's description, with the particle in it."""
        return find(self.geometry).axes()[0][0].moved_by(self.propulsion)

    @property
    def largest_eps(self) -> float:
        return largest_eps(self.described, has_potential=self.potential is not None)

    @property
    def is_cheap(self) -> bool:
        """Whether the converged model takes no longer than a rough one."""
        described = self.described
        return described.dimension == 1 and not self.potential and not described.circles

    @property
    def fluid(self) -> Span:
        """The fluid's range, in the data's coordinate."""
        is_around_obstacle = self.described.dimension > 1 and not self.described.closed
        return (
            (self.walls[1], math.inf) if is_around_obstacle else (min(self.walls), max(self.walls))
        )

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
    def widths(self) -> np.ndarray:
        return np.asarray(self._upper - self._lower)

    @property
    def filled(self) -> np.ndarray:
        """The share of each bin that lies in the fluid."""
        return np.bincount(self._bins, self._weights, len(self.position))

    @property
    def _mean_measure(self) -> np.ndarray:
        """The mean of 1, r or r^2 over each bin. Simpson's rule is exact for it."""
        measure = self.domain.measure
        middle = (self._lower + self._upper) / 2
        return np.asarray((measure(self._lower) + 4 * measure(middle) + measure(self._upper)) / 6)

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

    def _leave_out_open_ends(
        self, profile: Profile, is_used: np.ndarray, lower: np.ndarray, upper: np.ndarray
    ) -> None:
        """Takes an end bin out of `is_used` if the fluid goes on beyond it."""
        low, high = self.fluid
        sliver = 0.01 * (upper[0] - lower[0])
        for end, gap in ((0, lower[0] - low), (-1, high - upper[-1])):
            if gap > sliver and is_used[end] and profile.density[end]:
                is_used[end] = False
                self.notes.append(
                    f"the bin at {profile.position[end]:g} is left out: the fluid goes on, and it"
                    " may also hold particles from beyond"
                )

    def _independent(self, given: np.ndarray, volume: np.ndarray) -> np.ndarray:
        """The blocks, merged until they are independent. It warns if they cannot be made so."""
        volume = np.maximum(volume, 1e-9 * volume.max())
        counts = blocks.merged(given * volume)
        note = f"the errors come from the scatter of {len(given)} blocks"
        if len(counts) < len(given):
            note += f", merged into {len(counts)} since each resembles the next"
        if len(counts) < blocks.ENOUGH:
            note += f"; with fewer than {blocks.ENOUGH} they are rough"
        self.notes.append(note)
        if blocks.overlap(counts):
            self.warnings.append(
                "each block resembles the next, so the errors are too small. Use longer blocks, and"
                " in LAMMPS `ave one`, not `ave window` or `ave running`"
            )
        elif early := blocks.unsettled(counts):
            which = "early ones"
            if early < len(counts):
                which = f"at least the first {math.ceil(early * len(given) / len(counts))}"
            self.warnings.append(
                f"the blocks drift, so they are not one steady state; drop {which} with --skip"
            )
        return np.asarray(counts / volume)

    def _positive(self, error: np.ndarray) -> np.ndarray:
        # A soft wall's empty bins have no scatter. They get the smallest error that there is.
        error = np.where(
            (error == 0) & (self.density == 0), error[error > 0].min(initial=math.inf), error
        )
        if not error.all() or not np.isfinite(error).all():
            raise ValueError(
                f"the error is zero at position {self.position[error.argmin()]:g}; a fit needs"
                " positive errors"
            )
        return error

    def _prepare_averages(self) -> None:
        """Sets the points at which the model is evaluated, with each one's bin and weight."""
        if not self.widths.any():
            self._points = self.position
            self._weights = np.ones(len(self.position))
            self._bins = np.arange(len(self.position))
            return
        cutoff = self.potential.cutoff if self.potential else None
        rule = graded_rule(self._lower, self._upper, self.fluid, cutoff)
        self._points = rule.points
        self._bins = rule.bin_of_point
        # The weights go by the whole width, since a bin that straddles a wall is partly empty.
        self._weights = rule.weights / self.widths[self._bins]
        self._weights *= self.domain.measure(self._points) / self._mean_measure[self._bins]

    def curve(
        self, eps: float, length: float, x: np.ndarray, *, rough: bool = False, shift: float = 0
    ) -> np.ndarray:
        """The model's density at the data's positions `x`, with the walls `shift` further away."""
        described = self.described
        into_fluid = described.regions[0].direction  # +1 if the coordinate grows from the wall
        size = self.size - into_fluid * shift
        parameters: dict[str, Any] = dict.fromkeys(described.sizes, size / length)
        if potential := self.potential:
            parameters["potential"] = Potential(
                lambda distance: potential(distance * length), potential.cutoff / length
            )
        activity = bare_activity(eps, described.propulsion)
        model = cast(Separable, find(self.geometry).build(activity, **parameters))
        density = model._solution.rough.evaluator(DENSITY) if rough else model.density
        from_wall = np.maximum(self.domain.distance(x), 0) + shift
        coordinate = np.abs(size + into_fluid * from_wall) if described.sizes else from_wall
        return np.asarray(density(coordinate / length))

    def average(
        self, eps: float, length: float, *, rough: bool = False, shift: float = 0
    ) -> np.ndarray:
        """The model's mean density in each bin."""
        rough = rough and not self.is_cheap
        values = self.curve(eps, length, self._points, rough=rough, shift=shift)
        return np.bincount(self._bins, values * self._weights, len(self.position))
