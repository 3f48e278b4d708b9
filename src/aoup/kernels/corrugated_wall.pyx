# cython: language_level=3, auto_pickle=False
"""The kernel of a corrugated wall: ufuncs that evaluate patches prepared at run time."""

include "kernels/aoup_patches.pxi"


cdef is_well_formed(geometry, strips, rows):
    return len(geometry) == 7 + AOUP_ACROSS * geometry[6] > 7 and strips > 0
