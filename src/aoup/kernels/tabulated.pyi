from collections.abc import Sequence
from typing import Any

import numpy as np

INSTRUCTION_SETS: tuple[str, ...]

def use_instruction_set(name: str) -> str: ...
def set_num_threads(count: int) -> None: ...
def ufunc(
    name: str,
    assembly: Any,
    axes: Sequence[Any],
    tables: Sequence[Any],
    per_propulsion: float = ...,
) -> np.ufunc: ...
