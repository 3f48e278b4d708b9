"""How a field is put together from quantities on its axes. Both kinds of kernel read this."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..physics.fields import ONE, Field, Unit
from ..physics.geometries import Geometry
from ..physics.propulsion.base import Polynomials
from ..physics.quantities import Quantity

Label = tuple[int, int, int]  # order, p, s


class Factor(NamedTuple):
    axis: int
    name: str
    rows: Sequence[Label]
    odd: bool
    tangential: bool
    unit: Unit


class Assembly(NamedTuple):
    dimension: int
    propulsions: int  # for each axis
    orders: int
    factors: list[Factor]  # axis by axis
    components: list[tuple[int, ...]]  # a factor for each axis
    quotient: bool  # the last component divides the others
    polynomials: Sequence[Polynomials] = ()  # for each axis
    nonnegative: bool = False  # rounding may not take the field below zero

    @property
    def counts(self) -> tuple[int, int]:
        """How many of an axis's polynomials the rows need, and how many of Laguerre's."""
        rows = [row for factor in self.factors for row in factor.rows]
        return 1 + max(row[1] for row in rows), 1 + max(row[2] for row in rows)


def assemble(
    field: Field,
    geometry: Geometry,
    axes: int,
    rows: Callable[[int, str], tuple[Quantity, Sequence[Label]]],
    order: int,
) -> Assembly:
    """`rows(axis, name)` gives a factor's quantity and labels. Products are cut at `order`."""
    components = geometry.components(field, axes)
    products = [own.factors for own in components] + [("density",) * axes] * field.over_density
    units = {(own.axis, own.factors[own.axis]): own.unit for own in components}
    wanted = sorted({pair for names in products for pair in enumerate(names)})
    factors, propulsions = [], 0
    for axis, name in wanted:
        quantity, labels = rows(axis, name)
        propulsions, unit = quantity.propulsions, units.get((axis, name), ONE)
        factors.append(
            Factor(axis, name, labels, odd=quantity.odd, tangential=quantity.tangential, unit=unit)
        )
    return Assembly(
        dimension=geometry.dimension,
        propulsions=propulsions,
        orders=order + 1,
        factors=factors,
        components=[tuple(wanted.index(pair) for pair in enumerate(names)) for names in products],
        quotient=field.over_density,
    )
