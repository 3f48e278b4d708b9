"""Numerics at run time: the converged solutions, and the tables that the kernels evaluate.

A model is a `domains.Domain`, which says where the fluid is, and a `solution.Solution`, which gives
a compiled evaluator for each field. There are three kinds of solution:

- `separable` is a product of axes. Each `axis` is solved by the `engine`, or by its series in
  `series_profiles`, and is stored in `tables`. `forced` does the same for traps and landscapes.
- `shapes` puts finite elements on any shape in the plane.
- `planar` has the series of the wedge and the corrugated wall, as patches in two coordinates.
"""
