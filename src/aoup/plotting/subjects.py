"""What plotting needs to know of a model and of a fit.

Both have a method `plot`, and so import this package. It describes them here, and imports neither.
"""

from typing import Any, Protocol

from ..physics.fields import Component, Field
from ..physics.propulsion import Propulsion
from ..solve.domains import Domain
from ..solve.units import Units
from ..support.arrays import Array


class PlottedModel(Protocol):
    """A model, as `aoup.models.model.Model` explains it. Each field is a method of that name."""

    @property
    def eps(self) -> float: ...
    @property
    def order(self) -> int | None: ...
    @property
    def parameters(self) -> dict[str, Any]: ...
    @property
    def coordinates(self) -> tuple[str, ...]: ...
    @property
    def propulsions(self) -> tuple[str, ...]: ...
    @property
    def propulsion(self) -> Propulsion: ...
    @property
    def domain(self) -> Domain: ...
    @property
    def units(self) -> Units: ...

    def field(self, name: str) -> Field: ...
    def arguments(self, field: str) -> tuple[str, ...]: ...
    def components(self, field: str) -> list[Component]: ...


class PlottedBins(Protocol):
    """The measured profile, as `aoup.fitting.bins.Bins` explains it."""

    @property
    def position(self) -> Array: ...
    @property
    def density(self) -> Array: ...
    @property
    def error(self) -> Array | None: ...
    @property
    def fluid(self) -> tuple[float, float]: ...

    def curve(self, eps: float, length: float, x: Array) -> Array: ...


class PlottedFit(Protocol):
    """A fit's result, as `aoup.Fit` explains it."""

    @property
    def geometry(self) -> str: ...
    @property
    def eps(self) -> float: ...
    @property
    def length(self) -> float: ...
    @property
    def scale(self) -> float: ...
    @property
    def bins(self) -> PlottedBins: ...
    @property
    def expected(self) -> Array: ...


def evaluate(model: PlottedModel, field: str, *at: Array | float) -> Any:
    """A field's values: one array, or a tuple of them for a vector."""
    return getattr(model, field)(*at)
