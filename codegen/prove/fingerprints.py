"""Ties the proof to the hand-written C that it does not read.

The loops of the runtime use pointers, macros and bits, which the prover cannot follow. `machine.py`
repeats their arithmetic instead. That is a proof only of the text that it was written from, so each
such file has its fingerprint here, and any other text stops the proof. Comments do not count.

After changing one of these files, see that `machine.py` still repeats it, and record the new
fingerprint. `aoup generate` then compares the two bit for bit.
"""

import hashlib

from ...support.errors import CheckError
from ..emit import render, runtime
from .listing import without_comments

RUNTIME = {
    "kernels/aoup_avx2.h": "fef60df8b3ea1f2d",
    "kernels/aoup_avx512.h": "65a23041a3a7df1d",
    "kernels/aoup_call.h": "e0e5987bfc3891c9",
    "kernels/aoup_closed.h": "41a73f2091142563",
    "kernels/aoup_closed_loop.h": "3817b608855c1380",
    "kernels/aoup_closed_types.h": "709978431948193b",
    "kernels/aoup_dispatch.h": "989af4dfe97372b8",
    "kernels/aoup_fold.h": "64260d80ad4c45eb",
    "kernels/aoup_names.h": "a284d63c7ffdd6a7",
    "kernels/aoup_neon.h": "58ee7689777fda7e",
    "kernels/aoup_phase.h": "f6aad1450babbaee",
    "kernels/aoup_scalar.h": "7276df5e1a51f9ec",
    "kernels/aoup_simd.h": "12b822bd189f410a",
    "kernels/aoup_stream.h": "a68eb634fcb9c426",
    "kernels/aoup_turns.h": "4429f9379a664914",
    "kernels/aoup_types.h": "320540db0786686f",
    "kernels/aoup_varying.h": "907d1e1549638021",
    "kernels/aoup_whole.h": "6c5195afcbe1ef83",
}
TEMPLATES = {
    "basis.h.j2": "d3b5413ebb5c8a70",
    "fields.h.j2": "d9fb7ed69a8ece53",
    "functions.h.j2": "2d0b0d4e82f25602",
    "header.h.j2": "8e86841a96afe994",
    "series.c.j2": "9c3b1148c6e10b37",
    "sums.h.j2": "3fa9919f7f216dca",
    "weights.h.j2": "b13fde104a447f7f",
    "whole_kernels.h.j2": "1936087568e8e125",
}


def fingerprint(text: str) -> str:
    return hashlib.sha256(without_comments(text).encode()).hexdigest()[:16]


def require_recorded(files: runtime.Files) -> None:
    """A file of the runtime is taken from `files` if it is there, and else from the package."""
    for path, recorded in RUNTIME.items():
        _require(path, files.get(path, runtime.source(path)), recorded)
    for path, recorded in TEMPLATES.items():
        _require(path, render.source(path), recorded)


def _require(path: str, text: str, recorded: str) -> None:
    if fingerprint(text) != recorded:
        raise CheckError(
            f"{path} is not the text that the proof was written for. If prove/machine.py still"
            f" repeats its arithmetic, record {fingerprint(text)!r} in prove/fingerprints.py"
        )
