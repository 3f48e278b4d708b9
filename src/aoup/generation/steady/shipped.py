"""The steady modules that the package holds: a flat wall for each particle, at any activity."""

from dataclasses import replace
from typing import Any

from ..choice import request_from_keywords
from .request import SteadyRequest

# Each module's name, with the keywords of its particle.
SHIPPED: dict[str, dict[str, Any]] = {
    "steady_wall": {},
    "steady_wall_abp2": {"particle": "abp", "dim": 2},
    "steady_wall_abp3": {"particle": "abp", "dim": 3},
    "steady_wall_rtp2": {"particle": "rtp", "dim": 2},
    "steady_wall_rtp3": {"particle": "rtp", "dim": 3},
}
_ACTIVITIES = (0, 300)
_TIGHTER = (10.0, 1e-10)  # The class promises less there, but the check shows that it does better.


def shipped_request(name: str) -> SteadyRequest:
    """The request of one of `SHIPPED`."""
    request = request_from_keywords("wall", {"eps": _ACTIVITIES, **SHIPPED[name]})
    return replace(request, name=name, tighter=_TIGHTER, is_default_tolerance=False)
