"""Hand-written C and Cython.

Each .pyx is a module that evaluates tables made at run time, or moves a simulation's walkers. Only
`triangular` and `fronts` do neither: they hold the sparse factors of the finite elements. The
evaluators' headers hold the loops, which the generated modules share. A call passes through them in
this order:

    aoup_ufunc.pxi, aoup_ufunc.h    NumPy calls the ufunc.
    aoup_numba.pxi                  Or code that Numba compiled does, with no need of the next step.
    aoup_overlap.h                  Outputs that share memory with inputs are made safe.
    aoup_loop, in a module's .c     The field's kernel is chosen for the instruction set.
    aoup_stream.h                   Strided arrays become contiguous runs, shared among threads.
    the kernel                      It evaluates a run, a vector of points at a time.

There are four kinds of kernel. The header of each one's types explains its method:

    aoup_closed_types.h    a series in closed form, in `aoup.generated`
    aoup_table_types.h     piecewise polynomials of one coordinate, in `tabulated`
    aoup_patch_types.h     polynomial patches of two coordinates, in `wedge` and `corrugated_wall`
    aoup_region_types.h    polynomials on the cells of a mesh, in `region`

A kernel is written once, on the type `vec` of aoup_simd.h. aoup_dispatch.h compiles it once for
each instruction set. aoup_types.h defines the words that the kernels share.
"""
