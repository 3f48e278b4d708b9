# Written by `aoup generate two-walls --order 8`. Do not edit.
import numpy as np

GEOMETRY: str
PARTICLE: dict[str, str | int]
ORDER: int
DOMAIN: dict[str, tuple[float, float]]
ERROR: dict[float, float]
BOUND: dict[str, dict[float, float]]
TRUNCATION: dict[float, float]

# (x, eps, half_width)
density: np.ufunc

# (x, eps, half_width)
polarization: np.ufunc

# (x, eps, half_width)
current: np.ufunc

# (x, eta, eps, half_width)
distribution: np.ufunc

# (x, eta, eps, half_width)
phase_current: np.ufunc

INSTRUCTION_SETS: tuple[str, ...]

def use_instruction_set(name: str) -> str: ...
def set_num_threads(count: int) -> None: ...
