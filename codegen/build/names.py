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
    """The name that was asked for, if it is allowed, or with None the geometry's.

    The geometry's own name is always allowed. A C header is not `importable`.
    """
    default = geometry.replace("-", "_")
    if name is None or name == default:
        return default
    if not _is_plain(name) or _hides_another(name, importable):
        raise ValueError(
            "name must be an ASCII identifier that Python can import and that hides no other"
            f" module, got {name!r}"
        )
    return name


def _is_plain(name: str) -> bool:
    is_identifier = name.isascii() and name.isidentifier() and not keyword.iskeyword(name)
    return is_identifier and not name.startswith("_") and len(name) < 64


def _hides_another(name: str, importable: bool) -> bool:
    if name in _RESERVED or name.startswith("aoup_"):
        return True
    if importable:
        return name in _COMPANIONS or _is_installed(name)
    return name in _C_HEADERS


def _is_installed(name: str) -> bool:
    """A plain folder does not count, and nor does a module that we generated before."""
    spec = importlib.machinery.PathFinder.find_spec(name)
    if spec is None or spec.origin is None:
        return False
    return not Path(spec.origin).with_name("kernels").joinpath("aoup_ufunc.pxi").exists()
