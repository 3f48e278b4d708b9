"""The steady state in a plane region of any shape.

The distribution is expanded in modes of the propulsion, and each mode's coefficient is found by
finite elements in position. A solve passes through these modules, in this order:

    grading      how fine the solve is: the degree, the levels and the thinnest layer
    subdivision  walls, as `boundary`'s rings -> short pieces
    meshing      pieces -> `cells.Cells`, by Netgen, `bisection` and `layers`
    assembly     cells -> `elements.Elements`, the matrices of each cell, from NGSolve's `space`
    steady       elements -> each mode's coefficients. `relaxation` and `factors` invert diffusion.
    state        coefficients -> the compiled fields of `kernels.region`, by `locating` and `grid`
    transport    a periodic state -> its drift and its diffusivity

`solution` repeats that on finer meshes until two solves agree, and `footprint` estimates the memory
of each. A region that is not closed has a module that makes its mesh:

    layouts      a wedge, a corner, a box and a corrugated wall
    bath         holes in an open bath
    periodic     a lattice and a channel. `territory` cuts a lattice open, and `seams` joins a cut.

For strong swimmers, `strong_grading` takes the place of `grading`, and `strong` that of `steady`:

    strong       GMRES on the whole operator, which `damping` stabilises
    streaming    its preconditioner: one factorisation for each direction
    inverses     those factorisations, side by side, by `dissection`

`domain`, `hole_domains`, `enclosure` and `binning` stand apart: they describe a region to plots and
simulations.
"""

import sys
from typing import Any

from ...support.memory import cap_threads, require_room
from ...support.optional import optional

_LIBRARY_BYTES = 700e6  # of address space: the libraries, their buffers and a small mesh


def library(name: str) -> Any:
    """Imports a module of the extra `shapes`, or says how to install it."""
    return optional(name, "the solver for any shape (the extra aoup[shapes])", "ngsolve shapely")


def require_libraries() -> None:
    """Raises ImportError now, and not in the middle of a solve, if the extra is missing."""
    if "ngsolve" not in sys.modules:  # Short of memory, its import may hang or end the process.
        cap_threads()
        require_room("even the smallest mesh", _LIBRARY_BYTES)
    library("shapely")
    library("ngsolve")
