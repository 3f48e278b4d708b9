"""`aoup verify`"""

import argparse
import json
import os
import sys
from pathlib import Path

from .options import GEOMETRY_HELP, Commands, add_command, whole_number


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
    from ..verify.declarations import brief

    settings = verify.Settings(options.quick, options.digits, options.seed)
    selected = verify.checks(options.geometries, settings, options.layer)
    if options.report:
        report.prepare(options.report)
    results, layer, running = [], 0, verify.run(selected, options.jobs)
    for result in progress(running, "checking", len(selected)) if options.json else running:
        results.append(result)
        if options.json:
            continue
        if result.layer != layer:
            layer = result.layer
            print(f"\n{layer}. {verify.LAYERS[layer]}\n{'':9} {'':7} {'error':>9} {'allowed':>9}")
        print(
            f"{f'{len(results)}/{len(selected)}':>9} {result.status:7} {brief(result.error):>9} "
            f"{brief(result.tolerance):>9}  {result.geometry}: {result.what} ({result.domain})",
            flush=True,
        )
        if result.where and (result.status != "pass" or layer == 3):
            print(f"{'':41}{result.where}")
    failed = sum(not result.passed for result in results)
    if options.json:
        summary = {"passed": not failed, "failed": failed, **report.circumstances(settings)}
        print(json.dumps(summary | {"checks": [result.as_json() for result in results]}, indent=1))
    else:
        errata = sum(result.status == "erratum" for result in results)
        print(f"\n{len(results)} checks: {failed} failed, {errata} known errata of the paper")
    if options.report:
        print(f"wrote {report.write(options.report, settings, results)}", file=sys.stderr)
    return int(bool(failed))
