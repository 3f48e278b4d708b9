"""What the check must know of a particle: each part of the operator, acting on each mode."""

from typing import Any, NamedTuple

from flint import fmpq

Index = tuple[int, int]  # of a mode: its level and its angular index
ModeSum = dict[Index, fmpq]  # the weight of each mode
AnyModeSum = dict[Any, fmpq]  # the same, whose keys may also be of the class `Mode`


class Action(NamedTuple):
    """What each part of the operator makes of one mode's polynomial p."""

    along: AnyModeSum  # swimming along r: a p
    across: AnyModeSum  # swimming across r: (q - a^2) p_a
    turning: AnyModeSum  # the angular part of the laplacian: (q - a^2) p_aa - (d - 1) a p_a
    relaxing: AnyModeSum  # the propulsion's own operator
