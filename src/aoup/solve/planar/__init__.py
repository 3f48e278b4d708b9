"""The wedge and the corrugated wall at weak activity, solved in doubles and without a mesh.

Through order eps^2 the polarization is eps u, and the density is 1 + eps^2 Delta. With n the normal
out of the fluid, and lengths in lambda,

    laplacian(u) = 2 u,               du/dn = n on a wall,
    laplacian(Delta) = 2 div u,       dDelta/dn = 2 u . n on a wall.

The current is eps^2 (2 u - grad Delta). `codegen.derive.planar` solves these in balls.

    wedge, flattened, corrugated            the solvers; the first two are built on `line`
    wedge_patches, corrugated_patches       a solver's field -> the kernel's `patches`
    truncation                              what the orders left out would change
    solutions                               the above, as a model asks for them
    domains                                 the two shapes, for plots and simulations
"""
