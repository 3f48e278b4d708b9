"""What the checks of layer 1 share: how a tally of residuals becomes a check's error."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any

from ..codegen.check.residuals import Tally
from .declarations import Measured, Settings

EQUATIONS = "the Fokker-Planck equation and its conditions"


def widest_residual(check: Callable[..., Tally], *arguments: Any) -> Measured:
    """Runs one of `codegen/check`'s functions, which raises if a residual does not vanish."""
    tally = check(*arguments)
    if tally.radius is None:
        return Measured(0.0, str(tally))
    return Measured(Decimal(tally.radius.str(6, radius=False)), str(tally))


def allowed_radius(settings: Settings) -> Decimal:
    return Decimal(10) ** -settings.digits
