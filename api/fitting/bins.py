"""A profile's bins between its walls, and the model's average over each."""

import math
from collections.abc import Mapping
from typing import Any, cast

import numpy as np

from ..catalogue import ENTRIES, find
from ..codegen.fields import DENSITY
from ..codegen.geometries import Geometry
from ..files.profile import Profile
from ..models.particles import bare_activity, named_propulsion
from ..models.potential import Potential
from ..models.product import Separable
from ..solve.domains import Ball, Domain, Interval, Span
from ..solve.soft.axis import largest_eps
from ..support import arguments
from . import blocks

# Each name that can be fitted, and the shortest name of the same.
GEOMETRIES = {entry.name: entry.name.removesuffix("-inside") for entry in ENTRIES if entry.fits}


class Bins:
    """`walls` is the wall and the far end of the fluid, the two walls, or a centre and a rim.

    `notes` says what was assumed, and `warnings` what is wrong with the blocks.
    """

    # Format 1 has neither.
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
        self.geometry, self.particle, self.potential = geometry, particle or {}, potential
        self.notes, self.warnings = list[str](), list[str]()
        lower, upper = profile.position - profile.width / 2, profile.position + profile.width / 2
        if not profile.density.any():
            raise ValueError("the profile is zero everywhere")
        self.walls = (
            self._ends(profile, lower, upper) if walls is None else self._given(profile, walls)
        )
        self.size = abs(self.walls[1] - self.walls[0]) / (2 if self.described.mirrored else 1)
        (low, high), slack = self.fluid, 1e-3 * profile.width
        rounding = 1e-12 * np.abs(profile.position).max()
        used = (upper > low + slack) & (lower < high - slack)
        used |= (profile.position >= low - rounding) & (profile.position <= high + rounding)
        self._require_match(profile, used, lower, upper)
        if profile.piled_ends and len(profile) > 5:
            self._spare_ends(profile, used, lower, upper)
        self.position, self._lower, self._upper = profile.position[used], lower[used], upper[used]
        if self.described.dimension > 1:
            self._lower = np.maximum(self._lower, self.walls[0])
            self._upper = np.maximum(self._upper, self._lower)
        solid = (1, 2 * math.pi, 4 * math.pi)[self.described.dimension - 1]
        volume = (
            solid * self._mean_measure * (self._upper - self._lower if profile.width.all() else 1)
        )
        per = 1 / np.where(volume > 0, volume, 1) if profile.counts else 1.0
        self.density, self.blocks, self.error = profile.density[used] * per, None, None
        if profile.blocks is not None and len(profile.blocks) > 1:
            self.blocks = self._independent(profile.blocks[:, used] * per, volume)
            self.error = blocks.pooled_error(self.blocks, volume)
        elif profile.error is not None:
            self.error = self._positive(profile.error[used] * per)
        self._rule()

    @property
    def described(self) -> Geometry:
        return find(self.geometry).axes()[0][0].moved_by(named_propulsion(**self.particle))

    @property
    def largest_eps(self) -> float:
        return largest_eps(self.described) if self.potential else self.described.largest_eps

    @property
    def is_cheap(self) -> bool:
        """Whether the converged model takes no longer than a rough one."""
        return self.described.dimension == 1 and not self.potential

    @property
    def fluid(self) -> Span:
        """Its range in the data's own coordinate."""
        around = self.described.dimension > 1 and not self.described.closed
        return (self.walls[1], math.inf) if around else (min(self.walls), max(self.walls))

    @property
    def domain(self) -> Domain:
        """In the data's own coordinate."""
        (first, last), described = self.walls, self.described
        if described.dimension > 1:
            return Ball(last - first, described.dimension, described.closed, centre=first)
        far = last if described.closed else math.copysign(math.inf, last - first)
        return Interval(min(first, far), max(first, far))

    @property
    def widths(self) -> np.ndarray:
        return np.asarray(self._upper - self._lower)

    @property
    def filled(self) -> np.ndarray:
        """The share of each bin that lies in the fluid."""
        return np.bincount(self._bins, self._weights, len(self.position))

    @property
    def _mean_measure(self) -> np.ndarray:
        """Over each bin. Simpson's rule is exact for it."""
        measure, lower, upper = self.domain.measure, self._lower, self._upper
        return np.asarray((measure(lower) + 4 * measure((lower + upper) / 2) + measure(upper)) / 6)

    def _ends(self, profile: Profile, lower: np.ndarray, upper: np.ndarray) -> tuple[float, float]:
        filled, described = np.flatnonzero(profile.density), self.described
        if self.potential:
            raise ValueError(
                "a soft wall lies beyond where the data end; give its place with --walls"
            )
        first, last = float(lower[filled[0]]), float(upper[filled[-1]])
        self.walls = first, last if described.closed else math.inf
        if described.dimension > 1:
            self.walls = arguments.interval("walls", (0.0, last if described.closed else first))
        shown = " and ".join(f"{x:g}" for x in self.domain.walls(described.coordinates[0]))
        self.notes.append(f"walls were not given; taking {shown}, where the data end")
        return self.walls

    def _given(self, profile: Profile, walls: Any) -> tuple[float, float]:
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
        self, profile: Profile, used: np.ndarray, lower: np.ndarray, upper: np.ndarray
    ) -> None:
        low, high = self.fluid
        first, last, bin_size = float(lower[0]), float(upper[-1]), float(upper[0] - lower[0])
        spans = (
            f"the data run from {first:g} to {last:g}, but the walls are at {low:g} and {high:g}"
        )
        unit = -bin_size <= first <= bin_size and abs(last - 1) <= bin_size
        walls = [wall for wall in (low, high) if math.isfinite(wall)]
        if unit and bin_size and any(not -bin_size <= wall <= 1 + bin_size for wall in walls):
            raise ValueError(f"{spans}; if the coordinates are reduced, say so with --reduced")
        outside = np.abs(profile.density[~used]).sum() / np.abs(profile.density).sum()
        if not used.any() or (outside > 0.25 and self.described.closed):
            raise ValueError(f"{spans}; check the walls and the units")
        if outside:
            self.notes.append(
                f"{np.count_nonzero(profile.density[~used])} bins beyond the walls are not empty,"
                " and are left out"
            )

    def _spare_ends(
        self, profile: Profile, used: np.ndarray, lower: np.ndarray, upper: np.ndarray
    ) -> None:
        """Leaves out an end bin beyond which the fluid goes on."""
        (low, high), slack = self.fluid, 0.01 * (upper[0] - lower[0])
        for end, gap in ((0, lower[0] - low), (-1, high - upper[-1])):
            if gap > slack and used[end] and profile.density[end]:
                used[end] = False
                self.notes.append(
                    f"the bin at {profile.position[end]:g} is left out: the fluid goes on, and it"
                    " may also hold particles from beyond"
                )

    def _independent(self, given: np.ndarray, volume: np.ndarray) -> np.ndarray:
        volume = np.maximum(volume, 1e-9 * volume.max())
        found = blocks.merged(given * volume)
        self.notes.append(
            f"the errors come from the scatter of {len(given)} blocks"
            + f", merged into {len(found)} since each resembles the next"
            * (len(found) < len(given))
            + f"; with fewer than {blocks.ENOUGH} they are rough" * (len(found) < blocks.ENOUGH)
        )
        if blocks.overlap(found):
            self.warnings.append(
                "each block resembles the next, so the errors are too small. Use longer blocks, and"
                " in LAMMPS `ave one`, not `ave window` or `ave running`"
            )
        elif early := blocks.unsettled(found):
            remedy = (
                f"at least the first {math.ceil(early * len(given) / len(found))}"
                if early < len(found)
                else "early ones"
            )
            self.warnings.append(
                f"the blocks drift, so they are not one steady state; drop {remedy} with --skip"
            )
        return np.asarray(found / volume)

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

    def _rule(self) -> None:
        """Gauss's points in every bin, in panels that shrink towards the walls."""
        low, high = self.fluid
        if (self._upper == self._lower).all():
            self._points, self._weights, self._bins = (
                self.position,
                np.ones(len(self.position)),
                np.arange(len(self.position)),
            )
            return
        start, stop = np.clip(self._lower, low, high), np.clip(self._upper, low, high)
        steps = (stop.max() - start.min()) * 1.5 ** -np.arange(40.0)
        if self.potential:
            steps = np.r_[
                steps,
                self.potential.cutoff * np.r_[np.linspace(0, 1, 41), 1 + 2.0 ** -np.arange(9)],
            ]
        cuts = np.unique(
            [wall + sign * steps for wall in self.fluid if math.isfinite(wall) for sign in (-1, 1)]
        )
        first, last = np.searchsorted(cuts, start, "right"), np.searchsorted(cuts, stop)
        panels = np.maximum(last - first, 0) + 1
        bins = np.repeat(np.arange(len(start)), panels)
        within = np.arange(len(bins)) - np.repeat(np.cumsum(panels) - panels, panels)
        at = np.minimum(first[bins] + within, len(cuts) - 1)
        left = np.where(
            within == 0, start[bins], cuts[np.minimum(first[bins] + within - 1, len(cuts) - 1)]
        )
        right = np.where(within == panels[bins] - 1, stop[bins], cuts[at])
        points, weights = np.polynomial.legendre.leggauss(6 if len(start) < 10_000 else 2)
        self._points = (left[:, None] + (right - left)[:, None] * (points + 1) / 2).ravel()
        self._bins = np.repeat(bins, len(points))
        # A bin that straddles a wall is partly empty.
        self._weights = ((right - left)[:, None] * weights / 2).ravel() / (
            self._upper - self._lower
        )[self._bins]
        self._weights *= self.domain.measure(self._points) / self._mean_measure[self._bins]

    def curve(
        self, eps: float, length: float, x: np.ndarray, *, rough: bool = False, shift: float = 0
    ) -> np.ndarray:
        """The density in the data's own coordinate, with the walls `shift` further away."""
        described, potential = self.described, self.potential
        outwards = described.regions[0].direction
        depth, size = np.maximum(self.domain.distance(x), 0) + shift, self.size - outwards * shift
        given: dict[str, Any] = dict.fromkeys(described.sizes, size / length)
        if potential:
            given["potential"] = Potential(
                lambda own: potential(own * length), potential.cutoff / length
            )
        model = cast(
            Separable, find(self.geometry).build(bare_activity(eps, described.propulsion), **given)
        )
        density = model._solution.rough.evaluator(DENSITY) if rough else model.density
        return np.asarray(
            density((np.abs(size + outwards * depth) if described.sizes else depth) / length)
        )

    def average(
        self, eps: float, length: float, *, rough: bool = False, shift: float = 0
    ) -> np.ndarray:
        values = self.curve(
            eps, length, self._points, rough=rough and not self.is_cheap, shift=shift
        )
        return np.bincount(self._bins, values * self._weights, len(self.position))
