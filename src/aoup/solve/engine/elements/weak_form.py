"""The weak form of the Fokker-Planck equation in orthonormal modes.

For each mode and test function v, with the measure r^(d-1) dr,

    int c' v' + (l (l + d - 2) / r^2 + rate) c v - drift c v'  =  eps int (2 eta rho) . grad(v mode)

A wall that reflects, and the matching at a ramp, are this form's natural conditions. The
matrices are kept element by element, and each solver assembles as much of them as it needs.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from flint import fmpq

from ....physics.geometries import ABSORBING, Geometry
from ....physics.modes import DENSITY_MODE, Mode
from ....physics.propulsion import Propulsion
from ....support.arrays import Array
from .mesh import Mesh

Selection = slice | np.ndarray


class Modes(NamedTuple):
    """Modes up to a level. Each has up to four neighbours under 2 eta_r; index -1 fills in."""

    modes: list[Mode]
    square_norms: dict[Mode, fmpq]
    rates: Array
    neighbours: np.ndarray  # [mode, 4]
    along: Array  # the symmetric matrix of 2 eta_r
    across: Array  # the same, times the factor of v/r in the gradient of a test function


@lru_cache(maxsize=32)
def mode_set(propulsion: Propulsion, top: int, dimension: int) -> Modes:
    modes = [mode for level in range(top + 1) for mode in propulsion.modes(level, dimension)]
    index, norms = {mode: k for k, mode in enumerate(modes)}, {DENSITY_MODE: fmpq(1)}
    neighbours, (along, across) = np.full((len(modes), 4), -1), np.zeros((2, len(modes), 4))
    for k, mode in enumerate(modes):
        for slot, (other, weight) in enumerate(propulsion.couplings(mode, dimension)):
            if other in index:
                back = dict(propulsion.couplings(other, dimension))[mode]
                norms.setdefault(other, norms[mode] * weight / back)
                neighbours[k, slot], along[k, slot] = index[other], math.sqrt(float(weight * back))
                turn = -mode.ell if other.ell > mode.ell else mode.ell + dimension - 2
                across[k, slot] = along[k, slot] * turn
    rates = np.array([float(propulsion.rate(mode.level)) for mode in modes])
    return Modes(
        modes=modes,
        square_norms=norms,
        rates=rates,
        neighbours=neighbours,
        along=along,
        across=across,
    )


class Operators(NamedTuple):
    """The weak form's terms, as matrices [..., test function v, trial function c]."""

    stiffness: Array  # (c' - drift c) v'
    mass: Array  # c v
    spin: Array  # c v / r^2
    carry: Array  # c v'
    turn: Array  # c v / r


class System:
    """The force-free mesh ends at the centre, or where the fluid has become uniform.

    `envelope` is a decay rate that is taken out of the solution in a ramp: the unknowns are then
    c exp(envelope * distance). `force` is a potential's, along r at each point of the mesh.
    `operators` holds for every mode but the density, which has `density_operators`.
    """

    def __init__(
        self,
        geometry: Geometry,
        sizes: dict[str, float],
        eps: float,
        mesh: Mesh,
        top: int,
        reaches_centre: bool,
        envelope: float = 0.0,
        force: Array | None = None,
    ) -> None:
        self.geometry, self.eps, self.mesh = geometry, eps, mesh
        self.modes = mode_set(geometry.propulsion, top, geometry.dimension)
        self.level, ell = np.array(self.modes.modes).T
        self.spins = ell * (ell + geometry.dimension - 2)
        self.in_potential = force is not None
        self._force_free = len(geometry.regions) == 1 and force is None
        self._reactivity = sizes.get("reactivity", 0.0)
        # In a tail that decays at a known rate, a mode's current is its rate times c / envelope.
        self._outflow = 1 / envelope if envelope else 0.0

        drift = np.zeros_like(mesh.r) if force is None else force.copy()
        taken_out = np.zeros_like(mesh.r)
        for region, span in zip(geometry.regions, mesh.spans, strict=True):
            if region.push:
                drift[span] = region.push * sizes["force"]
                taken_out[span] = region.push * envelope
        self._counter_drift = taken_out - drift
        self._set_test_functions(taken_out)
        self.operators = self._operators(self._tested_slopes)
        self.density_operators = self.operators
        if self.in_potential:
            self.density_operators = self._operators(self._density_slopes)

        # The density is given at the far end, and so is every mode that must vanish there.
        self.free = np.ones((len(ell), mesh.nodes), bool)
        self.free[:, mesh.far_ends[0]] = reaches_centre & (ell == 0) & (self.level > 0)
        self.free[:, 0] = geometry.conditions != ABSORBING

    def _set_test_functions(self, taken_out: Array) -> None:
        """Their values and slopes, times the measure, as [element, test function, point]."""
        mesh = self.mesh
        # Towards infinity the test functions get a further 1/r, or the swimming current
        # would leave a surface term there.
        last = mesh.position + mesh.stretches[0].depth
        tail = (mesh.r > last) & mesh.stretches[0].tail
        fading = np.divide(last, mesh.r, out=np.ones_like(mesh.r), where=tail)
        measure = mesh.by_element(mesh.measure * fading)[:, None]
        self._growth = taken_out + np.divide(1, mesh.r, out=np.zeros_like(mesh.r), where=tail)
        self._tested = mesh.element.values.T * measure
        self._tested_slopes = mesh.slopes.transpose(0, 2, 1) * measure
        self._tested_slopes -= self._tested * mesh.by_element(self._growth)[:, None]
        # In a potential the net current is set to zero on each element by itself. Were it only
        # passed on from one to the next, the rounding in a deep well would leak into the bulk.
        self._density_slopes = self._tested_slopes.copy()
        if self.in_potential:
            self._density_slopes[:, -1] = 0

    def _operators(self, tested_slopes: Array) -> Operators:
        mesh = self.mesh
        basis = mesh.element.values
        backflow = mesh.slopes + mesh.by_element(self._counter_drift)[:, :, None] * basis
        stiffness = tested_slopes @ backflow
        stiffness[0, 0, 0] += self._reactivity
        mass = self._tested @ basis
        mass[-1, -1, -1] += self._outflow
        turn = spin = np.zeros_like(mass)
        if self.geometry.dimension > 1:
            r = mesh.by_element(mesh.r)[:, None]
            turn = (self._tested / r) @ basis
            spin = (self._tested / r**2) @ basis
        return Operators(stiffness, mass, spin, carry=tested_slopes @ basis, turn=turn)

    def density_carry(self, velocity: Array) -> Array:
        """The elements' matrices for a density that moves with a velocity at each point."""
        moving = self._density_slopes * self.mesh.by_element(velocity)[:, None]
        return np.asarray(moving @ self.mesh.element.values)

    def diagonal(self, mode: int, operators: Operators) -> Array:
        """How a mode couples with itself, from the operators in any layout."""
        relaxing = self.modes.rates[mode] * operators.mass
        return np.asarray(operators.stiffness + relaxing + self.spins[mode] * operators.spin)

    def link(self, level: int, other: int) -> tuple[float, float]:
        """In a chain, the weights of `carry` and `turn` with which a neighbour drives a level."""
        slot = 1 if other > level > 0 else 0  # the density has no neighbour below
        return self.eps * self.modes.along[level, slot], self.eps * self.modes.across[level, slot]

    def around(self, weights: Array, state: Array, among: Selection = slice(None)) -> Array:
        """For each mode, the weighted sum of its neighbours."""
        return np.asarray(
            np.einsum("mk,mkn->mn", weights[among], state[self.modes.neighbours[among]])
        )

    def _against(self, tests: Array, values: Array) -> Array:
        """From [row, point] to the integrals [row, element, test function]."""
        return (tests @ self.mesh.by_element(values).transpose(1, 2, 0)).transpose(2, 0, 1)

    def apply(self, state: Array) -> Array:
        """The left side less the right, formed from the current.

        Rounding then disturbs a current instead of making a source, whose effect would grow with
        the size of the mesh. That is what lets refinement beat the assembled matrices.
        """
        modes, mesh = self.modes, self.mesh
        values = mesh.at_points(state)
        swim = self.eps * self.around(modes.along, values)
        backflow = mesh.gradient(state) + self._counter_drift * values - swim
        sinks = modes.rates[:, None] * values
        if self.geometry.dimension == 1:
            transport = mesh.against_slopes(backflow)
            sinks -= backflow * self._growth
        else:
            transport = self._against(self._tested_slopes, backflow)
            sinks += self.spins[:, None] * values / mesh.r**2
            sinks -= self.eps * self.around(modes.across, values) / mesh.r
        if self.in_potential:
            transport[0] = self._against(self._density_slopes, backflow[:1])[0]
        balance = mesh.gather(transport) + mesh.gather(self._against(self._tested, sinks))
        balance[:, 0] += self._reactivity * state[:, 0]
        balance[:, -1] += self._outflow * modes.rates * state[:, -1]
        return np.where(self.free, balance, state)

    def passive(self, distance: Array) -> tuple[Array, Array]:
        """The density and slope that the unknowns are added to.

        Without a force that is the passive solution, so that small deviations keep their digits.
        """
        if not self.geometry.absorbs:
            return np.full_like(distance, self._force_free), np.zeros_like(distance)
        radius = self.mesh.position
        left = (
            0.0
            if self.geometry.conditions == ABSORBING
            else radius / (1 + self._reactivity * radius)
        )
        sink = radius if self.geometry.conditions == ABSORBING else left * self._reactivity * radius
        return (distance + left) / (radius + distance), sink / (radius + distance) ** 2

    def load(self) -> Array:
        """The right side [mode, node]: the passive solution's swimming, or the far density."""
        mesh = self.mesh
        _, slope = self.passive(mesh.distance)
        at_wall = self.passive(np.zeros(1))[0][0]
        right = np.zeros(self.free.shape)
        right[1] = -mesh.gather(self._against(self._tested, slope[None]))[0]
        right[1, 0] -= at_wall * self.geometry.regions[0].direction
        right *= self.free * self.modes.along[1, 0] * self.eps
        right[0, mesh.far_ends[0]] = not self._force_free
        return right
