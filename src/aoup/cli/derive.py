"""`aoup derive`"""

import argparse
from typing import Any, NamedTuple

from ..catalogue import find
from ..models.named_particles import named_propulsion
from ..physics.geometries import PLANAR
from .options import (
    GEOMETRY_HELP,
    Commands,
    add_command,
    add_particle,
    add_sizes,
    given_particle,
    given_sizes,
    whole_number,
)


class _Equation(NamedTuple):
    """One line of the output."""

    name: str
    latex_name: str
    formula: Any


def register(commands: Commands) -> None:
    purpose = "print a geometry's series as formulas"
    parser = add_command(commands, "derive", run, purpose, "two-walls --order 4 --latex")
    parser.add_argument("geometry", metavar="GEOMETRY", help=GEOMETRY_HELP)
    parser.add_argument("--order", type=whole_number, metavar="N", help="the last power of eps")
    parser.add_argument("--latex", action="store_true", help="print an align* environment")
    parser.add_argument(
        "--modes", action="store_true", help="every coefficient, not only the density"
    )
    parser.add_argument(
        "--named",
        action="store_true",
        help="name the constants below order 5 too, which is shorter",
    )
    add_sizes(parser)
    add_particle(parser)


def run(options: argparse.Namespace) -> None:
    import sympy

    entry = find(options.geometry)
    entry.require_a_series()
    equations = _planar(entry.name, options) if entry.name in PLANAR else _series(options)
    # Sorting the terms of a chiral series would take longer than deriving and printing them.
    order = "none" if options.chirality else None
    if options.latex:
        lines = [
            f"{line.latex_name} &= {sympy.latex(line.formula, order=order)}" for line in equations
        ]
        print("\\begin{align*}", " \\\\\n".join(lines), "\\end{align*}", sep="\n")
    else:
        print(
            "\n".join(
                f"{line.name} = {sympy.sstr(line.formula, order=order)}" for line in equations
            )
        )


def _series(options: argparse.Namespace) -> list[_Equation]:
    import sympy

    from .. import derive

    keywords = given_sizes(options) | given_particle(options)
    if options.order is None and not find(options.geometry).axes()[0][0].exactly_solved:
        raise ValueError(f"{options.geometry} needs --order")
    series = derive(options.geometry, options.order, **keywords)
    equations = []
    for order, mode in series.indices(options.modes):
        label = ",".join(map(str, mode))
        name = f"C_{label}" if options.modes else "rho"
        latex_name = f"C_{{{label}}}" if options.modes else r"\rho"
        if series.order is not None:
            name += f"^({order})"
            latex_name += f"^{{({order})}}"
        formula = series.coefficient(order, *mode, named=options.named or None)
        equations.append(_Equation(name, latex_name, formula))
    constants = series.definitions([equation.formula for equation in equations])
    for symbol, formula in constants.items():
        equations.append(_Equation(str(symbol), sympy.latex(symbol), formula))
    return equations


def _planar(geometry: str, options: argparse.Namespace) -> list[_Equation]:
    """The wedge and the corrugated wall have a closed formula only for one number each."""
    from ..codegen.derive.planar import formulas

    if geometry == "wedge":
        subject = "the density at the tip, at order 2"
        orders = [None, 2]
        derive = formulas.wedge_tip
    else:
        subject = "the net current, at order 3 in the amplitude"
        orders = [None, 2, 3]
        derive = formulas.net_current
    other_options = given_sizes(options) or named_propulsion(**given_particle(options)).keywords
    if options.order not in orders or options.modes or other_options:
        raise ValueError(f"the only formula for {geometry} is {subject}; it takes no other option")
    return [_Equation(*line) for line in derive()]
