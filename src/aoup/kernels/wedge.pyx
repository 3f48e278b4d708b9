# cython: language_level=3, auto_pickle=False
"""The kernel of a wedge of any opening: ufuncs that evaluate patches prepared at run time."""

include "kernels/aoup_patches.pxi"


cdef is_well_formed(geometry, strips, rows):
    return len(geometry) == 4 + 3 * rows and strips % 2 == 0 and 1e-99 < geometry[3] < 1
