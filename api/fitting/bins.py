"""A profile's bins between its walls, and the model's average over each."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
from scipy.ndimage import uniform_filter1d

from ..catalogue import ENTRIES, find
from ..codegen.geometries import Geometry
from ..models.particles import bare_activity, named_propulsion
from ..solve.domains import Ball, Domain, Interval
from ..support import arguments
from .profile import Profile

# Each name that can be fitted, and the shortest name of its class.
GEOMETRIES = {
    entry.name: next(own.name for own in ENTRIES if own.model is entry.model)
    for entry in ENTRIES
    if entry.fits
}

_POOLED_DEGREES = 80  # of freedom in a bin's error, which is then known to 8%


class Bins:
    """`walls` is the wall and the far end of the fluid, the two walls, or a centre and a rim.

    `notes` says what was assumed.
    """

    particle: Mapping[str, Any] = {}  # the keywords that name it; format 1 has none

    def __init__(
        self, geometry: str, profile: Profile, walls: Any, particle: Mapping[str, Any] | None = None
    ) -> None:
        assert profile.width is not None
        self.geometry, self.particle, self.notes = geometry, particle or {}, list[str]()
        if self.described.propulsion.keywords:
            self.notes.append(f"the model is for {self.described.propulsion.noun}")
        lower, upper = profile.position - profile.width / 2, profile.position + profile.width / 2
        if not profile.density.any():
            raise ValueError("the profile is zero everywhere")
        self.walls = (
            self._ends(profile, lower, upper) if walls is None else self._given(profile, walls)
        )
        low, high = sorted(self.walls)
        slack = 1e-3 * profile.width
        used = (upper > low + slack) & (lower < high - slack) | (profile.position >= low) & (
            profile.position <= high
        )
        self._require_match(profile, used, lower, upper)
        self.position, self._lower, self._upper = profile.position[used], lower[used], upper[used]
        self.size = (high - low) / (2 if self.described.mirrored else 1)
        if self.described.dimension > 1:
            self._lower = np.maximum(self._lower, low)
        volume = self._domain.measure((self._upper + self._lower) / 2)
        per = 1 / np.where(volume > 0, volume, 1) if profile.counts else 1.0
        self.density = profile.density[used] * per
        self.blocks = None if profile.blocks is None else profile.blocks[:, used] * per
        self.error = (
            None if profile.error is None else self._errors(profile.error[used] * per, volume)
        )
        self._rule()

    @property
    def described(self) -> Geometry:
        return find(self.geometry).axes()[0][0].moved_by(named_propulsion(**self.particle))

    @property
    def searched_eps(self) -> float:
        """A fit needs a hundred solves, which past these take too long with radial symmetry."""
        if self.described.dimension == 1:
            return self.described.largest_eps
        return 30.0 if self.particle else 5.0

    @property
    def _domain(self) -> Domain:
        """In the data's own coordinate."""
        first, last = self.walls
        if self.described.dimension > 1:
            return Ball(last - first, self.described.dimension, centre=first)
        far = last if self.described.closed else math.copysign(math.inf, last - first)
        return Interval(min(first, far), max(first, far))

    def _ends(self, profile: Profile, lower: np.ndarray, upper: np.ndarray) -> tuple[float, float]:
        filled, described = np.flatnonzero(profile.density), self.described
        first = float(lower[filled[0]]) if described.dimension == 1 else 0.0
        self.walls = first, float(upper[filled[-1]]) if described.closed else math.inf
        shown = " and ".join(f"{x:g}" for x in self._domain.walls(described.coordinates[0]))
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
        elif len(given) == 2 and not self.described.closed and given[0] != given[1]:
            return given[0], given[1]
        return arguments.interval("walls", given)

    def _require_match(
        self, profile: Profile, used: np.ndarray, lower: np.ndarray, upper: np.ndarray
    ) -> None:
        low, high = sorted(self.walls)
        first, last, bin_size = float(lower[0]), float(upper[-1]), float(upper[0] - lower[0])
        spans = (
            f"the data run from {first:g} to {last:g}, but the walls are at {low:g} and {high:g}"
        )
        unit = -bin_size <= first <= bin_size and abs(last - 1) <= bin_size
        walls = [wall for wall in self.walls if math.isfinite(wall)]
        if unit and any(not -bin_size <= wall <= 1 + bin_size for wall in walls):
            raise ValueError(f"{spans}; if the coordinates are reduced, say so with --reduced")
        outside = np.abs(profile.density[~used]).sum() / np.abs(profile.density).sum()
        if not used.any() or (outside > 0.25 and self.described.closed):
            raise ValueError(f"{spans}; check the walls and the units")
        if outside:
            self.notes.append(
                f"{np.count_nonzero(profile.density[~used])} bins beyond the walls are not empty,"
                " and are left out"
            )

    def _errors(self, error: np.ndarray, volume: np.ndarray) -> np.ndarray:
        if self.blocks is None:
            if not error.all():
                raise ValueError(
                    f"the error is zero at position {self.position[error.argmin()]:g}; a fit needs"
                    " positive errors"
                )
            return error
        # A few blocks give each bin a noisy error, which would bias the fit and inflate
        # chi-squared. So neighbours pool their scatter, relative to that of counting.
        if not error.any():
            raise ValueError("all blocks are the same, so they give no errors")
        window = 2 * math.ceil(_POOLED_DEGREES / 2 / (len(self.blocks) - 1)) + 1
        level = np.where(self.density > 0, self.density, np.abs(self.density).mean())
        counting = level / np.maximum(volume, volume.max() * 1e-9)
        pooled = uniform_filter1d(error**2 / counting, window, mode="reflect")
        return np.asarray(np.sqrt(np.maximum(pooled, pooled.mean() / 100) * counting))

    def _rule(self) -> None:
        """Gauss's points in every bin, in panels that shrink towards the walls."""
        low, high = sorted(self.walls)
        if (self._upper == self._lower).all():
            self._points, self._weights, self._bins = (
                self.position,
                np.ones(len(self.position)),
                np.arange(len(self.position)),
            )
            return
        start, stop = np.clip(self._lower, low, high), np.clip(self._upper, low, high)
        steps = (stop.max() - start.min()) * 1.5 ** -np.arange(40.0)
        cuts = np.unique(
            np.concatenate(
                [
                    wall + sign * steps
                    for wall in self.walls
                    if math.isfinite(wall)
                    for sign in (-1, 1)
                ]
            )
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
        measure = self._domain.measure
        self._weights *= (
            measure(self._points) / measure((self._upper + self._lower) / 2)[self._bins]
        )

    def curve(self, eps: float, length: float, x: np.ndarray) -> np.ndarray:
        """The density at positions in the data's own coordinate."""
        depth, sizes = np.maximum(self._domain.distance(x), 0), self.described.sizes
        activity = bare_activity(eps, self.described.propulsion)
        model = find(self.geometry).build(activity, **dict.fromkeys(sizes, self.size / length))
        return np.asarray(model.density((np.abs(self.size - depth) if sizes else depth) / length))

    def average(self, eps: float, length: float) -> np.ndarray:
        return np.bincount(
            self._bins, self.curve(eps, length, self._points) * self._weights, len(self.position)
        )
