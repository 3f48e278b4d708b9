"""A closed form as one self-contained C99 header, from the same kernels as the Cython module."""

import re
from collections.abc import Mapping

from ..lower.closed_form import ClosedForm
from .render import Files, kernel_holes, render
from .runtime import source

_SHARED = ("aoup_types.h", "aoup_simd.h", "aoup_closed_types.h", "aoup_phase.h", "aoup_closed.h")
_LOCAL_INCLUDE = re.compile(r'^#include ".*"\n', re.MULTILINE)
_VECTOR_BRANCHES = re.compile(
    r"^#if AOUP_LANES == 8\n.*?^#else\n(.*?)^#endif\n", re.MULTILINE | re.DOTALL
)
_ALIAS = re.compile(r"^#define (\w+) AOUP_NAME\(\1\)\n", re.MULTILINE)


def c_header(kernel: ClosedForm, name: str, errors: Mapping[float, float]) -> Files:
    """Every name starts with `aoup_`, so that several headers and a host program can meet."""
    holes = kernel_holes(kernel, name)
    runtime = "\n".join(source(f"kernels/{file}") for file in _SHARED)
    helpers = _ALIAS.findall(runtime)
    runtime = _VECTOR_BRANCHES.sub(r"\1", _ALIAS.sub("", _LOCAL_INCLUDE.sub("", runtime)))
    own = _LOCAL_INCLUDE.sub("", render("basis.h.j2", **holes) + render("series.h.j2", **holes))
    own = re.sub(r"^#(ifndef AOUP_FITS|define AOUP_FITS|endif)\n", "", own, flags=re.MULTILINE)
    own = re.sub(
        r"AOUP_NAME\((\w+)\)", r"\1", re.sub(r"AOUP_EACH\((\w+)\)", r"{\1, NULL, NULL}", own)
    )
    statics = re.findall(r"^(?:static const \w+|AOUP_\w+ void) (\w+)", own, re.MULTILINE)
    own = _renamed(_renamed(own, statics, f"aoup_{name}_k_"), helpers, "aoup_k_")
    text = render(
        "header.h.j2",
        runtime=_renamed(runtime, helpers, "aoup_k_"),
        own=own,
        errors=errors,
        domain=kernel.domain,
        **holes,
    )
    return {f"{name}.h": text}


def _renamed(text: str, names: list[str], prefix: str) -> str:
    """Outside comments, and not where the word is a member's name."""
    pattern = re.compile(rf"/\*.*?\*/|(?<![\w.>])({'|'.join(names)})\b", re.DOTALL)
    return pattern.sub(lambda found: prefix + found[1] if found[1] else found[0], text)
