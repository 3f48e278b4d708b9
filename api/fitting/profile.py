"""A measured profile."""

from dataclasses import dataclass, field

import numpy as np

from ..support import arguments
from ..support.naming import public


@public
class ProfileWarning(UserWarning):
    """Part of a file was left out, or a fit should not be trusted.

    Examples
    --------
    >>> flat = aoup.Profile(range(10), np.ones(10), error=0.1)
    >>> with warnings.catch_warnings(action="ignore", category=aoup.ProfileWarning):
    ...     print(aoup.fit("wall", flat, walls=-0.5).warnings[0])
    the data do not determine eps
    """


@public
@dataclass(frozen=True, eq=False)
class Profile:
    """Measured densities in bins, sorted by position. Any unit of length and of density will do.

    Parameters
    ----------
    position, density : array_like
        The centre of each bin, and its value.
    error : float or array_like, optional
        The standard error of each value.
    width : float or array_like, optional
        Of each bin. The default is the distance to the nearer neighbour, and 0 means point values.
    blocks : array_like, optional
        Independent repeats, as [block, bin].
    counts : bool
        Whether the values are numbers of particles, not yet divided by the bins' volumes.

    Examples
    --------
    >>> aoup.Profile([1.5, 0.5, 2.5], [1.1, 1.9, 1.0]).density
    array([1.9, 1.1, 1. ])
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
