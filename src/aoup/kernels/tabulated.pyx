# cython: language_level=3, auto_pickle=False
"""The tabulated kernel: ufuncs that evaluate piecewise polynomials prepared at run time."""

include "kernels/aoup_ufunc.pxi"
include "kernels/aoup_owner.pxi"

from libc.stdint cimport uint8_t, uint64_t

cdef extern from "kernels/aoup_table_types.h":
    ctypedef struct aoup_axis:
        double origin, direction, lowest, highest
        int mirrored
    ctypedef struct aoup_factor:
        int axis, count, odd, tangential
        const aoup_row *rows
    ctypedef struct aoup_polynomials:
        const double *recurrence
        double first, inner, outer, stall
        int of_angle, signed_across
    ctypedef struct aoup_assembly:
        int axes, dimension, propulsions, orders, factors, outputs, quotient, hermite, laguerre
        int nonnegative
        double per_propulsion
        aoup_polynomials polynomials[AOUP_MAX_AXES]
        aoup_factor factor[AOUP_MAX_FACTORS]
        uint8_t component[AOUP_MAX_OUTPUTS + 1][AOUP_MAX_AXES]
    enum: AOUP_MAX_SIDES, AOUP_PIECE_TERMS
    ctypedef struct aoup_side:
        double below, anchor, slope, end
        uint64_t first
    ctypedef struct aoup_table:
        const double *coefficients
        aoup_side side[AOUP_MAX_SIDES]
        int bits, sides
    ctypedef struct aoup_tabulated:
        aoup_assembly assembly
        aoup_axis axis[AOUP_MAX_AXES]
        aoup_table table[AOUP_MAX_FACTORS]
        double least_divisor, period, period_start


cdef class _Tables(_Owner):
    """Checks every index that the kernel trusts."""

    cdef aoup_tabulated tables

    cdef add_factor(self, int f, factor, table):
        """Copies in the labels of factor f's rows, and then their table."""
        cdef aoup_assembly *field = &self.tables.assembly
        cdef aoup_factor *into = &field.factor[f]
        rows = np.array(factor.rows).reshape(-1, 3)  # each an aoup_row
        orders, hermite, laguerre = rows.max(axis=0) + 1
        require(0 <= factor.axis < field.axes and rows.min() >= 0, "a negative index")
        require(orders <= field.orders and (np.diff(rows[:, 0]) >= 0).all(), "unsorted orders")
        require(hermite <= (AOUP_MAX_POLYNOMIALS if field.propulsions else 2), "too many modes")
        require(laguerre <= (AOUP_MAX_POLYNOMIALS if field.propulsions else 1), "too many modes")
        require(f == 0 or field.factor[f - 1].axis <= factor.axis, "unsorted axes")
        field.hermite = max(field.hermite, hermite)
        field.laguerre = max(field.laguerre, laguerre)
        into.axis = factor.axis
        into.count = len(rows)
        into.odd = factor.odd
        into.tangential = factor.tangential
        into.rows = <aoup_row *>self.keep(rows, np.uint16)
        self.add_table(f, table, len(rows))

    cdef add_table(self, int f, table, rows):
        cdef aoup_table *into = &self.tables.table[f]
        require(1 <= table.bits <= 16 and 1 <= len(table.octaves) <= AOUP_MAX_SIDES, "sides")
        # Each side ends with one more piece, which holds the limit.
        pieces = [(octaves << table.bits) + 1 for octaves in table.octaves]
        require(table.coefficients.shape == (sum(pieces), rows, AOUP_PIECE_TERMS), "the shape")
        for side, octaves in enumerate(table.octaves):
            scale = table.scales[side]
            anchor, direction, below = table.places[side]
            require(0 < scale < np.inf and 0 <= octaves < 1000, "a scale")
            into.side[side] = aoup_side(
                below=below, anchor=anchor, slope=scale * direction, end=2.0**octaves, first=sum(pieces[:side])
            )
        require(len(pieces) > 1 or not table.places[0].anchor, "a lone side's anchor")
        into.bits = table.bits
        into.sides = len(pieces)
        into.coefficients = <double *>self.keep(table.coefficients, np.float64)

    cdef add_polynomials(self, int axis, given):
        cdef aoup_polynomials *into = &self.tables.assembly.polynomials[axis]
        # The kernel runs every axis's recurrence as far as the longest.
        recurrence = np.zeros((max(self.tables.assembly.hermite, len(given.recurrence)), 2))
        recurrence[: len(given.recurrence)] = np.reshape(given.recurrence, (-1, 2))
        into.recurrence = <double *>self.keep(recurrence, np.float64)
        into.first = given.first
        into.of_angle = given.of_angle
        into.inner = given.inner
        into.outer = given.outer
        into.stall = given.stall
        into.signed_across = given.signed_across


def ufunc(name, assembly, axes, tables, per_propulsion=1.0):
    """A ufunc of the coordinates and propulsions. The arguments come from `aoup.solve`."""
    cdef _Tables owner = _Tables()
    cdef aoup_assembly *field = &owner.tables.assembly
    field.axes = len(axes)
    field.factors = len(assembly.factors)
    field.dimension = assembly.dimension
    field.propulsions = assembly.propulsions
    field.orders = assembly.orders
    field.quotient = bool(assembly.quotient)
    field.nonnegative = bool(assembly.nonnegative)
    field.outputs = len(assembly.components) - field.quotient
    field.per_propulsion = per_propulsion
    owner.tables.least_divisor = assembly.least_divisor if field.quotient else 0.0
    require(1 <= field.axes <= AOUP_MAX_AXES and 1 <= field.dimension <= 3, "the dimension")
    require(0 <= field.propulsions <= (2 if field.axes == 1 else 1), "the propulsions")
    require(1 <= field.factors == len(tables) <= AOUP_MAX_FACTORS, "the factors")
    require(1 <= field.outputs <= AOUP_MAX_OUTPUTS, "the outputs")
    require(1 <= field.orders <= AOUP_MAX_ORDERS, "the order")
    if tables[0].period:
        require(field.axes == 1, "a period")
        owner.tables.period_start, owner.tables.period = tables[0].period
    for k, axis in enumerate(axes):
        owner.tables.axis[k] = axis._asdict()
    for f, factor in enumerate(assembly.factors):
        owner.add_factor(f, factor, tables[f])
    require(len(assembly.polynomials) == field.axes, "the polynomials")
    for k, polynomials in enumerate(assembly.polynomials):
        owner.add_polynomials(k, polynomials)
    for k, component in enumerate(assembly.components):
        require(len(component) == field.axes, "a component")
        for axis, f in enumerate(component):
            require(0 <= f < field.factors, "a component")
            field.component[k][axis] = f
    inputs = field.axes * (1 + field.propulsions)
    binding = aoup_binding(data=&owner.tables, coordinates=field.axes, inputs=inputs, outputs=field.outputs)
    return owner.finish(name, binding)
