"""Exact identities, which a module's own fields must obey. They need no solve.

Each is a sum of terms that vanishes in the steady state. A term may be off by the tolerance times
its size, which is max(1, |value|) for a value, and the integral of that for an integral. So an
identity fails only if some field misses its tolerance.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from types import ModuleType
from typing import NamedTuple

import numpy as np

from ....models.boxes import Corner
from ....models.model import Model
from ....models.planar import CorrugatedWall
from ....models.region import Region
from ....solve.axis import Axis
from ....solve.separable import SeparableSolution
from ....support.arrays import Array
from .. import places
from ..request import Parameters
from .reference import Deviation, evaluate, units_of, with_parameters

_GAUSS_RULES = [np.polynomial.legendre.leggauss(count) for count in (10, 6)]


@dataclass(frozen=True)
class _Term:
    """Dimensionless values, with the sizes to which their errors are relative."""

    value: Array
    size: Array

    @classmethod
    def exact(cls, value: float) -> "_Term":
        return cls(np.array([value]), np.zeros(1))

    def __add__(self, other: "_Term") -> "_Term":
        return _Term(self.value + other.value, self.size + other.size)

    def __sub__(self, other: "_Term") -> "_Term":
        return self + other * -1.0

    def __mul__(self, factor: Array | float) -> "_Term":
        return _Term(self.value * factor, self.size * abs(factor))

    def total(self) -> "_Term":
        return _Term(self.value.sum(keepdims=True), self.size.sum(keepdims=True))


class _Identity(NamedTuple):
    name: str  # of the field or the scalar that a failure is laid to
    words: str
    residual: _Term
    at: Array | None = None  # the position of each residual, in lambda


class _Fields:
    """A module at one value of its parameters, in the units of a bare eps."""

    def __init__(
        self, module: ModuleType, model: Model, parameters: Parameters, tolerance: float
    ) -> None:
        self.model = model
        self.eps = model.eps
        self._module = module
        self._parameters = parameters
        self._tolerance = tolerance

    def __call__(self, name: str, *at: Array | float) -> _Term:
        """A field at points, or a scalar. Its components follow one another."""
        points = np.vstack(at) * self.model.units.length if at else np.empty((0, 1))
        values = evaluate(self._module, name, with_parameters(points, self._parameters))
        values = (values / units_of(self.model, name)).ravel()
        return _Term(values, np.maximum(1, abs(values)))

    def integrals(self, integrand: Callable[[Array], _Term], edges: Array) -> _Term:
        """Over each gap between the edges. A rougher rule shows the error, which is allowed for."""
        half_widths = np.diff(edges)[:, None] / 2
        results = []
        for nodes, weights in _GAUSS_RULES:
            points = edges[:-1, None] + half_widths * (nodes + 1)
            parts = integrand(points.ravel()) * (half_widths * weights).ravel()
            value = parts.value.reshape(points.shape).sum(axis=1)
            size = parts.size.reshape(points.shape).sum(axis=1)
            results.append(_Term(value, size))
        fine, rough = results
        return _Term(fine.value, fine.size + abs(fine.value - rough.value) / self._tolerance)


def _of_the_wall(fields: _Fields, axis: Axis, edges: Array) -> Iterator[_Identity]:
    geometry = axis.geometry
    wall = axis.origin / fields.model.units.length
    pressure = fields("pressure")
    if geometry.dimension == 1 and not geometry.closed:
        yield _Identity(
            "pressure", "pressure = 1 + eps^2", pressure - _Term.exact(1 + fields.eps**2)
        )
    if geometry.soft:
        ramp = edges[edges >= wall] if geometry.closed else edges[edges <= wall]
        on_the_ramp = fields.integrals(lambda x: fields("density", x), ramp).total()
        force = float(axis.sizes["force"])
        yield _Identity("pressure", "force balance", pressure - on_the_ramp * force)
    elif not axis.landscape:
        contact = fields("density", wall)
        yield _Identity("density", "force balance", contact - pressure, np.array([wall]))


def _of_the_sink(fields: _Fields, axis: Axis, edges: Array) -> Iterator[_Identity]:
    inflow = fields("current", edges) * (-4 * math.pi * edges**2)
    yield _Identity("current", "a conserved current", inflow - fields("capture_rate"), edges)
    surface = edges[:1]
    residual = fields("density", surface)
    if "reactivity" in axis.sizes:
        residual = residual * float(axis.sizes["reactivity"]) + fields("current", surface)
    yield _Identity("density", "the sink's condition", residual, surface)


def _of_the_mass(fields: _Fields, axis: Axis, edges: Array) -> Iterator[_Identity]:
    geometry = axis.geometry
    if geometry.closed:
        power = geometry.dimension - 1
        size = axis.origin / fields.model.units.length
        mass = fields.integrals(lambda r: fields("density", r) * r**power, edges[edges >= 0])
        mean = mass.total() * (geometry.dimension / size**geometry.dimension)
        yield _Identity("density", "a mean density of 1", mean - _Term.exact(1))
    if "excess" in fields.model.scalars:
        excess = fields.integrals(lambda x: fields("density", x) - _Term.exact(1), edges)
        yield _Identity("excess", "the integral of density - 1", excess.total() - fields("excess"))


def _of_the_slope(fields: _Fields, axis: Axis, edges: Array) -> Iterator[_Identity]:
    """The current is 2 eps polarization + force density - density'. This integrates that."""
    model = fields.model
    length = model.units.length
    force = float(axis.sizes.get("force", 0))

    def slope(x: Array) -> _Term:
        backwards = -np.sign(x) if axis.geometry.closed else 1.0
        push = force * backwards * (model.domain.distance(x * length) < 0)
        swimming = fields("polarization", x) * (2 * fields.eps)
        return swimming + fields("density", x) * push - fields("current", x)

    rise = fields("density", edges[1:]) - fields("density", edges[:-1])
    residual = rise - fields.integrals(slope, edges)
    distance = model.domain.distance(edges * length)
    beyond_the_potential = np.minimum(distance[1:], distance[:-1]) >= model.domain.cutoff
    if axis.landscape:
        residual = _Term(residual.value[beyond_the_potential], residual.size[beyond_the_potential])
        starts = edges[:-1][beyond_the_potential]
    else:
        starts = edges[:-1]
    if len(starts):
        yield _Identity("polarization", "the density's slope", residual, starts)


def _of_one_coordinate(fields: _Fields, axis: Axis) -> Iterator[_Identity]:
    edges = places.landmarks(axis, fields.model) / fields.model.units.length
    if axis.geometry.absorbs:
        yield from _of_the_sink(fields, axis, edges)
    else:
        yield _Identity("current", "a conserved current", fields("current", edges), edges)
    if "pressure" in fields.model.scalars:
        yield from _of_the_wall(fields, axis, edges)
    yield from _of_the_mass(fields, axis, edges)
    yield from _of_the_slope(fields, axis, edges)


def _of_the_ratchet(fields: _Fields, model: CorrugatedWall) -> Iterator[_Identity]:
    """The same current crosses every vertical line. It dies out within a period or a layer."""
    length = model.units.length
    period = model.shape.period / length
    reach = 30 * (1 + model.eps) + 4 * period
    heights = np.r_[0, np.geomspace(1e-3 / (1 + model.eps), reach, 60)]
    x = 0.37 * period  # Any line would do.
    wall = float(model.shape.height(x * length)) / length

    def along_x(y: Array) -> _Term:
        current = fields("current", np.full_like(y, x), y)
        return _Term(current.value[: len(y)], current.size[: len(y)])

    residual = fields.integrals(along_x, wall + heights).total() - fields("net_current")
    yield _Identity("net_current", "a conserved current", residual)


def _identities(fields: _Fields) -> Iterator[_Identity]:
    model = fields.model
    solution = model._solution
    if isinstance(solution, SeparableSolution) and len(solution.axes) == 1:
        yield from _of_one_coordinate(fields, solution.axes[0])
    elif isinstance(solution, SeparableSolution) and isinstance(model, Corner):
        at_the_tip = fields("density", 0.0, 0.0) - _Term.exact((1 + fields.eps**2) ** 2)
        yield _Identity("density", "(1 + eps^2)^2 in the corner", at_the_tip)
    elif isinstance(model, Region):
        forces = fields("forces")
        # A force is an integral of the density along a wall.
        perimeter = sum(wall.length for wall in model.walls) / model.units.length
        size = forces.size.reshape(-1, 2).sum(axis=0) + perimeter
        total = _Term(forces.value.reshape(-1, 2).sum(axis=0), size)
        yield _Identity("forces", "force balance", total)
    elif isinstance(model, CorrugatedWall):
        yield from _of_the_ratchet(fields, model)


def identity_deviations(
    module: ModuleType, model: Model, parameters: Parameters, tolerance: float
) -> list[Deviation]:
    """One for each identity that holds in the model's geometry."""
    deviations = []
    with np.errstate(invalid="ignore", over="ignore"):
        for name, words, residual, at in _identities(_Fields(module, model, parameters, tolerance)):
            errors = np.nan_to_num(abs(residual.value) / residual.size, nan=np.inf, posinf=np.inf)
            worst = errors.argmax()
            position = () if at is None else (float(at[worst]) * model.units.length,)
            inputs = (*position, *parameters.values())
            deviations.append(Deviation(name, words, float(errors[worst]), tolerance, inputs))
    return deviations
