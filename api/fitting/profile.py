"""A measured profile."""

from dataclasses import dataclass, field

import numpy as np

from ..support import arguments


class ProfileWarning(UserWarning):
    """Part of a file was left out, or a fit should not be trusted."""


@dataclass(frozen=True, eq=False)
class Profile:
    """Densities in bins, sorted by position. Any unit of length and of density will do.

    `width` is each bin's; by default the distance to the nearer neighbour, and 0 means point
    values.
    `blocks` holds independent repeats as [block, bin], and `counts` says that the values are
    numbers of particles, not yet divided by the bins' volumes.
    """

    position: np.ndarray
    density: np.ndarray
    error: np.ndarray | None = None
    width: np.ndarray | None = None
    blocks: np.ndarray | None = field(default=None, repr=False)
    counts: bool = False

    def __post_init__(self) -> None:
        for name, given in vars(self).items():
            arguments.require_no_unit(name, given)
        position = np.asarray(self.position, float)
        if position.ndim != 1 or len(position) < 2:
            raise ValueError(
                f"position must be a list of at least 2 numbers, got shape {position.shape}"
            )
        order = np.argsort(position, kind="stable")
        for name in ("position", "density", "error", "width", "blocks"):
            if (given := getattr(self, name)) is None:
                continue
            values = np.asarray(given, float)
            if name in ("error", "width") and not values.ndim:
                values = np.full(position.shape, values)
            if values.shape[name == "blocks" :] != position.shape:
                raise ValueError(
                    f"{name} must have one value for each of {len(position)} positions, got shape"
                    f" {values.shape}"
                )
            if not np.isfinite(values).all() or (name in ("error", "width") and values.min() < 0):
                raise ValueError(
                    f"{name} must be finite" + " and not negative" * (name in ("error", "width"))
                )
            self.__dict__[name] = values[..., order]
        gaps = np.diff(self.position)
        if not gaps.all():
            raise ValueError(f"position {self.position[gaps.argmin()]:g} occurs twice")
        if self.width is None:
            self.__dict__["width"] = _widths(gaps)

    def __len__(self) -> int:
        return len(self.position)


def _widths(gaps: np.ndarray) -> np.ndarray:
    # Even bins, some perhaps missing, whose positions were rounded when they were printed.
    steps = np.round(gaps / gaps.min())
    even = gaps.sum() / steps.sum()
    if np.abs(gaps / even - steps).max() < 0.1 and np.median(steps) == 1:
        return np.full(len(gaps) + 1, even)
    return np.asarray(np.minimum(np.r_[gaps[0], gaps], np.r_[gaps, gaps[-1]]))
