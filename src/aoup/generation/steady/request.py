"""What a steady module is to hold."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from ...models.model import Model

Target = Literal["cython", "c", "fortran"]
Parameters = Mapping[str, float]  # a value for each of a request's ranges, in their order


@dataclass(frozen=True, kw_only=True, eq=False)
class SteadyRequest:
    """A request whose arguments have been validated.

    Attributes
    ----------
    geometry : str
        Its name in the catalogue.
    ranges : mapping
        The ends of each parameter that becomes an argument, in the order of the arguments.
    model_at : callable
        The model at a value of each of `ranges`, given as keywords.
    tolerance : float
        Relative to max(1, |value|).
    tighter : pair of floats, or None
        An eps, and a smaller tolerance that holds up to it.
    options : str
        Those of `aoup generate` that ask for the module, on one line, for its opening comment.
    """

    name: str
    target: Target
    geometry: str
    title: str
    options: str
    ranges: Mapping[str, tuple[float, float]]
    model_at: Callable[..., Model]
    tolerance: float
    tighter: tuple[float, float] | None = None

    def tolerance_at(self, eps: float) -> float:
        if self.tighter and eps <= self.tighter[0]:
            return self.tighter[1]
        return self.tolerance

    @cached_property
    def example(self) -> Model:
        """The model at the upper end of every range. It tells the fields and their arguments."""
        return self.model_at(**{name: high for name, (_, high) in self.ranges.items()})
