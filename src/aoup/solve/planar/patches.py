"""Fields of two coordinates as the polynomial patches of kernels/aoup_patch_types.h."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.polynomial import chebyshev

from ...codegen.assembly import Label
from ...codegen.derive.planar.fields import Moments, components
from ...physics.fields import DENSITY, Field
from ...support.arrays import Array
from ..units import Units

ACROSS, ALONG = 12, 16
TOLERANCE = 1e-11  # on a patch's last terms, relative to the field's size there


class ChebyshevNodes(NamedTuple):
    nodes: Array
    to_series: Array
    to_powers: Array  # from the Chebyshev series, in a second step so that rounding stays small

    @classmethod
    def of(cls, count: int) -> "ChebyshevNodes":
        nodes, powers = chebyshev.chebpts1(count), np.zeros((count, count))
        for k in range(count):
            powers[: k + 1, k] = chebyshev.cheb2poly([0] * k + [1])
        return cls(nodes, np.linalg.inv(chebyshev.chebvander(nodes, count - 1)), powers)

    def on(self, edges: Array) -> Array:
        return np.asarray(edges[:-1, None] + np.diff(edges)[:, None] * (self.nodes + 1) / 2).ravel()


A_AXIS, B_AXIS = ChebyshevNodes.of(ACROSS), ChebyshevNodes.of(ALONG)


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


class Interpolated(NamedTuple):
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
    def join(cls, field: Field, rows: Sequence[Label], parts: Sequence[Interpolated]) -> "Patches":
        return cls(
            strips=[part.strip for part in parts for _ in range(part.count_)],
            rows=rows,
            coefficients=np.concatenate([part.coefficients for part in parts]),
            propulsions=field.takes_propulsion,
            quotient=field.over_density,
            defect=max(max(part.rough_a, part.rough_b) for part in parts),
        )


def _component_units(field: Field, units: Units) -> list[float]:
    """A divisor comes last. A distribution is per area of propulsion."""
    per = units.propulsion**2 if field.takes_propulsion else 1.0
    own = field.components(("x", "y"), ("eta_x", "eta_y"))
    return [units[component.unit] / per for component in own] + [1.0] * field.over_density


def stacked(field: Field, moments: Moments, units: Units) -> tuple[list[Label], Array]:
    """The field's rows, each component times its unit."""
    parts = components(field, moments) + components(DENSITY, moments) * field.over_density
    labels = [(k, *index) for k, part in enumerate(parts) for index in part]
    pairs = zip(parts, _component_units(field, units), strict=True)
    rows = [row * unit for part, unit in pairs for row in part.values()]
    return labels, np.array(np.broadcast_arrays(*rows), float)


def typical(field: Field, eps: float, units: Units) -> Array:
    """The size of each component, below which its errors need not shrink."""
    power = 0 if field.nonnegative else field.first_order
    sizes: Array = np.array(_component_units(field, units)) * max(eps**power, 1e-280)
    if field.over_density:
        sizes[-1] = 1.0
    return sizes


def interpolate(
    sample: Callable[[Array, Array], tuple[list[Label], Array]],
    edges: Array,
    strip: Strip,
    sizes: Array,
) -> Interpolated:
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
        best = Interpolated(
            strip,
            count_=len(edges) - 1,
            coefficients=powers.reshape(-1, *powers.shape[2:]),
            rough_a=rough_a,
            rough_b=rough_b,
        )
        if rough_b <= TOLERANCE:
            break
    assert best
    return best
