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
    "kernels/aoup_closed.h": "edde9499d8bcb557",
    "kernels/aoup_closed_loop.h": "d127d47fdd9cf24a",
    "kernels/aoup_closed_types.h": "516152caf02ff367",
    "kernels/aoup_dispatch.h": "989af4dfe97372b8",
    "kernels/aoup_fold.h": "6729428bcd60e7a9",
    "kernels/aoup_names.h": "ff9fbf6daede43ee",
    "kernels/aoup_neon.h": "58ee7689777fda7e",
    "kernels/aoup_phase.h": "d446264750329d95",
    "kernels/aoup_scalar.h": "7276df5e1a51f9ec",
    "kernels/aoup_simd.h": "87755340afe1c8f9",
    "kernels/aoup_stream.h": "b477daf2d5589e98",
    "kernels/aoup_types.h": "6042e7a04ef5504e",
    "kernels/aoup_varying.h": "70b812e7e5d352fc",
    "kernels/aoup_whole.h": "0760aade9f784bcb",
}
TEMPLATES = {
    "basis.h.j2": "d3b5413ebb5c8a70",
    "fields.h.j2": "d9fb7ed69a8ece53",
    "functions.h.j2": "8fd6e26c9d67be07",
    "header.h.j2": "40db18ceb5972237",
    "series.c.j2": "9c3b1148c6e10b37",
    "sums.h.j2": "50d0a1987aecf349",
    "weights.h.j2": "723b551a11c17940",
    "whole_kernels.h.j2": "fc2ce3645fbeb848",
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
