"""The check of a steady module, which `SteadyRecipe` runs before anything is compiled.

| Against | File | It would show |
|---|---|---|
| a finer solve | `solves.py` | a fault in sampling, fitting or storing |
| exact identities | `identities.py`, `plane_identities.py` | a fault of the solver |
| the re-expanded series in Arb | `series.py` | the same, where that series converges |
| differences of the density | `gradient.py` | a fault in `density_gradient` |

`../places.py` says where to look, and `examination.py` puts the four together.
"""
