# cython: language_level=3, auto_pickle=False
"""Sparse triangular factors, for `solve.shapes.factors`. aoup_triangular.h explains the method.

A matrix and its factors are each given as (starts, indices, entries, diagonal).
"""

import numpy as np

cimport numpy as cnp
from libc.stdint cimport int32_t

cnp.import_array()

cdef extern from "kernels/aoup_triangular.h":
    enum: AOUP_MOST_GROUPS
    ctypedef struct aoup_triangle:
        Py_ssize_t size
        const int32_t *starts
        int32_t *indices
        double *entries
        double *diagonal
    ctypedef struct aoup_scratch:
        int32_t *parents
        int32_t *visits
        int32_t *reached
        int32_t *ends
    void aoup_count(const aoup_triangle *matrix, const aoup_scratch *scratch) nogil
    void aoup_factorise(
        const aoup_triangle *matrix, const aoup_triangle *factor, const aoup_scratch *, double *row
    ) nogil
    void aoup_substitute(const aoup_triangle *factor, double *x, int groups) nogil


cdef void *_data(cnp.ndarray array, int kind, Py_ssize_t size) except NULL:
    is_plain = cnp.PyArray_ISCARRAY(array) and cnp.PyArray_TYPE(array) == kind
    if not is_plain or cnp.PyArray_SIZE(array) != size:
        raise ValueError("an array has the wrong type, layout or size")
    return cnp.PyArray_DATA(array)


cdef aoup_triangle _pattern(starts, indices) except *:
    """A triangle without its numbers."""
    cdef aoup_triangle triangle
    triangle.size = len(starts) - 1
    triangle.starts = <int32_t *>_data(starts, cnp.NPY_INT32, triangle.size + 1)
    triangle.indices = <int32_t *>_data(indices, cnp.NPY_INT32, triangle.starts[triangle.size])
    triangle.entries = triangle.diagonal = NULL
    return triangle


cdef aoup_triangle _triangle(arrays) except *:
    starts, indices, entries, diagonal = arrays
    cdef aoup_triangle triangle = _pattern(starts, indices)
    triangle.entries = <double *>_data(entries, cnp.NPY_DOUBLE, len(indices))
    triangle.diagonal = <double *>_data(diagonal, cnp.NPY_DOUBLE, triangle.size)
    return triangle


cdef aoup_scratch _scratch(integers, Py_ssize_t size) except *:
    cdef aoup_scratch scratch
    scratch.parents = <int32_t *>_data(integers, cnp.NPY_INT32, 4 * size)
    scratch.visits = scratch.parents + size
    scratch.reached = scratch.visits + size
    scratch.ends = scratch.reached + size
    return scratch


def column_lengths(starts, indices):
    """How many entries each column of L has, for a matrix with this pattern."""
    cdef aoup_triangle matrix = _pattern(starts, indices)
    integers = np.empty((4, matrix.size), np.int32)
    cdef aoup_scratch scratch = _scratch(integers, matrix.size)
    aoup_count(&matrix, &scratch)
    return integers[3]


def factorise(matrix, factors):
    """Fills in the factors, all but their `starts`, which are the sums of `column_lengths`."""
    cdef aoup_triangle given = _triangle(matrix)
    cdef aoup_triangle factor = _triangle(factors)
    integers = np.empty((4, given.size), np.int32)
    cdef aoup_scratch scratch = _scratch(integers, factor.size)
    zeros = np.zeros(given.size)
    cdef double *row = <double *>_data(zeros, cnp.NPY_DOUBLE, given.size)
    with nogil:
        aoup_factorise(&given, &factor, &scratch, row)


def substitute(factors, order, cnp.ndarray sides):
    """Replaces each column b of the right sides by the solution of L D L^T x[order] = b[order]."""
    cdef aoup_triangle factor = _triangle(factors)
    cdef const int32_t *rows = <int32_t *>_data(order, cnp.NPY_INT32, factor.size)
    has_floats = cnp.PyArray_ISBEHAVED(sides) and cnp.PyArray_TYPE(sides) == cnp.NPY_DOUBLE
    if not has_floats or sides.ndim != 2 or sides.shape[0] != factor.size:
        raise ValueError("the right sides have the wrong type or shape")
    grouped = np.empty(factor.size * 4 * AOUP_MOST_GROUPS)
    cdef double *x = <double *>cnp.PyArray_DATA(grouped)
    cdef Py_ssize_t first = 0, count, width, j, k
    while first < sides.shape[1]:
        count = min(sides.shape[1] - first, 4 * AOUP_MOST_GROUPS)
        width = (count + 3) // 4 * 4
        for j in range(factor.size):
            for k in range(count):
                x[j * width + k] = (<double *>cnp.PyArray_GETPTR2(sides, rows[j], first + k))[0]
            for k in range(count, width):
                x[j * width + k] = 0
        with nogil:
            aoup_substitute(&factor, x, width // 4)
        for j in range(factor.size):
            for k in range(count):
                (<double *>cnp.PyArray_GETPTR2(sides, rows[j], first + k))[0] = x[j * width + k]
        first += count
