# Written by `aoup generate ramp --order 8`. Do not edit.
import numpy as np

GEOMETRY: str
PARTICLE: dict[str, str | int]
ORDER: int
DOMAIN: dict[str, tuple[float, float]]
ERROR: dict[float, float]
BOUND: dict[str, dict[float, float]]
TRUNCATION: dict[float, float]

# (x, eps, force)
density: np.ufunc

# (x, eps, force)
polarization: np.ufunc

# (x, eps, force)
current: np.ufunc

# (x, eta, eps, force)
distribution: np.ufunc

# (x, eta, eps, force)
phase_current: np.ufunc

INSTRUCTION_SETS: tuple[str, ...]

def use_instruction_set(name: str) -> str: ...
def set_num_threads(count: int) -> None: ...
