"""Sorting the positions of a trajectory into a profile, as they stream past.

`trajectory` is the way in. A `census` counts the positions along a `coordinate` into a fine
`histogram`, from which `edges` chooses the bins. `sample` gives them equal counts under a force,
and `rounding` fits them to pixels. `repeats` then chooses the blocks, by what `pieces` has learnt
of the tracks.
"""
