# Ufuncs that evaluate patches prepared at run time. The includer defines `is_well_formed`.

include "aoup_ufunc.pxi"
include "aoup_owner.pxi"

cdef extern from "kernels/aoup_patch_types.h":
    enum:
        AOUP_ACROSS, AOUP_ALONG, AOUP_MAX_PLANAR_HERMITE
    ctypedef struct aoup_strip:
        pass
    ctypedef struct aoup_patches:
        const double *coefficients
        const aoup_strip *strip
        const aoup_row *row
        const double *recurrence
        const double *geometry
        int strips, rows, hermite, outputs, quotient, propulsions
        double per_length, per_propulsion

_p = np.arange(AOUP_MAX_PLANAR_HERMITE)
# The gain and the loss in each step of the orthonormal Hermite polynomials.
_RECURRENCE = np.sqrt(np.column_stack([2 / (_p + 1), _p / (_p + 1)]))
_STRIP = np.dtype([("scale", "f8"), ("end", "f8"), ("bits", "i4"), ("first_patch", "i4")])


cdef class _Patches(_Owner):
    cdef aoup_patches field


def ufunc(name, patches, geometry, per_length=1.0, per_propulsion=1.0):
    """A ufunc of x, y and the propulsions. The arguments come from `aoup.solve`."""
    cdef _Patches owner = _Patches()
    cdef aoup_patches *field = &owner.field
    rows = np.array(patches.rows).reshape(-1, 3)  # a component, and Hermite's index in x and in y
    strips = []
    patch_count = 0
    for scale, octaves, bits in patches.strips:
        require(0 < scale < np.inf and 1 <= octaves < 1000 and 0 <= bits <= 16, "a strip")
        strips.append((scale, np.nextafter(2.0**octaves, 0), bits, patch_count))
        patch_count += octaves << bits
    field.strips = len(strips)
    field.rows = len(rows)
    field.hermite = rows[:, 1:].max() + 1
    field.quotient = bool(patches.quotient)
    field.propulsions = 2 if patches.propulsions else 0
    field.outputs = rows[:, 0].max() + 1 - field.quotient
    require(rows.min() >= 0 and 1 <= field.outputs <= AOUP_MAX_OUTPUTS, "the components")
    require(field.hermite <= (AOUP_MAX_PLANAR_HERMITE if field.propulsions else 1), "the modes")
    require(patches.coefficients.shape == (patch_count, len(rows), AOUP_ACROSS, AOUP_ALONG), "the shape")
    require(is_well_formed(geometry, len(strips), len(rows)), "the geometry")
    field.coefficients = <double *>owner.keep(patches.coefficients, np.float64)
    field.strip = <aoup_strip *>owner.keep(strips, _STRIP)
    field.row = <aoup_row *>owner.keep(rows, np.uint16)
    field.geometry = <double *>owner.keep(geometry, np.float64)
    field.recurrence = <double *>cnp.PyArray_DATA(_RECURRENCE)
    field.per_length = per_length
    field.per_propulsion = per_propulsion
    binding = aoup_binding(data=field, coordinates=2, inputs=2 + field.propulsions, outputs=field.outputs)
    return owner.finish(name, binding)
