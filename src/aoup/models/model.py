"""What every geometry class shares: checked arguments, fields solved on first use, and pickling.

A model's life has three steps.

1. Its constructor stores the arguments, and `_set_up` checks them. That fixes eps, the units, the
   domain and the propulsion. Nothing is solved yet.
2. The first result that is asked for calls `_solve`, which gives a `Solution`.
3. The first call of each field gets a compiled evaluator from that solution, and keeps it.
"""

from __future__ import annotations

import dataclasses
import inspect
from abc import ABC, abstractmethod
from collections.abc import Sequence
from fractions import Fraction
from functools import cached_property, lru_cache, partial
from typing import TYPE_CHECKING, Any, ClassVar, Self, TypedDict, Unpack, cast

import numpy as np

from ..physics.fields import Component, Field
from ..physics.propulsion import GAUSSIAN, Propulsion
from ..solve.domains import Domain
from ..solve.solution import Evaluator, Solution
from ..solve.units import Units
from ..support import arguments
from ..support.arguments import Number
from ..support.errors import warn
from . import arrays
from .frozen import assign
from .particles import ActiveParticle, Activity

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# The default of an argument that must be given. `eps=` may stand for the first argument, so Python
# needs a default for that one and for all after it. `help` shows this value as no default.
REQUIRED: Any = inspect.Parameter.empty
# A model's repr, its pickle and its `parameters` hold these arguments only if they are not None.
_LEFT_OUT_IF_NONE = ("potential", "gravity")
# An argument of one of these types has neither units nor labels, and goes straight to the kernel.
_PLAIN_TYPES = frozenset({float, int, np.ndarray, np.float64})

_ValueOrRange = Number | Sequence[Number]


class PlottedArguments(TypedDict, total=False):
    """The keywords with which `plot` holds one of a field's arguments, or gives it a range."""

    x: _ValueOrRange
    y: _ValueOrRange
    z: _ValueOrRange
    r: _ValueOrRange
    eta: _ValueOrRange
    eta_x: _ValueOrRange
    eta_y: _ValueOrRange
    eta_z: _ValueOrRange
    eta_r: _ValueOrRange
    eta_t: _ValueOrRange
    angle: _ValueOrRange


class Model(ABC):
    """A particle in a geometry. Its fields broadcast, take `out=`, and give NaN outside the fluid.

    Attributes
    ----------
    eps, largest_eps : float
        The activity, and the largest that the class takes with the same other arguments.
    highest_order : int or None
        The highest `order` that the class takes for this geometry and particle, if it has a series.
    coordinates, propulsions : tuple of str
        The names of the fields' arguments.
    fields, scalars : tuple of str
        The names of its methods that take a point, and of its results that are one number.
    """

    # Each geometry is a frozen dataclass, whose fields are its constructor's arguments.
    __dataclass_fields__: ClassVar[dict[str, dataclasses.Field[Any]]]

    activity: Activity
    order: int | None
    eps: float
    largest_eps: float
    highest_order: int | None = None
    units: Units
    domain: Domain
    # The class has the values for the Ornstein-Uhlenbeck particle, and a model has its own.
    propulsion: Propulsion = GAUSSIAN
    coordinates: tuple[str, ...] = ("x",)
    propulsions: tuple[str, ...] = ("eta",)
    fields: tuple[str, ...] = tuple(GAUSSIAN.fields)
    scalars: tuple[str, ...] = ()

    _evaluators: dict[str, Evaluator]  # of the fields that have been called
    _argument_names: dict[str, tuple[str, ...]]  # likewise
    _advice_on_divergence = "; use order=None"

    # Making a model

    def _initialize(self, activity: Activity, eps: Activity | None, **others: object) -> None:
        """Every constructor's body. `eps` is another name for `activity`."""
        class_name = type(self).__name__
        if eps is not None:
            if activity is not REQUIRED:
                raise TypeError(f"{class_name} takes `activity` or `eps`, and not both")
            activity = eps
        given = {"activity": activity, **others}
        for name, value in given.items():
            if value is REQUIRED:
                raise TypeError(f"{class_name} is missing the required argument {name!r}")
        assign(self, **given)
        self.__post_init__()

    def __post_init__(self) -> None:
        """Check the stored arguments, and give the warnings that they call for."""
        for name, value in list(vars(self).items()):
            arguments.require_no_unit(name, value)
            is_numpy_scalar = isinstance(value, np.generic | np.ndarray) and not value.ndim
            if is_numpy_scalar and not np.ma.is_masked(value):
                assign(self, **{name: value.item()})  # so that the model hashes, and prints plainly
        self._set_up()
        if self.order is not None and self.eps > 1 + 1e-12:  # a particle's eps is rounded
            warn(
                f"the series in eps diverges above 1, and eps = {self.eps:g}"
                + self._advice_on_divergence
            )

    @abstractmethod
    def _set_up(self) -> None:
        """Check the arguments, and call `_set_activity` and then `_set_domain`."""

    @property
    def _particle_dynamics(self) -> Propulsion:
        """The propulsion that `activity` asks for. A bare eps means the Ornstein-Uhlenbeck one."""
        return self.activity.dynamics if isinstance(self.activity, ActiveParticle) else GAUSSIAN

    def _set_activity(self, dimension: int, largest_eps: float) -> Fraction:
        """Set `eps` and `units`, in a geometry of that dimension. Returns eps without rounding."""
        if isinstance(self.activity, ActiveParticle):
            particle = self.activity
            if particle.dim < dimension:
                raise ValueError(
                    f"{type(self).__name__} needs a Particle with dim >= {dimension}, got"
                    f" dim={particle.dim}"
                )
            eps = arguments.bounded(f"eps of {particle}", particle.eps, 0, largest_eps)
            units = particle.scales
        else:
            eps = arguments.bounded("activity (eps)", self.activity, 0, largest_eps)
            units = Units()
        assign(self, eps=float(eps), largest_eps=float(largest_eps), units=units)
        return eps

    def _check_order(self, highest: int) -> None:
        """Set `highest_order`, and check `order` against it."""
        dynamics = self._particle_dynamics
        if dynamics.has_series:
            assign(self, highest_order=highest)
        if self.order is None:
            return
        if not dynamics.has_series:
            raise ValueError(f"{dynamics.noun} have no series in eps: use order=None")
        context = f" (or None) for {type(self).__name__}"
        assign(self, order=arguments.integer("order", self.order, 0, highest, context))

    def _set_domain(self, domain: Domain, propulsion: Propulsion) -> None:
        """Set where the particle moves and how. That decides the fields and their arguments."""
        assign(
            self,
            domain=domain,
            propulsion=propulsion,
            coordinates=domain.coordinates,
            propulsions=propulsion.arguments(domain.coordinates),
            fields=tuple(propulsion.fields),
            _evaluators={},
            _argument_names={},
        )

    # Solving

    @abstractmethod
    def _solve(self, **settings: Any) -> Solution:
        """The geometry's solution. `settings` are the keywords that every `Solution` takes."""

    @cached_property
    def _solution(self) -> Solution:
        return self._solve(eps=self.eps, order=self.order, units=self.units, subject=repr(self))

    @cached_property
    def error_estimate(self) -> float:
        """The estimated largest error of `density`, against the true steady state."""
        return self._solution.error_estimate()

    def _new_evaluator(self, name: str) -> Evaluator:
        field = self.field(name)
        if field.takes_propulsion and not self.units[self.propulsion.argument_unit]:
            raise ValueError(f"{name} needs speed > 0: with speed = 0 the propulsion has no spread")
        self._evaluators[name] = self._solution.evaluator(field)
        return self._evaluators[name]

    # Calling a field

    def _evaluate(
        self, name: str, at: tuple[Any, ...], out: Any, named: dict[str, Any] | None = None
    ) -> Any:
        """The field of that name, at the arguments `at`.

        A method that takes any arguments passes its keywords as `named`, and has them checked here.
        """
        if named is not None:
            expected = self._argument_names.get(name)
            if expected is None:
                expected = self._argument_names[name] = self.arguments(name)
            # A ufunc would take one argument too many as the place for its result.
            if named or len(at) != len(expected):
                at = _in_order(f"{type(self).__name__}.{name}", expected, at, named)
        ufunc = self._evaluators.get(name) or self._new_evaluator(name)
        for value in at:
            if type(value) not in _PLAIN_TYPES:
                arguments.require_no_unit(f"an argument of {name}", value)
                if out is None and arrays.is_wrapped(value):
                    on_plain_arrays = partial(self._call, name)
                    return arrays.elementwise(on_plain_arrays, len(self.components(name)), at)
        return ufunc(*at) if out is None else ufunc(*at, out=out)

    def _evaluate_states(self, at: tuple[Any, ...], out: Any) -> tuple[Any, ...]:
        """The populations. They are a tuple even for one state, for which a ufunc gives none."""
        populations = self._evaluate("populations", at, out)
        return populations if isinstance(populations, tuple) else (populations,)

    def _call(self, name: str, /, *at: Any, out: Any = None, **named: Any) -> Any:
        return self._evaluate(name, at, out, named)

    # These serve code that holds any model, and geometries that a program adds. Every public class
    # has its own from `fields`, with named and typed arguments.

    def density(self, *at: Any, **named: Any) -> Any:
        """The density over the reference density."""
        return self._call("density", *at, **named)

    def polarization(self, *at: Any, **named: Any) -> Any:
        """The integral of eta rho over the propulsion."""
        return self._call("polarization", *at, **named)

    def mean_propulsion(self, *at: Any, **named: Any) -> Any:
        """The polarization over the density."""
        return self._call("mean_propulsion", *at, **named)

    def current(self, *at: Any, **named: Any) -> Any:
        """The current in position, integrated over the propulsion."""
        return self._call("current", *at, **named)

    # What a model says about itself

    def _given(self) -> dict[str, Any]:
        """The constructor's arguments, by name."""
        given = {field.name: getattr(self, field.name) for field in dataclasses.fields(self)}
        for name in _LEFT_OUT_IF_NONE:
            if name in given and given[name] is None:
                del given[name]
        return given

    def __repr__(self) -> str:
        given = ", ".join(f"{name}={value!r}" for name, value in self._given().items())
        return f"{type(self).__qualname__}({given})"

    @property
    def parameters(self) -> dict[str, Any]:
        """The arguments that describe the geometry: all but the particle and the order."""
        given = self._given()
        return {name: given[name] for name in given if name not in ("activity", "order")}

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
        along_axes = zip(self.coordinates, value, strict=True)
        return {f"{name}_{coordinate}": component for coordinate, component in along_axes}

    def arguments(self, field: str) -> tuple[str, ...]:
        """The names of what a field takes."""
        return self.field(field).arguments(self.coordinates, self.propulsions)

    def components(self, field: str) -> list[Component]:
        """What a field gives, each with its name and its unit."""
        return self.field(field).components(self.coordinates, self.propulsions)

    def plot(
        self,
        field: str = "density",
        ax: Axes | None = None,
        *,
        length_unit: str | None = None,
        as_map: bool = False,
        scale: str = "auto",
        distance_scale: str = "auto",
        **where: Unpack[PlottedArguments],
    ) -> Axes:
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

        drawn_on: Axes = plot(
            self,
            field,
            ax,
            where,
            length_unit=length_unit,
            as_map=as_map,
            scale=scale,
            distance_scale=distance_scale,
        )
        return drawn_on


class PhaseSpaceModel(Model):
    """A model whose propulsion varies continuously, so that it has a distribution."""

    def distribution(self, *at: Any, **named: Any) -> Any:
        """The density in position and propulsion."""
        return self._call("distribution", *at, **named)

    def phase_current(self, *at: Any, **named: Any) -> Any:
        """The current's components in position, then those in propulsion."""
        return self._call("phase_current", *at, **named)


def _in_order(
    method: str, expected: tuple[str, ...], at: tuple[Any, ...], named: dict[str, Any]
) -> tuple[Any, ...]:
    """The values of the `expected` arguments, from those given by position and by name."""
    remaining = expected[len(at) :]
    if len(at) > len(expected) or set(named) != set(remaining):
        given = " and ".join([f"{len(at)} arguments", *named])
        raise TypeError(f"{method} takes ({', '.join(expected)}), got {given}")
    return (*at, *(named[argument] for argument in remaining))


@lru_cache(maxsize=8)
def restore(cls: type[Model], *given: tuple[str, Any]) -> Model:
    """A pickled model, made without repeating the warnings that its constructor gave.

    The last few are kept, so that a worker which gets a model with every task solves it once.
    """
    model = object.__new__(cls)
    assign(model, **dict(given))
    model._set_up()
    return model
