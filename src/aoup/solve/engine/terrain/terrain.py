"""A surveyed energy: what the spectral elements ask about it."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ....support.arrays import Array
from ..scanned import EFolds, Energy, polynomial_misfit
from .extent import Relief


class Wording(NamedTuple):
    """How messages name the energy and a depth."""

    noun: str  # such as "the energy"
    coordinate: str  # such as "x ="
    length: float  # the caller's coordinate for a unit of depth, which may be negative
    note_on_units: str = ""  # ends any message about the size of an energy

    def at(self, depth: float) -> str:
        return f"at {self.coordinate} {depth * self.length + 0.0:.6g}"


class Anchor(NamedTuple):
    """A depth from which elements grow. One that `has_layers` is a wall, a kink or as sharp."""

    depth: float
    has_layers: bool


class Emptied(NamedTuple):
    """Whether the fluid has run out at each end of the scan. If not, the space ends there."""

    near: bool
    far: bool


@dataclass(frozen=True, eq=False, kw_only=True)
class Terrain:
    """An energy in k_B T, against the depth in lambda. The depth may be negative.

    It is the sum of `of_near_wall` and `of_facing_wall`, which are kept apart for the sake of the
    walls' pressures. A trap or a landscape has only the first.

    Attributes
    ----------
    relief : Relief
        From where the fluid begins to where it ends.
    anchors : tuple of Anchor
        In the order of their depths. One of them is at `densest`.
    noise : float
        The noise in the energy's values, or its largest jump if that is larger.
    tail_exponents : pair of float
        The powers of the distance with which the density falls, very far out towards each end.
    """

    of_near_wall: Energy
    of_facing_wall: Energy
    relief: Relief
    emptied: Emptied
    anchors: tuple[Anchor, ...]
    densest: float
    noise: float
    wording: Wording
    tail_exponents: tuple[float, float] = (math.inf, math.inf)

    @property
    def scan(self) -> Array:
        """The depths at which the energy was sampled."""
        return self.relief.scan

    def energy(self, depth: Array) -> Array:
        return self.of_near_wall(depth) + self.of_facing_wall(depth)

    def require_unchanged(self) -> None:
        """Refuse a function that reads a variable which has changed since the scan."""
        spot_checks = slice(None, None, 37)
        now = self.energy(self.scan[spot_checks])
        if not np.allclose(
            now, self.relief.energies[spot_checks], rtol=1e-12, atol=1e-12 + self.noise
        ):
            raise ValueError(
                f"{self.wording.noun}'s function has changed since the model was made: bind the"
                " variables that it reads, as in `lambda x, k=k: ...`"
            )

    def volume(self, dimension: int) -> float:
        """About the volume that the fluid would fill at its peak density, per solid angle."""
        weights = np.exp(-self.relief.rarity) * np.abs(self.scan) ** (dimension - 1)
        return float(np.diff(self.scan) @ (weights[1:] + weights[:-1]) / 2)

    def faintness(self, depth: float) -> float:
        """By at least so many e-folds, the fluid is negligible from here outwards."""
        return float(np.interp(depth, self.scan, self.relief.faintness))

    def shelter(self, depth: Array) -> Array:
        """By how many k_B T the energy falls behind each depth, as seen from the densest place."""
        return np.interp(depth, self.scan, self.relief.shelter)

    @property
    def deepest_shelter(self) -> float:
        return float(self.relief.shelter.max())

    @cached_property
    def e_folds(self) -> EFolds:
        """About how far the density rises and falls between two depths."""
        rarity = self.relief.rarity
        steps = np.abs(np.diff(rarity, prepend=rarity[0]))
        return EFolds(self.scan, travelled=np.cumsum(steps))

    def misfit(self, near: float, far: float) -> tuple[float, float]:
        """How far the energy is from a polynomial between two depths, and its rounding."""
        misfit, rounding = polynomial_misfit(
            self.energy, self.scan, self.relief.energies, near, far
        )
        return misfit, rounding + 4 * self.noise

    def unresolved(self, near: float, far: float) -> str:
        """The message for an energy that the shortest element between two depths misses."""
        where = self.wording.at((near + far) / 2)
        return f"{self.wording.noun} jumps, or varies too fast to resolve, {where}"

    def points(self, count: int) -> Array:
        """Depths that show every layer: even in the depth, in the e-folds, and near each anchor."""
        low, high = self.scan[[0, -1]]
        on_slopes = self.e_folds.even_steps(low, high, count)
        offsets = np.geomspace(min(1e-4, 1e-4 * (high - low)), high - low, count // 4)
        around = [anchor.depth + np.r_[-offsets, 0, offsets] for anchor in self.anchors]
        depths = np.concatenate([np.linspace(low, high, count), on_slopes, *around])
        return np.unique(np.clip(depths, low, high))

    def crowded_span(self, e_folds: float) -> tuple[float, float]:
        """The depths outside which the density is about that many e-folds below its peak."""
        (crowded,) = np.nonzero(self.relief.rarity <= e_folds)
        return float(self.scan[crowded[0]]), float(self.scan[crowded[-1]])
