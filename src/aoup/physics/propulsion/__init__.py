"""The kinds of propulsion, and what each part of the package needs to know of one.

A `Propulsion` is a whole particle. It plays four roles, and each caller needs only one:

- `ModeLadder`, for the series: exact `modes`, `rate` and `couplings`.
- `PhaseSpace`, for the kernels and the pictures. A field such as a distribution needs `own_fields`,
  `own_quantity`, `basis` and `polynomials`.
- `OnAxis`, for the engine of one coordinate. Its matrices follow from the ladder. A potential or a
  force needs `reach`, and a `marginal` makes flat walls quick at strong activity.
- `InPlane`, for the finite elements: `plane_modes`, `plane_times_eta` and `plane_turning`.

A particle whose rates are not rational numbers has `has_series = False`; `tumbles.py` is a short
example. The simulator shares no description with the solvers: `simulation/motion.py` reads a
particle's own parameters. So a propulsion that a program adds can only choose among the existing
steps, with `langevin_step`.
"""

from .base import Propulsion
from .chiral import Chiral
from .constant_speed import ConstantSpeed
from .gaussian import GAUSSIAN
from .in_plane import InPlane, PlaneMode
from .ladder import ModeLadder
from .on_axis import Marginal, OnAxis, Promise, convergence_ratio
from .phase_space import PhaseSpace, Polynomials
from .swimming import Swimming
from .switching import SwitchingStates
from .tumbles import AngledTumbles
from .two_state import TWO_STATE

__all__ = [
    "GAUSSIAN",
    "TWO_STATE",
    "AngledTumbles",
    "Chiral",
    "ConstantSpeed",
    "InPlane",
    "Marginal",
    "ModeLadder",
    "OnAxis",
    "PhaseSpace",
    "PlaneMode",
    "Polynomials",
    "Promise",
    "Propulsion",
    "Swimming",
    "SwitchingStates",
    "convergence_ratio",
]
