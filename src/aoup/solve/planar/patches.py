"""Fields of two coordinates (a, b) as the polynomial patches of kernels/aoup_patch_types.h.

A solver is too slow to call at every point, so each field is interpolated once. The plane is cut
along a into strips, and each strip along b into patches that grow with the distance b from a wall.
In a patch the field is interpolated at Chebyshev's nodes, where the error is nearly the least
possible, and is about the size of the last term.

A field has a row for each of its components and each pair (p, q) of Hermite degrees in the
propulsion. A row's `Label` is (component, p, q).
"""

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

ACROSS = 12  # the terms of a patch in a
ALONG = 16  # and in b
TOLERANCE = 1e-11  # on a patch's last terms, relative to the field's size there
_MOST_BITS = 3  # of a `Strip`


class ChebyshevNodes(NamedTuple):
    """Nodes in [-1, 1], and the matrices that interpolate values at them."""

    nodes: Array
    to_series: Array  # from the values to the Chebyshev series
    to_powers: Array  # from that series, in a second step so that rounding stays small

    @classmethod
    def of(cls, count: int) -> "ChebyshevNodes":
        nodes = chebyshev.chebpts1(count)
        to_powers = np.zeros((count, count))
        for k in range(count):
            to_powers[: k + 1, k] = chebyshev.cheb2poly([0] * k + [1])
        return cls(nodes, np.linalg.inv(chebyshev.chebvander(nodes, count - 1)), to_powers)

    def between(self, edges: Array) -> Array:
        """The nodes of every interval between the edges, in one row."""
        return np.asarray(edges[:-1, None] + np.diff(edges)[:, None] * (self.nodes + 1) / 2).ravel()


A_AXIS = ChebyshevNodes.of(ACROSS)
B_AXIS = ChebyshevNodes.of(ALONG)


def octave_cuts(first: int, last: int, parts: int) -> Array:
    """The cuts from 2^first to 2^last that divide each doubling into so many equal parts."""
    octave, part = np.divmod(np.arange(first * parts, last * parts + 1), parts)
    return np.asarray(2.0**octave * (1 + part / parts))


class Strip(NamedTuple):
    """The cuts along b: 2^bits patches in each of so many doublings of 1 + scale b."""

    scale: float
    octaves: int
    bits: int = 0

    @classmethod
    def over(cls, scale: float, depth: float) -> "Strip":
        """The strip that ends at b = depth, with at least that scale."""
        octaves = max(1, math.ceil(math.log2(1 + scale * depth)))
        return cls((2.0**octaves - 1) / depth, octaves)

    @property
    def nodes(self) -> Array:
        """The values of b at which its patches are sampled."""
        return B_AXIS.between((octave_cuts(0, self.octaves, 2**self.bits) - 1) / self.scale)


class FieldRows(NamedTuple):
    """A field's rows, in the caller's units."""

    labels: list[Label]
    values: Array  # The first axis is the row.


class Interpolated(NamedTuple):
    """Adjacent strips that are cut alike. The errors are the relative sizes of the last terms."""

    strips: list[Strip]
    labels: list[Label]
    coefficients: Array  # [patch, row, power of a, power of b]
    error_in_a: float
    error_in_b: float


class Patches(NamedTuple):
    """One field, as a kernel takes it."""

    strips: Sequence[Strip]
    rows: Sequence[Label]
    coefficients: Array
    propulsions: bool  # whether the propulsion is an argument
    quotient: bool  # whether the last component divides the others
    error: float  # of the interpolation, relative to the field's size

    @classmethod
    def join(cls, field: Field, parts: Sequence[Interpolated]) -> "Patches":
        """Puts groups of strips side by side."""
        return cls(
            strips=[strip for part in parts for strip in part.strips],
            rows=parts[0].labels,
            coefficients=np.concatenate([part.coefficients for part in parts]),
            propulsions=field.takes_propulsion,
            quotient=field.over_density,
            error=max(max(part.error_in_a, part.error_in_b) for part in parts),
        )


def _component_units(field: Field, units: Units) -> list[float]:
    """The unit of each component. A distribution is per area of propulsion."""
    area = units.propulsion**2 if field.takes_propulsion else 1.0
    return [units[part.unit] / area for part in field.components(("x", "y"), ("eta_x", "eta_y"))]


def field_rows(field: Field, moments: Moments, units: Units) -> FieldRows:
    """A field from the modes' coefficients. If the density divides it, that is the last row."""
    parts = components(field, moments)
    part_units = _component_units(field, units)
    if field.over_density:
        parts += components(DENSITY, moments)
        part_units.append(1.0)
    labels = []
    rows = []
    for component, (terms, unit) in enumerate(zip(parts, part_units, strict=True)):
        for (p, q), row in terms.items():
            labels.append((component, p, q))
            rows.append(row * unit)
    return FieldRows(labels, np.array(np.broadcast_arrays(*rows), float))


def typical_sizes(field: Field, eps: float, units: Units) -> Array:
    """The size of each component, below which its errors need not shrink."""
    power = 0 if field.nonnegative else field.first_order
    sizes = np.array(_component_units(field, units)) * max(eps**power, 1e-280)
    return np.asarray(np.append(sizes, 1.0) if field.over_density else sizes)


Sampler = Callable[[Array, Array], FieldRows]  # a field on the grid of a by b


def _interpolate_once(sample: Sampler, edges: Array, strip: Strip, sizes: Array) -> Interpolated:
    strip_count = len(edges) - 1
    labels, values = sample(A_AXIS.between(edges), strip.nodes)
    by_row = values.reshape(len(labels), strip_count, ACROSS, -1, ALONG)
    by_patch = by_row.transpose(1, 3, 0, 2, 4)  # [strip, patch, row, node in a, node in b]
    series = A_AXIS.to_series @ by_patch @ B_AXIS.to_series.T
    least_sizes = sizes[[component for component, _, _ in labels]]
    size = np.maximum(np.abs(by_patch).max(axis=(3, 4)), least_sizes)
    last_in_a = np.abs(series[..., -1, :]).max(axis=-1)
    last_in_b = np.abs(series[..., :, -1]).max(axis=-1)
    powers = A_AXIS.to_powers @ series @ B_AXIS.to_powers.T
    return Interpolated(
        strips=[strip] * strip_count,
        labels=labels,
        coefficients=powers.reshape(-1, len(labels), ACROSS, ALONG),
        error_in_a=float((last_in_a / size).max()),
        error_in_b=float((last_in_b / size).max()),
    )


def interpolate(sample: Sampler, edges: Array, strip: Strip, sizes: Array) -> Interpolated:
    """The strips between `edges` in a, cut more finely in b for as long as that helps.

    `sizes` are the field's `typical_sizes`.
    """
    best = _interpolate_once(sample, edges, strip, sizes)
    for bits in range(1, _MOST_BITS + 1):
        if best.error_in_b <= TOLERANCE:
            break
        finer = _interpolate_once(sample, edges, strip._replace(bits=bits), sizes)
        if finer.error_in_b > best.error_in_b / 4:  # What is left is the solver's noise.
            break
        best = finer
    return best
