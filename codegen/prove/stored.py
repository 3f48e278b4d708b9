"""The hand-written kernels whose roundings the proofs of steady modules have counted."""

from ...support.errors import CheckError
from ..emit import runtime
from .fingerprints import fingerprint

KERNELS = {
    "kernels/aoup_table.h": "8c5b1d22508c459f",
    "kernels/aoup_phase.h": "f6aad1450babbaee",
    "kernels/aoup_simd.h": "12b822bd189f410a",
    "kernels/aoup_region.h": "6c5a01a40390e4ef",
    "kernels/aoup_region_place.h": "85c8cb3b7b65659f",
}


def require_known_kernels() -> None:
    """Raises `CheckError` if a kernel is not the text whose roundings were counted."""
    for path, recorded in KERNELS.items():
        current = fingerprint(runtime.source(path))
        if current != recorded:
            raise CheckError(
                f"{path} is not the text that the proof was written for. If table_rounding.py and"
                f" mesh_rounding.py still count its roundings, record {current!r} in stored.py"
            )
