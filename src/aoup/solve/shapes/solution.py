"""A shape's steady state, refined until two solves agree."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...physics.fields import CURRENT, DENSITY, SCALARS, Field
from ...physics.propulsion import Propulsion
from ...support.errors import warn
from ..planar import truncation
from ..solution import Evaluator, Solution
from .cells import Cells
from .grading import DEGREES, Grading, promised
from .state import PlaneState, distance_between

MOST_CELLS, MOST_UNKNOWNS = 6000, 60_000_000
# By how much a step is taken to cut the error: at first, and at most once a step has shown it.
_GAINS = 4, 8


@dataclass(kw_only=True, eq=False)
class ShapeSolution(Solution):
    """`mesh` is in lambda, about `origin`, which is in the caller's units."""

    mesh: Callable[[Grading], Cells]
    propulsion: Propulsion
    origin: complex = 0j
    warns_of_order: bool = False  # as the paper's solvers do, whose default order it shares

    def _planned(self, step: int) -> tuple[Cells, Grading]:
        grading = Grading.of(self.propulsion, self.eps, self.order, step)
        cells = self.mesh(grading)
        modes = sum(len(self.propulsion.plane_modes(level)) for level in range(grading.levels + 1))
        sizes = {
            "cells": (len(cells.corners), MOST_CELLS),
            "unknowns": (cells.unknowns(grading.degree) * modes, MOST_UNKNOWNS),
        }
        for name, (count, limit) in sizes.items():
            if count > limit:
                raise ValueError(
                    f"the mesh of {self.subject} would pass its limit of {limit:,} {name}, with"
                    f" {count:,}: use fewer corners, or a curve for a smooth wall"
                )
        return cells, grading

    def _state(self, planned: tuple[Cells, Grading]) -> PlaneState:
        return PlaneState(*planned, self.propulsion, self.eps, self.order)

    @cached_property
    def _refined(self) -> tuple[PlaneState, float]:
        """With its estimated error."""
        planned = self._planned(1)  # first, so that too large a mesh is refused at once
        coarse, before = self._state(self._planned(0)), 0.0
        for step in range(2, len(DEGREES) + 1):
            fine = self._state(planned)
            change = distance_between(coarse, fine)
            gain = np.clip(before / (change or 1), 1, _GAINS[1]) if before else _GAINS[0]
            error, before = float(change / gain + fine.residual), change
            if error <= promised(self.eps) or step == len(DEGREES) or self._is_beyond_range:
                break
            try:
                coarse, planned = fine, self._planned(step)
            except ValueError:  # the warning says what was reached
                break
        return fine, error

    @property
    def _is_beyond_range(self) -> bool:
        return self.order is None and self.eps > self.propulsion.plane_range[0]

    @property
    def solver_error(self) -> float:
        """Of the density at this order in eps, relative to max(1, |value|)."""
        return self._refined[1]

    def _checked(self, name: str, field: Field) -> PlaneState:
        state, error = self._refined
        if self._is_beyond_range:
            warn(
                f"{name} of {self.subject} is beyond the verified range, eps <="
                f" {self.propulsion.plane_range[0]:g}. The density's error is about {error:.0e}"
            )
        elif self.order is None or self.eps <= 1:  # a diverging series has had its warning
            self._require(name, error, promised(self.eps))
        if self.warns_of_order and self.eps and self.order:
            z = state.cells.samples()
            pocket = float(np.nanmax(state.density(z.real, z.imag) - 1)) / self.eps**2
            truncation.report(
                name, self.subject, truncation.share_in_eps(field, self.eps, self.order, pocket)
            )
        return state

    def evaluator(self, field: Field) -> Evaluator:
        return self._checked(field.name, field).evaluator(field, self.units, self.origin)

    def forces(self, name: str) -> dict[tuple[int, int], tuple[complex, float]]:
        """On each wall's sides, per reference density: the force, and its torque about (0, 0)."""
        unit, length = self.units.energy * self.units.length, self.units.length
        return {
            side: (force * unit, (torque * length + (self.origin.conjugate() * force).imag) * unit)
            for side, (force, torque) in self._checked(name, CURRENT).wall_forces.items()
        }

    def pressure(self, wall: int, side: int) -> float:
        """The mean on one straight side."""
        state = self._checked("pressure", DENSITY)
        ends = [edge[:2] for edge in state.cells.edges if edge[2:] == (wall, side)]
        length = np.abs(np.diff(state.cells.points[ends])).sum()
        return float(abs(state.wall_forces[wall, side][0]) / length * self.units.energy)

    def scalar(self, name: str) -> float:
        """Of a periodic wall. The force along it balances the friction of the net current."""
        state = self._checked(name, CURRENT)
        force = float(state.wall_forces[0, 0][0].real)
        per_force = -1 / state.cells.beyond.period if name == "net_current" else 1
        return force * per_force * self.units[SCALARS[name]]

    def error_estimate(self) -> float:
        state, error = self._refined
        z = state.cells.samples()
        density = state.density(z.real, z.imag)
        if self.order is None:
            return error * max(1.0, float(np.nanmax(density)))
        if self.eps > self.propulsion.plane_range[1]:
            return math.inf
        converged = replace(self, order=None)
        difference = abs(density - converged._refined[0].density(z.real, z.imag))
        return float(np.nanmax(difference)) + converged.error_estimate()
