"""The two geometries that do not separate: the wedge and the corrugated wall.

Through eps^2 the polarization is eps u and the density 1 + eps^2 Delta. With n out of the fluid,

    laplacian u = 2u,              du/dn = n,
    laplacian Delta = 2 div u,     dDelta/dn = 2 u . n.
"""
