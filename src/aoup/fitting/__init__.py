"""Comparing a model with a measured profile.

A fit starts in `setting`, which checks the geometry and its forces. `loading` turns a file into a
`Profile`: through `files.reading`, or through `files.trajectories` and `binning`. `bins` places
that between its walls, or `trap` in a trap, and `binned` averages the model over each bin.

`descent` minimises over the `unknowns` with a rough, quick solve, and takes one last step with the
converged one. `search`, `noise` and `blocks` hold the statistics. Under a force, `weights`
reweights sparse bins, and `width` tells whether the data show more than a width. `report` puts the
result into words.
"""
