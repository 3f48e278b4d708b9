"""The weak form of the Fokker-Planck equation in orthonormal modes.

For each mode and test function v, with the measure r^(d-1) dr,

    int c' v' + (l (l + d - 2) / r^2 + rate) c v - drift c v'  =  eps int (2 eta rho) . grad(v mode)

A wall that reflects, and the matching at a ramp, are this form's natural conditions.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from flint import fmpq

from ...codegen.geometries import ABSORBING, Geometry
from ...codegen.modes import DENSITY_MODE, Mode
from ...codegen.propulsion import Propulsion
from ...support.arrays import Array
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


class System:
    """The force-free mesh ends at the centre, or where the fluid has become uniform.

    `envelope` is a decay rate that is taken out of the solution in a ramp: the unknowns are then
    c exp(envelope * distance). `force` is a potential's, along r at each point of the mesh.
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
        self.modes = modes = mode_set(geometry.propulsion, top, geometry.dimension)
        self._reactivity = sizes.get("reactivity", 0.0)
        # In a tail that decays at a known rate, a mode's current is its rate times c / envelope.
        self._outflow = 1 / envelope if envelope else 0.0
        drift, taken = np.zeros((2, len(mesh.r)))
        self._force_free = len(geometry.regions) == 1 and force is None
        drift += 0 if force is None else force
        for region, span in zip(geometry.regions, mesh.spans, strict=True):
            if region.push:
                drift[span], taken[span] = region.push * sizes["force"], region.push * envelope
        # Towards infinity the test functions get a further 1/r, or the swimming current
        # would leave a surface term there.
        last = mesh.position + mesh.stretches[0].depth
        tail = (mesh.r > last) & mesh.stretches[0].tail
        measure = mesh.measure * np.divide(last, mesh.r, out=np.ones_like(mesh.r), where=tail)
        growth = taken + np.divide(1, mesh.r, out=np.zeros_like(mesh.r), where=tail)
        self._tested = mesh.values.T * measure
        self._tested_slopes = mesh.slopes.T * measure - self._tested * growth
        self._counter_drift, self._growth = taken - drift, growth
        self.mass, self.carry = self._tested @ mesh.values, self._tested_slopes @ mesh.values
        self.mass[-1, -1] += self._outflow
        self.stiffness = self._tested_slopes @ (
            mesh.slopes + self._counter_drift[:, None] * mesh.values
        )
        self.stiffness[0, 0] += self._reactivity
        # In a potential the net current is set to zero on each element by itself. Were it only
        # passed on from one to the next, the rounding in a deep well would leak into the bulk.
        self._one_sided = None if force is None else self._tested_slopes.copy()
        self.density_carry = self.carry
        if self._one_sided is not None:
            points = np.arange(len(mesh.r)).reshape(len(mesh.unknowns), -1)
            self._one_sided[mesh.unknowns[:, -1:], points] = 0
            self.density_carry = self._one_sided @ mesh.values
        self.turn, self._spin = np.zeros((2, *self.mass.shape))
        if geometry.dimension > 1:
            self.turn, self._spin = ((self._tested / mesh.r**k) @ mesh.values for k in (1, 2))
        self.level, ell = np.array(modes.modes).T
        self.rates = modes.rates
        self._spins = ell * (ell + geometry.dimension - 2)
        # The density is given at the far end, and so is every mode that must vanish there.
        self.free = np.ones((len(ell), len(self.mass)), bool)
        self.free[:, mesh.far_ends[0]] = reaches_centre & (ell == 0) & (self.level > 0)
        self.free[:, 0] = geometry.conditions != ABSORBING

    def diagonal(self, k: int) -> Array:
        """The block that couples mode k with itself."""
        block: Array = self.stiffness + self.rates[k] * self.mass + self._spins[k] * self._spin
        if not k and self._one_sided is not None:
            block = self._one_sided @ (
                self.mesh.slopes + self._counter_drift[:, None] * self.mesh.values
            )
        fixed = np.flatnonzero(~self.free[k])
        block[fixed] = 0
        block[fixed, fixed] = 1
        return block

    def around(self, weights: Array, state: Array, among: Selection = slice(None)) -> Array:
        return np.asarray(
            np.einsum("mk,mkn->mn", weights[among], state[self.modes.neighbours[among]])
        )

    def apply(self, state: Array) -> Array:
        """The left side less the right, formed from the current.

        Rounding then disturbs a current instead of making a source, whose effect would grow with
        the size of the mesh. That is what lets refinement beat the assembled matrices.
        """
        modes, mesh = self.modes, self.mesh
        values = state @ mesh.values.T
        swim = self.eps * self.around(modes.along, values)
        backflow = mesh.gradient(state) + self._counter_drift * values - swim
        if self.geometry.dimension == 1:
            found = mesh.against_slopes(backflow) - (backflow * self._growth) @ self._tested.T
        else:
            found = backflow @ self._tested_slopes.T
        if self._one_sided is not None:
            found[0] = self._one_sided @ backflow[0]
        found += self.rates[:, None] * (state @ self.mass.T)
        if self.geometry.dimension > 1:
            found += self._spins[:, None] * (state @ self._spin.T)
            found -= self.eps * self.around(modes.across, state) @ self.turn.T
        found[:, 0] += self._reactivity * state[:, 0]
        return np.where(self.free, found, state)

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
        right = np.zeros(self.free.shape)
        right[1] = -self._tested @ self.passive(self.mesh.distance)[1]
        right[1, 0] -= self.passive(np.zeros(1))[0][0] * self.geometry.regions[0].direction
        right *= self.free * self.modes.along[1, 0] * self.eps
        right[0, self.mesh.far_ends[0]] = not self._force_free
        return right
