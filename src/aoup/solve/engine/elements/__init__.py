"""The steady state on spectral elements: finitely many modes, each a piecewise polynomial.

This method takes curved walls, any force and any ends. Both of its expansions converge
exponentially, so their last terms show what they leave out. It shares the modes and their
couplings with the series, and nothing else.

One solve goes through `zones` and `mesh`, `weak_form`, `linear` and `state`. Around that, `grading`
chooses the first elements, `errors` measures a solve, and `convergence` refines it. `method` then
reads off the `scalars`, and `tabulation` the tables. `ratios` plans the mean propulsion's solve.

`linear` chooses one of four solvers:

- `elimination` goes level by level, if each level has a few modes.
- `condensation` goes element by element, where a force makes the density faint.
- `iteration` is GMRES, for levels that grow ever wider.
- `strands` is GMRES too, for a mixture of swimmers.

In a terrain, `anchoring` places the zones. `dispersion` gives a landscape's diffusivity.
"""
