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
    parser.add_argument(
        "--modes", action="store_true", help="every coefficient, not only the density"
    )
    add_sizes(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    import sympy

    from .. import derive

    if options.geometry.replace("_", "-") in ("wedge", "corrugated-wall"):
        return _show(
            [
                (latex if options.latex else text, formula)
                for text, latex, formula in _planar(options)
            ],
            options.latex,
        )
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
    lines += [
        (sympy.latex(name) if options.latex else str(name), value) for name, value in constants
    ]
    _show(lines, options.latex)


def _planar(options: argparse.Namespace) -> list[tuple[str, str, Any]]:
    """These two have a closed formula only for one number each."""
    from ..codegen.derive.planar import formulas

    wedge = options.geometry == "wedge"
    if options.order not in (None, 2, 3 - wedge) or options.modes or given_sizes(options):
        what = (
            "the density at the tip, at order 2"
            if wedge
            else "the net current, at order 3 in the amplitude"
        )
        raise ValueError(
            f"the only formula for {options.geometry} is {what}; it takes no other option"
        )
    return formulas.wedge_tip() if wedge else formulas.net_current()


def _show(lines: list[tuple[str, Any]], latex: bool) -> None:
    import sympy

    if latex:
        body = " \\\\\n".join(f"{left} &= {sympy.latex(right)}" for left, right in lines)
        print(f"\\begin{{align*}}\n{body}\n\\end{{align*}}")
    else:
        print("\n".join(f"{left} = {right}" for left, right in lines))
