# cython: language_level=3, auto_pickle=False
"""The kernel of steady modules with ranges. The modules that the package ships all share this copy."""

include "kernels/aoup_steady.pxi"
