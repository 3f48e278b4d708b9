"""A field as a method, with the signature and the help that suit its model."""

import inspect
from collections.abc import Callable
from functools import cache
from types import MethodType
from typing import TYPE_CHECKING, Any

import numpy as np

from ..physics.fields import Field
from ..support import arguments
from . import arrays

if TYPE_CHECKING:
    from .model import Model

_PLAIN = frozenset({float, int, np.ndarray, np.float64})
_HELP = """{meaning}

Parameters
----------
{names} : array_like
    The point. The arrays broadcast, and pandas, xarray and Dask keep their labels.
out : ndarray or tuple of ndarray, optional
    Where to put the result.

Returns
-------
ndarray or tuple of ndarray
    {components}, or in the particle's own units. NaN outside the fluid.
"""


class FieldMethod:
    """A descriptor, because a box knows only as an instance how many coordinates it has."""

    def __init__(self, field: Field) -> None:
        self._field, self._name = field, field.name

    def __get__(self, model: "Model | None", owner: "type[Model]") -> Callable[..., Any]:
        if model is None:
            return _method(self._field, owner.coordinates, owner.propulsions, unbound=True)
        known = model._methods.get(self._name)
        if known is None:
            field = model.propulsion.fields[self._name]
            known = model._methods[self._name] = _method(
                field, model.coordinates, model.propulsions
            )
        return MethodType(known, model)


@cache
def _method(
    field: Field, coordinates: tuple[str, ...], propulsions: tuple[str, ...], unbound: bool = False
) -> Callable[..., Any]:
    name, names = field.name, field.arguments(coordinates, propulsions)
    count, components = len(names), field.components(coordinates, propulsions)

    def evaluate(self: "Model", *at: Any, out: Any = None, **named: Any) -> Any:
        # A ufunc would take one argument too many as the place for its result.
        if named or len(at) != count:
            at = _in_order(f"{type(self).__name__}.{name}", names, at, named)
        ufunc = self._evaluators.get(name) or self._prepare(field)
        for value in at:
            if type(value) not in _PLAIN:
                arguments.require_no_unit(f"an argument of {name}", value)
                if out is None and arrays.is_wrapped(value):
                    return arrays.elementwise(MethodType(evaluate, self), len(components), at)
        return ufunc(*at) if out is None else ufunc(*at, out=out)

    def forward(self: "Model", *at: Any, **named: Any) -> Any:
        return FieldMethod(field).__get__(self, type(self))(*at, **named)

    method: Any = forward if unbound else evaluate
    plain = [
        inspect.Parameter(own, inspect.Parameter.POSITIONAL_OR_KEYWORD) for own in ("self", *names)
    ]
    out = inspect.Parameter("out", inspect.Parameter.KEYWORD_ONLY, default=None)
    method.__name__ = method.__qualname__ = name
    method.__signature__ = inspect.Signature([*plain, out])
    units = ", ".join(f"{own.name} in {field.unit_name(own)}" for own in components)
    method.__doc__ = _HELP.format(meaning=field.meaning, names=", ".join(names), components=units)
    return method  # type: ignore[no-any-return]


def _in_order(
    method: str, names: tuple[str, ...], at: tuple[Any, ...], named: dict[str, Any]
) -> tuple[Any, ...]:
    if len(at) > len(names) or set(named) != set(names[len(at) :]):
        given = f"{len(at)} arguments" + "".join(f" and {own}" for own in named)
        raise TypeError(f"{method} takes ({', '.join(names)}), got {given}")
    return (*at, *(named[own] for own in names[len(at) :]))
