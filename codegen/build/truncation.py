"""How far a series' density is from the steady state, measured in ball arithmetic.

The series itself converges too slowly near eps = 1. So the steady state is taken from the
re-expanded series, at a higher order. That needs no solver, and no rounding enters.

With a strong chirality or gravity, the plain series may converge faster than the re-expanded one.
The better of the two is then taken, and its last step is added to the distance.
"""

import itertools
from dataclasses import replace
from fractions import Fraction

import numpy as np

from ...physics.geometries import Geometry
from ..derive.expansion import Expansion
from ..subject import expansion
from .measure import Points, reference, sinking_length, within_domain

ACTIVITIES = (0.1, 0.25, 0.5, 1.0)
MARGIN = 1.1  # for what lies between the sampled sizes and points
_FURTHER = 8  # orders of the re-expanded series. At eps = 1, two of them gain a factor of six.
_SIZES = (0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 4.5, 8.0, 32.0, 1e6)
# The wall, and four depths in each octave from 1/8 to 16.
_DEPTHS = (0, *(Fraction(k, 8) * 2**octave for octave in range(-3, 4) for k in (8, 10, 12, 14)))


def distances(geometry: Geometry, order: int | None) -> dict[float, float]:
    """The largest distance over the sizes and the points, at each of `ACTIVITIES`."""
    largest = dict.fromkeys(ACTIVITIES, 0.0)
    if order is None:  # The solution is exact.
        return largest
    further = max(order, 4) + _FURTHER
    tried = _SIZES if len(geometry.sizes) < 2 else (*_SIZES[:-2:2], _SIZES[-1])
    exact_sizes = [Fraction(size) for size in within_domain(geometry, tried)]
    for values in itertools.product(exact_sizes, repeat=len(geometry.sizes)):
        sizes = dict(zip(geometry.sizes, values, strict=True))
        points = _points(geometry, sizes)
        for eps in ACTIVITIES:
            series = expansion(geometry, sizes, order, eps)
            truncated_density = reference([series] * geometry.copies, "density", points)
            steady_density, doubt = _steady_density(geometry, series, further, points)
            distance = float(np.abs(truncated_density - steady_density).max()) + doubt
            largest[eps] = max(largest[eps], distance)
    return largest


def _steady_density(
    geometry: Geometry, series: Expansion, order: int, points: Points
) -> tuple[np.ndarray, float]:
    """The density from a higher `order`, and an estimate of its error if that may matter."""

    def density(order: int, resummed_at: int | None) -> np.ndarray:
        axis = replace(series, order=order, resummed_at=resummed_at)
        return reference([axis] * geometry.copies, "density", points)

    resummed = density(order, resummed_at=order)
    if not geometry.is_driven:
        return resummed, 0.0
    plain = density(order, None)
    resummed_step = float(np.abs(resummed - density(order, resummed_at=order - 2)).max())
    plain_step = float(np.abs(plain - density(order - 2, None)).max())
    return (plain, plain_step) if plain_step < resummed_step else (resummed, resummed_step)


def _points(geometry: Geometry, sizes: dict[str, Fraction]) -> Points:
    """Each depth in each region. A corner is symmetric, so it takes each pair only once."""
    wall = sizes[geometry.position] if geometry.position else 0
    coordinates = set()
    for region, depth in itertools.product(geometry.regions, _DEPTHS):
        force = sizes["force"] if region.push else 1  # A ramp's layer is thinner by this factor.
        for length in {1, Fraction(sinking_length(geometry))}:
            r = wall + region.direction * depth * length / force
            coordinates.add(float(max(r, 0) if geometry.closed else r))
    if geometry.is_two_sided:
        coordinates |= {-x for x in coordinates}
    return list(itertools.combinations_with_replacement(sorted(coordinates), geometry.copies))
