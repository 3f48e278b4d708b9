# cython: language_level=3, auto_pickle=False
"""The kernel of a wedge of any opening: ufuncs that evaluate patches prepared at run time."""

include "kernels/aoup_patches.pxi"


cdef is_well_formed(geometry, strips, rows):
    """aoup_wedge.h lists 4 entries, and then 3 for each row. An octave has two strips."""
    if len(geometry) != 4 + 3 * rows:
        return False
    first_r = geometry[3]
    return strips % 2 == 0 and 1e-99 < first_r < 1
