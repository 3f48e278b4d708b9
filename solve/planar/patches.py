"""Fields of two coordinates lowered to the polynomial patches of runtime/aoup_patch_types.h."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.polynomial import chebyshev

from ...codegen.assembly import Label
from ...codegen.derive.planar.fields import PHASE_FIELDS, Moments, components
from ...support.arrays import Array

ACROSS, ALONG = 12, 16
TOLERANCE = 1e-11  # on a patch's last terms, relative to the field's size there


class Axis(NamedTuple):
    nodes: Array
    to_series: Array
    to_powers: Array  # from the Chebyshev series, in a second step so that rounding stays small

    @classmethod
    def of(cls, count: int) -> "Axis":
        nodes, powers = chebyshev.chebpts1(count), np.zeros((count, count))
        for k in range(count):
            powers[: k + 1, k] = chebyshev.cheb2poly([0] * k + [1])
        return cls(nodes, np.linalg.inv(chebyshev.chebvander(nodes, count - 1)), powers)

    def on(self, edges: Array) -> Array:
        return np.asarray(edges[:-1, None] + np.diff(edges)[:, None] * (self.nodes + 1) / 2).ravel()


A_AXIS, B_AXIS = Axis.of(ACROSS), Axis.of(ALONG)


class Strip(NamedTuple):
    scale: float
    octaves: int
    bits: int = 0

    @classmethod
    def over(cls, scale: float, depth: float) -> "Strip":
        octaves = max(1, math.ceil(math.log2(1 + scale * depth)))
        return cls((2.0**octaves - 1) / depth, octaves)

    @property
    def nodes(self) -> Array:
        octave, step = np.divmod(np.arange((self.octaves << self.bits) + 1), 1 << self.bits)
        return B_AXIS.on((2.0**octave * (1 + step / 2**self.bits) - 1) / self.scale)


class Fitted(NamedTuple):
    """Strips that are cut alike, and the relative size of their last terms in a and in b."""

    strip: Strip
    count_: int
    coefficients: Array
    rough_a: float
    rough_b: float


class Patches(NamedTuple):
    strips: Sequence[Strip]
    rows: Sequence[Label]  # component, p, q
    coefficients: Array
    propulsions: bool
    quotient: bool
    defect: float

    @classmethod
    def join(cls, field: str, rows: Sequence[Label], parts: Sequence[Fitted]) -> "Patches":
        return cls(
            [part.strip for part in parts for _ in range(part.count_)],
            rows,
            np.concatenate([part.coefficients for part in parts]),
            field in PHASE_FIELDS,
            field == "mean_propulsion",
            max(max(part.rough_a, part.rough_b) for part in parts),
        )


def stacked(field: str, moments: Moments, units: Sequence[float]) -> tuple[list[Label], Array]:
    """The field's rows, each component times its unit."""
    parts = components("polarization" if field == "mean_propulsion" else field, moments)
    if field == "mean_propulsion":
        parts += components("density", moments)
    labels = [(k, *index) for k, part in enumerate(parts) for index in part]
    rows = [row * unit for part, unit in zip(parts, units, strict=True) for row in part.values()]
    return labels, np.array(np.broadcast_arrays(*rows), float)


def typical(field: str, eps: float, units: Sequence[float]) -> Array:
    """The size of each component, below which its errors need not shrink."""
    power = {"density": 0, "distribution": 0, "current": 2}.get(field, 1)
    sizes: Array = np.array(units) * max(eps**power, 1e-280)
    if field == "mean_propulsion":
        sizes[-1] = units[-1]
    return sizes


def fit(
    sample: Callable[[Array, Array], tuple[list[Label], Array]],
    edges: Array,
    strip: Strip,
    sizes: Array,
) -> Fitted:
    """The strips between `edges`, cut more finely in b for as long as that helps."""
    best = None
    for bits in range(4):
        strip = strip._replace(bits=bits)
        labels, values = sample(A_AXIS.on(edges), strip.nodes)
        grid = values.reshape(len(values), len(edges) - 1, ACROSS, -1, ALONG).transpose(
            1, 3, 0, 2, 4
        )
        series = A_AXIS.to_series @ grid @ B_AXIS.to_series.T
        size = np.maximum(np.abs(grid).max(axis=(3, 4)), sizes[[label[0] for label in labels]])
        last = (np.abs(part).max(axis=-1) / size for part in (series[..., -1, :], series[..., -1]))
        rough_a, rough_b = (float(part.max()) for part in last)
        if best and rough_b > best.rough_b / 4:
            break
        powers = A_AXIS.to_powers @ series @ B_AXIS.to_powers.T
        best = Fitted(
            strip, len(edges) - 1, powers.reshape(-1, *powers.shape[2:]), rough_a, rough_b
        )
        if rough_b <= TOLERANCE:
            break
    assert best
    return best
