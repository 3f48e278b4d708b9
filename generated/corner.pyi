# Written by `aoup generate corner --order 20`. Do not edit.
import numpy as np

GEOMETRY: str
PARTICLE: dict[str, str | int]
ORDER: int
DOMAIN: dict[str, tuple[float, float]]
ERROR: dict[float, float]
BOUND: dict[str, dict[float, float]]
TRUNCATION: dict[float, float]

# (x, y, eps)
density: np.ufunc

# (x, y, eps)
polarization: np.ufunc

# (x, y, eps)
current: np.ufunc

# (x, y, eta_x, eta_y, eps)
distribution: np.ufunc

# (x, y, eta_x, eta_y, eps)
phase_current: np.ufunc

INSTRUCTION_SETS: tuple[str, ...]

def use_instruction_set(name: str) -> str: ...
def set_num_threads(count: int) -> None: ...
