"""The time of `aoup generate`, from the command's start to a module that is checked and built."""

import shlex
import subprocess
import sys
import tempfile
import time

from timing import rounded, table

_TYPICAL = [
    "wall --order 20",
    "wall --eps 5",
    "two-walls --particle abp --dim 2 --eps 1:20 --half-width 3",
    "region --eps 1 --ellipse 2 1 --round-hole 1 0 0.3 --tolerance 1e-3 --target c",
]
_OTHERS = [
    "wall --eps 0:300",
    "disk --particle abp --dim 2 --eps 5:20 --radius 3:10 --tolerance 1e-6",
    "region --eps 1 --ellipse 2 1 --round-hole 1 0 0.3 --target c",
]


def generating(quick: bool) -> None:
    rows = []
    for request in _TYPICAL if quick else _TYPICAL + _OTHERS:
        with tempfile.TemporaryDirectory() as folder:
            command = [sys.executable, "-m", "aoup.cli", "generate", *shlex.split(request)]
            start = time.perf_counter()
            subprocess.run([*command, "--out", folder], check=True, capture_output=True)
            rows.append([f"`{request}`", rounded(time.perf_counter() - start)])
    table("Generating", "`aoup generate` | Seconds", rows)
