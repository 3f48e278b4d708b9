"""Pickles name a public class or function as `aoup.Name`, so that its file may move.

A function gets that from its `__module__`. A class must keep its true `__module__`, through which
`inspect` and the debuggers find its source. So the name is put in when an instance is pickled.
"""

import copyreg
import pkgutil
from typing import Any, TypeVar

_Thing = TypeVar("_Thing")


def public(thing: _Thing) -> _Thing:
    """Mark a class or a function of `aoup.__all__`. Its behaviour does not change."""
    if isinstance(thing, type):
        copyreg.pickle(thing, _reduce_with_public_name)
    else:
        thing.__module__ = "aoup"
    return thing


class _PublicName:
    """Stands for a public class, or one of its methods. Unpickled, it is that class or method."""

    def __init__(self, name: str) -> None:
        self.path = f"aoup:{name}"

    def __reduce__(self) -> tuple[Any, ...]:
        return pkgutil.resolve_name, (self.path,)

    def __call__(self, *arguments: Any) -> Any:
        """The module `copy` calls this in place of the class, since it pickles nothing."""
        resolved = [
            pkgutil.resolve_name(value.path) if isinstance(value, _PublicName) else value
            for value in arguments
        ]
        return pkgutil.resolve_name(self.path)(*resolved)


def _reduce_with_public_name(instance: Any) -> tuple[Any, ...]:
    """The instance's own recipe for pickle, with its class replaced by a `_PublicName`."""
    cls = type(instance)
    make, arguments, *state = instance.__reduce_ex__(2)
    if make is cls:
        make = _PublicName(cls.__name__)
    elif getattr(make, "__self__", None) is cls:  # a class method
        make = _PublicName(f"{cls.__name__}.{make.__name__}")
    elif getattr(make, "__name__", "") == "__newobj__":  # the default: cls.__new__(cls, ...)
        make = _PublicName(f"{cls.__name__}.__new__")
        arguments = (_PublicName(cls.__name__), *arguments[1:])
    return (make, arguments, *state)
