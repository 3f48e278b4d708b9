"""A profile's bins between its walls, and the model's average over each."""

import math
from typing import Any

import numpy as np
from scipy.ndimage import uniform_filter1d

from ..models.separable import Disk, TwoWalls, Wall
from ..support import arguments
from .profile import Profile

GEOMETRIES = {"wall": "wall", "two-walls": "two-walls", "disk": "disk", "disk-inside": "disk"}


class Bins:
    """`notes` says what was assumed. `depth` is the distance from the nearest wall."""

    def __init__(self, geometry: str, profile: Profile, walls: Any) -> None:
        assert profile.width is not None
        self.geometry, self.notes = geometry, list[str]()
        lower, upper = profile.position - profile.width / 2, profile.position + profile.width / 2
        self.walls = self._walls(profile, walls, lower, upper)
        low, high = sorted(self.walls)
        slack = 1e-3 * profile.width
        used = (upper > low + slack) & (lower < high - slack) | (profile.position >= low) & (
            profile.position <= high
        )
        self._require_match(profile, used, lower, upper)
        self.position, self._lower, self._upper = profile.position[used], lower[used], upper[used]
        self.size = (high - low) / (2 if geometry == "two-walls" else 1)
        volume = np.ones(len(self.position))
        if geometry == "disk":
            self._lower = np.maximum(self._lower, low)
            volume = (self._upper + self._lower) / 2 - low
        per = 1 / np.where(volume > 0, volume, 1) if profile.counts else 1.0
        self.density = profile.density[used] * per
        self.blocks = None if profile.blocks is None else profile.blocks[:, used] * per
        self.error = (
            None if profile.error is None else self._errors(profile.error[used] * per, volume)
        )
        self._rule()

    def _walls(
        self, profile: Profile, walls: Any, lower: np.ndarray, upper: np.ndarray
    ) -> tuple[float, float]:
        """The wall and the far end of the fluid, the two walls, or the disk's centre and rim."""
        filled = np.flatnonzero(profile.density)
        if not len(filled):
            raise ValueError("the profile is zero everywhere")
        if walls is None:
            first, last = float(lower[filled[0]]), float(upper[filled[-1]])
            found = {"wall": (first, math.inf), "two-walls": (first, last), "disk": (0.0, last)}[
                self.geometry
            ]
            shown = {"wall": found[:1], "two-walls": found, "disk": found[1:]}[self.geometry]
            self.notes.append(
                f"walls were not given; taking {' and '.join(f'{x:g}' for x in shown)}, where the"
                " data end"
            )
            return found
        given = [arguments.real("walls", x) for x in (walls if np.ndim(walls) else [walls])]
        if self.geometry == "wall" and len(given) == 1:
            return given[0], math.copysign(
                math.inf, np.average(profile.position, weights=np.abs(profile.density)) - given[0]
            )
        if self.geometry == "wall" and len(given) == 2 and given[0] != given[1]:
            return given[0], given[1]
        return arguments.interval(
            "walls", [0, *given] if self.geometry == "disk" and len(given) == 1 else given
        )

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
        if not used.any() or (outside > 0.25 and self.geometry != "wall"):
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
        # A few blocks give each bin a noisy error, which would bias the fit and inflate chi-
        # squared.
        # So neighbours pool their scatter, relative to that of counting.
        if not error.any():
            raise ValueError("all blocks are the same, so they give no errors")
        window = 2 * math.ceil(40 / (len(self.blocks) - 1)) + 1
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
        if self.geometry == "disk":
            self._weights *= (self._points - low) / ((self._upper + self._lower) / 2 - low)[
                self._bins
            ]

    def curve(self, eps: float, length: float, x: np.ndarray) -> np.ndarray:
        """The density at positions in the data's own coordinate."""
        if self.geometry == "wall":
            return np.asarray(Wall(eps).density(np.abs(x - self.walls[0]) / length))
        model = (Disk if self.geometry == "disk" else TwoWalls)(eps, self.size / length)
        centre = self.walls[1] - self.size
        return np.asarray(model.density(np.minimum(np.abs(x - centre), self.size) / length))

    def average(self, eps: float, length: float) -> np.ndarray:
        return np.bincount(
            self._bins, self.curve(eps, length, self._points) * self._weights, len(self.position)
        )
