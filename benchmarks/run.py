"""Prints the tables of docs/performance.md. Needs `pip install ".[bench]"`.

python benchmarks/run.py [SECTION ...]
"""

import timing  # noqa: F401, I001

import argparse
import warnings
from functools import partial

from callers import callers
from fits import fits
from forces import forces
from kernels import classes, ufuncs
from overheads import overheads, preparation
from particles import particles
from profiles import profiles
from reading import reading, trajectories
from shapes import regions
from steady import steady
from varying import varying

import aoup
from aoup.verify import Settings, report

_SECTIONS = {
    "classes": classes,
    "ufuncs": ufuncs,
    "varying": varying,
    "steady": steady,
    "particles": particles,
    "forces": forces,
    "overheads": overheads,
    "callers": callers,
    "preparation": preparation,
    "profiles": profiles,
    "reading": reading,
    "fits": fits,
    "regions": regions,
    "trajectories": trajectories,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=", ".join(_SECTIONS))
    parser.add_argument("--geometry", action="append", default=[], help="only these closed forms")
    parser.add_argument("--field", action="append", default=[], help="only these of their fields")
    options = parser.parse_args()
    for name in options.sections:
        if name not in _SECTIONS:
            parser.error(f"there is no section {name}: choose from {', '.join(_SECTIONS)}")
    sections = _SECTIONS | {
        "ufuncs": partial(ufuncs, options.geometry, options.field),
        "varying": partial(varying, options.geometry, options.field),
    }

    warnings.simplefilter("ignore", aoup.TruncationWarning)
    circumstances = report.circumstances(Settings())
    processor = circumstances["machine"]["processor"]
    versions = circumstances["versions"]
    print(f"{processor}, Python {versions['python']}, NumPy {versions['numpy']}.")
    for name in options.sections or sections:
        sections[name]()


if __name__ == "__main__":
    main()
