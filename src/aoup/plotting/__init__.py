"""Pictures of fields and fits. Matplotlib is imported only when one is drawn.

`fields.plot` is the place to start. `slices` decides which arguments vary, `axes` where they are
sampled, `scales` how the values are shown, and `drawing` puts them on the page. `grids` and `views`
also serve the tables of `aoup eval`.
"""
