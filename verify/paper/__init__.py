"""Layer 6: the printed results of M. Wang, Phys. Rev. E 103, 042609 (2021), against ours.

Each is entered as printed, and named by its line in the source at arXiv:2102.00711.
"""

from collections.abc import Iterator

from ..declarations import Check, Settings
from . import corrugated, flat, preliminaries, ramps, rounded, wedge
from .printed import Printed


def results() -> list[Printed]:
    """Every printed result, in the paper's order."""
    parts = (flat, ramps, rounded, wedge, corrugated, preliminaries)
    entries = [printed for part in parts for printed in part.results()]
    return sorted(entries, key=lambda printed: printed.line)


def declare(_: Settings) -> Iterator[Check]:
    return (printed.check() for printed in results())
