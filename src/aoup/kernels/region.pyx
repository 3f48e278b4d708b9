# cython: language_level=3, auto_pickle=False
"""The kernel of any shape: ufuncs that evaluate finite elements prepared at run time."""

include "kernels/aoup_ufunc.pxi"
include "kernels/aoup_owner.pxi"

from libc.stdint cimport int32_t

cdef extern from "kernels/aoup_region_types.h":
    enum:
        AOUP_MAX_TERMS, AOUP_MAX_FUNCTIONS, AOUP_DIFFUSING, AOUP_SPARE
    ctypedef struct aoup_view:
        double origin[2]
        double per_length
        double period[2]
        double middle[2]
        double lowest[2]
        double highest[2]
        double wall[2]
        double far[2]
        double size
    ctypedef struct aoup_grid_axis:
        double middle, scale
        int bits, octaves, far_octaves
    ctypedef struct aoup_cell:
        pass
    ctypedef struct aoup_bend:
        pass
    ctypedef struct aoup_summand:
        pass
    ctypedef struct aoup_region:
        aoup_view view
        aoup_grid_axis axis[2]
        const int32_t *starts
        const int32_t *candidates
        const int32_t *bend_of
        const int32_t *original_of
        const aoup_cell *cells
        const aoup_bend *bends
        const double *polynomials
        const aoup_summand *summands
        int terms, rows, count, functions, outputs, quotient, nonnegative, diffuses, is_gradient, propulsions
        double per_propulsion

_SUMMAND = np.dtype([("target", "i4"), ("row", "i4"), ("first", "i4"), ("second", "i4"), ("weight", "f8")])


cdef within(values, lowest, end):
    """Whether every index is in range(lowest, end)."""
    return bool(((lowest <= values) & (values < end)).all())


cdef class _Mesh(_Owner):
    """Checks every index that the kernel trusts."""

    cdef aoup_region field

    cdef add_locator(self, locator):
        cdef aoup_region *field = &self.field
        cells = len(locator.frames)
        boxes = 1
        for k in range(2):
            middle, scale, bits, octaves, far_octaves = locator.axes[k]
            require(0 < scale < np.inf and 0 <= bits <= 8 and 1 <= octaves <= 8, "the grid")
            require(0 <= far_octaves <= 64, "the grid")
            field.axis[k] = aoup_grid_axis(middle, scale, bits, octaves, far_octaves)
            boxes *= 2 * ((octaves << bits) + 2 * far_octaves)
        require(len(locator.starts) == boxes + 1, "the boxes")
        require(within(locator.starts, 0, len(locator.candidates)), "the boxes")
        require(cells > 0 and within(locator.candidates, 0, cells), "the candidates")
        require(len(locator.bend_of) == cells and within(locator.bend_of, -1, len(locator.bends)), "the bends")
        require(locator.frames.shape[1] * 8 == sizeof(aoup_cell), "the cells")
        require(locator.bends.shape[1] * 8 == sizeof(aoup_bend), "the bends")
        field.starts = <int32_t *>self.keep(locator.starts, np.int32)
        field.candidates = <int32_t *>self.keep(locator.candidates, np.int32)
        field.bend_of = <int32_t *>self.keep(locator.bend_of, np.int32)
        field.original_of = <int32_t *>self.keep(locator.original_of, np.int32)
        field.cells = <aoup_cell *>self.keep(locator.frames, np.float64)
        if len(locator.bends):
            field.bends = <aoup_bend *>self.keep(locator.bends, np.float64)


def ufunc(
    name, locator, polynomials, summands, *, view, outputs, quotient, nonnegative, propulsions, per_propulsion,
    is_gradient=False,
):
    """A ufunc of x, y and the propulsions. The arguments come from `aoup.solve.shapes`."""
    cdef _Mesh owner = _Mesh()
    cdef aoup_region *field = &owner.field
    owner.add_locator(locator)
    summands = np.array(summands, _SUMMAND)
    cells, rows, terms, terms_in_eta = polynomials.shape
    field.view = view
    field.rows = rows
    field.terms = terms
    field.count = len(summands)
    field.outputs = outputs
    field.quotient = quotient
    field.nonnegative = nonnegative
    field.is_gradient = is_gradient
    field.propulsions = propulsions
    field.per_propulsion = per_propulsion
    field.functions = 1 + max(summands["first"].max(), summands["second"].max())
    field.diffuses = (summands["target"] == AOUP_DIFFUSING).any()
    require(len(locator.original_of) == len(locator.frames) and within(locator.original_of, 0, cells), "the images")
    require(terms == terms_in_eta, "the shape")
    require(2 <= terms <= AOUP_MAX_TERMS, "the shape")
    require(1 <= outputs <= AOUP_MAX_OUTPUTS and 0 <= propulsions <= 2, "the arguments")
    require(within(summands["target"], AOUP_DIFFUSING, outputs + field.quotient), "a target")
    require(within(summands["row"], 0, field.rows) and (field.count > 1 or field.rows == 1), "a row")
    require(within(summands["first"], 0, AOUP_MAX_FUNCTIONS if propulsions >= 1 else 1), "a function")
    require(within(summands["second"], 0, AOUP_MAX_FUNCTIONS if propulsions == 2 else 1), "a function")
    field.polynomials = <double *>owner.keep(polynomials, np.float64, AOUP_SPARE)
    field.summands = <aoup_summand *>owner.keep(summands, _SUMMAND)
    binding = aoup_binding(data=field, coordinates=2, inputs=2 + propulsions, outputs=outputs)
    return owner.finish(name, binding)
