"""What a model asks of a solver."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from ..physics.fields import Field
from ..support.errors import warn
from .units import Units

Evaluator = Callable[..., Any]  # a ufunc, or a function that behaves like one


@dataclass(kw_only=True, eq=False)
class Solution(ABC):
    """The steady state, or with an `order` its Taylor polynomial in eps, in the caller's `units`.

    Nothing is solved until a result is asked for. Warnings call it `subject`.
    """

    eps: float
    order: int | None
    units: Units = field(default_factory=Units)
    subject: str = ""

    @abstractmethod
    def evaluator(self, field: Field) -> Evaluator: ...

    def scalar(self, name: str) -> Any:
        raise NotImplementedError(f"{self.subject} has no {name}")

    @abstractmethod
    def error_estimate(self) -> float:
        """The largest error of the density, against the true steady state."""

    def _require(self, name: str, error: float, promised: float) -> None:
        if error > promised and self.subject:
            warn(f"{name} of {self.subject} is accurate only to about {error:.0e}")
