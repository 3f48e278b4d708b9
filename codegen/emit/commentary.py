"""The words that let a kernel be read beside the paper: formulas, labels and names of constants."""

import textwrap
from functools import cache
from types import SimpleNamespace as Holes

import sympy
from flint import arb

from ...physics.geometries import SIZE_SYMBOLS, Geometry
from ...physics.modes import DENSITY_MODE, POLARIZATION_MODE
from ...support.precision import rounded, working
from ..derive.families import Family
from ..derive.formulas import Formulas
from ..lower.closed_form import Branch
from .statements import Named


@cache
def first_orders(geometry: Geometry, order: int | None) -> list[str]:
    """Lines that give the density and the polarization on one axis."""
    formulas, x = Formulas(geometry.axis, {}, order), sympy.Symbol(geometry.coordinates[0])
    last = min(order or 0, 2 if geometry.sizes or geometry.propulsion.keywords else 4)
    sizes = [f"{SIZE_SYMBOLS[name]} is {name}" for name in geometry.sizes]
    lines = [f"Here {' and '.join(sizes)}."] * bool(sizes)
    if geometry.copies > 1:
        lines.append("This is one axis. The field is the product over the axes, cut at the order.")
    for name, mode in (("density", DENSITY_MODE), ("polarization", POLARIZATION_MODE)):
        for n in [0] if order is None else range(mode.level, last + 1, 2):
            value = formulas.coefficient(n, mode, x, True)
            title = name if order is None else f"{name}, eps^{n}"
            pieces = [(value, "")]
            if isinstance(value, sympy.Piecewise):
                pieces = list(zip(value.args[-2:], (", free", ", in the ramp"), strict=True))
                pieces = [(piece.expr, where) for piece, where in pieces]
            for piece, where in pieces:
                text = f"{title}{where}: {piece}".replace("**", "^")
                lines += textwrap.wrap(text, 96, subsequent_indent="    ", break_long_words=False)
    return lines


def rates(geometry: Geometry, order: int | None) -> dict[float, Named]:
    """The force-free decay rates that are not rational."""
    found: dict[float, Named] = {}
    for level in range(1, (order or 1) + 1):
        square = geometry.propulsion.rate(level)
        with working(128):
            root = rounded(arb(square).sqrt())
        if not (square.p * square.q).is_square():
            name = f"sqrt_{square}".replace("/", "_over_")
            found.setdefault(root, Named(name, f"rate_{level}, at which level {level} decays"))
    return found


def _kind(family: Family) -> str:
    return type(family).__name__.lower()


def labelled_runs(branch: Branch, geometry: Geometry) -> Holes:
    """Each mode's runs of weights, and a legend of their basis functions."""
    modes, legend = [], {}
    for mode, own in branch.runs.items():
        runs = []
        for (family, k), run in own.items():
            legend[_kind(family)] = family.formula
            function = f"{'ramp ' * family.region}{_kind(family)}({family.level},{k})"
            values = branch.constants[run.first : run.first + run.length]
            runs.append(Holes(label=f"{run.first}: {function} eps^{run.start}", values=values))
        name = f"m = {mode.level}" + f", l = {mode.ell}" * (geometry.dimension > 1)
        modes.append(Holes(name=name, runs=runs))
    return Holes(modes=modes, legend=dict(sorted(legend.items())))
