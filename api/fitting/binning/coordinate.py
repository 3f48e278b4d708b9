"""The coordinate along which positions are binned."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...files.trajectories.frames import AXES, Cell, Frame
from ...solve.domains import Span
from ...support import arguments
from ...support.arrays import Array


@dataclass
class Coordinate:
    """One axis, or the distance from a centre over several."""

    axes: str
    center: Array | None

    def _of(self, cell: Cell) -> tuple[Array, Array, np.ndarray]:
        own = [AXES.index(x) for x in self.axes]
        # HOOMD's boxes are all periodic. Its positions are wrapped, so only a distance needs that.
        periodic = np.full(3, len(own) > 1) if cell.periodic is None else cell.periodic
        return (
            cell.low[own],
            cell.high[own] - cell.low[own],
            periodic[own] & (cell.high > cell.low)[own],
        )

    def locate(self, cell: Cell | None) -> None:
        if len(self.axes) > 1 and self.center is None:
            if cell is None:
                raise ValueError("these positions have no box; give the centre with --center")
            low, side, _ = self._of(cell)
            self.center = low + side / 2

    def span(self, cell: Cell) -> Span:
        """As far as the box holds every bin whole."""
        low, side, periodic = self._of(cell)
        if self.center is None:
            return float(low[0]), float(low[0] + side[0])
        return 0.0, float(
            np.where(
                periodic, side / 2, np.minimum(self.center - low, low + side - self.center)
            ).min()
        )

    def __call__(self, frame: Frame) -> Array:
        position = frame.position
        if frame.cell:
            low, side, periodic = self._of(frame.cell)
            start, side = (
                low if self.center is None else self.center - side / 2,
                np.where(periodic, side, 1),
            )
            position = np.where(periodic, start + (position - start) % side, position)
        return (
            position[:, 0]
            if self.center is None
            else np.linalg.norm(position - self.center, axis=1)
        )

    def __str__(self) -> str:
        if self.center is None:
            return self.axes
        return f"the distance in {self.axes} from ({', '.join(f'{own:g}' for own in self.center)})"


def named_coordinate(axis: object, center: Any) -> Coordinate:
    if not isinstance(axis, str) or not axis or len(set(axis.lower()) & set(AXES)) != len(axis):
        raise ValueError(
            "axis must be x, y or z, or several such as xy for a distance, got"
            f" {arguments.shown(axis)}"
        )
    if center is not None:
        center = np.array(
            [arguments.real("center", own) for own in np.atleast_1d(np.asarray(center, object))]
        )
        if not len(center) == len(axis) > 1:
            raise ValueError(
                f"center needs an axis such as xy, and a number for each; got {len(center)} for"
                f" {axis}"
            )
    return Coordinate(axis.lower(), center)
