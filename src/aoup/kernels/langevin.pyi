from typing import Any

import numpy as np

KINDS: dict[str, int]

class Walkers:
    late_excess: np.ndarray
    def __init__(
        self,
        kind: str,
        dimension: int,
        size: float,
        outer: float,
        rate: float,
        harmonics: np.ndarray,
        tau: float,
        variance: float,
        diffusivity: float,
        generator: np.random.Generator,
        swimming_dimension: int = ...,
        tumbling: float = ...,
        drifts: Any = ...,
        pushed: tuple[float, float] = ...,
        outline: Any = ...,
        half_widths: tuple[float, ...] = ...,
        periodic: tuple[int, ...] = ...,
        folded: tuple[int, ...] = ...,
    ) -> None: ...
    def run(
        self, start: Any, warm_up: float, duration: float, time_step: float, extent: Any, shape: Any
    ) -> tuple[np.ndarray, int]: ...
