"""`aoup derive`"""

import argparse
from typing import Any

from .options import Commands, add_sizes, given_sizes, whole_number

_SHORT = 400  # characters of a formula that still reads well without named constants


def register(commands: Commands) -> None:
    parser = commands.add_parser("derive", help="print a geometry's series as formulas")
    parser.add_argument("geometry", metavar="GEOMETRY")
    parser.add_argument("--order", type=whole_number, metavar="N", help="the last power of eps")
    parser.add_argument("--latex", action="store_true", help="print an align* environment")
    parser.add_argument("--modes", action="store_true", help="every coefficient, not only the density")
    add_sizes(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    import sympy

    from .. import derive

    series = derive(options.geometry, options.order, **given_sizes(options))
    wanted = series.indices(options.modes)
    named = (series.order or 0) > 2 or options.modes
    formulas = [series.coefficient(n, *m, named=named) for n, m in wanted]
    if any(len(str(formula)) > _SHORT for formula in formulas) and not named:
        formulas = [series.coefficient(n, *m, named=True) for n, m in wanted]
    lines: list[tuple[str, Any]] = []
    for (n, m), formula in zip(wanted, formulas, strict=True):
        mode = ",".join(map(str, m))
        text, latex = (f"C_{mode}", f"C_{{{mode}}}") if options.modes else ("rho", r"\rho")
        if series.order is not None:
            text, latex = f"{text}^({n})", f"{latex}^{{({n})}}"
        lines.append((latex if options.latex else text, formula))
    constants = series.definitions(formulas).items()
    lines += [(sympy.latex(name) if options.latex else str(name), value) for name, value in constants]
    if options.latex:
        body = " \\\\\n".join(f"{left} &= {sympy.latex(right)}" for left, right in lines)
        print(f"\\begin{{align*}}\n{body}\n\\end{{align*}}")
    else:
        print("\n".join(f"{left} = {right}" for left, right in lines))
