"""The public names of things."""

from typing import TypeVar

_Thing = TypeVar("_Thing")


def public(thing: _Thing) -> _Thing:
    """Make `aoup` its home in pickles and in help, so that the file which defines it may move."""
    thing.__module__ = "aoup"
    return thing
