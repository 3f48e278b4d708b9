"""The converged solution: a resolution is chosen, tried, and raised until it suffices.

The distribution is a sum of modes in the propulsion, whose coefficients are polynomials on the
elements of a mesh. Both expansions converge exponentially, so their last terms show what is left
out. Elements whose last terms are too large are split, and levels are added likewise.
"""

import math
from typing import Any, NamedTuple

import numpy as np
from flint import arb

from ....physics.geometries import Geometry
from ....physics.propulsion.gaussian import REACH
from ....physics.quantities import Row
from ....support.arrays import Array
from ....support.blas import one_thread
from ....support.precision import working
from .linear import Guide, is_chain, solve
from .mesh import Mesh, Stretch, graded
from .weak_form import System

E_FOLDS = 32  # the mesh follows the slowest exponential this far
_MAX_LEVELS, _MAX_LEVELS_WITH_MANY_MODES = 4000, 120  # about a gigabyte
FAINT = 1e-3  # a density by which a solve's or a table's error cannot be divided


class Resolution(NamedTuple):
    """`moments` asks only for the density's and the polarization's accuracy: half the levels."""

    moments: bool
    tolerance: float
    degree: int
    pointwise: bool  # the tolerance is relative to max(1, |value|), and not to the largest value
    promised: float = math.inf  # the error that a field may have, well above the tolerance


class SteadyState:
    """`values` holds the modes' coefficients [mode, point] at the mesh's quadrature points.

    `top` is the highest level. `defect` estimates the relative error from the last terms in level
    and in degree.
    """

    _envelope = 0.0
    _attempts = 5
    normalisation = 1.0  # by which a closed region's density was multiplied, to have the mean 1

    def __init__(
        self, geometry: Geometry, sizes: dict[str, float], eps: float, resolution: Resolution
    ) -> None:
        self.geometry, self.sizes, self.eps, self.resolution = geometry, sizes, eps, resolution
        self.position = sizes.get(geometry.position or "", 0.0)
        self._adapt()
        self._confirm()

    def _adapt(self) -> None:
        """Solve on ever finer meshes and with more levels, until the last terms are small."""
        stretches = self._first_mesh()
        top = self._first_top()
        tolerance = self.resolution.tolerance
        for _ in range(self._attempts):
            with one_thread():
                self._solve(stretches, top)
            roughness = self._roughness()
            last_level = self._last_level()
            roughest = max(float(region.max()) for region in roughness)
            self.defect = max(self._unsolved, last_level, roughest)
            finer = [
                stretch.split(set(np.flatnonzero(region > self._tolerated_roughness)))
                for stretch, region in zip(stretches, roughness, strict=True)
            ]
            higher = top
            if last_level > tolerance:
                # The levels fall off geometrically, so this many times as many would do.
                needed = math.log(tolerance / 4) / math.log(min(last_level, 0.5))
                higher = min(math.ceil(top * min(needed, 2)) + 2, self._max_top)
            if finer == stretches and higher == top:
                break
            stretches = finer
            top = higher

    def _confirm(self) -> None:
        """Tumbling's harmonics fall off slowly, so the last one says too little. Add more."""
        if not (self.resolution.pointwise and self.resolution.moments and is_chain(self.geometry)):
            return
        for _ in range(self._attempts):
            before = self.values[:2]
            with one_thread():
                self._solve(self.mesh.stretches, self._higher_top)
            change = float(np.max(np.abs(self.values[:2] - before) / self._sizes()))
            otherwise = max(self._unsolved, *(part.max() for part in self._roughness()))
            self.defect = max(change, otherwise)
            # That is the error of the solve before, and the tolerance is a tenth of the promise.
            if change < 8 * max(self.resolution.tolerance, otherwise):
                break
            if self._last_level() < 1e-20:  # the change is rounding, which more levels do not mend
                break

    @property
    def _higher_top(self) -> int:
        """Enough further levels for a second solve to show the error of this one."""
        return min(math.ceil(1.3 * self.top) + 2, self._max_top)

    @property
    def _tolerated_roughness(self) -> float:
        return self.resolution.tolerance

    @property
    def _max_top(self) -> int:
        return _MAX_LEVELS if is_chain(self.geometry) else _MAX_LEVELS_WITH_MANY_MODES

    def _first_top(self) -> int:
        levels = self.geometry.propulsion.levels(self.eps, -math.log10(self.resolution.tolerance))
        # The distribution needs about 1.8 times the levels of its lowest moments.
        return min(math.ceil(levels * (1 if self.resolution.moments else 1.8)) + 3, self._max_top)

    @property
    def _layer_rate(self) -> float:
        """About one over the shortest length at the wall."""
        around = self.geometry.dimension > 1 and not self.geometry.closed
        return 1 + 2 * self.eps + (2 / self.position if around else 0)

    def _drift(self) -> Array | None:
        """A potential's force along r, at each point of the mesh."""
        return None

    def _guide(self) -> Guide | None:
        """What the linear solver should know of a solution that spans many decades."""
        return None

    def _first_mesh(self) -> list[Stretch]:
        geometry = self.geometry
        reach = E_FOLDS / geometry.propulsion.slowest_decay(self.eps)
        self._reaches_centre = geometry.closed and self.position <= reach
        depth = self.position if self._reaches_centre else reach
        if geometry.absorbs:
            depth = max(depth, self.position)  # the element in 1/r cannot follow 1/(r - R)
        # Wider elements are fewer, where the promise is looser or the solve is dearer.
        flat_width = 2 if self.eps <= 2 else 3
        radial_width = 2 if self._reaches_centre else 3
        width = flat_width if geometry.dimension == 1 else radial_width
        stretches = [
            graded(geometry.regions[0].direction, self._layer_rate, depth, width, geometry.absorbs)
        ]
        for ramp in geometry.regions[1:]:
            force = self.sizes["force"]
            # A steep ramp is left only by the few particles that swim harder than it pushes.
            decay = max(force / (1 + self.eps**2), force - 2 * REACH * self.eps)
            scale = 1 + 2 * self.eps + force / 2
            stretches.append(graded(ramp.direction, scale, E_FOLDS / decay, flat_width))
        return stretches

    def _solve(self, stretches: list[Stretch], top: int) -> None:
        self.top = top
        self.mesh = mesh = Mesh(
            stretches, self.resolution.degree, self.position, self.geometry.dimension
        )
        system = System(
            self.geometry,
            self.sizes,
            self.eps,
            mesh,
            top,
            self._reaches_centre,
            self._envelope,
            self._drift(),
        )
        self._modes = system.modes
        nodal, self._unsolved = solve(system, self._guide())
        uniform = float(system.passive(np.zeros(1))[0][0])
        self.values = mesh.at_points(nodal)
        self._slopes = mesh.gradient(nodal)
        self._excess = (
            float(self.values[0] @ mesh.measure) if not self.geometry.absorbs else math.inf
        )
        passive, passive_slope = system.passive(mesh.distance)
        self.values[0] += passive
        self._slopes[0] += passive_slope
        self._at_wall = float(nodal[0, 0]) + uniform
        if self.geometry.closed:
            volume = self.position / self.geometry.dimension
            share = (1 - stretches[0].depth / self.position) ** self.geometry.dimension
            unmeshed = 0 if uniform else volume * share
            self.normalisation = factor = volume / (self._excess + volume * uniform + unmeshed)
            self.values *= factor
            self._slopes *= factor
            self._at_wall *= factor

    def _sizes(self) -> Array:
        """For the rows that are watched, the size with which an error at each point is compared."""
        rows = np.abs(self.values[:2] if self.resolution.moments else self.values)
        sizes = np.full_like(rows, max(rows[1].max(), 1e-300 if self.eps else 1))
        sizes[0] = rows[0].max()
        if self.resolution.pointwise:
            # Where the density is large, the distribution is still small in some directions.
            least = self._least_size(rows[0])
            if not self.resolution.moments:
                return np.asarray(np.minimum(sizes, np.maximum(least, 1)))
            return np.asarray(np.minimum(sizes, np.maximum(rows, least)))
        return sizes

    def _least_size(self, density: Array) -> Any:
        return np.clip(density, FAINT, 1) if self.geometry.closed else 1

    def _roughness(self) -> list[Array]:
        """For each region's elements, the size of the solution's last Legendre terms."""
        sizes = self._sizes()
        watched = self.values[: len(sizes)]
        degree = self.resolution.degree
        roughness = []
        for region, span in enumerate(self.mesh.spans):
            tail = self.mesh.series(watched, region)[:, degree - 1 : degree + 1]
            least = sizes[:, span].reshape(len(sizes), len(tail), -1).min(axis=2).T[:, None]
            roughness.append(np.linalg.norm(tail / least, axis=2).max(axis=1) / 4)
        return roughness

    def _last_level(self) -> float:
        """The relative error that comes of leaving out the levels above `top`."""
        last = [k for k, mode in enumerate(self._modes.modes) if mode.level >= self.top - 1]
        if self._modes.modes[-1].level < self.top or not self.eps:
            return 0.0  # no further mode is driven
        size = np.linalg.norm(self.values[last], axis=0)
        compared = self._sizes()[1]
        if self.resolution.moments:
            # Cutting there disturbs the lowest modes only after the same way back down.
            return float(self.top * np.max(size**2 / compared) / np.abs(self.values[1]).max())
        return float(np.max(size / compared))

    def _flux(self) -> Array:
        """Each mode's current along r, without the part that is due to swimming."""
        if self.geometry.dimension > 1:
            return -self._slopes
        # In one dimension J_m' = -rate c_m, and integrating does not cancel in a steep ramp.
        mesh, modes = self.mesh, self._modes
        sinks = self.values * modes.rates[:, None]
        directions = [stretch.direction for stretch in mesh.stretches]
        parts = [mesh.running_integral(sinks, region) for region in range(len(directions))]
        at_boundary = parts[1][1][:, None] * directions[1] if len(parts) > 1 else 0.0
        current = np.hstack(
            [at_boundary - part[0] * sign for part, sign in zip(parts, directions, strict=True)]
        )
        return np.asarray(current - self.eps * self._around(modes.along))

    def _around(self, weights: Array) -> Array:
        """For each mode, the weighted sum of its neighbours."""
        return np.asarray(np.einsum("mk,mkn->mn", weights, self.values[self._modes.neighbours]))

    def rows(self, name: str) -> tuple[list[Row], Array]:
        """A quantity's rows at the quadrature points."""
        tables: dict[Any, Array] = {"value": self.values}
        if name.startswith("flow"):
            tables |= {"flux": self._flux(), "over_r": self.values / self.mesh.r}
        if self.geometry.quantity(name, 1).propulsions:
            direct = self.geometry.propulsion.orthonormal_rows(name, tables, self.eps)
            if direct is not None:
                return [(level, 0) for level in range(len(direct))], direct
        quantity = self.geometry.quantity(name, self.top)
        index = {mode: k for k, mode in enumerate(self._modes.modes)}
        row_values = np.zeros((len(quantity.rows), len(self.mesh.r)))
        with working(64):
            norms = {mode: arb(square).rsqrt() for mode, square in self._modes.square_norms.items()}
            for into, (row, sources) in zip(row_values, quantity.rows.items(), strict=True):
                scale = self.geometry.propulsion.scale(quantity, row)
                for (operator, mode, lag), weight in sources.items():
                    factor = float(scale * norms[mode] * weight) * self.eps**lag
                    into += factor * tables[operator][index[mode]]
        return list(quantity.rows), row_values

    def scalar(self, name: str) -> float:
        mesh = self.mesh
        if name == "excess":
            return self._excess
        if name == "capture_rate" and self.sizes.get("reactivity", math.inf) * self.position < 1:
            # Swimming and diffusion nearly cancel in a weak sink's current. Its condition does not.
            return 4 * math.pi * self.position**2 * self.sizes["reactivity"] * self._at_wall
        if name == "capture_rate":
            near = slice(len(mesh.element.points))
            swim = self._modes.along[0, 0] * self.eps * self.values[1, near]
            inward = (self._slopes[0, near] - swim) * mesh.r[near] ** 2
            return 2 * math.pi * float(inward @ mesh.element.weights)
        if "force" in self.sizes:
            return self.sizes["force"] * float(
                self.values[0, mesh.spans[1]] @ mesh.measure[mesh.spans[1]]
            )
        return self._at_wall
