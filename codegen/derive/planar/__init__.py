"""The two geometries that do not reduce to one coordinate: the wedge and the corrugated wall.

Through eps^2 the polarization is eps u and the density 1 + eps^2 Delta. With n out of the fluid,

    laplacian u = 2u,              du/dn = n,
    laplacian Delta = 2 div u,     dDelta/dn = 2 u . n.

So Delta - div u is harmonic, and the current is eps^2 (2u - grad Delta).

    wedge_waves    solves these in a wedge of any opening
    amplitude      solves them at a corrugated wall, as a series in its amplitude
    ratchet        runs that series on symbols, for the first term of the net current
    linear         goes to any order in eps, but only to the first in the amplitude
    fields         turns any of these solutions into the components of a field
"""
