"""Prints tables of speed and memory. It needs `pip install ".[bench,shapes]"`.

With --quick it prints those of docs/performance.md, in a few minutes. Without, it prints every
section and every row, in about an hour and a half.
"""

import timing  # noqa: F401, I001

import argparse
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path

from callers import callers
from evaluating import evaluating
from fits import fits
from generating import generating
from kernels import classes, ufuncs
from overheads import overheads, preparation
from profiles import profiles
from ratchet import ratchet
from reading import reading
from shapes import shapes, shapes_beside
from solving import solving
from steady import steady
from varying import varying

import aoup
from aoup.verify import Settings, report

_Sections = dict[str, Callable[[], None]]


def _of_the_manual(quick: bool) -> _Sections:
    return {
        "evaluating": evaluating,
        "steady": steady,
        "callers": callers,
        "solving": partial(solving, quick),
        "shapes": partial(shapes, quick),
        "generating": partial(generating, quick),
        "fits": partial(fits, quick),
        "reading": partial(reading, quick),
    }


def _others(geometries: list[str], fields: list[str]) -> _Sections:
    return {
        "classes": classes,
        "ufuncs": partial(ufuncs, geometries, fields),
        "varying": partial(varying, geometries, fields),
        "overheads": overheads,
        "preparation": preparation,
        "profiles": profiles,
        "ratchet": ratchet,
    }


def _options() -> argparse.Namespace:
    names = [*_of_the_manual(quick=False), *_others([], [])]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=", ".join(names))
    parser.add_argument("--quick", action="store_true", help="only the tables of the manual")
    parser.add_argument("--geometry", action="append", default=[], help="only these closed forms")
    parser.add_argument("--field", action="append", default=[], help="only these of their fields")
    parser.add_argument(
        "--release", type=Path, metavar="FOLDER", help="time the shapes beside the aoup/ in it"
    )
    options = parser.parse_args()
    for name in options.sections:
        if name not in names:
            parser.error(f"there is no section {name}: choose from {', '.join(names)}")
    if options.release and not (options.release / "aoup/__init__.py").is_file():
        parser.error(f"there is no package aoup in {options.release}")
    return options


def main() -> None:
    options = _options()
    of_the_manual = _of_the_manual(options.quick)
    sections = of_the_manual | _others(options.geometry, options.field)
    chosen = options.sections or (of_the_manual if options.quick else sections)

    warnings.simplefilter("ignore", aoup.TruncationWarning)
    circumstances = report.circumstances(Settings())
    processor = circumstances["machine"]["processor"]
    versions = circumstances["versions"]
    print(f"{processor}, Python {versions['python']}, NumPy {versions['numpy']}.")
    for name in chosen:
        sections[name]()
    if options.release:
        shapes_beside(options.release)


if __name__ == "__main__":
    main()
