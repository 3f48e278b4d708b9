"""The steady state in a plane region of any shape.

The distribution is expanded in modes of the propulsion, and each mode's coefficient is found by
finite elements in position. A solve passes through these modules, in this order:

    grading      how fine the solve is: the degree, the levels and the thinnest layer
    boundary     walls -> rings of short pieces
    meshing      rings -> `cells.Cells`, by Netgen. `layouts` meshes the open and periodic regions.
    assembly     cells -> `elements.Elements`, the matrices of each cell, by NGSolve
    steady       elements -> each mode's coefficients. `relaxation` inverts the diffusion for it.
    state        coefficients -> the compiled fields of `kernels.region`, with help from `locating`

`solution` repeats that on finer meshes until two solves agree. `domain` stands apart: it describes
the region to plots and simulations.
"""

from typing import Any

from ...support.optional import optional


def library(name: str) -> Any:
    """Imports a module of the extra `shapes`, or says how to install it."""
    return optional(name, "the solver for any shape (the extra aoup[shapes])", "ngsolve shapely")


def require_libraries() -> None:
    """Raises ImportError now, and not in the middle of a solve, if the extra is missing."""
    library("shapely")
    library("ngsolve")
