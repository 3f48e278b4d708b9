"""`aoup derive`"""

import argparse
from typing import Any

from ..catalogue import find
from ..models.particles import named_propulsion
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

_Line = tuple[str, str, Any]  # a name as text and in LaTeX, and its formula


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

    lines = _series(options) if find(options.geometry).is_separable else _planar(options)
    if options.latex:
        body = " \\\\\n".join(f"{name} &= {sympy.latex(value)}" for _, name, value in lines)
        print(f"\\begin{{align*}}\n{body}\n\\end{{align*}}")
    else:
        print("\n".join(f"{name} = {value}" for name, _, value in lines))


def _series(options: argparse.Namespace) -> list[_Line]:
    import sympy

    from .. import derive

    keywords = given_sizes(options) | given_particle(options)
    if options.order is None and not find(options.geometry).axes()[0][0].exactly_solved:
        raise ValueError(f"{options.geometry} needs --order")
    series, lines = derive(options.geometry, options.order, **keywords), []
    for n, m in series.indices(options.modes):
        mode = ",".join(map(str, m))
        text, latex = (f"C_{mode}", f"C_{{{mode}}}") if options.modes else ("rho", r"\rho")
        if series.order is not None:
            text, latex = f"{text}^({n})", f"{latex}^{{({n})}}"
        lines.append((text, latex, series.coefficient(n, *m, named=options.named or None)))
    constants = series.definitions([formula for *_, formula in lines])
    return lines + [(str(name), sympy.latex(name), value) for name, value in constants.items()]


def _planar(options: argparse.Namespace) -> list[_Line]:
    """These two have a closed formula only for one number each."""
    from ..codegen.derive.planar import formulas

    wedge = options.geometry == "wedge"
    others = given_sizes(options) or named_propulsion(**given_particle(options)).keywords
    if options.order not in (None, 2, 3 - wedge) or options.modes or others:
        what = (
            "the density at the tip, at order 2"
            if wedge
            else "the net current, at order 3 in the amplitude"
        )
        raise ValueError(
            f"the only formula for {options.geometry} is {what}; it takes no other option"
        )
    return formulas.wedge_tip() if wedge else formulas.net_current()
