"""What the series needs to know of a particle: its modes, with exact rates and couplings."""

from abc import ABC, abstractmethod
from typing import ClassVar

from flint import fmpq

from ..modes import Mode


class ModeLadder(ABC):
    """Modes that each relax at one rate, and that eta moves up or down by one level.

    `dimension` is always the geometry's: 1 if it is flat, and 2 or 3 with radial symmetry.
    """

    name: ClassVar[str]  # by which the independent check picks its algebra
    has_series: ClassVar[bool] = True  # False if its rates are not exact

    @abstractmethod
    def modes(self, level: int, dimension: int) -> list[Mode]:
        """The modes of that level. The list is empty beyond the last level that there is."""

    @abstractmethod
    def rate(self, level: int) -> fmpq:
        """How fast that level's modes relax. It is 0 at level 0, and 2 at level 1."""

    def precession(self, mode: Mode) -> fmpq:
        """The weight of the partner's coefficient in the relaxation of a chiral particle's mode.

        (Gamma c)[mode] = rate(mode.level) c[mode] + precession(mode) c[mode.partner].
        """
        return fmpq(0)

    @abstractmethod
    def couplings(self, mode: Mode, dimension: int) -> tuple[tuple[Mode, fmpq], ...]:
        """The modes whose product with 2 eta_r contains `mode`, each with its weight there."""
