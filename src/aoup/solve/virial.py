"""The second virial coefficient of Ornstein-Uhlenbeck particles, from their separation's state.

In the separation's units, with the pair force F, the correlation g and the polarization P,

    B = (1 / 2d) integral of F (r g + eps P) over all space.

The first term is the force's virial. The second is the swim pressure that is lost while two
particles push against each other. A hard core adds F = delta(r - diameter). With the chirality chi,
P is (P_r - chi P_phi) / (1 + chi^2).

A potential gives only its energy. So the integral is taken on panels, on each of which the force is
the derivative of the polynomial through the energies at Gauss's nodes.
"""

import math
from dataclasses import replace

import numpy as np
from numpy.polynomial import legendre

from ..physics.fields import DENSITY
from ..physics.propulsion import Chiral
from ..support.arrays import Array
from .engine.survey import EnergySurvey
from .separable import SeparableSolution

_NODES, _WEIGHTS = legendre.leggauss(14)
_TO_SERIES = np.linalg.inv(legendre.legvander(_NODES, len(_NODES) - 1))
# From a polynomial's values at the nodes to its derivative there.
_DERIVATIVE = legendre.legval(_NODES, legendre.legder(_TO_SERIES)).T
_PANELS = 200  # of each of the kinds in `_panel_edges`


def second_virial(separation: SeparableSolution) -> float:
    """B in the caller's units. With an order, it is the Taylor polynomial."""
    if separation.order is not None and separation.order % 2:
        # B is even in eps, and the polarization's last order would enter only at the next.
        separation = replace(separation, order=separation.order - 1)
    (axis,) = separation.axes
    dimension = axis.geometry.dimension
    units = separation.units
    core = float(axis.sizes["radius"])
    density = separation.evaluator(DENSITY)
    polarization = separation.evaluator(axis.geometry.propulsion.fields["polarization"])
    per_polarization = separation.eps / units.propulsion if units.propulsion else 0.0

    def pushing(position: Array) -> Array:
        """The P of the formula above."""
        propulsion = axis.geometry.propulsion
        if not isinstance(propulsion, Chiral):
            return np.asarray(polarization(position))
        chirality = float(propulsion.chirality)
        radial, around = polarization(position)
        return np.asarray((radial - chirality * around) / (1 + chirality**2))

    def response(gap: Array) -> Array:
        """What multiplies the force at these gaps, with the area of the shell there."""
        r = core + gap
        position = axis.origin + gap * units.length
        swimming = per_polarization * pushing(position)
        area = 2 * math.pi * (dimension - 1) * r ** (dimension - 1)
        return np.asarray(area * (r * density(position) + swimming))

    integral = 0.0
    survey = axis.landscape
    if survey is None or not survey.start:  # The particles reach the hard core.
        integral += float(response(np.zeros(())))
    if survey is not None:
        edges = _panel_edges(survey)
        gaps = edges[:-1, None] + np.diff(edges)[:, None] * (1 + _NODES) / 2
        energies = survey.energy(gaps)
        # A panel's width cancels between the derivative and the weights.
        forces = -(energies - energies[:, :1]) @ _DERIVATIVE.T
        integral += float(np.sum(forces * response(gaps) * _WEIGHTS))
    return integral / (2 * dimension) * units.length**dimension


def _panel_edges(survey: EnergySurvey) -> Array:
    """Even steps in the gap and in the density's e-folds, and shrinking ones towards both ends."""
    start = survey.start
    end = survey.cutoff
    even = np.linspace(start, end, _PANELS)
    on_slopes = survey.e_folds.even_steps(start, end, _PANELS)
    shrinking = (end - start) * np.geomspace(1e-10, 1, _PANELS)
    edges = np.r_[even, on_slopes, start + shrinking, end - shrinking]
    return np.unique(np.clip(edges, start, end))
