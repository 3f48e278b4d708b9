"""How the parameters and the depth are cut into pieces. `aoup_steady_types.h` has the same in C."""

import math
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from ...kernels.steady import piece_edges
from ...support.arrays import Array


@dataclass(frozen=True)
class RangeBranch:
    """Values of a parameter p, which are cut into octaves of 1 + slope (p - start)."""

    start: float = 0.0
    slope: float = 0.0
    octaves: int = 1
    offset: float = 0.0  # the state is smooth in the logarithm of |p| + offset

    @classmethod
    def between(cls, start: float, end: float, offset: float) -> "RangeBranch":
        """The branch from `start`, which is the end that is nearer to 0, to `end`."""
        octaves = max(1, math.ceil(math.log2((abs(end) + offset) / (abs(start) + offset)) - 1e-9))
        return cls(start, (2.0**octaves - 1) / (end - start), octaves, offset)

    def edges(self, bits: int) -> Array:
        """The values at which its pieces begin and end, from `start` on."""
        steps = piece_edges(self.octaves, bits) - 1
        return np.asarray(self.start + steps / self.slope) if self.slope else 0 * steps


@dataclass(frozen=True)
class Range:
    """A parameter's values. A range through 0 has a branch for each sign. The default is fixed."""

    is_argument: bool = False
    lowest: float = 0.0
    highest: float = 0.0
    branches: tuple[RangeBranch, ...] = (RangeBranch(),)

    @classmethod
    def between(cls, lowest: float, highest: float, offset: float) -> "Range":
        branches = []
        if highest > 0:
            branches.append(RangeBranch.between(max(lowest, 0.0), highest, offset))
        if lowest < 0:
            branches.append(RangeBranch.between(min(highest, 0.0), lowest, offset))
        return cls(True, lowest, highest, tuple(branches))

    @property
    def octaves(self) -> int:
        return sum(branch.octaves for branch in self.branches)

    def piece_ends(self, bits: int) -> tuple[Array, Array]:
        """The least and the greatest value in each piece, in the order of the pieces."""
        edges = [branch.edges(bits) for branch in self.branches]
        starts = np.concatenate([each[:-1] for each in edges])
        stops = np.concatenate([each[1:] for each in edges])
        return np.minimum(starts, stops), np.maximum(starts, stops)

    def cuts(self, bits: int) -> Array:
        """The rising values at which its pieces begin and end."""
        # An edge is computed, and may miss the end of the range by a rounding error.
        lower_ends = np.sort(self.piece_ends(bits)[0])
        return np.asarray(np.r_[self.lowest, lower_ends[1:], self.highest])


@dataclass(frozen=True)
class DepthSide:
    """A stretch of the depth, as `aoup_steady_side`.

    It is cut into octaves of u = 1 + slope * (depth - anchor), and takes over `below` that depth.
    The deepest side has no `below`. The slope may grow with eps, so that the thinning layer stays
    in the same pieces. With `to_centre` it is divided by the distance to a moving centre.
    """

    slope: float
    octaves: int
    anchor: float = 0.0
    slope_per_eps: float = 0.0
    to_centre: bool = False
    below: float | None = None
    is_open: bool = False  # whether the fluid goes on after its last octave

    def slope_at(self, eps: Any, size: Any) -> Any:
        slope = self.slope + self.slope_per_eps * eps
        return slope / (size - self.anchor) if self.to_centre else slope

    def depths(self, eps: float, size: float, bits: int, t: Array) -> Array:
        """The depths [piece, point], at the points t in [-1, 1] of each piece and of the limit."""
        edges = piece_edges(self.octaves, bits)[:, None]
        u = edges[:-1] + np.diff(edges, axis=0) * (t + 1) / 2
        at_limit = np.full_like(t, math.inf if self.is_open else 2.0**self.octaves)
        return np.asarray(self.anchor + (np.vstack([u, at_limit]) - 1) / self.slope_at(eps, size))


# The one side of a profile that does not depend on the depth.
NO_DEPTH = (DepthSide(slope=1.0, octaves=0),)


@dataclass(frozen=True)
class Layout:
    """The pieces of a module, and where its fluid is, as `aoup_steady_domain`."""

    eps: Range
    size: Range
    sides: tuple[DepthSide, ...]
    least_divisor: float
    origin: float = 0.0
    direction: int = 1
    origin_is_size: bool = False
    mirrored: bool = False
    closed: bool = False
    endless: bool = False
    period: float = 0.0
    period_start: float = 0.0

    @property
    def ranges(self) -> tuple[Range, Range]:
        return self.eps, self.size

    @property
    def domain(self) -> dict[str, Any]:
        """Its members but for the sides, as the kernel takes them."""
        return {name: value for name, value in asdict(self).items() if name != "sides"}
