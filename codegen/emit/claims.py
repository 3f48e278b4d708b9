"""What a module says of its own accuracy."""

from dataclasses import dataclass, field
from typing import NamedTuple


class Budget(NamedTuple):
    """A proved bound, and how much of it each kind of error would make alone."""

    total: float
    constants: float
    exponentials: float
    operations: float


@dataclass
class Claims:
    """What a module says of its own accuracy.

    Each claim is keyed by the upper end of a range of eps, and is empty until a stage finds it.
    """

    error: dict[float, float] = field(default_factory=dict)  # the measured rounding
    budgets: dict[str, dict[float, Budget]] = field(default_factory=dict)  # for each proved field
    truncation: dict[float, float] = field(default_factory=dict)  # of the density

    @property
    def bound(self) -> dict[str, dict[float, float]]:
        """The proved bound of each field, without its parts."""
        return {
            name: {top: budget.total for top, budget in budgets.items()}
            for name, budgets in self.budgets.items()
        }
