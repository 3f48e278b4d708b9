"""The fields of a separable model, as the data of the tabulated kernel.

The structs are those of kernels/aoup_table_types.h. kernels/tabulated.pyx fills the same ones at
run time for a class, and a built module is compared with that bit for bit.
"""

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

import numpy as np

from ...codegen.emit.fixed import DataKernel
from ...codegen.emit.static_data import Pointer, Struct, Unpacked
from ...codegen.lower.packing import Packed, pack
from ...physics.propulsion import Polynomials
from ...solve.separable import TabulatedField
from ...solve.tables import DEGREE, Piecewise
from ...solve.units import Units
from ...support.arrays import Array

TABLE_KERNEL = DataKernel("tabulated.c", "aoup_table.h", "table_kernel", "aoup_tabulated")
_BLOCK = 4  # AOUP_BLOCK of the kernel


class _TableSide(NamedTuple):
    """`aoup_side` of the kernel."""

    below: float
    anchor: float
    slope: float
    end: float
    first: int


def sides(table: Piecewise) -> Iterator[tuple[_TableSide, slice]]:
    """Each side, and its pieces. The last of those holds the limit."""
    first = 0
    for scale, octaves, place in zip(table.scales, table.octaves, table.places, strict=True):
        slope = float(scale * place.direction)
        side = _TableSide(float(place.below), float(place.anchor), slope, 2.0**octaves, first)
        count = (octaves << table.bits) + 1
        yield side, slice(first, first + count)
        first += count


def half_widths(table: Piecewise) -> Array:
    """Half the width of every piece, in u."""
    counts = [pieces.stop - pieces.start for _, pieces in sides(table)]
    octaves = np.concatenate([np.arange(count) >> table.bits for count in counts])
    return np.asarray(2.0 ** (octaves - table.bits - 1))


def gradient_of(density: TabulatedField) -> TabulatedField:
    """The density's derivative in each coordinate: a product in which one factor is a slope."""
    factors = []
    tables = []
    for factor, table in zip(density.assembly.factors, density.tables, strict=True):
        factors += [factor, factor._replace(name="slope", odd=True)]
        tables += [table, _differentiated(table, density.axes[factor.axis].direction)]
    axes = range(len(density.axes))
    # Factor 2 * axis is that axis's density, and the next one is its slope.
    components = [tuple(2 * axis + (axis == along) for axis in axes) for along in axes]
    if len(axes) == 1:  # The density itself is then no factor.
        factors, tables, components = factors[1:], tables[1:], [(0,)]
    assembly = density.assembly._replace(factors=factors, components=components, nonnegative=False)
    return density._replace(name="density_gradient", assembly=assembly, tables=tables)


def _differentiated(table: Piecewise, direction: float) -> Piecewise:
    """The derivative in a coordinate along which the depth changes at the rate `direction`."""
    coefficients = np.zeros_like(table.coefficients)
    for side, pieces in sides(table):
        in_u = table.coefficients[pieces, :, 1:] * np.arange(1, DEGREE + 1)
        coefficients[pieces, :, :-1] = in_u * (side.slope * direction) + 0.0  # never -0
    return table._replace(coefficients=coefficients)


def packed(field: TabulatedField, step: float, units: Units) -> tuple[TabulatedField, list[Packed]]:
    """The field with each term rounded to the dimensionless `step`, and each table's text."""
    tables = []
    texts = []
    for factor, table in zip(field.assembly.factors, field.tables, strict=True):
        unit = units[factor.unit] * field.per_propulsion**field.assembly.dimension
        steps = np.full(len(table.coefficients), step * unit)
        text, rounded = pack(table.coefficients, steps, 1 / half_widths(table), index_rows=False)
        tables.append(table._replace(coefficients=rounded))
        texts.append(text)
    return field._replace(tables=tables), texts


def struct_of(field: TabulatedField, texts: Sequence[Packed]) -> Struct:
    """`aoup_tabulated`. Its tables are the field's doubles, unless they have packed `texts`."""
    assembly = field.assembly
    counts = assembly.counts
    period = field.tables[0].period
    factors = [
        {
            "axis": factor.axis,
            "count": len(factor.rows),
            "rows": Pointer("aoup_row", np.array(factor.rows, "<u2")),
            "odd": factor.odd,
            "tangential": factor.tangential,
        }
        for factor in assembly.factors
    ]
    return {
        "assembly": {
            "axes": len(field.axes),
            "dimension": assembly.dimension,
            "propulsions": assembly.propulsions,
            "orders": assembly.orders,
            "factors": len(factors),
            "outputs": len(assembly.components) - assembly.quotient,
            "quotient": assembly.quotient,
            "hermite": counts.along,
            "laguerre": counts.across,
            "nonnegative": assembly.nonnegative,
            "per_propulsion": field.per_propulsion,
            "polynomials": [_recurrence(each, counts.along) for each in assembly.polynomials],
            "factor": factors,
            "component": assembly.components,
        },
        "axis": [axis._asdict() for axis in field.axes],
        "table": [_table(table, text) for table, text in zip_longest(field.tables, texts)],
        "least_divisor": assembly.least_divisor,
        "period": float(period.length) if period else 0.0,
        "period_start": float(period.start) if period else 0.0,
    }


def _recurrence(polynomials: Polynomials, count: int) -> Struct:
    """`aoup_polynomials`. The kernel runs every axis's recurrence as far as the longest."""
    steps = np.reshape(polynomials.recurrence, (-1, 2))[:count]
    padded = np.pad(steps.astype("<f8"), ((0, count - len(steps)), (0, 0)))
    return polynomials._asdict() | {"recurrence": Pointer("double", padded)}


def _table(table: Piecewise, text: Packed | None) -> Struct:
    """The members of `aoup_table`."""
    doubles = Pointer("double", table.coefficients.astype("<f8", copy=False))
    return {
        "coefficients": Unpacked(text) if text else doubles,
        "side": [side._asdict() for side, _ in sides(table)],
        "bits": table.bits,
        "sides": len(table.octaves),
        "packed": text,
    }


def scratch_of(field: TabulatedField) -> int:
    """The doubles that `table_block` stores."""
    assembly = field.assembly
    of_factors = sum(assembly.orders + len(factor.rows) for factor in assembly.factors)
    return (sum(assembly.counts) + 2 + of_factors) * _BLOCK
