"""The Fokker-Planck equation on a mesh, as linear equations for the modes at the nodes.

Multiply the equation by a test function v, and integrate by parts with the measure r^(d-1) dr:

    int (c' - drift c) v' + (spin / r^2 + Gamma) c v  =  eps int (along c) v' + (across c) v / r.

The matrices are those of `ModeMatrices`. `along` is 2 eta_r, for the swimming current along r.
The two terms in 1/r arise only at a curved wall, where the modes are measured from the radial
direction. That turns as a particle diffuses (`spin`) or swims (`across`) sideways.

A wall that reflects, and the matching at a ramp, are this form's natural conditions. The integrals
are kept element by element, and each linear solver assembles as much of them as it needs.

The equations fix the density only up to a factor, so it is given at one node. Where fluid
without a force lies beside one wall or sink, the passive solution is known. It is then subtracted
from the unknowns, so that a weak activity's small effect keeps its digits.
"""

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ....physics.mode_matrices import ModeMatrices
from ....support.arrays import Array
from ..problem import End, Problem
from .mesh import Mesh


class Integrals(NamedTuple):
    """The weak form's terms, as matrices [..., test function v, trial function c]."""

    stiffness: Array  # (c' - drift c) v'
    mass: Array  # c v
    spin: Array  # c v / r^2
    carry: Array  # c v'
    turn: Array  # c v / r

    def assembled(self, mesh: Mesh) -> "Integrals":
        """The matrices of the whole mesh, from those of each element."""
        return Integrals(*map(mesh.assemble, self))


class System:
    """The equations of every mode at every node. Arrays of unknowns run over [mode, node].

    `drift` is the force along r at each point. `envelope` is a decay rate that is taken out of the
    solution in a ramp: the unknowns there are c exp(-envelope * depth).

    Attributes
    ----------
    integrals, density_integrals : Integrals
        On each element. The second are for the density's equation, and the first for all others.
    free : ndarray
        Whether each unknown has an equation. The others equal the right side.
    """

    def __init__(
        self, problem: Problem, modes: ModeMatrices, mesh: Mesh, drift: Array, envelope: float
    ) -> None:
        self.problem = problem
        self.modes = modes
        self.mesh = mesh
        self.subtracts_passive = (
            problem.has_bulk and not problem.has_force and problem.near is not End.RAMP
        )
        # Under a force the net current is set to zero on each element by itself. Were it only
        # passed on from one to the next, the rounding in a deep well would leak into the bulk.
        self.stops_current_on_each_element = problem.has_force and not problem.carries_current
        self._absorbs_all = problem.near is End.SINK and problem.reactivity == math.inf
        absorbs_some = problem.near is End.SINK and not self._absorbs_all
        self._reactivity = problem.reactivity if absorbs_some else 0.0
        # In a tail that decays at a known rate, a mode's current is Gamma c / envelope.
        self._outflow = 1 / envelope if envelope else 0.0

        taken_out = problem.direction * envelope * (mesh.depth < 0)
        self._counter_drift = taken_out - drift
        self._tests, self._test_slopes, self._test_decay = _test_functions(mesh, taken_out)
        self.integrals = self._integrals(self._test_slopes)
        self._density_test_slopes = self._test_slopes
        self.density_integrals = self.integrals
        if self.stops_current_on_each_element:
            # An element's last test function matches its current to the next one's. The slopes of
            # the others span every polynomial, so without it they demand that the current be zero.
            # Past the pinned node the first one goes instead, which leaves that node no equation.
            self._density_test_slopes = self._test_slopes.copy()
            self._density_test_slopes[: mesh.pinned_end, -1] = 0
            self._density_test_slopes[mesh.pinned_end :, 0] = 0
            self.density_integrals = self._integrals(self._density_test_slopes)
        self.free = self._free_unknowns()

    @property
    def pinned_node(self) -> int:
        return self.mesh.pinned_end * self.mesh.degree

    def gains_from_corrections(self, unknowns: Array) -> bool:
        """Whether correcting a solution by its residual can improve it.

        Round a ring, the residual's rounding is a source of particles, which high barriers do not
        let escape.
        """
        if self.problem.far is not End.PERIODIC:
            return True
        sizes = self.mesh.largest_on_each_element(unknowns)
        return bool(sizes.min() >= 1e-16 * sizes.max())

    def _free_unknowns(self) -> Array:
        free = np.ones((len(self.modes), self.mesh.nodes), bool)
        if self.problem.far is End.CENTRE and self.mesh.zones.reaches_the_far_end:
            free[:, -1] = self.modes.ell == 0  # the others have no direction to point in there
        elif self.problem.has_bulk:
            free[:, -1] = False
        free[0, self.pinned_node] = False
        if self._absorbs_all:
            free[:, 0] = False
        return free

    def _integrals(self, test_slopes: Array) -> Integrals:
        mesh = self.mesh
        basis = mesh.element.values
        backflow = mesh.slopes + mesh.by_element(self._counter_drift)[:, :, None] * basis
        stiffness = test_slopes @ backflow
        stiffness[0, 0, 0] += self._reactivity
        mass = self._tests @ basis
        mass[0, 0, 0] += self._outflow
        turn = spin = np.zeros_like(mass)
        if self.problem.dimension > 1:
            r = mesh.by_element(mesh.r)[:, None]
            turn = (self._tests / r) @ basis
            spin = (self._tests / r**2) @ basis
        return Integrals(stiffness, mass, spin, carry=test_slopes @ basis, turn=turn)

    def density_carry(self, velocity: Array) -> Array:
        """The elements' matrices for a density that moves with a velocity at each point."""
        moving = self._density_test_slopes * self.mesh.by_element(velocity)[:, None]
        return np.asarray(moving @ self.mesh.element.values)

    def _against(self, tests: Array, values: Array) -> Array:
        """Integrate values [row, point] against tests, to [row, element, test function]."""
        return (tests @ self.mesh.by_element(values).transpose(1, 2, 0)).transpose(2, 0, 1)

    def apply(self, unknowns: Array) -> Array:
        """The equations' left side for these unknowns, formed from the current.

        Rounding then disturbs a current instead of making a source, whose effect would grow with
        the size of the mesh. That is what lets refinement beat the assembled matrices.
        """
        modes, mesh, eps = self.modes, self.mesh, self.problem.eps
        values = mesh.at_points(unknowns)
        swimming = eps * modes.along.times(values)
        backflow = mesh.gradient(unknowns) + self._counter_drift * values - swimming
        losses = modes.relaxation.times(values)
        if self.problem.dimension == 1:
            transport = mesh.against_slopes(backflow)
            losses -= backflow * self._test_decay
        else:
            transport = self._against(self._test_slopes, backflow)
            losses += modes.spin[:, None] * values / mesh.r**2
            losses -= eps * modes.across.times(values) / mesh.r
        if self.stops_current_on_each_element:
            transport[0] = self._against(self._density_test_slopes, backflow[:1])[0]
        balance = mesh.gather(transport) + mesh.gather(self._against(self._tests, losses))
        at_near_end = unknowns[:, :1]
        balance[:, :1] += self._reactivity * at_near_end
        balance[:, :1] += self._outflow * modes.relaxation.times(at_near_end)
        return np.where(self.free, balance, unknowns)

    def passive(self, depth: Array) -> tuple[Array, Array]:
        """The density that the unknowns are added to, and its slope."""
        if self.problem.near is not End.SINK:
            uniform = 1.0 if self.subtracts_passive else 0.0
            return np.full_like(depth, uniform), np.zeros_like(depth)
        # The density is 1 - captured / r, with kept + captured = radius.
        radius = self.problem.position
        kept = 0.0 if self._absorbs_all else radius / (1 + self._reactivity * radius)
        captured = radius if self._absorbs_all else kept * self._reactivity * radius
        return (depth + kept) / (radius + depth), captured / (radius + depth) ** 2

    @cached_property
    def right_side(self) -> Array:
        """The passive solution's swimming, or else the density 1 at the pinned node."""
        right = np.zeros(self.free.shape, self.modes.dtype)
        if not self.subtracts_passive:
            right[0, self.pinned_node] = 1
            return right
        _, slope = self.passive(self.mesh.depth)
        (at_wall,), _ = self.passive(np.zeros(1))
        # Swimming diverges where the density has a slope, and where it ends at the wall.
        (divergence,) = self.mesh.gather(self._against(self._tests, slope[None]))
        divergence[0] += at_wall * self.problem.direction
        driven = self.modes.along.column(0) * self.problem.eps
        right -= np.outer(driven, divergence) * self.free
        return right


def _test_functions(mesh: Mesh, taken_out: Array) -> tuple[Array, Array, Array]:
    """The test functions and their slopes, times the measure, as [element, function, point].

    Each is a polynomial times a factor. The third result is that factor's rate of decay along r.
    """
    factor = np.ones_like(mesh.r)
    decay = taken_out.astype(float)
    last_zone = mesh.zones.parts[-1]
    if last_zone.tail_radius is not None:
        # Without a further 1/r, the swimming current would leave a surface term at infinity.
        start_of_tail = last_zone.tail_radius + last_zone.extent
        in_tail = mesh.r > start_of_tail
        factor[in_tail] = start_of_tail / mesh.r[in_tail]
        decay[in_tail] = 1 / mesh.r[in_tail]
    measure = mesh.by_element(mesh.measure * factor)[:, None]
    values = mesh.element.values.T * measure
    slopes = mesh.slopes.transpose(0, 2, 1) * measure - values * mesh.by_element(decay)[:, None]
    return values, slopes, decay
