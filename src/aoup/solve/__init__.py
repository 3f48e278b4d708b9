"""Numerics at run time: the converged solutions, and the tables that the kernels evaluate."""
