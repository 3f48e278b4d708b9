"""Wide levels whose modes form strands, solved by GMRES.

A strand is a chain of modes that swimming joins only to each other, such as one state of a
switching swimmer. To eliminate all strands together would cost the cube of their number. So each
is eliminated by itself, however strong the swimming, and GMRES supplies what passes between them.

Strands that exchange particles quickly would pass an error to and fro for long. So a sweep first
solves for the bulk's own mixture of all strands, which holds the density. It goes on to smaller
and smaller lumps of strands, and ends with single ones, as in algebraic multigrid.
"""

import copy
import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ....physics.strands import Strands
from ....support.arrays import Array
from ....support.progress import progress
from ...krylov import fixed_point
from .condensation import Condensation
from .elimination import Elimination
from .guide import Guide
from .weak_form import System

_MOST_STEPS = 100
_COARSENING = 3  # how many times fewer lumps there are in one stage than in the next

DirectSolver = Condensation | Elimination


class _Lump(NamedTuple):
    """A mixture of strands, which is solved as one."""

    members: Array
    weights: Array  # of the members, with the norm 1
    exchange: Array  # how all else relaxes into it, as [mode of the unit, 1, strand]
    solver: DirectSolver


class StrandIteration:
    """Solves a `System` whose modes have these `strands`. `factorise` solves a single one."""

    def __init__(
        self,
        system: System,
        strands: Strands,
        guide: Guide | None,
        factorise: Callable[[System], DirectSolver],
    ) -> None:
        self._system = system
        self._strands = strands
        self._guide = guide
        self._sizes = np.ones(system.mesh.nodes)
        self._has_solved = False
        self._integrals = system.integrals.assembled(system.mesh)
        # The density is pinned at one node, and the last strand has no such exception.
        self._free = system.free[len(strands) - 1 :: len(strands)]
        self._bulk_system = self._system_of(strands.bulk)
        self._bulk_solver = factorise(self._bulk_system)
        self._lumps = []
        for mixture in progress(_mixtures(strands), "factorising"):
            members = np.flatnonzero(mixture)
            exchange = mixture @ strands.exchange
            exchange -= np.outer(exchange @ mixture, mixture)
            solver = factorise(self._system_of(mixture))
            by_mode = exchange[strands.unit.level, None]
            self._lumps.append(_Lump(members, mixture[members], by_mode, solver))

    def _system_of(self, mixture: Array) -> System:
        """The equations of one swimmer that stands for a mixture of strands.

        Only the mixture of all strands conserves particles, and has the density's equation.
        """
        system = copy.copy(self._system)
        system.modes = self._strands.lumped(mixture)
        system.free = self._free.copy()
        if mixture.all():
            system.free[0] = self._system.free[0]
        else:
            system.density_integrals = system.integrals
        return system

    def _sweep(self, right_side: Array) -> Array:
        """An approximate solution: first for the bulk's mixture, and then lump by lump."""
        strands = self._strands
        right = strands.by_strand(right_side)
        mixed = self._bulk_solver.solve(strands.bulk @ right)
        unknowns = strands.bulk[:, None] * mixed[:, None]
        # The density's equations now hold. Their right side in the form that every other mode has
        # is thus their left side in that form.
        right[0] += np.outer(strands.bulk, self._plain_left_side(mixed) - right_side[0])
        for members, weights, exchange, solver in self._lumps:
            losses = (exchange @ unknowns)[:, 0] @ self._integrals.mass.T
            solution = solver.solve(weights @ right[:, members] - losses * self._free)
            change = solution - weights @ unknowns[:, members]
            unknowns[:, members] += weights[:, None] * change[:, None]
        return strands.by_mode(unknowns)

    def _plain_left_side(self, mixed: Array) -> Array:
        """The left side of the density's equations, in the form that every other mode has.

        That is, as if the density were neither pinned nor stopped on each element.
        """
        (swimming,) = self._bulk_system.modes.along.times(mixed, slice(1))
        balance = self._integrals.stiffness @ mixed[0]
        balance -= self._system.problem.eps * (self._integrals.carry @ swimming)
        return np.asarray(np.where(self._free[0], balance, mixed[0]))

    def solve(self, right_side: Array, tolerance: float, guess: Array | None = None) -> Array:
        sizes = self._sizes

        def step(scaled: Array) -> Array:
            unknowns = scaled.reshape(right_side.shape) * sizes
            return scaled - (self._sweep(self._system.apply(unknowns)) / sizes).ravel()

        first_sweep = (self._sweep(right_side) / sizes).ravel()
        # Rounding may stall it short of the tolerance. The caller refines, and reports the rest.
        settled, _ = fixed_point(
            step,
            first_sweep,
            tolerance=tolerance,
            basis_size=_MOST_STEPS,
            most_cycles=1,
            guess=None if guess is None else (guess / sizes).ravel(),
        )
        unknowns = settled.reshape(right_side.shape) * sizes
        if self._guide and not self._has_solved:
            # Corrections must also be accurate where the fluid is faint.
            self._sizes = self._guide.sizes_near(unknowns, self._system.mesh)
        self._has_solved = True
        return np.asarray(unknowns)


def _mixtures(strands: Strands) -> list[Array]:
    """The lumps of each stage, from the largest to single strands, in the bulk's proportions."""
    flows = -strands.exchange[0] * np.outer(strands.bulk, strands.bulk)
    flows = flows + flows.T
    np.fill_diagonal(flows, 0)
    membership = np.eye(len(strands))  # [lump, strand]
    mixtures = list(membership)
    while (count := math.ceil(len(membership) / _COARSENING)) > 1:
        while len(membership) > count:
            membership = _with_the_closest_merged(membership, flows)
        stage = membership * strands.bulk
        mixtures[:0] = stage / np.linalg.norm(stage, axis=1, keepdims=True)
    return mixtures


def _with_the_closest_merged(membership: Array, flows: Array) -> Array:
    """The membership [lump, strand], with one lump fewer.

    Two lumps are close if what flows between them is much of all that leaves their strands.
    """
    between = membership @ flows @ membership.T
    leaving = membership @ flows.sum(axis=1)
    closeness = between * (1 / leaving + 1 / leaving[:, None])
    np.fill_diagonal(closeness, -math.inf)
    receiving, merged = sorted(np.unravel_index(closeness.argmax(), closeness.shape))
    fewer = np.delete(membership, merged, axis=0)
    fewer[receiving] += membership[merged]
    return fewer
