"""How a field is put together from quantities on its axes.

Each component of a field is a product of one quantity on each axis. In a corner, the x component
of the polarization is the polarization along x times the density along y. An `Assembly` lists the
distinct factors, and says which of them each component multiplies. The generated kernels and the
kernel of tables both read it, and differ only in how they compute a factor's rows.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..physics.fields import ONE, Field, Unit
from ..physics.geometries import Geometry
from ..physics.propulsion import Polynomials
from ..physics.quantities import Quantity

Label = tuple[int, int, int]  # of a row: its order in eps, and its (p, s) in the propulsion


class Factor(NamedTuple):
    """One quantity on one axis. `odd` and `tangential` are as in `Quantity`."""

    axis: int
    name: str
    rows: Sequence[Label]
    odd: bool
    tangential: bool
    unit: Unit  # of the component, if this is the one factor of it that carries the unit


class PolynomialCounts(NamedTuple):
    """How many polynomials in the propulsion a kernel computes, for the rows (p, s)."""

    along: int  # in its part along the axis, which p numbers
    across: int  # in its part across, which s numbers


class Assembly(NamedTuple):
    """A field's factors, and the products of them that are its components."""

    dimension: int
    propulsions: int  # how many arguments of the propulsion each axis takes
    orders: int  # how many orders, from 0, a product keeps
    factors: list[Factor]  # those of the first axis, then those of the next
    components: list[tuple[int, ...]]  # for each axis, an index into `factors`
    quotient: bool  # the last component is the density, and only divides the others
    polynomials: Sequence[Polynomials] = ()  # for each axis
    nonnegative: bool = False  # rounding may not take the field below zero
    least_divisor: float = 0.0  # if positive, a quotient of tables is NaN under that density

    @property
    def counts(self) -> PolynomialCounts:
        rows = [row for factor in self.factors for row in factor.rows]
        highest_p = max(p for _, p, _ in rows)
        highest_s = max(s for _, _, s in rows)
        return PolynomialCounts(along=highest_p + 1, across=highest_s + 1)


def assemble(
    field: Field,
    geometry: Geometry,
    axes: int,
    rows: Callable[[int, str], tuple[Quantity, Sequence[Label]]],
    order: int,
) -> Assembly:
    """The field in a product of that many axes, which is cut at `order`.

    `rows(axis, name)` gives a factor's quantity and the labels of its rows. It is called once for
    each factor, in their order.
    """
    components = geometry.components(field, axes)
    products = [component.factors for component in components]
    if field.over_density:
        products.append(("density",) * axes)
    units = {
        (component.axis, component.factors[component.axis]): component.unit
        for component in components
    }

    distinct = sorted({(axis, name) for names in products for axis, name in enumerate(names)})
    factors = []
    propulsions = 0
    for axis, name in distinct:
        quantity, labels = rows(axis, name)
        propulsions = quantity.propulsions  # the same in every factor of a field
        unit = units.get((axis, name), ONE)
        factors.append(
            Factor(axis, name, labels, odd=quantity.odd, tangential=quantity.tangential, unit=unit)
        )
    indices = [
        tuple(distinct.index((axis, name)) for axis, name in enumerate(names)) for names in products
    ]
    return Assembly(
        dimension=geometry.dimension,
        propulsions=propulsions,
        orders=order + 1,
        factors=factors,
        components=indices,
        quotient=field.over_density,
    )
