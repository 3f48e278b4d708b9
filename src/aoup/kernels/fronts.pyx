# cython: language_level=3, auto_pickle=False
"""The inner loops of `solve.shapes.dissection`. The first axis of an array counts the matrices."""

cimport numpy as cnp
from libc.stdint cimport int32_t

import numpy as np

cnp.import_array()

cdef extern from "kernels/aoup_fronts.h":
    void aoup_add_rim(
        double *parent, Py_ssize_t parent_size, const double *child, Py_ssize_t child_size,
        const int32_t *places, Py_ssize_t rim,
    ) nogil
    void aoup_solve_fronts(
        Py_ssize_t count, const int32_t *sizes, const int32_t *unknowns, const float *factors,
        double *values, double *product,
    ) nogil


cdef void *_data(cnp.ndarray array, int kind, tuple shape) except NULL:
    is_plain = cnp.PyArray_ISCARRAY(array) and cnp.PyArray_TYPE(array) == kind
    if not is_plain or (<object>array).shape != shape:
        raise ValueError("an array has the wrong type, layout or size")
    return cnp.PyArray_DATA(array)


cdef const int32_t *_indices(indices, Py_ssize_t count, Py_ssize_t limit) except NULL:
    cdef const int32_t *data = <int32_t *>_data(indices, cnp.NPY_INT32, (count,))
    cdef Py_ssize_t k
    for k in range(count):
        if not 0 <= data[k] < limit:
            raise ValueError("an index is out of range")
    return data


def add_rim(parents, children, places):
    """Adds each child's last rows and columns to its parent's, at those places, which may repeat."""
    cdef Py_ssize_t count = len(parents), rim = len(places), k
    cdef Py_ssize_t large = parents.shape[1], small = children.shape[1]
    if rim > small:
        raise ValueError("a rim is larger than its front")
    cdef double *parent = <double *>_data(parents, cnp.NPY_DOUBLE, (count, large, large))
    cdef double *child = <double *>_data(children, cnp.NPY_DOUBLE, (count, small, small))
    cdef const int32_t *at = _indices(places, rim, large)
    for k in range(count):
        aoup_add_rim(parent + k * large * large, large, child + k * small * small, small, at, rim)


def solve(sizes, unknowns, factors, right_sides):
    """Replaces each matrix's right side by its solution. `sizes` is [front, inner or rim]."""
    cdef Py_ssize_t fronts = len(sizes), count = len(factors), size = right_sides.shape[1], k
    inner, rim = sizes.astype(np.int64).T
    cdef Py_ssize_t entries = (inner * (inner + 2 * rim)).sum()
    cdef const int32_t *counts = _indices(sizes.ravel(), 2 * fronts, size + 1)
    cdef const int32_t *at = _indices(unknowns, sizes.sum(), size)
    cdef float *factor = <float *>_data(factors, cnp.NPY_FLOAT, (count, entries))
    cdef double *values = <double *>_data(right_sides, cnp.NPY_DOUBLE, (count, size))
    workspace = np.empty(2 * size)
    cdef double *product = <double *>cnp.PyArray_DATA(workspace)
    with nogil:
        for k in range(count):
            aoup_solve_fronts(fronts, counts, at, factor + k * entries, values + k * size, product)
