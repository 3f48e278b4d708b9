"""The words that let a kernel be read beside the paper: formulas, labels and names of constants."""

import textwrap
from functools import cache
from types import SimpleNamespace as Holes

import sympy
from flint import arb

from ...physics.geometries import SIZE_SYMBOLS, Geometry
from ...physics.modes import DENSITY_MODE, POLARIZATION_ACROSS_MODE, POLARIZATION_MODE
from ...support.precision import rounded, working
from ..derive.circling import WavePart
from ..derive.families import Family
from ..derive.formulas import Formulas
from ..lower.description import Branch
from ..subject import with_all_sizes
from .statements import Named


@cache
def first_orders(geometry: Geometry, order: int | None) -> list[str]:
    """Lines that give the first orders of the density and the polarization, on one axis."""
    formulas = Formulas(*with_all_sizes(geometry.axis, {}), order)
    x = sympy.Symbol(geometry.coordinates[0])
    has_long_formulas = geometry.sizes or geometry.propulsion.keywords or geometry.has_gravity
    last_shown = min(order or 0, 2 if has_long_formulas else 4)
    lines = []
    if geometry.sizes:
        symbols = [f"{SIZE_SYMBOLS[name]} is {name}" for name in geometry.sizes]
        lines.append(f"Here {' and '.join(symbols)}.")
    if geometry.copies > 1:
        lines.append("This is one axis. The field is the product over the axes, cut at the order.")
    shown = {"density": DENSITY_MODE, "polarization": POLARIZATION_MODE}
    if geometry.circles:
        shown["polarization along the wall"] = POLARIZATION_ACROSS_MODE
    for name, mode in shown.items():
        if order is None:
            lines += _formula_lines(name, formulas.coefficient(0, mode, x, True))
            continue
        for n in range(mode.level, last_shown + 1, 2):
            lines += _formula_lines(f"{name}, eps^{n}", formulas.coefficient(n, mode, x, True))
    return lines


def _formula_lines(title: str, formula: sympy.Expr) -> list[str]:
    """A formula, wrapped to fit a comment. With a ramp there is one for each region."""
    if isinstance(formula, sympy.Piecewise):
        free, in_ramp = formula.args[-2:]
        texts = [f"{title}, free: {free.expr}", f"{title}, in the ramp: {in_ramp.expr}"]
    else:
        texts = [f"{title}: {formula}"]
    lines = []
    for text in texts:
        with_carets = text.replace("**", "^")
        lines += textwrap.wrap(with_carets, 96, subsequent_indent="    ", break_long_words=False)
    return lines


def rates(geometry: Geometry, order: int | None) -> dict[float, Named]:
    """A name for each force-free decay rate that is not rational, keyed by its double."""
    names: dict[float, Named] = {}
    for level in range(1, (order or 1) + 1):
        square = geometry.propulsion.rate(level)
        if (square.p * square.q).is_square():
            continue
        with working(128):
            root = rounded(arb(square).sqrt())
        name = f"sqrt_{square}".replace("/", "_over_")
        names.setdefault(root, Named(name, f"rate_{level}, at which level {level} decays"))
    return names


def labelled_runs(branch: Branch, geometry: Geometry) -> Holes:
    """Each mode's runs of weights, and a legend of their basis functions."""
    modes = []
    legend = {}
    for mode, functions in branch.runs.items():
        runs = []
        for (family, k), run in functions.items():
            kind = type(family).__name__.lower()
            legend[kind] = family.formula
            region = "ramp " if family.region else ""
            label = f"{run.first}: {region}{_function_name(kind, family, k)} eps^{run.start}"
            values = branch.constants[run.first : run.first + run.length]
            runs.append(Holes(label=label, values=values))
        name = f"m = {mode.level}"
        if geometry.dimension > 1 or geometry.circles:
            name += f", l = {mode.ell}"
        modes.append(Holes(name=name, runs=runs))
    for name, run in branch.scalar_runs.items():
        values = branch.constants[run.first : run.first + run.length]
        runs = [Holes(label=f"{run.first}: eps^{run.start}", values=values)]
        modes.append(Holes(name=f"integrated, for {name}", runs=runs))
    return Holes(modes=modes, legend=dict(sorted(legend.items())))


def _function_name(kind: str, family: Family, k: int) -> str:
    """A basis function, as the legend calls it."""
    floor = "floor " if family.wall < 0 else ""
    wave = ""
    if isinstance(family, WavePart):
        wave = f" l={family.spin} {'cos' if family.part == 'real' else 'sin'}"
    return f"{floor}{kind}({family.level},{k}){wave}"
