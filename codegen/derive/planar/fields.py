"""From a solution in the plane to the components of each field.

A solution is the Gaussian times a sum over (p, q) of a coefficient and H_p(eta_x) H_q(eta_y).
Every field follows from two rules for Hermite's polynomials:

    dH_p/d eta = 2p H_(p-1),        2 eta H_p = H_(p+1) + dH_p/d eta.
"""

import math
from typing import Any, NamedTuple

from ....physics.fields import Field, Part

Degrees = tuple[int, int]  # (p, q)
Terms = dict[Degrees, Any]  # the coefficient of each H_p H_q, as a number or an array

_DENSITY = (0, 0)
_POLARIZATION = ((1, 0), (0, 1))
_X, _Y = _AXES = (0, 1)


class Moments(NamedTuple):
    """The coefficients, summed through the last order, and their derivatives in x and y.

    `lagged` is eps times the sum through the order before. The swimming current is made of it,
    so that it ends at the same power of eps as the rest.
    """

    value: Terms
    dx: Terms
    dy: Terms
    lagged: Terms


class WeakFields(NamedTuple):
    """The solution at weak activity: the triple (u_x, u_y, Delta), and its derivatives."""

    value: Any
    dx: Any
    dy: Any

    def moments(self, eps: float, order: int, bulk: float = 1.0) -> Moments:
        """The density bulk + eps^2 Delta and the polarization eps u, cut at `order`."""
        earlier = _cut_at(order - 1, eps, self.value, bulk)
        if order < 2:  # the polarization has not begun, so the currents need no rows for it
            earlier = {_DENSITY: earlier[_DENSITY]}
        return Moments(
            value=_cut_at(order, eps, self.value, bulk),
            dx=_cut_at(order, eps, self.dx, bulk=0),
            dy=_cut_at(order, eps, self.dy, bulk=0),
            lagged={degrees: eps * coefficient for degrees, coefficient in earlier.items()},
        )


def _cut_at(order: int, eps: float, triple: Any, bulk: float) -> Terms:
    """The three lowest coefficients. Beyond the order they are zeros, of the same shape."""
    u_x, u_y, delta = triple
    zeroth = bulk if order >= 0 else 0.0
    first = eps if order >= 1 else 0.0
    second = eps**2 if order >= 2 else 0.0
    return {
        _DENSITY: zeroth + second * delta,
        _POLARIZATION[_X]: first * u_x,
        _POLARIZATION[_Y]: first * u_y,
    }


def components(field: Field, moments: Moments) -> list[Terms]:
    """Each component's coefficients of the orthonormal polynomials, which the kernels use.

    A field that takes no propulsion is integrated over it, which leaves only (0, 0).
    """
    orthonormal = []
    for part in field.parts:
        for terms in _components_of_part(part, moments):
            wanted = sorted(terms) if field.takes_propulsion else [_DENSITY]
            orthonormal.append({degrees: terms[degrees] * _norm(degrees) for degrees in wanted})
    return orthonormal


def _components_of_part(part: Part, moments: Moments) -> list[Terms]:
    zero = 0 * moments.value[_DENSITY]
    if part.quantity == "polarization":
        return [{_DENSITY: moments.value.get(degrees, zero)} for degrees in _POLARIZATION]
    if part.vector == "propulsion":
        return [{_DENSITY: zero} | _current_in_propulsion(moments, axis) for axis in _AXES]
    if part.vector == "position":
        return [_current_in_position(moments, axis) for axis in _AXES]
    return [moments.value]


def _norm(degrees: Degrees) -> float:
    """The root mean square of H_p H_q under the Gaussian."""
    p, q = degrees
    return math.sqrt(2 ** (p + q) * math.factorial(p) * math.factorial(q))


def _stepped(degrees: Degrees, axis: int, step: int) -> Degrees:
    p, q = degrees
    return (p + step, q) if axis == _X else (p, q + step)


def _derivative_in_eta(terms: Terms, axis: int) -> Terms:
    return {
        _stepped(degrees, axis, -1): 2 * degrees[axis] * coefficient
        for degrees, coefficient in terms.items()
        if degrees[axis] > 0
    }


def _current_in_propulsion(moments: Moments, axis: int) -> Terms:
    """Minus the polynomial's derivative in eta. That of the Gaussian cancels the drift."""
    derivative = _derivative_in_eta(moments.value, axis)
    return {degrees: -coefficient for degrees, coefficient in derivative.items()}


def _current_in_position(moments: Moments, axis: int) -> Terms:
    """2 eps eta c - grad c, along one axis."""
    gradient = moments.dx if axis == _X else moments.dy
    current = {degrees: -coefficient for degrees, coefficient in gradient.items()}
    for degrees, coefficient in moments.lagged.items():
        raised = _stepped(degrees, axis, 1)
        current[raised] = current.get(raised, 0) + coefficient
    for lowered, coefficient in _derivative_in_eta(moments.lagged, axis).items():
        current[lowered] = current.get(lowered, 0) + coefficient
    return current
