"""What a steady module is to hold."""

import numbers
from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, dataclass
from typing import Any, Literal

import numpy as np

from ...models.model import Model
from ...models.particles import ActiveParticle
from .solutions import described_axis

Target = Literal["cython", "c", "fortran"]
Parameters = Mapping[str, float]  # a value for each of a request's ranges, in their order
GRADIENT = "density_gradient"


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
    corners : sequence of models
        Those at the ends of the ranges, and at 0 within one. The upper ends come last.
    tolerance : float
        Relative to max(1, |value|).
    is_default_tolerance : bool
        Whether none was asked for. A field may then have its class's own, where that is larger.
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
    corners: Sequence[Model]
    tolerance: float
    is_default_tolerance: bool
    tighter: tuple[float, float] | None = None

    def tolerance_at(self, eps: float) -> float:
        if self.tighter and eps <= self.tighter[0]:
            return self.tighter[1]
        return self.tolerance

    @property
    def example(self) -> Model:
        """The model at the upper end of every range. It tells the fields and their arguments."""
        return self.corners[-1]

    @property
    def banner(self) -> str:
        """The line with which each of the module's files opens."""
        return f"Written by `aoup generate {self.options}`. Do not edit."

    @property
    def summary(self) -> str:
        """What the module holds, in a sentence."""
        return f"The steady state: {self.title}."

    @property
    def constants(self) -> dict[str, Any]:
        """The module's constants that say what was asked for."""
        particle = self.example.propulsion.keywords
        return {
            "GEOMETRY": self._geometry_name,
            "PARTICLE": {name: particle[name] for name in particle if name not in self.ranges},
            "PARAMETERS": self._fixed_parameters,
            "DOMAIN": dict(self.ranges),
            "TOLERANCE": self.tolerance,
        }

    @property
    def _geometry_name(self) -> str:
        """As in a series module, a geometry of one coordinate goes by its description's name."""
        if axis := described_axis(self.example, self.geometry):
            return axis.geometry.name
        return self.geometry

    @property
    def _fixed_parameters(self) -> dict[str, Any]:
        """eps, the particle's own parameters if it sets the units, and those of the geometry."""
        model = self.example
        parameters: dict[str, Any] = {"eps": model.eps}
        given = model._given()
        activity = given.get("activity")
        if model.units.physical:
            if isinstance(activity, ActiveParticle):
                given = asdict(activity)  # type: ignore[call-overload]
            parameters |= {name: given[name] for name in given if name not in ("physical", "order")}
        elif not isinstance(activity, numbers.Real | str):
            # A particle has rounded the eps that it was given.
            parameters["eps"] = float(f"{model.eps:.15g}")
        parameters |= model.parameters
        return {
            name: plain(value)
            for name, value in parameters.items()
            if value is not None and name not in self.ranges
        }


def plain(value: Any) -> Any:
    """A value as numbers, text and tuples, which need no import. An outline becomes its repr."""
    if isinstance(value, str | int):
        return value
    if isinstance(value, numbers.Real):
        return float(value)
    if isinstance(value, tuple | list | np.ndarray):
        return tuple(map(plain, value))
    if isinstance(value, Mapping):
        return {name: plain(item) for name, item in value.items()}
    return repr(value)
