# cython: language_level=3, auto_pickle=False
"""Substitution in sparse triangular factors, for several right sides at once."""

cimport numpy as cnp
from libc.stdint cimport int32_t

cnp.import_array()

cdef extern from "kernels/aoup_triangular.h":
    enum: AOUP_MOST_PAIRS
    ctypedef struct aoup_triangle:
        const int32_t *starts
        const int32_t *indices
        const double *entries
    ctypedef struct aoup_factors:
        Py_ssize_t size
        aoup_triangle lower, upper
        const double *diagonal
    void aoup_substitute(const aoup_factors *factors, double *right_sides, int pairs) nogil

MOST_COLUMNS = 2 * AOUP_MOST_PAIRS


cdef void *_data(cnp.ndarray array, int kind, Py_ssize_t size) except NULL:
    is_plain = cnp.PyArray_ISCARRAY(array) and cnp.PyArray_TYPE(array) == kind
    if not is_plain or cnp.PyArray_SIZE(array) != size:
        raise ValueError("an array has the wrong type, layout or size")
    return cnp.PyArray_DATA(array)


cdef aoup_triangle _triangle(tuple arrays, Py_ssize_t size) except *:
    starts, indices, entries = arrays
    cdef aoup_triangle triangle
    triangle.starts = <int32_t *>_data(starts, cnp.NPY_INT32, size + 1)
    triangle.indices = <int32_t *>_data(indices, cnp.NPY_INT32, triangle.starts[size])
    triangle.entries = <double *>_data(entries, cnp.NPY_DOUBLE, triangle.starts[size])
    return triangle


def substitute(lower, diagonal, upper, right_sides):
    """Replaces the right sides b by the solutions of L D U x = b.

    `lower` is L by columns, and `upper` is U by rows, each as (starts, indices, entries). There is
    an even number of right sides, at most `MOST_COLUMNS`.
    """
    size, columns = right_sides.shape
    if columns % 2 or columns > MOST_COLUMNS:
        raise ValueError(f"the right sides must be an even number, up to {MOST_COLUMNS}")
    cdef aoup_factors factors
    factors.size = size
    factors.lower = _triangle(tuple(lower), size)
    factors.upper = _triangle(tuple(upper), size)
    factors.diagonal = <double *>_data(diagonal, cnp.NPY_DOUBLE, size)
    cdef double *values = <double *>_data(right_sides, cnp.NPY_DOUBLE, size * columns)
    cdef int pairs = columns // 2
    with nogil:
        aoup_substitute(&factors, values, pairs)
