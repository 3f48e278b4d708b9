"""Fields at points, in balls. `Series.evaluate` and every reference for accuracy come from here.

A component of a field is a product of one quantity on each axis. In a corner or a box the product
of the axes' series holds powers of eps beyond the order, which are dropped. So there each factor is
held order by order. Every function with `bits` must be called at that working precision.
"""

from collections.abc import Sequence
from fractions import Fraction

from flint import arb

from ...physics.geometries import ABSORBING
from ...physics.modes import Mode
from ...physics.quantities import Row
from ...support.precision import ball
from .expansion import Expansion
from .numbers import Point
from .sampler import Sampler

Place = Sequence[Fraction]  # the coordinates, then the propulsions if the field takes them
_ByOrder = dict[int, arb]  # a value, split into the parts that come from each order


def locate(expansion: Expansion, x: Fraction) -> tuple[int, Fraction] | None:
    """The region that holds x, and r - R there. None if x is outside the fluid."""
    geometry = expansion.geometry
    r = abs(x) if geometry.mirrored else x
    offset = r - expansion.position
    has_boundary = bool(geometry.conditions)
    for index, region in enumerate(geometry.regions):
        if not has_boundary or offset * region.direction >= 0:
            far_end = -expansion.position if geometry.has_gravity else 0
            is_past_far_end = region.side == "inside" and r < far_end
            return None if is_past_far_end else (index, offset)
    return None


def field_values(
    axes: Sequence[Expansion], field: str, places: Sequence[Place], bits: int
) -> list[list[arb]]:
    """Each component of the field, at each place. Outside the fluid it is NaN."""
    geometry = axes[0].geometry
    described = geometry.propulsion.fields[field]
    if described.over_density:
        return _mean_propulsion(axes, places, bits)
    order = axes[0].order or 0
    sampled: dict[tuple[int, str], list[_ByOrder]] = {}  # by axis and quantity
    components = []
    for component in geometry.components(described, len(axes)):
        factors = []
        for index, name in enumerate(component.factors):
            if (index, name) not in sampled:
                sampled[index, name] = _quantity_values(axes, index, name, places, bits)
            factors.append(sampled[index, name])
        products = [_cut_product(at_place, order) for at_place in zip(*factors, strict=True)]
        components.append([sum(product.values(), arb(0)) for product in products])
    return components


def coefficient_value(
    axes: Sequence[Expansion], modes: Sequence[Mode], place: Place, bits: int
) -> arb:
    """The coefficient of the axes' last order, with one mode on each axis, in the fluid."""
    factors = [
        _mode_values(axis, mode, x, bits) for axis, mode, x in zip(axes, modes, place, strict=True)
    ]
    order = axes[0].order or 0
    return _cut_product(factors, order).get(order, arb(0))


def _mode_values(axis: Expansion, mode: Mode, x: Fraction, bits: int) -> _ByOrder:
    """One mode's coefficient of each order, at x."""
    location = locate(axis, x)
    assert location
    region, offset = location
    point = Point(ball(axis.position + offset), ball(offset), top=(axis.order or 0) + 2)
    sign = _side(axis, x) ** abs(mode.ell)
    derivation = axis.derivation(bits)
    return {
        n: derivation.space.at(point, region, "value", mode.ell, modes.get(mode, {})) * sign
        for n, modes in enumerate(derivation.orders(mode.level))
    }


def _side(axis: Expansion, x: Fraction) -> int:
    """-1 in the half of a slit that is the mirror image of the other, and otherwise 1."""
    return -1 if axis.geometry.mirrored and x < 0 else 1


def _mean_propulsion(
    axes: Sequence[Expansion], places: Sequence[Place], bits: int
) -> list[list[arb]]:
    (densities,) = field_values(axes, "density", places, bits)
    components = []
    for polarizations in field_values(axes, "polarization", places, bits):
        pairs = zip(polarizations, densities, strict=True)
        components.append([polarization / density for polarization, density in pairs])
    axis = axes[0]
    if axis.geometry.conditions == ABSORBING:
        for index, place in enumerate(places):
            if place[0] == axis.position:  # the quotient is 0 / 0 there
                components[0][index] = axis.surface_propulsion(bits)
    return components


def _cut_product(factors: Sequence[_ByOrder], order: int) -> _ByOrder:
    """The product of several series, without its orders above `order`."""
    product = factors[0]
    for factor in factors[1:]:
        extended: _ByOrder = {}
        for n, first in product.items():
            for m, second in factor.items():
                if n + m <= order:
                    extended[n + m] = extended.get(n + m, arb(0)) + first * second
        product = extended
    return product


def _quantity_values(
    axes: Sequence[Expansion], axis_index: int, name: str, places: Sequence[Place], bits: int
) -> list[_ByOrder]:
    """One axis's quantity at each place."""
    axis = axes[axis_index]
    # This axis's share of a place is its coordinate, and then its propulsion.
    places = [place[axis_index :: len(axes)] for place in places]
    # Resummed factors have converged, so their product is not cut.
    sampler = Sampler(axis, name, bits, by_order=len(axes) > 1 and axis.resummed_at is None)

    values: list[_ByOrder] = [{0: arb.nan()} for _ in places]
    for region, offsets in _offsets_by_region(axis, places).items():
        rows = sampler(region, list(offsets.values()))
        for column, index in enumerate(offsets):
            functions = _propulsion_functions(axis, sampler, places[index])
            value: _ByOrder = {}
            for (n, p, s), row in zip(sampler.labels, rows, strict=True):
                value[n] = value.get(n, arb(0)) + row[column] * functions[p, s]
            values[index] = value
    return values


def _offsets_by_region(axis: Expansion, places: Sequence[Place]) -> dict[int, dict[int, Fraction]]:
    """For each region, the index and the r - R of every place that lies in it."""
    offsets: dict[int, dict[int, Fraction]] = {}
    for index, place in enumerate(places):
        location = locate(axis, place[0])
        if location is not None:
            region, offset = location
            offsets.setdefault(region, {})[index] = offset
    return offsets


def _propulsion_functions(axis: Expansion, sampler: Sampler, place: Place) -> dict[Row, arb]:
    """Each row's function of the propulsion at this place, with the sign of a mirror image."""
    quantity = sampler.quantity
    side = _side(axis, place[0])
    common = arb(side if quantity.odd else 1)
    rows = {(p, s) for _, p, s in sampler.labels}
    if not quantity.propulsions:
        return {(p, s): common * side**p for p, s in rows}
    propulsion = [ball(value) for value in place[1 : 1 + quantity.propulsions]]
    geometry = axis.geometry
    functions, across = geometry.propulsion.basis(rows, propulsion, side, geometry.dimension)
    if quantity.tangential:
        common *= across
    return {row: common * function for row, function in functions.items()}
