"""From the coefficients of H_p(eta_x) H_q(eta_y) to the components of each field."""

import math
from typing import Any, NamedTuple

from ....physics.fields import Field

Degrees = tuple[int, int]
Terms = dict[Degrees, Any]  # numbers or arrays


class Moments(NamedTuple):
    """The coefficients through the last order, their gradient, and eps times one order less."""

    value: Terms
    dx: Terms
    dy: Terms
    lagged: Terms


class WeakFields(NamedTuple):
    """(u_x, u_y, Delta), and their derivatives."""

    value: Any
    dx: Any
    dy: Any

    def moments(self, eps: float, order: int, bulk: float = 1.0) -> Moments:
        def rows(part: Any, constant: float, through: int) -> Terms:
            found = {(0, 0): constant * (through >= 0) + eps**2 * (through >= 2) * part[2]}
            return found | {
                (1, 0): eps * (through >= 1) * part[0],
                (0, 1): eps * (through >= 1) * part[1],
            }

        lagged = {index: eps * row for index, row in rows(self.value, bulk, order - 1).items()}
        if order < 2:
            lagged = {(0, 0): lagged[0, 0]}
        return Moments(
            rows(self.value, bulk, order), rows(self.dx, 0, order), rows(self.dy, 0, order), lagged
        )


def components(field: Field, moments: Moments) -> list[Terms]:
    """In the orthonormal polynomials. Fields without a propulsion have the one row (0, 0)."""
    value, zero, found = moments.value, 0 * moments.value[0, 0], []
    for part in field.parts:
        if part.quantity == "polarization":
            found += [{(0, 0): value.get(index, zero)} for index in ((1, 0), (0, 1))]
        elif part.vector == "propulsion":
            lowered = (_lowered(value, axis).items() for axis in range(2))
            found += [{(0, 0): zero} | {index: -row for index, row in own} for own in lowered]
        else:
            found += [_flow(moments, axis) for axis in range(2)] if part.vector else [value]
    return [
        {
            (p, q): rows[p, q] * math.sqrt(2 ** (p + q) * math.factorial(p) * math.factorial(q))
            for p, q in (sorted(rows) if field.takes_propulsion else [(0, 0)])
        }
        for rows in found
    ]


def _moved(index: Degrees, axis: int, step: int) -> Degrees:
    return (index[0], index[1] + step) if axis else (index[0] + step, index[1])


def _lowered(rows: Terms, axis: int) -> Terms:
    return {
        _moved(index, axis, -1): 2 * index[axis] * row for index, row in rows.items() if index[axis]
    }


def _flow(moments: Moments, axis: int) -> Terms:
    found = {index: -row for index, row in (moments.dy if axis else moments.dx).items()}
    raised = {_moved(index, axis, 1): row for index, row in moments.lagged.items()}
    for part in (raised, _lowered(moments.lagged, axis)):
        for index, row in part.items():
            found[index] = found.get(index, 0) + row
    return found
