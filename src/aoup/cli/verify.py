"""`aoup verify`"""

import argparse
import json
import os
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from .options import GEOMETRY_HELP, Commands, add_command, whole_number

if TYPE_CHECKING:  # Loading the suite would slow every other command.
    from ..verify import Result

_COMPILED_LAYER = 3  # whose worst points are shown even if they pass


def register(commands: Commands) -> None:
    parser = add_command(commands, "verify", run, "run the precision suite", "wall --quick")
    parser.add_argument("geometries", nargs="*", metavar="GEOMETRY", help=f"{GEOMETRY_HELP} (all)")
    parser.add_argument("--quick", action="store_true", help="lower orders and fewer points")
    parser.add_argument(
        "--digits", type=whole_number, default=50, metavar="D", help="of the residuals (50)"
    )
    parser.add_argument(
        "--layer",
        type=whole_number,
        action="append",
        default=[],
        metavar="N",
        help="only this layer, 1 to 6; may repeat",
    )
    parser.add_argument(
        "--seed", type=whole_number, default=0, help="of the points and the particles (0)"
    )
    parser.add_argument(
        "--jobs",
        type=whole_number,
        default=min(os.cpu_count() or 1, 4),
        metavar="N",
        help="processes (the cores, up to 4)",
    )
    parser.add_argument("--json", action="store_true", help="print JSON in place of the table")
    parser.add_argument("--report", type=Path, metavar="DIR", help="also write DIR/index.html")


def run(options: argparse.Namespace) -> int:
    from .. import verify
    from ..support.progress import progress
    from ..verify import report

    settings = verify.Settings(options.quick, options.digits, options.seed)
    selected = verify.checks(options.geometries, settings, options.layer)
    if options.report:
        report.prepare(options.report)
    running = verify.run(selected, options.jobs)
    if options.json:
        results = list(progress(running, "checking", len(selected)))
    else:
        results = _print_table(running, len(selected))
    failed = sum(not result.passed for result in results)
    if options.json:
        summary = {"passed": not failed, "failed": failed, **report.circumstances(settings)}
        print(json.dumps(summary | {"checks": [result.as_json() for result in results]}, indent=1))
    else:
        errata = sum(result.status == "erratum" for result in results)
        print(f"\n{len(results)} checks: {failed} failed, {errata} known errata of the paper")
    if options.report:
        print(f"wrote {report.write(options.report, settings, results)}", file=sys.stderr)
    return 1 if failed else 0


def _print_table(running: "Iterable[Result]", total: int) -> "list[Result]":
    """Prints each result as it arrives, under the heading of its layer. Returns them all."""
    from ..verify import LAYERS
    from ..verify.declarations import brief

    results: list[Result] = []
    for result in running:
        if not results or result.layer != results[-1].layer:
            print(f"\n{result.layer}. {LAYERS[result.layer]}")
            print(f"{'':9} {'':7} {'error':>9} {'allowed':>9}")
        results.append(result)
        count = f"{len(results)}/{total}"
        numbers = f"{brief(result.error):>9} {brief(result.tolerance):>9}"
        subject = f"{result.geometry}: {result.what} ({result.domain})"
        print(f"{count:>9} {result.status:7} {numbers}  {subject}", flush=True)
        if result.where and (result.status != "pass" or result.layer == _COMPILED_LAYER):
            print(f"{'':41}{result.where}")
    return results
