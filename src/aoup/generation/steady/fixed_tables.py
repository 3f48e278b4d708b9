"""The fields of a separable model, as the data of the tabulated kernel.

The structs are those of kernels/aoup_table_types.h. kernels/tabulated.pyx fills the same ones at
run time for a class, and a built module is compared with that bit for bit.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...codegen.emit.fixed import DataKernel
from ...codegen.emit.static_data import Pointer, Struct
from ...codegen.prove import stored
from ...physics.propulsion import Polynomials
from ...solve.separable import TabulatedField
from ...solve.tables import DEGREE, Piecewise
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


def _sides(table: Piecewise) -> Iterator[tuple[_TableSide, slice]]:
    """Each side, and its pieces. The last of those holds the limit."""
    first = 0
    for scale, octaves, place in zip(table.scales, table.octaves, table.places, strict=True):
        slope = float(scale * place.direction)
        side = _TableSide(float(place.below), float(place.anchor), slope, 2.0**octaves, first)
        count = (octaves << table.bits) + 1
        yield side, slice(first, first + count)
        first += count


def gradient_of(density: TabulatedField) -> TabulatedField:
    """The density's derivative in each coordinate: a product in which one factor is a slope."""
    factors = []
    tables = []
    for factor, table in zip(density.assembly.factors, density.tables, strict=True):
        factors += [factor, factor._replace(name="slope", odd=True)]
        tables += [table, _differentiated(table, density.axes[factor.axis].direction)]
    axes = range(len(density.axes))
    components = [tuple(2 * axis + (axis == along) for axis in axes) for along in axes]
    if len(axes) == 1:  # The density itself is then no factor.
        factors, tables, components = factors[1:], tables[1:], [(0,)]
    assembly = density.assembly._replace(factors=factors, components=components, nonnegative=False)
    return density._replace(name="density_gradient", assembly=assembly, tables=tables)


def _differentiated(table: Piecewise, direction: float) -> Piecewise:
    """The derivative in a coordinate along which the depth changes at the rate `direction`."""
    coefficients = np.zeros_like(table.coefficients)
    for side, pieces in _sides(table):
        in_u = table.coefficients[pieces, :, 1:] * np.arange(1, DEGREE + 1)
        coefficients[pieces, :, :-1] = in_u * (side.slope * direction) + 0.0  # never -0
    return table._replace(coefficients=coefficients)


def struct_of(field: TabulatedField) -> Struct:
    """`aoup_tabulated`."""
    assembly = field.assembly
    counts = assembly.counts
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
        "table": [_table(table) for table in field.tables],
        "least_divisor": assembly.least_divisor,
    }


def _recurrence(polynomials: Polynomials, count: int) -> Struct:
    """`aoup_polynomials`. The kernel runs every axis's recurrence as far as the longest."""
    steps = np.reshape(polynomials.recurrence, (-1, 2))[:count]
    padded = np.pad(steps.astype("<f8"), ((0, count - len(steps)), (0, 0)))
    return polynomials._asdict() | {"recurrence": Pointer("double", padded)}


def _table(table: Piecewise) -> Struct:
    """`aoup_table`."""
    return {
        "coefficients": Pointer("double", table.coefficients.astype("<f8", copy=False)),
        "side": [side._asdict() for side, _ in _sides(table)],
        "bits": table.bits,
        "sides": len(table.octaves),
    }


def scratch_of(field: TabulatedField) -> int:
    """The doubles that `table_block` stores."""
    assembly = field.assembly
    of_factors = sum(assembly.orders + len(factor.rows) for factor in assembly.factors)
    return (sum(assembly.counts) + 2 + of_factors) * _BLOCK


def bound_of(field: TabulatedField) -> float | None:
    """The proved rounding of a field that is one profile, or one product of a profile per axis."""
    assembly = field.assembly
    has_one_row_each = all(list(factor.rows) == [(0, 0, 0)] for factor in assembly.factors)
    is_one_product = len(assembly.components) == 1 and assembly.orders == 1
    if assembly.propulsions or not (has_one_row_each and is_one_product):
        return None
    factors = [_piece_errors(table) for table in field.tables]
    return stored.bound_of_product(factors) if len(factors) > 1 else stored.bound_of_one(factors[0])


def _piece_errors(table: Piecewise) -> stored.PieceErrors:
    half_widths: list[Array] = []
    magnitudes: list[Array] = []
    for side, pieces in _sides(table):
        octave = np.arange(pieces.stop - pieces.start) >> table.bits
        half_widths.append(2.0 ** (octave - table.bits - 1))
        magnitudes.append(2.0 ** (octave + 1) + abs(side.slope * side.anchor))
    coefficients = table.coefficients[:, 0]
    return stored.table_errors(coefficients, np.hstack(half_widths), np.hstack(magnitudes))
