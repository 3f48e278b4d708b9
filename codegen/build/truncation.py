"""How far a series' density is from the steady state, measured in ball arithmetic."""

import itertools
from dataclasses import replace
from fractions import Fraction

import numpy as np

from ...physics.geometries import Geometry
from ..derive.expansion import Expansion
from .measure import Points, reference

ACTIVITIES = (0.1, 0.25, 0.5, 1.0)
MARGIN = 1.1  # for what lies between the sampled sizes and points
_FURTHER = 8  # orders of the re-expanded series. At eps = 1, two of them gain a factor of six.
_SIZES = (0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 4.5, 8.0, 32.0, 1e6)
_DEPTHS = (0, *(Fraction(k, 8) * 2**octave for octave in range(-3, 4) for k in (8, 10, 12, 14)))


def _points(geometry: Geometry, sizes: dict[str, Fraction]) -> Points:
    position, found = sizes.get(geometry.position or "", 0), set()
    for region, depth in itertools.product(geometry.regions, _DEPTHS):
        r = position + region.direction * depth / (sizes["force"] if region.push else 1)
        found.add(float(max(r, 0) if geometry.closed else r))
    return list(itertools.combinations_with_replacement(sorted(found), geometry.copies))


def distances(geometry: Geometry, order: int | None) -> dict[float, float]:
    """The largest over the sizes and the points, at each of `ACTIVITIES`."""
    found = dict.fromkeys(ACTIVITIES, 0.0)
    if order is None:
        return found
    further = max(order, 4) + _FURTHER
    tried = _SIZES if len(geometry.sizes) < 2 else (*_SIZES[:-2:2], _SIZES[-1])
    for values in itertools.product(map(Fraction, tried), repeat=len(geometry.sizes)):
        sizes = dict(zip(geometry.sizes, values, strict=True))
        points = _points(geometry, sizes)
        for eps in ACTIVITIES:
            cut = Expansion.of(geometry, sizes, order, Fraction(eps))
            converged = replace(cut, order=further, resummed_at=further)
            both = [
                reference([axis] * geometry.copies, "density", points) for axis in (cut, converged)
            ]
            found[eps] = max(found[eps], float(np.abs(both[0] - both[1]).max()))
    return found
