from typing import Any

import numpy as np

KINDS: dict[str, int]

class Walkers:
    late_excess: np.ndarray
    track: np.ndarray
    mean_velocity: np.ndarray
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
        angular_velocity: float = ...,
        states: Any = ...,
        rates: Any = ...,
        drifts_along_x: Any = ...,
        sinking: float = ...,
        middle: float = ...,
    ) -> None: ...
    def run(
        self,
        start: Any,
        warm_up: float,
        duration: float,
        time_step: float,
        extent: Any,
        shape: Any,
        leg: int = ...,
    ) -> tuple[np.ndarray, int]: ...

class Crowd:
    def __init__(
        self,
        start: np.ndarray,
        half_width: float,
        height: float,
        window: float,
        drifts: np.ndarray,
        cutoff: float,
        tau: float,
        variance: float,
        diffusivity: float,
        generator: np.random.Generator,
    ) -> None: ...
    def run(self, steps: int, time_step: float) -> tuple[float, float, float]: ...
