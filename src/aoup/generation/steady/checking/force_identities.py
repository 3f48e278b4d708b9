"""Exact identities of a trap and of a periodic landscape. They need the energy, but no force."""

import math
from collections.abc import Iterator

import numpy as np

from ....models.landscape import Landscape
from ....models.trap import Trap
from ....support.arrays import Array
from .terms import Fields, Identity, Inexact

_SOLID_ANGLES = {1: 1.0, 2: 2 * math.pi, 3: 4 * math.pi}
_LARGEST_RISE = 20.0  # of the energy within a gap, in k_B T. Beyond it a quadrature is too rough.


def force_identities(fields: Fields, edges: Array) -> Iterator[Identity]:
    """The identities between the `edges`, which span one period, or all the fluid of a trap."""
    model = fields.model
    current = fields("current", edges)
    if isinstance(model, Landscape):
        yield Identity("current", "a conserved current", current - fields("net_current"), edges)
        yield from _of_the_landscape(fields, edges)
    else:
        yield Identity("current", "a conserved current", current, edges)
        yield from _of_the_trap(fields, edges)
    yield _of_the_slope(fields, edges)


def _of_the_landscape(fields: Fields, edges: Array) -> Iterator[Identity]:
    period = edges[-1] - edges[0]
    mean = fields.integrals(lambda x: fields("density", x), edges).total() * (1 / period)
    yield Identity("density", "a mean density of 1", mean - Inexact.exact(1))
    polarization = fields.integrals(lambda x: fields("polarization", x), edges).total()
    yield Identity("polarization", "a mean polarization of 0", polarization)


def _of_the_trap(fields: Fields, edges: Array) -> Iterator[Identity]:
    dimension = fields.model.domain.dimension

    def moment(power: int) -> Inexact:
        def integrand(r: Array) -> Inexact:
            return fields("density", r) * r ** (dimension - 1 + power)

        return fields.integrals(integrand, edges).total() * _SOLID_ANGLES[dimension]

    yield Identity("density", "an integral of 1", moment(0) - Inexact.exact(1))
    mean_square = fields("mean_square")
    if np.isfinite(fields.model.scalar("mean_square")):
        yield Identity("mean_square", "the second moment of the density", moment(2) - mean_square)


def _of_the_slope(fields: Fields, edges: Array) -> Identity:
    """With W the energy and its tilt, (density e^W)' = (2 eps polarization - current) e^W."""
    model = fields.model
    assert isinstance(model, Trap | Landscape)
    units = model.units
    tilt = float(model.force) * units.length / units.energy if isinstance(model, Landscape) else 0

    def energy(x: Array) -> Array:
        return np.asarray(model.energy(x * units.length) / units.energy - tilt * x)

    at_edges = energy(edges)
    highest = np.maximum(at_edges[1:], at_edges[:-1])  # to which each gap's weights are relative

    def driving(x: Array) -> Inexact:
        weights: Array = np.exp(energy(x) - np.repeat(highest, len(x) // len(highest)))
        return (fields("polarization", x) * (2 * fields.eps) - fields("current", x)) * weights

    density = fields("density", edges)
    at_the_end = density[1:] * np.exp(at_edges[1:] - highest)
    at_the_start = density[:-1] * np.exp(at_edges[:-1] - highest)
    residual = at_the_end - at_the_start - fields.integrals(driving, edges)
    is_gentle = abs(np.diff(at_edges)) < _LARGEST_RISE
    starts = edges[:-1][is_gentle]
    return Identity("polarization", "the density's slope", residual[is_gentle], starts)
