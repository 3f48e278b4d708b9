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
    """Each is by the upper end of a range of eps, and is empty until it is known."""

    error: dict[float, float] = field(default_factory=dict)
    budgets: dict[str, dict[float, Budget]] = field(default_factory=dict)
    truncation: dict[float, float] = field(default_factory=dict)

    @property
    def bound(self) -> dict[str, dict[float, float]]:
        return {
            name: {top: budget.total for top, budget in own.items()}
            for name, own in self.budgets.items()
        }
