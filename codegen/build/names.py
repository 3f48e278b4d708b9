"""What a generated module may be called."""

import importlib.machinery
import keyword
import sys
from pathlib import Path

_RESERVED = {*sys.stdlib_module_names, "numpy", "aoup", "kernels", "tabulated"}
# Refused even where they are not installed, since the module may be used elsewhere.
_COMPANIONS = {"scipy", "sympy", "mpmath", "flint", "matplotlib", "pandas", "xarray", "dask"}
# A header of one of these names would hide a header that it includes itself.
_C_HEADERS = {"float", "stddef", "stdint", "stdlib", "features", "alloca", "endian", "strings"}


def module_name(geometry: str, name: str | None, importable: bool = True) -> str:
    """The geometry's own name is always allowed. A C header is not `importable`."""
    if name is None or name == geometry.replace("-", "_"):
        return geometry.replace("-", "_")
    plain = name.isascii() and name.isidentifier() and name[0] != "_" and len(name) < 64
    if (
        not plain
        or keyword.iskeyword(name)
        or name in _RESERVED
        or name.startswith("aoup_")
        or (not importable and name in _C_HEADERS)
        or (importable and (name in _COMPANIONS or _is_installed(name)))
    ):
        raise ValueError(
            "name must be an ASCII identifier that Python can import and that hides no other"
            f" module, got {name!r}"
        )
    return name


def _is_installed(name: str) -> bool:
    """A plain folder does not count, and nor does a module that we generated before."""
    spec = importlib.machinery.PathFinder.find_spec(name)
    if spec is None or spec.origin is None:
        return False
    return not Path(spec.origin).with_name("kernels").joinpath("aoup_ufunc.pxi").exists()
