"""Any shape in the plane: modes of the propulsion, and finite elements in position.

boundary -> meshing -> cells -> elements -> steady -> polynomials -> the kernel `kernels.region`
"""

from typing import Any

from ...support.optional import optional


def library(name: str) -> Any:
    """One of those in the extra `shapes`."""
    return optional(name, "the solver for any shape (the extra aoup[shapes])", "ngsolve shapely")


def require_libraries() -> None:
    library("shapely")
    library("ngsolve")
