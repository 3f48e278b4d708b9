"""How the parameters and the depth are cut into pieces. `aoup_steady_types.h` has the same in C."""

import math
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from ...kernels.steady import piece_edges
from ...support.arrays import Array


@dataclass(frozen=True)
class Range:
    """A parameter p, which is cut into octaves of 1 + slope (p - lowest). The default is fixed."""

    is_argument: bool = False
    lowest: float = 0.0
    highest: float = 0.0
    slope: float = 0.0
    octaves: int = 1
    offset: float = 0.0  # the state is smooth in the logarithm of p + offset

    @classmethod
    def between(cls, lowest: float, highest: float, offset: float) -> "Range":
        octaves = max(1, math.ceil(math.log2((highest + offset) / (lowest + offset)) - 1e-9))
        slope = (2.0**octaves - 1) / (highest - lowest)
        return cls(True, lowest, highest, slope, octaves, offset)

    def edges(self, bits: int) -> Array:
        """The values at which its pieces begin and end."""
        if not self.is_argument:
            return np.zeros(2)
        return np.asarray(self.lowest + (piece_edges(self.octaves, bits) - 1) / self.slope)


@dataclass(frozen=True)
class DepthSide:
    """A stretch of the depth, as `aoup_steady_side`. The deepest has no `below`."""

    slope: float
    octaves: int
    anchor: float = 0.0
    slope_per_eps: float = 0.0
    to_centre: bool = False
    below: float | None = None
    is_open: bool = False  # whether the fluid goes on after its last octave

    def slope_at(self, eps: float, size: float) -> float:
        slope = self.slope + self.slope_per_eps * eps
        return slope / (size - self.anchor) if self.to_centre else slope

    def depths(self, eps: float, size: float, bits: int, t: Array) -> Array:
        """At the points t in [-1, 1] of each piece, and then of the limit, as [piece, point]."""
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
    origin: float
    direction: int
    origin_is_size: bool
    mirrored: bool
    closed: bool
    endless: bool

    @property
    def ranges(self) -> tuple[Range, Range]:
        return self.eps, self.size

    @property
    def domain(self) -> dict[str, Any]:
        """As the kernel takes it."""
        return {name: value for name, value in asdict(self).items() if name != "sides"}
