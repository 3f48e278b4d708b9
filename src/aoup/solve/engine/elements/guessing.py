"""A guess of a solve's unknowns, from a solve with other elements and fewer modes."""

import numpy as np

from ....physics.strands import StrandMatrices, Strands
from ....support.arrays import Array
from .state import ElementState
from .weak_form import System


def guess_from(before: ElementState, system: System) -> Array | None:
    """A guess of the unknowns [mode, node], or None if no iteration over strands needs one."""
    modes, mesh = system.modes, system.mesh
    if not (isinstance(modes, StrandMatrices) and isinstance(before.modes, StrandMatrices)):
        return None
    values = before.values / before.normalisation
    values[0] -= system.passive(before.mesh.depth)[0]
    by_element = mesh.by_element(before.resampled(values, mesh))
    nodal = np.empty((len(values), mesh.nodes))
    nodal[:, mesh.element_nodes] = by_element @ np.linalg.pinv(mesh.element.values).T

    coarse, fine = before.modes.strands, modes.strands
    by_strand = np.zeros((len(fine.unit), len(fine), mesh.nodes))
    by_strand[: len(coarse.unit)] = _interpolation(coarse, fine) @ coarse.by_strand(nodal)
    return fine.by_mode(by_strand)


def _interpolation(coarse: Strands, fine: Strands) -> Array:
    """The matrix that takes values on the `coarse` strands to values on the `fine` ones.

    Strands that grow in number hold the values of one polynomial, at their speeds.
    """
    if len(coarse) == len(fine):
        return np.eye(len(fine))
    others = ~np.eye(len(coarse), dtype=bool)
    gaps = np.where(others, coarse.speeds[:, None] - coarse.speeds, 1)
    factors = (fine.speeds[:, None, None] - coarse.speeds) / gaps
    lagrange = np.prod(factors, axis=2, where=others)
    return np.asarray(fine.bulk[:, None] * lagrange / coarse.bulk)
