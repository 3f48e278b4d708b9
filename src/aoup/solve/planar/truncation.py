"""What the orders left out would add to a wedge's or a corrugated wall's field.

Each estimate is a share: the largest change, over the field's largest departure from passive.
"""

import math
from fractions import Fraction

import numpy as np

from ...codegen.derive.planar.fields import components
from ...codegen.derive.planar.shape import Shape
from ...physics.fields import CURRENT, DENSITY, POLARIZATION, Field
from ...physics.geometries import GEOMETRIES
from ...support.errors import TruncationWarning, warn
from ..separable import Axis, SeparableSolution
from . import corrugated

_LARGEST_SHARE = 0.1
_DEPTHS, _PROPULSIONS = np.r_[0, np.geomspace(0.02, 8, 24)], np.linspace(-2.5, 2.5, 11)


def report(name: str, subject: str, in_eps: float, in_amplitude: float = 0.0) -> None:
    if in_eps + in_amplitude <= _LARGEST_SHARE:
        return
    share = in_eps + in_amplitude
    amount = "more than its own size" if not share <= 1 else f"about {share:.0%}"
    tall = in_amplitude > min(in_eps, 1)
    cause = "the amplitude (see amplitude_order=None)" if tall else "eps (see order=None)"
    warn(
        f"{name} of {subject}: the orders left out would change its departure from passive by"
        f" {amount}, mostly those in {cause}",
        TruncationWarning,
    )


def share_in_eps(field: Field, eps: float, order: int, pocket: float) -> float:
    """A flat wall's share, plus a part that grows with `pocket`, the largest Delta."""
    if not eps or not order:
        return 0.0  # passive particles were asked for
    first = field.first_order
    if order < first or eps > 1:
        return math.inf
    # A moment has only every second order.
    following = order + 1 if field.takes_propulsion else order + 2 - (order - first) % 2
    # The weights are those of a right-angled corner, where every order is known.
    weight = 0.4 if field == DENSITY else 0.5 if field.takes_propulsion else 1.0
    raised = weight * max(pocket - 1, 0) * eps ** (following - first)
    # A flat wall has no current. The polarization drives one, and stands in for it.
    flat = (POLARIZATION, order - 1) if field == CURRENT else (field, order)
    return _flat_share(*flat, eps) + raised


def flat_wall(eps: float, order: int | None) -> SeparableSolution:
    axes = [Axis(GEOMETRIES["wall"], {})]
    return SeparableSolution(axes=axes, eps=eps, exact_eps=Fraction(eps), order=order)


def _flat_share(field: Field, order: int, eps: float) -> float:
    if eps < 1e-3:
        return 0.0  # under a per cent, and too small to take as a difference
    at = np.ix_(_DEPTHS, _PROPULSIONS) if field.takes_propulsion else (_DEPTHS,)
    cut, converged, passive = (
        np.array(flat_wall(*own).evaluator(field)(*at))
        for own in ((eps, order), (eps, None), (0, 0))
    )
    return float(np.abs(converged - cut).max() / np.abs(cut - passive).max())


class AmplitudeTerms:
    """The wall's values at one order in the amplitude and at the next two, all at eps = 1."""

    def __init__(self, shape: Shape, amplitude_order: int) -> None:
        fine = np.linspace(0, shape.period, 64 + 8 * len(shape.harmonics), endpoint=False)
        # Each point of the linear theory is dear. It errs most at a crest or in a trough.
        heights = shape.height(fine)
        self._x = np.r_[fine[:: len(fine) // 64], fine[[heights.argmin(), heights.argmax()]]]
        own = corrugated.solution(shape, 1.0, 2, amplitude_order)
        # The net current starts at third order.
        last = max(amplitude_order + 2, 3)
        later = (corrugated.SeriesInAmplitude(shape, 1.0, 2, n, last) for n in (last - 1, last))
        self._solutions = [own, *later]
        self._on_wall = [solution.on_wall(self._x) for solution in self._solutions]
        self.pocket = float(self._on_wall[0].value[0, 0].max()) - 1

    def share(self, field: Field) -> float:
        moment = POLARIZATION if field.takes_propulsion else field
        own, *later = (
            np.array([rows[0, 0] for rows in components(moment, moments)]) - (moment == DENSITY)
            for moments in self._on_wall
        )
        return _share(own, later, 1e-12)

    def transport_share(self) -> float:
        own, *later = (np.array(solution.transport[0]) for solution in self._solutions)
        return _share(own, later, 0.0)

    @property
    def drives_current(self) -> bool:
        return any(solution.transport[0] for solution in self._solutions)


def _share(own: np.ndarray, later: list[np.ndarray], rounding: float) -> float:
    change, size = (
        max(float(np.abs(next_ - own).max()) for next_ in later),
        float(np.abs(own).max()),
    )
    return 0.0 if change <= rounding else change / size if size else math.inf
