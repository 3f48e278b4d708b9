"""A converged state over ranges of eps and of one size, as piecewise polynomials.

Input: a `Layout`, and a function that solves the problem at given parameters.
Output: the `StoredProfile`s of a module, its source, and a proved bound on its rounding.

The state is analytic in its parameters and in the depth, but has structure on lengths that span
many decades. So all three are cut into octaves, on each of which a Chebyshev series converges at
about the same rate. `sampling` solves at a few nodes, `storing` turns those into the pieces'
series, `rounding` proves the bound, and `sources` writes the module or the header.
"""
