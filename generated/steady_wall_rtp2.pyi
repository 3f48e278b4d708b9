# Written by `aoup generate`. Do not edit.
# ruff: noqa
from typing import Any

import numpy as np

GEOMETRY: str
PARTICLE: dict[str, Any]
PARAMETERS: dict[str, Any]
DOMAIN: dict[str, tuple[float, float]]
TOLERANCE: float
TOLERANCES: dict[str, float]
LEAST_DENSITY: float
ACCURACY: dict[str, float]
BOUND: dict[str, float]

# (x, eps)
density: np.ufunc

# (x, eps)
polarization: np.ufunc

# (x, eps)
current: np.ufunc

# (x, eps)
mean_propulsion: np.ufunc

# (x, eps)
density_gradient: np.ufunc

# (eps)
pressure: np.ufunc

# (eps)
excess: np.ufunc

INSTRUCTION_SETS: tuple[str, ...]

def use_instruction_set(name: str) -> str: ...
def set_num_threads(count: int) -> None: ...
