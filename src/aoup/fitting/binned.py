"""What a fit compares: the bins of a profile, and a model's average over each.

`BinnedData` holds the bins that lie in the fluid. A subclass says where the fluid is, and what the
model's density is there: `bins.Bins` at walls, and `trap.TrapBins` in a trap.
"""

import copy
import math
from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import Any, Self

import numpy as np

from ..files.profile import Profile
from ..models.named_particles import named_propulsion
from ..physics.propulsion import Propulsion
from ..solve.domains import Span
from ..support.arrays import Array
from . import blocks
from .quadrature import panel_rule


class BinnedData(ABC):
    """The bins of a profile that lie in the fluid, with their densities and errors.

    `walls` is a pair: the wall and the far end of the fluid, the two walls, or a centre and a rim.
    `notes` says what was assumed, and `warnings` what is wrong with the blocks. A pickled `Fit`
    holds these attributes, so their names must stay. Those with a default came in later formats.
    """

    walls: tuple[float, float]
    particle: Mapping[str, Any] = {}  # the keywords that name it
    forces: tuple[str, ...] = ()  # the names of the model's further parameters, such as "gravity"
    error_shape: Array | None = None  # errors up to a common factor, for data that state none

    def __init__(self, geometry: str, profile: Profile, particle: Mapping[str, Any] | None) -> None:
        self.geometry = geometry
        self.particle = particle or {}
        self.notes: list[str] = []
        self.warnings: list[str] = []
        if not profile.density.any():
            raise ValueError("the profile is zero everywhere")

    @property
    @abstractmethod
    def dimension(self) -> int:
        """The bins' shape: 1 for flat slabs, 2 for rings, and 3 for spherical shells."""

    @property
    @abstractmethod
    def fluid(self) -> Span:
        """The fluid's range, in the data's coordinate."""

    @property
    @abstractmethod
    def span(self) -> float:
        """A length that the data cover, by which the unknowns are scaled."""

    @property
    @abstractmethod
    def length_range(self) -> Span:
        """The shortest and the longest lambda that a search may reach."""

    @property
    @abstractmethod
    def trial_lengths(self) -> Array:
        """The values of lambda from which a search may start."""

    @property
    @abstractmethod
    def largest_eps(self) -> float:
        """The largest activity that the model accepts."""

    @property
    @abstractmethod
    def is_cheap(self) -> bool:
        """Whether the converged model takes no longer than a rough one."""

    @property
    @abstractmethod
    def setting(self) -> str:
        """The walls or the trap in words, for a note."""

    @abstractmethod
    def guessed_forces(self, eps: float, length: float) -> dict[str, float]:
        """The `forces` that give the data about their width, at this activity and lambda."""

    @abstractmethod
    def curve(
        self, eps: float, length: float, x: Array, *, rough: bool = False, **further: float
    ) -> Array:
        """The model's density at the data's positions `x`. It takes the `forces` by name."""

    @abstractmethod
    def _panel_cuts(self) -> Array:
        """The sorted places at which bins are cut, so that the density is smooth on each part."""

    @property
    def propulsion(self) -> Propulsion:
        return named_propulsion(**self.particle)

    def average(
        self, eps: float, length: float, *, rough: bool = False, shift: float = 0, **forces: float
    ) -> np.ndarray:
        """The model's mean density in each bin, with any walls `shift` further away."""
        rough = rough and not self.is_cheap
        further = (forces | {"shift": shift}) if shift else forces
        values = self.curve(eps, length, self._points, rough=rough, **further)
        return np.bincount(self._bins, values * self._weights, len(self.position))

    def restricted(self, is_kept: np.ndarray) -> Self:
        """A copy with only these bins."""
        fewer = copy.copy(self)
        fewer.notes = list(self.notes)
        for name in ("position", "_lower", "_upper", "density", "error", "blocks"):
            if (values := getattr(self, name)) is not None:
                setattr(fewer, name, values[..., is_kept])
        fewer._prepare_averages()
        return fewer

    def _take_bins(
        self, profile: Profile, is_used: np.ndarray, lower: np.ndarray, upper: np.ndarray
    ) -> None:
        """Keeps the bins that are used. `lower` and `upper` are the edges of all of them."""
        if profile.piled_ends and len(profile) > 5:
            self._leave_out_open_ends(profile, is_used, lower, upper)
        self.position = profile.position[is_used]
        self._lower = lower[is_used]
        self._upper = upper[is_used]
        if self.dimension > 1:  # No radius is negative.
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
        volume = self.volumes if profile.width.all() else self._areas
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
    def widths(self) -> np.ndarray:
        return np.asarray(self._upper - self._lower)

    @property
    def filled(self) -> np.ndarray:
        """The share of each bin that lies in the fluid."""
        return np.bincount(self._bins, self._weights, len(self.position))

    @property
    def volumes(self) -> np.ndarray:
        """Each bin's volume. For values at points, it is the area of the surface through each."""
        return np.asarray(self._areas * (self.widths if self.widths.all() else 1))

    @property
    def occupied(self) -> Span:
        """The range of the bins that are not empty."""
        filled = np.flatnonzero(self.density)
        low, high = np.clip([self._lower[filled[0]], self._upper[filled[-1]]], *self.fluid)
        return float(low), float(high)

    def mean_of(self, values: Array) -> float:
        """The mean over the measured particles, of something that has a value in each bin."""
        return float(np.average(values, weights=np.abs(self.density) * self.volumes + 1e-300))

    @property
    def _areas(self) -> np.ndarray:
        solid_angle = {1: 1, 2: 2 * math.pi, 3: 4 * math.pi}[self.dimension]
        return np.asarray(solid_angle * self._mean_measure)

    def _measure(self, x: Array) -> Array:
        """The factor 1, r or r^2 with which the volume grows at these positions."""
        if self.dimension == 1:
            return np.ones_like(x)
        return (x - self.walls[0]) ** (self.dimension - 1)

    @property
    def _mean_measure(self) -> np.ndarray:
        """The mean of 1, r or r^2 over each bin. Simpson's rule is exact for it."""
        measure = self._measure
        middle = (self._lower + self._upper) / 2
        return np.asarray((measure(self._lower) + 4 * measure(middle) + measure(self._upper)) / 6)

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
        is_empty = (error == 0) & (self.density == 0)
        error = np.where(is_empty, error[error > 0].min(initial=math.inf), error)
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
        rule = panel_rule(self._lower, self._upper, self.fluid, self._panel_cuts())
        self._points = rule.points
        self._bins = rule.bin_of_point
        # The weights go by the whole width, since a bin that straddles a wall is partly empty.
        self._weights = rule.weights / self.widths[self._bins]
        self._weights *= self._measure(self._points) / self._mean_measure[self._bins]
