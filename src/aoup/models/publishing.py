"""What makes a model class public: its home, the keyword `eps`, and its shared parameters' help."""

import functools
import textwrap
from typing import Any, TypeVar

from ..support.naming import public

_Class = TypeVar("_Class", bound=type)
_LENGTH = "in lambda, or in the particle's units."
_SHARED = {
    "{activity}": """\
activity : float, Fraction, str, Particle or Swimmer
    Given the activity eps, which may be passed as `eps=`, everything is dimensionless: lengths are
    in lambda = sqrt(2 D tau), and the propulsion in sigma. A particle sets its own units.""",
    "{order}": """\
order : int, optional
    Give the Taylor polynomial through eps**order. The default is the steady state itself.""",
    "{radius and side}": f"""\
radius : float
    Of the wall: {_LENGTH}
side : {{"inside", "outside"}}
    Where the fluid is. Densities are relative to the mean inside, and to the bulk's outside.""",
    "{potential}": """\
potential : Potential, optional
    An energy in front of each wall, which makes it soft. It takes no `order`.""",
    "{length}": _LENGTH,
}


def public_model(cls: _Class) -> _Class:
    for mark, text in _SHARED.items() if cls.__doc__ else ():
        # From Python 3.13 on, a docstring comes without its indentation.
        indent = "    " * ("\n    Parameters" in str(cls.__doc__))
        cls.__doc__ = str(cls.__doc__).replace(mark, textwrap.indent(text, indent).lstrip())
    initialise = cls.__init__  # type: ignore[misc]

    @functools.wraps(initialise)
    def with_eps(self: object, *given: Any, **named: Any) -> None:
        if "eps" in named:
            if given or "activity" in named:
                raise TypeError(f"{cls.__name__} takes `activity` or `eps`, and not both")
            named["activity"] = named.pop("eps")
        initialise(self, *given, **named)

    cls.__init__ = with_eps  # type: ignore[misc]
    return public(cls)
