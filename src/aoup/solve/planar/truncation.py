"""What the orders left out would add to a wedge's or a corrugated wall's field.

These models stop at a low order in eps, and perhaps in the wall's amplitude, so they warn when that
matters. Each estimate is a share: the largest change, over the field's largest departure from
passive. In eps it comes from the flat wall and the right-angled corner, where every order is known.
In the amplitude it comes from the next two terms of the series.

Delta is the density's term in eps^2. It is 1 at a flat wall, and larger where particles are caught.
"""

import math
from fractions import Fraction

import numpy as np

from ...codegen.derive.planar.fields import Moments, components
from ...codegen.derive.planar.shape import Shape
from ...physics.fields import CURRENT, DENSITY, POLARIZATION, Field
from ...physics.geometries import GEOMETRIES
from ...support.arrays import Array
from ...support.errors import TruncationWarning, warn
from ..axis import Axis
from ..separable import SeparableSolution
from . import corrugated

_LARGEST_SHARE = 0.1  # that passes without a warning
# Where a flat wall's fields are compared.
_DISTANCES = np.r_[0, np.geomspace(0.02, 8, 24)]
_PROPULSIONS = np.linspace(-2.5, 2.5, 11)


def report(name: str, subject: str, in_eps: float, in_amplitude: float = 0.0) -> None:
    """Warns if the two shares together are too large, and names the expansion at fault."""
    share = in_eps + in_amplitude
    if share <= _LARGEST_SHARE:
        return
    amount = f"about {share:.0%}" if share <= 1 else "more than its own size"
    if in_amplitude > min(in_eps, 1):
        cause = "the amplitude (see amplitude_order=None)"
    else:
        cause = "eps (see order=None)"
    warn(
        f"{name} of {subject}: the orders left out would change its departure from passive by"
        f" {amount}, mostly those in {cause}",
        TruncationWarning,
    )


def share_in_eps(field: Field, eps: float, order: int, largest_delta: float) -> float:
    """The share of the orders in eps: a flat wall's, and more where Delta is above 1."""
    if not eps or not order:
        return 0.0  # passive particles were asked for
    first_order = field.first_order
    if order < first_order or eps > 1:
        return math.inf
    next_order = order + 1
    if not field.takes_propulsion and (next_order - first_order) % 2:
        next_order += 1  # A moment has only every second order.
    # The weights are those of a right-angled corner.
    if field == DENSITY:
        weight = 0.4
    elif field.takes_propulsion:
        weight = 0.5
    else:
        weight = 1.0
    from_shape = weight * max(largest_delta - 1, 0) * eps ** (next_order - first_order)
    if field == CURRENT:  # A flat wall has none. The polarization drives it, and stands in for it.
        return _flat_share(POLARIZATION, order - 1, eps) + from_shape
    return _flat_share(field, order, eps) + from_shape


def flat_wall(eps: float, order: int | None) -> SeparableSolution:
    """The dimensionless solution at a flat wall."""
    axes = [Axis(GEOMETRIES["wall"], {})]
    return SeparableSolution(axes=axes, eps=eps, exact_eps=Fraction(eps), order=order)


def _flat_share(field: Field, order: int, eps: float) -> float:
    if eps < 1e-3:
        return 0.0  # under a per cent, and too small to take as a difference
    at = np.ix_(_DISTANCES, _PROPULSIONS) if field.takes_propulsion else (_DISTANCES,)

    def values(wall: SeparableSolution) -> Array:
        return np.array(wall.evaluator(field)(*at))

    truncated = values(flat_wall(eps, order))
    converged = values(flat_wall(eps, order=None))
    passive = values(flat_wall(0, order=0))
    return float(np.abs(converged - truncated).max() / np.abs(truncated - passive).max())


def delta_from(moments: Moments) -> Array:
    """Delta, from the modes' coefficients at eps = 1 and order 2."""
    return np.asarray(moments.value[0, 0] - 1)


class AmplitudeTerms:
    """Compares the wall's values at one order in the amplitude with the next two, at eps = 1."""

    def __init__(self, shape: Shape, amplitude_order: int) -> None:
        # Each point of the linear theory is dear. It errs most at a crest or in a trough.
        fine = np.linspace(0, shape.period, 64 + 8 * len(shape.harmonics), endpoint=False)
        heights = shape.height(fine)
        x = np.r_[fine[:: len(fine) // 64], fine[heights.argmin()], fine[heights.argmax()]]
        last = max(amplitude_order + 2, 3)  # The net current starts at third order.
        # The order that was asked for comes first.
        self._solutions = [
            corrugated.solution(shape, 1.0, 2, amplitude_order),
            corrugated.SeriesInAmplitude(shape, 1.0, 2, last - 1, derived_order=last),
            corrugated.SeriesInAmplitude(shape, 1.0, 2, last, derived_order=last),
        ]
        self._on_wall = [solution.on_wall(x) for solution in self._solutions]
        self.largest_delta = float(delta_from(self._on_wall[0]).max())

    def share(self, field: Field) -> float:
        """The next orders' share in a field. The polarization stands in for a distribution."""
        moment = POLARIZATION if field.takes_propulsion else field
        passive = 1 if moment == DENSITY else 0
        departures = [
            np.array([terms[0, 0] for terms in components(moment, moments)]) - passive
            for moments in self._on_wall
        ]
        return _relative_change(departures, rounding=1e-12)

    def transport_share(self) -> float:
        """The share of the next orders in the net current."""
        currents = [np.array(solution.transport.net_current) for solution in self._solutions]
        return _relative_change(currents, rounding=0.0)

    @property
    def drives_current(self) -> bool:
        """Whether any of the three orders has a net current."""
        return any(solution.transport.net_current for solution in self._solutions)


def _relative_change(by_order: list[Array], rounding: float) -> float:
    """How far the later values are from the first, over the size of the first."""
    first, *later = by_order
    change = max(float(np.abs(values - first).max()) for values in later)
    if change <= rounding:
        return 0.0
    size = float(np.abs(first).max())
    return change / size if size else math.inf
