# cython: language_level=3, auto_pickle=False
"""The kernel of a corrugated wall: ufuncs that evaluate patches prepared at run time."""

include "kernels/aoup_patches.pxi"


cdef is_well_formed(geometry, strips, rows):
    """aoup_corrugated_wall.h lists 7 entries. The last counts the polynomials that follow."""
    pieces = geometry[6]
    return pieces > 0 and len(geometry) == 7 + AOUP_ACROSS * pieces and strips > 0
