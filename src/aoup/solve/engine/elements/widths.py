"""How many modes a particle's levels hold, which decides what a solve may spend."""

import math

import numpy as np

from ..problem import Problem

# Each of these takes about a gigabyte.
_MOST_LEVELS = 4000
_MOST_LEVELS_IN_A_POTENTIAL = 1500
_MOST_LEVELS_WITH_MANY_MODES = 120
_MOST_LEVELS_WITH_GROWING_STRANDS = 80


def is_chain(problem: Problem) -> bool:
    """Whether every level has the same few modes, so that the levels can be eliminated in turn."""
    return problem.particle.is_chain(problem.dimension)


def width(problem: Problem, top: int = 4) -> int:
    """How many modes level 1 has. It is 1 unless the particle circles or has strands."""
    return int(np.sum(problem.particle.matrices(top, problem.dimension).level == 1))


def has_many_strands(problem: Problem) -> bool:
    """Whether the strands are so many that each solve is dear."""
    return width(problem) > 3


def has_growing_strands(problem: Problem) -> bool:
    """Whether more levels also bring more strands. The last level cannot speak for those."""
    return width(problem, top=8) > width(problem)


def limit_of_levels(problem: Problem) -> int:
    """The highest level that a solve may keep, for the sake of memory."""
    if not is_chain(problem):
        return _MOST_LEVELS_WITH_MANY_MODES
    if has_growing_strands(problem):
        return _MOST_LEVELS_WITH_GROWING_STRANDS
    most = _MOST_LEVELS_IN_A_POTENTIAL if problem.potential else _MOST_LEVELS
    return round(most / math.sqrt(width(problem)))
