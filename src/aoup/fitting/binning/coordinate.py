"""The coordinate along which positions are binned."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...files.trajectories.frames import AXES, Cell, Frame
from ...solve.domains import Span
from ...support import arguments
from ...support.arrays import Array


@dataclass(frozen=True)
class Coordinate:
    """One axis, or the distance from a centre over several.

    In a periodic box, positions are wrapped about the centre. One axis may have one just for that.
    """

    axes: str
    center: Array | None

    @property
    def is_distance(self) -> bool:
        return len(self.axes) > 1

    def box(self, cell: Cell) -> tuple[Array, Array, np.ndarray]:
        """Along each of the axes: the box's lower bound, its side, and whether it is periodic."""
        columns = [AXES.index(axis) for axis in self.axes]
        sides = cell.high - cell.low
        # HOOMD's boxes are all periodic. Its positions are wrapped, so only a centre needs that.
        is_centred = self.is_distance or self.center is not None
        periodic = np.full(3, is_centred) if cell.periodic is None else cell.periodic
        return cell.low[columns], sides[columns], (periodic & (sides > 0))[columns]

    def centred_in(self, cell: Cell | None) -> "Coordinate":
        """The same coordinate. A distance with no centre gets the middle of the box."""
        if not self.is_distance or self.center is not None:
            return self
        if cell is None:
            raise ValueError("these positions have no box; give the centre with --center")
        low, sides, _ = self.box(cell)
        return Coordinate(self.axes, low + sides / 2)

    def span(self, cell: Cell) -> Span:
        """The range in which the box holds every bin whole."""
        low, sides, periodic = self.box(cell)
        if self.center is not None and not self.is_distance:
            low = np.where(periodic, self.center - sides / 2, low)
        if not self.is_distance:
            return float(low[0]), float(low[0] + sides[0])
        to_nearer_face = np.minimum(self.center - low, low + sides - self.center)
        return 0.0, float(np.where(periodic, sides / 2, to_nearer_face).min())

    def wrapped(self, position: Array, cell: Cell) -> Array:
        """The periodic images that are nearest to the centre, or else those in the box."""
        low, sides, periodic = self.box(cell)
        start = low if self.center is None else self.center - sides / 2
        period = np.where(periodic, sides, 1)
        with np.errstate(invalid="ignore"):  # a position that is infinite
            turns = np.where(periodic, np.floor((position - start) / period), 0)
            return np.asarray(position - turns * period)

    def __call__(self, frame: Frame) -> Array:
        """Its value in each row of a frame."""
        position = self.wrapped(frame.position, frame.cell) if frame.cell else frame.position
        if not self.is_distance:
            return position[:, 0]
        return np.asarray(np.linalg.norm(position - self.center, axis=1))

    def __str__(self) -> str:
        if self.center is None or not self.is_distance:
            return self.axes
        return f"the distance in {self.axes} from ({', '.join(f'{x:g}' for x in self.center)})"


def named_coordinate(axis: object, center: Any, may_wrap_an_axis: bool = False) -> Coordinate:
    """The coordinate that a user's `axis` and `center` describe."""
    if not isinstance(axis, str) or not axis or len(set(axis.lower()) & set(AXES)) != len(axis):
        raise ValueError(
            "axis must be x, y or z, or several such as xy for a distance, got"
            f" {arguments.shown(axis)}"
        )
    if center is not None:
        components = np.atleast_1d(np.asarray(center, object))
        center = np.array([arguments.real("center", component) for component in components])
        if len(center) != len(axis) or (len(axis) == 1 and not may_wrap_an_axis):
            raise ValueError(
                f"center needs an axis such as xy, and a number for each; got {len(center)} for"
                f" {axis}"
            )
    return Coordinate(axis.lower(), center)
