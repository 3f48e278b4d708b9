# Written by `aoup generate absorbing-sphere --order 8`. Do not edit.
import numpy as np

GEOMETRY: str
PARTICLE: dict[str, str | int]
ORDER: int
DOMAIN: dict[str, tuple[float, float]]
ERROR: dict[float, float]
BOUND: dict[str, dict[float, float]]
TRUNCATION: dict[float, float]

# (r, eps, radius)
density: np.ufunc

# (r, eps, radius)
polarization: np.ufunc

# (r, eps, radius)
current: np.ufunc

# (r, eta_r, eta_t, eps, radius)
distribution: np.ufunc

# (r, eta_r, eta_t, eps, radius)
phase_current: np.ufunc

INSTRUCTION_SETS: tuple[str, ...]

def use_instruction_set(name: str) -> str: ...
def set_num_threads(count: int) -> None: ...
