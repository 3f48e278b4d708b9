"""What every geometry class shares: validated arguments, fields made on first use, pickling."""

import dataclasses
from abc import ABC, abstractmethod
from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from ..plotting.views import component_names
from ..support import arguments
from ..support.errors import warn
from . import arrays as _arrays
from .particles import Activity, Particle, Units

Field = Any  # an array or a tuple of them, labelled or lazy if the arguments were
_PLAIN = frozenset({float, int, np.ndarray, np.float64})
_Model = TypeVar("_Model", bound="Model")
Evaluator = Callable[..., Any]


@lru_cache(maxsize=8)
def restore(cls: type[_Model], *values: tuple[str, Any]) -> _Model:
    """With no second warning. A worker that gets a model with every task prepares it once."""
    model = object.__new__(cls)
    model.__dict__.update(values)
    model._describe()
    return model


class Model(ABC):
    """Fields broadcast, take `out=`, and give NaN outside the fluid."""

    coordinates: tuple[str, ...]
    propulsions: tuple[str, ...]
    fields: tuple[str, ...]
    scalars: tuple[str, ...]
    eps: float
    units: Units
    _evaluators: dict[str, tuple[Evaluator, int]]
    _remedy = ""

    def __post_init__(self) -> None:
        for name, value in list(vars(self).items()):
            arguments.require_no_unit(name, value)
            if (
                isinstance(value, np.generic | np.ndarray)
                and not value.ndim
                and not np.ma.is_masked(value)
            ):
                self._set(**{name: value.item()})  # so that the model hashes, and prints plainly
        self._describe()
        self._warn_if_divergent()

    @abstractmethod
    def _describe(self) -> None:
        """Validate the arguments and set the attributes. Nothing is solved yet."""

    @abstractmethod
    def _prepare(self, field: str) -> Evaluator: ...

    def _set(self, **attributes: object) -> None:
        self.__dict__.update(attributes)

    def _begin(self, activity: Activity, dimension: int, max_eps: float) -> Fraction:
        """Set `eps` and `units`, for a geometry that needs `dimension` dimensions."""
        name, value = "activity (eps)", activity
        if isinstance(activity, Particle):
            if activity.dim < dimension:
                raise ValueError(
                    f"{type(self).__name__} needs a Particle with dim >= {dimension}, got"
                    f" dim={activity.dim}"
                )
            name, value = f"eps of {activity}", activity.eps
        eps = arguments.bounded(name, value, 0, max_eps)
        self._set(eps=float(eps), units=Units.of(activity), _evaluators={})
        return eps

    def _warn_if_divergent(self) -> None:
        if getattr(self, "order", None) is not None and self.eps > 1:
            warn(f"the series in eps diverges above 1, and eps = {self.eps:g}{self._remedy}")

    def __reduce__(self) -> tuple[Any, ...]:
        fields = dataclasses.fields(self)  # type: ignore[arg-type]
        return restore, (type(self), *((field.name, getattr(self, field.name)) for field in fields))

    def arguments(self, field: str) -> tuple[str, ...]:
        """The names of what a field takes."""
        if field not in self.fields:
            raise ValueError(
                f"field of {type(self).__name__} must be one of {', '.join(self.fields)}, got"
                f" {field!r}"
            )
        phase = field in ("distribution", "phase_current")
        return self.coordinates + (self.propulsions if phase else ())

    def _evaluate(self, field: str, at: tuple[ArrayLike, ...], out: Any) -> Field:
        known = self._evaluators.get(field)
        # A ufunc would take one argument too many as the place for its result.
        if known is None or len(at) != known[1]:
            names = self.arguments(field)
            if len(at) != len(names):
                raise TypeError(
                    f"{type(self).__name__}.{field} takes ({', '.join(names)}), got {len(at)}"
                    " arguments"
                )
            if len(names) > len(self.coordinates) and not self.units.propulsion:
                raise ValueError(
                    f"{field} needs speed > 0: with speed = 0 the propulsion has no spread"
                )
            known = self._evaluators[field] = self._prepare(field), len(names)
        for value in at:
            if type(value) not in _PLAIN:
                arguments.require_no_unit(f"an argument of {field}", value)
                if out is None and _arrays.is_wrapped(value):
                    outputs = len(component_names(self, field))
                    return _arrays.elementwise(getattr(self, field), outputs, at)
        return known[0](*at) if out is None else known[0](*at, out=out)

    def plot(
        self,
        field: str = "density",
        ax: Any = None,
        *,
        length_unit: str | None = None,
        **where: Any,
    ) -> Any:
        """Draw a field with Matplotlib, and return the axes.

        An argument given as a pair, such as `x=(0, 3)`, goes on an axis; one given as a number is
        held.
        """
        from ..plotting.draw import plot

        return plot(self, field, ax, where, length_unit and length_unit.replace("$", r"\$"))

    def density(self, *r: ArrayLike, out: Any = None) -> Field:
        """The density over the reference density."""
        return self._evaluate("density", r, out)

    def polarization(self, *r: ArrayLike, out: Any = None) -> Field:
        """The integral of eta rho over the propulsion."""
        return self._evaluate("polarization", r, out)

    def mean_propulsion(self, *r: ArrayLike, out: Any = None) -> Field:
        """The polarization over the density."""
        return self._evaluate("mean_propulsion", r, out)

    def current(self, *r: ArrayLike, out: Any = None) -> Field:
        """The current in position, integrated over the propulsion."""
        return self._evaluate("current", r, out)


class GaussianModel(Model):
    """A model whose propulsion is an Ornstein-Uhlenbeck process."""

    def distribution(self, *r_eta: ArrayLike, out: Any = None) -> Field:
        """The density in position and propulsion."""
        return self._evaluate("distribution", r_eta, out)

    def phase_current(self, *r_eta: ArrayLike, out: Any = None) -> Field:
        """The current's components in position, then those in propulsion."""
        return self._evaluate("phase_current", r_eta, out)
