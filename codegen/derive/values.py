"""Fields at points, in ball arithmetic: `Series.evaluate`, and every accuracy reference."""

from collections.abc import Sequence
from fractions import Fraction

from flint import arb

from ...physics.geometries import ABSORBING
from ...physics.modes import Mode
from ...support.precision import ball
from .expansion import Expansion, Sampler
from .numbers import Point

Place = Sequence[Fraction]  # the coordinates, then the propulsions if the field takes them


def locate(expansion: Expansion, x: Fraction) -> tuple[int, Fraction] | None:
    """The region that holds x, and r - R there. None if x is outside the fluid."""
    geometry = expansion.geometry
    r = abs(x) if geometry.mirrored else x
    offset = r - expansion.position
    for index, region in enumerate(geometry.regions):
        if not geometry.conditions or offset * region.direction >= 0:
            return None if region.side == "inside" and r < 0 else (index, offset)
    return None


def field_values(
    axes: Sequence[Expansion], field: str, places: Sequence[Place], bits: int
) -> list[list[arb]]:
    """Each component of the field, at each place. Runs at a working precision of `bits`."""
    count, described = len(axes), axes[0].geometry.propulsion.fields[field]
    if described.over_density:
        return _mean_propulsion(axes, places, bits)
    known, found = {}, []
    for names in (own.factors for own in axes[0].geometry.components(described, count)):
        for index, name in enumerate(names):
            if (index, name) not in known:
                own = [place[index::count] for place in places]
                known[index, name] = _factor(axes[index], name, own, bits, count > 1)
        factors = zip(*(known[pair] for pair in enumerate(names)), strict=True)
        found.append(
            [sum(_cut_series(series, axes[0].order or 0).values(), arb(0)) for series in factors]
        )
    return found


def coefficient_value(
    axes: Sequence[Expansion], modes: Sequence[Mode], place: Place, bits: int
) -> arb:
    """The coefficient of the axes' last order, with one mode on each axis."""
    factors = []
    for axis, mode, x in zip(axes, modes, place, strict=True):
        located, derived = locate(axis, x), axis.derivation(bits)
        assert located
        region, offset = located
        point = Point(ball(axis.position + offset), ball(offset), (axis.order or 0) + 2)
        sign = (-1) ** mode.ell if axis.geometry.mirrored and x < 0 else 1
        factors.append(
            {
                n: derived.space.at(point, region, "value", mode.ell, own.get(mode, {})) * sign
                for n, own in enumerate(derived.orders(mode.level))
            }
        )
    last = axes[0].order or 0
    return _cut_series(factors, last).get(last, arb(0))


def _mean_propulsion(
    axes: Sequence[Expansion], places: Sequence[Place], bits: int
) -> list[list[arb]]:
    (density,) = field_values(axes, "density", places, bits)
    polarization = field_values(axes, "polarization", places, bits)
    found = [[p / rho for p, rho in zip(part, density, strict=True)] for part in polarization]
    first = axes[0]
    for index, place in enumerate(places):
        if first.geometry.conditions == ABSORBING and place[0] == first.position:
            found[0][index] = first.surface_propulsion(bits)
    return found


def _cut_series(factors: Sequence[dict[int, arb]], order: int) -> dict[int, arb]:
    product = factors[0]
    for factor in factors[1:]:
        longer: dict[int, arb] = {}
        for i, a in product.items():
            for k, b in factor.items():
                if i + k <= order:
                    longer[i + k] = longer.get(i + k, arb(0)) + a * b
        product = longer
    return product


def _factor(
    axis: Expansion, name: str, places: Sequence[Place], bits: int, by_order: bool
) -> list[dict[int, arb]]:
    """One axis's quantity at each place, order by order."""
    sampler = Sampler(axis, name, bits, by_order and axis.resummed_at is None)
    located = [locate(axis, place[0]) for place in places]
    found: list[dict[int, arb]] = [{} for _ in places]
    for region in range(len(axis.geometry.regions)):
        here = {i: at[1] for i, at in enumerate(located) if at and at[0] == region}
        if not here:
            continue
        rows = sampler(region, list(here.values()))
        for column, index in enumerate(here):
            weights = _propulsion_weights(axis, sampler, places[index])
            for (n, p, s), row in zip(sampler.labels, rows, strict=True):
                found[index][n] = found[index].get(n, arb(0)) + row[column] * weights[p, s]
    return [series if at else {0: arb.nan()} for series, at in zip(found, located, strict=True)]


def _propulsion_weights(
    axis: Expansion, sampler: Sampler, place: Place
) -> dict[tuple[int, int], arb]:
    quantity, dimension = sampler.quantity, axis.geometry.dimension
    sign = -1 if axis.geometry.mirrored and place[0] < 0 else 1
    common = arb(sign if quantity.odd else 1)
    rows = {label[1:] for label in sampler.labels}
    if not quantity.propulsions:
        return {(p, s): common * sign**p for p, s in rows}
    at = [ball(value) for value in place[1 : 1 + quantity.propulsions]]
    functions, across = axis.geometry.propulsion.basis(rows, at, sign, dimension)
    common *= across if quantity.tangential else 1
    return {row: common * function for row, function in functions.items()}
