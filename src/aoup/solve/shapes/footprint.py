"""How much memory a solve takes, estimated from its mesh before anything is assembled."""

import math

from ...physics.propulsion import Propulsion
from ...support.memory import require_room
from .cells import Cells
from .grading import Grading
from .steady import fields_to_converge
from .strong import strong_bytes
from .strong_grading import StrongGrading

SOLVING = "the solve on this mesh"  # what a MemoryError calls the work
MESHING_BYTES = 50e6

_FIXED_BYTES = 100e6  # mostly the buffers that each BLAS reserves at its first use
_CELL_MATRICES = 3.6  # of a cell's size squared: `Batch`, and the sorting in `Factoriser`
_FILL = 1.6  # A factor has this many entries, times cells * degree^2 * log2(cells).
_FIELDS_OF_A_SERIES = 6
_LEFT_BY_COARSER = 0.2  # of a solve's need: what the one before it leaves behind


def solve_bytes(
    cells: Cells,
    grading: Grading,
    propulsion: Propulsion,
    eps: float,
    order: int | None,
    more_fields: int = 0,
) -> float:
    """What `solve_on_mesh` reserves at its peak, somewhat overestimated.

    Another problem on the same operator may hold `more_fields`.
    """
    if isinstance(grading, StrongGrading):
        return _FIXED_BYTES + strong_bytes(cells, grading, propulsion, more_fields)
    cell_count = len(cells.corners)
    rows = cells.unknowns(grading.degree)
    matrices = _CELL_MATRICES * rows * (grading.degree + 1) ** 2

    levels = range(grading.levels + 1)
    rate_count = len({propulsion.rate(level) for level in levels})
    factor = _FILL * cell_count * grading.degree**2 * math.log2(cell_count + 1)
    factors = (rate_count + 1) * factor  # One more is for their indices.

    mode_counts = [len(propulsion.plane_modes(level)) for level in levels]
    field = rows * max(sum(mode_counts[::2]), sum(mode_counts[1::2]))
    field_count = fields_to_converge(field, eps) if order is None else _FIELDS_OF_A_SERIES
    return _FIXED_BYTES + 8 * (matrices + factors + (field_count + more_fields) * field)


def require_room_to_refine(size: float) -> None:
    """Raises MemoryError now if, after a coarser solve, one of that size would not fit."""
    require_room(SOLVING, _FIXED_BYTES + (1 + _LEFT_BY_COARSER) * size)
