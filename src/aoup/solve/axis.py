"""One axis of a separable model, and its way to the series or to the engine."""

import math
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from ..physics.geometries import Geometry
from ..physics.propulsion import Promise
from ..physics.solvable import require_usual_conditions
from ..support.arrays import Array
from .engine.accuracy import Effort, largest_eps_in_a_potential, promise_for
from .engine.problem import End, Problem
from .engine.steady import SteadyProfiles
from .engine.survey import EnergySurvey
from .profiles import Profiles


class Axis(NamedTuple):
    """A geometry with its sizes, and with the survey of a soft wall's potential if it has one."""

    geometry: Geometry
    sizes: dict[str, Fraction]  # dimensionless
    origin: float = 0.0  # the boundary's position, exactly as the caller gave it
    landscape: EnergySurvey | None = None

    @property
    def spans_a_whole_slit(self) -> bool:
        """Gravity breaks a slit's symmetry, so its depth runs from the floor to the ceiling."""
        return self.geometry.is_two_sided

    @property
    def is_normalised(self) -> bool:
        """Whether the density has the integral 1, since there is neither a bulk nor a mean."""
        return self.geometry.has_gravity and not self.geometry.closed

    def problem(self, eps: float) -> Problem:
        """The axis as the engine describes it."""
        geometry = self.geometry
        sizes = {name: float(size) for name, size in self.sizes.items()}
        position = sizes.get(geometry.position or "", 0.0)
        near = End.WALL
        if geometry.absorbs:
            near = End.SINK
        elif geometry.soft:
            near = End.RAMP
        far = End.CENTRE if geometry.closed else End.OPEN
        length = position if geometry.closed else math.inf
        direction = geometry.regions[0].direction
        if self.spans_a_whole_slit:
            far = End.WALL
            length = 2 * position
            position = -position
            direction = 1
        return Problem(
            particle=geometry.propulsion,
            eps=eps,
            near=near,
            far=far,
            length=length,
            dimension=geometry.dimension,
            position=position,
            direction=direction,
            force=-sizes["gravity"] if geometry.has_gravity else 0.0,
            potential=self.landscape,
            ramp_force=sizes.get("force", 0.0),
            reactivity=sizes.get("reactivity", math.inf),
        )

    def promise(self, eps: float) -> Promise:
        return promise_for(self.problem(eps))

    def profiles(
        self, eps: Fraction, order: int | None, effort: Effort, by_order: bool
    ) -> Profiles:
        """The series if it has an `order` or is exact, and otherwise the engine's solution.

        With `by_order`, the orders of a series that was asked for are kept apart.
        """
        geometry = self.geometry
        if order is None and not geometry.exactly_solved:
            require_usual_conditions(geometry)
            is_active = float(eps) and geometry.conditions
            if self.landscape or is_active or not geometry.propulsion.has_series:
                return SteadyProfiles(self.problem(float(eps)), effort)
            # Without activity or without a wall, only the bulk's current is of first order.
            order = 1
            by_order = False
        # Loaded only now, since a converged model needs none of the series' machinery.
        from ..codegen.derive.expansion import Expansion
        from .series_profiles import SeriesProfiles

        return SeriesProfiles(Expansion.of(geometry, self.sizes, order, eps), by_order)

    def graded_points(self, eps: float, length_unit: float, count: int) -> Array:
        """Positions from well inside the thinnest layer to well beyond the thickest."""
        parts = []
        for region in self.geometry.regions:
            shortest = 0.02 / (1 + eps)
            longest = 50 * (1 + eps)
            position = self.origin / length_unit
            if region.push:
                force = float(self.sizes["force"])
                shortest /= max(1, force)
                longest *= (1 + eps) / force
            elif position:
                shortest = min(shortest, position / 50)
                longest = position if region.side == "inside" else longest + 20 * position
            if weight := abs(float(self.sizes.get("gravity", 0))):
                shortest /= max(1, weight)
                if self.is_normalised:
                    longest = 50 * (1 + eps**2) / weight + (longest if self.landscape else 0)
            depths = np.r_[0, np.geomspace(shortest, longest, count)]
            if self.landscape:
                depths = _with_depths_in_the_potential(depths, self.landscape, count)
            points = self.origin + region.direction * depths * length_unit
            parts.append(np.abs(points) if region.side == "inside" else points)
        if self.spans_a_whole_slit:
            parts.append(-parts[0])
        return np.concatenate(parts)


def largest_eps(geometry: Geometry, has_potential: bool) -> float:
    """The largest activity that a model of this geometry accepts."""
    if has_potential:
        return min(geometry.largest_eps, largest_eps_in_a_potential(geometry.propulsion))
    return geometry.largest_eps


def _with_depths_in_the_potential(depths: Array, survey: EnergySurvey, count: int) -> Array:
    """Add even steps in the depth and in the density's e-folds, and the layer at the kink."""
    start, end = survey.start, survey.scan[-1]
    even = np.linspace(start, end, count)
    on_slopes = survey.e_folds.even_steps(start, end, count)
    return np.asarray(
        np.minimum(np.r_[depths, even, on_slopes, survey.kink + depths], survey.centre)
    )
