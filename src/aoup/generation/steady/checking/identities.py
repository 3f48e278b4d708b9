"""Exact identities, which a module's own fields must obey. They need no solve.

Those of one coordinate are here. `terms.py` says how large a residual may be.
"""

import math
from collections.abc import Iterator, Mapping
from types import MappingProxyType, ModuleType

import numpy as np

from ....models.model import Model
from ....solve.axis import Axis
from ....support.arrays import Array
from .. import places
from ..request import Parameters
from ..solutions import axis_of, chirality_of, is_forced
from .force_identities import force_identities
from .plane_identities import plane_identities
from .reference import Deviation
from .terms import Fields, Identity, Inexact


def _free_diffusivity(fields: Fields) -> float:
    """The exact formula. It shares nothing with the particle's matrices, which it checks."""
    return 1 + fields.eps**2 / (1 + chirality_of(fields.model) ** 2)


def _of_the_wall(fields: Fields, axis: Axis, edges: Array) -> Iterator[Identity]:
    geometry = axis.geometry
    wall = axis.origin / fields.model.units.length
    pressure = fields("pressure")
    if geometry.has_gravity:
        weight = Inexact.exact(float(axis.sizes["gravity"]))
        yield Identity("pressure", "pressure = the weight", pressure - weight)
    elif geometry.dimension == 1 and not geometry.closed:
        words = "pressure = 1 + eps^2" + (" / (1 + chirality^2)" if geometry.circles else "")
        yield Identity("pressure", words, pressure - Inexact.exact(_free_diffusivity(fields)))
    if geometry.soft:
        ramp = edges[edges >= wall] if geometry.closed else edges[edges <= wall]
        on_the_ramp = fields.integrals(lambda x: fields("density", x), ramp).total()
        force = float(axis.sizes["force"])
        yield Identity("pressure", "force balance", pressure - on_the_ramp * force)
    elif not axis.landscape:
        contact = fields("density", wall)
        yield Identity("density", "force balance", contact - pressure, np.array([wall]))


def _of_floor_and_ceiling(fields: Fields, axis: Axis) -> Iterator[Identity]:
    half_width = float(axis.sizes["half_width"])
    lower = fields("lower_pressure")
    upper = fields("upper_pressure")
    weight = Inexact.exact(2 * half_width * float(axis.sizes["gravity"]))
    yield Identity("lower_pressure", "the walls carry the weight", lower - upper - weight)
    if not axis.landscape:
        yield Identity("density", "force balance", fields("density", -half_width) - lower)
        yield Identity("density", "force balance", fields("density", half_width) - upper)


def _of_hard_cores(fields: Fields, axis: Axis) -> Identity:
    """The force between a pair acts only at contact."""
    dimension = axis.geometry.dimension
    radius = axis.origin / fields.model.units.length
    surface = 2 * math.pi * (dimension - 1) * radius ** (dimension - 1)
    pushing, *around = fields.components("polarization", radius)
    if chirality := chirality_of(fields.model):
        pushing = (pushing - around[0] * chirality) * (1 / (1 + chirality**2))
    contact = fields("density", radius) * radius + pushing * fields.eps
    residual = fields("second_virial") - contact * (surface / (2 * dimension))
    return Identity("second_virial", "the virial of the contact", residual)


def _of_the_sink(fields: Fields, axis: Axis, edges: Array) -> Iterator[Identity]:
    inflow = fields("current", edges) * (-4 * math.pi * edges**2)
    yield Identity("current", "a conserved current", inflow - fields("capture_rate"), edges)
    surface = edges[:1]
    residual = fields("density", surface)
    if "reactivity" in axis.sizes:
        residual = residual * float(axis.sizes["reactivity"]) + fields("current", surface)
    yield Identity("density", "the sink's condition", residual, surface)


def _of_the_mass(fields: Fields, axis: Axis, edges: Array) -> Iterator[Identity]:
    geometry = axis.geometry
    if geometry.closed:
        power = geometry.dimension - 1
        size = axis.origin / fields.model.units.length
        volume = size**geometry.dimension / geometry.dimension * (1 if power else 2)
        mass = fields.integrals(lambda r: fields("density", r) * r**power, edges).total()
        yield Identity("density", "a mean density of 1", mass * (1 / volume) - Inexact.exact(1))
    elif axis.is_normalised:
        mass = fields.integrals(lambda x: fields("density", x), edges).total()
        yield Identity("density", "an integral of 1", mass - Inexact.exact(1))
    if "excess" in fields.model.scalars:
        excess = fields.integrals(lambda x: fields("density", x) - Inexact.exact(1), edges)
        yield Identity("excess", "the integral of density - 1", excess.total() - fields("excess"))


def _of_the_slope(fields: Fields, axis: Axis, edges: Array) -> Iterator[Identity]:
    """The current is 2 eps polarization + force density - density'. This integrates that."""
    model = fields.model
    length = model.units.length
    ramp_force = float(axis.sizes.get("force", 0))
    weight = float(axis.sizes.get("gravity", 0))

    def slope(x: Array) -> Inexact:
        backwards = -np.sign(x) if axis.geometry.closed else 1.0
        force = ramp_force * backwards * (model.domain.distance(x * length) < 0) - weight
        swimming = fields("polarization", x) * (2 * fields.eps)
        return swimming + fields("density", x) * force - fields("current", x)

    density = fields("density", edges)
    residual = density[1:] - density[:-1] - fields.integrals(slope, edges)
    distance = model.domain.distance(edges * length)
    is_free = np.minimum(distance[1:], distance[:-1]) >= model.domain.cutoff
    is_known = is_free | (axis.landscape is None)
    if is_known.any():
        starts = edges[:-1][is_known]
        yield Identity("polarization", "the density's slope", residual[is_known], starts)


def _of_circling(fields: Fields, axis: Axis, edges: Array) -> Iterator[Identity]:
    """Nothing varies along the wall, so swimming alone carries the current there."""

    def along_the_wall(x: Array) -> Inexact:
        return fields.components("current", x)[1]

    swimming = fields.components("polarization", edges)[1] * (2 * fields.eps)
    yield Identity("current", "2 eps polarization", along_the_wall(edges) - swimming, edges)
    if "edge_current" not in fields.model.scalars:
        return
    geometry = axis.geometry
    edge_current = fields("edge_current")
    beside_one_wall = edges[edges <= 0] if geometry.mirrored else edges
    integral = fields.integrals(along_the_wall, beside_one_wall).total()
    yield Identity("edge_current", "the integral of the current", edge_current - integral)
    if geometry.dimension == 1 and not geometry.closed:
        exact = -chirality_of(fields.model) * (_free_diffusivity(fields) - 1)
        residual = edge_current - Inexact.exact(0 if geometry.has_gravity else exact)
        yield Identity("edge_current", "the exact edge current", residual)


def _of_the_states(fields: Fields, edges: Array) -> Identity:
    first, *others = fields.components("populations", edges)
    residual = sum(others, first) - fields("density", edges)
    return Identity("populations", "a sum that is the density", residual, edges)


def _of_one_coordinate(fields: Fields) -> Iterator[Identity]:
    model = fields.model
    axis = axis_of(model)
    edges = places.landmarks(axis, model) / model.units.length
    if axis.geometry.circles:
        yield from _of_circling(fields, axis, edges)
    if "populations" in model.fields:
        yield _of_the_states(fields, edges)
    if is_forced(model):
        yield from force_identities(fields, edges)
        return
    if axis.geometry.absorbs:
        yield from _of_the_sink(fields, axis, edges)
    else:
        yield Identity("current", "a conserved current", fields("current", edges), edges)
    if "pressure" in model.scalars:
        yield from _of_the_wall(fields, axis, edges)
    if "second_virial" in model.scalars and not axis.landscape:
        yield _of_hard_cores(fields, axis)
    if axis.spans_a_whole_slit:
        yield from _of_floor_and_ceiling(fields, axis)
    yield from _of_the_mass(fields, axis, edges)
    yield from _of_the_slope(fields, axis, edges)


def identity_deviations(
    module: ModuleType,
    model: Model,
    parameters: Parameters,
    tolerance: float,
    looser: Mapping[str, float] = MappingProxyType({}),
) -> list[Deviation]:
    """The module's worst residual in each identity of the model.

    `looser` has the results with tolerances of their own.
    """
    fields = Fields(module, model, parameters, tolerance, looser)
    identities = _of_one_coordinate if len(model.coordinates) == 1 else plane_identities
    deviations = []
    with np.errstate(invalid="ignore", over="ignore"):
        for name, words, residual, at in identities(fields):
            errors = np.nan_to_num(abs(residual.value) / residual.size, nan=np.inf, posinf=np.inf)
            worst = errors.argmax()
            position = () if at is None else (float(at[worst]) * model.units.length,)
            inputs = (*position, *parameters.values())
            deviations.append(Deviation(name, words, float(errors[worst]), tolerance, inputs))
    return deviations
