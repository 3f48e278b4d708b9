"""The description of a closed form's kernel: what lowering makes, and what the later stages read.

It mirrors the structs of kernels/aoup_closed_types.h, which says how a kernel runs it:

    sizes -> solve -> constants
    eps   -> fold  -> the weights of two sparse maps
    point -> basis -> profiles -> rows -> the field
"""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from flint import arb

from ...physics.geometries import Geometry
from ...physics.modes import Mode
from ..assembly import Assembly
from ..derive.families import Family
from ..subject import domain, gravity_of
from .graph import Node, Value
from .waves import ChebyshevSeries

_USUAL_REACH = 2000

BasisFunction = tuple[Family, int]  # a family, and the index k of one of its functions


class Link(NamedTuple):
    """One term of a sparse map, which is `aoup_term` in the kernel.

    It multiplies the entry `source` by eps^power (c[first] + c[first + 1] eps^2 + ...).
    """

    first: int
    count_: int  # of those constants. A tuple has a method `count` already.
    power: int
    source: int

    @property
    def constants(self) -> range:
        """The indices of the constants that it reads."""
        return range(self.first, self.first + self.count_)


SparseMap = list[list[Link]]  # the terms of each row


def links_of(sparse_map: SparseMap) -> list[Link]:
    """The terms of every row, in the order in which the kernel stores their weights."""
    return [link for row in sparse_map for link in row]


class Run(NamedTuple):
    """The weights of one basis function in one mode, at the orders start, start + 2, ..."""

    first: int  # the index of the first among the constants
    start: int
    length: int


Runs = dict[Mode, dict[BasisFunction, Run]]


@dataclass
class Form:
    """One field in one branch, which is `aoup_form` in the kernel."""

    basis: list[Value] = field(default_factory=list)  # the functions of position
    profiles: SparseMap = field(default_factory=list)  # from the basis
    rows: SparseMap = field(default_factory=list)  # from the profiles
    mixing: list[float] = field(default_factory=list)  # the constants of `rows`
    # A short form is also written out, since straight-line code is faster than a loop over terms.
    sums: list[Value] | None = None  # the profiles, from the basis and the weights w(0), w(1), ...
    components: list[Value] | None = None  # the field, from the profiles
    solves: int = 0  # how many parts of the solve it needs
    exact: bool = True  # whether it is the series itself, with no family that approximates
    # If it is not exact, this may bound what each power of eps has lost, over all components.
    dropped: dict[int, arb] | None = None

    @property
    def has_bounded_cut(self) -> bool:
        """Whether its distance from the series is zero, or has a proved bound."""
        return self.exact or self.dropped is not None


@dataclass
class Branch:
    """The series in one basis. A ramp has a second branch for large forces."""

    constants: list[Value]  # the runs, and then what the bases take from the sizes
    runs: Runs
    scalar_runs: dict[str, Run]  # by the scalar's name
    forms: dict[str, Form]  # by the field's name
    given: dict[Node, int]  # the index of each constant that a basis takes
    # The indices that each part of the solve fills: for the moments, and then for the other modes.
    parts: list[list[int]]
    rounded_from: dict[float, arb]  # the exact value that each positive double stands for


@dataclass
class ClosedForm:
    """Every field of one geometry. An exact solution has the order None."""

    geometry: Geometry
    order: int | None
    assemblies: dict[str, Assembly]  # by the field's name
    branches: list[Branch]
    fits: list[ChebyshevSeries]  # which the bases call

    def forms(self, field: str) -> list[Form]:
        """The field's usual form, and then its steep one if it has one."""
        return [branch.forms[field] for branch in self.branches if field in branch.forms]

    @property
    def powers(self) -> int:
        """How many powers of eps the kernel computes. Horner's rule always needs the square."""
        return max(self.order or 0, 2) + 1

    @property
    def domain(self) -> dict[str, tuple[float, float]]:
        """The range of each parameter, in the order of the kernel's arguments."""
        return domain(self.geometry)


def reach(geometry: Geometry) -> int:
    """Beyond this depth every exponential is zero. Stopping there keeps its polynomial finite."""
    gravity = gravity_of(geometry)
    if geometry.closed or not 0 < gravity < 1:
        return _USUAL_REACH
    return math.ceil(_USUAL_REACH / gravity)


def steep_from(order: int) -> float:
    """The force f from which a ramp's kernel uses its steep branch.

    There the cancellation between the levels, like f^n, outgrows the Taylor series' remainder.
    """
    return float(math.ceil(math.sqrt(3 * max(order, 4))))
