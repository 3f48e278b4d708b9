"""What every geometry class shares: validated arguments, fields made on first use, pickling."""

import dataclasses
from abc import ABC, abstractmethod
from collections.abc import Callable
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import Any, Self, TypeVar, cast

import numpy as np

from ..physics import fields as known
from ..physics.fields import Field
from ..physics.propulsion import GAUSSIAN, Propulsion
from ..solve.domains import Domain
from ..solve.solution import Evaluator, Solution
from ..solve.units import Units
from ..support import arguments
from ..support.errors import warn
from .methods import FieldMethod
from .particles import ActiveParticle, Activity

_Model = TypeVar("_Model", bound="Model")


@lru_cache(maxsize=8)
def restore(cls: type[_Model], *values: tuple[str, Any]) -> _Model:
    """With no second warning. A worker that gets a model with every task prepares it once."""
    model = object.__new__(cls)
    model.__dict__.update(values)
    model._describe()
    return model


class Model(ABC):
    """A particle in a geometry. Its fields broadcast, take `out=`, and give NaN outside the fluid.

    Attributes
    ----------
    eps : float
        The activity.
    coordinates, propulsions : tuple of str
        The names of the fields' arguments.
    fields, scalars : tuple of str
        The names of its methods that take a point, and of its results that are one number.
    """

    activity: Activity
    order: int | None
    eps: float
    coordinates: tuple[str, ...] = ("x",)
    propulsions: tuple[str, ...] = ("eta",)
    fields: tuple[str, ...] = tuple(GAUSSIAN.fields)
    scalars: tuple[str, ...] = ()
    propulsion: Propulsion = GAUSSIAN
    domain: Domain
    units: Units
    _evaluators: dict[str, Evaluator]
    _methods: dict[str, Callable[..., Any]]
    _remedy = ""  # for a series that diverges

    density = FieldMethod(known.DENSITY)
    polarization = FieldMethod(known.POLARIZATION)
    mean_propulsion = FieldMethod(known.MEAN_PROPULSION)
    current = FieldMethod(known.CURRENT)

    def __post_init__(self) -> None:
        for name, value in list(vars(self).items()):
            arguments.require_no_unit(name, value)
            numpy_scalar = isinstance(value, np.generic | np.ndarray) and not value.ndim
            if numpy_scalar and not np.ma.is_masked(value):
                self._set(**{name: value.item()})  # so that the model hashes, and prints plainly
        self._describe()
        if self.order is not None and self.eps > 1 + 1e-12:  # a particle's eps is rounded
            warn(f"the series in eps diverges above 1, and eps = {self.eps:g}{self._remedy}")

    @abstractmethod
    def _describe(self) -> None:
        """Validate the arguments, and call `_begin` and `_inhabit`. Nothing is solved yet."""

    @abstractmethod
    def _solve(self, **settings: Any) -> Solution:
        """`settings` are those that every `Solution` takes."""

    def _set(self, **attributes: object) -> None:
        self.__dict__.update(attributes)

    @property
    def _dynamics(self) -> Propulsion:
        return self.activity.dynamics if isinstance(self.activity, ActiveParticle) else GAUSSIAN

    def _begin(self, dimension: int, largest_eps: float) -> Fraction:
        """Set `eps` and `units`, for a geometry that needs `dimension` dimensions."""
        name, value, units = "activity (eps)", self.activity, Units()
        if isinstance(value, ActiveParticle):
            if value.dim < dimension:
                raise ValueError(
                    f"{type(self).__name__} needs a Particle with dim >= {dimension}, got"
                    f" dim={value.dim}"
                )
            name, units, value = f"eps of {value}", value.scales, value.eps
        eps = arguments.bounded(name, value, 0, largest_eps)
        self._set(eps=float(eps), units=units, _evaluators={}, _methods={})
        return eps

    def _inhabit(self, domain: Domain, propulsion: Propulsion) -> None:
        self._set(domain=domain, coordinates=domain.coordinates, propulsion=propulsion)
        self._set(
            propulsions=propulsion.arguments(self.coordinates), fields=tuple(propulsion.fields)
        )

    @cached_property
    def _solution(self) -> Solution:
        return self._solve(eps=self.eps, order=self.order, units=self.units, subject=repr(self))

    def _prepare(self, field: Field) -> Evaluator:
        if field.takes_propulsion and not self.units[self.propulsion.argument_unit]:
            raise ValueError(
                f"{field.name} needs speed > 0: with speed = 0 the propulsion has no spread"
            )
        self._evaluators[field.name] = self._solution.evaluator(field)
        return self._evaluators[field.name]

    def _given(self) -> dict[str, Any]:
        declared = dataclasses.fields(self)  # type: ignore[arg-type]
        values = {field.name: getattr(self, field.name) for field in declared}
        return {k: value for k, value in values.items() if k != "potential" or value is not None}

    def __repr__(self) -> str:
        given = ", ".join(f"{name}={value!r}" for name, value in self._given().items())
        return f"{type(self).__qualname__}({given})"

    @property
    def parameters(self) -> dict[str, Any]:
        """The arguments that describe the geometry: all but the particle and the order."""
        return {k: value for k, value in self._given().items() if k not in ("activity", "order")}

    @classmethod
    def restored(cls, *given: tuple[str, Any]) -> Self:
        """A model from its arguments as (name, value), as pickles store it."""
        return cast(Self, restore(cls, *given))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self).restored, tuple(self._given().items())

    def field(self, name: str) -> Field:
        """The description of one of `fields`."""
        if name not in self.fields:
            raise ValueError(
                f"field of {type(self).__name__} must be one of {', '.join(self.fields)}, got"
                f" {name!r}"
            )
        return self.propulsion.fields[name]

    def scalar(self, name: str) -> Any:
        """One of `scalars`, by its name."""
        if name not in self.scalars:
            raise ValueError(f"scalar must be one of {self.scalars}, got {name!r}")
        return getattr(self, name)

    def scalar_columns(self, name: str) -> dict[str, float]:
        """One of `scalars`, as the columns of a table."""
        value = self.scalar(name)
        if not isinstance(value, tuple):
            return {name: value}
        return {f"{name}_{x}": part for x, part in zip(self.coordinates, value, strict=True)}

    def arguments(self, field: str) -> tuple[str, ...]:
        """The names of what a field takes."""
        return self.field(field).arguments(self.coordinates, self.propulsions)

    def components(self, field: str) -> list[known.Component]:
        """What a field gives, each with its name and its unit."""
        return self.field(field).components(self.coordinates, self.propulsions)

    @cached_property
    def error_estimate(self) -> float:
        """The estimated largest error of `density`, against the true steady state."""
        return self._solution.error_estimate()

    def plot(
        self,
        field: str = "density",
        ax: Any = None,
        *,
        length_unit: str | None = None,
        as_map: bool = False,
        scale: str = "auto",
        distance_scale: str = "auto",
        **where: Any,
    ) -> Any:
        """Draw a field with Matplotlib.

        Parameters
        ----------
        field : str
            One of `fields`.
        ax : matplotlib.axes.Axes, optional
            Where to draw. The default is a new figure.
        length_unit : str, optional
            The name of the particle's unit of length, for the labels.
        as_map : bool
            Draw a disk or a sphere over x and y, and not over r. Giving `x` or `y` does so too.
        scale : {"auto", "linear", "log"}
            Of the field's values. The default is logarithmic where a peak would hide the rest.
        distance_scale : {"auto", "linear", "log"}
            Of the axes that run away from a wall. "log" is even within the layer at the wall, and
            logarithmic in the distance beyond it. It is the default where that layer is thin.
        **where
            A pair, such as `x=(0, 3)`, puts that argument on an axis. A number holds it.

        Returns
        -------
        matplotlib.axes.Axes
        """
        from ..plotting.fields import plot

        return plot(
            self,
            field,
            ax,
            where,
            length_unit=length_unit,
            as_map=as_map,
            scale=scale,
            distance_scale=distance_scale,
        )


class PhaseSpaceModel(Model):
    """A model whose propulsion varies continuously, so that it has a distribution."""

    distribution = FieldMethod(GAUSSIAN.fields["distribution"])
    phase_current = FieldMethod(GAUSSIAN.fields["phase_current"])
