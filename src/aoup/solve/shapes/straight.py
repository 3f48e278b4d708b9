"""A mesh while it is being cut, before its cells are bent onto the curves."""

from dataclasses import dataclass
from typing import NamedTuple

from .boundary import Piece, is_wall
from .cells import Corners, Ends


class WallCorner(NamedTuple):
    """Where two straight walls meet. The fluid fills `angle`, anticlockwise from `direction`."""

    angle: float
    direction: complex


@dataclass
class StraightMesh:
    """Its points are x + i y, in lambda."""

    points: list[complex]
    cells: list[Corners]
    piece_of: dict[Ends, Piece]  # for each side on the boundary, with the fluid on its left

    def is_on_wall(self, side: Ends) -> bool:
        """Whether a directed side is part of a wall."""
        return side in self.piece_of and is_wall(self.piece_of[side].wall)
